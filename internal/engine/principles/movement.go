package principles

import (
	"iter"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// moveAlpha forms chains in every way. An empty category is the trace of any
// c-commanding subject or Comp of its own category, the nearest first, or of none.
func (s *search) moveAlpha() iter.Seq[struct{}] {
	return func(yield func(struct{}) bool) {
		var link func(rest []*node) bool
		link = func(rest []*node) bool {
			if len(rest) == 0 {
				s.associate()
				return yield(struct{}{})
			}
			e := rest[0]
			for p := e.parent; p != nil; p = p.parent {
				a := p.spec
				if a == nil || p.cat == noun || a.cat != e.cat || a.trace != nil || a.dominates(e) {
					continue
				}
				s.movements++
				e.antecedent, a.trace = a, e
				more := link(rest[1:])
				e.antecedent, a.trace = nil, nil
				if !more {
					return false
				}
			}
			return link(rest[1:])
		}
		link(s.empties)
	}
}

// associate joins each expletive that needs an associate to it, in a CHAIN
// (Chomsky 1986).
func (s *structure) associate() {
	for _, n := range s.positions {
		n.expletive = nil
	}
	for _, n := range s.positions {
		if n.nonargument() && n.word.expletive == lexicon.Incomplete {
			if a := n.associate(); a != nil {
				a.expletive = n
			}
		}
	}
}

// associate returns the overt noun phrase that the predicate of the expletive n
// presents, or nil.
func (n *node) associate() *node {
	p := n.foot().predicateOf()
	if p == nil || p.word.external || len(p.comps) == 0 {
		return nil
	}
	a := p.comps[0]
	presents := a.slot.presents
	if a.cat == smallClause {
		a, presents = a.spec, a.word.presents
	}
	if !presents || a.cat != noun || a.empty() {
		return nil
	}
	return a
}

// expletives requires each expletive to stand in for something. A complete one
// passes on no Case, so the Case filter leaves it only clauses.
func (s *search) expletives() *fault {
	for _, n := range s.positions {
		switch {
		case !n.nonargument() || n.foot().assigner != nil: // a θ-role is for the θ-criterion
		case n.word.expletive == lexicon.Complete:
			p := n.foot().predicateOf()
			if p == nil || !p.word.impersonal && !slices.ContainsFunc(p.comps, func(c *node) bool { return c.cat != preposition }) {
				return &fault{n, "the expletive %s has no argument to stand in for"}
			}
		case n.associate() == nil:
			return &fault{n, "the expletive %s has no associate under an unaccusative or passive verb"}
		case !s.lex.Consistent(n.associate().features.And(s.lex.Associates())):
			return &fault{n.associate(), "%s is too definite to be the associate of an expletive"}
		}
	}
	return nil
}

// subjacency lets no link of a chain cross two bounding nodes.
func (s *search) subjacency() *fault {
	for _, e := range s.empties {
		if e.antecedent == nil {
			continue
		}
		crossed := 0
		for p := e.parent; !p.dominates(e.antecedent); p = p.parent {
			if p.bounding() {
				crossed++
			}
		}
		if crossed > 1 {
			return &fault{e, "%s is more than one bounding node from its antecedent"}
		}
	}
	return nil
}

// bounding nodes are IP under Comp (Chomsky 1981), and subjects, fronted PPs and
// the clauses that are adjuncts or in a noun phrase (Huang 1982).
func (n *node) bounding() bool {
	switch n.cat {
	case infl:
		return n.complementOf(complementizer)
	case noun:
		return n.relation != complement
	case preposition:
		return n.relation == adjunct && n.parent.cat == infl
	case complementizer:
		return n.relation != complement || n.complementOf(noun) || n.complementOf(preposition) && n.parent.relation == adjunct
	}
	return false
}

// ecp requires the traces in A-positions to be properly governed.
func (s *search) ecp() *fault {
	for _, e := range s.empties {
		if e.antecedent != nil && e.argumentPosition() && !e.lexicallyGoverned() && !e.antecedentGoverned() {
			return &fault{e, "%s is governed neither by a lexical head nor by its antecedent"}
		}
	}
	return nil
}

func (n *node) lexicallyGoverned() bool {
	g := n.governor()
	return g != nil && g.lexical()
}

// antecedentGoverned holds of a subject whose antecedent is in the next Comp,
// unless a word in C comes between. In a relative clause that word bears the
// index (Pesetsky 1982).
func (n *node) antecedentGoverned() bool {
	cp := n.parent.parent
	if !n.specifierOf(infl) || cp.spec != n.antecedent || cp.cat != complementizer {
		return false
	}
	return cp.word.relative || cp.at == unspoken && cp.host == nil
}

// whCriterion matches what is in each Comp with the kind of clause.
func (s *search) whCriterion() *fault {
	for cp := range s.phrases(complementizer) {
		wh := cp.spec != nil && !cp.spec.empty()
		switch {
		case wh && cp.at != unspoken:
			return &fault{cp.spec, "%s shares Comp with a complementizer"}
		case cp.parent == nil:
			if wh && cp.host == nil && cp.spec.trace != cp.comps[0].spec {
				return &fault{cp.spec, "%s is not the subject, so an auxiliary must raise to C"}
			}
		case cp.word.relative:
			if cp.spec.antecedent != nil {
				return &fault{cp, "the relative clause %s has no operator"}
			}
		case wh && !cp.word.question:
			return &fault{cp.spec, "%s is in the Comp of a clause that is not a question"}
		case !wh && cp.word.question && cp.at == unspoken:
			return &fault{cp, "the question %s has no wh-phrase in Comp"}
		}
	}
	return nil
}

// inSitu lists the wh-phrases that have not moved in the syntax.
func (s *structure) inSitu() []*node {
	var found []*node
	for i := range s.nodes {
		if n := &s.nodes[i]; n.wh && !n.inComp() && n.parent != nil && !n.parent.wh {
			found = append(found, n)
		}
	}
	return found
}

// lfMovement raises each wh-phrase in situ to any Comp above it that has a
// wh-phrase of its own. With none it stays.
func (s *search) lfMovement() iter.Seq[struct{}] {
	return func(yield func(struct{}) bool) {
		var raise func(rest []*node) bool
		raise = func(rest []*node) bool {
			if len(rest) == 0 {
				return yield(struct{}{})
			}
			n := rest[0]
			n.scope = nil
			for cp := n.above(complementizer); cp != nil; cp = cp.above(complementizer) {
				if cp.spec != nil && cp.spec.wh && !cp.word.relative && allows(n.features, s.whQuestion) {
					s.movements++
					if n.scope = cp; !raise(rest[1:]) {
						return false
					}
				}
			}
			return n.scope != nil || raise(rest[1:])
		}
		raise(s.inSitu())
	}
}

func (s *search) lfWhCriterion() *fault {
	for _, n := range s.inSitu() {
		if n.scope == nil {
			return &fault{n, "%s has no interrogative Comp to raise to at LF"}
		}
	}
	return nil
}

// lfECP is the ECP for the traces of LF movement. The Comp has another phrase's
// index, so it cannot antecedent-govern them (Aoun, Hornstein and Sportiche 1981).
func (s *search) lfECP() *fault {
	for _, n := range s.inSitu() {
		if n.scope != nil && !n.lexicallyGoverned() && (n.cat != preposition || len(n.comps) == 0) {
			return &fault{n, "the trace that %s leaves at LF is not properly governed"}
		}
	}
	return nil
}

// matchGaps pairs the typed gaps with traces, and returns the first left over.
func (s *search) matchGaps(pair func(syntax.Gap, *node)) *syntax.Gap {
	rest := s.empties
	for i, g := range s.sentence.Gaps {
		at := slices.IndexFunc(rest, func(e *node) bool { return e.antecedent != nil && s.fills(e, g) })
		if at < 0 {
			return &s.sentence.Gaps[i]
		}
		pair(g, rest[at])
		rest = rest[at+1:]
	}
	return nil
}

func (s *search) fills(e *node, g syntax.Gap) bool {
	head := e.head()
	if s.wordAt(e.start) != g.Before+1 || g.Index != "" && s.typedIndex(head) != "" && s.typedIndex(head) != g.Index {
		return false
	}
	return g.Of == "" || head.empty() || strings.EqualFold(g.Of, s.text(head)) || strings.EqualFold(g.Of, s.name(head))
}

func (s *search) typedGaps() *fault {
	g := s.matchGaps(func(syntax.Gap, *node) {})
	if g == nil {
		return s.typedBrackets()
	}
	at := &s.nodes[0]
	for i := range s.nodes {
		if n := &s.nodes[i]; n.at != unspoken && s.wordAt(n.at) <= g.Before && n.at > at.at {
			at = n
		}
	}
	return &fault{at, "the gap typed next to %s has no such trace"}
}
