package probegoal

import (
	"github.com/probegoal/pgtest/internal/lexicon"
)

// A word is what a parser works out about a reading when it first meets it.
type word struct {
	categories categories // of its stems and affixes
	wraps      categories // of those that wrap a phrase
	bound      bool       // it consults the record's antecedents
	scopes     uint16     // that it consults
	expletive  bool       // it can be an incomplete one

	stems, affixes []entry
	attractors     []attractor
	// What the whole word can begin, and its stem alone, once they are known.
	whole, stem [modes]*prospect
}

// An attractor is an entry that can attract a word.
type attractor struct {
	entry   uint16
	clashes bool // only by a waiver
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
	lex, s, w := p.lex, p.shelving, &word{}
	w.stems, w.affixes = s.entriesOf(r.Stems), s.entriesOf(r.Affixes)
	for _, heads := range [][]*lexicon.Head{r.Stems, r.Affixes} {
		for _, h := range heads {
			if w.categories.add(h.Category); h.Wraps != nil {
				w.wraps.add(h.Category)
			}
			w.expletive = w.expletive || h.Expletive == lexicon.Incomplete
			w.bound = w.bound || h.Index != "" || lex.Binding != nil && h.Features.Within(lex.Binding.Anaphor)
			w.scopes |= p.itemOf(h)
		}
	}
	for _, i := range s.attractors {
		g := s.entries[i].head
		if !w.categories.has(g.Attracts.Category) {
			continue
		}
		if h := p.attracted(g, r); h != nil {
			w.attractors = append(w.attractors, attractor{i, !lex.Consistent(h.Features.And(g.Attracts.Features))})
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
