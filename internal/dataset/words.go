package dataset

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/textfile"
)

// Small questions about text, which every reader asks.

// clean normalises text and puts it on one line.
func clean(s string) string {
	if isClean(s) {
		return s
	}
	return strings.Join(strings.FieldsFunc(textfile.Normalize(s), func(r rune) bool {
		return r == ' ' || unicode.IsControl(r)
	}), " ")
}

// isClean recognises the commonest text that needs no cleaning.
func isClean(s string) bool {
	return s == "" || textfile.PlainLength(s) == len(s) && s[0] != ' ' && s[len(s)-1] != ' ' && !strings.Contains(s, "  ")
}

func endsInStop(text string) bool {
	r, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, `"')]»」』）“ `))
	return strings.ContainsRune(cue.Stops, r)
}

// firstLetter passes over marks, brackets and the like. It is 0 if there is none.
func firstLetter(text string) rune {
	for _, r := range text {
		if cue.IsWordRune(r) {
			return r
		}
	}
	return 0
}

func startsLower(text string) bool { return unicode.IsLower(firstLetter(text)) }

func startsUpper(text string) bool { return unicode.IsUpper(firstLetter(text)) }

// isUnspaced says whether a letter's script puts no spaces between words.
func isUnspaced(r rune) bool {
	return r >= 0xe00 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Tibetan)
}

func firstRune(s string) rune {
	for _, r := range s {
		return r
	}
	return 0
}

func wordCount(s string) int {
	n := 0
	for range strings.FieldsSeq(s) {
		n++
	}
	return n
}

// wordsOnly puts text in lower case, with single spaces in place of punctuation.
func wordsOnly(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return !cue.IsWordRune(r) && !unicode.IsMark(r) && r != '\''
	}), " ")
}

// shorten cuts a title that is repeated in each of its cases.
func shorten(title string) string {
	const most = 200
	if len(title) <= most {
		return title
	}
	return strings.ToValidUTF8(title[:most], "") + "..."
}

// quote cites a user's text in a message.
func quote(s string) string {
	const most = 60
	if r := []rune(s); len(r) > most {
		s = string(r[:most]) + "..."
	}
	return fmt.Sprintf("%q", s)
}
