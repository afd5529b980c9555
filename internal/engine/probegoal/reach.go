package probegoal

import "math/bits"

// places is a set of places between tokens. Bit 0 is the one before the first.
type places uint32

func (s places) first() int32 { return int32(bits.TrailingZeros32(uint32(s))) }

func (s places) has(at int32) bool { return s>>(at&maxSurveyed)&1 != 0 }

// A reach has two sets of places at which something can end: in its low half if
// it breaks no rule that the survey knows, and in its high half if it breaks one.
type reach uint64

const (
	broken       = 32 // added to a place, for its bit in the high half
	kept   reach = 1<<broken - 1
)

// maxSurveyed is the most tokens that a reach has room for.
const maxSurveyed = broken - 1

func reachOf(bit int32) reach { return 1 << (bit & 63) }

func inBothHalves(s places) reach { return reach(s) | reach(s)<<broken }

func (r reach) has(bit int32) bool { return r>>(bit&63)&1 != 0 }

func (r reach) places() places { return places(r | r>>broken) }

// breaking is r after a first break.
func (r reach) breaking() reach { return r << broken }

// then is the reach of r, as far as it ends at the given place, and next after it.
func (r reach) then(at int32, next reach) reach {
	r >>= at & 31
	return next&-(r&1) | next.breaking()&-(r>>broken&1)
}
