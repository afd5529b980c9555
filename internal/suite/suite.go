// Package suite reads suites: YAML lists of sentences in linguists' notation,
// with what is expected of each.
package suite

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/syntax"
)

// Version is the newest suite format that can be read.
const Version = 1

// A Suite is the contents of one file.
type Suite struct {
	File                    string
	Name, Source, Note      string
	Lexicon, Engine         string // empty for the default
	LexiconLine, EngineLine int
	Baseline                bool // mode: baseline
	Golden                  Detail
	Cases                   []Case // one for each variant
}

// Detail says how much a golden records.
type Detail string

// The values of a suite's golden key.
const (
	Verdict Detail = "verdict"
	Full    Detail = "full"
	Steps   Detail = "steps"
)

// A Judgment is what a case asserts about its sentence.
type Judgment uint8

// The judgments. Marginal asserts nothing.
const (
	Good Judgment = iota
	Bad
	Marginal
)

// A Case is one sentence with its judgment.
type Case struct {
	// Name is unique in the suite: the id in square brackets if there is one,
	// then the mark and the text.
	Name string
	ID   string // as typed, so it is shared by variants and may be empty
	Line int
	// Text has gaps and indices, unless it is Literal, but no mark or variants.
	Text     string
	Mark     string // "*" if the case is Bad and had no mark
	Judgment Judgment
	Literal  bool
	// Variant counts from 0 among the Variants that one entry expands to.
	Variant, Variants int

	Source, Phenomenon, Pair, Note string
	Tags                           []string
	Gloss, Translation             string
	Rating                         *float64 // higher for better; nil if there is none

	// Expect binds the suite's own engine. It is nil if the judgment is all.
	Expect  *Expect
	Engines map[string]*Expect

	place int // in Suite.Cases
}

// VariantsOf returns the cases that come from the same entry as c, c included.
func (s *Suite) VariantsOf(c *Case) []Case {
	return s.Cases[c.place-c.Variant:][:c.Variants]
}

// Expect is what a case asks of one engine, beyond the judgment.
type Expect struct {
	Line      int
	Tree      *syntax.Pattern
	Features  []HeadFeatures
	Relations []string
	Parses    int // 0 if any number will do
	Because   []string
	Todo      string
	// Also must hold too, perhaps of another parse. It is what a case asks of the
	// suite's own engine, where the entry for that engine has some of the same keys.
	Also *Expect
}

// HeadFeatures are the features wanted on the head that syntax.Tree.Find gives
// for Head.
type HeadFeatures struct {
	Head     string
	Features []syntax.Feature
}

// Sentence returns the input for an engine.
func (c *Case) Sentence() syntax.Sentence {
	if c.Literal {
		return syntax.Literal(c.Text)
	}
	return readWords(c.Text)
}

// For returns what c asks of an engine, where own says that it is the suite's.
func (c *Case) For(engine string, own bool) Expect {
	var e Expect
	if own && c.Expect != nil {
		e = *c.Expect
	}
	o := c.Engines[engine]
	if o == nil {
		return e
	}
	if e.Tree != nil && o.Tree != nil || e.Features != nil && o.Features != nil || e.Relations != nil && o.Relations != nil ||
		e.Parses != 0 && o.Parses != 0 || e.Because != nil && o.Because != nil {
		e.Also = c.Expect
	}
	e.Line = o.Line
	if o.Tree != nil {
		e.Tree = o.Tree
	}
	if o.Features != nil {
		e.Features = o.Features
	}
	if o.Relations != nil {
		e.Relations = o.Relations
	}
	if o.Parses != 0 {
		e.Parses = o.Parses
	}
	if o.Because != nil {
		e.Because = o.Because
	}
	if o.Todo != "" {
		e.Todo = o.Todo
	}
	return e
}

// Printable spells out the control characters in a user's text, so that it can
// neither break a line nor drive a terminal.
func Printable(text string) string {
	control := func(r rune) bool {
		return unicode.IsControl(r) || r > 0x2000 && unicode.In(r, unicode.Zl, unicode.Zp, unicode.Bidi_Control)
	}
	if !strings.ContainsFunc(text, control) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if control(r) {
			b.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
