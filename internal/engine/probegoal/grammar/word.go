package grammar

import (
	"slices"
	"sync/atomic"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Word has the trees of one reading. A part that it lacks is nil.
type Word struct {
	Affix    *Heads
	Stem     *Heads // that begin a phrase
	Wrappers *Heads // the stem's trees that extend a finished phrase
}

// Heads are the trees that one morpheme can be the head of.
type Heads struct {
	Trees []*Tree
	// Final says that the head follows its complements. An affix is then a suffix.
	Final bool
	// Scopes is the union of the trees' Scopes.
	Scopes uint16
	// Bound says that some tree is an anaphor, or always has the same referent.
	Bound bool
	// Expletive says that some tree is an expletive that needs an associate.
	Expletive bool

	categories uint64 // a bit for each of the trees' categories, modulo 64
	reaches    [KindsOfCorners]atomic.Pointer[Reach]
}

// MayBe is false if none of the trees has the category.
func (h *Heads) MayBe(c *lexicon.Category) bool { return h.categories>>(c.ID&63)&1 != 0 }

// Word returns the trees of a reading.
func (g *Grammar) Word(r *lexicon.Reading) *Word {
	if w, ok := g.words.Load(r); ok {
		return w.(*Word)
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	w := *g.sharedHeads(r.Stems)
	w.Affix = g.sharedHeads(r.Affixes).Stem
	g.words.Store(r, &w)
	return &w
}

// sharedHeads compiles a list once. Words of one class have the very same list.
func (g *Grammar) sharedHeads(list []*lexicon.Head) *Word {
	if len(list) == 0 {
		return &Word{}
	}
	w := g.heads[&list[0]]
	if w == nil {
		w = &Word{
			Stem:     g.headsWhere(list, func(h *lexicon.Head) bool { return h.Wraps == nil }),
			Wrappers: g.headsWhere(list, func(h *lexicon.Head) bool { return h.Wraps != nil }),
		}
		g.heads[&list[0]] = w
	}
	return w
}

func (g *Grammar) headsWhere(list []*lexicon.Head, wanted func(*lexicon.Head) bool) *Heads {
	if !slices.ContainsFunc(list, wanted) {
		return nil
	}
	heads := &Heads{}
	binding := g.Lexicon.Binding
	for _, h := range list {
		if !wanted(h) {
			continue
		}
		t := g.tree(h)
		heads.Trees = append(heads.Trees, t)
		heads.Final = t.Template != nil
		heads.Scopes |= t.Scopes
		heads.Bound = heads.Bound || binding != nil && (h.Index != "" || h.Features.Within(binding.Anaphor))
		heads.Expletive = heads.Expletive || h.Expletive == lexicon.Incomplete
		heads.categories |= 1 << (h.Category.ID & 63)
	}
	return heads
}

func (g *Grammar) addAffixes() {
	var done []string
	for _, h := range g.Lexicon.Affixes {
		if !slices.Contains(done, h.Affix) {
			done = append(done, h.Affix)
			g.Affixes = append(g.Affixes, g.headsWhere(g.Lexicon.Affixes, func(o *lexicon.Head) bool { return o.Affix == h.Affix }))
		}
	}
}
