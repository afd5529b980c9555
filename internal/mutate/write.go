package mutate

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/probegoal/pgtest/internal/coverage"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

const jsonVersion = 1

// Formats has the writers of a Report, by the name that --format takes.
var Formats = map[string]func(io.Writer, *Report, report.Options) error{"text": writeText, "json": writeJSON}

func (m *Mutant) String() string {
	text := edit.Title(m.Section, m.Name) + ": " + m.Change
	switch {
	case m.Column > 0:
		text = fmt.Sprintf("%s:%d:%d: %s", m.File, m.Line, m.Column, text)
	case m.File != "":
		text = fmt.Sprintf("%s:%d: %s", m.File, m.Line, text)
	}
	return suite.Printable(text)
}

func writeText(w io.Writer, r *Report, opts report.Options) error {
	var b strings.Builder
	survivors := r.Survivors()
	if opts.Verbose && len(survivors) < len(r.Mutants) {
		b.WriteString(opts.Bold("Changes that a case notices:") + "\n")
		for _, m := range r.Mutants {
			if c := m.Witness; c != nil {
				fmt.Fprintf(&b, "  %s\n    by the %s of %s\n", m, c.By, suite.Printable(fmt.Sprintf("%s:%d: %s", c.File, c.Line, c.Name)))
			}
		}
		b.WriteString("\n")
	}
	if len(survivors) > 0 {
		b.WriteString(opts.Bold("Changes that no case notices:") + "\n")
		for _, m := range survivors {
			fmt.Fprintf(&b, "  %s\n", m)
		}
		b.WriteString("\n")
	}
	for _, g := range r.Grammars {
		fmt.Fprintln(&b, g)
	}
	for _, origin := range r.Spared {
		fmt.Fprintf(&b, "%s is large, so only its %s were mutated; --section picks others.\n", suite.Printable(origin), strings.Join(largeSections, ", "))
	}
	if r.Failing > 0 {
		fmt.Fprintf(&b, "Left out: %s that already failed. To see why: pgtest run\n", report.Plural(r.Failing, "case"))
	}
	fmt.Fprintf(&b, "%s, %s: %d noticed, %d survived\n", report.Plural(r.Cases, "case"), report.Plural(len(r.Mutants), "change"), len(r.Mutants)-len(survivors), len(survivors))
	if len(survivors) > 0 {
		b.WriteString("For each, add a case that the change would get wrong, or see whether the grammar can do without it.\n")
	}
	_, err := io.WriteString(w, report.Inert(b.String()))
	return err
}

func writeJSON(w io.Writer, r *Report, _ report.Options) error {
	survived := len(r.Survivors())
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	return enc.Encode(struct {
		Version  int                `json:"version"`
		Grammars []coverage.Grammar `json:"grammars"`
		Cases    int                `json:"cases"`
		Failing  int                `json:"failing"`
		Noticed  int                `json:"noticed"`
		Survived int                `json:"survived"`
		Invalid  int                `json:"invalid"`
		Mutants  []*Mutant          `json:"mutants"`
	}{jsonVersion, r.Grammars, r.Cases, r.Failing, len(r.Mutants) - survived, survived, r.Invalid, append([]*Mutant{}, r.Mutants...)})
}
