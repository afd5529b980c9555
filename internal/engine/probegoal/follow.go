package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A sequel is what may come right after a goal's phrase. A phrase that the next
// word cannot follow is not finished, or else each word of a long right-branching
// sentence would close every clause above it.
type sequel struct {
	bits     int    // where its bitset of selectors starts in parser.sequelBits
	wrapped  uint64 // the categories, by ID modulo 64, that a spoken head could wrap
	anything bool
}

// canEnd reports whether the next word can follow a phrase that meets the goal.
func (p *parser) canEnd(n *item) bool {
	id, spent := n.goal, n.spent
	if p.guided {
		return p.remaining(n).meets(endingAt(p.at, 0, spent))
	}
	if int(p.at) == len(p.tokens) || p.goals[id].start == p.at || p.noting || p.tokens[p.at].Comma {
		return true
	}
	s := p.sequels[p.sequelOf(id)]
	if s.anything {
		return true
	}
	v := p.view(spent)
	starts := v.at(p.at, needsWh)
	for i, w := range p.sequelBits[s.bits : s.bits+v.size] {
		if w&starts[i] != 0 {
			return true
		}
	}
	for r := p.first[p.at]; r < p.first[p.at+1]; r++ {
		if p.readings[r].wraps&s.wrapped != 0 {
			return true
		}
	}
	return false
}

// sequelOf works out a goal's sequel once. The parser has passed the goal's
// start, so nothing more will wait for it.
func (p *parser) sequelOf(id int32) int32 {
	g := &p.goals[id]
	if g.sequel != 0 {
		return g.sequel
	}
	size := p.exact.size
	s := sequel{bits: len(p.sequelBits)}
	g.sequel = int32(len(p.sequels))
	p.sequels = append(p.sequels, sequel{anything: true}) // what a cycle sees
	p.sequelBits = append(p.sequelBits, make(bitset, size)...)
	if id != rootGoal {
		s.wrapped = 1 << (g.category.ID % 64)
		for _, t := range p.wrappers[g.category.ID].of(g.shape) {
			switch {
			case t.pause || t.types&g.types == 0:
			case t.bit < 0:
				s.anything = true
			default:
				p.sequelBits[s.bits:].set(t.bit)
			}
		}
	}
	for w := g.waiter; w != 0 && !s.anything; w = p.waiters[w].older {
		it := &p.items[p.waiters[w].item]
		h := it.head
		if h.Select[it.dot].CommaAfter {
			continue
		}
		if int(it.dot)+1 == len(h.Select) {
			at := p.sequelOf(it.goal)
			above := p.sequels[at]
			s.wrapped, s.anything = s.wrapped|above.wrapped, above.anything
			p.sequelBits[s.bits:].or(p.sequelBits[above.bits : above.bits+size])
			continue
		}
		switch after := h.Select[it.dot+1]; {
		case it.pending != 0:
			s.anything = true
		case h.Kind == lexicon.Projection:
			p.sequelBits[s.bits:].set(p.exact.barBit(h))
		case after.Bar || after.Role == lexicon.Conjunct || after.Operator != nil || takesTrace(after):
			s.anything = true
		default:
			p.sequelBits[s.bits:].set(after.ID)
		}
	}
	p.sequels[g.sequel] = s
	return g.sequel
}
