package licensing

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// A next receives each analysis that a move leads to.
type next func(*analysis)

// An arrival is a head that has been projected, and a way to attach it.
type arrival struct {
	*entry
	source
	moved   word // the head that it attracts
	lowered bool // it is the trace of an attracted head
	stem    bool // it must satisfy the give of its own affix

	// It takes these from the end of the buffer, right to left.
	near     int // modifiers inside its specifier
	filler   filler
	far      int // modifiers outside it
	link     link
	modifier modifier
}

// A filler says what satisfies a specifier's give.
type filler uint8

const (
	nothing filler = iota
	fromBuffer
	fromStack
	fromLexicon // PRO or an empty operator
	byRaising   // the subject of the tree above, once that is unadjoined
)

func (x *arrival) taken() int {
	if x.filler == fromBuffer {
		return x.near + 1 + x.far
	}
	return x.near + x.far
}

// attach tries every way to combine x with the structure built so far: it may
// license what waits in the buffer, and be licensed on the right frontier.
func (a *analysis) attach(x arrival, then next) {
	for ; ; x.near++ {
		a.findSpecifier(x, then)
		p := &a.frontier[a.last()-x.near]
		if _, ok := a.modifies(p, &x, x.spec != nil, true); !ok {
			return
		}
	}
}

func (a *analysis) findSpecifier(x arrival, then next) {
	if x.spec == nil {
		a.findHost(x, then)
		return
	}
	p := &a.frontier[a.last()-x.near]
	if p.finished && x.spec.From != lexicon.FromBox && a.fits(x.spec, p.entry, p.features) {
		// A lexical subject in PRO's place is left to fail its need for Case.
		if x.spec.Operator == nil || x.spec.relation == subject && a.mayBreak(needCase) {
			a.findOuterModifiers(x, fromBuffer, then)
		}
	}
	switch {
	case x.spec.Operator != nil:
		a.findOuterModifiers(x, fromLexicon, then)
	case x.spec.relation != theta && x.spec.relation != subject || x.spec.From == lexicon.FromInput:
	case a.raises(x.entry, a.last()-x.near):
		x.filler = byRaising
		a.findHost(x, then)
	case a.canPop(x.spec):
		a.findOuterModifiers(x, fromStack, then)
	case x.class == inflection && a.mayBreak(giveSubject):
		a.findHost(x, then)
	}
}

func (a *analysis) findOuterModifiers(x arrival, f filler, then next) {
	for x.filler = f; ; x.far++ {
		a.findHost(x, then)
		if _, ok := a.modifies(&a.frontier[a.last()-x.taken()], &x, true, false); !ok {
			return
		}
	}
}

// modifies returns the way in which the held phrase p can modify x. If x has a
// specifier, near says which side of it p is on.
func (a *analysis) modifies(p *projection, x *arrival, specified, near bool) (modifier, bool) {
	if !p.finished {
		return modifier{}, false
	}
	for _, m := range x.premodifiers {
		if (!specified || m.host.Bar == near) && a.fits(m.give, p.entry, p.features) && a.hosts(m, x.entry, x.features) && (p.paused || !m.give.CommaAfter) {
			return m, true
		}
	}
	return modifier{}, false
}

// findHost tries each node that could license x, and then the buffer.
func (a *analysis) findHost(x arrival, then next) {
	at := a.last() - x.taken()
	host := &a.frontier[at]
	g := host.open()
	attached := false
	try := func(l link) {
		x.link = l
		if b := a.fork(); b.add(&x) {
			attached = true
			then(b)
		}
	}
	if x.class == nominal { // it waits for its noun: see offer
		if a.prospectsAfter(at).Bit(asObject) != 0 || a.mayWait(at, x.entry, x.features) {
			try(held)
		}
		return
	}
	if g != nil && g.From != lexicon.FromBox && host.link != stranded && (host.moved.stem != nil) == (x.lowered && !x.stem) && a.fits(g, x.entry, x.features) {
		try(inner)
	}
	if x.stem || x.lowered {
		return
	}
	if g == nil && !host.finished && !a.frontier[a.treeAt(at)].bare {
		for _, x.modifier = range a.modifiersOf(host, x.entry, x.features, x.start) {
			try(adjoined)
			if len(a.stack) > host.floor && !x.modifier.give.Sealed && x.lexical && len(x.right) == 1 && a.canPop(x.right[0]) {
				try(stranded)
			}
		}
	}
	if x.token >= 0 && x.filler != byRaising && x.filler != fromStack && a.mayWait(at, x.entry, x.features) && a.hasRoom(at+1, attached) {
		try(held)
	}
}

