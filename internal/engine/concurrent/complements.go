package concurrent

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// complements reads what follows a predicate, for as long as one of its grids or
// the lexicon's adjuncts can license it.
func (p *parser) complements(pr *predication) {
	for p.takeClause(pr) || p.clauseRest(pr) || p.clauseComplement(pr) || p.prepositional(pr) || p.object(pr) || p.adjunct(pr) {
	}
	p.settle(pr)
}

func isNominal(s *slot) bool { return s.kind == nominalSlot }

func isInfinitive(s *slot) bool { return s.kind == infinitiveSlot }

// inside reads a part of pr's phrase.
func (p *parser) inside(pr *predication, read func() *node) *node {
	p.open = append(p.open, pr)
	defer func() { p.open = p.open[:len(p.open)-1] }()
	return read()
}

// wantedAbove reports whether a predicate further up has a place for the phrase.
func (p *parser) wantedAbove(test func(*slot) bool) bool {
	p.spend(len(p.open))
	return slices.ContainsFunc(p.open, func(pr *predication) bool { return pr.wants(test) })
}

func (p *parser) expectation(s *slot) *expectation {
	switch s.kind {
	case finiteSlot:
		return finiteVerb
	case infinitiveSlot:
		return p.infinitive()
	}
	return &expectation{positions: []*lexicon.Position{s.position}}
}

// clauseRest reads a complement clause that has no complementizer. Any overt
// subject was read before it was known to be one.
func (p *parser) clauseRest(pr *predication) bool {
	// A verb goes to a subject further up, if this predicate can do without it.
	claimed := p.awaited != nil && p.verbAhead(p.awaited, p.pos) && p.isComplete(pr)
	starts := func(s *slot) bool {
		switch s.kind {
		case infinitiveSlot:
			return p.startsInfinitive(p.pos, true)
		case finiteSlot:
			if pr.overt == nil || pr.overt[len(pr.overt)-1].kind != np || p.startsClause(p.pos) {
				return !claimed && p.verbAhead(finiteVerb, p.pos) && !p.startsClause(p.pos)
			}
			return !claimed && p.verbAhead(finiteVerb, p.pos) && !p.isOther(pr)
		case smallSlot:
			return !claimed && p.verbAhead(p.expectation(s), p.pos) && !p.isOther(pr)
		}
		return false
	}
	if !pr.wants(starts) {
		return false
	}
	next := p.best(pr, func(o *option) bool { return o.wants(starts) }).slot()
	if other := p.best(pr, func(o *option) bool { return o.wants(starts) && o.slot().kind != finiteSlot }); other != nil && !p.finiteSubject(pr) {
		next = other.slot()
	}
	p.advance(pr, func(s *slot) bool { return s.kind == next.kind && starts(s) })
	c := p.newNode(cp, p.pos)
	pr.overt = append(pr.overt, c)
	p.verbs(c, p.embeddedSubject(pr), p.expectation(next), -1)
	c.to = p.pos
	return true
}

// finiteSubject reports whether the last complement could be the subject of the
// next word, by its Case and its agreement.
func (p *parser) finiteSubject(pr *predication) bool {
	if pr.overt == nil {
		return true
	}
	f := pr.overt[len(pr.overt)-1].features
	return p.lex.Case.Get(f)&p.subject.value != 0 && p.pastAdverbs(p.pos, func(i int) bool { return p.agrees(f, i) }) >= 0
}

// isOther reports whether a word that could be a verb is better taken for the
// start of another argument or an adjunct.
func (p *parser) isOther(pr *predication) bool {
	if p.isAuxiliary(p.pos) {
		return false
	}
	if p.isPreposition(p.pos) {
		return p.word(p.pos).forms == nil && p.isComplete(pr)
	}
	return pr.wants(func(s *slot) bool { return isNominal(s) && s.value != 0 }) && p.startsNominal(p.pos) &&
		p.word(p.pos).nouns != nil && p.word(p.pos).adjectives == nil && !p.startsNominal(p.pos+1) && !p.isComplete(pr)
}

// takeClause takes over a clause that was read after a noun.
func (p *parser) takeClause(pr *predication) bool {
	c := pr.ahead
	if c == nil {
		return false
	}
	p.delayed(c.at)
	p.advance(pr, p.selectsComplementizer(c.at))
	pr.overt, pr.ahead = append(pr.overt, c), nil
	return true
}

// selectsComplementizer is the test of a slot for the complementizer at a token.
func (p *parser) selectsComplementizer(i int) func(*slot) bool {
	return func(s *slot) bool {
		return s.kind == complementizerSlot && slices.ContainsFunc(p.word(i).complementizers, func(u use) bool { return p.fits(s.position, u.Head) })
	}
}

