package grammar

import (
	"iter"
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// Of returns what a morpheme with the given heads can be the corner of.
func (c *Corners) Of(heads *Heads) *Reach {
	if r := heads.reaches[c.Kind].Load(); r != nil {
		return r
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.links == nil {
		c.addAllLinks()
	}
	c.searches++
	r := c.newReach()
	for _, t := range heads.Trees {
		if c.allows(t) {
			c.climbFromHead(&r, t)
		}
		if t.Breaks == 0 || c.Kind&Lenient != 0 {
			c.climbFromAttractors(&r, t)
		}
	}
	heads.reaches[c.Kind].Store(&r)
	return &r
}

// climbFromHead adds to r what t's head is a corner of, if it is read in its own tree.
func (c *Corners) climbFromHead(r *Reach, t *Tree) {
	need := Nothing
	if c.Kind&Anchors == 0 {
		need = c.needToSkip(t, t.HeadAt)
	}
	if t.Template != nil {
		r.add(t.Template.Number, need)
	}
	c.climb(r, c.node(c.afterHost(t, t.Head.Features, need)))
}

// climbFromAttractors does the same for the trees that can attract t's head.
func (c *Corners) climbFromAttractors(r *Reach, t *Tree) {
	for _, a := range c.attractors {
		wanted := a.Attracts
		fits := c.Kind&Lenient != 0 || c.Lexicon.Consistent(wanted.Features.And(t.Head.Features))
		if fits && c.Lexicon.Fits(wanted.Selector, t.Category, t.Head.Features) {
			r.add(a.Number, Nothing)
			c.climb(r, c.node(c.afterHost(a, a.Head.Features, Nothing)))
		}
	}
}

func (c *Corners) climb(r *Reach, n *node) {
	if n == nil || n.search == c.searches {
		return
	}
	n.search = c.searches
	r.AddAll(&n.own)
	for _, up := range n.above {
		c.climb(r, up)
	}
}

// phraseOf is t's finished phrase, if it has the given features inside.
func (c *Corners) phraseOf(t *Tree, f lexicon.Features, need Supply) phrase {
	return phrase{t.Category, t.Shape, f.With(t.Head.Gives, t.Head.GivesMask).Or(c.Lexicon.Soft), need}
}

// fittedBy yields the slots that p fits.
func (c *Corners) fittedBy(p phrase) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, id := range c.slotsOf[p.category.ID] {
			s := &c.slots[id]
			if s.shape.matches(p.shape) && c.Lexicon.Fits(s.Selector, p.category, p.features) && !yield(id) {
				return
			}
		}
	}
}

// node returns the node of a phrase, or nil if there can be no such phrase.
func (c *Corners) node(p phrase) *node {
	if p.need == never || !c.Lexicon.Consistent(p.features) {
		return nil
	}
	if n := c.phrases[p]; n != nil {
		return n
	}
	n := &node{own: c.newReach()}
	c.phrases[p] = n
	for id := range c.fittedBy(p) {
		n.own.add(len(c.Wordless)+id, p.need)
		for _, l := range c.links[id] {
			need := l.need[p.need]
			if l.step != l.tree.Host {
				n.own.add(l.tree.Number, need)
			}
			if l.onlyBit || need == never {
				continue
			}
			if up := c.node(c.follow(p, l, need)); up != nil && up != n && !slices.Contains(n.above, up) {
				n.above = append(n.above, up)
			}
		}
	}
	return n
}

// follow returns the phrase that a link's tree makes with p in the link's position.
func (c *Corners) follow(p phrase, l link, need Supply) phrase {
	t := l.tree
	f := t.Head.Features.And(c.Lexicon.Any.With(p.features, l.step.Share))
	if t.Head.Kind == lexicon.Adjunct && t.Host == nil {
		f = f.And(t.Steps[1].Features)
	}
	if l.step != t.Host {
		return c.afterHost(t, f, need)
	}
	up := c.phraseOf(t, f, need)
	up.shape = p.shape
	return up
}

// afterHost is like phraseOf, for a corner that comes after the tree's host if it has
// one. That can be the left corner only if the host is silent.
func (c *Corners) afterHost(t *Tree, f lexicon.Features, need Supply) phrase {
	if c.Kind&Anchors != 0 {
		return c.phraseOf(t, f, Nothing)
	}
	return c.phraseOf(t, c.overSilent(f, t.Host), max(need, c.hostNeed(t)))
}
