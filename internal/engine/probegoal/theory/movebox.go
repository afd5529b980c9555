package theory

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/intern"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Chain is a phrase on its way to its selected position.
type Chain struct {
	Phrase
	Category *lexicon.Category
	Operator *lexicon.Head // if it is silent
	// Level tells it from the chains beneath it. It does not say where the phrase was
	// read, so that boxes with like contents are equal.
	Level int32
	// start and end are its tokens. They are kept only if the sentence has typed gaps.
	start, end int32
	wh         bool // it has not yet filled a specifier of T
	quirky     bool // it has passed a probe, so its Case is inherent
	escaped    bool // it has been let out of an island
}

// Is reports whether c and d are one chain, perhaps with different features valued.
func (c *Chain) Is(d *Chain) bool { return c.Level == d.Level && c.Operator == d.Operator }

// A ChainID stands for a Chain.
type ChainID int32

// Chain returns a chain, which must not be changed. Chain 0 is the zero value.
func (m *Machine) Chain(id ChainID) *Chain { return m.chains.Value(int32(id)) }

func (m *Machine) chainID(c *Chain) ChainID {
	if m.coarse { // which follows a chain, but not what it is made of
		c.Phrase = Phrase{Features: m.lex.Any, word: anyWord, expletive: c.expletive}
		c.Operator = nil
	}
	return ChainID(m.chains.Number(c, intern.Mix(c.Features.Hash()+uint64(c.word), uint64(c.Level)<<32^uint64(c.start))))
}

// silentChain is the chain of a silent phrase in an item's open position.
func (m *Machine) silentChain(it *Item, h *lexicon.Head) Chain {
	return Chain{Phrase: Phrase{Features: h.Features, Cased: h.Cased}, Category: it.Step().Category, Operator: h, Level: m.nextLevel(it.Box)}
}

// A MoveBox is the newest of a stack of boxes, each of which holds one chain.
type MoveBox int32

type box struct {
	chain      ChainID
	below      MoveBox
	outline    uint32 // for an Outline
	level      int32  // the highest in this box or below
	depth      int32
	top        grammar.Top    // what kind the chain is
	supply     grammar.Supply // of this box and those below
	anyEscaped bool           // in this box or below
}

func (m *Machine) top(b MoveBox) *box { return m.boxes.Value(int32(b)) }

// Top returns the chain in the newest box, and the stack beneath it.
func (m *Machine) Top(b MoveBox) (*Chain, MoveBox) {
	top := m.top(b)
	return m.Chain(top.chain), top.below
}

func (m *Machine) push(b MoveBox, id ChainID) MoveBox {
	c := m.Chain(id)
	below := m.top(b)
	top := box{
		chain:      id,
		below:      b,
		level:      max(c.Level, below.level),
		depth:      below.depth + 1,
		top:        grammar.AChain,
		supply:     max(below.supply, grammar.AnyChain),
		anyEscaped: c.escaped || below.anyEscaped,
	}
	if c.wh {
		top.top = grammar.WhChain
		top.supply = grammar.SomeWh
	}
	if c.wh && c.escaped {
		top.top = grammar.EscapedChain
	}
	top.outline = uint32(intern.Mix(uint64(below.outline), uint64(c.Category.ID)<<16|uint64(c.expletive)<<8|uint64(top.top)) >> 32)
	return MoveBox(m.boxes.Number(&top, intern.Mix(uint64(id), uint64(b))))
}

// remove returns b without c, and reports whether b held it.
func (m *Machine) remove(b MoveBox, c *Chain) (rest MoveBox, held bool) {
	if b == 0 {
		return 0, false
	}
	top := *m.top(b)
	if m.Chain(top.chain).Is(c) {
		return top.below, true
	}
	if rest, held = m.remove(top.below, c); held {
		rest = m.push(rest, top.chain)
	}
	return rest, held
}

func (m *Machine) nextLevel(b MoveBox) int32 { return m.top(b).level + 1 }

func (m *Machine) topOf(b MoveBox) grammar.Top { return m.top(b).top }

// Depth is how many chains a Move Box has.
func (m *Machine) Depth(b MoveBox) int32 { return m.top(b).depth }

// Supply says what traces a Move Box could supply.
func (m *Machine) Supply(b MoveBox) grammar.Supply { return m.top(b).supply }

// fillBox puts c in the Move Box, at a non-selected position.
//
// (19) A phrase that is taken from the input is copied to the Move Box.
// (30) If that is full, a new box is opened over it.
func (m *Machine) fillBox(n *Item, c *Chain) {
	if n.Act != FromBox {
		n.Applied.Add(rule.MoveBoxFill)
		if n.Box != 0 {
			n.Applied.Add(rule.MoveBoxNest)
		}
	}
	n.Held = m.chainID(c)
	n.Chain = n.Held
	n.Box = m.push(n.Box, n.Held)
}

