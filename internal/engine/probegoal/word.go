package probegoal

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A word is what a parser works out about a reading when it first meets it.
// Readings with the same heads share one.
type word struct {
	stems, affixes *rack
	first          *rack // the one that is read first
	gist
}

// A gist is what the survey first asks of a word, or of all the words that a token can be.
type gist struct {
	summary
	marked bool          // it brings a value that only some words do
	spoken [2]categories // the shelves that it can begin on, without leave and with it
	// What it can anchor and what it can begin, once they are known.
	anchors [2]*hold
	whole   [modes]prospect
}

// A summary is what some heads have between them.
type summary struct {
	categories categories
	wraps      categories // of those that wrap a phrase
	scopes     uint16     // that they consult
	bound      bool       // they consult the record's antecedents
	expletive  bool       // one is an incomplete expletive
}

func (s summary) and(t summary) summary {
	return summary{s.categories | t.categories, s.wraps | t.wraps, s.scopes | t.scopes, s.bound || t.bound, s.expletive || t.expletive}
}

// A rack has the entries of a word's stems, or of its affixes.
type rack struct {
	shelves        categories // of its runs, by their own bits
	runs, wrappers []run
	heads          []*lexicon.Head
	openers        []*entry // that can open a scope
	brings         lexicon.Features
	summary
	// attracted has a place for each of shelving.attractors, unless none can attract it.
	attracted []attracted
	// What it can begin where it stands, and also by being attracted.
	begins, whole [modes]prospect
}

// A run is some entries of one kind.
type run struct {
	shelf    *shelf
	types    lexicon.Values
	needs    uint16
	violates bool
	byWord   bool // they are stems that positions ask for by name
	bar      bool // they wrap a phrase short of its specifier
	entries  []*entry
}

// attracted is the head that an entry can attract.
type attracted struct {
	traits
	possible bool
	clashes  bool // and so needs a waiver
}

// A vocabulary has the words that a parser has met.
type vocabulary struct {
	*workshop
	byReading []meaning // by Reading.Number
	blank     gist      // of a token with no reading, and of the end
	words     map[wordKey]*word
	blends    map[[2]*gist]*gist
	racks     map[*lexicon.Head][]*rack // by their last head
}

func newVocabulary(s *shelving) vocabulary {
	return vocabulary{workshop: newWorkshop(s), words: map[wordKey]*word{}, blends: map[[2]*gist]*gist{}, racks: map[*lexicon.Head][]*rack{}}
}

type wordKey struct {
	stems, affixes *rack
	inflects       bool
	lemma          string // if a wordless tree names it
}

// A meaning is a reading's word, and its lemma.
type meaning struct {
	*word
	name names
	// What blend was last given for it, and what it returned.
	before, after *gist
}

func (p *parser) meaningOf(r *lexicon.Reading) *meaning {
	known := &p.known.byReading
	if more := r.Number + 1 - len(*known); more > 0 {
		*known = append(*known, make([]meaning, more)...)
	}
	m := &(*known)[r.Number]
	if m.word == nil {
		m.word, m.name = p.findWord(r), namesOf(r.Lemma)
		m.after = &m.gist
	}
	return m
}

// blend is the gist of some readings of a token and one more. g is nil if there are none.
func (v *vocabulary) blend(g *gist, m *meaning) *gist {
	if m.before != g {
		m.before, m.after = g, v.either(g, &m.gist)
	}
	return m.after
}

func (v *vocabulary) either(a, b *gist) *gist {
	if a == nil || a == b {
		return b
	}
	both := v.blends[[2]*gist{a, b}]
	if both == nil {
		both = &gist{summary: a.and(b.summary), marked: a.marked || b.marked, spoken: [2]categories{a.spoken[0] | b.spoken[0], a.spoken[1] | b.spoken[1]}}
		v.blends[[2]*gist{a, b}] = both
	}
	return both
}

