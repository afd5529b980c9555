package principles

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/probegoal/pgtest/internal/engine"
)

// randomOrder returns a valid order. intN chooses each operation from among
// those whose dependencies are done.
func randomOrder(intN func(int) int) []string {
	var order []int
	for done := opSet(0); done != allOperations; {
		ready := slices.DeleteFunc(front(done), func(op int) bool { return prerequisites[op]&^done != 0 })
		op := ready[intN(len(ready))]
		order, done = append(order, op), done|1<<op
	}
	return opNames(order)
}

func TestEveryValidOrderGivesTheSameResult(t *testing.T) {
	all := examples(t, "principles/*.yaml", "core/*.yaml")
	o := engine.Options{MaxParses: 100, Blame: true}
	dynamic := make([]engine.Result, len(all))
	// A bad order takes seconds over the few hardest sentences, so they have only
	// the default.
	hard := make([]bool, len(all))
	for i, e := range all {
		dynamic[i], hard[i] = e.Parse(e.Sentence, o), operationsUnder(all[i:i+1]) > 1000
	}
	same := func(t rapid.TB, i int, order ...string) {
		o.Order = order
		if got := all[i].Parse(all[i].Sentence, o); !reflect.DeepEqual(got, dynamic[i]) {
			t.Fatalf("%s under %v:\n%+v\nbut dynamically:\n%+v", all[i].name, order, got, dynamic[i])
		}
	}
	for i := range all {
		same(t, i, defaultOrder)
	}
	rapid.Check(t, func(t *rapid.T) {
		names := randomOrder(func(n int) int { return rapid.IntRange(0, n-1).Draw(t, "next") })
		if order, err := readOrder(names); err != nil || !slices.Equal(opNames(order), names) {
			t.Fatalf("%v is read as %v, %v", names, order, err)
		}
		const stride = 30
		for i := rapid.IntRange(0, stride-1).Draw(t, "first"); i < len(all); i += stride {
			if !hard[i] {
				same(t, i, names...)
			}
		}
	})
}

func TestBadOrders(t *testing.T) {
	for order, want := range map[string]string{
		"case-filter,inherent-case": "case-filter depends on inherent-case",
		"condition-a,parse-x-bar":   "condition-a depends on parse-x-bar",
		"ecp,subjacency,ecp":        "ecp is named twice",
		"case-filtre":               "case-filter",
		"default,ecp":               "alone",
	} {
		if _, err := readOrder(strings.Split(order, ",")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", order, err, want)
		}
	}
}

// The appendix: with the Case filter last every operation before it is
// exercised, and with it first most are not.
func TestAnEarlyFilterSparesTheOperationsAfterIt(t *testing.T) {
	const text = "*It was arrested John"
	late := parse("english", text, engine.Options{Stats: true, Order: []string{"condition-a", "condition-b", "condition-c", "ecp", "case-filter"}})
	early := parse("english", text, engine.Options{Stats: true, Order: []string{"case-filter"}})
	for _, op := range []string{"free-indexing", "condition-a", "ecp"} {
		if stat(late, op).Tried == 0 || stat(early, op).Tried != 0 {
			t.Errorf("%s: late %+v, early %+v", op, stat(late, op), stat(early, op))
		}
	}
	if s := stat(early, "case-filter"); s.Tried == 0 || s.Kept != 0 {
		t.Errorf("the Case filter: %+v", s)
	}
}

func TestVotesAdvanceTheThetaCriterionAndThenTheCaseFilter(t *testing.T) {
	var votes []string
	for _, step := range parse("english", "*It was arrested John", engine.Options{Trace: true}).Steps {
		if slices.Contains(step.Rules, "vote") {
			votes = append(votes, step.Note)
		}
	}
	want := []string{
		"cues: passive, nonargument; votes: theta-criterion 2, case-filter 1; advancing theta-assignment, move-alpha, theta-criterion",
		"cues: passive, nonargument; votes: case-filter 1; advancing inherent-case, structural-case, case-filter",
	}
	if !slices.Equal(votes, want) {
		t.Errorf("got %q", votes)
	}
}

// In (3) Condition A sees three indexings. Its two failures go straight back to
// free indexing, so the structure passes the filter before that just once.
func TestAFailureReturnsToTheLastGenerator(t *testing.T) {
	order := []string{"theta-criterion", "case-filter", "case-condition", "ecp", "agreement", "operators", "control", "condition-a"}
	r := parse("english", "John believes Bill to like himself", engine.Options{Stats: true, Order: order})
	if a, before := stat(r, "condition-a"), stat(r, "agreement"); a.Tried != 3 || a.Kept != 1 || before.Kept != 1 {
		t.Errorf("got %+v after %+v", a, before)
	}
}

func operationsUnder(all []example, order ...string) (total int) {
	for _, e := range all {
		total += stat(e.Parse(e.Sentence, engine.Options{Stats: true, Order: order}), "operations").Tried
	}
	return total
}

func TestDynamicOrderingDoesLessWorkThanTheDefault(t *testing.T) {
	all := examples(t, "principles/*.yaml")
	if dynamic, fixed := operationsUnder(all), operationsUnder(all, defaultOrder); dynamic >= fixed {
		t.Errorf("dynamic %d operations, default %d", dynamic, fixed)
	}
}

// BenchmarkOrdering finds every parse of suites/principles under dynamic ordering,
// and under the default, best and worst of the fixed orders that it tries.
func BenchmarkOrdering(b *testing.B) {
	all := examples(b, "principles/*.yaml")
	// As in note 1, each filter is moved as far forward as it goes. The other
	// orders are random.
	orders := [][]string{{defaultOrder}}
	for _, op := range operations {
		if op.filter != nil {
			orders = append(orders, []string{op.name})
		}
	}
	for random := rand.New(rand.NewPCG(1, 2)); len(orders) < 100; {
		orders = append(orders, randomOrder(random.IntN))
	}
	work := make([]int, len(orders))
	for i, order := range orders {
		work[i] = operationsUnder(all, order...)
	}
	for _, run := range []struct {
		name  string
		order []string
	}{
		{"dynamic", nil},
		{"default", orders[0]},
		{"best", orders[slices.Index(work, slices.Min(work))]},
		{"worst", orders[slices.Index(work, slices.Max(work))]},
	} {
		b.Run(run.name, func(b *testing.B) {
			var total int
			for b.Loop() {
				total = operationsUnder(all, run.order...)
			}
			gain := 0.0 // of dynamic ordering, on the sentence where it is greatest
			for i := range all {
				gain = max(gain, float64(operationsUnder(all[i:i+1], run.order...))/float64(operationsUnder(all[i:i+1])))
			}
			b.ReportMetric(float64(total), "operations")
			b.ReportMetric(float64(total)/float64(operationsUnder(all)), "×dynamic")
			b.ReportMetric(gain, "max×dynamic")
		})
	}
}
