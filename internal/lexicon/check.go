package lexicon

import (
	"slices"
	"strings"
)

// checkSilentCycles reports silent heads that could select each other for ever
// without a word being read.
func (c *compiler) checkSilentCycles() {
	done := map[*Head]bool{}
	silent := map[*Category][]*Head{}
	for _, h := range c.Trees {
		if h.Kind == Silent && h.Wraps == nil {
			silent[h.Category] = append(silent[h.Category], h)
		}
	}
	var path []*Head
	var visit func(*Head)
	visit = func(h *Head) {
		if i := slices.Index(path, h); i >= 0 {
			var names []string
			for _, g := range path[i:] {
				names = append(names, g.Name)
			}
			defer c.within(c.origins[h])()
			c.fail(nil, "silent heads select each other for ever: %s → %s", strings.Join(names, " → "), h.Name)
			return
		}
		// A head that must read something first cannot loop.
		if done[h] || len(h.Select) == 0 || h.Attracts != nil || h.Wraps != nil || h.Spec != nil && h.Spec.From == FromInput {
			return
		}
		path = append(path, h)
		p := h.Select[0]
		for _, g := range silent[p.Category] {
			if p.Operator == nil && p.From != FromBox && c.Fits(p.Selector, g.Category, g.Features) {
				visit(g)
			}
		}
		path = path[:len(path)-1]
		done[h] = true
	}
	for _, h := range c.Trees {
		if h.Kind == Silent {
			visit(h)
		}
	}
}
