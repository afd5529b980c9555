// Package coverage finds the rules and the definitions that no case uses.
package coverage

import (
	"errors"
	"slices"
	"strings"
	"sync"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/textfile"
)

// Sections lists the parts of a lexicon that a derivation is built from.
var Sections = []string{"heads", "adjuncts", "positions", "classes", "inflections", "patterns", "words"}

// A Report counts the cases that use each rule and each definition.
type Report struct {
	Cases       int
	Grammars    []Grammar
	Rules       []*Rule
	Definitions []*Definition
}

// A Grammar says which lexicon and engine were used.
type Grammar struct {
	Lexicon string `json:"lexicon"`
	Engine  string `json:"engine"`
}

func (g Grammar) String() string {
	return suite.Printable("lexicon: " + g.Lexicon + "; engine: " + g.Engine)
}

// A Rule has the number of cases whose rejection it explains, and of those
// whose parse it helps to build.
type Rule struct {
	Engine  string `json:"engine"`
	ID      string `json:"id"`
	Rejects int    `json:"rejects"`
	Builds  int    `json:"builds"`
	// Decides is whether it rejects a case, or, if its example is a good
	// sentence, builds one. A filter is not tested by the cases that it lets pass.
	Decides bool `json:"decides"`

	example string
	filters bool
}

// A Definition has the number of cases that are built from it.
type Definition struct {
	Section string `json:"section"`
	Name    string `json:"name"`
	File    string `json:"file"`
	Line    int    `json:"line"`
	Cases   int    `json:"cases"`
}

// Own returns the definitions that are the project's. Those of an embedded
// lexicon count only if no lexicon of the project extends it.
func Own(src *lexicon.Source) []lexicon.Definition {
	if own := slices.DeleteFunc(slices.Clone(src.Definitions), edit.Embedded); len(own) > 0 {
		return own
	}
	return src.Definitions
}

// Filters reports whether a rule is there to reject sentences.
func Filters(r engine.Rule) bool {
	return !Shared(r) && (r.Example == "" || strings.HasPrefix(r.Example, "*"))
}

// Shared reports whether a rule is behind the verdict unknown, and so no part of
// a grammar.
func Shared(r engine.Rule) bool {
	return r.ID == engine.UnknownWord || strings.HasPrefix(r.ID, "limit.")
}

// tally is where the uses of one grammar are counted.
type tally struct {
	rules       map[string]*Rule
	definitions map[string]*Definition // by key
}

// Measure parses the plan's cases. A case uses what its first parse is built
// from, or, if it is rejected, what the tree that would have been is built from.
// With inherited set, the embedded lexicons that a project extends count too.
func Measure(plan *check.Plan, inherited bool) (*Report, error) {
	r := &Report{}
	tallies := r.prepare(plan, inherited)
	type task struct {
		*check.Job
		c *suite.Case
	}
	var tasks []task
	for _, j := range plan.Jobs {
		for i := range j.Suite.Cases {
			if c := &j.Suite.Cases[i]; plan.Options.Select == nil || plan.Options.Select(j.Suite, c) {
				tasks = append(tasks, task{j, c})
			}
		}
	}
	r.Cases = len(tasks)
	var mu sync.Mutex
	errs := make([]error, len(tasks))
	check.Each(len(tasks), plan.Options.Progress, func(i int) {
		t := tasks[i]
		result, err := check.Parse(t.Grammar.Engine, t.c.Sentence(), engine.Options{MaxParses: 1, Blame: true, Uses: true})
		if err != nil {
			errs[i] = textfile.Errorf(t.File, t.c.Line, "%v", err)
		}
		mu.Lock()
		defer mu.Unlock()
		tallies[t.Grammar].add(&result)
	})
	return r, errors.Join(errs...)
}

// prepare lists each rule and definition once, however many grammars have it.
func (r *Report) prepare(plan *check.Plan, inherited bool) map[*check.Grammar]tally {
	tallies := map[*check.Grammar]tally{}
	rules, definitions := map[[2]string]*Rule{}, map[Definition]*Definition{}
	for _, j := range plan.Jobs {
		g := j.Grammar
		if _, ok := tallies[g]; ok {
			continue
		}
		t := tally{map[string]*Rule{}, map[string]*Definition{}}
		tallies[g] = t
		r.Grammars = append(r.Grammars, Grammar{g.Origin, g.Engine.Name()})
		for _, rule := range g.Engine.Rules() {
			key := [2]string{g.Engine.Name(), rule.ID}
			if rules[key] == nil && !Shared(rule) {
				rules[key] = &Rule{Engine: key[0], ID: rule.ID, example: rule.Example, filters: Filters(rule)}
				r.Rules = append(r.Rules, rules[key])
			}
			t.rules[rule.ID] = rules[key]
		}
		defs := g.Lexicon.Source.Definitions
		if !inherited {
			defs = Own(g.Lexicon.Source)
		}
		for _, d := range defs {
			if !slices.Contains(Sections, d.Section) || d.Scalar() == "~" {
				continue
			}
			key := Definition{Section: d.Section, Name: d.Name, File: d.File, Line: d.Line}
			if definitions[key] == nil {
				definitions[key] = new(key)
				r.Definitions = append(r.Definitions, definitions[key])
			}
			t.definitions[d.Key()] = definitions[key]
		}
	}
	return tallies
}

func (t tally) add(result *engine.Result) {
	for _, key := range result.Uses {
		if d := t.definitions[key]; d != nil {
			d.Cases++
		}
	}
	for _, b := range result.Blame {
		if rule := t.rules[b.Rule]; rule != nil && !b.Furthest {
			rule.Rejects++
			rule.Decides = true
		}
	}
	for _, p := range result.Parses {
		for _, id := range p.Rules {
			if rule := t.rules[id]; rule != nil {
				rule.Builds++
				rule.Decides = rule.Decides || !rule.filters
			}
		}
	}
}

// Complete reports whether everything is used.
func (r *Report) Complete() bool {
	return !slices.ContainsFunc(r.Rules, func(r *Rule) bool { return !r.Decides }) &&
		!slices.ContainsFunc(r.Definitions, func(d *Definition) bool { return d.Cases == 0 })
}
