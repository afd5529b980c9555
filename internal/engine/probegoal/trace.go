package probegoal

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

const (
	maxDeadEnds      = 10_000 // kept during a search
	maxDeadEndsShown = 3      // for each word
)

// traceStep adds a row to the table of Figures 4 to 6, if the step shows.
func (b *builder) traceStep(it *item) {
	note := b.noteOn(it)
	if note == "" && it.applied == 0 && it.broke == 0 {
		return
	}
	s := engine.Step{Tree: snapshot(b.tree), Word: b.wordAt(it.at) - 1, Note: note, Violated: it.broke != 0}
	for len(s.Tree.Children) == 1 && s.Tree.Label == "" {
		s.Tree = s.Tree.Children[0] // the root's frame has no node of its own
	}
	for at := it.at; int(at) < len(b.tokens); at++ {
		s.Input = append(s.Input, b.tokens[at].Text)
	}
	if it.pending.stage() == stemNext {
		s.Input[0] = b.readings[it.pending.reading()].Lemma
	}
	s.MoveBox, s.ProbeBox = b.boxNames(&it.context)
	s.MoveBox, s.ProbeBox = append(s.MoveBox, b.shown.asideBoxes...), cmp.Or(s.ProbeBox, b.shown.asideProbe)
	for r := range it.applied.ordered {
		s.Rules = append(s.Rules, b.entry(r).ID)
	}
	if it.broke != 0 {
		s.Rules, s.Note = []string{b.blame.Rule}, b.blame.Message
	}
	b.steps = append(b.steps, s)
}

// setAside notes what parent keeps in its boxes while f meets the goal g.
func (b *builder) setAside(f, parent *frame, g *goal) {
	f.asideBoxes, f.asideProbe = parent.asideBoxes, parent.asideProbe
	move, probe := b.boxNames(&parent.latest.context)
	if g.box == 0 {
		f.asideBoxes = append(move, f.asideBoxes...)
	}
	if g.probe == 0 && probe != "" {
		f.asideProbe = probe
	}
}

func (b *builder) noteOn(it *item) string {
	h := it.head
	if it.prev == 0 {
		switch {
		case h.Kind == lexicon.Projection:
			return "open specifier-" + h.Label
		case h.Kind > lexicon.Silent || h.Hidden:
			return ""
		case h.Attracts != nil && it.reading != 0:
			return "fill head-" + h.Label + ", attract " + b.moved.Text
		}
		return "fill head-" + h.Label
	}
	pos := h.Select[it.dot-1]
	place := "complement-"
	if h.Kind == lexicon.Projection {
		place = "specifier-"
	}
	switch {
	case it.act == fromBox:
		return "fill " + place + h.Label + " from the Move Box"
	case it.act == fromNothing:
		return "fill " + place + h.Label + " with a silent phrase"
	case isArgument(pos) || pos.Role == lexicon.Wh:
		return "fill " + place + h.Label + " from the input"
	}
	return ""
}

func snapshot(t *syntax.Tree) *syntax.Tree {
	c := *t
	c.Children = slices.Clone(t.Children)
	for i, child := range c.Children {
		c.Children[i] = snapshot(child)
	}
	return &c
}

// leadingTo returns the items of one derivation that has come as far as it,
// which need not be in the chart.
func (f *forest) leadingTo(it *item) []int32 {
	var outer []int32
	for g := it.goal; g != rootGoal; {
		w := f.goals[g].waiter
		for f.waiters[w].older != 0 { // the first to wait was there before the goal
			w = f.waiters[w].older
		}
		outer = append(outer, f.waiters[w].item)
		g = f.items[f.waiters[w].item].goal
	}
	var sequence []int32
	for _, id := range slices.Backward(outer) {
		sequence = f.of(id)[0].sequence(sequence)
	}
	sequence = f.of(f.answers[it.child].item)[0].sequence(f.of(it.prev)[0].sequence(sequence))
	f.items = append(f.items, *it)
	return append(sequence, int32(len(f.items)-1))
}

// deadEnds describes the paths that broke a rule, in the order of the input.
func (p *parser) deadEnds() []engine.Step {
	var steps []engine.Step
	f := p.forest(1)
	shown := map[int32]int{}
	for i := range p.dead {
		d := &p.dead[i]
		if shown[d.at] == maxDeadEndsShown {
			continue
		}
		shown[d.at]++
		b := &builder{parser: p, timber: &syntax.Timber{}}
		sequence := f.leadingTo(d)
		for i, id := range sequence {
			b.tracing = i == len(sequence)-1
			b.play(&p.items[id])
		}
		s := b.steps[0]
		s.DeadEnd, s.Violated = true, false
		s.MoveBox, s.ProbeBox = b.blame.MoveBox, b.blame.ProbeBox
		steps = append(steps, s)
	}
	slices.SortStableFunc(steps, func(a, b engine.Step) int { return a.Word - b.Word })
	return steps
}

// mergeSteps puts each dead end before the first step that has read more words.
func mergeSteps(path, deadEnds []engine.Step) []engine.Step {
	if deadEnds == nil {
		return path
	}
	var all []engine.Step
	for _, s := range path {
		for len(deadEnds) > 0 && deadEnds[0].Word < s.Word {
			all, deadEnds = append(all, deadEnds[0]), deadEnds[1:]
		}
		all = append(all, s)
	}
	return append(all, deadEnds...)
}
