package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/draw"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

const emptyBox = "(empty)"

func init() { ParseFormats["text"] = parseText }

var verdictColors = map[engine.Verdict]color{engine.Accept: green, engine.Reject: red, engine.Unknown: yellow}

func parseText(out []byte, p *Parsed, opts Options) []byte {
	var b strings.Builder
	if p.Number > 1 {
		b.WriteByte('\n')
	}
	b.WriteString(opts.paint(verdictColors[p.Verdict], string(p.Verdict)) + ": " + opts.paint(bold, suite.Printable(p.Text)) + "\n")
	words := len(p.Sentence.Words)
	writeParses(&b, p, words, opts)
	writeBlame(&b, p, words, opts)
	field(&b, "guessed", strings.Join(p.Guessed, ", "))
	field(&b, "fallback", strings.Join(p.Fallback, ", "))
	field(&b, "grammar", p.Grammar.Origin+", "+p.Grammar.Engine.Name())
	writeSteps(&b, p.Steps)
	if len(p.Stats) > 0 {
		rows := [][]string{{"Work", "Tried", "Kept"}}
		for _, s := range p.Stats {
			rows = append(rows, []string{s.Name, fmt.Sprint(s.Tried), fmt.Sprint(s.Kept)})
		}
		b.WriteString("\n" + strings.Join(table(rows), "\n") + "\n")
	}
	return append(out, Inert(b.String())...)
}

// writeTree draws t if there is room, and gives its brackets in any case.
func writeTree(b *strings.Builder, name string, t *syntax.Tree, opts Options) {
	const indent = 13 // of a field's value
	if opts.Width > indent {
		if picture := draw.Text(t, opts.Width-indent); picture != "" {
			field(b, name, picture)
			field(b, "brackets", t.String())
			return
		}
	}
	field(b, name, t.Indented(""))
}

func writeParses(b *strings.Builder, p *Parsed, words int, opts Options) {
	field(b, "rules", strings.Join(check.Applied(p.Rules, words), "\n"))
	for i, parse := range p.Parses {
		name := "tree"
		if len(p.Parses) > 1 {
			name = fmt.Sprint("tree ", i+1)
		}
		writeTree(b, name, parse.Tree, opts)
		field(b, "relations", strings.Join(parse.Relations, "\n"))
		var features []string
		for _, h := range parse.Tree.Valued() {
			features = append(features, h.Key+": "+syntax.FormatFeatures(h.Features))
		}
		field(b, "features", strings.Join(features, "\n"))
	}
	if p.More && len(p.Parses) > 0 {
		field(b, "more", "there are more parses; raise --max-parses to see them")
	}
}

func writeBlame(b *strings.Builder, p *Parsed, words int, opts Options) {
	for i, blame := range p.Blame {
		name := "rule"
		switch {
		case i > 0 && p.Verdict == engine.Reject:
			name = "or"
		case blame.Furthest:
			field(b, "note", "no one rule explains this; what follows is only the furthest failure")
		}
		field(b, name, strings.TrimSpace(blame.Rule+" "+check.Where(blame.At, blame.Word, words)+"\n"+blame.Message))
		if i == 0 && (len(blame.MoveBox) > 0 || blame.ProbeBox != "") {
			field(b, "Move Box", cmp.Or(strings.Join(blame.MoveBox, ", "), emptyBox))
			field(b, "Probe Box", cmp.Or(blame.ProbeBox, emptyBox))
		}
		if i == 0 {
			writeTree(b, "would be", blame.Tree, opts)
		}
	}
}

// writeSteps prints a derivation as a table, less the columns that an engine
// leaves blank. Trees are too wide for a column, so each goes under its row.
func writeSteps(b *strings.Builder, steps []engine.Step) {
	if len(steps) == 0 {
		return
	}
	rows := [][]string{{"Step", "Input", "Move Box", "Probe Box", "Rule"}}
	n := 0
	for _, s := range steps {
		number, rules := "x", strings.Join(s.Rules, " ")
		if s.DeadEnd {
			rules = "dead end: " + rules
		} else {
			n++
			number = fmt.Sprint(n)
		}
		if s.Violated {
			rules = "VIOLATES " + rules
		}
		if s.Note != "" {
			rules = strings.TrimSpace(rules + " (" + s.Note + ")")
		}
		rows = append(rows, []string{number, strings.Join(s.Input, " "), strings.Join(s.MoveBox, ", "), s.ProbeBox, rules})
	}
	for column := len(rows[0]) - 1; column > 0; column-- {
		if !slices.ContainsFunc(rows[1:], func(row []string) bool { return row[column] != "" }) {
			for i := range rows {
				rows[i] = slices.Delete(rows[i], column, column+1)
			}
		}
	}
	b.WriteByte('\n')
	for i, line := range table(rows) {
		b.WriteString(line + "\n")
		if i > 0 && steps[i-1].Tree != nil {
			b.WriteString("          " + suite.Printable(steps[i-1].Tree.String()) + "\n")
		}
	}
}

// table lines up the cells of rows, and returns a line for each.
func table(rows [][]string) []string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		for _, cell := range row {
			fmt.Fprint(w, "\t", suite.Printable(cell))
		}
		fmt.Fprintln(w)
	}
	_ = w.Flush() // a strings.Builder cannot fail
	var lines []string
	for line := range strings.Lines(b.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	return lines
}
