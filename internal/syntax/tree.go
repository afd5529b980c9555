// Package syntax holds what every engine reads and returns: sentences, trees
// and their features, with bracket notation and patterns over it.
package syntax

// Kind says what a node of a tree is.
type Kind uint8

// The kinds of node. Every kind but Phrase is a leaf.
const (
	Phrase Kind = iota // has children
	Spoken             // a head read from the input
	Silent             // a head or operator with no word of its own: v*, past(+), PRO
	Trace              // the copy that a moved phrase or head left
	Open               // an unfilled position of a partial tree
)

// A Tree is a phrase or a leaf. A head is one leaf that has both a Label and a
// Text, and prints as [V see].
type Tree struct {
	Kind  Kind
	Label string // the category
	// Text is what a leaf shows: a stem, the name of a silent head, or for a
	// Trace the name of its chain, which prints as t(Text).
	Text string
	// Form is a Spoken leaf as it was typed, where Text may be only its stem.
	Form string
	// Name is the lexicon's name for the head, if that is not Text: Tφ.
	Name string
	// Word is the place in Sentence.Words of a Spoken leaf, from 1.
	Word int
	// Chain is shared by a moved phrase and its traces, and is 0 elsewhere.
	Chain int
	// Index is the referential index, typed or assigned.
	Index    string
	Features []Feature // valued features of a leaf, in the lexicon's order
	Children []*Tree
}

// A Feature is a name with its value. Several open values are joined by "|".
type Feature struct {
	Name, Value string
}

// Walk calls visit on t and then on its descendants, left to right.
func (t *Tree) Walk(visit func(*Tree)) {
	visit(t)
	for _, c := range t.Children {
		c.Walk(visit)
	}
}
