package diff

import (
	"encoding/json"
	"io"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/report"
)

const jsonVersion = 1

type jsonReport struct {
	Version  int          `json:"version"`
	OK       bool         `json:"ok"`
	Old      string       `json:"old"`
	New      string       `json:"new,omitempty"`
	Cases    int          `json:"cases"`
	Counts   map[Kind]int `json:"counts"`
	Grammars []jsonPair   `json:"grammars"`
	Groups   []jsonGroup  `json:"groups"`
	Notes    []string     `json:"notes,omitempty"`
}

type jsonPair struct {
	Old    string `json:"old"`
	New    string `json:"new"`
	Engine string `json:"engine"`
	Edits  int    `json:"edits"`
}

type jsonGroup struct {
	Causes [][]jsonEdit `json:"causes"`
	Counts map[Kind]int `json:"counts"`
	Cases  []jsonChange `json:"cases"`
}

type jsonEdit struct {
	Action  edit.Action `json:"action"`
	Section string      `json:"section,omitempty"`
	Name    string      `json:"name,omitempty"`
	File    string      `json:"file,omitempty"`
	Line    int         `json:"line,omitempty"`
	InOld   bool        `json:"in_old,omitempty"`
	Old     string      `json:"old,omitempty"`
	New     string      `json:"new,omitempty"`
}

type jsonChange struct {
	Change   Kind        `json:"change"`
	File     string      `json:"file"`
	Line     int         `json:"line"`
	Name     string      `json:"name"`
	ID       string      `json:"id,omitempty"`
	Sentence string      `json:"sentence"`
	Mark     string      `json:"mark,omitempty"`
	Old      jsonOutcome `json:"old"`
	New      jsonOutcome `json:"new"`
	Detail   []string    `json:"detail"`
}

type jsonOutcome struct {
	Pass    bool   `json:"pass"`
	Verdict string `json:"verdict"`
	Rule    string `json:"rule,omitempty"`
	Parses  int    `json:"parses"`
	More    bool   `json:"more,omitempty"`
	Tree    string `json:"tree,omitempty"`
}

func writeJSON(w io.Writer, r *Report, _ report.Options) error {
	out := jsonReport{
		Version: jsonVersion, OK: !r.Failed(), Old: r.Old, Cases: r.Cases, Counts: jsonCounts(r.Groups...),
		Grammars: []jsonPair{}, Groups: []jsonGroup{}, Notes: r.Notes,
	}
	if r.New != onDisk {
		out.New = r.New
	}
	for _, p := range r.Pairs {
		out.Grammars = append(out.Grammars, jsonPair{p.Old.Origin, p.New.Origin, p.New.Engine.Name(), p.Edits})
	}
	for _, g := range r.Groups {
		group := jsonGroup{Counts: jsonCounts(g)}
		for _, cause := range g.Causes {
			edits := make([]jsonEdit, len(cause))
			for i, e := range cause {
				j := &edits[i]
				j.Action, j.Section, j.Name = e.Action, e.Section, e.Name
				j.File, j.Line, j.InOld = e.Place()
				j.Old, j.New = e.Texts()
			}
			group.Causes = append(group.Causes, edits)
		}
		for _, c := range g.Changes {
			change := jsonChange{c.Kind, c.Job.File, c.Line, c.Name, c.ID, c.Text, c.Mark, c.Old.json(), c.New.json(), nil}
			for _, l := range c.Detail() {
				change.Detail = append(change.Detail, l.String())
			}
			group.Cases = append(group.Cases, change)
		}
		out.Groups = append(out.Groups, group)
	}
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	return enc.Encode(out)
}

func jsonCounts(groups ...*Group) map[Kind]int {
	n, counts := Count(groups...), map[Kind]int{}
	for _, k := range Kinds {
		counts[k] = n[k]
	}
	return counts
}

func (o *Outcome) json() jsonOutcome {
	j := jsonOutcome{Pass: o.Miss == nil, Verdict: string(o.Verdict), Rule: check.RuleOf(&o.Result), Parses: len(o.Parses), More: o.More}
	if len(o.Parses) > 0 {
		j.Tree = o.Parses[0].Tree.String()
	}
	return j
}
