package probegoal

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A sketch is a tree of which the last positions are filled.
type sketch struct {
	sketchKey
	number     int
	wants      *lexicon.Position // nil if it is finished
	category   int               // of what it wants
	passage    passage
	host       bool              // it wants the phrase that it wraps
	phrase     *outline          // if it is finished
	opens      *lexicon.Position // what it wants, or else its specifier, if that opens a box
	commaAfter bool              // what it wants must have one
	offered    int               // the shelf of its option, if the parser can choose it for a goal; or -1
	pauses     pauses            // that its first filled position forbids
	underAffix bool
	hollow     []move // with nothing spoken in the position that it wants
	ready      bool
	mark
}

type sketchKey struct {
	head     *lexicon.Head
	open     int // positions, that of a wrapped phrase included
	shape    int
	features lexicon.Features
	gapped   bool // its subject is a trace
	flawed   bool // its last step broke a rule
}

// An outline is a finished phrase.
type outline struct {
	outlineKey
	types   lexicon.Values
	number  int
	shelf   int
	fits    bitset // the positions that can take it
	clashes bitset // those of them that need a waiver to
	// What it makes of the seeds: which ones take it, and by seed the sketch that each becomes.
	seeds  [2]bitset // strict and lenient
	grown  []*sketch
	begins [2]bitset // see prospect
	mark
}

type outlineKey struct {
	category *lexicon.Category
	shape    int
	features lexicon.Features
	gapped   bool // its subject is a trace
}

// A mark is where the survey last listed something.
type mark struct {
	row   uint64
	entry int32
}

type pauses uint8

const (
	pause pauses = 1 << iota
	noPause
)

// misfit is where a sketch goes with a phrase that it cannot take.
var misfit = &sketch{}

// sketchOf is h's tree with so many of its Select still open.
func (s *sketcher) sketchOf(h *lexicon.Head, open int) *sketch {
	key := sketchKey{head: h, open: open, shape: h.Shape, features: h.Features.Or(s.kinds[h.Category.ID].ignored)}
	for _, pos := range h.Select[open:] {
		key.features = key.features.Or(pos.Share.And(s.lex.Soft)) // a waiver may change them
	}
	if h.Wraps != nil {
		key.open++
	}
	if h.Kind == lexicon.Projection {
		key.shape = 0
	}
	return s.sketch(key)
}

func (s *sketcher) sketch(key sketchKey) *sketch {
	if t := s.sketches[key]; t != nil {
		return t
	}
	h, open := key.head, key.open
	t := &sketch{sketchKey: key, number: len(s.sketches), underAffix: s.kinds[h.Category.ID].underAffix}
	s.sketches[key] = t
	if h.Wraps != nil {
		open--
	}
	switch {
	case key.open == 0:
		t.phrase = s.outline(key)
	case open == 0:
		t.wants, t.host = h.Wraps, true
	default:
		t.wants = h.Select[open-1]
		t.passage = passageOf(t.wants)
	}
	if t.wants != nil {
		t.category, t.commaAfter = t.wants.Category.ID, t.wants.CommaAfter
	}
	if pos := cmp.Or(t.wants, h.Spec); pos != nil && !t.host && opensBox(pos) {
		t.opens = pos
	}
	if t.offered = -1; t.wants == nil && h.Kind >= lexicon.Silent && h.Wraps == nil {
		t.offered = t.phrase.shelf
	}
	if h.Kind >= lexicon.Silent && h.Attracts == nil && open >= 0 && open < len(h.Select) {
		t.pauses = forbidden(h.Select[open])
	}
	return t
}

// pausing is what comes before the token.
func (in *input) pausing(at int32) pauses {
	if in.comma(at) {
		return pause
	}
	return noPause
}

// forbidden is what may not come before pos.
func forbidden(pos *lexicon.Position) pauses {
	switch {
	case pos.CommaBefore:
		return noPause
	case pos.NoComma:
		return pause
	}
	return 0
}

