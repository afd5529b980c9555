package latex

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// write makes the files in a new folder, and returns it.
func write(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// readMain reads source as book/main.tex, and lists its examples and notes, or gives the error.
func readMain(folder, source string) string {
	var lines []string
	doc, err := Read(filepath.Join(folder, "book", "main.tex"), source, cutStars)
	if err != nil {
		lines = []string{err.Error()}
	} else {
		for _, e := range doc.Examples {
			lines = append(lines, fmt.Sprintf("%s:%d: %s%s", e.File, e.Line, e.Sentence, e.Problem))
		}
		for _, note := range doc.Notes {
			lines = append(lines, note.Error())
		}
	}
	return filepath.ToSlash(strings.ReplaceAll(strings.Join(lines, "|"), filepath.Join(folder, "book")+string(filepath.Separator), ""))
}

func TestInput(t *testing.T) {
	files := map[string]string{
		"outside.tex":      `\ea Outside.\z`,
		"book/macros.tex":  `\newcommand\bad{*}`,
		"book/mine.sty":    `\ProvidesPackage{mine} \def\sue{Sue} \def\ex{broken} \def\m@x{} \ea Not printed.\z`,
		"book/ch/one.tex":  "Prose.\r\n\\ea \\bad Him left.\\z \\input{two}",
		"book/ch/two.tex":  `\ex. Caf` + "\xe9" + `s shut.`,
		"book/sub.tex":     `\documentclass[main]{subfiles}\begin{document}\ea Sub.\z\end{document}`,
		"book/word.tex":    `left%`,
		"book/loop.tex":    "\n\\input{./ch/../main}",
		"book/main.tex":    `\input{loop}`,
		"book/level99.tex": "",
	}
	for i := range 20 {
		files[fmt.Sprintf("book/level%d.tex", i)] = fmt.Sprintf(`\input{level%d}`, i+1)
	}
	folder := write(t, files)
	const outside = "is not read: it is outside the folder of the imported file"
	for _, c := range []struct{ source, want string }{
		{`\input macros \include{ch/one} Prose.`, "ch/one.tex:2: *Him left.|ch/two.tex:1: Cafés shut."},
		{`\def\dir{ch}\input{\dir/two.tex} \import{ch/}{two} \input{book/ch/two}`, strings.Repeat("|ch/two.tex:1: Cafés shut.", 3)[1:]},
		{`\begin{document}\subfile{sub} \ea He \input{word}.\z\end{document}`, "sub.tex:1: Sub.|main.tex:1: He left."},
		{`\usepackage{xcolor,mine} \ea \ex \sue{} left.\z`, "main.tex:1: no sentence|main.tex:1: Sue left."},
		{`\iffalse\input{loop}\fi \ifdraft\subfile{sub}\fi`, "sub.tex:1: Sub.it depends on a conditional whose value is not known"},
		{`\input{../outside}`, `main.tex:1: \input{../outside} ` + outside},
		{`\input{ch}`, `main.tex:1: \input{ch} is not read: there is no such file in the folder of the imported file`},
		{`\input{loop}`, `loop.tex:2: \input goes round in a circle: main.tex is already being read`},
		{`\input{level0}`, `level15.tex:1: \input is over the limit of 16 files inside one another`},
		{strings.Repeat(`\input{level99}`, maxInputs+1), "main.tex:1: the document inputs more than the limit of 10000 files"},
	} {
		if got := readMain(folder, c.source); got != c.want {
			t.Errorf("%.60s:\n got %s\nwant %s", c.source, got, c.want)
		}
	}
}

func TestInputFollowsNoLinkOutOfTheFolder(t *testing.T) {
	folder := write(t, map[string]string{"outside.tex": `\ea Outside.\z`, "book/main.tex": ""})
	if err := os.Symlink(filepath.Join("..", "outside.tex"), filepath.Join(folder, "book", "link.tex")); err != nil {
		t.Skip("this system makes no links:", err)
	}
	if got := readMain(folder, `\input{link}`); strings.Contains(got, "Outside.") || !strings.Contains(got, "a link leads out") {
		t.Errorf("got %s", got)
	}
}
