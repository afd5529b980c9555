package principles

import "slices"

// predicateOf returns the phrase that is predicated of the subject n, below any
// auxiliaries, or nil.
func (n *node) predicateOf() *node {
	if !n.subject() {
		return nil
	}
	p := n.parent.comps[0]
	for !p.empty() && p.word.auxiliary {
		p = p.comps[0]
	}
	if p.empty() {
		return nil
	}
	return p
}

// assignTheta marks the θ-positions: complements, possessors, and the subjects
// of predicates that have an external role.
func (s *search) assignTheta() {
	for _, n := range s.positions {
		n.assigner = nil
		switch p := n.predicateOf(); {
		case n.inComp():
		case !n.subject():
			n.assigner = n.parent
		case p == nil:
			n.assigner = n.parent
		case p.word.external || p.cat == noun || p.cat == preposition:
			n.assigner = p
		}
	}
}

// thetaCriterion gives an argument's chain one θ-position, its last, and an
// expletive's none.
func (s *search) thetaCriterion() *fault {
	for _, n := range s.positions {
		switch head := n.head(); {
		case n.assigner != nil && n.trace != nil:
			return &fault{head, "%s has moved to a θ-position"}
		case n.assigner != nil && head.nonargument():
			return &fault{head, "the nonargument %s has a θ-role"}
		case n.assigner == nil && n.trace == nil && !head.nonargument():
			return &fault{head, "the argument %s has no θ-role"}
		case n == head && n.empty() && n.cat != noun:
			return &fault{n.parent, "%s has a role with no argument"}
		}
	}
	if s.nodes[0].flaws > 0 {
		for i := range s.nodes {
			if n := &s.nodes[i]; !n.empty() && n.word.wrongGrid {
				return &fault{n, "%s has no θ-grid for these arguments"}
			}
		}
	}
	return nil
}

// selection holds each argument to what its θ-marker asks of it, such as animacy.
func (s *search) selection() *fault {
	for _, n := range s.positions {
		head := n.head()
		if n.assigner == nil || head.empty() && head.cat != noun || head.nonargument() {
			continue
		}
		if n.cat != noun {
			if !s.standsFor(n, head) {
				return &fault{head, "%s is not the kind of phrase that its trace stands for"}
			}
			continue
		}
		wanted := n.assigner.word.subject
		if n.relation == complement {
			wanted = n.slot.Features
		} else if !n.subject() {
			continue
		}
		if !s.agree(s.featuresOf(n), wanted, s.selected) {
			return &fault{head, "%s is not the kind of thing that its predicate selects"}
		}
	}
	return nil
}

// standsFor reports whether the phrase in Comp could be where its trace e is.
func (s *search) standsFor(e, phrase *node) bool {
	fits := func(slot *slot) bool {
		return slot.Category == phrase.word.Category && s.takes(&slot.Position, phrase.word, phrase.features)
	}
	if e.relation != adjunct {
		return fits(e.slot)
	}
	return slices.ContainsFunc(s.adjuncts, func(a *adjunction) bool {
		return !a.left && s.categoryOf(a.Category) == verb && s.hosts(a, e.parent.phrase) && fits(a.modifier)
	})
}
