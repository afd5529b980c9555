package check

import (
	"fmt"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// goldenParses is as far as a golden counts parses.
const goldenParses = 8

// newBlock records a result. It leaves out the wording of messages and the dead
// ends of the search, which may change when the grammar does not.
func newBlock(c *suite.Case, r *engine.Result, detail suite.Detail, mismatch bool) Block {
	var w blockWriter
	w.WriteString(string(r.Verdict))
	if rule := RuleOf(r); rule != "" {
		w.WriteString(" " + rule)
	}
	if mismatch {
		w.WriteString(mismatchMark)
	}
	w.WriteString(separator + c.Name)
	if detail == suite.Verdict {
		return Block(w.String())
	}
	w.words = len(c.Sentence().Words)
	switch r.Verdict {
	case engine.Accept:
		w.accepted(r)
	case engine.Reject:
		w.rejected(r)
	case engine.Unknown:
		w.field("unknown words", strings.Join(r.UnknownWords, " "))
	}
	if detail == suite.Steps {
		w.steps(r.Steps)
	}
	return Block(w.String())
}

type blockWriter struct {
	strings.Builder
	words int
}

func (w *blockWriter) line(margin, text string) {
	w.WriteString("\n" + margin)
	w.WriteString(suite.Printable(strings.TrimRight(text, " ")))
}

func (w *blockWriter) field(name, value string) {
	if value != "" {
		w.line("  ", name+": "+value)
	}
}

func (w *blockWriter) section(name string, lines []string) {
	if len(lines) > 0 {
		w.line("  ", name+":")
	}
	for _, l := range lines {
		w.line("    ", l)
	}
}

func (w *blockWriter) tree(name string, t *syntax.Tree) {
	if t != nil {
		w.section(name, strings.Split(t.Indented(""), "\n"))
	}
}

func (w *blockWriter) accepted(r *engine.Result) {
	switch n := len(r.Parses); {
	case n > goldenParses || r.More:
		w.field("parses", fmt.Sprint("more than ", min(n, goldenParses)))
	case n > 1:
		w.field("parses", fmt.Sprint(n))
	}
	w.section("rules", Applied(r.Rules, w.words))
	if len(r.Parses) == 0 {
		return
	}
	first := r.Parses[0]
	w.tree("tree", first.Tree)
	w.section("relations", first.Relations)
	var features []string
	for _, h := range first.Tree.Valued() {
		features = append(features, h.Key+": "+syntax.FormatFeatures(h.Features))
	}
	w.section("features", features)
}

func (w *blockWriter) rejected(r *engine.Result) {
	if len(r.Blame) == 0 {
		return
	}
	rules := make([]string, len(r.Blame))
	for i, b := range r.Blame {
		rules[i] = b.Rule + " " + Where(b.At, b.Word, w.words)
	}
	first := r.Blame[0]
	if first.Furthest {
		w.section("furthest failure", rules)
	} else {
		w.section("because", rules)
	}
	w.field("move box", strings.Join(first.MoveBox, ", "))
	w.field("probe box", first.ProbeBox)
	w.tree("would have been", first.Tree)
}

func (w *blockWriter) steps(steps []engine.Step) {
	var lines []string
	for _, s := range steps {
		if s.DeadEnd {
			continue
		}
		var parts []string
		add := func(name, value string) {
			if value != "" {
				parts = append(parts, name+value)
			}
		}
		add("", s.Tree.String())
		add("input: ", strings.Join(s.Input, " "))
		add("move box: ", strings.Join(s.MoveBox, ", "))
		add("probe box: ", s.ProbeBox)
		if s.Violated {
			add("violates: ", strings.Join(s.Rules, " "))
		} else {
			add("rules: ", strings.Join(s.Rules, " "))
		}
		if s.Tree == nil {
			add("", s.Note)
		}
		lines = append(lines, "- "+strings.Join(parts, "; "))
	}
	w.section("steps", lines)
}

// RuleOf returns the first rule that r blames, or "".
func RuleOf(r *engine.Result) string {
	if len(r.Blame) == 0 {
		return ""
	}
	return r.Blame[0].Rule
}

// Applied describes uses of rules, with a line for each run of them at one place.
func Applied(rules []engine.Application, words int) []string {
	var lines, ids []string
	for i, a := range rules {
		ids = append(ids, a.Rule)
		if i+1 == len(rules) || rules[i+1].At != a.At || rules[i+1].Word != a.Word {
			lines, ids = append(lines, strings.Join(ids, ", ")+" "+Where(a.At, a.Word, words)), ids[:0]
		}
	}
	return lines
}

// Where describes a place in a sentence of so many words: at "a book" (word 4).
func Where(at string, word, words int) string {
	place := fmt.Sprint("word ", word)
	if word > words {
		place = "the end"
	}
	switch {
	case at == "" && word == 0:
		return ""
	case at == "":
		return "at " + place
	case word == 0:
		return `at "` + at + `"`
	}
	return `at "` + at + `" (` + place + ")"
}
