package probegoal

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A name may be hailed on either side, at a cost. Hailed on the left it is plural.
const hails = `
categories: {Hey: {}}
adjuncts:
  hailed:
    - {to: N, left: Hey, gives: {num: pl}, cost: 1}
    - {to: N, right: Hey, cost: 1}
  aside: {to: T(finite), left: Hey}
words:
  hey: {category: Hey}
`

func TestAVerdictMayNeedACostlyTree(t *testing.T) {
	overCore(t, hails).judge(t,
		"John saw hey Mary",
		"John thinks that Mary hey arrived",
		"hey John likes Mary",
		"hey John like Mary", // there is a rough parse without the costly tree, but Agree fails in it
		"*John hey like Mary",
	)
}

func TestACostlyTreeIsBegunOnlyIfNeeded(t *testing.T) {
	m := overCore(t, hails).guided
	resumes := func(text string) bool {
		p, s := m.parser(), syntax.Literal(text)
		p.load(s, m.lex.Tokens(s), engine.Options{})
		if p.search(false); p.endings() == nil || len(p.survey.delayed) == 0 {
			t.Fatalf("%s is rejected, or has no costly tree", s)
		}
		return !p.survey.delaying
	}
	if needless, needed := resumes("hey John likes Mary"), resumes("hey John like Mary"); needless || !needed {
		t.Errorf("begun when needless: %v; when needed: %v", needless, needed)
	}
}

func TestNoCostChangesAVerdict(t *testing.T) {
	english, random := machineFor(t, "english"), rand.New(rand.NewPCG(1, 2))
	var repriced []engine.Engine
	for _, oneIn := range []int{1, 3, 10} {
		lex, err := lexicon.Load("english", t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		for _, h := range lex.Trees {
			h.Cost = (1 + random.IntN(oneIn)) / oneIn
		}
		e, err := New(lex)
		if err != nil {
			t.Fatal(err)
		}
		repriced = append(repriced, e)
	}
	eachCase(t, func(_ string, s syntax.Sentence) {
		want := english.Parse(s, engine.Options{MaxParses: 1}).Verdict
		if i := slices.IndexFunc(repriced, func(e engine.Engine) bool { return e.Parse(s, engine.Options{}).Verdict != want }); i >= 0 {
			t.Errorf("%s: %s, but not with costs %d", s, want, i)
		}
	})
}
