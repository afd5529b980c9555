package suite

import (
	"strings"

	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/internal/textfile"
)

const (
	marks       = "*?%#"
	punctuation = ".,;:?!"
)

// ReadSentence reads a judgment mark, gaps and indices. It expands no variants.
func ReadSentence(text string) (mark string, s syntax.Sentence) {
	mark, text = cutMark(textfile.Normalize(text))
	return mark, readWords(text)
}

// cutMark takes the marks off the front of text. Spaces between them mean nothing.
func cutMark(text string) (mark, rest string) {
	text = strings.TrimSpace(text)
	rest = strings.TrimLeft(text, marks+" ")
	return strings.ReplaceAll(text[:len(text)-len(rest)], " ", ""), strings.TrimSpace(rest)
}

func judgmentOf(mark string) Judgment {
	switch {
	case mark == "":
		return Good
	case strings.Contains(mark, "*"):
		return Bad
	}
	return Marginal
}

// squeeze leaves one space between words, and none around them.
func squeeze(text string) string {
	for i := range len(text) {
		c := text[i]
		if c < ' ' || c > '~' || c == ' ' && (i == 0 || i == len(text)-1 || text[i+1] == ' ') {
			return strings.Join(strings.Fields(text), " ")
		}
	}
	return text
}
