package principles

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// maxSteps bounds the operations of one search, and maxPhrases its X-bar chart.
// They count work, not time, so that a verdict is the same on every machine.
const (
	maxSteps   = 2_000_000
	maxPhrases = 200_000
	// A fixed order may be a bad one on purpose.
	maxFixedSteps = 50 * maxSteps
	// An operation on a structure of so many phrases, or more, counts as several.
	largeStructure = 32
)

// A search sends the structures of one sentence through the operations.
type search struct {
	*parser
	sentence syntax.Sentence
	tokens   []lexicon.Token
	spans    []lexicon.Span // the brackets that bear an index
	order    []int          // nil for dynamic ordering
	without  []string       // rules waived throughout
	// flaws is how many words may have a form or a θ-grid that is not their own,
	// for a filter to refuse.
	flaws int

	// tolerates says whether a structure goes on though it has the violations.
	tolerates func([]violation) bool
	// refused hears of a structure that goes no further.
	refused func(violation)
	// passed hears of one that has been through every operation, and says
	// whether to look for more.
	passed func() bool

	chart      *chart
	*structure             // the one under test
	path       []move      // the operations that it has been through
	violations []violation // and the filters that it has failed

	in, out                  [32]int // structures, by operation
	steps, effort, movements int
	exhausted                bool
}

// A move is one operation, with the vote that led to it.
type move struct {
	op     int
	ballot *ballot
	target int // the filter that was being advanced, or -1
}

type violation struct {
	*fault
	op int
}

func (v violation) rule() string {
	if v.why == noPhrase {
		return ruleIndex
	}
	return operations[v.op].rule
}

// next chooses the operation to apply after those that are done.
func (s *search) next(done opSet, b *ballot) move {
	if s.order != nil {
		return move{op: s.order[len(s.path)], target: -1}
	}
	if b == nil { // there is no structure yet
		return move{op: (^done).first(), target: -1}
	}
	target := b.failingFilter(done)
	if b.votes[target] == 0 {
		return move{op: toward(target, done), target: -1}
	}
	return move{toward(target, done), b, target}
}

// run applies the operations that are not done, and reports whether the search
// should go on. Only a generator recurses, so a failure returns straight to the
// last one (section 2.4).
func (s *search) run(done opSet, b *ballot) bool {
	for done != allOperations {
		if !s.step() {
			return false
		}
		m := s.next(done, b)
		op := &operations[m.op]
		s.path, done = append(s.path, m), done|1<<m.op
		s.in[m.op]++
		switch {
		case op.generate != nil:
			return s.branch(m.op, done, b)
		case op.assign != nil:
			op.assign(s)
		case !s.test(m.op):
			return true
		}
		s.out[m.op]++
	}
	return s.passed()
}

// step counts an operation, and reports whether the limit allows it.
func (s *search) step() bool {
	s.steps++
	if s.structure != nil {
		s.effort += 1 + len(s.nodes)*len(s.nodes)/(largeStructure*largeStructure)
	}
	s.exhausted = s.effort > maxSteps && (s.order == nil || s.effort > maxFixedSteps)
	return !s.exhausted
}

// branch runs the rest of the operations on each output of a generator.
func (s *search) branch(op int, done opSet, b *ballot) bool {
	path, violations := len(s.path), len(s.violations)
	for range operations[op].generate(s) {
		s.out[op]++
		if rule := operations[op].rule; s.order == nil && (rule == ruleXBar || rule == ruleMoveAlpha) {
			b = s.vote()
		}
		if !s.run(done, b) {
			return false
		}
		s.path, s.violations = s.path[:path], s.violations[:violations]
		if violations > 0 && !s.tolerates(s.violations) {
			break
		}
	}
	return true
}

// test applies a filter, and reports whether the structure goes on.
func (s *search) test(op int) bool {
	if slices.Contains(s.without, operations[op].rule) {
		return true
	}
	f := operations[op].filter(s)
	if f == nil {
		return true
	}
	v := violation{f, op}
	if s.violations = append(s.violations, v); s.tolerates(s.violations) {
		return true
	}
	s.refused(v)
	return false
}
