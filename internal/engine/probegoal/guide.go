package probegoal

import "github.com/probegoal/pgtest/internal/lexicon"

// A guided search retraces the survey's arcs, down from the outline of the whole
// sentence, and has the parser take each step in earnest.

// A visit is what the parser made of a sketch or an outline, for one goal and one
// bit of its reach.
type visit struct {
	goal, bit int32
	first     int32 // an item or an answer; -1 while it is being made
	next      int32
	partial   bool // some arc was passed over in haste or was yet to come, here or below
}

// retrace surveys the sentence and parses it, unless the survey is abandoned. One
// parse is enough for a verdict, and so a first try does without the costly trees,
// and takes the first arc that works.
func (p *parser) retrace() {
	v := &p.survey
	p.wary, p.hasty, p.passed, v.delaying = false, !p.keep, 0, !p.keep
	root := v.run(p.blaming)
	if p.retraceFrom(root) || !p.hasty || v.abandoned {
		return
	}
	v.resume()
	if p.passed == 0 && p.retraceFrom(root) { // with none passed over, the first try had no rough parse
		return
	}
	if p.passed > 0 {
		p.hasty = false
		p.retraceFrom(root)
	}
}

func (p *parser) retraceFrom(root *cell) (parsed bool) {
	g := &p.goals[rootGoal]
	g.answer, g.end = 0, int32(len(p.tokens))
	for o := root.outlines; o != nil; o = o.next {
		for bit := bitOf(p.survey.end); bit < 2*broken; bit += broken {
			if !o.reach.has(bit) || o.notes.place(bit) != p.survey.end {
				continue
			}
			for a := p.answersAt(rootGoal, o, bit); a != 0; {
				g, older := &p.goals[rootGoal], p.answers[a].older
				p.answers[a].older, g.answer, a = g.answer, a, older
			}
		}
	}
	return p.goals[rootGoal].answer != 0
}

// visit returns the place of a visit in p.visits, and whether it is yet to be made.
func (p *parser) visit(first *int32, goal, bit int32) (id int32, fresh bool) {
	for id = *first; id != 0; id = p.visits[id].next {
		switch v := &p.visits[id]; {
		case v.goal != goal || v.bit != bit:
			continue
		case v.first < 0: // a phrase contains itself
			p.survey.abandoned = true
			return 0, false
		case v.partial && p.hasty:
			p.passed++
		case v.partial:
			v.first = -1
			return id, true
		}
		return id, false
	}
	if p.survey.abandoned = p.survey.abandoned || len(p.items)+len(p.answers)+len(p.visits) > maxSteps; p.survey.abandoned {
		return 0, false
	}
	p.visits = append(p.visits, visit{})
	v := &p.visits[len(p.visits)-1]
	v.goal, v.bit, v.first, v.next, *first = goal, bit, -1, *first, int32(len(p.visits)-1)
	return *first, true
}

// answersAt returns the newest of a goal's answers that have the given outline.
func (p *parser) answersAt(goal int32, o *outline, bit int32) int32 {
	id, fresh := p.visit(&o.visits, goal, bit)
	if fresh {
		passed := p.passed
		if p.survey.delaying && o.cell.state != 0 { // it may yet gain arcs
			p.passed++
		}
		first := p.along(o.arcs, goal, bit, true)
		p.visits[id].first, p.visits[id].partial = first, p.passed > passed
	}
	return p.visits[id].first
}

// itemsAt returns the newest of a goal's items that have the given sketch.
func (p *parser) itemsAt(goal int32, s *sketch, bit int32) int32 {
	id, fresh := p.visit(&s.visits, goal, bit)
	if fresh {
		var first int32
		passed := p.passed
		if s.arcs != nil {
			first = p.along(s.arcs, goal, bit, false)
		} else {
			first = p.chosen(s, goal, bit)
		}
		p.visits[id].first, p.visits[id].partial = first, p.passed > passed
	}
	return p.visits[id].first
}

// A harvest is the list of items, or of answers, that a step adds to.
type harvest struct {
	first    int32
	finished bool
	// A step that may or may not empty an expletive's box has an arc for each.
	empties bool
}

