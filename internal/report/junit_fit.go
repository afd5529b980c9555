package report

import (
	"encoding/xml"
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/check"
)

// Sizes in bytes.
const (
	junitLimit   = 25_000_000 // GitLab reads 30 MB
	junitMessage = 200        // of a failure that has lost its explanation
	// These are upper bounds on the markup round the text.
	junitDocumentMarkup = 2_000 // with the suite that says what was left out
	junitSuiteMarkup    = 300
	junitCaseMarkup     = 70
	junitNoteMarkup     = 60
)

const junitNoRoom = "The report had no room to explain this."

// A junitEntry is a test case on its way into a report of limited size.
type junitEntry struct {
	suite int
	test  *junitCase
	size  int // the room that it has been given, or 0 if it is left out
	whole bool
}

// fit explains as many failures, and keeps as many test cases, as limit allows.
// The counts stay those of the whole run.
func (r *junitRun) fit(limit int) {
	var entries []junitEntry
	for i := range r.Suites {
		for j := range r.Suites[i].Cases {
			entries = append(entries, junitEntry{suite: i, test: &r.Suites[i].Cases[j]})
		}
	}
	urgent := make([]*junitEntry, len(entries))
	for i := range entries {
		urgent[i] = &entries[i]
	}
	slices.SortStableFunc(urgent, func(a, b *junitEntry) int { return a.test.rank() - b.test.rank() })

	room := junitRoom{suites: r.Suites, listed: make([]bool, len(r.Suites)), free: limit - junitDocumentMarkup}
	// The first failures are explained even if that crowds out other cases.
	room.explain(urgent, limit/10*9)
	for _, e := range urgent {
		if !e.whole {
			room.place(e, e.test.brief(), 0)
		}
	}
	room.explain(urgent, 0)
	r.keep(entries, room.listed, limit)
}

// keep drops what has no room, and adds a suite that says so.
func (r *junitRun) keep(entries []junitEntry, listed []bool, limit int) {
	var missing junitSuite
	kept := make([][]junitCase, len(r.Suites))
	unexplained := 0
	for _, e := range entries {
		switch {
		case e.size == 0:
			missing.add(*e.test)
		case e.test.Failure != nil && !e.whole:
			unexplained++
			kept[e.suite] = append(kept[e.suite], e.test.brief())
		default:
			kept[e.suite] = append(kept[e.suite], *e.test)
		}
	}
	if unexplained+missing.Tests == 0 {
		return
	}
	notice := junitSuite{Name: "(left out)"}
	notice.Output = fmt.Sprintf("To stay under %d MB, this report leaves out the explanation of %s, and %s (%d failed, %d skipped). "+
		"To see them, split the run with --shard, or use --format json.",
		limit/1e6, Plural(unexplained, "failure"), Plural(missing.Tests, "whole test case"), missing.Failures, missing.Skipped)
	// A CI system shows only test cases, so one stands for those that are missing.
	standIn := junitCase{Name: "(" + Plural(missing.Tests, "more case") + ")", Class: r.Name}
	if missing.Failures > 0 {
		standIn.Failure = &junitNote{Message: notice.Output, Type: junitFaultType, Text: notice.Output}
	} else {
		standIn.Skipped = &junitNote{Message: notice.Output}
	}
	if missing.Tests > 0 {
		notice.Cases = []junitCase{standIn}
	}
	var suites []junitSuite
	for i, s := range r.Suites {
		if listed[i] {
			s.Cases = kept[i]
			suites = append(suites, s)
		} else {
			notice.Tests += s.Tests
			notice.Failures += s.Failures
			notice.Skipped += s.Skipped
		}
	}
	suites = append(suites, notice)
	r.Suites = suites
}

// A junitRoom shares out the bytes of a report.
type junitRoom struct {
	suites []junitSuite
	listed []bool // for each suite, whether it has a case in the report
	free   int
}

// place gives e the room that it needs in the given form, if that leaves reserve free.
func (r *junitRoom) place(e *junitEntry, form junitCase, reserve int) bool {
	size := form.size()
	cost := size - e.size
	if !r.listed[e.suite] {
		cost += r.suites[e.suite].size()
	}
	if r.free-cost < reserve {
		return false
	}
	r.free -= cost
	r.listed[e.suite] = true
	e.size = size
	return true
}

// explain gives failures their explanations, in order, until it has no more room.
func (r *junitRoom) explain(entries []*junitEntry, reserve int) {
	const patience = 100 // so that a few very long ones do not keep the rest out
	misses := 0
	for _, e := range entries {
		failure := e.test.Failure
		if failure == nil || misses == patience {
			return
		}
		if e.whole {
			continue
		}
		failure.Text = failure.explain()
		if e.whole = r.place(e, *e.test, reserve); !e.whole {
			misses++
		}
	}
}

// rank is lower for a test case that matters more.
func (c *junitCase) rank() int {
	switch {
	case c.Skipped != nil:
		return 2
	case c.Failure == nil:
		return 3
	case slices.Contains([]string{junitFaultType, string(check.Fail), string(check.Broken)}, c.Failure.Type):
		return 0
	}
	return 1
}

// brief returns c without the explanation of its failure.
func (c *junitCase) brief() junitCase {
	short := *c
	if f := c.Failure; f != nil {
		short.Failure = &junitNote{Message: clipBytes(f.Message, junitMessage), Type: f.Type, Text: junitNoRoom}
	}
	return short
}

func (c *junitCase) size() int {
	size := junitCaseMarkup + escapedSize(c.Name, c.Class, c.File)
	for _, n := range []*junitNote{c.Failure, c.Skipped} {
		if n != nil {
			size += junitNoteMarkup + escapedSize(n.Message, n.Type, n.Text)
		}
	}
	return size
}

// size leaves out the suite's cases.
func (s *junitSuite) size() int {
	size := junitSuiteMarkup + escapedSize(s.Name)
	if s.Properties != nil {
		for _, p := range *s.Properties {
			size += escapedSize(p.Name, p.Value)
		}
	}
	return size
}

func escapedSize(texts ...string) int {
	var n byteCount
	for _, text := range texts {
		_ = xml.EscapeText(&n, []byte(text)) // counting cannot fail
	}
	return int(n)
}

type byteCount int

func (n *byteCount) Write(p []byte) (int, error) {
	*n += byteCount(len(p))
	return len(p), nil
}
