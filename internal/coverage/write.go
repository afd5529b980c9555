package coverage

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

const (
	jsonVersion = 1
	maxListed   = 40 // of one section, unless the options are verbose
)

// Formats has the writers of a Report, by the name that --format takes.
var Formats = map[string]func(io.Writer, *Report, report.Options) error{"text": writeText, "json": writeJSON}

func writeText(w io.Writer, r *Report, opts report.Options) error {
	var b, totals strings.Builder
	section := func(name, heading string, total int, unused []string) {
		if total > 0 {
			fmt.Fprintf(&totals, "  %-12s %5d of %d\n", name, total-len(unused), total)
		}
		if len(unused) == 0 {
			return
		}
		b.WriteString(opts.Bold(heading) + "\n")
		for i, line := range unused {
			if i == maxListed && !opts.Verbose {
				fmt.Fprintf(&b, "  ... and %d more; --verbose shows them all\n", len(unused)-i)
				break
			}
			b.WriteString("  " + suite.Printable(strings.TrimSpace(line)) + "\n")
		}
		b.WriteString("\n")
	}
	var idle []string
	for _, rule := range r.Rules {
		if rule.Decides {
			continue
		}
		line := fmt.Sprintf("%-24s %s", rule.ID, rule.example)
		if rule.Engine != r.Rules[0].Engine {
			line += " (" + rule.Engine + ")"
		}
		idle = append(idle, line)
	}
	section("rules", "Rules that never decide a case, each with its example:", len(r.Rules), idle)
	for _, name := range Sections {
		var unused []string
		total := 0
		for _, d := range r.Definitions {
			if d.Section != name {
				continue
			}
			if total++; d.Cases == 0 {
				unused = append(unused, fmt.Sprintf("%s:%d: %s", d.File, d.Line, edit.Title(d.Section, d.Name)))
			}
		}
		section(name, strings.ToUpper(name[:1])+name[1:]+" that no case uses:", total, unused)
	}
	for _, g := range r.Grammars {
		fmt.Fprintln(&b, g)
	}
	fmt.Fprintf(&b, "Used by %s:\n%s", report.Plural(r.Cases, "case"), &totals)
	_, err := io.WriteString(w, report.Inert(b.String()))
	return err
}

func writeJSON(w io.Writer, r *Report, _ report.Options) error {
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	return enc.Encode(struct {
		Version     int           `json:"version"`
		Complete    bool          `json:"complete"`
		Cases       int           `json:"cases"`
		Grammars    []Grammar     `json:"grammars"`
		Rules       []*Rule       `json:"rules"`
		Definitions []*Definition `json:"definitions"`
	}{jsonVersion, r.Complete(), r.Cases, r.Grammars, r.Rules, append([]*Definition{}, r.Definitions...)})
}
