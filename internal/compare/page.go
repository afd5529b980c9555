package compare

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/page"
)

var statuses = map[Standing]page.Status{
	Disagree: {Name: "disagree", Tone: page.Warning},
	AllWrong: {Name: "all wrong", Tone: page.Bad},
	Agree:    {Name: "agree", Tone: page.Good},
}

// Page shows each case with the engines' analyses side by side.
func (r *Report) Page(opts Options) *page.Page {
	p := &page.Page{Summary: r.summary(), Problems: r.Panics, Groupings: []string{"Wrong engines", "Suite", "Phenomenon"}}
	var names []string
	for _, t := range r.Totals {
		names = append(names, t.Engine)
		p.Summary = append(p.Summary, fmt.Sprintf("%s: accuracy %s (%d of %d good accepted, %d of %d bad rejected, %d unknown); %s",
			t.Engine, t.percent(), t.GoodAccepted, t.Good, t.BadRejected, t.Bad, t.Unknown, t.describe()))
	}
	p.Title = "Comparison of " + strings.Join(names, ", ")
	for _, s := range standings {
		p.Statuses = append(p.Statuses, statuses[s])
	}
	seen := map[*check.Grammar]bool{}
	for _, c := range r.Cases {
		if !opts.lists(c.Standing) {
			continue
		}
		shown := page.NewCase(c.File, c.Case)
		var wrong, work, todos []string
		for i, o := range c.Outcomes {
			if !seen[o.Grammar] {
				seen[o.Grammar], p.Rules = true, append(p.Rules, o.Grammar.Engine.Rules()...)
			}
			if o.Wrong {
				wrong = append(wrong, names[i])
			}
			if o.Todo != "" {
				todos = append(todos, names[i]+": "+o.Todo)
			}
			work = append(work, names[i]+": "+o.describe())
			shown.Views = append(shown.Views, page.View{Name: names[i], Verdict: o.Verdict, Rule: o.Rule, Result: page.Derive(o.Grammar.Engine, c.Case)})
		}
		shown.Status, shown.Groups = statuses[c.Standing].Name, []string{strings.Join(wrong, ", "), c.File, c.Phenomenon}
		shown.Fields = append(shown.Fields,
			page.Field{Name: "wrong", Value: strings.Join(wrong, ", ")},
			page.Field{Name: "todo", Value: strings.Join(todos, "\n")},
			page.Field{Name: "work", Value: strings.Join(work, "\n")})
		p.Cases = append(p.Cases, shown)
	}
	return p
}

func (w Work) describe() string {
	return fmt.Sprintf("structures built %d, movements %d", w.Structures, w.Movements)
}
