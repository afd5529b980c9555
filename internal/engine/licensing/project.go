package licensing

import (
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A relation is the type of a give. Case is given beside these: see entry.gives.
type relation uint8

const (
	theta relation = iota
	subject
	functionSelect
	predication // licenses a nominal that is no argument, or a possessor
	operator
	modification
)

// A give is a way in which a node must license a sister.
type give struct {
	relation
	*lexicon.Position
}

// needs are the ways in which a node has yet to be licensed.
type needs uint8

const (
	needsTheta needs = 1 << iota
	needsCase
	needsAssociate
)

// An entry is what one head projects: its category, with its gives.
type entry struct {
	head     *lexicon.Head
	category *lexicon.Category
	features lexicon.Features
	class    class
	lexical  bool // it anchors an elementary tree
	label    string
	text     string
	cost     int
	uses     []string

	spec     *give          // leftward, filled by a specifier
	external *give          // leftward, filled inside the verb's own projection
	right    []*give        // in order
	gives    lexicon.Values // Case: leftward from I, and else rightward
	// It may be modified in these ways, and may wait in the buffer for these.
	premodifiers, modifiers []modifier
	prospects               []int
	// folded says that category and features are those of the verb's silent v.
	folded bool
}

// A word is one way to project a token: its affix, if any, and then its stem.
type word struct {
	affix, stem *entry
	misformed   bool // the token does not have this affix
}

// A modifier is a need for modification, with the hosts that can satisfy it.
type modifier struct {
	head *lexicon.Head
	host *lexicon.Position
	give *give
}

// A grammar is a lexicon seen as gives and needs.
type grammar struct {
	*lexicon.Lexicon
	root            *entry
	lightVerbs      []*lexicon.Head
	empty           []*entry // heads that are posited to satisfy a give
	determiners     []*entry // heads that are posited over a bare noun
	attractors      []*entry // heads that an inflection moves to
	before, after   []modifier
	prospects       []prospect
	corners         []prospects // for each selector, those before the head of its filler
	modifierCorners []prospects // the same, where the filler is a modifier
	follows         []prospects // for each prospect, those between it and its host
	operators       sync.Map    // *lexicon.Head to *entry
	projected       sync.Map    // *lexicon.Reading to []word
}

func newGrammar(lex *lexicon.Lexicon) *grammar {
	g := &grammar{Lexicon: lex}
	g.root = &entry{head: &lexicon.Head{}, features: lex.Any, right: []*give{{functionSelect, lex.Start}}}
	g.prospects = make([]prospect, asObject+1)
	left := outside(lex)
	var silent []*lexicon.Head
	for _, h := range slices.Concat(lex.Trees, lex.Wrappers) {
		self := lexicon.Selector{Category: h.Category, Features: h.Features}
		switch {
		case !understood(h) || slices.ContainsFunc(h.Definitions, func(key string) bool { return left[key] }):
		case h.Kind == lexicon.Projection:
			if p := h.Select[0]; p.Role == lexicon.EPP || p.Operator == nil && classOf(h.Category) != verbal {
				g.addProspect(self, &give{subject, p}, false)
			}
		case h.Kind == lexicon.Adjunct && h.Wraps != nil:
			g.after = append(g.after, modifier{h, h.Wraps, &give{modification, h.Select[0]}})
		case h.Kind == lexicon.Adjunct:
			m := modifier{h, h.Select[1], &give{modification, h.Select[0]}}
			g.before = append(g.before, m)
			g.addProspect(m.host.Selector, m.give, m.host.Bar || classOf(h.Category) != inflection && classOf(h.Category) != complementizer && !h.Category.Nominal)
		case h.Kind == lexicon.Stem:
			if !slices.ContainsFunc(g.prospects[1:], func(p prospect) bool { return p.Position == h.Wraps }) {
				g.addProspect(self, &give{predication, h.Wraps}, false)
			}
		default:
			silent = append(silent, h)
		}
	}
	for _, h := range silent {
		g.addEmptyHead(h)
	}
	g.foresee()
	return g
}

func (g *grammar) addEmptyHead(h *lexicon.Head) {
	if h.Wraps != nil || len(h.Select) == 0 && h.Category.Nominal {
		return // nothing in the input would license it
	}
	e := g.project(h, h.Name)
	e.cost++
	switch {
	case h.Category.Name == theory().LightVerb && len(h.Select) == 1 && h.Select[0].Category.Name == theory().Verb:
		g.lightVerbs = append(g.lightVerbs, h)
	case h.Attracts != nil:
		g.attractors = append(g.attractors, e)
	case e.class != nominal:
		g.empty = append(g.empty, e)
	case h.Spec == nil:
		g.determiners = append(g.determiners, e)
	}
}

// understood reports whether the theory has a place for h. It has none for
// coordination.
func understood(h *lexicon.Head) bool {
	return h.Violates == 0 && (h.Wraps == nil || h.Kind == lexicon.Adjunct || h.Category.Nominal) &&
		!slices.ContainsFunc(h.Select, func(p *lexicon.Position) bool { return p.Role == lexicon.Conjunct })
}

// outside returns the keys of the definitions that theory.yaml leaves out.
func outside(lex *lexicon.Lexicon) map[string]bool {
	keys := map[string]bool{}
	for _, d := range lex.Source.Definitions {
		if slices.Contains(theory().Outside[d.Section], d.Name) {
			keys[d.Key()] = true
		}
	}
	return keys
}

// project derives a head's gives from its positions.
func (g *grammar) project(h *lexicon.Head, text string) *entry {
	e := &entry{
		head: h, category: h.Category, features: h.Features, class: classOf(h.Category),
		label: labelOf(h.Category), text: text, cost: h.Cost, uses: h.Definitions, gives: h.Value,
	}
	e.lexical = h.Kind == lexicon.Stem && (e.class == other || h.Category.Name == theory().Verb)
	switch {
	case h.Wraps != nil:
		e.spec = &give{predication, h.Wraps}
	case h.Spec != nil && e.class == nominal:
		e.spec = &give{predication, h.Spec}
	case h.Spec != nil && e.class == verbal && h.Spec.Role == lexicon.Selected:
		e.external = &give{theta, h.Spec}
	case h.Spec != nil:
		e.spec = e.give(h.Spec)
	}
	for _, p := range h.Select {
		e.right = append(e.right, e.give(p))
	}
	g.relate(e)
	return e
}

// relate finds the modifiers and prospects of e's category.
func (g *grammar) relate(e *entry) {
	foreign := func(m modifier) bool { return m.host.Category != e.category && m.host.Category != e.head.Category }
	e.premodifiers = slices.DeleteFunc(slices.Clone(g.before), foreign)
	e.modifiers = slices.DeleteFunc(slices.Clone(g.after), foreign)
	e.prospects = nil
	for i, p := range g.prospects[1:] {
		if g.fits(p.give, e, e.features) {
			e.prospects = append(e.prospects, i+1)
		}
	}
}

func (e *entry) give(p *lexicon.Position) *give {
	switch class := classOf(p.Category); {
	case p.Role == lexicon.EPP:
		return &give{subject, p}
	case p.Role == lexicon.Wh:
		return &give{operator, p}
	case p.Role != lexicon.Selected && class == nominal:
		return &give{predication, p}
	case p.Role != lexicon.Selected, !e.lexical && (class == inflection || class == verbal):
		return &give{functionSelect, p}
	}
	return &give{theta, p}
}

// stems projects a stem. A verb also takes the gives of each v that it goes with.
func (g *grammar) stems(h *lexicon.Head, r *lexicon.Reading) []*entry {
	if !understood(h) {
		return nil
	}
	bare := g.project(h, r.Lemma)
	bare.uses = slices.Concat(bare.uses, r.Definitions)
	entries := []*entry{bare}
	for _, v := range g.lightVerbs {
		p := v.Select[0]
		if p.Category != h.Category {
			continue
		}
		unified, clash := g.unify(p, v.Features, h.Features)
		if clash != none {
			continue
		}
		light, e := g.project(v, ""), *bare
		e.folded, e.category, e.features = true, v.Category, g.shared(p, v.Features, unified)
		e.spec, e.external, e.gives = light.spec, light.external, light.gives
		e.cost, e.uses = e.cost+light.cost, slices.Concat(e.uses, light.uses)
		g.relate(&e)
		entries = append(entries, &e)
	}
	return entries
}

// wordsOf projects a reading in every way. The misformed ways come last.
func (g *grammar) wordsOf(r *lexicon.Reading) []word {
	if found, ok := g.projected.Load(r); ok {
		return found.([]word)
	}
	var stems []*entry
	for _, h := range r.Stems {
		stems = append(stems, g.stems(h, r)...)
	}
	var words []word
	add := func(affixes []*lexicon.Head, misformed bool) {
		if affixes == nil {
			for _, stem := range stems {
				words = append(words, word{nil, stem, misformed})
			}
		}
		for _, h := range affixes {
			if !understood(h) || len(h.Select) == 0 {
				continue
			}
			affix := g.project(h, h.Name)
			if affix.class == inflection {
				affix.text = theory().Tense
			}
			for _, stem := range stems {
				if g.fits(affix.right[0], stem, stem.features) {
					words = append(words, word{affix, stem, misformed})
				}
			}
		}
	}
	add(r.Affixes, false)
	if r.Inflects {
		if r.Affixes != nil {
			add(nil, true)
		}
		others := slices.DeleteFunc(slices.Clone(g.Affixes), func(h *lexicon.Head) bool {
			tensed := func(h *lexicon.Head) bool { return classOf(h.Category) == inflection }
			return slices.ContainsFunc(r.Affixes, func(own *lexicon.Head) bool { return own.Affix == h.Affix || tensed(own) && tensed(h) })
		})
		if len(others) > 0 {
			add(others, true)
		}
	}
	found, _ := g.projected.LoadOrStore(r, words)
	return found.([]word)
}
