package licensing

import "github.com/probegoal/pgtest/internal/lexicon"

// push puts c on the trace stack if it still needs a theta role.
func (a *analysis) push(c chain) {
	if c.needs&needsTheta != 0 {
		a.stack = append(a.stack, c)
		a.note(tracePush, c.source, "")
	}
}

// canPop reports whether the top of the trace stack could satisfy g.
func (a *analysis) canPop(g *give) bool {
	if len(a.stack) == 0 || g.From == lexicon.FromInput {
		return false
	}
	c := &a.stack[len(a.stack)-1]
	return a.fits(g, c.entry, c.features)
}

// pop satisfies the give g of frontier[at] with a trace of the top of the stack.
// The caller attaches the trace, and then calls repush.
func (a *analysis) pop(at int, g *give, kase lexicon.Values) (*node, bool) {
	i := len(a.stack) - 1
	c, host := &a.stack[i], &a.frontier[at]
	if i < host.floor {
		if !a.violate(locality, c.source, "%s and its trace are not in one elementary tree") {
			return nil, false
		}
		for j := range a.frontier {
			a.frontier[j].floor = min(a.frontier[j].floor, i)
		}
	}
	if c.operator && g.WhGap != 0 && !a.violate(giveFeatures, c.source, "this give takes no trace of the operator %s") {
		return nil, false
	}
	a.count(movements)
	a.count(structures)
	c.index = a.fillGap(c.source, c.index)
	ok := a.license(at, g, c, kase) && a.bindTrace(host, g, c)
	return traceNode(c), ok
}

// repush leaves the chain just popped on the stack if it has needs left.
func (a *analysis) repush() {
	c := a.stack[len(a.stack)-1]
	a.stack = a.stack[:len(a.stack)-1]
	a.push(c)
}

// emptyArgument makes the PRO or empty operator that g calls for.
func (a *analysis) emptyArgument(g *give, s scope) (chain, *node) {
	found, ok := a.operators.Load(g.Operator)
	if !ok {
		found, _ = a.operators.LoadOrStore(g.Operator, a.project(g.Operator, g.Operator.Name))
	}
	e := found.(*entry)
	p := projection{status: status{entry: e, features: e.features}}
	if from := s.controller; from.known && g.Inherits != (lexicon.Features{}) {
		p.features, p.index = p.features.With(from.features, g.Inherits), from.index
	}
	c := chain{p.root(), a.last(), source{start: -1, token: -1, name: e.text, chain: a.newSite()}}
	a.count(structures)
	a.use(e.uses)
	leaf := emptyNode("", e.text)
	leaf.chain = c.chain
	return c, leaf
}

// raises reports whether e is an inflection that can take the subject of the
// tree that ends at frontier[at], as that subject has no theta role there.
func (a *analysis) raises(e *entry, at int) bool {
	if e.class != inflection || e.gives != 0 || a.frontier[at].class == complementizer || a.frontier[at].finished {
		return false
	}
	i := a.find(inflection, at)
	if i < 0 || a.frontier[i].subject.entry == nil {
		return false
	}
	s := a.frontier[i].subject
	if n := len(a.stack); n > 0 {
		if c := &a.stack[n-1]; c.owner >= i || s.trace && !c.operator && c.entry == s.entry {
			return c.owner <= i
		}
	}
	return s.entry.head.Expletive == lexicon.Complete || s.needs&needsAssociate != 0
}

// posit tries each way to go on without reading a word.
func (a *analysis) posit(then next) {
	p := a.top()
	if g := p.open(); g != nil {
		a.positComplement(g, then)
	} else if !p.finished && a.last() > 0 {
		a.positModifier(then)
		if b := a.fork(); b.close() {
			then(b)
		}
	}
	nowhere := source{start: a.at, token: -1}
	for _, e := range a.empty {
		nowhere.name = e.label
		a.attach(arrival{entry: e, source: nowhere}, then)
	}
	a.lower(then)
}

func (a *analysis) positComplement(g *give, then next) {
	at := a.last()
	if a.canPop(g) && a.top().moved.stem == nil && g.relation != functionSelect && (g.relation != predication || a.stack[len(a.stack)-1].operator) {
		b := a.fork()
		p := b.top()
		kase := p.spendCase(g)
		p.next++
		if t, ok := b.pop(at, g, kase); ok {
			p.addComplement(t)
			b.notePop(g, kase)
			b.repush()
			then(b)
		}
	}
	if g.relation == theta && a.top().lexical && a.top().link != stranded && a.mayBreak(giveTheta) {
		b := a.fork()
		b.top().next++
		b.violate(giveTheta, a.top().source, "%s has a theta role that nothing takes")
		then(b)
	}
}

// positModifier attaches the trace of an operator that needs something to modify.
func (a *analysis) positModifier(then next) {
	p := a.top()
	if len(a.stack) == 0 || a.stack[len(a.stack)-1].entry.class == nominal {
		return
	}
	for _, m := range p.modifiers {
		if m.give.Sealed && m.give.From != lexicon.FromBox || !a.canPop(m.give) || !a.hosts(m, p.entry, p.features) {
			continue
		}
		b := a.fork()
		if t, ok := b.pop(b.last(), m.give, 0); ok {
			b.top().addAdjunct(t, b.newSite())
			b.notePop(m.give, 0)
			b.repush()
			then(b)
			return
		}
	}
}

// attract moves the inflected head w to an empty C.
func (a *analysis) attract(w word, from source, then next) {
	first := w.affix
	if first == nil {
		first = w.stem
	}
	for _, e := range a.attractors {
		if p := e.head.Attracts; p.Category == first.category && a.Consistent(p.Features.And(first.features)) {
			a.attach(arrival{entry: e, source: from, moved: w}, then)
		}
	}
}

// lower projects an attracted head as a trace, once its subject has been read.
func (a *analysis) lower(then next) {
	at := a.last()
	for a.frontier[at].finished {
		at--
	}
	if c := &a.frontier[at]; c.moved.stem != nil && (at < a.last() || a.mayBreak(headMovement) || a.mayBreak(giveSubject)) {
		a.attachWord(c.moved, c.movedSource, true, then)
	}
}
