package principles

import (
	"cmp"
	"iter"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A chart holds the phrases of one sentence. It knows X-bar theory, the
// Projection Principle and head movement. It puts an empty category wherever a
// phrase could be, and leaves the rest to the other operations.
type chart struct {
	*grammar
	words [][]*word // by token
	memo  map[goal][]*phrase
	// fronted has the first token at which a wh-phrase of each category can end.
	fronted  map[*lexicon.Category]int
	whWords  int
	maxFlaws int
	built    int
	furthest int // the most tokens that a structure has taken in
}

// A goal is the phrases of one category or one head, or an empty category, at a token.
type goal struct {
	category *lexicon.Category
	head     *word
	empty    category
	at       int
	short    bool // a bar level, short of its specifier
}

// parsePF looks up the words. Its one output has all their entries.
func (s *search) parsePF() {
	c := &chart{
		grammar: s.grammar, words: make([][]*word, len(s.tokens)+1), maxFlaws: s.flaws,
		memo: map[goal][]*phrase{}, fronted: map[*lexicon.Category]int{},
	}
	for i, t := range s.tokens {
		for _, r := range t.Readings {
			c.words[i] = append(c.words[i], s.entriesOf(r, s.flaws > 0)...)
		}
		if slices.ContainsFunc(c.words[i], func(w *word) bool { return c.isWh(w.Features) }) {
			c.whWords++
		}
		for _, w := range c.words[i] {
			if !c.isWh(w.Features) {
				continue
			}
			c.front(w, i)
			for _, v := range c.words[max(i-1, 0)] {
				if v.cat == preposition {
					c.front(v, i)
				}
			}
		}
	}
	s.chart = c
}

func (c *chart) front(w *word, at int) {
	if _, ok := c.fronted[w.Category]; !ok {
		c.fronted[w.Category] = at + 1
	}
}

func (g *grammar) isWh(f lexicon.Features) bool {
	return g.plain != lexicon.Features{} && !allows(f, g.plain)
}

// parseXBar yields each S-structure of the whole sentence, the smallest first.
func (s *search) parseXBar() iter.Seq[struct{}] {
	return func(yield func(struct{}) bool) {
		roots := slices.DeleteFunc(s.chart.sentences(), func(p *phrase) bool { return p.end < len(s.tokens) })
		if s.exhausted = s.chart.full(); s.exhausted {
			return
		}
		slices.SortStableFunc(roots, func(a, b *phrase) int { return cmp.Or(a.flaws-b.flaws, a.size-b.size) })
		for _, root := range roots {
			if s.structure = newStructure(root); !yield(struct{}{}) {
				return
			}
		}
	}
}

func (c *chart) full() bool { return c.built > maxPhrases }

func (c *chart) memoized(g goal, find func() []*phrase) []*phrase {
	found, ok := c.memo[g]
	if !ok && !c.full() {
		c.memo[g] = nil // a left-recursive lexicon stops here
		found = find()
		c.memo[g] = found
	}
	if c.full() {
		return nil
	}
	return found
}

// project starts the phrase of w, whose word is at the token if it has one.
func (c *chart) project(w *word, at int) *phrase {
	c.built++
	p := &phrase{cat: w.cat, word: w, at: unspoken, start: at, end: at + w.span(), features: w.Features, size: 1}
	if w.reading != nil {
		p.at, c.furthest = at, max(c.furthest, p.end)
	}
	if w.wrongForm || w.wrongGrid {
		p.flaws = 1
	}
	p.wh = c.isWh(p.features)
	return p
}

func (c *chart) emptyCategory(cat category, at int) *phrase {
	key := goal{empty: cat, at: at}
	if c.memo[key] == nil {
		c.built++
		c.memo[key] = []*phrase{{cat: cat, at: unspoken, start: at, end: at, features: c.lex.Any, size: 1, gaps: gapOf(cat)}}
	}
	return c.memo[key][0]
}

// attach returns p with q on its left or right, or nil if that is too much.
func (c *chart) attach(p *phrase, q part, left bool) *phrase {
	if c.built++; c.full() || p.flaws+q.flaws > c.maxFlaws {
		return nil
	}
	r := *p
	if r.whGaps += q.whGaps; q.empty() && q.cat != noun && q.relation != specifier {
		r.whGaps++
	}
	if r.whGaps > c.whWords {
		return nil
	}
	r.size, r.flaws, r.gaps = p.size+q.size, p.flaws+q.flaws, p.gaps|q.gaps
	if left {
		r.parts, r.start, r.before = append([]part{q}, p.parts...), q.start, p.before+1
	} else {
		r.parts, r.end = append(slices.Clip(p.parts), q), q.end
	}
	if q.slot != nil && !q.empty() {
		c.percolate(&r, q.features, q.slot.Share)
		if p.cat == preposition && q.wh { // pied-piping
			r.features, r.wh = r.features.With(q.features, c.whQuestion.Or(c.whRelative).Or(c.plain)), true
		}
	}
	return &r
}

// percolate gives p the features in mask that it shares with one of its parts.
func (c *chart) percolate(p *phrase, f, mask lexicon.Features) {
	if c.agree(p.features, f, mask) {
		p.features = p.features.With(p.features.And(f), mask)
	} else if p.cat == noun {
		p.features, p.discord = p.features.With(f, mask), true
	}
	p.wh = c.isWh(p.features)
}

func add(phrases []*phrase, p *phrase) []*phrase {
	if p == nil {
		return phrases
	}
	return append(phrases, p)
}

// takes reports whether the position allows a phrase of w that has these features.
func (g *grammar) takes(p *lexicon.Position, w *word, f lexicon.Features) bool {
	return g.agree(p.Features, f, g.lex.Hard) && (p.Words == nil || slices.Contains(p.Words, w.name))
}

// fillers returns the phrases that can fill s at a token.
func (c *chart) fillers(s *slot, at int) []*phrase {
	cat := c.categoryOf(s.Category)
	switch {
	case s.clause != nil:
		return c.smallClauses(s, at)
	case cat == verb:
		return c.verbPhrases(s, at, false)
	}
	var found []*phrase
	for _, p := range c.phrases(s.Category, at) {
		if c.takes(&s.Position, p.word, p.features) {
			found = append(found, p)
		}
	}
	first, fronted := c.fronted[s.Category]
	if !s.overt && (s.Category.Nominal || fronted && first <= at && cat != noun && gapOf(cat) != 0) {
		found = append(found, c.emptyCategory(cat, at))
	}
	return found
}

// phrases returns the overt phrases of a category that start at a token.
func (c *chart) phrases(of *lexicon.Category, at int) []*phrase {
	return c.memoized(goal{category: of, at: at}, func() []*phrase {
		switch cat := c.categoryOf(of); {
		case of.Nominal:
			return c.nounPhrases(of, at)
		case cat == noun:
			return c.postmodified(slices.Clone(c.premodified(of, at)))
		case cat == infl:
			return c.clauses(of, at)
		case cat == complementizer:
			return c.embeddedClauses(of, at)
		}
		return c.headed(of, at)
	})
}

// headed returns the words of a category at a token, each with its complements.
func (c *chart) headed(of *lexicon.Category, at int) []*phrase {
	var found []*phrase
	for _, w := range c.words[at] {
		if w.Category == of {
			found = append(found, c.complete(c.project(w, at), w.slots)...)
		}
	}
	return found
}

// complete gives p a complement for each slot, in every way.
func (c *chart) complete(p *phrase, slots []*slot) []*phrase {
	found := []*phrase{p}
	for _, s := range slots {
		var longer []*phrase
		for _, p := range found {
			for _, q := range c.fillers(s, p.end) {
				longer = add(longer, c.attach(p, part{q, complement, s}, false))
			}
		}
		found = longer
	}
	return found
}

// subjects returns the noun phrases that start at a token, the empty one too.
func (c *chart) subjects(at int, overt bool) []*phrase {
	nominal := c.classes["nominal"]
	if len(nominal) == 0 {
		return nil
	}
	return c.fillers(&slot{Position: lexicon.Position{Selector: nominal[0]}, overt: overt}, at)
}

func (c *chart) smallClauses(s *slot, at int) []*phrase {
	return c.memoized(goal{head: s.clause, at: at}, func() []*phrase {
		var found []*phrase
		for _, subject := range c.subjects(at, s.overt) {
			for _, p := range c.complete(c.project(s.clause, subject.end), s.clause.slots) {
				found = add(found, c.attach(p, part{subject, specifier, nil}, true))
			}
		}
		return found
	})
}
