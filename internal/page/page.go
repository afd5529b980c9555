// Package page writes the one offline HTML page behind every --html flag.
//
// A Page is a list of cases, and a case has one or more views: the result of a
// run, old beside new, or one for each engine. The page knows no command and no
// engine. All its strings are plain text.
package page

import (
	"fmt"
	"strconv"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A Page is what is shown.
type Page struct {
	Title string
	// Summary is a few lines under the title.
	Summary []string
	// Problems belong to no case, and are listed above the tables.
	Problems []string
	// Statuses has every status of a case, the most urgent first. Cases are
	// listed in this order, and get their trees and derivations in it.
	Statuses []Status
	// Groupings name the ways to group cases, such as Suite or Cause. Each
	// gives a table of counts by status, whose rows filter the list.
	Groupings []string
	Cases     []Case
	// Rules supply the statements that are shown beside rule ids.
	Rules []engine.Rule
	// OldAndNew marks the differences between the trees of a case with two views.
	OldAndNew bool
}

// A Status is how a case stands, such as broken or fixed.
type Status struct {
	Name string `json:"name"`
	Tone Tone   `json:"tone"`
}

// A Tone is the colour of a Status.
type Tone string

// The tones.
const (
	Bad     Tone = "bad"
	Warning Tone = "warning"
	Neutral Tone = "neutral"
	Good    Tone = "good"
)

// A Case is one sentence.
type Case struct {
	Sentence string          // with its judgment mark
	Input    syntax.Sentence // what the stepper reads
	// Glossed has the words of Sentence less its Mark, if each has a gloss to
	// stand under it.
	Glossed     []suite.GlossedWord
	Mark        string
	Translation string
	ID          string
	Place       string // file:line
	Status      string // the Name of one of Page.Statuses
	// Groups has a name, or "", for each of Page.Groupings.
	Groups []string
	Tags   []string
	// Fields are shown under the sentence, unless they have no value.
	Fields []Field
	Views  []View // side by side
}

// A Field is a named piece of text, perhaps of several lines.
type Field struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A View is what one grammar made of a case.
type View struct {
	Name    string // "old", "new" or an engine; may be "" if it is the only view
	Verdict engine.Verdict
	Rule    string // the rule to blame, if any
	// Result gives the trees, relations and steps, and may be nil. It is called
	// for the first MaxDetailed cases only, from several goroutines at once.
	Result func() engine.Result
}

// MaxDetailed is how many cases of a page get trees and derivations.
const MaxDetailed = 2000

// maxParses is how many parses a view shows.
const maxParses = 4

// Derive returns a View.Result that parses c as a run does, with its steps.
func Derive(e engine.Engine, c *suite.Case) func() engine.Result {
	return func() engine.Result {
		r, _ := check.Judge(e, c, suite.Expect{}, engine.Options{MaxParses: maxParses, Blame: true, Trace: true})
		return r
	}
}

// NewCase returns what the suite in file says about c. The caller adds the
// Status, the Groups and the Views.
func NewCase(file string, c *suite.Case) Case {
	shown := Case{
		Sentence: c.Mark + c.Text, Input: c.Sentence(), ID: c.ID, Place: fmt.Sprint(file, ":", c.Line), Tags: c.Tags,
		Glossed: c.Interlinear(), Mark: c.Mark, Translation: c.Translation,
	}
	if shown.Glossed == nil { // so that no gloss stands under the wrong word
		shown.Fields = append(shown.Fields, Field{"unaligned gloss", c.Gloss})
	}
	if c.Rating != nil {
		shown.Fields = append(shown.Fields, Field{"rating", strconv.FormatFloat(*c.Rating, 'f', -1, 64)})
	}
	shown.Fields = append(shown.Fields, Field{"note", c.Note}, Field{"source", c.Source})
	return shown
}