// modifiersOf lists the ways in which a projection of e that starts at the given
// token could modify host from the right.
func (a *analysis) modifiersOf(host *projection, e *entry, f lexicon.Features, start int) (ways []modifier) {
	for _, m := range host.modifiers {
		if p := m.give; p.From != lexicon.FromBox && a.fits(p, e, f) && a.hosts(m, host.entry, host.features) &&
			(!p.CommaBefore || a.pauseBefore(start)) {
			ways = append(ways, m)
		}
	}
	return ways
}

// add carries out an attachment, and reports whether it is licensed.
func (a *analysis) add(x *arrival) bool {
	at := len(a.frontier) - x.taken()
	waiting := slices.Clone(a.frontier[at:])
	a.frontier = a.frontier[:at]
	host := a.top()
	p := projection{
		status{entry: x.entry, features: x.features, link: x.link, floor: host.floor, scope: host.scope, moved: x.moved},
		layout{source: x.source, barModifiers: a.newSite(), topModifiers: a.newSite(), barRecursion: a.newSite(), topRecursion: a.newSite()},
	}
	if a.recording {
		p.leaf = x.headNode()
	}
	p.unseen = at == 1 && x.link == inner && x.token < 0 && x.spec == nil && x.class == complementizer
	p.bare = x.link == held && x.class != nominal
	if x.lexical {
		p.anchor = x.source
	}
	p.caseLeft = x.gives != 0 && x.class != inflection
	if x.moved.stem != nil {
		p.movedSource = x.source
	}
	if len(waiting) > 0 {
		p.start = waiting[0].start
	}
	if x.token >= 0 {
		p.index = a.indexOf(x.token, x.head)
		if x.link != inner && (x.class != nominal || x.lexical || len(x.right) == 0) {
			a.placeSpans(&p, x.token)
		}
		a.seen = max(a.seen, x.token+1)
	}
	if x.link < inner {
		p.site, p.floor = a.newSite(), len(a.stack)
	}
	if x.link != inner {
		p.scope.nest()
	}
	if x.lowered {
		host.moved = word{}
	}
	a.frontier = append(a.frontier, p)
	a.cost += x.cost
	if !p.unseen {
		a.count(structures)
	}
	a.use(x.uses)
	if !a.withinLimits() {
		return false
	}
	g := host.open()
	switch x.link {
	case inner:
		if !a.complement(at) {
			return false
		}
	case adjoined, stranded:
		if g = x.modifier.give; !a.modify(at, x.modifier) {
			return false
		}
	default:
		g = nil
	}
	a.noteArrival(x, g)
	if !a.licenseLeftward(x, g, waiting) {
		return false
	}
	switch {
	case x.link == adjoined:
		return a.unsubstituteAbove(at)
	case x.link == inner && a.startsTree(at):
		return a.reduce(at, x.filler == byRaising)
	}
	return true
}

// complement lets frontier[at] satisfy the open give of the projection above it.
func (a *analysis) complement(at int) bool {
	host, p := &a.frontier[at-1], &a.frontier[at]
	g := host.open()
	host.next++
	p.via = g
	unified, clash := a.unify(g.Position, host.giver(g), p.outward(p.features))
	if clash != none && !a.violate(clash, p.source, clashes) {
		return false
	}
	p.features = unified.With(p.features, p.head.GivesMask)
	if g.Sealed {
		p.floor = len(a.stack)
	}
	if root := &a.frontier[a.treeAt(at)]; root.class == nominal && !root.offered && p.lexical {
		root.index, root.token, root.name = p.index, p.token, p.name
		if p.token >= 0 {
			a.placeSpans(root, p.token)
		}
	}
	a.percolate(at)
	return true
}

// percolate passes the features that frontier[at] shares up through its tree.
func (a *analysis) percolate(at int) {
	for ; a.frontier[at].link == inner && at > 1; at-- {
		host, p := &a.frontier[at-1], &a.frontier[at]
		if !host.folded {
			host.features = a.shared(p.via.Position, host.features, p.outward(p.features))
		}
	}
}

// modify lets frontier[at] modify the projection above it.
func (a *analysis) modify(at int, m modifier) bool {
	host, p := &a.frontier[at-1], &a.frontier[at]
	p.site, p.host, host.modified = host.barModifiers, host.barLabel(), true
	if !m.host.Bar && host.specifier != nil {
		p.site, p.host = host.topModifiers, host.topLabel()
	}
	if m.host.Antecedes {
		p.scope.controller = controller{true, host.index, host.features}
	}
	return a.agreeWithModifier(host, p, m) && (host.link != held || a.mayWait(at-2, host.entry, host.features))
}

