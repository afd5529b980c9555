package concurrent

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A predication is a predicate whose θ-grid is not yet chosen. Each overt
// complement that is read strikes out the options that have no place for it.
type predication struct {
	clause      *node
	subject     *node // the head of the subject's chain, or nil
	at, end     int   // the predicate's token, and the one after it
	options     []*option
	overt       []*node // the complements so far
	ahead       *node   // a clause that was read as a relative might be, and has no gap
	interrupted bool    // by an adjunct
	islands     int
}

// An option is a θ-grid, with the slots that would be empty under it.
type option struct {
	*grid
	trace, variable int // or -1
	filler          *filler
	next            int // the first slot that a word has yet to fill
}

// silent reports whether nothing is said in slot i. A preposition is, even if
// its object is a gap.
func (o *option) silent(i int) bool {
	return i == o.trace && isNominal(o.slots[i]) || i == o.variable && (isNominal(o.slots[i]) || o.filler.op.stands == pp)
}

func (o *option) skipGaps() {
	for o.next < len(o.slots) && o.silent(o.next) {
		o.next++
	}
}

// slot is the next to be filled, or nil.
func (o *option) slot() *slot {
	if o.next == len(o.slots) {
		return nil
	}
	return o.slots[o.next]
}

// stranding reports whether the next slot is a preposition with a gap for object.
func (o *option) stranding() bool { return o.next == o.variable || o.next == o.trace }

func (o *option) wants(test func(*slot) bool) bool {
	return o.slot() != nil && !o.stranding() && test(o.slot())
}

func (pr *predication) wants(test func(*slot) bool) bool {
	return pr != nil && slices.ContainsFunc(pr.options, func(o *option) bool { return o.wants(test) })
}

// wantsParticleFirst reports whether a particle can come next, with more after it.
func (pr *predication) wantsParticleFirst() bool {
	return slices.ContainsFunc(pr.options, func(o *option) bool {
		return o.next+1 < len(o.slots) && o.slot().kind == particleSlot
	})
}

func (p *parser) isCopular(pr *predication) bool { return p.is("auxiliary", pr.options[0].head) }

// predication opens the choice among a predicate's grids. One with no external
// role has a trace in its first nominal slot, which for a passive is the paper's
// (4a). After an expletive the trace is optional.
func (p *parser) predication(c, subject *node, at int, grids []*grid) *predication {
	pr := &predication{clause: c, subject: subject, at: at, end: p.pos, islands: p.islands}
	for _, g := range grids {
		trace := -1
		if g.external == nil {
			trace = slices.IndexFunc(g.slots, func(s *slot) bool {
				return s.stranded || isNominal(s) && !s.overt && !s.caseless && s.value == 0
			})
		}
		if trace < 0 || expletiveOf(subject) != 0 && !g.slots[trace].stranded {
			p.addOptions(pr, g, -1)
		}
		if trace >= 0 {
			p.addOptions(pr, g, trace)
		}
	}
	if pr.options == nil {
		p.stop(projectCategory, "the verb before this has no θ-grid that the theory can use")
	}
	p.work.grids += len(grids)
	p.noteOptions(pr)
	return pr
}

func (p *parser) noteOptions(pr *predication) {
	if p.options.Trace {
		gapped := filter(pr.options, func(o *option) bool { return o.trace >= 0 || o.variable >= 0 })
		p.note("detect_gap: θ-grids open for %s: %d, with a gap: %d", p.tokens[pr.at].Text, len(pr.options), len(gapped))
	}
}

// addOptions adds a grid as it stands, and with a variable in each slot that an
// operator in scope could bind.
func (p *parser) addOptions(pr *predication, g *grid, trace int) {
	add := func(variable int, f *filler) {
		o := &option{grid: g, trace: trace, variable: variable, filler: f}
		o.skipGaps()
		pr.options = append(pr.options, o)
	}
	add(-1, nil)
	nominal, prepositional := p.unspent(np), p.unspent(pp)
	for i, s := range g.slots {
		if i == trace {
			continue
		}
		if nominal != nil && (isNominal(s) || s.kind == prepositionSlot) {
			add(i, nominal)
		}
		if prepositional != nil && p.selectsPreposition(prepositional.op.at)(s) {
			add(i, prepositional)
		}
	}
}

