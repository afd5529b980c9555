// Package rule is the probe-goal engine's catalogue. rules.yaml states the
// built-in rules, and ids.go, which names them in Go, is generated from it.
package rule

//go:generate go test -run TestIDsAreCurrent -update

import (
	_ "embed"
	"math/bits"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
)

//go:embed rules.yaml
var rulesYAML []byte

var builtins = engine.Lazily[[]engine.Rule](rulesYAML)

// An ID is a place in rules.yaml, from 1, or after those one of a lexicon's own
// rules. 0 is no rule.
type ID uint8

// A Catalogue is the built-in rules with those of one lexicon.
type Catalogue struct {
	// Rules are in the order in which blame is listed. The lexicon's own come
	// first, as the most specific.
	Rules []engine.Rule
	own   int  // how many those are
	named []ID // by lexicon.RuleRef
}

// NewCatalogue fails if the lexicon names a rule that nobody defines.
func NewCatalogue(lex *lexicon.Lexicon) (*Catalogue, error) {
	c := &Catalogue{Rules: slices.Concat(engine.OwnRules(lex), *builtins()), own: len(lex.Rules), named: []ID{0}}
	for _, name := range lex.RuleNames[1:] {
		id := c.Find(name.ID)
		if id == 0 {
			var ids []string
			for _, r := range c.Rules {
				ids = append(ids, r.ID)
			}
			return nil, textfile.Errorf(name.File, name.Line, "undefined rule %q%s; pgtest rules lists them, and a lexicon adds its own under rules:", name.ID, spell.Hint(name.ID, ids))
		}
		c.named = append(c.named, id)
	}
	return c, nil
}

// Find returns the rule that has the given name, such as agree.case, or 0.
func (c *Catalogue) Find(name string) ID {
	for i := range c.Rules {
		if id := ID(i + 1); c.Entry(id).ID == name {
			return id
		}
	}
	return 0
}

// Of returns the rule that the lexicon refers to.
func (c *Catalogue) Of(ref lexicon.RuleRef) ID { return c.named[ref] }

// Rank is a rule's place in c.Rules.
func (c *Catalogue) Rank(id ID) int { return (int(id) - 1 + c.own) % len(c.Rules) }

// Entry returns a rule's name and statement.
func (c *Catalogue) Entry(id ID) *engine.Rule { return &c.Rules[c.Rank(id)] }

// A Set holds the built-in rules that a step has applied.
type Set uint64

// Add puts a rule in s, unless it is a lexicon's own and past the size of a Set.
func (s *Set) Add(id ID) { *s |= 1 << id }

// Has reports whether a rule is in s.
func (s Set) Has(id ID) bool { return s>>id&1 != 0 }

// stepOrder is the order in which rules apply within one step. Any other comes
// after them.
var stepOrder = []ID{
	MoveBoxNest, MoveBoxFill, MoveBoxTop, MoveBoxPrefer, ProbeBoxFill, ProbeBoxDefective, ProbeBoxInactive,
	AgreeMatch, AgreeValue, AgreeCase, MoveBoxExpletive, MoveBoxEmpty, MoveBoxDelete,
}

// InOrder yields the rules in the order in which they apply.
func (s Set) InOrder(yield func(ID) bool) {
	for _, id := range stepOrder {
		if s.Has(id) && !yield(id) {
			return
		}
		s &^= 1 << id
	}
	for s != 0 && yield(ID(bits.TrailingZeros64(uint64(s)))) {
		s &= s - 1
	}
}

// MaxViolations is the most rules that one derivation can be allowed to break.
const MaxViolations = 4

// Violations lists the rules that a step or a derivation has broken, one ID to a
// byte. They are kept sorted, so that equal lists are equal values.
type Violations uint32

// First returns the rule with the lowest ID, or 0 if there is none.
func (v Violations) First() ID { return ID(v) }

// Rest is v without its First.
func (v Violations) Rest() Violations { return v >> 8 }

// Has reports whether a rule is in v.
func (v Violations) Has(id ID) bool { return v != 0 && (v.First() == id || v.Rest().Has(id)) }

// With is v and one more violation.
func (v Violations) With(id ID) Violations {
	if v == 0 || id <= v.First() {
		return v<<8 | Violations(id)
	}
	return v.Rest().With(id)<<8 | Violations(v.First())
}

// Plus is the violations of both v and w.
func (v Violations) Plus(w Violations) Violations {
	for ; w != 0; w = w.Rest() {
		v = v.With(w.First())
	}
	return v
}
