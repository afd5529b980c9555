package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
)

// A finding is one reason why a run fails, for the formats that CI reads.
type finding struct {
	file  string
	line  int
	title string
	// text explains it, and starts with a line that gives the place and title.
	text func() string
}

// fails reports whether c fails the run.
func fails(s *check.Suite, c *check.Case) bool { return c.Status == check.Fail || s.Differs(c) }

// standing sums up a case's status and its golden change in a word.
func standing(s *check.Suite, c *check.Case) string {
	if c.Status != check.Fail && c.Change != check.Same && s.HadGolden() {
		return string(c.Change)
	}
	return string(c.Status)
}

// findings lists why run fails, with the urgent reasons first.
func findings(run *check.Run, opts Options) []finding {
	opts.Color = false
	var urgent, others []finding
	for _, o := range run.Orphans {
		if !o.Removed {
			others = append(others, finding{o.File, 1, "a golden has no suite", func() string { return OrphanFault(o) + "\n" }})
		}
	}
	for _, s := range run.Suites {
		if faults := Faults(s); len(faults) > 0 {
			title := cmp.Or(s.Fault, "the golden has cases that the suite has lost")
			others = append(others, finding{s.File, 1, title, func() string { return strings.Join(faults, "\n") + "\n" }})
		}
		for i := range s.Cases {
			c := &s.Cases[i]
			if !fails(s, c) {
				continue
			}
			f := finding{s.File, c.Line, strings.ToUpper(standing(s, c)) + " " + c.Name, func() string { return Failure(s.Job, c, opts) }}
			if c.Status == check.Fail || c.Change == check.Broken {
				urgent = append(urgent, f)
			} else {
				others = append(others, f)
			}
		}
	}
	return slices.Concat(urgent, others)
}

// summaryLines are the last lines of the text report.
func summaryLines(run *check.Run) []string {
	var b strings.Builder
	summary(&b, run, Options{})
	return strings.Split(strings.TrimSpace(b.String()), "\n")
}

func runTitle(run *check.Run) string {
	if shard := run.Options.Shard; shard != (check.Shard{}) {
		return "pgtest run, shard " + shard.String()
	}
	return "pgtest run"
}
