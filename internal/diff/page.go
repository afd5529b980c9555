package diff

import (
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/page"
)

// Page shows each changed case, old beside new.
func (r *Report) Page() *page.Page {
	p := &page.Page{
		Title: "From " + r.Old + " to " + r.New, Summary: append(r.grammars(), r.summary()), Problems: r.Notes,
		Groupings: []string{"Cause", "Suite", "Phenomenon"}, OldAndNew: true,
	}
	for _, k := range Kinds {
		tone := page.Warning
		switch k {
		case Broken:
			tone = page.Bad
		case Fixed:
			tone = page.Good
		}
		p.Statuses = append(p.Statuses, page.Status{Name: k.String(), Tone: tone})
	}
	for _, pair := range r.Pairs {
		p.Rules = append(append(p.Rules, pair.Old.Engine.Rules()...), pair.New.Engine.Rules()...)
	}
	for _, g := range r.Groups {
		var names, edits []string
		for _, m := range r.mentions(g.Causes, false) {
			names, edits = append(names, m.String()), append(edits, m.String())
			for _, l := range m.lines {
				edits = append(edits, l.String())
			}
		}
		cause, edited := strings.Join(names, ", "), page.Field{Name: "cause", Value: strings.Join(edits, "\n")}
		for _, c := range g.Changes {
			shown := page.NewCase(c.Job.File, c.Case)
			shown.Status, shown.Groups = c.Kind.String(), []string{cause, c.Job.File, c.Phenomenon}
			var detail []string
			for _, l := range c.Detail() {
				detail = append(detail, l.String())
			}
			shown.Fields = append(shown.Fields, edited)
			if c.Kind != Tree { // the drawings mark that
				shown.Fields = append(shown.Fields, page.Field{Name: "change", Value: strings.Join(detail, "\n")})
			}
			shown.Views = []page.View{
				{Name: "old", Verdict: c.Old.Verdict, Rule: check.RuleOf(&c.Old.Result), Result: page.Derive(c.Pair.Old.Engine, c.Case)},
				{Name: "new", Verdict: c.New.Verdict, Rule: check.RuleOf(&c.New.Result), Result: page.Derive(c.Pair.New.Engine, c.Case)},
			}
			p.Cases = append(p.Cases, shown)
		}
	}
	return p
}
