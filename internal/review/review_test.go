package review

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
)

func put(t *testing.T, name, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func run(t *testing.T, update bool) *check.Run {
	t.Helper()
	plan, err := check.Load(nil, check.Options{Update: update})
	if err != nil {
		t.Fatal(err)
	}
	r, err := plan.Run()
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// project records the goldens of cases, and then gives Sue another gender.
func project(t *testing.T, cases string) {
	t.Chdir(t.TempDir())
	put(t, "lexicons/mine.yaml", "extends: core\nwords: {Sue: {class: name, gen: m}}")
	put(t, "suites/a.yaml", "lexicon: mine\ncases: "+cases)
	run(t, true)
	put(t, "lexicons/mine.yaml", "extends: core\nwords: {Sue: {class: name, gen: f}}")
}

func answer(t *testing.T, typed string) (ok bool, output string) {
	t.Helper()
	var b strings.Builder
	ok, err := (&Session{In: strings.NewReader(typed), Out: &b}).Review(t.Context(), run(t, false))
	if err != nil {
		t.Fatal(err)
	}
	return ok, b.String()
}

// interrupter cancels a session when it is asked about the second change.
type interrupter struct{ cancel func() }

func (w interrupter) Write(b []byte) (int, error) {
	if strings.Contains(string(b), "Change 2 of") {
		w.cancel()
	}
	return len(b), nil
}

func TestAnInterruptKeepsTheDecisionsSoFar(t *testing.T) {
	project(t, "[Sue swam, Sue arrived]")
	ctx, cancel := context.WithCancel(t.Context())
	silence, w := io.Pipe()
	defer w.Close()
	s := Session{In: io.MultiReader(strings.NewReader("a\n"), silence), Out: interrupter{cancel}, ByCase: true}
	if ok, err := s.Review(ctx, run(t, false)); ok || err != nil {
		t.Errorf("ok %t, %v", ok, err)
	}
	if c := run(t, false).Suites[0].Cases; c[0].Change != check.Same || c[1].Change != check.Changed {
		t.Errorf("the cases are now %q and %q", c[0].Change, c[1].Change)
	}
}

func TestOnlyAChoiceDecides(t *testing.T) {
	project(t, "[Sue swam]")
	_, output := answer(t, "\nabort\n\x1b[A\ny\n")
	if check.Count(run(t, false).Suites...).Changed != 1 || strings.Count(output, "Type a letter") != 4 {
		t.Error(output)
	}
	if ok, output := answer(t, " Accept \r\n"); !ok || run(t, false).Failed() {
		t.Error(output)
	}
}

func TestAFailingCaseIsNotAcceptedWithItsGroup(t *testing.T) {
	project(t, "[Sue swam, Sue arrived, {sentence: Sue melted, features: {Sue: {gen: m}}}]")
	ok, output := answer(t, "s\na\n")
	if c := run(t, false).Suites[0].Cases; ok || c[0].Change != check.Same || c[1].Change != check.Same || c[2].Change != check.Changed {
		t.Error(output)
	}
	if ok, output := answer(t, "a\n"); ok || !strings.Contains(output, "Still failing") {
		t.Error(output)
	}
}

func TestNewAndRemovedBlocksAndGoldens(t *testing.T) {
	project(t, "[John swam, Bill swam]")
	put(t, "suites/a.yaml", "lexicon: mine\ncases: [Mary swam, John swam]")
	put(t, "suites/b.yaml", "lexicon: mine\ncases: [We swam]")
	put(t, "golden/gone.golden", "pgtest golden 1\n\naccept | We swam\n")
	if ok, output := answer(t, "a\na\na\na\n"); !ok || !strings.Contains(output, "4 accepted") || run(t, false).Failed() {
		t.Error(output)
	}
}

func TestADamagedGoldenIsLeftAlone(t *testing.T) {
	project(t, "[John swam]")
	put(t, "golden/a.golden", "<<<<<<< HEAD\n")
	ok, output := answer(t, "a\n")
	if data, _ := os.ReadFile("golden/a.golden"); ok || string(data) != "<<<<<<< HEAD\n" || !strings.Contains(output, "run --update") {
		t.Error(output)
	}
}

func TestACauseMustAccountForTheGolden(t *testing.T) {
	project(t, "[Sue swam]")
	for gender, want := range map[string]int{"m": 1, "n": 0} {
		put(t, "old.yaml", "extends: core\nwords: {Sue: {class: name, gen: "+gender+"}}")
		if causes, err := FindCauses(run(t, false), "old.yaml", report.Options{}); err != nil || len(causes) != want {
			t.Errorf("since gen: %s: %v, %v", gender, causes, err)
		}
	}
}

func TestUsersTextCannotDriveTheTerminal(t *testing.T) {
	project(t, `[{id: "\e[2J%s\u202e", sentence: Sue swam}]`)
	put(t, "golden/a.golden", "pgtest golden 1\n\naccept \x1b[1m | \x1b]0;x\a\n  \x1b[2J\n")
	if _, output := answer(t, "r\nr\n"); strings.ContainsAny(output, "\x1b\a\u202e") || !strings.Contains(output, `\x1b[2J%s`) || !strings.Contains(output, "2 rejected") {
		t.Errorf("%q", output)
	}
}

func TestANewMismatchIsNotAcceptedWithItsGroup(t *testing.T) {
	project(t, "[John swam]")
	put(t, "suites/b.yaml", "lexicon: mine\nmode: baseline\ncases: [We swam, Him swam]")
	if _, output := answer(t, "s\na\n"); !strings.Contains(output, "1 accepted, 0 rejected, 1 undecided") || strings.Contains(read(t, "golden/b.golden"), "Him") {
		t.Error(output)
	}
}
