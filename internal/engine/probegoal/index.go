package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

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
}

func (m *machine) indexTrees() {
	m.uninherited = m.lex.Any.Minus(m.lex.Inherited)
	for _, h := range m.lex.Trees {
		t := indexed{head: h, bit: len(m.lex.Selectors) + h.ID, types: h.Types}
		in, bar := &m.starters[h.Category.ID], h.Kind != lexicon.Projection && h.Shape != 0
		if h.Wraps != nil {
			in, bar, t.bit, t.pause = &m.wrappers[h.Category.ID], h.Wraps.Bar, -1, h.Wraps.CommaAfter
			if len(h.Select) > 0 && h.Attracts == nil {
				first := h.Select[0]
				t.pause = t.pause || first.CommaBefore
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
