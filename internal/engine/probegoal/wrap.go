package probegoal

import "math/bits"

// A seam is one end of an outline, at which it may be wrapped.
type seam struct {
	host    *outline
	at      int32
	footing footing
}

// wrap begins the trees that could wrap an outline, as parser.wrap does.
func (v *survey) wrap(o *outline, fresh reach) {
	for c, ends := o.cell, fresh.places(); ends != 0; ends &= ends - 1 {
		at, sh := o.notes.place(ends.first()), c.shelf
		if o.box == 0 && at == v.end { // only a chain would be left to read
			return
		}
		col := &v.columns[at]
		here := col.vista(situation(o.box) | c.leaveAt(fresh, at))
		if held := c.pending(); held.stage() == movedWord { // a second conjunct begins with it too
			here = v.withHead(here, held)
		}
		for i := range sh.wrappers {
			sp := &sh.wrappers[i]
			if w := sp.seenFrom(here); w != 0 {
				v.wrapSilently(seam{o, at, fresh.footingAt(at)}, sp.page, w&sp.typed(c.types()))
			}
		}
		if col.wraps&sh.bit != 0 {
			v.wrapInWords(seam{o, at, fresh.footingAt(at)}, col.readings)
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

func (s *choice) around(from seam) {
	o := from.host
	s.cell, s.host, s.hostEnd, s.box, s.notes = o.cell, o, uint16(from.at), o.box, o.notes
}

// wrapSilently tries some wordless trees of a page.
func (v *survey) wrapSilently(from seam, p *page, some uint64) {
	host := v.host(from.host)
	for w := some; w != 0; w &= w - 1 {
		if v.refuses(p.entries[bits.TrailingZeros64(w)&63], host) {
			some &^= w & -w
		}
	}
	if v.delays(p, some) {
		some = v.putOff(delay{from.host.cell, from, p, some})
	}
	if some == 0 {
		return
	}
	var s choice
	for s.around(from); some != 0; some &= some - 1 {
		switch e := p.entries[bits.TrailingZeros64(some)&63]; {
		case !v.wrapped(&s, e, host, from.footing):
		case e.special:
			v.special(&s, e)
		default:
			v.start(&s, e)
		}
	}
}

func (v *survey) wrapInWords(from seam, readings []reading) {
	var s choice
	s.around(from)
	c, host := s.cell, v.host(s.host)
	for i := range readings {
		r := &readings[i]
		for j := range r.stems.wrappers {
			run := &r.stems.wrappers[j]
			if run.shelf.category != c.shelf.category || run.bar != (c.shelf.shape != 0) || run.types&c.types() == 0 {
				continue
			}
			for _, e := range run.entries {
				if v.refuses(e, host) || !v.wrapped(&s, e, host, from.footing) {
					continue
				}
				if s.reading, s.flawed = uint16(r.id), s.flawed || e.violates || e.needs&v.closed != 0; s.past(r) {
					v.start(&s, e)
				}
				s.reach = 0
			}
		}
	}
}

// wrapped makes s the tree of e, with the host in its first position.
func (v *survey) wrapped(s *choice, e *entry, host traits, f footing) bool {
	if e.wraps.picky && e.wraps.pos.CommaAfter && !v.in.comma(int32(s.hostEnd)) {
		return false
	}
	t, clash, ok := v.fit(e.traits, e.wraps, host)
	s.traits = t
	return ok && (s.reach != 0 && clash == s.flawed || s.from(int32(s.hostEnd), f, clash))
}
