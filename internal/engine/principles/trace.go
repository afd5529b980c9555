package principles

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
)

// maxDeadEnds is how many refused structures a trace shows.
const maxDeadEnds = 30

// describe gives r the steps and the definitions behind the current structure.
func (s *search) describe(o engine.Options, r *engine.Result) {
	if o.Trace {
		r.Steps = s.derivation()
	}
	if o.Uses {
		r.Uses = s.uses()
	}
}

// derivation has a step for each operation that the structure has been through,
// up to the last that it failed, and for each vote on their order.
func (s *search) derivation() []engine.Step {
	var (
		steps []engine.Step
		done  opSet
	)
	for i, m := range s.path {
		if before := s.path[max(i-1, 0)]; m.target >= 0 && (before.target != m.target || *before.ballot != *m.ballot) {
			steps = append(steps, engine.Step{Word: len(s.sentence.Words), Rules: []string{"vote"}, Note: m.election(done)})
		}
		done |= 1 << m.op
		op := &operations[m.op]
		step := engine.Step{Word: len(s.sentence.Words), Rules: []string{op.name}}
		if op.generate != nil && (op.rule != ruleLFMovement || len(s.inSitu()) > 0) {
			step.Tree = s.tree(done)
		}
		if at := slices.IndexFunc(s.violations, func(v violation) bool { return v.op == m.op }); at >= 0 {
			step.Violated, step.Rules, step.Note = true, []string{op.rule}, s.message(s.violations[at].fault)
		}
		steps = append(steps, step)
		if n := len(s.violations); n > 0 && s.violations[n-1].op == m.op {
			break
		}
	}
	return steps
}

func (m move) election(done opSet) string {
	var fronted []int
	for next := done; !next.has(m.target); next |= 1 << fronted[len(fronted)-1] {
		fronted = append(fronted, toward(m.target, next))
	}
	return m.ballot.describe(done) + "; advancing " + strings.Join(opNames(fronted), ", ")
}

func (s *search) deadEnd(v violation) engine.Step {
	var (
		done     opSet
		advanced []int
		votes    string
	)
	for _, m := range s.path {
		if m.target >= 0 && !slices.Contains(advanced, m.target) {
			advanced, votes = append(advanced, m.target), cmp.Or(votes, m.ballot.describe(done))
		}
		done |= 1 << m.op
	}
	note := s.message(v.fault)
	if votes != "" {
		note += "; " + votes + "; advanced " + strings.Join(opNames(advanced), ", then ")
	}
	return engine.Step{Word: len(s.sentence.Words), Rules: []string{v.rule()}, Note: note, Tree: s.tree(done), DeadEnd: true}
}

func (s *search) uses() []string {
	var keys []string
	for i := range s.nodes {
		n := &s.nodes[i]
		if !n.empty() && n.word.head != nil {
			keys = append(keys, n.word.head.Definitions...)
		}
		if !n.empty() && n.word.reading != nil {
			keys = append(keys, n.word.reading.Definitions...)
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}
