package prune

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
)

// Plan parses the sentence coarsely, with a budget of violations. It returns a plan that
// allows every exact parse, or nil if the pass grew too large. The plan is good until
// the next call.
func (p *Pass) Plan(budget uint8) *chart.Plan {
	root := p.parse(budget)
	for p.TookBack() {
		p.forget()
		root = p.parse(budget)
	}
	if p.tooLarge() {
		return nil
	}
	p.plan.Reset(len(p.Input.Nodes))
	if root.phrases == nil {
		return &p.plan
	}
	for ph := root.phrases; ph != nil; ph = ph.next {
		ph.useful = ph.nodes
	}
	for p.markUseful() {
		continue
	}
	for i := range p.edges.Len() {
		if e := p.edges.At(i); e.ends&e.to.useful != 0 {
			p.allow(e)
		}
	}
	for i := range p.edges.Len() { // for the next call
		e := p.edges.At(i)
		e.to.useful = 0
		if it := e.from.item; it != nil {
			it.useful = 0
			it.opened.use = 0
		}
	}
	return &p.plan
}

// markUseful goes back over the edges, and marks what leads to something useful. An edge
// mostly comes after those that it rests on, so a few rounds are enough. It reports
// whether it marked anything.
func (p *Pass) markUseful() bool {
	var marked uint64
	mark := func(v *vertex, nodes uint64) {
		marked |= nodes &^ v.useful
		v.useful |= nodes
	}
	for i := p.edges.Len() - 1; i >= 0; i-- {
		e := p.edges.At(i)
		if ends := e.ends & e.to.useful; ends != 0 {
			mark(e.from, only(e.node).nodes)
			if e.filler != nil {
				mark(e.filler, ends)
			}
		}
	}
	return marked != 0
}

// allow puts a useful edge in the plan.
func (p *Pass) allow(e *edge) {
	start := only(e.node)
	switch it := e.from.item; {
	case it == nil:
		p.plan.Allow(p.use(e.to.item), chart.HostEnds, start.word, start.nodes)
	case it.search.Category != nil: // the root needs no leave
		p.plan.Allow(p.use(it), it.Dot, start.word, start.nodes)
		if e.to.item == nil {
			p.plan.Allow(p.use(it), int32(len(it.Tree.Steps)), e.to.word, e.ends&e.to.useful)
		}
	}
}

func (p *Pass) use(it *item) int32 {
	first := it.opened
	if first.use == 0 {
		first.use = p.plan.Use(p.Outline(&first.search.Goal), theory.Choice{Tree: first.Tree, Morpheme: first.Morpheme})
	}
	return first.use
}
