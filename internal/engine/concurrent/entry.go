package concurrent

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A use is one thing that a word can be.
type use struct {
	*lexicon.Head
	reading *lexicon.Reading
}

// A form is a word as a verb or an inflectional element.
type form struct {
	reading *lexicon.Reading
	outer   *lexicon.Head // what the element before it selects
	finite  bool
	passive bool
	// The grids of its stem in each voice, whichever this form is in.
	activeGrids, passiveGrids []*grid
	copular                   bool         // its active grids are an auxiliary's
	next                      *expectation // what follows it as an auxiliary
}

// An entry is all that a word can be. The parser chooses as late as it can.
type entry struct {
	nominals, determiners, genitives, quantities, nouns, attributives []use
	adverbs, graders, prepositions, particles, complementizers        []use
	forms                                                             []*form
	adjectives                                                        []*grid
}

func (e *entry) add(o *entry) {
	e.nominals, e.determiners = append(e.nominals, o.nominals...), append(e.determiners, o.determiners...)
	e.genitives, e.quantities = append(e.genitives, o.genitives...), append(e.quantities, o.quantities...)
	e.nouns, e.attributives = append(e.nouns, o.nouns...), append(e.attributives, o.attributives...)
	e.adverbs, e.graders = append(e.adverbs, o.adverbs...), append(e.graders, o.graders...)
	e.prepositions, e.particles = append(e.prepositions, o.prepositions...), append(e.particles, o.particles...)
	e.complementizers = append(e.complementizers, o.complementizers...)
	e.forms, e.adjectives = append(e.forms, o.forms...), append(e.adjectives, o.adjectives...)
}

// lookUp gathers the entries of some readings of one word.
func (g *grammar) lookUp(readings []*lexicon.Reading) *entry {
	all := &entry{}
	for _, r := range readings {
		e, ok := g.entries.Load(r)
		if !ok {
			e, _ = g.entries.LoadOrStore(r, g.derive(r))
		}
		if len(readings) == 1 {
			return e.(*entry)
		}
		all.add(e.(*entry))
	}
	return all
}

func (g *grammar) derive(r *lexicon.Reading) *entry {
	e := &entry{}
	stems := filter(r.Stems, func(h *lexicon.Head) bool { return h.Violates == 0 })
	g.addForms(e, r, stems)
	if r.Affixes != nil {
		return e
	}
	for _, h := range stems {
		g.addStem(e, use{h, r})
	}
	return e
}

func (g *grammar) addStem(e *entry, u use) {
	h, bare := u.Head, u.Select == nil
	switch {
	case g.is("nominal", h) && g.takes(h, "noun") && h.Wraps != nil && g.fits(h.Wraps, h) && h.Select[0].Role != lexicon.Conjunct:
		e.genitives = append(e.genitives, u)
	case h.Wraps != nil:
	case g.is("nominal", h) && bare:
		e.nominals = append(e.nominals, u)
	case g.is("nominal", h):
		g.addDeterminer(e, u)
	case g.is("noun", h) && bare:
		e.nouns = append(e.nouns, u)
	case len(h.Select) == 1 && h.Select[0].Category == h.Category && !g.is("preposition", h):
		if g.is("adjective", h) || g.is("adverb", h) || g.is("quantity", h) {
			e.graders = append(e.graders, u)
		}
	case g.is("quantity", h) && bare:
		e.quantities = append(e.quantities, u)
	case g.is("adjective", h):
		g.addAdjective(e, u)
	case g.is("adverb", h) && bare:
		e.adverbs = append(e.adverbs, u)
	case g.is("preposition", h) && (bare || g.takes(h, "nominal")) || g.is("stranded", h):
		e.prepositions = append(e.prepositions, u)
	case g.is("particle", h):
		e.particles = append(e.particles, u)
	case g.is("complementizer", h) || g.is("relative", h) || g.is("subordinator", h) && g.takes(h, "finite"):
		e.complementizers = append(e.complementizers, u)
	}
}

// addDeterminer adds a determiner, and a pronoun if its noun can be understood.
func (g *grammar) addDeterminer(e *entry, u use) {
	if len(u.Select) != 1 || !g.takes(u.Head, "noun") {
		return
	}
	pos := u.Select[0]
	if g.unifies(g.lex.Any.With(pos.Features, g.lex.Hard), g.lex.Defaults()) {
		e.determiners = append(e.determiners, u)
	}
	alone := *u.Head
	alone.Features = lexicon.Features{}
	for _, noun := range g.nouns {
		if features, ok := g.combine(u.Features, pos, noun.Features); ok {
			alone.Features = alone.Features.Or(features)
		}
	}
	if g.lex.Consistent(alone.Features) {
		e.nominals = append(e.nominals, use{&alone, u.reading})
	}
}

