package suite

import (
	"slices"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/lazy"
)

// A GlossedWord is a word as it was typed, with the gloss that stands under it.
type GlossedWord struct{ Word, Gloss string }

var (
	typedWord = lazy.MustCompile(`\[*t\([^()]*\)[^\s\p{Z}]*|[^\s\p{Z}]+`) // t(several prizes) is one
	glossItem = lazy.MustCompile(`\{([^{}]*)\}(?:[\s\p{Z}]|$)|([^\s\p{Z}]+)`)
)

// Interlinear pairs the words of c with the items of its gloss. Braces make one
// item of several words, or of none. Lone punctuation need not match, and the
// gaps may all be passed over. It returns nil if there is no gloss, or the counts differ.
func (c *Case) Interlinear() []GlossedWord {
	var items []string
	for _, m := range glossItem.FindAllStringSubmatch(c.Gloss, -1) {
		items = append(items, m[1]+m[2])
	}
	if items == nil {
		return nil
	}
	typed := strings.Fields(c.Text)
	if !c.Literal {
		typed = typedWord.FindAllString(c.Text, -1)
	}
	bare := slices.DeleteFunc(slices.Clone(items), isPunctuation)
	if words := pairGloss(typed, bare, isPunctuation); words != nil {
		return words
	}
	if words := pairGloss(typed, bare, c.isSilent); words != nil {
		return words
	}
	return pairGloss(typed, items, func(string) bool { return false })
}

// pairGloss gives an item to each word that is not skipped, or returns nil.
func pairGloss(typed, items []string, skip func(word string) bool) []GlossedWord {
	words := make([]GlossedWord, len(typed))
	for i, word := range typed {
		words[i].Word = word
		if skip(word) {
			continue
		}
		if len(items) == 0 {
			return nil
		}
		words[i].Gloss = items[0]
		items = items[1:]
	}
	if len(items) > 0 {
		return nil
	}
	return words
}

func isPunctuation(word string) bool {
	return word != "" && strings.TrimFunc(word, unicode.IsPunct) == ""
}

// isSilent reports whether a typed word is only a gap, or punctuation with an index.
func (c *Case) isSilent(word string) bool {
	if c.Literal {
		return isPunctuation(word)
	}
	s := readWords(word)
	return len(s.Words) == 0 || isPunctuation(s.Words[0].Text)
}
