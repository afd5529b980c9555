package probegoal

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/syntax"
)

// TestMain seeds the properties. To search further: -rapid.seed 0 -rapid.checks 100000.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "2005", "rapid.checks": "3000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// phrases is a phrase structure grammar of some good sentences of core. A
// symbol is in capitals, and each nominal is third person singular.
var phrases = map[string][]string{
	"ROOT": {"S", "S", "who VP", "who did SUBJ GAP", "what does SUBJ GAP", "who was a book given to"},
	"S": {
		"SUBJ VP", "SUBJ VP", "there arrived a man", "there are likely to be awarded several prizes",
		"there seems to be a book PP", "there were several prizes awarded", "it seems that S", "it is likely that S",
	},
	"VP": {
		"saw OBJ", "likes OBJ", "hit OBJ PP", "arrived", "swam PP", "melted", "was seen", "was given a prize", "gave a book to OBJ",
		"seems to INF", "is likely to INF", "is expected to INF", "expects OBJ to INF", "expects to INF", "thinks that S", "thinks S",
	},
	"INF":  {"arrive", "like OBJ", "be seen", "seem to INF", "think that S"},
	"GAP":  {"see", "give a book to", "expect to arrive", "expect OBJ to like", "think SUBJ saw", "think that SUBJ hit", "think arrived"},
	"SUBJ": {"John", "he", "she", "NP"},
	"OBJ":  {"Mary", "him", "her", "NP"},
	"NP":   {"Bill", "the man", "a man", "the man PP"},
	"PP":   {"in the room", "in the sun"},
}

func expand(t *rapid.T, symbol string, depth int) []string {
	choices, ok := phrases[symbol]
	if !ok {
		return []string{symbol}
	}
	if depth == 0 {
		choices = choices[:1]
	}
	var words []string
	for s := range strings.FieldsSeq(rapid.SampledFrom(choices).Draw(t, symbol)) {
		words = append(words, expand(t, s, max(depth-1, 0))...)
	}
	return words
}

func good(t *rapid.T) []string { return expand(t, "ROOT", 5) }

// rivals are words that differ in little, so that a swap often breaks just one rule.
var rivals = [][]string{
	{"he", "him", "they", "there", "it", "John", "Mary", "who"}, {"is", "are", "was", "were", "be"}, {"a", "the", "several"},
	{"man", "men", "mans"}, {"saw", "seen", "see", "likes", "like", "arrived", "swam", "swimmed"}, {"seems", "seem", "expects", "thinks"},
}

// mutated draws a good sentence with up to two words changed, added, dropped or swapped.
func mutated(t *rapid.T, vocabulary []string) []string {
	words := good(t)
	for range rapid.SampledFrom([]int{1, 2, 0}).Draw(t, "edits") {
		i := rapid.IntRange(0, len(words)-1).Draw(t, "at")
		switch edit := rapid.IntRange(0, 6).Draw(t, "edit"); {
		case edit > 3:
			if j := slices.IndexFunc(rivals, func(set []string) bool { return slices.Contains(set, words[i]) }); j >= 0 {
				words[i] = rapid.SampledFrom(rivals[j]).Draw(t, "rival")
			}
		case edit == 0:
			words[i] = rapid.SampledFrom(vocabulary).Draw(t, "word")
		case edit == 1 || len(words) == 1:
			words = slices.Insert(words, i, rapid.SampledFrom(vocabulary).Draw(t, "word"))
		case edit == 2:
			words = slices.Delete(words, i, i+1)
		default:
			j := (i + 1) % len(words)
			words[i], words[j] = words[j], words[i]
		}
	}
	return words
}

func sentence(words []string) syntax.Sentence { return syntax.Literal(strings.Join(words, " ")) }

// check tries a property, which reports whether it had anything to check.
func check(t *testing.T, property func(t *rapid.T, m *probeGoal, words []string) bool) {
	m := engineFor(t, "core")
	vocabulary := m.grammar.Lexicon.Spellings()
	tried, applied := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		if tried++; property(t, m, mutated(t, vocabulary)) {
			applied++
		}
	})
	if applied*10 < tried {
		t.Errorf("the property applied to only %d of %d sentences", applied, tried)
	}
}

func TestGoodSentencesAreAccepted(t *testing.T) {
	m := engineFor(t, "core")
	rapid.Check(t, func(t *rapid.T) {
		s := sentence(good(t))
		if r := m.Parse(s, explained); r.Verdict != engine.Accept {
			t.Fatalf("%s: %s by %v", s, r.Verdict, blamed(r))
		}
	})
}

func TestParseSpellsOutItsInputAndIsValued(t *testing.T) {
	check(t, func(t *rapid.T, m *probeGoal, words []string) bool {
		r := m.Parse(sentence(words), engine.Options{MaxParses: 5})
		for _, p := range r.Parses {
			var spoken []string
			moved, caseless := map[int]bool{}, predicates(p.Tree)
			p.Tree.Walk(func(n *syntax.Tree) {
				switch n.Kind {
				case syntax.Spoken:
					spoken = append(spoken, n.Form)
				case syntax.Open:
					t.Fatalf("an open position in %s", p.Tree)
				case syntax.Trace:
					if !moved[n.Chain] {
						t.Fatalf("t(%s) has no antecedent in %s", n.Text, p.Tree)
					}
				}
				moved[n.Chain] = n.Chain != 0
				if name := unvalued(n); name != "" && !caseless[n] {
					t.Fatalf("%s has %s %q in %s", n.Text, name, valueOf(n, name), p.Tree)
				}
			})
			if !slices.Equal(spoken, words) {
				t.Fatalf("%s spells %q, not %q", p.Tree, spoken, words)
			}
		}
		return r.Verdict == engine.Accept
	})
}

