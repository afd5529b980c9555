package theory

import (
	"cmp"

	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// selects is false if a phrase cannot fill an item's open position, whatever else happens.
func (m *Machine) selects(it *Item, step *grammar.Step, f *Phrase) bool {
	if m.lex.Unifiable(&f.Features, &step.Features) {
		return true
	}
	return (it.Budget > 0 || m.someOff || m.DeadEnd != nil) && m.lex.Fits(step.Selector, step.Category, f.Features)
}

// fit unifies a filler with its position, and shares its features with n's phrase.
func (m *Machine) fit(n *Item, step *grammar.Step, f *Phrase) bool {
	unsure := m.unsure(n)
	wanted := &step.Features
	if unsure { // the filler will not show what the position has made of it
		m.license(n, wanted)
	}
	if n.antecedent != 0 && !step.Inherits.None() {
		wanted = new(m.inherit(n, step, f))
	}
	if !m.unify(n, step.Rule, &f.Features, wanted, unsure) {
		return false
	}
	if !step.Shares {
		return true
	}
	m.shareHead(n, step.Position, f)
	own := n.Features
	n.Features = own.With(f.Features, step.Share)
	for _, l := range step.Links {
		n.Features = l.Carry(n.Features, f.Features)
	}
	return m.unify(n, step.Rule, &n.Features, &own, unsure)
}

// unsure reports whether the exact machine could afford a clash here that a coarse one
// does not see. The filler's own values would then stand, so they must all be kept.
func (m *Machine) unsure(n *Item) bool { return m.coarse && !m.strict(n) }

// strict reports whether n's step can break no rule.
func (m *Machine) strict(n *Item) bool { return n.Budget == 0 && n.Broke == 0 && !m.someOff }

// shareHead gives n's phrase the head and the referent of a filler that it is an
// extension of, or whose φ-features it has.
func (m *Machine) shareHead(n *Item, pos *lexicon.Position, f *Phrase) {
	switch {
	case pos.Role == lexicon.Foot:
		n.word = f.word
		n.HeadToken = f.HeadToken
		n.referent = f.referent
		n.Cased = f.Cased
	case !m.coarse && m.lex.Phi.Mask.Within(pos.Share):
		n.referent = cmp.Or(n.referent, f.referent)
		if pos.Role <= lexicon.Plain {
			n.HeadToken = cmp.Or(f.HeadToken, n.HeadToken)
		}
	}
}

// takeFeatures gives n's phrase the features of a final head that has just been read.
func (m *Machine) takeFeatures(n *Item) bool {
	return m.unify(n, 0, &n.Features, &n.Tree.Head.Features, m.unsure(n))
}

// unify narrows *have to the values that it shares with *want. Where a feature has none
// in common, its rule is broken, or the given one if that is not 0, and the values in
// *have stand. A feature with no rule cannot clash: the phrase simply does not fit.
func (m *Machine) unify(n *Item, instead lexicon.RuleRef, have, want *lexicon.Features, unsure bool) bool {
	both := have.And(*want)
	if !m.lex.Consistent(both) {
		if m.strict(n) && m.DeadEnd == nil || !m.lex.Consistent(both.Or(m.lex.Soft)) {
			return false
		}
		for i := range m.lex.Empty(both) {
			f := m.lex.Features[i]
			n.Clash = cmp.Or(n.Clash, uint16(i+1))
			if !m.violate(n, m.Grammar.Rules.Of(cmp.Or(instead, f.Rule))) {
				return false
			}
			both = both.With(*have, f.Mask)
		}
	}
	if unsure {
		both = both.With(*have, m.lex.Soft)
	}
	*have = both
	return true
}
