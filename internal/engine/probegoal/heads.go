package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// choose picks each elementary tree that could meet a new goal: (37a).
func (p *parser) choose(id int32) {
	g := &p.goals[id]
	for _, h := range p.startersFor(g) {
		if p.suits(h, g) {
			p.silent(p.begin(id, h))
		}
	}
	if r := g.pending.reading(); r != 0 {
		if g.pending.stage() == movedWord && p.readings[r].Affixes != nil {
			p.affixes(id, g, r, p.readings[r].Affixes, 0)
		} else {
			p.stems(id, g, r, 0)
		}
		return
	}
	for r := p.first[p.at]; r < p.first[p.at+1]; r++ {
		word := &p.readings[r]
		if !word.categories.has(g.category) && g.spent && len(p.options.Without) == 0 {
			continue
		}
		if word.Affixes != nil {
			p.affixes(id, g, r, word.Affixes, 0)
		} else {
			p.stems(id, g, r, 0)
		}
		if word.Inflects && (!g.spent || p.without[morphForm]) && p.firstOfItsEntry(r) {
			p.affixes(id, g, r, p.lex.Affixes, morphForm)
			if !p.hasForm(r, "") {
				p.stems(id, g, r, morphForm)
			}
		}
	}
}

// firstOfItsEntry is false if an earlier reading of the token has the same stems.
func (in *input) firstOfItsEntry(r int32) bool {
	word := &in.readings[r]
	return !slices.ContainsFunc(in.readings[in.first[word.token]:r], func(o reading) bool {
		return o.Inflects && o.Lemma == word.Lemma && slices.Equal(o.Stems, word.Stems)
	})
}

// hasForm reports whether r's token can be its lemma with the given affix.
func (in *input) hasForm(r int32, affix string) bool {
	word := &in.readings[r]
	return slices.ContainsFunc(in.readings[in.first[word.token]:in.first[word.token+1]], func(o reading) bool {
		return o.Inflects && o.Lemma == word.Lemma && (o.Affixes == nil && affix == "" || o.Affixes != nil && o.Affixes[0].Affix == affix)
	})
}

// suits reports whether a tree is of the kind that g wants.
func (p *parser) suits(h *lexicon.Head, g *goal) bool {
	if h.Category != g.category || h.Types&g.types == 0 {
		return false
	}
	if h.Violates != 0 && g.spent && !p.without[p.rule(h.Violates)] {
		return false
	}
	switch {
	case h.Wraps != nil:
		return h.Wraps.Bar == (g.shape != 0)
	case h.Kind == lexicon.Adjunct:
		return h.Select[1].Bar == (g.shape != 0)
	case h.Kind == lexicon.Projection:
		return g.shape == 0
	}
	return int32(h.Shape) == g.shape
}

func (p *parser) begin(goal int32, h *lexicon.Head) item {
	return item{state: state{
		goal: goal, at: p.at, head: h, context: p.goals[goal].context,
		phrase: phrase{features: h.Features, expletive: h.Expletive, cased: h.Cased},
	}}
}

// silent starts a tree that has no word of its own. If it attracts a head, that
// is the next word.
func (p *parser) silent(n item) {
	if n.head.Attracts == nil {
		p.enter(&n)
		return
	}
	for r := p.first[p.at]; r < p.first[p.at+1] && n.pending == 0; r++ {
		m := n
		p.enterWith(&m, r)
	}
}

// enterWith enters a tree once it has read r, if that is its head or is attracted to it.
func (p *parser) enterWith(n *item, r int32) {
	switch wanted := n.head.Attracts; {
	case n.head.Kind == lexicon.Stem:
		if !p.read(n, r) {
			return
		}
	case wanted != nil:
		h := p.attracted(n.head, p.readings[r].first.heads)
		if h == nil {
			return
		}
		moved := phrase{features: h.Features}
		if n.reading, n.pending = r, pend(r, movedWord); !p.fit(n, wanted, &moved) || !p.read(n, r) {
			return
		}
		p.license(n, moved.features)
	}
	p.enter(n)
}

// affixes starts the trees of a word's affix.
func (p *parser) affixes(id int32, g *goal, r int32, heads []*lexicon.Head, breaks rule) {
	for _, h := range heads {
		if p.suits(h, g) && (breaks == 0 || !p.hasForm(r, h.Affix)) {
			p.affix(id, r, h, breaks)
		}
	}
}

