// Package probegoal is the incremental parser of Fong 2005, "Computation with
// Probes and Goals". Numbers in parentheses are that paper's.
//
// It composes elementary trees from left to right, as in (37). All that it
// knows of the past is a context: the Move Box stack, the Probe Box, a pending
// head and the binding record. So what can fill an open position depends only
// on the place in the input, the category wanted and the context. Those three
// make a goal, which is searched once however many partial trees wait for it.
//
// A sentence is first surveyed, to prune that search; see survey. Where that cannot
// serve, it is pruned by what the words ahead can begin; see lookahead.
//
// A rule that is broken ends a derivation. To say why a sentence is rejected,
// the search is run again with leave to break one rule once.
package probegoal

import (
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// Name is the engine's name.
const Name = "probe-goal"

// maxSteps bounds one search. It counts work, not time, so that a verdict is
// the same on every machine.
const maxSteps = 5_000_000

type machine struct {
	lex       *lexicon.Lexicon
	catalogue []engine.Rule
	named     []rule // by lexicon.RuleRef
	root      *lexicon.Head
	// starters begin a phrase of a category, and wrappers extend a finished one.
	starters, wrappers      []trees
	openedByWords           uint16 // the scopes that only a word can open
	silentScopes            uint16 // that a wordless tree consults
	shownFeatures           []*lexicon.Feature
	silentExpletive         bool // a wordless tree is an incomplete expletive
	shelving                *shelving
	surveyed                int              // the most tokens that are surveyed
	uninherited             lexicon.Features // the features that nothing takes from an antecedent
	strict, loose, unpaused func() *lookahead

	// A parser learns the grammar as it goes, so an idle one is kept for good.
	mu   sync.Mutex
	idle []*parser
}

// New returns the probe-goal engine for lex.
func New(lex *lexicon.Lexicon) (engine.Engine, error) {
	m := &machine{
		lex:      lex,
		root:     &lexicon.Head{Kind: lexicon.Adjunct, Hidden: true, Features: lex.Any, Select: []*lexicon.Position{lex.Start}},
		starters: make([]trees, len(lex.Categories)),
		wrappers: make([]trees, len(lex.Categories)),
		surveyed: maxSurveyed,
	}
	if err := m.nameRules(); err != nil {
		return nil, err
	}
	m.indexTrees()
	m.shelving = newShelving(m)
	m.shownFeatures = slices.DeleteFunc(slices.Clone(lex.Features), func(f *lexicon.Feature) bool { return !f.Show })
	m.strict = sync.OnceValue(func() *lookahead { return newLookahead(lex, false) })
	m.unpaused = sync.OnceValue(func() *lookahead { return withoutPauses(lex) })
	m.loose = sync.OnceValue(func() *lookahead { return newLookahead(lex, true) })
	return m, nil
}

func (m *machine) Name() string { return Name }

func (m *machine) Rules() []engine.Rule { return m.catalogue }

func (m *machine) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	p := m.parser()
	tokens, r := m.lex.PrepareIn(p.tokens, s, o)
	if r.Verdict == "" {
		p.load(s, tokens, o)
		p.decide(&r)
	}
	m.release(p) // not deferred: after a panic its state is unknown
	return r
}

func (m *machine) parser() *parser {
	var p *parser
	m.mu.Lock()
	if n := len(m.idle); n > 0 {
		p, m.idle = m.idle[n-1], m.idle[:n-1]
	}
	m.mu.Unlock()
	if p == nil {
		p = &parser{machine: m, survey: newSurvey(m.shelving), known: newVocabulary(m.shelving)}
	}
	return p
}

// maxIdleItems keeps one very long sentence from holding on to its memory. To let
// go of smaller charts costs more, in growing them again, than it saves.
const maxIdleItems = 1 << 19

func (m *machine) release(p *parser) {
	if cap(p.items) > maxIdleItems || p.survey.arcs.len() > maxIdleItems {
		fresh := newSurvey(m.shelving)
		fresh.prospectors, fresh.anchorages = p.survey.prospectors, p.survey.anchorages
		p = &parser{machine: m, survey: fresh, known: p.known}
	}
	m.mu.Lock()
	m.idle = append(m.idle, p)
	m.mu.Unlock()
}

func wantsParse(o *engine.Options) bool { return o.MaxParses > 0 || o.Trace || o.Stats || o.Uses }

// decide searches for a parse and, failing that, for an explanation.
func (p *parser) decide(r *engine.Result) {
	o := p.options
	finished := p.search(false)
	tried := p.tried
	var kept work
	var deadEnds []engine.Step
	if o.Trace {
		deadEnds = p.deadEnds()
	}
	switch {
	case !finished:
		r.Verdict, r.Blame = engine.Unknown, []engine.Blame{{
			Rule: engine.LimitSteps, Word: p.wordAt(p.at),
			Message: fmt.Sprintf("the search was stopped after %d steps", maxSteps),
		}}
	case len(p.endings()) > 0:
		r.Verdict = engine.Accept
		if wantsParse(&o) {
			kept = p.accept(r)
		}
	default:
		r.Verdict = engine.Reject
		if o.Blame || o.Trace {
			p.explain(r)
		}
	}
	r.Steps = mergeSteps(r.Steps, deadEnds)
	if o.Stats {
		r.Stats = []engine.Stat{
			{Name: "elementary trees", Tried: tried.trees, Kept: kept.trees},
			{Name: "Agree", Tried: tried.agrees, Kept: kept.agrees},
			{Name: "Move", Tried: tried.moves, Kept: kept.moves},
			{Name: "steps", Tried: tried.steps, Kept: kept.steps},
		}
	}
}

// accept reads the parses off the chart, and returns the work in the first.
func (p *parser) accept(r *engine.Result) (kept work) {
	wanted := p.options.MaxParses
	f := p.forest(max(wanted, 1))
	all := f.ofAnswers(p.endings())
	r.More = wanted > 0 && f.cut
	for i, d := range all {
		b := p.replay(p.sequenceOf(d), i == 0 && p.options.Trace)
		if i == 0 {
			kept = b.work
			b.report(r)
			if wanted > 0 {
				r.Rules = slices.Clone(b.applied)
			}
		}
		// Two entries of a word may give the very same tree.
		if wanted > 0 && !slices.ContainsFunc(r.Parses, func(old engine.Parse) bool { return reflect.DeepEqual(old.Tree, b.tree) }) {
			parse := engine.Parse{Tree: b.tree, Rules: make([]string, 0, min(len(b.applied), 16))}
			for _, a := range b.applied {
				if !slices.Contains(parse.Rules, a.Rule) {
					parse.Rules = append(parse.Rules, a.Rule)
				}
			}
			r.Parses = append(r.Parses, parse)
		}
	}
	return kept
}
