package concurrent

import (
	"fmt"
	"iter"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// The guards of the paper's (5).

func (g *grammar) isAnaphor(n *node) bool {
	return n.kind == np && g.lex.Binding != nil && n.features.Within(g.lex.Binding.Anaphor)
}

func (g *grammar) isPronominal(n *node) bool {
	return n.kind == np && g.lex.Binding != nil && n.features.Within(g.lex.Binding.Pronoun)
}

func (g *grammar) isRExpression(n *node) bool {
	return n.nominal() && g.lex.Binding != nil && n.relation != fronted &&
		(n.kind == variable || n.kind == np && !g.isAnaphor(n) && !g.isPronominal(n))
}

// principleA binds each anaphor to the nearest argument in its governing
// category that can be its antecedent.
func principleA(m *module) {
	for n := range m.each {
		if !m.isAnaphor(n) || n.relation == fronted {
			continue
		}
		var antecedent *node
		for c, local := range m.commanders(n) {
			if local && m.mayBind(c, n) {
				antecedent = c
				break
			}
		}
		n.antecedent.bind(antecedent)
		if antecedent == nil {
			m.violates(bindingA, n, "nothing in the governing category of %s can bind it", m.name(n))
			continue
		}
		binder := m.source(antecedent)
		m.applies(bindingA, n, "%s binds %s", m.name(binder), m.name(n))
		m.findings[len(m.findings)-1].relation = fmt.Sprintf("binds(%s, %s)", binder.label(), n.label())
	}
}

func (m *module) mayBind(c, anaphor *node) bool {
	s, index := m.source(c), m.indexOf(c)
	if s.expletive == lexicon.Incomplete || !m.agree(s.features, anaphor.features) {
		return false
	}
	return anaphor.index == "" || anaphor.index == index || index == "" && m.typed[anaphor.index] < 2
}

// principleB checks that a pronominal is free in its governing category.
func principleB(m *module) {
	for n := range m.each {
		if m.isPronominal(n) && n.relation != possessor && !m.inAdjunct(n) {
			m.free(n, bindingB, true)
		}
	}
}

// inAdjunct reports whether n is the object of a preposition that no grid selects.
func (m *module) inAdjunct(n *node) bool {
	return n.relation == complement && m.up(n).relation != indirectArg
}

// principleC checks that no argument binds an R-expression.
func principleC(m *module) {
	for n := range m.each {
		if m.isRExpression(n) {
			m.free(n, bindingC, false)
		}
	}
}

// free checks an index that was typed. Any other nominal gets a new index, and
// so is free.
func (m *module) free(n *node, r rule, onlyLocally bool) {
	index := m.indexOf(n)
	if index == "" || n.slot != nil && n.slot.caseless {
		return
	}
	var scope *node
	if n.kind == variable {
		if op := await(m, n.antecedent); op != nil {
			scope = op.parent
		}
	}
	for c, local := range m.commanders(n) {
		if onlyLocally && !local || scope != nil && !m.within(c, scope) {
			break
		}
		if m.indexOf(c) == index {
			m.violates(r, n, "%s is bound by %s", m.name(n), m.name(m.source(c)))
			return
		}
	}
	m.applies(r, n, "%s is free", m.name(n))
}

func (m *module) within(n, above *node) bool {
	for n != nil && n != above {
		n = m.up(n)
	}
	return n != nil
}

// indexOf returns the index that was typed on n or on what n stands for.
func (m *module) indexOf(n *node) string {
	if n.kind == variable {
		if op := await(m, n.antecedent); op != nil && op.index != "" {
			return op.index
		}
	}
	index := m.source(n).index
	for _, g := range m.gaps { // an index that only the gap gives to its chain
		if index == "" && g.Index != "" && m.typed[g.Index] > 0 && g.token == n.at && (n.kind == trace || n.kind == variable) {
			index = g.Index
		}
	}
	return index
}

// commanders yields the arguments that c-command n, the nearest first, and says
// of each whether it is in n's governing category. That is the least clause or
// noun phrase with n, its governor, and a subject other than one that holds n.
func (m *module) commanders(n *node) iter.Seq2[*node, bool] {
	return func(yield func(*node, bool) bool) {
		local := true
		for inner, outer := n, m.up(n); outer != nil; inner, outer = outer, m.up(outer) {
			closes := inner == n && n.relation == extArg && outer.finite
			for _, c := range slices.Backward(outer.parts) {
				if !commands(c, inner) {
					continue
				}
				closes = closes || c.relation == extArg || c.relation == possessor
				if c.kind == pp {
					// The object of a selected preposition binds an anaphor beside it.
					if c = c.part(complement); c == nil || !m.isAnaphor(n) {
						continue
					}
				}
				if c.nominal() && !yield(c, local) {
					return
				}
			}
			local = local && !closes
		}
	}
}

// commands reports whether c, as an argument, c-commands another part of its
// parent. A fronted phrase counts as being where its variable is.
func commands(c, other *node) bool {
	switch {
	case c == other:
		return false
	case other.relation == fronted:
		return c.relation == extArg && c.kind != variable && other.kind == np && len(other.parts) > 1
	case c.relation == extArg || c.relation == associate || c.relation == possessor:
		return c.to <= other.from
	}
	return (c.relation == intArg || c.relation == indirectArg) && c.to <= other.from && other.relation != adjunct && other.relation != extArg
}
