package lexicon

import (
	"slices"
	"strings"
)

// listSpellings lists the forms that undoing an ending could not find, and all
// those with spaces.
func (c *compiler) listSpellings() {
	regular := map[*inflection]bool{uninflected: true}
	for _, in := range c.inflections {
		regular[in] = !slices.ContainsFunc(in.forms, func(f *form) bool {
			return f.spelt != nil || f.ending != nil && slices.ContainsFunc(f.ending.changes, func(ch change) bool { return strings.Contains(ch.add, " ") })
		})
	}
	c.spellings, c.prefixes = make(map[string][]spelling, len(c.entries)/4), map[string]bool{}
	for i, e := range c.entries {
		e.order = i
		if e.listed = e.forms != nil || !regular[e.inflection] || strings.Contains(e.lemma, " "); !e.listed {
			continue
		}
		c.spell(e, func(text string, s spelling) {
			c.spellings[text] = append(c.spellings[text], s)
			for i := range len(text) {
				if text[i] == ' ' {
					c.prefixes[text[:i]] = true
				}
			}
		})
	}
}

// spelt returns the forms that are spelt as text, which is in lower case, in the
// order of their entries. It changes nothing, and so needs no lock.
func (c *compiler) spelt(text string) []spelling {
	var entries []*entry
	try := func(stem string) {
		for e := range c.lemmas.of(stem) {
			if !e.listed && !slices.Contains(entries, e) {
				entries = append(entries, e)
			}
		}
	}
	try(text)
	for _, d := range c.sections["endings"] {
		for _, ch := range c.endings[d.Name].changes {
			stem, ok := strings.CutSuffix(text, ch.add)
			if !ok {
				continue
			}
			if try(stem); ch.double && stem != "" {
				try(stem[:len(stem)-1])
			} else if ch.drop != "" {
				try(stem + ch.drop)
			}
		}
	}
	found := slices.Clone(c.spellings[text])
	for _, e := range entries {
		c.spell(e, func(form string, s spelling) {
			if form == text {
				found = append(found, s)
			}
		})
	}
	slices.SortStableFunc(found, func(a, b spelling) int { return a.entry.order - b.entry.order })
	return found
}

// Spellings lists every correct form of every word, for suggestions.
func (l *Lexicon) Spellings() []string {
	var all []string
	seen := make(map[string]bool, 2*len(l.compiler.entries))
	for _, e := range l.compiler.entries {
		l.compiler.spell(e, func(text string, s spelling) {
			if s.wrong || seen[text] {
				return
			}
			if seen[text] = true; strings.EqualFold(e.lemma, text) {
				text = e.lemma
			}
			all = append(all, text)
		})
	}
	slices.Sort(all)
	return all
}
