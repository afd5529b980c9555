package probegoal

import (
	"slices"
)

// A lookout knows what the next word can begin and what later ones can anchor, at
// each token of the sentence that is being surveyed.
type lookout struct {
	vistas      [2][maxSurveyed + 1]vista // without leave to break a rule, and with it
	mode        mode                      // of the sentence
	wrapsAt     [maxSurveyed + 1]categories
	prospectors [modes]*prospector
	anchorages  [2]*anchorage
	met         anchored  // by the tokens so far, from the end
	later       [2]bitset // the vistas' memory
}

type vista struct {
	ahead bitset // a prospect's rows
	// later is a row of what is anchored, if the Move Box is empty and if it is
	// full. A chain may bring the value of an earlier word.
	later    [2]row
	readings []reading
	mode     mode
	_        [31]byte // to make an index a shift
}

// vistaOf is the vista for a phrase that is given the box b. A chain that was let out
// of an island may pass any other, as if by a break.
func (l *lookout) vistaOf(at int32, b stack, mayBreak bool) *vista {
	if mayBreak || b.anyEscaped() {
		return &l.vistas[lenient][at&maxSurveyed]
	}
	return &l.vistas[0][at&maxSurveyed]
}

// lookOut fills in the vistas of one kind.
func (v *survey) lookOut(m mode) {
	a, p, n, words := v.anchorage(m), v.prospector(m|v.mode), int32(len(v.in.tokens)), v.entryWords
	size := len(a.none.met) - words
	later := slices.Grow(v.later[m][:0], int(n+1)*size)[:int(n+1)*size]
	met := append(v.met[:0], a.none.met...)
	v.met, v.later[m] = met, later
	firstMarked, vistas := n, &v.vistas[m]
	for at := n; at >= 0; at-- {
		here := &vistas[at]
		here.readings = v.in.readings[v.in.first[at]:v.in.first[at+1]]
		for i := range here.readings {
			r := &here.readings[i]
			if met.add(a.of(r)); !r.brings.And(v.marked).None() {
				firstMarked = at
			}
		}
		anchored := later[int(at)*size:][:size]
		copy(anchored, met[words:])
		for i, first := range met[:words] {
			anchored[i] &= first
		}
		here.mode, here.ahead, here.later[0], here.later[1] = m, p.at(v.in, at).rows, anchored, anchored
	}
	for at := firstMarked + 1; at <= n; at++ {
		vistas[at].later[1] = vistas[0].later[0]
	}
}

// anchoredBy returns the entries that some word of a sentence of any length anchors.
func (v *survey) anchoredBy(in *input, m mode) bitset {
	a := v.anchorage(m)
	met := slices.Clone(a.none.met)
	for i := range in.readings[1:] {
		met.add(a.of(&in.readings[i+1]))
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
