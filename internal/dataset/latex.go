package dataset

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/latex"
	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/textfile"
)

var latexExample = lazy.MustCompile(`(?m)^[ \t]*\\(begin\{(exe|document)\}|(ex|exg|exi|pex|ea|eal|documentclass)\b)`)

func isLaTeX(_ *file, text string) bool { return latexExample.MatchString(sample(text)) }

// readLaTeX reads the examples of gb4e, linguex and expex, and nothing else in
// the document. An example's \label is its id, and its section its phenomenon.
func readLaTeX(f *file, text string) error {
	inFolder := f.name != f.Path
	if inFolder && f.latexFolder == nil {
		f.latexFolder = surveyLaTeX(f.Path)
	}
	if inFolder && f.latexFolder.inputs[f.name] {
		return nil // it is read as a part of the file that inputs it
	}
	doc, err := latex.Read(f.name, text, cutMark)
	if err != nil {
		return err
	}
	f.Notes = append(f.Notes, doc.Notes...)
	name := f.name
	for _, ex := range doc.Examples {
		if inFolder && !f.latexFolder.claim(ex.File, name) {
			continue
		}
		if inFolder && ex.Section == "" && ex.File != name {
			ex.Section = Name(ex.File)
		}
		f.name = ex.File
		f.addExample(ex)
	}
	f.name = name
	return nil
}

func (f *file) addExample(ex latex.Example) {
	mark, known := readMark(ex.Mark)
	it := marked(ex.Sentence)
	switch {
	case ex.Heading:
		f.skipHeading(ex.Line, "%s", ex.Problem)
		return
	case ex.Problem != "":
		f.skip(ex.Line, "%s", ex.Problem)
		return
	case !known:
		f.skip(ex.Line, "the mark %s on %s is not understood; write *, ?, \\%% or \\#", quote(ex.Mark), quote(ex.Sentence))
		return
	}
	// In *(That) he left, the star belongs to the brackets only if it touches them.
	apart := mark != "" || strings.HasSuffix(clean(ex.Sentence), " "+it.Sentence)
	it.Mark = mark + it.Mark
	it.Judgment = judgmentOfMark(it.Mark)
	it.ID = ex.Label
	if ex.Label == "" && ex.ParentLabel != "" {
		it.ID = ex.ParentLabel + "-" + digest(it.Sentence)
	}
	it.Phenomenon = ex.Section
	it.Gloss = ex.Gloss
	it.Translation = ex.Translation
	it.Note = ex.Note
	it.Source = ex.Source
	if !apart || !strings.HasPrefix(it.Sentence, "(") {
		f.addMarked(ex.Line, it)
	} else if err := checkSentence(it.Sentence); err != nil {
		f.skip(ex.Line, "%v", err)
	} else {
		f.add(ex.Line, it)
	}
}

// A latexFolder sees that each file of a folder is read once, though one may input another.
type latexFolder struct {
	inputs  map[string]bool
	readers map[string]string // the document that each file's examples are taken from
}

// surveyLaTeX finds the files that others input. Mistakes are left for the reading proper.
func surveyLaTeX(folder string) *latexFolder {
	l := &latexFolder{inputs: map[string]bool{}, readers: map[string]string{}}
	entries, _ := os.ReadDir(folder)
	for _, e := range entries {
		name := filepath.Join(folder, e.Name())
		if extension(name) != ".tex" || isPassedOver(e.Name()) || l.inputs[name] {
			continue
		}
		data, _ := textfile.ReadFile(name)
		text, _ := textfile.Decode(name, data)
		if doc, err := latex.Read(name, text, cutMark); err == nil {
			for _, input := range doc.Inputs {
				l.inputs[input] = true
			}
		}
	}
	return l
}

// claim says whether the examples of a file are to be taken from this document.
func (l *latexFolder) claim(file, document string) bool {
	if l.readers[file] == "" {
		l.readers[file] = document
	}
	return l.readers[file] == document
}
