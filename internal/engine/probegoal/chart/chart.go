// Package chart searches for the theory's derivations word by word, and packs them into
// a forest. It is an Earley parser, whose predictions are goals.
//
// What can fill an open position depends only on a theory.Goal. So each goal is searched
// once, however many items wait for it, and items that come to one state are merged.
package chart

import (
	"slices"

	"github.com/probegoal/pgtest/internal/bitset"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/intern"
	"github.com/probegoal/pgtest/internal/slab"
)

// Towards the limit on steps, each item that is made counts as one. So do this many goals
// called or phrases offered.
const triesPerStep = 8

// A Chart keeps its memory from one search to the next. Its parts refer to each other by
// index, with 0 for none.
type Chart struct {
	*theory.Machine
	// At is the node that the search has come to.
	At int32
	// DeadEnds has the steps that stopped at a broken rule, if Options asked for them.
	DeadEnds []Item

	options  Options
	agenda   []int32 // for each node, the first item to take up there
	items    slab.List[Item]
	goals    intern.Table[theory.Goal]
	searches []search // by goal
	waiters  []waiter
	answers  slab.List[answer]
	choices  []theory.Choice
	// The states and the answers that have been reached at this node.
	states  firsts[stateKey]
	results firsts[resultKey]
	links   Links // of the step that the machine is taking
	forest  Forest
}

// Options say how to search. With neither a Lookahead nor a Plan, the chart is the
// parser of the paper, and tries every tree.
type Options struct {
	// Budget is how many violations a derivation may have.
	Budget uint8
	// MaxSteps bounds the search.
	MaxSteps int
	DeadEnds bool
	// A Lookahead and a Plan only save work. A Plan replaces a Lookahead.
	Lookahead Lookahead
	Plan      *Plan
}

// A Lookahead says what the next word can begin, as sets like those of a grammar.Reach.
type Lookahead interface {
	ForGoal(m *theory.Machine, g *theory.Goal) bitset.Set
	ForWrappers(m *theory.Machine, g *theory.Goal, host *theory.Result, at int32) bitset.Set
}

// An Item is an edge of the forest, with the state that it leads to.
type Item struct {
	theory.Item
	Links
	twin   int32 // another way to the same state, or to the same answer
	queued int32 // the next on the agenda
}

// Links tie an item to what it was made from.
type Links struct {
	goal  int32
	prev  int32 // the item before its last step; 0 if that step opened the tree
	child int32 // the answer that filled the position, or that was wrapped
	use   int32 // in the Plan
}

// A search is the progress on one goal.
type search struct {
	waiter int32 // the newest
	// answer is the newest of those that end at end.
	answer, end     int32
	asked, unwanted bool // about a phrase that ends there
	uses                 // that the Plan has for it
}

// A waiter is an item whose open position a goal will fill.
type waiter struct {
	item, older int32
	way         grammar.Way
}

// An answer is a phrase that meets a goal.
type answer struct {
	theory.Result
	goal, end int32
	item      int32 // the finished tree; its twins are the other ones
	older     int32
}

const rootGoal = 1

const maxDeadEnds = 10_000

// New returns a chart that takes the steps of m.
func New(m *theory.Machine) *Chart { return &Chart{Machine: m} }

// Size is how many items the chart has room for.
func (c *Chart) Size() int { return c.items.Cap() }

// Search fills the chart for the sentence that its machine has loaded. It reports whether
// it finished within o.MaxSteps.
func (c *Chart) Search(o Options) bool {
	c.reset(o)
	root, first := c.Start(o.Budget)
	c.goals.Number(&root, root.Hash())
	c.links = Links{goal: rootGoal}
	c.add(&first)
	for c.At = 0; c.At <= c.Input.End(); c.At++ {
		c.states.reset()
		c.results.reset()
		for c.agenda[c.At] != 0 {
			if made := int(c.items.Len()); made+(c.Work.Steps-made)/triesPerStep > o.MaxSteps {
				return false
			}
			id := c.agenda[c.At]
			c.agenda[c.At] = c.items.At(id).queued
			if c.items.At(id).Done() {
				c.complete(id)
			} else {
				c.advance(id)
			}
		}
	}
	return true
}

func (c *Chart) reset(o Options) {
	c.options = o
	c.Work = theory.Work{}
	c.DeadEnds = c.DeadEnds[:0]
	c.agenda = zeroed(c.agenda, len(c.Input.Nodes))
	c.items.Reuse()
	*c.items.Add() = Item{}
	c.goals.Reset()
	c.searches = zeroed(c.searches, rootGoal+1)
	c.waiters = zeroed(c.waiters, 1)
	c.answers.Reuse()
	*c.answers.Add() = answer{}
	c.DeadEnd = nil
	if o.DeadEnds {
		c.DeadEnd = func(it *theory.Item) {
			if len(c.DeadEnds) < maxDeadEnds {
				c.DeadEnds = append(c.DeadEnds, Item{Item: *it, Links: c.links})
			}
		}
	}
}

func zeroed[S ~[]T, T any](s S, n int) S {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// Parsed reports whether some derivation covers the whole sentence.
func (c *Chart) Parsed() bool { return c.searches[rootGoal].answer != 0 }

// Goal returns the goal that an item is to meet.
func (c *Chart) Goal(it *Item) *theory.Goal { return c.goals.Value(it.goal) }

// Before returns the item that took the last step to it, or nil if that step opened the tree.
func (c *Chart) Before(it *Item) *Item {
	if it.prev == 0 {
		return nil
	}
	return c.items.At(it.prev)
}

// Began is the token at which an item's last step began.
func (c *Chart) Began(it *Item) int32 {
	node := c.Goal(it).At
	if it.prev != 0 {
		node = c.items.At(it.prev).At
	} else if it.child != 0 {
		node = c.answers.At(it.child).end
	}
	return c.Input.Nodes[node].Token
}

// Items yields the items in the order in which they were made.
func (c *Chart) Items(yield func(*Item) bool) {
	for i := int32(1); i < c.items.Len() && yield(c.items.At(i)); i++ {
		continue
	}
}
