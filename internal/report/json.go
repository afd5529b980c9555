package report

import (
	"bufio"
	"bytes"
	"io"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

func init() { RunFormats["json"] = runJSON }

type (
	jsonRun struct {
		Version int          `json:"version"`
		OK      bool         `json:"ok"`
		Counts  jsonCounts   `json:"counts"`
		Orphans []jsonOrphan `json:"orphans"`
	}
	jsonCounts struct {
		Cases    int `json:"cases"`
		Pass     int `json:"pass"`
		Fail     int `json:"fail"`
		Todo     int `json:"todo"`
		Mismatch int `json:"mismatch"`
		Added    int `json:"new"`
		Changed  int `json:"changed"`
		Fixed    int `json:"fixed"`
		Broken   int `json:"broken"`
		Removed  int `json:"removed"`
	}
	jsonOrphan struct {
		File    string `json:"file,omitempty"`
		Removed bool   `json:"removed,omitempty"`
		To      string `json:"to,omitempty"`
	}
	jsonSuite struct {
		File     string     `json:"file,omitempty"`
		Name     string     `json:"name,omitempty"`
		Lexicon  string     `json:"lexicon,omitempty"`
		Engine   string     `json:"engine,omitempty"`
		Baseline bool       `json:"baseline,omitempty"`
		Golden   string     `json:"golden,omitempty"`
		Written  bool       `json:"written,omitempty"`
		OK       bool       `json:"ok"`
		Fault    string     `json:"fault,omitempty"`
		Removed  []string   `json:"removed,omitempty"`
		Counts   jsonCounts `json:"counts"`
	}
	jsonCase struct {
		Name        string         `json:"name,omitempty"`
		ID          string         `json:"id,omitempty"`
		Line        int            `json:"line"`
		Sentence    string         `json:"sentence,omitempty"`
		Mark        string         `json:"mark,omitempty"`
		Judgment    string         `json:"judgment,omitempty"`
		Tags        []string       `json:"tags,omitempty"`
		Phenomenon  string         `json:"phenomenon,omitempty"`
		Pair        string         `json:"pair,omitempty"`
		Source      string         `json:"source,omitempty"`
		Note        string         `json:"note,omitempty"`
		Gloss       string         `json:"gloss,omitempty"`
		Translation string         `json:"translation,omitempty"`
		Rating      *float64       `json:"rating,omitempty"`
		Status      check.Status   `json:"status,omitempty"`
		Verdict     engine.Verdict `json:"verdict,omitempty"`
		Rule        string         `json:"rule,omitempty"`
		Todo        string         `json:"todo,omitempty"`
		Expected    string         `json:"expected,omitempty"`
		Got         string         `json:"got,omitempty"`
		Change      check.Change   `json:"change,omitempty"`
		Old         check.Block    `json:"old,omitempty"`
		New         check.Block    `json:"new,omitempty"`
	}
)

var judgments = [...]string{suite.Good: "good", suite.Bad: "bad", suite.Marginal: "marginal"}

// runJSON writes one object, with each case on a line of its own.
func runJSON(w io.Writer, run *check.Run, _ Options) error {
	out := bufio.NewWriter(w) // which keeps its first error for Flush
	// write leaves an object open, so that a list can follow its other keys.
	write := func(before string, object any, after string) {
		_, _ = out.WriteString(before)
		_, _ = out.Write(bytes.TrimSuffix(AppendJSON(out.AvailableBuffer(), object), []byte("}")))
		_, _ = out.WriteString(after)
	}
	head := jsonRun{Version: jsonVersion, OK: !run.Failed(), Counts: jsonCounts(check.Count(run.Suites...)), Orphans: []jsonOrphan{}}
	for _, o := range run.Orphans {
		head.Orphans = append(head.Orphans, jsonOrphan{File: o.File, Removed: o.Removed, To: o.To})
	}
	write("", head, `,"suites":[`)
	for i, s := range run.Suites {
		write(listSeparator(i), newJSONSuite(s), `,"cases":[`)
		for j := range s.Cases {
			write(listSeparator(j), newJSONCase(s, &s.Cases[j]), "}")
		}
		_, _ = out.WriteString("]}")
	}
	_, _ = out.WriteString("]}\n")
	return out.Flush()
}

func newJSONSuite(s *check.Suite) *jsonSuite {
	out := &jsonSuite{
		File: s.File, Name: s.Suite.Name, Lexicon: s.Grammar.Origin, Engine: s.Grammar.Engine.Name(), Baseline: s.Suite.Baseline,
		Golden: s.Golden, Written: s.Written, OK: !s.Failed(), Fault: s.Fault, Counts: jsonCounts(check.Count(s)),
	}
	for _, b := range s.Stale {
		out.Removed = append(out.Removed, b.Name())
	}
	return out
}

func newJSONCase(s *check.Suite, c *check.Case) *jsonCase {
	out := &jsonCase{
		Name: c.Name, ID: c.ID, Line: c.Line, Sentence: c.Text, Mark: c.Mark, Judgment: judgments[c.Judgment],
		Tags: c.Tags, Phenomenon: c.Phenomenon, Pair: c.Pair, Source: c.Source, Note: c.Note,
		Gloss: c.Gloss, Translation: c.Translation, Rating: c.Rating,
		Status: c.Status, Verdict: c.Verdict, Rule: c.Rule, Todo: s.Expect(c.Case).Todo,
	}
	if c.Miss != nil {
		out.Expected = c.Miss.Expected
		out.Got = c.Miss.Got
	}
	if c.Change != check.Same {
		out.Change = c.Change
		out.Old = c.Old
		out.New = c.New
	}
	return out
}
