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
	expletive    tag
	special      bool // it violates or attracts
	violates     bool
	types        lexicon.Values

	hosts           traits // that it can wrap
	wraps, attracts *slot
	head            *lexicon.Head
	shelf           uint16
	attractor       uint16   // its place in shelving.attractors
	_               [20]byte // to fill two cache lines
}

// kind is equal for the entries of a run.
func (e *entry) kind() uint64 {
	k := uint64(e.shelf)<<33 | uint64(e.types)<<1
	if e.violates {
		k++
	}
	if e.wraps != nil && e.wraps.pos.Bar {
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
		head: h, types: h.Types, shelf: uint16(shelf), violates: h.Violates != 0, special: h.Violates != 0 || h.Attracts != nil,
		traits: w.pack(h.Features), takes: w.pack(h.GivesMask), gives: w.pack(h.Gives.And(h.GivesMask)).or(w.shelves[shelf].ignored),
		wraps: w.slot(h.Wraps, shelf, nil), attracts: w.slot(h.Attracts, shelf, nil),
	}
	for _, pos := range slices.Backward(h.Select) {
		e.first = w.slot(pos, w.shelfOf(e, pos), e.first)
	}
	if h.Expletive != 0 {
		e.expletive = expletiveTag
	}
	if e.hosts = w.high.or(w.low); h.Wraps != nil && h.Wraps.Rule == 0 {
		e.hosts = e.wraps.wanted
	}
	return e
}

// wordEntry is the entry of a stem or an affix.
func (w *workshop) wordEntry(h *lexicon.Head) *entry {
	e := w.ofWords[h]
	if e == nil {
		e = w.entryOf(h, w.shelf(h.Category, h.Shape))
		w.ofWords[h] = e
	}
	return e
}
