package dataset

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/suite"
)

// A latexCase is a document and all that it must give. See testdata/latex/cases/README.
type latexCase struct {
	place, source string
	want          []string
}

func latexCases(t testing.TB) (cases []latexCase) {
	t.Helper()
	names, err := filepath.Glob(filepath.Join("testdata", "latex", "cases", "*.txt"))
	if err != nil || len(names) == 0 {
		t.Fatal("no cases", err)
	}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		var c latexCase
		for i, line := range strings.Split(strings.ReplaceAll(string(data), "\r", ""), "\n") {
			if want, ok := strings.CutPrefix(line, "=> "); ok {
				c.place = name + ":" + strconv.Itoa(i+1)
				c.want = append(c.want, want)
			} else if c.want != nil {
				cases = append(cases, c)
				c = latexCase{source: line + "\n"}
			} else {
				c.source += line + "\n"
			}
		}
	}
	return cases
}

func describeItem(it Item) string {
	text := map[suite.Judgment]string{suite.Good: "good", suite.Bad: "bad", suite.Marginal: "marginal"}[it.Judgment] + " " + it.Sentence
	for _, f := range [][2]string{{"gloss", it.Gloss}, {"translation", it.Translation}, {"note", it.Note}, {"source", it.Source}, {"phenomenon", it.Phenomenon}} {
		if f[1] != "" {
			text += " | " + f[0] + ": " + f[1]
		}
	}
	return text
}

func TestLaTeXCases(t *testing.T) {
	for _, c := range latexCases(t) {
		d := &Dataset{Path: "a.tex"}
		var got []string
		if err := readLaTeX(&file{Dataset: d, name: d.Path}, c.source); err != nil {
			got = append(got, "error "+err.Error())
		}
		for _, it := range d.Items {
			got = append(got, describeItem(it))
		}
		for _, err := range d.Skipped {
			got = append(got, "skip "+err.Error())
		}
		for _, err := range d.Notes {
			got = append(got, "notice "+err.Error())
		}
		for i := range min(len(got), len(c.want)) {
			kind, part, _ := strings.Cut(c.want[i], " ")
			if strings.HasPrefix(got[i], kind+" a.tex:") && strings.Contains(got[i], part) {
				got[i] = c.want[i]
			}
		}
		equal(t, c.place, strings.Join(got, "\n     "), strings.Join(c.want, "\n     "))
	}
}

func FuzzLaTeX(f *testing.F) {
	for _, c := range latexCases(f) {
		f.Add(c.source)
	}
	name := filepath.Join(f.TempDir(), "a.tex") // an empty folder, for \input
	f.Fuzz(func(t *testing.T, source string) {
		d, err := parse(name, source, Options{Format: "latex"})
		if err != nil {
			return
		}
		if d.Rows != len(d.Items)+len(d.Skipped) {
			t.Errorf("%d rows, but %d cases and %d skipped", d.Rows, len(d.Items), len(d.Skipped))
		}
		for _, it := range d.Items {
			if strings.Contains(it.Sentence, `\`) || it.Judgment == suite.Good && strings.Contains(it.Sentence, "*") {
				t.Errorf("a command or a star is in %q", it.Sentence)
			}
		}
		sameAsSuite(t, d)
	})
}
