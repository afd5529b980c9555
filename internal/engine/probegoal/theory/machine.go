// Package theory is the parser of Fong 2005, "Computation with Probes and Goals",
// without any search. Numbers in parentheses are that paper's. Each function takes a
// state and a step, and gives the new state with the rules that it used or broke.
//
//	parse.go     (17), (37)               choosing, opening and closing a tree
//	fill.go      (16), (37b)              filling a position
//	movebox.go   (18)–(20), (30)–(32)     the Move Box
//	expletive.go (22)                     expletives and their associates
//	probebox.go  (36), (41)               the Probe Box
//	agree.go     (34), (35)               Agree and Case
//
// The other files go beyond the paper: head movement, selection by features, binding,
// polarity, and the gaps and indices that a linguist types.
package theory

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/intern"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Machine carries out steps for one sentence at a time. A list of items that it
// returns is good until its next step.
type Machine struct {
	Grammar *grammar.Grammar
	Input   *lattice.Lattice
	// DeadEnd, unless it is nil, is shown each step that stops at a broken rule.
	DeadEnd func(*Item)
	Work    Work

	lex *lexicon.Lexicon
	// coarse says that the machine is made by NewCoarse.
	coarse  bool
	off     [256]bool // by rule
	someOff bool
	next    Item // that the step is making
	made    []Item

	chains      intern.Table[Chain]
	boxes       intern.Table[box]
	probes      intern.Table[Probe]
	records     intern.Table[record]
	antecedents intern.Table[Phrase]

	// Binding and a scope are followed only if some word of the sentence can consult
	// them. That merges more states, and changes no tree.
	binding bool
	scopes
	notation
}

// Work counts the operations that Figures 7 and 8 of the paper count, and the steps of
// whatever search drives the machine.
type Work struct{ Trees, Agrees, Moves, Steps int }

// New returns the machine that the grammar describes.
func New(g *grammar.Grammar, input *lattice.Lattice) *Machine {
	return &Machine{Grammar: g, Input: input, lex: g.Lexicon}
}

// NewCoarse returns a machine that takes every step that the exact one does, and more,
// but has far fewer states. It follows the features of phrases, but not those of chains.
//
// A mechanism that never asks whether the machine is coarse runs in both, and is right
// in both. One that only ever rules a derivation out may stand aside in the coarse
// machine, as Agree, Case, binding, control and typed gaps do.
func NewCoarse(g *grammar.Grammar, input *lattice.Lattice) *Machine {
	m := New(g, input)
	m.coarse = true
	return m
}

// Load prepares for the sentence that is now in m.Input, with some rules switched off.
func (m *Machine) Load(without []rule.ID) {
	m.off = [256]bool{}
	m.someOff = len(without) > 0
	for _, id := range without {
		m.off[id] = true
	}
	m.chains.Reset()
	m.boxes.Reset()
	m.probes.Reset()
	m.records.Reset()
	m.antecedents.Reset()
	if !m.coarse {
		m.loadNotation()
		m.loadBinding()
	}
	m.loadScopes()
}

// keep adds an item to those that the step has made.
func (m *Machine) keep(n *Item) { m.made = append(m.made, *n) }

// Lenient reports whether a derivation with this budget and this Move Box may yet do
// what a rule forbids.
func (m *Machine) Lenient(budget uint8, b MoveBox) bool {
	return budget > 0 || m.someOff || m.top(b).anyEscaped
}

// mayBreak reports whether a derivation in this context may go on to break a rule.
func (m *Machine) mayBreak(c *Context, id rule.ID) bool { return c.Budget > 0 || m.off[id] }

// waivedWeight puts derivations that need a rule to be off after those that do not.
const waivedWeight = 1000

// violate notes that n's step breaks a rule, and reports whether the derivation may go
// on. A rule that is broken twice in one step counts once. The coarse machine does not
// know all the rules that a step breaks, so it counts them all as one.
func (m *Machine) violate(n *Item, id rule.ID) bool {
	switch {
	case m.off[id]:
		if !n.waived {
			n.Weight += waivedWeight
		}
		n.waived = true
	case n.Broke.Has(id) || m.coarse && n.Broke != 0:
	case n.Budget > 0:
		n.Budget--
		n.Broke = n.Broke.With(id)
	default:
		m.giveUp(n, id)
		return false
	}
	return true
}

// violateBox is violate for a rule of the Move Box. A phrase in the wrong place upsets
// Agree and Case in its clause, and those failures are excused.
func (m *Machine) violateBox(n *Item, id rule.ID) bool {
	if !m.coarse {
		n.flags |= excused
	}
	return m.violate(n, id)
}

func (m *Machine) giveUp(n *Item, id rule.ID) {
	if m.DeadEnd != nil {
		dead := *n
		dead.Broke = rule.Violations(0).With(id)
		m.DeadEnd(&dead)
	}
}
