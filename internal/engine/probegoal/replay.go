package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/slab"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A builder replays a derivation, to build its tree and value its features.
// It decides nothing: each item says what happened.
type builder struct {
	*parser
	tree    *syntax.Tree
	frames  []frame // the trees still open, outermost first
	last    frame   // the one most recently finished
	moved   *syntax.Tree
	chains  []builtChain
	heads   []builtHead
	numbers int // of chains so far
	timber  *syntax.Timber

	tracing bool
	shown   frame // the innermost at the step being traced
	steps   []engine.Step
	applied []engine.Application
	blame   engine.Blame
	work    work
	used    []*item
}

// A frame is an elementary tree in the tree being built.
type frame struct {
	slot   **syntax.Tree // where it hangs
	first  int           // the child that is its first open position
	dot    int
	chains int // how many there were before it
	latest *item
	// What the trees above have set aside or sealed, for a trace to show.
	asideBoxes []string
	asideProbe string
	probe      *probe       // the one in the Probe Box, as far as it is valued
	name       *syntax.Tree // the leaf that its traces are named after
}

type builtChain struct {
	id         chainID
	node, name *syntax.Tree
	start, end int32 // its tokens
}

// A builtHead is a leaf whose features are known once its probe's are.
type builtHead struct {
	leaf  *syntax.Tree
	head  *lexicon.Head
	probe *probe
}

// replay returns a builder that is good until the next replay.
func (p *parser) replay(sequence []int32, tracing bool) *builder {
	b := &p.builder
	*b = builder{parser: p, tracing: tracing, frames: b.frames[:0], chains: b.chains[:0], heads: b.heads[:0], used: b.used[:0], applied: b.applied[:0]}
	switch {
	case p.blaming && p.options.NoBlameTrees && !tracing:
		b.timber = &p.scrap
		b.timber.Reuse()
	case p.options.Timber != nil:
		b.timber = p.options.Timber
	default:
		b.reserve(sequence)
	}
	for _, id := range sequence {
		b.play(&p.items[id])
	}
	b.valueHeads()
	return b
}

// reserve makes room for the tree of a whole derivation.
func (b *builder) reserve(sequence []int32) {
	nodes := 0
	for _, id := range sequence {
		switch it := &b.items[id]; {
		case it.act >= fromBox:
			nodes++
		case it.prev != 0:
		case it.head.Kind > lexicon.Silent || len(it.head.Select) == 0 && it.head.Wraps == nil:
			nodes++
		default:
			nodes += 2
		}
	}
	b.timber = &syntax.Timber{Nodes: slab.Sized[syntax.Tree](nodes + 1), Links: slab.Sized[*syntax.Tree](nodes + 1)}
}

func (b *builder) node(t syntax.Tree) *syntax.Tree {
	n := b.timber.Nodes.New()
	*n = t
	return n
}

// unfilled stands in every open position.
var unfilled = &syntax.Tree{Kind: syntax.Open}

// play carries out the step that led to an item.
func (b *builder) play(it *item) {
	if it.prev == 0 {
		b.choose(it)
	} else {
		b.fill(it)
	}
	if built := b.frames[len(b.frames)-1].probe; it.probe != 0 && built != nil {
		if phi := built.phi & b.probes.all[it.probe].phi; phi != 0 {
			built.phi = phi
		}
		if it.head.Probe && it.head.Default&built.phi != 0 && it.flags&inactive == 0 && int(it.dot) == len(it.head.Select) {
			built.phi &= it.head.Default
		}
	}
	b.record(it)
	b.frames[len(b.frames)-1].latest = it
	if b.tracing {
		b.shown = b.frames[len(b.frames)-1]
	}
	if f := &b.frames[len(b.frames)-1]; f.dot == len(it.head.Select) {
		if node := *f.slot; it.head.Hidden && len(node.Children) == 1 {
			*f.slot = node.Children[0]
		}
		if b.spans != nil {
			b.showIndex(it, *f.slot)
		}
		b.chains = b.chains[:f.chains]
		b.last, b.frames = *f, b.frames[:len(b.frames)-1]
	}
	if b.tracing {
		b.traceStep(it)
	}
}

// choose hangs a new elementary tree in the open position.
func (b *builder) choose(it *item) {
	h := it.head
	f := frame{slot: &b.tree, chains: len(b.chains)}
	if n := len(b.frames); n > 0 {
		parent := &b.frames[n-1]
		f.slot = &(*parent.slot).Children[parent.first+parent.dot]
		if it.probe != 0 {
			f.probe = parent.probe
		}
		if b.tracing {
			b.setAside(&f, parent, &b.goals[it.goal])
		}
	}
	if h.Probe && it.probe != 0 {
		f.probe = &probe{h, b.probes.all[it.probe].phi}
	}
	var room [6]*syntax.Tree
	children := room[:0]
	if h.Wraps != nil {
		children, f.name = append(children, *f.slot), b.last.name
	}
	if h.Kind <= lexicon.Silent {
		b.work.trees++
		leaf := b.leaf(it, f.probe)
		if !h.Hidden || len(h.Select) == 0 {
			children = append(children, leaf)
		}
		if f.name == nil {
			f.name = leaf
		}
		if h.Attracts != nil && it.reading != 0 { // a dead end may not have come to it
			b.moved = b.spoken(it.reading, b.movedLabel(it.reading))
			children = append(children, b.moved)
		}
	}
	f.first = len(children)
	for range h.Select {
		children = append(children, unfilled)
	}
	if len(children) == 1 && len(h.Select) == 0 {
		*f.slot = children[0]
	} else if *f.slot = b.node(syntax.Tree{Children: append(b.timber.Links.Take(len(children))[:0], children...)}); h.Category != nil {
		(*f.slot).Label = h.Category.Label
	}
	b.frames, b.used = append(b.frames, f), append(b.used, it)
	if it.chain != 0 {
		b.valueChain(b.top(it.chain).chain)
	}
}

