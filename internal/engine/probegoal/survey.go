package probegoal

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A survey is a rough parse. It follows the same trees and features as the parser,
// but leaves out Agree, binding, polarity and the features of chains. So many of
// the parser's goals are one cell to it, and it can follow a phrase to all its ends
// at once. It finds more than the parser could build, and never less. The parser
// then takes only the steps that are in some rough parse of the whole sentence,
// which saves work and changes no result.
type survey struct {
	*shelving
	in          *input
	prospectors [modes]*prospector

	mode      mode       // of the sentence
	commas    reach      // the places with a pause
	joined    categories // whose goals may be asked for a second conjunct
	expletive bool       // some nominal may have to be an associate
	abandoned bool       // the sentence is beyond it
	prospects [maxSurveyed + 1][modes]*prospect

	firstCell []int32 // by token and shelf
	cells     []cell
	sketches  []sketch
	outlines  []outline
	arcs      []arc
	watchers  []watcher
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
	at       uint8
	shelf    uint16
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
	features  lexicon.Features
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
	v.in, v.mode, v.commas, v.joined, v.expletive, v.abandoned = in, 0, 0, v.silentlyJoined, v.silentExpletive, false
	for at := range n + 1 {
		v.prospects[at] = [modes]*prospect{}
		if in.comma(at) {
			v.commas |= inBothHalves(1 << at)
		}
	}
	if v.commas.places() != 1<<n {
		v.mode, v.joined = paused, ^categories(0)
	}
	for i := range in.readings[1:] {
		r := &in.readings[i+1]
		v.joined, v.expletive = v.joined|r.wraps, v.expletive || r.expletive
	}
	v.firstCell = zeroed(v.firstCell, int(n+1)*len(v.shelves))
	v.cells, v.sketches, v.outlines = zeroed(v.cells, 1), zeroed(v.sketches, 1), zeroed(v.outlines, 1)
	v.arcs, v.watchers = zeroed(v.arcs, 1), zeroed(v.watchers, 1)
}

// run surveys the sentence, and returns the cell of the root.
func (v *survey) run(mayBreak bool) int32 {
	id := v.newCell(0, len(v.shelves)-1, demand{}, mayBreak)
	v.start(&sketch{head: v.root, features: v.lex.Any, cell: id, reach: reachOf(0)})
	return id
}

func (v *survey) prospector(m mode) *prospector {
	if v.prospectors[m] == nil {
		v.prospectors[m] = newProspector(v.shelving, m)
	}
	return v.prospectors[m]
}

// prospect says what can begin at a token. A chain that was let out of an island
// may pass any other, as if by a break.
func (v *survey) prospect(at int32, box stack, h pending, mayBreak bool) *prospect {
	m := v.mode
	if mayBreak || box.anyEscaped() {
		m |= lenient
	}
	if p := v.prospects[at&maxSurveyed][m%modes]; p != nil && h == 0 {
		return p
	}
	return v.findProspect(at, h, m)
}

func (v *survey) findProspect(at int32, h pending, m mode) *prospect {
	if h.stage() >= movedWord {
		m |= paused // by the end of the sentence, since what has only a moved head needs no word
	}
	p, r := v.prospector(m), &v.in.readings[h.reading()]
	if h.stage() == stemNext {
		return p.ofStem(r)
	}
	next := &v.prospects[at][m]
	if *next == nil {
		*next = p.hollow
		for i := v.in.first[at]; i < v.in.first[at+1]; i++ {
			*next = p.either(*next, p.ofWord(&v.in.readings[i]))
		}
	}
	switch h.stage() {
	case movedWord:
		return p.either(p.ofWord(r), *next)
	case movedStem:
		return p.either(p.ofStem(r), *next)
	}
	return *next
}

func (p *prospector) ofStem(r *reading) *prospect {
	if r.stem[p.mode] == nil {
		r.stem[p.mode] = p.ofHeads(nil, r.stems)
	}
	return r.stem[p.mode]
}

func (p *prospector) ofWord(r *reading) *prospect {
	known := &r.whole[p.mode]
	switch {
	case *known != nil:
	case r.Inflects && p.mode&lenient != 0:
		*known = p.ofHeads(r.attractors, r.affixes, r.stems, p.affixes)
	case r.Affixes == nil:
		*known = p.ofHeads(r.attractors, r.stems)
	default:
		*known = p.ofHeads(r.attractors, r.affixes)
	}
	return *known
}

