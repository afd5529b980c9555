package main

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
)

// A series is a sentence that grows by repeating its middle.
type series struct {
	name               string
	start, middle, end string
	rule               string // the one that rejects it; empty if it is good
}

var (
	// With n middles these have n+2 clauses.
	deep = []series{
		{"raising, good", "John seems", "to seem", "to like Mary", ""},
		{"raising, bad", "John seems", "to seem", "to like she", "agree.case"},
		{"raising past adjectives", "There are likely", "to be likely", "to be awarded several prizes", ""},
		{"raising past passives", "John is believed", "to be believed", "to like Mary", ""},
		{"embedding, good", "Bill thinks that", "John thinks that", "Mary likes him", ""},
		{"embedding, bad", "Bill thinks that", "John thinks that", "Mary like him", "agree.match"},
	}
	// With n middles these have n PPs or further conjuncts before the error.
	stacked = []series{
		{"PPs", "John saw the man", "in the park", "with she", "agree.case"},
		{"conjuncts", "The man", "and the woman", "is happy", "agree.match"},
	}
)

// How many middles give a deep sentence so many clauses.
const tenClauses, hundredClauses = 8, 98

func (s series) sentence(n int) string {
	return s.start + " " + strings.Repeat(s.middle+" ", n) + s.end
}

// An answer is a line of parse --format json.
type answer struct {
	Verdict, Rule string
	Stats         []stat
}

type stat struct {
	Name  string
	Tried int
}

func (a answer) steps() int {
	for _, s := range a.Stats {
		if s.Name == "steps" {
			return s.Tried
		}
	}
	return 0
}

// A growth is the answers for a short and a long sentence of a series.
type growth struct {
	series
	short, long answer
}

func (b *bench) grow(s series, short, long int) (growth, error) {
	g := growth{series: s}
	for n, a := range map[int]*answer{short: &g.short, long: &g.long} {
		c, err := b.once(job{command: b.parseCommand("--stats", s.sentence(n))})
		if err != nil {
			return g, err
		}
		if err := json.Unmarshal(c.output, a); err != nil {
			return g, fmt.Errorf("the answer for %s: %w", s.name, err)
		}
	}
	return g, nil
}

// judge describes the growth, and says whether it is within limit and has the
// right verdicts for the right reasons.
func (g growth) judge(limit float64) (figure string, met bool) {
	verdict := "accept"
	if g.rule != "" {
		verdict = "reject"
	}
	ratio := float64(g.long.steps()) / math.Max(float64(g.short.steps()), 1)
	figure = fmt.Sprintf("%.1f times (%d to %d steps)", ratio, g.short.steps(), g.long.steps())
	for _, a := range []answer{g.short, g.long} {
		if a.Verdict != verdict || a.Rule != g.rule {
			return figure + "; wrong answer: " + strings.TrimSpace(a.Verdict+" "+a.Rule), false
		}
	}
	if g.rule != "" {
		figure += "; rejected by `" + g.rule + "`"
	}
	return figure, g.short.steps() > 0 && g.long.steps() > 0 && ratio <= limit
}

func (b *bench) depth() ([]row, error) {
	return b.workRows(deep, tenClauses, hundredClauses, 15, "10 to 100 clauses of %s", "at most 15 times the work")
}

// Work that is at most cubic grows at most eightfold when the input doubles.
func (b *bench) stacking() ([]row, error) {
	return b.workRows(stacked, 15, 30, 8, "15 to 30 stacked %s, then an error", "at most 8 times the work (cubic); the right rule")
}

func (b *bench) workRows(all []series, short, long int, limit float64, measure, target string) ([]row, error) {
	var rows []row
	for _, s := range all {
		g, err := b.grow(s, short, long)
		if err != nil {
			return nil, err
		}
		figure, met := g.judge(limit)
		rows = append(rows, row{fmt.Sprintf(measure, s.name), target, figure, met})
	}
	return rows, nil
}
