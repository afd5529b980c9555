package explain

import (
	"slices"

	"github.com/probegoal/pgtest/internal/engine/probegoal/chart"
	"github.com/probegoal/pgtest/internal/engine/probegoal/grammar"
	"github.com/probegoal/pgtest/internal/engine/probegoal/theory"
	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A frame is an elementary tree in the tree that is being built.
type frame struct {
	slot   **syntax.Tree // where it hangs
	open   []*syntax.Tree
	final  **syntax.Tree // the place of a head that follows its complements
	chains int           // how many there were before it
	latest *chart.Item
	probe  *theory.Probe // the one in the Probe Box, as far as it is valued
	name   *syntax.Tree  // the leaf that its traces are named after
	// What the trees above have set aside or sealed, for the table of steps.
	asideBoxes []string
	asideProbe string
}

type builtChain struct {
	chain      *theory.Chain
	node, name *syntax.Tree
	start, end int32 // its tokens
}

// A builtHead is a leaf whose features are known once its probe's are.
type builtHead struct {
	leaf  *syntax.Tree
	head  *lexicon.Head
	probe *theory.Probe
}

func (r *Replay) node(t syntax.Tree) *syntax.Tree {
	n := r.timber.Nodes.New()
	*n = t
	return n
}

// unfilled stands in every open position.
var unfilled = &syntax.Tree{Kind: syntax.Open}

// open hangs a new elementary tree in the open position.
func (r *Replay) open(it *chart.Item) {
	t := it.Tree
	h := t.Head
	f := frame{slot: &r.Tree, chains: len(r.chains)}
	if n := len(r.frames); n > 0 {
		parent := &r.frames[n-1]
		f.slot = &parent.open[0]
		if it.Probe != 0 {
			f.probe = parent.probe
		}
		if r.tracing {
			r.setAside(&f, parent, r.chart.Goal(it))
		}
	}
	if h.Probe && it.Probe != 0 {
		f.probe = new(*r.chart.Probe(it.Probe))
	}
	children := r.timber.Links.Take(len(h.Select) + 3)[:0]
	if t.Host != nil {
		children = append(children, *f.slot)
		f.name = r.last.name
	}
	head := unfilled
	if h.Kind <= lexicon.Silent && !t.IsTemplate() {
		head = r.leaf(it, &f)
	}
	shown := h.Kind <= lexicon.Silent && (!h.Hidden || len(h.Select) == 0)
	if shown && t.HeadAt == 0 {
		children = append(children, head)
	}
	if t.Attracts != nil && it.Morpheme != 0 {
		r.moved = r.attracted(it.Morpheme)
		children = append(children, r.moved)
	}
	for range h.Select {
		children = append(children, unfilled)
	}
	f.open = children[len(children)-len(h.Select):]
	if shown && t.HeadAt > 0 {
		children = append(children, head)
		f.final = &children[len(children)-1]
	}
	if len(children) == 1 && len(h.Select) == 0 {
		*f.slot = children[0]
	} else if *f.slot = r.node(syntax.Tree{Children: slices.Clip(children)}); h.Category != nil {
		(*f.slot).Label = h.Category.Label
	}
	r.frames = append(r.frames, f)
	if it.Chain != 0 {
		r.valueChain(r.chart.Chain(it.Chain))
	}
}

// readHead fills in a head that follows its complements.
func (r *Replay) readHead(it *chart.Item) {
	f := &r.frames[len(r.frames)-1]
	if leaf := r.leaf(it, f); f.final != nil {
		*f.final = leaf
	}
}

// leaf makes the leaf of an item's head.
func (r *Replay) leaf(it *chart.Item, f *frame) *syntax.Tree {
	h := it.Tree.Head
	word := r.chart.Input.ReadingOf(it.Morpheme)
	var leaf, valued *syntax.Tree
	switch {
	case h.Kind != lexicon.Stem:
		leaf = r.node(syntax.Tree{Kind: syntax.Silent, Label: h.Label, Text: h.Name})
		valued = leaf
	case it.Act == theory.ChoseMoved:
		leaf = r.traceOf(r.moved, word.Lemma, h.Label)
		valued = r.moved
		valued.Label = h.Label
		valued.Name = word.Lemma
	default:
		leaf = r.spoken(it.Morpheme)
		leaf.Label = h.Label
		leaf.Name = h.Name
		if word.Affix != nil {
			leaf.Text = word.Lemma
		}
		valued = leaf
	}
	r.heads = append(r.heads, builtHead{valued, h, f.probe})
	if f.name == nil {
		f.name = leaf
	}
	return leaf
}

// spoken makes a leaf of a morpheme's whole word.
func (r *Replay) spoken(morpheme int32) *syntax.Tree {
	t := &r.chart.Input.Tokens[r.chart.Input.ReadingOf(morpheme).Token]
	form := r.wordText(morpheme)
	return r.node(syntax.Tree{Kind: syntax.Spoken, Text: form, Form: form, Word: t.Word, Index: t.Index})
}

func (r *Replay) attracted(morpheme int32) *syntax.Tree {
	leaf := r.spoken(morpheme)
	if word := r.chart.Input.ReadingOf(morpheme); word.Affix == nil {
		leaf.Label = word.Stems[0].Label
	}
	return leaf
}

func (r *Replay) wordText(morpheme int32) string {
	word := r.chart.Input.ReadingOf(morpheme)
	return r.chart.Input.Text(word.Token, word.Token+int32(word.Tokens))
}

func (r *Replay) traceOf(node *syntax.Tree, name, label string) *syntax.Tree {
	if node.Chain == 0 {
		r.numbers++
		node.Chain = r.numbers
	}
	return r.node(syntax.Tree{Kind: syntax.Trace, Label: label, Text: name, Chain: node.Chain})
}

// fill fills the open position of the innermost tree.
func (r *Replay) fill(it *chart.Item, step *grammar.Step) {
	f := &r.frames[len(r.frames)-1]
	slot := &f.open[0]
	f.open = f.open[1:]
	c := r.chart.Chain(it.Chain)
	name := r.last.name
	switch {
	case it.Act == theory.FromInput:
	case it.Chain == 0:
		return // a dead end that got no further
	case it.Act == theory.FromBox:
		if from := r.built(c); from != nil && from.name != nil {
			name = from.name
			*slot = r.traceOf(from.node, name.Text, step.Category.Label)
		}
	case it.Act == theory.FromNothing:
		name = r.node(syntax.Tree{Kind: syntax.Silent, Label: step.Category.Label, Text: c.Operator.Name})
		*slot = name
	}
	// A phrase is named after its head, or after the word that gives it its φ-features.
	givesPhi := step.Role <= lexicon.Plain && it.Act == theory.FromInput && name != nil && name.Kind == syntax.Spoken && r.lex.Phi.Mask.Within(step.Share)
	if f.name == nil && !it.Tree.IsTemplate() || step.Role == lexicon.Foot || givesPhi {
		f.name = name
	}
	if it.Chain != 0 && (step.Argument || step.Role == lexicon.Wh) {
		if it.Act != theory.FromBox {
			r.chains = append(r.chains, builtChain{c, *slot, name, r.chart.Began(it), r.token(it)})
		}
		r.valueChain(c)
	}
}

// token is the next token that an item has to read.
func (r *Replay) token(it *chart.Item) int32 { return r.chart.Input.Nodes[it.At].Token }

// built returns the phrase at the head of a chain, or nil.
func (r *Replay) built(c *theory.Chain) *builtChain {
	for i := len(r.chains) - 1; i >= 0; i-- {
		if r.chains[i].chain.Is(c) {
			return &r.chains[i]
		}
	}
	return nil
}

// close finishes the innermost tree, which is f.
func (r *Replay) close(it *chart.Item, f *frame) {
	if node := *f.slot; it.Tree.Head.Hidden && len(node.Children) == 1 {
		*f.slot = node.Children[0]
	}
	if index := r.chart.BracketIndex(&it.Item, r.chart.Goal(it)); index != "" {
		r.indexBearer(it, *f.slot).Index = index
	}
	r.chains = r.chains[:f.chains]
	r.last = *f
	r.frames = r.frames[:len(r.frames)-1]
}

// indexBearer is where the index of a phrase in brackets is shown: on its head, or on the
// phrase itself if that is a coordination or no nominal.
func (r *Replay) indexBearer(it *chart.Item, phrase *syntax.Tree) *syntax.Tree {
	bearer := phrase
	isConjunct := func(pos *lexicon.Position) bool { return pos.Role == lexicon.Conjunct }
	if it.HeadToken != 0 && it.Tree.Category.Nominal && !slices.ContainsFunc(it.Tree.Head.Select, isConjunct) {
		phrase.Walk(func(leaf *syntax.Tree) {
			if bearer == phrase && leaf.Kind == syntax.Spoken && leaf.Word == r.chart.Input.Tokens[it.HeadToken-1].Word {
				bearer = leaf
			}
		})
	}
	return bearer
}