// clauseComplement reads a clause with a complementizer or a wh-phrase.
func (p *parser) clauseComplement(pr *predication) bool {
	if p.startsWh(p.pos, p.interrogative) && !p.pause(p.pos+1) && p.advance(pr, func(s *slot) bool { return s.kind == questionSlot }) {
		pr.overt = append(pr.overt, p.question())
		return true
	}
	for _, u := range p.word(p.pos).complementizers {
		selects := func(s *slot) bool { return s.kind == complementizerSlot && p.fits(s.position, u.Head) }
		if pr.wants(selects) && p.isComplementizer(pr, u) && p.advance(pr, selects) {
			pr.overt = append(pr.overt, p.embedded(u))
			return true
		}
	}
	return false
}

func (p *parser) isComplementizer(pr *predication, u use) bool {
	if p.takes(u.Head, "infinitive") {
		for i := p.pos + 2; i <= p.pos+window; i++ {
			if p.startsInfinitive(i, true) {
				return true
			}
		}
		return false
	}
	if p.stacksRelative(p.pos) && p.isComplete(pr) {
		return false
	}
	return p.opensClause(p.pos) || !pr.wants(isNominal) || p.unspent(np) != nil && p.verbAhead(finiteVerb, p.pos+1) && !p.startsNoun(p.pos+1)
}

// prepositional reads a particle or a preposition that a grid selects.
func (p *parser) prepositional(pr *predication) bool {
	e := p.word(p.pos)
	if e.prepositions == nil && e.particles == nil || p.isExpletive() {
		return false
	}
	heads := p.transitive(e.prepositions)
	selected := func(s *slot) bool {
		return s.kind == prepositionSlot && slices.ContainsFunc(heads, func(u use) bool { return p.admits(s.position, u) })
	}
	if p.objectAhead(p.pos+1) && p.advance(pr, selected) {
		pr.overt = append(pr.overt, p.inside(pr, func() *node { return p.prepositionPhrase(heads[0], pr, p.lex.Any) }))
		return true
	}
	// With no object it is a particle, intransitive or stranded: the grid decides.
	_, adjoins := p.modifier(heads, p.adjuncts(pr))
	if adjoins && p.objectAhead(p.pos+1) && !pr.wantsParticleFirst() || !p.advanceBare(pr) {
		return false
	}
	pr.overt = append(pr.overt, p.project(pp, p.read(use{}), use{}))
	return true
}

// isExpletive tells an expletive subject from a word of place.
func (p *parser) isExpletive() bool {
	e := p.word(p.pos)
	return slices.ContainsFunc(e.nominals, func(u use) bool { return u.Expletive != 0 }) && (e.prepositions == nil ||
		p.startsInfinitive(p.pos+1, true) || p.verbAhead(finiteVerb, p.pos+1) && (p.awaited == nil || p.awaited.optional))
}

// object reads a noun phrase, without deciding whether it is an object or the
// subject of a complement clause. No adjunct may part it from its governor.
func (p *parser) object(pr *predication) bool {
	if at := p.pastAdverbs(p.pos, p.objectAhead); at > p.pos && p.isCopular(pr) && pr.overt == nil && p.word(p.pos).adverbs != nil {
		for p.pos < at && p.word(p.pos).attributives == nil || p.pos < at && p.word(at).determiners != nil {
			p.leaf(pr.clause, adverb, adjunct, use{})
		}
	}
	e := p.word(p.pos)
	u, isComplementizer := p.complementizer("complementizer")
	switch {
	case pr.interrupted || !p.objectAhead(p.pos) || !pr.wants(isNominal):
		return false
	case isComplementizer && p.takes(u.Head, "finite") && p.opensClause(p.pos):
		return false
	case e.prepositions != nil && e.nominals != nil && !p.isExpletive():
		return false
	case p.isAdjunct(pr) && p.isComplete(pr):
		return false
	}
	p.advance(pr, isNominal)
	x := &expectation{optional: p.isComplete(pr) && (p.awaited == nil || p.awaited.optional)}
	for _, o := range pr.options {
		if s := o.slot(); s != nil && (s.kind == finiteSlot || s.kind == smallSlot) {
			x.finite, x.positions = x.finite || s.kind == finiteSlot, append(x.positions, p.expectation(s).positions...)
		}
	}
	if !x.finite && (x.positions == nil || p.awaited != nil) {
		x = p.awaited
	}
	defer p.await(p.await(x))
	pr.overt = append(pr.overt, p.inside(pr, func() *node { return p.nounPhrase(pr, p.lex.Any) }))
	return true
}

// selectsPreposition is the test of a slot for the preposition at a token.
func (p *parser) selectsPreposition(i int) func(*slot) bool {
	return func(s *slot) bool {
		return s.kind == prepositionSlot && slices.ContainsFunc(p.word(i).prepositions, func(u use) bool { return p.admits(s.position, u) })
	}
}