// cellFor returns the cell that meets a demand, or 0 if nothing can.
func (v *survey) cellFor(at int32, shelf int, d demand, mayBreak bool) int32 {
	ahead, k := v.prospect(at, d.box, pending(d.pending), mayBreak), d.box.stock()
	possible := ahead.types[k][shelf] & d.types
	if possible == 0 {
		return 0
	}
	if !v.joined.has(v.shelves[shelf].category) {
		d.types = possible
	}
	first := &v.firstCell[int(at)*len(v.shelves)+shelf]
	for id := *first; id != 0; id = v.cells[id].next {
		if c := &v.cells[id]; c.demand == d && (!mayBreak || c.allowed != kept) {
			return id
		}
	}
	if len(v.arcs)+len(v.sketches) > maxArcs {
		v.abandoned = true
		return 0
	}
	id := v.newCell(at, shelf, d, mayBreak)
	v.cells[id].next, *first = *first, id
	v.choose(id, ahead.entries[k])
	v.flush(id)
	return id
}

func (v *survey) newCell(at int32, shelf int, d demand, mayBreak bool) int32 {
	allowed := kept
	if mayBreak {
		allowed |= kept.breaking()
	}
	v.cells = append(v.cells, cell{demand: d, allowed: allowed, at: uint8(at), shelf: uint16(shelf), busy: true})
	return int32(len(v.cells) - 1)
}

// between yields the members of b from lo up to hi.
func (b bitset) between(lo, hi int, yield func(int)) {
	for lo < hi {
		w := b[lo>>6] >> (lo & 63)
		if w == 0 {
			lo = (lo | 63) + 1
			continue
		}
		if lo += bits.TrailingZeros64(w); lo < hi {
			yield(lo)
			lo++
		}
	}
}

// choose begins each tree that could meet a cell's demand, as parser.choose does.
func (v *survey) choose(id int32, possible bitset) {
	c := v.cells[id]
	sh, at := &v.shelves[c.shelf], int32(c.at)
	s := sketch{cell: id, box: c.box, pending: c.pending, subjectFrom: c.subjectFrom}
	possible.between(sh.starters, sh.wrappers, func(i int) {
		if e := &v.entries[i]; e.types&c.types != 0 {
			s.head, s.features, s.reach, s.flawed = e.head, e.head.Features, reachOf(at), e.violates
			v.silent(&s, at)
		}
	})
	if h := pending(c.pending); h != 0 {
		if r := &v.in.readings[h.reading()]; h.stage() == movedWord && r.Affixes != nil {
			v.spoken(&c, &s, h.reading(), r.affixes, false)
		} else {
			v.spoken(&c, &s, h.reading(), r.stems, false)
		}
		return
	}
	for i := v.in.first[at]; i < v.in.first[at+1]; i++ {
		r := &v.in.readings[i]
		switch {
		case !r.categories.has(sh.category):
		case r.Affixes != nil:
			v.spoken(&c, &s, i, r.affixes, false)
		default:
			v.spoken(&c, &s, i, r.stems, false)
		}
		if r.Inflects && c.allowed != kept && v.in.firstOfItsEntry(i) {
			v.spoken(&c, &s, i, v.affixes, true)
			v.spoken(&c, &s, i, r.stems, true)
		}
	}
}

// spoken begins the trees of reading i's stems or affixes. If misinflected, they
// are those of the forms that the word lacks.
func (v *survey) spoken(c *cell, s *sketch, i int32, heads []entry, misinflected bool) {
	r := &v.in.readings[i]
	for j := range heads {
		e := &heads[j]
		if e.shelf != c.shelf || e.types&c.types == 0 || e.violates && c.allowed == kept {
			continue
		}
		h := e.head
		if h.Wraps != nil || misinflected && (e.violates && v.rule(h.Violates) != morphForm || v.in.hasForm(i, h.Affix)) {
			continue
		}
		s.head, s.features, s.reading, s.word, s.pending = h, h.Features, uint16(i), 0, 0
		s.reach, s.flawed, s.misinflected = reachOf(int32(c.at)), e.violates || misinflected, misinflected
		switch moved := pending(c.pending).stage() >= movedWord; {
		case h.Kind == lexicon.Affix && moved:
			s.pending = uint16(pend(i, movedStem))
		case h.Kind == lexicon.Affix:
			s.pending = uint16(pend(i, stemNext))
		case !moved:
			s.read(r)
		}
		if h.Kind == lexicon.Stem && h.Category.ByWord {
			s.word = uint16(i)
		}
		v.start(s)
	}
}

