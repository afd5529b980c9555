package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A cell has the phrases that can meet the goals of one kind at one token.
type cell struct {
	demand
	next     *cell // in survey.first
	outlines *outline
	watchers *arc // from the sketches that have taken what it has so far, while it was open
	shelf    *shelf
	allowed  reach // with the high half, if its phrases may break a rule
	goals    int32 // the parser's newest
	at       uint8
	state    cellState
}

type cellState uint8

const (
	busy  cellState = 1 << iota // it is being filled, and will be flushed
	open                        // it may yet gain from a cell at the same token that is busy
	dirty                       // some outline is fresh
)

// A demand is what the survey keeps of a want.
type demand struct {
	box stack
	terms
}

// covers reports whether d asks for all that e does, and for more types at most.
func (d demand) covers(e demand) bool {
	const allButTypes = ^terms(^lexicon.Values(0))
	return (d.terms^e.terms)&(e.terms|allButTypes)|terms(d.box^e.box) == 0
}

// terms are the types that are wanted, the pending head, and where the next subject
// must come from.
type terms uint64

func termsOf(types lexicon.Values, h uint16, subjectFrom lexicon.Filler) terms {
	return terms(types) | terms(h)<<32 | terms(subjectFrom)<<48
}

func (t terms) types() lexicon.Values { return lexicon.Values(t) }

func (t terms) pending() pending { return pending(uint16(t >> 32)) }

func (t terms) subjectFrom() lexicon.Filler { return lexicon.Filler(t >> 48) }

// An outline is a finished phrase.
type outline struct {
	traits traits
	box    stack
	reach  reach
	fresh  reach // the part of that which is yet to be wrapped, and shown to others
	next   *outline
	arcs   *arc
	cell   *cell
	visits int32
	word   uint16
	// expletive is expletiveTag for one.
	expletive tag
}

// callee returns the cell of the phrases that s can read at a token, if they are
// given the box b. It is nil if there can be none.
func (v *survey) callee(s *sketch, at int32, b stack, mayBreak bool) *cell {
	sl := s.slot
	types, h, subjectFrom := sl.types, s.pending, lexicon.Either
	switch {
	case sl.flags&foot != 0:
		types, subjectFrom = types&s.cell.types(), s.subjectFrom
	case sl.subjectFrom == lexicon.FromBox || sl.subjectFrom != 0 && sl.within(s.box).wh():
		subjectFrom = sl.subjectFrom
	}
	here := v.vistaOf(at, b, mayBreak)
	ahead, later := here.ahead, &here.later[b.full()&1]
	if h != 0 {
		switch stage := pending(h).stage(); {
		case sl.flags&aside == 0:
			if ahead = v.prospectOf(pending(h), at, here.mode).rows; stage != stemNext {
				later = &v.vistas[here.mode&1][0].later[0] // the moved word is an earlier one
			}
		case stage == stemNext:
			return nil
		default:
			h = 0
		}
	}
	sh, start := sl.shelf, int(b.stock())*v.rowSize
	possible := types & lexicon.Values((ahead[start+int(sh.word)]&(*later)[sh.anchoredWord])>>(sh.shift&63))
	if possible == 0 {
		return nil
	}
	if v.joined&sh.bit == 0 {
		types = possible
	}
	d, first := demand{b, termsOf(types, h, subjectFrom)}, &v.first[at&maxSurveyed][sh.id%32]
	for c := *first; c != nil; c = c.next {
		if c.covers(d) && c.shelf == sh && (!mayBreak || c.allowed != kept) {
			return c
		}
	}
	if v.cells.empty() {
		if v.abandoned = v.abandoned || v.arcs.used+v.cells.used > maxArcBlocks; v.abandoned {
			return nil
		}
		v.cells.refill()
	}
	c := v.cells.take()
	c.demand, c.allowed, c.goals, c.at, c.state = d, kept, 0, uint8(at), busy
	c.next, c.outlines, c.watchers, c.shelf, *first = *first, nil, nil, sh, c
	if mayBreak {
		c.allowed = ^reach(0)
	}
	v.choose(c, ahead[start:], *later)
	if c.state&dirty != 0 {
		v.flush(c)
	}
	c.state &^= busy
	return c
}

// conjunct is callee for a phrase like those of c, which starts from the same boxes.
func (v *survey) conjunct(c *cell, sl *slot, at int32, mayBreak bool) *cell {
	if stage := c.pending().stage(); stage != 0 && stage != movedWord {
		return nil
	}
	like := slot{call: call{types: c.types(), flags: foot}, shelf: &v.shelves[v.shelf(sl.pos.Category, c.shelf.shape)]}
	return v.callee(&sketch{draft: draft{pending: uint16(c.pending()), subjectFrom: c.subjectFrom()}, slot: &like, cell: c}, at, c.box, mayBreak)
}

// flush wraps what is fresh in a cell, and shows it to the watchers.
func (v *survey) flush(c *cell) {
	wrapped := c.shelf.wrappers != nil || v.joined&c.shelf.bit != 0
	for c.state |= busy; c.state&dirty != 0; {
		c.state &^= dirty
		for o := c.outlines; o != nil; o = o.next {
			fresh := o.fresh
			if fresh == 0 {
				continue
			}
			o.fresh = 0
			for w := c.watchers; w != nil; w = w.next {
				v.show(w, o, fresh)
			}
			if wrapped && o.expletive == 0 {
				v.wrap(o, fresh)
			}
		}
	}
	c.state &^= busy
}

// show gives a watcher more of an outline.
func (v *survey) show(w *arc, o *outline, fresh reach) {
	s := w.prev
	v.extendAll(v.receive(s, w.move, o, fresh, nil))
	if s.cell.state&(busy|dirty) == dirty {
		v.flush(s.cell)
	}
}
