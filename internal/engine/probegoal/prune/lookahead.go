package prune

import (
	"slices"

	"github.com/probegoal/pgtest/internal/bitset"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/slab"
)

// A Lookahead applies the grammar's Corners to one sentence. It allows a tree or a slot at
// a node only if the next word can begin it. A far one also asks that some word from there
// on can anchor it.
type Lookahead struct {
	grammar *grammar.Grammar
	input   *lattice.Lattice
	far     bool

	strict, lenient view
	memory          slab.Slab[uint64]
}

// A view has sets for each node, which are nil until they are needed.
type view struct {
	kind     grammar.CornersKind
	allowed  [][grammar.Supplies]allowed
	anchored []bitset.Set
}

// allowed has the set for a goal with no moved word, and for the last one that had one.
type allowed struct {
	plain, withMoved bitset.Set
	moved            int32
}

// NewLookahead returns one word of lookahead, for whatever sentence is in the lattice.
func NewLookahead(g *grammar.Grammar, input *lattice.Lattice) *Lookahead {
	return &Lookahead{grammar: g, input: input}
}

// Load prepares for the sentence that is now in the lattice.
func (l *Lookahead) Load() {
	var kind grammar.CornersKind
	if l.grammar.Expletive || slices.ContainsFunc(l.input.Morphemes[1:], func(m lattice.Morpheme) bool { return m.Heads.Expletive }) {
		kind = grammar.Expletive
	}
	l.strict.reset(kind, len(l.input.Nodes))
	l.lenient.reset(kind|grammar.Lenient, len(l.input.Nodes))
	l.memory.Reuse()
}

func (v *view) reset(kind grammar.CornersKind, nodes int) {
	v.kind = kind
	v.allowed = slices.Grow(v.allowed[:0], nodes)[:nodes]
	clear(v.allowed)
	v.anchored = v.anchored[:0]
}

func (l *Lookahead) view(lenient bool) *view {
	if lenient {
		return &l.lenient
	}
	return &l.strict
}

// ForGoal returns the trees and slots that can begin a phrase for g.
func (l *Lookahead) ForGoal(m *theory.Machine, g *theory.Goal) bitset.Set {
	return l.allowed(l.view(m.Lenient(g.Budget, g.Box)), g.At, m.Supply(g.Box), g.Moved)
}

// ForWrappers returns the trees that can go on from a phrase which meets g and ends at a
// node. A second conjunct may begin with the word that had moved before the first.
func (l *Lookahead) ForWrappers(m *theory.Machine, g *theory.Goal, host *theory.Result, at int32) bitset.Set {
	return l.allowed(l.view(m.Lenient(g.Budget-host.Spent, g.Box)), at, m.Supply(host.Box), g.Moved)
}

func (l *Lookahead) allowed(v *view, node int32, supply grammar.Supply, moved int32) bitset.Set {
	a := &v.allowed[node][supply]
	switch {
	case moved == 0 && a.plain == nil:
		a.plain = l.findAllowed(v, node, supply, 0)
		fallthrough
	case moved == 0:
		return a.plain
	case moved != a.moved:
		a.moved = moved
		a.withMoved = l.findAllowed(v, node, supply, moved)
	}
	return a.withMoved
}

// findAllowed takes a phrase's first morpheme to be the next one, or one of a moved word.
func (l *Lookahead) findAllowed(v *view, node int32, supply grammar.Supply, moved int32) bitset.Set {
	kind := v.kind
	if l.input.Nodes[node].Pause {
		kind |= grammar.Paused
	}
	corners := l.grammar.Corners(kind)
	set := l.withMorphemes(corners.Silent[supply], corners, node, supply)
	for m := moved; m != 0; m = l.input.Next(m) {
		set.AddAll(corners.Of(l.input.Morphemes[m].Heads)[supply])
	}
	if l.far && moved == 0 {
		set.Keep(l.anchored(v, node))
	}
	return set
}

// withMorphemes returns a copy of a set, with what the morphemes at a node are corners of.
func (l *Lookahead) withMorphemes(base bitset.Set, corners *grammar.Corners, node int32, supply grammar.Supply) bitset.Set {
	set := bitset.Set(l.memory.Take(len(base)))
	copy(set, base)
	for _, id := range l.input.Nodes[node].Morphemes(corners.Kind&grammar.Lenient != 0) {
		set.AddAll(corners.Of(l.input.Morphemes[id].Heads)[supply])
		// A word can be attracted for its suffix.
		if r := l.input.ReadingOf(id); r.First == id && r.Affix != nil && r.Affix.Final {
			set.AddAll(corners.Of(r.Affix)[supply])
		}
	}
	return set
}

// anchored returns what can be silent, or has an anchor at the node or after it.
func (l *Lookahead) anchored(v *view, node int32) bitset.Set {
	if len(v.anchored) == 0 {
		l.findAnchors(v)
	}
	return v.anchored[node]
}

func (l *Lookahead) findAnchors(v *view) {
	kind := v.kind | grammar.Anchors
	if slices.ContainsFunc(l.input.Nodes[:l.input.End()], func(n lattice.Node) bool { return n.Pause }) {
		kind |= grammar.Paused
	}
	corners := l.grammar.Corners(kind)
	v.anchored = slices.Grow(v.anchored, len(l.input.Nodes))[:len(l.input.Nodes)]
	later := corners.Silent[grammar.SomeWh]
	for node := l.input.End(); node >= 0; node-- {
		later = l.withMorphemes(later, corners, node, grammar.SomeWh)
		v.anchored[node] = later
	}
}

// keepFinishable leaves out the choices for g that need a phrase which the words from the
// given node on cannot supply.
func (l *Lookahead) keepFinishable(choices []theory.Choice, m *theory.Machine, g *theory.Goal, node int32) []theory.Choice {
	if g.Moved != 0 || len(choices) == 0 {
		return choices
	}
	v := l.view(m.Lenient(g.Budget, g.Box))
	anchored := l.anchored(v, node)
	kept := choices[:0]
	for _, c := range choices {
		if l.canFinish(v, c, anchored) {
			kept = append(kept, c)
		}
	}
	return kept
}

func (l *Lookahead) canFinish(v *view, c theory.Choice, anchored bitset.Set) bool {
	if c.Tree.Attracts != nil { // its anchor may be the word that it attracts
		return true
	}
	for i := range c.Tree.Head.Select {
		step := &c.Tree.Steps[i]
		possible := anchored
		if i == 0 && c.Morpheme != 0 {
			possible = l.allowed(v, l.input.Morphemes[c.Morpheme].To, grammar.SomeWh, 0)
		}
		if !possible.Has(l.grammar.SlotBit(step)) && step.NeedsPhrase(v.kind) {
			return false
		}
	}
	return true
}