// affix starts one of them, which leaves the stem pending.
func (p *parser) affix(goal, r int32, h *lexicon.Head, breaks rule) {
	n := p.begin(goal, h)
	if n.pending != 0 {
		n.act, n.pending = choseMoved, pend(r, movedStem)
	} else {
		n.pending = pend(r, stemNext)
	}
	if n.reading = r; breaks == 0 || p.violate(&n, breaks) {
		p.enter(&n)
	}
}

// stems starts the tree of each of a word's frames.
func (p *parser) stems(id int32, g *goal, r int32, breaks rule) {
	for _, h := range p.readings[r].Stems {
		if h.Wraps == nil && p.suits(h, g) {
			p.stem(id, r, h, breaks)
		}
	}
}

func (p *parser) stem(goal, r int32, h *lexicon.Head, breaks rule) {
	n := p.begin(goal, h)
	moved := n.pending.stage() >= movedWord
	if n.pending, n.reading = 0, r; moved {
		n.act = choseMoved
	} else if !p.read(&n, r) {
		return
	}
	if h.Category.ByWord {
		n.word = r
	}
	if p.indexed {
		n.index = p.referent(r, h)
	}
	if p.spans != nil {
		n.token = int16(p.readings[r].token + 1)
	}
	if breaks == 0 || p.violate(&n, breaks) {
		p.enter(&n)
	}
}

// enter fills in the head of a tree: (37b-iii) to (37b-v).
func (p *parser) enter(n *item) {
	h := n.head
	if h.Violates != 0 && !p.violate(n, p.rule(h.Violates)) {
		return
	}
	if !p.canFinish(n) {
		return
	}
	if h.Kind <= lexicon.Silent {
		p.tried.trees++
		if !p.probeWith(n) || p.scopes != 0 && !p.inScope(n) {
			return
		}
	}
	p.add(n)
}

// wrap extends a phrase just finished, with an adjunct on its right or with a
// head that takes it as a specifier.
func (p *parser) wrap(id int32) {
	a := &p.answers[id]
	if a.expletive != 0 || int(p.at) == len(p.tokens) && a.box == 0 {
		return
	}
	g := &p.goals[a.goal]
	for _, h := range p.wrappersFor(g, a) {
		if !p.suits(h, g) {
			continue
		}
		if n, ok := p.wrapped(id, h, 0); ok {
			p.silent(n)
		}
	}
	for r := p.first[p.at]; r < p.first[p.at+1]; r++ {
		if !p.readings[r].wraps.has(g.category) {
			continue
		}
		for _, h := range p.readings[r].Stems {
			if h.Wraps == nil || !p.suits(h, g) {
				continue
			}
			if n, ok := p.wrapped(id, h, r); ok {
				p.enterWith(&n, r)
			}
		}
	}
}

// wrapped begins h's tree with answer id in its first position. r is its word, if
// that is known yet.
func (p *parser) wrapped(id int32, h *lexicon.Head, r int32) (item, bool) {
	a := &p.answers[id]
	pos, inner := h.Wraps, a.phrase
	// A host must fit outright: that an adjunct cannot attach is no violation.
	if !p.lex.Consistent(inner.features.And(pos.Features)) && pos.Rule == 0 || pos.CommaAfter && !p.comma(p.at) {
		return item{}, false
	}
	n := p.begin(a.goal, h)
	n.child, n.reading, n.waived, n.word = id, r, a.waived, a.word
	n.spent = n.spent || a.waived != 0
	n.box, n.flags, n.gaps = a.box, a.flags, a.gaps
	n.placed = a.placed
	n.pending, n.inSpec, n.subjectRule, n.subjectFrom = 0, 0, 0, 0
	if !p.fit(&n, pos, &inner) {
		return n, false
	}
	return n, p.commands(&n, pos, &inner)
}

// close finishes a tree whose positions are all filled, and reports whether it may end.
func (p *parser) close(n *item, out *outcome) bool {
	h := n.head
	if h.Probe && !p.valued(n) || h.SharesCase && !p.sharesDefault(n) || n.held != 0 && !p.landed(n) {
		return false
	}
	if n.goal == rootGoal && (int(n.at) < len(p.tokens) || !p.gapsFilled(n) || !p.spansPlaced(n)) {
		return false
	}
	out.box, out.flags, out.gaps, out.waived, out.phrase = n.box, n.flags, n.gaps, n.waived, n.phrase
	if p.spans != nil {
		p.placeSpans(n, out)
	}
	out.features = n.features.With(h.Gives, h.GivesMask)
	if n.hides {
		out.flags = n.flags&^inactive | n.outer
	}
	return true
}
