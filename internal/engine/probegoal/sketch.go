package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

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

	// How it was chosen.
	host         *outline // that it wraps
	reading      uint16
	hostEnd      uint8
	flawed       bool
	misinflected bool

	visits int32
}

// A draft is the part of a sketch that a step changes.
type draft struct {
	traits      traits
	box         stack
	word        uint16
	pending     uint16
	held        tag // the level of its specifier
	subjectFrom lexicon.Filler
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
			ends &= v.commas.places()
		case pos.NoComma:
			ends &^= v.commas.places()
		}
	}
	var made *sketch
	for ; ends != 0; ends &= ends - 1 {
		at := ends.first()
		mayBreak := s.reach&(s.cell.allowed>>broken)>>(at&31)&1 != 0
		ways := sl.ways[situationOf(s.box, mayBreak)&7]
		if inner := sl.within(s.box); ways.has(carried) {
			if c := v.callee(s, at, inner, mayBreak); c != nil {
				made = v.take(s, moveInto(at, s.box, inner), c, made)
			}
		}
		if ways.has(byTrace) {
			made = v.takeBox(s, at, mayBreak, made)
		}
		if ways&^(1<<carried|1<<byTrace) != 0 {
			made = v.otherwise(s, at, ways, mayBreak, made)
		}
	}
	v.extendAll(made)
}

// otherwise tries the rarer ways.
func (v *survey) otherwise(s *sketch, at int32, ways ways, mayBreak bool, made *sketch) *sketch {
	sl := s.slot
	take := func(how way, breaks bool, c *cell) {
		if c != nil {
			made = v.take(s, moveAt(at, how).flawedIf(breaks), c, made)
		}
	}
	if ways.has(byOperator) && sl.pos.Words == nil {
		if t, clash, ok := v.fit(s.traits, sl, sl.operator); ok {
			n := s.draft
			n.traits = t
			made = v.place(s, &n, moveAt(at, byOperator).flawedIf(clash || s.box.comesFirst()), nil, reachOf(at), s.box.next(sl.tag), made)
		}
	}
	if ways.has(conjoins) {
		take(conjoins, false, v.conjunct(s.cell, sl, at, mayBreak))
	}
	if ways.has(byOmission) {
		made = v.unspoken(s, moveAt(at, byOmission)|flawed, 0, s.box.next(sl.tag), made)
		made = v.unspoken(s, moveAt(at, byOmittedExpletive)|flawed, 0, s.box.next(sl.tag)|expletiveTag, made)
	}
	if ways.has(overBox) {
		c := v.callee(s, at, sl.within(s.box), false)
		take(overBox, true, c)
		take(strandsBox, true, c)
	}
	if top := s.box.top(); ways.has(breaches) {
		take(breaches, top&escapedTag == 0, v.callee(s, at, stack(top|escapedTag), mayBreak && top&escapedTag != 0))
	}
	if ways.has(repeats) {
		host := s.cell.box
		for host.comesFirst() {
			host = host.below()
		}
		if host != 0 && s.box == host.below() {
			take(repeats, false, v.callee(s, at, stack(host.top()), mayBreak))
		}
	}
	return made
}

