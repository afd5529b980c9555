package theory

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/intern"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Probe is a head with its φ-features, as far as they are valued.
type Probe struct {
	Head *lexicon.Head
	Phi  lexicon.Features // it has no other feature
	// unread says that the head follows its complements, and Head is its template.
	unread bool
}

// A ProbeBox holds one Probe.
type ProbeBox int32

// Probe returns what is in a Probe Box. It must not be changed.
func (m *Machine) Probe(b ProbeBox) *Probe { return m.probes.Value(int32(b)) }

func (m *Machine) probeBox(p Probe) ProbeBox {
	return ProbeBox(m.probes.Number(&p, intern.Mix(p.Head.Features.Hash(), p.Phi.Hash())))
}

// Phi is just the φ-features of f.
func (m *Machine) Phi(f lexicon.Features) lexicon.Features { return f.And(m.lex.Phi.Mask) }

// Active reports whether the probe has yet to value Case.
func (c *Context) Active() bool { return c.flags&inactive == 0 }

// An outerProbe is the probe that a head has displaced or hidden. It is back in the
// Probe Box when that head's phrase ends.
type outerProbe struct {
	box    ProbeBox
	flags  flags
	hidden bool
}

// probeWith updates the Probe Box for the head of a tree that is being opened.
//
// (37b-v) A probe enters the Probe Box, and displaces the one before it.
// (41) A φ-incomplete probe stays out. (37b-iv) It agrees with the one that is in.
func (m *Machine) probeWith(n *Item) bool {
	if m.coarse {
		return true
	}
	h := n.Tree.Head
	if h.Phase || h.Probe {
		n.outer = outerProbe{m.returning(n.Probe), n.flags & (inactive | excused), true}
		n.Probe = 0
		n.flags &^= inactive
	}
	if h.Phase {
		n.flags &^= excused
	}
	switch {
	case h.Probe:
		n.Probe = m.probeBox(Probe{h, m.Phi(h.Features), n.Tree.IsTemplate()})
		n.Applied.Add(rule.ProbeBoxFill)
	case h.Unvalued != nil && n.Probe != 0:
		m.Work.Agrees++
		n.Applied.Add(rule.ProbeBoxDefective)
		if !n.Active() {
			n.Applied.Add(rule.ProbeBoxInactive)
		}
		if !m.share(n) {
			return false
		}
	}
	return m.agreeWithSpec(n)
}

// checkProbe checks a final head, now that it is read, against the values that the probe
// has taken from its goals.
func (m *Machine) checkProbe(n *Item) bool {
	return n.Tree.Head.Unvalued == nil || n.Probe == 0 || m.share(n)
}

// share unifies the features of n's head with those of the probe.
func (m *Machine) share(n *Item) bool {
	h := n.Tree.Head
	if !m.match(n, m.Phi(h.Features)) {
		return false
	}
	value := m.Probe(n.Probe).Head.Value
	return !h.SharesCase || value == 0 || value&m.lex.Case.Get(h.Features) != 0 || m.fails(n, rule.AgreeCase)
}

// returning is b if its values must come back from a finished phrase, and otherwise 0.
// A head that has been read has been checked against every goal as that was met.
func (m *Machine) returning(b ProbeBox) ProbeBox {
	if m.Probe(b).unread {
		return b
	}
	return 0
}

// returnProbe gives a finished phrase the Probe Box of the tree above it.
func (m *Machine) returnProbe(n *Item, out *Result) {
	if n.outer.hidden {
		out.probe = n.outer.box
		out.flags = n.flags&^inactive | n.outer.flags
	} else {
		out.probe = m.returning(n.Probe)
	}
}

// probeDone checks, at the end of a head's phrase, that its features have been valued.
func (m *Machine) probeDone(n *Item) bool {
	switch h := n.Tree.Head; {
	case h.Probe && n.flags&awaiting != 0:
		return m.associateFound(n)
	case n.Probe == 0 || !n.Active():
		return true
	case h.Probe:
		return m.doWithoutGoal(n)
	case h.SharesCase && n.flags&awaiting == 0:
		return m.shareDefault(n)
	}
	return true
}

// doWithoutGoal lets a probe that has found no goal take its default values, if it has any.
func (m *Machine) doWithoutGoal(n *Item) bool {
	if d := n.Tree.Head.Default; !d.None() {
		return !m.Probe(n.Probe).Phi.And(d).None() || m.fails(n, rule.AgreeMatch)
	}
	// If its goal is stranded in the Move Box, that is the fault to report.
	return m.topOf(n.Box) == grammar.AChain || m.fails(n, rule.AgreeValue)
}

// shareDefault checks a φ-incomplete head against the default of a probe that has found
// no goal.
func (m *Machine) shareDefault(n *Item) bool {
	if d := m.Probe(n.Probe).Head.Default; d.None() || !d.And(n.Tree.Head.Features).None() {
		return true
	}
	ok := m.fails(n, rule.AgreeMatch)
	n.flags |= inactive // so that the probe does not report the same clash again
	return ok
}
