package chart

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
)

// compare is the order of parses, which docs/parser.md spells out. It looks only at the
// derivations, and never at the order in which the search found them.
func (f *Forest) compare(a, b *Derivation) int {
	if c := compareBy(a, b, f.chart.compareSteps); c != 0 {
		return c
	}
	return compareBy(a, b, f.chart.breakTie)
}

// compareBy puts the lighter derivation first. Among equals it compares their last
// steps, then in the same way what came before those, and then their last phrases.
func compareBy(a, b *Derivation, steps func(x, y *Item) int) int {
	switch {
	case a == b:
		return 0
	case a.item == nil:
		return -1
	case b.item == nil:
		return 1
	case a.Weight != b.Weight:
		return cmp.Compare(a.Weight, b.Weight)
	}
	if a.item != b.item {
		if c := steps(a.item, b.item); c != 0 {
			return c
		}
	}
	if c := compareBy(a.prev, b.prev, steps); c != 0 {
		return c
	}
	return compareBy(a.child, b.child, steps)
}

func (c *Chart) compareSteps(x, y *Item) int {
	// The step that began earlier has the longer phrase, so a modifier attaches low.
	if began := cmp.Compare(c.Began(x), c.Began(y)); began != 0 {
		return began
	}
	return cmp.Or(
		cmp.Compare(x.Dot, y.Dot),
		cmp.Compare(x.Act, y.Act),
		cmp.Compare(x.Tree.Head.Kind, y.Tree.Head.Kind),
		cmp.Compare(c.Input.Morphemes[x.Morpheme].Reading, c.Input.Morphemes[y.Morpheme].Reading),
		cmp.Compare(c.entry(x), c.entry(y)),
		strings.Compare(x.Tree.Head.Name, y.Tree.Head.Name),
		cmp.Compare(x.Applied, y.Applied),
		cmp.Compare(y.Broke, x.Broke),
		cmp.Compare(c.Chain(y.Chain).Level, c.Chain(x.Chain).Level),
	)
}

// entry is the place of the head that a step chose among its word's, or the lexicon's.
func (c *Chart) entry(it *Item) int {
	h := it.Tree.Head
	switch {
	case it.Morpheme == 0 && it.prev != 0:
		return 0
	case it.Morpheme == 0 || it.Tree.Attracts != nil:
		return h.ID
	}
	r := c.Input.ReadingOf(it.Morpheme)
	if role := c.Input.Morphemes[it.Morpheme].Role; role == lattice.Prefix || role == lattice.Suffix {
		return slices.Index(r.Affixes, h)
	}
	return slices.Index(r.Stems, h)
}

// breakTie orders steps that differ only in which frame of a wrong affix they try, or in
// what they do with the Move Box.
func (c *Chart) breakTie(x, y *Item) int {
	affixes := c.Grammar.Lexicon.Affixes
	return cmp.Or(
		cmp.Compare(slices.Index(affixes, x.Tree.Head), slices.Index(affixes, y.Tree.Head)),
		c.Compare(&x.Item, &y.Item),
	)
}
