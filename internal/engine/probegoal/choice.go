package probegoal

import "math/bits"

// A choice is a sketch that is begun anew for each of several trees. Most go
// nowhere, and so it is stored only when an arc leaves it.
type choice struct {
	sketch
	sound     reach // before any flaw
	at        int32
	situation situation

	// Trees in a row often make the same call.
	called call
	callee *cell
}

// from says where the trees begin, and reports whether they may.
func (s *choice) from(r reach, breaks bool) bool {
	if s.sound, s.flawed, s.called.types = r, breaks, 0; breaks {
		r = r.breaking() & s.cell.allowed
	}
	s.reach, s.at = r, r.places().first()
	s.situation = situationOf(s.box, r&(s.cell.allowed>>broken) != 0)
	return r != 0
}

// past moves s over a word.
func (s *choice) past(r *reading) bool {
	return s.from(s.sound<<(r.Tokens&31), s.flawed || r.Wrong || r.misplaced)
}

// choose begins each tree that could meet a cell's demand, as parser.choose does.
func (v *survey) choose(c *cell, possible, later bitset) {
	var s choice
	sh, at, held := c.shelf, int32(c.at), c.pending()
	s.cell, s.box, s.pending, s.subjectFrom = c, c.box, uint16(held), c.subjectFrom()
	for i := range sh.starters {
		sp := &sh.starters[i]
		w := possible[sp.word] & later[sp.word] & sp.mask
		if w == 0 {
			continue
		}
		s.from(reachOf(at), false)
		for w &= sp.typed(c.types()); w != 0; w &= w - 1 {
			e := sp.entries[bits.TrailingZeros64(w)&63]
			if s.traits = e.traits; e.special {
				v.special(&s, e)
			} else {
				v.start(&s, e)
			}
		}
	}
	if held != 0 {
		if r := &v.in.readings[held.reading()]; held.stage() == movedWord {
			v.spoken(&s, r, r.first)
		} else if r.stems.shelves&sh.ownBit != 0 {
			v.spoken(&s, r, r.stems)
		}
		return
	}
	readings := v.vistas[0][at&maxSurveyed].readings
	for i := range readings {
		r := &readings[i]
		if r.first.shelves&sh.ownBit != 0 {
			v.spoken(&s, r, r.first)
		}
		if c.allowed != kept && r.Inflects && (r.stems.shelves|v.affixes.shelves)&sh.ownBit != 0 && v.in.firstOfItsEntry(r.id) {
			s.misinflected = true
			v.spoken(&s, r, v.affixes)
			v.spoken(&s, r, r.stems)
			s.misinflected = false
		}
	}
}

// spoken begins the trees of a reading's stems or affixes. If s is misinflected,
// they are those of the forms that the word lacks.
func (v *survey) spoken(s *choice, r *reading, k *rack) {
	c := s.cell
	for j := range k.runs {
		run := &k.runs[j]
		if run.shelf != c.shelf || run.types&c.types() == 0 {
			continue
		}
		from, breaks := reachOf(int32(c.at)), s.misinflected || run.violates
		s.reading, s.pending, s.word = uint16(r.id), 0, 0
		switch moved := c.pending().stage() >= movedWord; {
		case k != r.stems && moved:
			s.pending = uint16(pend(r.id, movedStem))
		case k != r.stems:
			s.pending = uint16(pend(r.id, stemNext))
		case !moved:
			from, breaks = from<<(r.Tokens&31), breaks || r.Wrong || r.misplaced
		}
		if run.byWord {
			s.word = uint16(r.id)
		}
		if !s.from(from, breaks) {
			continue
		}
		for _, e := range run.entries {
			if !s.misinflected || (!e.violates || v.rule(e.head.Violates) == morphForm) && !v.in.hasForm(r.id, e.head.Affix) {
				s.traits = e.traits
				v.start(s, e)
			}
		}
	}
}

// special begins a wordless tree that breaks a rule, or that attracts a head as in
// parser.silent.
func (v *survey) special(s *choice, e *entry) {
	if e.attracts == nil {
		if m := *s; m.from(s.sound, true) {
			v.start(&m, e)
		}
		return
	}
	if s.pending != 0 {
		return
	}
	readings := v.vistas[0][s.at&maxSurveyed].readings
	for i := range readings {
		r := &readings[i]
		if r.first.attracted == nil || !r.first.attracted[e.attractor].possible {
			continue
		}
		t, clash, ok := v.fit(s.traits, e.attracts, r.first.attracted[e.attractor].traits)
		if !ok || clash && s.cell.allowed == kept {
			continue
		}
		m := *s
		m.traits, m.flawed, m.reading, m.pending = t, m.flawed || clash || e.violates, uint16(r.id), uint16(pend(r.id, movedWord))
		if m.past(r) {
			v.start(&m, e)
		}
	}
}

// start follows a tree that has just been chosen.
func (v *survey) start(s *choice, e *entry) {
	sl := e.first
	s.stored, s.entry, s.slot = nil, e, sl
	if sl == nil {
		v.close(&s.sketch, &s.draft, moveAt(s.at, complete), nil, reachOf(s.at), s.reach)
		return
	}
	if sl.plain>>(s.situation&7)&1 == 0 {
		v.extend(&s.sketch)
		return
	}
	inner := sl.within(s.box)
	if s.called != sl.call {
		s.called, s.callee = sl.call, v.callee(&s.sketch, s.at, inner, s.situation >= withLeave)
	}
	if c := s.callee; c != nil && (c.outlines != nil || c.state != 0) {
		v.extendAll(v.take(&s.sketch, moveInto(s.at, s.box, inner), c, nil))
	}
}
