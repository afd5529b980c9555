package probegoal

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/syntax"
)

// numbers is [1, 2, …, n].
func numbers(n int) string {
	var all []string
	for i := range n {
		all = append(all, fmt.Sprint(i+1))
	}
	return "[" + strings.Join(all, ", ") + "]"
}

func wideTwins(t *testing.T, text string) twins {
	t.Helper()
	lex, err := lexiconFrom(text)
	if err != nil {
		t.Fatal(err)
	}
	if !lex.Wide {
		t.Fatal("the lexicon is not wide")
	}
	return twinsOf(engineOf(t, lex))
}

// shows checks the features of a leaf in the first parse.
func (m twins) shows(t *testing.T, text, leaf string, want map[string]string) {
	t.Helper()
	m.judge(t, text)
	for _, p := range parse(m.pruned, text, explained).Parses {
		for name, value := range want {
			if got := feature(p.Tree, leaf, name); got != value {
				t.Errorf("%s: %s has %s %q, want %q", text, leaf, name, got, value)
			}
		}
	}
}

// blamesOnly checks that one rule alone explains a rejection, and what it says.
func (m twins) blamesOnly(t *testing.T, text, rule, says string) {
	t.Helper()
	m.judge(t, "*"+text)
	if r := parse(m.pruned, text, explained); !slices.Equal(explanations(r), []string{rule}) || !strings.Contains(r.Blame[0].Message, says) {
		t.Errorf("%s: want %s and %q, got %+v", text, rule, says, r.Blame)
	}
}

// agreeing is an invented language with subject agreement on the verb, and concord on
// a demonstrative. PHI lists its φ-features.
const agreeing = `version: 1
start: c
categories: {c: {}, T: {}, v: {}, V: {}, N: {nominal: true}, n: {}}
phi: PHI
heads:
  c: {category: c, phase: true, select: T}
  T: {category: T, affix: tense, epp: N, select: v, value: {case: nom}, unvalued: PHI}
  v: {category: v, spec: N, select: V}
classes:
  demonstrative: {category: N, select: {select: n, role: plain, share: [phi], rule: agree.concord}}
`

// nounClasses has 20 classes by person by number. Class 7 has the noun n7 and the
// demonstrative d7, each with a plural in -pl, and verbs agree with it in -7 or -7pl.
func nounClasses() string {
	var words, forms, endings strings.Builder
	for class := 1; class <= 20; class++ {
		for _, n := range [][2]string{{"sg", ""}, {"pl", "pl"}} {
			mark := fmt.Sprint(class, n[1])
			phi := fmt.Sprintf("per: 3, num: %s, nc: %d", n[0], class)
			fmt.Fprintf(&words, "  n%s: {category: n, %s}\n  d%[1]s: {class: demonstrative, %[2]s}\n", mark, phi)
			fmt.Fprintf(&forms, "    f%s: {ending: e%[1]s, affix: tense, %s}\n", mark, phi)
			fmt.Fprintf(&endings, "  e%s: {else: \"+%[1]s\"}\n", mark)
		}
	}
	return strings.ReplaceAll(agreeing, "PHI", "[per, num, nc]") + `
features:
  per: [1, 2, 3]
  num: [sg, pl]
  nc: ` + numbers(20) + `
  case: {values: [nom, acc], rule: agree.case}
inflections:
  verb:
    first: {ending: ni, affix: tense, per: 1, num: sg}
    other: {ending: yo, affix: tense, phi: [{per: 2}, {nc: [19, 20], num: pl}]}
` + forms.String() + `
endings:
  ni: {else: +ni}
  yo: {else: +yo}
` + endings.String() + `
words:
  lal: {category: V, inflection: verb}
  mi: {category: N, per: 1, num: sg, nc: 1}
  we: {category: N, per: 2, num: sg, nc: [1, 2]}
  dany: demonstrative
` + words.String()
}

func TestTwentyNounClassesAgree(t *testing.T) {
	m := wideTwins(t, nounClasses())
	for class := 1; class <= 20; class++ {
		own := fmt.Sprintf("d%d n%[1]d lal%[1]d", class)
		m.shows(t, own, "T", map[string]string{"per": "3", "num": "sg", "nc": fmt.Sprint(class)})
		m.shows(t, fmt.Sprintf("dany n%dpl lal%[1]dpl", class), "T", map[string]string{"num": "pl", "nc": fmt.Sprint(class)})
		m.blamesOnly(t, own+"pl", "agree.match", "num pl")
		for other := 1; other <= 20; other++ {
			if other != class {
				m.blamesOnly(t, fmt.Sprintf("d%d n%[1]d lal%d", class, other), "agree.match", fmt.Sprintf("(per 3, num sg, nc %d) does not match", other))
				m.blamesOnly(t, fmt.Sprintf("d%d n%d lal%[2]d", other, class), "agree.concord", "in phi")
			}
		}
	}
	m.shows(t, "mi lalni", "mi", map[string]string{"per": "1", "num": "sg", "nc": "1", "case": "nom"})
	m.shows(t, "we lalyo", "T", map[string]string{"per": "2", "nc": "1|2"})
	m.judge(t, "d20pl n20pl lalyo", "*d20 n20 lalyo", "*d18pl n18pl lalyo", "*mi lal1", "*d1 n1 lalni")
}

