package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A survey is a rough parse. It follows the same trees as the parser, but leaves out
// Agree, binding, polarity, the features of chains and the features that are seldom
// asked about. So many of the parser's goals are one cell to it, and it can follow a
// phrase to all its ends at once. It finds more than the parser could build, and
// never less. The parser then takes only the steps that are in some rough parse of
// the whole sentence, which saves work and changes no result.
type survey struct {
	layout
	shelves []shelf
	entries []entry
	*shelving
	in *input
	lookout

	commas    reach      // the places with a pause
	joined    categories // whose goals may be asked for a second conjunct
	wrapsAt   [maxSurveyed + 1]categories
	expletive bool // some nominal may have to be an associate
	abandoned bool // the sentence is beyond it

	firstCell []int32 // by token and shelf
	cells     []cell
	sketches  []sketch
	outlines  []outline
	arcs      []arc
	watchers  []watcher
}

func newSurvey(s *shelving) survey {
	return survey{layout: s.layout, shelves: s.shelves, entries: s.entries, shelving: s}
}

// The bounds of a survey.
const (
	maxArcs     = 1 << 20
	maxReadings = 1<<14 - 1
)

// A cell has the phrases that can meet the goals of one kind at one token.
type cell struct {
	demand
	allowed  reach // with the high half, if its phrases may break a rule
	next     int32 // of the same token and shelf
	outlines int32
	watchers int32
	goals    int32 // the parser's newest
	shelf    uint16
	at       uint8
	busy     bool // it is being filled, and will be flushed
	dirty    bool // some outline is fresh
	open     bool // it may yet gain from a cell at the same token that is busy
}

// A demand is what the survey keeps of a want.
type demand struct {
	box         stack
	types       lexicon.Values
	pending     uint16
	subjectFrom lexicon.Filler
}

// An outline is a finished phrase.
type outline struct {
	traits    traits
	box       stack
	reach     reach
	fresh     reach // the part of that which is yet to be wrapped, and shown to others
	word      uint16
	expletive bool
	next      int32
	arcs      int32
	visits    int32
	cell      int32
}

// A watcher is a sketch that has taken what an open cell has so far.
type watcher struct {
	arc
	next int32
}

// load forgets the last sentence.
func (v *survey) load(in *input) {
	n := int32(len(in.tokens))
	v.in, v.commas, v.joined, v.expletive, v.abandoned = in, 0, v.silentlyJoined, v.silentExpletive, false
	for at := range n + 1 {
		if v.wrapsAt[at] = 0; in.comma(at) {
			v.commas |= inBothHalves(1 << at)
		}
	}
	if v.mode = 0; v.commas.places() != 1<<n {
		v.mode, v.joined = paused, ^categories(0)
	}
	for i := range in.readings[1:] {
		r := &in.readings[i+1]
		v.wrapsAt[r.token] |= r.wraps
		v.joined, v.expletive = v.joined|r.wraps, v.expletive || r.expletive
	}
	v.lookOut(0)
	v.firstCell = zeroed(v.firstCell, int(n+1)*len(v.shelves))
	v.cells, v.sketches, v.outlines = zeroed(v.cells, 1), zeroed(v.sketches, 1), zeroed(v.outlines, 1)
	v.arcs, v.watchers = zeroed(v.arcs, 1), zeroed(v.watchers, 1)
}

// run surveys the sentence, and returns the cell of the root.
func (v *survey) run(mayBreak bool) int32 {
	if mayBreak {
		v.lookOut(lenient)
	}
	id := v.newCell(0, uint16(len(v.shelves)-1), demand{}, mayBreak)
	v.silent(&choice{sketch: sketch{cell: id, allowed: v.cells[id].allowed}, from: reachOf(0)}, &v.top, v.top.traits)
	return id
}

// cellFor returns the cell that meets a demand, or 0 if nothing can.
func (v *survey) cellFor(at int32, shelf uint16, d demand, mayBreak bool) int32 {
	var m mode
	if mayBreak || d.box.anyEscaped() { // such a chain may pass any island, as if by a break
		m = lenient
	}
	ahead, k := v.vistas[m&1][at&maxSurveyed].ahead, d.box.stock()
	if d.pending != 0 {
		ahead = v.prospectOf(pending(d.pending), at, m)
	}
	possible := ahead.types[shelf][k&3] & d.types
	if possible == 0 {
		return 0
	}
	later := v.anchorsFrom(at, d.box, pending(d.pending), m)
	if possible &= v.typesIn(later, shelf); possible == 0 {
		return 0
	}
	sh := &v.shelves[shelf]
	if v.joined&sh.bit == 0 {
		d.types = possible
	}
	first := &v.firstCell[int(at)*len(v.shelves)+int(shelf)]
	for id := *first; id != 0; id = v.cells[id].next {
		if c := &v.cells[id]; c.demand == d && (!mayBreak || c.allowed != kept) {
			return id
		}
	}
	if len(v.arcs)+len(v.sketches)+len(v.cells) > maxArcs {
		v.abandoned = true
		return 0
	}
	id := v.newCell(at, shelf, d, mayBreak)
	v.cells[id].next, *first = *first, id
	v.choose(id, sh, ahead.entries[k&3], later)
	v.flush(id)
	return id
}

func (v *survey) newCell(at int32, shelf uint16, d demand, mayBreak bool) int32 {
	v.cells = append(v.cells, cell{})
	c := &v.cells[len(v.cells)-1]
	if c.demand, c.allowed, c.at, c.shelf, c.busy = d, kept, uint8(at), shelf, true; mayBreak {
		c.allowed |= kept.breaking()
	}
	return int32(len(v.cells) - 1)
}

// flush wraps what is fresh in a cell, and shows it to the watchers.
func (v *survey) flush(id int32) {
	c := &v.cells[id]
	sh := &v.shelves[c.shelf]
	wrapped := sh.wrappers != nil || v.joined&sh.bit != 0
	for c.busy = true; c.dirty; c = &v.cells[id] {
		c.dirty = false
		for o := c.outlines; o != 0; o = v.outlines[o].next {
			fresh := v.outlines[o].fresh
			if fresh == 0 {
				continue
			}
			v.outlines[o].fresh = 0
			for w := v.cells[id].watchers; w != 0; w = v.watchers[w].next {
				v.show(v.watchers[w].arc, o, fresh)
			}
			if wrapped {
				v.wrap(id, sh, o, fresh)
			}
		}
	}
	c.busy = false
}

// show gives a watcher more of an outline.
func (v *survey) show(a arc, o int32, fresh reach) {
	s := &v.sketches[a.prev]
	v.extendAll(v.receive(s, &a, o, fresh, 0))
	if !v.cells[s.cell].busy {
		v.flush(s.cell)
	}
}
