package probegoal

// A survey is a rough parse. It follows the same trees as the parser, but leaves out
// Agree, binding, polarity, the features of chains and the features that are seldom
// asked about. So many of the parser's goals are one cell to it, and it can follow a
// phrase to all its ends at once. It finds more than the parser could build, and
// never less. The parser then takes only the steps that are in some rough parse of
// the whole sentence, which saves work and changes no result.
type survey struct {
	layout // from shelving, to have it at hand
	*shelving
	in *input
	lookout

	beforeEnd places     // every one but the last
	commas    reach      // the places with a pause
	joined    categories // whose goals may be asked for a second conjunct
	names     names      // of its readings
	expletive bool       // some nominal may have to be an associate
	abandoned bool       // the sentence is beyond it, or is not for it

	delaying bool // costly trees are being put off
	delayed  []delay

	first    [maxSurveyed + 1][32]*cell // by token, and shelf modulo 32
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

// load forgets the last sentence.
func (v *survey) load(in *input) {
	n := int32(len(in.tokens))
	v.in, v.commas, v.joined, v.expletive, v.abandoned = in, 0, v.silentlyJoined, v.silentExpletive, false
	for at := range n + 1 {
		if v.readings[at] = in.readings[in.first[at]:in.first[at+1]]; in.comma(at) {
			v.commas |= inBothHalves(1 << at)
		}
	}
	if v.mode = 0; v.commas.places() != 1<<n {
		v.mode, v.joined = paused, ^categories(0)
	}
	v.names, v.delaying, v.delayed = in.names, false, v.delayed[:0]
	for at, g := range in.gists {
		v.wraps[at] = g.wraps
		v.joined, v.expletive = v.joined|g.wraps, v.expletive || g.expletive
	}
	v.beforeEnd = 1<<n - 1
	v.unions.Reuse()
	v.lookOut(0)
	clear(v.first[:n+1])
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
	s.from(reachOf(0), false)
	v.start(&s, v.top)
	return c
}
