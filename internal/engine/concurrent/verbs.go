package concurrent

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// verbs reads the rest of the clause c: its inflectional elements, its predicate
// and that predicate's complements. The first verb must be as x expects; it has
// been read already if moved is its token. The subject is the head of its chain,
// or nil.
func (p *parser) verbs(c, subject *node, x *expectation, moved int) {
	for {
		at := moved
		if moved < 0 {
			at = p.reachVerb(c, x)
		}
		e := p.word(at)
		forms, adjectives := p.agreeing(p.formsFor(x, e), subject), p.adjectivesFor(x, e)
		grids := slices.Concat(p.gridsOf(forms, nil), adjectives)
		if grids == nil && p.afterAuxiliary(forms).positions == nil {
			p.violates(inflForm, &node{at: at, from: at, to: at + 1}, "%q is not the form that is selected here", p.tokens[at].Text)
			forms = e.forms
			grids = p.gridsOf(forms, x)
		}
		next := p.afterAuxiliary(forms)
		copular := slices.ContainsFunc(forms, func(f *form) bool { return f.copular })
		var pr *predication
		auxiliary := next.positions != nil && (grids == nil || moved >= 0 && !copular || p.verbFollows(next))
		if !auxiliary {
			pr = p.predication(c, subject, at, grids)
		}
		// After an expletive, a copula is an auxiliary if a verb follows the associate.
		if !auxiliary && copular && expletiveOf(subject) == lexicon.Incomplete && p.object(pr) && p.verbAhead(next, p.pos) {
			p.delayed(at)
			auxiliary, subject = true, pr.overt[0]
			p.license(c, subject, associate, &slot{associate: true})
		}
		switch {
		case x.finite:
			p.tense(c, at, forms, auxiliary)
		case auxiliary:
			p.license(c, p.project(infl, at, use{}), inflection, nil)
		case c.part(inflection) == nil:
			p.license(c, p.newNode(infl, at), inflection, nil)
		}
		if !auxiliary {
			p.complements(pr)
			return
		}
		p.used(use{forms[0].outer, forms[0].reading})
		x, moved = next, -1
	}
}

// agreeing narrows a word's forms to those that agree with the subject, if any do.
func (p *parser) agreeing(forms []*form, subject *node) []*form {
	if subject == nil {
		return forms
	}
	if kept := filter(forms, func(f *form) bool { return !f.finite || p.agree(f.outer.Features, subject.features) }); kept != nil {
		return kept
	}
	return forms
}

func expletiveOf(n *node) lexicon.Expletive {
	if n == nil {
		return 0
	}
	return n.expletive
}

// reachVerb reads any adverbs and then a verb, and returns the verb's token.
func (p *parser) reachVerb(c *node, x *expectation) int {
	at := p.pastAdverbs(p.pos, func(i int) bool { return p.canBe(x, i) })
	if at < 0 {
		at = p.pastAdverbs(p.pos, p.hasVerb)
	}
	if at < 0 {
		p.lacks("a verb")
	}
	for p.pos < at {
		beforeTense := filter(p.medial, func(m modifier) bool { return p.asks("finite", m.host) })
		if _, ok := p.modifier(p.word(p.pos).adverbs, beforeTense); x.finite && !ok && p.word(p.pos).graders == nil {
			p.lacks("a finite verb")
		}
		p.leaf(c, adverb, adjunct, use{})
	}
	return p.read(use{})
}

// verbFollows reports whether the word just read is followed by a verb or an
// adjective that it selects, or by a verb in the wrong form.
func (p *parser) verbFollows(x *expectation) bool {
	selected := func(i int) bool {
		if p.canBe(p.infinitive(), i) {
			return p.canBe(x, i) && p.startsInfinitive(i, false)
		}
		return p.formsFor(x, p.word(i)) != nil || p.isVerb(x, i)
	}
	if p.pastAdverbs(p.pos, selected) >= 0 {
		return true
	}
	at := p.pastAdverbs(p.pos, func(i int) bool { return p.onlyVerb(i) && !p.isPreposition(i) })
	return at >= 0 && (p.awaited == nil || !p.canBe(p.awaited, at))
}

func (p *parser) afterAuxiliary(forms []*form) *expectation {
	x := &expectation{}
	for _, f := range forms {
		if f.next != nil {
			x.positions = append(x.positions, f.next.positions...)
		}
	}
	return x
}

// gridsOf lists the θ-grids of some forms. A form that is not the one expected
// gets those of the form that it should have been.
func (p *parser) gridsOf(forms []*form, expected *expectation) (grids []*grid) {
	for i, f := range forms {
		if slices.ContainsFunc(forms[:i], func(o *form) bool { return o.reading == f.reading && o.passive == f.passive }) {
			continue
		}
		passive, active := f.passive, !f.passive
		if expected != nil {
			passive, active = slices.ContainsFunc(p.passive, func(h *lexicon.Head) bool { return p.expects(expected, h) }), true
		}
		if passive {
			grids = append(grids, f.passiveGrids...)
		}
		if active {
			grids = append(grids, f.activeGrids...)
		}
	}
	return grids
}

// tense licenses a finite Infl. It is empty unless the word is an auxiliary.
func (p *parser) tense(c *node, at int, forms []*form, auxiliary bool) {
	var n *node
	if auxiliary {
		n = p.project(infl, at, use{})
	} else {
		n = p.newNode(infl, at)
	}
	var features lexicon.Features
	for _, f := range forms {
		if f.finite {
			features = features.Or(f.outer.Features)
		}
	}
	if p.lex.Consistent(features) {
		n.features = features
	}
	c.finite = true
	p.license(c, n, inflection, nil)
}

// delayed counts a choice of category that waited for later words.
func (p *parser) delayed(at int) {
	p.work.delays++
	p.note("the category of %s is now known", p.tokens[at].Text)
}
