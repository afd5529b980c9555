package chart

import (
	"github.com/probegoal/pgtest/internal/bitset"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/intern"
)

// advance takes the next step of an item in every way that it can.
func (c *Chart) advance(id int32) {
	if c.items.At(id).Step().Position == nil {
		c.addAll(c.ReadHead(c.stepFrom(id, 0)))
		return
	}
	for _, way := range c.Ways(&c.items.At(id).Item) {
		it := c.stepFrom(id, 0)
		if way.Source != grammar.Input {
			c.addAll(c.Fill(it, way))
			continue
		}
		var w theory.Goal
		if c.Want(&w, it, c.goals.Value(c.links.goal), way) && c.mayBegin(&w, it.Step()) && c.Afford(&w, it, way) {
			c.call(&w, id, way)
		}
	}
}

// stepFrom notes that the machine's next step starts from an item, and returns that item.
func (c *Chart) stepFrom(id, child int32) *theory.Item {
	it := c.items.At(id)
	c.links = Links{goal: it.goal, prev: id, child: child, use: it.use}
	return &it.Item
}

func (c *Chart) mayBegin(w *theory.Goal, step *grammar.Step) bool {
	ahead := c.options.Lookahead
	return ahead == nil || ahead.ForGoal(c.Machine, w).Has(c.Grammar.SlotBit(step))
}

// call makes an item wait for a phrase, and starts the search for it if no other item has.
func (c *Chart) call(w *theory.Goal, id int32, way grammar.Way) {
	c.Work.Steps++
	goal := c.goals.Number(w, w.Hash())
	fresh := int(goal) == len(c.searches)
	if fresh {
		c.searches = append(c.searches, search{end: c.At})
	}
	c.waiters = append(c.waiters, waiter{id, c.searches[goal].waiter, way})
	c.searches[goal].waiter = int32(len(c.waiters) - 1)
	if fresh {
		c.predict(goal)
	}
	for a := c.searches[goal].answer; a != 0; a = c.answers.At(a).older { // silent phrases
		c.offer(id, way, a)
	}
}

// predict opens each tree that could meet a new goal.
func (c *Chart) predict(goal int32) {
	g := c.goals.Value(goal)
	var n theory.Item
	open := func(choice theory.Choice, use int32) {
		c.links = Links{goal: goal, use: use}
		if c.Open(&n, g, choice) {
			c.add(&n)
		}
	}
	if plan := c.options.Plan; plan != nil {
		c.searches[goal].uses = *plan.usesFor(c.Outline(g))
		for id := c.searches[goal].openers; id != 0; id = plan.uses[id].next {
			open(plan.uses[id].Choice, id)
		}
		return
	}
	var wordless bitset.Set
	if ahead := c.options.Lookahead; ahead != nil {
		wordless = ahead.ForGoal(c.Machine, g)
	}
	c.choices = c.Choices(c.choices[:0], g, wordless)
	for _, choice := range c.choices {
		open(choice, 0)
	}
}

// complete hands a finished tree to all that wait for it, unless another derivation has
// given them the same.
func (c *Chart) complete(id int32) {
	it := c.items.At(id)
	goal := it.goal
	c.links = it.Links
	var result theory.Result
	if !c.Close(&it.Item, c.goals.Value(goal), &result) {
		return
	}
	a := c.answers.Len()
	if first := c.results.first(&resultKey{goal, result}, intern.Mix(result.Hash(), uint64(goal)), a); first != a {
		it.twin = c.answers.At(first).item
		c.answers.At(first).item = id
		return
	}
	s := c.here(goal)
	*c.answers.Add() = answer{Result: result, goal: goal, end: c.At, item: id, older: s.answer}
	s.answer = a
	for w := s.waiter; w != 0; w = c.waiters[w].older {
		c.offer(c.waiters[w].item, c.waiters[w].way, a)
	}
	if c.MayWrap(c.goals.Value(goal), &result, c.At) {
		c.wrap(a)
	}
}

// offer gives an answer to an item that waits for it.
func (c *Chart) offer(id int32, way grammar.Way, a int32) {
	c.Work.Steps++
	it := c.stepFrom(id, a)
	if c.wantsFiller(c.items.At(id)) && theory.MayEnd(it.Step(), &c.Input.Nodes[c.At]) {
		c.addAll(c.Receive(it, way, &c.answers.At(a).Result, c.At))
	}
}

// wrap opens each tree that could extend a phrase which has just been finished.
func (c *Chart) wrap(a int32) {
	host := c.answers.At(a)
	g := c.goals.Value(host.goal)
	var n theory.Item
	open := func(choice theory.Choice, use int32) {
		c.links = Links{goal: host.goal, child: a, use: use}
		if c.Wrap(&n, g, &host.Result, c.At, choice) {
			c.add(&n)
		}
	}
	if plan := c.options.Plan; plan != nil {
		for id := c.searches[host.goal].wrappers; id != 0; id = plan.uses[id].next {
			if plan.allows(id, HostEnds, c.At) {
				open(plan.uses[id].Choice, id)
			}
		}
		return
	}
	var wordless bitset.Set
	if ahead := c.options.Lookahead; ahead != nil {
		wordless = ahead.ForWrappers(c.Machine, g, &host.Result, c.At)
	}
	c.choices = c.Wrappers(c.choices[:0], g, &host.Result, c.At, wordless)
	for _, choice := range c.choices {
		open(choice, 0)
	}
}

// here returns a goal's search, with its lists of answers and items moved on to c.At.
func (c *Chart) here(goal int32) *search {
	s := &c.searches[goal]
	if s.end != c.At {
		s.end = c.At
		s.answer = 0
		s.asked = false
		s.unwanted = false
	}
	return s
}

func (c *Chart) addAll(made []theory.Item) {
	for i := range made {
		c.add(&made[i])
	}
}

// add puts an item on the agenda, unless another derivation has reached its state.
func (c *Chart) add(made *theory.Item) {
	if !c.options.Plan.allows(c.links.use, made.Dot, made.At) {
		return
	}
	c.Work.Steps++
	id := c.items.Len()
	n := c.items.Add()
	n.Item = *made
	n.Links = c.links
	n.twin = 0
	// Finished trees are merged as answers, and others can meet only after a phrase.
	if n.child != 0 && n.At == c.At && !n.Done() {
		key := stateKey{n.Tree, n.Dot, n.goal, n.use, n.State}
		if first := c.states.first(&key, intern.Mix(n.Hash()+uint64(n.Tree.Number), uint64(n.goal)<<32|uint64(n.use)), id); first != id {
			n.twin = c.items.At(first).twin
			c.items.At(first).twin = id
			return
		}
	}
	// An affix and its stem are read at one go, since no phrase can end between them.
	next := &c.agenda[c.Input.Nodes[n.At].Boundary]
	n.queued = *next
	*next = id
}
