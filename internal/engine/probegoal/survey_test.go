package probegoal

import (
	"io/fs"
	"path/filepath"
	"reflect"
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

func TestTheSurveyChangesNoResultOfTheSuites(t *testing.T) {
	grammars, cases := map[string]twins{}, 0
	err := filepath.WalkDir("../../../suites", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(file) != ".yaml" {
			return err
		}
		s, err := suite.Load(file)
		if err != nil {
			return err
		}
		name := "english"
		if s.Lexicon != "" {
			name = s.Lexicon
		}
		if _, ok := grammars[name]; !ok {
			grammars[name] = twinsFor(t, name)
		}
		for _, c := range s.Cases {
			grammars[name].agreeOn(c.Sentence(), t.Errorf)
			cases++
		}
		return nil
	})
	if err != nil || cases == 0 {
		t.Fatalf("%d cases: %v", cases, err)
	}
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
