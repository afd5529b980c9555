package probegoal

import (
	"slices"
	"strings"
	"testing"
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
	m, long := overCore(t, suchThereby), strings.Repeat("Mary thinks that ", 6)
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
		if r := parse(m.pruned, strings.TrimPrefix(text, "*"), explained); rule != "" && !slices.Contains(explanations(r), rule) {
			t.Errorf("%s: blamed on %v, want %s", text, blamed(r), rule)
		}
	}
}
