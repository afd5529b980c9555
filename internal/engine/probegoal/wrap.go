package probegoal

import "math/bits"

// wrap begins the trees that could wrap an outline, as parser.wrap does.
func (v *survey) wrap(o *outline, fresh reach) {
	ends := fresh.places()
	if o.box == 0 { // at the end, only a chain is left to read
		ends &= v.beforeEnd
	}
	for c := o.cell; ends != 0; ends &= ends - 1 {
		at, sh := ends.first(), c.shelf
		here := v.vistaOf(at, situation(o.box)|c.leaveAt(fresh, at))
		if held := c.pending(); held.stage() == movedWord { // a second conjunct begins with it too
			here = v.withHead(here, held)
		}
		for i := range sh.wrappers {
			sp := &sh.wrappers[i]
			if w := sp.seenFrom(here); w != 0 {
				v.wrapSilently(o, fresh&inBothHalves(1<<(at&maxSurveyed)), sp.page, w&sp.typed(c.types()))
			}
		}
		if v.wraps[at&maxSurveyed]&sh.bit != 0 {
			v.wrapInWords(o, fresh&inBothHalves(1<<(at&maxSurveyed)), v.readings[at&maxSurveyed])
		}
	}
}

// host returns an outline's traits, as a wrapper should see them. If no head can
// make another type of it, it must keep one that is wanted.
func (v *survey) host(o *outline) traits {
	t := o.traits
	if v.joined&o.cell.shelf.bit == 0 {
		t.a &^= uint64(v.allTypes &^ o.cell.types())
	}
	return t
}

// refuses reports whether a wrapper cannot attach to a host, which is no violation.
func (v *survey) refuses(e *entry, host traits) bool {
	return !v.consistent(host.and(e.hosts))
}

func (s *choice) around(o *outline, from reach) {
	s.cell, s.host, s.hostEnd, s.box, s.notes = o.cell, o, uint8(from.places().first()), o.box, o.notes
}

// wrapSilently tries some wordless trees of a page.
func (v *survey) wrapSilently(o *outline, from reach, p *page, some uint64) {
	host := v.host(o)
	for w := some; w != 0; w &= w - 1 {
		if v.refuses(p.entries[bits.TrailingZeros64(w)&63], host) {
			some &^= w & -w
		}
	}
	if v.delays(p, some) {
		some = v.putOff(delay{o.cell, o, from, p, some})
	}
	if some == 0 {
		return
	}
	var s choice
	for s.around(o, from); some != 0; some &= some - 1 {
		switch e := p.entries[bits.TrailingZeros64(some)&63]; {
		case !v.wrapped(&s, e, host, from):
		case e.special:
			v.special(&s, e)
		default:
			v.start(&s, e)
		}
	}
}

func (v *survey) wrapInWords(o *outline, from reach, readings []reading) {
	var s choice
	s.around(o, from)
	c, host := o.cell, v.host(o)
	for i := range readings {
		r := &readings[i]
		for j := range r.stems.wrappers {
			run := &r.stems.wrappers[j]
			if run.shelf.category != c.shelf.category || run.bar != (c.shelf.shape != 0) || run.types&c.types() == 0 {
				continue
			}
			for _, e := range run.entries {
				if v.refuses(e, host) || !v.wrapped(&s, e, host, from) {
					continue
				}
				if s.reading, s.flawed = uint16(r.id), s.flawed || e.violates; s.past(r) {
					v.start(&s, e)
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
