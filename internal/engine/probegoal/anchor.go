package probegoal

import (
	"encoding/binary"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// Most wordless trees need some word within them, their anchor: a relative clause
// needs a relative pronoun, and a finite clause a tensed verb. A tree is of no use
// at a token unless that token or a later one can anchor it.

// anchored is what some words can anchor: a bit for each entry whose first tie they
// meet, and then a row of those whose second they meet. The shelves of shapes have all
// their types in it.
type anchored = bitset

// An anchorage finds what words can anchor, with or without leave to break a rule.
type anchorage struct {
	*shelving
	mode    mode // lenient, or none
	byShelf [][]tie
	byValue []tie
	byHead  [][]tie // by category
	byWord  map[string][]tie
	none    mooring // with no word at all
	causes  map[cause]*hold
	racks   map[*rack]*hold
	unions  map[[4]*hold]*hold
	holds   map[string]*hold // by their bits
	scratch anchored
}

// A mooring is a climb from some words to all that they can anchor.
type mooring struct {
	*anchorage
	met    anchored
	types  []lexicon.Values // by shelf
	values lexicon.Features
}

func newAnchorage(s *shelving, m mode) *anchorage {
	a := &anchorage{
		shelving: s, mode: m, byShelf: make([][]tie, len(s.shelves)), byHead: make([][]tie, s.wholeShelves), byWord: map[string][]tie{},
		causes: map[cause]*hold{}, racks: map[*rack]*hold{}, unions: map[[4]*hold]*hold{}, holds: map[string]*hold{},
	}
	a.none = mooring{a, make(anchored, s.entryWords+s.rowSize), make([]lexicon.Values, len(s.shelves)), lexicon.Features{}}
	for i := s.wholeShelves; i < len(s.shelves); i++ {
		s.shelves[i].add(a.none.met[s.entryWords:], s.allTypes)
	}
	var untied []tie
	for i, e := range s.entries {
		if e.violates && m != lenient {
			continue
		}
		ties := a.tiesOf(e, m)
		for n := range 2 {
			if n >= len(ties) {
				untied = append(untied, tie{entry: i, second: n == 1})
				continue
			}
			t := ties[n]
			t.entry, t.second = i, n == 1
			for _, word := range t.words {
				a.byWord[word] = append(a.byWord[word], t)
			}
			switch {
			case !t.values.None():
				a.byValue = append(a.byValue, t)
			case t.head.Category != nil:
				a.byHead[t.head.Category.ID] = append(a.byHead[t.head.Category.ID], t)
			case t.words == nil:
				a.byShelf[t.shelf] = append(a.byShelf[t.shelf], t)
			}
		}
	}
	for i := range untied {
		a.none.meet(&untied[i], ^lexicon.Values(0))
	}
	return a
}

// meet notes that a phrase of the given types meets a tie.
func (m *mooring) meet(t *tie, types lexicon.Values) {
	if t.second {
		m.met[m.entryWords:].set(t.entry)
		return
	}
	e := m.entries[t.entry]
	if !m.met.has(t.entry) {
		m.met.set(t.entry)
		m.bring(m.brings[t.entry])
	}
	if !t.foot {
		types = e.types
	}
	if hostOf(e.head) == nil {
		m.reach(e.shelf, types&e.types)
	}
}

// reach notes a phrase on a shelf.
func (m *mooring) reach(shelf uint16, types lexicon.Values) {
	if types &^= m.types[shelf]; types == 0 {
		return
	}
	m.types[shelf] |= types
	m.shelves[shelf].add(m.met[m.entryWords:], types)
	for i := range m.byShelf[shelf] {
		if t := &m.byShelf[shelf][i]; t.types&types != 0 {
			m.meet(t, t.types&types)
		}
	}
}

func (m *mooring) bring(values lexicon.Features) {
	if values = values.And(m.marked).Minus(m.values); values.None() {
		return
	}
	m.values = m.values.Or(values)
	for i := range m.byValue {
		if t := &m.byValue[i]; !t.values.And(values).None() {
			m.meet(t, 0)
		}
	}
}

// A cause is one thing about a word that may anchor a tree.
type cause struct {
	shelf  uint16
	types  lexicon.Values
	values lexicon.Features
	lemma  string
	meets  *tie
}

// A hold is what a word or a rack can anchor. There are few that differ, and equal
// ones are shared.
type hold struct{ met anchored }

func (a *anchorage) ofToken(readings []reading) *hold {
	if len(readings) == 1 {
		return a.of(&readings[0])
	}
	parts := make([]*hold, 0, 8)
	for i := range readings {
		parts = append(parts, a.of(&readings[i]))
	}
	return a.union(parts)
}

func (a *anchorage) of(r *reading) *hold {
	known := &r.anchors[a.mode&1]
	if *known != nil {
		return *known
	}
	parts := [...]*hold{a.ofRack(r.stems), a.ofRack(r.affixes), nil, nil}
	if a.mode == lenient && r.Inflects {
		parts[2] = a.ofRack(a.affixes)
	}
	if a.byWord[r.Lemma] != nil {
		parts[3] = a.ofCause(cause{lemma: r.Lemma})
	}
	if *known = a.unions[parts]; *known == nil {
		*known = a.union(parts[:])
		a.unions[parts] = *known
	}
	return *known
}

func (a *anchorage) ofRack(k *rack) *hold {
	known := a.racks[k]
	if known != nil {
		return known
	}
	parts := make([]*hold, 0, 32)
	for _, h := range k.heads {
		for i := range a.byHead[h.Category.ID] {
			if t := &a.byHead[h.Category.ID][i]; h.Violates == 0 && a.yields(h, t.head.Features) {
				if t.hold == nil {
					t.hold = a.climb(cause{meets: t})
				}
				parts = append(parts, t.hold)
			}
		}
	}
	for _, run := range k.runs {
		if a.mode == lenient || !run.violates {
			parts = append(parts, a.ofCause(cause{shelf: run.shelf.id, types: run.types}))
		}
	}
	if values := k.brings.And(a.marked); !values.None() {
		parts = append(parts, a.ofCause(cause{values: values}))
	}
	known = a.union(parts)
	a.racks[k] = known
	return known
}

func (a *anchorage) ofCause(c cause) *hold {
	known := a.causes[c]
	if known == nil {
		known = a.climb(c)
		a.causes[c] = known
	}
	return known
}

func (a *anchorage) union(parts []*hold) *hold {
	a.scratch = append(a.scratch[:0], a.none.met...)
	for _, h := range parts {
		if h != nil {
			a.scratch.or(h.met)
		}
	}
	return a.holdOf(a.scratch)
}

func (a *anchorage) holdOf(met anchored) *hold {
	key := make([]byte, 0, 512)
	for _, w := range met {
		key = binary.LittleEndian.AppendUint64(key, w)
	}
	known := a.holds[string(key)]
	if known == nil {
		known = &hold{slices.Clone(met)}
		a.holds[string(key)] = known
	}
	return known
}

func (a *anchorage) climb(c cause) *hold {
	m := mooring{a, slices.Clone(a.none.met), slices.Clone(a.none.types), a.none.values}
	m.reach(c.shelf, c.types)
	m.bring(c.values)
	if c.meets != nil {
		m.meet(c.meets, 0)
	}
	for i := range a.byWord[c.lemma] {
		m.meet(&a.byWord[c.lemma][i], 0)
	}
	return a.holdOf(m.met)
}
