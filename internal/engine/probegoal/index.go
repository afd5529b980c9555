package probegoal

import (
	"github.com/probegoal/pgtest/internal/lexicon"
)

// trees are the wordless trees of one category.
type trees struct{ whole, bar []indexed }

// of returns those for a whole phrase, or for one whose specifier is filled.
func (t *trees) of(shape int32) []indexed {
	if shape == 0 {
		return t.whole
	}
	return t.bar
}

// An indexed tree has at hand what rules it out most often.
type indexed struct {
	head  *lexicon.Head
	bit   int // in a gate, for the tree or its first open position; -1 for none
	types lexicon.Values
	pause bool // it needs a comma
	entry int  // in shelving.entries
}

func (m *machine) indexTrees() {
	m.uninherited = m.lex.Any.Minus(m.lex.Inherited)
	m.openedByWords = m.scopesOpenedByWords()
	for _, h := range m.lex.Trees {
		t := indexed{head: h, bit: len(m.lex.Selectors) + h.ID, types: h.Types}
		in, bar := &m.starters[h.Category.ID], h.Kind != lexicon.Projection && h.Shape != 0
		if h.Kind == lexicon.Silent {
			m.silentScopes |= m.itemOf(h)
		}
		m.silentExpletive = m.silentExpletive || h.Expletive == lexicon.Incomplete
		if h.Wraps != nil {
			in, bar, t.bit, t.pause = &m.wrappers[h.Category.ID], h.Wraps.Bar, -1, wrapsAtPause(h)
			if len(h.Select) > 0 && h.Attracts == nil {
				first := h.Select[0]
				if first.Operator == nil && !takesTrace(first) && first.Role != lexicon.Conjunct {
					t.bit = first.ID
				}
			}
		} else if h.Kind == lexicon.Adjunct {
			bar = h.Select[1].Bar
		}
		if bar {
			in.bar = append(in.bar, t)
		} else {
			in.whole = append(in.whole, t)
		}
	}
}

// wrapsAtPause reports whether a wordless tree needs a pause after its host. The end of
// the sentence is not enough, since the pause would then set off no word.
func wrapsAtPause(h *lexicon.Head) bool {
	return h.Wraps != nil && (h.Wraps.CommaAfter || h.Attracts == nil && len(h.Select) > 0 && h.Select[0].CommaBefore)
}

func isConjunct(pos *lexicon.Position) bool { return pos.Role == lexicon.Conjunct }

// startersFor lists the wordless trees that are worth beginning for a new goal.
func (p *parser) startersFor(g *goal) []*lexicon.Head {
	ahead, v := p.gate(&g.context), p.view(g.spent)
	p.listed = p.listed[:0]
	for _, t := range p.starters[g.category.ID].of(g.shape) {
		if t.types&g.types != 0 && ahead.has(t.bit) && v.anchors(t) {
			p.listed = append(p.listed, t.head)
		}
	}
	return p.listed
}

// wrappersFor lists the wordless trees that are worth wrapping g's answer a in.
func (p *parser) wrappersFor(g *goal, a *answer) []*lexicon.Head {
	spent := g.spent || a.waived != 0
	ahead, v := p.gate(&context{box: a.box, spent: spent}), p.view(spent)
	pause := p.comma(p.at) && int(p.at) < len(p.tokens)
	p.listed = p.listed[:0]
	for _, t := range p.wrappers[g.category.ID].of(g.shape) {
		if (pause || !t.pause) && t.types&g.types != 0 && (t.bit < 0 || ahead.has(t.bit)) && v.anchors(t) {
			p.listed = append(p.listed, t.head)
		}
	}
	return p.listed
}
