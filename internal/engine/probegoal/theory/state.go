package theory

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/intern"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Context is all that the parser may consult about the past. Its larger parts are
// interned by the Machine, with 0 for empty, so equal contexts are equal values.
type Context struct {
	Box   MoveBox
	Probe ProbeBox
	// Moved is the next morpheme of a word that a higher head has attracted.
	Moved int32

	inSpec     ChainID // an expletive, on its way from a specifier to the head
	record     int32   // of the phrases that c-command this place
	antecedent int32   // what PRO or an operator refers to
	// subjectRule is broken if the next subject does not come from subjectFrom.
	subjectFrom lexicon.Filler
	subjectRule rule.ID
	flags       flags
	gaps        uint8 // how many of the gaps that are typed here have their trace
	// Budget is how many more violations the derivation may have.
	Budget uint8
}

type flags uint8

const (
	inactive flags = 1 << iota // the probe has valued Case
	awaiting                   // an expletive's associate is still to come
	excused                    // a box rule was broken in this clause
)

// A Phrase is what the rest of the tree can see of a phrase.
type Phrase struct {
	Features lexicon.Features
	word     int32 // the reading of its head, if positions ask for such by name
	// HeadToken is that of its head, from 1. It is kept only if the sentence has brackets.
	HeadToken int16
	referent  uint8
	expletive lexicon.Expletive
	Cased     bool
}

// A Goal is the search for a phrase: at one node, of one kind, in one context.
// (It is a parser's goal. The goal of a probe is called a chain here.)
type Goal struct {
	Category *lexicon.Category // nil for the whole sentence
	grammar.Kind
	At int32
	Context
}

// Hash is for an intern.Table.
func (g *Goal) Hash() uint64 {
	h := uint64(g.At)<<32 | uint64(g.Types)
	if g.Category != nil {
		h = intern.Mix(h, uint64(g.Category.ID)<<48^uint64(g.Shape)<<32^uint64(g.Moved))
	}
	h = intern.Mix(h, uint64(g.Box)<<32|uint64(g.Probe))
	return intern.Mix(h, uint64(g.record)<<32^uint64(g.antecedent)<<16^uint64(g.flags)<<8^uint64(g.Budget))
}

// An Outline is the part of a goal that the coarse machine has just as the exact one does.
type Outline struct {
	category int32
	kind     grammar.Kind
	at       int32
	moved    int32
	box      uint32 // a hash of its chains' outlines
}

// Outline returns the outline of a goal that is not the root.
func (m *Machine) Outline(g *Goal) Outline {
	return Outline{int32(g.Category.ID), g.Kind, g.At, g.Moved, m.top(g.Box).outline}
}

// Hash is for an intern.Table.
func (o *Outline) Hash() uint64 {
	return intern.Mix(uint64(o.at)<<32|uint64(o.kind.Types), uint64(o.category)<<48^uint64(o.kind.Shape)<<32^uint64(o.box))
}

// An Item is an elementary tree that has taken its steps before Dot and has come to the
// node At, with the Edge that brought it there.
type Item struct {
	Tree *grammar.Tree
	At   int32
	Dot  int32
	State
	Edge
}

// Step returns the item's next step.
func (it *Item) Step() *grammar.Step { return &it.Tree.Steps[it.Dot] }

// Done reports whether the item has taken all its steps.
func (it *Item) Done() bool { return int(it.Dot) == len(it.Tree.Steps) }

// follow begins the item that one more step makes of it.
func (m *Machine) follow(it *Item, act Act) *Item {
	n := &m.next
	n.Tree = it.Tree
	n.At = it.At
	n.Dot = it.Dot + 1
	n.State = it.State
	n.Edge = Edge{Act: act}
	return n
}

// A State is all that decides an item's future, besides its tree and its place.
type State struct {
	Phrase
	Context
	// Held is the chain that this tree has put in the Move Box.
	Held   ChainID
	placed uint32 // a bit for each pair of brackets within it that has its phrase
	outer  outerProbe
}

// Hash is equal for equal states, and seldom for others.
func (s *State) Hash() uint64 {
	h := intern.Mix(s.Features.Hash(), uint64(s.Box)<<32|uint64(s.Probe))
	return intern.Mix(h, uint64(s.record)<<32^uint64(s.antecedent)<<16^uint64(s.word)<<8^uint64(s.Budget))
}

// An Edge says what one step did. It plays no part in the item's future.
type Edge struct {
	Applied rule.Set
	Broke   rule.Violations
	// Weight adds up over a derivation, and the lightest derivation comes first.
	Weight int32
	// Morpheme is the head that the step read or placed, or the word that it attracted.
	Morpheme int32
	// Chain is the one that the step put in a position, with its features as valued.
	Chain ChainID
	// Clash is the feature that did not fit, as its place in the lexicon's, from 1.
	Clash  uint16
	Act    Act
	waived bool // it broke a rule that is switched off
}

// An Act is the kind of a step.
type Act uint8

// The acts.
const (
	Chose       Act = iota // a tree, or its head
	ChoseMoved             // the same, for a head that has been attracted
	FromInput              // a position was filled with a phrase
	FromBox                // with a trace
	FromNothing            // with an operator, or its subject is missing
	Refused                // a phrase from the input, at a dead end
)

// A Result is a finished phrase, with the state in which it leaves the boxes.
type Result struct {
	Phrase
	Box    MoveBox
	probe  ProbeBox // as far as it is now valued, if its head is still to come
	moved  int32
	placed uint32
	flags  flags
	gaps   uint8
	Spent  uint8 // of the goal's Budget
}

// Hash is equal for equal results, and seldom for others.
func (r *Result) Hash() uint64 {
	return r.Features.Hash() + uint64(r.Box)<<8 + uint64(r.word)<<32 + uint64(r.Spent)
}
