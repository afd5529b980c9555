package theory

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// agree runs Agree between the probe, if it is active, and c.
//
// (34) Agree(p, g): (a) p and g match; then (b) g values the φ-features of p, and (c) p
// values the Case of g.
func (m *Machine) agree(n *Item, c *Chain) bool {
	if n.Probe == 0 || !n.Active() || c.quirky {
		return true
	}
	m.Work.Agrees++
	m.note(n, c)
	if !m.match(n, m.Phi(c.Features)) {
		return false
	}
	n.Applied.Add(rule.AgreeMatch)
	if c.expletive == lexicon.Incomplete { // it has person alone, so the probe stays active
		return true
	}
	probe := m.Probe(n.Probe)
	if shared := probe.Phi.And(c.Features); !shared.None() {
		c.Features = c.Features.With(shared, m.lex.Phi.Mask)
	}
	n.Applied.Add(rule.AgreeValue)
	n.flags |= inactive
	return probe.Head.Value == 0 || m.assign(n, c, probe.Head.Value)
}

// match unifies the probe's φ-features with phi.
//
// (35a) Value, by unification: matching φ-features share their values.
func (m *Machine) match(n *Item, phi lexicon.Features) bool {
	probe := *m.Probe(n.Probe)
	both := probe.Phi.And(phi)
	if both.None() {
		return m.fails(n, rule.AgreeMatch)
	}
	if both != probe.Phi {
		probe.Phi = both
		n.Probe = m.probeBox(probe)
	}
	return true
}

// assign gives c its Case, which must be its first and must fit its form.
//
// (35b) Value, by assignment: a head that values a feature gives it its value.
func (m *Machine) assign(n *Item, c *Chain, value lexicon.Values) bool {
	fits := m.lex.Case.Get(c.Features) & value
	again := c.Cased
	c.Cased = true
	if again || fits == 0 {
		return m.fails(n, rule.AgreeCase)
	}
	c.Features = m.lex.Case.Set(c.Features, fits)
	n.Applied.Add(rule.AgreeCase)
	return true
}

// fails is violate for Agree and Case, which a broken box rule excuses.
func (m *Machine) fails(n *Item, id rule.ID) bool { return n.flags&excused != 0 || m.violate(n, id) }

// caseAt gives c its Case at its selected position, which is its last chance.
func (m *Machine) caseAt(n *Item, step *grammar.Step, c *Chain) bool {
	if m.coarse || c.expletive != 0 {
		return true
	}
	m.note(n, c)
	switch {
	case step.Value&m.lex.Inherent != 0 && step.Value&m.lex.Case.Get(c.Features) == 0:
		ok := m.assign(n, c, step.Value)
		n.flags |= excused // the probe that c should have passed will miss it too
		return ok
	case step.Value != 0:
		return c.Cased && c.Operator != nil || m.assign(n, c, step.Value)
	case !m.agree(n, c):
		return false
	case c.Cased:
		return true
	case n.Probe != 0:
		return m.fails(n, rule.ProbeBoxInactive)
	}
	return m.fails(n, rule.AgreeCase)
}

// passProbe returns c as a quirky subject, if its form can bear inherent Case. Such a
// subject passes the probe, and gets its Case at its selected position.
func (m *Machine) passProbe(n *Item, c *Chain) (quirky Chain, ok bool) {
	if n.Probe == 0 || !n.Active() || c.Cased || c.quirky {
		return quirky, false
	}
	inherent := m.lex.Case.Get(c.Features) & m.lex.Inherent
	quirky = *c
	quirky.quirky = true
	quirky.Features = m.lex.Case.Set(c.Features, inherent)
	return quirky, inherent != 0
}
