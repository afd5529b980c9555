package probegoal

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// places is a set of places between tokens. Bit 0 is the one before the first.
type places uint32

func place(at int32) places { return 1 << at }

func (s places) first() int32 { return int32(bits.TrailingZeros32(uint32(s))) }

func (s places) last() int32 { return int32(bits.Len32(uint32(s))) - 1 }

// lanes has three sets of places at which something can end: having taken no
// chain from the Move Box, one, or more.
type lanes uint64

const (
	laneBits        = 21
	firstLane lanes = 1<<laneBits - 1
	lastLane        = firstLane << (2 * laneBits)
	eachLane  lanes = 1 | 1<<laneBits | 1<<(2*laneBits)
	allLanes        = firstLane * eachLane
)

func inEachLane(s places) lanes { return lanes(s) * eachLane }

// lanesTo is all that a Move Box with so many chains allows.
func lanesTo(chains int) lanes { return allLanes >> (laneBits * (2 - min(chains, 2))) }

func (v lanes) places() places { return places((v | v>>laneBits | v>>(2*laneBits)) & firstLane) }

// more is v with one more chain taken, and fewer with one fewer.
func (v lanes) more() lanes { return v<<laneBits&allLanes | v&lastLane }

func (v lanes) fewer() lanes { return v>>laneBits | v&lastLane }

// after is v, with the chains added that first has taken by place 0.
func (v lanes) after(first lanes) lanes {
	one := v.more()
	return v&-(first&1) | one&-(first>>laneBits&1) | one.more()&-(first>>(2*laneBits)&1)
}

// A reach is where something can end: if it keeps the rules that shape a tree,
// and if it breaks one of them once.
type reach struct{ kept, broken lanes }

func (r reach) none() bool { return r.kept|r.broken == 0 }

func (r reach) or(s reach) reach { return reach{r.kept | s.kept, r.broken | s.broken} }

// minus is what r adds to s.
func (r reach) minus(s reach) reach {
	return reach{r.kept &^ s.kept, r.broken &^ (s.broken | s.kept | r.kept)}
}

// breaking is r after a first break.
func (r reach) breaking() reach { return reach{broken: r.kept} }

// of is r for h's tree, which may itself be a break.
func (r reach) of(h *lexicon.Head) reach {
	if h.Violates != 0 {
		return r.breaking()
	}
	return r
}

func (r reach) only(v lanes) reach { return reach{r.kept & v, r.broken & v} }

func (r reach) places() places { return (r.kept | r.broken).places() }

// from keeps only the given place, and moves it to place 0. to moves it back.
func (r reach) from(at int32) reach {
	return reach{r.kept >> (at & 31) & eachLane, r.broken >> (at & 31) & eachLane}
}

func (r reach) to(at int32) reach { return reach{r.kept << (at & 31), r.broken << (at & 31)} }

// after is the reach of first, as far as it ends at place 0, and then r.
func (r reach) after(first reach) reach {
	if first == atOnce {
		return r
	}
	return r.afterAny(first)
}

func (r reach) afterAny(first reach) reach {
	s := reach{kept: r.kept.after(first.kept)}
	if r.broken|first.broken != 0 {
		s.broken = r.broken.after(first.kept) | r.kept.after(first.broken)
	}
	return s
}

// A passage says what a position does to the chains that its phrase takes.
type passage uint8

const (
	sealed    passage = 1 << iota // there are none
	breached                      // or only by a break
	repeated                      // one may be a parasitic gap
	conjoined                     // they are those of the first conjunct
	stranding                     // a break may throw one away
)

func passageOf(pos *lexicon.Position) (t passage) {
	switch {
	case pos.Role == lexicon.Foot:
		return 0
	case pos.Role == lexicon.Conjunct:
		return conjoined
	case pos.Island != 0:
		t = sealed | breached
	case pos.Sealed || pos.Role == lexicon.Wh:
		t = sealed
	}
	if pos.Parasitic {
		t |= repeated
	}
	if isArgument(pos) || pos.Role == lexicon.Wh {
		t |= stranding
	}
	return t
}

// out turns the reach of a phrase into that of its position.
func (t passage) out(r reach) reach {
	if t == 0 {
		return r
	}
	return t.outOf(r)
}

func (t passage) outOf(r reach) reach {
	s := r
	switch {
	case t&breached != 0: // a chain that is let out of one island passes the others
		s = reach{r.kept & firstLane, r.broken | r.kept&^firstLane}
	case t&sealed != 0:
		s = r.only(firstLane)
	case t&conjoined != 0:
		s = reach{lanes(r.kept.places()), lanes(r.broken.places()) | r.kept | r.kept.fewer()}
	}
	if t&repeated != 0 {
		s = s.or(reach{r.kept.fewer(), r.broken.fewer()}.only(firstLane))
	}
	if t&stranding != 0 {
		s.broken |= (r.kept & firstLane).more()
	}
	return s
}

// opensBox reports whether the filler of pos goes on in the Move Box.
func opensBox(pos *lexicon.Position) bool { return pos.Role == lexicon.Wh || pos.Role == lexicon.EPP }

// beforeBox is r as seen from before a box was opened. Its chain is one of those
// taken, or is stranded, unless it may be an expletive, which need not land.
func (r reach) beforeBox(expletive bool) reach {
	s := reach{r.kept.fewer(), r.broken.fewer() | r.kept}
	if expletive {
		s = s.or(r)
	}
	return s
}

// atOnce ends at place 0, and takes nothing.
var atOnce = reach{kept: 1}

// gapIn is the reach, at place 0, of a trace or an operator in pos.
func gapIn(pos *lexicon.Position) reach {
	switch {
	case pos.Operator != nil:
		return atOnce
	case takesTrace(pos):
		return reach{kept: atOnce.kept.more()}
	}
	return reach{}
}
