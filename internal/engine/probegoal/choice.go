package probegoal

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A choice is a sketch that is begun anew for each of several trees. Most go
// nowhere, and so it is stored only when an arc leaves it.
type choice struct {
	sketch
	from  reach // before the tree's own flaw
	wrong bool  // what has been read breaks a rule

	// Trees in a row often make the same call.
	called    call
	calledFor reach
	callee    int32
}

// choose begins each tree that could meet a cell's demand, as parser.choose does.
func (v *survey) choose(id int32, sh *shelf, possible, later bitset) {
	c := &v.cells[id]
	at, types, held := int32(c.at), c.types, pending(c.pending)
	var s choice
	s.cell, s.allowed, s.from = id, c.allowed, reachOf(at)
	for _, sp := range sh.starters {
		for w := possible[sp.word] & later[sp.word] & sp.mask; w != 0; w &= w - 1 {
			if e := &v.entries[sp.word*64+bits.TrailingZeros64(w)]; e.types&types != 0 {
				s.draft = draft{box: c.box, pending: c.pending, subjectFrom: c.subjectFrom}
				v.silent(&s, e, e.traits)
			}
		}
	}
	if held != 0 {
		if r := &v.in.readings[held.reading()]; held.stage() == movedWord {
			v.spoken(&s, c, held.reading(), r.first)
		} else {
			v.spoken(&s, c, held.reading(), r.stems)
		}
		return
	}
	for i := v.in.first[at]; i < v.in.first[at+1]; i++ {
		r := &v.in.readings[i]
		if r.first.categories&sh.bit != 0 {
			v.spoken(&s, c, i, r.first)
		}
		if s.allowed != kept && r.Inflects && (r.stems.categories|v.affixes.categories)&sh.bit != 0 && v.in.firstOfItsEntry(i) {
			s.misinflected = true
			v.spoken(&s, c, i, v.affixes)
			v.spoken(&s, c, i, r.stems)
			s.misinflected = false
		}
	}
}

// spoken begins the trees of reading i's stems or affixes. If s is misinflected,
// they are those of the forms that the word lacks.
func (v *survey) spoken(s *choice, c *cell, i int32, k *rack) {
	for j := range k.runs {
		run := &k.runs[j]
		if run.shelf != c.shelf || run.types&c.types == 0 || run.violates && c.allowed == kept {
			continue
		}
		s.draft = draft{box: c.box, subjectFrom: c.subjectFrom}
		s.reading, s.from, s.wrong, s.calledFor = uint16(i), reachOf(int32(c.at)), s.misinflected, 0
		r := &v.in.readings[i]
		switch moved := pending(c.pending).stage() >= movedWord; {
		case k != r.stems && moved:
			s.pending = uint16(pend(i, movedStem))
		case k != r.stems:
			s.pending = uint16(pend(i, stemNext))
		case !moved:
			s.read(r)
		}
		if k == r.stems && run.byWord {
			s.word = uint16(i)
		}
		for n := range run.entries {
			e := &run.entries[n]
			if !s.misinflected || (!e.violates || v.rule(e.head.Violates) == morphForm) && !v.in.hasForm(i, e.head.Affix) {
				s.traits = e.traits
				v.start(s, e)
			}
		}
	}
}

func (s *choice) read(r *reading) {
	s.from <<= r.Tokens & 31
	s.wrong = s.wrong || r.Wrong || r.misplaced
}

// silent begins a tree that has no word of its own, as parser.silent does.
func (v *survey) silent(s *choice, e *entry, t traits) {
	if s.traits = t; e.attracts == nil {
		v.start(s, e)
		return
	}
	at := s.from.places().first()
	for i := v.in.first[at]; i < v.in.first[at+1] && s.pending == 0; i++ {
		r := &v.in.readings[i]
		for _, a := range r.attractors {
			if &v.entries[a.entry] != e {
				continue
			}
			m := *s
			m.reading, m.pending, m.calledFor = uint16(i), uint16(pend(i, movedWord)), 0
			m.read(r)
			var clash, ok bool
			if m.traits, clash, ok = v.fit(t, e.attracts, a.traits); ok {
				m.wrong = m.wrong || clash
				v.start(&m, e)
			}
		}
	}
}

