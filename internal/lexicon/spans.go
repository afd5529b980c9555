package lexicon

import (
	"slices"

	"github.com/probegoal/pgtest/internal/syntax"
)

// A Span is the tokens of a phrase that was typed in brackets, with its index.
type Span struct {
	From, To int
	Index    string
	// Required says that something else has the index, so a parse must have the phrase.
	Required bool
	// Nominal says that the index is about reference, which only a nominal has.
	// Any phrase can share an index with its trace.
	Nominal bool
}

// Spans finds the tokens of each of the sentence's brackets.
func Spans(s syntax.Sentence, tokens []Token) []Span {
	// after gives the first token that is no part of so many words.
	after := func(words int) int {
		at, _ := slices.BinarySearchFunc(tokens, words+1, func(t Token, word int) int { return t.Word - word })
		return at
	}
	var spans []Span
	for _, b := range s.Brackets[:min(len(s.Brackets), syntax.MaxIndices)] {
		spoken, gaps := s.Bearers(b.Index)
		span := Span{From: after(b.From), To: after(b.To), Index: b.Index, Required: spoken+gaps > 1, Nominal: spoken > 1 && gaps == 0}
		if b.Clitic {
			span.To = min(span.To, after(b.To-1)+1)
		}
		spans = append(spans, span)
	}
	return spans
}

// Marks reports whether the index is that of the phrase from one token to another,
// with its head at a third. Either the phrase is just what the brackets hold, or it
// is a nominal that has them around its head, as in "[the man]_i who left".
func (s Span) Marks(from, to, head int, nominal bool) bool {
	if from == s.From && to == s.To {
		return nominal || !s.Nominal
	}
	return nominal && from <= s.From && s.To <= to && s.From <= head && head < s.To
}
