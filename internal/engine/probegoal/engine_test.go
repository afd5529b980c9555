package probegoal

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

var engines sync.Map // by the name of an embedded lexicon

func engineFor(t testing.TB, name string) *probeGoal {
	t.Helper()
	if m, ok := engines.Load(name); ok {
		return m.(*probeGoal)
	}
	lex, err := lexicon.Load(name, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	e, err := New(lex)
	if err != nil {
		t.Fatal(err)
	}
	engines.Store(name, e)
	return e.(*probeGoal)
}

var explained = engine.Options{MaxParses: 1, Blame: true}

// parse reads text in linguists' notation.
func parse(e engine.Engine, text string, o engine.Options) engine.Result {
	_, s := suite.ReadSentence(text)
	return e.Parse(s, o)
}

func blamed(r engine.Result) []string {
	var ids []string
	for _, b := range r.Blame {
		ids = append(ids, b.Rule)
	}
	return ids
}

// feature is the value of a feature on the first leaf with the given word or label.
func feature(tree *syntax.Tree, leaf, name string) string {
	var found []*syntax.Tree
	tree.Walk(func(n *syntax.Tree) {
		if (n.Kind == syntax.Spoken || n.Kind == syntax.Silent) && (n.Form == leaf || n.Label == leaf) {
			found = append(found, n)
		}
	})
	if found == nil {
		return ""
	}
	return valueOf(found[0], name)
}

func valueOf(leaf *syntax.Tree, name string) string {
	if i := slices.IndexFunc(leaf.Features, func(f syntax.Feature) bool { return f.Name == name }); i >= 0 {
		return leaf.Features[i].Value
	}
	return ""
}

func bracketed(r engine.Result) []string {
	var all []string
	for _, p := range r.Parses {
		all = append(all, p.Tree.String())
	}
	return all
}

func TestMoveBoxComesBeforeTheInput(t *testing.T) {
	m := engineFor(t, "core")
	for _, subject := range []string{"Mary", "She"} {
		text := subject + " was given a book to t"
		r := parse(m, text, explained)
		if r.Verdict != engine.Reject {
			t.Fatalf("%s: %s", text, r.Verdict)
		}
		b := r.Blame[0]
		if b.Rule != "move-box.prefer" || b.At != "a book" || b.Word != 4 || !slices.Equal(b.MoveBox, []string{subject}) || b.Furthest || b.Tree == nil {
			t.Errorf("%s: blame is %+v", text, b)
		}
		if r := parse(m, text, engine.Options{Without: []string{"move-box.prefer"}}); r.Verdict != engine.Accept {
			t.Errorf("%s: %s without the rule", text, r.Verdict)
		}
		if r := parse(m, text, engine.Options{Without: []string{"agree.match"}}); r.Verdict != engine.Reject {
			t.Errorf("%s: %s without another rule", text, r.Verdict)
		}
	}
}

func TestLongDistanceAgree(t *testing.T) {
	m := engineFor(t, "core")
	r := parse(m, "There are likely to be awarded several prizes", explained)
	if r.Verdict != engine.Accept {
		t.Fatalf("%s by %v", r.Verdict, blamed(r))
	}
	tree := r.Parses[0].Tree
	if !strings.Contains(strings.ToLower(tree.String()), "likely] [t t(there) ") {
		t.Errorf("the lower subject is not t(there): %s", tree)
	}
	if num, c := feature(tree, "T", "num"), feature(tree, "prizes", "case"); num != "pl" || c != "nom" {
		t.Errorf("T is %q and prizes %q, want pl and nom", num, c)
	}
	r = parse(m, "There is likely to be awarded several prizes", explained)
	if r.Verdict != engine.Reject || r.Blame[0].Rule != "agree.match" || r.Blame[0].Furthest {
		t.Errorf("with is: %s by %v", r.Verdict, blamed(r))
	}
}

// In (15c) unaccusative v leaves the subject in the box, where it blocks the object.
func TestTraceShowsDeadEnd(t *testing.T) {
	r := parse(engineFor(t, "core"), "The sun melted the ice", engine.Options{MaxParses: 1, Trace: true})
	if r.Verdict != engine.Accept {
		t.Fatal(r.Verdict)
	}
	if !slices.ContainsFunc(r.Steps, func(s engine.Step) bool {
		return s.DeadEnd && slices.Equal(s.Rules, []string{"move-box.prefer"}) && slices.Equal(s.MoveBox, []string{"The sun"}) &&
			slices.Equal(s.Input, []string{"the", "ice"}) && strings.Contains(s.Tree.String(), "[v v [V [V melt] _]]")
	}) {
		t.Errorf("(15c) is not among the dead ends: %+v", r.Steps)
	}
	path := slices.DeleteFunc(r.Steps, func(s engine.Step) bool { return s.DeadEnd })
	if last := path[len(path)-1]; last.Tree.String() != bracketed(r)[0] || last.Input != nil || last.MoveBox != nil {
		t.Errorf("the trace ends at %+v, not at the parse", last)
	}
}

// A tag fails on its host before it has attracted an auxiliary.
func TestTraceShowsAWrapperThatFailsOnItsHost(t *testing.T) {
	r := parse(engineFor(t, "english"), "Anna sings, didn't she?", engine.Options{Trace: true})
	if r.Verdict != engine.Reject || !slices.ContainsFunc(r.Steps, func(s engine.Step) bool { return s.DeadEnd && strings.HasPrefix(s.Note, `"tag"`) }) {
		t.Errorf("%s, with the steps %+v", r.Verdict, r.Steps)
	}
}

func TestTracingChangesNoVerdictOfTheSuites(t *testing.T) {
	eachCase(t, func(name string, s syntax.Sentence) {
		m := engineFor(t, name)
		if traced, plain := m.Parse(s, engine.Options{Trace: true}), m.Parse(s, engine.Options{}); traced.Verdict != plain.Verdict {
			t.Errorf("%s: %s with a trace, and %s without", s, traced.Verdict, plain.Verdict)
		}
	})
}

func TestUnknownIsNotRejected(t *testing.T) {
	m := engineFor(t, "core")
	r := parse(m, "Him saw Marry", explained)
	if r.Verdict != engine.Unknown || r.Blame[0].Rule != engine.UnknownWord || r.Blame[0].Word != 3 || !strings.Contains(r.Blame[0].Message, "Mary") {
		t.Errorf("a misspelt word: %s, %+v", r.Verdict, r.Blame)
	}
	r = parse(m, strings.Repeat("John ", engine.MaxWords+1), explained)
	if r.Verdict != engine.Unknown || r.Blame[0].Rule != engine.LimitWords {
		t.Errorf("too many words: %s, %+v", r.Verdict, r.Blame)
	}
}

func TestParseOrder(t *testing.T) {
	m := engineFor(t, "core")
	// Each PP goes with the verb or with a noun still open: a Catalan number.
	const text, count = "John saw the man in the room in the sun", 5
	all := bracketed(parse(m, text, engine.Options{MaxParses: 100}))
	if n := len(slices.Compact(slices.Sorted(slices.Values(all)))); n != count || len(all) != count {
		t.Fatalf("%d parses, %d of them different; want %d", len(all), n, count)
	}
	for n := range count + 2 {
		r := parse(m, text, engine.Options{MaxParses: n})
		if !slices.Equal(bracketed(r), all[:min(n, count)]) {
			t.Errorf("the first %d parses are %q", n, bracketed(r))
		}
		if want := n > 0 && n < count; r.More != want {
			t.Errorf("More is %v with MaxParses %d", r.More, n)
		}
	}
}

func TestModifierAttachesLowFirst(t *testing.T) {
	r := parse(engineFor(t, "core"), "John saw the man in the room", engine.Options{MaxParses: 3})
	var hosts []string
	for _, p := range r.Parses {
		p.Tree.Walk(func(n *syntax.Tree) {
			if len(n.Children) == 2 && n.Label != "P" && n.Children[1].Label == "P" {
				hosts = append(hosts, n.Label)
			}
		})
	}
	if !slices.Equal(hosts, []string{"N", "v"}) {
		t.Errorf("the PP attaches to %v, want N and then v", hosts)
	}
}

// The sentence has more than 10^15 parses, so only merged states can finish it.
func TestStackedModifiersShareTheirWork(t *testing.T) {
	r := parse(engineFor(t, "core"), "John saw the man"+strings.Repeat(" in the room", 30), engine.Options{MaxParses: 2})
	if r.Verdict != engine.Accept || len(r.Parses) != 2 || !r.More {
		t.Errorf("%s with %d parses, More %v", r.Verdict, len(r.Parses), r.More)
	}
}
