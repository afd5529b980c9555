package dataset

import (
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

const markRunes = "*?%#"

func isMark(s string) bool { return s != "" && strings.Trim(s, markRunes) == "" }

// cutMark splits a judgment mark from the front of a sentence.
func cutMark(s string) (mark, rest string) {
	if inner, after, ok := strings.Cut(s, ")"); ok && s[0] == '(' && isMark(inner[1:]) {
		return "?", strings.TrimSpace(after) // (?) and (*) both express doubt
	}
	rest = strings.TrimLeft(s, markRunes)
	mark = s[:len(s)-len(rest)]
	if mark == "#" && rest != "" && '0' <= rest[0] && rest[0] <= '9' {
		return "", s
	}
	return mark, strings.TrimSpace(rest)
}

func judgmentOfMark(mark string) suite.Judgment {
	switch {
	case mark == "":
		return suite.Good
	case strings.Contains(mark, "*"):
		return suite.Bad
	}
	return suite.Marginal
}

// marked returns the item for a sentence that carries its own judgment.
func marked(sentence string) Item {
	mark, rest := cutMark(strings.TrimLeft(clean(sentence), "✓✔√ "))
	return Item{Sentence: rest, Mark: mark, Judgment: judgmentOfMark(mark)}
}
