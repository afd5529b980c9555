package probegoal

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A sketcher is the grammar as the survey sees it: categories, and the features
// that no waiver can get round. It fills the positions of wordless trees from
// right to left, and works out each of its states and moves when it first meets
// it. It knows nothing of any sentence.
type sketcher struct {
	lex        *lexicon.Lexicon
	openings   []opening // by Position.Number
	kinds      []sketchedCategory
	shelves    int
	attractors []int // the seeds of the heads that attract one, with every position filled
	seeds      []seed
	affixes    []sketched // of Lexicon.Affixes
	sketches   map[sketchKey]*sketch
	outlines   map[outlineKey]*outline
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
	outlines   int              // how many there are so far
	seeds      []int            // that want it, in sketcher.seeds
	hollow     []hollowPhrase
	trees      []option // that can be hollow
	wrappers   []option // that can add nothing but hollow phrases
	underAffix bool     // it can come between an affix and its stem
}

// A seed is a sketch with no word in it. Its reach is at place 0.
type seed struct {
	*sketch
	reach
	number int // among those that want the same category
}

type hollowPhrase struct {
	*outline
	reach
}

// An outline is a finished phrase.
type outline struct {
	outlineKey
	types   lexicon.Values
	number  int // within its category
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

// A sketch is a tree of which the last positions are filled.
type sketch struct {
	sketchKey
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
	next       []*sketch // by outline.number; nil until it is known
	hollow     []move    // with nothing spoken in the position that it wants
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

// misfit is where a sketch goes with a phrase that it cannot take.
var misfit = &sketch{}

func newSketcher(lex *lexicon.Lexicon) *sketcher {
	s := &sketcher{
		lex:      lex,
		openings: make([]opening, len(lex.Positions)), kinds: make([]sketchedCategory, len(lex.Categories)),
		sketches: make(map[sketchKey]*sketch, 4*len(lex.Trees)), outlines: map[outlineKey]*outline{},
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

func gapIn(pos *lexicon.Position) reach {
	switch {
	case pos.Operator != nil:
		return atOnce
	case takesTrace(pos):
		return reach{kept: atOnce.kept.more()}
	}
	return reach{}
}

// atOnce ends at place 0, and takes nothing.
var atOnce = reach{kept: 1}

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

// before is r as seen from before the position that t wants.
func (t *sketch) before(r reach, expletive bool) reach {
	if t.opens == nil {
		return r
	}
	return r.beforeBox(expletive && t.opens.Role == lexicon.EPP)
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
	t := &sketch{sketchKey: key, underAffix: s.kinds[h.Category.ID].underAffix}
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

func (s *sketcher) outline(t sketchKey) *outline {
	h, shape := t.head, t.shape
	key := outlineKey{h.Category, shape, t.features.With(h.Gives, h.GivesMask).Or(s.kinds[h.Category.ID].ignored), t.gapped}
	if o := s.outlines[key]; o != nil {
		return o
	}
	k := &s.kinds[h.Category.ID]
	o := &outline{outlineKey: key, types: s.lex.Type.Get(key.features), number: k.outlines, shelf: s.shelf(h.Category, shape)}
	size := len(s.openings)/64 + 1
	both := make(bitset, 2*size)
	o.fits, o.clashes = both[:size], both[size:]
	s.outlines[key] = o
	k.outlines++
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

// fill returns t with o in the position that it wants, or misfit.
func (s *sketcher) fill(t *sketch, o *outline) *sketch {
	if o.number < len(t.next) && t.next[o.number] != nil {
		return t.next[o.number]
	}
	return s.firstFill(t, o)
}

func (s *sketcher) firstFill(t *sketch, o *outline) *sketch {
	if more := s.kinds[t.category].outlines - len(t.next); more > 0 {
		t.next = append(t.next, make([]*sketch, more)...)
	}
	t.next[o.number] = s.filled(t, o)
	return t.next[o.number]
}

func (s *sketcher) filled(t *sketch, o *outline) *sketch {
	if key, ok := s.filledKey(t, o); ok {
		return s.sketch(key)
	}
	return misfit
}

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
			if o.seeds[1].set(i); !key.flawed {
				o.seeds[0].set(i)
			}
		}
	}
}

func (s *sketcher) newSeedSet() bitset { return make(bitset, len(s.seeds)/64+1) }
