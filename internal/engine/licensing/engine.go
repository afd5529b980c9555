// Package licensing is the parser of Frank 1990, "Licensing and Tree Adjoining
// Grammar in Government Binding Parsing".
//
// Each word is projected with its gives and needs (project.go) and attached on
// the right frontier (attach.go, license.go). A need that is closed off goes on
// the trace stack, and a give that no word satisfies takes a trace from it
// (empty.go). As soon as the working space has two elementary trees, one is
// unsubstituted or unadjoined, checked and emitted (reduce.go, binding.go).
//
// The paper's parser is deterministic, and fails where a word is ambiguous or is
// licensed only by a later one. This one has a bounded buffer and keeps a bounded
// number of analyses (search.go), so its time is still linear.
package licensing

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Name is the engine's name.
const Name = "licensing"

// New returns the licensing engine for lex.
func New(lex *lexicon.Lexicon) (engine.Engine, error) {
	if err := engine.RefuseWide(Name, lex); err != nil {
		return nil, err
	}
	return machine{newGrammar(lex)}, nil
}

type machine struct{ grammar *grammar }

func (machine) Name() string { return Name }

func (machine) Rules() []engine.Rule { return *catalogue() }

func (m machine) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	g := m.grammar
	tokens, r := engine.Prepare(g.Lexicon, s, o)
	if r.Verdict != "" {
		return r
	}
	p := &parser{grammar: g, input: newInput(s, tokens), options: o}
	for _, id := range o.Without {
		p.without |= 1 << ruleNamed(id)
	}
	states, at := p.search()
	tried, kept := p.tried, work{}
	switch {
	case at > len(tokens):
		r.Verdict, kept = engine.Accept, p.accept(&r, states[0])
	case p.overflowed:
		r.Verdict, r.Blame = engine.Unknown, []engine.Blame{{
			Rule: engine.LimitSteps, Word: p.wordAt(at),
			Message: "no parse was found, but the bounds on steps, parallel analyses and the buffer cut the search short",
		}}
	default:
		r.Verdict = engine.Reject
		if o.Blame || o.Trace || o.Uses {
			p.explain(&r, states[0], at)
		}
	}
	if o.Stats {
		for c, name := range counterNames {
			r.Stats = append(r.Stats, engine.Stat{Name: name, Tried: int(tried[c]), Kept: int(kept[c])})
		}
	}
	return r
}

// accept reports the parses that end in s, and returns the work in the first.
func (p *parser) accept(r *engine.Result, s *state) (kept work) {
	o := p.options
	if o.MaxParses == 0 && !o.Trace && !o.Stats && !o.Uses {
		return kept
	}
	paths := s.cheapest(o.MaxParses + 1)
	r.More = o.MaxParses > 0 && len(paths) > o.MaxParses
	for i, path := range paths[:min(len(paths), max(o.MaxParses, 1))] {
		d := p.replay(path)
		if i == 0 {
			kept = d.work
			p.describe(r, d)
		}
		if o.MaxParses == 0 {
			break
		}
		parse := engine.Parse{Tree: d.tree}
		for _, a := range d.applied {
			if !slices.Contains(parse.Rules, a.Rule) {
				parse.Rules = append(parse.Rules, a.Rule)
			}
		}
		if r.Parses = append(r.Parses, parse); i == 0 {
			r.Rules = d.applied
		}
	}
	return kept
}

// describe gives r the steps and the definitions of d, which no later derivation needs.
func (p *parser) describe(r *engine.Result, d derivation) {
	r.Steps, p.options.Trace = d.steps, false
	if p.options.Uses {
		r.Uses = d.uses
	}
}

// explain finds each rule that, broken once, lets the sentence parse. Failing
// that it reports where the search stopped: in furthest, after so many tokens.
func (p *parser) explain(r *engine.Result, furthest *state, at int) {
	p.blaming = true
	if states, end := p.search(); end > len(p.tokens) {
		slices.SortFunc(states, func(s, t *state) int { return cmp.Compare(s.waived, t.waived) })
		for _, s := range states {
			if s.waived == none {
				continue
			}
			d := p.replay(s.cheapest(1)[0])
			if r.Blame == nil {
				p.describe(r, d)
			}
			r.Blame = append(r.Blame, engine.Blame{
				Rule: s.waived.id(), Word: p.wordOf(d.fault), At: d.fault.at.name, Message: d.fault.note, Tree: d.tree,
			})
		}
	}
	if p.blaming = false; r.Blame != nil {
		return
	}
	b := engine.Blame{Rule: attachFrontier.id(), Word: p.wordAt(at), Furthest: true, Message: "the input ends with a give or a need unsatisfied"}
	if at < len(p.tokens) {
		b.At = p.tokens[at].Text
		b.Message = fmt.Sprintf("nothing on the right frontier licenses %q", b.At)
	}
	r.Blame = []engine.Blame{b}
	if p.options.Trace {
		r.Steps = append(p.replay(furthest.cheapest(1)[0]).steps, engine.Step{Rules: []string{b.Rule}, Note: b.Message, Word: b.Word - 1, DeadEnd: true})
	}
}