// chosen begins the tree of a sketch.
func (p *parser) chosen(s *sketch, goal, bit int32) (first int32) {
	h, r := s.entry.head, int32(s.reading)
	if goal != rootGoal && !p.suits(h, &p.goals[goal]) {
		return 0
	}
	if s.host == nil {
		p.at, p.made = p.goals[goal].start, harvest{}
		var breaks rule
		if s.misinflected {
			breaks = morphForm
		}
		switch {
		case goal == rootGoal:
			p.addRoot()
		case h.Kind == lexicon.Stem:
			p.stem(goal, r, h, breaks)
		case h.Kind == lexicon.Affix:
			p.affix(goal, r, h, breaks)
		default:
			n := p.begin(goal, h)
			p.enterWith(&n, r)
		}
		return p.made.first
	}
	hostBit := bitOf(int32(s.hostEnd))
	if !s.flawed {
		hostBit += bit & broken
	}
	a := p.answersAt(goal, s.host, hostBit)
	for p.at, p.made = int32(s.hostEnd), (harvest{}); a != 0; a = p.answers[a].older {
		if n, ok := p.wrapped(a, h, r); ok {
			p.enterWith(&n, r)
		}
	}
	return p.made.first
}

// along takes the step of each arc in a list that can end as bit says.
func (p *parser) along(a *arc, goal, bit int32, finished bool) int32 {
	made, end := harvest{finished: finished}, bitOf(bit)
	for ; a != nil; a = a.next {
		switch {
		case !a.reach.places().has(end):
		case (a.move&flawed != 0) == (bit >= broken):
			made.first = p.cross(made, a, goal, 0, end)
		case a.move&flawed == 0:
			made.first = p.cross(made, a, goal, 0, bit)
			made.first = p.cross(made, a, goal, broken, end)
		}
	}
	return made.first
}

// cross takes an arc's step, from the given half of its sketch's reach to the given
// bit of its filler's. It returns the newest of what is then made.
func (p *parser) cross(made harvest, a *arc, goal, half, bit int32) int32 {
	at := a.move.at()
	if !a.reach.has(bit) || !a.prev.reach.has(bitOf(at)+half) {
		return made.first
	}
	if p.hasty && made.first != 0 {
		p.passed++
		return made.first
	}
	made.empties = a.move&emptied != 0
	for id := p.itemsAt(goal, a.prev, bitOf(at)+half); id != 0; id = p.items[id].sibling {
		var w want
		switch it, how := &p.items[id], a.move.way(); {
		case it.spent && bit >= broken:
			continue
		case how == complete:
			made.first = p.finish(it, id, made.first)
			continue
		case a.filler == nil:
			p.at, p.made = at, made
			p.unspoken(id, it.head.Select[it.dot], how)
		case p.wantFor(&w, it, it.head.Select[it.dot], how):
			inner := p.goalIn(a.filler.cell, &w)
			answer := p.answersAt(inner, a.filler, bit)
			for p.at, p.made = a.filler.notes.place(bit), made; answer != 0; answer = p.answers[answer].older {
				p.receive(id, how, answer)
			}
		default:
			continue
		}
		made.first = p.made.first
	}
	return made.first
}

// goalIn returns the goal for a want in a cell.
func (p *parser) goalIn(c *cell, w *want) int32 {
	for id := c.goals; id != 0; id = p.goals[id].older {
		if p.goals[id].want == *w {
			return id
		}
	}
	p.goals = append(p.goals, goal{})
	g := &p.goals[len(p.goals)-1]
	g.want, g.category, g.start, g.older, c.goals = *w, c.shelf.category, int32(c.at), c.goals, int32(len(p.goals)-1)
	return c.goals
}

// gather adds n to the harvest. If it is finished, it is stored only for whoever
// reads the derivation.
func (p *parser) gather(n *item) {
	made := &p.made
	if n.applied.has(moveExpletive) != made.empties {
		return
	}
	if made.finished && !p.keep {
		made.first = p.finish(n, 0, made.first)
		return
	}
	id := int32(len(p.items))
	p.items = append(p.items, *n)
	switch n = &p.items[id]; {
	case made.finished:
		made.first = p.finish(n, id, made.first)
	case len(n.head.Select) == 0 || !p.merged(n, id, made.first): // a finished tree is merged as an answer
		n.sibling, made.first = made.first, id
	}
}

// finish adds the answer of a finished tree to a list, and returns the newest.
func (p *parser) finish(n *item, id, list int32) int32 {
	last := int32(len(p.answers))
	p.answers = append(p.answers, answer{})
	a := &p.answers[last]
	if !p.close(n, &a.outcome) || p.answered(id, &a.outcome, list) {
		p.answers = p.answers[:last]
		return list
	}
	a.goal, a.end, a.item, a.older = n.goal, n.at, id, list
	return last
}
