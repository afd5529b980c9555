package concurrent

// boundingTheory checks Subjacency on the path from each variable to its
// operator. The bounding nodes are S and NP.
func boundingTheory(m *module) {
	for v := range m.each {
		if v.kind != variable {
			continue
		}
		op := await(m, v.antecedent)
		if op == nil {
			continue
		}
		if island := m.island(v, op); island != nil {
			m.violates(subjacency, v, "%s crosses two bounding nodes in one step, to leave %s", m.name(op), m.name(island))
			continue
		}
		m.applies(subjacency, v, "no step of %s crosses two bounding nodes", m.name(op))
	}
}

// island returns the first phrase that the operator cannot have left, or nil.
// The operator's own S is one bounding node, so any S or NP on the way is a
// second, unless it is selected and has a free edge for the operator to stop at.
func (m *module) island(v, op *node) *node {
	for n := m.up(v); n != op.parent; n = m.up(n) {
		selected := n.relation == intArg || n.relation == complement && m.up(n).kind == pp
		switch n.kind {
		case cp:
			if !selected || n.question || n.part(fronted) != nil {
				return n
			}
		case np:
			if !selected || n.part(possessor) != nil {
				return n
			}
		}
	}
	return nil
}
