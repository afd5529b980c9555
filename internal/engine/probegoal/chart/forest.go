package chart

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/slab"
)

// A Derivation is one way to reach an item.
type Derivation struct {
	// Violations and Weight are summed over its edges.
	Violations rule.Violations
	Weight     int32

	item        *Item
	prev, child *Derivation
	rank        int // among its item's, from 0
}

// Append adds the derivation's items to a list, in the order in which they happened.
func (d *Derivation) Append(items []*Item) []*Item {
	if d.item == nil {
		return items
	}
	return append(d.child.Append(d.prev.Append(items)), d.item)
}

// none is the one derivation of what an edge lacks.
var none = []*Derivation{{}}

// A Forest reads derivations off a chart. An item stands for itself and its twins.
type Forest struct {
	chart *Chart
	known []known // by item
	later map[int32]*ranking

	round  int32
	cyclic bool // an item was met while its own derivations were being sought
	grown  bool // in this round, some item's best are not what they were
	// stack has the lists that are being made, and kept those that are made.
	stack, kept []*Derivation
	memory      slab.Slab[Derivation]
}

type known struct {
	first, end int32 // of its best derivations, in Forest.kept
	round      int32 // in which they were found, and negative while they are being sought
}

// Forest returns the forest of the last search. It is good until the next call.
func (c *Chart) Forest() *Forest {
	f := &c.forest
	f.memory.Reuse()
	*f = Forest{chart: c, round: 1, known: zeroed(f.known, int(c.items.Len())), stack: f.stack, kept: f.kept[:0], memory: f.memory}
	return f
}

func (f *Forest) root() int32 { return f.chart.answers.At(f.chart.searches[rootGoal].answer).item }

// Best lists the first derivation of the sentence for each set of violations.
func (f *Forest) Best() []*Derivation {
	if !f.chart.Parsed() {
		return nil
	}
	return f.settled(f.root())
}

// settled is like best. Silent wrappers can make a phrase part of itself, and its best then
// rest on older ones, so they are sought again until they stay the same.
func (f *Forest) settled(id int32) []*Derivation {
	all := f.best(id)
	for f.cyclic && f.grown {
		f.round++
		f.grown = false
		all = f.best(id)
	}
	return all
}

// best returns an item's first derivation for each set of violations.
func (f *Forest) best(id int32) []*Derivation {
	if id == 0 {
		return none
	}
	k := &f.known[id]
	before := f.kept[k.first:k.end]
	if k.round == f.round || k.round == -f.round {
		f.cyclic = f.cyclic || k.round < 0
		return before
	}
	k.round = -f.round
	start := len(f.stack)
	for twin := id; twin != 0; twin = f.chart.items.At(twin).twin {
		it := f.chart.items.At(twin)
		children := f.best(f.childOf(it))
		for _, prev := range f.best(it.prev) {
			for _, child := range children {
				f.propose(start, derive(it, prev, child))
			}
		}
	}
	first := len(f.kept)
	f.kept = append(f.kept, f.stack[start:]...)
	f.stack = f.stack[:start]
	*k = known{int32(first), int32(len(f.kept)), f.round}
	all := slices.Clip(f.kept[first:])
	f.grown = f.grown || slices.CompareFunc(before, all, f.compare) != 0
	return all
}

func (f *Forest) childOf(it *Item) int32 { return f.chart.answers.At(it.child).item }

func derive(it *Item, prev, child *Derivation) Derivation {
	return Derivation{
		Violations: it.Broke.Plus(prev.Violations).Plus(child.Violations),
		Weight:     it.Weight + prev.Weight + child.Weight,
		item:       it,
		prev:       prev,
		child:      child,
	}
}

// propose puts d in the list that begins at start on the stack, unless that has a better
// one with the same violations. The list is sorted by them.
func (f *Forest) propose(start int, d Derivation) {
	i := start
	for i < len(f.stack) && f.stack[i].Violations < d.Violations {
		i++
	}
	if i == len(f.stack) || f.stack[i].Violations != d.Violations {
		f.stack = slices.Insert(f.stack, i, f.memory.New())
	} else if f.compare(&d, f.stack[i]) >= 0 {
		return
	}
	*f.stack[i] = d
}

// LeadingTo returns the items of one derivation that has come as far as it, which may be
// a dead end.
func (f *Forest) LeadingTo(it *Item) []*Item {
	c := f.chart
	var outer []int32
	for goal := it.goal; goal != rootGoal; {
		w := c.searches[goal].waiter
		for c.waiters[w].older != 0 { // the first to wait was there before the goal
			w = c.waiters[w].older
		}
		outer = append(outer, c.waiters[w].item)
		goal = c.items.At(c.waiters[w].item).goal
	}
	slices.Reverse(outer)
	var items []*Item
	for _, id := range append(outer, it.prev, f.childOf(it)) {
		items = f.settled(id)[0].Append(items)
	}
	return append(items, it)
}
