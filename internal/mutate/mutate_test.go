package mutate

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/report"
)

func TestOperators(t *testing.T) {
	for text, want := range map[string][]string{
		"words: {x: {class: transitive unergative, past: y}}": {
			"remove the class transitive => {class: unergative, past: y}",
			"remove the class unergative => {class: transitive, past: y}",
		},
		"words: {x: {class: name, per: [1, 2], gen: n}}": {
			"drop per: [1, 2] => {class: name, gen: n}",
			"drop 1 from per: [1, 2] => {class: name, per: [2], gen: n}",
			"drop 2 from per: [1, 2] => {class: name, per: [1], gen: n}",
			"drop gen: n => {class: name, per: [1, 2]}",
			"flip gen: n to m => {class: name, per: [1, 2], gen: m}",
		},
		"positions: {x: P(to) or N}": {
			"remove the alternative P(to) => N",
			"remove the alternative N => P(to)",
			"loosen P(to) to P => P or N",
		},
		"classes: {x: {value: {case: acc}, label: X}}": {
			"drop value: {case: acc} => {label: X}",
			"flip case: acc to nom in value => {value: {case: nom}, label: X}",
		},
	} {
		src, err := lexicon.ReadFS("g.yaml", fstest.MapFS{"g.yaml": {Data: []byte("extends: core\n" + text)}})
		if err != nil {
			t.Fatal(err)
		}
		lex, err := lexicon.Compile(src)
		if err != nil {
			t.Fatal(err)
		}
		d := src.Definitions[len(src.Definitions)-1]
		before := edit.Flow(d.Node())
		var got []string
		for _, c := range newMutator(lex).of(d) {
			got = append(got, c.text+" => "+edit.Flow(c.node))
		}
		if !slices.Equal(got, want) || edit.Flow(d.Node()) != before {
			t.Errorf("%s is now %s, and its changes are:\n%s", text, edit.Flow(d.Node()), strings.Join(got, "\n"))
		}
	}
}

// load records the goldens of a project, and returns the plan for it.
func load(t *testing.T, files map[string]string) *check.Plan {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	plan, err := check.Load(nil, check.Options{Update: true})
	if err == nil {
		_, err = plan.Run()
	}
	if err == nil {
		plan, err = Load(nil, check.Options{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func TestNoCaseThatIsPassedOverWouldHaveNoticed(t *testing.T) {
	plan := load(t, map[string]string{"suites/a.yaml": `lexicon: core
cases: [We swam, "*Him melted the ice", There seem to be several books in the room, Who did she give a prize to, "*It is likely that"]`})
	r := &Report{}
	passedOver := 0
	for _, m := range r.mutants(r.subjects(plan, Options{}), Options{}) {
		if m.Operator == Waive {
			continue
		}
		target := m.targets[0]
		mutant, affected := *target.Grammar, target.affected()
		mutant.Engine = target.compile()
		for _, w := range target.cases {
			if mutant.Engine != nil && !slices.Contains(affected, w) {
				if passedOver++; w.notices(&mutant) != nil {
					t.Errorf("%s is noticed by %s", m, w.Name)
				}
			}
		}
	}
	if passedOver == 0 {
		t.Error("every case was rerun for every mutant")
	}
}

func TestAnySuiteThatSharesAFileMayNotice(t *testing.T) {
	r := Run(load(t, map[string]string{
		"lexicons/base.yaml": "extends: core\nwords: {eat: transitive unergative path}",
		"lexicons/more.yaml": "extends: base\nwords: {dog: count-noun}",
		"suites/a.yaml":      "lexicon: base\ncases: [We eat]",
		"suites/b.yaml":      "lexicon: more\ncases: [We eat the dog]",
	}), Options{Sections: []string{"words"}})
	if s := r.Survivors(); len(r.Mutants) != 3 || len(s) != 1 || s[0].Change != "remove the class path" {
		t.Errorf("of %v, these survive: %v", r.Mutants, s)
	}
}

func TestUsersTextCannotDriveTheTerminal(t *testing.T) {
	r := Run(load(t, map[string]string{
		"lexicons/mine.yaml": "extends: core\n" + `words: {"\e[2J%s": {class: name, gen: f}, Sue: {class: name, gen: f}}`,
		"suites/a.yaml":      "lexicon: mine\n" + `cases: [{id: "\e[1m", sentence: Sue swam}]`,
	}), Options{Sections: []string{"words"}})
	var b strings.Builder
	if err := writeText(&b, r, report.Options{Verbose: true}); err != nil || strings.Contains(b.String(), "\x1b") || !strings.Contains(b.String(), `word \x1b[2J%s:`) {
		t.Errorf("%q, %v", b.String(), err)
	}
}

func TestALargeLexicon(t *testing.T) {
	var words strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&words, "  w%d: name\n", i)
	}
	plan := load(t, map[string]string{
		"lexicons/mine.yaml": "extends: core\nclasses: {mine: transitive unergative}\nwords:\n  eat: mine\n  nap: mine path\n" + words.String(),
		"suites/a.yaml":      `{lexicon: mine, cases: [We eat, "*Us eat"]}`,
	})
	if s := new(Report).subjects(plan, Options{})[0]; len(s.source.Definitions) > 100 {
		t.Errorf("%d definitions are compiled for each mutant", len(s.source.Definitions))
	}
	r := Run(plan, Options{})
	survivors := slices.DeleteFunc(r.Survivors(), func(m *Mutant) bool { return m.Operator == Waive })
	if len(r.Spared) != 1 || len(survivors) != 1 || survivors[0].Change != "remove the class transitive" {
		t.Errorf("spared %v; survivors %v", r.Spared, survivors)
	}
	if r := Run(plan, Options{Sections: []string{"words"}}); len(r.Survivors()) != 2 {
		t.Errorf("the survivors among the words are %v", r.Survivors())
	}
}
