package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A lookout knows what the next word can begin and what later ones can anchor, at
// each token of the sentence that is being surveyed.
type lookout struct {
	vistas      [2][maxSurveyed + 1]vista // without leave to break a rule, and with it
	mode        mode                      // of the sentence
	firstMarked int32                     // the first token that brings a marked value
	prospectors [modes]*prospector
	anchorages  [2]*anchorage
	met         anchored  // by the tokens so far, from the end
	later       [2]bitset // the vistas' memory
}

type vista struct {
	ahead *prospect
	// later has the entries that are anchored, and then the types of each category.
	later bitset
}

// lookOut fills in the vistas of one kind.
func (v *survey) lookOut(m mode) {
	if v.anchorages[m] == nil {
		v.anchorages[m] = newAnchorage(v.shelving, m == lenient)
	}
	a, p, n, words := v.anchorages[m], v.prospector(m|v.mode), int32(len(v.in.tokens)), v.entryWords
	size := len(a.none.met) - words
	later := slices.Grow(v.later[m][:0], int(n+1)*size)[:int(n+1)*size]
	met := append(v.met[:0], a.none.met...)
	v.met, v.later[m], v.firstMarked = met, later, n
	for at := n; at >= 0; at-- {
		for i := v.in.first[at]; i < v.in.first[at+1]; i++ {
			r := &v.in.readings[i]
			if r.anchors[m] == nil {
				r.anchors[m] = a.of(r)
			}
			if met.or(r.anchors[m]); !r.brings.And(v.marked).None() {
				v.firstMarked = at
			}
		}
		here := later[int(at)*size:][:size]
		copy(here, met[words:])
		for i, first := range met[:words] {
			here[i] &= first
		}
		v.vistas[m][at] = vista{p.at(v.in, at), here}
	}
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

// anchorsFrom returns what can be anchored in a phrase that begins at a token.
func (v *survey) anchorsFrom(at int32, box stack, h pending, m mode) bitset {
	if h.stage() >= movedWord || box != 0 && at > v.firstMarked {
		at = 0 // an earlier word may have moved into it
	}
	return v.vistas[m&1][at&maxSurveyed].later
}

// typesIn returns the types of a shelf that are anchored.
func (s *shelving) typesIn(later bitset, shelf uint16) lexicon.Values {
	if int(shelf) >= s.wholeShelves {
		return ^lexicon.Values(0)
	}
	return lexicon.Values(later[s.entryWords+int(shelf/2)] >> (shelf % 2 * 32))
}
