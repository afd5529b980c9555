package probegoal

import (
	"math/bits"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// maxSurveyed is the most tokens that a survey has room for.
const maxSurveyed = laneBits - 1

// A survey finds, from right to left, where each tree could end if it began at
// each token. It leaves out Agree, binding and all that is in the Move Box but the
// number of chains, so it finds more than the parser could build, and never less.
// The parser then begins only the trees that could be part of a whole sentence.
// That saves work and changes no result.
//
// It has a row for what begins at each token, and another for what begins at the
// token's stem.
type survey struct {
	*sketcher
	prospects
	in         *input
	lenient    lanes   // all, if a reach may be broken
	passages   passage // that matter
	commas     places  // the places with a pause
	expletives places  // those after a word that can be one
	live       bitset  // the seeds that are worth growing in this row

	row     int32
	start   int32 // the row's token
	serial  uint64
	pauses  pauses
	cells   []cell // for each row and shelf
	phrases []surveyed
	wanting []wanting
	options []option
	queue   []int32
	// hosts has, for each category, the places at which some wrapper could begin.
	hosts  []places
	wanted []places // and those at which a sketch wants its phrase to end
	stems  []finishing
}

// finishing is a stem with the ends of its tree.
type finishing struct {
	*sketched
	reach
}

// A cell has the first of each of its lists.
type cell struct{ phrases, wanting, trees, wrappers int32 }

// surveyed is a phrase that begins in some row.
type surveyed struct {
	*outline
	reach
	fresh reach // what has yet to be made of it
	next  int32
}

// wanting is a sketch that wants a phrase to end where its row begins.
type wanting struct {
	*sketch
	reach
	next     int32
	position int // the Number of the one that it wants
}

// An option is a tree that the parser could begin, or could wrap a phrase in.
type option struct {
	head  *lexicon.Head
	types lexicon.Values
	next  int32
	reach
}

func newSurvey(m *machine) survey {
	s := newSketcher(m.lex)
	return survey{sketcher: s, prospects: newProspects(m, s)}
}

func (v *survey) cell(row int32, shelf int) *cell { return &v.cells[int(row)*v.shelves+shelf] }

func (v *survey) stemRow(token int32) int32 { return int32(len(v.in.tokens)) + 1 + token }

// run surveys the input. If lenient, a phrase may break the lexicon once.
func (v *survey) run(in *input, lenient bool) {
	n := int32(len(in.tokens))
	v.in, v.lenient, v.passages, v.commas = in, 0, ^stranding, 0
	if lenient {
		v.lenient, v.passages = allLanes, ^passage(0)
	}
	for at := range n + 1 {
		if in.comma(at) {
			v.commas |= place(at)
		}
	}
	v.expletives = 0
	for _, r := range in.readings[1:] {
		if r.expletive {
			v.expletives |= -place(r.token + 1)
		}
	}
	v.lookBack()
	v.cells, v.hosts = zeroed(v.cells, int(2*n+1)*v.shelves), zeroed(v.hosts, len(v.kinds))
	v.wanted = zeroed(v.wanted, len(v.kinds))
	v.phrases, v.wanting, v.options, v.stems = zeroed(v.phrases, 1), zeroed(v.wanting, 1), zeroed(v.options, 1), v.stems[:0]
	for at := n - 1; at >= 0; at-- {
		v.token(at, in.readings[in.first[at]:in.first[at+1]])
	}
}

func (v *survey) token(at int32, readings []reading) {
	v.begin(v.stemRow(at), at)
	for i := range readings {
		r := &readings[i]
		v.followStems(r)
		if r.Affixes != nil || r.Inflects && v.lenient != 0 {
			v.addStems(r, false)
		}
	}
	v.finish()

	v.begin(at, at)
	for i := range readings {
		r := &readings[i]
		if r.Affixes == nil || r.wraps != 0 {
			v.addStems(r, false)
		} else if v.lenient != 0 {
			v.addStems(r, true)
		}
		for _, a := range r.affixes {
			v.advance(a.sketch, v.rest(a.head.Select, v.stemRow(at), at).of(a.head))
		}
		// What a head leaves behind when it moves is not followed.
		for _, i := range r.attractors {
			if s := &v.seeds[i]; v.live.has(i) {
				v.advance(s.sketch, reach{kept: v.onward(at + 1)}.of(s.head))
			}
		}
		if r.Inflects && v.lenient != 0 && !inflects(readings[:i]) {
			for _, a := range v.affixes {
				v.advance(a.sketch, v.rest(a.head.Select, v.stemRow(at), at).breaking())
			}
		}
	}
	v.finish()
}

func (v *survey) canWrap(cat *lexicon.Category, at int32) bool {
	return v.hosts[cat.ID]&place(at) != 0 || len(v.kinds[cat.ID].wrappers) > 0
}

// paused reports whether there is a pause within the sentence.
func (v *survey) paused() bool { return v.commas != place(int32(len(v.in.tokens))) }

// onward is every place from the given one, in every lane.
func (v *survey) onward(at int32) lanes {
	return inEachLane(place(int32(len(v.in.tokens))+1) - place(at))
}

func inflects(readings []reading) bool {
	for i := range readings {
		if readings[i].Inflects {
			return true
		}
	}
	return false
}

// followStems lists those of r's Stems that can be finished.
func (v *survey) followStems(r *reading) {
	first, at := len(v.stems), r.token+int32(r.Tokens)
	for i := range r.stems {
		s := &r.stems[i]
		if s.violates && v.lenient == 0 {
			continue
		}
		if ends := v.rest(s.positions, at, at); !ends.none() && v.hasWords(s.positions, at) {
			v.stems = append(v.stems, finishing{s, ends.of(s.head)})
		}
	}
	r.finishing = v.stems[first:]
}

// hasWords is false if a position asks for a word by name, which the sentence lacks.
func (v *survey) hasWords(positions []*lexicon.Position, at int32) bool {
	for _, pos := range positions {
		if pos.Words == nil || pos.Operator != nil {
			continue
		}
		readings := v.in.readings[1:]
		if !takesTrace(pos) {
			readings = v.in.readings[v.in.first[at]:]
		}
		if !hasLemma(readings, pos) {
			return false
		}
	}
	return true
}

func hasLemma(readings []reading, pos *lexicon.Position) bool {
	for i := range readings {
		if r := &readings[i]; r.named && slices.Contains(pos.Words, r.Lemma) {
			return true
		}
	}
	return false
}

func (v *survey) addStems(r *reading, breaking bool) {
	for _, s := range r.finishing {
		if breaking {
			s.reach = s.breaking()
		}
		v.advance(s.sketch, s.reach)
	}
}

func (v *survey) begin(row, start int32) {
	v.row, v.start, v.pauses = row, start, v.in.pausing(start)
	v.live = v.liveAt(start)
	v.serial++
}

// advance notes that a sketch begins in this row, and can end as r says.
func (v *survey) advance(t *sketch, r reach) {
	if t.flawed {
		r = r.breaking()
	}
	r.broken &= v.lenient
	inStem := v.row != v.start
	if r.none() || t.pauses&v.pauses != 0 || inStem && !t.underAffix {
		return
	}
	before := r
	if t.opens != nil {
		before = t.before(r, v.expletives&place(v.start) != 0)
		if before.broken &= v.lenient; before.none() {
			return
		}
	}
	if t.wants == nil {
		switch {
		case t.offered < 0:
		case t.row == v.serial:
			o := &v.options[t.entry]
			if r.minus(o.reach).none() {
				return
			}
			o.reach = o.or(r)
		default:
			t.mark = mark{v.serial, v.offer(&v.cell(v.row, t.offered).trees, t.head, t.phrase.types, r)}
		}
		v.found(t.phrase, r)
		return
	}
	paused := !t.commaAfter || v.pauses == pause
	if t.host && paused && !inStem {
		v.offer(&v.cell(v.row, t.category).wrappers, t.head, t.head.Types, r)
		v.hosts[t.category] |= place(v.start)
	}
	switch {
	case !paused || inStem || v.start == 0:
	case t.row == v.serial:
		w := &v.wanting[t.entry]
		w.reach = w.or(before)
	default:
		first := &v.cell(v.row, t.category).wanting
		t.mark = mark{v.serial, int32(len(v.wanting))}
		v.wanted[t.category] |= place(v.start)
		v.wanting, *first = append(v.wanting, wanting{t, before, *first, t.wants.Number}), t.entry
	}
	if !t.ready {
		t.hollow, t.ready = v.hollowMoves(t), true
	}
	for i := range t.hollow {
		v.advance(t.hollow[i].to, t.hollow[i].made(r, before))
	}
}

func (v *survey) offer(first *int32, h *lexicon.Head, types lexicon.Values, r reach) int32 {
	v.options = append(v.options, option{h, types, *first, r})
	*first = int32(len(v.options) - 1)
	return *first
}

// found notes that a phrase begins in this row.
func (v *survey) found(o *outline, r reach) {
	if o.row != v.serial {
		first := &v.cell(v.row, o.shelf).phrases
		o.mark = mark{v.serial, int32(len(v.phrases))}
		v.phrases, *first = append(v.phrases, surveyed{outline: o, next: *first}), o.entry
	}
	e := &v.phrases[o.entry]
	if r = r.minus(e.reach); r.none() {
		return
	}
	if e.fresh.none() {
		v.queue = append(v.queue, o.entry)
	}
	e.reach, e.fresh = e.or(r), e.fresh.or(r)
}

// finish makes all that can be made of the row's phrases.
func (v *survey) finish() {
	for i := 0; i < len(v.queue); i++ {
		e := &v.phrases[v.queue[i]]
		o, r := e.outline, e.fresh
		e.fresh = reach{}
		v.fillWanting(o, r)
		v.growSeeds(o, r)
	}
	v.queue = v.queue[:0]
}

// fillWanting gives a phrase to the sketches that want one to end where it does.
func (v *survey) fillWanting(o *outline, r reach) {
	for ends := r.places() & v.wanted[o.category.ID]; ends != 0; ends &= ends - 1 {
		end := ends.first()
		own := r.from(end)
		mayBreak := v.lenient != 0 && own.kept != 0
		for id := v.cell(end, o.category.ID).wanting; id != 0; id = v.wanting[id].next {
			w := &v.wanting[id]
			if own.kept|w.kept == 0 || !w.host && !o.fits.has(w.position) {
				continue
			}
			if to := v.fill(w.sketch, o); to != misfit && (!to.flawed || mayBreak && w.kept != 0) {
				v.advance(to, w.after((w.passage & v.passages).out(own)))
			}
		}
	}
}

// growSeeds gives a phrase to the seeds that are live.
func (v *survey) growSeeds(o *outline, r reach) {
	if o.grown == nil {
		v.sortSeeds(o)
	}
	takers := o.seeds[0]
	if v.lenient != 0 && r.kept != 0 {
		takers = o.seeds[1]
	}
	for w, seeds := range takers {
		for seeds &= v.live[w]; seeds != 0; seeds &= seeds - 1 {
			s := &v.seeds[w*64+bits.TrailingZeros64(seeds)]
			ends := (s.passage & v.passages).out(r).after(s.reach)
			if s.commaAfter {
				ends = ends.only(inEachLane(v.commas))
			}
			if ends.kept|ends.broken&v.lenient == 0 {
				continue
			}
			to := &o.grown[s.number]
			if *to == nil {
				*to = v.filled(s.sketch, o)
			}
			v.advance(*to, ends)
		}
	}
}

// filler is where a phrase of the given types that fits pos can end. The row
// begins at start.
func (v *survey) filler(pos *lexicon.Position, types lexicon.Values, row, start int32) reach {
	o := &v.openings[pos.Number]
	r := o.hollow.to(start)
	for _, shelf := range o.shelves {
		for id := v.cell(row, shelf).phrases; id != 0; id = v.phrases[id].next {
			if e := &v.phrases[id]; !e.fits.has(pos.Number) || e.types&types == 0 {
				continue
			} else if e.clashes.has(pos.Number) {
				r.broken |= e.kept
			} else {
				r = r.or(e.reach)
			}
		}
	}
	if pos.CommaAfter {
		r = r.only(inEachLane(v.commas))
	}
	return r
}

const anyType = ^lexicon.Values(0)

// rest is where some positions can end, if they are filled in turn.
func (v *survey) rest(positions []*lexicon.Position, row, start int32) reach {
	if len(positions) == 0 {
		return atOnce.to(start)
	}
	pos := positions[0]
	if forbidden(pos) == v.in.pausing(start) {
		return reach{}
	}
	o := &v.openings[pos.Number]
	first := (o.passage & v.passages).out(v.filler(pos, anyType, row, start)).or(o.gap.to(start))
	if first.broken &= v.lenient; len(positions) == 1 && !opensBox(pos) {
		return first
	}
	var r reach
	if v.lenient != 0 && mayBeMissing(pos) {
		r = v.rest(positions[1:], row, start).beforeBox(true).breaking()
	}
	for ends := first.places(); ends != 0; ends &= ends - 1 {
		end, next := ends.first(), row
		if end != start {
			next = end
		}
		r = r.or(v.past(pos, positions[1:], next, end).after(first.from(end)))
	}
	return r
}

// past is rest, as seen from before the position pos that comes before them.
func (v *survey) past(pos *lexicon.Position, positions []*lexicon.Position, row, start int32) reach {
	r := v.rest(positions, row, start)
	if opensBox(pos) {
		r = r.beforeBox(pos.Role == lexicon.EPP && v.expletives&place(start) != 0)
	}
	return r
}
