package chart

import (
	"cmp"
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
	rank        int // among those of its item that have the same Violations, from 1
}

// Append adds the derivation's items to a list, in the order in which they happened.
func (d *Derivation) Append(items []*Item) []*Item {
	if d.item == nil {
		return items
	}
	return append(d.child.Append(d.prev.Append(items)), d.item)
}

// none is the one derivation of what an edge lacks.
var none = []*Derivation{{rank: 1}}

// A Forest reads the first few derivations off a chart, for each set of violations.
type Forest struct {
	chart *Chart
	limit int
	// Cut says that some derivation was left out.
	Cut bool

	known  []known // by the first of a list of twins
	round  int32
	cyclic bool // an item was met while its own derivations were being listed
	grown  bool // in this round, some list is not what it was
	// stack has the lists that are being made, and kept those that are made.
	stack, kept []*Derivation
	memory      slab.Slab[Derivation]
}

type known struct {
	first, end int32 // in Forest.kept
	round      int32 // in which it was listed, and negative while it is being listed
}

// Forest returns a forest that keeps the given number of derivations. It is good until
// the next call, or the next search.
func (c *Chart) Forest(limit int) *Forest {
	f := &c.forest
	f.memory.Reuse()
	*f = Forest{chart: c, limit: limit, round: 1, known: zeroed(f.known, len(c.items)), stack: f.stack, kept: f.kept[:0], memory: f.memory}
	return f
}

// Parses lists the derivations of the whole sentence, by their Violations and then in order.
func (f *Forest) Parses() []*Derivation {
	for {
		for a := f.chart.searches[rootGoal].answer; a != 0; a = f.chart.answers[a].older {
			all := f.of(f.chart.answers[a].item)
			f.stack = append(f.stack, all...)
		}
		parses := f.keepFirst(0)
		// Silent wrappers can make a phrase part of itself. Its list then rests on an
		// older one, so the lists are made again until they stay the same.
		if !f.cyclic || !f.grown {
			return parses
		}
		f.round++
		f.grown = false
	}
}

// of returns the first derivations of an item and its twins.
func (f *Forest) of(id int32) []*Derivation {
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
	for twin := id; twin != 0; twin = f.chart.items[twin].twin {
		f.extend(&f.chart.items[twin], id)
	}
	first := len(f.kept)
	all := f.keepFirst(start)
	*k = known{int32(first), int32(len(f.kept)), f.round}
	f.grown = f.grown || slices.CompareFunc(before, all, f.compare) != 0
	return all
}

// extend puts on the stack the derivations whose last edge is it, a twin of item id.
func (f *Forest) extend(it *Item, id int32) {
	children := f.of(f.chart.answers[it.child].item)
	for _, prev := range f.of(it.prev) {
		for _, child := range children {
			if prev.rank*child.rank > f.limit { // enough others come before it
				f.Cut = true
				continue
			}
			if f.round > 1 && (f.passes(prev, id) || f.passes(child, id)) {
				continue
			}
			d := f.memory.New()
			*d = Derivation{
				Violations: it.Broke.Plus(prev.Violations).Plus(child.Violations),
				Weight:     it.Weight + prev.Weight + child.Weight,
				item:       it,
				prev:       prev,
				child:      child,
			}
			f.stack = append(f.stack, d)
		}
	}
}

// passes reports whether a derivation has been at item id, or one of its twins.
func (f *Forest) passes(d *Derivation, id int32) bool {
	if d.item == nil || d.item.At != f.chart.items[id].At {
		return false
	}
	for twin := id; twin != 0; twin = f.chart.items[twin].twin {
		if d.item == &f.chart.items[twin] {
			return true
		}
	}
	return f.passes(d.prev, id) || f.passes(d.child, id)
}

// keepFirst takes the derivations from start off the stack, and keeps the first of them.
func (f *Forest) keepFirst(start int) []*Derivation {
	all := f.stack[start:]
	f.stack = f.stack[:start]
	slices.SortFunc(all, func(a, b *Derivation) int {
		if a.Violations != b.Violations {
			return cmp.Compare(a.Violations, b.Violations)
		}
		return f.compare(a, b)
	})
	first := len(f.kept)
	for i, d := range all {
		d.rank = 1
		if i > 0 && all[i-1].Violations == d.Violations {
			d.rank = all[i-1].rank + 1
		}
		if d.rank <= f.limit {
			f.kept = append(f.kept, d)
		} else {
			f.Cut = true
		}
	}
	return slices.Clip(f.kept[first:])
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
		goal = c.items[c.waiters[w].item].goal
	}
	slices.Reverse(outer)
	var items []*Item
	for _, id := range append(outer, it.prev, c.answers[it.child].item) {
		for len(f.of(id)) == 0 { // it was listed within a cycle
			f.round++
		}
		items = f.of(id)[0].Append(items)
	}
	return append(items, it)
}
