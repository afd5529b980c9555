package theory

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// Ways lists the ways to fill an item's open position.
//
// (16) The Move Box is preferred to the input. So the ways depend on what is in it, and
// one that passes it over breaks a rule. They are tabled in grammar/way.go.
func (m *Machine) Ways(it *Item) []grammar.Way {
	step := it.Step()
	pause := m.Input.Nodes[it.At].Pause
	if step.CommaBefore && !pause || step.NoComma && pause || step.Unmarked&m.Input.Mark != 0 {
		return nil
	}
	return step.Ways(m.topOf(it.Box))
}

// Fill fills an item's open position in a way that takes no phrase from the input.
func (m *Machine) Fill(it *Item, way grammar.Way) []Item {
	m.made = m.made[:0]
	switch way.Source {
	case grammar.TopBox:
		m.traceOfTop(it)
	case grammar.LowerBox:
		m.traceOfLower(it, way.Breaks)
	case grammar.Operator:
		m.insert(it, way.Breaks)
	default:
		m.omit(it, way)
	}
	return m.made
}

// insert fills a position with the operator that it names.
func (m *Machine) insert(it *Item, breaks rule.ID) {
	step := it.Step()
	n := m.follow(it, FromNothing)
	if breaks == 0 || m.violateBox(n, breaks) {
		c := m.silentChain(it, step.Operator)
		m.place(n, step, &c)
	}
}

// noSubject stands for a subject that is missing.
var noSubject = &lexicon.Head{Kind: lexicon.Operator, Name: "∅"}

// omit leaves out a subject. Under a probe that would be an odd way to explain anything.
func (m *Machine) omit(it *Item, way grammar.Way) {
	if it.Probe != 0 || !m.mayBreak(&it.Context, way.Breaks) {
		return
	}
	step := it.Step()
	n := m.follow(it, FromNothing)
	m.violateBox(n, way.Breaks)
	c := m.silentChain(it, noSubject)
	c.Features = step.Features
	if way.Source == grammar.MissingExpletive {
		c.expletive = lexicon.Complete
	} else {
		m.fillGap(n, &c)
	}
	m.place(n, step, &c)
}

// Want makes w the goal whose phrase would fill an item's open position from the input,
// and reports whether there is one: (37b-vi). g is the item's own goal.
func (m *Machine) Want(w *Goal, it *Item, g *Goal, way grammar.Way) bool {
	step := it.Step()
	w.Category = step.Category
	w.Kind = grammar.Kind{Types: step.Types}
	w.At = it.At
	w.Context = it.Context
	switch step.Role {
	case lexicon.Foot:
		w.Types &= g.Types
		w.Shape = g.Shape
		if it.Tree.Head.Kind == lexicon.Projection {
			w.Shape = grammar.Shape(it.Tree.Head.Shape)
		}
		return true
	case lexicon.Conjunct:
		return m.wantConjunct(w, it, g)
	}
	if step.Aside && m.Input.Nodes[it.At].InWord || step.OnlyWithOne && it.flags&awaiting == 0 {
		return false
	}
	w.inSpec = 0
	w.forgetSubject()
	if way.SetsSubject {
		w.subjectFrom = step.SubjectFrom
		w.subjectRule = m.Grammar.Rules.Of(step.SubjectRule)
	}
	if step.HidesMoved {
		w.Moved = 0
	}
	if step.Aside { // a noun phrase or an adjunct is out of the probe's reach
		w.Probe = 0
		w.flags = 0
	}
	m.recordWithin(&w.Context, step)
	return m.giveBox(w, g, way.Given)
}

// wantConjunct asks for a phrase like the first conjunct, from the same boxes. The two
// can share a word that has moved, but not part of one.
func (m *Machine) wantConjunct(w *Goal, it *Item, g *Goal) bool {
	w.Kind = g.Kind
	w.Context = g.Context
	w.gaps = it.gaps
	w.record = it.record
	w.Budget = it.Budget
	return !m.Input.Nodes[g.At].AwaitsStem && (g.Moved == 0 || !m.Input.Nodes[m.Input.Morphemes[g.Moved].From].InWord)
}

// Afford reports whether an item may take a way, and keeps back from the goal w what
// that will cost.
func (m *Machine) Afford(w *Goal, it *Item, way grammar.Way) bool {
	switch {
	case way.Breaks == 0 || m.off[way.Breaks]:
	case w.Budget > 0:
		w.Budget--
	default:
		if m.DeadEnd != nil && way.After == grammar.Unchanged { // (16) or (30) turns the input away
			n := m.follow(it, Refused)
			m.giveUp(n, way.Breaks)
		}
		return false
	}
	return true
}

// MayEnd reports whether the filler of a position may end at a node.
func MayEnd(step *grammar.Step, at *lattice.Node) bool {
	return (at.Pause || !step.CommaAfter) && (!at.InWord || !step.Aside)
}

