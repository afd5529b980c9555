package lexicon

import (
	"slices"
	"sort"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/textfile"
)

// A fallback table has a line for each rare word and part of speech, sorted by
// word, after comment lines of which the first gives the version:
//
//	word <tab> classes <tab> form=spelling ...
//	spelling <tab> =word
const tableVersion = "# version: 1"

// readTable returns the rows of a table. A test checks those that are embedded.
func readTable(at place, name, shown string) (string, error) {
	table, err := readText(at.fsys, name, shown)
	if err != nil {
		return "", err
	}
	if first, _, _ := strings.Cut(table, "\n"); strings.TrimSpace(first) != tableVersion {
		return "", textfile.Errorf(shown, 1, "a fallback table begins with %q", tableVersion)
	}
	n := 0
	for ; strings.HasPrefix(table, "#"); n++ {
		_, table, _ = strings.Cut(table, "\n")
	}
	if table = strings.TrimRight(table, " \t\n"); at.embedded {
		return table, nil
	}
	// A binary search would miss words without a sign if any of this were wrong.
	last := ""
	for line := range strings.Lines(table) {
		n++
		word, _, ok := strings.Cut(line, "\t")
		if !ok {
			return "", textfile.Errorf(shown, n, "a row is a word, a tab and its classes")
		}
		if word < last {
			return "", textfile.Errorf(shown, n, "%q belongs before %q: the rows are sorted by word, in byte order", word, last)
		}
		last = word
	}
	return table, nil
}

// rows returns the fields after word on each of its lines.
func rows(table, word string) [][]string {
	lineAt := func(i int) int { return strings.LastIndexByte(table[:i], '\n') + 1 }
	start := sort.Search(len(table), func(i int) bool {
		key, _, _ := strings.Cut(table[lineAt(i):], "\t")
		return key >= word
	})
	var found [][]string
	for line := range strings.Lines(table[start:]) {
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		if fields[0] != word || len(fields) < 2 {
			break
		}
		found = append(found, fields[1:])
	}
	return found
}

// fromFallback finds the words of the table that text is a form of.
func (c *compiler) fromFallback(text string) []spelling {
	if c.fallback == nil {
		return nil
	}
	table, err := c.fallback()
	if err != nil {
		return nil // the word stays unknown, and Lint says why
	}
	var found []spelling
	for _, stem := range c.possibleStems(table, text) {
		for _, row := range rows(table, stem) {
			for _, e := range c.tableEntries(stem, row) {
				curated := slices.ContainsFunc(c.spelt(stem), func(s spelling) bool {
					return s.entry.lemma == stem && c.has(s.entry, e.frames[0].head.Category)
				})
				c.spell(e, func(form string, s spelling) {
					if form == text && !curated {
						found = append(found, s)
					}
				})
			}
		}
	}
	return found
}

// possibleStems undoes each ending, and follows the table's pointers.
func (c *compiler) possibleStems(table, text string) []string {
	stems := []string{text}
	for _, row := range rows(table, text) {
		if stem, ok := strings.CutPrefix(row[0], "="); ok {
			stems = append(stems, stem)
		}
	}
	for _, ch := range c.changes {
		if stem, ok := strings.CutSuffix(text, ch.add); ok && len(stem) > 1 {
			if ch.double {
				stem = stem[:len(stem)-1]
			}
			stems = append(stems, stem+ch.drop)
		}
	}
	slices.Sort(stems)
	return slices.Compact(stems)
}

func (c *compiler) tableEntries(stem string, row []string) []*entry {
	if strings.HasPrefix(row[0], "=") {
		return nil
	}
	entries := c.entriesOf(stem, &yaml.Node{Kind: yaml.ScalarNode, Value: row[0]})
	if len(c.errs) > 0 { // the grammar no longer has the row's classes
		c.errs = nil
		return nil
	}
	var forms ownForms
	for _, field := range strings.Fields(strings.Join(row[1:], " ")) {
		name, spelt, _ := strings.Cut(field, "=")
		forms.set(name, append(forms.of(name), strings.FieldsFunc(spelt, func(r rune) bool { return r == '|' || r == ',' })...))
	}
	for _, e := range entries {
		e.forms = forms
	}
	return entries
}
