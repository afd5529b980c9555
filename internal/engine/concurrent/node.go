package concurrent

import "github.com/probegoal/pgtest/internal/lexicon"

// A kind is the type of a node.
type kind uint8

const (
	cp kind = iota
	np
	pp
	ap
	adverb
	verb
	infl
	determiner
	// The empty categories.
	trace
	pro
	variable
	operator
)

// A relation is what licenses a node in its parent.
type relation string

const (
	root        relation = "cp"
	extArg      relation = "ext_arg"
	inflection  relation = "infl"
	predicate   relation = "predicate"
	intArg      relation = "int_arg"
	indirectArg relation = "indirect_arg"
	// The paper gives no name to the rest.
	fronted    relation = "operator"
	associate  relation = "associate"
	specifier  relation = "specifier"
	possessor  relation = "possessor"
	complement relation = "complement"
	particle   relation = "particle"
	adjunct    relation = "adjunct"
	unlicensed relation = "unlicensed"
)

// A node is the paper's xp(Word, x_bar(Features), Index). It belongs to the
// parser until it is licensed, and after that only its antecedent is bound.
type node struct {
	kind     kind
	word     string // of its head; empty if that is silent
	at       int    // the token of its head
	from, to int    // its tokens
	features lexicon.Features
	index    string // as typed

	parent   *node
	relation relation
	slot     *slot // the position that it fills, if a head governs that
	parts    []*node

	expletive lexicon.Expletive
	stands    kind // the type of phrase that a variable or an operator stands for
	clause

	licensed *promise[struct{}]
	// antecedent is bound by Trace Theory, Control Theory or Principle A.
	antecedent *promise[*node]
}

// clause is the part of a node that only a CP has.
type clause struct {
	grid     *grid
	lacks    *slot // a position of the grid that nothing fills
	finite   bool
	question bool // its complementizer is itself a wh-word
	relative bool
}

func (n *node) empty() bool { return n.kind >= trace }

// nominal reports whether n is an NP, overt or empty.
func (n *node) nominal() bool { return n.kind == np || n.empty() && n.stands == np }

func (n *node) markedBy(span lexicon.Span) bool {
	return !n.empty() && n.relation != specifier && span.Marks(n.from, n.to, n.at, n.kind == np)
}

// part returns the first node that n licenses in the given relation, or nil.
func (n *node) part(r relation) *node {
	for _, p := range n.parts {
		if p.relation == r {
			return p
		}
	}
	return nil
}

// logicalSubject is a clause's subject, or the associate that comes before its verb.
func (n *node) logicalSubject() *node {
	if a := n.part(associate); a != nil {
		return a
	}
	return n.part(extArg)
}

// associated finds the associate of the expletive subject of the clause n.
func (n *node) associated() *node {
	for _, p := range n.parts {
		switch {
		case p.relation == associate || p.slot != nil && p.slot.associate:
			return p
		case p.kind == cp && p.relation == intArg && p.part(extArg).kind == trace:
			return p.associated()
		}
	}
	return nil
}

// clauseOf returns the nearest clause above n.
func (m *module) clauseOf(n *node) *node {
	for n = m.up(n); n != nil && n.kind != cp; n = m.up(n) {
	}
	return n
}

// chainHead follows NP-traces up to the head of their A-chain.
func (m *module) chainHead(n *node) *node {
	for n.kind == trace {
		n = await(m, n.antecedent)
	}
	return n
}

// source follows empty categories to the phrase that gives them their features.
func (m *module) source(n *node) *node {
	for n.empty() || n.relation == fronted {
		next := await(m, n.antecedent)
		if next == nil {
			break
		}
		n = next
	}
	return n
}
