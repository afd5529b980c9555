package probegoal

import (
	"math/bits"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A polarity item breaks its rule wherever it stands if nothing in the sentence can open
// its scope. To know that early matters where it is one use of a common word, and could
// begin an adjunct to every clause above it.

// itemOf is the scopes that say where h may be.
func (m *machine) itemOf(h *lexicon.Head) (scopes uint16) {
	for i := range m.lex.Scopes {
		if h.Features.Within(m.lex.Scopes[i].Item) {
			scopes |= 1 << i
		}
	}
	return scopes
}

// opens is those of some scopes that h's tree could open by itself.
func (m *machine) opens(h *lexicon.Head, some uint16) (scopes uint16) {
	positions := append(append(make([]*lexicon.Position, 0, 8), h.Spec, h.Wraps), h.Select...)
	for _, pos := range positions {
		if pos != nil {
			scopes |= pos.Licenses & some
		}
		if pos != nil && pos.Operator != nil {
			scopes |= m.opens(pos.Operator, some)
		}
	}
	own := h.Features.With(h.Gives, h.GivesMask)
	for ; some != 0; some &= some - 1 {
		licensor := m.lex.Scopes[bits.TrailingZeros16(some)].Licensor
		// What it has only by sharing, another head has first.
		shares := func(pos *lexicon.Position) bool {
			return pos != nil && m.lex.Any.Minus(licensor).Within(pos.Share.Minus(h.GivesMask))
		}
		if h.Features.Within(licensor) || m.lex.Consistent(own.And(licensor)) && (own.Within(licensor) || !slices.ContainsFunc(positions, shares)) {
			scopes |= some & -some
		}
	}
	return scopes
}

// scopesOpenedByWords is those that must hold of their items, and that no wordless tree
// or affix can open.
func (m *machine) scopesOpenedByWords() (scopes uint16) {
	for i := range m.lex.Scopes {
		if s := &m.lex.Scopes[i]; !s.Excludes && !s.OverGap {
			scopes |= 1 << i
		}
	}
	for _, h := range slices.Concat(m.lex.Trees, m.lex.Affixes) {
		scopes &^= m.opens(h, scopes)
	}
	return scopes
}

// markedScopes is those that the sentence's final mark opens.
func (p *parser) markedScopes() (scopes uint16) {
	for i := range p.lex.Scopes {
		if p.lex.Scopes[i].Marks&p.mark != 0 {
			scopes |= 1 << i
		}
	}
	return scopes
}

// closedScopes is those that some word needs and nothing in the sentence can open. A stem
// opens none unless it goes on.
func (p *parser) closedScopes(begins func(h *lexicon.Head, at int32) bool) uint16 {
	closed := p.scopes & p.openedByWords
	if closed == 0 {
		return 0
	}
	for i := 1; i < len(p.readings); i++ {
		r := &p.readings[i]
		for _, e := range r.affixes.openers {
			closed &^= e.opens
		}
		for _, e := range r.stems.openers {
			if e.opens&closed != 0 && goesOn(e.head, r, begins) {
				closed &^= e.opens
			}
		}
	}
	return closed &^ p.markedScopes()
}

// surveyBegins reports whether, to the survey, a token can begin the complement of h. It
// allows for a break if blame is wanted, since that search takes over the cells of the first.
func (p *parser) surveyBegins(h *lexicon.Head, at int32) bool {
	v, m, pos := &p.survey, p.survey.mode, h.Select[0]
	if p.options.Blame {
		m |= lenient
	}
	rows, sh := v.prospectAt(v.prospector(m), at), &v.shelves[pos.Category.ID]
	for k := range stocks { // whatever the Move Box holds
		if sh.unpack(v.row(rows, k)[sh.word])&pos.Types != 0 {
			return true
		}
	}
	return false
}
