package probegoal

import (
	"cmp"
	"io/fs"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// twins are one grammar with the survey and without it.
type twins struct{ guided, plain *machine }

func twinsFor(t *testing.T, name string) twins {
	guided := machineFor(t, name)
	plain, err := New(guided.lex)
	if err != nil {
		t.Fatal(err)
	}
	plain.(*machine).surveyed = -1
	return twins{guided, plain.(*machine)}
}

func (m twins) agreeOn(s syntax.Sentence, fail func(format string, args ...any)) {
	o := engine.Options{MaxParses: 3, Blame: true, Uses: true}
	if got, want := m.guided.Parse(s, o), m.plain.Parse(s, o); !reflect.DeepEqual(got, want) {
		fail("%s: with the survey %s %v %v, and without it %s %v %v", s, got.Verdict, blamed(got), bracketed(got), want.Verdict, blamed(want), bracketed(want))
	}
}

func eachCase(t *testing.T, try func(lexicon string, s syntax.Sentence)) {
	cases := 0
	err := filepath.WalkDir("../../../suites", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(file) != ".yaml" {
			return err
		}
		s, err := suite.Load(file)
		if err != nil {
			return err
		}
		for _, c := range s.Cases {
			try(cmp.Or(s.Lexicon, "english"), c.Sentence())
			cases++
		}
		return nil
	})
	if err != nil || cases == 0 {
		t.Fatalf("%d cases: %v", cases, err)
	}
}

func TestTheSurveyChangesNoResultOfTheSuites(t *testing.T) {
	grammars := map[string]twins{}
	eachCase(t, func(name string, s syntax.Sentence) {
		if _, ok := grammars[name]; !ok {
			grammars[name] = twinsFor(t, name)
		}
		grammars[name].agreeOn(s, t.Errorf)
	})
}

func TestTheSurveyChangesNoResultOfRandomSentences(t *testing.T) {
	english := twinsFor(t, "english")
	core := twinsFor(t, "core")
	check(t, func(t *rapid.T, _ *machine, words []string) bool {
		core.agreeOn(sentence(words), t.Fatalf)
		if len(words) < 9 {
			english.agreeOn(sentence(words), t.Fatalf)
		}
		return len(words) <= maxSurveyed
	})
}

func TestTheSurveySavesWork(t *testing.T) {
	m, s := twinsFor(t, "english"), sentence(strings.Fields("the cooks think that the guests have eaten the cakes"))
	items := func(m *machine) int {
		p := m.parser()
		p.load(s, m.lex.Tokens(s), engine.Options{})
		if p.search(false); p.endings() == nil {
			t.Fatalf("%s is rejected", s)
		}
		return len(p.items)
	}
	if guided, plain := items(m.guided), items(m.plain); 2*guided > plain {
		t.Errorf("%d items with the survey, and %d without", guided, plain)
	}
}

// A trace wants its dead ends, and so looks only one word ahead.
func TestLookingFurtherChangesNoVerdictOfLongSentences(t *testing.T) {
	m, seen := machineFor(t, "english"), 0
	eachCase(t, func(lexicon string, s syntax.Sentence) {
		if seen++; lexicon != "english" || seen%8 != 0 || s.Gaps != nil {
			return
		}
		s.Words = slices.Concat(syntax.Literal(strings.Repeat("we know that ", 7)).Words, s.Words)
		got, want := m.Parse(s, engine.Options{}), m.parser()
		want.load(s, m.lex.Tokens(s), engine.Options{Trace: true})
		if want.search(false); got.Verdict != engine.Unknown && (got.Verdict == engine.Accept) != (want.endings() != nil) {
			t.Errorf("%s: %s, but not with one word of lookahead", s, got.Verdict)
		}
		m.release(want)
	})
}
