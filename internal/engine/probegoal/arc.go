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
	flawed  move = broken      // it breaks a rule
	emptied move = flawed << 1 // an expletive has left its box
)

func moveAt(at int32, how way) move { return move(at) | move(how)<<8 }

func (m move) at() int32 { return int32(m & maxSurveyed) }

func (m move) way() way { return way(m >> 8) }

func (m move) flawedIf(b bool) move {
	if b {
		m |= flawed
	}
	return m
}

// reached is the reach of s, once a move has given it a filler with the reach r.
func (s *sketch) reached(mv move, r reach) reach {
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
