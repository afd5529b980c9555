// Package mutate tests the suites. It makes one small change to the grammar at a
// time, in memory, and looks for a case that would make a run fail.
package mutate

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/coverage"
	"github.com/probegoal/pgtest/internal/edit"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// Sections lists what can be mutated.
var Sections = []string{"rules", "settings", "positions", "heads", "adjuncts", "classes", "inflections", "patterns", "words"}

// largeSections are those that are mutated by default in a large lexicon.
var largeSections = []string{"rules", "heads", "classes"}

func isLarge(defs []lexicon.Definition) bool { return len(defs) > 1000 }

// Options say what to mutate, and what counts as noticing.
type Options struct {
	Sections  []string // or nil for the default
	Inherited bool     // mutate the embedded lexicons that the project extends, too
	NoGoldens bool     // only an expectation can notice
}

// A Report has every mutant that compiles, in the order of the files.
type Report struct {
	Grammars []coverage.Grammar
	Cases    int      // that pass, and so can notice
	Failing  int      // that fail already
	Invalid  int      // mutants that do not compile
	Spared   []string // the lexicons that are too large for every section to be mutated by default
	Mutants  []*Mutant
}

// A Mutant is one change. A waived rule of the engine has no file.
type Mutant struct {
	Operator Operator `json:"operator"`
	Section  string   `json:"section"`
	Name     string   `json:"name"`
	File     string   `json:"file,omitempty"`
	Line     int      `json:"line,omitempty"`
	Column   int      `json:"column,omitempty"`
	Change   string   `json:"change"`
	// Witness is the first case that noticed, or nil if the mutant survives.
	Witness *Witness `json:"noticed_by,omitempty"`

	valid   bool
	targets []target
}

// A Witness is a case that notices a mutant.
type Witness struct {
	File string `json:"file"`
	Line int    `json:"line"`
	Name string `json:"name"`
	By   string `json:"by"` // "expectation" or "golden"
}

// A target is a mutant in one of the grammars that share its file or its rule.
type target struct {
	*subject
	def    *lexicon.Definition
	change change // none for a waiver
}

// A subject is a grammar with the cases that test it.
type subject struct {
	*check.Grammar
	cases []*witness
	users users
	large bool
	// source is what is mutated: the lexicon, perhaps less the words of no case.
	source *lexicon.Source
}

// A witness is a case with its outcome under the grammar as it is.
type witness struct {
	check.Case
	job         *check.Job
	uses, words []string // sorted keys: of its derivation, and of all its words' readings
}

// Run tries every mutant of the plan's grammars. The plan must not update goldens.
func Run(plan *check.Plan, opts Options) *Report {
	r := &Report{}
	subjects := r.subjects(plan, opts)
	r.Mutants = r.mutants(subjects, opts)
	// Neighbours cost alike, so they are dealt out to spread the work, and to
	// keep the progress even.
	const hands = 61
	order := make([]*Mutant, 0, len(r.Mutants))
	for hand := range hands {
		for i := hand; i < len(r.Mutants); i += hands {
			order = append(order, r.Mutants[i])
		}
	}
	check.Each(len(order), plan.Options.Progress, func(i int) { order[i].try() })
	r.Mutants = slices.DeleteFunc(r.Mutants, func(m *Mutant) bool { return !m.valid })
	r.Invalid = len(order) - len(r.Mutants)
	return r
}

// subjects runs the cases as they are, and sorts those that pass by grammar.
func (r *Report) subjects(plan *check.Plan, opts Options) []*subject {
	var cases []*witness
	for _, j := range plan.Jobs {
		job := *j
		if opts.NoGoldens || !j.HadGolden() {
			job.Golden = ""
		}
		for i := range j.Suite.Cases {
			if c := &j.Suite.Cases[i]; plan.Options.Select == nil || plan.Options.Select(j.Suite, c) {
				cases = append(cases, &witness{Case: check.Case{Case: c}, job: &job})
			}
		}
	}
	check.Each(len(cases), plan.Options.Progress, func(i int) {
		w := cases[i]
		g, sentence := w.job.Grammar, w.Sentence()
		job, noting := *w.job, *g
		job.Grammar, noting.Engine = &noting, recorder{g.Engine, &w.uses}
		w.Case, w.words = job.Check(w.Case.Case), edit.Vocabulary(g.Lexicon, sentence)
	})
	var subjects []*subject
	for _, w := range cases {
		if w.Status == check.Fail {
			r.Failing++
			continue
		}
		g := w.job.Grammar
		i := slices.IndexFunc(subjects, func(s *subject) bool { return s.Grammar == g })
		if i < 0 {
			src := g.Lexicon.Source
			i, subjects = len(subjects), append(subjects, &subject{Grammar: g, users: findUsers(src), large: isLarge(src.Definitions)})
			r.Grammars = append(r.Grammars, coverage.Grammar{Lexicon: g.Origin, Engine: g.Engine.Name()})
		}
		subjects[i].cases = append(subjects[i].cases, w)
		r.Cases++
	}
	for _, s := range subjects {
		s.trim()
	}
	// A mutant of a shared file meets the cheapest grammar first.
	slices.SortStableFunc(subjects, func(a, b *subject) int {
		return len(a.Lexicon.Source.Definitions) - len(b.Lexicon.Source.Definitions)
	})
	return subjects
}

