package probegoal

// An arc is a step from a sketch to the next, or to an outline.
type arc struct {
	reach  reach // of the filler
	prev   *sketch
	filler *outline // if it is from the input
	next   *arc
	move   move
}

// A move is how a position is filled: where the filler begins, the way, and flags.
type move uint32

const (
	flawed  move = broken      // it breaks a rule; as a shift, this is reach.breaking
	emptied move = flawed << 1 // an expletive has left its box
)

func moveAt(at int32, how way) move { return move(at)<<16 | move(how)<<8 }

func (m move) at() int32 { return int32(m >> 16) }

func (m move) way() way { return way(m >> 8) }

func (m move) flawedIf(b bool) move {
	if b {
		m |= flawed
	}
	return m
}

// reached is the reach of s, once a move has given it a filler with the reach r.
func (s *sketch) reached(mv move, r reach) reach {
	if s.cell.allowed == kept {
		return r << (mv & flawed) & kept
	}
	return s.reach.then(mv.at(), r) << (mv & flawed) & s.cell.allowed
}

// store puts in the pool, which has room, as much of s as is needed to retrace it.
func (v *survey) store(s *sketch) {
	t := v.sketches.take()
	t.reach, t.entry, t.arcs, t.origin, t.visits, s.stored = s.reach, s.entry, nil, s.origin, 0, t
}

// keep returns s as it is in the pool.
func (v *survey) keep(s *sketch) *sketch {
	if s.stored == nil {
		v.sketches.ready()
		v.store(s)
	}
	return s.stored
}

// advance notes that an arc leads from s to n, which joins those that are made,
// unless it is there already or is finished.
func (v *survey) advance(s *sketch, n *draft, mv move, filler *outline, r reach, made *sketch) *sketch {
	if s.slot.next == nil {
		v.close(s, *n, mv, filler, r)
		return made
	}
	reached := s.reached(mv, r)
	if reached == 0 || v.arcs.empty() && v.givesUp() {
		return made
	}
	t := made
	for t != nil && t.draft != *n {
		t = t.next
	}
	if t == nil {
		t = v.sketches.new()
		t.draft, t.reach, t.visits = *n, 0, 0
		t.cell, t.entry, t.slot, t.stored, t.arcs, t.next, made = s.cell, s.entry, s.slot.next, t, nil, made, t
	}
	a := v.arcs.new()
	a.reach, a.move, a.prev, a.filler, a.next = r, mv, v.keep(s), filler, t.arcs
	t.arcs, t.reach = a, t.reach|reached
	return made
}

// close makes an outline of s, whose last position is filled as n says. Its rare
// paths start it afresh, which keeps the usual one free of calls.
func (v *survey) close(s *sketch, n draft, mv move, filler *outline, r reach) {
	if n.notes&pendingNote != 0 {
		return
	}
	if n.box != 0 && n.notes&heldNote != 0 {
		if rest, stranded := n.box.without(tag(n.notes >> heldShift)); stranded {
			n.box, mv = rest, mv|flawed
		}
		n.notes &^= heldNote
		v.close(s, n, mv, filler, r)
		return
	}
	reached := s.reached(mv, r)
	if reached == 0 {
		return
	}
	if v.outlines.empty() || v.arcs.empty() || v.sketches.empty() {
		if v.givesUp() {
			return
		}
		v.outlines.ready()
		v.arcs.ready()
		v.sketches.ready()
		v.close(s, n, mv, filler, r)
		return
	}
	if s.stored == nil {
		v.store(s)
	}
	a := v.arcs.take()
	a.reach, a.move, a.prev, a.filler = r, mv, s.stored, filler
	c, e := s.cell, s.entry
	t, word := n.traits.minus(e.takes).or(e.gives), n.notes&(wordNote|stretchNote)|e.expletive
	for o := c.outlines; o != nil; o = o.next {
		if o.traits == t && o.box == n.box && o.notes == word {
			if reached &^= o.reach; reached != 0 {
				o.reach, o.fresh, c.state = o.reach|reached, o.fresh|reached, c.state|dirty
			}
			a.next, o.arcs = o.arcs, a
			return
		}
	}
	o := v.outlines.take()
	o.traits, o.box, o.notes, o.reach, o.fresh, o.visits, c.state = t, n.box, word, reached, reached, 0, c.state|dirty
	a.next, o.next, o.arcs, o.cell, c.outlines = nil, c.outlines, a, c, o
}
