package mutate

import (
	"slices"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engines"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// try looks for a witness in each grammar that the mutant alters.
func (m *Mutant) try() {
	for _, t := range m.targets {
		mutant, cases := *t.Grammar, t.cases
		if m.Operator == Waive {
			mutant.Engine = waiving{t.Engine, m.Name}
			cases = likelyFirst(cases, func(w *witness) bool { return w.Rule == m.Name })
		} else if mutant.Engine = t.compile(); mutant.Engine == nil {
			continue
		} else {
			cases = t.affected()
		}
		m.valid = true
		for _, w := range cases {
			if m.Witness = w.notices(&mutant); m.Witness != nil {
				return
			}
		}
	}
}

// compile returns the engine for the changed lexicon, or nil if that is unsound.
func (t target) compile() engine.Engine {
	src := *t.Lexicon.Source
	src.Definitions = slices.Clone(src.Definitions)
	src.Definitions[t.def].Node = t.change.node
	lex, err := lexicon.Compile(&src)
	if err != nil {
		return nil
	}
	e, err := engines.New(t.Engine.Name(), lex)
	if err != nil {
		return nil
	}
	return e
}

// affected returns the cases that a change to the definition could alter.
func (t target) affected() []*witness {
	d, cases := &t.Lexicon.Source.Definitions[t.def], t.cases
	if keys := t.users.reach(d); keys != nil {
		cases = slices.DeleteFunc(slices.Clone(cases), func(w *witness) bool {
			return !slices.ContainsFunc(w.words, func(key string) bool { return keys[key] })
		})
	}
	key := d.Key()
	return likelyFirst(cases, func(w *witness) bool {
		_, used := slices.BinarySearch(w.uses, key)
		return used
	})
}

func likelyFirst(cases []*witness, likely func(*witness) bool) []*witness {
	var first, rest []*witness
	for _, w := range cases {
		if likely(w) {
			first = append(first, w)
		} else {
			rest = append(rest, w)
		}
	}
	return append(first, rest...)
}

// notices returns nil if the case would not fail a run under the mutant.
func (w *witness) notices(mutant *check.Grammar) *Witness {
	job := *w.job
	job.Grammar = mutant
	switch out := job.Check(w.Case.Case); {
	case out.Status == check.Fail:
		return &Witness{job.File, w.Line, w.Name, "expectation"}
	case out.New != w.New:
		return &Witness{job.File, w.Line, w.Name, "golden"}
	}
	return nil
}

// waiving is an engine without one of its rules.
type waiving struct {
	engine.Engine
	rule string
}

func (e waiving) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	o.Without = append(slices.Clip(o.Without), e.rule)
	return e.Engine.Parse(s, o)
}
