// Package concurrent is the parser of Kuhns 1990, "A PARLOG Implementation of
// Government-Binding Theory". Numbers in parentheses are that paper's.
//
// One pass over the words detects gaps, projects nodes and licenses them. It
// never backtracks and holds no competing parses: what it cannot yet decide,
// such as a word's category or θ-grid, it leaves open until a later word does.
// The result is a list of indexed licensing relations, and no tree.
//
// Each module of the theory is a goroutine that reads the stream of licensed
// nodes. As in PARLOG, processes share only variables that are bound once, and
// one that reads an unbound variable is suspended. None can ask whether a
// variable is bound yet, so scheduling cannot change the result.
package concurrent

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Name is the engine's name.
const Name = "concurrent"

// maxSteps bounds the θ-grids that one parse may consult.
const maxSteps = 5_000_000

type machine struct {
	*grammar
	maxSteps int
}

// New returns the concurrent engine for lex.
func New(lex *lexicon.Lexicon) (engine.Engine, error) {
	if err := engine.RefuseWide(Name, lex); err != nil {
		return nil, err
	}
	return &machine{newGrammar(lex), maxSteps}, nil
}

func (m *machine) Name() string { return Name }

func (m *machine) Rules() []engine.Rule { return *catalogue() }

func (m *machine) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	tokens, r := engine.Prepare(m.lex, s, o)
	if r.Verdict != "" {
		return r
	}
	p := m.newParser(s, tokens, o)
	p.network = start(p.input)
	defer p.network.stop()

	top, failure := p.parse()
	found := p.findings
	if failure == nil {
		found = append(found, p.network.finish()...)
	}
	p.judge(&r, found, failure)
	if r.Verdict == engine.Accept && o.MaxParses > 0 {
		p.accept(&r, top, found)
	}
	if o.Trace {
		r.Steps = p.trace(found, failure)
	}
	if o.Uses {
		slices.Sort(p.uses)
		r.Uses = slices.Compact(p.uses)
	}
	if o.Stats {
		r.Stats = p.stats(r.Verdict == engine.Accept)
	}
	return r
}

// judge gives the verdict. There is only one analysis, so a rule explains a
// rejection just when it is the only rule that the analysis breaks.
func (p *parser) judge(r *engine.Result, found findings, failure *finding) {
	broken := found.violations(p.options.Without)
	switch {
	case failure != nil && failure.rule == engine.LimitSteps:
		r.Verdict, r.Blame = engine.Unknown, []engine.Blame{p.blame(failure, false)}
	case failure != nil:
		r.Verdict, r.Blame = engine.Reject, []engine.Blame{p.blame(failure, true)}
	case len(broken) > 0:
		several := slices.ContainsFunc(broken, func(f finding) bool { return f.rule != broken[0].rule })
		first := broken[0]
		if several {
			first = slices.MaxFunc(broken, func(a, b finding) int { return a.node.at - b.node.at })
		}
		r.Verdict, r.Blame = engine.Reject, []engine.Blame{p.blame(&first, several)}
	default:
		r.Verdict = engine.Accept
	}
}

func (p *parser) blame(f *finding, furthest bool) engine.Blame {
	a := p.application(f)
	return engine.Blame{Rule: a.Rule, Word: a.Word, At: a.At, Message: f.message(), Furthest: furthest}
}

func (p *parser) application(f *finding) engine.Application {
	n := f.node
	a := engine.Application{Rule: string(f.rule), Word: p.wordAt(n.from), At: p.text(n.from, n.to)}
	switch {
	case n.empty():
		a.At = n.label()
	case n.kind == infl:
		a.Word, a.At = p.wordAt(n.at), p.tokens[n.at].Text
	}
	return a
}

func (p *parser) accept(r *engine.Result, top *node, found findings) {
	for i := range found {
		if !found[i].violated {
			r.Rules = append(r.Rules, p.application(&found[i]))
		}
	}
	slices.SortStableFunc(r.Rules, func(a, b engine.Application) int {
		return cmp.Or(a.Word-b.Word, strings.Compare(a.At, b.At))
	})
	r.Rules = slices.Compact(r.Rules)
	parse := engine.Parse{Relations: relations(top, found)}
	for _, a := range r.Rules {
		if !slices.Contains(parse.Rules, a.Rule) {
			parse.Rules = append(parse.Rules, a.Rule)
		}
	}
	r.Parses = []engine.Parse{parse}
}

// trace lists the parser's actions, and then what each module found.
func (p *parser) trace(found findings, failure *finding) []engine.Step {
	steps := p.steps
	if failure != nil {
		found = append(slices.Clip(found), *failure)
	}
	for _, f := range found {
		step := p.step(f.message())
		step.Rules = []string{string(f.rule)}
		step.Violated = len(findings{f}.violations(p.options.Without)) > 0
		if f.violated && !step.Violated {
			step.Note = "waived: " + step.Note
		}
		steps = append(steps, step)
	}
	return steps
}

// work counts what the parser did.
type work struct{ nodes, movements, grids, predicates, delays, steps int }

func (p *parser) stats(accepted bool) []engine.Stat {
	w := p.work
	stats := []engine.Stat{
		{Name: "structures built", Tried: w.nodes, Kept: w.nodes},
		{Name: "movements", Tried: w.movements, Kept: w.movements},
		{Name: "θ-grids", Tried: w.grids, Kept: w.predicates},
		{Name: "delayed decisions", Tried: w.delays, Kept: w.delays},
	}
	for i := range stats {
		if !accepted {
			stats[i].Kept = 0
		}
	}
	return stats
}

// spend counts steps against the limit.
func (p *parser) spend(steps int) {
	if p.work.steps += steps; p.work.steps > p.maxSteps {
		p.stop(engine.LimitSteps, fmt.Sprintf("the parse was stopped after %d steps", p.maxSteps))
	}
}
