package concurrent

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// isAdjunct reports whether a word that can start a noun phrase is better taken
// for an adverb or a preposition.
func (p *parser) isAdjunct(pr *predication) bool {
	e := p.word(p.pos)
	_, isAdverb := p.modifier(e.adverbs, p.adjuncts(pr))
	_, isPreposition := p.modifier(e.prepositions, p.adjuncts(pr))
	return isAdverb && !p.startsNoun(p.pos+1) || isPreposition && e.nominals == nil && (e.attributives == nil || !p.startsNoun(p.pos+1))
}

// adjuncts lists the places after pr's predicate, in its voice.
func (p *parser) adjuncts(pr *predication) []modifier {
	passive := slices.ContainsFunc(pr.options, func(o *option) bool { return o.passive })
	return filter(p.final, func(m modifier) bool { return passive || p.asks("active", m.host) })
}

// adjunct reads a modifier of the predicate.
func (p *parser) adjunct(pr *predication) bool {
	read := p.adjunctReader(pr)
	if read == nil {
		return false
	}
	p.license(pr.clause, p.inside(pr, read), adjunct, nil)
	pr.interrupted = true
	return true
}

// adjunctReader returns nil unless an adjunct comes next that no predicate
// further up selects.
func (p *parser) adjunctReader(pr *predication) func() *node {
	i, e, places := p.pos, p.word(p.pos), p.adjuncts(pr)
	if p.awaited != nil && !p.awaited.optional && p.isVerb(p.awaited, i) && !p.isPreposition(i) {
		return nil
	}
	transitive, takesObject := p.modifier(p.transitive(e.prepositions), places)
	if takesObject && p.wantedAbove(p.selectsPreposition(i)) {
		return nil
	}
	if u, ok := p.modifier(e.complementizers, places); ok && p.is("subordinator", u.Head) && (!takesObject && p.startsNominal(i+1) || p.startsClause(i+1)) {
		return func() *node { return p.island(func() *node { return p.embedded(u) }) }
	}
	if takesObject && (p.objectAhead(i+1) || p.unspent(np) != nil) {
		return func() *node { return p.prepositionPhrase(transitive, pr, p.lex.Any) }
	}
	if u, ok := first(e.prepositions, func(u use) bool { return u.Select == nil && p.modifies(places, u) }); ok {
		return func() *node { return p.prepositionPhrase(u, pr, p.lex.Any) }
	}
	if u, ok := p.modifier(e.adverbs, places); ok || p.grades(i, "adverb") {
		return func() *node { return p.adverbPhrase(u) }
	}
	for _, m := range places {
		switch {
		case p.asks("controlled", m.phrase) && p.startsInfinitive(i, false) && p.isAgentive(pr) && !p.wantedAbove(isInfinitive):
			return func() *node { return p.island(p.bareInfinitive) }
		case p.asks("nominal", m.phrase) && e.determiners != nil && p.isBareAdjunct(m.phrase, i+1):
			return func() *node { return p.nounPhrase(pr, p.lex.Any) }
		}
	}
	return nil
}

func (p *parser) isAgentive(pr *predication) bool {
	o := p.best(pr, func(*option) bool { return true })
	return o.kind == verb && o.marksSubject() && p.isComplete(pr)
}

// isBareAdjunct reports whether a noun is of the sort that adjoins without a
// preposition, as nouns of time do.
func (p *parser) isBareAdjunct(pos *lexicon.Position, i int) bool {
	return !p.selected.Within(pos.Features) && p.having(p.word(i).nouns, p.lex.Any.With(pos.Features, p.selected)) != nil
}
