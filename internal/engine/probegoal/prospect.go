package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A prospect says which phrases and wordless trees can begin with some words, or
// with no word at all. It goes by categories and types alone, and has a row for each stock.
type prospect = bitset

// A source is a head that a word can be, or an entry that can attract it.
type source struct {
	shelf, attractor uint16 // the latter from 1
	types            lexicon.Values
}

// A prospector finds prospects, for sentences of one mode.
type prospector struct {
	*shelving
	mode
	hollow   prospect // of no word
	routes   [stocks + 1][][]route
	bySource map[source]prospect
}

// A mode says which trees can be of use.
type mode uint8

const (
	lenient mode = 1 << iota // those that break a rule
	paused                   // those that need a pause
	modes   = 4
)

// A route leads from a phrase to an entry whose first word that phrase can hold.
type route struct {
	from, to     lexicon.Values // the types of the phrase, and of those that it then begins
	entry, shelf uint16
	stock        stock // that the entry begins with
	foot         bool  // it has the phrase's type
}

func (s *shelving) newRows() bitset { return make(bitset, s.rowSize*int(stocks+1)) }

func (s *shelving) row(rows bitset, k stock) row { return rows[int(k)*s.rowSize:] }

func newProspector(s *shelving, m mode) *prospector {
	p := &prospector{shelving: s, mode: m, hollow: s.newRows(), bySource: map[source]prospect{}}
	for p.findHollow() {
		continue
	}
	for k := range stocks + 1 {
		p.routes[k] = make([][]route, len(s.shelves))
	}
	for i, e := range s.entries {
		if !p.usable(e) || e.head.Attracts != nil {
			continue
		}
		for k := range stocks + 1 {
			types := e.types
			if e.head.Wraps != nil {
				types &= p.hollowTypes(int(e.shelf), k) & e.head.Wraps.Types
			}
			p.skip(e, k, func(pos *lexicon.Position, shelf int, inner stock) {
				p.routes[inner][shelf] = append(p.routes[inner][shelf], route{pos.Types, types, uint16(i), e.shelf, k, pos.Role == lexicon.Foot})
			})
		}
	}
	return p
}

func (p *prospector) hollowTypes(shelf int, k stock) lexicon.Values {
	sh := &p.shelves[shelf]
	return sh.unpack(p.row(p.hollow, k)[sh.word])
}

// usable is false if the mode rules out a tree. There is a pause at the end of
// any sentence, so one is needed only before a position that must have a word.
func (p *prospector) usable(e *entry) bool {
	if e.violates && p.mode&lenient == 0 {
		return false
	}
	if p.mode&paused != 0 {
		return true
	}
	if wrapsAtPause(e.head) {
		return false
	}
	pause := false
	for _, pos := range e.head.Select {
		shelf := p.shelfOf(e, pos)
		if (pause || pos.CommaBefore) && !mayLackPhrase(pos) && p.hollowTypes(shelf, manyChains)&pos.Types == 0 {
			return false
		}
		pause = pause || pos.CommaBefore || pos.CommaAfter && !mayLackPhrase(pos)
	}
	return true
}

// mayLackPhrase reports whether pos can be filled other than from the input.
func mayLackPhrase(pos *lexicon.Position) bool {
	return pos.Operator != nil || pos.Role < lexicon.Foot && (takesTrace(pos) || mayBeMissing(pos))
}

// findHollow marks what can do without a word, and reports whether it found more.
func (p *prospector) findHollow() (found bool) {
	for i, e := range p.entries {
		if e.head.Attracts != nil || !p.usable(e) {
			continue
		}
		for k := range stocks + 1 {
			types := e.types
			if !p.skip(e, k, func(pos *lexicon.Position, shelf int, inner stock) {
				if pos.Role == lexicon.Foot {
					types &= p.hollowTypes(shelf, inner)
				}
			}) {
				continue
			}
			if p.row(p.hollow, k).set(i); e.head.Wraps == nil && p.shelves[e.shelf].add(p.row(p.hollow, k), types) != 0 {
				found = true
			}
		}
	}
	return found
}

