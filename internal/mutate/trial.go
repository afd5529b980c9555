package mutate

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/engines"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// try looks for a witness in each grammar that the mutant alters.
func (m *Mutant) try() {
	for _, t := range m.targets {
		mutant, cases := *t.Grammar, t.cases
		if m.Operator == Waive {
			mutant.Engine = adjusted{t.Engine, func(o *engine.Options) { o.Without = []string{m.Name} }}
			cases = likelyFirst(cases, func(w *witness) bool { return w.Rule == m.Name })
		} else if mutant.Engine = t.compile(); mutant.Engine == nil {
			continue
		} else {
			cases = t.affected()
		}
		m.valid = true
		if m.Witness = m.find(&mutant, cases, t.large); m.Witness != nil {
			return
		}
	}
}

// maxReasons is how many rejections are explained again for a mutant of a large
// lexicon, where an explanation costs about as much as a hundred verdicts.
const maxReasons = 4

// find returns the first case that notices. Those that are still rejected come
// last, since only the reason can have changed.
func (m *Mutant) find(mutant *check.Grammar, cases []*witness, large bool) *Witness {
	blameless := *mutant
	blameless.Engine = adjusted{mutant.Engine, func(o *engine.Options) { o.Blame = false }}
	var rejected []*witness
	for _, w := range cases {
		g := mutant
		switch {
		case w.Verdict != engine.Accept:
			if r, _ := check.Parse(mutant.Engine, w.Sentence(), engine.Options{}); r.Verdict == engine.Reject {
				rejected = append(rejected, w)
				continue
			}
		case w.Judgment == suite.Good:
			g = &blameless // a rejection is noticed whatever its reason
		}
		if found := w.notices(g); found != nil {
			return found
		}
	}
	rejected = likelyFirst(rejected, func(w *witness) bool { return w.Rule == m.Name || strings.Contains(m.Change, w.Rule) })
	if large {
		rejected = rejected[:min(len(rejected), maxReasons)]
	}
	for _, w := range rejected {
		if found := w.notices(mutant); found != nil {
			return found
		}
	}
	return nil
}

// trim takes the words of no case out of a large source, unless a case notices.
func (s *subject) trim() {
	if s.source = s.Lexicon.Source; !s.large {
		return
	}
	keys := map[string]bool{}
	for _, w := range s.cases {
		for _, key := range w.words {
			keys[key] = true
		}
	}
	src, trimmed := edit.Trim(s.source, keys), *s.Grammar
	if trimmed.Engine = s.build(src); trimmed.Engine != nil && new(Mutant).find(&trimmed, s.cases, false) == nil {
		s.source = src
	}
}

// compile returns the engine for the changed lexicon, or nil if that is unsound.
func (t target) compile() engine.Engine {
	src, changed := *t.source, *t.def
	changed.Value = yamlfile.ValueOf(t.change.node)
	src.Definitions = slices.Clone(src.Definitions)
	if i := slices.Index(src.Definitions, *t.def); i >= 0 {
		src.Definitions[i] = changed
	} else {
		src.Definitions = append(src.Definitions, changed)
	}
	return t.build(&src)
}

func (s *subject) build(src *lexicon.Source) engine.Engine {
	lex, err := lexicon.Compile(src)
	if err != nil {
		return nil
	}
	e, err := engines.New(s.Engine.Name(), lex)
	if err != nil {
		return nil
	}
	return e
}

// affected returns the cases that a change to the definition could alter.
func (t target) affected() []*witness {
	d, cases := t.def, t.cases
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

// adjusted is an engine that changes the options of every parse.
type adjusted struct {
	engine.Engine
	adjust func(*engine.Options)
}

func (e adjusted) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	e.adjust(&o)
	return e.Engine.Parse(s, o)
}

// recorder is an engine that keeps the sorted uses of its first parse.
type recorder struct {
	engine.Engine
	uses *[]string
}

func (e recorder) Parse(s syntax.Sentence, o engine.Options) engine.Result {
	o.Uses = *e.uses == nil
	r := e.Engine.Parse(s, o)
	if o.Uses {
		*e.uses = slices.Sorted(slices.Values(r.Uses))
	}
	return r
}
