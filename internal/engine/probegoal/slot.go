package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A slot is a position of an entry, with what the survey asks of it worked out.
type slot struct {
	shelf *shelf
	plain situations // in which it can only be read, and anywhere
	hides situations // in which its filler is not given the box

	terms  [2]terms // of its call, under any other box and under a wh-type one
	free   terms    // those that need not be its cell's too
	passes notes    // of the tree so far, that are terms as well

	wanted, shared traits
	unshared       traits // that the filler cannot narrow
	keeps, takes   notes  // of the tree so far, and from the filler
	next           *slot
	ways           [stances]ways
	tag            tag
	role           lexicon.Role
	argument       bool
	aside          bool
	fussy          bool // it cannot begin just anywhere
	picky          bool // it names its filler's head, needs a pause after it, or has links
	closes         bool // it is the last, opens no box, and is not picky

	linked   traits // what it takes from other features of the filler, and so may be anything
	operator traits
	pos      *lexicon.Position
}

// within is what b passes to the phrase in sl, and the move that reads that phrase.
func (sl *slot) within(b stack, at int32) (stack, move) {
	if sl.hides.has(situation(b)) {
		return 0, moveAt(at, setAside)
	}
	return b, moveAt(at, carried)
}

func (sl *slot) admits(c tag) bool {
	return c>>categoryShift == sl.tag>>categoryShift && (sl.argument || admits(sl.pos, c&whTag != 0))
}

// ways is a set of them, in which carried stands for setAside too, overBox for
// strandsBox, byTrace for byLowerTrace and byOmission for byOmittedExpletive.
type ways uint16

func (s ways) has(w way) bool { return s&(1<<w) != 0 }

// waysOf mirrors parser.open.
func waysOf(pos *lexicon.Position, s stance) ways {
	switch {
	case pos.Operator != nil:
		return 1 << byOperator
	case pos.Role == lexicon.Foot:
		return 1 << carried
	case pos.Role == lexicon.Conjunct:
		return 1 << conjoins
	}
	var all ways
	top, mayBreak := s.top(), s.hasLeave()
	if top != overNothing && takesTrace(pos) {
		all |= 1 << byTrace
	}
	if top == overNothing && mayBreak && mayBeMissing(pos) && pos.Words == nil {
		all |= 1 << byOmission
	}
	if pos.From == lexicon.FromBox {
		return all
	}
	if top != overChain || !yieldsToBox(pos) {
		all |= 1 << carried
	} else if mayBreak {
		all |= 1 << overBox
	}
	if pos.Island != 0 && (top == overEscaped || top == overWh && mayBreak) {
		all |= 1 << breaches
	}
	if pos.Parasitic {
		all |= 1 << repeats
	}
	return all
}

func (s *shelving) newSlot(pos *lexicon.Position, shelf int, next *slot) *slot {
	sl := &slot{
		wanted: s.pack(pos.Features), shared: s.pack(pos.Share), shelf: &s.shelves[shelf], next: next,
		pos: pos, tag: categoryTag(pos.Category), role: pos.Role, argument: isArgument(pos),
		fussy: pos.Unmarked != 0 || pos.OnlyWithOne || pos.CommaBefore || pos.NoComma,
		keeps: ^(pendingNote | stretchNote), takes: stretchNote,
	}
	for _, l := range pos.Links {
		sl.linked = sl.linked.or(s.pack(l.Phrase.Mask))
	}
	sl.unshared = s.all.minus(sl.shared).or(sl.linked)
	sl.picky = pos.Words != nil || pos.CommaAfter || sl.linked != traits{}
	sl.closes = next == nil && !opensBox(pos) && !sl.picky
	if pos.Operator != nil {
		sl.operator = s.pack(pos.Operator.Features)
	}
	for i := range stance(stances) {
		if sl.ways[i] = waysOf(pos, i); sl.ways[i] == 1<<carried && !sl.fussy {
			sl.plain |= i.situations()
		}
	}
	if pos.Aside || pos.Role == lexicon.Conjunct {
		sl.keeps |= pendingNote
	}
	if pos.Role == lexicon.Foot {
		sl.terms, sl.passes = [2]terms{terms(pos.Types), terms(pos.Types)}, pendingNote|subjectNote
		sl.keeps, sl.takes = sl.keeps&^wordNote, sl.takes|wordNote
		return sl
	}
	sealed := pos.Sealed || pos.Aside && pos.Role == lexicon.Wh
	for i := range stance(stances) {
		if i.top() == overChain && pos.Aside || i.top() != overNothing && sealed {
			sl.hides |= i.situations()
		}
	}
	for wh := range sl.terms {
		if sl.terms[wh] = terms(pos.Types); pos.SubjectFrom == lexicon.FromBox || wh == 1 && !sealed {
			sl.terms[wh] |= terms(pos.SubjectFrom) << subjectShift
		}
	}
	sl.free, sl.passes, sl.aside = ^terms(0), pendingNote, pos.Aside
	return sl
}
