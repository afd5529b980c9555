package concurrent

import (
	"fmt"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// thetaTheory gives each role of each grid to a chain, and checks the
// θ-criterion.
func thetaTheory(m *module) {
	var subjects []*node
	marked := map[*node]bool{}
	for n := range m.each {
		if n.kind == cp && n.lacks != nil {
			p := n.part(predicate)
			m.violates(thetaCriterion, p, "%q has a role for %s, and nothing to give it to", p.word, n.lacks.kind)
		}
		switch n.relation {
		case unlicensed:
			m.violates(thetaCriterion, n, "%q has no role for %s", m.up(n).part(predicate).word, m.name(n))
		case extArg, associate:
			if n.kind != trace {
				subjects = append(subjects, n)
			}
			if c := m.up(n); c.grid.external != nil && n == c.logicalSubject() {
				marked[m.chainHead(n)] = true
				m.assign(c, string(extArg), c.grid.external, n)
			}
		case intArg, indirectArg:
			marked[m.chainHead(n)] = true
			m.assign(m.up(n), n.slot.name, n.slot, n)
		case fronted:
			if host := await(m, n.antecedent); host != nil && !m.selects(&slot{wants: n.features}, host) {
				m.violates(thetaSelection, n, "%s cannot stand for %q", m.name(n), host.word)
			}
		case complement, possessor:
			marked[m.chainHead(n)] = true
			m.suits(m.up(n), n.slot, n)
		}
	}
	for _, n := range subjects {
		switch {
		case marked[n] || n.expletive == lexicon.Complete:
		case n.expletive == 0:
			m.violates(thetaCriterion, n, "the chain of %s gets no role", m.name(n))
		default:
			m.expletive(n)
		}
	}
}

func (m *module) assign(c *node, role string, s *slot, n *node) {
	p, holder := c.part(predicate), m.source(n)
	m.applies(thetaCriterion, n, "%q gives %s to %s", p.word, role, m.name(holder))
	if object := holder.part(complement); holder.kind == pp && object != nil {
		holder = m.source(object)
	}
	if holder.kind != cp {
		m.findings[len(m.findings)-1].relation = fmt.Sprintf("theta(%s, %s, %s)", p.word, role, holder.label())
	}
	m.suits(p, s, n)
}

// suits checks that n can bear the role that the head gives to the position s.
func (m *module) suits(head *node, s *slot, n *node) {
	if !n.nominal() || s == nil {
		return
	}
	holder := m.source(n)
	switch {
	case m.chainHead(n).expletive == lexicon.Incomplete:
		m.violates(thetaExpletive, holder, "%q gives a role to the expletive %s", head.word, m.name(holder))
	case holder.kind == np && !m.selects(s, holder):
		m.violates(thetaSelection, holder, "%s lacks a feature that %q asks for", m.name(holder), head.word)
	}
}

// expletive checks the associate of an expletive that has no features of its own.
func (m *module) expletive(n *node) {
	switch a := m.up(n).associated(); {
	case a == nil:
		m.violates(thetaExpletive, n, "%s has no associate", m.name(n))
	case !m.lex.Consistent(a.features.And(m.lex.Associates())):
		m.violates(thetaDefiniteness, a, "%s cannot be the associate of %s", m.name(a), m.name(n))
	default:
		m.applies(thetaExpletive, n, "its associate is %s", m.name(a))
	}
}
