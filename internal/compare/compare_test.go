package compare

import (
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

func TestEveryEngineCountsItsWorkAndGetsTheCoreVerdicts(t *testing.T) {
	r, err := Run([]string{"../../suites/core"}, nil, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(r.Totals) != len(check.EngineNames()) || r.Panics != nil {
		t.Fatalf("totals are %+v, and panics %v", r.Totals, r.Panics)
	}
	for _, total := range r.Totals {
		if share, _ := total.Accuracy(); share < 0.95 || total.Structures == 0 || total.Movements == 0 {
			t.Errorf("%+v", total)
		}
	}
}

// A fake is an engine that rejects everything, or else panics.
type fake struct {
	engine.Engine
	panics bool
}

func (f fake) Parse(_ syntax.Sentence, o engine.Options) engine.Result {
	if f.panics {
		panic("lost")
	}
	r := engine.Result{Verdict: engine.Reject, Stats: []engine.Stat{{Name: "structures built", Tried: 7, Kept: 1}}}
	if o.Blame {
		r.Blame, r.Stats[0].Tried = []engine.Blame{{Rule: "fake.rule"}}, 700
	}
	return r
}

func TestBlameIsNotWorkAndAPanicIsNotAVerdict(t *testing.T) {
	r := &Report{
		Totals: []Total{{Engine: "sound"}, {Engine: "broken"}},
		Cases: []Case{{
			Case: &suite.Case{Text: "a b", Line: 3, Judgment: suite.Bad}, File: "s.yaml",
			Outcomes: []Outcome{{Grammar: &check.Grammar{Engine: fake{}}}, {Grammar: &check.Grammar{Engine: fake{panics: true}}}},
		}},
	}
	r.Cases[0].judge()
	r.sum()
	if want := (Total{Engine: "sound", Bad: 1, BadRejected: 1, Work: Work{Structures: 7}}); r.Totals[0] != want || r.Cases[0].Outcomes[0].Rule != "fake.rule" {
		t.Errorf("got %+v and %+v, want %+v", r.Totals[0], r.Cases[0].Outcomes[0], want)
	}
	if want := (Total{Engine: "broken", Bad: 1, Unknown: 1}); r.Totals[1] != want || r.Cases[0].Standing != Disagree {
		t.Errorf("got %+v and %s, want %+v", r.Totals[1], r.Cases[0].Standing, want)
	}
	if len(r.Panics) != 1 || !strings.HasPrefix(r.Panics[0], "s.yaml:3: broken panicked") {
		t.Errorf("panics are %q", r.Panics)
	}
}
