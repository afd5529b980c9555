package draw

import (
	"maps"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/probegoal/pgtest/internal/syntax"
)

func TestLaTeXSpellsLetters(t *testing.T) {
	for text, want := range map[string]string{
		"leiðist":   `{\ifdefined\Umathchar\else\fontencoding{T1}\selectfont\fi leiðist}`,
		"Þór":       "{" + useT1 + "Þór}",
		"się":       "{" + useT1 + "się}",
		"«oui»":     "{" + useT1 + "«oui»}",
		"Fähre øl":  "Fähre øl",
		"e\u0301":   "é",
		"kṛṣṇa":     `k\d{r}\d{s}\d{n}a`,
		"nǐ":        `n\v{\i}`,
		"ệ":         `\d{\^{e}}`,
		"ǘ":         `\ensuremath{\acute{\mbox{\"{u}}}}`,
		"ός":        `\ensuremath{\acute{\mbox{\ensuremath{o}}}}\ensuremath{\varsigma}`,
		"tʰə₁":      `t\textsuperscript{h}{\ifdefined\tipaencoding\textschwa\else ə\fi}\textsubscript{1}`,
		"a---b,,''": `a-{}-{}-b,{},'{}'`,
		"誰 %\u0334": "誰 \\%\u0334",
		"дом-a phở": `{\ifcsname T@T2A\endcsname\fontencoding{T2A}\selectfont\fi дом}-a ph{\ifcsname T@T5\endcsname\fontencoding{T5}\selectfont\fi ở}`,
	} {
		if got := LaTeX(text); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
	if got := NeedFont("Það дом ɛ́ʃ дом φ"); got != "ɛ́ ʃ д м о" {
		t.Errorf("%q need a font", got)
	}
}

// TestLettersCompile checks the manual's table of letters under its preamble.
// PGTEST_LATEX names the programs to try.
func TestLettersCompile(t *testing.T) {
	programs := strings.Fields(os.Getenv("PGTEST_LATEX"))
	if len(programs) == 0 {
		t.Skip(`to compile the LaTeX, set PGTEST_LATEX to "pdflatex xelatex lualatex"`)
	}
	manual, err := os.ReadFile("../../docs/pictures.md")
	if err != nil {
		t.Fatal(err)
	}
	blocks := regexp.MustCompile("(?s)```latex\r?\n(.*?)```").FindAllStringSubmatch(string(manual), 2)
	document := blocks[0][1]
	withFonts := strings.Replace(document, `\begin{document}`, blocks[1][1]+`\begin{document}`, 1)

	const (
		vietnamese = "Người ở phở ỦY"
		cyrillic   = "Ёж съел їжу, ђак ў қазақ"
	)
	own := vietnamese
	for r := '!'; r < 0x3000; r++ {
		if NeedFont(string(r)) == "" {
			own += string(r)
		}
	}
	for mark := '\u0300'; mark < '\u0370'; mark++ {
		for _, base := range "qiIðŋαø%" {
			if letter := string([]rune{base, mark}); NeedFont(letter) == "" {
				own += letter
			}
		}
	}
	phonetic := string(slices.Sorted(maps.Keys(tipaLetters))) + "ɛ́ɔ̃ə̣ɛ̨"
	for _, program := range programs {
		compile(t, program, document, own, true)
		compile(t, program, document, "誰", false)
		switch program {
		case "pdflatex":
			compile(t, program, document, phonetic+cyrillic+" ðдởʃ", true)
		case "lualatex":
			compile(t, program, withFonts, phonetic+cyrillic+" ἄνθρωπος דני 誰來了", true)
		}
	}
}

// compile sets text in upright, bold and italic type.
func compile(t *testing.T, program, document, text string, want bool) {
	t.Helper()
	var body strings.Builder
	for chunk := range slices.Chunk(letters(text), 24) {
		line := strings.Join(chunk, "")
		tree := &syntax.Tree{Label: line, Children: []*syntax.Tree{{Kind: syntax.Spoken, Text: line}, {Kind: syntax.Trace, Text: line}}}
		body.WriteString(LaTeX(line) + "\n\n" + Forest(tree) + "\n")
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{"main.tex": {Data: []byte(document)}, "tree.tex": {Data: []byte(body.String())}}); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), program, "-interaction=nonstopmode", "main.tex")
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); (err == nil) != want {
		errors := regexp.MustCompile(`(?m)^!.*\n.*\n.*|Missing character.*`).FindAllString(string(out), 40)
		t.Errorf("%s on %.20s: error %v\n%s", program, text, err, strings.Join(errors, "\n"))
	}
}
