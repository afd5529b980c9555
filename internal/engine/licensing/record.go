package licensing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// An event is one entry in the log of an analysis that is being recorded.
type event struct {
	before *event

	rules    []rule
	at       source
	seen     int
	note     string
	violated bool
	tree     *node // the working space, or what was emitted; only for a trace

	emission *emission
	valued   *chain
	traced   int // a chain that has left a trace
	uses     []string
}

func (a *analysis) record(e event) {
	if a.recording {
		kept := e
		kept.before, kept.seen, a.log = a.log, a.seen, &kept
	}
}

func (a *analysis) use(keys []string) { a.record(event{uses: keys}) }

func (a *analysis) value(c *chain) {
	if a.recording && c.token >= 0 && c.entry.class == nominal {
		valued := *c
		a.record(event{valued: &valued})
	}
}

func (a *analysis) emit(e emission, at source) {
	a.count(elementaryTrees)
	if a.recording {
		kept := e
		a.record(event{rules: []rule{emit}, at: at, tree: e.tree, emission: &kept})
	}
}

func (a *analysis) note(r rule, at source, note string) {
	if a.recording {
		a.record(a.event(at, note, r))
	}
}

// event describes the working space, the trace stack and the buffer.
func (a *analysis) event(at source, note string, rules ...rule) event {
	e := event{rules: rules, at: at, seen: a.seen}
	if !a.options.Trace || a.last() == 0 {
		return e
	}
	start := max(a.treeAt(a.last()), 1)
	if e.tree = a.top().tree; !a.top().finished {
		e.tree = a.spineNode(start, len(a.frontier), nil)
	}
	var stack, buffer []string
	for _, c := range slices.Backward(a.stack) {
		stack = append(stack, c.name)
	}
	for i := 1; i < start; i++ {
		if p := &a.frontier[i]; p.link == held {
			buffer = append(buffer, p.name)
		}
	}
	parts := []string{note}
	if stack != nil {
		parts = append(parts, "trace stack: "+strings.Join(stack, ", "))
	}
	if buffer != nil {
		parts = append(parts, "buffer: "+strings.Join(buffer, ", "))
	}
	e.note = strings.TrimPrefix(strings.Join(parts, "; "), "; ")
	return e
}

var giveRules = [...]rule{
	theta: giveTheta, subject: giveSubject, functionSelect: giveSelect,
	predication: attachFrontier, operator: attachFrontier, modification: needModification,
}

// noteArrival records a new projection, and the give g that it satisfies.
func (a *analysis) noteArrival(x *arrival, g *give) {
	if !a.recording || a.top().unseen {
		return
	}
	rules, at := []rule{attachFrontier}, x.source
	switch {
	case x.token < 0:
		rules[0], at.name = emptyHead, x.label
	case x.moved.stem != nil:
		rules[0] = headMovement
	case x.link == held:
		rules[0] = attachBuffer
	}
	if g != nil && !a.frontier[a.last()-1].unseen && a.last() > 1 {
		rules = append(rules, giveRules[g.relation])
	}
	a.record(a.event(at, "project "+at.name, rules...))
}

// noteLicensed records that the phrase c satisfies g, and any Case given with it.
func (a *analysis) noteLicensed(g *give, c *chain, kase lexicon.Values) {
	if !a.recording {
		return
	}
	rules, note := []rule{giveRules[g.relation]}, "attach "+c.name
	if c.entry.class == nominal && g.relation == theta {
		rules = append(rules, needTheta)
	}
	if c.entry.class == nominal && kase != 0 {
		rules, note = append(rules, giveCase, needCase), note+", "+a.Case.Format(kase)
	}
	a.record(a.event(c.source, note, rules...))
}

// notePop records that a trace of the top of the stack satisfies g.
func (a *analysis) notePop(g *give, kase lexicon.Values) {
	if !a.recording {
		return
	}
	c := a.stack[len(a.stack)-1]
	a.stack = a.stack[:len(a.stack)-1]
	a.noteLicensed(g, &c, kase)
	a.stack = append(a.stack, c)
	a.log.rules, a.log.traced = slices.Insert(a.log.rules, 0, tracePop), c.chain
	a.log.note = strings.Replace(a.log.note, c.name, "t("+c.name+")", 1)
}

func (a *analysis) noteViolation(r rule, at source, message string, survives bool) {
	e := a.event(at, "", r)
	e.note, e.violated = fmt.Sprintf(message, `"`+at.name+`"`), true
	if survives {
		a.record(e)
	} else if a.options.Trace {
		a.deadEnds = append(a.deadEnds, e)
	}
}

// A derivation is what a recorded analysis has to report.
type derivation struct {
	tree    *syntax.Tree
	applied []engine.Application
	steps   []engine.Step
	uses    []string
	fault   *event
	work    work
}

// report reads the log of a. deadEnds has, for each event, those that came just
// after it.
func (a *analysis) report(deadEnds map[*event][]event) derivation {
	var events []*event
	for e := a.log; e != nil; e = e.before {
		events = append(events, e)
	}
	d, whole, part := derivation{work: a.work}, a.newComposer(), a.newComposer()
	step := func(e *event, deadEnd bool) {
		s := engine.Step{Note: e.note, DeadEnd: deadEnd, Violated: e.violated && !deadEnd, Word: a.wordsRead(e.seen)}
		for _, r := range e.rules {
			s.Rules = append(s.Rules, r.id())
		}
		for _, w := range a.words[s.Word:] {
			s.Input = append(s.Input, w.Text)
		}
		if e.tree != nil && !deadEnd {
			s.Tree = part.compose(e.tree, nil)
		}
		d.steps = append(d.steps, s)
	}
	for _, e := range slices.Backward(events) {
		d.uses = append(d.uses, e.uses...)
		switch {
		case e.emission != nil:
			whole.add(*e.emission)
		case e.valued != nil:
			whole.valued[e.valued.token] = e.valued
		case e.violated:
			d.fault = e
		case e.traced != 0 && whole.chains[e.traced] == 0:
			whole.chains[e.traced] = len(whole.chains) + 1
		}
		for _, r := range e.rules {
			d.applied = append(d.applied, engine.Application{Rule: r.id(), Word: a.wordOf(e), At: e.at.name})
		}
		if a.options.Trace && e.rules != nil {
			step(e, false)
		}
		for i := range deadEnds[e] {
			step(&deadEnds[e][i], true)
		}
	}
	if root := a.frontier[0].complements; len(root) > 0 {
		d.tree = whole.compose(root[0], nil)
	}
	slices.Sort(d.uses)
	d.uses = slices.Compact(d.uses)
	return d
}

// wordOf is the place in the sentence of what e is about.
func (p *parser) wordOf(e *event) int {
	if e.at.token >= 0 {
		return p.wordAt(e.at.token)
	}
	return p.wordAt(e.seen)
}
