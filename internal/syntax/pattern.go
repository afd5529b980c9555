package syntax

import (
	"cmp"
	"errors"
	"slices"
	"strings"
)

// A Pattern describes part of a tree. It is bracket notation in which:
//
//   - "..." stands for any run of sisters;
//   - a bare word matches a head by its stem, its form, its name or its category;
//   - a run of bare words matches a phrase that has just those spoken words;
//   - a bare t matches any trace, and t(...) one whose phrase has those words.
//
// Letter case counts in categories only, and a node whose only child has the
// same label counts as that child.
type Pattern struct {
	root *Tree
}

// ReadPattern reads a pattern.
func ReadPattern(text string) (*Pattern, error) {
	root, err := (&reader{rest: strings.ReplaceAll(text, "−", "-")}).whole()
	if err != nil {
		return nil, err
	}
	if root.Kind == ellipsis || root.Kind == Spoken && root.Text == "" {
		return nil, errors.New(`this pattern matches any tree, so it checks nothing; put "..." in a phrase, as in [V see ...]`)
	}
	return &Pattern{root}, nil
}

// Word returns the word that is the whole of p, or else "".
func (p *Pattern) Word() string {
	if p.root.Kind != Spoken || p.root.Index != "" {
		return ""
	}
	return p.root.Text
}

func (p *Pattern) String() string {
	var text func(*Tree) string
	text = func(t *Tree) string {
		switch t.Kind {
		case ellipsis:
			return "..."
		case Phrase:
			parts := []string{string(t.appendOpening(nil))}
			for _, c := range t.Children {
				parts = append(parts, text(c))
			}
			return strings.Join(parts, " ") + "]"
		}
		return t.String()
	}
	return text(p.root)
}

// Match reports whether p matches t or one of its subtrees.
func (p *Pattern) Match(t *Tree) bool { return t != nil && matcher{t}.within(p.root, t) }

// A matcher holds the whole tree, where it finds what a trace is a trace of.
type matcher struct{ whole *Tree }

func (m matcher) within(p, t *Tree) bool {
	return m.node(p, t) || slices.ContainsFunc(t.Children, func(c *Tree) bool { return m.within(p, c) })
}

// core skips the nodes whose only child has the same label.
func (t *Tree) core() *Tree {
	for len(t.Children) == 1 && t.Children[0].Label == t.Label && t.Index == "" {
		t = t.Children[0]
	}
	return t
}

func (m matcher) node(p, t *Tree) bool {
	p, t = p.core(), t.core()
	if p.Index != "" && p.Index != t.Index {
		return false
	}
	switch p.Kind {
	case ellipsis:
		return true
	case Open:
		return t.Kind == Open
	case Trace:
		return t.Kind == Trace && (p.Text == "" || m.traceOf(t, p.Text))
	case Phrase:
		if p.Label != t.Label {
			return false
		}
		if t.Kind != Phrase {
			return m.sisters(p.Children, []*Tree{t})
		}
		return m.sisters(p.Children, t.Children)
	}
	return t.isHead() && (p.Text == t.Label || t.named(p.Text)) || matchWords([]*Tree{p}, t) == 1
}

// sisters keeps the set of places in patterns that the sisters so far can
// have led to, so no run of ellipses makes it slow.
func (m matcher) sisters(patterns, sisters []*Tree) bool {
	reached := make([]bool, len(patterns)+1)
	reached[0] = true
	for n := 0; ; n++ {
		for i, p := range patterns {
			reached[i+1] = reached[i+1] || reached[i] && p.Kind == ellipsis
		}
		if n == len(sisters) {
			return reached[len(patterns)]
		}
		next := make([]bool, len(reached))
		for i, p := range patterns {
			switch {
			case !reached[i]:
			case p.Kind == ellipsis:
				next[i] = true
			case m.node(p, sisters[n]):
				next[i+1] = true
			default:
				if words := matchWords(patterns[i:], sisters[n]); words > 0 {
					next[i+words] = true
				}
			}
		}
		reached = next
	}
}

// matchWords returns how many of patterns spell out the phrase t, or 0.
func matchWords(patterns []*Tree, t *Tree) int {
	if t.Kind != Phrase || patterns[0].Kind != Spoken {
		return 0
	}
	n, ok := 0, true
	t.Walk(func(leaf *Tree) {
		if ok && leaf.Kind == Spoken {
			ok = n < len(patterns) && patterns[n].Kind == Spoken && leaf.named(patterns[n].Text) &&
				(patterns[n].Index == "" || patterns[n].Index == leaf.Index || patterns[n].Index == t.Index)
			n++
		}
	})
	if !ok {
		return 0
	}
	return n
}

func (t *Tree) isHead() bool { return t.Kind == Spoken || t.Kind == Silent }

// named reports whether word is the stem, the form or the name of the leaf t.
func (t *Tree) named(word string) bool {
	if t.Kind == Silent && strings.EqualFold(word, t.Label) {
		return word == t.Text || word == t.Name // v is not V
	}
	return word != "" && (strings.EqualFold(word, t.Text) || strings.EqualFold(word, t.Form) || strings.EqualFold(word, t.Name))
}

// traceOf reports whether words name the trace t. They may be the name that it
// prints with, or a run of the moved phrase's words that includes that name, as
// t(several prizes) does for t(prizes), or the whole of that phrase.
func (m matcher) traceOf(t *Tree, words string) bool {
	if t.named(words) {
		return true
	}
	var moved *Tree
	m.whole.Walk(func(n *Tree) {
		if moved == nil && t.Chain != 0 && n.Chain == t.Chain && n.Kind != Trace {
			moved = n
		}
	})
	var leaves []*Tree
	cmp.Or(moved, m.whole).Walk(func(n *Tree) {
		if n.Kind == Spoken {
			leaves = append(leaves, n)
		}
	})
	// Spaces are left out, since a clitic is a leaf and an entry may be several words.
	wanted := strings.ReplaceAll(words, " ", "")
	for from := range leaves {
		spelt, headed := "", false
		for i, leaf := range leaves[from:] {
			spelt += strings.ReplaceAll(cmp.Or(leaf.Form, leaf.Text), " ", "")
			headed = headed || leaf.named(t.Text) || moved != nil && i == len(leaves)-1
			if headed && strings.EqualFold(spelt, wanted) {
				return true
			}
		}
	}
	return false
}