func (v *survey) takeBox(s *sketch, at int32, mayBreak bool, made *sketch) *sketch {
	sl, top, below := s.slot, s.box.top(), s.box.below()
	if sl.admits(top) {
		made = v.unspoken(s, moveAt(at, byTrace).flawedIf(top&whTag != 0 && sl.pos.WhGap != 0), below, top, made)
	}
	if c := below.top(); below != 0 && (mayBreak || c&escapedTag != 0) && sl.admits(c) {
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

// take gives a sketch each phrase of a cell.
func (v *survey) take(s *sketch, mv move, c *cell, made *sketch) *sketch {
	if c.state != 0 {
		if own := s.cell; c != own && c.at == own.at {
			own.state |= open
		}
		c.watchers = v.link(s, mv, nil, 0, c.watchers)
	}
	for o := c.outlines; o != nil; o = o.next {
		made = v.receive(s, mv, o, o.reach&^o.fresh, made)
	}
	return made
}

// receive fills a position with an outline, as far as r.
func (v *survey) receive(s *sketch, mv move, o *outline, r reach, made *sketch) *sketch {
	sl, allowed := s.slot, s.cell.allowed
	both := o.traits.and(sl.wanted)
	clash := !v.consistent(both)
	if clash && (allowed == kept || r&kept == 0 || !v.waivable(both)) {
		return made
	}
	n := s.draft
	if n.traits = n.traits.minus(sl.shared.minus(both)); sl.picky {
		n.traits = n.traits.or(sl.linked)
		if !v.in.hasWord(sl.pos, int32(o.word)) {
			return made
		}
		if sl.pos.CommaAfter {
			r &= v.commas
		}
	}
	reached := s.reach.then(mv.at(), r) & allowed
	if reached == 0 {
		return made
	}
	if clash || !v.consistent(n.traits) { // as in fit
		if reached.breaking()&allowed == 0 || !v.waivable(n.traits) {
			return made
		}
		n.traits, mv = n.traits.or(v.soft), mv|flawed
	}
	n.pending &= uint16(sl.keepsPending)
	n.word ^= (n.word ^ o.word) & uint16(sl.takesWord)
	switch {
	case mv.way() == carried:
		n.box = o.box
	case mv.way() <= overBox:
	case mv.way() >= breaches && o.box != 0:
		return made
	case mv.way() == conjoins:
		if mv = mv.flawedIf(o.box != n.box); o.box.depth() < n.box.depth() {
			n.box = o.box
		}
	case mv.way() != repeats:
		n.box = n.box.below()
	}
	if sl.closes && o.expletive == 0 {
		v.close(s, &n, mv, o, r, reached)
		return made
	}
	return v.place(s, &n, mv, o, r, s.box.next(sl.tag)|o.expletive, made)
}

// fit unifies a filler with its position and shares its features, as parser.fit
// does. After a clash, nothing is known of the features that a waiver can change.
func (v *survey) fit(own traits, sl *slot, filler traits) (fitted traits, clash, ok bool) {
	both := filler.and(sl.wanted)
	own = own.minus(sl.shared.minus(both)).or(sl.linked)
	if v.consistent(both) && v.consistent(own) {
		return own, false, true
	}
	return own.or(v.soft), true, v.waivable(both) && v.waivable(own)
}

// place puts a chain in a position, as parser.place does. Its filler has the reach r.
func (v *survey) place(s *sketch, n *draft, mv move, filler *outline, r reach, c tag, made *sketch) *sketch {
	sl := s.slot
	traced, expletive := mv.way() == byTrace || mv.way() == byLowerTrace, c&expletiveTag != 0
	switch {
	case expletive && !sl.argument:
		return made
	case sl.argument && sl.role == lexicon.Selected:
		mv = mv.flawedIf(expletive)
	case sl.argument:
		mv = mv.flawedIf(n.subjectFrom != 0 && traced != (n.subjectFrom == lexicon.FromBox))
		if n.subjectFrom, n.held = 0, c&levelMask; expletive {
			made = v.advance(s, n, mv|emptied, filler, r, made)
		}
		v.fillBox(n, c&^whTag)
	case sl.role == lexicon.Wh:
		v.fillBox(n, c|whTag)
	case !traced && sl.role == lexicon.Modifier && n.subjectFrom == lexicon.FromInput:
		n.subjectFrom = 0
	}
	return v.advance(s, n, mv, filler, r, made)
}

func (v *survey) fillBox(n *draft, c tag) {
	v.abandoned = v.abandoned || n.box.depth() == maxDepth || c&levelMask == 0
	n.held, n.box = c&levelMask, n.box.push(c)
}

// advance notes that an arc leads from s to n, which joins those that are made,
// unless it is there already or is finished.
func (v *survey) advance(s *sketch, n *draft, mv move, filler *outline, r reach, made *sketch) *sketch {
	reached := s.reach.then(mv.at(), r)
	if s.slot.next == nil {
		v.close(s, n, mv, filler, r, reached)
		return made
	}
	if mv&flawed != 0 {
		reached = reached.breaking()
	}
	if reached &= s.cell.allowed; reached == 0 {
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
	t.arcs, t.reach = v.link(s, mv, filler, r, t.arcs), t.reach|reached
	return made
}

// close makes an outline of s, whose last position is filled as n says.
func (v *survey) close(s *sketch, n *draft, mv move, filler *outline, r, reached reach) {
	c, e, box := s.cell, s.entry, n.box
	if box != 0 && n.held != 0 {
		if rest, stranded := box.without(n.held); stranded {
			box, mv = rest, mv|flawed
		}
	}
	if mv&flawed != 0 {
		reached = reached.breaking()
	}
	if reached &= c.allowed; reached == 0 || n.pending != 0 {
		return
	}
	t, o := n.traits.minus(e.takes).or(e.gives), c.outlines
	for o != nil && (o.traits.a^t.a)|(o.traits.b^t.b)|uint64(o.box^box)|uint64(o.word^n.word)|uint64(o.expletive^e.expletive) != 0 {
		o = o.next
	}
	if o == nil {
		o = v.outlines.new()
		o.traits, o.box, o.reach, o.fresh, o.visits, o.word, o.expletive = t, box, 0, 0, 0, n.word, e.expletive
		o.next, o.arcs, o.cell, c.outlines = c.outlines, nil, c, o
	}
	if reached &^= o.reach; reached != 0 {
		o.reach, o.fresh, c.state = o.reach|reached, o.fresh|reached, c.state|dirty
	}
	o.arcs = v.link(s, mv, filler, r, o.arcs)
}
