package principles

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// parse reads a parse off a structure that has passed every operation.
func (s *search) parse() engine.Parse {
	p := engine.Parse{Tree: s.tree(allOperations), Relations: s.relations()}
	for _, a := range s.applications() {
		if !slices.Contains(p.Rules, a.Rule) {
			p.Rules = append(p.Rules, a.Rule)
		}
	}
	return p
}

func fingerprint(p engine.Parse) string {
	b := fmt.Append(p.Tree.Append(nil), p.Relations)
	for _, h := range p.Tree.Valued() {
		b = fmt.Append(b, h.Features)
	}
	return string(b)
}

func (s *search) relations() []string {
	var relations []string
	relate := func(name string, a, b *node) {
		relations = append(relations, fmt.Sprintf("%s(%s, %s)", name, s.name(a), s.name(b)))
	}
	for _, n := range s.positions {
		if n.assigner != nil && n.assigner.cat != smallClause && n.cat == noun {
			relate("theta", n.assigner, n.head())
		}
	}
	for _, n := range s.positions {
		if a := s.coindexed(n); a != nil {
			relate("coindexed", a, n)
		}
	}
	for _, n := range s.inSitu() {
		if n.scope != nil {
			relate("scope", n, n.scope.spec)
		}
	}
	return relations
}

// coindexed returns the first chain that has the index of the chain that n
// heads, if that is another.
func (s *search) coindexed(n *node) *node {
	first := s.positions[slices.IndexFunc(s.positions, func(m *node) bool { return m.index == n.index })]
	if n.antecedent != nil || first == n {
		return nil
	}
	return first
}

// applications lists the rules that account for each dependent phrase.
func (s *search) applications() []engine.Application {
	var all []engine.Application
	for i := range s.nodes {
		n := &s.nodes[i]
		apply := func(rule string, applies bool) {
			if applies {
				all = append(all, engine.Application{Rule: rule, Word: s.wordOf(n), At: s.name(n)})
			}
		}
		apply(ruleMoveAlpha, n.antecedent != nil)
		apply(ruleFreeIndexing, n.index != 0 && s.coindexed(n) != nil)
		apply(ruleConditionA, n.is(anaphor))
		apply(ruleControl, n.pro() && s.coindexed(n) != nil)
		apply(ruleOperator, n.nullOperator())
		apply(ruleExpletive, n.nonargument())
		apply(ruleLFMovement, n.scope != nil)
	}
	return all
}

// name is the word of n's head, or what kind of empty category it is.
func (s *search) name(n *node) string {
	switch {
	case n.antecedent != nil:
		return "t(" + s.name(n.head()) + ")"
	case n.pro():
		return "PRO"
	case n.nullOperator():
		return "Op"
	case n.empty():
		return "e"
	case n.at != unspoken:
		return s.spelling(n.at, n.at+n.word.span())
	}
	return s.text(n)
}

func (s *search) text(n *node) string { return s.spelling(n.start, n.end) }

// spelling gives some tokens as they were typed.
func (s *search) spelling(start, end int) string { return lexicon.Text(s.tokens[start:end]) }

// wordAt is the place in the sentence of a token's word.
func (s *search) wordAt(token int) int { return lexicon.WordAt(s.tokens, token, len(s.sentence.Words)) }

func (s *search) wordOf(n *node) int {
	if n.at != unspoken {
		return s.wordAt(n.at)
	}
	return s.wordAt(n.start)
}
