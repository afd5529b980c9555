package lexicon

import (
	"slices"
	"strings"
)

// listSpellings notes the forms that undoing an ending could not find. It lists
// every form of an entry that has spaces or an irregular inflection.
func (c *compiler) listSpellings() {
	var listed []*entry
	var irregular []string
	for _, entries := range c.entries {
		for _, e := range entries {
			e.listed = e.inflection.irregular || hasSpace(e.lemma) ||
				slices.ContainsFunc(e.forms, func(f ownForm) bool { return slices.ContainsFunc(f.spelt, hasSpace) })
			if e.listed {
				listed = append(listed, e)
				continue
			}
			for _, f := range e.forms {
				for _, text := range f.spelt {
					irregular, c.owners = append(irregular, text), append(c.owners, e)
				}
			}
		}
	}
	c.irregulars = newLemmas(len(irregular))
	for i, text := range irregular {
		c.irregulars.add(i, strings.ToLower(text))
	}
	c.spellings, c.prefixes = make(map[string][]spelling, 2*len(listed)), map[string]sequels{}
	for _, e := range listed { // in any order, since spelt sorts them
		c.spell(e, func(text string, s spelling) {
			c.spellings[text] = append(c.spellings[text], s)
			for i := range len(text) {
				if text[i] == ' ' {
					next, _, _ := strings.Cut(text[i+1:], " ")
					c.prefixes[text[:i]] |= sequel(next)
				}
			}
		})
	}
}

// sequels has a bit for each word that can come next in an entry with spaces.
// Words share bits, so it only rules words out.
type sequels uint64

func sequel(lower string) sequels {
	if lower == "" {
		return 1
	}
	return 1 << ((uint(lower[0]) + 7*uint(lower[len(lower)-1]) + 13*uint(len(lower))) % 64)
}

func hasSpace(s string) bool { return strings.Contains(s, " ") }

// spelt returns the forms that are spelt as text, which is in lower case, in the
// order of their entries.
func (c *compiler) spelt(text string) []spelling {
	entries := make([]*entry, 0, 8)
	for i := c.irregulars.last(text); i >= 0; i = c.irregulars.before(i) {
		if !slices.Contains(entries, c.owners[i]) {
			entries = append(entries, c.owners[i])
		}
	}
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
	for _, ch := range c.changes {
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

// Stems lists the trees of every word and pattern, without the features of any form.
func (l *Lexicon) Stems() []*Head {
	l.expanding.Lock()
	defer l.expanding.Unlock()
	entries := l.compiler.allEntries()
	for _, p := range l.patterns {
		entries = append(entries, p.entries...)
	}
	var stems []*Head
	for _, e := range entries {
		stems = append(stems, l.compiler.stemsOf(e, bareForm)...)
	}
	return stems
}

// Spellings lists every correct form of every word, in order.
func (l *Lexicon) Spellings() []string { return slices.Sorted(slices.Values(l.allSpellings())) }

func (l *Lexicon) gatherSpellings() []string {
	l.expanding.Lock()
	defer l.expanding.Unlock()
	all := make([]string, 0, 2*len(l.compiler.words))
	seen := make(map[string]bool, cap(all))
	add := func(text string, s spelling) {
		if s.wrong || seen[text] {
			return
		}
		if seen[text] = true; strings.EqualFold(s.entry.lemma, text) {
			text = s.entry.lemma
		}
		all = append(all, text)
	}
	c, regular := l.compiler, &entry{deferred: true} // which saves making entries for the words not yet met
	for i, d := range c.words {
		entries, made := c.entries[i]
		for _, e := range entries {
			c.spell(e, add)
		}
		if made {
			continue
		}
		if regular.lemma = d.Name; regular.classes != d.Scalar() {
			regular.classes, regular.outline = d.Scalar(), c.outline(d.Scalar())
		}
		for _, regular.inflection = range regular.outline.inflections {
			c.spell(regular, add)
		}
	}
	return all
}
