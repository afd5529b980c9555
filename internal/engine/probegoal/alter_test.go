package probegoal

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

var alterations = flag.Int("alterations", 600, "how many altered lexicons to try")

// An alterer writes random changes to core.
type alterer struct{ *rand.Rand }

func (a alterer) oneOf(choices ...string) string { return choices[a.IntN(len(choices))] }

// keys draws up to n entries of a mapping, each of which starts with a comma.
func (a alterer) keys(n int, choices ...string) (text string) {
	for range a.IntN(n + 1) {
		entry := a.oneOf(choices...)
		if key, _, _ := strings.Cut(entry, ":"); !strings.Contains(text, " "+key+":") {
			text += ", " + entry
		}
	}
	return text
}

func (a alterer) category() string {
	return a.oneOf("N", "N", "n", "P(place)", "P", "v", "v(main)", "V", "T", "T(finite)", "T(infinitive)", "c(that|null)", "c(control)", "A", "Pred")
}

func (a alterer) position(category string) string {
	return "{select: " + category + a.keys(2,
		"aside: true", "sealed: true", "island: island.adjunct", "wh-gap: island.indirect-object", "parasitic: true",
		"from: box", "from: input", "role: plain", "role: wh", "role: epp", "role: selected", "role: conjunct", "optional: true",
		"operator: PRO", "inherits: [phi]", "antecedes: true", "associate: true", "associate: only", "value: {case: acc}",
		"share: [wh]", "share: [phi, def]", "share: [side]", "checks: [wh]", "wh: +", "wh: -", "def: -", "num: pl", "side: left", "side: right",
		"rule: select.frame", "comma: before", "comma: after", "comma: never", "word: [in, the, John]", "licenses: npi", "domain: true",
		"pol: neg", "share: [pol]", "inherits: [pol]", "blocks: npi",
		"subject: {from: input, rule: island.that-trace}", "subject: {from: box, rule: epp.inversion}",
	) + "}"
}

func (a alterer) traits() string {
	return a.keys(2, "phase: true", "hidden: true", "cased: true", "cost: 2", "violates: select.frame", "unvalued: [per]", "unvalued: [per, num, gen]",
		"unvalued: [num, case]", "value: {case: acc}", "default: {num: sg}", "gives: {wh: +}", "gives: {side: left}", "wh: +", "num: sg", "side: right",
		"expletive: incomplete", "expletive: complete", "attracts: T(finite)", "ref: anaphor", "pol: npi", "pol: npi", "pol: neg", "pol: any")
}

// head draws a head of any category, with or without a specifier, a host and complements.
func (a alterer) head() string {
	category := a.category()
	text := "{category: " + category + a.traits()
	switch a.IntN(5) {
	case 0:
		text += ", spec: " + a.position(a.category())
	case 1:
		text += ", epp: " + a.position("N")
	case 2:
		return text + ", wraps: " + a.position(category) + ", select: " + a.oneOf("{role: conjunct, select: "+category+"}", a.position(a.category())) + "}"
	}
	var complements []string
	for range a.IntN(3) {
		complements = append(complements, a.position(a.category()))
	}
	if complements != nil {
		text += ", select: [" + strings.Join(complements, ", ") + "]"
	}
	return text + "}"
}

// lexicon draws a lexicon that extends core. It may not compile.
func (a alterer) lexicon() string {
	sections := map[string]string{"words": "  and: {category: N, num: pl, wraps: N, select: {select: N, role: conjunct}}\n"}
	add := func(section, name, definition string) {
		if !strings.Contains(sections[section], " "+name+": ") {
			sections[section] += "  " + name + ": " + definition + "\n"
		}
	}
	add("words", "zog", a.head())
	for i := range 1 + a.IntN(4) {
		switch a.IntN(6) {
		case 0:
			add("positions", a.oneOf("subject", "agent", "object", "theme"), a.position("N"))
		case 1:
			name, category, _ := strings.Cut(a.oneOf("finite-verb v(main|be)", "bare-verb v(main|be)", "finite-clause c(that|null)", "noun n", "goal P(path)"), " ")
			add("positions", name, a.position(category))
		case 2:
			add("heads", fmt.Sprint("h", i), a.head())
		case 3:
			add("words", a.oneOf("in", "the", "that", "John", "likely", "see"), "["+a.head()+", "+a.oneOf("name", "transitive", "determiner", "{class: P, category: P(place)}")+"]")
		default:
			host := a.oneOf(a.category(), a.category(), `"T'"`, `"v'"`, a.position(a.category()))
			add("adjuncts", fmt.Sprint("a", i), "{to: "+host+", "+a.oneOf("left: ", "right: ")+a.position(a.category())+a.keys(1, "cost: 1", "gives: {wh: +}", "gives: {side: left}", "violates: select.frame")+"}")
		}
	}
	text := `version: 1
extends: core
features:
  side: {values: [left, right], rule: select.feature}
  ref: {values: [name, pronoun, anaphor], default: name}
  pol: {values: [-, neg, npi], default: -, rule: select.feature}
binding: {anaphor: {ref: anaphor}, pronoun: {ref: pronoun}, name: {ref: name}}
scopes:
  npi: {licensor: {pol: neg}, licenses: {pol: npi}, rule: polarity.npi}
`
	for _, section := range []string{"positions", "heads", "adjuncts", "words"} {
		if sections[section] != "" {
			text += section + ":\n" + sections[section]
		}
	}
	return text
}

