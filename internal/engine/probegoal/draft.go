package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A draft is the part of a sketch that a step changes.
type draft struct {
	traits traits
	box    stack
	notes  notes
}

// notes are the small parts of a draft or an outline, in one word.
type notes uint64

const (
	heldShift, pendingShift, subjectShift, stretchShift = 16, 32, 48, 56

	wordNote      notes = 1<<heldShift - 1                 // the reading of its head, if positions ask for such by name
	heldNote            = notes(levelMask) << heldShift    // the level of its specifier
	expletiveNote       = notes(expletiveTag) << heldShift // it is one
	pendingNote   notes = 1<<subjectShift - 1<<pendingShift
	subjectNote   notes = 3 << subjectShift    // where the next subject must come from
	stretchNote   notes = 0xff << stretchShift // in which it ends
)

// maxSurveyed is the most tokens that notes have room for.
const maxSurveyed = 0x100*stretch - 1

func (n notes) endingAt(at int32) notes {
	return n&^stretchNote | notes(uint32(at)/stretch)<<stretchShift
}

func (n notes) stretch() uint8 { return uint8(n >> stretchShift) }

// place is that of a bit in the reach of something with these notes.
func (n notes) place(bit int32) int32 { return int32(n.stretch())*stretch + bitOf(bit) }

func noteOf(h pending) notes { return notes(h) << pendingShift }

func (n notes) pending() pending { return pending(uint16(n >> pendingShift)) }

func (n notes) subjectFrom() lexicon.Filler { return lexicon.Filler(n >> subjectShift) }

func (n notes) holding(c tag) notes { return n&^heldNote | notes(c&levelMask)<<heldShift }
