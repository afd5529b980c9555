package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A word is what a parser works out about a reading when it first meets it.
type word struct {
	categories uint64 // of its stems and affixes, by ID modulo 64
	wraps      uint64 // likewise, of those that wrap a phrase
	bound      bool   // it consults the record's antecedents
	scopes     uint16 // that it consults
	named      bool   // some position may ask for it by name
	expletive  bool
	odd        bool        // it has a tree that the survey cannot follow
	prospects  [2]prospect // strict and lenient, once they are known
	// Its trees with every position filled.
	stems, affixes []sketched
	attractors     []int // the seeds that can attract it
}

type sketched struct {
	head   *lexicon.Head
	sketch *sketch
	// From the head, to have them at hand.
	positions []*lexicon.Position
	violates  bool
}

func (s *sketcher) sketched(h *lexicon.Head) sketched {
	return sketched{h, s.sketchOf(h, 0), h.Select, h.Violates != 0}
}

func (p *parser) wordOf(r *lexicon.Reading) *word {
	if more := r.Number + 1 - len(p.known); more > 0 {
		p.known = append(p.known, make([]*word, more)...)
	}
	if p.known[r.Number] == nil {
		p.known[r.Number] = p.newWord(r)
	}
	return p.known[r.Number]
}

func (p *parser) newWord(r *lexicon.Reading) *word {
	lex, w := p.lex, &word{}
	sketchAll := func(heads []*lexicon.Head) []sketched {
		all := make([]sketched, len(heads))
		for i, h := range heads {
			all[i] = p.survey.sketched(h)
			w.categories |= 1 << (h.Category.ID % 64)
			if h.Wraps != nil {
				w.wraps |= 1 << (h.Category.ID % 64)
			}
			w.expletive, w.odd = w.expletive || h.Expletive != 0, w.odd || isOdd(h)
			w.named = w.named || h.Category.ByWord
			w.bound = w.bound || h.Index != "" || lex.Binding != nil && h.Features.Within(lex.Binding.Anaphor)
			w.scopes |= p.itemOf(h)
		}
		return all
	}
	w.stems, w.affixes = sketchAll(r.Stems), sketchAll(r.Affixes)
	for _, i := range p.survey.attractors {
		if p.attracted(p.survey.seeds[i].head, r) != nil {
			w.attractors = append(w.attractors, i)
		}
	}
	return w
}

// attracted returns the head of r that g can attract, if there is one.
func (m *machine) attracted(g *lexicon.Head, r *lexicon.Reading) *lexicon.Head {
	heads := r.Affixes
	if heads == nil {
		heads = r.Stems
	}
	for _, h := range heads {
		if m.lex.Fits(g.Attracts.Selector, h.Category, h.Features) {
			return h
		}
	}
	return nil
}

// isOdd reports whether h is a tree that the survey does not allow for: one that
// opens two boxes, or a box with no position left for its chain; one with a conjunct
// and no phrase to join it to; or an expletive with no word.
func isOdd(h *lexicon.Head) bool {
	i := slices.IndexFunc(h.Select, opensBox)
	return i >= 0 && (i == len(h.Select)-1 || slices.ContainsFunc(h.Select[i+1:], opensBox)) ||
		h.Wraps == nil && slices.ContainsFunc(h.Select, isConjunct) || h.Expletive != 0 && h.Kind != lexicon.Stem
}
