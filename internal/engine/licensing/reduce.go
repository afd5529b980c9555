package licensing

import "slices"

// startsTree reports whether the complement at frontier[at] is more than the
// elementary tree above it can hold: one lexical head of a kind, with the
// functional heads over it.
func (a *analysis) startsTree(at int) bool {
	p, host := &a.frontier[at], &a.frontier[at-1]
	switch {
	case at == 1 || p.class == complementizer:
		return true
	case p.class == inflection:
		return host.class != complementizer
	}
	return slices.ContainsFunc(a.frontier[a.treeAt(at):at], func(q projection) bool { return q.lexical && q.label == p.label })
}

// reduce brings the working space back to one elementary tree, now that a second
// starts at frontier[at]. If a chain has to go on into the second tree, what lies
// between is unadjoined. Otherwise the first is unsubstituted.
func (a *analysis) reduce(at int, raising bool) bool {
	start, p := a.treeAt(at-1), &a.frontier[at]
	pending, deepest := 0, -1
	for _, c := range a.stack {
		if c.owner < at {
			pending, deepest = pending+1, c.owner
		}
	}
	if raising || deepest >= start && pending > p.floor {
		for i := at - 1; i >= max(start, deepest) && a.frontier[i].open() == nil; i-- {
			q := &a.frontier[i]
			if q.label != p.label {
				continue
			}
			if bar := raising || i == deepest; !bar || p.specifier == nil {
				return a.unadjoin(i, at, bar)
			}
		}
		if raising {
			return false
		}
		// No give is left for the chain, and only an operator can be a modifier.
		if c := a.stack[pending-1]; !c.operator && a.saturated(start, at) && !a.mayBreak(locality) {
			return a.violate(needTheta, c.source, lacksTheta) && a.drop(pending-1) && a.reduce(at, false)
		}
	}
	p.site, p.floor = a.newSite(), pending
	a.substitute(at)
	return a.unsubstituteAbove(at)
}

// drop gives up on a chain.
func (a *analysis) drop(i int) bool {
	a.stack = slices.Delete(a.stack, i, i+1)
	for j := range a.frontier {
		if p := &a.frontier[j]; p.floor > i {
			p.floor--
		}
	}
	return true
}

func (a *analysis) saturated(from, to int) bool {
	return !slices.ContainsFunc(a.frontier[from:to], func(p projection) bool { return p.open() != nil })
}

// substitute leaves a substitution node above frontier[at], which so becomes the
// root of an elementary tree.
func (a *analysis) substitute(at int) {
	host, p := &a.frontier[at-1], &a.frontier[at]
	p.link, p.via = substituted, nil
	if host.modified { // only a nominal with no theta role comes so late, and it keeps its place
		host.addAdjunct(siteNode(p), a.newSite())
	} else {
		host.addComplement(siteNode(p))
	}
}

// unadjoin cuts out frontier[from:to], an auxiliary tree whose foot is
// frontier[to]. With bar set the recursion is below the specifier, which stays.
func (a *analysis) unadjoin(from, to int, bar bool) bool {
	upper, lower := a.frontier[from], &a.frontier[to]
	first := from
	if bar {
		first++
	}
	if !a.check(first, to) {
		return false
	}
	tree := a.auxiliaryNode(from, to, bar)
	lower.link, lower.via, lower.floor = upper.link, upper.via, upper.floor
	lower.source, lower.site, lower.host, lower.topRecursion = upper.source, upper.site, upper.host, upper.topRecursion
	site := upper.topRecursion
	if bar {
		lower.specifier, lower.subject, lower.filled = upper.specifier, upper.subject, upper.filled
		lower.topModifiers, lower.barRecursion = upper.topModifiers, upper.barRecursion
		site = upper.barRecursion
	}
	if lower.link == held { // it will be licensed as the upper one would have been
		lower.features = upper.features
	}
	if bar && lower.class == inflection {
		lower.scope.startDomain()
		lower.scope.enter(a.referent(&lower.subject))
		a.fillGap(lower.filled, lower.subject.index)
	}
	at := a.anchor(from, to)
	a.cut(from, to)
	a.count(unadjunctions)
	a.emit(emission{tree, site, recursion}, at)
	a.note(unadjoin, at, "")
	return true
}

