package report

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
)

// A junitTally is what a reader of a JUnit report finds in it.
type junitTally struct {
	tests, failures                    int // by the attributes
	passed, skipped, failed, explained int // by the test cases
	notice                             string
	standIn                            *junitCase
}

func tallyJUnit(t *testing.T, text string) junitTally {
	t.Helper()
	var doc junitRun
	if err := xml.Unmarshal([]byte(text), &doc); err != nil {
		t.Fatal(err)
	}
	var n junitTally
	for _, s := range doc.Suites {
		n.tests += s.Tests
		n.failures += s.Failures
		n.notice += s.Output
		for _, c := range s.Cases {
			switch {
			case s.Name == "(left out)":
				n.standIn = &c
			case c.Skipped != nil:
				n.skipped++
			case c.Failure == nil:
				n.passed++
			case strings.Contains(c.Failure.Text, "next:"):
				n.explained++
				n.failed++
			default:
				n.failed++
			}
		}
	}
	if doc.Tests != n.tests || doc.Failures != n.failures {
		t.Errorf("the report counts %+v, and its suites %d tests and %d failures", doc.junitCounts, n.tests, n.failures)
	}
	return n
}

func numbered(format string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

func TestJUnitStaysWithinGitLabsLimit(t *testing.T) {
	const cases = 53_600
	run := runSuites(t, map[string]string{"a.yaml": "  - We expect that the men likes Mary\n"})
	s := run.Suites[0]
	for s.Cases[0].Name += " in a longer sentence"; len(s.Cases) < cases; {
		s.Cases = append(s.Cases, s.Cases[0])
	}
	text := formatted(t, "junit", run)
	n := tallyJUnit(t, text)
	if len(text) > 25_000_000 || n.tests != cases || n.failures != cases || n.failed != cases || n.explained < 1000 || n.standIn != nil {
		t.Errorf("%d bytes, with %+v", len(text), n)
	}
	if want := fmt.Sprintf("25 MB, this report leaves out the explanation of %d failures, and 0 whole", cases-n.explained); !strings.Contains(n.notice, want) {
		t.Errorf("the notice is %q, want %q", n.notice, want)
	}
}

func TestJUnitFitsEveryLimit(t *testing.T) {
	const passing, todo, failing = 120, 30, 61
	suites := map[string]string{
		"long.yaml": "  - John saw " + strings.Repeat("&", 900) + "\n",
		"z.yaml": numbered("  - {id: '%d', sentence: John swam}\n", passing) + numbered("  - {id: t%d, sentence: John saw, todo: <a gap>}\n", todo) +
			numbered("  - {id: f%d, sentence: They likes Mary}\n", 30),
	}
	for i := range 30 {
		suites[fmt.Sprint("a&", i, ".yaml")] = "  - They likes Mary\n"
	}
	run := runSuites(t, suites)
	var n junitTally
	for limit := junitDocumentMarkup; limit < 150_000; limit += 997 {
		n = tallyWithin(t, run, limit)
		missing := passing + todo + failing - n.passed - n.skipped - n.failed
		notice := fmt.Sprintf("of %s, and %s (%d failed, %d skipped)",
			Plural(n.failed-n.explained, "failure"), Plural(missing, "whole test case"), failing-n.failed, todo-n.skipped)
		switch {
		case n.tests != passing+todo+failing || n.failures != failing:
			t.Fatalf("within %d bytes, the counts are wrong: %+v", limit, n)
		case (missing > 0 || n.explained < failing) != strings.Contains(n.notice, notice):
			t.Fatalf("within %d bytes, the notice should have %q: %+v", limit, notice, n)
		case (missing > 0) != (n.standIn != nil), n.failed < failing && n.standIn.Failure == nil:
			t.Fatalf("within %d bytes, nothing stands for the missing cases: %+v", limit, n)
		case n.passed > 10 && n.failed < failing-1: // the long one may not fit
			t.Fatalf("within %d bytes, passes crowd out failures: %+v", limit, n)
		}
	}
	if n.notice != "" {
		t.Errorf("the largest limit should hold everything: %+v", n)
	}
}

func tallyWithin(t *testing.T, run *check.Run, limit int) junitTally {
	t.Helper()
	var b strings.Builder
	if err := writeJUnit(&b, run, Options{}, limit); err != nil || b.Len() > limit {
		t.Fatalf("%d bytes for a limit of %d; error %v", b.Len(), limit, err)
	}
	return tallyJUnit(t, b.String())
}
