// Package latex reads the numbered examples of a LaTeX document that uses gb4e,
// langsci-gb4e, linguex or expex. It works in stages, much as TeX does:
//
//	lexer     characters to tokens, without comments or verbatim text
//	expander  the document's own macros, its conditionals and \input
//	parser    the packages' lists, which cut the tokens into items
//	printer   an item's tokens to lines of text
//	compose   an item's lines to a sentence, a gloss, a translation and notes
//	relate    what an item is to those above and below it: a heading, a reading
//
// Nothing is guessed. A command that the printer does not know stays in the text
// with its backslash, and an example with one in its sentence has a Problem.
package latex

import (
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// The limits are listed in docs/limits.md. A token is a character or a command.
const (
	maxExample    = 64 << 10  // tokens in one example
	maxExamples   = 1_000_000 // in one document
	maxNesting    = 100       // groups in an example; lists, environments or conditionals in a document
	maxFootnotes  = 5         // footnotes with examples, inside one another
	maxMacroDepth = 100       // macros that call macros
	maxExpansion  = 1_000_000 // tokens in one argument, or from one use of a macro
	maxGrowth     = 20        // further tokens from all uses of macros, for each byte of the files
	maxInputDepth = 16        // files that input files
	maxInputs     = 10_000    // files read for one document
	maxShared     = 1000      // bytes in a label, title or heading, which many examples may repeat
)

// A Document is what a file and the files that it inputs hold.
type Document struct {
	Examples []Example
	Inputs   []string // the other files that were read
	Notes    []error  // what was not read, apart from examples
}

// An Example is one item of a list of examples.
type Example struct {
	File string
	Line int
	// Problem says why this is not a sentence with a known judgment, if it is not.
	Problem string
	Heading bool // it only introduces the examples under it

	Mark        string // the judgment as printed, if it stands apart from the sentence
	Sentence    string // with any mark that was typed against it
	Gloss       string
	Translation string
	Note        string
	Source      string // the keys that it cites
	Label       string
	ParentLabel string // of the example that it is a part of
	Section     string
}

// A MarkCutter splits a judgment mark from the front of a sentence.
type MarkCutter func(sentence string) (mark, rest string)

// Read reads text, which is the contents of the named file. It opens no file
// outside that file's folder.
func Read(name, text string, cutMark MarkCutter) (*Document, error) {
	r := &reader{cutMark: cutMark, noted: map[string]bool{}}
	x := newExpander(r, name, text)
	newParser(r, &stream{pull: x.next, unclosed: r.unclosed}, 0).parse()
	if r.err != nil {
		return nil, r.err
	}
	r.Examples = relate(r.entries)
	return &r.Document, nil
}

// A reader holds what the stages share.
type reader struct {
	Document
	cutMark MarkCutter
	entries []*entry
	section string
	noted   map[string]bool
	err     error // the first mistake that stops the reading
}

func (r *reader) fail(at token, format string, args ...any) {
	if r.err == nil {
		r.err = at.errorf(format, args...)
	}
}

// note adds to Notes, once for each subject.
func (r *reader) note(at token, subject, format string, args ...any) {
	if !r.noted[subject] {
		r.noted[subject] = true
		r.Notes = append(r.Notes, at.errorf(format, args...))
	}
}

func (t token) errorf(format string, args ...any) error {
	return textfile.Errorf(*t.file, int(t.line), format, args...)
}

// set makes a set of the names in a list.
func set(names string) map[string]bool {
	s := map[string]bool{}
	for name := range strings.FieldsSeq(names) {
		s[name] = true
	}
	return s
}