func (p *parser) findWord(r *lexicon.Reading) *word {
	key := wordKey{stems: p.rackOf(r.Stems), affixes: p.rackOf(r.Affixes), inflects: r.Inflects}
	if p.shelving.named[r.Lemma] {
		key.lemma = r.Lemma
	}
	w := p.known.words[key]
	if w != nil {
		return w
	}
	w = &word{stems: key.stems, affixes: key.affixes, first: key.stems, gist: gist{summary: key.stems.and(key.affixes.summary)}}
	if r.Affixes != nil {
		w.first = w.affixes
	}
	if w.spoken = [2]categories{w.first.shelves, w.first.shelves}; r.Inflects {
		w.spoken[lenient] |= w.stems.shelves | p.shelving.affixes.shelves
	}
	w.marked = !w.stems.brings.Or(w.affixes.brings).And(p.shelving.marked).None()
	p.known.words[key] = w
	return w
}

func (p *parser) rackOf(heads []*lexicon.Head) *rack {
	var last *lexicon.Head
	if len(heads) > 0 {
		last = heads[len(heads)-1]
	}
	for _, k := range p.known.racks[last] {
		if slices.Equal(k.heads, heads) {
			return k
		}
	}
	k := p.known.newRack(heads)
	p.known.racks[last] = append(p.known.racks[last], k)
	return k
}

func (s *workshop) newRack(heads []*lexicon.Head) *rack {
	lex, k := s.lex, &rack{heads: heads}
	starters, wrappers := make([]*entry, 0, len(heads)), []*entry(nil)
	for _, h := range heads {
		k.categories.add(h.Category)
		k.expletive = k.expletive || h.Expletive == lexicon.Incomplete
		k.bound = k.bound || h.Index != "" || lex.Binding != nil && h.Features.Within(lex.Binding.Anaphor)
		k.scopes, k.brings = k.scopes|s.itemOf(h), k.brings.Or(brought(lex, h))
		e := s.wordEntry(h)
		if e.opens != 0 {
			k.openers = append(k.openers, e)
		}
		if h.Wraps != nil {
			k.wraps.add(h.Category)
			wrappers = append(wrappers, e)
		} else {
			starters, k.shelves = append(starters, e), k.shelves|s.shelves[e.shelf].ownBit
		}
	}
	for i, n := range s.attractors {
		g := s.entries[n].head
		if !k.categories.has(g.Attracts.Category) {
			continue
		}
		if h := s.attracted(g, heads); h != nil {
			if k.attracted == nil {
				k.attracted = make([]attracted, len(s.attractors))
			}
			k.attracted[i] = attracted{s.wordEntry(h).traits, true, !lex.Consistent(h.Features.And(g.Attracts.Features))}
		}
	}
	k.runs, k.wrappers = s.runsOf(starters), s.runsOf(wrappers)
	return k
}

func (s *shelving) runsOf(entries []*entry) (runs []run) {
	compare := func(a, b *entry) int { return cmp.Or(cmp.Compare(a.kind(), b.kind()), cmp.Compare(a.needs, b.needs)) }
	slices.SortStableFunc(entries, compare)
	for len(entries) > 0 {
		e, n := entries[0], 1
		for n < len(entries) && compare(entries[n], e) == 0 {
			n++
		}
		byWord := e.head.Kind == lexicon.Stem && e.head.Category.ByWord
		runs, entries = append(runs, run{&s.shelves[e.shelf], e.types, e.needs, e.violates, byWord, e.wraps != nil && e.wraps.pos.Bar, entries[:n]}), entries[n:]
	}
	return runs
}

// attracted returns the first of the heads that g can attract, if there is one.
func (m *machine) attracted(g *lexicon.Head, heads []*lexicon.Head) *lexicon.Head {
	for _, h := range heads {
		if m.lex.Fits(g.Attracts.Selector, h.Category, h.Features) {
			return h
		}
	}
	return nil
}
