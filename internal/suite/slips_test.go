package suite

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestSlipsAreRefusedWithTheirLine(t *testing.T) {
	const (
		one     = "cases:\n  - sentence: John left\n"
		literal = "literal: true\ncases:\n"
	)
	for _, c := range []struct {
		text string
		line int
		says string
	}{
		{one + "    todo: false", 3, "remove the line"},
		{one + "    todo: []", 3, "remove the line"},
		{one + "    todo: No", 3, "remove the line"},
		{one + "    todo: null", 3, "remove the line"},
		{one + "    todo: ~", 3, "remove the line"},
		{one + "    todo: \"false\"", 3, "remove the line"},
		{one + "    todo: false #fixed", 3, "remove the line"},
		{one + "    engines: {licensing: {todo: off}}", 3, "remove the line"},

		{literal + `  - "*John left"`, 3, `{sentence: "John left", mark: "*"}`},
		{literal + "  - sentence: ?? John left\n    id: a", 3, `mark: "??"`},
		{literal + "  - There {is/*are} a man", 3, "literal: false"},
		{`cases: [{sentence: "∗John left", literal: true}]`, 1, `mark: "*"`},

		{one + "    source: Fong 2005\n      - sentence: \"*Him left\"", 4, "indented too far"},
		{one + "    note: odd\n      - Him left", 4, "indented too far"},
		{one + "    gloss: John leave.PST\n      Because: agree.case", 4, "indented too far"},
		{one + "    note: odd\n      because:agree.case", 4, `"because:" is inside`},
		{one + "    note: |\n      Odd.\n      - Him left", 5, "indented too far"},
		{one + "    note: |\n      Compare:\n      - sentence: Him left", 5, "a case seems"},
		{one + "    note: >\n      Odd.\n      parses: 2", 5, `"parses:" is inside`},
		{one + "    source: Fong 2005 tree: \"[V x]\"", 3, `"tree:" is inside`},
		{one + "    source: Fong 2005 - *Him left", 3, "a case seems"},
		{one + "    tags: case\n      - Him left", 3, "inside the tag"},
		{one + "    tags:\n      - case\n      - Him left", 5, "read as a tag"},
		{"name: Mine lexicon: core\n" + one, 1, `"lexicon:" is inside`},

		{"cases:\n  - *Him left\n    *John left", 3, `start it with "- "`},
		{"cases:\n  - *Him left\n    John left", 3, `start it with "- "`},
		{"cases:\n  - *him left\n    john left", 3, `start it with "- "`},
		{"cases:\n  - John left\n    ?Him left", 3, `start it with "- "`},
		{"cases:\n  - *Him left\n    -John left", 3, `start it with "- "`},
		{"cases:\n  - *Him left - John left", 2, "a case seems"},
		{"cases:\n  - \"*Him left\n    *John left\"", 2, "this star"},

		{"cases:\n  - Sue ate*", 2, "this star"},
		{"cases:\n  - John saw *she", 2, "this star"},
		{"cases:\n  - There is/*are a man", 2, "this star"},
		{"cases:\n  - John saw *{her/she}", 2, "this star"},
		{"cases:\n  - (1a) *John left", 2, "this star"},
		{"cases:\n  - ?/*John left", 2, "this star"},
		{"cases:\n  - \\*John left", 2, "this star"},
		{"cases:\n  - “*John left", 2, "this star"},

		{"cases:\n  - John_I saw him_i", 2, `"John_I"`},
		{"cases:\n  - He_i saw John_i/j.", 2, "index"},
		{"cases:\n  - John₁ saw John₁", 2, "index"},
		{"cases:\n  - John _i saw him_i", 2, "index"},
		{"cases:\n  - John_i saw him_", 2, "index"},
		{"cases:\n  - The man]_i saw him_i", 2, `no "["`},

		{one + `    tree: "..."`, 3, "checks nothing"},
		{one + `    tree: …`, 3, "checks nothing"},
		{one + `    tree: john`, 2, "checks nothing"},
		{one + "    features: {}", 3, "checks nothing"},
		{one + "    engines: {}", 3, "checks nothing"},
		{one + "    engines: {licensing: {}}", 3, "checks nothing"},
		{one + "    because: \",\"", 3, "empty"},

		{"Cases:\n  - *Him left", 1, `"Cases"`},
		{"name: Hard cases\ntags:\n  - a\nexamples:\n  - *Him left", 4, `"examples"`},
		{"Cases:\n  - sentence: John left\n    note: odd\n      - Him left", 4, "indented too far"},
	} {
		_, err := Parse("s.yaml", []byte(c.text+"\n"))
		if err == nil || !strings.HasPrefix(err.Error(), fmt.Sprintf("s.yaml:%d: ", c.line)) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%q: got %v, want line %d and %q", c.text, err, c.line, c.says)
		}
	}
}

