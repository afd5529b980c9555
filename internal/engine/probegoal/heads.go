package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// choose picks each elementary tree that could meet a new goal: (37a).
func (p *parser) choose(id int32) {
	g := &p.goals[id]
	if p.guided {
		g.inner = p.hosting(g)
	}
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
		if word.categories>>(g.category.ID%64)&1 == 0 && g.spent && len(p.options.Without) == 0 {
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
func (p *parser) firstOfItsEntry(r int32) bool {
	word := &p.readings[r]
	return !slices.ContainsFunc(p.readings[p.first[p.at]:r], func(o reading) bool {
		return o.Inflects && o.Lemma == word.Lemma && slices.Equal(o.Stems, word.Stems)
	})
}

// hasForm reports whether the next token can be r's lemma with the given affix.
func (p *parser) hasForm(r int32, affix string) bool {
	return slices.ContainsFunc(p.readings[p.first[p.at]:p.first[p.at+1]], func(o reading) bool {
		return o.Inflects && o.Lemma == p.readings[r].Lemma && (o.Affixes == nil && affix == "" || o.Affixes != nil && o.Affixes[0].Affix == affix)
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
	wanted := n.head.Attracts
	if wanted == nil {
		p.enter(&n)
		return
	}
	if n.pending != 0 {
		return
	}
	for r := p.first[p.at]; r < p.first[p.at+1]; r++ {
		h := p.attracted(n.head, p.readings[r].Reading)
		if h == nil {
			continue
		}
		m, moved := n, phrase{features: h.Features}
		m.reading, m.pending = r, pend(r, movedWord)
		if p.fit(&m, wanted, &moved) && p.read(&m, r) {
			p.license(&m, moved.features)
			p.enter(&m)
		}
	}
}

// affixes starts the trees of a word's affix, which leaves its stem pending.
func (p *parser) affixes(id int32, g *goal, r int32, heads []*lexicon.Head, breaks rule) {
	for _, h := range heads {
		if !p.suits(h, g) || breaks != 0 && p.hasForm(r, h.Affix) || !p.affixLeadsOn(g, h, breaks) {
			continue
		}
		n := p.begin(id, h)
		n.reading, n.pending = r, pend(r, stemNext)
		if g.pending != 0 {
			n.act, n.pending = choseMoved, pend(r, movedStem)
		}
		if breaks == 0 || p.violate(&n, breaks) {
			p.enter(&n)
		}
	}
}

// stems starts the tree of each of a word's frames.
func (p *parser) stems(id int32, g *goal, r int32, breaks rule) {
	for _, h := range p.stemsFor(g, r, breaks) {
		if h.Wraps != nil || !p.suits(h, g) {
			continue
		}
		n := p.begin(id, h)
		n.pending, n.reading = 0, r
		if g.pending.stage() >= movedWord {
			n.act = choseMoved
		} else if !p.read(&n, r) {
			continue
		}
		if h.Category.ByWord {
			n.word = r
		}
		if p.binding {
			n.index = p.referent(r, h)
		}
		if breaks == 0 || p.violate(&n, breaks) {
			p.enter(&n)
		}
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
	if p.guided && g.pending.stage() != movedWord && !p.survey.canWrap(g.category, p.at) {
		return
	}
	for _, h := range p.wrappersFor(g, a) {
		if !p.suits(h, g) {
			continue
		}
		if n, ok := p.wrapped(id, h); ok {
			p.silent(n)
		}
	}
	for r := p.first[p.at]; r < p.first[p.at+1]; r++ {
		if p.readings[r].wraps>>(g.category.ID%64)&1 == 0 {
			continue
		}
		for _, h := range p.readings[r].Stems {
			if h.Wraps == nil || !p.suits(h, g) {
				continue
			}
			if n, ok := p.wrapped(id, h); ok && p.read(&n, r) {
				p.enter(&n)
			}
		}
	}
}

// wrapped begins h's tree with answer id in its first position.
func (p *parser) wrapped(id int32, h *lexicon.Head) (item, bool) {
	a := &p.answers[id]
	pos, inner := h.Wraps, a.phrase
	// A host must fit outright: that an adjunct cannot attach is no violation.
	if !p.lex.Consistent(inner.features.And(pos.Features)) && pos.Rule == 0 || pos.CommaAfter && !p.comma(p.at) {
		return item{}, false
	}
	n := p.begin(a.goal, h)
	n.child, n.waived, n.word = id, a.waived, a.word
	n.spent = n.spent || a.waived != 0
	n.box, n.flags, n.gaps = a.box, a.flags, a.gaps
	n.pending, n.inSpec, n.subjectRule, n.subjectFrom = 0, 0, 0, 0
	if !p.fit(&n, pos, &inner) {
		return n, false
	}
	return n, p.commands(&n, pos, &inner)
}

// close finishes a tree whose positions are all filled.
func (p *parser) close(id int32) {
	n := &p.items[id]
	h := n.head
	if n.pending != 0 || !p.canEnd(n) || h.Probe && !p.valued(n) || h.SharesCase && !p.sharesDefault(n) || n.held != 0 && !p.landed(n) {
		return
	}
	if n.goal == rootGoal && (int(n.at) < len(p.tokens) || !p.gapsFilled(n)) {
		return
	}
	out := outcome{n.box, n.flags, n.gaps, n.waived, n.phrase}
	out.features = out.features.With(h.Gives, h.GivesMask)
	if n.hides {
		out.flags = n.flags&^inactive | n.outer
	}
	p.deliver(id, &out)
}
