package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A sketcher is the grammar as the survey sees it. It fills the positions of
// wordless trees from right to left, and works out each of its states and moves
// when it first meets it. It knows nothing of any sentence.
type sketcher struct {
	lex          *lexicon.Lexicon
	openings     []opening // by Position.Number
	kinds        []sketchedCategory
	shelves      int
	attractors   []int // the seeds of the heads that attract one, with every position filled
	seeds        []seed
	affixes      []sketched // of Lexicon.Affixes
	sketches     map[sketchKey]*sketch
	outlines     map[outlineKey]*outline
	fillings     []filling // a hash table
	fillingCount int
}

// An opening is what the survey needs to know of a position.
type opening struct {
	passage passage
	shape   int   // that a Projection's foot must have
	shelves []int // on which its phrases can be
	// At place 0: the reach of a trace or an operator, and of a phrase with no word.
	gap, hollow reach
}

type sketchedCategory struct {
	positions  []*lexicon.Position
	ignored    lexicon.Features // in its phrases
	shelves    []int            // first that of its whole phrases
	seeds      []int            // that want it, in sketcher.seeds
	hollow     []hollowPhrase
	trees      []option // that can be hollow
	wrappers   []option // that can add nothing but hollow phrases
	underAffix bool     // it can come between an affix and its stem
}

func newSketcher(lex *lexicon.Lexicon) *sketcher {
	s := &sketcher{
		lex:      lex,
		openings: make([]opening, len(lex.Positions)), kinds: make([]sketchedCategory, len(lex.Categories)),
		sketches: make(map[sketchKey]*sketch, 4*len(lex.Trees)), outlines: map[outlineKey]*outline{},
		fillings: make([]filling, 256),
	}
	for _, pos := range lex.Positions {
		s.openings[pos.Number] = opening{passage: passageOf(pos), gap: gapIn(pos)}
		k := &s.kinds[pos.Category.ID]
		k.positions = append(k.positions, pos)
	}
	s.shelve()
	s.ignore()
	s.markUnderAffix(lex.Affixes)
	for s.sow() {
		continue
	}
	for _, h := range lex.Trees {
		if h.Attracts != nil {
			s.attractors, s.seeds = append(s.attractors, len(s.seeds)), append(s.seeds, seed{sketch: s.sketchOf(h, 0), reach: atOnce.of(h)})
		}
	}
	for _, h := range lex.Affixes {
		s.affixes = append(s.affixes, s.sketched(h))
	}
	for _, k := range s.kinds {
		for _, h := range k.hollow {
			for _, pos := range k.positions {
				if o := &s.openings[pos.Number]; h.fits.has(pos.Number) {
					o.hollow = o.hollow.or(h.reach)
				}
			}
		}
	}
	return s
}

// shelf tells apart the lists that the survey keeps phrases in: one for the whole
// phrases of each category, and one for each shape.
func (s *sketcher) shelf(cat *lexicon.Category, shape int) int {
	if shape == 0 {
		return cat.ID
	}
	return len(s.kinds) + shape - 1
}

func (s *sketcher) shelve() {
	s.shelves = len(s.kinds)
	for i := range s.kinds {
		s.kinds[i].shelves = []int{i}
	}
	for _, h := range s.lex.Trees {
		if h.Kind == lexicon.Projection {
			k, foot := &s.kinds[h.Category.ID], &s.openings[h.Select[1].Number]
			foot.shape, foot.shelves = h.Shape, []int{s.shelf(h.Category, h.Shape)}
			k.shelves = append(k.shelves, foot.shelves...)
			s.shelves++
		}
	}
	for _, pos := range s.lex.Positions {
		switch o, all := &s.openings[pos.Number], s.kinds[pos.Category.ID].shelves; {
		case o.shape != 0:
		case pos.Role == lexicon.Conjunct:
			o.shelves = all
		case pos.Role == lexicon.Foot && pos.Bar:
			o.shelves = all[1:]
		case pos.Role == lexicon.Foot || pos.Operator == nil && pos.From != lexicon.FromBox:
			o.shelves = all[:1]
		}
	}
}

// ignore finds the features that are not worth following in each category: those
// that no position asks about, there or in a wordless tree that shares them.
func (s *sketcher) ignore() {
	lex := s.lex
	followed := lex.Any.Minus(lex.Phi.Mask)
	asked := make([]lexicon.Features, len(s.kinds))
	for _, pos := range lex.Positions {
		for _, l := range pos.Links {
			followed = followed.Minus(l.Phrase.Mask)
		}
		for _, f := range lex.Features {
			if f.Get(pos.Features) != f.All() {
				asked[pos.Category.ID] = asked[pos.Category.ID].Or(f.Mask)
			}
		}
	}
	for grew := true; grew; {
		grew = false
		for _, h := range lex.Trees {
			for _, pos := range h.Select {
				if more := pos.Share.And(asked[h.Category.ID]); !more.Within(asked[pos.Category.ID]) {
					asked[pos.Category.ID], grew = asked[pos.Category.ID].Or(more), true
				}
			}
		}
	}
	for i := range s.kinds {
		s.kinds[i].ignored = lex.Any.Minus(asked[i].And(followed.Or(lex.Hard))).Minus(lex.Type.Mask)
	}
}

// markUnderAffix marks the categories that the heads can pass a pending stem to.
func (s *sketcher) markUnderAffix(heads []*lexicon.Head) {
	for _, h := range heads {
		for _, pos := range h.Select {
			if k := &s.kinds[pos.Category.ID]; !pos.Aside && !k.underAffix {
				k.underAffix = true
				s.markUnderAffix(slices.DeleteFunc(slices.Clone(s.lex.Trees), func(t *lexicon.Head) bool { return t.Category != pos.Category }))
			}
		}
	}
}