// predicates finds the nominals that need no Case: each is the second of the two
// in a small clause with no head, or has its trace there.
func predicates(tree *syntax.Tree) map[*syntax.Tree]bool {
	found := map[*syntax.Tree]bool{}
	tree.Walk(func(n *syntax.Tree) {
		if n.Label != "P" || len(n.Children) != 2 || n.Children[0].Label != "N" || n.Children[1].Label != "N" {
			return
		}
		predicate := n.Children[1]
		tree.Walk(func(m *syntax.Tree) {
			if m == predicate || m.Chain != 0 && m.Chain == predicate.Chain {
				found[m] = true
			}
		})
	})
	return found
}

// unvalued names a feature that a probe or an argument of core has left open.
func unvalued(n *syntax.Tree) string {
	var needs []string
	switch {
	case n.Kind == syntax.Silent && slices.Contains([]string{"past(+)", "past(-)", "v*"}, n.Text), n.Kind == syntax.Spoken && n.Label == "P":
		needs = []string{"per", "num"}
	case n.Kind == syntax.Spoken && slices.Contains([]string{"John", "Mary", "Bill", "he", "she", "him", "who"}, n.Form):
		needs = []string{"case"}
	}
	for _, name := range needs {
		if v := valueOf(n, name); v == "" || strings.Contains(v, "|") {
			return name
		}
	}
	return ""
}

// stateAfter describes the items that have just read word k, with their boxes.
func stateAfter(m *probeGoal, words []string, k int) []string {
	p := loaded(m, sentence(words), engine.Options{})
	p.chart.Search(chart.Options{MaxSteps: maxSteps})
	c := p.chart
	states := map[string]bool{}
	for it := range c.Items {
		if it.Morpheme == 0 || int(p.input.Nodes[it.At].Token) != k || int(c.Began(it)) == k {
			continue
		}
		var move []theory.Chain
		for b := it.Box; b != 0; {
			top, below := c.Top(b)
			move = append(move, *top)
			b = below
		}
		probe := c.Probe(it.Probe)
		start := p.input.Nodes[c.Goal(it).At].Token
		states[fmt.Sprintf("%p from %d, dot %d, %v, box %v, probe %p %v %v", it.Tree, start, it.Dot, it.Features, move, probe.Head, probe.Phi, it.Active())] = true
	}
	return slices.Sorted(maps.Keys(states))
}

func TestStateDoesNotDependOnLaterWords(t *testing.T) {
	check(t, func(t *rapid.T, m *probeGoal, words []string) bool {
		k := rapid.IntRange(1, len(words)).Draw(t, "k")
		want := stateAfter(m, words[:k], k)
		other := good(t)
		other = other[rapid.IntRange(0, len(other)-1).Draw(t, "from"):]
		for _, longer := range [][]string{words, slices.Concat(words[:k], other)} {
			if got := stateAfter(m, longer, k); !slices.Equal(got, want) {
				t.Fatalf("after %d words of %q:\n%s\nbut with no more words:\n%s", k, longer, strings.Join(got, "\n"), strings.Join(want, "\n"))
			}
		}
		return len(want) > 0 && k < len(words)
	})
}

func TestWaivingABlamedRuleGivesAParse(t *testing.T) {
	check(t, func(t *rapid.T, m *probeGoal, words []string) bool {
		s := sentence(words)
		r := m.Parse(s, explained)
		if r.Verdict != engine.Reject {
			return false
		}
		if len(r.Blame) == 0 {
			t.Fatalf("%s is rejected by no rule", s)
		}
		if r.Blame[0].Furthest {
			return false
		}
		for _, b := range r.Blame {
			waived := m.Parse(s, engine.Options{MaxParses: 1, Without: []string{b.Rule}})
			if waived.Verdict != engine.Accept || b.Tree == nil {
				t.Fatalf("%s: %s without %s; the tree would be %v", s, waived.Verdict, b.Rule, b.Tree)
			}
		}
		return true
	})
}

func TestOptionsDoNotChangeTheVerdict(t *testing.T) {
	check(t, func(t *rapid.T, m *probeGoal, words []string) bool {
		s := sentence(words)
		on := func(name string) bool { return rapid.Bool().Draw(t, name) }
		o := engine.Options{MaxParses: rapid.IntRange(0, 3).Draw(t, "parses"), Blame: on("blame"), Trace: on("trace"), Stats: on("stats"), Uses: on("uses")}
		bare, plain, r := m.Parse(s, engine.Options{}), m.Parse(s, explained), m.Parse(s, o)
		if r.Verdict != bare.Verdict || plain.Verdict != bare.Verdict {
			t.Fatalf("%s: %s, but %s when explained and %s with %+v", s, bare.Verdict, plain.Verdict, r.Verdict, o)
		}
		if o.Blame && !slices.Equal(blamed(r), blamed(plain)) {
			t.Fatalf("%s: blames %v, but %v with %+v", s, blamed(plain), blamed(r), o)
		}
		if o.MaxParses > 0 && r.Verdict == engine.Accept && bracketed(r)[0] != bracketed(plain)[0] {
			t.Fatalf("%s: the first parse is %s, but %s with %+v", s, bracketed(plain)[0], bracketed(r)[0], o)
		}
		return true
	})
}
