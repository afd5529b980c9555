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
	punctuated bool                 // it has a comma or a typed gap
	indices    []string
	repeated   uint64 // the indices that several words have
}

func newInput(s syntax.Sentence, tokens []lexicon.Token) input {
	in := input{words: s.Words, tokens: tokens, marked: map[int][]syntax.Gap{}}
	for _, g := range s.Gaps {
		at, _ := slices.BinarySearchFunc(tokens, g.Before+1, func(t lexicon.Token, word int) int { return t.Word - word })
		in.marked[at] = append(in.marked[at], g)
	}
	in.punctuated = len(s.Gaps) > 0
	for _, t := range tokens {
		in.punctuated = in.punctuated || t.Comma
		if known := slices.Contains(in.indices, t.Index); t.Index != "" {
			if i := in.number(t.Index); known {
				in.repeated |= 1 << i
			}
		}
	}
	return in
}

func (in *input) number(name string) index {
	if name != "" && len(in.indices) < maxIndex && !slices.Contains(in.indices, name) {
		in.indices = append(in.indices, name)
	}
	return index(1 + slices.Index(in.indices, name))
}

// indexOf is the index typed on a token, or else the one that its head always has.
func (in *input) indexOf(token int, h *lexicon.Head) index {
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

// fillGap lets a trace of the phrase at from stand for the next gap marked here.
func (a *analysis) fillGap(from source, i index) {
	if a.gaps == len(a.marked[a.at]) {
		return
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
	}
}

func (a *analysis) gapsFilled() bool {
	return a.gaps == len(a.marked[a.at]) || a.violate(inputGap, source{token: -1, name: "t"}, "no trace stands at the gap %s")
}
