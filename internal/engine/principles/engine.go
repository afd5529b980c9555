// Package principles is the Principle-Ordering Parser of Fong 1991, "The
// Computational Implementation of Principle-Based Parsers". Numbers in
// parentheses, sections and notes are that paper's.
//
// It generates and tests. X-bar theory gives S-structures whose empty categories
// have no type yet; Move-α, free indexing and LF movement multiply them; and each
// principle of Government-Binding theory is a filter. A structure that passes
// every operation is a parse, so the order of operations changes only the work.
package principles

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Name is the engine's name.
const Name = "principles"

type parser struct{ *grammar }

// New returns the principle-ordering engine for lex.
func New(lex *lexicon.Lexicon) (engine.Engine, error) {
	if err := engine.RefuseWide(Name, lex); err != nil {
		return nil, err
	}
	return &parser{newGrammar(lex)}, nil
}

func (p *parser) Name() string { return Name }

func (p *parser) Rules() []engine.Rule { return *catalogue() }

// CheckOrder says what is wrong with an Options.Order, if anything. Parse orders
// dynamically when it is given one that is wrong.
func (p *parser) CheckOrder(names []string) error {
	_, err := readOrder(names)
	return err
}

func (p *parser) Parse(sentence syntax.Sentence, o engine.Options) engine.Result {
	tokens, r := engine.Prepare(p.lex, sentence, o)
	if r.Verdict != "" {
		return r
	}
	order, _ := readOrder(o.Order)
	fresh := search{parser: p, sentence: sentence, tokens: tokens, spans: lexicon.Spans(sentence, tokens), order: order, without: o.Without}
	if slices.Contains(o.Without, ruleTheta) || slices.Contains(o.Without, ruleMorphology) {
		fresh.flaws = 1
	}
	s := fresh
	s.decide(o, &r)
	if r.Verdict == engine.Reject && (o.Blame || o.Trace) {
		explain(fresh, s.chart.furthest, o, &r)
	}
	return r
}

// decide searches until it has the parses that o asks for. To count the work,
// it searches to the end, as the paper's parser does.
func (s *search) decide(o engine.Options, r *engine.Result) {
	var (
		accepted bool
		seen     = map[string]bool{}
		kept     work
		deadEnds []engine.Step
	)
	s.tolerates = func([]violation) bool { return false }
	s.refused = func(v violation) {
		if o.Trace && !accepted && len(deadEnds) < maxDeadEnds {
			deadEnds = append(deadEnds, s.deadEnd(v))
		}
	}
	s.passed = func() bool {
		if !accepted {
			accepted, kept = true, s.kept()
			s.describe(o, r)
			if o.MaxParses > 0 {
				r.Rules = s.applications()
			}
		}
		if o.MaxParses > 0 && !r.More {
			// Two entries of one word can give parses that nothing tells apart.
			p := s.parse()
			if key := fingerprint(p); !seen[key] {
				if seen[key], r.More = true, len(r.Parses) == o.MaxParses; !r.More {
					r.Parses = append(r.Parses, p)
				}
			}
		}
		return o.Stats || o.MaxParses > 0 && !r.More
	}
	s.run(0, nil)
	r.Steps = append(deadEnds, r.Steps...)
	switch {
	case accepted:
		r.Verdict, r.More = engine.Accept, r.More || o.MaxParses > 0 && s.exhausted
	case s.exhausted:
		r.Verdict, r.Blame = engine.Unknown, []engine.Blame{{
			Rule: engine.LimitSteps, Word: s.wordAt(s.chart.furthest),
			Message: fmt.Sprintf("the search was stopped after %d phrases and %d operations", s.chart.built, s.steps),
		}}
	default:
		r.Verdict = engine.Reject
	}
	if o.Stats {
		r.Stats = s.stats(kept)
	}
}

// work is what went into one parse.
type work struct{ phrases, movements, operations int }

func (s *search) kept() work {
	w := work{operations: len(s.path)}
	for i := range s.nodes {
		n := &s.nodes[i]
		w.phrases += 1 + len(n.parts)
		if n.antecedent != nil || n.scope != nil {
			w.movements++
		}
	}
	return w
}

// stats gives the totals, and then the structures in and out of each operation.
func (s *search) stats(kept work) []engine.Stat {
	stats := []engine.Stat{
		{Name: "structures built", Tried: s.chart.built, Kept: kept.phrases},
		{Name: "movements", Tried: s.movements, Kept: kept.movements},
		{Name: "operations", Tried: s.steps, Kept: kept.operations},
	}
	order := s.order
	if order == nil {
		order = front(0)
	}
	for _, op := range order {
		stats = append(stats, engine.Stat{Name: operations[op].name, Tried: s.in[op], Kept: s.out[op]})
	}
	return stats
}
