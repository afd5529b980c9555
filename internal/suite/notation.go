package suite

import (
	"strings"
	"unicode"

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

func cutMark(text string) (mark, rest string) {
	text = strings.TrimSpace(text)
	rest = strings.TrimLeft(text, marks)
	return text[:len(text)-len(rest)], strings.TrimSpace(rest)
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

// readWords takes the gaps and indices out of text. A gap may touch a square
// bracket, as in [t left].
func readWords(text string) syntax.Sentence {
	if !strings.Contains(text, "_") && !mayHaveTrace(text) {
		return syntax.Literal(text)
	}
	fields := strings.Fields(text)
	s := syntax.Sentence{Words: make([]syntax.Word, 0, len(fields))}
	for i := 0; i < len(fields); i++ {
		field := fields[i]
		if strings.HasPrefix(strings.TrimLeft(field, "["), "t(") { // t(several prizes) is one gap
			for end := i; end < len(fields); end++ {
				if strings.Contains(fields[end], ")") {
					field, i = strings.Join(fields[i:end+1], " "), end
					break
				}
			}
		}
		word := readWord(field)
		bare := strings.TrimRight(word.Text, punctuation+"]")
		of, ok := gapName(strings.TrimLeft(bare, "["))
		if !ok {
			s.Words = append(s.Words, word)
			continue
		}
		s.Gaps = append(s.Gaps, syntax.Gap{Before: len(s.Words), Of: of, Index: word.Index})
		if len(s.Words) > 0 {
			s.Words[len(s.Words)-1].Text += word.Text[len(bare):]
		}
	}
	return s
}

// mayHaveTrace reports whether text has a t with no letter on either side.
func mayHaveTrace(text string) bool {
	isLetter := func(i int) bool { return i >= 0 && i < len(text) && 'a' <= text[i]|0x20 && text[i]|0x20 <= 'z' }
	for i := range len(text) {
		if text[i] == 't' && !isLetter(i+1) && !isLetter(i-1) {
			return true
		}
	}
	return false
}

// readWord takes the index out of him_i, him_i. or John_i's.
func readWord(field string) syntax.Word {
	at := strings.LastIndexByte(field, '_')
	if at < 1 {
		return syntax.Word{Text: field}
	}
	rest := strings.TrimLeftFunc(field[at+1:], func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
	index := field[at+1 : len(field)-len(rest)]
	if !syntax.IsIndex(index) {
		return syntax.Word{Text: field}
	}
	return syntax.Word{Text: field[:at] + rest, Index: index}
}

func gapName(word string) (of string, ok bool) {
	if strings.HasPrefix(word, "t(") && strings.HasSuffix(word, ")") {
		return strings.TrimSpace(word[2 : len(word)-1]), true
	}
	return "", word == "t" || word != "" && strings.Trim(word, "_") == ""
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
