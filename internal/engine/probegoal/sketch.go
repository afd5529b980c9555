package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A sketch is an item as the survey sees it, with all the places that it can
// have come to. Its steps mirror the parser's in fill.go and movebox.go.
//
// The sketches that one step makes are a list, which the methods below take as
// made, and return with what they have added.
type sketch struct {
	draft
	reach   reach
	allowed reach // by its cell
	entry   *entry
	slot    *slot // that is open
	id      int32 // 0 until it is stored
	cell    int32
	arcs    int32 // that lead to it; 0 if it has just been chosen
	next    int32 // among those made together
	visits  int32

	// How it was chosen.
	host         int32 // the outline that it wraps
	reading      uint16
	hostEnd      uint8
	flawed       bool
	misinflected bool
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

// An arc is a step from a sketch to the next, or to an outline.
type arc struct {
	reach   reach // of the filler
	prev    int32
	filler  int32 // an outline, if it is from the input
	next    int32
	at      uint8 // where the filler begins
	way     way
	flawed  bool
	emptied bool // an expletive has left its box
}

func (v *survey) stored(s *sketch) int32 {
	if s.id == 0 {
		s.id = int32(len(v.sketches))
		v.sketches = append(v.sketches, *s)
	}
	return s.id
}

func (v *survey) extendAll(made int32) {
	for made != 0 {
		s := &v.sketches[made] // which no longer changes, and so may be read when it has moved
		made = s.next
		v.extend(s)
	}
}

// extend fills the open position of a sketch in every way it can, as parser.open does.
func (v *survey) extend(s *sketch) {
	sl, ends := s.slot, s.reach.places()
	if sl.fussy {
		switch pos := sl.pos; {
		case pos.Unmarked&v.in.mark != 0 || pos.OnlyWithOne && !v.expletive:
			return
		case pos.CommaBefore:
			ends &= v.commas.places()
		case pos.NoComma:
			ends &^= v.commas.places()
		}
	}
	var made int32
	for ; ends != 0; ends &= ends - 1 {
		at := ends.first()
		mayBreak := s.allowed != kept && s.reach.has(at)
		ways := sl.ways[situationOf(s.box, mayBreak)&7]
		if ways.has(carried) {
			if id := v.cellOf(s, at, mayBreak); id != 0 {
				made = v.take(s, &arc{at: uint8(at), way: sl.wayWith(s.box)}, id, made)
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
func (v *survey) otherwise(s *sketch, at int32, ways ways, mayBreak bool, made int32) int32 {
	sl, c := s.slot, &v.cells[s.cell]
	take := func(how way, flawed bool, id int32) {
		if id != 0 {
			made = v.take(s, &arc{at: uint8(at), way: how, flawed: flawed}, id, made)
		}
	}
	if ways.has(byOperator) && sl.pos.Words == nil {
		n := s.draft
		var clash, ok bool
		if n.traits, clash, ok = v.fit(s.traits, sl, sl.operator); ok {
			made = v.place(s, &n, &arc{at: uint8(at), reach: reachOf(at), way: byOperator, flawed: clash || s.box.comesFirst()}, s.box.next(sl.tag), made)
		}
	}
	if stage := pending(c.pending).stage(); ways.has(conjoins) && (stage == 0 || stage == movedWord) {
		take(conjoins, false, v.cellFor(at, uint16(v.shelf(sl.pos.Category, v.shelves[c.shelf].shape)), c.demand, mayBreak))
	}
	if ways.has(byOmission) {
		made = v.unspoken(s, at, byOmission, true, 0, s.box.next(sl.tag), made)
		made = v.unspoken(s, at, byOmittedExpletive, true, 0, s.box.next(sl.tag)|expletiveTag, made)
	}
	if ways.has(overBox) {
		id := v.cellOf(s, at, false)
		take(overBox, true, id)
		take(strandsBox, true, id)
	}
	if top := s.box.top(); ways.has(breaches) {
		take(breaches, top&escapedTag == 0, v.cellWith(s, at, stack(top|escapedTag), mayBreak && top&escapedTag != 0))
	}
	if ways.has(repeats) {
		host := c.box
		for host.comesFirst() {
			host = host.below()
		}
		if host != 0 && s.box == host.below() {
			take(repeats, false, v.cellWith(s, at, stack(host.top()), mayBreak))
		}
	}
	return made
}

func (v *survey) takeBox(s *sketch, at int32, mayBreak bool, made int32) int32 {
	pos, top, below := s.slot.pos, s.box.top(), s.box.below()
	if s.slot.admits(top) {
		made = v.unspoken(s, at, byTrace, top&whTag != 0 && pos.WhGap != 0, below, top, made)
	}
	if c := below.top(); below != 0 && (mayBreak || c&escapedTag != 0) && s.slot.admits(c) {
		made = v.unspoken(s, at, byLowerTrace, c&escapedTag == 0 || c&whTag != 0 && pos.WhGap != 0, below.below().push(top), c, made)
	}
	return made
}

func (sl *slot) admits(c tag) bool {
	return c>>categoryShift == sl.tag>>categoryShift && (sl.argument || admits(sl.pos, c&whTag != 0))
}

// unspoken fills a position with a chain whose features are not known. By a waiver,
// those that it shares may replace the phrase's own.
func (v *survey) unspoken(s *sketch, at int32, how way, flawed bool, rest stack, c tag, made int32) int32 {
	n := s.draft
	if n.box = rest; s.allowed != kept {
		n.traits = n.traits.or(s.slot.shared.and(v.soft)).or(s.slot.linked)
	}
	return v.place(s, &n, &arc{at: uint8(at), reach: reachOf(at), way: how, flawed: flawed}, c, made)
}

// take gives a sketch each phrase of a cell.
func (v *survey) take(s *sketch, a *arc, id, made int32) int32 {
	c := &v.cells[id]
	if c.busy || c.open {
		own := &v.cells[s.cell]
		own.open = own.open || id != s.cell && c.at == own.at
		a.prev = v.stored(s)
		v.watchers = append(v.watchers, watcher{*a, c.watchers})
		c.watchers = int32(len(v.watchers) - 1)
	}
	wanted := s.slot.wanted
	var waived traits
	if s.allowed != kept {
		waived = v.soft
	}
	for id := c.outlines; id != 0; {
		o := &v.outlines[id]
		next := o.next
		if v.consistent(o.traits.and(wanted).or(waived)) {
			made = v.receive(s, a, id, o.reach&^o.fresh, made)
		}
		id = next
	}
	return made
}

// receive fills a position with an outline, as far as r.
func (v *survey) receive(s *sketch, step *arc, id int32, r reach, made int32) int32 {
	sl, o := s.slot, &v.outlines[id]
	if sl.picky {
		if !v.in.hasWord(sl.pos, int32(o.word)) {
			return made
		}
		if sl.pos.CommaAfter {
			r &= v.commas
		}
	}
	reached := s.reach.then(int32(step.at), r) & s.allowed
	if reached == 0 {
		return made
	}
	n, a := s.draft, *step
	a.filler, a.reach = id, r
	both := o.traits.and(sl.wanted)
	n.traits = n.traits.minus(sl.shared.minus(both)).or(sl.linked)
	if !v.consistent(both) || !v.consistent(n.traits) { // as in fit
		if reached.breaking()&s.allowed == 0 || !v.waivable(both) || !v.waivable(n.traits) {
			return made
		}
		n.traits, a.flawed = n.traits.or(v.soft), true
	}
	if sl.flags&aside == 0 && a.way != conjoins {
		n.pending = 0
	}
	switch {
	case a.way == carried:
		n.box = o.box
	case a.way <= overBox:
	case a.way >= breaches && o.box != 0:
		return made
	case a.way == conjoins:
		if a.flawed = a.flawed || o.box != n.box; o.box.depth() < n.box.depth() {
			n.box = o.box
		}
	case a.way != repeats:
		n.box = n.box.below()
	}
	if sl.flags&foot != 0 {
		n.word = o.word
	}
	if sl.next == nil && sl.role != lexicon.EPP && sl.role != lexicon.Wh && !o.expletive {
		v.close(s, &n, &a, reached)
		return made
	}
	c := s.box.next(sl.tag)
	if o.expletive {
		c |= expletiveTag
	}
	return v.place(s, &n, &a, c, made)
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

// place puts a chain in a position, as parser.place does.
func (v *survey) place(s *sketch, n *draft, a *arc, c tag, made int32) int32 {
	sl := s.slot
	traced, expletive := a.way == byTrace || a.way == byLowerTrace, c&expletiveTag != 0
	switch {
	case expletive && !sl.argument:
		return made
	case sl.argument && sl.role == lexicon.Selected:
		a.flawed = a.flawed || expletive
	case sl.argument:
		a.flawed = a.flawed || n.subjectFrom != 0 && traced != (n.subjectFrom == lexicon.FromBox)
		if n.subjectFrom, n.held = 0, c&levelMask; expletive {
			emptied := *a
			emptied.emptied = true
			made = v.advance(s, n, &emptied, made)
		}
		v.fillBox(n, c&^whTag)
	case sl.role == lexicon.Wh:
		v.fillBox(n, c|whTag)
	case !traced && sl.role == lexicon.Modifier && n.subjectFrom == lexicon.FromInput:
		n.subjectFrom = 0
	}
	return v.advance(s, n, a, made)
}

func (v *survey) fillBox(n *draft, c tag) {
	v.abandoned = v.abandoned || n.box.depth() == maxDepth || c&levelMask == 0
	n.held, n.box = c&levelMask, n.box.push(c)
}

// advance notes that an arc leads from s to n, which joins those that are made,
// unless it is there already or is finished.
func (v *survey) advance(s *sketch, n *draft, a *arc, made int32) int32 {
	r := s.reach.then(int32(a.at), a.reach)
	if s.slot.next == nil {
		v.close(s, n, a, r)
		return made
	}
	if a.flawed {
		r = r.breaking()
	}
	if r &= s.allowed; r == 0 {
		return made
	}
	a.prev = v.stored(s)
	id := made
	for id != 0 && v.sketches[id].draft != *n {
		id = v.sketches[id].next
	}
	if id == 0 {
		id = int32(len(v.sketches))
		v.sketches = append(v.sketches, sketch{})
		t := &v.sketches[id]
		t.draft, t.allowed, t.entry, t.slot, t.id, t.cell, t.next, made = *n, s.allowed, s.entry, s.slot.next, id, s.cell, made, id
	}
	t := &v.sketches[id]
	a.next, t.arcs, t.reach = t.arcs, int32(len(v.arcs)), t.reach|r
	v.arcs = append(v.arcs, *a)
	return made
}

// close makes an outline of s, whose last position is filled as n says.
func (v *survey) close(s *sketch, n *draft, a *arc, r reach) {
	box, flawed := n.box, a.flawed
	if n.held != 0 && box != 0 {
		if rest, stranded := box.without(n.held); stranded {
			box, flawed = rest, true
		}
	}
	if flawed {
		r = r.breaking()
	}
	if r &= s.allowed; r == 0 || n.pending != 0 {
		return
	}
	c, e := &v.cells[s.cell], s.entry
	t := n.traits.minus(e.takes).or(e.gives)
	id := c.outlines
	var o *outline
	for ; id != 0; id = o.next {
		if o = &v.outlines[id]; o.traits == t && o.box == box && o.word == n.word && o.expletive == e.expletive {
			break
		}
	}
	if id == 0 {
		id = int32(len(v.outlines))
		v.outlines = append(v.outlines, outline{})
		o = &v.outlines[id]
		o.traits, o.box, o.word, o.expletive, o.cell, o.next, c.outlines = t, box, n.word, e.expletive, s.cell, c.outlines, id
	}
	v.arcs = append(v.arcs, arc{a.reach, v.stored(s), a.filler, o.arcs, a.at, a.way, flawed, a.emptied})
	o.arcs = int32(len(v.arcs) - 1)
	if r &^= o.reach; r != 0 {
		o.reach, o.fresh, c.dirty = o.reach|r, o.fresh|r, true
	}
}
