package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A shelf is a kind of goal: the whole phrases of a category, or those of one shape.
type shelf struct {
	category *lexicon.Category
	shape    int
	// Its wordless trees are the entries from starters, and from wrappers to end.
	starters, wrappers, end int
	ignored                 lexicon.Features // in its phrases, since no position asks about them
}

// shelving is the wordless trees, arranged for the survey.
type shelving struct {
	*machine
	shelves        []shelf // first one for each category, and last one for the root
	entries        []entry
	affixes        []entry    // of Lexicon.Affixes
	attractors     []uint16   // the entries that attract a head
	silentlyJoined categories // that a wordless head can wrap with no pause
}

// An entry is a tree on a shelf.
type entry struct {
	head     *lexicon.Head
	types    lexicon.Values
	shelf    uint16
	violates bool
}

// categories is a set of them, by ID modulo 64.
type categories uint64

func (s categories) has(c *lexicon.Category) bool { return s>>(c.ID&63)&1 != 0 }

func (s *categories) add(c *lexicon.Category) { *s |= 1 << (c.ID & 63) }

func (s *shelving) shelf(cat *lexicon.Category, shape int) int {
	if shape == 0 {
		return cat.ID
	}
	return len(s.lex.Categories) + shape - 1
}

func (s *shelving) entryOf(h *lexicon.Head, shelf int) entry {
	return entry{h, h.Types, uint16(shelf), h.Violates != 0}
}

func (s *shelving) entriesOf(heads []*lexicon.Head) []entry {
	entries := make([]entry, len(heads))
	for i, h := range heads {
		entries[i] = s.entryOf(h, s.shelf(h.Category, h.Shape))
	}
	return entries
}

func newShelving(m *machine) *shelving {
	s := &shelving{machine: m}
	for _, cat := range m.lex.Categories {
		s.shelves = append(s.shelves, shelf{category: cat})
	}
	for _, h := range m.lex.Trees {
		if h.Kind == lexicon.Projection {
			s.shelves = append(s.shelves, shelf{category: h.Category, shape: h.Shape})
		}
	}
	asked := askedFeatures(m.lex)
	for i := range s.shelves {
		sh := &s.shelves[i]
		sh.ignored = m.lex.Any.Minus(asked[sh.category.ID])
		sh.starters = len(s.entries)
		for _, t := range m.starters[sh.category.ID].of(int32(sh.shape)) {
			if t.head.Kind != lexicon.Silent || t.head.Shape == sh.shape {
				s.entries = append(s.entries, s.entryOf(t.head, i))
			}
		}
		sh.wrappers = len(s.entries)
		for _, t := range m.wrappers[sh.category.ID].of(int32(sh.shape)) {
			s.entries = append(s.entries, s.entryOf(t.head, i))
			if !t.pause && (t.head.Kind == lexicon.Silent || slices.ContainsFunc(t.head.Select, isConjunct)) {
				s.silentlyJoined.add(sh.category)
			}
		}
		sh.end = len(s.entries)
	}
	s.shelves = append(s.shelves, shelf{ignored: m.lex.Any})
	s.affixes = s.entriesOf(m.lex.Affixes)
	for i, e := range s.entries {
		if e.head.Attracts != nil {
			s.attractors = append(s.attractors, uint16(i))
		}
	}
	return s
}

// askedFeatures finds, for each category, the features that some position asks
// about, there or in a wordless tree that shares them.
func askedFeatures(lex *lexicon.Lexicon) []lexicon.Features {
	asked := make([]lexicon.Features, len(lex.Categories))
	for _, s := range lex.Selectors {
		if f := &asked[s.Category.ID]; !lex.Any.Minus(s.Features).Within(*f) {
			for _, feature := range lex.Features {
				if !feature.Mask.Within(s.Features) {
					*f = f.Or(feature.Mask)
				}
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
	return asked
}
