package principles

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// premodified returns the nouns at a token, after any left adjuncts.
func (c *chart) premodified(of *lexicon.Category, at int) []*phrase {
	return c.memoized(goal{category: of, at: at, short: true}, func() []*phrase {
		always := func(modifier, *phrase) bool { return true }
		return c.leftAdjoined(noun, at, always, func(at int) []*phrase { return c.headed(of, at) })
	})
}

// nounPhrases returns the names and pronouns at a token, the nouns with their
// determiners, and whatever any of those is the possessor of.
func (c *chart) nounPhrases(of *lexicon.Category, at int) []*phrase {
	var found []*phrase
	for _, w := range slices.Concat(c.words[at], c.silent) {
		if w.Category != of || w.head.Wraps != nil {
			continue
		}
		switch n := len(w.slots); {
		case n > 0 && c.is("noun", w.slots[n-1].Selector):
			for _, d := range c.complete(c.project(w, at), w.slots[:n-1]) {
				found = slices.Concat(found, c.determined(d), c.alone(d))
			}
		case w.reading != nil && (n == 0 || n == 1 && c.categoryOf(w.slots[0].Category) == preposition):
			found = append(found, c.complete(c.project(w, at), w.slots)...)
		}
	}
	for i := 0; i < len(found) && !c.full(); i++ {
		found = append(found, c.possessed(found[i])...)
	}
	return found
}

// determined returns each N-bar that follows d, with d as its specifier.
func (c *chart) determined(d *phrase) []*phrase {
	s := d.word.slots[len(d.word.slots)-1]
	spec := *d
	spec.cat = determiner
	var found []*phrase
	for _, bar := range c.fillers(s, d.end) {
		if np := c.attach(bar, part{&spec, specifier, nil}, true); np != nil {
			np.features = d.features
			c.percolate(np, bar.features, s.Share)
			found = append(found, np)
		}
	}
	return found
}

// alone returns d as a whole noun phrase, if its noun can be understood.
func (c *chart) alone(d *phrase) []*phrase {
	s := d.word.slots[len(d.word.slots)-1]
	var understood lexicon.Features
	for _, w := range c.silent {
		if w.Category == s.Category && c.takes(&s.Position, w, w.Features) && c.agree(d.features, w.Features, s.Share) {
			understood = understood.Or(w.Features)
		}
	}
	if d.end == d.start || understood == (lexicon.Features{}) {
		return nil
	}
	np := *d
	c.percolate(&np, understood, s.Share)
	return []*phrase{&np}
}

// possessed returns the noun phrases whose subject is the possessor.
func (c *chart) possessed(possessor *phrase) []*phrase {
	var found []*phrase
	for _, w := range c.words[possessor.end] {
		if w.cat != noun || w.head.Wraps == nil || len(w.slots) != 1 || !c.is("noun", w.slots[0].Selector) ||
			!c.lex.Consistent(w.head.Wraps.Features.And(possessor.features)) {
			continue
		}
		d := c.project(w, possessor.end)
		c.percolate(d, possessor.features, w.head.Wraps.Share)
		for _, np := range c.determined(d) {
			found = add(found, c.attach(np, part{possessor, specifier, nil}, true))
		}
	}
	return found
}
