package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// ends are where a phrase may end, if the sentence is to parse: for a derivation
// that is then still unspent, and for one that is spent.
type ends struct{ unspent, spent lanes }

var anywhere = ends{allLanes, allLanes}

func (e ends) or(f ends) ends { return ends{e.unspent | f.unspent, e.spent | f.spent} }

func (e ends) only(v lanes) ends { return ends{e.unspent & v, e.spent & v} }

// given is e for a derivation that may be spent already.
func (e ends) given(spent bool) ends {
	if spent {
		e.unspent = e.spent
	}
	return e
}

// after is what is left of e once so many chains have been taken. A box that is
// opened counts as -1.
func (e ends) after(taken int) ends {
	if taken < 0 {
		return ends{e.unspent.more(), e.spent.more()}
	}
	for range min(taken, 2) {
		e = ends{e.unspent.fewer(), e.spent.fewer()}
	}
	return e
}

// orSooner is e with any number of chains still to be taken.
func (e ends) orSooner() ends { return e.or(e.after(1)).or(e.after(2)) }

// endingAt is the one end of a phrase that has taken so many chains.
func endingAt(at int32, taken int, spent bool) ends {
	bit := lanes(place(at)) << (min(taken, 2) * laneBits & 63)
	if spent {
		return ends{spent: bit}
	}
	return ends{unspent: bit}
}

func (e ends) meets(f ends) bool { return e.unspent&f.unspent|e.spent&f.spent != 0 }

// allows reports whether something with reach r can end as e asks.
func (e ends) allows(r reach, spent bool) bool {
	if spent {
		return r.kept&e.spent != 0
	}
	return r.kept&e.unspent|r.broken&e.spent != 0
}

// before is where something may end at the given place, if r comes next and then e.
func (e ends) before(at int32, r reach) (f ends) {
	for bit := lanes(place(at)); bit&allLanes != 0 && bit <= e.unspent; bit <<= laneBits {
		if e.allows(r, false) {
			f.unspent |= bit
		}
		if e.allows(r, true) {
			f.spent |= bit
		}
		r = reach{r.kept.more(), r.broken.more()}
	}
	return f
}

// taken is how many chains fewer there are in the second box.
func (p *parser) taken(from, to moveBox) int { return int(p.top(from).depth - p.top(to).depth) }

// strictIn reports whether only what the survey calls kept can be built in c. A
// chain that was let out of an island has yet to pass any others.
func (p *parser) strictIn(c *context) bool { return c.spent && !p.top(c.box).anyEscaped }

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
	e, v, possible := g.ends, &p.survey, lanesTo(int(p.top(g.box).depth))
	if g.pending.stage() == movedWord {
		// Each conjunct has the moved head, which the survey does not follow.
		if p.conjoins[g.category.ID] {
			return anywhere
		}
		e = e.or(anywhere.only(inEachLane(v.commas &^ place(int32(len(p.tokens))))))
		for _, r := range p.readings[p.first[p.at]:] {
			if r.wraps>>(g.category.ID%64)&1 != 0 {
				e = e.or(anywhere.only(inEachLane(place(r.token))))
			}
		}
	}
	// A wrapper with no word ends where its host does, but may take a chain.
	takes := g.box != 0 && slices.ContainsFunc(v.kinds[g.category.ID].wrappers, func(o option) bool {
		return o.types&g.types != 0 && (o.kept|o.broken)&^firstLane != 0 && (!o.head.Wraps.CommaAfter || v.paused())
	})
	if takes {
		e = e.orSooner()
	}
	hosts := v.hosts[g.category.ID] & -place(p.at) & (place(e.unspent.places().last()+1) - 1)
	for ; hosts != 0; hosts &^= place(hosts.last()) {
		at := hosts.last()
		var r reach
		for id := v.cell(at, g.category.ID).wrappers; id != 0; id = v.options[id].next {
			if o := &v.options[id]; o.types&g.types != 0 && o.head.Wraps.Bar == (g.shape != 0) {
				r = r.or(o.reach)
			}
		}
		e = e.or(e.before(at, p.excusing(r, g.box)).only(possible))
		if takes {
			e = e.orSooner()
		}
	}
	return e.given(g.spent)
}

// excusing is r for a Move Box whose chains may have leave to pass islands.
func (p *parser) excusing(r reach, b moveBox) reach {
	if p.top(b).anyEscaped {
		r.kept |= r.broken
	}
	return r
}

// remaining is where the rest of an item may end, by the chains that it takes from
// the item's own Move Box.
func (p *parser) remaining(it *item) ends {
	g := &p.goals[it.goal]
	taken := p.taken(g.box, it.box)
	e := g.inner.after(taken)
	if it.held != 0 && !it.spent {
		e.unspent |= g.inner.after(taken + 1).spent // it may strand its specifier
	}
	return e.given(it.spent).only(lanesTo(int(p.top(it.box).depth)))
}

// A forecast is the survey's word on a position that is about to be filled from
// the input.
type forecast struct {
	ends   ends  // from which the rest of the sentence can follow
	phrase reach // of the phrases that fit
}

