package probegoal

import (
	"cmp"
	"go/ast"
	goparser "go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
)

// explanations leaves out a furthest failure.
func explanations(r engine.Result) []string {
	if len(r.Blame) > 0 && r.Blame[0].Furthest {
		return nil
	}
	return blamed(r)
}

func TestRuleExamples(t *testing.T) {
	for _, rule := range engineFor(t, "english").Rules() {
		t.Run(rule.ID, func(t *testing.T) {
			if rule.Statement == "" || rule.Source == "" {
				t.Error("a rule has a statement and a source")
			}
			if rule.Example == "" && slices.Contains([]string{engine.UnknownWord, engine.LimitWords, engine.LimitSteps}, rule.ID) {
				return
			}
			r := parse(engineFor(t, cmp.Or(rule.Lexicon, "core")), rule.Example, explained)
			switch {
			case strings.HasPrefix(rule.Example, "*"):
				if r.Verdict != engine.Reject || !slices.Contains(explanations(r), rule.ID) {
					t.Errorf("%s: %s by %+v", rule.Example, r.Verdict, r.Blame)
				}
			case r.Verdict != engine.Accept:
				t.Errorf("%s: %s by %v", rule.Example, r.Verdict, blamed(r))
			case !slices.Contains(r.Parses[0].Rules, rule.ID):
				t.Errorf("%s uses only %v", rule.Example, r.Parses[0].Rules)
			}
		})
	}
}

func TestEnglishKeepsTheCoreSuites(t *testing.T) {
	files, err := filepath.Glob("../../../suites/core/*.yaml")
	if err != nil || files == nil {
		t.Fatalf("no suites: %v", err)
	}
	m := engineFor(t, "english")
	for _, file := range files {
		s, err := suite.Load(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range s.Cases {
			want := c.For(Name, true)
			if want.Todo != "" || c.Judgment != suite.Good && c.Judgment != suite.Bad {
				continue
			}
			r := m.Parse(c.Sentence(), explained)
			verdict, rules := engine.Reject, explanations(r)
			if c.Judgment == suite.Good {
				verdict = engine.Accept
			}
			if r.Verdict == engine.Accept {
				rules = r.Parses[0].Rules
			}
			if r.Verdict != verdict || slices.ContainsFunc(want.Because, func(id string) bool { return !slices.Contains(rules, id) }) {
				t.Errorf("%s:%d: %s: %s by %v, want %s by %v", file, c.Line, c.Name, r.Verdict, rules, verdict, want.Because)
			}
		}
	}
}

func lexiconFrom(text string) (*lexicon.Lexicon, error) {
	src, err := lexicon.ReadFS("mine", fstest.MapFS{"lexicons/mine.yaml": {Data: []byte(text)}})
	if err != nil {
		return nil, err
	}
	return lexicon.Compile(src)
}

func engineFrom(text string) (engine.Engine, error) {
	lex, err := lexiconFrom(text)
	if err != nil {
		return nil, err
	}
	return New(lex)
}

// Each YAML example of the manual ends with judgments: "# *Sentence (rule)".
func TestManualExamples(t *testing.T) {
	page, err := os.ReadFile("../../../docs/lexicons.md")
	if err != nil {
		t.Fatal(err)
	}
	examples := regexp.MustCompile("(?s)```yaml\r?\n(.*?)```").FindAllStringSubmatch(string(page), -1)
	if examples == nil {
		t.Fatal("the page has no examples")
	}
	judgment := regexp.MustCompile(`(?m)^# (.+?)(?: \((.+)\))?\r?$`)
	for _, example := range examples {
		e, err := engineFrom(example[1])
		judgments := judgment.FindAllStringSubmatch(example[1], -1)
		if err != nil || judgments == nil {
			t.Fatalf("%d judgments and error %v in\n%s", len(judgments), err, example[1])
		}
		for _, j := range judgments {
			want := engine.Accept
			if j[1][0] == '*' {
				want = engine.Reject
			}
			if r := parse(e, j[1], explained); r.Verdict != want || j[2] != "" && !slices.Contains(blamed(r), j[2]) {
				t.Errorf("%s: %s by %v", j[0], r.Verdict, blamed(r))
			}
		}
	}
}

func TestUndefinedRule(t *testing.T) {
	_, err := engineFrom("extends: core\nfeatures:\n  animate: {values: [+, -], rule: select.animasy}\n")
	if err == nil || !strings.HasPrefix(err.Error(), `lexicons/mine.yaml:3: undefined rule "select.animasy"`) || !strings.Contains(err.Error(), "select.animacy") {
		t.Errorf("got %v", err)
	}
}

// The engine may name a word in a message, but never look for one: no literal
// that is a word is compared, searched for, or kept in a list or a constant.
func TestNoWordInGo(t *testing.T) {
	words := map[string]bool{}
	for _, name := range []string{"core", "english", "icelandic"} {
		for _, w := range engineFor(t, name).grammar.Lexicon.Spellings() {
			words[strings.ToLower(w)] = true
		}
	}
	const guilty = `package p; const c = "that"; func f(w string) bool { return w == "there" || has(w, "það") }`
	if got := wordsIn(t, "guilty.go", guilty, words); len(got) != 3 {
		t.Fatalf("the check finds %v in %s", got, guilty)
	}
	top, _ := filepath.Glob("*.go")
	below, err := filepath.Glob("*/*.go")
	if err != nil || top == nil || below == nil {
		t.Fatalf("no source: %v", err)
	}
	for _, file := range append(top, below...) {
		if !strings.HasSuffix(file, "_test.go") {
			for _, found := range wordsIn(t, file, nil, words) {
				t.Error(found)
			}
		}
	}
}

func wordsIn(t *testing.T, file string, src any, words map[string]bool) (found []string) {
	t.Helper()
	positions := token.NewFileSet()
	f, err := goparser.ParseFile(positions, file, src, 0)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(f, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.ImportSpec:
			return false
		case *ast.CompositeLit: // the names of statistics are only printed
			if list, ok := n.Type.(*ast.ArrayType); ok {
				element, ok := list.Elt.(*ast.SelectorExpr)
				return !ok || element.Sel.Name != "Stat"
			}
		case *ast.BasicLit:
			if s, err := strconv.Unquote(n.Value); err == nil && n.Kind == token.STRING && words[strings.ToLower(s)] {
				found = append(found, positions.Position(n.Pos()).String()+": the word "+n.Value)
			}
		}
		return true
	})
	return found
}

