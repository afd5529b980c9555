package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// take gives a sketch each phrase of a cell. Most do not fit, or simply finish it.
func (v *survey) take(s *sketch, mv move, c *cell, made *sketch) *sketch {
	sl := s.slot
	wanted := sl.wanted.and(s.traits.or(sl.unshared))
	for o := c.outlines; o != nil; o = o.next {
		switch both := o.traits.and(wanted); {
		case !v.consistent(both):
			if s.cell.allowed != kept && v.waivable(both) {
				made = v.receive(s, mv, o, o.reach&^o.fresh, made)
			}
		case !sl.closes || mv.way() >= overBox || o.notes&expletiveNote != 0:
			made = v.receive(s, mv, o, o.reach&^o.fresh, made)
		default:
			n := draft{s.traits.minus(sl.shared.minus(both)), s.box, s.notes&sl.keeps | o.notes&sl.takes}
			if mv.way() == carried {
				n.box = o.box
			}
			v.close(s, n, mv, o, o.reach&^o.fresh)
		}
	}
	if c.state != 0 {
		v.watch(s, mv, c)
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
			r &= inBothHalves(v.commas[o.notes.stretch()])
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
