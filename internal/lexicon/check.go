package lexicon

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/textfile"
)

// Fits reports whether a phrase with features f could satisfy s, whatever
// rules were waived.
func (l *Lexicon) Fits(s Selector, cat *Category, f Features) bool {
	return s.Category == cat && l.Consistent(s.Features.And(f).Or(l.Soft))
}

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

// Lint returns what is probably a mistake, though the lexicon loads.
func (l *Lexicon) Lint() []error {
	l.expanding.Lock()
	defer l.expanding.Unlock()
	var notes []error
	if l.fallback != nil {
		if _, err := l.fallback(); err != nil {
			notes = append(notes, err)
		}
	}
	headed := map[*Category]bool{}
	for _, h := range slices.Concat(l.Trees, l.Affixes) {
		headed[h.Category] = headed[h.Category] || h.Kind == Silent || h.Kind == Affix
	}
	lemmas, entries := map[string]bool{}, l.compiler.allEntries()
	for _, e := range entries {
		lemmas[e.lemma] = true
		for _, f := range l.compiler.framesOf(e) {
			headed[f.head.Category] = true
		}
	}
	for _, d := range l.compiler.sections["categories"] {
		if !headed[l.Category(d.Name)] {
			notes = append(notes, textfile.Errorf(d.File, d.Line, "no head or word has the category %s", d.Name))
		}
	}
	for _, e := range entries {
		var missing []string
		for _, f := range l.compiler.framesOf(e) {
			for word := range strings.SplitSeq(strings.Join(f.arguments, "+"), "+") {
				if word != "" && !lemmas[word] && !slices.Contains(missing, word) {
					missing = append(missing, word)
					notes = append(notes, textfile.Errorf(e.def.File, e.def.Line, "%q selects %q, which is not a word of the lexicon", e.lemma, word))
				}
			}
		}
	}
	return notes
}
