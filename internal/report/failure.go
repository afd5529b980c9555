package report

import (
	"fmt"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

// maxDiffLines is the longest golden diff shown for one case, unless Verbose.
const maxDiffLines = 24

// Failure explains a case that failed or is at odds with its golden: where it
// is, what was expected, what happened, and what to type next.
func Failure(j *check.Job, c *check.Case, opts Options) string {
	var b strings.Builder
	label, tint := strings.ToUpper(string(c.Change)), yellow
	switch {
	case c.Status == check.Fail:
		label, tint = "FAIL", red
	case c.Change == check.Broken:
		tint = red
	case c.Change == check.Fixed:
		tint = green
	case c.Change == check.Same:
		label = strings.ToUpper(string(c.Status))
	}
	b.WriteString(Heading(j, c, opts.paint(tint, label)))
	switch {
	case c.Miss != nil && (c.Status != check.Todo || c.Change == check.Same):
		field(&b, "expected", c.Miss.Expected)
		field(&b, "got", c.Miss.Got)
		if c.Change != check.Added && c.Old.Outcome() != c.New.Outcome() {
			field(&b, "was", c.Old.Outcome())
		}
		if opts.Verbose {
			field(&b, "stack", strings.ReplaceAll(strings.TrimSpace(c.Stack), "\t", "  "))
		}
		field(&b, "next", NextCommand(j, c))
	case c.Change == check.Added:
		field(&b, "got", c.New.Outcome()+", which is not in the golden yet")
	default:
		b.WriteString(Diff(c.Old, c.New, opts))
	}
	return b.String()
}

// Heading is the line that names a case by its file and line.
func Heading(j *check.Job, c *check.Case, label string) string {
	return fmt.Sprintf("%s:%d: %s %s\n", suite.Printable(j.File), c.Line, label, c.Name)
}

// NextCommand returns the command that shows the derivation of a case.
func NextCommand(j *check.Job, c *check.Case) string {
	args := []string{"parse"}
	if c.Verdict != engine.Unknown {
		args = append(args, "--trace")
	}
	args = append(args, "--lexicon", j.Grammar.Ref)
	if name := j.Grammar.Engine.Name(); name != check.DefaultEngine {
		args = append(args, "--engine", name)
	}
	text := c.Mark + c.Text
	if c.Literal {
		args, text = append(args, "--literal"), c.Text
	}
	if strings.HasPrefix(text, "-") {
		args = append(args, "--")
	}
	return Command(append(args, text)...)
}

// Diff marks the lines in which two blocks differ, with a line of context.
func Diff(before, after check.Block, opts Options) string {
	from, to := string(before)+"\n", string(after)+"\n"
	diff, err := udiff.ToUnifiedDiff("", "", from, udiff.Lines(from, to), 1)
	if err != nil {
		return "  " + err.Error() + "\n"
	}
	var lines []string
	for i, hunk := range diff.Hunks {
		if i > 0 {
			lines = append(lines, "    ...")
		}
		for _, l := range hunk.Lines {
			text := suite.Printable(strings.TrimSuffix(l.Content, "\n"))
			switch l.Kind {
			case udiff.Delete:
				lines = append(lines, opts.paint(red, "  - "+text))
			case udiff.Insert:
				lines = append(lines, opts.paint(green, "  + "+text))
			default:
				lines = append(lines, "    "+text)
			}
		}
	}
	if len(lines) > maxDiffLines && !opts.Verbose {
		lines = append(lines[:maxDiffLines], "    ... and "+Plural(len(lines)-maxDiffLines, "more line"))
	}
	return strings.Join(lines, "\n") + "\n"
}

// Faults lists what is wrong with a suite's golden as a whole.
func Faults(s *check.Suite) []string {
	var faults []string
	if s.Fault != "" {
		faults = append(faults, suite.Printable(s.File+":1: FAIL "+s.Fault))
	}
	if !s.Updated {
		for _, b := range s.Stale {
			faults = append(faults, suite.Printable(s.Golden+": REMOVED "+b.Name()+" is no longer in "+s.File))
		}
	}
	return faults
}

// OrphanFault describes a golden whose suite is gone.
func OrphanFault(o check.Orphan) string {
	return suite.Printable(o.File + ": FAIL " + o.Fault())
}