func (a *analysis) agreeWithModifier(host, p *projection, m modifier) bool {
	unified, clash := a.unify(m.give.Position, host.features, p.outward(p.features))
	if clash != none && !a.violate(clash, p.source, clashes) {
		return false
	}
	p.features = unified.With(p.features, p.head.GivesMask)
	host.features = a.shared(m.give.Position, host.features, unified).With(m.head.Gives, m.head.GivesMask)
	a.cost += m.head.Cost
	a.use(m.head.Definitions)
	return true
}

// licenseLeftward satisfies the leftward gives of the new projection, from the
// phrases that waited for it or with empty categories. It satisfies via itself.
func (a *analysis) licenseLeftward(x *arrival, via *give, waiting []projection) bool {
	at := a.last()
	var spec *projection
	if x.filler == fromBuffer {
		spec = &waiting[x.far]
	}
	if x.spec != nil && !a.specify(x.filler, via, spec) {
		return false
	}
	for i := len(waiting) - 1; i >= 0; i-- {
		w, p := &waiting[i], &a.frontier[at]
		if w == spec {
			continue
		}
		near := i >= x.far
		m, _ := a.modifies(w, x, x.spec != nil, near)
		if !a.agreeWithModifier(p, w, m) {
			return false
		}
		a.emitModifier(w, p, near)
	}
	a.percolate(at)
	if x.external == nil {
		return true
	}
	if !a.canPop(x.external) {
		if i := a.find(inflection, at); i >= 0 { // an expletive there is not blamed twice
			a.frontier[i].subject.needs &^= needsAssociate
		}
		return a.violate(giveTheta, x.source, "%s has a theta role for a subject, and no phrase needs one")
	}
	t, ok := a.pop(at, x.external, 0)
	a.frontier[at].trace = t
	a.notePop(x.external, 0)
	a.repush()
	return ok
}

// offer gives a held nominal, once its noun is read, its one chance to attach on
// the right frontier. It may also stay in the buffer, to be a specifier.
func (a *analysis) offer(then next) {
	at := a.treeAt(a.last())
	if p := &a.frontier[at]; p.class != nominal || p.offered || p.finished || slices.ContainsFunc(a.frontier[at:], func(q projection) bool {
		return q.open() != nil && q.open().relation == functionSelect
	}) {
		then(a)
		return
	}
	a.frontier[at].offered = true
	host, p := &a.frontier[at-1], &a.frontier[at]
	attached := false
	try := func(attach func(b *analysis) bool) {
		if b := a.fork(); attach(b) && b.unsubstituteAbove(at) {
			attached = attached || b.waived == a.waived
			then(b)
		}
	}
	switch g := host.open(); {
	case host.finished:
	case g != nil:
		if g.From != lexicon.FromBox && g.Operator == nil && host.link != stranded && a.fits(g, p.entry, p.features) {
			try(func(b *analysis) bool { return b.object(at) })
		}
	default:
		for _, m := range a.modifiersOf(host, p.entry, p.features, p.start) {
			try(func(b *analysis) bool {
				b.frontier[at].link = adjoined
				ok := b.modify(at, m)
				b.note(needModification, p.source, "")
				return ok
			})
		}
		if host.lexical && host.class == verbal && a.mayBreak(needTheta) {
			try(func(b *analysis) bool {
				b.substitute(at)
				return b.violate(needTheta, p.source, lacksTheta)
			})
		}
	}
	if a.mayWait(at-1, p.entry, p.features) && a.hasRoom(at, attached) {
		p.bare = attached && a.depth(at) > 0 || host.class == nominal && !host.offered && !host.finished
		then(a)
	}
}

// object lets the nominal at frontier[at] satisfy the open give above it.
func (a *analysis) object(at int) bool {
	host, p := &a.frontier[at-1], &a.frontier[at]
	g := host.open()
	kase := host.spendCase(g)
	host.next++
	c := chain{p.root(), at - 1, p.source}
	c.chain = p.site
	if !a.license(at-1, g, &c, kase) {
		return false
	}
	a.substitute(at)
	a.noteLicensed(g, &c, kase)
	if !a.bind(host, g, &c, host.scope) {
		return false
	}
	a.push(c)
	p.floor = len(a.stack)
	return true
}

// spendCase returns the Case that p gives to the nominal that satisfies g, or to
// the specifier of the phrase that does.
func (p *projection) spendCase(g *give) lexicon.Values {
	switch {
	case g.Value != 0:
		return g.Value
	case p.caseLeft && g.relation != predication:
		p.caseLeft = false
		return p.gives
	}
	return 0
}
