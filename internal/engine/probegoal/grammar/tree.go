package grammar

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Tree is an elementary tree, as the steps that build it in spoken order.
//
// The parser first opens the tree. That takes in the Host, if the tree wraps a
// finished phrase, and reads the head, if that is spoken and comes first. Then it
// takes each of the Steps. A specifier is the first step of a tree of its own, a
// projection, whose second step is the rest of the phrase.
type Tree struct {
	Category *lexicon.Category
	Kind
	// Breaks is the rule that any use of the tree breaks.
	Breaks rule.ID
	// NeedsPause says that a wordless wrapper is set off from its host by a comma.
	NeedsPause bool
	// Scopes has a bit for each polarity scope in which the head is an item.
	Scopes uint16
	// Number is its place in Grammar.Wordless, if it is there.
	Number int

	Host  *Step
	Steps []Step
	Head  *lexicon.Head
	// Attracts says which word a silent head draws up to itself, if any.
	Attracts *Step
	// HeadAt is the number of positions that come before the head.
	HeadAt int
	// Template is the tree that stands in for this one until its head is read. It
	// is nil unless the head is spoken and follows its complements.
	Template *Tree
}

// extended returns the position of the phrase that t is an extension of, or nil.
func (t *Tree) extended() *Step {
	if t.Host == nil && t.Head.Kind > lexicon.Silent && len(t.Steps) == 2 {
		return &t.Steps[1]
	}
	return t.Host
}

// A Kind is what a tree makes, or a goal wants, within a category.
type Kind struct {
	Types lexicon.Values
	Shape Shape
}

// Meets reports whether a tree of kind k can meet a goal.
func (k Kind) Meets(wanted Kind) bool {
	return k.Types&wanted.Types != 0 && (k.Shape == wanted.Shape || k.Shape == anyBar && wanted.Shape != Whole)
}

// A Shape says how much of a phrase is meant. A positive Shape is a phrase short of
// its specifier, such as T', and tells that specifier from the category's others.
type Shape int32

// The shapes that name no specifier.
const (
	Whole    Shape = 0
	anyBar   Shape = -1
	anyShape Shape = -2
)

// matches reports whether a phrase can have both shapes.
func (s Shape) matches(t Shape) bool {
	switch {
	case s == t || s == anyShape || t == anyShape:
		return true
	case s == Whole || t == Whole:
		return false
	}
	return s == anyBar || t == anyBar
}

// A Step fills a position or, if Position is nil, reads the head.
type Step struct {
	*lexicon.Position
	// Argument says that it is an A-position.
	Argument bool
	// HidesMoved says that a head which has moved cannot come from within the filler.
	HidesMoved bool
	// Shares says that the phrase takes some feature from the filler.
	Shares bool
	// Slot numbers what the position asks of a phrase, for Corners.
	Slot int
	ways *ways
}

// tree compiles a head once. After Compile the caller holds g.mu.
func (g *Grammar) tree(h *lexicon.Head) *Tree {
	if t := g.trees[h]; t != nil {
		return t
	}
	t := &Tree{
		Category: h.Category,
		Kind:     Kind{h.Types, Shape(h.Shape)},
		Breaks:   g.Rules.Of(h.Violates),
		Head:     h,
		Steps:    make([]Step, 0, len(h.Select)+1),
	}
	g.trees[h] = t
	if h.Kind == lexicon.Silent && h.Attracts != nil {
		t.Attracts = new(g.step(h.Attracts, Whole))
	}
	for _, pos := range h.Select {
		step := g.step(pos, fillerShape(h, pos))
		step.HidesMoved = pos.Aside || h.Kind == lexicon.Stem
		t.Steps = append(t.Steps, step)
	}
	switch {
	case h.Wraps != nil:
		t.Shape = hostShape(h.Wraps)
		t.Host = new(g.step(h.Wraps, t.Shape))
		commaFirst := t.Attracts == nil && len(h.Select) > 0 && h.Select[0].CommaBefore
		t.NeedsPause = h.Kind != lexicon.Stem && (h.Wraps.CommaAfter || commaFirst)
	case h.Kind == lexicon.Projection:
		t.Shape = Whole
	case h.Kind == lexicon.Adjunct && len(h.Select) == 2:
		t.Shape = hostShape(h.Select[1])
	case h.Kind <= lexicon.Silent && h.Category.HeadFinal && t.Attracts == nil && len(h.Select) > 0:
		g.putHeadLast(t)
	}
	if h.Kind <= lexicon.Silent {
		for i, scope := range g.Lexicon.Scopes {
			if h.Features.Within(scope.Item) {
				t.Scopes |= 1 << i
			}
		}
	}
	return t
}

func (g *Grammar) step(pos *lexicon.Position, shape Shape) Step {
	return Step{
		Position: pos,
		Argument: isArgument(pos),
		Shares:   !pos.Share.None() || pos.Links != nil,
		Slot:     g.slotIDs[slot{pos.Selector, shape}],
		ways:     g.waysOf(pos),
	}
}

func isArgument(pos *lexicon.Position) bool {
	return pos.Category.Nominal && (pos.Role == lexicon.Selected || pos.Role == lexicon.EPP)
}

// hostShape is the shape of a phrase that is wrapped or adjoined to.
func hostShape(pos *lexicon.Position) Shape {
	if pos.Bar {
		return anyBar
	}
	return Whole
}

// fillerShape is the shape of the phrase in one of h's positions.
func fillerShape(h *lexicon.Head, pos *lexicon.Position) Shape {
	switch {
	case pos.Role == lexicon.Conjunct:
		return anyShape
	case pos.Role != lexicon.Foot:
		return Whole
	case h.Kind == lexicon.Projection:
		return Shape(h.Shape)
	}
	return hostShape(pos)
}

// A slot is what a position asks of a phrase. Many positions ask the same.
type slot struct {
	lexicon.Selector
	shape Shape
}

// numberSlots lists the slots of all trees, even those of words not yet compiled.
func (g *Grammar) numberSlots() {
	add := func(pos *lexicon.Position, shape Shape) {
		s := slot{pos.Selector, shape}
		if _, ok := g.slotIDs[s]; !ok {
			g.slotIDs[s] = len(g.slots)
			g.slots = append(g.slots, s)
		}
	}
	for _, pos := range g.Lexicon.Positions {
		add(pos, Whole)
		add(pos, hostShape(pos))
		if pos.Role == lexicon.Conjunct {
			add(pos, anyShape)
		}
	}
	for _, h := range g.Lexicon.Trees {
		if h.Kind == lexicon.Projection {
			add(h.Select[1], Shape(h.Shape))
		}
	}
}
