package licensing

import "github.com/probegoal/pgtest/internal/lexicon"

// Messages that several places use. Each is about one phrase or head.
const (
	clashes    = "%s does not have the features that its licenser asks for"
	lacksTheta = "%s needs a theta role, and no give in its elementary tree has one for it"
	lacksCase  = "%s needs Case, and nothing gives it any"
)

// license matches the give g of frontier[at], and the Case given with it,
// against the needs of c. It leaves in c the needs that are still unsatisfied.
func (a *analysis) license(at int, g *give, c *chain, kase lexicon.Values) bool {
	host := &a.frontier[at]
	unified, clash := a.unify(g.Position, host.giver(g), c.features)
	if clash != none && !a.violate(clash, c.source, clashes) {
		return false
	}
	c.features = unified.With(a.Defaults(), g.Checks)
	if !host.folded {
		host.features = a.shared(g.Position, host.features, unified)
		a.percolate(at)
	}
	switch {
	case g.relation == operator:
		c.operator, c.needs = true, c.needs|needsTheta
		return true
	case c.entry.class != nominal && g.relation != subject:
		c.needs = 0
		return true
	case g.relation != subject && c.entry.head.Expletive != 0:
		if !a.violate(giveTheta, c.source, "%s is an expletive, and has no need for the theta role that it is given") {
			return false
		}
		c.needs &^= needsAssociate
	}
	if g.relation == predication {
		c.needs = 0
		return true
	}
	if !a.giveCase(at, g, c, kase) {
		return false
	}
	if g.relation != subject {
		c.needs &^= needsTheta
	}
	// Only an operator's chain can find Case below its head.
	if c.needs&needsCase != 0 {
		c.needs &^= needsCase
		return a.violate(needCase, c.source, lacksCase)
	}
	a.value(c)
	return true
}

func (a *analysis) giveCase(at int, g *give, c *chain, kase lexicon.Values) bool {
	if i := a.find(inflection, at); kase == 0 && g.Associate && c.needs&needsCase != 0 && i >= 0 && a.frontier[i].subject.needs&needsAssociate != 0 {
		return a.associate(&a.frontier[i], c)
	}
	switch {
	case g.OnlyWithOne:
		return false
	case kase == 0 || c.entry.class != nominal:
		return true
	case c.needs&needsCase == 0:
		return a.violate(giveCase, c.source, "%s already has Case, so this give of Case is left unsatisfied")
	}
	return a.takeCase(c, kase)
}

func (a *analysis) takeCase(c *chain, kase lexicon.Values) bool {
	c.needs &^= needsCase
	if a.Case.Get(c.features)&kase == 0 {
		return a.violate(needCase, c.source, "%s needs another Case than the one that it is given")
	}
	c.features = a.Case.Set(c.features, a.Case.Get(c.features)&kase)
	return true
}

// associate puts c in a chain with the expletive subject of infl. They share
// Case and agreement.
func (a *analysis) associate(infl *projection, c *chain) bool {
	expletive := &infl.subject
	expletive.needs &^= needsAssociate
	a.note(needAssociate, c.source, "it shares Case with the expletive")
	return (a.Consistent(c.features.And(a.Associates())) || a.violate(needAssociate, c.source, "%s is not the kind of phrase that an expletive can have as its associate")) &&
		a.agree(c, a.Phi.Get(expletive.features)) && a.takeCase(c, a.Case.Get(expletive.features))
}

func (a *analysis) agree(c *chain, phi lexicon.Values) bool {
	if phi &= a.Phi.Get(c.features); phi == 0 {
		return a.violate(giveAgreement, c.source, "%s does not agree with the inflection that gives it Case")
	}
	c.features = a.Phi.Set(c.features, phi)
	return true
}

// specify satisfies the specifier's give of the newest projection, which itself
// satisfies via. Case comes from that projection, or else from via's owner.
func (a *analysis) specify(f filler, via *give, waiting *projection) bool {
	at := a.last()
	host, p := &a.frontier[at-1], a.top()
	g := p.spec
	if !a.checkSubject(f, via) {
		return false
	}
	var kase lexicon.Values
	outside := p.scope
	switch {
	case g.Value != 0:
		kase = g.Value
	case p.class == inflection && p.gives != 0:
		kase = p.gives
		outside.startDomain()
	case via != nil && p.link == inner && g.relation != operator && g.Operator == nil && f != byRaising:
		kase = host.spendCase(via)
	}
	var c chain
	switch f {
	case nothing:
		return a.violate(giveSubject, p.source, "the inflection %s has no subject")
	case byRaising:
		return true
	case fromStack:
		t, ok := a.pop(at, g, kase)
		if !ok {
			return false
		}
		c, p.specifier = a.stack[len(a.stack)-1], t
	case fromLexicon:
		c, p.specifier = a.emptyArgument(g, p.scope)
	case fromBuffer:
		c = chain{waiting.root(), at, waiting.source}
		c.chain, p.specifier = waiting.site, siteNode(waiting)
		if from := p.scope.controller; from.known && g.Operator == nil && g.Inherits != (lexicon.Features{}) {
			if c.features = c.features.And(a.Any.With(from.features, g.Inherits)); !a.Consistent(c.features) {
				return false
			}
		}
	}
	if f != fromStack && !a.license(at, g, &c, kase) {
		return false
	}
	if p.class == inflection && p.gives != 0 && !a.agree(&c, a.Phi.Get(p.features)) {
		return false
	}
	a.value(&c)
	p.subject, p.filled = c.argument, c.source
	p.subject.trace = f == fromStack
	if f == fromStack {
		a.stack[len(a.stack)-1] = c
		a.notePop(g, kase)
		a.repush()
		return true
	}
	a.noteLicensed(g, &c, kase)
	if !a.bind(p, g, &c, outside) {
		return false
	}
	if f == fromBuffer {
		a.emitArgument(waiting)
	}
	a.push(c)
	return true
}

// checkSubject applies what the head above says about where a subject comes from.
func (a *analysis) checkSubject(f filler, via *give) bool {
	if via == nil || via.SubjectFrom == lexicon.Either || (via.SubjectFrom == lexicon.FromBox) == (f == fromStack) || f == nothing {
		return true
	}
	host := &a.frontier[a.last()-1]
	if f == fromStack && host.head.Attracts == nil {
		return a.violate(ecp, host.source, "after %s, a trace in subject position is not properly governed")
	}
	return a.violate(headMovement, a.top().source, "the inflection %s must move to C, unless the operator is its own subject")
}
