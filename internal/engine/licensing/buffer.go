package licensing

import (
	"math/big"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A prospect is a leftward give that a phrase can wait for in the buffer.
type prospect struct {
	host lexicon.Selector // of the head that will give it
	*give
	near bool // a modifier that comes after the host's specifier
}

// prospects is a set of places in grammar.prospects.
type prospects = *big.Int

// asObject is the prospect of a nominal that the frontier is ready for.
const asObject = 0

func (g *grammar) addProspect(host lexicon.Selector, to *give, near bool) {
	g.prospects = append(g.prospects, prospect{host, to, near})
}

// foresee works out what can wait in the buffer before each kind of phrase.
func (g *grammar) foresee() {
	for _, s := range g.Selectors {
		loose, strict := new(big.Int), new(big.Int)
		g.addCorners(loose, wanted{s, false}, map[wanted]bool{})
		g.addCorners(strict, wanted{s, true}, map[wanted]bool{})
		g.corners, g.modifierCorners = append(g.corners, loose), append(g.modifierCorners, strict)
	}
	g.follows = make([]prospects, len(g.prospects))
	for i, p := range g.prospects[1:] {
		set, seen := new(big.Int), map[wanted]bool{{}: true}
		for j, q := range g.prospects[1:] {
			if g.overlap(wanted{p.host, false}, q.host) && (q.near || p.relation == modification && !p.near) {
				set.SetBit(set, j+1, 1)
				g.addCorners(set, q.wants(), seen)
			}
		}
		g.follows[i+1] = set
	}
}

// A wanted is what a give asks for. If it is strict, no feature may clash.
type wanted struct {
	lexicon.Selector
	strict bool
}

func (g *give) wants() wanted { return wanted{g.Selector, g.relation == modification} }

// addCorners adds the prospects of all that can come before the head of an s.
func (g *grammar) addCorners(set prospects, s wanted, seen map[wanted]bool) {
	if seen[s] {
		return
	}
	first := len(seen) == 0
	seen[s] = true
	if first && s.Category.Nominal {
		set.SetBit(set, asObject, 1)
	}
	for i, p := range g.prospects[1:] {
		if g.overlap(s, p.host) {
			if set.SetBit(set, i+1, 1); p.Operator == nil {
				g.addCorners(set, p.wants(), seen)
			}
		}
	}
	for _, d := range g.determiners {
		if g.overlap(s, lexicon.Selector{Category: d.category, Features: d.features}) {
			g.addCorners(set, d.right[0].wants(), seen)
		}
	}
}

func (g *grammar) overlap(s wanted, t lexicon.Selector) bool {
	if s.Category != t.Category {
		return s.Category.Name == theory().LightVerb && t.Category.Name == theory().Verb
	}
	if s.strict {
		return g.Consistent(s.Features.And(t.Features))
	}
	return g.Type.Get(s.Features.And(t.Features)) != 0
}

// prospectsAfter returns what a phrase held after frontier[at] can wait for.
func (a *analysis) prospectsAfter(at int) prospects {
	p := &a.frontier[at]
	if g := p.open(); g != nil {
		return a.corners[g.ID]
	}
	set := new(big.Int)
	if p.finished {
		before := a.prospectsAfter(at - 1)
		for _, i := range p.prospects {
			if before.Bit(i) != 0 && a.suits(i, p.entry, p.features) && (p.paused || !a.prospects[i].CommaAfter) {
				set.Or(set, a.follows[i])
			}
		}
		return set
	}
	if a.frontier[a.treeAt(at)].bare {
		return set
	}
	for _, m := range p.modifiers {
		if a.hosts(m, p.entry, p.features) && (!m.give.CommaBefore || a.pauseBefore(a.startAfter(at))) {
			set.Or(set, a.modifierCorners[m.give.ID])
		}
	}
	if p.lexical && p.class == verbal && a.mayBreak(needTheta) {
		set.SetBit(set, asObject, 1)
	}
	return set
}

// startAfter is the first token after frontier[at].
func (a *analysis) startAfter(at int) int {
	if at < a.last() {
		return a.frontier[at+1].start
	}
	return a.at
}

func (a *analysis) suits(prospect int, e *entry, f lexicon.Features) bool {
	p := a.prospects[prospect]
	return a.fits(p.give, e, f) && (p.Operator == nil || a.mayBreak(needCase))
}

// mayWait reports whether a head to come could license a projection of e with
// the features f, if that is held after frontier[at].
func (a *analysis) mayWait(at int, e *entry, f lexicon.Features) bool {
	if len(e.prospects) == 0 {
		return false
	}
	// Nothing but a subject shows where a modifier with an empty head begins.
	if p := &a.frontier[at]; p.link == adjoined && p.head.Kind == lexicon.Silent && p.class == complementizer && e.class != nominal && e.right != nil {
		return false
	}
	set := a.prospectsAfter(at)
	return slices.ContainsFunc(e.prospects, func(i int) bool { return set.Bit(i) != 0 && a.suits(i, e, f) })
}

// depth counts the held phrases before frontier[at] that are still growing.
func (a *analysis) depth(at int) (n int) {
	for i := 1; i < at; i++ {
		p := &a.frontier[i]
		if p.link == held && (p.offered || !p.finished && p.class != nominal && p.right != nil || p.finished && i < a.last() && a.frontier[i+1].link != held) {
			n++
		}
	}
	return n
}

// hasRoom reports whether the buffer can hold a phrase at frontier[at]. There is
// less room for a phrase that has also been attached.
func (a *analysis) hasRoom(at int, attached bool) bool {
	depth := a.depth(at)
	if attached {
		return depth < maxDelays
	}
	a.overflowed = a.overflowed || depth >= maxEmbedding
	return depth < maxEmbedding
}
