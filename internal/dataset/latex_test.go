package dataset

import (
	"strings"
	"testing"
)

const gb4e = `\newcommand{\x}{\ex. no}
\begin{document}\section{Word \emph{order}}
Prose, as in (\ref{order}).
\begin{exe}
\ex\label{order}
  \begin{xlist}
  \ex[]{Sue \textbf{left}.\footnote{Early.}} \label{good} % \ex a comment
  \ex[*]{Left
    Sue.} \hfill \citep[12]{ross}
  \end{xlist}
\ex[\#]{Jos\'e's ` + "``rock''" + ` slept.}
\ex[*]{\gll Sue ging weg \\ Sue went away \\
  \glt 'Sue left.'}
\ex \Tree [.S a b ]
\end{exe}
\end{document}`

const linguex = `\ex. \a. Sue left.
% between
\b. *Left Sue.

Prose.

\ex.??Who$_{i}$ did Sue see \textit{t}\textsubscript{i}?

\exg. *Sue ging\\
Sue went\\
`

const expex = `\pex<order> Word order
\a Sue left.
\a<bad> \ljudge{*}Left Sue.
\xe
Prose.
\ex[exno=3] \ljudge\#Rocks sleep. \xe
\ex \begingl \gla \ljudge* Sue ging // \glb Sue went // \endgl \xe`

func TestLaTeXPackages(t *testing.T) {
	for _, c := range []struct{ name, data, want string }{
		{name: "gb4e.tex", data: gb4e, want: "+Sue left.|-Left Sue.|~José's \"rock\" slept.|-Sue ging weg|skip 14"},
		{name: "linguex.tex", data: linguex, want: "+Sue left.|-Left Sue.|~Who_i did Sue see t_i?|-Sue ging"},
		{name: "expex.txt", data: expex, want: "+Sue left.|-Left Sue.|~Rocks sleep.|-Sue ging|skip 1"},
		{name: "langsci.tex", data: "\\ea\n\\ea[]{Sue left}\n\\ex[*]{Left Sue}\n\\z\n\\z\nProse.", want: both},
	} {
		equal(t, c.name, brief(mustParse(t, c.name, c.data, Options{})), c.want)
	}
}

func TestLaTeXRefusals(t *testing.T) {
	for _, c := range []struct{ name, data, want string }{
		{name: "a.tex", data: `\ex. ` + strings.Repeat("a ", maxExample), want: "a.tex:1: the example is over the limit"},
		{name: "a.tex", data: "Only prose.", want: "no sentence found"},
	} {
		if _, err := parse(c.name, c.data, Options{}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v, want %q", c.data, err, c.want)
		}
	}
}

func TestLaTeXLabelsSurvive(t *testing.T) {
	d := mustParse(t, "a.tex", gb4e, Options{})
	equal(t, "label", d.Items[0].ID+" "+d.Items[0].Phenomenon+" "+d.Items[0].Note, "good Word order Early.")
	equal(t, "citation", d.Items[1].Source, "ross")
	equal(t, "gloss", d.Items[3].Note, "gloss: Sue went away; 'Sue left.'")
}
