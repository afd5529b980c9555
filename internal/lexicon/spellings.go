package lexicon

import (
	"slices"
	"strings"
)

// listSpellings lists the forms that undoing an ending could not find, and all
// those with spaces.
func (c *compiler) listSpellings() {
	var listed []*entry
	for _, entries := range c.entries {
		for _, e := range entries {
			if e.listed = e.forms != nil || e.inflection.irregular || strings.Contains(e.lemma, " "); e.listed {
				listed = append(listed, e)
			}
		}
	}
	c.spellings, c.prefixes = make(map[string][]spelling, 3*len(listed)), map[string]bool{}
	for _, e := range listed { // in any order, since spelt sorts them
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
// order of their entries.
func (c *compiler) spelt(text string) []spelling {
	var entries []*entry
	try := func(stem string) {
		for i := c.lemmas.last(stem); i >= 0; i = c.lemmas.before(i) {
			for _, e := range c.entriesAt(i) {
				if !e.listed && !slices.Contains(entries, e) {
					entries = append(entries, e)
				}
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
	l.expanding.Lock()
	defer l.expanding.Unlock()
	var all []string
	seen := make(map[string]bool, 2*len(l.compiler.words))
	for _, e := range l.compiler.allEntries() {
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
