package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// Going from right to left, the survey would build much that nothing on the left
// could use. So it first looks back: a seed is grown at a token only if the words
// up to there want its tree, and those before can begin the positions on its left.

// A prospect is what a word does for the seeds at it and after it.
type prospect struct{ wants, begins bitset }

type prospects struct {
	lookaheads [2]func() *lookahead // strict and lenient
	guards     []int                // by seed: a selector that an earlier word must begin, or -1
	// The seeds that need no such word, and those that need no pause before them.
	unguarded, unpaused bitset

	byWish     map[wish]bitset
	byPosition []bitset // the same
	lives      bitset   // for each token
	so         prospect // far
}

// A wish is for a phrase of one type.
type wish struct {
	category *lexicon.Category
	types    lexicon.Values
}

func newProspects(m *machine, s *sketcher) prospects {
	p := prospects{
		lookaheads: [2]func() *lookahead{m.strict, m.loose}, guards: make([]int, len(s.seeds)),
		unguarded: s.newSeedSet(), unpaused: s.newSeedSet(),
		byWish: map[wish]bitset{}, byPosition: make([]bitset, len(s.openings)), so: prospect{s.newSeedSet(), s.newSeedSet()},
	}
	for i, seed := range s.seeds {
		h, left := seed.head, leftOf(seed.sketch)
		p.guards[i] = -1
		for _, pos := range left {
			if o := &s.openings[pos.Number]; pos.Role < lexicon.Foot && o.gap.none() && o.hollow.none() && !mayBeMissing(pos) {
				p.guards[i] = pos.ID
				break
			}
		}
		if p.guards[i] < 0 {
			p.unguarded.set(i)
		}
		paused := slices.ContainsFunc(left, func(pos *lexicon.Position) bool { return pos.CommaBefore || pos.CommaAfter && gapIn(pos).none() })
		if !paused && (seed.host || (seed.wants == nil || !seed.wants.CommaBefore) && (h.Wraps == nil || !h.Wraps.CommaAfter)) {
			p.unpaused.set(i)
		}
	}
	return p
}

// leftOf lists the positions before the one that t wants, other than a host.
func leftOf(t *sketch) []*lexicon.Position {
	h, open := t.head, t.open-1
	if t.host {
		return nil
	}
	if h.Wraps != nil {
		open--
	}
	if h.Spec != nil {
		return append([]*lexicon.Position{h.Spec}, h.Select[:max(open, 0)]...)
	}
	return h.Select[:max(open, 0)]
}

// lookBack finds the seeds that are live at each token.
func (v *survey) lookBack() {
	in, mode := v.in, int(v.lenient&1)
	v.lives = v.lives[:0]
	copy(v.so.wants, v.wantedBy(v.lex.Start))
	copy(v.so.begins, v.unguarded)
	for at := range int32(len(in.tokens)) {
		readings := in.readings[in.first[at]:in.first[at+1]]
		for i := range readings {
			r := &readings[i]
			if r.prospects[mode].wants == nil {
				r.prospects[mode] = v.prospectOf(r, mode)
			}
			v.so.wants.or(r.prospects[mode].wants)
		}
		paused := v.commas&(place(at+1)-1) != 0
		for w, live := range v.so.wants {
			if live &= v.so.begins[w]; !paused {
				live &= v.unpaused[w]
			}
			v.lives = append(v.lives, live)
		}
		for i := range readings {
			v.so.begins.or(readings[i].prospects[mode].begins)
		}
	}
}

func (v *survey) liveAt(token int32) bitset { return v.lives[int(token)*len(v.unguarded):] }

func (v *survey) prospectOf(r *reading, mode int) prospect {
	both := make(bitset, 2*len(v.unguarded))
	p := prospect{both[:len(v.unguarded)], both[len(v.unguarded):]}
	add := func(t sketched) {
		if t.head.Violates != 0 && mode == 0 {
			return
		}
		for _, pos := range t.head.Select {
			p.wants.or(v.wantedBy(pos))
		}
		if t.sketch.phrase != nil {
			p.begins.or(v.begunBy(t.sketch.phrase, mode))
		}
	}
	for _, t := range slices.Concat(r.stems, r.affixes) {
		add(t)
	}
	for _, i := range r.attractors {
		add(v.sketched(v.seeds[i].head))
	}
	if r.Inflects && mode != 0 {
		for _, t := range v.affixes {
			add(t)
		}
	}
	return p
}

// begunBy is the seeds whose guards can have o at their left edge.
func (v *survey) begunBy(o *outline, mode int) bitset {
	if o.begins[mode] == nil {
		selectors := v.lookaheads[mode]().selectorsOver(corner{o.category, o.shape, o.features.Or(v.lex.Soft), needsNothing})
		o.begins[mode] = v.newSeedSet()
		for i, guard := range v.guards {
			if guard >= 0 && selectors.has(guard) {
				o.begins[mode].set(i)
			}
		}
	}
	return o.begins[mode]
}

// wantedBy is the seeds of the wordless trees that pos can hold, at any depth.
func (v *survey) wantedBy(pos *lexicon.Position) bitset {
	if v.byPosition[pos.Number] == nil {
		w := wish{pos.Category, pos.Types}
		if v.byWish[w] == nil {
			v.byWish[w] = v.seedsFor(w)
		}
		v.byPosition[pos.Number] = v.byWish[w]
	}
	return v.byPosition[pos.Number]
}

func (v *survey) seedsFor(w wish) bitset {
	types := make([]lexicon.Values, len(v.kinds))
	types[w.category.ID] = w.types
	for grew := true; grew; {
		grew = false
		for _, h := range v.lex.Trees {
			if h.Types&types[h.Category.ID] == 0 {
				continue
			}
			for _, pos := range h.Select {
				if had := &types[pos.Category.ID]; pos.Role < lexicon.Foot && pos.Operator == nil && pos.From != lexicon.FromBox && pos.Types&^*had != 0 {
					*had, grew = *had|pos.Types, true
				}
			}
		}
	}
	seeds := v.newSeedSet()
	for i, s := range v.seeds {
		if s.head.Types&types[s.head.Category.ID] != 0 {
			seeds.set(i)
		}
	}
	return seeds
}
