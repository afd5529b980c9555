package concurrent

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
)

//go:embed terms.yaml
var termsYAML []byte

var terms = engine.Lazily[struct {
	Categories map[string][]string
	Features   map[string]string
}](termsYAML)

// A class is a choice of categories, each with some of its types.
type class []*lexicon.Position

// A modifier is a place where the lexicon lets a phrase adjoin.
type modifier struct{ host, phrase *lexicon.Position }

// A grammar is a lexicon as Government-Binding Theory sees it.
type grammar struct {
	lex     *lexicon.Lexicon
	classes map[string]class

	interrogative, relative, inverts lexicon.Features
	selected                         lexicon.Features // a mask

	// Active and passive are the heads that select a verb, and so decide its
	// external argument and Case.
	active, passive []*lexicon.Head
	// The silent determiners and nouns.
	determiners, nouns []*lexicon.Head
	subject            *slot // of a finite clause

	initial, medial, final, beforeNoun, afterNoun []modifier

	entries sync.Map // *lexicon.Reading to *entry
}

func newGrammar(lex *lexicon.Lexicon) *grammar {
	g := &grammar{lex: lex, classes: map[string]class{}}
	for name, selectors := range terms().Categories {
		for _, s := range selectors {
			g.classes[name] = append(g.classes[name], g.selector(s)...)
		}
	}
	g.interrogative, g.relative, g.inverts = g.valued("interrogative"), g.valued("relative"), g.valued("inverts")
	if f := lex.Feature(terms().Features["selected"]); f != nil {
		g.selected = f.Mask
	}
	g.subject = &slot{kind: nominalSlot, exceptional: true, wants: lex.Any}
	for _, h := range slices.Concat(lex.Affixes, lex.Trees) {
		if h.Violates == 0 {
			g.file(h)
		}
	}
	return g
}

func (g *grammar) file(h *lexicon.Head) {
	switch {
	case h.Kind == lexicon.Adjunct:
		g.fileAdjunct(h)
	case h.Kind == lexicon.Projection || h.Wraps != nil:
	case g.is("finite", h):
		g.subject.value |= h.Value
	case g.is("auxiliary", h) && g.takes(h, "verb") && h.Kind == lexicon.Affix:
		g.passive = append(g.passive, h)
	case g.is("auxiliary", h) && g.takes(h, "verb"):
		g.active = append(g.active, h)
	case g.is("nominal", h) && g.takes(h, "noun"):
		g.determiners = append(g.determiners, h)
	case g.is("noun", h) && h.Select == nil:
		g.nouns = append(g.nouns, h)
	}
}

func (g *grammar) fileAdjunct(h *lexicon.Head) {
	if h.Wraps != nil {
		switch m := (modifier{h.Wraps, h.Select[0]}); {
		case g.asks("noun", m.host):
			g.afterNoun = append(g.afterNoun, m)
		case g.asks("auxiliary", m.host) || g.asks("small-clause", m.host) && !g.asks("preposition", m.host):
			g.final = append(g.final, m)
		}
		return
	}
	switch m := (modifier{h.Select[1], h.Select[0]}); {
	case m.phrase.Share != lexicon.Features{}: // it agrees with its host
	case g.asks("noun", m.host):
		g.beforeNoun = append(g.beforeNoun, m)
	case g.asks("auxiliary", m.host) || g.asks("infl", m.host) && m.host.Bar:
		g.medial = append(g.medial, m)
	case g.asks("sentence", m.host):
		g.initial = append(g.initial, m)
	}
}

func splitTerm(s string) (name string, values []string) {
	name, rest, ok := strings.Cut(s, "(")
	if ok {
		values = strings.Split(strings.TrimSuffix(rest, ")"), "|")
	}
	return name, values
}

func valuesOf(names, known []string) (set lexicon.Values) {
	for i, k := range known {
		if slices.Contains(names, k) {
			set |= 1 << i
		}
	}
	return set
}

func (g *grammar) selector(s string) class {
	name, types := splitTerm(s)
	c := g.lex.Category(name)
	if c == nil {
		return nil
	}
	pos := &lexicon.Position{Selector: lexicon.Selector{Category: c, Features: g.lex.Any}, Types: g.lex.Type.All()}
	if types != nil {
		pos.Types = valuesOf(types, c.Types)
	}
	return class{pos}
}

// valued is the pattern of a feature's value. Nothing has it if the lexicon
// lacks the feature.
func (g *grammar) valued(term string) lexicon.Features {
	name, values := splitTerm(terms().Features[term])
	f := g.lex.Feature(name)
	if f == nil {
		return lexicon.Features{}
	}
	return f.Set(g.lex.Any, valuesOf(values, f.Values))
}

// fits reports whether h is of the category and type that pos asks for.
func (g *grammar) fits(pos *lexicon.Position, h *lexicon.Head) bool {
	return pos.Category == h.Category && pos.Types&h.Types != 0
}

func (g *grammar) is(name string, h *lexicon.Head) bool {
	return slices.ContainsFunc(g.classes[name], func(pos *lexicon.Position) bool { return g.fits(pos, h) })
}

// asks reports whether pos admits something of the named class.
func (g *grammar) asks(name string, pos *lexicon.Position) bool {
	return slices.ContainsFunc(g.classes[name], func(c *lexicon.Position) bool {
		return c.Category == pos.Category && c.Types&pos.Types != 0
	})
}

// takes reports whether the last complement of h is of the named class.
func (g *grammar) takes(h *lexicon.Head, name string) bool {
	return len(h.Select) > 0 && g.asks(name, h.Select[len(h.Select)-1])
}

func (g *grammar) unifies(a, b lexicon.Features) bool { return g.lex.Consistent(a.And(b)) }

func (g *grammar) agree(a, b lexicon.Features) bool { return g.lex.Phi.Get(a.And(b)) != 0 }

// selects reports whether n has the features that a grid asks of the position s.
func (g *grammar) selects(s *slot, n *node) bool {
	return g.unifies(g.lex.Any.With(s.wants, g.selected), n.features)
}

// combine gives a phrase the features that it shares with the filler of pos,
// and reports whether they are in concord.
func (g *grammar) combine(phrase lexicon.Features, pos *lexicon.Position, filler lexicon.Features) (lexicon.Features, bool) {
	both := phrase.And(g.lex.Any.With(filler, pos.Share))
	if g.lex.Consistent(both) && g.unifies(pos.Features, filler) {
		return both, true
	}
	return phrase.With(filler, pos.Share), false
}
