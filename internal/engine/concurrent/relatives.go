package concurrent

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// nounComplements reads the phrases and clauses after the head of n.
func (p *parser) nounComplements(n *node, noun lexicon.Features, governor *predication) {
	places := filter(p.afterNoun, func(m modifier) bool { return p.unifies(m.host.Features, noun) })
	for governor == nil || governor.ahead == nil {
		part := p.nounPreposition(n, places, governor)
		if part == nil {
			part = p.island(func() *node { return p.nounClause(n, places, governor) })
		}
		if part == nil {
			return
		}
		n.to = part.to
		p.license(n, part, complement, nil)
	}
}

func (p *parser) nounPreposition(n *node, places []modifier, governor *predication) *node {
	i := p.pos
	u, ok := p.modifier(p.transitive(p.word(i).prepositions), places)
	switch {
	case !ok || p.pause(i) || p.startsInfinitive(i, governor.wants(isInfinitive)) || p.startsWh(i, p.relative):
		return nil
	case slices.ContainsFunc(p.spans, func(s lexicon.Span) bool { return s.From <= n.at && i < s.To }): // brackets keep it with the noun
	case p.awaited != nil && p.formsFor(p.awaited, p.word(i)) != nil && (!p.awaited.optional || governor.wants(func(s *slot) bool { return s.kind == finiteSlot })):
		return nil
	case governor != nil && (governor.wants(p.selectsPreposition(i)) || p.wantedAbove(p.selectsPreposition(i))):
		return nil
	case governor != nil && p.word(i).complementizers != nil && p.startsClause(i+1):
		return nil
	}
	if !p.objectAhead(i+1) && (p.unspent(np) == nil || p.verbStrands(governor)) {
		return nil
	}
	return p.prepositionPhrase(u, governor, p.lex.Any)
}

// verbStrands reports whether the next preposition, with no object, can go with
// the verb. Its variable is then in no noun phrase.
func (p *parser) verbStrands(governor *predication) bool {
	if governor == nil || governor.clause == nil {
		return false
	}
	_, adjoins := p.modifier(p.word(p.pos).prepositions, p.final)
	return adjoins || slices.ContainsFunc(governor.options, func(o *option) bool { return o.slot() != nil && p.selectsPreposition(p.pos)(o.slot()) })
}

// nounClause reads a relative clause or a noun's complement, if one comes next.
func (p *parser) nounClause(n *node, places []modifier, governor *predication) *node {
	takes := func(class string) bool {
		return slices.ContainsFunc(places, func(m modifier) bool { return p.asks(class, m.phrase) })
	}
	i := p.pos
	u, hasComplementizer := p.complementizer("relative")
	switch {
	case takes("controlled") && p.startsInfinitive(i, false) && !governor.wants(isInfinitive):
		return p.bareInfinitive()
	case !takes("relative"):
	case p.startsWhRelative(governor):
		c := p.newNode(cp, i)
		c.relative = true
		f := p.front(c, p.whPhrase(p.relative))
		p.finiteClause(c)
		p.endScope(f)
		return c
	case hasComplementizer && p.verbAhead(finiteVerb, i+1) && (p.word(i+1).nouns == nil || p.agrees(n.features, i+1)) && !p.startsClause(i+1):
		return p.emptyRelative(p.project(cp, p.read(u), u), true)
	case hasComplementizer && p.opensClause(i):
		return p.relativeOrComplement(u, places, governor)
	case p.startsBareRelative(governor):
		return p.emptyRelative(p.newNode(cp, i), true)
	}
	return nil
}

func (p *parser) startsWhRelative(governor *predication) bool {
	e := p.word(p.pos)
	isQuestion := governor.wants(func(s *slot) bool { return s.kind == questionSlot }) && p.startsWh(p.pos, p.interrogative)
	isAdjunct := governor != nil && e.complementizers != nil && e.nominals == nil
	return p.startsWh(p.pos, p.relative) && !isAdjunct && (!isQuestion || p.isComplete(governor))
}

func (p *parser) startsBareRelative(governor *predication) bool {
	e := p.word(p.pos)
	if p.pause(p.pos) || governor != nil && (governor.clause == nil || governor.wants(isNominal)) {
		return false
	}
	return (e.nominals != nil || e.determiners != nil) && e.adverbs == nil && e.prepositions == nil && e.complementizers == nil &&
		p.startsClause(p.pos) && !p.startsWh(p.pos, p.interrogative)
}

// relativeOrComplement reads a clause with a complementizer and a subject. If the
// noun or its governor can select it, it is relative only if it turns out to need
// a variable that no operator further up is looking for.
func (p *parser) relativeOrComplement(u use, places []modifier, governor *predication) *node {
	ofGovernor := governor.wants(p.selectsComplementizer(p.pos))
	_, ofNoun := first(p.word(p.pos).complementizers, func(u use) bool { return p.is("complementizer", u.Head) && p.modifies(places, u) })
	switch {
	case ofGovernor && p.unspent(np) != nil:
		return nil
	case ofNoun && p.unspent(np) != nil:
		return p.embedded(u)
	}
	c := p.emptyRelative(p.project(cp, p.read(u), u), !ofGovernor && !ofNoun)
	if ofGovernor && !c.relative {
		governor.ahead = c
		return nil
	}
	return c
}

// emptyRelative reads the clause c under an empty operator, which is licensed if
// it is required or finds a variable.
func (p *parser) emptyRelative(c *node, required bool) *node {
	c.relative = required
	f := p.front(c, p.detectGap(operator, np, c.from))
	p.finiteClause(c)
	p.endScope(f)
	return c
}
