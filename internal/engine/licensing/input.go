package licensing

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// An input is a sentence, with the gaps and indices typed in it.
type input struct {
	words      []syntax.Word
	tokens     []lexicon.Token
	marked     map[int][]syntax.Gap // by the token that they precede
	spans      []lexicon.Span       // the brackets that bear an index
	punctuated bool                 // it has a comma, a typed gap or an index on brackets
	indices    []string
	repeated   uint64 // the indices that several words have
}

func newInput(s syntax.Sentence, tokens []lexicon.Token) input {
	in := input{words: s.Words, tokens: tokens, marked: map[int][]syntax.Gap{}}
	for _, g := range s.Gaps {
		at, _ := slices.BinarySearchFunc(tokens, g.Before+1, func(t lexicon.Token, word int) int { return t.Word - word })
		in.marked[at] = append(in.marked[at], g)
	}
	in.spans = lexicon.Spans(s, tokens)
	in.punctuated = len(s.Gaps) > 0 || in.spans != nil
	for _, t := range tokens {
		in.punctuated = in.punctuated || t.Comma
		in.countIndex(t.Index)
	}
	for _, span := range in.spans {
		in.countIndex(span.Index)
	}
	return in
}

func (in *input) countIndex(name string) {
	if known := slices.Contains(in.indices, name); name != "" {
		if i := in.number(name); known {
			in.repeated |= 1 << i
		}
	}
}

func (in *input) number(name string) index {
	if name != "" && len(in.indices) < maxIndex && !slices.Contains(in.indices, name) {
		in.indices = append(in.indices, name)
	}
	return index(1 + slices.Index(in.indices, name))
}

// indexOf is the index typed on a word, or else the one that its head always has.
func (in *input) indexOf(token int, h *lexicon.Head) index {
	for _, r := range in.tokens[token].Readings { // an entry with spaces has it at the end
		if r.Tokens > 1 && slices.Contains(r.Stems, h) && in.tokens[token+r.Tokens-1].Index != "" {
			return in.number(in.tokens[token+r.Tokens-1].Index)
		}
	}
	if typed := in.tokens[token].Index; typed != "" {
		return in.number(typed)
	}
	return in.number(h.Index)
}

func (in *input) pauseBefore(token int) bool { return token < len(in.tokens) && in.tokens[token].Comma }

// wordAt is the place of a token's word in the sentence.
func (in *input) wordAt(token int) int { return lexicon.WordAt(in.tokens, token, len(in.words)) }

// wordsRead counts the words that the first n tokens are part of.
func (in *input) wordsRead(n int) int {
	if n == 0 {
		return 0
	}
	return in.tokens[n-1].Word
}

// fillGap lets a trace of the phrase at from stand for the next gap marked here. It
// returns the index of the chain, which is the gap's if the phrase has none.
func (a *analysis) fillGap(from source, i index) index {
	if a.gaps == len(a.marked[a.at]) {
		return i
	}
	g := a.marked[a.at][a.gaps]
	named := g.Of == "" || from.token < 0
	if !named {
		var words []string
		for _, t := range a.tokens[from.start : from.token+1] {
			words, named = append(words, t.Text), named || strings.EqualFold(g.Of, t.Text)
		}
		named = named || strings.EqualFold(g.Of, strings.Join(words, " "))
	}
	if named && (g.Index == "" || i == 0 || a.indices[i-1] == g.Index) {
		a.gaps++
		a.note(inputGap, from, "")
		if i == 0 {
			return index(1 + slices.Index(a.indices, g.Index))
		}
	}
	return i
}

func (a *analysis) gapsFilled() bool {
	return a.gaps == len(a.marked[a.at]) || a.violate(inputGap, source{token: -1, name: "t"}, "no trace stands at the gap %s")
}
