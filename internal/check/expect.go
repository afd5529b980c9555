package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// searchedParses is how many parses are searched for one that fits a case.
const searchedParses = 10_000

// A Miss is an expectation that was not met.
type Miss struct {
	Expected, Got string
}

// Judge parses a case and compares the result with what the case expects. It
// asks the engine for more than opts does where the expectations need it.
func Judge(eng engine.Engine, c *suite.Case, want suite.Expect, opts engine.Options) (engine.Result, *Miss) {
	sentence := c.Sentence()
	aboutParse := want.Tree != nil || want.Features != nil || want.Relations != nil || want.Because != nil
	if aboutParse {
		opts.MaxParses = max(opts.MaxParses, 1)
	}
	if want.Parses > 0 {
		opts.MaxParses = max(opts.MaxParses, min(want.Parses, searchedParses)+goldenParses)
	}
	opts.Blame = opts.Blame || want.Because != nil
	r := eng.Parse(sentence, opts)
	distrustGuesses(&r, sentence)

	var miss *Miss
	words := len(sentence.Words)
	needsParse := want.Tree != nil || want.Features != nil || want.Relations != nil || want.Parses > 0
	switch {
	case (c.Judgment == suite.Good || needsParse) && r.Verdict != engine.Accept:
		miss = &Miss{"accept", Describe(&r, words)}
	case c.Judgment == suite.Bad && r.Verdict != engine.Reject:
		miss = &Miss{rejection(want.Because), Describe(&r, words)}
	case r.Verdict != engine.Accept:
		if !blames(&r, want.Because) {
			miss = &Miss{rejection(want.Because), Describe(&r, words)}
		}
	case want.Parses > 0 && (r.More || len(r.Parses) != want.Parses):
		miss = &Miss{fmt.Sprint("parses: ", want.Parses), "parses: " + count(&r)}
	case aboutParse:
		if miss = fit(&r, want); miss != nil && r.More {
			all := eng.Parse(sentence, engine.Options{MaxParses: searchedParses, Without: opts.Without, Order: opts.Order})
			miss = fit(&all, want)
		}
	}
	if miss == nil && want.Also != nil {
		_, miss = Judge(eng, c, *want.Also, opts)
	}
	return r, miss
}

// distrustGuesses makes a rejection unknown if a word in it may be a typo.
func distrustGuesses(r *engine.Result, s syntax.Sentence) {
	if r.Verdict != engine.Reject || len(r.Guessed) == 0 {
		return
	}
	word := r.Guessed[0]
	r.Verdict, r.UnknownWords = engine.Unknown, r.Guessed
	r.Blame = []engine.Blame{{
		Rule:    engine.UnknownWord,
		Word:    1 + slices.IndexFunc(s.Words, func(w syntax.Word) bool { return strings.Contains(w.Text, word) }),
		At:      word,
		Message: fmt.Sprintf("%q is not in the lexicon, and a rejection cannot rest on the guess that it is a name; correct it or add it", word),
	}}
}

func rejection(because []string) string {
	if len(because) == 0 {
		return "reject"
	}
	return "reject by " + strings.Join(because, " and ")
}

func blames(r *engine.Result, rules []string) bool {
	for _, rule := range rules {
		if r.Verdict != engine.Reject || !slices.ContainsFunc(r.Blame, func(b engine.Blame) bool { return b.Rule == rule && !b.Furthest }) {
			return false
		}
	}
	return true
}

func count(r *engine.Result) string {
	if r.More {
		return fmt.Sprint("more than ", len(r.Parses))
	}
	return fmt.Sprint(len(r.Parses))
}

// Describe gives a result in a line or two, for a sentence of so many words.
func Describe(r *engine.Result, words int) string {
	if r.Verdict == engine.Accept && len(r.Parses) > 0 && r.Parses[0].Tree != nil {
		return "accept\n" + r.Parses[0].Tree.String()
	}
	if len(r.Blame) == 0 {
		return string(r.Verdict)
	}
	b := r.Blame[0]
	text := strings.TrimSpace(b.Rule + " " + Where(b.At, b.Word, words))
	switch {
	case r.Verdict == engine.Unknown:
		text = "unknown: " + text
	case b.Furthest:
		text = "reject; no one rule explains it, and the furthest failure is " + text
	default:
		text = "reject by " + text
	}
	for _, other := range r.Blame[1:] {
		if r.Verdict == engine.Reject {
			text += ", or by " + other.Rule
		}
	}
	return strings.TrimSpace(text + "\n" + b.Message)
}

// fit returns nil if one parse meets all of want, and otherwise the first miss
// of the parse that came nearest.
func fit(r *engine.Result, want suite.Expect) *Miss {
	nearest, most := &Miss{"a parse", "none"}, -1
	for i := range r.Parses {
		met, miss := fitParse(&r.Parses[i], want)
		if miss == nil {
			return nil
		}
		if met > most {
			nearest, most = miss, met
		}
	}
	if len(r.Parses) > 1 {
		nearest.Got += "\n(the nearest of " + count(r) + " parses)"
	}
	return nearest
}

func fitParse(p *engine.Parse, want suite.Expect) (met int, miss *Miss) {
	if want.Tree != nil && !want.Tree.Match(p.Tree) {
		return met, &Miss{"tree " + want.Tree.String(), "tree " + orNone(p.Tree.String())}
	}
	for _, h := range want.Features {
		met++
		head := p.Tree.Find(h.Head)
		if head != nil && !slices.ContainsFunc(h.Features, func(f syntax.Feature) bool { return !head.Has(f) }) {
			continue
		}
		got := "no " + h.Head + " in " + orNone(p.Tree.String())
		if head != nil {
			got = h.Head + ": " + syntax.FormatFeatures(head.Features)
		}
		return met, &Miss{h.Head + ": " + syntax.FormatFeatures(h.Features), got}
	}
	for _, relation := range want.Relations {
		met++
		if !slices.ContainsFunc(p.Relations, func(r string) bool { return sameRelation(r, relation) }) {
			return met, &Miss{"relation " + relation, "relations " + orNone(strings.Join(p.Relations, " "))}
		}
	}
	for _, rule := range want.Because {
		met++
		if !slices.Contains(p.Rules, rule) {
			return met, &Miss{"a parse that uses " + rule, "one that uses " + orNone(strings.Join(p.Rules, ", "))}
		}
	}
	return met, nil
}

func sameRelation(a, b string) bool {
	return strings.EqualFold(strings.ReplaceAll(a, " ", ""), strings.ReplaceAll(b, " ", ""))
}

func orNone(s string) string {
	if s == "" {
		return "(none)"
	}
	return s
}
