package explain

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
)

// furthestRules are the failures that are worth reporting as the furthest. A clash of
// features at the last word is more often some unlikely reading of it.
var furthestRules = []rule.ID{rule.AgreeMatch, rule.AgreeCase, rule.MoveBoxPrefer, rule.MoveBoxNest, rule.ProbeBoxInactive, rule.EPPAssociate}

// Furthest says where a search that kept its dead ends has stopped, with the steps that
// lead there if they are wanted.
func (r *Replay) Furthest(trace bool) (engine.Blame, []engine.Step) {
	in := r.chart.Input
	rules := r.chart.Grammar.Rules
	forest := r.chart.Forest()
	var reached *chart.Item // the first to have read as many words as any
	for it := range r.chart.Items {
		if reached == nil || r.token(it) > r.token(reached) {
			reached = it
		}
	}
	r.Play(forest.LeadingTo(reached), Options{Trace: trace})
	steps := r.Steps
	token := r.token(reached)
	blame := engine.Blame{Rule: r.ruleName(rule.SelectCategory), Word: in.WordAt(token), Message: "the sentence ends too soon", Furthest: true}
	blame.MoveBox, blame.ProbeBox = r.boxNames(&reached.Context)
	if int(token) < len(in.Tokens) {
		blame.At = in.Tokens[token].Text
		blame.Message = fmt.Sprintf("no open position takes %q", blame.At)
		return blame, steps
	}
	var best *chart.Item
	for i := range r.chart.DeadEnds {
		d := &r.chart.DeadEnds[i]
		if d.At == reached.At && slices.Contains(furthestRules, d.Broke.First()) && (best == nil || rules.Rank(d.Broke.First()) < rules.Rank(best.Broke.First())) {
			best = d
		}
	}
	if best != nil {
		r.Play(forest.LeadingTo(best), Options{})
		blame = r.Blame
		blame.Furthest = true
	}
	return blame, steps
}
