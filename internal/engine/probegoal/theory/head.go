package theory

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A head is a morpheme. It is read from the input, unless a higher head has attracted
// its word. That word's morphemes are then placed one by one, in the order in which
// their heads would have been spoken, and Context.Moved is the next of them.

// takeHead fills in the head of n's tree with n.Morpheme: (37b-iii).
func (m *Machine) takeHead(n *Item) bool {
	morpheme := &m.Input.Morphemes[n.Morpheme]
	switch {
	case n.Moved == n.Morpheme:
		n.Act = ChoseMoved
		n.Moved = m.Input.Next(n.Morpheme)
	case morpheme.From != n.At || n.Moved != 0 && morpheme.Role != lattice.Wrapper:
		return false
	case morpheme.Role == lattice.Prefix || morpheme.Role == lattice.Suffix:
		n.At = morpheme.To
	case !m.readWord(n, morpheme.To):
		return false
	}
	if morpheme.Role == lattice.Stem {
		if n.Tree.Category.ByWord {
			n.word = morpheme.Reading
		}
		m.noteHead(n, &m.Input.Readings[morpheme.Reading])
	}
	return !morpheme.Misinflected || m.violate(n, rule.MorphologyForm)
}

// readWord checks the form of n.Morpheme's word, and moves n on to the given node.
func (m *Machine) readWord(n *Item, to int32) bool {
	r := m.Input.ReadingOf(n.Morpheme)
	if !m.gapsFilled(n) || r.Wrong && !m.violate(n, rule.MorphologyIrregular) || r.Misplaced && !m.violate(n, rule.MorphologyForm) {
		return false
	}
	n.At = to
	n.gaps = 0
	return true
}

// attractable appends a choice of t for each word at a node that t's head can attract.
func (m *Machine) attractable(list []Choice, t *grammar.Tree, at int32) []Choice {
	for _, id := range m.Input.Nodes[at].Morphemes(false) {
		if r := m.Input.ReadingOf(id); r.First == id && m.attracted(t, r) != nil {
			list = append(list, Choice{t, id})
		}
	}
	return list
}

// attracted returns the first of a word's highest heads that t's head selects, or nil.
func (m *Machine) attracted(t *grammar.Tree, r *lattice.Reading) *lexicon.Head {
	for _, candidate := range r.Highest().Trees {
		if m.lex.Fits(t.Attracts.Selector, candidate.Category, candidate.Head.Features) {
			return candidate.Head
		}
	}
	return nil
}

// attract reads the word that begins with n.Morpheme, as a word that has moved up to n's
// head. Only one word at a time can be on its way.
func (m *Machine) attract(n *Item) bool {
	if n.Moved != 0 || m.Input.Morphemes[n.Morpheme].From != n.At {
		return false
	}
	r := m.Input.ReadingOf(n.Morpheme)
	moved := Phrase{Features: m.attracted(n.Tree, r).Features}
	n.Moved = n.Morpheme
	if !m.fit(n, n.Tree.Attracts, &moved) || !m.readWord(n, r.End) {
		return false
	}
	m.license(n, &moved.Features)
	return true
}

// takeBackMoved notes how much of a moved word a finished phrase has placed.
func (m *Machine) takeBackMoved(n *Item, step *grammar.Step, r *Result) bool {
	switch {
	case step.Role == lexicon.Conjunct:
		return r.moved == n.Moved
	case !step.HidesMoved:
		n.Moved = r.moved
	}
	return true
}

// movedMayWait reports whether what is left of a moved word can be placed after n's
// phrase has ended. Only a suffix can, and only beneath the head that attracted it.
func (m *Machine) movedMayWait(n *Item) bool {
	return n.Moved == 0 || m.Input.Morphemes[n.Moved].Role == lattice.Suffix && n.Tree.Attracts == nil
}