func (g *grammar) addAdjective(e *entry, u use) {
	if u.Select == nil && g.modifies(g.beforeNoun, u) {
		e.attributives = append(e.attributives, u)
	}
	if !g.is("predicative", u.Head) {
		return
	}
	var above *lexicon.Head
	for _, h := range g.lex.Trees {
		if !g.is("raising", u.Head) && above == nil && g.is("small-clause", h) && len(h.Select) == 1 && g.fits(h.Select[0], u.Head) {
			above = h
		}
	}
	e.adjectives = append(e.adjectives, g.grids(u.reading, u.Head, above, ap)...)
}

// addForms adds what a reading can be in the sequence from Infl to the verb.
func (g *grammar) addForms(e *entry, r *lexicon.Reading, stems []*lexicon.Head) {
	base := form{reading: r}
	var outers []*lexicon.Head // of the bare stem
	for _, h := range stems {
		switch {
		case h.Wraps != nil:
		case g.is("finite", h) || g.is("infinitive", h):
			e.forms = append(e.forms, &form{reading: r, outer: h, finite: g.is("finite", h), next: &expectation{positions: h.Select}})
		case g.is("auxiliary", h) && len(h.Select) == 1:
			outers = append(outers, h)
			g.addAuxiliary(&base, h)
		case g.is("verb", h):
			for _, above := range g.active {
				if g.fits(above.Select[0], h) {
					outers = append(outers, above)
					base.activeGrids = append(base.activeGrids, g.grids(r, h, above, verb)...)
				}
			}
			if i := slices.IndexFunc(g.passive, func(above *lexicon.Head) bool { return g.fits(above.Select[0], h) }); i >= 0 {
				base.passiveGrids = append(base.passiveGrids, g.grids(r, h, g.passive[i], verb)...)
			}
		}
	}
	if outers == nil && base.passiveGrids == nil {
		return
	}
	add := func(outer *lexicon.Head, passive bool) {
		f := base
		f.outer, f.passive, f.finite = outer, passive, g.is("finite", outer)
		e.forms = append(e.forms, &f)
	}
	if r.Affixes == nil && outers != nil {
		add(outers[0], false)
	}
	for _, a := range r.Affixes {
		selected := func(h *lexicon.Head) bool { return len(a.Select) == 1 && g.fits(a.Select[0], h) }
		switch {
		case a.Violates != 0:
		case g.is("auxiliary", a) && g.takes(a, "verb"):
			add(a, true)
		case (g.is("finite", a) || g.is("auxiliary", a)) && slices.ContainsFunc(outers, selected):
			add(a, false)
		case g.is("adjective", a) && slices.ContainsFunc(stems, selected):
			e.attributives = append(e.attributives, use{a, r})
		}
	}
}

// addAuxiliary adds one frame of an auxiliary. Before a verb or an adjective it
// is an inflectional element, and before anything else a predicate.
func (g *grammar) addAuxiliary(f *form, h *lexicon.Head) {
	if f.next == nil {
		f.next = &expectation{}
	}
	if pos := h.Select[0]; g.asks("auxiliary", pos) || g.asks("infinitive", pos) || g.asks("adjective", pos) {
		f.next.positions = append(f.next.positions, pos)
		return
	}
	for _, one := range g.grids(f.reading, h, nil, verb) {
		if i := len(one.slots) - 1; i >= 0 && one.slots[i].kind == smallSlot {
			f.next.positions = append(f.next.positions, one.slots[i].position)
			continue
		}
		f.activeGrids, f.copular = append(f.activeGrids, one), true
	}
}

// admits reports whether u can head the phrase in pos.
func (g *grammar) admits(pos *lexicon.Position, u use) bool {
	return g.fits(pos, u.Head) && (pos.Words == nil || slices.Contains(pos.Words, u.reading.Lemma))
}

// modifies reports whether u can adjoin in one of the given places.
func (g *grammar) modifies(places []modifier, u use) bool {
	return slices.ContainsFunc(places, func(m modifier) bool { return g.admits(m.phrase, u) && g.unifies(m.phrase.Features, u.Features) })
}

// An expectation is the form that the next verb must have.
type expectation struct {
	finite    bool
	positions []*lexicon.Position
	optional  bool // there may be no such verb
	second    bool // another verb is awaited after it
}

func (g *grammar) expects(x *expectation, h *lexicon.Head) bool {
	return slices.ContainsFunc(x.positions, func(pos *lexicon.Position) bool { return g.fits(pos, h) })
}

func (g *grammar) formsFor(x *expectation, e *entry) (forms []*form) {
	for _, f := range e.forms {
		if x.finite && f.finite || !f.finite && g.expects(x, f.outer) {
			forms = append(forms, f)
		}
	}
	return forms
}

func (g *grammar) adjectivesFor(x *expectation, e *entry) (grids []*grid) {
	for _, a := range e.adjectives {
		if g.expects(x, a.head) {
			grids = append(grids, a)
		}
	}
	return grids
}