// advance keeps the options whose next slot passes the test, if there are any,
// and moves them on.
func (p *parser) advance(pr *predication, test func(*slot) bool) bool {
	return p.narrow(pr, func(o *option) bool { return o.wants(test) })
}

// advanceBare is advance for a preposition or particle with no object.
func (p *parser) advanceBare(pr *predication) bool {
	return p.narrow(pr, func(o *option) bool {
		if o.slot() == nil {
			return false
		}
		_, ok := p.bareUse(p.pos, o.slot(), o.stranding())
		return ok && (!o.stranding() || !p.objectAhead(p.pos+1) || o.next+1 < len(o.slots))
	})
}

func (p *parser) bareUse(at int, s *slot, stranding bool) (use, bool) {
	if s.kind != prepositionSlot && s.kind != particleSlot {
		return use{}, false
	}
	e := p.word(at)
	return first(slices.Concat(e.prepositions, e.particles), func(u use) bool {
		return p.admits(s.position, u) && (u.Select != nil) == stranding
	})
}

func (p *parser) narrow(pr *predication, keep func(*option) bool) bool {
	p.spend(len(pr.options))
	kept := filter(pr.options, keep)
	if kept == nil {
		return false
	}
	for _, o := range kept {
		o.next++
		o.skipGaps()
	}
	pr.options = kept
	p.noteOptions(pr)
	return true
}

// The faults that the modules would find with an option, the worst last.
const (
	unselected = 1 << (2 * iota)
	unlicensedChain
	unfilled
)

// faults weighs an option by the complements read so far.
func (p *parser) faults(pr *predication, o *option) (sum int) {
	there := expletiveOf(pr.subject) == lexicon.Incomplete
	associated, read := false, 0
	check := func(s *slot, n *node) {
		if n != nil && n.kind == np && !p.selects(s, n) {
			sum += unselected
		}
		if expletiveOf(n) == lexicon.Incomplete && !s.exceptional {
			sum += unlicensedChain
		}
	}
	for i, s := range o.slots {
		var n *node
		if !o.silent(i) && read < len(pr.overt) {
			n = pr.overt[read]
			read++
		} else if i == o.variable {
			n = o.filler.op
		}
		switch {
		case !isNominal(s):
		case i == o.trace:
			associated = associated || s.exceptional
			check(s, pr.subject)
		case there && s.existential && s.value == 0 && !associated:
			associated = true
		case s.value == 0 && !s.caseless:
			sum += unlicensedChain
		default:
			check(s, n)
		}
	}
	if o.external != nil {
		check(o.external, pr.subject)
	} else if there && !associated || expletiveOf(pr.subject) == 0 && o.trace < 0 {
		sum += unlicensedChain
	}
	if o.filler != nil && o.filler.spent {
		sum += unfilled
	}
	return sum
}

// cost is faults, for an option that is to take no more complements.
func (p *parser) cost(pr *predication, o *option) int {
	return p.faults(pr, o) + unfilled*(len(o.slots)-o.next)
}

// best returns the first option of the least cost among those that pass the test.
func (p *parser) best(pr *predication, test func(*option) bool) (best *option) {
	p.spend(len(pr.options))
	least := 0
	for _, o := range pr.options {
		if !test(o) {
			continue
		}
		if cost := p.cost(pr, o); best == nil || cost < least {
			best, least = o, cost
		}
	}
	return best
}

// isComplete reports whether the predicate could end here, and leave no nearby
// operator without a variable.
func (p *parser) isComplete(pr *predication) bool {
	f := p.unspent(np)
	needed := f != nil && f.sites == nil && f.islands == p.islands && p.awaited != nil && !p.awaited.optional
	return slices.ContainsFunc(pr.options, func(o *option) bool {
		return p.cost(pr, o) < unlicensedChain && (!needed || o.filler != nil)
	})
}

// embeddedSubject returns the head of the chain of the subject of the clause that
// pr has just begun, or nil if that is PRO or a variable.
func (p *parser) embeddedSubject(pr *predication) *node {
	o := p.best(pr, func(*option) bool { return true })
	switch i := o.next - 2; {
	case i < 0 || !o.slots[i].exceptional || i == o.variable:
		return nil
	case i == o.trace:
		return pr.subject
	}
	return pr.overt[len(pr.overt)-2]
}
