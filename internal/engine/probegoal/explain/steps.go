package explain

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// traceStep adds a row to the table of Figures 4 to 6, if the step shows. f is the
// item's own frame.
func (r *Replay) traceStep(it *chart.Item, f *frame) {
	in := r.chart.Input
	note := r.noteOn(it)
	if note == "" && it.Applied == 0 && it.Broke == 0 {
		return
	}
	s := engine.Step{Tree: snapshot(r.Tree), Word: in.WordAt(r.token(it)) - 1, Note: note, Violated: it.Broke != 0}
	for len(s.Tree.Children) == 1 && s.Tree.Label == "" {
		s.Tree = s.Tree.Children[0] // the root's frame has no node of its own
	}
	for _, t := range in.Tokens[r.token(it):] {
		s.Input = append(s.Input, t.Text)
	}
	if node := &in.Nodes[it.At]; node.InWord {
		rest := node.Morphemes(true)[0]
		s.Input[0] = in.ReadingOf(rest).Lemma
		if !node.AwaitsStem {
			s.Input[0] = "-" + in.Morphemes[rest].Heads.Trees[0].Head.Affix
		}
	}
	s.MoveBox, s.ProbeBox = r.boxNames(&it.Context)
	s.MoveBox = append(s.MoveBox, f.asideBoxes...)
	s.ProbeBox = cmp.Or(s.ProbeBox, f.asideProbe)
	for id := range it.Applied.InOrder {
		s.Rules = append(s.Rules, r.ruleName(id))
	}
	if it.Broke != 0 {
		s.Rules = []string{r.Blame.Rule}
		s.Note = r.Blame.Message
	}
	r.Steps = append(r.Steps, s)
}

// setAside notes what parent keeps in its boxes while f meets the goal g.
func (r *Replay) setAside(f, parent *frame, g *theory.Goal) {
	f.asideBoxes = parent.asideBoxes
	f.asideProbe = parent.asideProbe
	move, probe := r.boxNames(&parent.latest.Context)
	if g.Box == 0 {
		f.asideBoxes = append(move, f.asideBoxes...)
	}
	if g.Probe == 0 && probe != "" {
		f.asideProbe = probe
	}
}

func (r *Replay) noteOn(it *chart.Item) string {
	h := it.Tree.Head
	step := filled(it)
	if step == nil {
		switch {
		case h.Kind == lexicon.Projection:
			return "open specifier-" + h.Label
		case h.Kind > lexicon.Silent || h.Hidden:
			return ""
		case it.Tree.IsTemplate():
			return "open complement-" + h.Label
		case it.Tree.Attracts != nil && it.Morpheme != 0:
			return "fill head-" + h.Label + ", attract " + r.moved.Text
		}
		return "fill head-" + h.Label
	}
	place := "fill complement-" + h.Label
	if h.Kind == lexicon.Projection {
		place = "fill specifier-" + h.Label
	}
	switch {
	case it.Act == theory.FromBox:
		return place + " from the Move Box"
	case it.Act == theory.FromNothing:
		return place + " with a silent phrase"
	case step.Argument || step.Role == lexicon.Wh:
		return place + " from the input"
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

const maxDeadEndsPerWord = 3

// DeadEnds describes the paths that a search gave up, in the order of the input.
func (r *Replay) DeadEnds() []engine.Step {
	var steps []engine.Step
	forest := r.chart.Forest()
	shown := map[int32]int{}
	for i := range r.chart.DeadEnds {
		dead := &r.chart.DeadEnds[i]
		if shown[r.token(dead)]++; shown[r.token(dead)] > maxDeadEndsPerWord {
			continue
		}
		items := forest.LeadingTo(dead)
		r.reset(items, Options{})
		for _, it := range items {
			r.tracing = it == dead
			r.play(it)
		}
		s := r.Steps[0]
		s.DeadEnd = true
		s.Violated = false
		s.MoveBox = r.Blame.MoveBox
		s.ProbeBox = r.Blame.ProbeBox
		steps = append(steps, s)
	}
	slices.SortStableFunc(steps, func(a, b engine.Step) int { return a.Word - b.Word })
	return steps
}

// MergeSteps puts each dead end before the first step that has read more words.
func MergeSteps(path, deadEnds []engine.Step) []engine.Step {
	var all []engine.Step
	for _, s := range path {
		for len(deadEnds) > 0 && deadEnds[0].Word < s.Word {
			all = append(all, deadEnds[0])
			deadEnds = deadEnds[1:]
		}
		all = append(all, s)
	}
	return append(all, deadEnds...)
}
