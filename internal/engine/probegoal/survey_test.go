package probegoal

import (
	"cmp"
	"fmt"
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

func twinsFor(t *testing.T, name string) twins { return twinsOf(t, machineFor(t, name)) }

func twinsOf(t *testing.T, guided *machine) twins {
	plain, err := New(guided.lex)
	if err != nil {
		t.Fatal(err)
	}
	plain.(*machine).surveyed = -1
	return twins{guided, plain.(*machine)}
}

// overCore is core with some more definitions.
func overCore(t *testing.T, more string) twins {
	e, err := engineFrom("version: 1\nextends: core\n" + more)
	if err != nil {
		t.Fatal(err)
	}
	return twinsOf(t, e.(*machine))
}

// judge checks the verdict that each sentence's star gives, and that the survey
// changes nothing.
func (m twins) judge(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		_, s := suite.ReadSentence(text)
		m.agreeOn(s, t.Errorf)
		if r := m.guided.Parse(s, explained); (r.Verdict == engine.Reject) != (text[0] == '*') || r.Verdict == engine.Unknown {
			t.Errorf("%s: %s by %v", text, r.Verdict, blamed(r))
		}
	}
}

func (m twins) agreeOn(s syntax.Sentence, fail func(format string, args ...any)) {
	o := engine.Options{MaxParses: 3, Blame: true, Uses: true}
	if got, want := m.guided.Parse(s, o), m.plain.Parse(s, o); !reflect.DeepEqual(got, want) {
		fail("%s: with the survey %s %v %v, and without it %s %v %v", s, got.Verdict, blamed(got), bracketed(got), want.Verdict, blamed(want), bracketed(want))
	} else if bare := m.guided.Parse(s, engine.Options{}); bare.Verdict != want.Verdict {
		fail("%s: %s, but %s when only the verdict is wanted", s, want.Verdict, bare.Verdict)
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
		return true
	})
}

// Each case in turn has the end of a stretch at another of its words.
func TestTheSurveyChangesNoResultOfLongSentences(t *testing.T) {
	m, seen, accepted := twinsFor(t, "english"), 0, 0
	eachCase(t, func(lexicon string, s syntax.Sentence) {
		if seen++; lexicon != "english" || seen%16 != 0 || len(s.Words) > 10 {
			return
		}
		before := syntax.Literal("the " + strings.Repeat("very ", stretch-6-seen/16%len(s.Words)) + "tall men died because").Words
		s.Words, s.Gaps = slices.Concat(before, s.Words), slices.Clone(s.Gaps)
		for i := range s.Gaps {
			s.Gaps[i].Before += len(before)
		}
		if m.agreeOn(s, t.Errorf); m.guided.Parse(s, engine.Options{}).Verdict == engine.Accept {
			accepted++
		}
	})
	if accepted < 50 {
		t.Errorf("only %d were accepted", accepted)
	}
}

func TestAPauseOrAWordMayLieBetweenStretches(t *testing.T) {
	m := twinsFor(t, "english")
	for very := stretch - 10; very < stretch; very++ {
		subject := "the " + strings.Repeat("very ", very) + "tall man"
		m.judge(t, "whom has "+subject+" seen?", "*whom has "+subject+" seen Mary?")
		m.judge(t, subject+", who sang, left in spite of Mary", "*"+subject+", that sang, left", subject+" in front of Mary sang", "*"+subject+" in front of Mary sing")
	}
}

func TestTheSurveySavesWork(t *testing.T) {
	m, s := twinsFor(t, "english"), sentence(strings.Fields("the cooks think that the guests have eaten the cakes"))
	items := func(m *machine) int {
		p := m.parser()
		p.load(s, m.lex.Tokens(s), engine.Options{MaxParses: 1})
		if p.search(false); p.endings() == nil {
			t.Fatalf("%s is rejected", s)
		}
		return len(p.items)
	}
	if guided, plain := items(m.guided), items(m.plain); 2*guided > plain {
		t.Errorf("%d items with the survey, and %d without", guided, plain)
	}
}

// An aside needs a wh-phrase, and c(bare) moves one without checking its feature.
const asides = `
categories: {Aside: {}}
heads:
  c(bare): {category: c(root), phase: true, spec: {select: N, wh: +, role: wh}, select: T(finite)}
adjuncts:
  aside: {to: v(main), right: {select: Aside, wh: +}}
words:
  athwart: {class: P, category: Aside}
`

func TestAnAnchorMayBeALaterWordOrAChain(t *testing.T) {
	overCore(t, asides).judge(t,
		"John saw Mary athwart who",
		"*John saw Mary athwart John",
		"who John saw Mary athwart",
		"*who did John see Mary athwart",
	)
}

func TestAnAdjunctMayGiveWhatNoWordHas(t *testing.T) {
	overCore(t, `
categories: {Aside: {}, Hey: {}}
features:
  loud: {values: [-, +], default: -, rule: select.feature}
adjuncts:
  aside: {to: v(main), right: {select: Aside, loud: +}}
  hailed: {to: Aside, left: Hey, gives: {loud: +}}
words:
  alas: {category: Aside}
  hey: {category: Hey}
`).judge(t, "John saw Mary hey alas", "*John saw Mary alas")
}

func TestAnAdjunctMayHaveASilentHost(t *testing.T) {
	overCore(t, `
categories: {Aside: {}, Hey: {}}
heads:
  hush: {category: Aside}
adjuncts:
  aside: {to: v(main), right: Aside}
  hailed: {to: {select: Aside, operator: hush}, left: Hey}
words:
  hey: {category: Hey}
`).judge(t, "John saw Mary hey")
}

