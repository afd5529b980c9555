package licensing

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// fits reports whether a projection of e with features f is the kind of thing
// that p asks for. Lesser features may still clash, except in a modifier.
func (g *grammar) fits(p *give, e *entry, f lexicon.Features) bool {
	if p.Category != e.category || p.Words != nil && !slices.Contains(p.Words, e.text) {
		return false
	}
	hard := g.Hard
	if p.relation == modification {
		if e.head.Expletive != 0 {
			return false
		}
		hard = g.Any
	}
	return g.Consistent(g.Any.With(p.Features.And(e.outward(f)), hard))
}

// hosts reports whether a projection of e can take the modifier m.
func (g *grammar) hosts(m modifier, e *entry, f lexicon.Features) bool {
	if e.folded && m.host.Category == e.head.Category {
		f = e.head.Features
	} else if m.host.Category != e.category {
		return false
	}
	return g.Consistent(m.host.Features.And(e.outward(f)))
}

// outward is f as the sisters of e's maximal projection see it.
func (e *entry) outward(f lexicon.Features) lexicon.Features {
	return f.With(e.head.Gives, e.head.GivesMask)
}

// unify narrows a filler's features by what p, in a phrase with the features
// host, asks of it. A feature that clashes keeps the filler's value, and clash
// is the rule that this breaks.
func (g *grammar) unify(p *lexicon.Position, host, filler lexicon.Features) (unified lexicon.Features, clash rule) {
	unified = filler.And(p.Features).And(g.Any.With(host, p.Share))
	for _, l := range p.Links {
		unified = l.Filler.Set(unified, l.Filler.Get(unified)&l.Phrase.Get(host))
	}
	if g.Consistent(unified) {
		return unified, none
	}
	for _, f := range g.Features {
		if f.Get(unified) != 0 {
			continue
		}
		unified = unified.With(filler, f.Mask)
		switch {
		case f == g.Phi:
			clash = giveAgreement
		case f == g.Case:
			clash = needCase
		case clash == none:
			clash = giveFeatures
		}
	}
	return unified, clash
}

// shared narrows a phrase's features by those that it shares with p's filler.
func (g *grammar) shared(p *lexicon.Position, host, filler lexicon.Features) lexicon.Features {
	host = host.With(filler, p.Share)
	for _, l := range p.Links {
		host = l.Phrase.Set(host, l.Filler.Get(filler))
	}
	return host
}
