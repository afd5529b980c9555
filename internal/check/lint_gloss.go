package check

import (
	"slices"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/suite"
)

// gloss warns of a gloss that cannot be set word by word under its sentence. Among
// variants it need only fit one, and gaps may be glossed or not.
func (l *linter) gloss(j *Job, c *suite.Case) {
	if c.Gloss == "" || c.Variant > 0 {
		return
	}
	fits := func(v suite.Case) bool { return v.Interlinear() != nil }
	if !slices.ContainsFunc(j.Suite.VariantsOf(c), fits) {
		l.warn(j.File, c.Line, `the gloss and the sentence have different numbers of words, %d and %d; join the words that gloss one word with ".", as in go.out`,
			countWords(c.Gloss), countWords(c.Sentence().String()))
	}
}

// countWords leaves out punctuation that stands alone.
func countWords(text string) (n int) {
	for field := range strings.FieldsSeq(text) {
		if strings.ContainsFunc(field, func(r rune) bool { return !unicode.IsPunct(r) }) {
			n++
		}
	}
	return n
}
