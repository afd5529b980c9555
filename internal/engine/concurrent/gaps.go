package concurrent

import (
	"cmp"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A filler is an operator whose variable the parser is looking for.
type filler struct {
	op, clause *node
	spent      bool
	islands    int
	sites      []site
}

// A site is a predicate that is complete both with a variable and without one.
// The choice waits for the end of the operator's scope.
type site struct {
	*predication
	plain, gapped *option
}

// front starts the scope of an operator in the clause c.
func (p *parser) front(c, op *node) *filler {
	f := &filler{op: op, clause: c, islands: p.islands}
	p.fillers = append(p.fillers, f)
	if op.kind != operator {
		p.license(c, op, fronted, nil)
	}
	return f
}

// unspent returns the innermost operator of a type that has no variable yet, or nil.
func (p *parser) unspent(k kind) *filler {
	for _, f := range slices.Backward(p.fillers) {
		if !f.spent && f.op.stands == k {
			return f
		}
	}
	return nil
}

// fill detects f's variable.
func (p *parser) fill(f *filler, at int) *node {
	f.spent = true
	return p.detectGap(variable, f.op.stands, at)
}

// endScope settles the sites of an operator. If it has no variable yet, it
// gets the first site that is in no island, or failing that is an adjunct.
func (p *parser) endScope(f *filler) {
	c := f.clause
	optional := f.op.kind == operator && !c.relative
	slices.SortStableFunc(f.sites, func(a, b site) int { return cmp.Or(a.islands-b.islands, a.at-b.at) })
	for _, s := range f.sites {
		if f.spent || optional {
			p.realize(s.predication, s.plain)
		} else {
			p.realize(s.predication, s.gapped)
		}
	}
	if e := p.word(f.op.at); !f.spent && f.op.stands != np {
		if _, ok := p.modifier(e.prepositions, p.final); ok || f.op.stands == adverb {
			p.license(c, p.fill(f, p.pos), adjunct, nil)
		}
	}
	c.to = p.pos
	if f.op.kind == operator && (f.spent || !optional) {
		c.relative = true
		p.license(c, f.op, fronted, nil)
	}
	p.fillers = p.fillers[:len(p.fillers)-1]
	p.shunt()
}

// settle chooses a predicate's grid, now that its complements have been read.
func (p *parser) settle(pr *predication) {
	plain := p.best(pr, func(o *option) bool { return o.filler == nil })
	gapped := p.best(pr, func(o *option) bool { return o.filler != nil })
	switch {
	case plain == nil:
		p.realize(pr, gapped)
	case gapped == nil || gapped.filler.spent || p.cost(pr, plain)/unlicensedChain < p.cost(pr, gapped)/unlicensedChain:
		p.realize(pr, plain)
	case p.cost(pr, gapped)/unlicensedChain < p.cost(pr, plain)/unlicensedChain || p.isMarked(pr, gapped):
		p.realize(pr, gapped)
	default:
		p.work.delays++
		p.note("whether %s has a variable is left open", p.tokens[pr.at].Text)
		gapped.filler.sites = append(gapped.filler.sites, site{pr, plain, gapped})
	}
}

// isMarked reports whether a gap was typed where o has its variable.
func (p *parser) isMarked(pr *predication, o *option) bool {
	at, read := pr.end, 0
	for i := 0; i <= o.variable && read < len(pr.overt); i++ {
		if !o.silent(i) {
			at = pr.overt[read].to
			read++
		}
	}
	return p.marked(at)
}

// realize projects the predicate with the grid of o, detects the gaps, and
// licenses the complements.
func (p *parser) realize(pr *predication, o *option) {
	c := pr.clause
	c.grid = o.grid
	p.work.predicates++
	p.used(use{o.head, o.reading})
	p.license(c, p.project(o.kind, pr.at, use{}), predicate, nil)
	if c.lacks = o.slot(); c.lacks != nil && c.lacks.exceptional {
		c.lacks = o.slots[o.next+1]
	}
	at, overt := pr.end, pr.overt
	gapIn := func(i int) *node {
		if i == o.trace {
			return p.detectGap(trace, np, at)
		}
		return p.fill(o.filler, at)
	}
	needsAssociate := expletiveOf(pr.subject) == lexicon.Incomplete
	var subject *node
	for i, s := range o.slots[:o.next] {
		var n *node
		if o.silent(i) {
			n = gapIn(i)
		} else {
			n, overt = overt[0], overt[1:]
			at = n.to
		}
		if needsAssociate && s.existential && s.value == 0 && n.kind != trace {
			associated := *s
			associated.associate, needsAssociate = true, false
			s = &associated
		}
		switch {
		case s.exceptional && i+1 < o.next:
			subject = n
		case s.kind >= finiteSlot:
			if subject == nil {
				p.license(n, p.detectGap(pro, np, n.from), extArg, nil)
			} else {
				n.from = subject.from
				p.license(n, subject, extArg, o.slots[i-1])
			}
			p.license(c, n, intArg, s)
		case s.kind == particleSlot:
			p.license(c, n, particle, s)
		case s.kind == prepositionSlot:
			if n.kind == pp && (i == o.trace || i == o.variable) {
				u, _ := p.bareUse(n.at, s, true)
				p.license(n, gapIn(i), complement, objectOf(u.Head))
			}
			p.license(c, n, indirectArg, s)
		default:
			p.license(c, n, intArg, s)
		}
	}
}
