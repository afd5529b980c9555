package licensing

import (
	"fmt"
	"reflect"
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

var machines = map[string]func() (engine.Engine, error){"": load("core"), "english": load("english")}

func load(name string) func() (engine.Engine, error) {
	return sync.OnceValues(func() (engine.Engine, error) {
		lex, err := lexicon.Load(name, "")
		if err != nil {
			return nil, err
		}
		return New(lex)
	})
}

// parse reads text in linguists' notation. The lexicon "" is core.
func parse(t testing.TB, lexicon, text string, o engine.Options) engine.Result {
	t.Helper()
	m, err := machines[lexicon]()
	if err != nil {
		t.Fatal(err)
	}
	_, s := suite.ReadSentence(text)
	return m.Parse(s, o)
}

func stat(t testing.TB, r engine.Result, name string) engine.Stat {
	t.Helper()
	i := slices.IndexFunc(r.Stats, func(s engine.Stat) bool { return s.Name == name })
	if i < 0 {
		t.Fatalf("no count of %s", name)
	}
	return r.Stats[i]
}

func TestEveryRuleHasAWorkingExample(t *testing.T) {
	for _, rule := range *catalogue() {
		if strings.HasPrefix(rule.ID, "limit.") || rule.ID == engine.UnknownWord {
			continue
		}
		t.Run(rule.ID, func(t *testing.T) {
			r := parse(t, rule.Lexicon, rule.Example, engine.Options{MaxParses: 1, Blame: true})
			if !strings.HasPrefix(rule.Example, "*") {
				if r.Verdict != engine.Accept || !slices.Contains(r.Parses[0].Rules, rule.ID) {
					t.Errorf("%s: %s, by %v", rule.Example, r.Verdict, r.Rules)
				}
				return
			}
			if r.Verdict != engine.Reject || !slices.ContainsFunc(r.Blame, func(b engine.Blame) bool { return b.Rule == rule.ID && !b.Furthest }) {
				t.Errorf("%s: %s, by %v", rule.Example, r.Verdict, r.Blame)
			}
			if r := parse(t, rule.Lexicon, rule.Example, engine.Options{Without: []string{rule.ID}}); r.Verdict != engine.Accept {
				t.Errorf("%s: %s without the rule", rule.Example, r.Verdict)
			}
		})
	}
}

func TestTheStepsOfThePaper(t *testing.T) {
	for sentence, want := range map[string][][2]string{
		"Harry laughs": {
			{"attach.buffer", "[DP Harry]"},
			{"need.case", "[IP DP↓ [I' [I tns/agr] _]]"}, // Figure 2
			{"trace.push", "[IP DP↓ [I' [I tns/agr] _]]"},
			{"give.function-select", "[IP DP↓ [I' [I tns/agr] [V' laugh]]]"},
			{"trace.pop", "[IP DP↓ [I' [I tns/agr] [V' t(Harry) [V' laugh]]]]"}, // Figure 3
		},
		"Harry seemed to kiss Sally": {
			{"tree.emit", "[DP Harry]"},
			{"trace.push", "[IP DP↓ [I' [I tns/agr] _]]"},
			{"give.function-select", "[IP DP↓ [I' [I tns/agr] [V' seem _]]]"}, // Figure 5
			{"give.theta", "[IP DP↓ [I' [I tns/agr] [V' seem [I' to _]]]]"},   // Figure 6
			{"tree.emit", "[I' [I tns/agr] [V' seem I'*]]"},                   // Figure 7
			{"tree.unadjoin", "[IP DP↓ [I' to _]]"},                           // Figure 8
			{"trace.pop", "[IP DP↓ [I' to [V' t(Harry) [V' kiss _]]]]"},
			{"tree.emit", "[DP Sally]"},
			{"tree.unsubstitute", "[IP DP↓ [I' to [V' t(Harry) [V' kiss DP↓]]]]"}, // Figure 9
		},
	} {
		for _, s := range parse(t, "english", sentence, engine.Options{Trace: true}).Steps {
			if len(want) > 0 && !s.DeadEnd && slices.Contains(s.Rules, want[0][0]) && s.Tree.String() == want[0][1] {
				want = want[1:]
			}
		}
		if len(want) > 0 {
			t.Errorf("%s: no step %v", sentence, want[0])
		}
	}
}

func TestATreeIsEmittedBeforeTheNextClauseIsRead(t *testing.T) {
	var got []string
	for _, s := range parse(t, "", "John thinks that Mary thinks that Bill swam", engine.Options{Trace: true}).Steps {
		if slices.Contains(s.Rules, "tree.emit") && strings.Contains(s.Tree.String(), "think") {
			got = append(got, strings.Join(s.Input, " "))
		}
	}
	if want := []string{"Mary thinks that Bill swam", "Bill swam"}; !slices.Equal(got, want) {
		t.Errorf("the clauses were emitted with %q unread, want %q", got, want)
	}
}

func raising(verbs int) string {
	return "Harry seemed to " + strings.Repeat("seem to ", verbs-1) + "kiss Sally"
}

func TestBoundedSpaceAndLinearWork(t *testing.T) {
	for name, sentence := range map[string]func(int) string{
		"raising":     raising,
		"complements": func(n int) string { return strings.Repeat("Tom knows that ", n) + "Sally laughed" },
		"control":     func(n int) string { return "Tom tried " + strings.Repeat("to persuade Sally ", n) + "to laugh" },
		"wh": func(n int) string {
			return "Who do you think " + strings.Repeat("that Tom said ", n) + "that Sally kissed"
		},
	} {
		var space, work []int
		for n := 10; n <= 100; n += 30 {
			r := parse(t, "english", sentence(n), engine.Options{Stats: true})
			if r.Verdict != engine.Accept {
				t.Fatalf("%s, %d deep: %s", name, n, r.Verdict)
			}
			if got := stat(t, r, "unadjunctions").Kept; name == "raising" && got != n {
				t.Errorf("%d raising verbs took %d unadjunctions", n, got)
			}
			space, work = append(space, stat(t, r, "most nodes held").Tried), append(work, stat(t, r, "steps").Tried)
		}
		if space[0] == 0 || slices.Max(space) != space[0] {
			t.Errorf("%s: the working space grows: %v", name, space)
		}
		if step := work[1] - work[0]; step <= 0 || work[2]-work[1] != step || work[3]-work[2] != step {
			t.Errorf("%s: the work is not linear: %v", name, work)
		}
	}
}

func TestABoundGivesUnknown(t *testing.T) {
	const depth = maxEmbedding + 2
	sentence := "the man " + strings.Repeat("who the man ", depth) + strings.Repeat("admires ", depth) + "laughed"
	if r := parse(t, "english", sentence, engine.Options{}); r.Verdict != engine.Unknown || r.Blame[0].Rule != engine.LimitSteps {
		t.Errorf("centre embedding %d deep: %s %v", depth, r.Verdict, r.Blame)
	}
}

func TestMaxParses(t *testing.T) {
	const sentence = "John saw the man in the room"
	both, first := parse(t, "", sentence, engine.Options{MaxParses: 5}), parse(t, "", sentence, engine.Options{MaxParses: 1})
	if len(both.Parses) != 2 || both.More || both.Parses[0].Tree.String() == both.Parses[1].Tree.String() {
		t.Fatalf("want two different parses, got %v", both.Parses)
	}
	if !first.More || !reflect.DeepEqual(first.Parses, both.Parses[:1]) {
		t.Errorf("one parse: %v, more %v", first.Parses, first.More)
	}
}

// Every tree that the emitted pieces add up to has the sentence's words in order,
// and options change no verdict.
func TestAnyWords(t *testing.T) {
	subjects := []string{"Tom", "who did she", "there", "it", "the old man's dog", "what", "he_i", "today, we", "the man who left"}
	rest := []string{
		"seems to", "seem to", "be", "is", "was", "seen", "see", "saw", "that", "think", "thinks that", "expect", "to", "try to", "persuade",
		"him_i", "himself", "a man", "t", "in the room", "quickly", "laugh", "laughed", "easy to", "give", "not", "with", "'s", "Tom,", "let",
	}
	holds := func(rt rapid.TB, text string) {
		r := parse(t, "english", text, engine.Options{MaxParses: 4, Blame: true, Trace: true, Stats: true, Uses: true})
		if plain := parse(t, "english", text, engine.Options{}); plain.Verdict != r.Verdict {
			rt.Fatalf("%s: %s or %s, by the options", text, plain.Verdict, r.Verdict)
		}
		var trees []*syntax.Tree
		for _, p := range r.Parses {
			trees = append(trees, p.Tree)
		}
		for _, b := range r.Blame {
			if b.Tree != nil {
				trees = append(trees, b.Tree)
			}
		}
		_, s := suite.ReadSentence(text)
		for _, tree := range trees {
			var order []int
			tree.Walk(func(n *syntax.Tree) {
				if n.Kind == syntax.Spoken {
					for i := range strings.Fields(n.Text) { // one leaf may be several words, as "what a" is
						order = append(order, n.Word+i)
					}
				}
			})
			if !slices.IsSorted(order) || len(slices.Compact(order)) != len(s.Words) || strings.ContainsAny(tree.String(), "↓*") {
				rt.Fatalf("%s: %s", text, tree)
			}
		}
	}
	holds(t, "what a man seems to")
	holds(t, "we think in the room him")
	rapid.Check(t, func(rt *rapid.T) {
		words := append([]string{rapid.SampledFrom(subjects).Draw(rt, "first")}, rapid.SliceOfN(rapid.SampledFrom(rest), 0, 4).Draw(rt, "rest")...)
		holds(rt, strings.Join(words, " "))
	})
}

func BenchmarkRaising(b *testing.B) {
	for _, verbs := range []int{10, 100} {
		b.Run(fmt.Sprint(verbs), func(b *testing.B) {
			for b.Loop() {
				parse(b, "english", raising(verbs), engine.Options{})
			}
		})
	}
}
