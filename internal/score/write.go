package score

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/report"
	"github.com/probegoal/pgtest/internal/suite"
)

const (
	jsonVersion  = 1
	widestColumn = 100
	wordsShown   = 20
	noPhenomenon = "(no phenomenon)"
)

// WriteJSON writes the reports as one object.
func WriteJSON(w io.Writer, reports []Report) error {
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", "  ")
	return enc.Encode(struct {
		Version  int      `json:"version"`
		Datasets []Report `json:"datasets"`
	}{jsonVersion, reports})
}

// WriteText writes the reports for a person to read.
func WriteText(w io.Writer, reports []Report) error {
	var b text
	for i, r := range reports {
		if i > 0 {
			b.printf("\n")
		}
		b.heading(&r)
		b.table(&r)
		b.unknownWords(r.UnknownWords)
		b.reasons(r.Phenomena)
		b.misses(r.Misses)
	}
	_, err := io.WriteString(w, report.Inert(b.String()))
	return err
}

type text struct{ strings.Builder }

// printf takes every string among args for a user's text, and spells out its
// control characters.
func (b *text) printf(format string, args ...any) {
	for i, arg := range args {
		if s, ok := arg.(string); ok {
			args[i] = suite.Printable(s)
		}
	}
	fmt.Fprintf(&b.Builder, format, args...)
}

func (b *text) heading(r *Report) {
	b.printf("%s", r.Path)
	if r.Part != All {
		b.printf(" (%s part)", r.Part)
	}
	b.printf(": ")
	if r.Overall.Sentences > 0 || r.Overall.Unjudged == 0 {
		b.printf("%d good and %d bad", r.Overall.Good.Total, r.Overall.Bad.Total)
	}
	if r.Overall.Sentences > 0 && r.Overall.Unjudged > 0 {
		b.printf(", ")
	}
	if r.Overall.Unjudged > 0 {
		b.printf("%d rated, which --threshold N would divide into good and bad", r.Overall.Unjudged)
	}
	if r.Overall.Marginal > 0 {
		b.printf(", %d marginal not scored", r.Overall.Marginal)
	}
	b.printf("\nlexicon %s, engine %s\n\n", r.Lexicon, r.Engine)
}

// A column is one figure of the table.
type column struct {
	title string
	cell  func(Figures) string
}

// columnsFor leaves out the figures that a dataset gives no ground for.
func columnsFor(overall Figures) []column {
	var columns []column
	add := func(title string, cell func(Figures) string) { columns = append(columns, column{title, cell}) }
	if overall.Sentences > 0 || overall.Unjudged == 0 {
		add("sentences", func(f Figures) string { return strconv.Itoa(f.Sentences) })
		add("accuracy", func(f Figures) string { return percent(f.Accuracy) })
		add("coverage", func(f Figures) string { return percent(f.Coverage) })
		add("overgeneration", func(f Figures) string { return percent(f.Overgeneration) })
		add("unknown", func(f Figures) string { return percent(f.Unknown) })
		add("MCC", func(f Figures) string { return coefficient(f.MCC) })
	}
	if overall.Pairs > 0 {
		add("pairs", func(f Figures) string { return strconv.Itoa(f.Pairs) })
		add("pair accuracy", func(f Figures) string { return percent(f.PairAccuracy) })
	}
	if overall.Grades != nil && overall.Pairs > 0 {
		add("forced choice", func(f Figures) string { return percent(f.ForcedChoice) })
	}
	if overall.Grades != nil && overall.Rated > 0 {
		add("rated", func(f Figures) string { return strconv.Itoa(f.Rated) })
		add("rated unknown", func(f Figures) string { return strconv.Itoa(f.RatedUnknown) })
		add("correlation", func(f Figures) string { return coefficient(f.Correlation) })
	}
	return columns
}

func (b *text) table(r *Report) {
	columns := columnsFor(r.Overall)
	rows := [][]string{{"phenomenon"}}
	for _, c := range columns {
		rows[0] = append(rows[0], c.title)
	}
	add := func(name string, f Figures) {
		row := []string{report.Inert(suite.Printable(name))}
		for _, c := range columns {
			row = append(row, c.cell(f))
		}
		rows = append(rows, row)
	}
	for _, p := range r.Phenomena {
		if p.Name != "" || len(r.Phenomena) > 1 {
			add(cmp.Or(p.Name, noPhenomenon), p.Figures)
		}
	}
	add("overall", r.Overall)
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for c := range widths {
			widths[c] = max(widths[c], min(uniseg.StringWidth(row[c]), widestColumn))
		}
	}
	for _, row := range rows {
		b.printf("%s%*s", row[0], max(widths[0]-uniseg.StringWidth(row[0]), 0), "")
		for c := 1; c < len(widths); c++ {
			b.printf("  %*s", widths[c], row[c])
		}
		b.printf("\n")
	}
}

func coefficient(x *float64) string {
	if x == nil {
		return "-"
	}
	return fmt.Sprintf("%.3f", *x)
}

func percent(share *float64) string {
	if share == nil {
		return "-"
	}
	return fmt.Sprintf("%.1f%%", 100**share)
}

func (b *text) unknownWords(words []WordCount) {
	if len(words) == 0 {
		return
	}
	var list []string
	for _, w := range words[:min(len(words), wordsShown)] {
		list = append(list, fmt.Sprintf("%s (%d)", w.Word, w.Count))
	}
	b.printf("\nCommonest unknown words: %s\n", strings.Join(list, ", "))
	if len(words) > wordsShown {
		b.printf("--format json lists all %d.\n", len(words))
	}
}

func (b *text) reasons(phenomena []Phenomenon) {
	titled := false
	for _, p := range phenomena {
		if len(p.Reasons) == 0 {
			continue
		}
		if !titled {
			b.printf("\nWhy the bad sentences were rejected:\n")
			titled = true
		}
		b.printf("  %s (%d of %d rejected)\n", cmp.Or(p.Name, noPhenomenon), p.Bad.Rejected, p.Bad.Total)
		for _, r := range p.Reasons {
			b.printf("    %6d %6s  %s", r.Count, percent(share(r.Count, p.Bad.Rejected)), r.Rule)
			if r.Furthest > 0 {
				b.printf(" (only the furthest failure in %d)", r.Furthest)
			}
			b.printf("\n")
		}
	}
}

func (b *text) misses(groups []MissGroup) {
	if groups != nil && len(groups) == 0 {
		b.printf("\nNo misses.\n")
	}
	for _, g := range groups {
		switch g.Verdict {
		case engine.Accept:
			b.printf("\nno rule rejects them: %d bad accepted\n", g.Count)
		case engine.Reject:
			b.printf("\n%s: %d good rejected\n", g.Rule, g.Count)
		case engine.Unknown:
			b.printf("\n%s: %d unknown\n", g.Rule, g.Count)
		}
		for _, m := range g.Sentences {
			b.printf("  ")
			if m.Phenomenon != "" {
				b.printf("[%s] ", m.Phenomenon)
			}
			if !m.Grammatical {
				b.printf("*")
			}
			b.printf("%s", m.Sentence)
			if m.Furthest {
				b.printf("  (furthest failure)")
			}
			b.printf("\n")
		}
	}
}
