package concurrent

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// input is what every process of a parse may read, and none may write.
type input struct {
	*grammar
	words  int
	tokens []lexicon.Token // an entry with spaces is one token
	gaps   []gap
	spans  []lexicon.Span // the brackets that bear an index
	typed  map[string]int // how many words and brackets bear each index
}

type gap struct {
	syntax.Gap
	token int // the one after it
}

// A finding is one use of a rule, or one violation.
type finding struct {
	rule     rule
	violated bool
	node     *node
	format   string
	args     []any
	relation string // what it adds to the output
}

func (f *finding) message() string { return fmt.Sprintf(f.format, f.args...) }

type findings []finding

func (f *findings) applies(r rule, n *node, format string, args ...any) {
	*f = append(*f, finding{rule: r, node: n, format: format, args: args})
}

func (f *findings) violates(r rule, n *node, format string, args ...any) {
	*f = append(*f, finding{rule: r, violated: true, node: n, format: format, args: args})
}

func (f findings) violations(waived []string) findings {
	return filter(f, func(f finding) bool { return f.violated && !slices.Contains(waived, string(f.rule)) })
}

// text spells a run of tokens as it was typed, less the middle of a long one.
func (in *input) text(from, to int) string {
	const ends = 4
	if to-from > 3*ends {
		return in.text(from, from+ends) + " ... " + in.text(to-ends, to)
	}
	return lexicon.Text(in.tokens[from:to])
}

// name is how a message refers to n.
func (in *input) name(n *node) string {
	switch n.kind {
	case pro:
		return "PRO"
	case trace, variable:
		return "the " + n.label()
	case operator:
		return "the empty operator"
	}
	return `"` + in.text(n.from, n.to) + `"`
}

// wordAt is the place in the sentence of a token's word.
func (in *input) wordAt(token int) int { return lexicon.WordAt(in.tokens, token, in.words) }
