package probegoal

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/explain"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/prune"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A parser parses one sentence at a time, and keeps its memory for the next.
type parser struct {
	*probeGoal
	options engine.Options
	input   lattice.Lattice
	ahead   *prune.Lookahead
	coarse  *prune.Pass
	chart   *chart.Chart
	replay  *explain.Replay

	items   []*chart.Item   // of the derivation that is being read
	printed map[string]bool // the parses so far
	scrap   syntax.Timber   // for the trees that nobody wants
}

func newParser(e *probeGoal) *parser {
	p := &parser{probeGoal: e, printed: map[string]bool{}}
	p.ahead = prune.NewLookahead(e.grammar, &p.input)
	p.coarse = prune.NewPass(e.grammar, &p.input)
	p.chart = chart.New(theory.New(e.grammar, &p.input))
	p.replay = explain.NewReplay(p.chart)
	return p
}

func (p *parser) load(s syntax.Sentence, tokens []lexicon.Token, o engine.Options) {
	var without []rule.ID
	for _, name := range o.Without {
		if id := p.grammar.Rules.Find(name); id != 0 {
			without = append(without, id)
		}
	}
	p.options = o
	p.input.Load(p.grammar, s, tokens)
	p.coarse.Load(without)
	p.chart.Load(without)
	if len(tokens) <= p.maxShort {
		p.coarse.OpenAllScopes()
	}
}

// maxSteps bounds one search. It counts work and not time, so that a verdict is the same on
// every machine.
const maxSteps = 5_000_000

// search fills the chart with the derivations that have no more violations than the
// budget, and reports whether it finished. Every verdict, tree and reason comes from it.
func (p *parser) search(budget uint8) bool {
	o := chart.Options{Budget: budget, MaxSteps: maxSteps}
	if p.pruning == byPlan {
		o.Plan = p.coarse.Plan(budget)
	}
	if o.Plan == nil && p.pruning != notAtAll {
		p.ahead.Load()
		o.Lookahead = p.ahead
	}
	return p.chart.Search(o)
}

// searchWordByWord runs the parser with just one word of lookahead. That shows its dead
// ends, its work and how far it gets, none of which a search with a plan can.
func (p *parser) searchWordByWord() {
	p.ahead.Load()
	p.chart.Search(chart.Options{MaxSteps: maxSteps, Lookahead: p.ahead, DeadEnds: true})
}

// maxCounted is the most tokens for which the statistics count a search with no plan.
const maxCounted = 20

// decide searches for a parse and, failing that, for an explanation.
func (p *parser) decide(r *engine.Result) {
	o := &p.options
	finished := p.search(0)
	tried := p.chart.Work
	var kept theory.Work
	switch {
	case !finished:
		r.Verdict = engine.Unknown
		r.Blame = []engine.Blame{{
			Rule:    engine.LimitSteps,
			Word:    p.input.WordAt(p.input.Nodes[p.chart.At].Token),
			Message: fmt.Sprintf("the search was stopped after %d steps", maxSteps),
		}}
	case p.chart.Parsed():
		r.Verdict = engine.Accept
		if o.MaxParses > 0 || o.Trace || o.Stats || o.Uses {
			kept = p.accept(r)
		}
	default:
		r.Verdict = engine.Reject
		if o.Blame || o.Trace {
			p.blame(r)
		}
	}
	counted := o.Stats && len(p.input.Tokens) <= maxCounted
	furthest := len(r.Blame) > 0 && r.Blame[0].Furthest // then the chart holds that search already
	if (o.Trace || counted) && !furthest {
		p.searchWordByWord()
	}
	if counted {
		tried = p.chart.Work
	}
	if o.Trace {
		r.Steps = explain.MergeSteps(r.Steps, p.replay.DeadEnds())
	}
	if o.Stats {
		r.Stats = []engine.Stat{
			{Name: "elementary trees", Tried: tried.Trees, Kept: kept.Trees},
			{Name: "Agree", Tried: tried.Agrees, Kept: kept.Agrees},
			{Name: "Move", Tried: tried.Moves, Kept: kept.Moves},
			{Name: "steps", Tried: tried.Steps, Kept: kept.Steps},
		}
	}
}

func (p *parser) play(d *chart.Derivation, o explain.Options) {
	p.items = d.Append(p.items[:0])
	p.replay.Play(p.items, o)
}

// report adds to r what it wants to know of the first derivation, besides its tree.
func (p *parser) report(r *engine.Result) {
	r.Steps = p.replay.Steps
	p.replay.AddUncurated(r)
	if p.options.Uses {
		r.Uses = p.replay.Uses()
	}
}

// maxDerivations is the most that are read, for each parse that is wanted, in search of
// trees that differ.
const maxDerivations = 64

// accept reads the parses off the chart, and returns the work in the first.
func (p *parser) accept(r *engine.Result) (work theory.Work) {
	o := &p.options
	read := 0
	clear(p.printed)
	for d := range p.chart.Forest().Parses {
		if r.More = read > maxDerivations*o.MaxParses; r.More {
			break
		}
		p.play(d, explain.Options{Timber: o.Timber, Trace: read == 0 && o.Trace, Rules: len(r.Parses) < o.MaxParses})
		if read++; read == 1 {
			work = p.replay.Work()
			p.report(r)
		}
		if o.MaxParses == 0 || !p.addParse(r) {
			break
		}
	}
	return work
}

// addParse adds the tree just played, unless r has its like. It reports whether more are wanted.
func (p *parser) addParse(r *engine.Result) bool {
	if len(r.Parses) > 0 { // a lone derivation need not be printed
		if len(p.printed) == 0 {
			p.printed[r.Parses[0].Tree.Printed()] = true
		}
		text := p.replay.Tree.Printed()
		if p.printed[text] {
			return true
		}
		p.printed[text] = true
	}
	if r.More = len(r.Parses) == p.options.MaxParses; r.More {
		return false
	}
	applied := p.replay.Applied()
	if r.Parses == nil {
		r.Rules = append(r.Rules, applied...)
	}
	parse := engine.Parse{Tree: p.replay.Tree, Rules: make([]string, 0, min(len(applied), 16))}
	for _, a := range applied {
		if !slices.Contains(parse.Rules, a.Rule) {
			parse.Rules = append(parse.Rules, a.Rule)
		}
	}
	r.Parses = append(r.Parses, parse)
	return true
}

// blame finds each rule that, broken once, would let the sentence parse. If there is none
// it says how far the parser got.
func (p *parser) blame(r *engine.Result) {
	if !p.search(1) || !p.chart.Parsed() {
		p.searchWordByWord()
		furthest, steps := p.replay.Furthest(p.options.Trace)
		r.Blame = []engine.Blame{furthest}
		r.Steps = steps
		return
	}
	rules := p.grammar.Rules
	all := p.chart.Forest().Best()
	slices.SortFunc(all, func(a, b *chart.Derivation) int {
		return rules.Rank(a.Violations.First()) - rules.Rank(b.Violations.First())
	})
	for i, d := range all {
		o := explain.Options{Timber: p.options.Timber, Trace: i == 0 && p.options.Trace}
		unwanted := p.options.NoBlameTrees && !o.Trace
		if unwanted {
			o.Timber = &p.scrap
			o.Timber.Reuse()
		}
		p.play(d, o)
		if i == 0 {
			p.report(r)
		}
		blame := p.replay.Blame
		if !unwanted {
			blame.Tree = p.replay.Tree
		}
		r.Blame = append(r.Blame, blame)
	}
}