// The types of the first are wanted of the second, which names none.
func TestAConjunctMayBeOfAnotherCategory(t *testing.T) {
	overCore(t, `
categories: {Aside: {types: [plain, paired]}, Hey: {}}
adjuncts:
  aside: {to: v(main), right: Aside(paired)}
words:
  alack: {category: Aside(paired), select: {select: Hey, role: conjunct}}
  hey: {category: Hey}
`).judge(t, "John arrived alack hey", "*John arrived alack")
}

func TestASecondConjunctMayBeginWithTheMovedHead(t *testing.T) {
	overCore(t, `
heads:
  list: {category: T, wraps: {select: "T'", share: [type]}, select: {select: "T'", role: conjunct}}
`).judge(t, "was John seen seen")
}

func TestAPauseThatEndsTheSentenceSetsOffNoAdjunct(t *testing.T) {
	overCore(t, `
adjuncts:
  apposition: {to: N, right: {select: N, role: plain, comma: before}}
`).judge(t, "John saw Mary, Bill", "*John saw Mary Bill", "*who did John see Mary", "*who, did John see Mary")
}

func TestATreeMayTakeTheTraceOfItsOwnOperator(t *testing.T) {
	overCore(t, `
words:
  shave: {class: verb, frames: [{category: V(v*), select: [{select: N, operator: PRO, role: epp}, N]}]}
`).judge(t, "*John shaves")
}

// Only one reading of it agrees with the verb, and the survey cannot tell which.
func TestAVerdictGoesBackToTheArcsThatItPassedOver(t *testing.T) {
	m := overCore(t, `
words:
  Kim: [{class: name, num: sg}, {class: name, num: pl}]
`)
	m.judge(t, "Kim likes Mary", "Kim like Mary", "*Kim like she", "John thinks that Kim seem to like Mary")
}

func TestAVerdictTakesLessWorkThanEveryParse(t *testing.T) {
	m, s := machineFor(t, "core"), syntax.Literal("John saw the man in the room in the sun")
	visits := func(o engine.Options) int {
		p := m.parser()
		p.load(s, m.lex.Tokens(s), o)
		if p.search(false); p.endings() == nil {
			t.Fatalf("%s is rejected", s)
		}
		return len(p.visits)
	}
	if one, all := visits(engine.Options{}), visits(engine.Options{MaxParses: 1}); one >= all {
		t.Errorf("%d visits for a verdict, and %d for the best parse", one, all)
	}
}

func TestATreeWithNoAnchorIsNotBegun(t *testing.T) {
	m := overCore(t, asides).guided
	cells := func(text string) int {
		p, s := m.parser(), syntax.Literal(text)
		p.load(s, m.lex.Tokens(s), engine.Options{})
		p.search(false)
		return p.survey.cells.len()
	}
	if without, with := cells("John saw Mary athwart John"), cells("John saw Mary athwart who"); without != cells("John saw Mary") || with <= without {
		t.Errorf("%d cells with no adjunct, %d with no anchor for it, and %d with one", cells("John saw Mary"), without, with)
	}
}

func TestAFeatureThatTheSurveyLeavesOutStillCounts(t *testing.T) {
	features := "features:\n"
	for i := range 6 {
		features += fmt.Sprintf("  f%d: {values: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v], default: a, rule: select.feature}\n", i)
	}
	m := overCore(t, features+`
words:
  Bea: {class: name, f0: b, f1: b, f2: b, f3: b, f4: b, f5: b}
  Ada: {class: name, f0: b, f1: b, f2: b, f3: b, f4: b}
  greet: {class: verb, frames: [{category: V(v*), select: {select: N, f0: b, f1: b, f2: b, f3: b, f4: b, f5: b}}]}
`)
	if m.guided.shelving.pack(m.guided.lex.Feature("f5").Mask) != (traits{}) {
		t.Fatal("the survey has room for f5")
	}
	m.judge(t, "John greets Bea", "*John greets Ada", "*John greets Mary")
}

func TestAWrapperWithNoComplementKeepsEachOfItsHosts(t *testing.T) {
	m := overCore(t, `
words:
  Kim: [{class: name, gen: m, label: He}, {class: name, gen: f, label: She}, {class: name, gen: n, label: It}]
  jr: [{class: name, wraps: N, label: Son}, {class: name, wraps: {select: N, wh: -}, label: Heir}]
`)
	if r := parse(m.guided, "Kim jr arrived", engine.Options{MaxParses: 10}); len(r.Parses) != 3*2 {
		t.Errorf("%s with %d parses, want one for each pair of entries", r.Verdict, len(r.Parses))
	}
}

// Each of two wordless heads makes the phrase that the other wraps.
func TestAPhraseMayContainItself(t *testing.T) {
	m := overCore(t, `
features:
  side: {values: [-, left, right], default: -}
heads:
  flip: {category: N, side: right, wraps: {select: N, side: left}}
  flop: {category: N, side: left, wraps: {select: N, side: right}}
words:
  Lev: {class: name, side: left}
  Rex: {class: name, side: right}
  face:
    class: verb
    frames:
      - {category: V(v*), select: [{select: N, side: left}, goal]}
      - {category: V(v*), select: [{select: N, side: right}, goal]}
`)
	for _, text := range []string{"John faces Lev to Mary", "John faces Rex to Mary"} {
		if r := parse(m.guided, text, engine.Options{MaxParses: 5}); len(r.Parses) < 3 {
			t.Errorf("%s: %s with %v, want the name alone, in one head and in both", text, r.Verdict, bracketed(r))
		}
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
