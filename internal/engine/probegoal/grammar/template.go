package grammar

import (
	"slices"

	"github.com/probegoal/pgtest/internal/lexicon"
)

// IsTemplate reports whether t stands in for trees whose head is still to be read.
func (t *Tree) IsTemplate() bool { return t.Template == nil && len(t.Steps) > len(t.Head.Select) }

// putHeadLast makes a tree head-final. A spoken head is then read by a last step.
// Until that step the word is not known, so all the trees that begin alike share
// one template, whose head has no features of its own.
func (g *Grammar) putHeadLast(t *Tree) {
	t.HeadAt = len(t.Steps)
	if t.Head.Kind == lexicon.Silent {
		return
	}
	t.Steps = append(t.Steps, Step{})
	i := slices.IndexFunc(g.templates, func(u *Tree) bool { return beginAlike(t.Head, u.Head) })
	if i >= 0 {
		t.Template = g.templates[i]
		return
	}
	blank := *t.Head
	blank.Features = g.Lexicon.Type.Set(g.Lexicon.Any, t.Types)
	blank.Name = ""
	blank.Cost = 0
	blank.Definitions = nil
	t.Template = &Tree{Category: t.Category, Kind: t.Kind, Steps: t.Steps, Head: &blank, HeadAt: t.HeadAt}
	g.templates = append(g.templates, t.Template)
}

// beginAlike reports whether two heads agree in all that matters before they are read.
func beginAlike(a, b *lexicon.Head) bool {
	return a.Kind == b.Kind && a.Category == b.Category && a.Types == b.Types && a.Shape == b.Shape &&
		slices.EqualFunc(a.Select, b.Select, samePosition) && a.Gives == b.Gives && a.GivesMask == b.GivesMask &&
		a.Probe == b.Probe && a.Phase == b.Phase && a.Value == b.Value && a.Default == b.Default &&
		a.SharesCase == b.SharesCase && slices.Equal(a.Unvalued, b.Unvalued) &&
		a.Expletive == b.Expletive && a.Cased == b.Cased && a.Hidden == b.Hidden
}

func samePosition(a, b *lexicon.Position) bool {
	return a.Number == b.Number && slices.Equal(a.Words, b.Words)
}

// addTemplates compiles every word of a lexicon with final heads, since the parser
// must know all the templates before it meets any word.
func (g *Grammar) addTemplates() {
	if slices.ContainsFunc(g.Lexicon.Categories, func(c *lexicon.Category) bool { return c.HeadFinal }) {
		for _, h := range slices.Concat(g.Lexicon.Affixes, g.Lexicon.Stems()) {
			g.tree(h)
		}
	}
}
