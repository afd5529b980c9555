package licensing

import (
	"slices"

	"github.com/probegoal/pgtest/internal/syntax"
)

// A node is part of an elementary tree. Analyses share nodes, so none is changed.
type node struct {
	kind        syntax.Kind
	label, text string
	token       int // of a spoken head
	chain       int
	children    []*node
	site        int // of a substitution node
	foot        bool
	// Auxiliary trees with these sites adjoin here, innermost first.
	sites []int
}

const emptyText = "∅"

func phraseNode(label string, children ...*node) *node {
	return &node{label: label, children: children}
}

func emptyNode(label, text string) *node { return &node{kind: syntax.Silent, label: label, text: text} }

func footNode(label string) *node { return &node{kind: syntax.Silent, text: label + "*", foot: true} }

func siteNode(p *projection) *node {
	label := p.barLabel()
	if p.specifier != nil {
		label = p.topLabel()
	}
	return &node{kind: syntax.Silent, text: label + "↓", site: p.site}
}

func traceNode(c *chain) *node { return &node{kind: syntax.Trace, text: c.name, chain: c.chain} }

// spokenNode is the leaf for a token's stem.
func spokenNode(label string, stem *entry, token int) *node {
	return &node{kind: syntax.Spoken, label: label, text: stem.text, token: token}
}

// headNode is the leaf for x's head.
func (x *arrival) headNode() *node {
	switch {
	case x.moved.stem != nil:
		return spokenNode(x.label, x.moved.stem, x.token)
	case x.token < 0:
		return emptyNode(x.label, emptyText)
	case x.head.Affix != "":
		return emptyNode(x.label, x.text)
	case x.lowered:
		return &node{kind: syntax.Trace, text: x.text}
	}
	return spokenNode(x.label, x.entry, x.token)
}

// Only a head with a specifier projects a second level, as in Fukui and Speas's
// X-bar theory. A nominal is always a whole DP.
func (p *projection) barLabel() string {
	if p.class == nominal && p.spec == nil {
		return p.topLabel()
	}
	return p.label + "'"
}

func (p *projection) topLabel() string { return p.label + "P" }

func (p *projection) addComplement(n *node) { p.complements = append(slices.Clip(p.complements), n) }

// addAdjunct leaves later modifiers the given site, outside n.
func (p *projection) addAdjunct(n *node, site int) {
	p.adjuncts, p.barModifiers = append(slices.Clip(p.adjuncts), adjunct{n, p.barModifiers}), site
}

// size counts the nodes that p has in its elementary tree.
func (p *projection) size() int {
	n := 2 + p.closed + len(p.complements) + 2*len(p.adjuncts)
	for _, sister := range [...]*node{p.trace, p.specifier} {
		if sister != nil {
			n += 2
		}
	}
	return n
}

// barNode draws p without its specifier.
func (p *projection) barNode() *node {
	label := p.barLabel()
	bar := phraseNode(label, append([]*node{p.leaf}, p.complements...)...)
	for range p.right[p.next:] {
		bar.children = append(bar.children, &node{kind: syntax.Open})
	}
	if p.trace != nil {
		bar = phraseNode(label, p.trace, bar)
	}
	for _, n := range p.adjuncts {
		bar.sites = []int{n.inside}
		bar = phraseNode(label, bar, n.node)
	}
	bar.sites = []int{p.barModifiers}
	return bar
}

func (p *projection) node() *node {
	n := p.barNode()
	if p.unseen && len(n.children) == 2 {
		clause := *n.children[1]
		clause.sites = slices.Concat(clause.sites, n.sites)
		n = &clause
	}
	n.sites = append(n.sites, p.barRecursion)
	if p.specifier != nil {
		n = phraseNode(p.topLabel(), p.specifier, n)
	}
	n.sites = append(n.sites, p.topModifiers, p.topRecursion)
	return n
}