func (b *builder) movedLabel(r int32) string {
	if word := b.readings[r]; word.Affixes == nil {
		return word.Stems[0].Label
	}
	return ""
}

func (b *builder) spoken(r int32, label string) *syntax.Tree {
	word := &b.readings[r]
	form := b.text(word.token, word.token+int32(word.Tokens))
	t := &b.tokens[word.token]
	return b.node(syntax.Tree{Kind: syntax.Spoken, Label: label, Text: form, Form: form, Word: t.Word, Index: t.Index})
}

// leaf makes the leaf of an item's head.
func (b *builder) leaf(it *item, probe *probe) *syntax.Tree {
	h := it.head
	var leaf *syntax.Tree
	if h.Kind == lexicon.Stem {
		word := &b.readings[it.reading]
		if it.act == choseMoved {
			leaf = b.traceOf(b.moved, word.Lemma, h.Label)
			b.moved.Label, b.moved.Name = h.Label, word.Lemma
			b.heads = append(b.heads, builtHead{b.moved, h, probe})
			return leaf
		}
		leaf = b.spoken(it.reading, h.Label)
		if word.Affixes != nil {
			leaf.Text = word.Lemma
		}
		leaf.Name = h.Name
	} else {
		leaf = b.node(syntax.Tree{Kind: syntax.Silent, Label: h.Label, Text: h.Name})
	}
	b.heads = append(b.heads, builtHead{leaf, h, probe})
	return leaf
}

func (b *builder) traceOf(node *syntax.Tree, name, label string) *syntax.Tree {
	if node.Chain == 0 {
		b.numbers++
		node.Chain = b.numbers
	}
	return b.node(syntax.Tree{Kind: syntax.Trace, Label: label, Text: name, Chain: node.Chain})
}

// fill fills the open position of the innermost tree.
func (b *builder) fill(it *item) {
	f := &b.frames[len(b.frames)-1]
	pos := it.head.Select[f.dot]
	slot := &(*f.slot).Children[f.first+f.dot]
	f.dot++
	c := b.top(it.chain).chain
	name := b.last.name
	switch {
	case it.act == fromInput:
	case it.chain == 0:
		return // a dead end that got no further
	case it.act == fromBox:
		b.work.moves++
		if from := b.chain(c.id()); from != nil {
			name = from.name
			*slot = b.traceOf(from.node, name.Text, pos.Category.Label)
		}
	case it.act == fromNothing:
		name = b.node(syntax.Tree{Kind: syntax.Silent, Label: pos.Category.Label, Text: c.operator.Name})
		*slot = name
	}
	if f.name == nil || pos.Role == lexicon.Foot || pos.Role <= lexicon.Plain && it.act == fromInput && name.Kind == syntax.Spoken && b.lex.Phi.Mask.Within(pos.Share) {
		f.name = name
	}
	if it.chain != 0 && (isArgument(pos) || pos.Role == lexicon.Wh) {
		if it.act != fromBox {
			b.chains = append(b.chains, builtChain{c.id(), *slot, name, b.began(it), it.at})
		}
		b.valueChain(c)
	}
}

func (b *builder) chain(id chainID) *builtChain {
	for i := len(b.chains) - 1; i >= 0; i-- {
		if b.chains[i].id == id {
			return &b.chains[i]
		}
	}
	return nil
}

// record notes the rules that a step applied or broke.
func (b *builder) record(it *item) {
	b.work.steps++
	if it.applied.has(agreeMatch) {
		b.work.agrees++
	}
	if it.applied.has(probeDefective) {
		b.work.agrees++
	}
	if it.applied != 0 && !b.blaming {
		word, at := b.where(it)
		for r := range it.applied.ordered {
			b.applied = append(b.applied, engine.Application{Rule: b.entry(r).ID, Word: word, At: at})
		}
	}
	if it.broke != 0 {
		b.blame = b.describe(it)
	}
}

// report adds to r what it wants to know about the derivation besides its tree.
func (b *builder) report(r *engine.Result) {
	r.Steps = b.steps
	for _, it := range b.used {
		if b.options.Uses {
			r.Uses = append(r.Uses, it.head.Definitions...)
			for _, pos := range it.head.Select {
				if pos.Operator != nil {
					r.Uses = append(r.Uses, pos.Operator.Definitions...)
				}
			}
		}
		if it.reading == 0 {
			continue
		}
		word := &b.readings[it.reading]
		if b.options.Uses {
			r.Uses = append(r.Uses, word.Definitions...)
		}
		text := b.tokens[word.token].Text
		if word.Guessed && r.Verdict == engine.Accept && !slices.Contains(r.Guessed, text) {
			r.Guessed = append(r.Guessed, text)
		}
		if word.Fallback && !slices.Contains(r.Fallback, text) {
			r.Fallback = append(r.Fallback, text)
		}
	}
	slices.Sort(r.Uses)
	r.Uses = slices.Compact(r.Uses)
}
