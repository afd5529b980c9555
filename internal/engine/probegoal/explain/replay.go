// Package explain turns a derivation into what a linguist reads: its tree with valued
// features, the rules that it applied, the rule that it broke, and the table of its
// steps. It decides nothing: each item says what happened.
package explain

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/slab"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A Replay goes through a derivation step by step. What it finds is good until it plays
// another, apart from the trees.
type Replay struct {
	Tree  *syntax.Tree
	Blame engine.Blame // for the last step that broke a rule
	Steps []engine.Step

	chart   *chart.Chart
	lex     *lexicon.Lexicon
	shown   []*lexicon.Feature // the features that spoken heads show
	timber  *syntax.Timber
	tracing bool
	listing bool // the rules that are applied

	items   []*chart.Item
	applied []engine.Application
	frames  []frame // the trees that are still open, outermost first
	last    frame   // the one most recently finished
	moved   *syntax.Tree
	chains  []builtChain
	heads   []builtHead
	numbers int // of chains so far
}

// NewReplay returns a replay for the derivations of a chart.
func NewReplay(c *chart.Chart) *Replay {
	lex := c.Grammar.Lexicon
	shown := slices.DeleteFunc(slices.Clone(lex.Features), func(f *lexicon.Feature) bool { return !f.Show })
	return &Replay{chart: c, lex: lex, shown: shown}
}

// Options say what a replay is wanted for.
type Options struct {
	// Timber, unless it is nil, is what the tree is made of.
	Timber *syntax.Timber
	// Trace asks for Replay.Steps, and Rules for Replay.Applied.
	Trace, Rules bool
}

// Play builds the tree of a derivation, which need not be finished.
func (r *Replay) Play(items []*chart.Item, o Options) {
	r.reset(items, o)
	for _, it := range items {
		r.play(it)
	}
	r.valueHeads()
}

func (r *Replay) reset(items []*chart.Item, o Options) {
	r.Tree = nil
	r.Blame = engine.Blame{}
	r.Steps = nil
	r.timber = o.Timber
	r.tracing = o.Trace
	r.listing = o.Rules
	r.items = items
	r.applied = r.applied[:0]
	r.frames = r.frames[:0]
	r.last = frame{}
	r.chains = r.chains[:0]
	r.heads = r.heads[:0]
	r.numbers = 0
	if r.timber == nil { // a step makes about one node
		r.timber = &syntax.Timber{Nodes: slab.Sized[syntax.Tree](len(items)), Links: slab.Sized[*syntax.Tree](len(items))}
	}
}

// Applied lists the rules that the derivation applied, in order.
func (r *Replay) Applied() []engine.Application { return r.applied }

// filled returns the position that an item's last step filled, or nil.
func filled(it *chart.Item) *grammar.Step {
	if it.Dot == 0 || it.Tree.Steps[it.Dot-1].Position == nil {
		return nil
	}
	return &it.Tree.Steps[it.Dot-1]
}

// play carries out the step that led to an item.
func (r *Replay) play(it *chart.Item) {
	switch step := filled(it); {
	case it.Dot == 0:
		r.open(it)
	case step == nil:
		r.readHead(it)
	default:
		r.fill(it, step)
	}
	f := &r.frames[len(r.frames)-1]
	f.latest = it
	r.valueProbe(it, f.probe)
	if it.Applied != 0 && r.listing {
		word, at := r.where(it)
		for id := range it.Applied.InOrder {
			r.applied = append(r.applied, engine.Application{Rule: r.ruleName(id), Word: word, At: at})
		}
	}
	if it.Broke != 0 {
		r.Blame = r.describe(it)
	}
	if it.Done() {
		r.close(it, f)
	}
	if r.tracing {
		r.traceStep(it, f)
	}
}

func (r *Replay) ruleName(id rule.ID) string { return r.chart.Grammar.Rules.Entry(id).ID }
