package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// ends are the places at which a phrase may end, if the sentence is to parse: for
// a derivation that is then still unspent, and for one that is spent.
type ends struct{ unspent, spent places }

var anywhere = ends{^places(0), ^places(0)}

func (e ends) or(f ends) ends { return ends{e.unspent | f.unspent, e.spent | f.spent} }

func (e ends) only(s places) ends { return ends{e.unspent & s, e.spent & s} }

// given is e for a derivation that may be spent already.
func (e ends) given(spent bool) ends {
	if spent {
		e.unspent = e.spent
	}
	return e
}

func (e ends) has(at int32, spent bool) bool { return e.given(spent).unspent>>(at&31)&1 != 0 }

// allows reports whether something with reach r can end as e asks.
func (e ends) allows(r reach, n need, spent bool) bool {
	kept, broken := r.lane(n)
	if spent {
		return kept&e.spent != 0
	}
	return kept&e.unspent|broken&e.spent != 0
}

// before returns the place, as far as something with reach r leads from it to e.
func (e ends) before(at int32, r reach, n need) (f ends) {
	if e.allows(r, n, false) {
		f.unspent = place(at)
	}
	if e.allows(r, n, true) {
		f.spent = place(at)
	}
	return f
}

// lane is the survey's lane for a Move Box.
func (p *parser) lane(b moveBox) need {
	if p.top(b).below != 0 {
		return needsWh
	}
	return p.supply(b)
}

// rowOf is the survey's row for what begins here.
func (p *parser) rowOf(h pending) int32 {
	if h.stage() == stemNext {
		return p.survey.stemRow(p.at)
	}
	return p.at
}

// hosting adds to a goal's ends those of the phrases that could be wrapped to
// reach them.
func (p *parser) hosting(g *goal) ends {
	e, n, v := g.ends, p.lane(g.box), &p.survey
	if g.pending.stage() == movedWord {
		// Each conjunct has the moved head, which the survey does not follow.
		e = e.or(anywhere.only(v.commas))
		for _, r := range p.readings[p.first[p.at]:] {
			if r.wraps>>(g.category.ID%64)&1 != 0 {
				e = e.or(anywhere.only(place(r.token)))
			}
		}
		if p.conjoins[g.category.ID] {
			return anywhere
		}
	}
	for hosts := v.hosts[g.category.ID] &^ (place(p.at) - 1); hosts != 0; hosts &^= place(hosts.last()) {
		at := hosts.last()
		for id := v.cell(at, g.category.ID).wrappers; id != 0 && e.spent&place(at) == 0; id = v.options[id].next {
			if o := &v.options[id]; o.types&g.types != 0 && o.head.Wraps.Bar == (g.shape != 0) {
				e = e.or(e.before(at, o.reach, n))
			}
		}
	}
	return e
}

// A forecast is the survey's word on a position that is about to be filled from
// the input.
type forecast struct {
	ends                // from which the rest of the sentence can follow
	kept, broken places // where a phrase can end
}

// endsOf is where the phrase may end, for a derivation that may be spent. The
// result is empty if there is no such phrase.
func (f *forecast) endsOf(spent bool) ends {
	if spent {
		return f.given(true).only(f.kept)
	}
	return ends{f.unspent&f.kept | f.spent&f.broken, f.spent & (f.kept | f.broken)}
}

// foresee finds where a phrase of the given types may end in the open position of it.
func (p *parser) foresee(it *item, pos *lexicon.Position, types lexicon.Values) forecast {
	if !p.guided {
		return forecast{ends: anywhere, kept: anywhere.spent}
	}
	g, v := &p.goals[it.goal], &p.survey
	n, moved := p.lane(it.box), it.pending.stage() >= movedWord
	if it.head.Wraps != nil {
		n = max(n, p.lane(g.box))
	}
	f := forecast{ends: g.inner.given(it.spent)}
	if moved && !pos.Aside || pos.Role == lexicon.Conjunct && g.pending.stage() == movedWord {
		f.kept = place(int32(len(p.tokens))+1) - place(p.at)
	} else {
		f.kept, f.broken = v.filler(pos, types, p.rowOf(it.pending), p.at).lane(n)
	}
	rest := it.head.Select[it.dot+1:]
	switch {
	case len(rest) == 0:
	case moved && pos.Aside || g.pending.stage() == movedWord && it.head.Wraps != nil:
		f.ends = anywhere
	default:
		after, past := f.ends, v.openings[pos.Number].past
		f.ends = ends{}
		for all := f.kept | f.broken; all != 0; all &= all - 1 {
			at := all.first()
			f.ends = f.or(after.before(at, past.back(v.rest(rest, at, at)), n))
		}
	}
	return f
}

// treesFor lists the wordless trees that the survey has for a goal, once each.
// They begin its phrase or, if wrapping, wrap one that ends here.
func (p *parser) treesFor(g *goal, wrapping, spent bool) []*lexicon.Head {
	v, n := &p.survey, p.lane(g.box)
	first, hollow := v.cell(p.at, g.category.ID).wrappers, v.kinds[g.category.ID].wrappers
	if !wrapping {
		first, hollow = v.cell(p.rowOf(g.pending), g.category.ID).trees, v.kinds[g.category.ID].trees
	}
	heads := p.listed[:0]
	add := func(o *option, r reach) {
		if o.types&g.types == 0 || !g.inner.allows(r, n, spent) || o.head.Kind < lexicon.Silent {
			return
		}
		for _, h := range heads {
			if h == o.head {
				return
			}
		}
		heads = append(heads, o.head)
	}
	for id := first; id != 0; id = v.options[id].next {
		add(&v.options[id], v.options[id].reach)
	}
	for i := range hollow {
		add(&hollow[i], hollow[i].only(place(p.at)))
	}
	p.listed = heads
	return heads
}

// leadsOnMoved is false if h's tree cannot begin here, though a moved head is
// pending: its first position has no use for the head, and nothing fills it.
func (p *parser) leadsOnMoved(g *goal, h *lexicon.Head) bool {
	if len(h.Select) == 0 || !h.Select[0].Aside {
		return true
	}
	return anywhere.allows(p.survey.rest(h.Select[:1], p.at, p.at), p.lane(g.box), g.spent)
}

// affixLeadsOn is false if the survey knows that the affix h cannot meet g.
func (p *parser) affixLeadsOn(g *goal, h *lexicon.Head, breaks rule) bool {
	return !p.guided || g.pending != 0 ||
		g.inner.allows(p.survey.rest(h.Select, p.survey.stemRow(p.at), p.at), p.lane(g.box), g.spent || breaks != 0)
}

// stemLeadsOn is the same for one of the Stems of reading r.
func (p *parser) stemLeadsOn(g *goal, r int32, stem int, breaks rule) bool {
	if !p.guided {
		return true
	}
	word := &p.readings[r]
	if g.pending.stage() >= movedWord {
		return g.inner.allows(p.survey.rest(word.Stems[stem].Select, p.at, p.at), p.lane(g.box), g.spent)
	}
	return g.inner.allows(p.survey.stems[int(word.surveyed)+stem], p.lane(g.box), g.spent || breaks != 0)
}