// unsubstituteAbove emits the finished trees above the one that starts at
// frontier[at]. A clause waits for modifiers until another clause begins.
func (a *analysis) unsubstituteAbove(at int) bool {
	class := a.frontier[at].class
	clause := class == complementizer || class == inflection || class == verbal
	for at > 1 && !a.frontier[at-1].finished {
		start := a.treeAt(at - 1)
		root := &a.frontier[start]
		if !a.saturated(start, at) || !clause && a.find(verbal, at-1) >= 0 || root.class == nominal && !root.offered ||
			slices.ContainsFunc(a.stack, func(c chain) bool { return start <= c.owner && c.owner < at }) {
			break
		}
		if !a.check(start, at) || root.link == held && !a.mayWait(start-1, root.entry, root.features) {
			return false
		}
		from := a.anchor(start, at)
		a.emitTree(start, at)
		if root.link == held {
			a.finish(start)
			a.cut(start+1, at)
		} else {
			a.cut(start, at)
		}
		a.count(unsubstitutions)
		a.note(unsubstitute, from, "")
		at = start
		if a.frontier[start].finished {
			break
		}
	}
	return true
}

// check is made of frontier[from:to] as it leaves the right frontier: none of its
// needs may be left.
func (a *analysis) check(from, to int) bool {
	for i := len(a.stack) - 1; i >= 0; i-- {
		if c := a.stack[i]; from <= c.owner && c.owner < to && (!a.violate(needTheta, c.source, lacksTheta) || !a.drop(i)) {
			return false
		}
	}
	for i := from; i < to; i++ {
		if p := &a.frontier[i]; p.subject.needs&needsAssociate != 0 && !a.violate(needAssociate, p.filled, "the expletive %s has no associate in its elementary tree") {
			return false
		}
	}
	return true
}

// close takes the last projection, whose gives are satisfied, off the frontier.
func (a *analysis) close() bool {
	at := a.last()
	host, p := &a.frontier[at-1], a.top()
	if !a.check(at, at+1) || !a.fillsSpans(p) {
		return false
	}
	switch p.link {
	case held:
		if !a.mayWait(at-1, p.entry, p.features) {
			return false
		}
		p.tree = a.spineNode(at, at+1, nil)
		a.finish(at)
		p.paused = a.pauseBefore(a.at)
		return true
	case inner:
		host.addComplement(a.spineNode(at, at+1, nil))
		host.closed += p.size() - 1
		if host.anchor.name == "" {
			host.anchor = p.anchor
		}
		if p.via.Binds {
			host.scope.local, host.scope.coarguments, host.scope.all = p.scope.local, p.scope.coarguments, p.scope.all
		}
		if p.via.Antecedes {
			host.scope.controller = p.scope.controller
		}
	case stranded:
		host.addAdjunct(a.spineNode(at, at+1, nil), a.newSite())
		host.closed += p.size() - 1
	default:
		a.emitTree(at, at+1)
		if from := p.source; at > 1 && p.link == substituted && p.class == nominal {
			a.frontier = a.frontier[:at]
			a.count(unsubstitutions)
			a.note(unsubstitute, from, "")
		}
	}
	a.frontier = a.frontier[:at]
	if host.finished {
		host.paused = a.pauseBefore(a.at)
	}
	return true
}

// finish keeps of a held tree only what its licenser will ask about.
func (a *analysis) finish(at int) {
	p := &a.frontier[at]
	p.status = status{entry: p.entry, features: p.features, index: p.index, finished: true, floor: p.floor, scope: a.frontier[at-1].scope}
}

// emitTree sends off the elementary tree at frontier[from:to].
func (a *analysis) emitTree(from, to int) {
	root := &a.frontier[from]
	e := emission{site: root.site, tree: a.spineNode(from, to, nil)}
	if root.link == adjoined {
		e.tree, e.kind = phraseNode(root.host, footNode(root.host), e.tree), modifying
	}
	root.emitted = true
	a.emit(e, a.anchor(from, to))
}

// anchor is the word that the tree at frontier[from:to] goes by.
func (a *analysis) anchor(from, to int) source {
	at := a.frontier[from].source
	if a.frontier[from].class == nominal {
		return at
	}
	for i := from; i < to; i++ {
		if p := &a.frontier[i]; p.anchor.name != "" {
			return p.anchor
		} else if p.token >= 0 {
			at = p.source
		}
	}
	return at
}

// emitArgument unsubstitutes a phrase from the buffer that has become a specifier.
func (a *analysis) emitArgument(p *projection) {
	if !p.emitted {
		a.emit(emission{tree: p.tree, site: p.site}, p.source)
		a.count(unsubstitutions)
		a.note(unsubstitute, p.source, "")
	}
}

// emitModifier unadjoins a phrase from the buffer that modifies host.
func (a *analysis) emitModifier(p, host *projection, near bool) {
	site, label, tree := host.barModifiers, host.barLabel(), p.tree
	if !near {
		site, label = host.topModifiers, host.topLabel()
	}
	if p.emitted {
		tree = siteNode(p)
	}
	a.note(needModification, p.source, "")
	a.emit(emission{phraseNode(label, tree, footNode(label)), site, modifying}, p.source)
}
