package principles

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

var parsers = map[string]func() *parser{"core": load("core"), "english": load("english")}

func load(name string) func() *parser {
	return sync.OnceValue(func() *parser {
		lex, err := lexicon.Load(name, "../../..")
		if err != nil {
			panic(err)
		}
		return &parser{newGrammar(lex)}
	})
}

func parse(lexicon, text string, o engine.Options) engine.Result {
	_, s := suite.ReadSentence(text)
	return parsers[lexicon]().Parse(s, o)
}

// An example is one case of a suite.
type example struct {
	*parser
	syntax.Sentence
	name string
}

func examples(t testing.TB, patterns ...string) []example {
	var all []example
	for _, pattern := range patterns {
		files, _ := filepath.Glob("../../../suites/" + pattern)
		if len(files) == 0 {
			t.Fatalf("no suite matches %s", pattern)
		}
		for _, file := range files {
			s, err := suite.Load(file)
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range s.Cases {
				all = append(all, example{parsers[s.Lexicon](), c.Sentence(), c.Name})
			}
		}
	}
	return all
}

func stat(r engine.Result, name string) engine.Stat {
	return r.Stats[slices.IndexFunc(r.Stats, func(s engine.Stat) bool { return s.Name == name })]
}

func TestRuleExamples(t *testing.T) {
	for _, rule := range *catalogue() {
		if rule.Example == "" {
			continue
		}
		lex := rule.Lexicon
		if lex == "" {
			lex = "core"
		}
		r := parse(lex, rule.Example, engine.Options{MaxParses: 1, Blame: true})
		switch {
		case !strings.HasPrefix(rule.Example, "*"):
			if r.Verdict != engine.Accept || !slices.Contains(r.Parses[0].Rules, rule.ID) {
				t.Errorf("%s: %s: got %s, using %v", rule.ID, rule.Example, r.Verdict, r.Rules)
			}
		case r.Verdict != engine.Reject || !slices.ContainsFunc(r.Blame, func(b engine.Blame) bool {
			return b.Rule == rule.ID && b.Furthest == (rule.ID == ruleXBar)
		}):
			t.Errorf("%s: %s: got %s, blaming %+v", rule.ID, rule.Example, r.Verdict, r.Blame)
		}
	}
	for _, op := range operations {
		if op.rule != "" && (rank(op.rule) < 0 || (*catalogue())[rank(op.rule)].Example == "") {
			t.Errorf("%s has no example in the catalogue", op.rule)
		}
	}
}

func TestThePapersRejectionsNameItsRuleFirst(t *testing.T) {
	for text, rule := range map[string]string{
		"*John is crucial t to see this": ruleECP,
		"*John's mother likes himself":   ruleConditionA,
		"*John seems that he likes t":    ruleCaseCondition,
		"*It was arrested John":          ruleCaseFilter,
	} {
		if r := parse("english", text, engine.Options{Blame: true}); len(r.Blame) == 0 || r.Blame[0].Rule != rule {
			t.Errorf("%s: got %s by %+v, want %s", text, r.Verdict, r.Blame, rule)
		}
	}
}

// A rule is blamed just if the sentence parses without it.
func TestBlameIsCounterfactual(t *testing.T) {
	var filters []string
	for _, op := range operations {
		if op.filter != nil && !slices.Contains(filters, op.rule) {
			filters = append(filters, op.rule)
		}
	}
	for _, e := range examples(t, "principles/*.yaml", "core/passives.yaml") {
		r := e.Parse(e.Sentence, engine.Options{Blame: true})
		for _, rule := range filters {
			if r.Verdict != engine.Reject {
				break
			}
			blamed := slices.ContainsFunc(r.Blame, func(b engine.Blame) bool { return b.Rule == rule && !b.Furthest })
			if without := e.Parse(e.Sentence, engine.Options{Without: []string{rule}}); blamed != (without.Verdict == engine.Accept) {
				t.Errorf("%s: %s is blamed: %t; the verdict without it: %s", e.name, rule, blamed, without.Verdict)
			}
		}
	}
}

func TestSeveralViolationsAreOnlyTheNearestMiss(t *testing.T) {
	r := parse("core", "Him like she", engine.Options{Blame: true})
	if len(r.Blame) != 1 || !r.Blame[0].Furthest || r.Blame[0].Rule != ruleCaseFilter || !strings.Contains(r.Blame[0].Message, ruleAgreement) {
		t.Errorf("got %+v", r.Blame)
	}
}

// A name that the lexicon has dropped would silently lose a construction.
func TestTheoryNamesAreInTheEnglishLexicon(t *testing.T) {
	g := parsers["english"]().grammar
	texts := slices.Collect(maps.Keys(names().Categories))
	for _, m := range []map[string]string{names().Complementizers, names().Instead, names().Adjuncts} {
		texts = slices.AppendSeq(slices.AppendSeq(texts, maps.Keys(m)), maps.Values(m))
	}
	for _, text := range slices.AppendSeq(texts, maps.Values(names().Classes)) {
		for one := range strings.SplitSeq(text, " or ") {
			name, types, _ := strings.Cut(strings.TrimSuffix(one, ")"), "(")
			for typ := range strings.SplitSeq(types, "|") {
				if cat := g.lex.Category(name); cat == nil || typ != "" && !slices.Contains(cat.Types, typ) {
					t.Errorf("theory.yaml names %s(%s), which the lexicon lacks", name, typ)
				}
			}
		}
	}
	for name := range names().Features {
		if g.marked(name) == (lexicon.Features{}) {
			t.Errorf("the lexicon lacks the features of %s", name)
		}
	}
}

func TestLongSentences(t *testing.T) {
	raising := "John seems" + strings.Repeat(" to be likely", 30) + " to swim"
	if r := parse("core", raising, engine.Options{}); r.Verdict != engine.Accept {
		t.Errorf("stacked raising verbs: got %s", r.Verdict)
	}
	stacked := "John saw a man" + strings.Repeat(" in the room", 40)
	if r := parse("core", stacked, engine.Options{Blame: true}); r.Verdict != engine.Unknown || r.Blame[0].Rule != engine.LimitSteps {
		t.Errorf("too many phrases: got %s, %+v", r.Verdict, r.Blame)
	}
	if r := parse("core", "Him"+raising[len("John"):], engine.Options{Blame: true}); r.Verdict != engine.Unknown || r.Blame[0].Rule != engine.LimitSteps {
		t.Errorf("too many chains: got %s, %+v", r.Verdict, r.Blame)
	}
}

func TestAnyWordsGetAVerdictAndAReason(t *testing.T) {
	words := strings.Fields(`John_i him_i himself it there who what which where how whose that whether for to is was did has
		not seems seen likes give tried easy likely the a 's man books in by without reading very t t_i many someone`)
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 0, 6).Draw(t, "words"), " ")
		r := parse("english", text, engine.Options{MaxParses: 3, Blame: true, Trace: true, Stats: true, Uses: true})
		if r.Verdict == engine.Accept == (len(r.Parses) == 0) || r.Verdict != engine.Accept && rank(r.Blame[0].Rule) < 0 {
			t.Fatalf("%s: %+v", text, r)
		}
	})
}
