// Package grammar compiles a lexicon's heads into the elementary trees that the
// parser works with. A Tree is a list of steps in spoken order, each step has a
// table of the Ways to take it, and Corners says which trees a word can begin.
package grammar

import (
	"iter"
	"slices"
	"sync"

	"github.com/probegoal/pgtest/internal/bitset"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A Grammar is safe for concurrent use. The trees of a word are compiled when the
// word is first met.
type Grammar struct {
	Lexicon *lexicon.Lexicon
	Rules   *rule.Catalogue
	// Root is a tree with one position, for the whole sentence.
	Root *Tree
	// Wordless has the trees that are chosen without reading a word of their own:
	// silent heads, adjuncts, projections and templates.
	Wordless []*Tree
	// Affixes has the heads of each affix, without the features of any form.
	Affixes []*Heads
	// Scopes has a bit for each of the lexicon's scopes that a silent head consults.
	Scopes uint16
	// Licensable has a bit for each that has a licensor, and LicensedIndirectly for each whose
	// licensor can get its values by Agree or from another feature.
	Licensable, LicensedIndirectly uint16
	// Expletive says that some silent head is an expletive that needs an associate.
	Expletive bool

	ranges    [][kindsOfRange]span // by category
	kinds     []Kind               // of Wordless, side by side so that they are quick to scan
	positions map[*lexicon.Position]*ways
	slots     []slot
	slotIDs   map[slot]int
	templates []*Tree
	wrappers  []*Tree // a sample of each spoken one
	corners   [KindsOfCorners]func() *Corners

	mu    sync.Mutex // guards positions, trees and heads, once Compile has returned
	trees map[*lexicon.Head]*Tree
	heads map[**lexicon.Head]*Word
	words sync.Map // *lexicon.Reading to *Word
}

// A span is the trees from Wordless[first] up to Wordless[end].
type span struct{ first, end int }

// A category has a span for each combination of these.
const (
	barRange     = 1 << iota // the specifier is already filled
	wrapperRange             // the tree extends a finished phrase
	kindsOfRange
)

// Compile fails if the lexicon names a rule that nobody defines.
func Compile(lex *lexicon.Lexicon) (*Grammar, error) {
	rules, err := rule.NewCatalogue(lex)
	if err != nil {
		return nil, err
	}
	g := &Grammar{
		Lexicon:   lex,
		Rules:     rules,
		ranges:    make([][kindsOfRange]span, len(lex.Categories)),
		positions: map[*lexicon.Position]*ways{},
		slotIDs:   map[slot]int{},
		trees:     map[*lexicon.Head]*Tree{},
		heads:     map[**lexicon.Head]*Word{},
	}
	g.numberSlots()
	g.Root = g.tree(&lexicon.Head{Kind: lexicon.Adjunct, Hidden: true, Features: lex.Any, Select: []*lexicon.Position{lex.Start}})
	g.addTemplates()
	g.addWordless()
	g.addAffixes()
	g.addLicensors()
	for _, h := range lex.Wrappers {
		g.wrappers = append(g.wrappers, g.tree(h))
	}
	for kind := range g.corners {
		g.corners[kind] = sync.OnceValue(func() *Corners { return newCorners(g, CornersKind(kind)) })
	}
	return g, nil
}

// addWordless sorts the wordless trees into their ranges, in the lexicon's order.
func (g *Grammar) addWordless() {
	for _, h := range g.Lexicon.Trees {
		g.Wordless = append(g.Wordless, g.tree(h))
	}
	g.Wordless = append(g.Wordless, g.templates...)
	key := func(t *Tree) int { return t.Category.ID*kindsOfRange + rangeKind(t.Shape != Whole, t.Host != nil) }
	slices.SortStableFunc(g.Wordless, func(a, b *Tree) int { return key(a) - key(b) })
	for i, t := range g.Wordless {
		t.Number = i
		r := &g.ranges[t.Category.ID][key(t)%kindsOfRange]
		if r.end == 0 {
			r.first = i
		}
		r.end = i + 1
		g.kinds = append(g.kinds, t.Kind)
		g.Scopes |= t.Scopes
		g.Expletive = g.Expletive || t.Head.Expletive == lexicon.Incomplete
	}
}

func (g *Grammar) addLicensors() {
	lex := g.Lexicon
	indirect := lex.Phi.Mask.Or(lex.Case.Mask)
	for _, pos := range lex.Positions {
		for _, l := range pos.Links {
			indirect = indirect.Or(l.Phrase.Mask)
		}
	}
	for i, scope := range lex.Scopes {
		if !scope.Licensor.None() {
			g.Licensable |= 1 << i
		}
		if !scope.Licensor.None() && !indirect.Within(scope.Licensor) {
			g.LicensedIndirectly |= 1 << i
		}
	}
}

func rangeKind(bar, wrapper bool) (kind int) {
	if bar {
		kind |= barRange
	}
	if wrapper {
		kind |= wrapperRange
	}
	return kind
}

// Candidates yields the wordless trees of a kind that could begin a phrase, or that could
// wrap one. It takes those in the given set, or all if that is nil.
func (g *Grammar) Candidates(category *lexicon.Category, wanted Kind, wrapper bool, allowed bitset.Set) iter.Seq[*Tree] {
	return func(yield func(*Tree) bool) {
		r := g.ranges[category.ID][rangeKind(wanted.Shape != Whole, wrapper)]
		for i := range allowed.Between(r.first, r.end) {
			if g.kinds[i].Meets(wanted) && !yield(g.Wordless[i]) {
				return
			}
		}
	}
}
