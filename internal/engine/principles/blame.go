package principles

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
)

// explain searches again, letting structures go on past the filters that they
// fail. A rule is to blame if some structure fails it and no other. With no such
// rule, the structure that fails the fewest is reported.
func explain(fresh search, furthest int, o engine.Options, r *engine.Result) {
	var found map[string]*explanation
	// If flawed words make too many phrases, do without them.
	for flaws := 1; flaws >= fresh.flaws && len(found) == 0; flaws-- {
		s := fresh
		s.flaws = flaws
		if found = s.explanations(o); !s.exhausted {
			break
		}
	}
	var first *explanation
	for _, rule := range *catalogue() {
		if e := found[rule.ID]; e != nil {
			if r.Blame = append(r.Blame, e.blame); first == nil {
				first = e
			}
		}
	}
	if first == nil {
		r.Blame = []engine.Blame{fresh.noStructure(furthest)}
		return
	}
	r.Steps, r.Uses = append(r.Steps, first.Steps...), first.Uses
}

type explanation struct {
	blame engine.Blame
	engine.Result
}

// explanations has the first structure that fails each rule alone, or else just
// the one that fails the fewest.
func (s *search) explanations(o engine.Options) map[string]*explanation {
	found, fewest := map[string]*explanation{}, len(operations)
	s.refused = func(violation) {}
	s.tolerates = func(vs []violation) bool {
		n := countRules(vs)
		return n < fewest || n == 1 && found[vs[0].rule()] == nil
	}
	s.passed = func() bool {
		vs := slices.Clone(s.violations)
		if len(vs) == 0 {
			return true
		}
		slices.SortFunc(vs, func(a, b violation) int { return (rank(a.rule())-rank(b.rule()))*len(operations) + a.op - b.op })
		if n := countRules(vs); n < fewest {
			fewest = n
			clear(found)
		}
		e := &explanation{blame: s.blame(vs)}
		s.describe(o, &e.Result)
		found[e.blame.Rule] = e
		return true
	}
	s.run(0, nil)
	return found
}

func rank(rule string) int {
	return slices.IndexFunc(*catalogue(), func(r engine.Rule) bool { return r.ID == rule })
}

func countRules(vs []violation) int {
	n := 0
	for i, v := range vs {
		if !slices.ContainsFunc(vs[:i], func(u violation) bool { return u.rule() == v.rule() }) {
			n++
		}
	}
	return n
}

func (s *search) blame(vs []violation) engine.Blame {
	first := vs[0]
	messages := []string{s.message(first.fault)}
	for _, v := range vs[1:] {
		messages = append(messages, fmt.Sprintf("%s (%s)", s.message(v.fault), v.rule()))
	}
	return engine.Blame{
		Rule: first.rule(), Word: s.wordOf(first.at), At: s.name(first.at), Message: strings.Join(messages, "; and "),
		Tree: s.tree(allOperations), Furthest: countRules(vs) > 1,
	}
}

func (s *search) message(f *fault) string { return fmt.Sprintf(f.why, `"`+s.name(f.at)+`"`) }

func (s *search) noStructure(furthest int) engine.Blame {
	b := engine.Blame{Rule: ruleXBar, Word: s.wordAt(furthest), Message: "the words make no S-structure", Furthest: true}
	if furthest < len(s.tokens) {
		b.At = s.tokens[furthest].Text
	}
	return b
}