// foresee makes the forecast for a phrase of the given types in the open position of it.
func (p *parser) foresee(it *item, pos *lexicon.Position, types lexicon.Values) (f forecast) {
	if !p.guided {
		return f
	}
	v, moved := &p.survey, it.pending.stage() >= movedWord
	repeated := it.head.Wraps != nil && p.goals[it.goal].pending.stage() == movedWord
	if moved && !pos.Aside || repeated && pos.Role == lexicon.Conjunct {
		f.phrase.kept = v.onward(p.at)
	} else if f.phrase = v.filler(pos, types, p.rowOf(it.pending), p.at); f.phrase.none() {
		return f
	}
	rest, candidates := it.head.Select[it.dot+1:], f.phrase.places()
	switch after := p.remaining(it); {
	case len(rest) == 0 && !opensBox(pos):
		f.ends = after.only(inEachLane(candidates))
	case moved && pos.Aside || repeated:
		f.ends = anywhere
	default:
		for ; candidates != 0; candidates &= candidates - 1 {
			at := candidates.first()
			f.ends = f.ends.or(after.before(at, p.excusing(v.past(pos, rest, at, at), it.box)))
		}
	}
	return f
}

// endsFor is where the phrase may end if it is read in the given way, in context c.
func (p *parser) endsFor(f *forecast, c *context, how way) ends {
	e := f.ends
	switch how {
	case strandsBox:
		e = e.after(1)
	case repeats:
		e = e.after(-1)
	case conjoins:
		e = ends{inEachLane(places(e.unspent&firstLane) | e.spent.places()), inEachLane(places(e.spent & firstLane))}
	case carried, setAside, overBox, breaches:
	}
	r := p.excusing(f.phrase, c.box).only(lanesTo(int(p.top(c.box).depth)))
	if c.spent {
		return e.given(true).only(r.kept)
	}
	return ends{e.unspent&r.kept | e.spent&r.broken, e.spent & (r.kept | r.broken)}
}

// treesFor lists the wordless trees that the survey has for a goal, once each.
// They begin its phrase or, given an answer that ends here, wrap that.
func (p *parser) treesFor(g *goal, a *answer) []*lexicon.Head {
	v, e, box, spent := &p.survey, g.inner, g.box, g.spent
	var first int32
	var hollow []option
	if a == nil {
		first, hollow = v.cell(p.rowOf(g.pending), v.shelf(g.category, int(g.shape))).trees, v.kinds[g.category.ID].trees
	} else {
		first, hollow = v.cell(p.at, g.category.ID).wrappers, v.kinds[g.category.ID].wrappers
		e, spent = e.after(p.taken(g.box, a.box)), spent || a.waived != 0
	}
	spent = spent && !p.top(box).anyEscaped
	heads := p.listed[:0]
	for id := first; id != 0; id = v.options[id].next {
		if o := &v.options[id]; o.types&g.types != 0 && e.allows(o.reach, spent) && o.head.Kind >= lexicon.Silent && !slices.Contains(heads, o.head) {
			heads = append(heads, o.head)
		}
	}
	if e.unspent.places()&place(p.at) == 0 {
		hollow = nil
	}
	for i := range hollow {
		o := &hollow[i]
		if a != nil && o.head.Wraps.CommaAfter && (int(p.at) == len(p.tokens) || !p.comma(p.at)) {
			continue
		}
		if o.types&g.types != 0 && e.allows(o.to(p.at), spent) && !slices.Contains(heads, o.head) {
			heads = append(heads, o.head)
		}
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
	pos := h.Select[0]
	return !p.survey.filler(pos, anyType, p.at, p.at).none() || pos.Operator != nil ||
		g.box != 0 && takesTrace(pos) || !g.spent && mayBeMissing(pos)
}

// affixLeadsOn is false if the survey knows that the affix h cannot meet g.
func (p *parser) affixLeadsOn(g *goal, h *lexicon.Head, breaks rule) bool {
	return !p.guided || g.pending != 0 ||
		g.inner.allows(p.survey.rest(h.Select, p.survey.stemRow(p.at), p.at), p.strictIn(&g.context) || breaks != 0)
}

// stemsFor lists those of the Stems of reading r that are worth beginning for g.
func (p *parser) stemsFor(g *goal, r int32, breaks rule) []*lexicon.Head {
	word := &p.readings[r]
	if !p.guided {
		return word.Stems
	}
	strict := p.strictIn(&g.context) || breaks != 0
	p.listed = p.listed[:0]
	if g.pending.stage() >= movedWord {
		for _, h := range word.Stems {
			if h.Category == g.category && h.Types&g.types != 0 && g.inner.allows(p.survey.rest(h.Select, p.at, p.at), strict) {
				p.listed = append(p.listed, h)
			}
		}
		return p.listed
	}
	for _, s := range word.finishing {
		if g.inner.allows(s.reach, strict) {
			p.listed = append(p.listed, s.head)
		}
	}
	return p.listed
}
