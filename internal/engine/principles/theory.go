package principles

import (
	_ "embed"
	"maps"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
)

var (
	//go:embed rules.yaml
	rulesYAML []byte
	//go:embed theory.yaml
	theoryYAML []byte

	catalogue = engine.Lazily[[]engine.Rule](rulesYAML)
	names     = engine.Lazily[struct {
		Categories                                           map[string]category
		Classes, Complementizers, Instead, Adjuncts, Selects map[string]string
		Selected                                             []string
		Features                                             map[string]map[string]string
	}](theoryYAML)
)

// A class is some types of some categories of a lexicon.
type class []lexicon.Selector

// A theory is theory.yaml, resolved against one lexicon.
type theory struct {
	lex        *lexicon.Lexicon
	categories []category // by lexicon.Category.ID; "" for one with no counterpart
	classes    map[string]class
	instead    [][2]lexicon.Selector
	// selected is the features that selection looks at, and sorts those of them
	// that say what kind of thing a phrase refers to.
	selected, sorts lexicon.Features
}

func newTheory(lex *lexicon.Lexicon) *theory {
	t := &theory{lex: lex, classes: map[string]class{}}
	for _, c := range lex.Categories {
		t.categories = append(t.categories, names().Categories[c.Name])
	}
	for name, text := range names().Classes {
		t.classes[name] = t.class(text)
	}
	t.instead = t.pairs(names().Instead)
	t.selected, t.sorts = t.mask(names().Selected), t.mask(slices.Collect(maps.Values(names().Selects)))
	return t
}

func (t *theory) mask(features []string) (mask lexicon.Features) {
	for _, name := range features {
		if f := t.lex.Feature(name); f != nil {
			mask = mask.Or(f.Mask)
		}
	}
	return mask
}

// class reads "X(a|b) or Y".
func (t *theory) class(text string) class {
	var c class
	for one := range strings.SplitSeq(text, " or ") {
		name, list, typed := strings.Cut(strings.TrimSuffix(one, ")"), "(")
		cat := t.lex.Category(name)
		if cat == nil {
			continue
		}
		types := t.lex.Type.All()
		if typed {
			types = values(cat.Types, strings.Split(list, "|")...)
		}
		if types != 0 {
			c = append(c, lexicon.Selector{Category: cat, Features: t.lex.Type.Set(t.lex.Any, types)})
		}
	}
	return c
}

func values(all []string, some ...string) lexicon.Values {
	var v lexicon.Values
	for _, name := range some {
		if i := slices.Index(all, name); i >= 0 {
			v |= 1 << i
		}
	}
	return v
}

// pairs resolves a mapping between classes, in the order of its keys.
func (t *theory) pairs(m map[string]string) [][2]lexicon.Selector {
	var pairs [][2]lexicon.Selector
	for _, key := range slices.Sorted(maps.Keys(m)) {
		if from, to := t.class(key), t.class(m[key]); len(from) == 1 && len(to) == 1 {
			pairs = append(pairs, [2]lexicon.Selector{from[0], to[0]})
		}
	}
	return pairs
}

func (t *theory) categoryOf(c *lexicon.Category) category { return t.categories[c.ID] }

// overlap reports whether a and b have a category and a type in common.
func (t *theory) overlap(a, b lexicon.Selector) bool {
	return a.Category == b.Category && t.lex.Type.Get(a.Features.And(b.Features)) != 0
}

func (t *theory) in(c class, s lexicon.Selector) bool {
	return slices.ContainsFunc(c, func(member lexicon.Selector) bool { return t.overlap(member, s) })
}

// is reports whether s can be of the class that theory.yaml gives this name.
func (t *theory) is(name string, s lexicon.Selector) bool { return t.in(t.classes[name], s) }

func selectorOf(h *lexicon.Head) lexicon.Selector {
	return lexicon.Selector{Category: h.Category, Features: h.Features}
}

// marked is the feature values that theory.yaml gives this name.
func (t *theory) marked(name string) (marks lexicon.Features) {
	for feature, value := range names().Features[name] {
		if f := t.lex.Feature(feature); f != nil {
			marks = f.Set(marks, values(f.Values, value))
		}
	}
	return marks
}

func allows(f, marks lexicon.Features) bool { return f.And(marks) != lexicon.Features{} }

// agree reports whether a and b unify in the features of mask.
func (t *theory) agree(a, b, mask lexicon.Features) bool {
	return t.lex.Consistent(a.And(b).Or(t.lex.Any.Minus(mask)))
}
