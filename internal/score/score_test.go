package score

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// obedient gives the verdict that a sentence's first word names, and blames
// its second word.
type obedient struct{ blamed int }

func (*obedient) Name() string         { return "obedient" }
func (*obedient) Rules() []engine.Rule { return nil }

func (e *obedient) Parse(s syntax.Sentence, opts engine.Options) engine.Result {
	r := engine.Result{Verdict: engine.Verdict(s.Words[0].Text)}
	if opts.Blame {
		e.blamed++
	}
	if r.Verdict == engine.Unknown {
		r.UnknownWords, r.Blame = []string{s.Words[1].Text}, []engine.Blame{{Rule: engine.UnknownWord}}
	} else if r.Verdict == engine.Reject && opts.Blame {
		r.Blame = []engine.Blame{{Rule: s.Words[1].Text}}
	}
	return r
}

const cases = `cases:
  - {sentence: accept a, phenomenon: x, pair: 1}
  - {sentence: "*reject r1", phenomenon: x, pair: 1}
  - {sentence: accept b, phenomenon: x, pair: 2}
  - {sentence: "*unknown Wug", phenomenon: x, pair: 2}
  - {sentence: reject r2, phenomenon: y, pair: 3}
  - {sentence: "*reject r1 c", phenomenon: y, pair: 3}
  - {sentence: accept d, phenomenon: y, pair: 4}
  - {sentence: unknown wug, phenomenon: y}
  - {sentence: "*accept e", phenomenon: y}
  - {sentence: "?accept f", phenomenon: y}
`

func itemsOf(t *testing.T, text string) []Item {
	t.Helper()
	s, err := suite.Parse("s.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return FromSuite(s)
}

func summary(t *testing.T, text string, opts Options) (Report, *obedient) {
	t.Helper()
	e := &obedient{}
	var outcomes []Outcome
	for _, it := range itemsOf(t, text) {
		outcomes = append(outcomes, Judge(e, &it, opts))
	}
	return Summarize(About{Path: "s.yaml", Part: All, Lexicon: "none", Engine: e.Name()}, outcomes, opts), e
}

func TestFigures(t *testing.T) {
	r, e := summary(t, cases, Options{})
	f := r.Overall
	for name, c := range map[string][2]float64{
		"accuracy":       {*f.Accuracy, 5.0 / 9},
		"coverage":       {*f.Coverage, 3.0 / 5},
		"overgeneration": {*f.Overgeneration, 1.0 / 4},
		"unknown":        {*f.Unknown, 2.0 / 9},
		"pairs":          {*f.PairAccuracy, 1.0 / 3},
		"MCC":            {*f.MCC, (3*2 - 2*2) / math.Sqrt(5*5*4*4)},
	} {
		if math.Abs(c[0]-c[1]) > 1e-9 {
			t.Errorf("%s is %v, want %v", name, c[0], c[1])
		}
	}
	if e.blamed != 0 {
		t.Errorf("asked for blame %d times, with nothing to show it in", e.blamed)
	}
}

func TestUnknownIsAlwaysWrong(t *testing.T) {
	r, _ := summary(t, "cases: [unknown a, '*unknown b']", Options{})
	if f := r.Overall; *f.Accuracy != 0 || *f.MCC != -1 || f.PairAccuracy != nil {
		t.Errorf("accuracy %v, MCC %v, pair accuracy %v", *f.Accuracy, *f.MCC, f.PairAccuracy)
	}
}

func TestText(t *testing.T) {
	r, _ := summary(t, cases, Options{Misses: true, Reasons: true})
	var b strings.Builder
	if err := WriteText(&b, []Report{r}); err != nil {
		t.Fatal(err)
	}
	const want = `s.yaml: 5 good and 4 bad, 1 marginal not scored
lexicon none, engine obedient

phenomenon  sentences  accuracy  coverage  overgeneration  unknown     MCC  pairs  pair accuracy
x                   4     75.0%    100.0%            0.0%    25.0%   0.577      2          50.0%
y                   5     40.0%     33.3%           50.0%    20.0%  -0.167      1           0.0%
overall             9     55.6%     60.0%           25.0%    22.2%   0.100      3          33.3%

Commonest unknown words: wug (2)

Why the bad sentences were rejected:
  x (1 of 2 rejected)
         1 100.0%  r1
  y (1 of 2 rejected)
         1 100.0%  r1

lexicon.unknown-word: 2 unknown
  [x] *unknown Wug
  [y] unknown wug

no rule rejects them: 1 bad accepted
  [y] *accept e

r2: 1 good rejected
  [y] reject r2
`
	if b.String() != want {
		t.Errorf("got\n%s\nwant\n%s", b.String(), want)
	}
}

func TestParts(t *testing.T) {
	text := "cases:\n"
	for i := range 190 {
		text += fmt.Sprintf("- {sentence: %d good, pair: p%[1]d}\n- {sentence: '*%[1]d bad', pair: p%[1]d}\n", i)
	}
	held, dev := HeldOut.Select(itemsOf(t, text)), Dev.Select(itemsOf(t, text))
	if len(held) != 60 || len(dev) != 320 {
		t.Fatalf("%d held out and %d in dev, want 60 and 320", len(held), len(dev))
	}
	if got := held[0].Text + "," + held[39].Text + "," + held[40].Text; got != "80 good,99 bad,180 good" {
		t.Errorf("the blocks start and end at %s", got)
	}
}
