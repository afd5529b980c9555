package concurrent

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// sentence reads the root clause, and anything left over after it.
func (p *parser) sentence() *node {
	c := p.newNode(cp, p.pos)
	p.openers(c)
	switch {
	case p.startsWh(p.pos, p.interrogative):
		p.whQuestion(c)
	case p.canInvert(p.pos) && p.startsNominal(p.pos+1):
		p.inverted(c, nil)
	default:
		p.finiteClause(c)
	}
	for p.pos < len(p.tokens) {
		u, ok := p.complementizer("complementizer")
		switch {
		case ok && p.takes(u.Head, "finite") && p.opensClause(p.pos):
			p.license(c, p.embedded(u), unlicensed, nil)
		case p.startsNominal(p.pos):
			p.license(c, p.nounPhrase(nil, p.lex.Any), unlicensed, nil)
		default:
			p.stop(projectCategory, fmt.Sprintf("nothing licenses %q", p.tokens[p.pos].Text))
		}
	}
	c.to = p.pos
	return c
}

// openers reads the adjuncts at the start of a clause.
func (p *parser) openers(c *node) {
	for {
		i, e := p.pos, p.word(p.pos)
		adverbUse, isAdverb := p.modifier(e.adverbs, p.initial)
		prepositionUse, isPreposition := p.modifier(p.transitive(e.prepositions), p.initial)
		subordinator, isSubordinator := p.modifier(e.complementizers, p.initial)
		switch {
		case isSubordinator && !p.canInvert(i+1) && (!isPreposition || p.startsClause(i+1)):
			p.license(c, p.island(func() *node { return p.embedded(subordinator) }), adjunct, nil)
		case isAdverb && (p.pause(i+1) || !p.startsNominal(i) || p.word(i+1).nominals != nil || p.word(i+1).determiners != nil):
			p.leaf(c, adverb, adjunct, adverbUse)
		case isPreposition && p.startsNominal(i+1) && !p.startsWh(i, p.interrogative):
			p.license(c, p.island(func() *node { return p.prepositionPhrase(prepositionUse, &predication{}, p.lex.Any) }), adjunct, nil)
		default:
			return
		}
	}
}

// island reads a phrase in which a gap is a last resort.
func (p *parser) island(read func() *node) *node {
	p.islands++
	defer func() { p.islands-- }()
	return read()
}

func (p *parser) whQuestion(c *node) {
	awaited := p.await(finiteVerb)
	f := p.front(c, p.whPhrase(p.interrogative))
	p.awaited = awaited
	switch {
	case p.canInvert(p.pos) && p.startsNominal(p.pos+1) && (f.op.stands != np || !p.verbAhead(p.afterAuxiliary(p.word(p.pos).forms), p.pos+1)):
		p.inverted(c, f)
	case f.op.stands != np || !p.verbAhead(finiteVerb, p.pos) && p.startsNominal(p.pos):
		p.violates(inflInversion, f.op, "%s is not the subject, so an auxiliary must follow it", p.name(f.op))
		fallthrough
	default:
		p.finiteClause(c)
	}
	p.endScope(f)
}

// inverted reads a clause whose auxiliary comes first. After a wh-phrase, only
// the word after the noun phrase shows whether it is one, or a main verb with
// its object.
func (p *parser) inverted(c *node, f *filler) {
	moved := p.read(use{})
	forms := p.formsFor(finiteVerb, p.word(moved))
	next := p.afterAuxiliary(forms)
	subject := p.subjectPhrase(next)
	isMain := func(f *form) bool { return !f.copular && f.activeGrids != nil }
	if f != nil && f.op.stands == np && !f.spent && slices.ContainsFunc(forms, isMain) && !p.verbFollows(next) {
		p.delayed(moved)
		p.license(c, p.fill(f, moved), extArg, p.subject)
		p.tense(c, moved, forms, false)
		pr := p.predication(c, nil, moved, p.gridsOf(forms, nil))
		if p.advance(pr, isNominal) {
			pr.overt = append(pr.overt, subject)
		} else {
			p.license(c, subject, unlicensed, nil)
		}
		p.complements(pr)
		return
	}
	p.work.movements++
	p.license(c, subject, extArg, p.subject)
	p.verbs(c, subject, finiteVerb, moved)
}

// await notes the verb that a phrase comes before, and returns the last such.
func (p *parser) await(x *expectation) (outer *expectation) {
	outer, p.awaited = p.awaited, x
	return outer
}

func (p *parser) subjectPhrase(x *expectation) *node {
	inner := *x
	inner.second = p.awaited != nil && !p.awaited.optional
	defer p.await(p.await(&inner))
	return p.island(func() *node { return p.nounPhrase(nil, p.lex.Any) })
}

// finiteClause reads a clause from its subject on. The subject is a variable if
// an operator needs one and the verb comes next.
func (p *parser) finiteClause(c *node) {
	var subject *node
	if f := p.unspent(np); f != nil && p.verbAhead(finiteVerb, p.pos) {
		subject = p.fill(f, p.pos)
	} else {
		subject = p.subjectPhrase(finiteVerb)
	}
	p.license(c, subject, extArg, p.subject)
	p.verbs(c, subject, finiteVerb, -1)
}

