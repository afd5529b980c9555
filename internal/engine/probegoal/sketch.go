package probegoal

// A sketch is an item as the survey sees it, with all the places that it can
// have come to. Its steps mirror the parser's in fill.go and movebox.go.
//
// The sketches that one step makes are a list, which the methods below take as
// made, and return with what they have added.
type sketch struct {
	draft
	reach  reach
	cell   *cell
	entry  *entry
	slot   *slot   // that is open
	stored *sketch // itself, once it is in the pool
	arcs   *arc    // that lead to it; nil if it has just been chosen
	next   *sketch // among those made together

	origin
	visits int32
}

// An origin says how a tree was chosen.
type origin struct {
	host         *outline // that it wraps
	reading      uint16
	hostEnd      uint16
	flawed       bool
	misinflected bool
}

func (v *survey) extendAll(made *sketch) {
	for ; made != nil; made = made.next {
		v.extend(made)
	}
}

// extend fills the open position of a sketch in every way it can, as parser.open does.
func (v *survey) extend(s *sketch) {
	sl, ends := s.slot, s.reach.places()
	if sl.fussy {
		switch pos := sl.pos; {
		case pos.Unmarked&v.in.mark != 0 || pos.OnlyWithOne && sl.argument && !v.expletive:
			return
		case pos.CommaBefore:
			ends &= v.commas[s.notes.stretch()]
		case pos.NoComma:
			ends &^= v.commas[s.notes.stretch()]
		}
	}
	var made *sketch
	for ; ends != 0; ends &= ends - 1 {
		at := s.notes.place(ends.first())
		leave := s.cell.leaveAt(s.reach, at)
		ways := sl.ways[(situation(s.box) | leave).stance()]
		if ways.has(carried) {
			inner, mv := sl.within(s.box, at)
			if c := v.callee(s, at, inner, leave); c.mayYield() {
				made = v.take(s, mv, c, made)
			}
		}
		if ways.has(byTrace) {
			made = v.takeBox(s, at, leave, made)
		}
		if ways&^(1<<carried|1<<byTrace) != 0 {
			made = v.otherwise(s, at, ways, leave, made)
		}
	}
	v.extendAll(made)
}

// otherwise tries the rarer ways.
func (v *survey) otherwise(s *sketch, at int32, ways ways, leave situation, made *sketch) *sketch {
	sl := s.slot
	take := func(how way, breaks bool, c *cell) {
		if c != nil {
			made = v.take(s, moveAt(at, how).flawedIf(breaks), c, made)
		}
	}
	if ways.has(byOperator) && sl.pos.Words == nil {
		if t, clash, ok := v.fit(s.traits, sl, sl.operator); ok {
			made = v.place(s, &draft{t, s.box, s.notes}, moveAt(at, byOperator).flawedIf(clash || s.box.comesFirst()), nil, reachOf(at), s.box.next(sl.tag), made)
		}
	}
	if ways.has(conjoins) {
		take(conjoins, false, v.conjunct(s.cell, sl, at, leave))
	}
	if ways.has(byOmission) {
		made = v.unspoken(s, moveAt(at, byOmission)|flawed, 0, s.box.next(sl.tag), made)
		made = v.unspoken(s, moveAt(at, byOmittedExpletive)|flawed, 0, s.box.next(sl.tag)|expletiveTag, made)
	}
	if ways.has(overBox) {
		inner, _ := sl.within(s.box, at)
		c := v.callee(s, at, inner, 0)
		take(overBox, true, c)
		take(strandsBox, true, c)
	}
	if top := s.box.top(); ways.has(breaches) {
		take(breaches, top&escapedTag == 0, v.callee(s, at, (top|escapedTag).alone(), leave&leaveIf(top&escapedTag != 0)))
	}
	if ways.has(repeats) {
		host := s.cell.box
		for host.comesFirst() {
			host = host.below()
		}
		if host != 0 && s.box == host.below() {
			take(repeats, false, v.callee(s, at, host.top().alone(), leave))
		}
	}
	return made
}

func (v *survey) takeBox(s *sketch, at int32, leave situation, made *sketch) *sketch {
	sl, top, below := s.slot, s.box.top(), s.box.below()
	if sl.admits(top) {
		made = v.unspoken(s, moveAt(at, byTrace).flawedIf(top&whTag != 0 && sl.pos.WhGap != 0), below, top, made)
	}
	if c := below.top(); below != 0 && (leave != 0 || c&escapedTag != 0) && sl.admits(c) {
		breaks := c&escapedTag == 0 || c&whTag != 0 && sl.pos.WhGap != 0
		made = v.unspoken(s, moveAt(at, byLowerTrace).flawedIf(breaks), below.below().push(top), c, made)
	}
	return made
}

// unspoken fills a position with a chain whose features are not known. By a waiver,
// those that it shares may replace the phrase's own.
func (v *survey) unspoken(s *sketch, mv move, rest stack, c tag, made *sketch) *sketch {
	n := s.draft
	if n.box = rest; s.cell.allowed != kept {
		n.traits = n.traits.or(s.slot.shared.and(v.soft)).or(s.slot.linked)
	}
	return v.place(s, &n, mv, nil, reachOf(mv.at()), c, made)
}
