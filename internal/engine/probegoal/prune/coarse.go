// Package prune saves the chart work, and changes none of its results.
//
// A Lookahead rules out the trees that the next word cannot begin. The coarse Pass goes
// further: it parses the whole sentence with the theory's coarse machine, and makes a
// plan of just the trees that are part of some coarse parse. Neither states any rule of
// the theory.
package prune

import (
	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/lattice"
	"github.com/probegoal/pgtest/internal/engine/probegoal/rule"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/intern"
	"github.com/probegoal/pgtest/internal/slab"
)

// A Pass is a top-down parser that remembers the phrases of each goal. No step of the
// coarse machine depends on where its filler ends, so a phrase has a set of ends, and
// one step serves them all.
type Pass struct {
	*theory.Machine
	ahead *Lookahead

	goals    intern.Table[theory.Goal]
	searches []*search // by goal
	edges    slab.List[edge]
	trees    int             // that have been opened
	choices  []theory.Choice // a stack
	plan     chart.Plan

	searchMemory slab.Slab[search]
	itemMemory   slab.Slab[item]
	phraseMemory slab.Slab[phrase]
	waiterMemory slab.Slab[waiter]
}

// A pass gives up when it takes as much memory as maxSize edges, or when a Move Box has more
// than maxChains, as it soon has if silent phrases contain each other without end.
const (
	maxSize   = 8_000_000
	treeSize  = 5
	maxChains = 32
)

// NewPass returns a pass for whatever sentence is in the lattice.
func NewPass(g *grammar.Grammar, input *lattice.Lattice) *Pass {
	ahead := NewLookahead(g, input)
	ahead.far = true
	return &Pass{Machine: theory.NewCoarse(g, input), ahead: ahead}
}

// Load prepares for the sentence that is now in the lattice.
func (p *Pass) Load(without []rule.ID) {
	p.Machine.Load(without)
	p.ahead.Load()
	p.forget()
}

func (p *Pass) forget() {
	p.goals.Reset()
	p.searches = append(p.searches[:0], nil)
	p.edges.Reuse()
	p.trees = 0
	p.searchMemory.Reuse()
	p.itemMemory.Reuse()
	p.phraseMemory.Reuse()
	p.waiterMemory.Reuse()
}

// Size is how many edges the pass has room for.
func (p *Pass) Size() int { return p.edges.Cap() }

func (p *Pass) tooLarge() bool { return int(p.edges.Len())+treeSize*p.trees > maxSize }

// parse returns the search for the whole sentence. It takes over all that an earlier
// call with another budget has found.
func (p *Pass) parse(budget uint8) *search {
	goal, first := p.Start(budget)
	root := p.newSearch(&goal)
	it := p.itemMemory.New()
	it.Item = first
	p.begin(root, it)
	return root
}

func (p *Pass) newSearch(g *theory.Goal) *search {
	s := p.searchMemory.New()
	*s = search{Goal: *g, busy: true}
	return s
}

// call returns the search for a goal, which it carries out if no other item has.
func (p *Pass) call(w *theory.Goal) *search {
	id := p.goals.Number(w, w.Hash())
	if int(id) < len(p.searches) {
		return p.searches[id]
	}
	s := p.newSearch(w)
	p.searches = append(p.searches, s)
	if p.Depth(w.Box) > maxChains {
		p.trees += maxSize
	}
	start := len(p.choices)
	p.choices = p.Choices(p.choices, &s.Goal, p.ahead.ForGoal(p.Machine, w))
	for _, c := range p.ahead.keepFinishable(p.choices[start:], p.Machine, w, w.At) {
		if it := p.itemMemory.New(); p.Open(&it.Item, &s.Goal, c) {
			p.begin(s, it)
		}
	}
	p.choices = p.choices[:start]
	s.busy = false
	p.announce(s)
	return s
}

// begin goes on from the first item of a tree.
func (p *Pass) begin(s *search, it *item) {
	it.vertex = vertex{nodeSet: only(it.At), item: it}
	p.trees++
	it.search = s
	it.opened = it
	it.use = 0
	if it.Done() {
		p.finish(s, &it.Item, edge{from: &it.vertex, node: it.At}, it.nodeSet)
	} else {
		p.advance(it)
	}
}

// advance takes the next step of an item, from each of its nodes and in every way.
func (p *Pass) advance(it *item) {
	var made *item
	for at := it.nodeSet; at.nodes != 0 && !p.tooLarge(); at = at.rest() {
		it.At = at.first()
		step := it.Step()
		if step.Position == nil {
			p.addAll(&made, it, p.ReadHead(&it.Item))
			continue
		}
		for _, way := range p.Ways(&it.Item) {
			if way.Source != grammar.Input {
				p.addAll(&made, it, p.Fill(&it.Item, way))
				continue
			}
			var w theory.Goal
			if !p.Want(&w, &it.Item, &it.search.Goal, way) || !p.Afford(&w, &it.Item, way) || !p.ahead.ForGoal(p.Machine, &w).Has(p.Grammar.SlotBit(step)) {
				continue
			}
			s := p.call(&w)
			// A search that starts where the item's own does may depend on that one.
			if s.At == it.search.At {
				waiting := p.waiterMemory.New()
				*waiting = waiter{it, way, s.waiters}
				s.waiters = waiting
			}
			for ph := s.phrases; ph != nil; ph = ph.next {
				p.receive(&made, it, s.At, way, ph, ph.nodes&^ph.fresh)
			}
		}
	}
	p.goOn(it.search, made)
}

