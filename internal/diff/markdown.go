package diff

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

// GitHub takes 65,536 characters in a comment. The rest is left for the notice
// of what was cut, and for whatever the user puts around the report.
const (
	maxMarkdown = 60_000
	maxWidth    = 400 // characters of one text
)

// writeMarkdown keeps every text of the user's in code, where nothing is markup,
// a link or a mention.
func writeMarkdown(w io.Writer, r *Report, opts report.Options) error {
	var b strings.Builder
	label := "ok"
	if r.Failed() {
		label = "FAIL"
	}
	fmt.Fprintf(&b, "## pgtest diff: %s\n\n**%s**\n\n", label, r.summary())
	lines, _ := first(slices.Concat(r.grammars(), r.Notes), maxGroups, false)
	for _, line := range lines {
		b.WriteString("- " + code(line) + "\n")
	}
	for i, g := range r.Groups {
		text := r.markdownGroup(g, opts.Verbose)
		if b.Len()+len(text) > maxMarkdown {
			text = r.markdownGroup(g, false)
		}
		if b.Len()+len(text) > maxMarkdown {
			fmt.Fprintf(&b, "\nNo room for %s, with %s. `pgtest diff --verbose` shows them all.\n", report.Plural(len(r.Groups)-i, "more group"), Tally(r.Groups[i:]...))
			break
		}
		b.WriteString(text)
	}
	_, err := io.WriteString(w, b.String())
	return err
}

func (r *Report) markdownGroup(g *Group, all bool) string {
	var b strings.Builder
	for i, m := range r.mentions(g.Causes, all) {
		if i == 0 {
			m.joint = "### "
		}
		if m.where != "" {
			m.where = " at " + code(m.where)
		}
		b.WriteString("\n" + m.joint + code(m.what) + m.where + "\n" + fenced(m.lines))
	}
	fmt.Fprintf(&b, "\n%s: %s\n", report.Plural(len(g.Changes), "case"), Tally(g))
	examples := g.examples(all)
	for _, c := range examples {
		lines, more := first(c.Detail(), maxLines, all)
		if more > 0 {
			lines = append(lines, Line{' ', "... and " + report.Plural(more, "more line")})
		}
		fmt.Fprintf(&b, "\n**%s** %s at %s\n%s", c.Kind, code(c.Name), code(fmt.Sprint(c.Job.File, ":", c.Line)), fenced(lines))
	}
	if more := len(g.Changes) - len(examples); more > 0 {
		fmt.Fprintf(&b, "\n... and %s.\n", report.Plural(more, "more case"))
	}
	return b.String()
}

func clip(text string) string {
	if runes := []rune(suite.Printable(text)); len(runes) > maxWidth {
		return string(runes[:maxWidth]) + "..."
	}
	return suite.Printable(text)
}

func code(text string) string {
	text = clip(text)
	run := report.Backticks(text, 1)
	if len(run) > 1 {
		text = " " + text + " "
	}
	return run + text + run
}

func fenced(lines []Line) string {
	if len(lines) == 0 {
		return ""
	}
	var b strings.Builder
	for _, l := range lines {
		b.WriteString(clip(l.String()) + "\n")
	}
	run := report.Backticks(b.String(), 3)
	return "\n" + run + "diff\n" + b.String() + run + "\n"
}