func TestWhereAScopeHolds(t *testing.T) {
	src, err := lexicon.ReadFS("mine", fstest.MapFS{"lexicons/mine.yaml": {Data: []byte(`
version: 1
extends: core
features:
  neg: {values: [-, +, npi, low], default: -}
scopes:
  npi: {licensor: {neg: +}, licenses: {neg: npi}, final-mark: "?", rule: polarity.npi}
  gap: {over-gap: true, excludes: {neg: low}, rule: polarity.ppi}
words:
  nobody: {class: name, neg: +}
  anybody: {class: name, neg: npi}
  somebody: {class: name, neg: low}
  gloat: {class: verb, frames: [{category: V(v*), select: {select: finite-clause, blocks: npi}}]}
`)}})
	if err != nil {
		t.Fatal(err)
	}
	lex, err := lexicon.Compile(src)
	if err != nil {
		t.Fatal(err)
	}
	e, err := New(lex)
	if err != nil {
		t.Fatal(err)
	}
	for text, rule := range map[string]string{
		"nobody thinks John saw anybody": "",
		"nobody gloats John saw anybody": "polarity.npi",
		"John gloats nobody saw anybody": "",
		"John saw anybody?":              "",
		"John saw anybody.":              "polarity.npi",
		"who did John give to somebody":  "",
		"who did John give somebody to":  "polarity.ppi",
	} {
		r := parse(e.(*probeGoal), text, explained)
		if got := explanations(r); rule == "" && r.Verdict != engine.Accept || rule != "" && !slices.Contains(got, rule) {
			t.Errorf("%s: %s by %v, want %q", text, r.Verdict, got, rule)
		}
	}
}
