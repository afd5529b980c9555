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

// twins are one grammar with all its pruning, and with less.
type twins struct{ pruned, plain *probeGoal }

// twinsFor leaves a large grammar its lookahead, without which the tests would take minutes.
func twinsFor(t *testing.T, name string) twins {
	m := twinsOf(engineFor(t, name))
	if name == "english" {
		m.plain.pruning = byLookahead
	}
	return m
}

func twinsOf(e *probeGoal) twins { return twins{e, &probeGoal{grammar: e.grammar, pruning: notAtAll}} }

// overCore is core with some more definitions.
func overCore(t *testing.T, more string) twins {
	e, err := engineFrom("version: 1\nextends: core\n" + more)
	if err != nil {
		t.Fatal(err)
	}
	return twinsOf(e.(*probeGoal))
}

// loaded returns a parser that is ready to search.
func loaded(e *probeGoal, s syntax.Sentence, o engine.Options) *parser {
	p := newParser(e)
	p.load(s, e.grammar.Lexicon.Tokens(s), o)
	return p
}

// judge checks the verdict that each sentence's star gives, and that pruning changes nothing.
func (m twins) judge(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		_, s := suite.ReadSentence(text)
		if r := m.agreeOn(s, t.Errorf); (r.Verdict == engine.Reject) != (text[0] == '*') || r.Verdict == engine.Unknown {
			t.Errorf("%s: %s by %v", text, r.Verdict, blamed(r))
		}
	}
}