func TestEightPhiFeaturesAgree(t *testing.T) {
	names := strings.Fields("pa pb pc pd pe pf pg ph")
	text := strings.ReplaceAll(agreeing, "PHI", "["+strings.Join(names, ", ")+"]")
	features := "features:\n  case: {values: [nom], rule: agree.case}\n"
	forms := "inflections:\n  verb:\n"
	want := map[string]string{}
	subject := "category: N"
	for i, name := range names {
		want[name] = fmt.Sprint(i%4 + 1)
		subject += ", " + name + ": " + want[name]
		features += "  " + name + ": " + numbers(4) + "\n"
		forms += fmt.Sprintf("    right-%s: {form: yes%[1]s, affix: tense, %[1]s: %s}\n", name, want[name])
		forms += fmt.Sprintf("    wrong-%s: {form: no%[1]s, affix: tense, %[1]s: %d}\n", name, (i+1)%4+1)
	}
	m := wideTwins(t, text+features+forms+"words:\n  lal: {category: V, inflection: verb}\n  mi: {"+subject+"}\n")
	for i, name := range names {
		m.shows(t, "mi yes"+name, "T", want)
		m.blamesOnly(t, "mi no"+name, "agree.match", fmt.Sprintf("(%s %d) does not match", name, (i+1)%4+1))
	}
}

func TestAThousandValuesAreToldApart(t *testing.T) {
	m := wideTwins(t, `version: 1
extends: core
features:
  sort: {values: &sorts `+numbers(1000)+`, default: 1, rule: select.animacy, show: true}
  wants: {values: *sorts, rule: select.animacy}
  shape: `+numbers(1000)+`
words:
  Ann: {class: name, sort: 1000, shape: 1000}
  Ben: {class: name, sort: [33, 999], shape: 999}
  greet: {category: V(v*), inflection: verb, select: {select: N, sort: [2, 1000]}}
  trace: {category: V(v*), inflection: verb, select: {select: N, shape: 999}}
  very: {category: N, wants: 999, select: {select: N, role: plain, share: [phi, wants=sort]}}
`)
	m.shows(t, "John greets Ann", "Ann", map[string]string{"sort": "1000"})
	m.shows(t, "John traces Ben", "Ben", map[string]string{"sort": "33|999"})
	m.blamesOnly(t, "John greets Ben", "select.animacy", "in sort")
	m.blamesOnly(t, "John greets Mary", "select.animacy", "in sort")
	m.blamesOnly(t, "very Ann arrived", "select.animacy", "in wants")
	m.judge(t, "very Ben arrived", "*John traces Ann")
}

// paddings make core wide, with unused features or with unused values of its own features.
func paddings() map[string]string {
	many := "features:\n"
	for i := range 40 {
		many += fmt.Sprintf("  pad%d: {values: %s, default: 2}\n", i, numbers(25))
	}
	return map[string]string{
		"1,000 more values": many,
		"a large φ-feature": "features:\n  gen: [m, f, n, " + numbers(20)[1:] + "\n",
		"large features": `features:
  wh: {values: [+, -, ` + numbers(40)[1:] + `, default: -}
  def: {values: [+, -, ` + numbers(40)[1:] + `, default: +, rule: select.feature}
  aux: {values: [+, -, ` + numbers(40)[1:] + `, default: -, rule: epp.inversion}
  count: {values: [sg, pl, mass, ` + numbers(40)[1:] + `, rule: agree.concord}
`,
	}
}

func TestPaddingChangesNoResultOfTheSuites(t *testing.T) {
	core := engineFor(t, "core")
	o := engine.Options{MaxParses: 3, Blame: true, Uses: true}
	for name, padding := range paddings() {
		wide := wideTwins(t, "version: 1\nextends: core\n"+padding)
		judged := 0
		eachCase(t, func(_ string, s syntax.Sentence) {
			want := core.Parse(s, o)
			if want.Verdict == engine.Unknown {
				return
			}
			judged++
			if got := wide.agreeOn(s, t.Errorf); !reflect.DeepEqual(got, want) {
				t.Errorf("%s: %s: %s by %v, and in core %s by %v", name, s, got.Verdict, blamed(got), want.Verdict, blamed(want))
			}
		})
		if judged < 100 {
			t.Errorf("core knows the words of only %d cases", judged)
		}
	}
}
