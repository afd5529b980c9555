package probegoal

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

// A rule is a place in the builtins, from 1, or after them one of the lexicon's
// own rules. 0 is no rule.
type rule uint8

// A ruleSet holds builtin rules.
type ruleSet uint64

func (s *ruleSet) add(r rule) { *s |= 1 << r }

func (s ruleSet) has(r rule) bool { return s>>r&1 != 0 }

// The rules that the machine itself applies, in the order of rules.yaml. Lexicons name the others.
const (
	conditionA rule = iota + 1
	conditionB
	conditionC
	_ // polarity.npi
	_ // polarity.ppi
	agreeMatch
	agreeCase
	_ // island.that-trace
	islandCoordinate
	_ // island.subject
	_ // island.complex-np
	_ // island.wh
	_ // island.adjunct
	_ // island.left-branch
	_ // island.indirect-object
	_ // agree.concord
	morphIrregular
	eppAssociate
	eppDefiniteness
	_ // epp.inversion
	movePrefer
	moveNest
	moveTop
	moveExpletive
	moveStranded
	moveFill
	moveEmpty
	moveDelete
	probeInactive
	probeFill
	probeDefective
	agreeValue
	morphForm
	eppSubject
	inputGap
	inputIndex
	_ // select.animacy
	_ // select.feature
	_ // select.frame
	selectCategory
)

// stepOrder is the order in which rules apply within one step. Any other comes
// after them.
var stepOrder = []rule{
	moveNest, moveFill, moveTop, movePrefer, probeFill, probeDefective, probeInactive,
	agreeMatch, agreeValue, agreeCase, moveExpletive, moveEmpty, moveDelete,
}

// ordered yields the rules in the order in which they apply.
func (s ruleSet) ordered(yield func(rule) bool) {
	for _, r := range stepOrder {
		if s.has(r) && !yield(r) {
			return
		}
		s &^= 1 << r
	}
	for s != 0 && yield(rule(bits.TrailingZeros64(uint64(s)))) {
		s &= s - 1
	}
}

// nameRules builds the catalogue, in which the lexicon's own rules come first
// as the most specific, and resolves the ids that the lexicon names.
func (m *machine) nameRules() error {
	m.catalogue = slices.Concat(m.lex.Rules, *builtins())
	m.named = make([]rule, len(m.lex.RuleNames))
	for i, name := range m.lex.RuleNames[1:] {
		if m.named[i+1] = m.ruleNamed(name.ID); m.named[i+1] == 0 {
			var ids []string
			for _, r := range m.catalogue {
				ids = append(ids, r.ID)
			}
			return textfile.Errorf(name.File, name.Line, "undefined rule %q%s; pgtest rules lists them, and a lexicon adds its own under rules:", name.ID, spell.Hint(name.ID, ids))
		}
	}
	return nil
}

func (m *machine) ruleNamed(id string) rule {
	for r := 1; r <= len(m.catalogue); r++ {
		if m.entry(rule(r)).ID == id {
			return rule(r)
		}
	}
	return 0
}

// rank is r's place in the catalogue.
func (m *machine) rank(r rule) int { return (int(r) - 1 + len(m.lex.Rules)) % len(m.catalogue) }

func (m *machine) entry(r rule) *engine.Rule { return &m.catalogue[m.rank(r)] }

func (m *machine) rule(ref lexicon.RuleRef) rule { return m.named[ref] }

// mayBreak reports whether a derivation that has come to n may go on to break r.
func (p *parser) mayBreak(n *item, r rule) bool { return !n.spent || p.without[r] }

// violate notes that n's step breaks r, and reports whether it may go on.
func (p *parser) violate(n *item, r rule) bool {
	switch {
	case p.without[r]:
		n.lax = true
		return true
	case n.broke == r:
		return true
	case !n.spent:
		n.spent, n.waived, n.broke = true, r, r
		return true
	}
	p.giveUp(n, r)
	return false
}

// violateBox is violate for a box rule, which also forgives the failures of
// Agree and Case that follow from it.
func (p *parser) violateBox(n *item, r rule) bool {
	n.flags |= excused
	return p.violate(n, r)
}

// giveUp keeps a dead end, if anyone will look at it.
func (p *parser) giveUp(n *item, r rule) {
	if p.noting && len(p.dead) < maxDeadEnds {
		dead := *n
		dead.broke = r
		p.dead = append(p.dead, dead)
	}
}
