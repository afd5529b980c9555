package concurrent

// controlTheory finds the controller of each PRO. The grid that selects its
// clause says whether an object controls it.
func controlTheory(m *module) {
	for n := range m.each {
		if n.kind != pro {
			continue
		}
		controller, r := m.controller(m.up(n))
		n.antecedent.bind(controller)
		if controller == nil {
			m.applies(r, n, "PRO has no controller")
			continue
		}
		m.applies(r, n, "%s controls PRO", m.name(controller))
	}
}

func (m *module) controller(c *node) (*node, rule) {
	above := m.up(c)
	if above == nil || above.kind != cp || c.relation == extArg {
		return nil, controlArbitrary
	}
	for _, p := range above.parts {
		if c.relation != intArg || p.relation == extArg || p.slot == nil || !p.slot.controls {
			continue
		}
		if object := p.part(complement); p.kind == pp && object != nil {
			p = object
		}
		if p.nominal() {
			return p, controlObject
		}
	}
	if subject := above.logicalSubject(); above.grid.marksSubject() && subject.nominal() {
		return subject, controlSubject
	}
	return nil, controlArbitrary
}
