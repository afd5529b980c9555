package latex

import (
	"fmt"
	"strings"
	"testing"
)

// What examples come to is tested in package dataset, which knows the judgment marks.

func cutStars(sentence string) (mark, rest string) {
	rest = strings.TrimLeft(sentence, "*")
	return sentence[:len(sentence)-len(rest)], rest
}

func TestLimits(t *testing.T) {
	doubling := `\def\d#1{#1#1}`
	for _, c := range []struct{ source, want string }{
		{"\\def\\m{\\m}\n\\m", `a.tex:2: \m is over the limit of 100 macros`},
		{`\def\m{\n x}\def\n{\m\m}\ea\m\z`, "limit of 100 macros"},
		{`\newenvironment{m}{\begin{m}}{}\begin{m}`, "limit of 100 macros"},
		{doubling + strings.Repeat(`\d{`, 30) + "x" + strings.Repeat("}", 30), "expands to more than the limit of 1000000"},
		{`\def\m#1{}\def\n{\m{` + strings.Repeat("x", 1000) + `}}` + strings.Repeat(`\n `, 2000), "limit of 20 times the size"},
		{strings.Repeat(`\ea `, 200), "examples are nested over the limit of 100"},
		{strings.Repeat(`\iftrue `, 200), "conditionals are nested over the limit of 100"},
		{strings.Repeat(`\begin{x}`, 200), "environments are nested over the limit of 100"},
		{strings.Repeat(`\ea a\footnote{`, 7) + `\ea a` + strings.Repeat("}", 7), "footnotes are nested over the limit of 5"},
	} {
		if _, err := Read("a.tex", c.source, cutStars); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v, want %q", c.source, err, c.want)
		}
	}
}

func TestLimitsOfOneExample(t *testing.T) {
	for _, c := range []struct{ body, want string }{
		{strings.Repeat("a ", maxExample), "over the limit of 64 KiB"},
		{strings.Repeat("{", 200) + "a" + strings.Repeat("}", 200), "nested over the limit of 100"},
		{strings.Repeat(`\footnote{`, 200) + "a" + strings.Repeat("}", 200), "nested over the limit of 100"},
		{strings.Repeat(`\'{`, 200) + "a" + strings.Repeat("}", 200), "nested over the limit of 100"},
	} {
		doc, err := Read("a.tex", `\ea `+c.body+`\ex He left.\z`, cutStars)
		if err != nil {
			t.Fatal(err)
		}
		if e := doc.Examples; len(e) != 2 || !strings.Contains(e[0].Problem, c.want) || e[1].Problem != "" {
			t.Errorf("%.40q: got %.200v, want %q and then a sentence", c.body, e, c.want)
		}
	}
}

// BenchmarkRead shows how time and memory grow with the number of examples.
func BenchmarkRead(b *testing.B) {
	const passage = `Some prose\footnote{With a note.} comes first. % and a comment
\eal\ex[]{Who did \sue see $t_i$?} \hfill \citep{ross}
\ex[*]{\gll Ihn \textbf{ging} heim.\\ him went {to home}\\ \glt 'Him went home.'}\zl
`
	for _, n := range []int{1000, 10_000, 100_000} {
		source := `\newcommand\sue{Sue\xspace}` + strings.Repeat(passage, n/2)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			b.SetBytes(int64(len(source)))
			b.ReportAllocs()
			for b.Loop() {
				if doc, err := Read("a.tex", source, cutStars); err != nil || len(doc.Examples) != n {
					b.Fatal("not every example was read", err)
				}
			}
		})
	}
}