// emptyBox ends the chain c, which is not put back in the Move Box.
//
// (20) A selected position empties the Move Box.
// (32) An emptied box is deleted, which uncovers the one beneath.
func (m *Machine) emptyBox(n *Item, c *Chain) {
	n.Applied.Add(rule.MoveBoxEmpty)
	if n.Act == FromBox && n.Box != 0 {
		n.Applied.Add(rule.MoveBoxDelete)
	}
	m.note(n, c)
}

// note keeps c on the edge, for whoever reads the derivation.
func (m *Machine) note(n *Item, c *Chain) {
	if !m.coarse {
		n.Chain = m.chainID(c)
	}
}

// traceOfTop fills a position from the Move Box.
//
// (31) Only the newest box can be used.
func (m *Machine) traceOfTop(it *Item) {
	c, below := m.Top(it.Box)
	m.trace(it, *c, below, 0)
}

// traceOfLower breaks (31), unless the chain has already been let out of an island.
func (m *Machine) traceOfLower(it *Item, breaks rule.ID) {
	top := *m.top(it.Box)
	if top.below == 0 {
		return
	}
	c, below := m.Top(top.below)
	if c.escaped {
		breaks = 0
	}
	if (breaks == 0 || m.mayBreak(&it.Context, breaks)) && grammar.Admits(it.Step().Position, c.wh) {
		m.trace(it, *c, m.push(below, top.chain), breaks)
	}
}

// trace fills a position with c, which leaves rest in the Move Box.
func (m *Machine) trace(it *Item, c Chain, rest MoveBox, breaks rule.ID) {
	step := it.Step()
	if c.Category != step.Category || !m.selects(it, step, &c.Phrase) {
		return
	}
	m.Work.Moves++
	n := m.follow(it, FromBox)
	n.Box = rest
	if breaks != 0 && !m.violateBox(n, breaks) || c.wh && step.WhGap != 0 && !m.violate(n, m.Grammar.Rules.Of(step.WhGap)) {
		return
	}
	if !c.wh {
		n.Applied.Add(rule.MoveBoxPrefer)
	}
	if rest != 0 {
		n.Applied.Add(rule.MoveBoxTop)
	}
	m.fillGap(n, &c)
	m.place(n, step, &c)
}

// giveBox leaves w with the Move Box that its phrase is to start with, and reports
// whether there is such a box. g is the goal of the tree that wants the phrase.
func (m *Machine) giveBox(w, g *Goal, given grammar.Given) bool {
	switch given {
	case grammar.EmptyBox:
		w.Box = 0
	case grammar.EscapedTop:
		top, _ := m.Top(w.Box)
		c := *top
		c.escaped = true
		w.Box = m.push(0, m.chainID(&c))
	case grammar.HostsGap:
		b := g.Box
		for m.topOf(b) == grammar.AChain {
			b = m.top(b).below
		}
		if b == 0 || w.Box != m.top(b).below { // the host has not used it up
			return false
		}
		w.Box = m.push(0, m.top(b).chain)
	}
	return true
}

// takeBackBox leaves n with the Move Box as it is after a phrase from the input.
func (m *Machine) takeBackBox(n *Item, way grammar.Way, r *Result) bool {
	switch way.After {
	case grammar.AsReturned:
		n.Box = r.Box
	case grammar.WithoutTop:
		n.Box = m.top(n.Box).below
	case grammar.BothAlike:
		if r.Box == n.Box {
			return true
		}
		if m.top(r.Box).depth < m.top(n.Box).depth {
			n.Box = r.Box
		}
		return m.violate(n, rule.IslandCoordinate)
	}
	switch {
	case way.Breaks == 0:
		return true
	case way.Given == grammar.EscapedTop:
		return m.violate(n, way.Breaks)
	}
	return m.violateBox(n, way.Breaks)
}

// landed checks, at the end of a phrase, that the chain which it put in the Move Box has
// reached a selected position: (20).
func (m *Machine) landed(n *Item) bool {
	held := m.Chain(n.Held)
	if held.expletive == lexicon.Incomplete && !m.associateFound(n) {
		return false
	}
	rest, stranded := m.remove(n.Box, held)
	if !stranded {
		return true
	}
	n.Chain = n.Held
	if !m.violateBox(n, rule.MoveBoxStranded) {
		return false
	}
	n.Box = rest
	return true
}

// Compare orders two items by what their last steps did with the Move Box: the one that
// leaves fewer chains comes first, and then the one whose chain is not quirky, or is no
// expletive.
func (m *Machine) Compare(x, y *Item) int {
	rank := func(it *Item) int32 {
		c := m.Chain(it.Chain)
		rank := 8*m.top(it.Box).depth + int32(c.expletive)
		if c.quirky {
			rank += 4
		}
		return rank
	}
	return int(rank(x) - rank(y))
}
