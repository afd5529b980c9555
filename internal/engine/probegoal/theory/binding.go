package theory

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/intern"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A record sums up the phrases that c-command a position, so that binding and polarity
// need not look back at the tree.
type record struct {
	// local has the φ-features of the antecedents in the binding domain, and outer those
	// of the domain above, for an anaphor inside a subject.
	local, outer lexicon.Features
	// Referents, a bit for each: those in the domain, those of them that a pronoun must
	// avoid, and all.
	near, rivals, all uint32
	scopes            uint16 // the lexicon's scopes that hold
}

func (m *Machine) recordID(r *record) int32 {
	referents := uint64(r.near ^ r.rivals<<8 ^ r.all<<16)
	return m.records.Number(r, intern.Mix(r.local.Hash()+3*r.outer.Hash(), referents<<16|uint64(r.scopes)))
}

// loadBinding switches binding on if the sentence has an anaphor or an index.
func (m *Machine) loadBinding() {
	bound := func(morpheme lattice.Morpheme) bool {
		return morpheme.Heads.Bound && !morpheme.Misinflected || m.Input.Tokens[m.Input.Readings[morpheme.Reading].Token].Index != ""
	}
	m.binding = m.lex.Binding != nil && (m.brackets != nil || slices.ContainsFunc(m.Input.Morphemes[1:], bound))
	m.indexed = m.indexed || m.binding
}

// recordWithin makes c's record and antecedent those of the phrase that fills a position.
func (m *Machine) recordWithin(c *Context, step *grammar.Step) {
	if step.Aside && (step.Category.Nominal || step.Role == lexicon.Modifier && step.Island == 0) {
		c.antecedent = 0
	}
	if step.Blocks|step.Licenses != 0 {
		m.changeScopes(c, step.Blocks, step.Licenses)
	}
	if !m.binding {
		return
	}
	before := m.records.Value(c.record)
	r := *before
	switch {
	case step.Free || step.Role == lexicon.Wh: // an anaphor here is bound wherever it came from
		r = record{local: m.lex.Phi.Mask, near: ^uint32(0), all: r.all, scopes: r.scopes}
	case step.Category.Nominal:
		if step.Role == lexicon.EPP && !r.outer.None() {
			r.local = r.local.Or(r.outer)
			r.near = r.all
		}
		r.outer = lexicon.Features{}
		r.rivals = 0
	case step.Domain:
		r = record{outer: r.local, all: r.all, scopes: r.scopes}
	case step.Role == lexicon.Modifier:
		r.rivals = 0
	}
	if r != *before {
		c.record = m.recordID(&r)
	}
}

// referentBit is 0 for a phrase with no index.
func (f *Phrase) referentBit() uint32 { return 1 << f.referent &^ 1 }

// bound applies Conditions A, B and C to a nominal.
func (m *Machine) bound(n *Item, step *grammar.Step, f *Phrase) bool {
	if !m.binding || step.Free || f.expletive != 0 {
		return true
	}
	r := m.records.Value(n.record)
	referent := f.referentBit()
	condition := func(id rule.ID, met bool) bool {
		n.Applied.Add(id)
		return met || m.violate(n, id)
	}
	switch kinds := m.lex.Binding; {
	case f.Features.Within(kinds.Anaphor):
		return condition(rule.BindingConditionA, !r.local.And(f.Features).None() && r.near&referent == referent)
	case referent == 0:
	case f.Features.Within(kinds.Pronoun):
		return condition(rule.BindingConditionB, r.rivals&referent == 0)
	case f.Features.Within(kinds.Name):
		return condition(rule.BindingConditionC, r.all&referent == 0)
	}
	return true
}

// commands records what a filler means for the positions that it c-commands.
func (m *Machine) commands(n *Item, step *grammar.Step, f *Phrase) bool {
	if step.Antecedes && !m.coarse {
		m.control(n, f)
	}
	m.license(n, &f.Features)
	if !m.binding || !step.Binds && !step.Argument || f.expletive != 0 {
		return true
	}
	if step.Binds && step.Category.Nominal && !f.Features.Within(m.lex.Binding.Pronoun) && !m.bound(n, step, f) {
		return false
	}
	r := *m.records.Value(n.record)
	if step.Domain {
		r = record{all: r.all, scopes: r.scopes}
	}
	r.local = r.local.Or(m.Phi(f.Features))
	r.near |= f.referentBit()
	r.rivals |= f.referentBit()
	if step.Argument {
		r.all |= f.referentBit()
	}
	n.record = m.recordID(&r)
	return true
}

// control makes f the antecedent of the next PRO or operator.
func (m *Machine) control(n *Item, f *Phrase) {
	a := Phrase{Features: m.lex.Any.With(f.Features, m.lex.Inherited), referent: f.referent}
	n.antecedent = m.antecedents.Number(&a, intern.Mix(a.Features.Hash(), uint64(a.referent)))
}

// inherit returns what a position asks of the filler f, with the features that f takes
// from the antecedent.
func (m *Machine) inherit(n *Item, step *grammar.Step, f *Phrase) lexicon.Features {
	from := m.antecedents.Value(n.antecedent)
	n.antecedent = 0
	if f.referent == 0 {
		f.referent = from.referent
	}
	return step.Features.And(m.lex.Any.With(from.Features, step.Inherits))
}
