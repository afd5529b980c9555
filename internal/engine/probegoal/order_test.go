package probegoal

import (
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// toy is an invented language with its words in the plain order subject, verb, object.
// The tests put its heads last, and move its verbs.
const toy = `
version: 1
start: c(root)
categories:
  c: {types: [root, embedded]}
  T: {}
  v: {types: [main, perfect, participle]}
  V: {types: [v*, v]}
  N: {nominal: true}
  Adv: {}
phi: [per, num]
features:
  per: [1, 3]
  num: [sg, pl]
  case: {values: [nom, acc], rule: agree.case}
heads:
  T: {category: T, affix: tense, epp: N, select: v(main|perfect), value: {case: nom}, unvalued: [per, num]}
  v*: {category: v(main), spec: N, select: V(v*), value: {case: acc}, unvalued: [per, num], default: {per: 3, num: sg}}
  v: {category: v(main), spec: N, select: V(v)}
  prt: {category: v(participle), affix: participle, select: v(main)}
  ROOT
adjuncts:
  time: {to: v(main), left: Adv}
inflections:
  verb:
    one: {ending: ta, affix: tense, num: sg}
    many: {ending: ru, affix: tense, num: pl}
    done: {ending: ge, affix: participle}
endings:
  ta: {else: +ta}
  ru: {else: +ru}
  ge: {else: +ge}
words:
  kiga: {category: N, per: 3, num: sg, case: nom}
  kio: {category: N, per: 3, num: sg, case: acc}
  mega: {category: N, per: 3, num: pl, case: nom}
  meo: {category: N, per: 3, num: pl, case: acc}
  mir: {category: V(v*), inflection: verb, select: N}
  omo: {category: V(v*), inflection: verb, select: c(embedded)}
  nem: {category: V(v), inflection: verb}
  hab: {category: v(perfect), inflection: verb, select: v(participle)}
  yoo: {category: c(embedded), phase: true, select: T}
  ima: {category: Adv}
`

// toyWith is the toy language with a root clause, and with some heads last.
func toyWith(t *testing.T, root string, final ...string) twins {
	lex, err := lexiconFrom(strings.Replace(toy, "ROOT", root, 1))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range final {
		lex.Category(name).HeadFinal = true
	}
	return twinsOf(engineOf(t, lex))
}

func engineOf(t *testing.T, lex *lexicon.Lexicon) *probeGoal {
	e, err := New(lex)
	if err != nil {
		t.Fatal(err)
	}
	return e.(*probeGoal)
}

func sov(t *testing.T) twins {
	return toyWith(t, "c: {category: c(root), phase: true, select: T}", "c", "T", "v", "V")
}

func verbSecond(t *testing.T) twins {
	const root = "c: {category: c(root), phase: true, spec: {select: N, role: wh}, attracts: T, select: T}\n" +
		"  c(adverb): {name: c, category: c(root), phase: true, spec: {select: Adv, role: plain}, attracts: T, select: T}"
	return toyWith(t, root, "T", "v", "V")
}

func (m twins) hasTree(t *testing.T, text, want string) *syntax.Tree {
	t.Helper()
	r := parse(m.pruned, text, engine.Options{MaxParses: 5})
	if got := bracketed(r); !slices.Equal(got, []string{want}) {
		t.Fatalf("%s:\n%s\nwant only\n%s", text, strings.Join(got, "\n"), want)
	}
	return r.Parses[0].Tree
}

func (m twins) blames(t *testing.T, text, rule string) {
	t.Helper()
	m.judge(t, "*"+text)
	if r := parse(m.pruned, text, explained); !slices.Contains(explanations(r), rule) {
		t.Errorf("%s: blamed on %v, want %s", text, blamed(r), rule)
	}
}

// acceptedOrders lists the orders of some words that are sentences.
func (m twins) acceptedOrders(t *testing.T, before, words []string) (accepted []string) {
	if len(words) == 0 && m.agreeOn(sentence(before), t.Errorf).Verdict == engine.Accept {
		return []string{strings.Join(before, " ")}
	}
	for i, w := range words {
		accepted = append(accepted, m.acceptedOrders(t, append(slices.Clip(before), w), slices.Concat(words[:i], words[i+1:]))...)
	}
	return accepted
}

func (m twins) hasOrders(t *testing.T, want ...string) {
	t.Helper()
	got := m.acceptedOrders(t, nil, strings.Fields(want[0]))
	slices.Sort(got)
	if slices.Sort(want); !slices.Equal(got, want) {
		t.Errorf("the good orders are %q, want %q", got, want)
	}
}

func TestHeadsMayComeLast(t *testing.T) {
	m := sov(t)
	m.hasOrders(t, "kiga meo mirta")
	m.hasOrders(t, "kiga ima meo mirta")
	m.hasOrders(t, "mega kio mirge habru")
	m.hasOrders(t, "kiga mega nemru yoo omota")
	m.hasTree(t, "kiga meo mirta", "[c [T kiga [T [v t(kiga) [v [V meo [V mir]] [v v*]]] T]] c]")
}

// T and v* are both open before either is spoken, and each has its own goal.
func TestAFinalProbeHasTheValuesOfItsGoal(t *testing.T) {
	m := sov(t)
	tree := m.hasTree(t, "mega kio mirru", "[c [T mega [T [v t(mega) [v [V kio [V mir]] [v v*]]] T]] c]")
	for key, want := range map[string]string{"T": "{per: 3, num: pl}", "v*": "{per: 3, num: sg}", "kio": "{per: 3, num: sg, case: acc}"} {
		if got := syntax.FormatFeatures(tree.Find(key).Features); got != want {
			t.Errorf("%s has %s, want %s", key, got, want)
		}
	}
	m.blames(t, "mega kio mirta", "agree.match")
	m.blames(t, "kiga mega nemta yoo omota", "agree.match")
	m.blames(t, "kiga mega nemru yoo omoru", "agree.match")
	m.blames(t, "kio meo mirta", "agree.case")
	m.blames(t, "kiga meo mirge", "morphology.form")
}

func TestAFinalVerbIsNotChosenBeforeItIsRead(t *testing.T) {
	m := sov(t)
	r := parse(m.plain, "kiga meo mirta", engine.Options{Trace: true})
	waits := func(s engine.Step) bool {
		return !s.DeadEnd && strings.Contains(s.Tree.String(), "[V meo _]") && slices.Equal(s.Input, []string{"mirta"})
	}
	if !slices.ContainsFunc(r.Steps, waits) {
		t.Errorf("no step has the object and waits for its verb: %+v", r.Steps)
	}
}

func TestTheFiniteVerbMayComeSecond(t *testing.T) {
	m := verbSecond(t)
	m.hasOrders(t, "kiga mirta meo", "meo mirta kiga")
	m.hasOrders(t, "kiga mirta ima meo", "meo mirta kiga ima", "ima mirta kiga meo")
	m.hasOrders(t, "mega habru kio mirge", "kio habru mega mirge")
	m.judge(t, "kiga omota yoo mega kio mirru", "kiga omota yoo mega kio mirge habru", "*kiga omota yoo mega mirru kio", "kio omota kiga yoo mega mirru")
	m.hasTree(t, "meo mirta kiga", "[c meo [c c mirta [T kiga [T [v t(kiga) [v [V t(meo) t(mir)] [v v*]]] T]]]]")
	m.blames(t, "meo mirru kiga", "agree.match")
	m.blames(t, "kio habta mega mirge", "agree.match")
}
