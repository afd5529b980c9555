package principles

import "slices"

// controller returns the noun phrase that must control the subject of cp, or
// nil if its reference is free.
func (cp *node) controller() *node {
	if cp.word.question || cp.word.relative || cp.relation == specifier || cp.spec != nil && cp.parent.word.tough {
		return nil
	}
	for _, c := range cp.parent.comps {
		if c.slot.controls && c.cat == preposition && len(c.comps) > 0 {
			return c.comps[0]
		} else if c.slot.controls {
			return c
		}
	}
	if cp.complementOf(noun) {
		return cp.parent.spec
	}
	return cp.clauseSubject()
}

// clauseSubject returns the nearest subject above n, if it is an argument.
func (n *node) clauseSubject() *node {
	clause := n.above(infl, smallClause)
	if clause == nil || clause.spec.cat != noun || clause.spec.head().nonargument() {
		return nil
	}
	return clause.spec
}

// control coindexes PRO with its controller.
func (s *search) control() *fault {
	for _, e := range s.empties {
		if !e.pro() {
			continue
		}
		if !e.subject() {
			return &fault{e, "%s is not a subject, so nothing can control it"}
		}
		if !e.parent.complementOf(complementizer) || e.parent.finite() {
			continue // it is governed, which is for the binding theory
		}
		cp := e.parent.parent
		switch c := cp.controller(); {
		case c != nil && c.index != e.index:
			return &fault{e, "%s does not have the index of its controller"}
		case c == nil && cp.complementOf(verb) && cp.parent.word.external && !cp.word.question:
			return &fault{e, "%s has no argument to control it"}
		}
	}
	return nil
}

// parasiticOn returns the operator that licenses n as the null operator of an
// adjunct clause, or nil (Chomsky 1986).
func (s *structure) parasiticOn(n *node) *node {
	if !n.nullOperator() || !n.parent.complementOf(preposition) || n.parent.parent.relation != adjunct {
		return nil
	}
	i := slices.IndexFunc(s.positions, func(a *node) bool {
		return a.index == n.index && a.inComp() && a.antecedent == nil && a.commands(n)
	})
	if i < 0 {
		return nil
	}
	return s.positions[i]
}

// operators requires an operator with no range of its own to be identified: by
// the head of a relative clause, by the subject of a tough-predicate, or by a
// real gap.
func (s *search) operators() *fault {
	for _, n := range s.positions {
		source := n.relativeHead()
		switch {
		case source != nil && (n.cat != noun || len(n.parts) > 0 || source.index == 0):
			continue // the operator is within n, or the head is a predicate
		case source != nil && !s.agree(source.features, n.features, s.sorts):
			return &fault{n, "%s is not the operator for such a noun"}
		case source != nil:
		case !n.nullOperator() || s.parasiticOn(n) != nil:
			continue
		case n.parent.parent.word.tough:
			source = n.parent.clauseSubject()
		}
		if source == nil || source.index != n.index {
			return &fault{n, "nothing identifies the operator %s"}
		}
	}
	for ap := range s.phrases(adjective) {
		if !ap.word.tough {
			continue
		}
		if cp := ap.comps[len(ap.comps)-1]; cp.spec == nil || !cp.spec.nullOperator() {
			return &fault{ap, "%s needs a null operator in its clause"}
		}
	}
	return nil
}
