package dataset

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

// Describe says what was read, and lists each row that was skipped.
func (d *Dataset) Describe(b *strings.Builder) {
	fmt.Fprintf(b, "Read %s from %s (%s), skipped %d\n", count(d.Rows, "row"), suite.Printable(d.Path), d.Format, len(d.Skipped))
	for _, remark := range d.Remarks() {
		fmt.Fprintf(b, "  %s\n", remark)
	}
	judged := map[suite.Judgment]int{}
	pairs := map[string]bool{}
	for _, it := range d.Items {
		if judged[it.Judgment]++; it.Pair != "" {
			pairs[it.Pair] = true
		}
	}
	fmt.Fprintf(b, "Imported %s", count(len(d.Items), "sentence"))
	if len(pairs) > 0 {
		fmt.Fprintf(b, " in %s", count(len(pairs), "pair"))
	}
	fmt.Fprintf(b, ": %d good, %d bad", judged[suite.Good], judged[suite.Bad])
	if n := judged[suite.Marginal]; n > 0 {
		fmt.Fprintf(b, ", %d marginal", n)
	}
	b.WriteByte('\n')
}

// Remarks lists the rows that were skipped, and what else the user should know.
// Each is one line that is safe for a terminal.
func (d *Dataset) Remarks() []string {
	var remarks []string
	for _, err := range d.Skipped {
		remarks = append(remarks, "skipped "+suite.Printable(err.Error()))
	}
	for _, err := range d.Notes {
		remarks = append(remarks, suite.Printable(err.Error()))
	}
	if d.Joined > 0 {
		remarks = append(remarks, fmt.Sprintf("joined %s to an earlier row of the same sentence, for its mean rating", count(d.Joined, "row")))
	}
	return remarks
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// Changes compares two editions of an imported suite, id by id.
func Changes(before, after *suite.Suite) string {
	type key struct {
		id      string
		variant int
	}
	old := map[key]*suite.Case{}
	for i := range before.Cases {
		c := &before.Cases[i]
		old[key{c.ID, c.Variant}] = c
	}
	kept, changed := 0, 0
	for _, c := range after.Cases {
		if was := old[key{c.ID, c.Variant}]; was != nil {
			if kept++; was.Text != c.Text || was.Judgment != c.Judgment {
				changed++
			}
		}
	}
	return fmt.Sprintf("%d added, %d removed, %d changed", len(after.Cases)-kept, len(before.Cases)-kept, changed)
}