// Receive fills an item's open position with a phrase from the input. The phrase meets
// the goal that Want gave, and ends at a node where it MayEnd.
func (m *Machine) Receive(it *Item, way grammar.Way, r *Result, end int32) []Item {
	m.made = m.made[:0]
	step := it.Step()
	if way.Given >= grammar.EscapedTop && r.Box != 0 || !m.selects(it, step, &r.Phrase) || !m.hasWord(step, &r.Phrase) {
		return nil
	}
	n := m.follow(it, FromInput)
	n.At = end
	switch {
	case step.Role == lexicon.Conjunct: // the probe is inactive only if it is so in both
		n.flags = n.flags&r.flags&inactive | (n.flags|r.flags)&^inactive
	case !step.Aside:
		n.flags = r.flags
	}
	if !m.takeIn(n, r) || !m.takeBackMoved(n, step, r) || !m.takeBackBox(n, way, r) {
		return nil
	}
	var c Chain
	c.Phrase = r.Phrase
	c.Category = step.Category
	c.Level = m.nextLevel(it.Box)
	m.noteTokens(&c, it.At, end)
	if n.referent != 0 && step.Role == lexicon.Plain && end != it.At && m.lex.Phi.Mask.Within(step.Share) {
		n.referent = 0 // an index on a determiner is a possessor's, not the phrase's
	}
	if r.referent != 0 && n.referent == 0 && step.Role == lexicon.Modifier && step.Category.Nominal && n.Tree.Category.Nominal {
		n.referent = r.referent // a nominal in apposition, such as a surname, has its host's referent
	}
	m.place(n, step, &c)
	return m.made
}

// anyWord is the head of a chain in the coarse machine.
const anyWord = -1

// hasWord reports whether a filler is headed by a word that the position asks for.
func (m *Machine) hasWord(step *grammar.Step, f *Phrase) bool {
	return step.Words == nil || f.word == anyWord || f.word != 0 && slices.Contains(step.Words, m.Input.Readings[f.word].Lemma)
}

// place puts c in a position, whatever it came from.
func (m *Machine) place(n *Item, step *grammar.Step, c *Chain) {
	if !m.hasWord(step, &c.Phrase) || c.expletive != 0 && !step.Argument || !m.fit(n, step, &c.Phrase) {
		return
	}
	if !step.Checks.None() {
		c.Features = c.Features.With(m.lex.Defaults(), step.Checks)
	}
	switch {
	case step.Argument:
		m.argument(n, step, c)
		return
	case step.Role == lexicon.Wh:
		c.wh = true
		m.fillBox(n, c)
	case n.Act == FromBox:
		m.emptyBox(n, c)
	case step.Role == lexicon.Modifier && n.subjectFrom == lexicon.FromInput:
		n.forgetSubject() // an adverb now stands between c and the subject
	}
	if step.Role == lexicon.Foot || m.commands(n, step, &c.Phrase) {
		m.keep(n)
	}
}

// argument puts a nominal in an A-position, and runs Agree with it: (37b-ii).
func (m *Machine) argument(n *Item, step *grammar.Step, c *Chain) {
	if step.Role == lexicon.EPP && !m.subjectAllowed(n) || !m.associate(n, step, c) {
		return
	}
	// A chain is bound, and binds, from its highest A-position.
	highest := n.Act != FromBox || c.wh
	if highest && !m.bound(n, step, &c.Phrase) || !m.commands(n, step, &c.Phrase) {
		return
	}
	if n.Act != FromBox {
		n.Applied.Add(rule.MoveBoxFill)
	}
	c.wh = false
	if step.Role == lexicon.Selected {
		if m.mayBeSelected(n, c) && m.caseAt(n, step, c) {
			m.emptyBox(n, c)
			m.keep(n)
		}
		return
	}
	if quirky, ok := m.passProbe(n, c); ok {
		passed := *n
		m.subject(&passed, &quirky)
	}
	if m.agree(n, c) {
		m.subject(n, c)
	}
}

// subject leaves c in a non-selected A-position.
func (m *Machine) subject(n *Item, c *Chain) {
	if c.expletive != 0 {
		m.expletiveSubject(n, c)
	}
	m.fillBox(n, c)
	m.keep(n)
}

// subjectAllowed checks a subject against a position above that says where it must come
// from, as a spoken complementizer does.
func (m *Machine) subjectAllowed(n *Item) bool {
	wrong := n.subjectFrom != 0 && (n.Act == FromBox) != (n.subjectFrom == lexicon.FromBox)
	broken := n.subjectRule
	n.forgetSubject()
	return !wrong || m.violate(n, broken)
}

func (c *Context) forgetSubject() {
	c.subjectFrom = 0
	c.subjectRule = 0
}
