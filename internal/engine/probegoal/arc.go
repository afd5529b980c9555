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
	flawed  move = 1 << (16 + iota) // it breaks a rule
	emptied                         // an expletive has left its box
)

func moveAt(at int32, how way) move { return move(at) | move(how)<<8 }

// moveInto reads a phrase that is given inner of the box b.
func moveInto(at int32, b, inner stack) move {
	return move(at) | move((b^inner).full())*(move(setAside)<<8)
}

func (m move) at() int32 { return int32(m & maxSurveyed) }

func (m move) way() way { return way(m >> 8) }

func (m move) flawedIf(b bool) move {
	if b {
		m |= flawed
	}
	return m
}

func (v *survey) store(s *sketch) *sketch {
	t := v.sketches.new()
	*t = *s
	s.stored, t.stored = t, t
	return t
}

// link returns a new arc from s, ahead of a list.
func (v *survey) link(s *sketch, mv move, filler *outline, r reach, list *arc) *arc {
	prev := s.stored
	if prev == nil {
		prev = v.store(s)
	}
	a := v.arcs.new()
	a.reach, a.move, a.prev, a.filler, a.next = r, mv, prev, filler, list
	return a
}
