// Package engine says what a parser is to the rest of pgtest: a sentence goes
// in, and a verdict comes out with the rule that decided it.
package engine

import "github.com/probegoal/pgtest/internal/syntax"

// An Engine parses with one lexicon. It is safe for concurrent use.
type Engine interface {
	Name() string
	// Rules is the catalogue, in the order in which blame is listed.
	Rules() []Rule
	Parse(syntax.Sentence, Options) Result
}

// Options say how much of a Result is wanted, and under which rules.
type Options struct {
	// MaxParses is the most parses to return. 0 asks for none, and for no
	// Result.Rules either.
	MaxParses int
	// Blame asks why a sentence is rejected. Without it Result.Blame may be
	// empty after Reject.
	Blame bool
	// NoBlameTrees lets an engine leave out Blame.Tree.
	NoBlameTrees bool
	// Timber, unless it is nil, is what an engine may make the Result's trees of.
	Timber *syntax.Timber
	// Trace asks for Result.Steps, dead ends included.
	Trace bool
	// Stats asks for Result.Stats.
	Stats bool
	// Uses asks for Result.Uses.
	Uses bool
	// Without lists rules to waive throughout.
	Without []string
	// Order fixes the order of operations in an engine that has a choice.
	Order []string
}

// A Verdict is an engine's judgment of a sentence.
type Verdict string

// The verdicts. Unknown means that a word or a limit stopped the search.
const (
	Accept  Verdict = "accept"
	Reject  Verdict = "reject"
	Unknown Verdict = "unknown"
)

// A Result is all that an engine has to say about one sentence.
type Result struct {
	Verdict Verdict
	// Parses are in the engine's documented order. More says that
	// Options.MaxParses cut the list short.
	Parses []Parse
	More   bool
	// Rules built the first parse, in this order.
	Rules []Application
	// Blame lists, after Reject, each rule that alone explains the rejection,
	// in the catalogue's order. After Unknown it names the word or the limit.
	Blame []Blame
	// UnknownWords are not in the lexicon. Guessed words were taken for names
	// and Fallback words came from the fallback table.
	UnknownWords, Guessed, Fallback []string
	// Steps derive the first parse, or else lead to the first Blame.
	Steps []Step
	Stats []Stat
	// Uses has the lexicon.Definition keys that the first parse, or else the
	// first Blame's tree, was built from.
	Uses []string
}

// A Parse is one analysis: a tree, relations, or both.
type Parse struct {
	Tree      *syntax.Tree
	Relations []string // each like name(argument, argument)
	Rules     []string // ids of the rules that built it, once each
}

// An Application is one use of a rule.
type Application struct {
	Rule string
	Word int    // from 1; one past the last word means the end
	At   string // the phrase or head it applied to
}

// Blame says where a rule was broken.
type Blame struct {
	Rule     string
	Word     int    // from 1; one past the last word means the end
	At       string // the phrase or head at fault
	Message  string
	MoveBox  []string // top first
	ProbeBox string
	Tree     *syntax.Tree // the parse that waiving Rule gives
	// Furthest says that no one rule explains the rejection, and that this is
	// only where the search got furthest.
	Furthest bool
}

// A Step is one row of a derivation's table.
type Step struct {
	Tree     *syntax.Tree // partial; may be nil in an engine without trees
	Input    []string     // what remains to be read
	Word     int          // how many words have been read
	MoveBox  []string     // top first
	ProbeBox string
	Rules    []string
	Note     string
	DeadEnd  bool // a path that was given up here, because of Rules
	Violated bool // the step that broke the blamed rule
}

// A Stat counts one kind of work: in the whole search, and in the first parse.
type Stat struct {
	Name        string
	Tried, Kept int
}
