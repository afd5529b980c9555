package probegoal

import (
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
)

// violationsOf lists the sets of rules that give a sentence a parse, within a budget.
func violationsOf(e *probeGoal, text string, budget uint8) (sets []string) {
	p := loaded(e, syntax.Literal(text), engine.Options{})
	p.search(budget)
	for _, d := range p.chart.Forest().Best() {
		var names []string
		for v := d.Violations; v != 0; v = v.Rest() {
			names = append(names, e.grammar.Rules.Entry(v.First()).ID)
		}
		sets = append(sets, strings.Join(names, " + "))
	}
	return sets
}

func TestADerivationMayHaveSeveralViolations(t *testing.T) {
	m := twinsFor(t, "core")
	for text, want := range map[string]string{
		"them saw she":            "agree.case + agree.case",
		"John like several prize": "agree.match + agree.concord",
	} {
		if one := violationsOf(m.pruned, text, 1); one != nil {
			t.Errorf("%s needs only %q", text, one)
		}
		two := violationsOf(m.pruned, text, 2)
		if plain := violationsOf(m.plain, text, 2); !slices.Contains(two, want) || !slices.Equal(two, plain) {
			t.Errorf("%s: %q, and %q without pruning; want %q among them", text, two, plain, want)
		}
	}
}

func TestTheLightestParseComesFirst(t *testing.T) {
	const text = "John saw the man in the room"
	low := bracketed(parse(engineFor(t, "core"), text, engine.Options{MaxParses: 2}))
	costly := overCore(t, "adjuncts: {place-of-noun: {to: n, right: P(place), cost: 1}}")
	if high := bracketed(parse(costly.pruned, text, engine.Options{MaxParses: 2})); !slices.Equal(high, []string{low[1], low[0]}) {
		t.Errorf("%q, and with a cost %q", low, high)
	}
}

func TestParsesThatPrintAlikeCountAsOne(t *testing.T) {
	for limit := 1; limit <= 3; limit++ {
		r := parse(engineFor(t, "english"), "There seem to be several problems", engine.Options{MaxParses: limit})
		if len(r.Parses) != 1 || r.More {
			t.Errorf("with a limit of %d: %q, and More is %v", limit, bracketed(r), r.More)
		}
	}
	// Eight derivations print as two trees, and the second is the fifth derivation.
	m := overCore(t, `
words:
  Kim: [{class: name, gen: m, def: +}, {class: name, gen: m, def: -}, {class: name, gen: f, def: +}, {class: name, gen: f, def: -}]
  Lee: [{class: name, gen: m, def: +}, {class: name, gen: m, def: -}]
`)
	if r := parse(m.pruned, "Kim saw Lee", engine.Options{MaxParses: 1}); !r.More {
		t.Error("a parse with other features is not counted")
	}
	if r := parse(m.pruned, "Kim saw Lee", engine.Options{MaxParses: 2}); len(r.Parses) != 2 || r.More {
		t.Errorf("%d parses and More %v, want just two", len(r.Parses), r.More)
	}
}
