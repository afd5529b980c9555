package concurrent

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// This file has the paper's lexical disambiguation: tests of the next few words,
// which build nothing. Each takes the token to start from.

// window is the most words that one test scans.
const window = 4

var finiteVerb = &expectation{finite: true}

// first returns the first use that passes the test.
func first(uses []use, test func(use) bool) (use, bool) {
	if i := slices.IndexFunc(uses, test); i >= 0 {
		return uses[i], true
	}
	return use{}, false
}

// filter returns the items that pass the test, or nil.
func filter[T any](items []T, test func(T) bool) (kept []T) {
	for _, item := range items {
		if test(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func (p *parser) having(uses []use, pattern lexicon.Features) []use {
	return filter(uses, func(u use) bool { return p.unifies(u.Features, pattern) })
}

func (p *parser) modifier(uses []use, places []modifier) (use, bool) {
	return first(uses, func(u use) bool { return p.modifies(places, u) })
}

func (p *parser) pause(i int) bool { return i >= len(p.tokens) || p.tokens[i].Comma }

// grades reports whether a degree word is followed by something that it grades.
func (p *parser) grades(i int, class string) bool {
	if !slices.ContainsFunc(p.word(i).graders, func(u use) bool { return p.is(class, u.Head) }) {
		return false
	}
	next := p.word(i + 1)
	return next.graders != nil || class == "adverb" && next.adverbs != nil || class == "quantity" && next.quantities != nil ||
		class == "adjective" && (next.adjectives != nil || next.attributives != nil)
}

// pastAdverbs returns the last token that passes the test and has only adverbs
// before it, or -1.
func (p *parser) pastAdverbs(i int, test func(int) bool) int {
	found := -1
	for end := i + window; i < end; i++ {
		if test(i) {
			found = i
		}
		if _, ok := p.modifier(p.word(i).adverbs, p.medial); !ok && !p.grades(i, "adverb") && !p.grades(i, "adjective") {
			break
		}
	}
	return found
}

// canBe reports whether a word has the form that x expects.
func (p *parser) canBe(x *expectation, i int) bool {
	e := p.word(i)
	return p.formsFor(x, e) != nil || p.adjectivesFor(x, e) != nil
}

// isVerb is canBe, unless the word is better taken for a subject, or the start
// of one, because of the word after it.
func (p *parser) isVerb(x *expectation, i int) bool {
	if !p.canBe(x, i) {
		return false
	}
	e := p.word(i)
	if p.formsFor(x, e) == nil { // an adjective
		return !p.startsNoun(i+1) || p.isAuxiliary(i+1) || p.isPreposition(i+1) || p.awaited != nil && p.canBe(p.awaited, i+1)
	}
	return e.nouns == nil || p.surelyAuxiliary(i) || p.formsFor(x, p.word(i+1)) == nil ||
		!p.isAuxiliary(i+1) && (p.startsNominal(i+1) && !p.startsNominal(i+2) || p.isPreposition(i+1))
}

func (p *parser) verbAhead(x *expectation, i int) bool {
	return p.pastAdverbs(i, func(j int) bool { return p.isVerb(x, j) }) >= 0
}

// onlyVerb reports whether a word can be nothing here but a verb, in some form.
func (p *parser) onlyVerb(i int) bool {
	e := p.word(i)
	return e.forms != nil && e.prepositions == nil && !p.startsNominal(i) || p.hasVerb(i) && e.prepositions != nil && e.forms[0].next == nil
}

func (p *parser) hasVerb(i int) bool {
	return slices.ContainsFunc(p.word(i).forms, func(f *form) bool { return !p.is("infinitive", f.outer) })
}

func (p *parser) isAuxiliary(i int) bool {
	return slices.ContainsFunc(p.word(i).forms, func(f *form) bool { return f.finite && f.next != nil })
}

// surelyAuxiliary reports whether an auxiliary cannot be a noun before another.
func (p *parser) surelyAuxiliary(i int) bool {
	return p.isAuxiliary(i) && (!p.isAuxiliary(i+1) || p.canBe(p.afterAuxiliary(p.word(i).forms), i+1))
}

func (p *parser) canInvert(i int) bool {
	return slices.ContainsFunc(p.word(i).forms, func(f *form) bool {
		return f.finite && f.next != nil && p.unifies(f.outer.Features, p.inverts)
	})
}

// agrees reports whether the word at i has a finite form that agrees with f.
func (p *parser) agrees(f lexicon.Features, i int) bool {
	return slices.ContainsFunc(p.word(i).forms, func(v *form) bool { return v.finite && p.agree(f, v.outer.Features) })
}

func (p *parser) isPreposition(i int) bool {
	return p.word(i).prepositions != nil && p.startsNominal(i+1)
}

// startsNoun reports whether a noun starts here, perhaps with modifiers.
func (p *parser) startsNoun(i int) bool { return p.nounFrom(i) >= 0 }

// nounFrom finds the first noun after any adjectives, or returns -1.
func (p *parser) nounFrom(i int) int {
	for end := i + window; i < end; i++ {
		switch e := p.word(i); {
		case e.nouns != nil:
			return i
		case e.attributives == nil && e.quantities == nil && !p.grades(i, "adjective") && !p.grades(i, "quantity"):
			return -1
		}
	}
	return i
}

// startsNominal reports whether a well-formed noun phrase can start here.
func (p *parser) startsNominal(i int) bool {
	e := p.word(i)
	if e.nominals != nil || e.determiners != nil || e.nouns != nil && p.concord(nil, nil, e.nouns).ok {
		return true
	}
	if e.nouns != nil && e.attributives == nil && e.quantities == nil {
		next := p.word(i + 1).nouns
		return next != nil && e.prepositions == nil && p.compounds(i) && p.concord(nil, nil, next).ok
	}
	return (e.attributives != nil || e.quantities != nil || p.grades(i, "adjective") || p.grades(i, "quantity")) && p.startsNoun(i+1)
}

func (p *parser) compounds(i int) bool {
	_, ok := p.modifier(p.word(i).nouns, p.beforeNoun)
	return ok
}

// startsInfinitive tells the infinitive's marker from a preposition. If nothing
// else can follow the marker, a verb in the wrong form will do.
func (p *parser) startsInfinitive(i int, wanted bool) bool {
	at := p.pastAdverbs(i, func(j int) bool { return p.canBe(p.infinitive(), j) })
	if at < 0 {
		return false
	}
	next := p.formsFor(p.infinitive(), p.word(at))[0].next
	if p.pastAdverbs(at+1, func(j int) bool { return p.canBe(next, j) }) >= 0 {
		return wanted || !p.startsNominal(at+1) || p.startsNominal(at+2)
	}
	return wanted && p.hasVerb(at+1) && p.word(at+1).nominals == nil
}

func (p *parser) infinitive() *expectation { return &expectation{positions: p.classes["infinitive"]} }

// startsClause reports whether a short subject and a finite verb come next.
func (p *parser) startsClause(i int) bool {
	e := p.word(i)
	if e.nominals != nil && p.verbAhead(finiteVerb, i+1) {
		return true
	}
	if e.determiners != nil {
		i++
	} else if !p.startsNominal(i) {
		return false
	}
	for end := i + window; i < end && p.startsNoun(i); i++ {
		if p.word(i).nouns != nil && p.verbAhead(finiteVerb, i+1) {
			return true
		}
	}
	return false
}

// opensClause tells a complementizer from a determiner or pronoun like it.
func (p *parser) opensClause(i int) bool {
	e, next := p.word(i), p.word(i+1)
	if e.determiners == nil && e.nominals == nil {
		return true
	}
	if next.nominals != nil && next.adverbs == nil || next.determiners != nil || next.quantities != nil {
		return true
	}
	if !p.startsNominal(i + 1) {
		return false
	}
	at := p.nounFrom(i + 1)
	for at >= 0 && at < i+window && p.word(at).attributives != nil && p.word(at+1).nouns != nil && !p.verbAhead(finiteVerb, at+1) {
		at++
	}
	if at < 0 || !p.concord(e.determiners, nil, p.word(at).nouns).ok {
		return next.nominals == nil || p.startsClause(i+1)
	}
	return p.concord(nil, nil, p.word(at).nouns).ok && p.startsClause(i+1)
}

// stacksRelative reports whether a second relative clause, with no subject,
// starts where the first has yet to find its variable.
func (p *parser) stacksRelative(i int) bool {
	f := p.unspent(np)
	return f != nil && f.clause.relative && p.verbAhead(finiteVerb, i+1) && !p.startsNoun(i+1) &&
		slices.ContainsFunc(p.word(i).complementizers, func(u use) bool { return p.is("relative", u.Head) }) && !p.marked(i+1)
}

func (p *parser) marked(token int) bool {
	return slices.ContainsFunc(p.gaps, func(g gap) bool { return g.token == token })
}

// startsWh reports whether a phrase with the given wh-feature starts here.
func (p *parser) startsWh(i int, wh lexicon.Features) bool {
	has := func(uses ...[]use) bool {
		return slices.ContainsFunc(slices.Concat(uses...), func(u use) bool { return p.isWh(u, wh) })
	}
	e, next := p.word(i), p.word(i+1)
	return has(e.nominals, e.determiners, e.adverbs, e.graders, e.prepositions) || e.prepositions != nil && has(next.nominals, next.determiners)
}

// isWh reports whether u has the wh-feature itself, and not from a complement.
func (p *parser) isWh(u use, wh lexicon.Features) bool {
	mask := p.lex.Any.Minus(wh)
	return p.unifies(u.Features, wh) && u.Features.And(mask).And(p.lex.Defaults()) == lexicon.Features{}
}
