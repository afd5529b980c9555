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

// lanes has a set of places for each need that the Move Box can meet.
type lanes uint64

const (
	laneBits       = 21
	oneLane  lanes = 1<<laneBits - 1
	eachLane lanes = 1 | 1<<laneBits | 1<<(2*laneBits) // times a set of places, it fills the lanes with them
	allLanes       = oneLane * eachLane
)

// lanesFrom is every place, in the lanes from n up.
func lanesFrom(n need) lanes { return allLanes >> (n * laneBits) << (n * laneBits) }

// A reach is where something can end: if it keeps to the lexicon, and if it
// breaks it once, by a wrong frame or form or a missing subject.
type reach struct{ kept, broken lanes }

func (r reach) none() bool { return r.kept|r.broken == 0 }

func (r reach) or(s reach) reach { return reach{r.kept | s.kept, r.broken | s.broken} }

// and is the reach of two things together.
func (r reach) and(s reach) reach { return reach{r.kept & s.kept, r.kept&s.broken | r.broken&s.kept} }

// minus is what r adds to s.
func (r reach) minus(s reach) reach {
	return reach{r.kept &^ s.kept, r.broken &^ (s.broken | s.kept | r.kept)}
}

// breaking is r after a first break.
func (r reach) breaking() reach { return reach{broken: r.kept} }

func (r reach) only(s places) reach {
	mask := lanes(s) * eachLane
	return reach{r.kept & mask, r.broken & mask}
}

// through is every place, in the lanes in which r can end at the given one.
func (r reach) through(at int32) reach {
	return reach{r.kept >> (at & 31) & eachLane * oneLane, r.broken >> (at & 31) & eachLane * oneLane}
}

// places is where r can end in any lane.
func (r reach) places() places {
	v := r.kept | r.broken
	return places((v | v>>laneBits | v>>(2*laneBits)) & oneLane)
}

func (r reach) lane(n need) (kept, broken places) {
	shift := n * laneBits & 63
	return places(r.kept >> shift & oneLane), places(r.broken >> shift & oneLane)
}

// A route says the most that can become of the Move Box between two points: for
// each need that it meets at the first, the one that it meets at the second.
type route uint8

const (
	unchanged route = iota
	sealed          // it is empty
	asided          // it is empty, unless it is wh-type
	taken           // one chain has left it
	added           // one has joined it
	anything
)

// back turns a reach from the second point into one from the first.
func (t route) back(r reach) reach {
	if t == unchanged {
		return r
	}
	return reach{t.backLanes(r.kept), t.backLanes(r.broken)}
}

func (t route) backLanes(v lanes) lanes {
	const last = oneLane << (2 * laneBits)
	switch t {
	case sealed:
		return v & oneLane * eachLane
	case added:
		return v>>laneBits | v&last
	case anything:
		return v >> (2 * laneBits) * eachLane
	}
	return v&oneLane*(1|1<<laneBits) | v&last
}

// routeInto leads from before pos to within it. It treats an island as open,
// which it is to a chain that a waiver has let out of another.
func routeInto(pos *lexicon.Position) route {
	switch {
	case pos.Role == lexicon.Foot:
		return unchanged
	case pos.Role == lexicon.Conjunct:
		return anything
	case !pos.Parasitic && pos.Island == 0 && (pos.Sealed || pos.Role == lexicon.Wh):
		return sealed
	case pos.Aside:
		return asided
	}
	return unchanged
}

// routePast leads from before pos to after it.
func routePast(pos *lexicon.Position) route {
	switch {
	case pos.Role == lexicon.Wh:
		return anything
	case pos.Role == lexicon.EPP:
		return added
	case pos.From == lexicon.FromBox && pos.Operator == nil && pos.Role < lexicon.Foot:
		return taken
	}
	return unchanged
}