// skip goes through the positions of e for as long as they can be left unspoken,
// and reports whether all can. It visits those that could hold the first word.
func (p *prospector) skip(e *entry, k stock, visit func(pos *lexicon.Position, shelf int, inner stock)) bool {
	for _, pos := range e.head.Select {
		shelf, inner := p.shelfOf(e, pos), p.within(k, pos)
		silent := pos.Operator != nil || p.mode&lenient != 0 && mayBeMissing(pos)
		if pos.Operator == nil && (pos.Role >= lexicon.Foot || pos.From != lexicon.FromBox) {
			visit(pos, shelf, inner)
			silent = silent || p.hollowTypes(shelf, inner)&pos.Types != 0
		}
		barred := k == barredChain && pos.Role == lexicon.EPP
		if k == barredChain {
			k = oneWhChain
		}
		switch {
		case silent:
		case barred || k == noChain || !takesTrace(pos) || k == oneChain && !isArgument(pos):
			return false
		case k != manyChains:
			k = noChain
		}
		switch {
		case !opensBox(pos):
		case k != noChain:
			k = manyChains
		case pos.Role == lexicon.Wh:
			k = oneWhChain
		default:
			k = oneChain
		}
	}
	return true
}

// within is the most that the phrase in pos can be given.
func (p *prospector) within(k stock, pos *lexicon.Position) stock {
	switch {
	case pos.Role == lexicon.Conjunct || pos.Parasitic:
		return manyChains
	case pos.Role == lexicon.Foot:
		return k
	case k == barredChain:
		return p.within(oneWhChain, pos)
	case pos.Island != 0 && p.mode&lenient != 0 && k >= oneWhChain:
		return k
	case pos.Sealed || pos.Aside && (k == oneChain || pos.Role == lexicon.Wh):
		return noChain
	case k == oneWhChain && pos.SubjectFrom == lexicon.FromInput && p.mode&lenient == 0:
		return barredChain
	}
	return k
}

// opensBox reports whether the filler of pos goes on in the Move Box.
func opensBox(pos *lexicon.Position) bool { return pos.Role == lexicon.Wh || pos.Role == lexicon.EPP }

// of returns the prospect of a source, without what is hollow.
func (p *prospector) of(s source) prospect {
	known := p.bySource[s]
	if known == nil {
		known = p.climb(s)[:p.rowSize*int(stocks)]
		p.bySource[s] = known
	}
	return known
}

// climb finds everything that can begin with a source.
func (p *prospector) climb(s source) bitset {
	rows := p.newRows()
	var mark func(k stock, shelf uint16, types lexicon.Values)
	mark = func(k stock, shelf uint16, types lexicon.Values) {
		if types = p.shelves[shelf].add(p.row(rows, k), types); types == 0 {
			return
		}
		for _, r := range p.routes[k][shelf] {
			if r.from&types == 0 {
				continue
			}
			if p.row(rows, r.stock).set(int(r.entry)); r.foot {
				r.to &= types
			}
			mark(r.stock, r.shelf, r.to)
		}
	}
	for k := range stocks + 1 {
		if mark(k, s.shelf, s.types); s.attractor != 0 {
			p.row(rows, k).set(int(s.attractor - 1))
		}
	}
	return rows
}

func (p *prospector) ofToken(readings []reading) prospect {
	if len(readings) == 1 {
		return p.ofWord(&readings[0])
	}
	all := slices.Clone(p.hollow[:p.rowSize*int(stocks)])
	for i := range readings {
		all.or(p.ofWord(&readings[i]))
	}
	return all
}

func (p *prospector) ofStem(r *reading) prospect {
	known := &r.stems.begins[p.mode]
	if *known == nil {
		*known = p.ofRacks(nil, r.stems)
	}
	return *known
}

func (p *prospector) ofWord(r *reading) prospect {
	known := &r.whole[p.mode%modes]
	switch {
	case *known != nil:
	case r.Inflects && p.mode&lenient != 0:
		*known = p.ofRacks(r.first.attracted, r.affixes, r.stems, p.affixes)
	default:
		shared := &r.first.whole[p.mode%modes]
		if *shared == nil {
			*shared = p.ofRacks(r.first.attracted, r.first)
		}
		*known = *shared
	}
	return *known
}

// ofRacks is the prospect of a word that can be any head on the racks, and that may
// be moved as well.
func (p *prospector) ofRacks(moved []attracted, racks ...*rack) prospect {
	all := slices.Clone(p.hollow[:p.rowSize*int(stocks)])
	add := func(e *entry, attractor uint16) {
		types := e.types
		if e.wraps != nil {
			types &= p.hollowTypes(int(e.shelf), manyChains) & e.wraps.pos.Types
		}
		if !e.violates || p.mode&lenient != 0 {
			all.or(p.of(source{e.shelf, attractor, types}))
		}
	}
	for _, k := range racks {
		for _, run := range k.runs {
			add(run.entries[0], 0)
		}
		for _, run := range k.wrappers {
			for _, e := range run.entries {
				add(e, 0)
			}
		}
	}
	for i, a := range moved {
		if n := p.attractors[i]; a.possible && (!a.clashes || p.mode&lenient != 0) && p.usable(p.entries[n]) {
			add(p.entries[n], n+1)
		}
	}
	return all
}
