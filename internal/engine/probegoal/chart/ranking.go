package chart

import "slices"

// The derivations after an item's first are found only when they are asked for. The next
// one differs from some earlier one only in having the next derivation of one of its two parts.

// A ranking has an item's derivations so far, in order, and the candidates for the next.
type ranking struct {
	found      []*Derivation
	candidates []Derivation
	last       *Derivation // the one whose successors are not yet candidates
	busy       bool
}

// Parses yields the derivations of the sentence in order, after a search with no budget.
func (f *Forest) Parses(yield func(*Derivation) bool) {
	if f.Best() == nil {
		return
	}
	for n := 0; ; n++ {
		if d := f.nth(f.root(), n); d == nil || !yield(d) {
			return
		}
	}
}

// nth returns the derivation of an item that has the given rank, or nil.
func (f *Forest) nth(id int32, rank int) *Derivation {
	switch {
	case rank == 0:
		return f.best(id)[0]
	case id == 0:
		return nil
	}
	r := f.rankingOf(id)
	for len(r.found) <= rank && r.last != nil && !r.busy {
		r.busy = true
		f.addSuccessors(r)
		r.busy = false
		f.takeNext(r, id)
	}
	if rank < len(r.found) {
		return r.found[rank]
	}
	return nil
}

func (f *Forest) rankingOf(id int32) *ranking {
	r := f.later[id]
	if r != nil {
		return r
	}
	first := f.nth(id, 0)
	r = &ranking{found: []*Derivation{first}, last: first}
	for twin := id; twin != 0; twin = f.chart.items.At(twin).twin {
		if it := f.chart.items.At(twin); it != first.item {
			r.candidates = append(r.candidates, derive(it, f.nth(it.prev, 0), f.nth(f.childOf(it), 0)))
		}
	}
	if f.later == nil {
		f.later = map[int32]*ranking{}
	}
	f.later[id] = r
	return r
}

func (f *Forest) addSuccessors(r *ranking) {
	d := r.last
	if child := f.nth(f.childOf(d.item), d.child.rank+1); child != nil {
		r.candidates = append(r.candidates, derive(d.item, d.prev, child))
	}
	if d.child.rank > 0 { // so that each pair of parts is met once
		return
	}
	if prev := f.nth(d.item.prev, d.prev.rank+1); prev != nil {
		r.candidates = append(r.candidates, derive(d.item, prev, d.child))
	}
}

func (f *Forest) takeNext(r *ranking, id int32) {
	r.last = nil
	if len(r.candidates) == 0 {
		return
	}
	best := 0
	for i := range r.candidates {
		if f.compare(&r.candidates[i], &r.candidates[best]) < 0 {
			best = i
		}
	}
	r.last = f.memory.New()
	*r.last = r.candidates[best]
	r.last.rank = len(r.found)
	r.candidates = slices.Delete(r.candidates, best, best+1)
	// No derivation makes the same phrase twice.
	if !f.cyclic || !f.passes(r.last.prev, id) && !f.passes(r.last.child, id) {
		r.found = append(r.found, r.last)
	}
}

// passes reports whether a derivation has been at an item, or at one of its twins.
func (f *Forest) passes(d *Derivation, id int32) bool {
	if d.item == nil || d.item.At != f.chart.items.At(id).At {
		return false
	}
	for twin := id; twin != 0; twin = f.chart.items.At(twin).twin {
		if d.item == f.chart.items.At(twin) {
			return true
		}
	}
	return f.passes(d.prev, id) || f.passes(d.child, id)
}
