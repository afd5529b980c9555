package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A slot is a position of an entry, with what the survey asks of it worked out.
type slot struct {
	wanted, shared traits
	linked         traits // what it takes from other features of the filler, and so may be anything
	operator       traits
	call
	ways     [situations]ways
	next     *slot
	pos      *lexicon.Position
	tag      tag
	role     lexicon.Role
	argument bool
	fussy    bool // it cannot begin just anywhere
	picky    bool // it names its filler's head, or needs a pause after it
}

// A call is what decides the demand that a slot makes.
type call struct {
	types       lexicon.Values
	shelf       uint16
	subjectFrom lexicon.Filler
	flags       callFlags
}

type callFlags uint8

const (
	foot callFlags = 1 << iota
	aside
	hidesWh    // a wh-type box from the filler
	hidesChain // any other box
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
	var s situation
	if b != 0 {
		s = overChain + situation(b.top()&whTag+b.top()&escapedTag>>1&b.top())
	}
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

func (s *shelving) slotOf(pos *lexicon.Position, shelf int) slot {
	sl := slot{
		wanted: s.pack(pos.Features), shared: s.pack(pos.Share),
		call: call{pos.Types, uint16(shelf), pos.SubjectFrom, 0},
		pos:  pos, tag: categoryTag(pos.Category), role: pos.Role, argument: isArgument(pos),
		fussy: pos.Unmarked != 0 || pos.OnlyWithOne || pos.CommaBefore || pos.NoComma,
		picky: pos.Words != nil || pos.CommaAfter,
	}
	for _, l := range pos.Links {
		sl.linked = sl.linked.or(s.pack(l.Phrase.Mask))
	}
	if pos.Operator != nil {
		sl.operator = s.pack(pos.Operator.Features)
	}
	for i := range situations {
		sl.ways[i] = waysOf(pos, i)
	}
	if pos.Role == lexicon.Foot {
		sl.flags = foot
		return sl
	}
	if pos.Aside {
		sl.flags = aside | hidesChain
	}
	if pos.Sealed || pos.Aside && pos.Role == lexicon.Wh {
		sl.flags |= hidesChain | hidesWh
	}
	return sl
}
