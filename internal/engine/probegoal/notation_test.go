package probegoal_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

func notationParser(t *testing.T, name string) func(string, engine.Options) engine.Result {
	t.Helper()
	lex, err := lexicon.Load(name, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	e, err := probegoal.New(lex)
	if err != nil {
		t.Fatal(err)
	}
	return func(text string, o engine.Options) engine.Result {
		_, s := suite.ReadSentence(text)
		return e.Parse(s, o)
	}
}

// checkRules takes each sentence with a rule that rejects it, or "" if it is good.
func checkRules(t *testing.T, lexicon string, rules map[string]string) {
	t.Helper()
	parse := notationParser(t, lexicon)
	for text, rule := range rules {
		want := engine.Accept
		if rule != "" {
			want = engine.Reject
		}
		for _, o := range []engine.Options{{}, {Stats: true}, {MaxParses: 5, Blame: true}} {
			r := parse(text, o)
			blamed := slices.ContainsFunc(r.Blame, func(b engine.Blame) bool { return b.Rule == rule && !b.Furthest })
			if r.Verdict != want || o.Blame && rule != "" && !blamed {
				t.Errorf("%s, with %+v: got %s %+v, want %s %s", text, o, r.Verdict, r.Blame, want, rule)
			}
		}
	}
}

func TestAnIndexOnBracketsIsThePhrases(t *testing.T) {
	checkRules(t, "english", map[string]string{
		"[The man in the room]_i saw him_i":           "binding.condition-b",
		"[The man in the room]_i saw him_j":           "",
		"[The man in the room]_i saw himself_i":       "",
		"[NP The man in the room]_i saw him_i":        "binding.condition-b",
		"[DP_i The man in the room] saw him_i":        "binding.condition-b",
		"“[ The man in the room ]_i saw him_i.”":      "binding.condition-b",
		"[The friend of [the man]_j]_i saw him_j":     "",
		"[The friend of [the man]_j]_i saw him_i":     "binding.condition-b",
		"[The friend of John_j]_i saw himself_j":      "binding.condition-a",
		"[John_j's mother]_i saw her_i":               "binding.condition-b",
		"[[The man]_j's mother]_i saw him_j":          "",
		"He_i saw [the man in the room]_i's mother":   "binding.condition-c",
		"He_i found [the man in the room]_i":          "binding.condition-c",
		"[John and Mary]_i saw them_i":                "binding.condition-b",
		"[John_j and Mary_k]_i saw themselves_i":      "",
		"[John_j and Mary_k]_i saw them_i":            "binding.condition-b",
		"[The man that Mary saw t]_i likes him_i":     "binding.condition-b",
		"[The man]_i who Mary saw likes himself_i":    "",
		"The [tall man]_i in the room saw him_i":      "binding.condition-b",
		"[Which man in the room]_i did he_i see t_i?": "binding.condition-c",
		"[Which man in the room]_i did he_j see t_i?": "",
		"[To whom]_i did you speak t_i?":              "",
		"[To whom]_i did you speak t_j?":              "input.gap",
		"[The man saw]_i him_i":                       "input.index",
		"[The man_j]_i saw him_i":                     "input.index",
		"John [saw Mary]_i and Bill_i left":           "input.index",
		"Who did he_i see t_i?":                       "binding.condition-c",
	})
}

func TestATreeShowsTheIndexOfBrackets(t *testing.T) {
	parse := notationParser(t, "english")
	for text, want := range map[string]string{
		"[The man]_i left":             "man_i",
		"[The man in the room]_i left": "man_i",
		"[John's mother]_i left":       "mother_i",
		"[John and Mary]_i left":       "[N_i ",
	} {
		r := parse(text, engine.Options{MaxParses: 1})
		if len(r.Parses) == 0 {
			t.Fatalf("%s: %s", text, r.Verdict)
		}
		if tree := r.Parses[0].Tree.String(); !strings.Contains(tree, want) || strings.Count(tree, "_i") != 1 {
			t.Errorf("%s: want the index in %q alone, got %s", text, want, tree)
		}
	}
}

func TestAGapHasTheIndexOfItsAntecedentWithoutABindingTheory(t *testing.T) {
	checkRules(t, "core", map[string]string{
		"Mary_i was seen t_i":                "",
		"Mary was seen t_i":                  "",
		"Mary_i was seen t_j":                "input.gap",
		"[A man in the room]_i was seen t_i": "",
		"[A man in the room]_i was seen t_j": "input.gap",
		"A man_i in the room was seen t_j":   "input.gap",
	})
}

func TestAGapIsATraceAndNeverPRO(t *testing.T) {
	checkRules(t, "english", map[string]string{
		"John tried to leave":   "",
		"John tried t to leave": "input.gap",
		"John seems t to leave": "",
	})
	checkRules(t, "core", map[string]string{
		"John likes to swim":   "",
		"John likes t to swim": "input.gap",
	})
}

func TestAPatternNamesATraceByItsWholePhrase(t *testing.T) {
	r := notationParser(t, "english")("The dog in the room was praised", engine.Options{MaxParses: 1})
	for words, want := range map[string]bool{
		"dog": true, "the dog": true, "the dog in the room": true,
		"Sue and a dog": false, "a dog": false, "the room": false, "the": false,
	} {
		p, err := syntax.ReadPattern("[V praise t(" + words + ")]")
		if err != nil {
			t.Fatal(err)
		}
		if got := p.Match(r.Parses[0].Tree); got != want {
			t.Errorf("%s matches %s: %t", p, r.Parses[0].Tree, got)
		}
	}
}
