// Package draw turns trees into pictures: SVG, LaTeX for the forest package,
// and lines for a terminal. A picture has just the nodes of the tree's bracket
// notation, so what is seen can be typed as a pattern.
package draw

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/syntax"
)

// A node is one label of a picture. A head like [V see] makes two.
type node struct {
	kind     syntax.Kind
	text     string
	index    string
	features []string
	chain    int
	children []*node

	marked, featuresMarked bool // as differing from another tree

	// Where place put it. A subtree takes up the band from left to right.
	depth, x, left, right int
}

// nodesOf returns the nodes of t, each before its descendants.
func nodesOf(t *syntax.Tree) []*node {
	if t == nil {
		return nil
	}
	return newNode(t, t.Label).flatten(nil)
}

func newNode(t *syntax.Tree, parent string) *node {
	n := &node{kind: t.Kind, text: suite.Printable(t.Text), index: suite.Printable(t.Index), chain: t.Chain}
	for _, f := range t.Features {
		n.features = append(n.features, suite.Printable(f.Name+": "+f.Value))
	}
	switch {
	case t.Kind == syntax.Phrase:
		n.text, n.features = suite.Printable(t.Label), nil
		for _, c := range t.Children {
			n.children = append(n.children, newNode(c, t.Label))
		}
	case t.Kind == syntax.Open:
		n.text = "_"
	case t.Kind == syntax.Trace && t.Text == "":
		n.text = "t"
	case t.Kind == syntax.Trace:
		n.text = "t(" + n.text + ")"
	case t.Label != "" && t.Text != t.Label && (t.Kind != syntax.Spoken || t.Label == parent):
		return &node{kind: syntax.Phrase, text: suite.Printable(t.Label), children: []*node{n}}
	}
	return n
}

func (n *node) flatten(all []*node) []*node {
	all = append(all, n)
	for _, c := range n.children {
		all = c.flatten(all)
	}
	return all
}

// place gives each leaf a column of its own, so that the words read in order
// and an arrow can reach any of them from below. It centres a mother over her
// daughters.
func (n *node) place(left, depth int, width func(*node) int) {
	n.depth, n.left, n.right = depth, left, left
	own := width(n)
	for _, c := range n.children {
		c.place(n.right, depth+1, width)
		n.right = c.right
	}
	if len(n.children) == 0 {
		n.x, n.right = left+own/2, left+own
		return
	}
	n.x = (n.children[0].x + n.children[len(n.children)-1].x) / 2
	if short := left - (n.x - own/2); short > 0 {
		for _, d := range n.flatten(nil) {
			d.x, d.left, d.right = d.x+short, d.left+short, d.right+short
		}
		n.left = left
	}
	n.right = max(n.right, n.x-own/2+own)
}

// A move is one link of a chain.
type move struct{ from, to *node }

// moves links each trace to its neighbour on the way to the moved phrase.
func moves(nodes []*node) []move {
	var order []int
	chains := map[int][]*node{}
	for _, n := range nodes {
		if n.chain == 0 {
			continue
		}
		if chains[n.chain] == nil {
			order = append(order, n.chain)
		}
		chains[n.chain] = append(chains[n.chain], n)
	}
	var all []move
	for _, id := range order {
		chain := chains[id]
		head := max(0, slices.IndexFunc(chain, func(n *node) bool { return n.kind != syntax.Trace }))
		for i, n := range chain {
			if i < head {
				all = append(all, move{n, chain[i+1]})
			} else if i > head {
				all = append(all, move{n, chain[i-1]})
			}
		}
	}
	return all
}

// maxAlignment bounds the table with which two trees are aligned.
const maxAlignment = 1 << 20

// mark marks the nodes that are not in the longest sequence shared with
// others, and the features that differ on those that are.
func mark(nodes, others []*node) {
	same := func(a, b *node) bool {
		return a.text == b.text && a.index == b.index && len(a.children) == len(b.children)
	}
	pair := func(a, b *node) {
		a.featuresMarked = strings.Join(a.features, "\n") != strings.Join(b.features, "\n")
	}
	for len(nodes) > 0 && len(others) > 0 && same(nodes[0], others[0]) {
		pair(nodes[0], others[0])
		nodes, others = nodes[1:], others[1:]
	}
	if len(nodes)*len(others) > maxAlignment {
		others = nil
	}
	row := len(others) + 1
	shared := make([]int32, (len(nodes)+1)*row)
	for i, a := range slices.Backward(nodes) {
		for j, b := range slices.Backward(others) {
			if at := i*row + j; same(a, b) {
				shared[at] = shared[at+row+1] + 1
			} else {
				shared[at] = max(shared[at+row], shared[at+1])
			}
		}
	}
	for i, j := 0, 0; i < len(nodes); {
		switch {
		case j < len(others) && same(nodes[i], others[j]):
			pair(nodes[i], others[j])
			i, j = i+1, j+1
		case j < len(others) && shared[i*row+j+1] > shared[(i+1)*row+j]:
			j++
		default:
			nodes[i].marked = true
			i++
		}
	}
}
