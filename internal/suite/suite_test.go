package suite

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/syntax"
)

func parse(t *testing.T, text string) *Suite {
	t.Helper()
	s, err := Parse("s.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestNotation(t *testing.T) {
	for typed, want := range map[string]string{
		`a b`:                   "good a b",
		`** a  b`:               "bad **a b",
		`?*a`:                   "bad ?*a",
		`∗a`:                    "bad *a",
		`%a`:                    "marginal %a",
		`a (that) b?`:           "good a that b?; good a b?",
		`a *(that) b`:           "good a that b; bad *a b",
		`a (*that) b`:           "bad *a that b; good a b",
		`a (?that).`:            "marginal ?a that.; good a.",
		`*(That) a`:             "good That a; bad *a",
		`* (That) a`:            "bad *That a; bad *a",
		`?a {is/*are}`:          "marginal ?a is; bad *a are",
		`{a/*b} {c/∅}`:          "good a c; good a; bad *b c; bad *b",
		`a {b (*c) / d}`:        "bad *a b c; good a b; good a d",
		`book*(s) t(the books)`: "good books t(the books); bad *book t(the books)",
		`a [t(b) c]`:            "good a [t(b) c]",
		`cat(s)`:                "good cats; good cat",
		`a_{i} b_{*i/j}`:        "bad *a_i b_i; good a_i b_j",
	} {
		var got []string
		for _, c := range parse(t, fmt.Sprintf("cases: [%q]", typed)).Cases {
			got = append(got, [...]string{"good ", "bad ", "marginal "}[c.Judgment]+c.Name)
		}
		if got := strings.Join(got, "; "); got != want {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
}

func TestGapsAndIndices(t *testing.T) {
	mark, got := ReadSentence("*Who_1 t John_i's t(the man)_j snake_case __ him_k t_i?")
	want := syntax.Sentence{
		Words: []syntax.Word{{Text: "Who", Index: "1"}, {Text: "John's", Index: "i"}, {Text: "snake_case"}, {Text: "him?", Index: "k"}},
		Gaps:  []syntax.Gap{{Before: 1}, {Before: 2, Of: "the man", Index: "j"}, {Before: 3}, {Before: 4, Index: "i"}},
	}
	if mark != "*" || !reflect.DeepEqual(got, want) {
		t.Errorf("got %q %+v", mark, got)
	}
}

func TestGapsThatTouchBrackets(t *testing.T) {
	for typed, want := range map[string]syntax.Gap{
		"a [t b]":          {Before: 1},
		"a [b t]?":         {Before: 2},
		"a [[t_i] b]":      {Before: 1, Index: "i"},
		"a [b __]":         {Before: 2},
		"a [t(the man) b]": {Before: 1, Of: "the man"},
		"a [b t(c)_i]].":   {Before: 2, Of: "c", Index: "i"},
	} {
		if _, got := ReadSentence(typed); len(got.Words) != 2 || !reflect.DeepEqual(got.Gaps, []syntax.Gap{want}) {
			t.Errorf("%s: got %+v, want two words and %+v", typed, got, want)
		}
	}
}

func TestLiteral(t *testing.T) {
	s := parse(t, `
literal: true
cases:
  - {sentence: "*a (b) t", grammatical: false}
  - {sentence: "no", mark: "?"}
  - {sentence: "a t", literal: false}`)
	if c := s.Cases[0]; c.Judgment != Bad || c.Sentence().String() != "*a (b) t" {
		t.Errorf("got %+v", c)
	}
	if c := s.Cases[1]; c.Judgment != Marginal || c.Name != "?no" {
		t.Errorf("got %+v", c)
	}
	if c := s.Cases[2]; len(c.Sentence().Gaps) != 1 {
		t.Errorf("got %+v", c)
	}
}

func TestExpectationsGoToTheirVariantsAndEngines(t *testing.T) {
	s := parse(t, `
cases:
  - sentence: a {is/*are}
    tree: "[T ...]"
    because: agree.match
    engines:
      other: {because: other.rule}`)
	good, bad := s.Cases[0].For("own", true), s.Cases[1].For("own", true)
	if good.Tree == nil || good.Because != nil || bad.Tree != nil || bad.Because[0] != "agree.match" {
		t.Errorf("got %+v and %+v", good, bad)
	}
	good, bad = s.Cases[0].For("other", false), s.Cases[1].For("other", false)
	if good.Tree != nil || good.Because != nil || bad.Because[0] != "other.rule" {
		t.Errorf("got %+v and %+v", good, bad)
	}
}

func TestNamesAreUniqueAndPrintable(t *testing.T) {
	var got []string
	for _, c := range parse(t, `cases: [a, a, {sentence: a (2), literal: true}, a, {id: x, sentence: "b\e"}]`).Cases {
		got = append(got, c.Name)
	}
	if got, want := strings.Join(got, "|"), `a|a (2)|a (2) (2)|a (3)|[x] b\x1b`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMistakes(t *testing.T) {
	const one = "cases:\n  - sentence: a\n"
	for text, want := range map[string]string{
		"":                                             `s.yaml:1: a suite needs "cases:"`,
		"cases: a":                                     "s.yaml:1: cases must be a list",
		"version: 2\nnovelty: 1":                       "s.yaml:1: this suite has format version 2",
		"golden: all\n" + one:                          "s.yaml:1: golden must be verdict or full or steps",
		one + "    becuase: x":                         `s.yaml:3: unknown key "becuase" in a case (did you mean "because"?)`,
		one + "    note: x\n    note: y":               `s.yaml:4: `,
		one + "    tree: \"[T a\"":                     `s.yaml:3: in tree: "[T" lacks its "]"`,
		one + "    because:":                           "s.yaml:3: because is empty",
		one + "    because: []":                        "s.yaml:3: because is empty",
		one + "    features: {T: {}}":                  "s.yaml:3: no feature is given for T",
		one + "    parses: some":                       "s.yaml:3: parses must be a number",
		"cases:\n  - id: x":                            `s.yaml:2: this case has no "sentence"`,
		`cases: ["* t"]`:                               "s.yaml:1: the sentence has no words",
		`cases: ["a (b"]`:                              `s.yaml:1: a ")" is missing`,
		`cases: ["a {b}"]`:                             `braces need a "/"`,
		`cases: [{sentence: "*a", tree: "[T a]"}]`:     "a starred sentence has no parse",
		`cases: [{sentence: "*a", grammatical: true}]`: "starred but has",
		one + "    id: x\n  - {id: x, sentence: b}":    `s.yaml:4: the id "x" is already used on line 2`,
		"cases:\n  - a" + strings.Repeat(" (b)", 40):   "more than 256 variants",
	} {
		if _, err := Parse("s.yaml", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestChunksReadAsTheWhole(t *testing.T) {
	text := "tags: [all]\ncases:\n  # first\n"
	for i := range 40 {
		text += fmt.Sprintf("  - *a %d\n  - id: n%d\n    sentence: b {c/*d}\n    tags:\n    - x\n\n", i, i)
	}
	got, err := parseChunks("s.yaml", []byte(text), 50).finish()
	if err != nil || !reflect.DeepEqual(got, parse(t, text)) {
		t.Errorf("the chunks differ from the whole: %v", err)
	}
	if _, err := parseChunks("s.yaml", []byte(text+"  - {sentnce: a}"), 50).finish(); err == nil || !strings.HasPrefix(err.Error(), "s.yaml:244:") {
		t.Errorf("got %v, want a mistake on line 244", err)
	}
	for _, ending := range []string{"literal: true\n", "  - &a b\n", "---\ncases: [a]\n"} {
		if parseChunks("s.yaml", []byte(text+ending), 50) != nil {
			t.Errorf("a suite that ends in %q must be read whole", ending)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("cases:\n  - sentence: a *(b) {c/*d_{i/j}} t(x)\n    because: r\n    engines: {e: {todo: x}}\n  - ?a __")
	f.Add("literal: true\ncases: [{sentence: a, features: {T: {per: 3}}, tree: '[T ...]'}]")
	f.Fuzz(func(t *testing.T, text string) {
		s, err := Parse("s.yaml", []byte(text))
		if err != nil {
			return
		}
		names := map[string]bool{}
		for _, c := range s.Cases {
			if names[c.Name] || c.Name != strings.TrimSpace(c.Name) || len(c.Sentence().Words) == 0 {
				t.Errorf("bad case %+v", c)
			}
			names[c.Name] = true
		}
	})
}
