package draw

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/syntax"
)

// Forest returns t as an environment of LaTeX's forest package, which is all
// that it needs.
func Forest(t *syntax.Tree) string {
	nodes := nodesOf(t)
	if nodes == nil {
		return ""
	}
	nodes[0].place(0, 0, func(*node) int { return 1 }) // so left and right count leaves
	all := moves(nodes)
	var b strings.Builder
	b.WriteString("\\begin{forest}\n  for tree={align=center, parent anchor=south, child anchor=north, l=0pt, l sep=8pt, s sep=4pt, inner sep=1.5pt, fit=band}")
	nodes[0].forest(&b, "\n  ", len(all) > 0)
	for _, m := range all {
		left, right := m.span()
		drop := 6 // points, and more for each shorter arrow in the way
		for _, other := range all {
			if l, r := other.span(); l < right-1 && left < r-1 && (r-l < right-left || r-l == right-left && l < left) {
				drop += 4
			}
		}
		target := leafName(m.to.left)
		if m.to.right-m.to.left > 1 {
			target = "phrase"
			fitLeaves(&b, target, m.to.left, m.to.right)
			b.WriteString(` \draw (phrase.south west) -- (phrase.south east);`)
		}
		fitLeaves(&b, "span", left, right)
		fmt.Fprintf(&b, "\n  \\draw[->, rounded corners=3pt] ([xshift=-4pt]%s.south) |- ([yshift=-%dpt]span.south) -| (%s.south);", leafName(m.from.left), drop, target)
	}
	b.WriteString("\n\\end{forest}\n")
	return b.String()
}

func (m move) span() (left, right int) {
	return min(m.from.left, m.to.left), max(m.from.right, m.to.right)
}

func leafName(i int) string { return fmt.Sprint("n", i+1) }

// fitLeaves names the box round some leaves, for an arrow to pass under.
func fitLeaves(b *strings.Builder, name string, left, right int) {
	b.WriteString("\n  \\node[inner sep=0pt, fit=")
	for i := left; i < right; i++ {
		b.WriteString("(" + leafName(i) + ")")
	}
	b.WriteString("] (" + name + ") {};")
}

func (n *node) forest(b *strings.Builder, margin string, named bool) {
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
	if named && len(n.children) == 0 {
		b.WriteString(", name=" + leafName(n.left))
	}
	for _, c := range n.children {
		if len(n.children) == 1 && len(c.children) == 0 {
			c.forest(b, " ", named)
		} else {
			c.forest(b, margin+"  ", named)
		}
	}
	b.WriteByte(']')
}
