package theory

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// expletiveSubject is told that the expletive c is in n's specifier. It adds the item in
// which the chain ends there.
//
// (22) An expletive may leave the Move Box at any non-selected position.
func (m *Machine) expletiveSubject(n *Item, c *Chain) {
	id := m.chainID(c)
	if !m.coarse {
		n.inSpec = id
	}
	emptied := *n
	emptied.Applied.Add(rule.MoveBoxExpletive)
	emptied.Held = id
	emptied.Chain = id
	if c.expletive == lexicon.Incomplete {
		emptied.flags |= awaiting
	}
	m.keep(&emptied)
}

// mayBeSelected checks that a nominal in a selected position is no expletive.
func (m *Machine) mayBeSelected(n *Item, c *Chain) bool {
	if c.expletive == 0 {
		return true
	}
	m.note(n, c)
	return m.violateBox(n, rule.MoveBoxExpletive)
}

// associate checks a nominal in an A-position. The first one after an incomplete
// expletive has left its box is that expletive's associate.
func (m *Machine) associate(n *Item, step *grammar.Step, c *Chain) bool {
	if n.flags&awaiting == 0 {
		return !step.OnlyWithOne
	}
	n.flags &^= awaiting
	if !step.Associate || c.expletive != 0 {
		return m.violateBox(n, rule.EPPAssociate)
	}
	n.Applied.Add(rule.EPPAssociate)
	n.Applied.Add(rule.EPPDefiniteness)
	return m.coarse || m.lex.Consistent(c.Features.And(m.lex.Associates())) || m.violate(n, rule.EPPDefiniteness)
}

// associateFound checks, at the end of the expletive's phrase or of its probe's, that no
// associate is still awaited.
func (m *Machine) associateFound(n *Item) bool {
	if n.flags&awaiting == 0 {
		return true
	}
	n.flags &^= awaiting
	return m.violateBox(n, rule.EPPAssociate)
}

// agreeWithSpec lets a head that is a probe agree with an expletive in its own specifier.
// An expletive that needs Case, and moves no further, must have it by now.
func (m *Machine) agreeWithSpec(n *Item) bool {
	if n.inSpec == 0 {
		return true
	}
	c := *m.Chain(n.inSpec)
	n.inSpec = 0
	rest, moving := m.remove(n.Box, &c)
	if n.Tree.Head.Probe {
		if !m.agree(n, &c) {
			return false
		}
		m.note(n, &c)
		if moving {
			n.Box = m.push(rest, n.Chain)
		}
	}
	return moving || c.Cased || c.expletive == lexicon.Incomplete || m.fails(n, rule.AgreeCase)
}
