package principles

import (
	"fmt"
	"iter"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A nominalType is a noun phrase's place in the binding theory.
type nominalType uint8

const (
	untyped nominalType = iota // the lexicon has no binding classes
	anaphor
	pronoun
	rExpression
)

func (n *node) is(t nominalType) bool {
	return n.cat == noun && !n.empty() && n.word.nominal == t && !n.nonargument()
}

func (n *node) anaphoric() bool { return n.is(anaphor) || n.pro() }

func (n *node) pronominal() bool { return n.is(pronoun) || n.pro() }

// dependent reports whether the chain that n heads can take its reference from
// another.
func (n *node) dependent() bool {
	return n.cat == noun && (n.empty() || n.is(anaphor) || n.is(pronoun) || n.relativeHead() != nil)
}

// A referent is the chains that share an index.
type referent struct {
	typed  string
	heads  []*node
	phi    lexicon.Values
	closed bool // it is an expletive, or not a noun phrase
}

// typedIndex is the index that was typed on n or its head, or that the word always has.
func (s *search) typedIndex(n *node) string {
	own := s.headIndex(n)
	for _, span := range s.spans {
		if !syntax.IsIndex(own) && n.markedBy(span) {
			return span.Index
		}
	}
	return own
}

func (n *node) markedBy(span lexicon.Span) bool {
	return !n.empty() && n.cat != determiner && span.Marks(n.start, n.end, n.at, n.cat == noun)
}

// noPhrase is the fault that breaks input.index, which has no operation of its own.
const noPhrase = "the brackets that open at %s hold no phrase that can take their index"

// typedBrackets checks that each index on brackets is that of a phrase.
func (s *search) typedBrackets() *fault {
	for _, span := range s.spans {
		placed, first := !span.Required || slices.Contains(s.without, ruleIndex), &s.nodes[0]
		for i := range s.nodes {
			n := &s.nodes[i]
			placed = placed || n.markedBy(span) && s.typedIndex(n) == span.Index
			if !n.empty() && n.start <= span.From && span.From < n.end {
				first = n
			}
		}
		if !placed {
			return &fault{first, noPhrase}
		}
	}
	return nil
}

func (s *search) headIndex(n *node) string {
	if n.empty() || n.at == unspoken || n.cat != noun {
		return ""
	}
	for _, t := range s.tokens[n.at : n.at+n.word.span()] {
		if t.Index != "" {
			return t.Index
		}
	}
	if n.word.head.Index == "" {
		return ""
	}
	return fmt.Sprint(n.word.head.Index, s.lex.Phi.Get(n.features)) // one speaker is not several
}

// typedIndices gives the index that was typed on each chain, by its head.
func (s *search) typedIndices() map[*node]string {
	typed := map[*node]string{}
	for _, n := range s.positions {
		if index := s.typedIndex(n); index != "" {
			typed[n] = index
		}
	}
	s.matchGaps(func(g syntax.Gap, e *node) {
		if g.Index != "" {
			typed[e.head()] = g.Index
		}
	})
	return typed
}

// freeIndexing indexes the chains in every way that keeps the typed indices. As
// in (3), two R-expressions share an index only if it was typed.
func (s *search) freeIndexing() iter.Seq[struct{}] {
	return func(yield func(struct{}) bool) {
		var referents []referent
		fresh := func(typed string) int {
			referents = append(referents, referent{typed: typed, phi: s.lex.Phi.All()})
			return len(referents) - 1
		}
		join := func(n *node, i int) {
			r := &referents[i]
			r.heads, r.phi = append(r.heads, n), r.phi&s.lex.Phi.Get(s.featuresOf(n))
			r.closed = n.cat != noun || n.nonargument()
			for ; n != nil; n = n.trace {
				n.index = i + 1
			}
		}
		var free []*node
		typed := s.typedIndices()
		for _, n := range s.positions {
			if index := typed[n]; index != "" {
				i := slices.IndexFunc(referents, func(r referent) bool { return r.typed == index })
				if i < 0 {
					i = fresh(index)
				}
				join(n, i)
			} else if n.antecedent == nil {
				free = append(free, n)
			}
		}
		var assign func(rest []*node) bool
		assign = func(rest []*node) bool {
			if len(rest) == 0 {
				return yield(struct{}{})
			}
			n, known := rest[0], len(referents)
			join(n, fresh(""))
			more := assign(rest[1:])
			referents = referents[:known]
			for i := known - 1; more && i >= 0; i-- {
				if before := referents[i]; s.mayShare(n, before) {
					join(n, i)
					more = assign(rest[1:])
					referents[i] = before
				}
			}
			return more
		}
		assign(free)
	}
}

func (s *search) mayShare(n *node, r referent) bool {
	if r.closed || n.cat != noun || n.nonargument() || r.phi&s.lex.Phi.Get(s.featuresOf(n)) == 0 {
		return false
	}
	return !slices.ContainsFunc(r.heads, func(m *node) bool {
		return !n.dependent() && !m.dependent() || n.within(m) || m.within(n)
	})
}

// within is the i-within-i configuration, from which relative clauses are exempt.
func (n *node) within(m *node) bool {
	if !m.dominates(n) {
		return false
	}
	for ; n != m; n = n.parent {
		if n.cat == complementizer && n.word.relative {
			return false
		}
	}
	return true
}

// bound reports whether an A-position in domain binds n.
func (s *structure) bound(n, domain *node) bool {
	return slices.ContainsFunc(s.positions, func(a *node) bool {
		return a.index == n.index && a.argumentPosition() && domain.dominates(a) && a.commands(n)
	})
}

// governingCategory is the least phrase with n, its governor and a SUBJECT, or
// nil if n is ungoverned. For an anaphor the SUBJECT must be accessible.
func (n *node) governingCategory(accessible bool) *node {
	p := n.governor()
	for ; p != nil && p.parent != nil; p = p.parent {
		if p.spec != nil && p.cat != complementizer && (!accessible || !p.spec.dominates(n) || p.agrees == n) {
			break
		}
	}
	return p
}

func (s *search) conditionA() *fault {
	for _, n := range s.positions {
		if !n.anaphoric() && !n.npTrace() {
			continue
		}
		switch gc := n.governingCategory(true); {
		case gc == nil || s.bound(n, gc):
		case n.pro():
			return &fault{n, "%s is governed, so it has a governing category, and is free in it"}
		default:
			return &fault{n, "the anaphor %s is free in its governing category"}
		}
	}
	return nil
}

func (s *search) conditionB() *fault {
	for _, n := range s.positions {
		if !n.pronominal() {
			continue
		}
		switch gc := n.governingCategory(false); {
		case gc == nil || !s.bound(n, gc):
		case n.pro():
			return &fault{n, "%s is governed, so it has a governing category, and is bound in it"}
		default:
			return &fault{n, "the pronoun %s is bound in its governing category"}
		}
	}
	return nil
}

// conditionC keeps a name A-free, and a variable A-free in the domain of its
// operator (Chomsky 1986).
func (s *search) conditionC() *fault {
	for _, n := range s.positions {
		switch {
		case !n.argumentPosition():
		case n.is(rExpression) && s.bound(n, &s.nodes[0]):
			return &fault{n, "the R-expression %s is bound"}
		case n.variable():
			operator := n.head()
			if licenser := s.parasiticOn(operator); licenser != nil {
				operator = licenser
			}
			if s.bound(n, operator.parent) {
				return &fault{n, "the variable %s is bound from an A-position"}
			}
		}
	}
	return nil
}
