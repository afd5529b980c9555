package probegoal

import (
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
)

// "thereby" and "plus" need "such" above them. "such" takes a Kind, which a nominal can be
// only by breaking a rule.
const suchThereby = `
categories: {Kind: {}}
features:
  deg: {values: [-, so, result], default: -}
scopes:
  result: {licensor: {deg: so}, licenses: {deg: result}, rule: polarity.npi}
heads:
  Kind: {category: Kind, select: {select: N, role: plain}, violates: select.frame}
words:
  such: {category: N, deg: so, select: {select: Kind, role: plain}}
  folk: {category: Kind}
  thereby: {class: name, deg: result}
  plus: {category: N, deg: result, wraps: N, select: {select: N, role: plain}}
`

func TestAScopeThatOnlyAWordOpens(t *testing.T) {
	m, long := overCore(t, suchThereby), strings.Repeat("Mary thinks that ", maxShort/3)
	for text, rule := range map[string]string{
		"such folk saw thereby":                               "",
		"such folk saw Mary plus John":                        "",
		"*John saw thereby":                                   "polarity.npi",
		"*John saw Mary plus John":                            "polarity.npi",
		"*thereby saw such folk":                              "polarity.npi",
		"*such John saw thereby":                              "select.frame", // the break lets the scope be opened
		"*such John thinks that " + long + "John saw thereby": "select.frame",
	} {
		m.judge(t, text)
		if r := parse(m.guided, strings.TrimPrefix(text, "*"), explained); rule != "" && !slices.Contains(explanations(r), rule) {
			t.Errorf("%s: blamed on %v, want %s", text, blamed(r), rule)
		}
	}
}

// Each "that" could begin a result clause of every verb above it, if there were a "so".
func TestAnUnlicensedUseOfAWordAddsLittleWork(t *testing.T) {
	english := machineFor(t, "english")
	visits := func(clauses int, blaming bool) int {
		p, s := english.parser(), syntax.Literal(strings.Repeat("John thinks that ", clauses-1)+"Mary like him")
		p.load(s, english.lex.Tokens(s), engine.Options{Blame: true})
		if p.search(blaming); !p.guided {
			t.Fatalf("%d clauses are not surveyed", clauses)
		}
		return len(p.visits)
	}
	if small, large := visits(10, false), visits(100, false); large > 15*small {
		t.Errorf("%d visits grew to %d, which is more than linear", small, large)
	}
	if large := visits(100, true); large > 60_000 {
		t.Errorf("blame takes %d visits", large)
	}
}
