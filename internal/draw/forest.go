package draw

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Forest returns t as an environment of LaTeX's forest package, which is all
// that it needs.
func Forest(t *syntax.Tree) string {
	nodes := nodesOf(t)
	if nodes == nil {
		return ""
	}
	all := moves(nodes)
	names := map[*node]string{}
	for _, m := range all {
		for _, n := range []*node{m.to.firstLeaf(), m.from} {
			if names[n] == "" {
				names[n] = fmt.Sprint("n", len(names)+1)
			}
		}
	}
	var b strings.Builder
	b.WriteString("\\begin{forest}\n  for tree={align=center, parent anchor=south, child anchor=north, l=0pt, l sep=8pt, s sep=4pt, inner sep=1.5pt, fit=band}")
	nodes[0].forest(&b, "\n  ", names)
	for _, m := range all {
		fmt.Fprintf(&b, "\n  \\draw[->] (%s.south) to[out=south, in=south] (%s.south);", names[m.from], names[m.to.firstLeaf()])
	}
	b.WriteString("\n\\end{forest}\n")
	return b.String()
}

func (n *node) firstLeaf() *node {
	for len(n.children) > 0 {
		n = n.children[0]
	}
	return n
}

func (n *node) forest(b *strings.Builder, margin string, names map[*node]string) {
	text := LaTeX(n.text)
	switch n.kind {
	case syntax.Spoken:
		text = `\textbf{` + text + `}`
	case syntax.Trace:
		text = `\textit{` + text + `}`
	}
	if n.index != "" {
		text += `\textsubscript{\textit{` + LaTeX(n.index) + `}}`
	}
	for _, f := range n.features {
		text += `\\[-4pt]{\scriptsize ` + LaTeX(f) + `}`
	}
	b.WriteString(margin + "[{" + text + "}")
	if name := names[n]; name != "" {
		b.WriteString(", name=" + name)
	}
	for _, c := range n.children {
		if len(n.children) == 1 && len(c.children) == 0 {
			c.forest(b, " ", names)
		} else {
			c.forest(b, margin+"  ", names)
		}
	}
	b.WriteByte(']')
}

// LaTeX escapes text, and spells Greek letters so that pdflatex takes them.
func LaTeX(text string) string { return latexEscapes.Replace(suite.Printable(text)) }

var latexEscapes = func() *strings.Replacer {
	pairs := []string{
		`\`, `\textbackslash{}`, `{`, `\textbraceleft{}`, `}`, `\textbraceright{}`,
		`$`, `\$`, `&`, `\&`, `#`, `\#`, `%`, `\%`, `_`, `\_`, `[`, `{[}`, `]`, `{]}`,
		`^`, `\textasciicircum{}`, `~`, `\textasciitilde{}`, "`", `\textasciigrave{}`, `"`, `\texttt{\char34}`,
		`<`, `\textless{}`, `>`, `\textgreater{}`, `|`, `\textbar{}`, `--`, `-{}-{}`,
		"∅", `\ensuremath{\emptyset}`, "′", `\ensuremath{'}`,
	}
	for _, letter := range strings.Fields(`αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda
		μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega
		ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`) {
		pairs = append(pairs, letter[:len("α")], `\ensuremath{\`+letter[len("α"):]+`}`)
	}
	return strings.NewReplacer(pairs...)
}()
