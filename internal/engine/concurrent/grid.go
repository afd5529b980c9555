package concurrent

import (
	"fmt"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A slotKind says what fills a position of a θ-grid.
type slotKind uint8

const (
	nominalSlot slotKind = iota
	prepositionSlot
	particleSlot
	complementizerSlot // a clause with an overt complementizer
	questionSlot       // a clause with a wh-phrase
	// The rest are clauses from Infl on. The slot before holds the subject, if
	// it is exceptional; if not, the subject is PRO.
	finiteSlot
	infinitiveSlot
	smallSlot
)

func (k slotKind) String() string {
	return [...]string{"a noun phrase", "a prepositional phrase", "a particle", "a clause", "a question", "a clause", "an infinitive", "a predicate"}[k]
}

// A slot is a position that a head governs.
type slot struct {
	kind     slotKind
	name     string // of its role
	position *lexicon.Position
	wants    lexicon.Features
	value    lexicon.Values // the Case that it is assigned

	exceptional bool // the subject of the next slot's clause, with no role here
	caseless    bool // a predicate nominal
	existential bool // an expletive's associate may stand here
	associate   bool // and one does
	controls    bool
	overt       bool // no NP-trace may stand here
	stranded    bool // a preposition whose object is an NP-trace
}

// A grid is one θ-grid of a predicate.
type grid struct {
	head     *lexicon.Head
	reading  *lexicon.Reading
	kind     kind
	external *slot // nil if the subject gets no role
	slots    []*slot
	passive  bool
}

// marksSubject reports whether the subject's chain gets a role in this clause.
func (g *grid) marksSubject() bool {
	return g.external != nil || len(g.slots) > 0 && g.slots[0].kind == nominalSlot && !g.slots[0].overt
}

// grids derives the θ-grids of stem. The head above it, if any, gives it an
// external argument, or a Case to assign, or both.
func (g *grammar) grids(r *lexicon.Reading, stem, above *lexicon.Head, k kind) []*grid {
	base := grid{head: stem, reading: r, kind: k}
	var value lexicon.Values
	if above != nil {
		value, base.passive = above.Value, above.Kind == lexicon.Affix
		if above.Spec != nil && above.Spec.Role == lexicon.Selected {
			base.external = g.nominal(above.Spec, stem, 0)
		}
	}
	var all []*grid
	for _, slots := range g.sequences(stem.Select, stem, value) {
		if !adjacent(slots) {
			continue
		}
		one, n := base, 1
		for _, s := range slots {
			named := *s
			named.name = fmt.Sprint(intArg, "_", n)
			if s.kind == prepositionSlot {
				named.name = string(indirectArg)
			} else if !s.exceptional && s.kind != particleSlot {
				n++
			}
			one.slots = append(one.slots, &named)
		}
		all = append(all, &one)
	}
	return all
}

// adjacent reports whether the objects come before any PP, as Case requires.
func adjacent(slots []*slot) bool {
	i := slices.IndexFunc(slots, func(s *slot) bool { return s.kind == prepositionSlot })
	return i < 0 || !slices.ContainsFunc(slots[i:], func(s *slot) bool { return isNominal(s) && !s.exceptional })
}

// sequences multiplies out the ways to fill a head's positions. The Case goes to
// the first that can use it.
func (g *grammar) sequences(positions []*lexicon.Position, stem *lexicon.Head, value lexicon.Values) [][]*slot {
	all := [][]*slot{nil}
	for _, pos := range positions {
		var longer [][]*slot
		for _, rest := range g.slots(pos, stem, value) {
			for _, start := range all {
				longer = append(longer, slices.Concat(start, rest))
			}
		}
		if all = longer; g.asks("nominal", pos) {
			value = 0
		}
	}
	return all
}

// slots lists the ways to fill one position: none, if the theory does not reach it.
func (g *grammar) slots(pos *lexicon.Position, stem *lexicon.Head, value lexicon.Values) [][]*slot {
	if pos.From == lexicon.FromBox || pos.Role == lexicon.Wh {
		return nil
	}
	var ways [][]*slot
	add := func(name string, k slotKind, before ...*slot) {
		if g.asks(name, pos) {
			s := &slot{kind: k, position: pos, controls: pos.Antecedes, stranded: name == "stranded"}
			ways = append(ways, append(before, s))
		}
	}
	subject := &slot{exceptional: true, wants: g.lex.Any, value: value}
	switch {
	case g.asks("nominal", pos):
		return [][]*slot{{g.nominal(pos, stem, value)}}
	case g.asks("dative", pos):
		add("dative", prepositionSlot, &slot{wants: g.lex.Any, value: value, existential: true})
	default:
		add("preposition", prepositionSlot)
	}
	add("stranded", prepositionSlot)
	add("particle", particleSlot)
	add("complementizer", complementizerSlot)
	add("question", questionSlot)
	add("empty-complementizer", finiteSlot, g.subject)
	add("infinitive", infinitiveSlot, subject)
	add("controlled", infinitiveSlot)
	// An overt subject in the place of PRO is ungoverned, and so has no Case.
	add("controlled", infinitiveSlot, &slot{exceptional: true, wants: g.lex.Any, overt: true})
	add("auxiliary", smallSlot, subject)
	for _, h := range g.lex.Trees {
		if h.Kind == lexicon.Silent && h.Violates == 0 && h.Wraps == nil && g.fits(pos, h) {
			ways = append(ways, g.within(h, stem, subject)...)
		}
	}
	return ways
}

// within lists the slots of a small clause whose head h is silent.
func (g *grammar) within(h, stem *lexicon.Head, subject *slot) [][]*slot {
	if len(h.Select) == 0 || !g.is("small-clause", h) && (!g.is("infl", h) || g.is("finite", h)) {
		return nil
	}
	rest := &slot{kind: smallSlot, position: h.Select[0]}
	switch {
	case h.Spec != nil && h.Spec.Operator != nil:
		return [][]*slot{{rest}}
	case g.is("infl", h) || g.takes(h, "adjective"):
		return [][]*slot{{subject, rest}}
	case slices.ContainsFunc(h.Select, func(pos *lexicon.Position) bool { return g.asks("small-clause", pos) }):
		return nil
	case h.Spec == nil:
		return g.sequences(h.Select, stem, subject.value)
	}
	var ways [][]*slot
	for _, first := range g.slots(h.Spec, stem, subject.value) {
		for _, others := range g.sequences(h.Select, stem, h.Value) {
			ways = append(ways, slices.Concat(first, others))
		}
	}
	return ways
}

func (g *grammar) nominal(pos *lexicon.Position, stem *lexicon.Head, value lexicon.Values) *slot {
	s := &slot{
		position: pos, wants: pos.Features, value: value | pos.Value, caseless: pos.Role == lexicon.Plain,
		existential: pos.Associate, controls: pos.Antecedes, overt: pos.From == lexicon.FromInput,
	}
	for _, l := range pos.Links {
		s.wants = l.Filler.Set(s.wants, l.Phrase.Get(stem.Features))
	}
	return s
}
