package check

import (
	"runtime/debug"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

// Status says how a case stands against its expectations.
type Status string

// The statuses.
const (
	Pass     Status = "pass"
	Fail     Status = "fail"
	Todo     Status = "todo"     // a miss that the suite marks as a known gap
	Mismatch Status = "mismatch" // a miss in a baseline suite
)

// Change says how a case stands against its golden.
type Change string

// The changes. Fixed and Broken occur in baseline suites only.
const (
	Same    Change = ""
	Added   Change = "new"
	Changed Change = "changed"
	Fixed   Change = "fixed"
	Broken  Change = "broken"
)

// A Case is the outcome of one suite.Case.
type Case struct {
	*suite.Case
	Status  Status
	Change  Change
	Verdict engine.Verdict
	Rule    string
	// Miss is nil after Pass, and after a Mismatch that the golden has too.
	Miss *Miss
	// Old is the golden's block and New is this run's. Either may be empty.
	Old, New Block
	// Stack is where the engine panicked, if it did.
	Stack string
}

// NewlyBroken reports whether c is a mismatch that the golden does not have.
func (c *Case) NewlyBroken() bool { return c.Status == Mismatch && !c.Old.Mismatch() }

// Check runs one case of the suite. It is safe for concurrent use.
func (j *Job) Check(c *suite.Case) (out Case) {
	out = Case{Case: c, Status: Pass, Old: j.golden.block(c.Name)}
	defer func() {
		if p := recover(); p != nil {
			out = Case{
				Case: c, Status: Fail, Verdict: engine.Unknown, Old: out.Old, New: out.Old, Stack: string(debug.Stack()),
				Miss: &Miss{"a verdict", describePanic(p)},
			}
		}
	}()
	opts := engine.Options{Blame: true, NoBlameTrees: true}
	if j.Golden != "" && j.Suite.Golden != suite.Verdict {
		opts.MaxParses, opts.NoBlameTrees, opts.Trace = goldenParses, false, j.Suite.Golden == suite.Steps
	}
	baseline := j.Suite.Baseline && j.Golden != ""
	if c.Judgment == suite.Bad && !baseline {
		opts.MaxParses = max(opts.MaxParses, 1) // to show how it got through
	}
	want := j.Expect(c)
	result, miss := Judge(j.Grammar.Engine, c, want, opts)
	out.Verdict, out.Rule, out.Miss = result.Verdict, RuleOf(&result), miss
	switch {
	case want.Todo != "" && miss != nil:
		out.Status = Todo
	case want.Todo != "" && j.lastToPass(c):
		out.Status, out.Miss = Fail, &Miss{"a known gap (todo: " + want.Todo + ")", `it passes now, so remove the "todo"`}
	case miss != nil && baseline:
		out.Status = Mismatch
	case miss != nil:
		out.Status = Fail
	}
	if j.Golden != "" {
		out.New = newBlock(c, &result, j.Suite.Golden, out.Status == Mismatch)
		out.compare(baseline)
	}
	return out
}

// lastToPass reports whether c, which passes, is the last variant of its entry
// and the others pass too. A todo is about the whole entry.
func (j *Job) lastToPass(c *suite.Case) bool {
	if c.Variant != c.Variants-1 {
		return false
	}
	for _, other := range j.Suite.VariantsOf(c)[:c.Variant] {
		if _, miss := Judge(j.Grammar.Engine, &other, j.Expect(&other), engine.Options{}); miss != nil {
			return false
		}
	}
	return true
}

func (c *Case) compare(baseline bool) {
	switch {
	case c.Old == c.New:
		c.New = c.Old // let the copy be collected
		if c.Status == Mismatch {
			c.Miss = nil
		}
	case c.Old == "":
		c.Change = Added
	case baseline && c.Old.Mismatch() && c.Status == Pass:
		c.Change = Fixed
	case c.NewlyBroken():
		c.Change = Broken
	default:
		c.Change = Changed
	}
}
