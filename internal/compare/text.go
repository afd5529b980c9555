package compare

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

// Options say how a report looks.
type Options struct {
	report.Options
	// OnlyDisagreements leaves the other cases out of the list, but not the totals.
	OnlyDisagreements bool
}

func (o Options) lists(s Standing) bool { return s == Disagree || !o.OnlyDisagreements }

// Formats are the formats of pgtest compare.
var Formats = map[string]func(io.Writer, *Report, Options) error{"text": writeText, "json": writeJSON}

var headings = map[Standing]string{Disagree: "The engines disagree", AllWrong: "The engines are all wrong", Agree: "The engines agree"}

func writeText(w io.Writer, r *Report, opts Options) error {
	b := new(strings.Builder)
	for _, s := range standings {
		cases := r.with(s)
		if len(cases) == 0 || !opts.lists(s) {
			continue
		}
		fmt.Fprintln(b, opts.Bold(headings[s]+": "+report.Plural(len(cases), "case")))
		for i := range cases {
			if s == Disagree {
				r.writeDisagreement(b, &cases[i], opts)
			} else {
				r.writeAgreement(b, &cases[i])
			}
		}
		fmt.Fprintln(b)
	}
	table := tabwriter.NewWriter(b, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintf(table, "%s\taccuracy\tgood accepted\tbad rejected\tunknown\tstructures built\tmovements\t\n", r.pad("engine"))
	for _, t := range r.Totals {
		fmt.Fprintf(table, "%s\t%s\t%d/%d\t%d/%d\t%d\t%d\t%d\t\n",
			r.pad(t.Engine), t.percent(), t.GoodAccepted, t.Good, t.BadRejected, t.Bad, t.Unknown, t.Structures, t.Movements)
	}
	_ = table.Flush() // a strings.Builder cannot fail
	fmt.Fprintf(b, "\n%s\n", strings.Join(r.summary(), "\n"))
	if next := r.next(); next != "" {
		fmt.Fprintln(b, "To look into the first:", next)
	}
	_, err := io.WriteString(w, report.Inert(b.String()))
	return err
}

func (r *Report) writeDisagreement(w io.Writer, c *Case, opts Options) {
	fmt.Fprintf(w, "\n%s:%d: %s\n", suite.Printable(c.File), c.Line, opts.Bold(suite.Printable(c.Name)))
	for i, o := range c.Outcomes {
		line := strings.TrimSpace(fmt.Sprintf("%-7s %s", o.Verdict, o.reason()))
		switch {
		case o.Todo != "":
			line = opts.Yellow(line + "  [wrong; todo: " + suite.Printable(o.Todo) + "]")
		case o.Wrong:
			line = opts.Red(line + "  [wrong]")
		}
		fmt.Fprintf(w, "  %s  %s\n", r.pad(r.Totals[i].Engine), line)
	}
}

func (r *Report) writeAgreement(w io.Writer, c *Case) {
	fmt.Fprintf(w, "  %-7s  %s", c.Outcomes[0].Verdict, suite.Printable(c.Name))
	if c.Standing == AllWrong {
		fmt.Fprintf(w, "  (%s:%d)", suite.Printable(c.File), c.Line)
	}
	var reasons []string
	for i, o := range c.Outcomes {
		if o.Rule != "" {
			reasons = append(reasons, r.Totals[i].Engine+": "+o.reason())
		}
	}
	if reasons != nil {
		fmt.Fprintf(w, "\n%11s%s", "", strings.Join(reasons, "; "))
	}
	fmt.Fprintln(w)
}

func (o *Outcome) reason() string {
	if o.Furthest {
		return suite.Printable(o.Rule) + " (furthest failure)"
	}
	return suite.Printable(o.Rule)
}

// pad makes a name as wide as the longest engine's.
func (r *Report) pad(name string) string {
	width := 0
	for _, t := range r.Totals {
		width = max(width, len(t.Engine))
	}
	return fmt.Sprintf("%-*s", width, name)
}

func (t *Total) percent() string {
	if share, ok := t.Accuracy(); ok {
		return fmt.Sprintf("%.1f%%", 100*share)
	}
	return "-"
}

func (r *Report) summary() []string {
	return []string{
		"lexicon: " + suite.Printable(strings.Join(r.Lexicons, ", ")),
		fmt.Sprintf("%s: the engines disagree on %d, and are all wrong on %d",
			report.Plural(len(r.Cases), "case"), len(r.with(Disagree)), len(r.with(AllWrong))),
	}
}

// next is the command that shows an engine at fault on the first disagreement.
func (r *Report) next() string {
	if len(r.Cases) == 0 || r.Cases[0].Standing != Disagree {
		return ""
	}
	c := r.Cases[0]
	g := c.Outcomes[max(0, slices.IndexFunc(c.Outcomes, func(o Outcome) bool { return o.Wrong }))].Grammar
	args := []string{"parse", "--trace", "--lexicon", g.Ref, "--engine", g.Engine.Name()}
	if c.Literal {
		args = append(args, "--literal")
	}
	return report.Command(append(args, c.Text)...)
}
