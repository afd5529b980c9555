// Package lattice lays out a sentence as a lattice of morphemes, which is the
// parser's input. Each way to analyse a word is a path from the node before the word
// to the node after it. "melted" has the paths past → melt and participle → melt.
//
// An affix is a head of its own, and stands where that head is pronounced: before the
// stem if it precedes its complement, and after the stem if it follows.
package lattice

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A Lattice keeps its memory from one sentence to the next. Its parts refer to each
// other by index. Morpheme 0 and reading 0 are none.
type Lattice struct {
	Sentence  syntax.Sentence
	Tokens    []lexicon.Token
	Mark      lexicon.Marks // that ends the sentence
	Nodes     []Node        // from left to right
	Morphemes []Morpheme
	Readings  []Reading
	// Suffixes says that some phrase may end within a word.
	Suffixes bool

	grammar *grammar.Grammar
	before  []int32 // for each token and the end, the node before it
}

// A Node is a place between two morphemes.
type Node struct {
	// Token is the token that the node is in, or that comes next.
	Token int32
	// Boundary is the node itself, or the start of the word if it AwaitsStem.
	Boundary int32
	InWord   bool
	// AwaitsStem says that an affix has been read and its stem has not.
	AwaitsStem bool
	// Pause says that there is a comma before the token, or that the sentence has ended.
	Pause bool

	morphemes []int32 // that start here
	regular   int     // how many come before the first that is Misinflected
}

// Morphemes lists those that start at the node, with or without the Misinflected ones.
func (n *Node) Morphemes(misinflected bool) []int32 {
	if misinflected {
		return n.morphemes
	}
	return n.morphemes[:n.regular]
}

// A Morpheme is an edge of the lattice.
type Morpheme struct {
	Heads    *grammar.Heads
	From, To int32
	Reading  int32
	Role     Role
	// Misinflected says that the word does not have this affix, or is not this bare
	// stem. Such morphemes serve to explain a rejection.
	Misinflected bool
}

// A Role is the part that a morpheme plays in its word.
type Role uint8

// The roles. A Wrapper is a whole word that extends a finished phrase.
const (
	Prefix Role = iota
	Stem
	Suffix
	Wrapper
)

// A Reading is one analysis of a word of the sentence.
type Reading struct {
	*lexicon.Reading
	*grammar.Word
	Token int32
	// First is its first morpheme, and End the node after its last.
	First, End int32
	// Misplaced says that this form cannot stand before the next word.
	Misplaced bool
}

// Highest is the heads of the morpheme that is highest in the tree, or nil.
func (r *Reading) Highest() *grammar.Heads {
	if r.Affix != nil {
		return r.Affix
	}
	return r.Stem
}

// End is the last node.
func (l *Lattice) End() int32 { return int32(len(l.Nodes) - 1) }

// Next is the morpheme that follows m in its word, or 0.
func (l *Lattice) Next(m int32) int32 {
	if to := &l.Nodes[l.Morphemes[m].To]; to.InWord && to.regular > 0 {
		return to.morphemes[0]
	}
	return 0
}

// ReadingOf returns the reading that a morpheme is part of.
func (l *Lattice) ReadingOf(m int32) *Reading { return &l.Readings[l.Morphemes[m].Reading] }

// Load lays out a sentence.
func (l *Lattice) Load(g *grammar.Grammar, s syntax.Sentence, tokens []lexicon.Token) {
	l.grammar = g
	l.Sentence = s
	l.Tokens = tokens
	l.Mark = lexicon.FinalMark(s)
	l.Nodes = l.Nodes[:0]
	l.Morphemes = append(l.Morphemes[:0], Morpheme{})
	l.Readings = append(l.Readings[:0], Reading{})
	l.Suffixes = false
	l.before = l.before[:0]
	for i := range tokens {
		l.addToken(int32(i))
	}
	l.before = append(l.before, l.addNode(Node{Token: int32(len(tokens)), Pause: true}))
	for i := 1; i < len(l.Readings); i++ {
		r := &l.Readings[i]
		r.End = l.before[int(r.Token)+r.Tokens]
	}
	for i := 1; i < len(l.Morphemes); i++ {
		if m := &l.Morphemes[i]; m.To == endOfWord {
			m.To = l.Readings[m.Reading].End
		}
	}
}

// endOfWord stands for the node after a word, until that has a number.
const endOfWord = -1

func (l *Lattice) addNode(n Node) int32 {
	id := len(l.Nodes)
	l.Nodes = slices.Grow(l.Nodes, 1)[:id+1]
	n.morphemes = l.Nodes[id].morphemes[:0]
	n.Boundary = int32(id)
	if n.AwaitsStem {
		n.Boundary = l.before[n.Token]
	}
	l.Nodes[id] = n
	return int32(id)
}

func (l *Lattice) addMorpheme(m Morpheme) int32 {
	id := int32(len(l.Morphemes))
	l.Morphemes = append(l.Morphemes, m)
	from := &l.Nodes[m.From]
	if m.Misinflected {
		from.morphemes = append(from.morphemes, id)
	} else {
		from.morphemes = slices.Insert(from.morphemes, from.regular, id)
		from.regular++
	}
	return id
}

// Text spells the tokens from one to another as they were typed.
func (l *Lattice) Text(from, to int32) string { return lexicon.Text(l.Tokens[from:to]) }

// WordAt is the place in the sentence, from 1, of a token's word.
func (l *Lattice) WordAt(token int32) int {
	return lexicon.WordAt(l.Tokens, int(token), len(l.Sentence.Words))
}
