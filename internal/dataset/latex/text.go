package latex

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// Small questions about printed text.

var commandInText = lazy.MustCompile(`\\(?:[A-Za-z]+|.?)`)

func hasWord(text string) bool { return strings.ContainsFunc(text, cue.IsWordRune) }

// letters gives the letters of a text in lower case, to compare two spellings.
func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

// unknownCommand gives the first command that was left in a text, other than a reference.
func unknownCommand(text string) string {
	return commandInText.FindString(strings.ReplaceAll(text, `\ref{`, ""))
}

func withoutCommands(text string) string {
	return squeeze(strings.Map(func(r rune) rune {
		if r == '{' || r == '}' {
			return -1
		}
		return r
	}, commandInText.ReplaceAllString(text, "")))
}

// closingQuotes gives the marks that may close each opening one.
var closingQuotes = map[rune]string{'\'': "'’", '‘': "’'", '"': `"”`, '“': `”"`, '„': `“”"`, '«': "»"}

func isQuoted(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return closingQuotes[r] != ""
}

func isOpenQuote(text string) bool {
	inner, _ := unquote(text)
	return isQuoted(text) && inner == text
}

// unquote splits 'text' rest. A text that is not so is returned whole.
func unquote(text string) (inner, rest string) {
	open, size := utf8.DecodeRuneInString(text)
	body := text[size:]
	last := -1
	for i, r := range body {
		if !strings.ContainsRune(closingQuotes[open], r) {
			continue
		}
		after := body[i+utf8.RuneLen(r):]
		if next, _ := utf8.DecodeRuneInString(after); cue.IsWordRune(next) {
			continue // an apostrophe, or an opening mark
		}
		// The dogs' may be an apostrophe too, so a later mark is preferred to it.
		last = i
		if i > 0 && body[i-1] != 's' && !strings.HasPrefix(after, " ") || cue.EndsInStop(body[max(i-1, 0):i]) || strings.HasPrefix(after, " (") {
			break
		}
	}
	if last < 0 {
		return text, ""
	}
	_, size = utf8.DecodeRuneInString(body[last:])
	return body[:last], strings.TrimLeft(body[last+size:], " .,;")
}

// quote cites a user's text in a message. A backslash stays single.
func quote(text string) string {
	const most = 60
	if r := []rune(text); len(r) > most {
		text = string(r[:most]) + "..."
	}
	return strings.ReplaceAll(fmt.Sprintf("%q", text), `\\`, `\`)
}