func (m twins) agreeOn(s syntax.Sentence, fail func(format string, args ...any)) engine.Result {
	o := engine.Options{MaxParses: 3, Blame: true, Uses: true}
	got := m.pruned.Parse(s, o)
	if want := m.plain.Parse(s, o); !reflect.DeepEqual(got, want) {
		fail("%s: with pruning %s %v %v, and without it %s %v %v", s, got.Verdict, blamed(got), bracketed(got), want.Verdict, blamed(want), bracketed(want))
	}
	return got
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

func TestPruningChangesNoResultOfTheSuites(t *testing.T) {
	grammars := map[string]twins{}
	eachCase(t, func(name string, s syntax.Sentence) {
		if _, ok := grammars[name]; !ok {
			grammars[name] = twinsFor(t, name)
		}
		grammars[name].agreeOn(s, t.Errorf)
	})
}

func TestPruningChangesNoResultOfRandomSentences(t *testing.T) {
	english := twinsFor(t, "english")
	core := twinsFor(t, "core")
	check(t, func(t *rapid.T, _ *probeGoal, words []string) bool {
		core.agreeOn(sentence(words), t.Fatalf)
		if len(words) < 9 {
			english.agreeOn(sentence(words), t.Fatalf)
		}
		return true
	})
}

// The coarse pass keeps its nodes in sets of this size.
const wordOfNodes = 64

// Each case in turn has the end of such a set at another of its words.
func TestPruningChangesNoResultOfLongSentences(t *testing.T) {
	m, seen, accepted := twinsFor(t, "english"), 0, 0
	eachCase(t, func(lexicon string, s syntax.Sentence) {
		if seen++; lexicon != "english" || seen%16 != 0 || len(s.Words) > 10 {
			return
		}
		before := syntax.Literal("the " + strings.Repeat("very ", wordOfNodes-6-seen/16%len(s.Words)) + "tall men died because").Words
		s.Words, s.Gaps = slices.Concat(before, s.Words), slices.Clone(s.Gaps)
		for i := range s.Gaps {
			s.Gaps[i].Before += len(before)
		}
		if m.agreeOn(s, t.Errorf); m.pruned.Parse(s, engine.Options{}).Verdict == engine.Accept {
			accepted++
		}
	})
	if accepted < 50 {
		t.Errorf("only %d were accepted", accepted)
	}
}

func TestAPauseOrAWordMayLieBetweenSetsOfNodes(t *testing.T) {
	m := twinsFor(t, "english")
	for very := wordOfNodes - 14; very < wordOfNodes; very++ {
		subject := "the " + strings.Repeat("very ", very) + "tall man"
		m.judge(t, "whom has "+subject+" seen?", "*whom has "+subject+" seen Mary?")
		m.judge(t, subject+", who sang, left in spite of Mary", "*"+subject+", that sang, left", subject+" in front of Mary sang", "*"+subject+" in front of Mary sing")
	}
}

func TestEachKindOfPruningSavesWork(t *testing.T) {
	s := sentence(strings.Fields("the cooks think that the guests have eaten the cakes"))
	steps := func(how pruning) int {
		p := loaded(&probeGoal{grammar: engineFor(t, "english").grammar, pruning: how}, s, engine.Options{})
		if !p.search(0) || !p.chart.Parsed() {
			t.Fatalf("%s is rejected with pruning %d", s, how)
		}
		return p.chart.Work.Steps
	}
	if plan, lookahead, none := steps(byPlan), steps(byLookahead), steps(notAtAll); 2*plan > lookahead || 2*lookahead > none {
		t.Errorf("%d steps with a plan, %d with lookahead, and %d with neither", plan, lookahead, none)
	}
}

func TestEnglishParsesWithNoLookahead(t *testing.T) {
	m := twinsOf(engineFor(t, "english"))
	seen := 0
	eachCase(t, func(lexicon string, s syntax.Sentence) {
		if seen++; lexicon == "english" && seen%12 == 0 && len(s.Words) < 9 {
			m.agreeOn(s, t.Errorf)
		}
	})
}

// The first word of the subject lies in an adjunct of a silent noun phrase.
func TestAPhraseMayBeginWithTheAdjunctOfASilentHost(t *testing.T) {
	m := overCore(t, "heads: {pro: {category: N, per: 3, num: sg}}\nadjuncts: {mod: {to: N, right: P(place)}}")
	m.judge(t, "in the room likes Mary", "*in the room like Mary")
	for _, o := range []engine.Options{{Trace: true}, {Stats: true}, {Without: []string{"binding.condition-a"}}} {
		if r := parse(m.pruned, "in the room likes Mary", o); r.Verdict != engine.Accept {
			t.Errorf("%s with %+v", r.Verdict, o)
		}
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

// Only one reading of it agrees with the verb, and the coarse pass cannot tell which.
func TestEachReadingOfAChainIsTried(t *testing.T) {
	m := overCore(t, `
words:
  Kim: [{class: name, num: sg}, {class: name, num: pl}]
`)
	m.judge(t, "Kim likes Mary", "Kim like Mary", "*Kim like she", "John thinks that Kim seem to like Mary")
}

func TestAWrapperWithNoComplementKeepsEachOfItsHosts(t *testing.T) {
	m := overCore(t, `
words:
  Kim: [{class: name, gen: m, label: He}, {class: name, gen: f, label: She}, {class: name, gen: n, label: It}]
  jr: [{class: name, wraps: N, label: Son}, {class: name, wraps: {select: N, wh: -}, label: Heir}]
`)
	p := loaded(m.pruned, syntax.Literal("Kim jr arrived"), engine.Options{})
	p.search(0)
	if n := len(slices.Collect(p.chart.Forest().Parses)); n != 3*2 {
		t.Errorf("%d derivations, want one for each pair of entries", n)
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
		if r := parse(m.pruned, text, engine.Options{MaxParses: 5}); len(r.Parses) < 3 {
			t.Errorf("%s: %s with %v, want the name alone, in one head and in both", text, r.Verdict, bracketed(r))
		}
	}
}

// The verb takes the object's values where they clash with its position. The coarse pass,
// which does not follow a chain's features, sees no clash there.
func TestAClashThatOnlyTheExactMachineSees(t *testing.T) {
	m := overCore(t, `
features:
  side: {values: [left, right], rule: select.feature}
heads:
  v: {category: v(main), select: {select: V(v), side: right, rule: select.animacy}}
words:
  Rex: {class: name, side: right}
  tilt: {class: verb, frames: [{category: V(v), select: {select: N, side: left, share: [side]}}]}
`)
	m.judge(t, "*Rex tilts")
	if r := parse(m.pruned, "Rex tilts", explained); !slices.Contains(explanations(r), "select.feature") {
		t.Errorf("blamed on %v", blamed(r))
	}
}

// The adjunct can be silent, but not in the island that it stands in.
func TestAPhraseThatCanBeSilentNeedsNoAnchor(t *testing.T) {
	m := overCore(t, "heads: {with: {category: P(place), spec: {select: N, value: {case: acc}}}}")
	m.judge(t, "John hit Bill the man the room", "the man the room arrived")
}

// The end of the sentence is a pause, and only the moved verb comes after it.
func TestAMovedHeadMayFollowTheLastPause(t *testing.T) {
	m := overCore(t, "positions: {finite-verb: {select: v(main|be), comma: before}}")
	m.blames(t, "who saw the man", "epp.inversion")
}

// Each loop puts one more operator in the Move Box, and then selects another loop.
func TestAGrammarThatNeverReadsAWordIsStopped(t *testing.T) {
	m := overCore(t, `
categories: {Loop: {}}
heads:
  loop: {category: Loop, spec: {select: N, role: wh, operator: PRO, from: input}, select: Loop}
  end: {category: Loop, select: [N, {select: N, from: input, role: plain}]}
adjuncts:
  looped: {to: v(main), right: Loop}
`)
	if r := parse(m.pruned, "John arrived Mary", explained); r.Verdict != engine.Unknown || r.Blame[0].Rule != engine.LimitSteps {
		t.Errorf("%s by %v", r.Verdict, blamed(r))
	}
}
