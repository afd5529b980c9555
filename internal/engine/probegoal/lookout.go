package probegoal

import (
	"math/bits"
	"slices"
)

// A lookout knows what the next word can begin and what later ones can anchor, at
// each token of the sentence that is being surveyed.
type lookout struct {
	vistas      [maxSurveyed + 1][2 * loosened]vista // by the stock, and whether it is loosened
	readings    [maxSurveyed + 1][]reading
	mode        mode // of the sentence
	prospectors [modes]*prospector
	anchorages  [2]*anchorage
	met         anchored  // by the tokens so far, from the end
	later       [2]bitset // the vistas' memory
	headed      pool[vista]
}

// A vista is what a phrase can be at one token, in one situation.
type vista struct {
	ahead, later row        // what can begin there, and what is anchored
	spoken       categories // the shelves of the next word's trees, by their own bits
	wraps        categories // that the next word can wrap
	headed       *vista     // what withHead last made of it
	head         pending    // and with which
	at           uint8
	juncture     juncture
	stock        stock
	mode         mode
}

func (l *lookout) vistaOf(at int32, s situation) *vista {
	return &l.vistas[at&maxSurveyed][s%(2*loosened)]
}

// lookOut fills in the vistas of one mode.
func (v *survey) lookOut(m mode) {
	a, p, n, words := v.anchorage(m), v.prospector(m|v.mode), int32(len(v.in.tokens)), v.entryWords
	size := len(a.none.met) - words
	later := slices.Grow(v.later[m][:0], int(n+1)*size)[:int(n+1)*size]
	met := append(v.met[:0], a.none.met...)
	v.met, v.later[m] = met, later
	firstMarked, allowed := n, v.endingIn[bits.TrailingZeros8(uint8(v.in.mark))][:words]
	loose := leaveIf(m == lenient)
	for at := n; at >= 0; at-- {
		here := vista{later: later[int(at)*size:][:size], at: uint8(at), mode: m}
		if at == n {
			here.juncture = atEnd
		} else if v.commas.has(at) {
			here.juncture = atPause
		}
		for i := range v.readings[at] {
			r := &v.readings[at][i]
			if met.add(a.of(r).pieces); r.marked {
				firstMarked = at
			}
			here.spoken, here.wraps = here.spoken|r.spoken[m&1], here.wraps|r.wraps
		}
		copy(here.later, met[words:])
		for i, w := range allowed {
			here.later[i] &= met[i] & w
		}
		rows := p.at(v.in, at).rows
		for here.stock = range stocks {
			here.ahead = v.row(rows, here.stock)
			*v.vistaOf(at, loose|situation(here.stock)) = here
		}
	}
	for at := firstMarked + 1; at <= n; at++ { // a chain may bring the value of an earlier word
		for k := oneChain; k < stocks; k++ {
			v.vistaOf(at, loose|situation(k)).later = later
		}
	}
}

// withHead is a vista for a phrase that has a pending head.
func (v *survey) withHead(plain *vista, h pending) *vista {
	if plain.head == h {
		return plain.headed
	}
	here, r := v.headed.new(), &v.in.readings[h.reading()]
	*here = *plain
	plain.head, plain.headed = h, here
	here.ahead, here.spoken = v.row(v.prospectOf(h, int32(here.at), here.mode).rows, here.stock), r.stems.shelves
	if h.stage() != stemNext { // the moved word is an earlier one
		here.later, here.spoken = v.later[here.mode&1], here.spoken|r.first.shelves
	}
	return here
}

// anchoredBy returns the entries that some word of a sentence of any length anchors.
func (v *survey) anchoredBy(in *input, m mode) bitset {
	a := v.anchorage(m)
	met := slices.Clone(a.none.met)
	for i := range in.readings[1:] {
		met.add(a.of(&in.readings[i+1]).pieces)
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

// prospectOf says what can begin at a token with a pending head.
func (v *survey) prospectOf(h pending, at int32, m mode) *prospect {
	r := &v.in.readings[h.reading()]
	if h.stage() == stemNext {
		if known := r.stems.begins[(m|v.mode)%modes]; known != nil {
			return known
		}
		return v.prospector(m | v.mode).ofStem(r)
	}
	// What has only a moved head needs no word, and so can follow the last pause.
	p := v.prospector(m | paused)
	if h.stage() == movedWord {
		return p.either(p.ofWord(r), p.at(v.in, at))
	}
	return p.either(p.ofStem(r), p.at(v.in, at))
}
