package probegoal

import "math/bits"

// A choice is a sketch that is begun anew for each of several trees. Most go
// nowhere, and so it is stored only when an arc leaves it.
type choice struct {
	sketch
	footing footing // before any flaw
	at      int32
	leave   situation
}

// from says where the trees begin, and reports whether they may.
func (s *choice) from(at int32, f footing, breaks bool) bool {
	r := reach(f) << bitOf(at)
	if s.footing, s.flawed = f, breaks; breaks {
		r = r.breaking() & s.cell.allowed
	}
	s.reach, s.at, s.notes, s.leave = r, at, s.notes.endingAt(at), s.cell.leaveAt(r, at)
	return r != 0
}

// past moves s over a word.
func (s *choice) past(r *reading) bool {
	return s.from(s.at+int32(r.Tokens), s.footing, s.flawed || r.Wrong || r.misplaced)
}

// startSilently begins some wordless trees of a page.
func (v *survey) startSilently(s *choice, p *page, some uint64) {
	if v.delays(p, some) {
		some = v.putOff(delay{cell: s.cell, page: p, some: some})
	}
	for ; some != 0; some &= some - 1 {
		e := p.entries[bits.TrailingZeros64(some)&63]
		if s.traits = e.traits; e.special {
			v.special(s, e)
		} else {
			v.start(s, e)
		}
	}
}

// startInWords begins the trees of the pending head, or else of the next word.
func (v *survey) startInWords(s *choice) {
	c := s.cell
	own := c.shelf.ownBit
	if held := c.pending(); held != 0 {
		if r := &v.in.readings[held.reading()]; held.stage() == movedWord {
			v.spoken(s, r, r.first)
		} else {
			v.spoken(s, r, r.stems)
		}
		return
	}
	readings := v.columns[c.at].readings
	for i := range readings {
		r := &readings[i]
		if r.first.shelves&own != 0 {
			v.spoken(s, r, r.first)
		}
		if c.allowed != kept && r.Inflects && (r.stems.shelves|v.affixes.shelves)&own != 0 && v.in.firstOfItsEntry(r.id) {
			s.misinflected = true
			v.spoken(s, r, v.affixes)
			v.spoken(s, r, r.stems)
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
		if run.violates && c.allowed == kept {
			return
		}
		if run.shelf != c.shelf || run.types&c.types() == 0 {
			continue
		}
		at, breaks := int32(c.at), s.misinflected || run.violates || run.needs&v.closed != 0
		s.reading, s.notes = uint16(r.id), s.notes&subjectNote
		switch moved := c.pending().stage() >= movedWord; {
		case k != r.stems && moved:
			s.notes |= noteOf(pend(r.id, movedStem))
		case k != r.stems:
			s.notes |= noteOf(pend(r.id, stemNext))
		case !moved:
			at, breaks = at+int32(r.Tokens), breaks || r.Wrong || r.misplaced
		}
		if run.byWord {
			s.notes |= notes(r.id)
		}
		if !s.from(at, unbroken, breaks) {
			continue
		}
		for _, e := range run.entries {
			if e.names&v.names == 0 {
				continue
			}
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
		if m := *s; m.from(s.at, s.footing, true) {
			v.start(&m, e)
		}
		return
	}
	if s.notes.pending() != 0 {
		return
	}
	readings := v.columns[s.at].readings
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
		m.traits, m.flawed, m.reading, m.notes = t, m.flawed || clash || e.violates, uint16(r.id), m.notes|noteOf(pend(r.id, movedWord))
		if m.past(r) {
			v.start(&m, e)
		}
	}
}

// start follows a tree that has just been chosen.
func (v *survey) start(s *choice, e *entry) {
	sl := e.first
	s.stored, s.entry, s.slot = nil, e, sl
	switch {
	case sl == nil:
		v.close(&s.sketch, s.draft, moveAt(s.at, complete), nil, reachOf(s.at))
	case !sl.plain.has(situation(s.box) | s.leave):
		v.extend(&s.sketch)
	default:
		inner, mv := sl.within(s.box, s.at)
		if c := v.callee(&s.sketch, s.at, inner, s.leave); c.mayYield() {
			v.extendAll(v.take(&s.sketch, mv, c, nil))
		}
	}
}
