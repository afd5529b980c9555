package theory

import (
	"github.com/probegoal/pgtest/internal/bitset"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// The parse procedure, (17) as revised in (37):
//
//	a.     Choose an elementary tree of the category wanted.       Choices, Open
//	b-i.   Fill its specifier, from the Move Box or the input.     Fill, Receive
//	b-ii.  Run Agree between the probe and the specifier.          argument
//	b-iii. Fill in its head.                                       takeHead
//	b-iv.  If the head is φ-incomplete, run Agree with it.         probeWith
//	b-v.   If it is a probe, put it in the Probe Box.              probeWith
//	b-vi.  Fill its complement, by parsing the category selected.  Want, Receive

// Start returns the goal of parsing the whole sentence, and its one item.
//
// (18) The Move Box starts empty, and (36) so does the Probe Box.
func (m *Machine) Start(budget uint8) (Goal, Item) {
	g := Goal{Kind: grammar.Kind{Types: m.lex.Type.All()}, Context: Context{Budget: budget}}
	m.changeScopes(&g.Context, 0, m.markedScopes())
	return g, Item{Tree: m.Grammar.Root, State: State{Phrase: Phrase{Features: m.lex.Any}, Context: g.Context}}
}

// A Choice is an elementary tree, with the morpheme that is its head or that begins the
// word which it attracts. A tree that needs neither has morpheme 0.
type Choice struct {
	Tree     *grammar.Tree
	Morpheme int32
}

// Choices appends the trees that could meet a goal: (37a). Of the wordless trees it
// takes those in the given set, or all if that is nil.
func (m *Machine) Choices(list []Choice, g *Goal, wordless bitset.Set) []Choice {
	for t := range m.Grammar.Candidates(g.Category, g.Kind, false, wordless) {
		list = m.wordlessChoices(list, t, g.At)
	}
	if g.Moved != 0 {
		return m.headChoices(list, g, g.Moved)
	}
	for _, id := range m.Input.Nodes[g.At].Morphemes(m.mayBreak(&g.Context, rule.MorphologyForm)) {
		if morpheme := &m.Input.Morphemes[id]; morpheme.Heads.MayBe(g.Category) && morpheme.Role != lattice.Wrapper {
			list = m.headChoices(list, g, id)
		}
	}
	return list
}

// Wrappers is like Choices, for the trees that could extend a phrase which meets the
// goal and ends at the given node: adjuncts on its right, and heads such as a
// conjunction, which take it as their specifier.
func (m *Machine) Wrappers(list []Choice, g *Goal, host *Result, at int32, wordless bitset.Set) []Choice {
	for t := range m.Grammar.Candidates(g.Category, g.Kind, true, wordless) {
		if m.attaches(t, host, at) {
			list = m.wordlessChoices(list, t, at)
		}
	}
	for _, id := range m.Input.Nodes[at].Morphemes(false) {
		if morpheme := &m.Input.Morphemes[id]; morpheme.Role == lattice.Wrapper && morpheme.Heads.MayBe(g.Category) {
			list = m.headChoices(list, g, id)
		}
	}
	return list
}

// MayWrap is false of an expletive, and of a phrase that leaves neither a word nor a
// trace for the wrapper to hold.
func (m *Machine) MayWrap(g *Goal, host *Result, at int32) bool {
	return g.Category != nil && host.expletive == 0 && (at != m.Input.End() || host.Box != 0)
}

// attaches reports whether a tree can wrap a host that ends at a node. That it cannot is
// no violation, unless its position names a rule.
func (m *Machine) attaches(t *grammar.Tree, host *Result, at int32) bool {
	pause := m.Input.Nodes[at].Pause
	if t.NeedsPause && (!pause || at == m.Input.End()) || t.Host.CommaAfter && !pause {
		return false
	}
	return t.Host.Rule != 0 || m.lex.Unifiable(&host.Features, &t.Host.Features)
}

func (m *Machine) wordlessChoices(list []Choice, t *grammar.Tree, at int32) []Choice {
	if t.Attracts != nil {
		return m.attractable(list, t, at)
	}
	return append(list, Choice{Tree: t})
}

func (m *Machine) headChoices(list []Choice, g *Goal, morpheme int32) []Choice {
	for _, t := range m.Input.Morphemes[morpheme].Heads.Trees {
		if m.suits(t, g) && t.Template == nil {
			list = append(list, Choice{t, morpheme})
		}
	}
	return list
}

// suits reports whether a tree is of the kind that a goal wants.
func (m *Machine) suits(t *grammar.Tree, g *Goal) bool {
	return t.Category == g.Category && t.Meets(g.Kind) && (t.Breaks == 0 || m.mayBreak(&g.Context, t.Breaks))
}

// Open makes n the first item of a tree for the goal, and reports whether it may be.
func (m *Machine) Open(n *Item, g *Goal, c Choice) bool {
	if !m.suits(c.Tree, g) {
		return false
	}
	m.begin(n, g, c)
	return m.enter(n)
}

// Wrap is like Open, for a tree that takes in a finished phrase of which MayWrap is true.
func (m *Machine) Wrap(n *Item, g *Goal, host *Result, at int32, c Choice) bool {
	if !m.suits(c.Tree, g) || !m.attaches(c.Tree, host, at) {
		return false
	}
	m.begin(n, g, c)
	n.At = at
	n.word = host.word
	n.Box = host.Box
	n.Moved = host.moved
	n.flags = host.flags
	n.inSpec = 0
	n.forgetSubject()
	inner := host.Phrase
	if c.Tree.Attracts != nil { // a dead end at the host has not come to that word
		n.Morpheme = 0
	}
	if !m.takeIn(n, host) || !m.fit(n, c.Tree.Host, &inner) || !m.commands(n, c.Tree.Host, &inner) {
		return false
	}
	n.Morpheme = c.Morpheme
	return m.enter(n)
}

func (m *Machine) begin(n *Item, g *Goal, c Choice) {
	h := c.Tree.Head
	*n = Item{}
	n.Tree = c.Tree
	n.At = g.At
	n.Context = g.Context
	n.Features = h.Features
	n.expletive = h.Expletive
	n.Cased = h.Cased && !m.coarse
	n.Morpheme = c.Morpheme
	n.Weight = int32(1 + h.Cost)
}

// enter fills in the head of a tree that is being opened: (37b-iii) to (37b-v). If the
// head comes last, its template stands in for it.
func (m *Machine) enter(n *Item) bool {
	h := n.Tree.Head
	switch {
	case n.Tree.Attracts != nil:
		if !m.attract(n) {
			return false
		}
	case n.Morpheme != 0:
		if !m.takeHead(n) {
			return false
		}
	}
	if n.Tree.Breaks != 0 && !m.violate(n, n.Tree.Breaks) {
		return false
	}
	if h.Kind > lexicon.Silent { // an adjunct or a projection has no head
		return true
	}
	m.Work.Trees++
	return m.probeWith(n) && (n.Tree.IsTemplate() || m.inScope(n))
}

// ReadHead takes the last step of a template: it fills in a head that follows its
// complements, and checks it against all that they have decided.
func (m *Machine) ReadHead(it *Item) []Item {
	m.made = m.made[:0]
	morphemes := []int32{it.Moved}
	if it.Moved == 0 {
		morphemes = m.Input.Nodes[it.At].Morphemes(m.mayBreak(&it.Context, rule.MorphologyForm))
	}
	for _, id := range morphemes {
		for _, t := range m.Input.Morphemes[id].Heads.Trees {
			if t.Template != it.Tree {
				continue
			}
			n := m.follow(it, Chose)
			n.Tree = t
			n.Morpheme = id
			n.Weight = int32(t.Head.Cost)
			if m.takeHead(n) && (t.Breaks == 0 || m.violate(n, t.Breaks)) && m.checkProbe(n) && m.takeFeatures(n) && m.inScope(n) {
				m.keep(n)
			}
		}
	}
	return m.made
}

// Close finishes an item that is Done, and reports whether its phrase may end here. If so it
// fills in out, which is blank. A rule that is broken now is put down to the last step.
func (m *Machine) Close(n *Item, g *Goal, out *Result) bool {
	root := g.Category == nil
	if m.Input.Nodes[n.At].AwaitsStem || !m.movedMayWait(n) || root && n.At != m.Input.End() {
		return false
	}
	if !m.probeDone(n) || n.Held != 0 && !m.landed(n) || root && !m.notationMet(n) {
		return false
	}
	if root { // all derivations of the sentence have one result
		return true
	}
	h := n.Tree.Head
	out.Phrase = n.Phrase
	out.Features = n.Features.With(h.Gives, h.GivesMask)
	out.Box = n.Box
	out.moved = n.Moved
	out.placed = n.placed
	out.flags = n.flags
	out.gaps = n.gaps
	out.Spent = g.Budget - n.Budget
	m.returnProbe(n, out)
	if m.brackets != nil {
		m.placeBrackets(n, g, out)
	}
	return true
}

// takeIn carries over what a finished phrase brings to any tree that contains it.
func (m *Machine) takeIn(n *Item, r *Result) bool {
	n.Budget -= r.Spent
	n.gaps = r.gaps
	n.placed |= r.placed
	return r.probe == 0 || m.match(n, m.Probe(r.probe).Phi)
}
