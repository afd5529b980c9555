package engine

import "github.com/probegoal/pgtest/internal/lexicon"

// A Rule is an entry in an engine's catalogue.
type Rule struct {
	ID        string `yaml:"id"`
	Statement string `yaml:"statement"`
	Source    string `yaml:"source"`
	// Example is in linguists' notation. If it is starred the rule rejects it,
	// and if not its parse uses the rule.
	Example string `yaml:"example"`
	// Lexicon is the embedded lexicon that Example needs, if not core.
	Lexicon string `yaml:"lexicon"`
}

// OwnRules returns the rules that a lexicon adds to a catalogue.
func OwnRules(lex *lexicon.Lexicon) []Rule {
	var rules []Rule
	for _, r := range lex.Rules {
		rules = append(rules, Rule{ID: r.ID, Statement: r.Statement, Source: r.Source, Example: r.Example, Lexicon: lex.Name})
	}
	return rules
}

// The rules behind the verdict Unknown, which all engines share.
const (
	UnknownWord = "lexicon.unknown-word"
	LimitWords  = "limit.words"
	LimitSteps  = "limit.steps"
)

// MaxWords is the length of the longest sentence that an engine takes.
const MaxWords = 1000
