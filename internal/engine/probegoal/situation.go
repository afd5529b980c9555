package probegoal

// A stock is still less of the Move Box: enough to say what may be left unspoken.
type stock uint8

const (
	noChain stock = iota
	oneChain
	oneWhChain
	manyChains
	stocks
	// barredChain is one wh-type chain that may not be the next subject. Only a
	// prospector tells it apart, and keeps no row for it.
	barredChain = stocks
)

// A situation decides which trees are worth beginning, and the ways to fill a slot.
// Its two low bits are a stock.
type situation uint8

const (
	// loosened calls for a lenient vista. Leave sets it, and so does a chain that was
	// let out of an island, since that may pass any other.
	loosened situation = 1 << 2

	// The top of the Move Box.
	overNothing situation = 0 << 3
	overChain   situation = 1 << 3
	overWh      situation = 2 << 3
	overEscaped situation = 3 << 3

	withLeave = 1<<5 | loosened // to break a rule
)

// leaveIf is withLeave or nothing.
func leaveIf(mayBreak bool) situation {
	if mayBreak {
		return withLeave
	}
	return 0
}

// A stance is the part of a situation that decides the ways to fill a slot: the top of
// the Move Box, and any leave.
type stance uint8

const stances = 8

func (s situation) stance() stance { return stance(s>>3) % stances }

func (s stance) top() situation { return situation(s<<3) & overEscaped }

func (s stance) hasLeave() bool { return situation(s<<3)&withLeave != 0 }

// situations is a set of them.
type situations uint64

func (s stance) situations() situations { return 0xff << (8 * s) }

func (s situations) has(one situation) bool { return s&(1<<(one&63)) != 0 }
