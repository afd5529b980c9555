package dataset

import (
	"path/filepath"
	"strconv"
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
	equal(t, "gloss", d.Items[3].Gloss+"|"+d.Items[3].Translation, "Sue went away|Sue left.")
}

func TestLaTeXFiles(t *testing.T) {
	for name, want := range map[string]string{
		"comment-in-example":  "-The pilot sneezed the baker.|+The pilot regrets that the ferry sank.|+Who does his mother admire?",
		"eal-count":           "+The ferry left.|-Ferry the left.",
		"footnote-zllast":     "+The ferry is late.|+The ferry is not late.|+The baker left.|-Left the baker.",
		"formulas":            "+The ferry sailed.|skip 2|skip 3",
		"gloss-with-readings": "+Jeder Bäcker kennt eine Fähre.|skip 4|skip 5",
		"inner-star":          "-a baked baker|skip 2|skip 4",
		"label-after-gll":     "+Die Fähre kommt heute.",
		"macro-letter":        "+ha-katsin yashen",
		"marks":               "-Him fell.|skip 3|skip 4",
		"unknown-mark":        "+The baker sold the bread.|-Der Bäcker das Brot verkaufte.|-The baker the bread sold.|skip 8",
		"expex": "-Him left.|-Her left.|-Us left.|+He left.|~She leaved.|-Them left.|+They left.|-Me left.|-Hann sá ég|+ég fór|" +
			"+Mary_i ist sicher, dass es-s|+Ég kom|+John left.|+Mary left.|+Sue left.|+John sang.|skip 6",
		"gb4e": "-Him left.|+He left.|-Her left.|~The rock slept.|~The car needs washed.|-Them left.|-Us left.|" +
			"+Who_i did John see t_i?|-John_i saw him_i.|+John_i saw him_j.|-Who did you say [that left]?|-Me left.|~I leaved.|" +
			"+Ég sá hann|+Mér líkar það|+það rignir|+Þeim var hjálpað|-We leaves.|-They leaves.|-You leaves.|-I leaves.|" +
			"-She leave.|-He leave.|+She leaves.|+John said that Mary left.|+John can too.|+John left.|+John sang.|" +
			"-John sing.|-John dance.|+John danced.|+John swam.|-John swim.|-John run.",
		"linguex": "-Him left.|+He left.|-Her left.|+She left.|-Them left.|+They left.|+We left.|-Us left.|+Ég sá hann|" +
			"+[Who [left]]|-Me left.|+I left.|-I leaves.|-Hann sá ég|+Ég fór|~The rock slept.|~The car needs washed.|" +
			"+[The man] left.|+John ran.|+John walked.",
	} {
		d, err := Read(filepath.Join("testdata", "latex", name+".tex"), Options{})
		if err != nil {
			t.Fatal(err)
		}
		equal(t, name, brief(d), want)
		if d.Rows != len(d.Items)+len(d.Skipped) {
			t.Errorf("%s: %d rows, but %d cases and %d skipped", name, d.Rows, len(d.Items), len(d.Skipped))
		}
	}
}

// The ids are those that these examples have had since the first release.
func TestLaTeXIDs(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{`\ea \gll\label{ferry}Die Fähre kommt.\\ the ferry comes\\ \z`, "ferry"},
		{`\ex.\label{a} \a. He left. \b. \a. She left. \z. \c.\label{c} They left.`, "a-s7ce6575d63|se672d5ea3e|c"},
		{`\pex<a> \a He left. \a<b> She left. \xe`, "a-s7ce6575d63|b"},
		{`\ea\label{a} \ea He left. \z\z`, "a-s7ce6575d63"},
		{`\eal\label{a} \ex He left. \zl`, "s7ce6575d63"},
		{`\ea Who$_i$ did John see $t_i$?\footnote{\label{fn}See below.} \z`, "s7d943025ae"},
	} {
		equal(t, c.source, field(mustParse(t, "a.tex", c.source, Options{}), func(it Item) string { return it.ID }), c.want)
	}
}

func TestLaTeXGlossesWithAnySpaces(t *testing.T) {
	const source = `\ex \begingl \gla \ljudge{*}Hann sá ég// \glb him saw I// \glft 'I saw him'// \endgl \xe`
	for _, space := range []string{" ", "\t", "\r\n", "\u00a0"} {
		d := mustParse(t, "a.tex", strings.ReplaceAll(source, " ", space), Options{})
		equal(t, "with "+strconv.Quote(space), field(d, describeItem), "bad Hann sá ég | gloss: him saw I | translation: I saw him")
	}
}

func TestLaTeXFolderReadsEachFileOnce(t *testing.T) {
	d, err := Read(folder(t, map[string]string{
		"a-part.tex": `\ea \bad Him left.\z \ea \foo \z`,
		"main.tex":   `\newcommand\bad{*} \input{a-part} \input{shared}`,
		"other.tex":  `\ea She left.\z \input{shared}`,
		"shared.tex": `\ea We left.\z`,
	}), Options{})
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "cases", brief(d), "-Him left.|+We left.|+She left.|skip 1")
	equal(t, "phenomena", field(d, func(it Item) string { return it.Phenomenon }), "a-part|shared|other")
	if !strings.Contains(d.Skipped[0].Error(), "a-part.tex:1") {
		t.Errorf("got %v, want the name of the file with the example", d.Skipped[0])
	}
}
