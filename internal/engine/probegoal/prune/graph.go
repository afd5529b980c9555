package prune

import (
	"math/bits"

	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
)

// The pass keeps what it finds as a graph, whose vertices are items and phrases.

// A search is the progress on one goal.
type search struct {
	theory.Goal
	phrases *phrase
	waiters *waiter
	busy    bool // it is opening trees or announcing phrases, further up the stack
}

// A nodeSet is up to 64 nodes: one word of a bitset.Set.
type nodeSet struct {
	word  int32
	nodes uint64
}

func only(node int32) nodeSet { return nodeSet{node / 64, 1 << (node % 64)} }

func (s nodeSet) first() int32 { return s.word*64 + int32(bits.TrailingZeros64(s.nodes)) }

func (s nodeSet) rest() nodeSet { return nodeSet{s.word, s.nodes & (s.nodes - 1)} }

// A vertex is an item or a phrase, with the nodes that it has come to.
type vertex struct {
	nodeSet
	useful uint64 // those of them from which the sentence can be finished
	item   *item  // nil for a phrase
}

type item struct {
	vertex
	theory.Item
	search *search
	opened *item // the first item of its tree
	next   *item // that the same step made
	use    int32 // of the first item, in the plan
}

type phrase struct {
	vertex
	theory.Result
	hash  uint64
	fresh uint64 // the ends that have not been announced
	next  *phrase
}

// A waiter is an item that wants a phrase from a search which may still find more.
type waiter struct {
	item *item
	way  grammar.Way
	next *waiter
}

// An edge is a step from a node of one vertex to some nodes of another. It starts from
// an item, or from a phrase that is wrapped.
type edge struct {
	from, filler, to *vertex
	node             int32
	ends             uint64
}
