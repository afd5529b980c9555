package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A parser is one search. Its tables refer to each other by index, with 0 for
// none, and keep their memory from one sentence to the next.
type parser struct {
	*machine
	input
	options engine.Options
	without [256]bool
	blaming bool // each derivation may break one rule once
	keep    bool // derivations will be read off the chart
	noting  bool // dead ends will be
	// guided says that the search retraces a survey, and keeps no agenda.
	guided bool
	made   harvest // by the step that it is taking
	// hasty says that it wants just one parse, and passed counts the arcs that it left out.
	hasty  bool
	passed int
	// wary says that there is no survey, but that later words count.
	wary   bool
	survey survey
	known  vocabulary
	listed []*lexicon.Head // by startersFor and wrappersFor

	at          int32   // the next token
	agenda      []int32 // for each token, the first item to take up there
	goalIndex   index
	items       []item
	goals       []goal
	waiters     []waiter
	answers     []answer
	visits      []visit
	sequels     []sequel
	sequelBits  bitset
	dead        []item
	tried       work
	derivations forest
	sequence    []int32
	builder     builder
	scrap       syntax.Timber // for the trees that nobody wants
	// compared counts the comparisons made to merge states.
	compared int

	boxes       table[box]
	probes      table[probe]
	records     table[record]
	antecedents table[phrase]
	finished    table[finished] // in the order of sequels
}

type work struct{ trees, agrees, moves, steps int }

// An item is an elementary tree whose positions before dot are filled.
type item struct {
	state
	step
	queued  int32 // the next on the agenda
	sibling int32 // the goal's previous item that ends at the same token
	twin    int32 // another way to the same state, or to the same answer
}

// A state is all that decides an item's future.
type state struct {
	goal int32
	at   int32
	dot  uint8
	// waived is the one rule that the derivation has broken, while blaming.
	waived rule
	// outer has the flags of the probe that this head displaced or hid.
	outer  flags
	hides  bool
	head   *lexicon.Head
	held   moveBox // the specifier, alone in a box: it must land within this phrase
	placed uint32  // the spans within it that have their phrase, a bit for each
	context
	phrase
}

// A step is how an item was reached.
type step struct {
	applied ruleSet
	prev    int32   // the item before it; 0 if this step chose the tree
	child   int32   // the answer that filled the position, or that was wrapped
	reading int32   // the word that was read, or whose affix was
	chain   moveBox // the chain that the step placed, alone in a box
	act     act
	broke   rule
	clash   uint8 // the feature that did not fit, in Schema.Features, from 1
	lax     bool  // it needed Options.Without
}

type act uint8

const (
	chose      act = iota // a tree, and read its head if that is spoken
	choseMoved            // a tree for a head that was attracted
	fromInput
	fromBox
	fromNothing // an operator, or a missing subject
	refused     // the input, at a dead end
)

// A goal is the search for a phrase at one token in one context.
type goal struct {
	want
	category *lexicon.Category
	start    int32
	waiter   int32 // the newest
	older    int32 // in the same cell of the survey
	// answer and item are the newest of those that end at end.
	answer, item, end int32
}

type want struct {
	types lexicon.Values
	shape int32 // the specifier already filled, or 0 for a whole phrase
	context
}

// A waiter is an item whose open position a goal will fill.
type waiter struct {
	item, older int32
	way         way
}

// An answer is a phrase that meets a goal, with the state it leaves the boxes in.
type answer struct {
	outcome
	goal, end int32
	item      int32 // the finished tree; its twins are the other ones
	older     int32
}

type outcome struct {
	box    moveBox
	flags  flags
	gaps   uint8
	waived rule
	placed uint32
	phrase
}

const rootGoal = 1

// comparisonsPerStep is how many of them count as one step towards maxSteps.
const comparisonsPerStep = 32

// search fills the chart, and reports whether it finished. While blaming, each
// derivation may break one rule once.
func (p *parser) search(blaming bool) bool {
	p.blaming, p.noting = blaming, p.noting && !blaming
	if p.guided = !p.survey.abandoned && !p.noting; p.guided {
		if p.retrace(); !p.survey.abandoned {
			return true
		}
	}
	p.guided, p.survey.abandoned = false, true // its visits will be lost
	p.reset()
	p.lookAround()
	p.addRoot()
	for ; int(p.at) <= len(p.tokens); p.at++ {
		for p.agenda[p.at] != 0 {
			if p.tried.steps+p.compared/comparisonsPerStep > maxSteps {
				return false
			}
			id := p.agenda[p.at]
			p.agenda[p.at] = p.items[id].queued
			if it := &p.items[id]; int(it.dot) < len(it.head.Select) {
				p.open(id)
			} else if out := (outcome{}); it.pending == 0 && p.canEnd(it) && p.close(it, &out) {
				p.deliver(id, &out)
			}
		}
	}
	return true
}

