// Package score measures a grammar against judgments, with no goldens. The
// verdict unknown is wrong whatever the judgment.
package score

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
)

// About says what was scored, and with what.
type About struct {
	Path    string `json:"path"`
	Format  string `json:"format"`
	Part    Part   `json:"part"`
	Lexicon string `json:"lexicon"`
	Engine  string `json:"engine"`
	Skipped int    `json:"skipped"` // rows that could not be read
}

// A Report scores one dataset.
type Report struct {
	About
	Overall      Figures      `json:"overall"`
	Phenomena    []Phenomenon `json:"phenomena"`
	UnknownWords []WordCount  `json:"unknown_words"`
	Misses       []MissGroup  `json:"misses,omitzero"`
}

// A Phenomenon scores the sentences that share one. Name is empty for those
// that have none.
type Phenomenon struct {
	Name string `json:"name"`
	Figures
	Reasons []RuleCount `json:"reasons,omitzero"`
}

// A WordCount says how many sentences have a word.
type WordCount struct {
	Word  string `json:"word"`
	Count int    `json:"count"`
}

// A RuleCount says how many rightly rejected sentences blame a rule first.
// In Furthest of them the rule is only the furthest failure.
type RuleCount struct {
	Rule     string `json:"rule"`
	Count    int    `json:"count"`
	Furthest int    `json:"furthest"`
}

// A MissGroup holds the errors with one verdict that blame one rule first. No
// rule is blamed for accepting a bad sentence.
type MissGroup struct {
	Verdict   engine.Verdict `json:"verdict"`
	Rule      string         `json:"rule"`
	Count     int            `json:"count"`
	Sentences []Miss         `json:"sentences"`
}

// A Miss is a sentence with the wrong verdict.
type Miss struct {
	ID          string `json:"id,omitempty"`
	Phenomenon  string `json:"phenomenon"`
	Sentence    string `json:"sentence"`
	Grammatical bool   `json:"grammatical"`
	Message     string `json:"message,omitempty"`
	Furthest    bool   `json:"furthest,omitempty"`
}

// Summarize makes the report on some outcomes.
func Summarize(about About, outcomes []Outcome, opts Options) Report {
	all := make([]*Outcome, len(outcomes))
	byName := map[string][]*Outcome{}
	for i := range outcomes {
		o := &outcomes[i]
		all[i] = o
		byName[o.Phenomenon] = append(byName[o.Phenomenon], o)
	}
	graded := opts.Graded || slices.ContainsFunc(all, func(o *Outcome) bool { return o.Rating != nil })
	r := Report{About: about, Overall: figuresOf(all, graded), Phenomena: []Phenomenon{}, UnknownWords: unknownWords(all)}
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		p := Phenomenon{Name: name, Figures: figuresOf(byName[name], graded)}
		if opts.Reasons {
			p.Reasons = reasons(byName[name])
		}
		r.Phenomena = append(r.Phenomena, p)
	}
	if opts.Misses {
		r.Misses = misses(all)
	}
	return r
}

func unknownWords(outcomes []*Outcome) []WordCount {
	counts := map[string]int{}
	for _, o := range outcomes {
		seen := map[string]bool{}
		for _, word := range o.UnknownWords {
			if word = strings.ToLower(word); !seen[word] {
				seen[word] = true
				counts[word]++
			}
		}
	}
	words := []WordCount{}
	for word, n := range counts {
		words = append(words, WordCount{word, n})
	}
	slices.SortFunc(words, func(a, b WordCount) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Word, b.Word)) })
	return words
}

func reasons(outcomes []*Outcome) []RuleCount {
	rules := []RuleCount{}
	for _, o := range outcomes {
		if o.Judgment != suite.Bad || !o.right() {
			continue
		}
		i := slices.IndexFunc(rules, func(r RuleCount) bool { return r.Rule == o.Rule })
		if i < 0 {
			i, rules = len(rules), append(rules, RuleCount{Rule: o.Rule})
		}
		rules[i].Count++
		if o.Furthest {
			rules[i].Furthest++
		}
	}
	slices.SortFunc(rules, func(a, b RuleCount) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Rule, b.Rule)) })
	return rules
}

func misses(outcomes []*Outcome) []MissGroup {
	groups := []MissGroup{}
	for _, o := range outcomes {
		if o.Judgment == suite.Marginal || o.right() {
			continue
		}
		i := slices.IndexFunc(groups, func(g MissGroup) bool { return g.Rule == o.Rule && g.Verdict == o.Verdict })
		if i < 0 {
			i, groups = len(groups), append(groups, MissGroup{Verdict: o.Verdict, Rule: o.Rule})
		}
		groups[i].Count++
		groups[i].Sentences = append(groups[i].Sentences,
			Miss{o.ID, o.Phenomenon, o.Text, o.Judgment == suite.Good, o.Message, o.Furthest})
	}
	slices.SortStableFunc(groups, func(a, b MissGroup) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Rule, b.Rule)) })
	return groups
}
