package principles

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

const (
	nominative = "nom"
	accusative = "acc"
	genitive   = "gen"
)

// inherentCase goes with a θ-role: that of a possessor, or of a second object.
func (s *search) inherentCase() {
	for _, n := range s.positions {
		n.inherent = ""
		switch {
		case n.specifierOf(noun):
			n.inherent = genitive
		case n.cat == noun && n.relation == complement && n.slot.inherent:
			n.inherent = accusative
		}
	}
}

// structuralCase is assigned under government and adjacency, by a finite I, an
// active transitive verb, a preposition or a prepositional complementizer.
func (s *search) structuralCase() {
	for _, n := range s.positions {
		n.structural = ""
		switch g := n.governor(); {
		case n.cat != noun || g == nil:
		case g.finite():
			n.structural = nominative
		case g.word.assignsCase && g.adjacent(n) && (g.slot == nil || !g.slot.reanalysed):
			n.structural = accusative
		}
	}
}

// adjacent reports whether no other argument comes between g's head and n.
func (g *node) adjacent(n *node) bool {
	i := slices.IndexFunc(g.comps, func(c *node) bool { return c.cat != preposition || len(c.comps) > 0 })
	return i >= 0 && g.comps[i].dominates(n)
}

// ownCase is the Case of n's position.
func (n *node) ownCase() string { return cmp.Or(n.inherent, n.structural) }

// chainCase is the Case of the first position that has any, from n down. An
// associate has its expletive's.
func (n *node) chainCase() string {
	if n.expletive != nil && n.ownCase() == "" {
		return n.expletive.ownCase()
	}
	for n.trace != nil && n.inComp() {
		n = n.trace
	}
	return n.ownCase()
}

// caseFilter requires an overt noun phrase to have a Case that fits its form.
// One in Comp has the Case of its variable, which caseCondition requires.
func (s *search) caseFilter() *fault {
	for _, n := range s.positions {
		if n.empty() || n.cat != noun {
			continue
		}
		assigned := n.chainCase()
		if assigned == "" && !n.inComp() {
			return &fault{n, "%s has no Case"}
		}
		if i := slices.Index(s.lex.Case.Values, assigned); i >= 0 && s.lex.Case.Get(n.features)&lexicon.Values(1<<i) == 0 {
			return &fault{n, "%s is not the form for " + assigned + " Case"}
		}
	}
	return nil
}

// caseCondition is the Case Condition on traces.
func (s *search) caseCondition() *fault {
	for _, e := range s.empties {
		switch {
		case e.cat != noun:
		case e.npTrace() && e.ownCase() != "":
			return &fault{e, "the NP-trace %s has Case"}
		case e.variable() && e.ownCase() == "":
			return &fault{e, "the variable %s has no Case"}
		}
	}
	return nil
}
