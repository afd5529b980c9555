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

	origin
	visits int32
}

// An origin says how a tree was chosen.
type origin struct {
	host         *outline // that it wraps
	reading      uint16
	hostEnd      uint8
	flawed       bool
	misinflected bool
}

// A draft is the part of a sketch that a step changes.
type draft struct {
	traits traits
	box    stack
	notes  notes
}

// notes are the small parts of a draft or an outline, in one word.
type notes uint64

const (
	heldShift, pendingShift, subjectShift = 16, 32, 48

	wordNote      notes = 1<<heldShift - 1                 // the reading of its head, if positions ask for such by name
	heldNote            = notes(levelMask) << heldShift    // the level of its specifier
	expletiveNote       = notes(expletiveTag) << heldShift // it is one
	pendingNote   notes = 1<<subjectShift - 1<<pendingShift
	subjectNote   notes = 3 << subjectShift // where the next subject must come from
)

func noteOf(h pending) notes { return notes(h) << pendingShift }

func (n notes) pending() pending { return pending(uint16(n >> pendingShift)) }

func (n notes) subjectFrom() lexicon.Filler { return lexicon.Filler(n >> subjectShift) }

func (n notes) holding(c tag) notes { return n&^heldNote | notes(c&levelMask)<<heldShift }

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
		leave := s.cell.leave()
		if !s.reach.has(at) {
			leave = 0
		}
		ways := sl.ways[(situation(s.box)|leave)>>3&7]
		if ways.has(carried) {
			inner, mv := sl.within(s.box, at)
			if c := v.callee(s, at, inner, leave); c != nil && (c.outlines != nil || c.state != 0) {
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

// take gives a sketch each phrase of a cell. Most do not fit, or simply finish it.
func (v *survey) take(s *sketch, mv move, c *cell, made *sketch) *sketch {
	if c.state != 0 {
		v.watch(s, mv, c)
	}
	sl := s.slot
	wanted := sl.wanted.and(s.traits.or(sl.unshared))
	for o := c.outlines; o != nil; o = o.next {
		switch both := o.traits.and(wanted); {
		case !v.consistent(both):
			if s.cell.allowed != kept && v.waivable(both) {
				made = v.receive(s, mv, o, o.reach&^o.fresh, made)
			}
		case !sl.closes || mv >= moveAt(0, overBox) || o.notes&expletiveNote != 0:
			made = v.receive(s, mv, o, o.reach&^o.fresh, made)
		default:
			n := draft{s.traits.minus(sl.shared.minus(both)), s.box, s.notes&sl.keeps | o.notes&sl.takes}
			if mv.way() == carried {
				n.box = o.box
			}
			v.close(s, n, mv, o, o.reach&^o.fresh)
		}
	}
	return made
}

// receive fills a position with an outline, as far as r.
func (v *survey) receive(s *sketch, mv move, o *outline, r reach, made *sketch) *sketch {
	sl := s.slot
	if sl.picky {
		if !v.in.hasWord(sl.pos, int32(o.notes&wordNote)) {
			return made
		}
		if sl.pos.CommaAfter {
			r &= v.commas
		}
	}
	t, clash, ok := v.fit(s.traits, sl, o.traits)
	if mv = mv.flawedIf(clash); !ok || s.reached(mv, r) == 0 {
		return made
	}
	n := draft{t, s.box, s.notes&sl.keeps | o.notes&sl.takes}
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
	return v.place(s, &n, mv, o, r, s.box.next(sl.tag)|tag(o.notes>>heldShift), made)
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
		from := n.notes.subjectFrom()
		mv = mv.flawedIf(from != 0 && traced != (from == lexicon.FromBox))
		if n.notes = n.notes.holding(c) &^ subjectNote; expletive {
			made = v.advance(s, n, mv|emptied, filler, r, made)
		}
		v.fillBox(n, c&^whTag)
	case sl.role == lexicon.Wh:
		v.fillBox(n, c|whTag)
	case !traced && sl.role == lexicon.Modifier && n.notes.subjectFrom() == lexicon.FromInput:
		n.notes &^= subjectNote
	}
	return v.advance(s, n, mv, filler, r, made)
}

func (v *survey) fillBox(n *draft, c tag) {
	v.abandoned = v.abandoned || n.box.depth() == maxDepth || c&levelMask == 0
	n.notes, n.box = n.notes.holding(c), n.box.push(c)
}

// advance notes that an arc leads from s to n, which joins those that are made,
// unless it is there already or is finished.
func (v *survey) advance(s *sketch, n *draft, mv move, filler *outline, r reach, made *sketch) *sketch {
	if s.slot.next == nil {
		v.close(s, *n, mv, filler, r)
		return made
	}
	reached := s.reached(mv, r)
	if reached == 0 {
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
	a := v.arcs.new()
	a.reach, a.move, a.prev, a.filler, a.next = r, mv, v.keep(s), filler, t.arcs
	t.arcs, t.reach = a, t.reach|reached
	return made
}

// close makes an outline of s, whose last position is filled as n says. It calls
// nothing on its usual path, and so keeps its values in registers.
func (v *survey) close(s *sketch, n draft, mv move, filler *outline, r reach) {
	if n.notes&pendingNote != 0 {
		return
	}
	if n.box != 0 && n.notes&heldNote != 0 {
		if rest, stranded := n.box.without(tag(n.notes >> heldShift)); stranded {
			n.box, mv = rest, mv|flawed
		}
		n.notes &^= heldNote
		v.close(s, n, mv, filler, r)
		return
	}
	reached := s.reached(mv, r)
	if reached == 0 {
		return
	}
	if v.outlines.empty() || v.arcs.empty() || v.sketches.empty() {
		v.outlines.ready()
		v.arcs.ready()
		v.sketches.ready()
		v.close(s, n, mv, filler, r)
		return
	}
	if s.stored == nil {
		v.store(s)
	}
	a := v.arcs.take()
	a.reach, a.move, a.prev, a.filler = r, mv, s.stored, filler
	c, e := s.cell, s.entry
	t, word := n.traits.minus(e.takes).or(e.gives), n.notes&wordNote|e.expletive
	for o := c.outlines; o != nil; o = o.next {
		if o.traits == t && o.box == n.box && o.notes == word {
			if reached &^= o.reach; reached != 0 {
				o.reach, o.fresh, c.state = o.reach|reached, o.fresh|reached, c.state|dirty
			}
			a.next, o.arcs = o.arcs, a
			return
		}
	}
	o := v.outlines.take()
	o.traits, o.box, o.notes, o.reach, o.fresh, o.visits, c.state = t, n.box, word, reached, reached, 0, c.state|dirty
	a.next, o.next, o.arcs, o.cell, c.outlines = nil, c.outlines, a, c, o
}
