package probegoal

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
	"github.com/probegoal/pgtest/internal/syntax"
)

// placeSpans gives the phrase that n finishes the index of any brackets that mark
// it. A phrase that was typed with another index cannot take it.
func (p *parser) placeSpans(n *item, out *outcome) {
	out.placed = n.placed
	g := &p.goals[n.goal]
	if g.category == nil {
		return
	}
	for i, s := range p.spans {
		own := p.indices[out.index]
		if out.placed>>i&1 == 0 && (own == s.Index || !syntax.IsIndex(own)) && s.Marks(int(g.start), int(n.at), int(n.token)-1, g.category.Nominal) {
			out.index = p.number(s.Index)
			out.placed |= 1 << i
		}
	}
}

// unplaced returns the first span that needs a phrase and has none in n, or nil.
func (p *parser) unplaced(n *item) *lexicon.Span {
	for i := range p.spans {
		if p.spans[i].Required && n.placed>>i&1 == 0 {
			return &p.spans[i]
		}
	}
	return nil
}

func (p *parser) spansPlaced(n *item) bool { return p.unplaced(n) == nil || p.violate(n, inputIndex) }

// showIndex writes the index that a finished phrase takes from its brackets on its
// head, or on the phrase itself if that is a coordination or no nominal.
func (b *builder) showIndex(it *item, node *syntax.Tree) {
	out := outcome{phrase: it.phrase}
	if b.placeSpans(it, &out); out.placed == it.placed {
		return
	}
	bearer := node
	if it.token != 0 && it.head.Category.Nominal && !slices.ContainsFunc(it.head.Select, isConjunct) {
		node.Walk(func(leaf *syntax.Tree) {
			if bearer == node && leaf.Kind == syntax.Spoken && leaf.Word == b.tokens[it.token-1].Word {
				bearer = leaf
			}
		})
	}
	bearer.Index = b.indices[out.index]
}
