package lexicon

import (
	"slices"
	"strings"
)

// expand multiplies out a frame's alternatives into elementary trees. form has
// the features of the word's form.
func (c *compiler) expand(f frame, form partial) []*Head {
	base := f.head
	if base.Label == "" {
		base.Label = base.Category.Label
	}
	heads, next := append(c.forks[0][:0], base), c.forks[1]
	fork := func(s *slot, put func(*Head, *Position)) {
		if s == nil {
			return
		}
		next = next[:0]
		for _, h := range heads {
			if s.optional {
				next = append(next, h)
			}
			if len(s.uses) > 0 {
				h.Definitions = slices.Concat(h.Definitions, s.uses)
			}
			for _, p := range s.choices {
				next = append(next, h)
				put(&next[len(next)-1], p)
			}
		}
		heads, next = next[:min(len(next), maxFrames)], heads
	}
	fork(f.spec, func(h *Head, p *Position) { h.Spec, h.Shape = p, c.shape(h.Category, p) })
	fork(f.wraps, func(h *Head, p *Position) { h.Wraps = p })
	for _, s := range f.selects {
		fork(s, func(h *Head, p *Position) { h.Select = slices.Concat(h.Select, []*Position{p}) })
	}
	c.forks = [2][]Head{heads, next}
	sets := argumentSets(f.arguments)
	all := make([]*Head, 0, len(heads)*len(sets))
	for i := range heads {
		h := &heads[i]
		h.Features = c.Type.Set(form.over(f.features.over(c.defaults.Or(h.open()))), f.types)
		h.Types = f.types
		if !c.Consistent(h.Features) {
			continue
		}
		for _, args := range sets {
			all = append(all, h.withWords(args))
		}
	}
	return all
}

// open is the features that h's fillers decide, which so take no default.
func (h *Head) open() Features {
	var mask Features
	for _, p := range append(append(make([]*Position, 0, 8), h.Spec, h.Wraps), h.Select...) {
		if p != nil {
			mask = mask.Or(p.Share)
			for _, l := range p.Links {
				mask = mask.Or(l.Phrase.Mask)
			}
		}
	}
	return mask
}

// argumentSets reads a|b as one tree with a choice of words, and a+b|c+d as two
// trees with two words each.
func argumentSets(args []string) [][][]string {
	if !slices.ContainsFunc(args, func(a string) bool { return strings.Contains(a, "+") }) {
		return [][][]string{{args}}
	}
	var sets [][][]string
	for _, a := range args {
		var set [][]string
		for word := range strings.SplitSeq(a, "+") {
			set = append(set, []string{word})
		}
		sets = append(sets, set)
	}
	return sets
}

func (h Head) withWords(args [][]string) *Head {
	if slices.ContainsFunc(h.Select, func(p *Position) bool { return p.argument > 0 }) {
		h.Select = slices.Clone(h.Select)
	}
	for i, p := range h.Select {
		if p.argument > 0 && p.argument <= len(args) {
			filled := *p
			filled.Words = args[p.argument-1]
			h.Select[i] = &filled
		}
	}
	return &h
}

type shapeKey struct {
	category *Category
	spec     *Position
}

// shape returns the Shape of the heads of cat that have this specifier. They
// share one Projection, so the specifier is filled before the head is chosen.
func (c *compiler) shape(cat *Category, spec *Position) int {
	if h, ok := c.projections[shapeKey{cat, spec}]; ok {
		return h.Shape
	}
	bar := c.number(&Position{Selector: Selector{cat, c.Any}, Role: Foot, Bar: true, Types: c.Type.all, Share: c.Any})
	h := &Head{
		Kind: Projection, Category: cat, Label: cat.Label, Features: c.Type.Set(c.Any, 0),
		Select: []*Position{spec, bar}, Shape: len(c.projections) + 1,
	}
	c.projections[shapeKey{cat, spec}] = h
	c.addTree(h)
	return h.Shape
}

// project lets the Projections of f's specifiers have f's types.
func (c *compiler) project(f frame) {
	if f.spec == nil {
		return
	}
	for _, p := range f.spec.choices {
		c.shape(f.head.Category, p)
		h := c.projections[shapeKey{f.head.Category, p}]
		if h.Types|f.types != h.Types {
			h.Types |= f.types
			h.Features = c.Type.Set(h.Features, h.Types)
		}
	}
}

func (c *compiler) addTree(h *Head) {
	h.ID = len(c.Trees)
	c.Trees = append(c.Trees, h)
}
