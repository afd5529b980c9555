package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A tie is something that an entry needs of one of its positions: a value of a
// feature, a head word by its name or its features, or a phrase of some type.
type tie struct {
	values lexicon.Features
	words  []string
	head   lexicon.Selector
	shelf  int
	types  lexicon.Values
	foot   bool // the entry has the type of that phrase
	entry  int
	second bool
	hold   *hold // of a head that meets it, once that is known
}

// brought is the feature values that h has, other than from a phrase or chain within it.
func brought(lex *lexicon.Lexicon, h *lexicon.Head) lexicon.Features {
	own, silent := h.Features, lexicon.Features{}
	visit := func(pos *lexicon.Position) {
		switch {
		case pos == nil:
			return
		case pos.Operator != nil:
			silent = silent.Or(pos.Operator.Features)
		case mayBeMissing(pos):
			silent = silent.Or(pos.Features.Minus(pos.Checks.Minus(pos.Share)))
		}
		own = own.Minus(pos.Share)
	}
	for _, pos := range h.Select {
		visit(pos)
	}
	visit(h.Spec)
	visit(h.Wraps)
	return own.With(h.Gives, h.GivesMask).Or(silent).And(lex.Hard)
}

// markedValues leaves out the free values, and those that a wordless tree has
// without asking for them. A waiver cannot bring a value of a feature with no rule.
func (s *shelving) markedValues() lexicon.Features {
	free := s.lex.Defaults().Or(s.affixes.brings)
	unmarked := free
	for _, e := range s.entries {
		s.brings = append(s.brings, brought(s.lex, e.head))
		values := s.brings[len(s.brings)-1].Minus(unmarked)
		for _, pos := range e.head.Select {
			if !values.None() {
				values = values.Minus(s.askedOf(pos, free))
			}
		}
		unmarked = unmarked.Or(values)
	}
	return s.lex.Hard.Minus(unmarked).Minus(s.lex.Type.Mask)
}

// askedOf returns the values that pos allows for some feature, if none is among the given ones.
func (s *shelving) askedOf(pos *lexicon.Position, unmarked lexicon.Features) lexicon.Features {
	if both := pos.Features.And(unmarked.Or(s.lex.Soft)); !s.lex.Consistent(both) {
		for _, f := range s.lex.Features {
			if f.Get(both) == 0 {
				return pos.Features.And(f.Mask)
			}
		}
	}
	return lexicon.Features{}
}

// tiesOf lists what e needs, with the least likely first. Its first position is
// last, since the prospect sees to that.
func (s *shelving) tiesOf(e *entry, m mode) []tie {
	var rare, common []tie
	for _, pos := range slices.Backward(e.head.Select) {
		if mayLackPhrase(pos) || pos.Role == lexicon.Conjunct || pos.Role == lexicon.Foot && e.head.Kind == lexicon.Adjunct {
			continue
		}
		t := tie{shelf: s.shelfOf(e, pos), types: pos.Types, foot: pos.Role == lexicon.Foot}
		if !t.foot && m != lenient {
			t.head = s.spokenHead(pos.Selector)
		}
		common = append(common, t)
		switch values := s.askedOf(pos, s.lex.Any.Minus(s.marked)); {
		case pos.Role == lexicon.Foot:
		case !values.None():
			rare = append(rare, tie{values: values})
		case pos.Words != nil:
			rare = append(rare, tie{words: pos.Words})
		}
	}
	return append(rare, common...)
}

// spokenHead returns what a word must be, for a phrase that breaks no rule to fit the
// selector. It has no category if a wordless head will do.
func (s *shelving) spokenHead(wanted lexicon.Selector) lexicon.Selector {
	fits := func(t indexed) bool { return t.head.Violates == 0 && s.yields(t.head, wanted.Features) }
	starters, wrappers := &s.starters[wanted.Category.ID], &s.wrappers[wanted.Category.ID]
	for widened := true; widened; {
		widened = false
		for _, trees := range [][]indexed{starters.whole, starters.bar, wrappers.whole, wrappers.bar} {
			for _, t := range trees {
				h := t.head
				if h.Kind == lexicon.Projection || !fits(t) {
					continue
				}
				host := hostOf(h)
				if host == nil {
					return lexicon.Selector{}
				}
				// Its host need only have what it passes on.
				if free := s.lex.Any.Minus(host.Share.Minus(h.GivesMask)); !free.Within(wanted.Features) {
					wanted.Features, widened = wanted.Features.Or(free), true
				}
			}
		}
	}
	return wanted
}

// hostOf returns the position of the phrase that h extends, if h needs one.
func hostOf(h *lexicon.Head) *lexicon.Position {
	if h.Wraps == nil && h.Kind == lexicon.Adjunct && h.Select[1].Operator == nil {
		return h.Select[1]
	}
	return h.Wraps
}

// yields reports whether a finished phrase of h's can have the given features.
func (m *machine) yields(h *lexicon.Head, f lexicon.Features) bool {
	return m.lex.Consistent(h.Features.With(h.Gives, h.GivesMask).And(f))
}
