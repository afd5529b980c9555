package probegoal

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
)

// explain finds each rule that, waived once, would let the sentence parse.
func (p *parser) explain(r *engine.Result) {
	if p.options.Stats {
		p.startAfresh(true)
	}
	var endings []int32
	if p.search(true) {
		endings = p.endings()
	}
	if len(endings) == 0 {
		p.furthest(r)
		return
	}
	slices.SortFunc(endings, func(a, b int32) int { return p.rank(p.answers[a].waived) - p.rank(p.answers[b].waived) })
	f := p.forest(1)
	for len(endings) > 0 {
		n := 1
		for n < len(endings) && p.answers[endings[n]].waived == p.answers[endings[0]].waived {
			n++
		}
		first := r.Blame == nil
		b := p.replay(p.sequenceOf(f.ofAnswers(endings[:n])[0]), first && p.options.Trace)
		if first {
			b.report(r)
		}
		if b.timber != &p.scrap {
			b.blame.Tree = b.tree
		}
		r.Blame, endings = append(r.Blame, b.blame), endings[n:]
	}
}

// furthestRules are the failures worth reporting as the furthest. A clash of
// features at the last word is more often some unlikely reading of it.
var furthestRules = []rule{agreeMatch, agreeCase, movePrefer, moveNest, probeInactive, eppAssociate}

// furthest reports where the search stopped, when no one rule is to blame.
func (p *parser) furthest(r *engine.Result) {
	p.noting = true
	p.search(false)
	reached := &p.items[1]
	for i := range p.items {
		if p.items[i].at > reached.at {
			reached = &p.items[i]
		}
	}
	blame := engine.Blame{Rule: p.entry(selectCategory).ID, Word: p.wordAt(reached.at), Message: "the sentence ends too soon"}
	f := p.forest(1)
	b := p.replay(f.leadingTo(reached), p.options.Trace)
	blame.MoveBox, blame.ProbeBox = b.boxNames(&reached.context)
	r.Steps = b.steps
	if int(reached.at) < len(p.tokens) {
		blame.At = p.tokens[reached.at].Text
		blame.Message = fmt.Sprintf("no open position takes %q", blame.At)
	}
	var last *item
	for i := range p.dead {
		if d := &p.dead[i]; d.at == reached.at && slices.Contains(furthestRules, d.broke) && (last == nil || p.rank(d.broke) < p.rank(last.broke)) {
			last = d
		}
	}
	if last != nil && int(reached.at) == len(p.tokens) {
		blame = p.replay(f.leadingTo(last), false).blame
	}
	blame.Furthest = true
	r.Blame = []engine.Blame{blame}
}
