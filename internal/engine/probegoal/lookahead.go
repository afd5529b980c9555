package probegoal

import (
	"iter"
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A lookahead knows which positions and silent trees each word can begin, so
// that the parser expands only those that the next word can follow. It has a
// bit for each of the lexicon's Selectors, and then two for each of its Trees.
// It looks only at features that no waiver can get round.
type lookahead struct {
	lex   *lexicon.Lexicon
	loose bool // it allows for broken rules
	size  int  // in words, of the bits for one need
	// empty has what can be wholly silent, given what the Move Box holds.
	empty      [needsInput]bitset
	edges      [][]edge // by the category of the position
	attractors []*lexicon.Head
	selectors  [][]int // by category

	outlooks sync.Map // *lexicon.Reading to *outlook
	mu       sync.Mutex
	stems    map[*lexicon.Head]bitset
	above    map[corner]bitset
	rungs    map[corner]rung
}

// A need is the least that it takes to fill a position.
type need uint8

const (
	needsNothing need = iota
	needsBox
	needsWh
	needsInput
)

// An edge is a position that can hold the first word of a tree.
type edge struct {
	tree *lexicon.Head
	pos  *lexicon.Position
	need need // to fill the positions before it
}

// A corner is a phrase that a word begins.
type corner struct {
	category *lexicon.Category
	shape    int // 0 for a whole phrase, or anyShape
	features lexicon.Features
	need     need // to fill what comes before the word
}

const anyShape = -1

// An outlook is what the parser needs to know of a reading before it gets there.
type outlook struct {
	// What the whole word, and its stem alone, can begin: a run of bits for
	// each need that the Move Box can meet.
	word, stem bitset
}

func (l *lookahead) treeBit(h *lexicon.Head) int { return len(l.lex.Selectors) + h.ID }

// barBit stands for what follows the specifier in a Projection.
func (l *lookahead) barBit(h *lexicon.Head) int { return l.treeBit(h) + len(l.lex.Trees) }

func newLookahead(lex *lexicon.Lexicon, loose bool) *lookahead {
	l := &lookahead{
		lex: lex, loose: loose, size: (len(lex.Selectors)+2*len(lex.Trees))/64 + 1,
		edges: make([][]edge, len(lex.Categories)), selectors: make([][]int, len(lex.Categories)),
		stems: map[*lexicon.Head]bitset{}, above: map[corner]bitset{}, rungs: map[corner]rung{},
	}
	for id, s := range lex.Selectors {
		l.selectors[s.Category.ID] = append(l.selectors[s.Category.ID], id)
	}
	for n := range l.empty {
		l.empty[n] = make(bitset, l.size)
	}
	trees := slices.DeleteFunc(slices.Concat(lex.Trees, lex.Wrappers), func(h *lexicon.Head) bool { return h.Violates != 0 && !loose })
	for l.findEmpty(trees) {
		continue
	}
	for _, h := range trees {
		if h.Kind == lexicon.Projection {
			for _, empty := range l.empty[l.needAfterSpec(h):] {
				empty.set(l.barBit(h))
			}
		}
		switch {
		case h.Wraps != nil:
			l.addEdge(edge{h, h.Wraps, needsNothing})
		case h.Attracts != nil:
			l.attractors = append(l.attractors, h)
		default:
			before := needsNothing
			for i, pos := range h.Select {
				l.addEdge(edge{h, pos, before})
				before = max(before, l.needOf(h, i))
				if before == needsInput && h.Kind != lexicon.Projection {
					break
				}
			}
		}
	}
	return l
}

// withoutPauses is a strict lookahead for a word with no pause before it.
func withoutPauses(lex *lexicon.Lexicon) *lookahead {
	l := newLookahead(lex, false)
	for i := range l.edges {
		l.edges[i] = slices.DeleteFunc(l.edges[i], func(e edge) bool { return e.pos.CommaBefore && e.tree.Wraps == nil })
	}
	return l
}

func (l *lookahead) addEdge(e edge) {
	if e.pos.Operator == nil && e.pos.From != lexicon.FromBox {
		l.edges[e.pos.Category.ID] = append(l.edges[e.pos.Category.ID], e)
	}
}

// runs returns the parts of b for the needs from n up.
func (l *lookahead) runs(b bitset, n need) iter.Seq[bitset] {
	return slices.Chunk(b[int(n)*l.size:], l.size)
}

func (l *lookahead) newBits() bitset { return make(bitset, int(needsInput)*l.size) }

func (l *lookahead) needAt(bit int) need {
	n := needsNothing
	for n < needsInput && !l.empty[n].has(bit) {
		n++
	}
	return n
}

// needOf is what it takes to fill the ith position of h with no word.
func (l *lookahead) needOf(h *lexicon.Head, i int) need {
	pos := h.Select[i]
	switch {
	case pos.Operator != nil, takesOwnChain(h, i):
		return needsNothing
	case h.Kind == lexicon.Projection && pos.Role == lexicon.Foot:
		least := l.needAfterSpec(h)
		if least < needsInput && h.Select[0].Role != lexicon.Selected && h.Select[0].Role != lexicon.Plain {
			return needsNothing // the specifier brings the box
		}
		return least
	case l.loose && mayBeMissing(pos):
		return needsNothing
	case takesTrace(pos) && isArgument(pos):
		return min(needsBox, l.needAt(pos.ID))
	case takesTrace(pos):
		return min(needsWh, l.needAt(pos.ID))
	}
	return l.needAt(pos.ID)
}

// takesOwnChain reports whether an earlier position of h can supply the ith with a trace.
func takesOwnChain(h *lexicon.Head, i int) bool {
	return takesTrace(h.Select[i]) && slices.ContainsFunc(h.Select[:i], opensBox)
}

// needAfterSpec is what it takes for the rest of a Projection to be silent.
func (l *lookahead) needAfterSpec(h *lexicon.Head) need {
	least := needsInput
	for _, g := range l.lex.Trees {
		if g.Kind == lexicon.Silent && g.Shape == h.Shape {
			least = min(least, l.needAt(l.treeBit(g)))
		}
	}
	return least
}

// findEmpty marks what can be silent, and reports whether it found anything new.
func (l *lookahead) findEmpty(trees []*lexicon.Head) (found bool) {
	for _, h := range trees {
		if h.Wraps != nil || h.Attracts != nil {
			continue
		}
		most := needsNothing
		for i := range h.Select {
			if most = max(most, l.needOf(h, i)); most == needsInput {
				break
			}
		}
		if most >= l.needAt(l.treeBit(h)) {
			continue
		}
		found = true
		for _, empty := range l.empty[most:] {
			if empty.set(l.treeBit(h)); h.Kind == lexicon.Projection || h.Shape == 0 {
				l.markSelectors(empty, h.Category, h.Features.With(h.Gives, h.GivesMask))
			}
		}
	}
	return found
}

func (l *lookahead) markSelectors(b bitset, cat *lexicon.Category, f lexicon.Features) {
	for _, id := range l.selectors[cat.ID] {
		if l.lex.Fits(l.lex.Selectors[id], cat, f) {
			b.set(id)
		}
	}
}

// of returns a reading's outlook.
func (l *lookahead) of(r *lexicon.Reading) *outlook {
	if o, ok := l.outlooks.Load(r); ok {
		return o.(*outlook)
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	o := &outlook{word: l.begunBy(r.Affixes), stem: l.begunBy(r.Stems)}
	if r.Affixes == nil || l.loose {
		o.word.or(o.stem)
	}
	if r.Inflects && l.loose {
		o.word.or(l.begunBy(l.lex.Affixes))
	}
	l.outlooks.Store(r, o)
	return o
}

// ofStem is what one stem can begin.
func (l *lookahead) ofStem(h *lexicon.Head) bitset {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.stems[h] == nil {
		l.stems[h] = l.begunBy([]*lexicon.Head{h})
	}
	return l.stems[h]
}

func (l *lookahead) begunBy(heads []*lexicon.Head) bitset {
	b := l.newBits()
	for _, h := range heads {
		if h.Wraps != nil || h.Violates != 0 && !l.loose {
			continue
		}
		b.or(l.climb(l.cornerOf(h, h.Shape, h.Features, needsNothing)))
		for _, g := range l.attractors {
			if l.lex.Fits(g.Attracts.Selector, h.Category, h.Features) && (l.loose || l.lex.Consistent(g.Attracts.Features.And(h.Features))) {
				for run := range l.runs(b, needsNothing) {
					run.set(l.treeBit(g))
				}
				b.or(l.climb(l.cornerOf(g, g.Shape, g.Features, needsNothing)))
			}
		}
	}
	return b
}

func (l *lookahead) cornerOf(h *lexicon.Head, shape int, f lexicon.Features, n need) corner {
	return corner{h.Category, shape, f.With(h.Gives, h.GivesMask).Or(l.lex.Soft), n}
}

// climb finds everything that can have the given phrase at its left edge.
func (l *lookahead) climb(from corner) bitset {
	if b, ok := l.above[from]; ok {
		return b
	}
	b := l.newBits()
	reached, seen := []corner{from}, map[corner]bool{from: true}
	for i := 0; i < len(reached); i++ {
		c := reached[i]
		if known, ok := l.above[c]; ok {
			b.or(known)
			continue
		}
		s := l.stepFrom(c)
		b.or(s.bits)
		for _, up := range s.up {
			if !seen[up] {
				seen[up], reached = true, append(reached, up)
			}
		}
	}
	l.above[from] = b
	return b
}

// A rung is what a corner begins directly, and the corners that those are.
type rung struct {
	bits bitset
	up   []corner
}

func (l *lookahead) stepFrom(c corner) rung {
	if r, ok := l.rungs[c]; ok {
		return r
	}
	r := rung{bits: l.newBits()}
	if c.shape == 0 {
		own := make(bitset, l.size)
		l.markSelectors(own, c.category, c.features)
		for run := range l.runs(r.bits, c.need) {
			run.or(own)
		}
	}
	for _, e := range l.edges[c.category.ID] {
		up, ok := l.follow(c, e)
		if !ok {
			continue
		}
		if e.tree.Kind == lexicon.Projection && e.pos.Bar {
			for run := range l.runs(r.bits, c.need) {
				run.set(l.barBit(e.tree))
			}
		}
		if up.need == needsInput {
			continue
		}
		if up != c {
			r.up = append(r.up, up)
		}
		if e.tree.Wraps == nil {
			for run := range l.runs(r.bits, up.need) {
				run.set(l.treeBit(e.tree))
			}
		}
	}
	l.rungs[c] = r
	return r
}

// follow returns the phrase that e's tree makes with c in e's position.
func (l *lookahead) follow(c corner, e edge) (corner, bool) {
	h, pos := e.tree, e.pos
	if pos.Bar != (c.shape != 0) || !l.lex.Fits(pos.Selector, c.category, c.features) {
		return corner{}, false
	}
	shape, n := h.Shape, c.need
	if n != needsNothing && h.Wraps == nil {
		if !l.loose && (pos.Sealed || pos.SubjectFrom == lexicon.FromInput) {
			return corner{}, false
		}
		if pos.Aside {
			n = needsWh
		}
	}
	switch {
	case h.Kind == lexicon.Projection:
		if pos.Bar && c.shape != anyShape && c.shape != h.Shape {
			return corner{}, false
		}
		if spec := h.Select[0]; pos.Bar && (spec.Role == lexicon.Wh || spec.Role == lexicon.EPP && n == needsBox) {
			n = needsNothing // the specifier brings the box
		}
		shape = 0
	case h.Wraps != nil:
		shape = c.shape
	case h.Kind == lexicon.Adjunct && h.Select[1].Bar:
		shape = anyShape
	}
	f := h.Features.And(l.lex.Any.With(c.features, pos.Share))
	if h.Kind == lexicon.Adjunct && h.Wraps == nil {
		f = f.And(h.Select[1].Features)
	}
	up := l.cornerOf(h, shape, f, max(n, e.need))
	return up, l.lex.Consistent(up.features)
}
