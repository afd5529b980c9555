package probegoal

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/slab"
)

// A derivation is one way to reach an item.
type derivation struct {
	item        int32
	cost        int
	prev, child *derivation
}

// sequence appends the derivation's items in the order that they happened.
func (d *derivation) sequence(items []int32) []int32 {
	if d == nil {
		return items
	}
	return append(d.child.sequence(d.prev.sequence(items)), d.item)
}

// sequenceOf is d's sequence, which is good until the next call.
func (p *parser) sequenceOf(d *derivation) []int32 {
	p.sequence = d.sequence(p.sequence[:0])
	return p.sequence
}

// A forest reads the first few derivations off the chart. Its memory is used again
// for the next sentence.
type forest struct {
	*parser
	limit int
	cut   bool    // some derivation was left out
	known []int32 // by the first of a list of twins: its place in lists, from 1
	lists [][]*derivation
	// stack has the lists being made, and kept those that are made.
	stack, kept []*derivation
	nodes       slab.Slab[derivation]
}

func (p *parser) forest(limit int) *forest {
	f := &p.derivations
	f.parser, f.limit, f.cut = p, limit, false
	f.known, f.lists, f.kept = zeroed(f.known, len(p.items)), zeroed(f.lists, 1), f.kept[:0]
	f.nodes.Reuse()
	return f
}

// laxCost puts derivations that need Options.Without after those that do not.
const laxCost = 1000

func (f *forest) ofAnswers(answers []int32) []*derivation {
	start := len(f.stack)
	for _, a := range answers {
		all := f.of(f.answers[a].item)
		f.stack = append(f.stack, all...)
	}
	return f.first(start)
}

var nothing = []*derivation{nil}

// of returns the first derivations of an item and its twins.
func (f *forest) of(id int32) []*derivation {
	if id == 0 {
		return nothing
	}
	if list := f.known[id]; list != 0 {
		return f.lists[list]
	}
	f.known[id], f.lists = int32(len(f.lists)), append(f.lists, nil) // a derivation does not contain itself
	start := len(f.stack)
	for t := id; t != 0; t = f.items[t].twin {
		it := &f.items[t]
		own := 0
		if it.prev == 0 {
			own = 1 + it.head.Cost
		}
		if it.lax {
			own += laxCost
		}
		children := f.of(f.answers[it.child].item)
		for i, prev := range f.of(it.prev) {
			for j, child := range children {
				if (i+1)*(j+1) > f.limit { // at least limit others come before it
					f.cut = true
					break
				}
				d := f.nodes.New()
				*d = derivation{t, own + prev.total() + child.total(), prev, child}
				f.stack = append(f.stack, d)
			}
		}
	}
	all := f.first(start)
	if f.lists[f.known[id]] = all; len(all) == 0 {
		f.known[id] = 0 // its only ways were through an item that is being read, and may serve another
	}
	return all
}

func (d *derivation) total() int {
	if d == nil {
		return 0
	}
	return d.cost
}

// first takes the derivations from start off the stack, and keeps the first of them.
func (f *forest) first(start int) []*derivation {
	all, n := f.stack[start:], len(f.kept)
	if f.limit == 1 && len(all) > 1 {
		all[0] = slices.MinFunc(all, f.compare)
	} else if len(all) > 1 {
		slices.SortFunc(all, f.compare)
	}
	f.cut = f.cut || len(all) > f.limit
	f.stack, f.kept = f.stack[:start], append(f.kept, all[:min(len(all), f.limit)]...)
	return f.kept[n:len(f.kept):len(f.kept)]
}

// compare is the order of parses. It looks only at the derivations, never at
// the order in which the search found them: the one with fewer trees comes
// first, then the one whose last phrase is longer (so that a modifier attaches
// low), then the one whose heads come first in the lexicon.
func (f *forest) compare(a, b *derivation) int {
	switch {
	case a == b:
		return 0
	case a == nil:
		return -1
	case b == nil:
		return 1
	case a.cost != b.cost:
		return a.cost - b.cost
	}
	x, y := &f.items[a.item], &f.items[b.item]
	if c := cmp.Or(
		cmp.Compare(f.began(x), f.began(y)), cmp.Compare(x.dot, y.dot), cmp.Compare(x.act, y.act),
		cmp.Compare(x.head.Kind, y.head.Kind), cmp.Compare(x.reading, y.reading), cmp.Compare(f.order(x), f.order(y)),
		strings.Compare(x.head.Name, y.head.Name), cmp.Compare(x.applied, y.applied), cmp.Compare(y.broke, x.broke),
		cmp.Compare(f.top(y.chain).level, f.top(x.chain).level),
	); c != 0 {
		return c
	}
	if c := f.compare(a.prev, b.prev); c != 0 {
		return c
	}
	return f.compare(a.child, b.child)
}

// began is the token at which an item's last step began.
func (p *parser) began(it *item) int32 {
	switch {
	case it.prev != 0:
		return p.items[it.prev].at
	case it.child != 0:
		return p.answers[it.child].end
	}
	return p.goals[it.goal].start
}

// order is the place of an item's head among its word's, or the lexicon's.
func (p *parser) order(it *item) int {
	switch {
	case it.prev != 0:
		return 0
	case it.head.Kind == lexicon.Stem:
		return slices.Index(p.readings[it.reading].Stems, it.head)
	case it.head.Kind == lexicon.Affix:
		return slices.Index(p.readings[it.reading].Affixes, it.head)
	}
	return it.head.ID
}
