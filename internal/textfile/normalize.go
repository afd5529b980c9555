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

// PlainLength counts the bytes at the start of s that are printable ASCII, and that need
// no escape between double quotes.
func PlainLength[T ~string | ~[]byte](s T) int {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	i := 0
	for ; i+8 <= len(s); i += 8 {
		b := s[i : i+8]
		w := uint64(b[0]) | uint64(b[1])<<8 | uint64(b[2])<<16 | uint64(b[3])<<24 |
			uint64(b[4])<<32 | uint64(b[5])<<40 | uint64(b[6])<<48 | uint64(b[7])<<56
		// A high bit is set by a byte above '~', one below ' ', a quote or a backslash.
		if (w|(w+ones)|(w-' '*ones)|((w^'"'*ones)-ones)|((w^'\\'*ones)-ones))&highs != 0 {
			break
		}
	}
	for i < len(s) && s[i] >= ' ' && s[i] <= '~' && s[i] != '"' && s[i] != '\\' {
		i++
	}
	return i
}