// spineNode draws frontier[from:to], with last as the last complement if it is
// not nil. It draws nothing unless the analysis is being recorded.
func (a *analysis) spineNode(from, to int, last *node) *node {
	if !a.recording {
		return nil
	}
	for i := to - 1; i >= from; i-- {
		p := a.over(i, last)
		last = p.node()
	}
	return last
}

// over returns frontier[i] with n in the place of the projection after it.
func (a *analysis) over(i int, n *node) projection {
	p := a.frontier[i]
	switch {
	case n == nil:
	case a.frontier[i+1].link == stranded:
		p.addAdjunct(n, 0)
	default:
		p.addComplement(n)
	}
	return p
}

// auxiliaryNode draws the tree that unadjoin cuts out.
func (a *analysis) auxiliaryNode(from, to int, bar bool) *node {
	if !a.recording {
		return nil
	}
	upper := &a.frontier[from]
	if bar {
		p := a.over(from, a.spineNode(from+1, to, footNode(upper.barLabel())))
		return p.barNode()
	}
	label := upper.barLabel()
	if upper.specifier != nil {
		label = upper.topLabel()
	}
	n := a.spineNode(from, to, footNode(label))
	n.sites = n.sites[:len(n.sites)-1] // that one stays in the working space
	return n
}

// An emission is a finished elementary tree, with its place in the derivation.
type emission struct {
	tree *node
	site int
	kind treeKind
}

type treeKind uint8

const (
	initial   treeKind = iota
	modifying          // an auxiliary tree; a later one at the same site is outside it
	recursion          // an auxiliary tree; a later one is inside it
)

// A composer does again the substitutions and adjunctions that parsing undid.
type composer struct {
	*analysis
	initial   map[int]*node
	auxiliary map[int][]*node // innermost first
	valued    map[int]*chain  // by token
	chains    map[int]int     // those that have a trace, numbered from 1
}

func (a *analysis) newComposer() *composer {
	return &composer{a, map[int]*node{}, map[int][]*node{}, map[int]*chain{}, map[int]int{}}
}

func (c *composer) add(e emission) {
	switch e.kind {
	case initial:
		c.initial[e.site] = e.tree
	case modifying:
		c.auxiliary[e.site] = append(c.auxiliary[e.site], e.tree)
	case recursion:
		c.auxiliary[e.site] = slices.Insert(c.auxiliary[e.site], 0, e.tree)
	}
}

// compose returns the tree derived from n, with foot at its foot node. A site
// that has no tree stays as it is.
func (c *composer) compose(n *node, foot *syntax.Tree) *syntax.Tree {
	if n.foot && foot != nil {
		return foot
	}
	if tree := c.initial[n.site]; tree != nil {
		t := c.compose(tree, nil)
		t.Chain = c.chains[n.site]
		return t
	}
	t := &syntax.Tree{Kind: n.kind, Label: n.label, Text: n.text, Chain: c.chains[n.chain]}
	if n.kind == syntax.Spoken {
		token := &c.tokens[n.token]
		t.Form, t.Word, t.Index = token.Text, token.Word, token.Index
		for _, b := range c.bearers {
			if b.token == n.token {
				t.Index = b.index
			}
		}
		if v := c.valued[n.token]; v != nil {
			t.Features = c.features(v)
		}
	}
	for _, child := range n.children {
		t.Children = append(t.Children, c.compose(child, foot))
	}
	for _, site := range n.sites {
		for _, aux := range c.auxiliary[site] {
			t = c.compose(aux, t)
		}
	}
	return t
}

func (c *composer) features(x *chain) (features []syntax.Feature) {
	for _, f := range c.PhiFeatures {
		if v := f.Format(x.features); v != "" {
			features = append(features, syntax.Feature{Name: f.Name, Value: v})
		}
	}
	if v := c.Case.Get(x.features); v != c.Case.All() {
		features = append(features, syntax.Feature{Name: c.Case.Name, Value: c.Case.Format(v)})
	}
	return features
}
