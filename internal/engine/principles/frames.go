package principles

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A slot is one place in a subcategorisation frame.
type slot struct {
	lexicon.Position
	clause     *word // the small clause that fills it, if one does
	overt      bool  // no empty category does
	inherent   bool  // it has inherent Case
	presents   bool  // an expletive's associate may stand here
	controls   bool  // it controls the PRO of a later slot
	reanalysed bool  // its preposition is part of a passive verb
	hard       lexicon.Features
}

func newSlot(p *lexicon.Position) *slot {
	return &slot{
		Position: *p, overt: p.From == lexicon.FromInput || p.Role != lexicon.Selected && p.Category.Nominal,
		inherent: p.Value != 0, presents: p.Associate, controls: p.Antecedes,
	}
}

func (s *slot) like(t *slot) bool {
	return s.Category == t.Category && s.hard == t.hard && slices.Equal(s.Words, t.Words) && s.inherent == t.inherent &&
		s.controls == t.controls && (s.clause == nil) == (t.clause == nil) && (s.clause == nil || s.clause.head == t.clause.head)
}

// frames returns the subcategorisation frames that h's positions stand for.
func (g *grammar) frames(h *lexicon.Head) [][]*slot {
	frames := [][]*slot{nil}
	for _, p := range h.Select {
		var longer [][]*slot
		for _, slots := range g.slotsFor(h, p) {
			for _, s := range slots {
				s.restrict(h)
				s.hard = s.Features.And(g.lex.Hard)
			}
			for _, frame := range frames {
				longer = append(longer, slices.Concat(frame, slots))
			}
		}
		frames = longer
	}
	return frames
}

// restrict passes on to the slot what the head asks of its filler.
func (s *slot) restrict(h *lexicon.Head) {
	for _, l := range s.Links {
		s.Features = l.Filler.Set(s.Features, l.Filler.Get(s.Features)&l.Phrase.Get(h.Features))
	}
}

// slotsFor returns each run of slots that the position p of h can stand for.
func (g *grammar) slotsFor(h *lexicon.Head, p *lexicon.Position) [][]*slot {
	cat, host := g.categoryOf(p.Category), g.categoryOf(h.Category)
	if cat == "" || p.From == lexicon.FromBox || p.Operator != nil {
		return nil
	}
	if cat == smallClause {
		return g.smallClauses(h, p)
	}
	var runs [][]*slot
	s := newSlot(p)
	if g.is("copula", selectorOf(h)) {
		s.overt = s.overt || cat == noun
		if cat == verb {
			runs = append(runs, []*slot{g.participialClause(p)})
		}
	}
	// Other slots take the place of some of the position's types.
	replace := func(c class, run ...*slot) {
		if host != complementizer && g.in(c, s.Selector) {
			runs = append(runs, run)
			s.Features = g.lex.Type.Set(s.Features, g.lex.Type.Get(s.Features.Minus(c[0].Features)))
		}
	}
	for _, pair := range g.instead {
		other := newSlot(p)
		other.Selector, other.reanalysed = pair[1], g.is("reanalysed", pair[0])
		replace(pair[:1], other)
	}
	if nominal, dative := g.classes["nominal"], g.classes["dative"]; len(nominal) > 0 && len(dative) > 0 {
		object := func(s slot) *slot { s.Selector = nominal[0]; return &s }
		replace(dative, object(slot{presents: true}), newSlot(&lexicon.Position{Selector: dative[0]}))
		replace(g.classes["double-object"], object(slot{}), object(slot{inherent: true}))
	}
	if g.lex.Type.Get(s.Features) != 0 {
		runs = slices.Insert(runs, 0, []*slot{s})
	}
	return runs
}

// smallClauses returns a slot for each small clause of the lexicon that p takes.
// One with no subject is just its predicate.
func (g *grammar) smallClauses(h *lexicon.Head, p *lexicon.Position) [][]*slot {
	var runs [][]*slot
	for _, sc := range g.lex.Trees {
		if sc.Kind != lexicon.Silent || !g.overlap(selectorOf(sc), p.Selector) || sc.Cost >= marginal || len(sc.Select) != 1 {
			continue
		}
		predicate := sc.Select[0]
		switch cat := g.categoryOf(predicate.Category); {
		case cat == "" || cat == smallClause || cat == complementizer:
		case sc.Spec == nil:
			runs = append(runs, g.slotsFor(h, predicate)...)
		default:
			s := newSlot(p)
			s.clause = g.newWord(selectorOf(sc), "")
			s.clause.head, s.clause.slots, s.clause.presents = sc, []*slot{newSlot(predicate)}, sc.Spec.Associate
			runs = append(runs, []*slot{s})
		}
	}
	return runs
}

// participialClause is the small clause of an associate and its participle.
func (g *grammar) participialClause(p *lexicon.Position) *slot {
	s := newSlot(p)
	s.overt = true
	s.clause = &word{cat: smallClause, Selector: lexicon.Selector{Features: g.lex.Any}, slots: []*slot{newSlot(p)}, presents: true}
	return s
}
