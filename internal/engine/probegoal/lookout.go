package probegoal

import (
	"math/bits"
	"slices"

	"github.com/probegoal/pgtest/internal/slab"
)

// A lookout knows what the next word can begin and what later ones can anchor, at
// each token of the sentence that is being surveyed.
type lookout struct {
	columns     []column // by token, and one for the end
	mode        mode     // of the sentence
	prospectors [modes]*prospector
	anchorages  [2]*anchorage
	met         anchored          // by the tokens so far, from the end
	later       [2]bitset         // the vistas' memory
	unions      slab.Slab[uint64] // of prospects
	headed      pool[vista]
}

// A vista is what a phrase can be at one token, in one situation.
type vista struct {
	ahead, later row        // what can begin there, and what is anchored
	spoken       categories // the shelves of the next word's trees, by their own bits
	head         uint16     // the pending one that withHead was last given
	at           uint16
	juncture     juncture
	stock        stock
	mode         mode
}

// A column has what the survey keeps for one token.
type column struct {
	vistas    [2 * loosened]vista  // by the stock, and whether it is loosened
	withHeads [2 * loosened]*vista // what withHead last made of each
	cells     [32]*cell            // the newest that begin here, by shelf modulo 32
	readings  []reading
	wraps     categories // that the token can wrap
}

func (c *column) vista(s situation) *vista { return &c.vistas[s%(2*loosened)] }

// lookOut fills in the vistas of one mode.
func (v *survey) lookOut(m mode) {
	a, p, n, words := v.anchorage(m), v.prospector(m|v.mode), v.end, v.entryWords
	size := len(a.none.met) - words
	later := slices.Grow(v.later[m][:0], int(n+1)*size)[:int(n+1)*size]
	met := append(v.met[:0], a.none.met...)
	v.met, v.later[m] = met, later
	firstMarked, allowed := n, v.endingIn[bits.TrailingZeros8(uint8(v.in.mark))][:words]
	loose := leaveIf(m == lenient)
	for at := n; at >= 0; at-- {
		g, col := v.in.gists[at], &v.columns[at]
		if g.anchors[m&1] == nil {
			g.anchors[m&1] = a.ofToken(col.readings)
		}
		if g.marked {
			firstMarked = at
		}
		anchored := later[int(at)*size:][:size]
		anchor(anchored, met, g.anchors[m&1].met, allowed)
		rows, juncture := v.prospectAt(p, at), v.junctureAt(at)
		for k := range stocks {
			here := col.vista(loose | situation(k))
			here.ahead, here.later, here.spoken = v.row(rows, k), anchored, g.spoken[m&1]
			here.head, here.at, here.juncture, here.stock, here.mode = 0, uint16(at), juncture, k, m
		}
	}
	for at := firstMarked + 1; at <= n; at++ { // a chain may bring the value of an earlier word
		for k := oneChain; k < stocks; k++ {
			v.columns[at].vista(loose | situation(k)).later = later
		}
	}
}

// anchor adds more to met, and writes the row of all that it then anchors and that is allowed.
// Its loops keep their values in registers only if it is not inlined.
//
//go:noinline
func anchor(r row, met, more anchored, allowed bitset) {
	second, moreSecond := met[len(allowed):][:len(r)], more[len(allowed):][:len(r)]
	for i, w := range moreSecond {
		w |= second[i]
		second[i], r[i] = w, w
	}
	met, more, r = met[:len(allowed)], more[:len(allowed)], r[:len(allowed)]
	for i, w := range more {
		w |= met[i]
		met[i], r[i] = w, r[i]&w&allowed[i]
	}
}

func (v *survey) junctureAt(at int32) juncture {
	switch {
	case at == v.end:
		return atEnd
	case v.in.comma(at):
		return atPause
	}
	return unpaused
}

// prospectAt is the prospect of a token.
func (v *survey) prospectAt(p *prospector, at int32) prospect {
	known := &v.in.gists[at].whole[p.mode%modes]
	if *known == nil {
		*known = p.ofToken(v.columns[at].readings)
	}
	return *known
}

// withHead is a vista for a phrase that has a pending head.
func (v *survey) withHead(plain *vista, h pending) *vista {
	last := &v.columns[plain.at].withHeads[(situation(plain.stock)|leaveIf(plain.mode == lenient))%(2*loosened)]
	if plain.head == uint16(h) {
		return *last
	}
	here, r := v.headed.new(), &v.in.readings[h.reading()]
	*here = *plain
	plain.head, *last = uint16(h), here
	here.ahead, here.spoken = v.aheadWith(h, plain), r.stems.shelves
	if h.stage() != stemNext { // the moved word is an earlier one
		here.later, here.spoken = v.later[here.mode&1], here.spoken|r.first.shelves
	}
	return here
}

// anchoredBy returns the entries that some word of a sentence anchors. It needs no survey.
func (v *survey) anchoredBy(in *input, m mode) bitset {
	a := v.anchorage(m)
	met := slices.Clone(a.none.met)
	for i := range in.readings[1:] {
		met.or(a.of(&in.readings[i+1]).met)
	}
	for i, second := range met[v.entryWords : 2*v.entryWords] {
		met[i] &= second
	}
	return met
}

func (v *survey) anchorage(m mode) *anchorage {
	if v.anchorages[m] == nil {
		v.anchorages[m] = newAnchorage(v.shelving, m)
	}
	return v.anchorages[m]
}

func (v *survey) prospector(m mode) *prospector {
	if v.prospectors[m] == nil {
		v.prospectors[m] = newProspector(v.shelving, m)
	}
	return v.prospectors[m]
}

// aheadWith says what can begin in a vista with a pending head.
func (v *survey) aheadWith(h pending, here *vista) row {
	r := &v.in.readings[h.reading()]
	if h.stage() == stemNext {
		return v.row(v.prospector(here.mode|v.mode).ofStem(r), here.stock)
	}
	// What has only a moved head needs no word, and so can follow the last pause.
	p, size := v.prospector(here.mode|paused), v.rowSize
	moved := p.ofWord
	if h.stage() == movedStem {
		moved = p.ofStem
	}
	ahead := append(v.unions.Take(size)[:0], v.row(moved(r), here.stock)[:size]...)
	bitset(ahead).or(v.row(v.prospectAt(p, int32(here.at)), here.stock)[:size])
	return ahead
}
