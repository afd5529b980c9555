package report

import (
	"encoding/xml"
	"io"
	"path/filepath"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/suite"
)

func init() { RunFormats["junit"] = runJUnit }

type (
	junitRun struct {
		XMLName xml.Name `xml:"testsuites"`
		Name    string   `xml:"name,attr"`
		junitCounts
		Suites []junitSuite `xml:"testsuite"`
	}
	junitCounts struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
		Errors   int `xml:"errors,attr"`
	}
	junitSuite struct {
		Name string `xml:"name,attr"`
		junitCounts
		Skipped    int              `xml:"skipped,attr"`
		Properties *[]junitProperty `xml:"properties>property"`
		Cases      []junitCase      `xml:"testcase"`
		Output     string           `xml:"system-out,omitempty"`
	}
	junitProperty struct {
		Name  string `xml:"name,attr"`
		Value string `xml:"value,attr"`
	}
	junitCase struct {
		Name    string     `xml:"name,attr"`
		Class   string     `xml:"classname,attr"`
		File    string     `xml:"file,attr,omitempty"`
		Failure *junitNote `xml:"failure"`
		Skipped *junitNote `xml:"skipped"`
	}
	junitNote struct {
		Message string `xml:"message,attr"`
		Type    string `xml:"type,attr,omitempty"`
		Text    string `xml:",chardata"`
		// explain gives a failure's Text, and is called only while there is room.
		explain func() string
	}
)

// runJUnit writes a test case for each case, and a failing one for anything
// else that fails the run. So it has a failure just if the exit code is 1.
func runJUnit(w io.Writer, run *check.Run, opts Options) error {
	return writeJUnit(w, run, opts, junitLimit)
}

func writeJUnit(w io.Writer, run *check.Run, opts Options, limit int) error {
	opts.Color = false
	doc := junitRun{Name: "pgtest"}
	for _, s := range run.Suites {
		doc.add(newJUnitSuite(s, opts))
	}
	rest := junitSuite{Name: "pgtest"}
	for _, o := range run.Orphans {
		if !o.Removed {
			rest.add(junitCase{Name: suite.Printable(o.File), Class: rest.Name, Failure: junitFault(OrphanFault(o))})
		}
	}
	if run.Empty() {
		rest.add(junitCase{Name: "(cases)", Class: rest.Name, Failure: junitFault(summaryLines(run)...)})
	}
	if rest.Tests > 0 {
		doc.add(rest)
	}
	doc.fit(limit)
	data, err := xml.MarshalIndent(doc, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(data)+"\n")
	}
	return err
}

func newJUnitSuite(s *check.Suite, opts Options) junitSuite {
	file := suite.Printable(filepath.ToSlash(s.File))
	// Jenkins reads a class name as package.Class.
	class := strings.NewReplacer(".", "_", "/", ".").Replace(strings.TrimLeft(strings.TrimSuffix(file, filepath.Ext(file)), "./"))
	if !s.Own {
		class += "(" + s.Grammar.Engine.Name() + ")"
	}
	out := junitSuite{Name: file, Properties: &[]junitProperty{
		{"lexicon", suite.Printable(s.Grammar.Origin)}, {"engine", s.Grammar.Engine.Name()},
	}}
	for i := range s.Cases {
		c := &s.Cases[i]
		test := junitCase{Name: c.Name, Class: class, File: file}
		switch {
		case fails(s, c):
			message := "differs from the golden"
			if c.Miss != nil && c.Status != check.Todo {
				expected, _, _ := strings.Cut(c.Miss.Expected, "\n")
				got, _, _ := strings.Cut(c.Miss.Got, "\n")
				message = suite.Printable("expected " + expected + "; got " + got)
			}
			test.Failure = &junitNote{Message: message, Type: standing(s, c), explain: func() string { return Failure(s.Job, c, opts) }}
		case c.Status == check.Todo:
			test.Skipped = &junitNote{Message: suite.Printable("todo: " + s.Expect(c.Case).Todo)}
		case c.Status == check.Mismatch:
			test.Skipped = &junitNote{Message: "a mismatch in a baseline"}
		}
		out.add(test)
	}
	if faults := Faults(s); len(faults) > 0 {
		out.add(junitCase{Name: "(golden)", Class: class, File: file, Failure: junitFault(faults...)})
	}
	return out
}

// junitFaultType is the type of a failure that belongs to no case.
const junitFaultType = "fault"

func junitFault(lines ...string) *junitNote {
	return &junitNote{Message: lines[0], Type: junitFaultType, explain: func() string { return strings.Join(lines, "\n") }}
}

func (s *junitSuite) add(c junitCase) {
	s.Cases = append(s.Cases, c)
	s.Tests++
	if c.Failure != nil {
		s.Failures++
	}
	if c.Skipped != nil {
		s.Skipped++
	}
}

func (r *junitRun) add(s junitSuite) {
	r.Suites = append(r.Suites, s)
	r.Tests += s.Tests
	r.Failures += s.Failures
}