// start follows a tree that has just been chosen.
func (v *survey) start(s *choice, e *entry) {
	r := s.from
	if s.flawed = s.wrong || e.violates; s.flawed {
		if r = r.breaking() & s.allowed; r == 0 {
			return
		}
	}
	sl, at := e.first, r.places().first()
	s.id, s.entry, s.slot, s.reach = 0, e, sl, r
	if sl == nil {
		v.close(&s.sketch, &s.draft, &arc{at: uint8(at), reach: reachOf(at), way: complete}, r)
		return
	}
	mayBreak := s.allowed != kept && r&kept != 0
	if sl.ways[situationOf(s.box, mayBreak)&7] != 1<<carried || sl.fussy {
		v.extend(&s.sketch)
		return
	}
	if s.called != sl.call || s.calledFor != r {
		s.called, s.calledFor, s.callee = sl.call, r, v.cellOf(&s.sketch, at, mayBreak)
	}
	if s.callee == 0 {
		return
	}
	if c := &v.cells[s.callee]; c.outlines != 0 || c.busy || c.open {
		a := arc{at: uint8(at), way: sl.wayWith(s.box)}
		v.extendAll(v.take(&s.sketch, &a, s.callee, 0))
	}
}

// wrap begins the trees that could wrap an outline, as parser.wrap does.
func (v *survey) wrap(id int32, sh *shelf, host int32, fresh reach) {
	c, o := &v.cells[id], &v.outlines[host]
	ends := fresh.places()
	if o.box == 0 {
		ends &^= 1 << (len(v.in.tokens) & 31)
	}
	if ends == 0 || o.expletive {
		return
	}
	// Unless a head can make another type of it, it must keep one that is wanted.
	t, k := o.traits, o.box.stock()
	if v.joined&sh.bit == 0 {
		t.a &^= uint64(v.lex.Type.All() &^ c.types)
	}
	var s choice
	s.cell, s.allowed, s.host, s.box, s.word = id, c.allowed, host, o.box, o.word
	for ; ends != 0; ends &= ends - 1 {
		at := ends.first()
		here := fresh & inBothHalves(1<<at)
		var m mode
		if c.allowed != kept && here&kept != 0 || o.box.anyEscaped() {
			m = lenient
		}
		s.hostEnd = uint8(at)
		possible, later := v.vistas[m&1][at&maxSurveyed].ahead.entries[k&3], v.anchorsFrom(at, o.box, 0, m)
		for _, sp := range sh.wrappers {
			for w := possible[sp.word] & later[sp.word] & sp.mask; w != 0; w &= w - 1 {
				if e := &v.entries[sp.word*64+bits.TrailingZeros64(w)]; e.types&c.types != 0 && v.wrapped(&s, e, t, here) {
					v.silent(&s, e, s.traits)
				}
			}
		}
		if v.wrapsAt[at&maxSurveyed]&sh.bit == 0 {
			continue
		}
		for i := v.in.first[at]; i < v.in.first[at+1]; i++ {
			r := &v.in.readings[i]
			for j := range r.stems.wrappers {
				e := &r.stems.wrappers[j]
				if h := e.head; h.Category == sh.category && h.Wraps.Bar == (sh.shape != 0) && e.types&c.types != 0 && v.wrapped(&s, e, t, here) {
					s.reading = uint16(i)
					s.read(r)
					v.start(&s, e)
				}
			}
		}
	}
}

// wrapped makes s the tree of e, with the host in its first position.
func (v *survey) wrapped(s *choice, e *entry, host traits, here reach) (ok bool) {
	sl := e.wraps
	if !v.consistent(host.and(sl.wanted)) && sl.pos.Rule == 0 || sl.picky && sl.pos.CommaAfter && here&v.commas == 0 {
		return false
	}
	s.from, s.reading = here, 0
	s.traits, s.wrong, ok = v.fit(e.traits, sl, host)
	return ok
}

// wayWith says how a phrase is read into sl when nothing stands in its way.
func (sl *slot) wayWith(b stack) way {
	if b != 0 && sl.within(b) == 0 {
		return setAside
	}
	return carried
}

// within is what b passes to the phrase in sl.
func (sl *slot) within(b stack) stack {
	if sl.flags&(hidesChain>>(b&stack(whTag))) != 0 {
		return 0
	}
	return b
}

// cellOf returns the cell of the phrases that s can read at a token.
func (v *survey) cellOf(s *sketch, at int32, mayBreak bool) int32 {
	return v.cellWith(s, at, s.slot.within(s.box), mayBreak)
}

// cellWith is cellOf for phrases that are given the box b.
func (v *survey) cellWith(s *sketch, at int32, b stack, mayBreak bool) int32 {
	sl := s.slot
	d := demand{box: b, types: sl.types, pending: s.pending}
	if sl.flags&foot != 0 {
		d.types, d.subjectFrom = d.types&v.cells[s.cell].types, s.subjectFrom
	} else if sl.subjectFrom == lexicon.FromBox || sl.within(s.box).wh() {
		d.subjectFrom = sl.subjectFrom
	}
	if sl.flags&aside != 0 {
		if pending(s.pending).stage() == stemNext {
			return 0
		}
		d.pending = 0
	}
	return v.cellFor(at, sl.shelf, d, mayBreak)
}
