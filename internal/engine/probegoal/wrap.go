package probegoal

import "math/bits"

// wrappable returns the places at which a phrase of c that leaves b may be wrapped.
func (v *survey) wrappable(c *cell, b stack) places {
	bay, kind := &v.bays[c.shelf.id], b.full()
	if c.allowed != kept || b.anyEscaped() {
		kind += 2
	}
	if bay.known>>(kind&3)&1 == 0 {
		bay.known |= 1 << (kind & 3)
		bay.wrappable[kind&3] = v.findWrappable(c.shelf, mode(kind/2), kind%2)
	}
	return bay.wrappable[kind&3]
}

func (v *survey) findWrappable(sh *shelf, m mode, full int) (all places) {
	for at := range len(v.in.tokens) + full { // at the end, only a chain is left to read
		here := &v.vistas[m&1][at&maxSurveyed]
		possible, later := here.ahead.entries[full*int(manyChains)&3], *here.later[full&1]
		found := uint64(v.wrapsAt[at&maxSurveyed] & sh.bit)
		for _, sp := range sh.anyWrappers {
			found |= possible[sp.word] & later[sp.word] & sp.mask
		}
		if found != 0 {
			all |= 1 << (at & maxSurveyed)
		}
	}
	return all
}

// wrap begins the trees that could wrap an outline at some of its ends, as
// parser.wrap does.
func (v *survey) wrap(o *outline, fresh reach, ends places) {
	c := o.cell
	sh, host := c.shelf, o.traits
	if v.joined&sh.bit == 0 { // no head can make another type of it, so it must keep one that is wanted
		host.a &^= uint64(v.allTypes &^ c.types())
	}
	var s choice
	s.cell, s.host, s.box, s.word = c, o, o.box, o.word
	for ; ends != 0; ends &= ends - 1 {
		at := ends.first()
		from := fresh & inBothHalves(1<<at)
		var m mode
		if from&(c.allowed>>broken) != 0 || o.box.anyEscaped() {
			m = lenient
		}
		s.hostEnd, s.reading, s.reach = uint8(at), 0, 0
		here := &v.vistas[m&1][at&maxSurveyed]
		possible, later := here.ahead.entries[o.box.stock()&3], *here.later[o.box.full()&1]
		for i := range sh.wrappers {
			sp := &sh.wrappers[i]
			if sp.types&c.types() == 0 {
				continue
			}
			for w := possible[sp.word] & later[sp.word] & sp.mask; w != 0; w &= w - 1 {
				e := sp.entries[bits.TrailingZeros64(w)&63]
				if !v.consistent(host.and(e.wraps.wanted)) && e.wraps.pos.Rule == 0 || !v.wrapped(&s, e, host, from) {
					continue
				}
				if e.special {
					v.special(&s, e)
				} else {
					v.start(&s, e)
				}
			}
		}
		if v.wrapsAt[at&maxSurveyed]&sh.bit != 0 {
			v.wrapInWords(&s, here.readings, host, from)
		}
	}
}

func (v *survey) wrapInWords(s *choice, readings []reading, host traits, from reach) {
	c := s.cell
	for i := range readings {
		r := &readings[i]
		for j := range r.stems.wrappers {
			run := &r.stems.wrappers[j]
			if run.shelf.category != c.shelf.category || run.bar != (c.shelf.shape != 0) || run.types&c.types() == 0 {
				continue
			}
			for n := range run.entries {
				e := &run.entries[n]
				if !v.consistent(host.and(e.wraps.wanted)) && e.wraps.pos.Rule == 0 || !v.wrapped(s, e, host, from) {
					continue
				}
				if s.reading, s.flawed = uint16(r.id), s.flawed || e.violates; s.past(r) {
					v.start(s, e)
				}
				s.reach = 0
			}
		}
	}
}

// wrapped makes s the tree of e, with the host in its first position.
func (v *survey) wrapped(s *choice, e *entry, host traits, from reach) bool {
	if e.wraps.picky && e.wraps.pos.CommaAfter && from&v.commas == 0 {
		return false
	}
	t, clash, ok := v.fit(e.traits, e.wraps, host)
	s.traits = t
	return ok && (s.reach != 0 && clash == s.flawed || s.from(from, clash))
}
