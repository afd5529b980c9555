package principles

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"
)

// A cue is a cheap test of one phrase, which never searches the structure, with
// the filters that such a phrase may fail.
type cue struct {
	name    string
	filters []int
	test    func(*node) bool
}

func mayFail(names ...string) []int {
	ops := make([]int, len(names))
	for i, name := range names {
		ops[i] = opNamed(name)
	}
	return ops
}

var cues = [...]cue{
	// Table (2).
	{"trace", mayFail("ecp", "case-condition"), func(n *node) bool { return n.antecedent != nil }},
	{"intransitive", mayFail("case-filter"), func(n *node) bool {
		return n.cat == verb && !n.word.assignsCase && !n.word.passive && !n.word.auxiliary
	}},
	{"passive", mayFail("theta-criterion", "case-filter"), func(n *node) bool { return n.cat == verb && n.word.passive }},
	{"nonargument", mayFail("theta-criterion"), (*node).nonargument},
	{"anaphoric", mayFail("condition-a"), (*node).anaphoric},
	{"pronominal", mayFail("condition-b"), (*node).pronominal},
	// Derived in the same way, for what the table leaves out.
	{"empty", mayFail("theta-criterion"), func(n *node) bool { return n.empty() }},
	{"PRO", mayFail("control"), (*node).pro},
	{"null operator", mayFail("operators"), (*node).nullOperator},
	{"discord", mayFail("agreement"), func(n *node) bool { return n.discord }},
	{"Comp", mayFail("subjacency", "wh-criterion"), (*node).inComp},
}

// A ballot is the cues of a structure, and their votes for each filter.
type ballot struct {
	cues  [len(cues)]int16
	votes [32]int16
}

// count adds the cues of n.
func (b *ballot) count(n *node) {
	for c := range cues {
		if cues[c].test(n) {
			b.cues[c]++
			for _, op := range cues[c].filters {
				b.votes[op]++
			}
		}
	}
}

// vote counts the cues of the structure. Only those of its empty categories are
// counted again, since movement changes no others (note 3).
func (s *structure) vote() *ballot {
	if s.overt == nil {
		s.overt = &ballot{}
		for i := range s.nodes {
			if n := &s.nodes[i]; !n.empty() {
				s.overt.count(n)
			}
		}
	}
	b := *s.overt
	for _, e := range s.empties {
		b.count(e)
	}
	return &b
}

// failingFilter predicts which of the filters still to come will fail. A wrong
// guess is dearest behind a generator, so the distance in generators counts
// before the votes do (note 8). The default order breaks ties.
func (b *ballot) failingFilter(done opSet) int {
	best, nearest := -1, 0
	for left := filters &^ done; left != 0; left &= left - 1 {
		op := left.first()
		distance := bits.OnesCount32(uint32(prerequisites[op] & generators &^ done))
		if best < 0 || distance < nearest || distance == nearest && b.votes[op] > b.votes[best] {
			best, nearest = op, distance
		}
	}
	return best
}

// describe gives the cues, and the votes for the filters still to come.
func (b *ballot) describe(done opSet) string {
	var seen, votes []string
	for c, n := range b.cues {
		switch {
		case n == 1:
			seen = append(seen, cues[c].name)
		case n > 1:
			seen = append(seen, fmt.Sprintf("%s ×%d", cues[c].name, n))
		}
	}
	ops := front(done)
	slices.SortStableFunc(ops, func(x, y int) int { return int(b.votes[y] - b.votes[x]) })
	for _, op := range ops {
		if b.votes[op] > 0 {
			votes = append(votes, fmt.Sprint(operations[op].name, " ", b.votes[op]))
		}
	}
	return "cues: " + strings.Join(seen, ", ") + "; votes: " + strings.Join(votes, ", ")
}
