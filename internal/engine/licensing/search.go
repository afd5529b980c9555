package licensing

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
)

// The bounds. They count work, not time, so a verdict is the same on every machine.
const (
	maxAnalyses  = 2000   // in parallel, after any word
	maxSteps     = 40_000 // for any word
	blameFactor  = 4      // how much further those two go in the search for blame
	maxFrontier  = 24     // projections, in the working space and the buffer together
	maxEmbedding = 5      // held phrases, one inside another
	maxDelays    = 2      // the same, around a phrase that could be attached at once
)

// A counter is a kind of work.
type counter uint8

const (
	structures counter = iota
	movements
	elementaryTrees
	unsubstitutions
	unadjunctions
	steps
	largestSpace
	mostAnalyses
)

var counterNames = [...]string{
	"structures built", "movements", "elementary trees", "unsubstitutions", "unadjunctions", "steps",
	"most nodes held", "most analyses",
}

type work [len(counterNames)]int32

// A parser has what the analyses of one sentence share.
type parser struct {
	*grammar
	input
	options    engine.Options
	without    uint64 // a bit for each rule that is waived throughout
	blaming    bool   // each analysis may break one rule once
	recording  bool   // analyses draw their trees and keep a log
	overflowed bool   // a bound has dropped an analysis
	budget     int32  // the count of steps at which the present word is cut short
	tried      work
	deadEnds   []event
}

func (a *analysis) count(c counter) {
	a.tried[c]++
	a.work[c]++
}

func (p *parser) scale() int {
	if p.blaming {
		return blameFactor
	}
	return 1
}

func (p *parser) nextBudget() int32 { return p.tried[steps] + int32(maxSteps*p.scale()) }

// withinLimits measures an analysis that has just grown.
func (a *analysis) withinLimits() bool {
	if a.options.Stats {
		a.work[largestSpace] = max(a.work[largestSpace], int32(a.size()))
		a.tried[largestSpace] = max(a.tried[largestSpace], a.work[largestSpace])
	}
	a.overflowed = a.overflowed || len(a.frontier) > maxFrontier
	return len(a.frontier) <= maxFrontier
}

// A state is the analyses that have the same future, merged into one.
type state struct {
	analysis *analysis // dropped once the next word is read
	waived   rule
	cost     int
	rank     int // a full beam gives up the highest: it prefers attaching a phrase to holding it
	moves    []move
	paths    []path // the cheapest ways here, once they are asked for
}

func (a *analysis) held() (n int) {
	for i := range a.frontier {
		if a.frontier[i].link == held {
			n++
		}
	}
	return n
}

// A move is the nth analysis that advancing from an earlier state gives.
type move struct {
	from      *state
	nth, cost int
}

// A path is a move after the given path to its earlier state.
type path struct {
	move       *move
	rank, cost int
}

// A beam is the states after one word.
type beam struct {
	states []*state
	byKey  map[int]*state
	// An analysis's key is numbered one part at a time.
	frontiers map[part[placed]]int
	stacks    map[part[stacked]]int
	ends      map[[5]int]int
}

type part[T comparable] struct {
	before int
	value  T
}

// Where a phrase starts matters only if the input is punctuated.
type placed struct {
	status
	start, specifier int
}

type stacked struct {
	argument
	owner int
	start int
}

func intern[K comparable](numbers map[K]int, k K) int {
	n, ok := numbers[k]
	if !ok {
		n = len(numbers) + 1
		numbers[k] = n
	}
	return n
}

func (b *beam) add(a *analysis, m move) {
	if b.byKey == nil {
		*b = beam{nil, map[int]*state{}, map[part[placed]]int{}, map[part[stacked]]int{}, map[[5]int]int{}}
	}
	var frontier, stack int
	for i := range a.frontier {
		p := &a.frontier[i]
		s := placed{status: p.status}
		if a.punctuated {
			s.start, s.specifier = p.start, p.filled.start
		}
		frontier = intern(b.frontiers, part[placed]{frontier, s})
	}
	for _, c := range a.stack {
		s := stacked{argument: c.argument, owner: c.owner}
		if a.punctuated {
			s.start = c.start
		}
		stack = intern(b.stacks, part[stacked]{stack, s})
	}
	key := intern(b.ends, [5]int{frontier, stack, a.gaps, a.placed, int(a.waived)})
	s, cost := b.byKey[key], m.from.cost+m.cost
	if s == nil {
		s = &state{analysis: a, waived: a.waived, cost: cost}
		b.byKey[key], b.states = s, append(b.states, s)
	} else if cost < s.cost {
		s.analysis, s.cost = a, cost
	}
	s.moves = append(s.moves, m)
}

func (p *parser) begin() *analysis {
	return &analysis{parser: p, frontier: []projection{{status: status{entry: p.root, features: p.Any}}}}
}

// search reads the sentence once, left to right. It returns the states that have
// got furthest and the tokens that they have read, or one more if they are parses.
func (p *parser) search() (furthest []*state, at int) {
	p.overflowed, p.tried = false, work{}
	beams := make([]beam, len(p.tokens)+2)
	beams[0].states = []*state{{analysis: p.begin()}}
	for i := range beams {
		states := beams[i].states
		if beams[i] = (beam{}); states == nil {
			continue
		}
		for _, s := range states {
			s.rank = s.cost + s.analysis.held()
		}
		slices.SortStableFunc(states, func(s, t *state) int {
			return cmp.Or(cmp.Compare(min(s.waived, 1), min(t.waived, 1)), s.rank-t.rank)
		})
		if n := maxAnalyses * p.scale(); len(states) > n {
			states, p.overflowed = states[:n], true
		}
		furthest, at = states, i
		p.tried[mostAnalyses] = max(p.tried[mostAnalyses], int32(len(states)))
		if i > len(p.tokens) {
			break
		}
		p.budget = p.nextBudget()
		for _, s := range states {
			a, nth := s.analysis, 0
			s.analysis = nil
			a.advance(func(b *analysis) {
				beams[b.at].add(b, move{s, nth, b.cost - a.cost})
				nth++
			})
		}
	}
	return furthest, at
}

// cheapest returns up to n paths to s, in order of cost.
func (s *state) cheapest(n int) []path {
	if s.paths != nil {
		return s.paths
	}
	if s.moves == nil {
		return []path{{}}
	}
	for i := range s.moves {
		m := &s.moves[i]
		for rank, before := range m.from.cheapest(n) {
			s.paths = append(s.paths, path{m, rank, before.cost + m.cost})
		}
	}
	slices.SortStableFunc(s.paths, func(p, q path) int { return p.cost - q.cost })
	s.paths = slices.Clone(s.paths[:min(n, len(s.paths))])
	return s.paths
}

// replay makes the moves of one path again, this time drawing the trees.
func (p *parser) replay(last path) derivation {
	var moves []int
	for at := last; at.move != nil; at = at.move.from.cheapest(0)[at.rank] {
		moves = append(moves, at.move.nth)
	}
	p.recording, p.tried = true, work{}
	defer func() { p.recording = false }()
	a, deadEnds := p.begin(), map[*event][]event{}
	for _, nth := range slices.Backward(moves) {
		from := a
		p.deadEnds, p.budget = nil, p.nextBudget()
		from.advance(func(b *analysis) {
			if nth == 0 {
				a = b
			}
			nth--
		})
		for _, e := range p.deadEnds {
			if !slices.ContainsFunc(deadEnds[from.log], func(f event) bool { return f.note == e.note }) {
				deadEnds[from.log] = append(deadEnds[from.log], e)
			}
		}
	}
	a.work[mostAnalyses] = 1
	return a.report(deadEnds)
}
