package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A sketch is an item as the survey sees it, with all the places that it can
// have come to. Its steps mirror the parser's in fill.go and movebox.go.
type sketch struct {
	features    lexicon.Features
	box         stack
	reach       reach
	head        *lexicon.Head
	cell        int32
	arcs        int32 // that lead to it; 0 if it has just been chosen
	next        int32 // among those made together
	visits      int32
	word        uint16
	pending     uint16
	held        tag // the level of its specifier
	dot         uint8
	subjectFrom lexicon.Filler
	flawed      bool // its last step breaks a rule

	// How it was chosen.
	misinflected bool
	hostEnd      uint8
	reading      uint16
	host         int32 // the outline that it wraps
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

// start follows a tree that has just been chosen.
func (v *survey) start(s *sketch) {
	r := s.reach
	if s.flawed {
		r = r.breaking() & v.cells[s.cell].allowed
	}
	if r == 0 {
		return
	}
	id := int32(len(v.sketches))
	v.sketches = append(v.sketches, *s)
	n := &v.sketches[id]
	if n.reach = r; len(n.head.Select) > 0 {
		v.extend(id)
		return
	}
	at := r.places().first()
	v.close(n, arc{prev: id, at: uint8(at), reach: reachOf(at), way: complete}, r)
}

func (v *survey) extendAll(first int32) {
	for id := first; id != 0; id = v.sketches[id].next {
		v.extend(id)
	}
}

// extend fills the open position of a sketch in every way it can, as parser.open does.
func (v *survey) extend(id int32) {
	s := &v.sketches[id] // which no longer changes, and so may be read when it has moved
	pos := s.head.Select[s.dot]
	ends := s.reach.places()
	switch {
	case pos.Unmarked&v.in.mark != 0 || pos.OnlyWithOne && !v.expletive:
		return
	case pos.CommaBefore:
		ends &= v.commas.places()
	case pos.NoComma:
		ends &^= v.commas.places()
	}
	var made int32
	for ; ends != 0; ends &= ends - 1 {
		at := ends.first()
		c := &v.cells[s.cell]
		a, mayBreak := arc{prev: id, at: uint8(at), reach: reachOf(at)}, c.allowed != kept && s.reach.has(at)
		switch {
		case pos.Operator != nil:
			a.way, a.flawed = byOperator, s.box.comesFirst()
			if n := *s; pos.Words == nil {
				if n.flawed = false; v.fit(&n, pos, &pos.Operator.Features) {
					v.place(&n, pos, a, s.box.next(pos.Category), &made)
				}
			}
		case pos.Role == lexicon.Foot:
			shelf := int(c.shelf)
			if s.head.Kind == lexicon.Projection {
				shelf = v.shelf(pos.Category, s.head.Shape)
			}
			v.call(s, pos, a, shelf, demand{s.box, c.types & pos.Types, s.pending, s.subjectFrom}, mayBreak, &made)
		case pos.Role == lexicon.Conjunct:
			if stage := pending(c.pending).stage(); stage == 0 || stage == movedWord {
				a.way = conjoins
				v.call(s, pos, a, v.shelf(pos.Category, v.shelves[c.shelf].shape), c.demand, mayBreak, &made)
			}
		default:
			if s.box != 0 && takesTrace(pos) {
				v.takeBox(s, pos, a, mayBreak, &made)
			}
			if pos.From != lexicon.FromBox {
				v.takeInput(s, pos, a, mayBreak, &made)
			}
			if mayBreak && s.box == 0 && mayBeMissing(pos) && pos.Words == nil {
				a.flawed, a.way = true, byOmission
				v.unspoken(s, pos, a, 0, s.box.next(pos.Category), &made)
				a.way = byOmittedExpletive
				v.unspoken(s, pos, a, 0, s.box.next(pos.Category)|expletiveTag, &made)
			}
		}
	}
	v.extendAll(made)
}

func (v *survey) takeBox(s *sketch, pos *lexicon.Position, a arc, mayBreak bool, made *int32) {
	trace := func(c tag, rest stack) {
		wh := c&whTag != 0
		if c.of(pos.Category) && admits(pos, wh) {
			a.flawed = a.flawed || wh && pos.WhGap != 0
			v.unspoken(s, pos, a, rest, c, made)
		}
	}
	top, below := s.box.top(), s.box.below()
	a.way = byTrace
	trace(top, below)
	if escaped := below.top()&escapedTag != 0; escaped || below != 0 && mayBreak {
		a.way, a.flawed = byLowerTrace, !escaped
		trace(below.top(), below.below().push(top))
	}
}

// unspoken fills a position with a chain whose features are not known. By a waiver,
// those that it shares may replace the phrase's own.
func (v *survey) unspoken(s *sketch, pos *lexicon.Position, a arc, rest stack, c tag, made *int32) {
	n := *s
	n.box, n.flawed = rest, false
	if v.cells[s.cell].allowed != kept {
		shared := pos.Share
		for _, l := range pos.Links {
			shared = shared.Or(l.Phrase.Mask)
		}
		n.features = n.features.Or(shared.And(v.lex.Soft))
	}
	v.place(&n, pos, a, c, made)
}

func (v *survey) takeInput(s *sketch, pos *lexicon.Position, a arc, mayBreak bool, made *int32) {
	d := demand{box: s.box.within(pos), types: pos.Types, pending: s.pending}
	if pos.Aside {
		if pending(s.pending).stage() == stemNext {
			return
		}
		d.pending = 0
	}
	if d.box.wh() || pos.SubjectFrom == lexicon.FromBox {
		d.subjectFrom = pos.SubjectFrom
	}
	shelf := pos.Category.ID
	switch {
	case !s.box.comesFirst() || !yieldsToBox(pos):
		if d.box != s.box {
			a.way = setAside
		}
		v.call(s, pos, a, shelf, d, mayBreak, made)
	case mayBreak:
		a.flawed, a.way = true, overBox
		v.call(s, pos, a, shelf, d, false, made)
		a.way = strandsBox
		v.call(s, pos, a, shelf, d, false, made)
	}
	if top := s.box.top(); pos.Island != 0 && s.box.wh() && (mayBreak || top&escapedTag != 0) {
		a.way, a.flawed, d.box = breaches, top&escapedTag == 0, stack(top|escapedTag)
		v.call(s, pos, a, shelf, d, mayBreak && !a.flawed, made)
	}
	if !pos.Parasitic {
		return
	}
	host := v.cells[s.cell].box
	for host.comesFirst() {
		host = host.below()
	}
	if host != 0 && s.box == host.below() {
		a.way, a.flawed, d.box = repeats, false, stack(host.top())
		v.call(s, pos, a, shelf, d, mayBreak, made)
	}
}

// call gives a sketch each phrase that meets a demand.
func (v *survey) call(s *sketch, pos *lexicon.Position, a arc, shelf int, d demand, mayBreak bool, made *int32) {
	id := v.cellFor(int32(a.at), shelf, d, mayBreak)
	if id == 0 {
		return
	}
	c := &v.cells[id]
	if c.busy || c.open {
		v.cells[s.cell].open = v.cells[s.cell].open || id != s.cell && c.at == v.cells[s.cell].at
		v.watchers = append(v.watchers, watcher{a, c.watchers})
		c.watchers = int32(len(v.watchers) - 1)
	}
	for o := c.outlines; o != 0; o = v.outlines[o].next {
		v.receive(s, pos, a, o, v.outlines[o].reach&^v.outlines[o].fresh, made)
	}
}

// receive fills a position with an outline, as far as r.
func (v *survey) receive(s *sketch, pos *lexicon.Position, a arc, id int32, r reach, made *int32) {
	o := &v.outlines[id]
	if pos.CommaAfter {
		r &= v.commas
	}
	at, allowed := int32(a.at), v.cells[s.cell].allowed
	reached := s.reach.then(at, r) & allowed
	if reached == 0 || a.way >= breaches && o.box != 0 {
		return
	}
	if both := o.features.And(pos.Features); !v.lex.Consistent(both) && (reached.breaking()&allowed == 0 || !v.lex.Consistent(both.Or(v.lex.Soft))) {
		return
	}
	if !v.in.hasWord(pos, int32(o.word)) {
		return
	}
	n := *s
	if n.flawed = false; !v.fit(&n, pos, &o.features) {
		return
	}
	if !pos.Aside && a.way != conjoins {
		n.pending = 0
	}
	switch a.way {
	case carried:
		n.box = o.box
	case strandsBox, breaches:
		n.box = n.box.below()
	case conjoins:
		if n.flawed = n.flawed || o.box != n.box; o.box.depth() < n.box.depth() {
			n.box = o.box
		}
	default:
	}
	if pos.Role == lexicon.Foot {
		n.word = o.word
	}
	c := s.box.next(pos.Category)
	if o.expletive {
		c |= expletiveTag
	}
	a.filler, a.reach = id, r
	v.place(&n, pos, a, c, made)
}

// fit unifies a filler with its position and shares its features, as parser.fit
// does. After a clash, nothing is known of the features that a waiver can change.
func (v *survey) fit(n *sketch, pos *lexicon.Position, filler *lexicon.Features) bool {
	lex := v.lex
	both := filler.And(pos.Features)
	own := n.features.Minus(pos.Share.Minus(both))
	for _, l := range pos.Links {
		own = own.And(l.Phrase.Set(lex.Any, l.Filler.Get(both)))
	}
	if lex.Consistent(both) && lex.Consistent(own) {
		n.features = own
		return true
	}
	n.features, n.flawed = own.Or(lex.Soft), true
	return lex.Consistent(both.Or(lex.Soft)) && lex.Consistent(n.features)
}

// place puts a chain in a position, as parser.place does.
func (v *survey) place(n *sketch, pos *lexicon.Position, a arc, c tag, made *int32) {
	a.flawed = a.flawed || n.flawed
	traced, expletive := a.way == byTrace || a.way == byLowerTrace, c&expletiveTag != 0
	n.dot++
	switch argument := isArgument(pos); {
	case expletive && !argument:
		return
	case argument && pos.Role == lexicon.Selected:
		a.flawed = a.flawed || expletive
	case argument:
		a.flawed = a.flawed || n.subjectFrom != 0 && traced != (n.subjectFrom == lexicon.FromBox)
		if n.subjectFrom, n.held = 0, c&levelMask; expletive {
			emptied := a
			emptied.emptied = true
			v.advance(n, emptied, made)
		}
		v.fillBox(n, c&^whTag)
	case pos.Role == lexicon.Wh:
		v.fillBox(n, c|whTag)
	case !traced && pos.Role == lexicon.Modifier && n.subjectFrom == lexicon.FromInput:
		n.subjectFrom = 0
	}
	v.advance(n, a, made)
}

func (v *survey) fillBox(n *sketch, c tag) {
	v.abandoned = v.abandoned || n.box.depth() == maxDepth || c&levelMask == 0
	n.held, n.box = c&levelMask, n.box.push(c)
}

// advance notes that an arc leads to n, which joins those that are made, unless it
// is there already or is finished.
func (v *survey) advance(n *sketch, a arc, made *int32) {
	r := n.reach.then(int32(a.at), a.reach)
	if int(n.dot) == len(n.head.Select) {
		v.close(n, a, r)
		return
	}
	if a.flawed {
		r = r.breaking()
	}
	if r &= v.cells[n.cell].allowed; r == 0 {
		return
	}
	id := *made
	for ; id != 0; id = v.sketches[id].next {
		if s := &v.sketches[id]; s.box == n.box && s.features == n.features && s.held == n.held && s.word == n.word && s.pending == n.pending && s.subjectFrom == n.subjectFrom {
			break
		}
	}
	if id == 0 {
		id = int32(len(v.sketches))
		v.sketches = append(v.sketches, *n)
		s := &v.sketches[id]
		s.reach, s.arcs, s.visits, s.next, *made = 0, 0, 0, *made, id
	}
	s := &v.sketches[id]
	a.next, s.arcs, s.reach = s.arcs, int32(len(v.arcs)), s.reach|r
	v.arcs = append(v.arcs, a)
}

// close makes an outline of a sketch whose positions are all filled.
func (v *survey) close(n *sketch, a arc, r reach) {
	c, h, box := &v.cells[n.cell], n.head, n.box
	if n.held != 0 {
		if rest, stranded := box.without(n.held); stranded {
			box, a.flawed = rest, true
		}
	}
	if a.flawed {
		r = r.breaking()
	}
	if r &= c.allowed; r == 0 || n.pending != 0 {
		return
	}
	features, expletive := n.features.With(h.Gives, h.GivesMask).Or(v.shelves[c.shelf].ignored), h.Expletive != 0
	id := c.outlines
	for ; id != 0; id = v.outlines[id].next {
		if o := &v.outlines[id]; o.box == box && o.features == features && o.word == n.word && o.expletive == expletive {
			break
		}
	}
	if id == 0 {
		id = int32(len(v.outlines))
		v.outlines = append(v.outlines, outline{features: features, box: box, word: n.word, expletive: expletive, cell: n.cell, next: c.outlines})
		c.outlines = id
	}
	o := &v.outlines[id]
	a.next, o.arcs = o.arcs, int32(len(v.arcs))
	v.arcs = append(v.arcs, a)
	if r &^= o.reach; r != 0 {
		o.reach, o.fresh, c.dirty = o.reach|r, o.fresh|r, true
	}
}