// goOn advances the items that one step has made, now that they have all their nodes.
func (p *Pass) goOn(s *search, made *item) {
	for ; made != nil; made = made.next {
		p.advance(made)
	}
	p.announce(s)
}

// receive fills an item's open position, at a node, with a phrase that has the given ends.
func (p *Pass) receive(made **item, it *item, node int32, way grammar.Way, ph *phrase, nodes uint64) {
	ends := nodeSet{ph.word, nodes}
	if step := it.Step(); step.CommaAfter || step.Aside && p.Input.Suffixes {
		for at := ends; at.nodes != 0; at = at.rest() {
			if !theory.MayEnd(step, &p.Input.Nodes[at.first()]) {
				ends.nodes &^= only(at.first()).nodes
			}
		}
	}
	if it.search.Category == nil { // the sentence must be whole
		if end := only(p.Input.End()); ends.word == end.word {
			ends.nodes &= end.nodes
		} else {
			return
		}
	}
	if ends.nodes == 0 {
		return
	}
	it.At = node
	results := p.Receive(&it.Item, way, &ph.Result, ends.first())
	for i := range results {
		p.add(made, &results[i], edge{from: &it.vertex, node: node, filler: &ph.vertex}, ends)
	}
}

func (p *Pass) addAll(made **item, it *item, results []theory.Item) {
	for i := range results {
		p.add(made, &results[i], edge{from: &it.vertex, node: it.At}, only(results[i].At))
	}
}

// add takes in what a step has made: a finished tree, or an item for the list.
func (p *Pass) add(made **item, n *theory.Item, e edge, ends nodeSet) {
	from := e.from.item
	if n.Done() {
		p.finish(from.search, n, e, ends)
		return
	}
	it := *made
	for it != nil && (it.word != ends.word || it.State != n.State) {
		it = it.next
	}
	if it == nil {
		it = p.itemMemory.New()
		*it = item{vertex: vertex{nodeSet: nodeSet{word: ends.word}, item: it}, Item: *n, search: from.search, opened: from.opened, next: *made}
		*made = it
	}
	p.link(e, &it.vertex, ends)
}

// finish adds a finished tree to the phrases of its search.
func (p *Pass) finish(s *search, n *theory.Item, e edge, ends nodeSet) {
	var result theory.Result
	if !p.Close(n, &s.Goal, &result) {
		return
	}
	hash := result.Hash()
	ph := s.phrases
	for ph != nil && (ph.hash != hash || ph.word != ends.word || ph.Result != result) {
		ph = ph.next
	}
	if ph == nil {
		ph = p.phraseMemory.New()
		*ph = phrase{vertex: vertex{nodeSet: nodeSet{word: ends.word}}, Result: result, hash: hash, next: s.phrases}
		s.phrases = ph
	}
	ph.fresh |= ends.nodes &^ ph.nodes
	p.link(e, &ph.vertex, ends)
}

func (p *Pass) link(e edge, to *vertex, ends nodeSet) {
	e.to = to
	e.ends = ends.nodes
	to.nodes |= ends.nodes
	*p.edges.Add() = e
}

// announce wraps each new end of a search's phrases, and offers it to those who wait.
func (p *Pass) announce(s *search) {
	if s.busy {
		return
	}
	s.busy = true
	for ph := s.phrases; ph != nil && !p.tooLarge(); {
		if ph.fresh == 0 {
			ph = ph.next
			continue
		}
		fresh := ph.fresh
		ph.fresh = 0
		for w := s.waiters; w != nil; w = w.next {
			var made *item
			before := w.item.At
			p.receive(&made, w.item, s.At, w.way, ph, fresh)
			w.item.At = before
			p.goOn(w.item.search, made)
		}
		for at := (nodeSet{ph.word, fresh}); at.nodes != 0; at = at.rest() {
			if p.MayWrap(&s.Goal, &ph.Result, at.first()) {
				p.wrap(s, ph, at.first())
			}
		}
		ph = s.phrases // any of them may have grown
	}
	s.busy = false
}

func (p *Pass) wrap(s *search, host *phrase, node int32) {
	start := len(p.choices)
	p.choices = p.Wrappers(p.choices, &s.Goal, &host.Result, node, p.ahead.ForWrappers(p.Machine, &s.Goal, &host.Result, node))
	for _, c := range p.ahead.keepFinishable(p.choices[start:], p.Machine, &s.Goal, node) {
		if it := p.itemMemory.New(); p.Wrap(&it.Item, &s.Goal, &host.Result, node, c) {
			*p.edges.Add() = edge{from: &host.vertex, node: node, to: &it.vertex, ends: only(it.At).nodes}
			p.begin(s, it)
		}
	}
	p.choices = p.choices[:start]
}
