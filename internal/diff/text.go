package diff

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

// Formats has the writers of a Report, by the name that --format takes.
var Formats = map[string]func(io.Writer, *Report, report.Options) error{
	"text": writeText, "json": writeJSON, "markdown": writeMarkdown,
}

// How much is shown, unless the options are verbose.
const (
	maxGroups   = 20
	maxEdits    = 5 // of a cause
	maxExamples = 3 // of the gravest kind in a group; each other kind has one
	maxLines    = 16
)

// first cuts a list to n items unless all are wanted, and counts the rest.
func first[T any](list []T, n int, all bool) (shown []T, rest int) {
	if all || len(list) <= n {
		return list, 0
	}
	return list[:n], len(list) - n
}

func writeText(w io.Writer, r *Report, opts report.Options) error {
	var b strings.Builder
	groups, rest := first(r.Groups, maxGroups, opts.Verbose)
	for _, g := range groups {
		b.WriteString(r.Heading(g.Causes, opts))
		fmt.Fprintf(&b, "%s: %s\n\n", report.Plural(len(g.Changes), "case"), Tally(g))
		examples := g.examples(opts.Verbose)
		for _, c := range examples {
			fmt.Fprintf(&b, "  %s:%d: %s %s\n", suite.Printable(c.Job.File), c.Line, c.Kind.label(opts), suite.Printable(c.Name))
			lines, more := first(c.Detail(), maxLines, opts.Verbose)
			b.WriteString(Paint(lines, "    ", opts))
			if more > 0 {
				fmt.Fprintf(&b, "      ... and %s\n", report.Plural(more, "more line"))
			}
		}
		if more := len(g.Changes) - len(examples); more > 0 {
			fmt.Fprintf(&b, "  ... and %s; --verbose shows them all\n", report.Plural(more, "more case"))
		}
		b.WriteString("\n")
	}
	if rest > 0 {
		fmt.Fprintf(&b, "... and %s, with %s; --verbose shows them all\n\n", report.Plural(rest, "more group"), Tally(r.Groups[len(groups):]...))
	}
	for _, line := range slices.Concat(r.Notes, r.grammars()) {
		b.WriteString(suite.Printable(line) + "\n")
	}
	label := opts.Green("ok")
	if r.Failed() {
		label = opts.Red("FAIL")
	}
	b.WriteString(label + " " + r.summary() + "\n")
	switch {
	case len(r.Groups) == 0 || r.New != onDisk:
	case r.Failed():
		c := r.Groups[0].Changes[0]
		b.WriteString("To follow the first broken case: " + report.NextCommand(c.Job, &check.Case{Case: c.Case, Verdict: c.New.Verdict}) + "\n")
	default:
		b.WriteString("To bring the goldens up to date: pgtest review\n")
	}
	_, err := io.WriteString(w, report.Inert(b.String()))
	return err
}

func (k Kind) label(opts report.Options) string {
	switch text := strings.ToUpper(k.String()); k {
	case Broken:
		return opts.Red(text)
	case Fixed:
		return opts.Green(text)
	default:
		return opts.Yellow(text)
	}
}

// Paint writes marked lines after a margin.
func Paint(lines []Line, margin string, opts report.Options) string {
	var b strings.Builder
	for _, l := range lines {
		text := suite.Printable(l.String())
		switch l.Sign {
		case '-':
			text = opts.Red(text)
		case '+':
			text = opts.Green(text)
		}
		b.WriteString(margin + text + "\n")
	}
	return b.String()
}

// A mention is one line about a cause, with the edit's text below it.
type mention struct {
	joint, where, what string
	lines              []Line
}

func (m mention) String() string {
	if m.where == "" {
		return m.joint + m.what
	}
	return m.joint + m.where + ": " + m.what
}

func (r *Report) mentions(causes []Cause, all bool) []mention {
	var list []mention
	for i, cause := range causes {
		edits, rest := first(cause, maxEdits, all)
		for k, e := range edits {
			m := mention{where: r.Where(e), what: e.String()}
			if k > 0 {
				m.joint = "together with "
			} else if i > 0 {
				m.joint = "and, even without that, "
			}
			before, after := e.Texts()
			m.lines = slices.DeleteFunc([]Line{{'-', before}, {'+', after}}, func(l Line) bool { return l.Text == "" })
			list = append(list, m)
		}
		if rest > 0 {
			list = append(list, mention{joint: "together with ", what: report.Plural(rest, "more edit")})
		}
	}
	return list
}

// Heading names the edits in causes, and shows them.
func (r *Report) Heading(causes []Cause, opts report.Options) string {
	var b strings.Builder
	for _, m := range r.mentions(causes, opts.Verbose) {
		b.WriteString(opts.Bold(suite.Printable(m.String())) + "\n" + Paint(m.lines, "  ", opts))
	}
	return b.String()
}

// examples returns the first few changes, with at least one of each kind.
func (g *Group) examples(all bool) []*Change {
	seen := map[Kind]int{}
	var examples []*Change
	for _, c := range g.Changes {
		if seen[c.Kind]++; all || seen[c.Kind] == 1 || seen[c.Kind] <= maxExamples && c.Kind == g.Changes[0].Kind {
			examples = append(examples, c)
		}
	}
	return examples
}

// Tally counts the changes of each kind: 2 broken, 1 tree changed.
func Tally(groups ...*Group) string {
	n := Count(groups...)
	var parts []string
	for _, k := range Kinds {
		switch {
		case n[k] == 0:
		case k == MoreParses || k == FewerParses:
			parts = append(parts, fmt.Sprint(n[k], " with ", k))
		default:
			parts = append(parts, fmt.Sprint(n[k], " ", k))
		}
	}
	return strings.Join(parts, ", ")
}

// grammars says which lexicons were compared.
func (r *Report) grammars() []string {
	name := func(g *check.Grammar, side string) string {
		if side == onDisk || side == g.Ref {
			return g.Origin
		}
		return g.Origin + " in " + side
	}
	var lines []string
	for _, p := range r.Pairs {
		line := fmt.Sprintf("old: %s; new: %s; %s; engine: %s", name(p.Old, r.Old), name(p.New, r.New), report.Plural(p.Edits, "edit"), p.New.Engine.Name())
		if !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	return lines
}

func (r *Report) summary() string {
	switch {
	case r.Cases == 0:
		return "no case was found"
	case len(r.Groups) == 0:
		return report.Plural(r.Cases, "case") + ": none changed"
	}
	return report.Plural(r.Cases, "case") + ": " + Tally(r.Groups...)
}
