package probegoal

import "slices"

// A survey is a rough parse. It follows the same trees as the parser, but leaves out
// Agree, binding, most of polarity, the features of chains and those that are seldom
// asked about. So many of the parser's goals are one cell to it, and it can follow a
// phrase to all its ends at once. It finds more than the parser could build, and
// never less. The parser then takes only the steps that are in some rough parse of
// the whole sentence, which saves work and changes no result.
type survey struct {
	layout // from shelving, to have it at hand
	*shelving
	in *input
	lookout

	end       int32                           // the place after the last token
	commas    [maxSurveyed/stretch + 1]places // those with a pause
	joined    categories                      // whose goals may be asked for a second conjunct
	names     names                           // of its readings
	closed    uint16                          // the scopes that nothing in it can open
	expletive bool                            // some nominal may have to be an associate
	abandoned bool                            // the sentence is beyond it, or is not for it

	delaying bool // costly trees are being put off
	delayed  []delay

	cells    pool[cell]
	sketches pool[sketch]
	outlines pool[outline]
	arcs     pool[arc]
	watchers pool[watcher]
}

func newSurvey(s *shelving) survey {
	return survey{layout: s.layout, shelving: s}
}

// The bounds of a survey.
const (
	maxArcBlocks = 1 << 20 / poolBlock
	maxReadings  = 1<<14 - 1
)

// givesUp abandons a survey that has grown too large. It is asked when a pool is empty,
// and once it says so nothing more is made.
func (v *survey) givesUp() bool {
	v.abandoned = v.abandoned || v.arcs.used+v.cells.used+v.watchers.used > maxArcBlocks
	return v.abandoned
}

// load forgets the last sentence.
func (v *survey) load(in *input) {
	v.in, v.end, v.abandoned, v.delaying, v.delayed = in, int32(len(in.tokens)), false, false, v.delayed[:0]
	v.names, v.mode, v.joined, v.expletive = in.names, 0, v.silentlyJoined, v.silentExpletive
	v.columns = slices.Grow(v.columns[:0], len(in.gists))[:len(in.gists)]
	clear(v.commas[:v.end/stretch+1])
	for at := range v.end + 1 {
		col, g := &v.columns[at], in.gists[at]
		col.readings, col.wraps = in.readings[in.first[at]:in.first[at+1]], g.wraps
		clear(col.cells[:])
		v.joined, v.expletive = v.joined|g.wraps, v.expletive || g.expletive
		if in.comma(at) {
			v.commas[at/stretch] |= places(reachOf(at))
		}
		if at < v.end && in.comma(at) {
			v.mode, v.joined = paused, ^categories(0)
		}
	}
	v.unions.Reuse()
	v.lookOut(0)
	v.cells.reset()
	v.sketches.reset()
	v.outlines.reset()
	v.arcs.reset()
	v.watchers.reset()
	v.headed.reset()
}

// run surveys the sentence, and returns the cell of the root.
func (v *survey) run(mayBreak bool) *cell {
	c := v.cells.new()
	if *c = (cell{allowed: kept, state: busy}); mayBreak {
		v.lookOut(lenient)
		c.allowed, c.terms = ^reach(0), leaveTerm
	}
	var s choice
	s.cell, s.traits = c, v.top.traits
	s.from(0, unbroken, false)
	v.start(&s, v.top)
	return c
}
