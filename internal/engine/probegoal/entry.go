package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// An entry is a tree on a shelf. What the survey reads most comes first.
type entry struct {
	first        *slot
	traits       traits
	takes, gives traits // when it is finished
	names        names  // one of which the sentence must have
	expletive    notes
	special      bool // it violates or attracts
	violates     bool
	types        lexicon.Values

	hosts           traits // that it can wrap
	wraps, attracts *slot
	head            *lexicon.Head
	shelf           uint16
	attractor       uint16 // its place in shelving.attractors
	needs, opens    uint16 // of the scopes that only a word can open
}

// names is a set of lemmas. They share bits, so it only rules lemmas out.
type names uint64

const anyName = ^names(0)

func namesOf(lemmas ...string) (s names) {
	for _, l := range lemmas {
		if l != "" {
			s |= 1 << (mix(uint64(len(l)), uint64(l[0])<<16|uint64(l[len(l)/2])<<8|uint64(l[len(l)-1])) >> 58)
		}
	}
	return s
}

// kind is equal for the entries of a run, and greater for those that violate a rule.
func (e *entry) kind() uint64 {
	k := uint64(e.shelf)<<33 | uint64(e.types)<<1
	if e.wraps != nil && e.wraps.pos.Bar {
		k++
	}
	if e.violates {
		k |= 1 << 63
	}
	return k
}

// A workshop makes entries, for one goroutine. Those that end alike share their slots.
type workshop struct {
	*shelving
	slots   map[slotKey]*slot
	ofWords map[*lexicon.Head]*entry
}

type slotKey struct {
	pos   *lexicon.Position
	shelf int
	next  *slot
}

func newWorkshop(s *shelving) *workshop {
	return &workshop{s, map[slotKey]*slot{}, map[*lexicon.Head]*entry{}}
}

func (w *workshop) slot(pos *lexicon.Position, shelf int, next *slot) *slot {
	key := slotKey{pos, shelf, next}
	sl := w.slots[key]
	if sl == nil && pos != nil {
		sl = w.newSlot(pos, shelf, next)
		w.slots[key] = sl
	}
	return sl
}

func (w *workshop) entryOf(h *lexicon.Head, shelf int) *entry {
	e := &entry{
		head: h, names: anyName, types: h.Types, shelf: uint16(shelf), violates: h.Violates != 0, special: h.Violates != 0 || h.Attracts != nil,
		traits: w.pack(h.Features), takes: w.pack(h.GivesMask), gives: w.pack(h.Gives.And(h.GivesMask)).or(w.shelves[shelf].ignored),
		wraps: w.slot(h.Wraps, shelf, nil), attracts: w.slot(h.Attracts, shelf, nil),
	}
	for _, pos := range slices.Backward(h.Select) {
		if e.first = w.slot(pos, w.shelfOf(e, pos), e.first); pos.Words != nil && (e.names == anyName || len(pos.Words) < 3) {
			e.names = namesOf(pos.Words...)
		}
	}
	if h.Expletive != 0 {
		e.expletive = expletiveNote
	}
	if e.hosts = w.all; h.Wraps != nil && h.Wraps.Rule == 0 {
		e.hosts = e.wraps.wanted
	}
	return e
}

// wordEntry is the entry of a stem or an affix.
func (w *workshop) wordEntry(h *lexicon.Head) *entry {
	e := w.ofWords[h]
	if e == nil {
		e = w.entryOf(h, w.shelf(h.Category, h.Shape))
		e.needs, e.opens = w.itemOf(h)&w.openedByWords, w.opens(h, w.openedByWords)
		w.ofWords[h] = e
	}
	return e
}
