package textfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Word processors and PDFs put these in place of what was typed.
var lookalikes = strings.NewReplacer(
	"‘", "'", "’", "'", "‛", "'", "ʼ", "'",
	"“", `"`, "”", `"`, "„", `"`,
	"∗", "*", "＊", "*", "⁎", "*", "﹡", "*", "✱", "*",
	"？", "?", "％", "%", "＃", "#",
	"\u2010", "-", "\u2011", "-", "−", "-", "…", "...",
	"ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl",
)

// Normalize gives one spelling to characters that people type in several ways:
// spaces, quotation marks, stars, ligatures and accents.
func Normalize(s string) string {
	if isASCII(s) {
		return s
	}
	return norm.NFC.String(lookalikes.Replace(PlainSpaces(s)))
}

// PlainSpaces turns non-breaking and other special spaces into ordinary ones,
// and drops those that have no width.
func PlainSpaces(s string) string {
	if isASCII(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf:
			return r
		case r == '\u00ad', r == '\u200b', r == '\u200e', r == '\u200f', r == '\u2060', r == '\ufeff':
			return -1
		case unicode.IsSpace(r):
			return ' '
		}
		return r
	}, s)
}

func isASCII(s string) bool {
	var all byte
	for ; len(s) >= 8; s = s[8:] {
		all |= s[0] | s[1] | s[2] | s[3] | s[4] | s[5] | s[6] | s[7]
	}
	for i := range len(s) {
		all |= s[i]
	}
	return all < utf8.RuneSelf
}