// sentence draws a short sentence of core, perhaps with a word added or left out.
func (a alterer) sentence() syntax.Sentence {
	var words []string
	for len(words) == 0 || len(words) > 8 {
		words = rapid.Custom(good).Example(a.Int())
	}
	for range a.IntN(3) {
		switch i := a.IntN(len(words)); {
		case a.IntN(3) == 0 && len(words) > 1:
			words = append(words[:i], words[i+1:]...)
		case a.IntN(6) == 0:
			words[i] += a.oneOf(",", "_i")
		default:
			words[i] += " " + a.oneOf("zog", "zog", "zog Mary", "and Mary", "in the room", "Mary", "who", "there", "is", "t")
		}
	}
	_, s := suite.ReadSentence(strings.Join(words, " "))
	return s
}

// eachAlteration calls try with so many altered lexicons, which are the same in every run.
func eachAlteration(n int, try func(a alterer, text string, e *probeGoal)) {
	for seed := uint64(0); n > 0; seed++ {
		a := alterer{rand.New(rand.NewPCG(2005, seed))}
		text := a.lexicon()
		if e, err := engineFrom(text); err == nil {
			try(a, text, e.(*probeGoal))
			n--
		}
	}
}

func TestNeitherPruningNorFlagsChangeAResultOfAnAlteredLexicon(t *testing.T) {
	counts := map[string]int{}
	eachAlteration(*alterations, func(a alterer, text string, e *probeGoal) {
		for range 8 {
			s := a.sentence()
			o := engine.Options{MaxParses: 3, Blame: true}
			if a.IntN(8) == 0 {
				o.Without = []string{e.Rules()[a.IntN(len(e.Rules()))].ID}
			}
			counts["tried"]++
			if !endsQuickly(e, s, o) {
				return
			}
			want := (&probeGoal{grammar: e.grammar, pruning: notAtAll}).Parse(s, o)
			counts[string(want.Verdict)]++
			if explanations(want) != nil {
				counts["explained"]++
			}
			check := func(how string, got engine.Result) {
				got.Steps = nil
				got.Stats = nil
				if !reflect.DeepEqual(got, want) {
					t.Fatalf("%s, without %v\n%s: %s %+v %v\nwith no pruning: %s %+v %v\n%s", s, o.Without,
						how, got.Verdict, got.Blame, bracketed(got), want.Verdict, want.Blame, bracketed(want), text)
				}
			}
			check("with a plan", e.Parse(s, o))
			check("with the plan for a long sentence", (&probeGoal{grammar: e.grammar}).Parse(s, o))
			check("with lookahead", (&probeGoal{grammar: e.grammar, pruning: byLookahead}).Parse(s, o))
			o.Trace = true
			o.Stats = true
			check("with a trace and statistics", e.Parse(s, o))
		}
	})
	if t.Log(counts); counts["accept"]*8 < counts["tried"] || counts["explained"]*8 < counts["tried"] {
		t.Errorf("too few sentences were accepted or explained: %v", counts)
	}
}

// endsQuickly is false of a grammar whose silent phrases contain each other without end.
// With no lookahead, a search under it can only run to its limit.
func endsQuickly(e *probeGoal, s syntax.Sentence, o engine.Options) bool {
	return loaded(e, s, o).chart.Search(chart.Options{Budget: 1, MaxSteps: 100_000})
}
