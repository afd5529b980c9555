package concurrent

import (
	"reflect"
	"runtime"
	"runtime/pprof"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
)

func loader(name string) func() *machine {
	return sync.OnceValue(func() *machine {
		lex, err := lexicon.Load(name, "")
		if err != nil {
			panic(err)
		}
		return &machine{newGrammar(lex), maxSteps}
	})
}

var core, english = loader("core"), loader("english")

var everything = engine.Options{MaxParses: 1, Blame: true, Trace: true, Stats: true, Uses: true}

func parse(m *machine, text string, o engine.Options) engine.Result {
	_, s := suite.ReadSentence(text)
	return m.Parse(s, o)
}

func TestEveryRuleHasAnExampleThatShowsIt(t *testing.T) {
	for _, r := range *catalogue() {
		if strings.HasPrefix(r.ID, "limit.") || r.ID == engine.UnknownWord {
			continue
		}
		t.Run(r.ID, func(t *testing.T) {
			m := core()
			if r.Lexicon != "" {
				m = english()
			}
			got := parse(m, r.Example, everything)
			if !strings.HasPrefix(r.Example, "*") {
				if got.Verdict != engine.Accept || !slices.Contains(got.Parses[0].Rules, r.ID) {
					t.Fatalf("%s: %s, with %v %v", r.Example, got.Verdict, got.Rules, got.Blame)
				}
				return
			}
			waivable := rule(r.ID) != projectCategory
			if got.Verdict != engine.Reject || got.Blame[0].Rule != r.ID || got.Blame[0].Furthest == waivable {
				t.Fatalf("%s: %s, with %+v", r.Example, got.Verdict, got.Blame)
			}
			if waived := parse(m, r.Example, engine.Options{Without: []string{r.ID}}); (waived.Verdict == engine.Accept) != waivable {
				t.Errorf("%s without the rule: %s", r.Example, waived.Verdict)
			}
		})
	}
}

func TestTwoBrokenRulesExplainNothingAlone(t *testing.T) {
	const text = "Them likes Mary"
	if got := parse(core(), text, everything); !got.Blame[0].Furthest {
		t.Errorf("blame is %+v", got.Blame)
	}
	got := parse(core(), text, engine.Options{Blame: true, Without: []string{string(caseForm)}})
	if b := got.Blame[0]; b.Rule != string(inflAgreement) || b.Furthest || b.Word != 2 {
		t.Errorf("without %s, blame is %+v", caseForm, b)
	}
}

// Between them these keep every module busy, and end in each possible way.
var busy = []string{
	"John was persuaded to leave",
	"Who_i did the man that t admires himself expect t_i to try to thank him?",
	"*Him_i believe that John_i likes herself",
	"*The man who Mary saw the",
}

func TestSchedulingNeverChangesTheResult(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	for _, text := range busy {
		want := parse(english(), text, everything)
		var runs sync.WaitGroup
		for range 4 {
			runs.Go(func() {
				for range 250 {
					if got := parse(english(), text, everything); !reflect.DeepEqual(got, want) {
						t.Errorf("%s:\n got %+v\nwant %+v", text, got, want)
						return
					}
				}
			})
		}
		runs.Wait()
	}
}

func modulesRunning(t *testing.T) int {
	t.Helper()
	var stacks strings.Builder
	if err := pprof.Lookup("goroutine").WriteTo(&stacks, 2); err != nil {
		t.Fatal(err)
	}
	return strings.Count(stacks.String(), "concurrent.await[")
}

func TestNoGoroutineOutlivesAParse(t *testing.T) {
	// First show that the count can see a module.
	w := start(&input{grammar: core().grammar})
	for modulesRunning(t) < len(theories) {
		time.Sleep(time.Millisecond)
	}
	w.stop()

	limited := &machine{english().grammar, 1}
	for _, text := range busy {
		for _, m := range []*machine{english(), limited} {
			parse(m, text, everything)
			if n := modulesRunning(t); n > 0 {
				t.Fatalf("%s: %d modules are still waiting", text, n)
			}
		}
	}
}

func TestAModulesPanicReachesTheCaller(t *testing.T) {
	all := theories
	theories = append(slices.Clone(all[1:]), func(*module) { panic("in place of Control") })
	defer func() {
		theories = all
		if caught, _ := recover().(string); !strings.Contains(caught, "in place of Control") || modulesRunning(t) > 0 {
			t.Errorf("recovered %q, with %d modules waiting", caught, modulesRunning(t))
		}
	}()
	parse(core(), "John expects to see Mary", everything)
}

func TestStepLimit(t *testing.T) {
	got := parse(&machine{core().grammar, 1}, "John saw Mary", everything)
	if got.Verdict != engine.Unknown || got.Blame[0].Rule != engine.LimitSteps {
		t.Errorf("got %s, with %+v", got.Verdict, got.Blame)
	}
}

func raising(n int) string { return "John seems " + strings.Repeat("to seem ", n) + "to like Mary" }

func TestWorkIsLinearAndNothingIsUndone(t *testing.T) {
	built := func(n int) int {
		got := parse(core(), raising(n), engine.Options{MaxParses: 1, Stats: true})
		nodes := filter(got.Parses[0].Relations, func(r string) bool { return !strings.HasPrefix(r, "theta") && !strings.HasPrefix(r, "cp_") })
		if got.Stats[0].Tried != len(nodes) {
			t.Errorf("%d nodes were built, and the output has %d", got.Stats[0].Tried, len(nodes))
		}
		return got.Stats[0].Tried
	}
	if a, b, c := built(10), built(20), built(410); c-b != 39*(b-a) {
		t.Errorf("10, 20 and 410 raising verbs build %d, %d and %d nodes", a, b, c)
	}
}

// Any string of words gets a verdict, and a rule that is blamed alone is the only
// thing in the way.
func TestAnyWordsGetAVerdictThatWaivingBearsOut(t *testing.T) {
	words := strings.Fields(`John Mary's he him_i he_i himself it there who what which whose where how that the a her two very
		man men plan claim old likely not often to for of in up by whether because , t is was be been has did will
		saw seen seems expects persuaded told put gave given looked leave leaving tried arrived thinks made`)
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 0, 9).Draw(t, "words"), " ")
			text = rapid.SampledFrom([]string{"", "John ", "Who did John ", "There is ", "The man that Mary "}).Draw(t, "start") + text
			got := parse(english(), text, everything)
			if got.Verdict == engine.Accept {
				continue
			}
			if got.Verdict != engine.Reject {
				t.Fatalf("%s: %s, with %+v", text, got.Verdict, got.Blame)
			}
			waived := parse(english(), text, engine.Options{MaxParses: 1, Without: []string{got.Blame[0].Rule}})
			if (waived.Verdict == engine.Accept) == got.Blame[0].Furthest {
				t.Fatalf("%s: blame is %+v, but without that rule: %s", text, got.Blame, waived.Verdict)
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	m := english()
	_, s := suite.ReadSentence(busy[0])
	for b.Loop() {
		m.Parse(s, engine.Options{MaxParses: 1})
	}
}