// controlled reads an infinitive with no subject, which is the paper's (4b).
func (p *parser) controlled(c *node) {
	p.license(c, p.detectGap(pro, np, p.pos), extArg, nil)
	p.verbs(c, nil, p.infinitive(), -1)
}

// bareInfinitive reads an infinitive that no grid selects.
func (p *parser) bareInfinitive() *node {
	c := p.newNode(cp, p.pos)
	p.controlled(c)
	c.to = p.pos
	return c
}

func (p *parser) complementizer(class string) (use, bool) {
	return first(p.word(p.pos).complementizers, func(u use) bool { return p.is(class, u.Head) })
}

// embedded reads a clause that starts with the complementizer u.
func (p *parser) embedded(u use) *node {
	mayControl := slices.ContainsFunc(p.word(p.pos).complementizers, func(o use) bool {
		return p.is("whether", o.Head) && p.takes(o.Head, "controlled")
	})
	c := p.project(cp, p.read(u), u)
	c.question = p.is("whether", u.Head)
	switch {
	case p.takes(u.Head, "infinitive"):
		subject := p.subjectPhrase(p.infinitive())
		p.license(c, subject, extArg, &slot{value: u.Value})
		p.verbs(c, subject, p.infinitive(), -1)
	case mayControl && p.startsInfinitive(p.pos, true):
		p.controlled(c)
	default:
		if !p.verbAhead(finiteVerb, p.pos) {
			p.openers(c)
		}
		p.finiteClause(c)
	}
	c.to = p.pos
	return c
}

// question reads an embedded wh-question.
func (p *parser) question() *node {
	c := p.newNode(cp, p.pos)
	awaited := p.await(finiteVerb)
	f := p.front(c, p.whPhrase(p.interrogative))
	if p.awaited = awaited; p.startsInfinitive(p.pos, true) {
		p.controlled(c)
	} else {
		p.finiteClause(c)
	}
	p.endScope(f)
	return c
}

// whPhrase reads an operator.
func (p *parser) whPhrase(wh lexicon.Features) *node {
	e := p.word(p.pos)
	isWh := func(u use) bool { return p.isWh(u, wh) }
	var n *node
	if slices.ContainsFunc(slices.Concat(e.nominals, e.determiners), isWh) || p.grades(p.pos, "quantity") {
		n = p.nounPhrase(&predication{}, wh)
	} else if u, ok := first(e.prepositions, isWh); ok {
		n = p.project(pp, p.read(u), u)
	} else if u, ok := first(e.adverbs, isWh); ok {
		n = p.adverbPhrase(u)
	} else if heads := p.transitive(e.prepositions); heads != nil {
		n = p.prepositionPhrase(heads[0], &predication{}, wh)
	} else {
		p.lacks("a wh-phrase")
	}
	n.stands = n.kind
	return n
}

// adverbPhrase reads an adverb, which is u unless it follows degree words.
func (p *parser) adverbPhrase(u use) *node {
	from := p.pos
	var degrees []*node
	for p.grades(p.pos, "adverb") {
		degrees = append(degrees, p.project(adverb, p.read(p.word(p.pos).graders[0]), use{}))
	}
	if degrees != nil {
		if p.word(p.pos).adverbs == nil {
			p.lacks("an adverb")
		}
		u = p.word(p.pos).adverbs[0]
	}
	n := p.project(adverb, p.read(u), u)
	n.from = from
	for _, d := range degrees {
		p.license(n, d, specifier, nil)
	}
	return n
}

// transitive picks the prepositions that take an object and give it Case.
func (p *parser) transitive(uses []use) []use {
	return filter(uses, func(u use) bool { return u.Select != nil && !p.is("stranded", u.Head) })
}

// prepositionPhrase reads the preposition u and its object, which may be a variable.
func (p *parser) prepositionPhrase(u use, governor *predication, wh lexicon.Features) *node {
	n := p.project(pp, p.read(u), u)
	if u.Select == nil {
		return n
	}
	var object *node
	if f := p.unspent(np); f != nil && !p.objectAhead(p.pos) {
		object = p.fill(f, p.pos)
	} else {
		object = p.nounPhrase(governor, wh)
	}
	n.to = object.to
	p.license(n, object, complement, objectOf(u.Head))
	return n
}

func objectOf(preposition *lexicon.Head) *slot {
	return &slot{value: preposition.Value, caseless: preposition.Value == 0, wants: preposition.Select[0].Features}
}

// objectAhead reports whether a noun phrase comes next, and not the verb that a
// subject is waiting for.
func (p *parser) objectAhead(i int) bool {
	if p.pause(i) || p.stacksRelative(i) || p.awaited != nil && !p.awaited.optional && p.isVerb(p.awaited, i) {
		return false
	}
	e := p.word(i)
	return p.startsNominal(i) || e.nouns != nil && e.forms == nil && e.adverbs == nil && e.prepositions == nil && e.adjectives == nil
}
