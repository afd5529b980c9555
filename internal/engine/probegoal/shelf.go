package probegoal

import (
	"math/bits"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A shelf is a kind of goal: the whole phrases of a category, or those of one shape.
type shelf struct {
	id uint16
	// A row has the shelf's types in one word, rotated to lie among those of other shelves.
	word               uint16
	turn               uint8
	types              lexicon.Values // all that its phrases can have
	bit, ownBit        categories     // its category's, and its own
	starters, wrappers []span         // its wordless trees
	category           *lexicon.Category
	shape              int
	ignored            traits // in its phrases, since no position asks about them
}

// possible returns the types that a phrase on the shelf can have in a vista.
func (sh *shelf) possible(here *vista) lexicon.Values {
	return sh.unpack(here.ahead[sh.word] & here.later[sh.word])
}

// A row has a bit for each entry, and then one for each type of each shelf.
type row = bitset

func (sh *shelf) pack(types lexicon.Values) uint64 {
	return bits.RotateLeft64(uint64(types&sh.types), -int(sh.turn))
}

func (sh *shelf) unpack(w uint64) lexicon.Values {
	return lexicon.Values(bits.RotateLeft64(w, int(sh.turn))) & sh.types
}

// add puts types in a row, and returns those that are new.
func (sh *shelf) add(r row, types lexicon.Values) lexicon.Values {
	fresh := sh.pack(types) &^ r[sh.word]
	r[sh.word] |= fresh
	return sh.unpack(fresh)
}

// layOutRows finds room for the types of each shelf.
func (s *shelving) layOutRows() {
	s.entryWords = len(s.entries)/64 + 1
	word, used := s.entryWords, 0
	for i := range s.shelves {
		sh := &s.shelves[i]
		low := bits.TrailingZeros32(uint32(sh.types)) % 32
		width := bits.Len32(uint32(sh.types)) - low
		if used+width > 64 {
			word, used = word+1, 0
		}
		sh.word, sh.turn, used = uint16(word), uint8(low-used)%64, used+width
	}
	s.rowSize = word + 1
}

// typesOf is those that cat names, or else one.
func typesOf(cat *lexicon.Category) lexicon.Values { return 1<<max(len(cat.Types), 1) - 1 }

// A span is some entries, as one word of a bitset.
type span struct {
	word  int
	mask  [4]uint64      // those that can begin, by juncture
	types lexicon.Values // that any has
	*page
}

// A page has the entries of one word of a bitset.
type page struct {
	entries [64]*entry
	costly  uint64 // see delay
	byType  [32]uint64
}

// seenFrom returns those that a vista leaves possible.
func (sp *span) seenFrom(here *vista) uint64 {
	return here.ahead[sp.word] & here.later[sp.word] & sp.mask[here.juncture&3]
}

// typed returns those that have one of the types.
func (sp *span) typed(types lexicon.Values) (found uint64) {
	if sp.types&^types == 0 {
		return ^uint64(0)
	}
	for types &= sp.types; types != 0; types &= types - 1 {
		found |= sp.byType[bits.TrailingZeros32(uint32(types))&31]
	}
	return found
}

// shelve adds an entry to a shelf, and to some spans of it.
func (s *shelving) shelve(spans []span, h *lexicon.Head, shelf int) []span {
	n, e := len(s.entries), s.built.entryOf(h, shelf)
	s.entries = append(s.entries, e)
	if h.Attracts != nil {
		e.attractor, s.attractors = uint16(len(s.attractors)), append(s.attractors, uint16(n))
	}
	for _, pos := range h.Select {
		for _, word := range pos.Words {
			s.named[word] = true
		}
	}
	if n%64 == 0 {
		s.page = &page{}
	}
	if n%64 == 0 || spans == nil {
		spans = append(spans, span{word: n / 64, page: s.page})
	}
	sp := &spans[len(spans)-1]
	sp.types, sp.entries[n%64] = sp.types|e.types, e
	if s.isCostly(h) {
		sp.costly |= 1 << (n % 64)
	}
	for at := range junctures {
		if canBegin(h, at) {
			sp.mask[at] |= 1 << (n % 64)
		}
	}
	for t := range bits.Len32(uint32(e.types)) {
		sp.byType[t] |= uint64(e.types>>t&1) << (n % 64)
	}
	return spans
}

// A juncture is what is at a place between tokens.
type juncture uint8

const (
	unpaused juncture = iota
	atPause
	atEnd // which is a pause too
	junctures
)

// canBegin reports whether a wordless tree can begin at a juncture.
func canBegin(h *lexicon.Head, at juncture) bool {
	if wrapsAtPause(h) && at != atPause {
		return false
	}
	return h.Attracts != nil || len(h.Select) == 0 || !forbidden(h.Select[0], at != unpaused)
}

// shelving is the wordless trees, arranged for the survey.
type shelving struct {
	*machine
	packing
	shelves             []shelf // first one for each category, and last one for the root
	wholeShelves        int     // those of the categories
	entries             []*entry
	page                *page // the last
	allTypes            lexicon.Values
	entryWords, rowSize int // in words
	top                 *entry
	built               *workshop
	affixes             *rack              // of Lexicon.Affixes
	attractors          []uint16           // the entries that attract a head
	silentlyJoined      categories         // that a wordless head can wrap with no pause
	named               map[string]bool    // the lemmas that the entries ask for
	endingIn            [8]bitset          // by a sentence's final mark, the entries that allow it
	brings              []lexicon.Features // by entry
	marked              lexicon.Features   // the values that only some words bring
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

// shelfOf is where the phrases for a position of e are.
func (s *shelving) shelfOf(e *entry, pos *lexicon.Position) int {
	switch {
	case pos.Role < lexicon.Foot || pos.Category != e.head.Category:
		return pos.Category.ID
	case e.head.Kind == lexicon.Projection:
		return s.shelf(pos.Category, e.head.Shape)
	}
	return int(e.shelf)
}

func newShelving(m *machine) *shelving {
	s := &shelving{machine: m, packing: newPacking(m.lex), wholeShelves: len(m.lex.Categories), named: map[string]bool{}, allTypes: m.lex.Type.All()}
	for _, cat := range m.lex.Categories {
		s.shelves = append(s.shelves, shelf{category: cat, types: typesOf(cat)})
	}
	for _, h := range m.lex.Trees {
		if h.Kind == lexicon.Projection {
			s.shelves = append(s.shelves, shelf{category: h.Category, shape: h.Shape, types: h.Types & typesOf(h.Category)})
		}
	}
	s.built = newWorkshop(s)
	asked := askedFeatures(m.lex)
	s.shelves = append(s.shelves, shelf{ignored: s.pack(m.lex.Any)})
	for i := range len(s.shelves) - 1 {
		sh := &s.shelves[i]
		sh.id, sh.ownBit = uint16(i), 1<<(i%64)
		sh.bit.add(sh.category)
		sh.ignored = s.pack(m.lex.Any.Minus(asked[sh.category.ID]))
		starters, wrappers := m.starters[sh.category.ID].of(int32(sh.shape)), m.wrappers[sh.category.ID].of(int32(sh.shape))
		for n, t := range starters {
			if t.head.Kind != lexicon.Silent || t.head.Shape == sh.shape {
				starters[n].entry = len(s.entries)
				sh.starters = s.shelve(sh.starters, t.head, i)
			}
		}
		for n, t := range wrappers {
			wrappers[n].entry = len(s.entries)
			sh.wrappers = s.shelve(sh.wrappers, t.head, i)
			if !t.pause && (t.head.Kind == lexicon.Silent || slices.ContainsFunc(t.head.Select, isConjunct)) {
				s.silentlyJoined.add(sh.category)
			}
		}
	}
	s.layOutRows()
	s.top, s.affixes = s.built.entryOf(m.root, len(s.shelves)-1), s.built.newRack(m.lex.Affixes)
	s.marked = s.markedValues()
	for mark := range s.endingIn {
		s.endingIn[mark] = make(bitset, s.entryWords)
		for i, e := range s.entries {
			if !slices.ContainsFunc(e.head.Select, func(pos *lexicon.Position) bool { return pos.Unmarked>>mark&1 != 0 }) {
				s.endingIn[mark].set(i)
			}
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
