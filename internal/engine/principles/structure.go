package principles

import (
	"iter"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A category is a GB category, by the label of its head.
type category string

const (
	noun           category = "N"
	verb           category = "V"
	adjective      category = "A"
	adverb         category = "Adv"
	preposition    category = "P"
	determiner     category = "D"
	infl           category = "I"
	complementizer category = "C"
	smallClause    category = "SC"
)

// A relation is what a phrase is to the phrase that holds it.
type relation uint8

const (
	complement relation = iota
	specifier
	adjunct
)

// A phrase is a maximal projection. It never changes, so structures share it.
type phrase struct {
	cat  category
	word *word // its head; nil in an empty category
	// at is the head's token, or unspoken. A head that has raised leaves a trace.
	at     int
	raised bool
	// host is the word that has raised to this head, and hostAt its token.
	host       *word
	hostAt     int
	parts      []part // from left to right
	before     int    // how many parts precede the head
	start, end int    // tokens
	features   lexicon.Features
	wh         bool
	discord    bool  // its determiner and its noun disagree
	size       int   // orders structures, the simplest first
	flaws      int   // how many of its words have a wrong form or θ-grid
	whGaps     int   // how many of its gaps only a wh-word could have left
	gaps       uint8 // a bit for each category that is empty somewhere within
}

// movable lists the categories that Move-α applies to.
var movable = []category{noun, preposition, adjective, adverb}

func gapOf(cat category) uint8 { return 1 << (slices.Index(movable, cat) + 1) >> 1 }

const unspoken = -1

type part struct {
	*phrase
	relation relation
	slot     *slot // the subcategorisation that a complement meets
}

func (p *phrase) empty() bool { return p.word == nil }

// A node is a phrase in one structure, with what the operations have assigned
// to it. Each operation overwrites its own fields, so backtracking undoes nothing.
type node struct {
	part
	id, last int // its place in preorder, and that of its last descendant
	parent   *node
	spec     *node
	comps    []*node

	antecedent, trace *node  // move-alpha: the links of its chain
	expletive         *node  // move-alpha: the expletive whose associate it is
	assigner          *node  // theta-assignment: the phrase whose head θ-marks it
	inherent          string // inherent-case
	structural        string // structural-case
	agrees            *node  // coindex-subject: what a finite I is coindexed with
	index             int    // free-indexing, from 1
	scope             *node  // lf-movement: the CP that it raises to
}

// A structure is one S-structure, in preorder.
type structure struct {
	nodes []node
	// positions can be in a chain: the noun phrases, the empty categories and
	// whatever is in Comp.
	positions []*node
	empties   []*node
	overt     *ballot // the cues of the other phrases, once they are counted
}

func newStructure(root *phrase) *structure {
	s := &structure{nodes: make([]node, 0, root.count())}
	s.add(part{phrase: root}, nil)
	return s
}

func (p *phrase) count() int {
	n := 1
	for _, q := range p.parts {
		n += q.count()
	}
	return n
}

func (s *structure) add(p part, parent *node) *node {
	s.nodes = append(s.nodes, node{part: p, id: len(s.nodes), parent: parent})
	n := &s.nodes[len(s.nodes)-1]
	if p.empty() {
		s.empties = append(s.empties, n)
	}
	if p.empty() || n.inComp() || p.cat == noun && !n.predicate() && p.relation != adjunct {
		s.positions = append(s.positions, n)
	}
	for _, q := range p.parts {
		child := s.add(q, n)
		switch {
		case q.relation == complement:
			n.comps = append(n.comps, child)
		case q.relation == specifier && q.cat != determiner:
			n.spec = child
		}
	}
	n.last = len(s.nodes) - 1
	return n
}

// phrases yields the phrases of one category that have a head.
func (s *structure) phrases(cat category) iter.Seq[*node] {
	return func(yield func(*node) bool) {
		for i := range s.nodes {
			if n := &s.nodes[i]; n.cat == cat && !n.empty() && !yield(n) {
				return
			}
		}
	}
}

func (n *node) dominates(m *node) bool { return n.id <= m.id && m.id <= n.last }

// commands is c-command. A phrase is stored flat but branches to the right,
// with its adjuncts above its complements.
func (n *node) commands(m *node) bool {
	if n.parent == nil || m.id <= n.last {
		return false
	}
	if n.relation == complement {
		return m.id <= n.parent.comps[len(n.parent.comps)-1].last
	}
	return m.id <= n.parent.last
}

func (n *node) specifierOf(cat category) bool { return n.relation == specifier && n.parent.cat == cat }

func (n *node) complementOf(cat category) bool {
	return n.relation == complement && n.parent != nil && n.parent.cat == cat
}

// inComp reports whether n is in an A-bar position.
func (n *node) inComp() bool { return n.specifierOf(complementizer) }

func (n *node) predicate() bool { return n.complementOf(smallClause) }

func (n *node) subject() bool { return n.specifierOf(infl) || n.specifierOf(smallClause) }

// argumentPosition reports whether n is a noun phrase in an A-position.
func (n *node) argumentPosition() bool { return n.cat == noun && !n.inComp() }

func (n *node) finite() bool { return n.cat == infl && n.word.finite }

func (n *node) lexical() bool { return n.cat != infl && n.cat != complementizer }

// governor returns the phrase whose head governs n, or nil. CP is a barrier,
// and a bare IP or a small clause is not.
func (n *node) governor() *node {
	switch {
	case n.inComp() || n.relation == adjunct:
		return nil
	case !n.subject() || n.parent.finite():
		return n.parent
	}
	if above := n.parent.parent; above.lexical() || above.word.assignsCase {
		return above
	}
	return nil
}

// above returns the nearest phrase of one of the categories that contains n.
func (n *node) above(cats ...category) *node {
	for n = n.parent; n != nil && !slices.Contains(cats, n.cat); {
		n = n.parent
	}
	return n
}

// head returns the first position of n's chain.
func (n *node) head() *node {
	for n.antecedent != nil {
		n = n.antecedent
	}
	return n
}

// foot returns the last position of n's chain.
func (n *node) foot() *node {
	for n.trace != nil {
		n = n.trace
	}
	return n
}

// The kinds of empty category are told apart by function, as in Chomsky 1982.

func (n *node) pro() bool { return n.empty() && n.antecedent == nil && n.argumentPosition() }

func (n *node) nullOperator() bool { return n.empty() && n.antecedent == nil && n.inComp() }

func (n *node) variable() bool { return n.antecedent != nil && n.antecedent.inComp() && !n.inComp() }

func (n *node) npTrace() bool { return n.antecedent != nil && !n.antecedent.inComp() && !n.inComp() }

func (n *node) nonargument() bool { return !n.empty() && n.word.expletive != 0 }

// relativeHead returns the noun phrase whose relative clause has n in Comp.
func (n *node) relativeHead() *node {
	if n.inComp() && n.parent.word.relative {
		return n.parent.parent
	}
	return nil
}

// A fault is a filter's reason to refuse a structure.
type fault struct {
	at *node
	// why is a sentence with %s for the phrase at fault.
	why string
}
