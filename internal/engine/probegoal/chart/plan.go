package chart

import (
	"github.com/probegoal/pgtest/internal/bitset"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/intern"
)

// A Plan limits a search to the trees, and the places for their steps, that an earlier
// and rougher parse has found useful. It knows a goal only by its theory.Outline.
type Plan struct {
	outlines intern.Table[theory.Outline]
	lists    []uses // by outline
	uses     []use
	stops    bitset.Set
	words    int // in one row of stops
}

// uses are the first that begin a phrase, and the first that wrap one.
type uses struct{ openers, wrappers int32 }

// A use is a tree for the goals that have one outline.
type use struct {
	theory.Choice
	next int32
	// stops is where its rows begin: the nodes at which its host may end, and then for
	// each dot the nodes at which it may be.
	stops int
}

// HostEnds is the dot of a wrapper that has not yet been opened.
const HostEnds = -1

// Reset empties the plan, for a lattice with so many nodes.
func (p *Plan) Reset(nodes int) {
	p.words = bitset.Words(nodes)
	p.outlines.Reset()
	p.lists = zeroed(p.lists, 1)
	p.uses = zeroed(p.uses, 1)
	p.stops = p.stops[:0]
}

func (p *Plan) usesFor(o theory.Outline) *uses {
	id := p.outlines.Number(&o, o.Hash())
	if int(id) == len(p.lists) {
		p.lists = append(p.lists, uses{})
	}
	return &p.lists[id]
}

// Use returns the number of a choice for the goals with an outline. It adds one that is new.
func (p *Plan) Use(o theory.Outline, c theory.Choice) int32 {
	list := p.usesFor(o)
	first := &list.openers
	if c.Tree.Host != nil {
		first = &list.wrappers
	}
	for id := *first; id != 0; id = p.uses[id].next {
		if p.uses[id].Choice == c {
			return id
		}
	}
	p.uses = append(p.uses, use{c, *first, len(p.stops)})
	p.stops = append(p.stops, make(bitset.Set, (len(c.Tree.Steps)+2)*p.words)...)
	*first = int32(len(p.uses) - 1)
	return *first
}

func (p *Plan) row(use, dot int32) bitset.Set {
	return p.stops[p.uses[use].stops+int(dot-HostEnds)*p.words:]
}

// Allow lets a use be at some nodes when it has taken dot steps. They are given as one
// word of a bitset.Set.
func (p *Plan) Allow(use, dot int32, word int32, nodes uint64) { p.row(use, dot)[word] |= nodes }

// allows is true of use 0, which is the root's, or any item's in a search with no plan.
func (p *Plan) allows(use, dot, node int32) bool { return use == 0 || p.row(use, dot).Has(int(node)) }

// wantsFiller is false if the plan has no use for an item's open position to be filled by a
// phrase that ends here. Without this, each word of a right-branching sentence would close
// every phrase above it.
func (c *Chart) wantsFiller(it *Item) bool {
	last := int(it.Dot+1) == len(it.Tree.Steps)
	return c.options.Plan.allows(it.use, it.Dot+1, c.At) && (!last || c.wanted(it.goal))
}

// wanted is the same for any phrase that meets a goal.
func (c *Chart) wanted(goal int32) bool {
	plan := c.options.Plan
	// A goal that starts here may gain more waiters.
	if plan == nil || c.goals.Value(goal).At == c.At {
		return true
	}
	if goal == rootGoal {
		return c.At == c.Input.End()
	}
	s := c.here(goal)
	if s.asked {
		return !s.unwanted
	}
	s.asked = true
	for id := s.wrappers; id != 0; id = plan.uses[id].next {
		if plan.allows(id, HostEnds, c.At) {
			return true
		}
	}
	for w := s.waiter; w != 0; w = c.waiters[w].older {
		if c.wantsFiller(c.items.At(c.waiters[w].item)) {
			return true
		}
	}
	s.unwanted = true
	return false
}
