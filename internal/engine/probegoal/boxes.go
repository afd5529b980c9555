package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A context is all that the parser may consult about the past. Its parts are
// interned, so equal contexts are equal values.
type context struct {
	box        moveBox
	probe      int32 // the Probe Box, in parser.probes
	record     int32 // in parser.records
	antecedent int32 // in parser.antecedents: what PRO or an operator refers to
	// inSpec is an expletive, alone in a box, on its way from a specifier to the head.
	inSpec      moveBox
	pending     pending
	subjectRule rule // broken if the next subject is not from subjectFrom
	subjectFrom lexicon.Filler
	flags       flags
	// spent says that the derivation may break no rule, or no more.
	spent bool
	gaps  uint8 // how many of the gaps marked here have their trace
}

type flags uint8

const (
	inactive flags = 1 << iota // the probe has valued Case
	awaiting                   // an expletive's associate is still to come
	excused                    // a box rule was waived in this clause
)

// A phrase is what the rest of the tree can see of a finished phrase.
type phrase struct {
	features  lexicon.Features
	word      int32 // its head, in parser.readings, if positions ask for such by name
	token     int16 // its head, from 1; kept only if the sentence has brackets
	index     uint8 // its referent
	expletive lexicon.Expletive
	cased     bool
}

// A chain is a phrase in the Move Box.
type chain struct {
	phrase
	category *lexicon.Category
	operator *lexicon.Head // if it is silent
	// level tells it from the chains beneath it. It does not say where the phrase
	// was read, so that equal boxes merge.
	level int32
	// start and end are its tokens, and are kept only if the sentence marks gaps.
	start, end int32
	wh         bool // it has not yet filled a specifier of T
	quirky     bool // it has passed a probe, so its Case is inherent
	escaped    bool // an island was waived for it
}

// A chainID tells apart the chains of one derivation.
type chainID struct {
	level    int32
	operator *lexicon.Head
}

func (c *chain) id() chainID { return chainID{c.level, c.operator} }

// A moveBox is the top of a stack of Move Boxes, in parser.boxes. 0 is empty (18).
type moveBox int32

type box struct {
	chain
	below             moveBox
	depth             int32
	anyWh, anyEscaped bool // in this box or below
}

func (p *parser) push(b moveBox, c chain) moveBox {
	below := p.top(b)
	h := mix(mix(c.features.Hash(), uint64(c.level)<<32^uint64(c.start)), uint64(b))
	return moveBox(p.boxes.intern(box{c, b, below.depth + 1, c.wh || below.anyWh, c.escaped || below.anyEscaped}, h))
}

func (p *parser) top(b moveBox) *box { return &p.boxes.all[b] }

// holds returns b without the chain id, if b has it.
func (p *parser) holds(b moveBox, id chainID) (rest moveBox, ok bool) {
	if b == 0 {
		return 0, false
	}
	top := *p.top(b)
	if top.id() == id {
		return top.below, true
	}
	if rest, ok = p.holds(top.below, id); ok {
		rest = p.push(rest, top.chain)
	}
	return rest, ok
}

// A probe is the contents of the Probe Box.
type probe struct {
	head *lexicon.Head
	phi  lexicon.Values
}

func (p *parser) probeOf(pr probe) int32 {
	return p.probes.intern(pr, mix(pr.head.Features.Hash(), uint64(pr.phi)))
}

// A pending head has been seen but has not reached its place: a reading and a
// stage. 0 is none.
type pending int32

const (
	stemNext  pending = iota + 1 // its affix is read, and the stem is the next token
	movedWord                    // it was attracted
	movedStem                    // it was attracted, and its affix is placed
)

func (h pending) stage() pending { return h & 3 }

func (h pending) reading() int32 { return int32(h >> 2) }

func pend(reading int32, stage pending) pending { return pending(reading)<<2 | stage }
