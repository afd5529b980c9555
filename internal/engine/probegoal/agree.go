package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// probeWith updates the Probe Box for the head just filled in.
func (p *parser) probeWith(n *item) bool {
	h := n.head
	if h.Phase || h.Probe {
		n.hides, n.outer = true, n.flags&(inactive|excused)
		n.probe = 0
		n.flags &^= inactive
		if h.Phase {
			n.flags &^= excused
		}
	}
	switch {
	case h.Probe: // (37b-v)
		n.probe = p.probeOf(probe{h, p.lex.Phi.Get(h.Features)})
		n.applied.add(probeFill)
	case h.Unvalued != nil && n.probe != 0: // (37b-iv), (41)
		p.tried.agrees++
		n.applied.add(probeDefective)
		if n.flags&inactive != 0 {
			n.applied.add(probeInactive)
		}
		if !p.match(n, p.lex.Phi.Get(h.Features)) {
			return false
		}
		value := p.probes.all[n.probe].head.Value
		if h.SharesCase && value != 0 && value&p.lex.Case.Get(h.Features) == 0 && !p.fails(n, agreeCase) {
			return false
		}
	}
	return n.inSpec == 0 || p.agreeWithSpec(n)
}

// agreeWithSpec lets a probe agree with an expletive in its own specifier.
func (p *parser) agreeWithSpec(n *item) bool {
	c := p.top(n.inSpec).chain
	n.inSpec = 0
	rest, moving := p.holds(n.box, c.id())
	if n.head.Probe {
		if !p.agree(n, &c) {
			return false
		}
		if p.note(n, c); moving {
			n.box = p.push(rest, c)
		}
	}
	return moving || c.cased || c.expletive == lexicon.Incomplete || p.fails(n, agreeCase)
}

// fails is violate for Agree and Case, which a waived box rule excuses.
func (p *parser) fails(n *item, r rule) bool { return n.flags&excused != 0 || p.violate(n, r) }

// match unifies the probe's φ-features with phi: (34a), (35a).
func (p *parser) match(n *item, phi lexicon.Values) bool {
	pr := p.probes.all[n.probe]
	if pr.phi&phi == 0 {
		return p.fails(n, agreeMatch)
	}
	if pr.phi&phi != pr.phi {
		pr.phi &= phi
		n.probe = p.probeOf(pr)
	}
	return true
}

// agree runs Agree between the probe, if it is active, and c: (34).
func (p *parser) agree(n *item, c *chain) bool {
	if n.probe == 0 || n.flags&inactive != 0 || c.quirky {
		return true
	}
	p.tried.agrees++
	p.note(n, *c)
	phi := p.lex.Phi
	if !p.match(n, phi.Get(c.features)) {
		return false
	}
	n.applied.add(agreeMatch)
	if c.expletive == lexicon.Incomplete {
		return true
	}
	pr := &p.probes.all[n.probe]
	if shared := pr.phi & phi.Get(c.features); shared != 0 {
		c.features = phi.Set(c.features, shared)
	}
	n.applied.add(agreeValue)
	n.flags |= inactive
	return pr.head.Value == 0 || p.assign(n, c, pr.head.Value)
}

// assign values c's Case: (35b).
func (p *parser) assign(n *item, c *chain, value lexicon.Values) bool {
	fits := p.lex.Case.Get(c.features) & value
	if c.cased || fits == 0 {
		c.cased = true
		return p.fails(n, agreeCase)
	}
	c.features, c.cased = p.lex.Case.Set(c.features, fits), true
	n.applied.add(agreeCase)
	return true
}

// caseAt gives c its Case at its selected position, which is its last chance.
func (p *parser) caseAt(n *item, pos *lexicon.Position, c *chain) bool {
	p.note(n, *c)
	switch {
	case c.expletive != 0:
		return p.violateBox(n, moveExpletive)
	case pos.Value&p.lex.Inherent != 0 && pos.Value&p.lex.Case.Get(c.features) == 0:
		// The probe that c should have passed will miss it too.
		ok := p.assign(n, c, pos.Value)
		n.flags |= excused
		return ok
	case pos.Value != 0:
		return c.cased && c.operator != nil || p.assign(n, c, pos.Value)
	case !p.agree(n, c):
		return false
	case c.cased:
		return true
	case n.probe != 0:
		return p.fails(n, probeInactive)
	}
	return p.fails(n, agreeCase)
}

// sharesDefault checks, at the end of a φ-incomplete head's phrase, that the head
// fits the default of a probe that has found no goal.
func (p *parser) sharesDefault(n *item) bool {
	if n.probe == 0 || n.flags&(inactive|awaiting) != 0 {
		return true
	}
	if d := p.probes.all[n.probe].head.Default; d == 0 || d&p.lex.Phi.Get(n.head.Features) != 0 {
		return true
	}
	ok := p.fails(n, agreeMatch)
	n.flags |= inactive // the probe does not report the same clash again
	return ok
}

// valued checks, at the end of a probe's phrase, that it found a goal.
func (p *parser) valued(n *item) bool {
	h := n.head
	top := p.top(n.box)
	switch {
	case n.flags&inactive != 0:
		return true
	case n.flags&awaiting != 0:
		n.flags &^= awaiting
		return p.violateBox(n, eppAssociate)
	case h.Default != 0:
		return p.probes.all[n.probe].phi&h.Default != 0 || p.fails(n, agreeMatch)
	case n.box != 0 && !top.wh:
		return true // its goal is stranded, and that is the fault to report
	}
	return p.fails(n, agreeValue)
}
