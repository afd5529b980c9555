package probegoal

import "math/bits"

// The places between tokens, from the one before the first, come in stretches of 32.
// A sketch or an outline ends within one stretch, which its notes name.
const stretch = 32

// places is a set of those in one stretch.
type places uint32

func (s places) first() int32 { return int32(bits.TrailingZeros32(uint32(s))) }

func (s places) has(at int32) bool { return s>>(at&(stretch-1))&1 != 0 }

// A reach has two sets of places at which something can end: in its low half if
// it breaks no rule that the survey knows, and in its high half if it breaks one.
type reach uint64

const (
	broken       = stretch // added to a place's bit, for the high half
	kept   reach = 1<<broken - 1
)

// bitOf is the bit of a place in the low half.
func bitOf(at int32) int32 { return at & (stretch - 1) }

func reachOf(at int32) reach { return 1 << bitOf(at) }

func inBothHalves(s places) reach { return reach(s) | reach(s)<<broken }

func (r reach) has(bit int32) bool { return r>>(bit&63)&1 != 0 }

func (r reach) places() places { return places(r | r>>broken) }

// breaking is r after a first break.
func (r reach) breaking() reach { return r << broken }

// A footing says how a place was come to. It is the reach that it would have at bit 0.
type footing reach

const unbroken footing = 1

func (r reach) footingAt(at int32) footing { return footing(r >> bitOf(at) & inBothHalves(1)) }

// then is the reach of r, as far as it ends at the given place, and next after it.
func (r reach) then(at int32, next reach) reach {
	r >>= bitOf(at)
	return next&-(r&1) | next.breaking()&-(r>>broken&1)
}
