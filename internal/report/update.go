package report

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/suite"
)

// Updates says what an update did to the goldens, and names every case that it
// recorded as broken.
func Updates(run *check.Run, opts Options) string {
	var b strings.Builder
	for _, o := range run.Orphans {
		if o.Removed && o.To != "" {
			b.WriteString(suite.Printable("moved "+o.File+" to "+o.To+", after its suite") + "\n")
		}
	}
	for _, s := range run.Suites {
		writeMismatches(&b, s, opts)
		if s.Written {
			b.WriteString("wrote " + suite.Printable(s.Golden) + "\n")
		}
	}
	for _, o := range run.Orphans {
		if o.Removed && o.To == "" {
			b.WriteString("removed " + suite.Printable(o.File) + ", whose suite is gone\n")
		}
	}
	return Inert(b.String())
}

// writeMismatches names those that an update added to a golden. In a suite's first
// golden they are no regressions, and may be thousands, so it names only a few.
func writeMismatches(b *strings.Builder, s *check.Suite, opts Options) {
	label := opts.paint(red, "recorded as broken:")
	if s.FirstGolden() {
		label = opts.paint(yellow, "recorded as a mismatch:")
	}
	cases := s.NewMismatches()
	for i, c := range cases {
		if i == maxDetails && s.FirstGolden() && !opts.Verbose {
			fmt.Fprintf(b, "... and %d more; the golden marks each with (mismatch)\n", len(cases)-i)
			break
		}
		b.WriteString(Heading(s.Job, c, label))
	}
}
