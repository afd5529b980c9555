package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A cell has the phrases that can meet the goals of one kind at one token.
type cell struct {
	demand
	next     *cell // in its column
	outlines *outline
	watchers *watcher
	shelf    *shelf
	allowed  reach // with the high half, if its phrases may break a rule
	goals    int32 // the parser's newest
	at       uint16
	state    cellState
}

// leaveAt is the leave of a tree in c that has come to a place with the reach r. It has
// none if it came there only by a break.
func (c *cell) leaveAt(r reach, at int32) situation {
	if r.has(bitOf(at)) {
		return c.leave()
	}
	return 0
}

// mayYield reports whether c has a phrase or may yet gain one. c may be nil.
func (c *cell) mayYield() bool { return c != nil && (c.outlines != nil || c.state != 0) }

type cellState uint8

const (
	busy  cellState = 1 << iota // it is being filled, and will be flushed
	open                        // it may yet gain from a cell at the same token that is busy, or from a delay
	dirty                       // some outline is fresh
)

// A demand is what the survey keeps of a want.
type demand struct {
	box stack
	terms
}

// covers reports whether d asks for all that e does, and at most for more types, or
// with leave.
func (d demand) covers(e demand) bool {
	return (d.terms^e.terms)&(e.terms|terms(pendingNote|subjectNote))|terms(d.box^e.box) == 0
}

// terms are the types that are wanted, the pending head and where the next subject must
// come from as in notes, and in the high byte any leave to break a rule.
type terms uint64

func (t terms) types() lexicon.Values { return lexicon.Values(t) }

// notes are those that a tree begins with.
func (t terms) notes() notes { return notes(t) & (pendingNote | subjectNote) }

func (t terms) pending() pending { return notes(t).pending() }

func (t terms) leave() situation { return situation(t >> leaveShift) }

const (
	leaveShift = 56
	leaveTerm  = terms(withLeave) << leaveShift
)

// An outline is a finished phrase.
type outline struct {
	traits traits
	box    stack
	notes  notes // its word, its stretch, and whether it is an expletive
	reach  reach
	fresh  reach // the part of that which is yet to be wrapped, and shown to others
	next   *outline
	arcs   *arc
	cell   *cell
	visits int32
}

// callee returns the cell of the phrases that s can read at a token, if they are
// given the box b. It is nil if there can be none.
func (v *survey) callee(s *sketch, at int32, b stack, leave situation) *cell {
	sl := s.slot
	t := sl.terms[s.box.top()&whTag]&(s.cell.terms|sl.free) | terms(s.notes&sl.passes) | terms(leave)<<leaveShift
	col := &v.columns[at]
	here := col.vista(situation(b) | leave)
	if h := t.pending(); h != 0 {
		switch {
		case !sl.aside:
			here = v.withHead(here, h)
		case h.stage() == stemNext:
			return nil
		default:
			t &^= terms(pendingNote)
		}
	}
	sh := sl.shelf
	possible := t.types() & sh.possible(here)
	if possible == 0 {
		return nil
	}
	if v.joined&sh.bit == 0 {
		t &^= terms(sh.types &^ possible)
	}
	d, first := demand{b, t}, &col.cells[sh.id%32]
	for c := *first; c != nil; c = c.next {
		if c.covers(d) && c.shelf == sh {
			return c
		}
	}
	return v.fill(d, sh, here, first)
}

// fill makes a cell at the head of a list, and begins each tree that could meet its
// demand, as parser.choose does.
func (v *survey) fill(d demand, sh *shelf, here *vista, first **cell) *cell {
	if v.cells.empty() {
		if v.givesUp() {
			return nil
		}
		v.cells.refill()
	}
	c := v.cells.take()
	c.demand, c.allowed, c.goals, c.at, c.state = d, kept, 0, here.at, busy
	if d.leave() != 0 {
		c.allowed = ^reach(0)
	}
	c.next, c.outlines, c.watchers, c.shelf, *first = *first, nil, nil, sh, c

	var s choice
	s.cell, s.box, s.notes = c, d.box, d.notes().endingAt(int32(here.at))
	s.footing, s.at, s.reach, s.leave = unbroken, int32(here.at), reachOf(int32(here.at)), d.leave()
	for i := range sh.starters {
		sp := &sh.starters[i]
		if w := sp.seenFrom(here); w != 0 {
			v.startSilently(&s, sp.page, w&sp.typed(c.types()))
		}
	}
	if here.spoken&sh.ownBit != 0 {
		v.startInWords(&s)
	}
	if c.state&dirty != 0 {
		v.flush(c)
	}
	c.state &^= busy
	return c
}

// conjunct is callee for a phrase like those of c, which starts from the same boxes.
func (v *survey) conjunct(c *cell, sl *slot, at int32, leave situation) *cell {
	if stage := c.pending().stage(); stage != 0 && stage != movedWord {
		return nil
	}
	like := slot{terms: [2]terms{c.terms &^ leaveTerm}, free: terms(v.allTypes), shelf: &v.shelves[v.shelf(sl.pos.Category, c.shelf.shape)]}
	if like.shelf.category != c.shelf.category { // whose types mean nothing there
		like.terms[0] |= terms(v.allTypes)
	}
	return v.callee(&sketch{slot: &like, cell: c}, at, c.box, leave)
}
