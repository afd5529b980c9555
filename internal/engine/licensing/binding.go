package licensing

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// An index is a typed referential index, numbered from 1. 0 is none.
type index uint8

// maxIndex is the most indices that a sentence can tell apart.
const maxIndex = 63

// A referent is a nominal as an antecedent.
type referent struct {
	known bool
	index index
	phi   lexicon.Values
}

// A scope is what c-commands a point in the working space.
type scope struct {
	local       [3]referent // within the binding domain, nearest first
	coarguments uint64      // their indices, unless a nominal or a modifier intervenes
	all         uint64      // the indices in this tree, and those passed down to it
	controller  controller
}

// A controller is the antecedent of the next PRO or relative operator.
type controller struct {
	known    bool
	index    index
	features lexicon.Features
}

func (s *scope) startDomain() { s.local, s.coarguments = [3]referent{}, 0 }

func (s *scope) nest() { s.coarguments = 0 }

func (s *scope) enter(r referent) {
	if !r.known || s.local[0] == r {
		return
	}
	s.local = [3]referent{r, s.local[0], s.local[1]}
	if r.index != 0 {
		s.coarguments |= 1 << r.index
		s.all |= 1 << r.index
	}
}

func (g *grammar) referent(x *argument) referent {
	if x.entry == nil || x.entry.class != nominal || x.entry.head.Expletive != 0 {
		return referent{}
	}
	return referent{true, x.index, g.Phi.Get(x.features)}
}

// bind checks a nominal against what c-commands it from outside, as its tree is
// cut from host's. It then c-commands the rest of host.
func (a *analysis) bind(host *projection, g *give, c *chain, outside scope) bool {
	r := a.referent(&c.argument)
	if g.relation == operator {
		return true
	}
	if b := a.Binding; b != nil && r.known && !g.Free && c.token >= 0 {
		is := func(kind lexicon.Features) bool { return c.features.Within(kind) }
		switch {
		case is(b.Anaphor):
			if !slices.ContainsFunc(outside.local[:], func(l referent) bool { return a.antecedes(l, r) }) &&
				!a.violate(conditionA, c.source, "the anaphor %s has no antecedent in its elementary tree") {
				return false
			}
		case is(b.Pronoun):
			if g.relation != predication && outside.coarguments>>r.index&1 != 0 && !a.violate(conditionB, c.source, "the pronoun %s is bound in its elementary tree") {
				return false
			}
		case outside.all>>r.index&1 != 0 && (g.relation != predication || host.class == nominal):
			if !a.violate(conditionC, c.source, "%s is bound") {
				return false
			}
		}
	}
	a.enter(host, g, c)
	return true
}

// bindTrace checks the first trace of an operator, which is a variable.
func (a *analysis) bindTrace(host *projection, g *give, c *chain) bool {
	if c.operator && a.Binding != nil && host.scope.all>>c.index&1 != 0 && !a.violate(conditionC, c.source, "the trace of %s is bound") {
		return false
	}
	c.operator = false
	a.enter(host, g, c)
	return true
}

func (a *analysis) enter(host *projection, g *give, c *chain) {
	if g == host.spec && (host.class == inflection || host.class == nominal || g.Domain || len(host.right) > 0 && host.right[0].Domain) {
		host.scope.startDomain()
	}
	r := a.referent(&c.argument)
	host.scope.enter(r)
	if r.known && (g.Antecedes || g.relation == subject || host.via != nil && host.via.Antecedes) {
		host.scope.controller = controller{true, c.index, c.features}
	}
}

// antecedes reports whether l can be the antecedent of the anaphor r. An index
// that no other word has asks for no antecedent in particular.
func (p *parser) antecedes(l, r referent) bool {
	return l.phi&r.phi != 0 && (r.index == 0 || l.index == r.index || l.index == 0 && p.repeated>>r.index&1 == 0)
}
