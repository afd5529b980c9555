// Package harness runs pgtest suites from go test:
//
//	func TestGrammar(t *testing.T) { harness.Run(t, "suites") }
//
// Each suite is a subtest, and each case a subtest of that, so -run selects
// them. -update rewrites the goldens of those that run. The verdicts and the
// goldens are those of pgtest run.
//
// The package imports github.com/sebdah/goldie/v2, which defines the flags
// -update, -clean and -template, so a test package that imports harness must not
// define its own. GOLDIE_UPDATE=1 does what -update does. The other two have no
// effect on pgtest's goldens.
package harness

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sebdah/goldie/v2"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
)

const updateHint = "If the golden should change, run this package's test with -update: go test . -update"

// An Option changes what Run does.
type Option struct {
	apply func(*check.Options)
}

// Engine runs the suites under the named engine, against that engine's goldens,
// as pgtest run --engine does.
func Engine(name string) Option {
	return Option{func(o *check.Options) { o.Engine = name }}
}

// Run checks the suites at path, a folder or a file, against their expectations
// and their goldens.
func Run(t *testing.T, path string, options ...Option) {
	t.Helper()
	update, byFlag := updating()
	opts := check.Options{Update: update}
	for _, o := range options {
		if o.apply != nil {
			o.apply(&opts)
		}
	}
	plan, err := check.Load([]string{path}, opts)
	if err != nil {
		fail(t, err.Error())
		return
	}
	if len(plan.Jobs) == 0 {
		fail(t, path+": no case was found")
		return
	}
	declareInputs(plan.Inputs())
	run := &check.Run{Plan: plan}
	defer announce(t, run, byFlag)
	whole := true
	cases := 0
	for _, job := range plan.Jobs {
		s := &check.Suite{Job: job}
		run.Suites = append(run.Suites, s)
		t.Run(filepath.ToSlash(job.Rel), func(t *testing.T) { runSuite(t, s, opts.Update) })
		whole = whole && len(s.Cases) == len(job.Suite.Cases)
		cases += len(s.Cases)
	}
	if cases == 0 && !t.Failed() {
		fail(t, path+": no case was found; nothing matches the selection")
	}
	if !whole || cases == 0 {
		return
	}
	if err := plan.SettleOrphans(); err != nil {
		fail(t, err.Error())
	}
	for _, o := range plan.Orphans {
		if !o.Removed {
			fail(t, report.OrphanFault(o))
		}
	}
}

// runSuite fills in s with the cases that -run lets through.
func runSuite(t *testing.T, s *check.Suite, update bool) {
	job := s.Job
	for i := range job.Suite.Cases {
		c := &job.Suite.Cases[i]
		name := c.Name
		if c.ID != "" && c.Variants == 1 {
			name = c.ID
		}
		t.Run(strings.ReplaceAll(name, "/", "_"), func(t *testing.T) {
			s.Cases = append(s.Cases, job.Check(c))
			verify(t, s, &s.Cases[len(s.Cases)-1], update)
		})
	}
	if len(s.Cases) == 0 && len(job.Suite.Cases) > 0 {
		return
	}
	if err := s.Finish(len(s.Cases) == len(job.Suite.Cases)); err != nil {
		fail(t, err.Error())
	} else if faults := report.Faults(s); len(faults) > 0 {
		fail(t, strings.Join(append(faults, updateHint), "\n"))
	}
}

func verify(t *testing.T, s *check.Suite, c *check.Case, update bool) {
	switch {
	case c.Status == check.Fail:
		fail(t, report.Failure(s.Job, c, report.Options{}))
	case s.Differs(c) && !update:
		diff := goldie.Diff(goldie.ClassicDiff, string(c.New), string(c.Old))
		fail(t, fmt.Sprintf("%s%s%s", report.Heading(s.Job, c, strings.ToUpper(string(c.Change))), diff, updateHint))
	case c.Status == check.Todo:
		t.Skip("todo: " + s.Expect(c.Case).Todo)
	}
}

// fail starts the message with the suite's file and line, where t.Error would
// put those of this file.
func fail(t *testing.T, message string) {
	fmt.Fprintln(t.Output(), report.Inert(strings.TrimSuffix(message, "\n")))
	t.Fail()
}
