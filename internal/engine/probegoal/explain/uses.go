package explain

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// Uses lists the keys of the definitions that the derivation was built from.
func (r *Replay) Uses() []string {
	var keys []string
	for _, it := range r.items {
		if filled(it) != nil {
			continue
		}
		keys = append(keys, it.Tree.Head.Definitions...)
		for _, pos := range it.Tree.Head.Select {
			if pos.Operator != nil {
				keys = append(keys, pos.Operator.Definitions...)
			}
		}
		if it.Morpheme != 0 {
			keys = append(keys, r.chart.Input.ReadingOf(it.Morpheme).Definitions...)
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// AddUncurated adds to a result the words that the derivation reads by a guess, or from
// the fallback table.
func (r *Replay) AddUncurated(result *engine.Result) {
	for _, it := range r.items {
		if it.Morpheme == 0 {
			continue
		}
		word := r.chart.Input.ReadingOf(it.Morpheme)
		text := r.chart.Input.Tokens[word.Token].Text
		if word.Guessed && result.Verdict == engine.Accept && !slices.Contains(result.Guessed, text) {
			result.Guessed = append(result.Guessed, text)
		}
		if word.Fallback && !slices.Contains(result.Fallback, text) {
			result.Fallback = append(result.Fallback, text)
		}
	}
}

// Work counts the operations of the derivation, and its steps.
func (r *Replay) Work() theory.Work {
	work := theory.Work{Steps: len(r.items)}
	for _, it := range r.items {
		if it.Dot == 0 && it.Tree.Head.Kind <= lexicon.Silent {
			work.Trees++
		}
		if it.Applied.Has(rule.AgreeMatch) {
			work.Agrees++
		}
		if it.Applied.Has(rule.ProbeBoxDefective) {
			work.Agrees++
		}
		if it.Act == theory.FromBox {
			work.Moves++
		}
	}
	return work
}
