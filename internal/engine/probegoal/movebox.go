package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// argument puts a nominal in an A-position.
func (p *parser) argument(n *item, pos *lexicon.Position, c chain) {
	if pos.Role == lexicon.EPP && n.subjectFrom != 0 {
		wrong, broken := (n.act == fromBox) != (n.subjectFrom == lexicon.FromBox), n.subjectRule
		if n.subjectFrom, n.subjectRule = 0, 0; wrong && !p.violate(n, broken) {
			return
		}
	}
	// A chain is bound, and binds, from its highest A-position.
	arriving := n.act != fromBox || c.wh
	if !p.associate(n, pos, &c) || p.binding && arriving && !p.bound(n, pos, &c.phrase) || !p.commands(n, pos, &c.phrase) {
		return
	}
	if n.act != fromBox {
		n.applied.add(moveFill)
	}
	c.wh = false
	if pos.Role == lexicon.Selected {
		if p.caseAt(n, pos, &c) {
			p.emptied(n)
			p.note(n, c)
			p.add(n)
		}
		return
	}
	// A form that can bear inherent Case may pass the probe, on its way down.
	if !c.cased && !c.quirky && p.lex.Case.Get(c.features)&p.lex.Inherent != 0 && n.probe != 0 && n.flags&inactive == 0 {
		m, quirky := *n, c
		quirky.quirky = true
		quirky.features = p.lex.Case.Set(c.features, p.lex.Case.Get(c.features)&p.lex.Inherent)
		p.subject(&m, quirky)
	}
	if p.agree(n, &c) {
		p.subject(n, c)
	}
}

// subject leaves c in a non-selected A-position.
func (p *parser) subject(n *item, c chain) {
	if c.expletive != 0 {
		n.inSpec = p.push(0, c)
		emptied := *n // (22)
		emptied.applied.add(moveExpletive)
		if c.expletive == lexicon.Incomplete {
			emptied.flags |= awaiting
		}
		emptied.held, emptied.chain = n.inSpec, n.inSpec
		p.add(&emptied)
	}
	p.fillBox(n, c)
	p.add(n)
}

// fillBox copies c to a new Move Box: (19), (30).
func (p *parser) fillBox(n *item, c chain) {
	if n.act != fromBox {
		n.applied.add(moveFill)
		if n.box != 0 {
			n.applied.add(moveNest)
		}
	}
	n.held = p.push(0, c)
	n.chain = n.held
	if n.box == 0 {
		n.box = n.held
	} else {
		n.box = p.push(n.box, c)
	}
}

// emptied notes that a chain is complete: (20), (32).
func (p *parser) emptied(n *item) {
	n.applied.add(moveEmpty)
	if n.act == fromBox && n.box != 0 {
		n.applied.add(moveDelete)
	}
}

// note keeps c for whoever reads the derivation.
func (p *parser) note(n *item, c chain) {
	if p.keep {
		n.chain = p.push(0, c)
	}
}

// associate checks the first nominal after an incomplete expletive has left its box.
func (p *parser) associate(n *item, pos *lexicon.Position, c *chain) bool {
	if n.flags&awaiting == 0 {
		return !pos.OnlyWithOne
	}
	n.flags &^= awaiting
	if !pos.Associate || c.expletive != 0 {
		return p.violateBox(n, eppAssociate)
	}
	n.applied.add(eppAssociate)
	n.applied.add(eppDefiniteness)
	return p.lex.Consistent(c.features.And(p.lex.Associates())) || p.violate(n, eppDefiniteness)
}

// barsAssociate reports whether associate will refuse any nominal in pos.
func (p *parser) barsAssociate(it *item, pos *lexicon.Position) bool {
	return it.flags&awaiting != 0 && isArgument(pos) && !pos.Associate && !p.mayBreak(it, eppAssociate)
}

// landed checks, at the end of a phrase, that its specifier's chain is complete.
func (p *parser) landed(n *item) bool {
	held := p.top(n.held)
	if n.flags&awaiting != 0 && held.expletive == lexicon.Incomplete {
		n.flags &^= awaiting
		return p.violateBox(n, eppAssociate)
	}
	rest, stranded := p.holds(n.box, held.id())
	if !stranded {
		return true
	}
	n.chain = n.held
	if !p.violateBox(n, moveStranded) {
		return false
	}
	n.box = rest
	return true
}
