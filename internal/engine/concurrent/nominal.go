package concurrent

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// nounPhrase reads a noun phrase whose first word has the features wh. It leaves
// to its governor, which is nil for a subject, whatever that can license.
func (p *parser) nounPhrase(governor *predication, wh lexicon.Features) *node {
	var n *node
	e := p.word(p.pos)
	nominals, determiners := p.having(e.nominals, wh), p.having(e.determiners, wh)
	if len(nominals) > 0 && !p.isSpecifier(nominals, determiners) {
		n = p.pronoun(nominals, governor)
	} else {
		n = p.described(nil, determiners, governor)
	}
	for {
		genitives := filter(p.word(p.pos).genitives, func(u use) bool { return p.unifies(u.Wraps.Features, n.features) })
		if len(genitives) == 0 || !p.startsNoun(p.pos+1) {
			return n
		}
		n = p.described(n, genitives, governor)
	}
}

// isSpecifier reports whether a word that can stand alone begins a longer phrase.
func (p *parser) isSpecifier(nominals, determiners []use) bool {
	next, e := p.pos+1, p.word(p.pos)
	if len(determiners) == 0 && e.quantities == nil && e.attributives == nil || p.pause(next) || !p.startsNoun(next) || p.surelyAuxiliary(next) {
		return false
	}
	if p.word(next).attributives == nil && p.isPreposition(next) {
		return false
	}
	if nominals[0].Select != nil && p.concord(determiners, nil, p.word(next).nouns).ok {
		return true // it stands alone only if its noun is understood
	}
	if p.awaited != nil && p.awaited.optional && p.word(next).attributives != nil && p.startsNoun(next+1) {
		return true
	}
	maySubject := p.lex.Case.Get(nominals[0].Features)&p.subject.value != 0
	if p.awaited == nil || !maySubject || !p.isVerb(p.awaited, next) {
		return true
	}
	return p.awaited.finite && p.word(next).nouns != nil && (p.awaited.optional || !p.agrees(nominals[0].Features, next))
}

// pronoun reads a word that is a noun phrase by itself. One that can be an
// expletive stays undecided, until θ-theory finds whether it has a role.
func (p *parser) pronoun(uses []use, governor *predication) *node {
	u := uses[0]
	n := p.project(np, p.read(u), u)
	for _, other := range uses {
		if n.expletive = max(n.expletive, other.Expletive); other.Expletive == 0 && other.Category == u.Category {
			n.features = n.features.With(n.features.Or(other.Features), p.lex.Phi.Mask.Or(p.selected))
		}
	}
	if n.index == "" && u.Index != "" {
		n.index = fmt.Sprint(u.Index, p.lex.Phi.Get(u.Features))
	}
	if u.Select != nil && !p.isWh(u, p.interrogative) { // its noun is understood
		p.nounComplements(n, p.lex.Defaults().With(n.features, p.lex.Phi.Mask), governor)
	}
	return n
}

// described reads a noun with its specifiers and complements. The possessor, if
// there is one, has been read.
func (p *parser) described(owner *node, determiners []use, governor *predication) *node {
	from := p.pos
	var before []*node
	var quantities []use
	take := func(k kind, uses []use) { before = append(before, p.project(k, p.read(uses[0]), use{})) }
	if len(determiners) > 0 {
		take(determiner, determiners)
	} else {
		determiners = nil
	}
	for {
		e := p.word(p.pos)
		if p.grades(p.pos, "quantity") || p.grades(p.pos, "adjective") && p.startsNoun(p.pos+1) && (e.nouns == nil || e.attributives == nil) {
			take(adverb, e.graders)
		} else if e.quantities != nil && quantities == nil && p.continues(true, governor) {
			quantities = e.quantities
			take(determiner, quantities)
		} else if e.attributives != nil && p.continues(true, governor) {
			take(ap, e.attributives)
		} else if p.compounds(p.pos) && p.continues(false, governor) {
			take(np, e.nouns)
		} else {
			break
		}
	}
	nouns := p.word(p.pos).nouns
	if nouns == nil && p.pos == from {
		p.lacks("a noun phrase")
	} else if nouns == nil {
		p.lacks("a noun")
	}
	c := p.concord(determiners, quantities, nouns)
	n := p.project(np, p.read(c.noun), c.noun)
	n.from, n.features = from, c.features
	if owner != nil {
		n.from = owner.from
		p.license(n, owner, possessor, nil)
	}
	if !c.ok {
		p.violates(projectConcord, n, "%q needs another determiner, or another number", n.word)
	}
	for _, b := range before {
		p.license(n, b, specifier, nil)
	}
	p.nounComplements(n, c.noun.Features, governor)
	return n
}

// continues reports whether the next word modifies a noun after it, and is not
// the head itself. Agreement helps to tell a following verb from a noun.
func (p *parser) continues(adjective bool, governor *predication) bool {
	e, i := p.word(p.pos), p.pos+1
	next := p.word(i)
	switch {
	case e.nouns == nil:
		return p.startsNoun(i)
	case p.pause(i) || !p.startsNoun(i) || p.surelyAuxiliary(i):
		return false
	case !adjective && (next.nouns == nil || next.adjectives != nil || next.prepositions != nil || next.adverbs != nil || next.quantities != nil):
		return false
	case p.isPreposition(i) && next.forms == nil:
		return false
	case !adjective && governor.wants(isNominal) && !p.isComplete(governor) && p.startsNominal(i) && !p.startsNominal(i+1):
		return false
	case p.awaited == nil || !p.canBe(p.awaited, i):
		return true
	case next.nouns == nil:
		return !p.isVerb(p.awaited, i)
	case !p.awaited.finite || p.word(i).forms == nil || slices.ContainsFunc(e.nouns, func(u use) bool { return p.agrees(u.Features, i) }):
		isVerb := p.isVerb(p.awaited, i) || p.word(i+1).prepositions != nil || p.awaited.second && p.isAuxiliary(i+1)
		return !isVerb || adjective && !p.awaited.finite
	}
	return adjective || p.awaited.optional && p.formsFor(&expectation{positions: p.awaited.positions}, next) == nil ||
		slices.ContainsFunc(next.nouns, func(u use) bool { return p.agrees(u.Features, i+1) })
}

// A concord is a noun with the features of its phrase.
type concord struct {
	noun     use
	features lexicon.Features
	ok       bool
}

// concord finds readings of a noun, its determiner and its quantity that agree.
// Without an overt determiner it tries the lexicon's silent ones.
func (p *parser) concord(determiners, quantities, nouns []use) (found concord) {
	heads := p.determiners
	if determiners != nil {
		heads, quantities = nil, nil
		for _, d := range determiners {
			heads = append(heads, d.Head)
		}
	}
	for _, noun := range nouns {
		for _, d := range heads {
			features, ok := d.Features, (len(d.Select) == 2) == (quantities != nil)
			if ok && quantities != nil {
				features, ok = p.combine(features, d.Select[0], quantities[0].Features)
			}
			features, agrees := p.combine(features, d.Select[len(d.Select)-1], noun.Features)
			switch ok = ok && agrees; {
			case found.noun.Head == nil || ok && !found.ok:
				found = concord{noun, features, ok}
			case ok: // the noun is ambiguous, as between numbers
				found.features = found.features.Or(features)
			}
		}
	}
	if found.noun.Head == nil && nouns != nil {
		found = concord{noun: nouns[0], features: p.lex.Any}
	}
	return found
}
