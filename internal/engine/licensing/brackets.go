package licensing

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// placeSpans gives root the index of the brackets that hold its head, which has
// just been read. A phrase is bound before its end is known, so its start and its
// head are compared with the brackets here, and its end in fillsSpans.
func (a *analysis) placeSpans(root *projection, head int) {
	for i, s := range a.spans {
		marks := s.Marks(root.start, max(s.To, head+1), head, root.class == nominal)
		if !marks || head >= s.To || a.placed>>i&1 != 0 || head+1 < s.To && a.marksPossessor(head+1) {
			continue
		}
		if own := a.tokens[head].Index; own != s.Index && syntax.IsIndex(own) {
			continue
		}
		root.index = a.number(s.Index)
		a.placed |= 1 << i
		a.bearers = append(slices.Clip(a.bearers), bearer{head, s.Index})
	}
}

// fillsSpans checks that a phrase does not end inside the brackets whose index it took.
func (a *analysis) fillsSpans(p *projection) bool {
	for i, s := range a.spans {
		took := a.placed>>i&1 != 0 && p.link != inner && p.index == a.number(s.Index) && s.Marks(p.start, s.To, p.token, p.class == nominal)
		if took && s.Required && a.at < s.To {
			return a.misplaced(s)
		}
	}
	return true
}

// A bearer is the head on which a tree shows the index of its brackets.
type bearer struct {
	token int
	index string
}

// marksPossessor reports whether a token makes a possessor of the nominal before it.
func (in *input) marksPossessor(token int) bool {
	return slices.ContainsFunc(in.tokens[token].Readings, func(r *lexicon.Reading) bool {
		return slices.ContainsFunc(r.Stems, func(h *lexicon.Head) bool {
			return h.Wraps != nil && h.Category.Nominal && len(h.Select) > 0 && h.Select[0].Role == lexicon.Plain
		})
	})
}

// spansPlaced checks, at the end, that each index on brackets is that of a phrase.
func (a *analysis) spansPlaced() bool {
	for i, s := range a.spans {
		if s.Required && a.placed>>i&1 == 0 {
			return a.misplaced(s)
		}
	}
	return true
}

func (a *analysis) misplaced(s lexicon.Span) bool {
	at := source{start: s.From, token: min(s.From, len(a.tokens)-1), name: lexicon.Text(a.tokens[s.From:s.To])}
	return a.violate(inputIndex, at, "%s is no phrase that can take its index")
}
