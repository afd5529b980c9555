package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A seed is a sketch with no word in it. Its reach is at place 0.
type seed struct {
	*sketch
	reach
	number int // among those that want the same category
}

// A hollow phrase has no word in it. Its reach is at place 0.
type hollowPhrase struct {
	*outline
	reach
}

// A move fills a position with nothing spoken. Its reach is at place 0.
type move struct {
	to *sketch
	reach
	missing bool // it leaves out a subject
}

// made is the reach of the sketch that m leads to. That of the positions already
// filled is r, or before as seen from before this one.
func (m *move) made(r, before reach) reach {
	if m.missing {
		return r.beforeBox(true).breaking()
	}
	return before.after(m.reach)
}

// sow takes each wordless tree as far as it goes with no word, and reports
// whether that gave a new hollow phrase, with which some may go further.
func (s *sketcher) sow() (again bool) {
	for i := range s.kinds {
		k := &s.kinds[i]
		k.seeds, k.trees, k.wrappers = k.seeds[:0], k.trees[:0], k.wrappers[:0]
	}
	s.seeds = s.seeds[:0]
	var grow func(*sketch, reach)
	grow = func(t *sketch, r reach) {
		if t.flawed {
			r = r.breaking()
		}
		if r.none() {
			return
		}
		k := &s.kinds[t.head.Category.ID]
		if t.wants == nil {
			if t.head.Wraps == nil {
				k.trees = append(k.trees, option{head: t.head, types: t.phrase.types, reach: r})
			}
			again = k.addHollow(t.phrase, r) || again
			return
		}
		if t.host {
			k.wrappers = append(k.wrappers, option{head: t.head, types: t.head.Types, reach: r})
		}
		before := t.before(r, true)
		wanted := &s.kinds[t.category]
		s.seeds = append(s.seeds, seed{t, before, len(wanted.seeds)})
		wanted.seeds = append(wanted.seeds, len(s.seeds)-1)
		for _, m := range s.hollowMoves(t) {
			grow(m.to, m.made(r, before))
		}
	}
	for _, h := range s.lex.Trees {
		if h.Attracts == nil {
			grow(s.sketchOf(h, len(h.Select)), atOnce.of(h))
		}
	}
	return again
}

func (k *sketchedCategory) addHollow(o *outline, r reach) (grew bool) {
	i := slices.IndexFunc(k.hollow, func(h hollowPhrase) bool { return h.outline == o })
	if i < 0 {
		i, k.hollow = len(k.hollow), append(k.hollow, hollowPhrase{outline: o})
	}
	r = r.minus(k.hollow[i].reach)
	k.hollow[i].reach = k.hollow[i].or(r)
	return !r.none()
}

// hollowMoves lists the ways to fill what t wants without a word.
func (s *sketcher) hollowMoves(t *sketch) []move {
	var moves []move
	add := func(to *sketch, r reach) {
		if i := slices.IndexFunc(moves, func(m move) bool { return m.to == to }); i >= 0 {
			moves[i].reach = moves[i].or(r)
		} else if to != misfit && !r.none() {
			moves = append(moves, move{to: to, reach: r})
		}
	}
	past := t.sketchKey
	past.open, past.flawed = past.open-1, false
	if gap := gapIn(t.wants); !t.host && !gap.none() {
		traced := past
		traced.gapped = t.head.Kind == lexicon.Projection && t.wants.Role == lexicon.EPP && t.wants.Operator == nil
		add(s.sketch(traced), gap)
	}
	for _, h := range s.kinds[t.category].hollow {
		add(s.filled(t, h.outline), t.passage.out(h.reach))
	}
	if !t.host && mayBeMissing(t.wants) {
		moves = append(moves, move{to: s.sketch(past), missing: true})
	}
	return moves
}

// sortSeeds finds the seeds that can take o. What each becomes is left until it is needed.
func (s *sketcher) sortSeeds(o *outline) {
	seeds := s.kinds[o.category.ID].seeds
	o.seeds, o.grown = [2]bitset{s.newSeedSet(), s.newSeedSet()}, make([]*sketch, len(seeds))
	for _, i := range seeds {
		if key, ok := s.filledKey(s.seeds[i].sketch, o); ok {
			if o.seeds[1].set(i); !key.flawed && s.seeds[i].kept != 0 {
				o.seeds[0].set(i)
			}
		}
	}
}

func (s *sketcher) newSeedSet() bitset { return make(bitset, len(s.seeds)/64+1) }
