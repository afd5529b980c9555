package compare

import (
	"io"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

const jsonVersion = 1

type jsonReport struct {
	Version  int              `json:"version"`
	Lexicons []string         `json:"lexicons"`
	Counts   map[Standing]int `json:"counts"`
	Engines  []jsonTotal      `json:"engines"`
	Cases    []jsonCase       `json:"cases"`
}

type jsonTotal struct {
	Total
	Accuracy *float64 `json:"accuracy,omitempty"`
}

type jsonCase struct {
	Standing Standing      `json:"standing"`
	File     string        `json:"file"`
	Line     int           `json:"line"`
	Name     string        `json:"name"`
	ID       string        `json:"id,omitempty"`
	Sentence string        `json:"sentence"`
	Mark     string        `json:"mark,omitempty"`
	Judgment string        `json:"judgment"`
	Engines  []jsonOutcome `json:"engines"`
}

type jsonOutcome struct {
	Engine   string         `json:"engine"`
	Verdict  engine.Verdict `json:"verdict"`
	Rule     string         `json:"rule,omitempty"`
	Furthest bool           `json:"furthest,omitempty"`
	Wrong    bool           `json:"wrong,omitempty"`
	Todo     string         `json:"todo,omitempty"`
	Work
}

var judgments = map[suite.Judgment]string{suite.Good: "good", suite.Bad: "bad", suite.Marginal: "marginal"}

func writeJSON(w io.Writer, r *Report, opts Options) error {
	out := jsonReport{Version: jsonVersion, Lexicons: r.Lexicons, Counts: map[Standing]int{}, Cases: []jsonCase{}}
	for _, s := range standings {
		out.Counts[s] = len(r.with(s))
	}
	for _, t := range r.Totals {
		total := jsonTotal{Total: t}
		if share, ok := t.Accuracy(); ok {
			total.Accuracy = &share
		}
		out.Engines = append(out.Engines, total)
	}
	for _, c := range r.Cases {
		if !opts.lists(c.Standing) {
			continue
		}
		j := jsonCase{c.Standing, c.File, c.Line, c.Name, c.ID, c.Text, c.Mark, judgments[c.Judgment], nil}
		for i, o := range c.Outcomes {
			j.Engines = append(j.Engines, jsonOutcome{r.Totals[i].Engine, o.Verdict, o.Rule, o.Furthest, o.Wrong, o.Todo, o.Work})
		}
		out.Cases = append(out.Cases, j)
	}
	_, err := w.Write(append(report.AppendJSON(nil, out), '\n'))
	return err
}