func TestWhatOnlyLooksLikeASlipIsRead(t *testing.T) {
	for text, name := range map[string]string{
		"- *Mary was given\n  a book to t":                                  "*Mary was given a book to t",
		"- John gave it to\n  Mary":                                         "John gave it to Mary",
		"- John thinks\n  *(that) it is":                                    "John thinks that it is",
		"- \"*John saw\n  Mary's\"":                                         "*John saw Mary's",
		"- sentence: a\n  tags: [Agreement - subject verb]":                 "a",
		"- John left - Mary stayed":                                         "John left - Mary stayed",
		"- New_York has H₂O":                                                "New_York has H₂O",
		`- {sentence: "#MeToo", literal: true, grammatical: true}`:          "#MeToo",
		`- {sentence: "2 * 3 (*x)", literal: true}`:                         "2 * 3 (*x)",
		"- sentence: a\n  todo: no rule for it yet":                         "a",
		"- sentence: a\n  note: it is odd because: the goal is inactive":    "a",
		"- sentence: a\n  note: \"see - *Him left because: agree.case\"":    "a",
		"- sentence: a\n  note: |\n    Compare:\n    - *Him left\n    - He": "a",
		"- sentence: a\n  note: |\n    Two\n    - one\n    - two\n    End.": "a",
		"- sentence: a\n  gloss: *be.3SG [PL]\n  translation: 'It's so.'x":  "a",
		"- sentence: a\n  tags:\n  - Principle A\n  - Principle B":          "a",
	} {
		s, err := Parse("s.yaml", []byte("cases:\n"+text+"\n"))
		if err != nil || s.Cases[0].Name != name {
			t.Errorf("%q: got %+v, %v", text, s, err)
		}
	}
	if s := parse(t, "Cases:\n- \"*a\"\n"); s.Cases[0].Judgment != Bad {
		t.Errorf("got %+v", s)
	}
}

func TestSpacesInAMarkMeanNothing(t *testing.T) {
	for _, text := range []string{"? *John left", "?  * John left", "? *John left (today)", "{? *John/Mary} left"} {
		if c := parse(t, fmt.Sprintf("cases: [%q]", text)).Cases[0]; c.Judgment != Bad || c.Mark != "?*" || !strings.HasPrefix(c.Text, "John") {
			t.Errorf("%s: got %+v", text, c)
		}
	}
}

func TestLabelsWithCommasAndComments(t *testing.T) {
	c := parse(t, `
tags: a, b
cases:
  - sentence: "*x"
    tags: [c; d, "e, f"]
    because: g.h, i.j
    phenomenon: case #check this
    pair: pair #2`).Cases[0]
	if !slices.Equal(c.Tags, []string{"a", "b", "c", "d", "e, f"}) || !slices.Equal(c.Expect.Because, []string{"g.h", "i.j"}) || c.Phenomenon != "case" || c.Pair != "pair #2" {
		t.Errorf("got %+v and %+v", c, c.Expect)
	}
}

// A new key has to be made known to the reader that finds keys inside text.
func TestNoKeyDisappearsIntoANote(t *testing.T) {
	for _, key := range caseKeys {
		text := "cases:\n  - sentence: a\n    note: b\n      " + strings.ToUpper(key) + ": c d e\n"
		if _, err := Parse("s.yaml", []byte(text)); err == nil {
			t.Errorf("%s is read as part of the note", key)
		}
	}
}
