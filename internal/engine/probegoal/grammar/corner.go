package grammar

import (
	"sync"

	"github.com/probegoal/pgtest/internal/bitset"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// Corners finds what a word can be a corner of, by climbing from its trees through
// the trees that could contain them. It reads only the tables of ways, and only the
// features that no waiver can get round, so it allows all that the theory does.
//
// The left corner of a phrase is its first word. Its anchor is one word that it
// cannot do without, such as the tensed verb of a finite clause.
type Corners struct {
	*Grammar
	Kind CornersKind
	// Silent has the slots and trees that need no word at all.
	Silent Reach
	// silentFeatures has, for each slot, all the values that its silent phrases can have.
	silentFeatures []lexicon.Features
	slotsOf        [][]int  // by category
	links          [][]link // by slot
	attractors     []*Tree

	mu       sync.Mutex // guards links, attractors, phrases and searches
	phrases  map[phrase]*node
	searches int
}

// A CornersKind is some of these flags.
type CornersKind uint8

// The flags. With none, Corners finds left corners for the plainest case.
const (
	Anchors   CornersKind = 1 << iota // it finds anchors
	Lenient                           // rules may be broken
	Paused                            // there is a comma before the word; for anchors, anywhere
	Expletive                         // the sentence may have an expletive that needs an associate
	// KindsOfCorners is the number of their combinations.
	KindsOfCorners = 1 << iota
)

// Corners returns the analysis of the given kind.
func (g *Grammar) Corners(kind CornersKind) *Corners { return g.corners[kind]() }

// A Reach has, for each Supply, a set of bits: the Number of each wordless tree, and
// the SlotBit of each step. The bit of a wrapper stands for what follows its host.
type Reach [Supplies]bitset.Set

// SlotBit is a step's bit in a Reach.
func (g *Grammar) SlotBit(s *Step) int { return len(g.Wordless) + s.Slot }

func (g *Grammar) newReach() (r Reach) {
	n := bitset.Words(len(g.Wordless) + len(g.slots))
	all := make(bitset.Set, n*len(r))
	for s := range r {
		r[s] = all[s*n:][:n]
	}
	return r
}

// add sets a bit for the least supply that it needs, and for all greater ones.
func (r *Reach) add(bit int, least Supply) {
	for s := least; s < Supplies; s++ {
		r[s].Add(bit)
	}
}

// AddAll adds all that another Reach has.
func (r *Reach) AddAll(more *Reach) {
	for s := range r {
		r[s].AddAll(more[s])
	}
}

// A phrase is all that the climb knows of one that has the word in its corner.
type phrase struct {
	category *lexicon.Category
	shape    Shape
	features lexicon.Features
	need     Supply // for what comes before the word
}

// A link is a position through which a phrase is a corner of a tree.
type link struct {
	tree *Tree
	step *Step
	// need gives what the tree's steps need, for each need of the phrase.
	need [Supplies]Supply
	// onlyBit says that the climb goes no higher.
	onlyBit bool
}

// A node is a phrase, with the bits that it sets by itself and the phrases above it.
type node struct {
	own    Reach
	above  []*node
	search int // the last one that came here
}

func newCorners(g *Grammar, kind CornersKind) *Corners {
	c := &Corners{
		Grammar:        g,
		Kind:           kind,
		Silent:         g.newReach(),
		silentFeatures: make([]lexicon.Features, len(g.slots)),
		slotsOf:        make([][]int, len(g.Lexicon.Categories)),
		phrases:        map[phrase]*node{},
	}
	for id, s := range g.slots {
		c.slotsOf[s.Category.ID] = append(c.slotsOf[s.Category.ID], id)
	}
	c.findSilent()
	return c
}

func (c *Corners) addAllLinks() {
	c.links = make([][]link, len(c.slots))
	for _, t := range c.Wordless {
		c.addLinks(t)
	}
	if c.Kind&Anchors == 0 { // a spoken wrapper is its own anchor
		for _, t := range c.wrappers {
			c.addLinks(t)
		}
	}
}

func (c *Corners) addLinks(t *Tree) {
	if !c.allows(t) {
		return
	}
	if t.Attracts != nil && c.mayOpen(t) {
		c.attractors = append(c.attractors, t)
	}
	if c.Kind&Anchors != 0 {
		c.addAnchorLinks(t)
		return
	}
	if t.Host != nil {
		c.links[t.Host.Slot] = append(c.links[t.Host.Slot], link{tree: t, step: t.Host, need: [Supplies]Supply{Nothing, AnyChain, SomeWh}})
	}
	if t.Attracts != nil || t.Host != nil && t.Head.Kind == lexicon.Stem || !c.mayOpen(t) {
		return // a word comes before its steps
	}
	for i := range t.Head.Select {
		if l := (link{tree: t, step: &t.Steps[i], need: c.needsToGive(t, i)}); l.need[Nothing] != never {
			c.links[l.step.Slot] = append(c.links[l.step.Slot], l)
		}
	}
}

// addAnchorLinks picks a position of a wordless tree that always holds a word: its host
// if it can, or else the last. A tree with a word of its own needs none.
func (c *Corners) addAnchorLinks(t *Tree) {
	if t.Attracts != nil || t.Head.Kind < lexicon.Silent {
		return
	}
	hosted := c.hostNeed(t) == never
	if hosted {
		c.links[t.Host.Slot] = append(c.links[t.Host.Slot], link{tree: t, step: t.Host})
	}
	for i := len(t.Steps) - 1; i >= 0; i-- {
		if step := &t.Steps[i]; !c.maySkip(step, SomeWh) {
			c.links[step.Slot] = append(c.links[step.Slot], link{tree: t, step: step, onlyBit: hosted})
			return
		}
	}
	// It can be silent, but has other features if the phrase that it extends is not.
	if step := t.extended(); step != nil && !hosted {
		c.links[step.Slot] = append(c.links[step.Slot], link{tree: t, step: step})
	}
}