func (p *parser) reset() {
	p.visits = zeroed(p.visits, 1)
	p.at, p.tried, p.compared, p.dead = 0, work{}, 0, p.dead[:0]
	p.agenda = zeroed(p.agenda, len(p.tokens)+1)
	p.goalIndex.reset()
	p.items, p.goals = zeroed(p.items, 1), zeroed(p.goals, rootGoal+1)
	p.waiters, p.answers = zeroed(p.waiters, 1), zeroed(p.answers, 1)
	p.sequels, p.sequelBits = zeroed(p.sequels, 1), p.sequelBits[:0]
	p.boxes.reset()
	p.probes.reset()
	p.records.reset()
	p.antecedents.reset()
	p.finished.reset()
}

func (p *parser) addRoot() {
	p.add(&item{state: state{goal: rootGoal, head: p.root, context: context{spent: !p.blaming, record: p.recordOf(record{scopes: p.markedScopes() & p.scopes})}, phrase: phrase{features: p.lex.Any}}})
}

func zeroed[S ~[]T, T any](s S, n int) S {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// endings returns the answers that cover the whole input.
func (p *parser) endings() []int32 {
	var all []int32
	if g := &p.goals[rootGoal]; int(g.end) == len(p.tokens) {
		for a := g.answer; a != 0; a = p.answers[a].older {
			all = append(all, a)
		}
	}
	return all
}

// next begins the step that fills the open position of item id.
func (p *parser) next(id int32, how act) item {
	n := item{state: p.items[id].state, step: step{prev: id, act: how}}
	n.dot++
	return n
}

// here returns the goal, with its lists of answers and items moved on to the
// current token.
func (p *parser) here(id int32) *goal {
	g := &p.goals[id]
	if g.end != p.at {
		g.end, g.answer, g.item = p.at, 0, 0
	}
	return g
}

// add takes in the item that a step has made.
func (p *parser) add(n *item) {
	if p.guided {
		p.gather(n)
	} else {
		p.queue(n)
	}
}

// queue puts n on the agenda, unless another derivation has reached its state.
func (p *parser) queue(n *item) {
	p.tried.steps++
	id := int32(len(p.items))
	p.items = append(p.items, *n)
	if n = &p.items[id]; n.child != 0 && n.at == p.at && int(n.dot) < len(n.head.Select) {
		g := p.here(n.goal)
		if p.merged(n, id, g.item) {
			if !p.keep {
				p.items = p.items[:id]
			}
			return
		}
		n.sibling, g.item = g.item, id
	}
	n.queued, p.agenda[n.at] = p.agenda[n.at], id
}

// merged makes item id the twin of one with the same state, if a list has one.
func (p *parser) merged(n *item, id, list int32) bool {
	for s := list; s != 0; s = p.items[s].sibling {
		p.compared++
		if same := &p.items[s]; same.head == n.head && same.state == n.state {
			if p.keep {
				n.twin, same.twin = same.twin, id
			}
			return true
		}
	}
	return false
}

// answered adds a finished tree to the answer with the same outcome, if a list has one.
func (p *parser) answered(id int32, out *outcome, list int32) bool {
	for a := list; a != 0; a = p.answers[a].older {
		p.compared++
		if old := &p.answers[a]; old.outcome == *out {
			if p.keep {
				p.items[id].twin, old.item = old.item, id
			}
			return true
		}
	}
	return false
}

// call makes item id wait for a phrase, and starts the search for it if no
// other item has.
func (p *parser) call(id int32, cat *lexicon.Category, w *want, how way) {
	p.tried.steps++
	hash := mix(mix(mix(uint64(p.at)<<32|uint64(w.types), uint64(cat.ID)<<48^uint64(w.shape)<<32^uint64(w.pending)),
		uint64(w.box)<<32|uint64(w.probe)), uint64(w.record)<<32^uint64(w.antecedent)<<8^uint64(w.flags))
	known := p.goalIndex.find(hash, func(g int32) bool {
		old := &p.goals[g]
		return old.start == p.at && old.category == cat && old.want == *w
	})
	g := *known
	fresh := g == 0
	if fresh {
		g = int32(len(p.goals))
		*known = g
		p.goals = append(p.goals, goal{want: *w, category: cat, start: p.at, end: p.at})
	}
	p.waiters = append(p.waiters, waiter{id, p.goals[g].waiter, how})
	p.goals[g].waiter = int32(len(p.waiters) - 1)
	if fresh {
		p.choose(g)
	}
	for a := p.goals[g].answer; a != 0; a = p.answers[a].older {
		p.offer(id, how, a)
	}
}

// deliver hands a finished tree to all that wait for it, unless another
// derivation has given them the same.
func (p *parser) deliver(id int32, out *outcome) {
	gid := p.items[id].goal
	g := p.here(gid)
	if p.answered(id, out, g.answer) {
		return
	}
	a := int32(len(p.answers))
	p.answers = append(p.answers, answer{outcome: *out, goal: gid, end: p.at, item: id, older: g.answer})
	g.answer = a
	for w := g.waiter; w != 0; w = p.waiters[w].older {
		p.offer(p.waiters[w].item, p.waiters[w].way, a)
	}
	if gid != rootGoal {
		p.wrap(a)
	}
}

// offer gives an answer to an item that waits for it.
func (p *parser) offer(id int32, how way, answer int32) {
	if p.tried.steps++; p.canGoOn(&p.items[id], &p.answers[answer]) {
		p.receive(id, how, answer)
	}
}
