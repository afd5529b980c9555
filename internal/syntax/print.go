package syntax

import (
	"strconv"
	"strings"
)

// String gives t in bracket notation, on one line.
func (t *Tree) String() string { return string(t.Append(nil)) }

// Append adds what String returns to b.
func (t *Tree) Append(b []byte) []byte {
	if t == nil {
		return b
	}
	return t.appendUnder(b, t.Label)
}

func (t *Tree) appendUnder(b []byte, parent string) []byte {
	switch {
	case t.Kind == Phrase:
		b = t.appendOpening(b)
		for _, c := range t.Children {
			b = c.appendUnder(append(b, ' '), t.Label)
		}
		return append(b, ']')
	case t.Kind == Open:
		return append(b, '_')
	case t.Kind == Trace && t.Text == "":
		return t.appendIndex(append(b, 't'))
	case t.Kind == Trace:
		b = append(b, "t("...)
		if strings.ContainsAny(t.Text, "[]\"\n") || !balanced(t.Text) || strings.TrimSpace(t.Text) != t.Text {
			b = strconv.AppendQuote(b, t.Text)
		} else {
			b = append(b, t.Text...)
		}
		return t.appendIndex(append(b, ')'))
	case t.Label == "" || t.Text == t.Label || t.Kind == Spoken && t.Label != parent:
		return t.appendIndex(appendWord(b, t.Text))
	}
	b = append(appendWord(append(b, '['), t.Label), ' ')
	return append(t.appendIndex(appendWord(b, t.Text)), ']')
}

func (t *Tree) appendOpening(b []byte) []byte {
	return t.appendIndex(appendWord(append(b, '['), t.Label))
}

func (t *Tree) appendIndex(b []byte) []byte {
	if t.Index == "" {
		return b
	}
	return append(append(b, '_'), t.Index...)
}

// appendWord quotes a word that would otherwise read as notation.
func appendWord(b []byte, word string) []byte {
	if len(word) == 1 && 'A' <= word[0] && word[0] <= 'Z' { // as most labels are
		return append(b, word[0])
	}
	plain := word != "" && word != "t" && word[0] != '(' && word[0] != '_' && !strings.HasPrefix(word, "t(")
	for i := 0; plain && i < len(word); i++ {
		c := word[i]
		if 'a' <= c && c <= 'z' {
			continue
		}
		switch c {
		case '[', ']', '"':
			plain = false
		case '_':
			_, index := cutIndex(word)
			plain = index == ""
		case '(', ')':
			plain = balanced(word)
		case '.', "…"[0]:
			plain = !strings.Contains(word, "...") && !strings.Contains(word, "…")
		default:
			plain = c > ' '
		}
	}
	if plain {
		return append(b, word...)
	}
	return strconv.AppendQuote(b, word)
}

func balanced(s string) bool {
	depth := 0
	for i := 0; i < len(s) && depth >= 0; i++ {
		switch s[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	return depth == 0
}

// cutIndex splits John_i into John and i. An index is one letter or a number.
func cutIndex(word string) (base, index string) {
	at := strings.LastIndexByte(word, '_')
	if at < 1 || !IsIndex(word[at+1:]) {
		return word, ""
	}
	return word[:at], word[at+1:]
}

// IsIndex reports whether s can be a referential index: a small letter or a number.
func IsIndex(s string) bool {
	return len(s) == 1 && 'a' <= s[0] && s[0] <= 'z' || s != "" && strings.Trim(s, "0123456789") == ""
}

// Indented gives t in bracket notation over several lines, each of which starts
// with margin. The breaks depend on the tree's shape alone, so a changed word
// changes one line.
func (t *Tree) Indented(margin string) string {
	if t == nil {
		return ""
	}
	return string(t.appendIndented([]byte(margin), t.Label, margin))
}

func (t *Tree) appendIndented(b []byte, parent, margin string) []byte {
	if t.flat() {
		return t.appendUnder(b, parent)
	}
	b = t.appendOpening(b)
	margin += "  "
	broken := false
	for i, c := range t.Children {
		broken = broken || !c.flat() || c.Kind == Phrase && i == len(t.Children)-1
		if broken {
			b = append(append(b, '\n'), margin...)
		} else {
			b = append(b, ' ')
		}
		b = c.appendIndented(b, t.Label, margin)
	}
	return append(b, ']')
}

// flat reports whether t has no phrase below it.
func (t *Tree) flat() bool {
	for _, c := range t.Children {
		if c.Kind == Phrase {
			return false
		}
	}
	return true
}

// Printed is the same for two trees just if they have the same brackets, and show the same
// features on the same heads.
func (t *Tree) Printed() string {
	b := t.Append(nil)
	for _, h := range t.Valued() {
		b = append(append(b, '\n'), h.Key...)
		for _, f := range h.Features {
			b = append(append(append(append(b, ' '), f.Name...), ':'), f.Value...)
		}
	}
	return string(b)
}
