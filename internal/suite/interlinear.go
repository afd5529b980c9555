package suite

import (
	"regexp"
	"strings"
	"unicode"
)

// A GlossedWord is a word as it was typed, with the gloss that stands under it.
type GlossedWord struct{ Word, Gloss string }

var (
	typedWord = regexp.MustCompile(`\[*t\([^()]*\)[^\s\p{Z}]*|[^\s\p{Z}]+`) // t(several prizes) is one
	glossItem = regexp.MustCompile(`\{([^{}]*)\}(?:[\s\p{Z}]|$)|([^\s\p{Z}]+)`)
)

// Interlinear pairs the words of c with the items of its gloss. Braces make one
// item of several words, or of none. The gloss may pass over all the gaps and
// lone punctuation. It returns nil if there is no gloss, or the counts differ.
func (c *Case) Interlinear() []GlossedWord {
	items := glossItem.FindAllStringSubmatch(c.Gloss, -1)
	if items == nil {
		return nil
	}
	typed := strings.Fields(c.Text)
	if !c.Literal {
		typed = typedWord.FindAllString(c.Text, -1)
	}
	words := make([]GlossedWord, len(typed))
	var glossed []*GlossedWord
	for i, word := range typed {
		words[i].Word = word
		if len(items) == len(typed) || c.isSpoken(word) {
			glossed = append(glossed, &words[i])
		}
	}
	if len(glossed) != len(items) {
		return nil
	}
	for i, item := range items {
		glossed[i].Gloss = item[1] + item[2]
	}
	return words
}

// isSpoken reports whether a typed word is more than a gap or punctuation.
func (c *Case) isSpoken(word string) bool {
	if !c.Literal {
		s := readWords(word)
		if len(s.Words) == 0 {
			return false
		}
		word = s.Words[0].Text
	}
	return strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsPunct(r) })
}
