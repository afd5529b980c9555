package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A slot is a position of an entry, with what the survey asks of it worked out.
type slot struct {
	call
	wanted, shared traits
	shelf          *shelf
	next           *slot
	plain          uint8 // the situations in which it can only be read, and anywhere
	picky          bool  // it names its filler's head, needs a pause after it, or has links
	closes         bool  // it is the last, and opens no box
	argument       bool
	// Masks, of all ones or none.
	keepsPending, takesWord int8
	hides                   [2]int8 // any other box from the filler, and a wh-type one

	ways     [situations]ways
	linked   traits // what it takes from other features of the filler, and so may be anything
	operator traits
	pos      *lexicon.Position
	tag      tag
	role     lexicon.Role
	fussy    bool // it cannot begin just anywhere
}

// within is what b passes to the phrase in sl.
func (sl *slot) within(b stack) stack { return b &^ stack(sl.hides[b&stack(whTag)]) }

func (sl *slot) admits(c tag) bool {
	return c>>categoryShift == sl.tag>>categoryShift && (sl.argument || admits(sl.pos, c&whTag != 0))
}

// A call is what decides the demand that a slot makes.
type call struct {
	types       lexicon.Values
	shelfID     uint16
	subjectFrom lexicon.Filler
	flags       callFlags
}

type callFlags uint8

const (
	foot callFlags = 1 << iota
	aside
	sealed // for a wh-type box too
)

// A situation is what decides the ways to fill a slot: the top of the Move Box, and
// whether a rule may be broken.
type situation uint8

const (
	overNothing situation = iota
	overChain
	overWh
	overEscaped
	withLeave
	situations = 2 * withLeave
)

func situationOf(b stack, mayBreak bool) situation {
	wh := b.top() & whTag
	s := situation(b.full()) + situation(wh+wh&(b.top()/escapedTag))
	if mayBreak {
		s += withLeave
	}
	return s
}

// ways is a set of them, in which carried stands for setAside too, overBox for
// strandsBox, byTrace for byLowerTrace and byOmission for byOmittedExpletive.
type ways uint16

func (s ways) has(w way) bool { return s>>w&1 != 0 }

// waysOf mirrors parser.open.
func waysOf(pos *lexicon.Position, s situation) ways {
	switch {
	case pos.Operator != nil:
		return 1 << byOperator
	case pos.Role == lexicon.Foot:
		return 1 << carried
	case pos.Role == lexicon.Conjunct:
		return 1 << conjoins
	}
	var all ways
	top, mayBreak := s%withLeave, s >= withLeave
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
		call:   call{types: pos.Types, shelfID: uint16(shelf), subjectFrom: pos.SubjectFrom},
		wanted: s.pack(pos.Features), shared: s.pack(pos.Share), shelf: &s.shelves[shelf], next: next,
		pos: pos, tag: categoryTag(pos.Category), role: pos.Role, argument: isArgument(pos),
		fussy:  pos.Unmarked != 0 || pos.OnlyWithOne || pos.CommaBefore || pos.NoComma,
		picky:  pos.Words != nil || pos.CommaAfter,
		closes: next == nil && !opensBox(pos),
	}
	for _, l := range pos.Links {
		sl.linked = sl.linked.or(s.pack(l.Phrase.Mask))
	}
	sl.picky = sl.picky || sl.linked != traits{}
	if pos.Operator != nil {
		sl.operator = s.pack(pos.Operator.Features)
	}
	for i := range situations {
		if sl.ways[i] = waysOf(pos, i); sl.ways[i] == 1<<carried && !sl.fussy {
			sl.plain |= 1 << i
		}
	}
	if pos.Aside || pos.Role == lexicon.Conjunct {
		sl.keepsPending = -1
	}
	if pos.Role == lexicon.Foot {
		sl.flags, sl.takesWord = foot, -1
		return sl
	}
	if pos.Aside {
		sl.flags, sl.hides[0] = aside, -1
	}
	if pos.Sealed || pos.Aside && pos.Role == lexicon.Wh {
		sl.flags, sl.hides = sl.flags|sealed, [2]int8{-1, -1}
	}
	return sl
}
