package principles

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// sentences returns the root CPs that start at the first token.
func (c *chart) sentences() []*phrase {
	var found []*phrase
	for _, w := range c.silent {
		if !c.is("root", w.Selector) {
			continue
		}
		found = append(found, c.complete(c.project(w, 0), w.slots)...)
		found = append(found, c.inverted(w, 0)...)
		for _, wh := range c.whPhrases(0, c.whQuestion) {
			for _, bar := range slices.Concat(c.complete(c.project(w, wh.end), w.slots), c.inverted(w, wh.end)) {
				found = add(found, c.attach(bar, part{wh, specifier, nil}, true))
			}
		}
	}
	return found
}

// inverted returns the C-bars of comp to which the auxiliary at a token has raised.
func (c *chart) inverted(comp *word, at int) []*phrase {
	var found []*phrase
	for _, aux := range c.words[at] {
		if !aux.raises || aux.wrongForm {
			continue
		}
		bar := c.project(comp, at)
		bar.host, bar.hostAt = aux, at
		for _, subject := range c.subjects(at+aux.span(), false) {
			for _, ip := range c.inflected(aux, at, subject.end) {
				ip.raised = true
				if ip = c.attach(ip, part{subject, specifier, nil}, true); ip != nil {
					found = add(found, c.attach(bar, part{ip, complement, comp.slots[0]}, false))
				}
			}
		}
	}
	return found
}

// whPhrases returns the wh-phrases of one kind that start at a token.
func (c *chart) whPhrases(at int, kind lexicon.Features) []*phrase {
	var found []*phrase
	for _, of := range c.lex.Categories {
		if _, ok := c.fronted[of]; gapOf(c.categoryOf(of)) == 0 || !ok && (!of.Nominal || len(c.fronted) == 0) {
			continue
		}
		for _, p := range c.phrases(of, at) {
			if p.wh && allows(p.features, kind) {
				found = append(found, p)
			}
		}
	}
	return found
}

// embeddedClauses returns the CPs at a token. Comp holds nothing, a wh-phrase,
// or an empty category like one in the clause.
func (c *chart) embeddedClauses(of *lexicon.Category, at int) []*phrase {
	bars := func(at int) []*phrase {
		return c.memoized(goal{category: of, at: at, short: true}, func() []*phrase {
			found := c.headed(of, at)
			for _, w := range c.silent {
				if w.Category == of && !c.is("root", w.Selector) {
					found = append(found, c.complete(c.project(w, at), w.slots)...)
				}
			}
			return found
		})
	}
	var found []*phrase
	for _, bar := range bars(at) {
		if !bar.word.relative {
			found = append(found, bar)
		}
		for _, cat := range movable {
			if bar.gaps&gapOf(cat) != 0 && bar.takesEmpty(cat) {
				found = add(found, c.attach(bar, part{c.emptyCategory(cat, at), specifier, nil}, true))
			}
		}
	}
	for _, wh := range c.whPhrases(at, c.whQuestion.Or(c.whRelative)) {
		for _, bar := range bars(wh.end) {
			if bar.word.relative && allows(wh.features, c.whRelative) || !bar.word.relative && allows(wh.features, c.whQuestion) {
				found = add(found, c.attach(bar, part{wh, specifier, nil}, true))
			}
		}
	}
	return found
}

// takesEmpty reports whether the Comp of a C-bar can hold an empty category. That
// of a question is taken. Something overt must mark the start of a relative
// clause, or every noun before a verb would have one.
func (bar *phrase) takesEmpty(cat category) bool {
	if bar.word.relative {
		return cat == noun && (bar.at != unspoken || !bar.parts[0].parts[0].empty())
	}
	return !bar.word.question
}

// clauses returns the IPs at a token. Each has a subject, if only an empty one.
func (c *chart) clauses(of *lexicon.Category, at int) []*phrase {
	beforeSubject := func(m modifier, _ *phrase) bool { return !m.to.Bar }
	return c.leftAdjoined(infl, at, beforeSubject, func(at int) []*phrase {
		var found []*phrase
		for _, subject := range c.subjects(at, false) {
			for _, bar := range c.inflBars(of, subject.end) {
				found = add(found, c.attach(bar, part{subject, specifier, nil}, true))
			}
		}
		return found
	})
}

// inflBars returns the I-bars at a token. I is a word, or an auxiliary that has
// raised, or the affix of a main verb, or silent.
func (c *chart) inflBars(of *lexicon.Category, at int) []*phrase {
	return c.memoized(goal{category: of, at: at, short: true}, func() []*phrase {
		afterSubject := func(m modifier, _ *phrase) bool { return m.to.Bar }
		found := c.leftAdjoined(infl, at, afterSubject, func(at int) []*phrase {
			var found []*phrase
			for _, w := range c.words[at] {
				if w.cat == infl || w.raises && !w.wrongForm {
					found = append(found, c.inflected(w, at, at+w.span())...)
				}
			}
			return found
		})
		for _, vp := range c.verbPhrases(nil, at, true) {
			found = add(found, c.attach(c.project(vp.word.tense, at), part{vp, complement, nil}, false))
		}
		for _, w := range c.silent {
			if w.cat == infl {
				found = append(found, c.complete(c.project(w, at), w.slots)...)
			}
		}
		return found
	})
}

// inflected returns the I-bars that are spelt by the word w at one token, and
// whose VP starts at another.
func (c *chart) inflected(w *word, at, vpAt int) []*phrase {
	if w.cat == infl {
		bar := c.project(w, at)
		bar.end = vpAt
		return c.complete(bar, w.slots)
	}
	bar := c.project(w.tense, at)
	bar.host, bar.hostAt = w, at
	// An adverb after the auxiliary goes with the next verb, if there is one.
	last := func(_ modifier, vp *phrase) bool { return !vp.word.auxiliary || vp.parts[vp.before].cat != verb }
	var found []*phrase
	for _, vp := range c.leftAdjoined(verb, vpAt, last, func(from int) []*phrase {
		trace := c.project(w, at)
		trace.start, trace.end, trace.raised = from, from, true
		return c.modified(trace)
	}) {
		found = add(found, c.attach(bar, part{vp, complement, nil}, false))
	}
	return found
}

// verbPhrases returns the VPs at a token that fill s, or if tensed those whose
// main verb bears the affix of I.
func (c *chart) verbPhrases(s *slot, at int, tensed bool) []*phrase {
	lowers := func(m modifier, _ *phrase) bool { return !tensed || !c.is("negation", m.word.Selector) }
	fits := func(w *word) bool {
		return w.cat == verb && (w.tense != nil) == tensed && (tensed || c.overlap(s.Selector, w.Selector))
	}
	return c.leftAdjoined(verb, at, lowers, func(at int) []*phrase {
		// A wrong form is tried only for want of a right one.
		right := slices.ContainsFunc(c.words[at], func(w *word) bool { return fits(w) && !w.wrongForm })
		var found []*phrase
		for _, w := range c.words[at] {
			if fits(w) && w.wrongForm != right && !w.raises {
				found = append(found, c.memoized(goal{head: w, at: at}, func() []*phrase { return c.modified(c.project(w, at)) })...)
			}
		}
		return found
	})
}

// modified gives a verb its complements and, unless it is an auxiliary, adjuncts.
func (c *chart) modified(v *phrase) []*phrase {
	found := c.complete(v, v.word.slots)
	if v.word.auxiliary {
		return found
	}
	return c.postmodified(found)
}