// mutants lists each change once, with every grammar that it would alter.
func (r *Report) mutants(subjects []*subject, opts Options) []*Mutant {
	type identity struct {
		file, name, change string
		line, column       int
	}
	var all []*Mutant
	known := map[identity]*Mutant{}
	add := func(m Mutant, t target, wanted bool) {
		id := identity{m.File, m.Name, m.Change, m.Line, m.Column}
		if m.Operator == Waive {
			id = identity{name: m.Name, change: t.Engine.Name()}
		}
		if known[id] == nil && wanted {
			known[id], all = &m, append(all, &m)
		}
		if known[id] != nil {
			known[id].targets = append(known[id].targets, t)
		}
	}
	for _, s := range subjects {
		src, mutator := s.Lexicon.Source, newMutator(s.Lexicon)
		own := src.Definitions
		if !opts.Inherited {
			own = coverage.Own(src)
		}
		sections := opts.Sections
		if sections == nil {
			sections = Sections
			if isLarge(own) {
				sections, r.Spared = largeSections, append(r.Spared, s.Origin)
			}
		}
		for _, rule := range s.Engine.Rules() {
			m := Mutant{Operator: Waive, Section: "rules", Name: rule.ID, Change: "waive it"}
			if i := slices.IndexFunc(s.Lexicon.RuleNames, func(n lexicon.RuleName) bool { return n.ID == rule.ID && n.Line > 0 }); i >= 0 {
				m.File, m.Line = s.Lexicon.RuleNames[i].File, s.Lexicon.RuleNames[i].Line
			}
			add(m, target{subject: s}, coverage.Filters(rule) && slices.Contains(sections, "rules"))
		}
		files := map[string]bool{}
		for _, d := range own {
			files[d.File] = true
		}
		for i, d := range src.Definitions {
			if d.Section == "rules" || !slices.Contains(Sections, d.Section) {
				continue
			}
			for _, c := range mutator.of(d) {
				m := Mutant{Operator: c.operator, Section: d.Section, Name: d.Name, File: d.File, Line: c.line, Column: c.column, Change: c.text}
				add(m, target{s, &src.Definitions[i], c}, files[d.File] && slices.Contains(sections, d.Section))
			}
		}
	}
	place := func(m *Mutant) string {
		if m.Operator == Waive {
			return ""
		}
		return m.File
	}
	slices.SortStableFunc(all, func(a, b *Mutant) int {
		if a.Operator == Waive && b.Operator == Waive {
			return 0
		}
		return cmp.Or(cmp.Compare(place(a), place(b)), a.Line-b.Line, a.Column-b.Column)
	})
	return all
}

// Survivors returns the mutants that no case notices.
func (r *Report) Survivors() []*Mutant {
	return slices.DeleteFunc(slices.Clone(r.Mutants), func(m *Mutant) bool { return m.Witness != nil })
}

// Load is check.Load, except that a suite keeps its goldens when the lexicon
// that overrides its own is the same one.
func Load(paths []string, opts check.Options) (*check.Plan, error) {
	plan, err := check.Load(paths, opts)
	if err != nil || opts.Lexicon == "" {
		return plan, err
	}
	opts.Lexicon = ""
	if own, err := check.Load(paths, opts); err == nil && len(own.Jobs) == len(plan.Jobs) {
		for i, j := range own.Jobs {
			if j.Grammar.Origin == plan.Jobs[i].Grammar.Origin {
				j.Grammar = plan.Jobs[i].Grammar
				plan.Jobs[i] = j
			}
		}
	}
	return plan, nil
}
