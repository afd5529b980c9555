package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A sequel is what may come right after a goal's phrase. A phrase that the next
// word cannot follow is not finished, or else each word of a long right-branching
// sentence would close every clause above it.
type sequel struct {
	bits     int        // where its selectors start in parser.sequelBits: a run for each need that the Move Box can meet
	wrapped  categories // that a spoken head could wrap
	anything bool
}

// finished is a phrase that meets a goal, with all the features that it may have.
type finished struct {
	goal     int32
	features lexicon.Features
}

func (p *parser) bitsOf(s *sequel) bitset {
	return p.sequelBits[s.bits:][:int(needsInput)*p.exact.size]
}

// allow lets a selector or a tree follow, with a Move Box that can meet the given need.
func (p *parser) allow(s *sequel, bit int, supply need) {
	p.bitsOf(s)[int(supply)*p.exact.size:].set(bit)
}

// canEnd reports whether the next word can follow a phrase that meets the goal.
func (p *parser) canEnd(n *item) bool {
	id, spent := n.goal, n.spent
	if int(p.at) == len(p.tokens) || p.goals[id].start == p.at || p.noting || p.tokens[p.at].Comma {
		return true
	}
	s := p.sequels[p.sequelOf(finished{id, n.features.With(n.head.Gives, n.head.GivesMask)})]
	if s.anything {
		return true
	}
	v := p.view(spent)
	starts := v.at(p.at, needsNothing)
	for i, w := range p.bitsOf(&s) {
		if w&starts[i] != 0 {
			return true
		}
	}
	for r := p.first[p.at]; r < p.first[p.at+1]; r++ {
		if p.readings[r].wraps&s.wrapped != 0 {
			return true
		}
	}
	return false
}

// sequelOf works out a phrase's sequel once. The parser has passed the goal's
// start, so nothing more will wait for it.
func (p *parser) sequelOf(f finished) int32 {
	id, fresh := p.finished.intern(f, mix(f.features.Hash(), uint64(f.goal))), int32(len(p.sequels))
	if id < fresh {
		return id
	}
	s, g := sequel{bits: len(p.sequelBits)}, &p.goals[f.goal]
	p.sequels = append(p.sequels, sequel{anything: true}) // what a cycle sees
	p.sequelBits = append(p.sequelBits, make(bitset, int(needsInput)*p.exact.size)...)
	if f.goal != rootGoal {
		p.addWrappers(&s, g, f.features)
	}
	for w := g.waiter; w != 0 && !s.anything; w = p.waiters[w].older {
		it := &p.items[p.waiters[w].item]
		switch pos := it.head.Select[it.dot]; {
		case pos.CommaAfter || p.refuses(it, pos, f.features):
		case int(it.dot)+1 < len(it.head.Select):
			p.addPosition(&s, it)
		default:
			at := p.sequelOf(finishedWith(it, f.features))
			above := p.sequels[at]
			s.wrapped, s.anything = s.wrapped|above.wrapped, above.anything
			p.bitsOf(&s).or(p.bitsOf(&above))
		}
	}
	p.sequels[id] = s
	return id
}

// refuses reports whether a phrase with the features f cannot fill the open position of it.
func (p *parser) refuses(it *item, pos *lexicon.Position, f lexicon.Features) bool {
	if !it.spent || len(p.options.Without) > 0 {
		f = f.Or(p.lex.Soft)
	}
	return !p.lex.Consistent(f.And(pos.Features))
}

// finishedWith is it, once a phrase with the features f fills its last position.
func finishedWith(it *item, f lexicon.Features) finished {
	pos := it.head.Select[it.dot]
	f = it.features.With(f, pos.Share)
	for _, l := range pos.Links {
		f = f.Or(l.Phrase.Mask)
	}
	return finished{it.goal, f.With(it.head.Gives, it.head.GivesMask)}
}

// addWrappers adds what could wrap a phrase of g that has the features f.
func (p *parser) addWrappers(s *sequel, g *goal, f lexicon.Features) {
	s.wrapped.add(g.category)
	for _, t := range p.wrappers[g.category.ID].of(g.shape) {
		switch host := t.head.Wraps; {
		case t.pause || t.types&g.types == 0 || !p.view(g.spent).anchors(t) || host.Rule == 0 && !p.lex.Consistent(f.And(host.Features)):
		case t.bit >= 0:
			p.allow(s, t.bit, p.supply(g.box))
		case g.box != 0 || len(t.head.Select) == 0 || t.head.Select[0].From != lexicon.FromBox:
			s.anything = true
		}
	}
}

// addPosition adds the position after the one that it waits to fill.
func (p *parser) addPosition(s *sequel, it *item) {
	pos, after := it.head.Select[it.dot], it.head.Select[it.dot+1]
	supply := p.supply(it.box)
	switch pos.Role {
	case lexicon.Wh:
		supply = needsWh
	case lexicon.EPP:
		supply = max(supply, needsBox)
	default:
	}
	switch {
	case it.pending != 0:
		s.anything = true
	case it.head.Kind == lexicon.Projection:
		p.allow(s, p.exact.barBit(it.head), supply)
	case after.Bar || after.Role == lexicon.Conjunct || after.Operator != nil || mayBeMissing(after) ||
		takesTrace(after) && (it.box != 0 || opensBox(pos)):
		s.anything = true
	default:
		p.allow(s, after.ID, supply)
	}
}