func (s *sketch) read(r *reading) {
	s.reach <<= r.Tokens
	s.flawed = s.flawed || r.Wrong || r.misplaced
}

// silent begins a tree that has no word of its own, as parser.silent does.
func (v *survey) silent(s *sketch, at int32) {
	wanted := s.head.Attracts
	if wanted == nil {
		v.start(s)
		return
	}
	for i := v.in.first[at]; i < v.in.first[at+1] && s.pending == 0; i++ {
		r := &v.in.readings[i]
		if h := v.attracted(s.head, r.Reading); h != nil {
			m := *s
			m.reading, m.pending = uint16(i), uint16(pend(i, movedWord))
			if m.read(r); v.fit(&m, wanted, &h.Features) {
				v.start(&m)
			}
		}
	}
}

// flush wraps what is fresh in a cell, and shows it to the watchers.
func (v *survey) flush(id int32) {
	for v.cells[id].busy = true; v.cells[id].dirty; {
		v.cells[id].dirty = false
		for o := v.cells[id].outlines; o != 0; o = v.outlines[o].next {
			fresh := v.outlines[o].fresh
			if fresh == 0 {
				continue
			}
			v.outlines[o].fresh = 0
			for w := v.cells[id].watchers; w != 0; w = v.watchers[w].next {
				v.show(v.watchers[w].arc, o, fresh)
			}
			v.wrap(id, o, fresh)
		}
	}
	v.cells[id].busy = false
}

// show gives a watcher more of an outline.
func (v *survey) show(a arc, o int32, fresh reach) {
	s := &v.sketches[a.prev]
	var made int32
	v.receive(s, s.head.Select[s.dot], a, o, fresh, &made)
	v.extendAll(made)
	if !v.cells[s.cell].busy {
		v.flush(s.cell)
	}
}

// wrap begins the trees that could wrap an outline, as parser.wrap does.
func (v *survey) wrap(id, host int32, fresh reach) {
	c, o := &v.cells[id], &v.outlines[host]
	sh, types, allowed := &v.shelves[c.shelf], c.types, c.allowed
	if o.expletive || sh.wrappers == sh.end && !v.joined.has(sh.category) {
		return
	}
	ends := fresh.places()
	if o.box == 0 {
		ends &^= 1 << len(v.in.tokens)
	}
	for ; ends != 0; ends &= ends - 1 {
		at := ends.first()
		here := fresh & inBothHalves(1<<at)
		var s sketch
		ahead := v.prospect(at, o.box, 0, here&kept != 0 && allowed != kept)
		ahead.entries[o.box.stock()].between(sh.wrappers, sh.end, func(i int) {
			if e := &v.entries[i]; e.types&types != 0 && v.wrapped(&s, e, id, host, here) {
				v.silent(&s, at)
			}
		})
		for i := v.in.first[at]; i < v.in.first[at+1]; i++ {
			r := &v.in.readings[i]
			if !r.wraps.has(sh.category) {
				continue
			}
			for j := range r.stems {
				e := &r.stems[j]
				if h := e.head; h.Category == sh.category && h.Wraps != nil && h.Wraps.Bar == (sh.shape != 0) && e.types&types != 0 && v.wrapped(&s, e, id, host, here) {
					s.reading = uint16(i)
					s.read(r)
					v.start(&s)
				}
			}
		}
	}
}

// wrapped makes s the tree of e, with the host in its first position.
func (v *survey) wrapped(s *sketch, e *entry, cell, host int32, here reach) bool {
	pos, o := e.head.Wraps, &v.outlines[host]
	if pos.Rule == 0 && !v.lex.Consistent(o.features.And(pos.Features)) || pos.CommaAfter && here&v.commas == 0 {
		return false
	}
	*s = sketch{
		head: e.head, features: e.head.Features, cell: cell, box: o.box, word: o.word, reach: here,
		host: host, hostEnd: uint8(here.places().first()), flawed: e.violates,
	}
	return v.fit(s, pos, &o.features)
}