// before is r as seen from before the position that t wants.
func (t *sketch) before(r reach, expletive bool) reach {
	if t.opens == nil {
		return r
	}
	return r.beforeBox(expletive && t.opens.Role == lexicon.EPP)
}

func (s *sketcher) outline(t sketchKey) *outline {
	h, shape := t.head, t.shape
	key := outlineKey{h.Category, shape, t.features.With(h.Gives, h.GivesMask).Or(s.kinds[h.Category.ID].ignored), t.gapped}
	if o := s.outlines[key]; o != nil {
		return o
	}
	k := &s.kinds[h.Category.ID]
	o := &outline{outlineKey: key, types: s.lex.Type.Get(key.features), number: len(s.outlines), shelf: s.shelf(h.Category, shape)}
	size := len(s.openings)/64 + 1
	both := make(bitset, 2*size)
	o.fits, o.clashes = both[:size], both[size:]
	s.outlines[key] = o
	for _, pos := range k.positions {
		if s.takes(pos, o) {
			o.fits.set(pos.Number)
			if !s.lex.Consistent(pos.Features.And(o.features)) {
				o.clashes.set(pos.Number)
			}
		}
	}
	return o
}

// takes reports whether o could be read from the input into pos.
func (s *sketcher) takes(pos *lexicon.Position, o *outline) bool {
	return slices.Contains(s.openings[pos.Number].shelves, o.shelf) && s.lex.Fits(pos.Selector, o.category, o.features)
}

// A filling is a sketch and an outline by their numbers, with what they make.
type filling struct {
	pair uint64
	to   *sketch
}

// fill returns t with o in the position that it wants, or misfit. It is asked too
// often for a map.
func (s *sketcher) fill(t *sketch, o *outline) *sketch {
	pair := uint64(t.number)<<32 | uint64(o.number)
	f := s.filling(pair)
	if f.to == nil {
		*f = filling{pair, s.filled(t, o)}
		if s.fillingCount++; 2*s.fillingCount > len(s.fillings) {
			s.growFillings()
		}
	}
	return f.to
}

func (s *sketcher) filling(pair uint64) *filling {
	mask := uint64(len(s.fillings) - 1)
	for i := pair * 0x9e3779b97f4a7c15 >> 32; ; i++ {
		if f := &s.fillings[i&mask]; f.pair == pair || f.to == nil {
			return f
		}
	}
}

func (s *sketcher) growFillings() {
	old := s.fillings
	s.fillings = make([]filling, 4*len(old))
	for _, f := range old {
		if f.to != nil {
			*s.filling(f.pair) = f
		}
	}
}

func (s *sketcher) filled(t *sketch, o *outline) *sketch {
	if key, ok := s.filledKey(t, o); ok {
		return s.sketch(key)
	}
	return misfit
}

// filledKey is the state of t with o in the position that it wants, if o fits there.
func (s *sketcher) filledKey(t *sketch, o *outline) (sketchKey, bool) {
	pos, key := t.wants, t.sketchKey
	fits := o.fits.has(pos.Number)
	if t.host {
		fits = pos.Bar == (o.shape != 0) && s.lex.Fits(pos.Selector, o.category, o.features)
	}
	if !fits {
		return key, false
	}
	key.open--
	lex, h, both := s.lex, t.head, o.features.And(pos.Features)
	key.features = key.features.And(lex.Any.With(both, pos.Share))
	if !lex.Consistent(key.features.Or(lex.Soft)) || t.host && pos.Rule == 0 && !lex.Consistent(both) {
		return key, false
	}
	if key.flawed = !lex.Consistent(both) || !lex.Consistent(key.features); key.flawed {
		key.features = key.features.Or(lex.Soft)
	}
	key.features = key.features.Or(s.kinds[h.Category.ID].ignored)
	if o.gapped && pos.SubjectFrom == lexicon.FromInput && h.Spec != nil && h.Spec.Role == lexicon.Wh && len(h.Select) == 1 {
		key.flawed = true
	}
	if t.host || pos.Role == lexicon.Foot && h.Kind == lexicon.Adjunct {
		key.shape = o.shape
	}
	return key, true
}
