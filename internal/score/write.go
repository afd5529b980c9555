package score

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/engine"
)

const (
	jsonVersion  = 1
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
	_, err := io.WriteString(w, b.String())
	return err
}

type text struct{ strings.Builder }

func (b *text) printf(format string, args ...any) { fmt.Fprintf(&b.Builder, format, args...) }

func (b *text) heading(r *Report) {
	b.printf("%s", r.Path)
	if r.Part != All {
		b.printf(" (%s part)", r.Part)
	}
	b.printf(": %d good and %d bad", r.Overall.Good.Total, r.Overall.Bad.Total)
	if r.Overall.Marginal > 0 {
		b.printf(", %d marginal not scored", r.Overall.Marginal)
	}
	b.printf("\nlexicon %s, engine %s\n\n", r.Lexicon, r.Engine)
}

func (b *text) table(r *Report) {
	rows := [][]string{{"phenomenon", "sentences", "accuracy", "coverage", "overgeneration", "unknown", "MCC", "pairs", "pair accuracy"}}
	add := func(name string, f Figures) {
		mcc := "-"
		if f.MCC != nil {
			mcc = fmt.Sprintf("%.3f", *f.MCC)
		}
		rows = append(rows, []string{
			name, strconv.Itoa(f.Sentences), percent(f.Accuracy), percent(f.Coverage), percent(f.Overgeneration),
			percent(f.Unknown), mcc, strconv.Itoa(f.Pairs), percent(f.PairAccuracy),
		})
	}
	for _, p := range r.Phenomena {
		if p.Name != "" || len(r.Phenomena) > 1 {
			add(cmp.Or(p.Name, noPhenomenon), p.Figures)
		}
	}
	add("overall", r.Overall)
	widths := make([]int, len(rows[0]))
	if r.Overall.Pairs == 0 {
		widths = widths[:len(widths)-2]
	}
	for _, row := range rows {
		for c := range widths {
			widths[c] = max(widths[c], utf8.RuneCountInString(row[c]))
		}
	}
	for _, row := range rows {
		b.printf("%-*s", widths[0], row[0])
		for c := 1; c < len(widths); c++ {
			b.printf("  %*s", widths[c], row[c])
		}
		b.printf("\n")
	}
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
	title := "\nWhy the bad sentences were rejected:\n"
	for _, p := range phenomena {
		if len(p.Reasons) == 0 {
			continue
		}
		b.printf("%s  %s (%d of %d rejected)\n", title, cmp.Or(p.Name, noPhenomenon), p.Bad.Rejected, p.Bad.Total)
		title = ""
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
