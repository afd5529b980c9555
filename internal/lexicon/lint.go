package lexicon

import (
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/spell"
	"github.com/probegoal/pgtest/internal/textfile"
)

// Lint returns what is probably a mistake, though the lexicon loads.
func (l *Lexicon) Lint() []error {
	l.expanding.Lock()
	defer l.expanding.Unlock()
	notes := slices.Concat(l.compiler.lintTable(), l.compiler.lintNames())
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
		frames := l.compiler.framesOf(e)
		if l.onlyExplains(frames) {
			notes = append(notes, textfile.Errorf(e.def.File, e.def.Line,
				"%q can be in no good sentence, since all its frames violate %s; give it a class that says what it selects", e.lemma, frameRule))
		}
		var missing []string
		for _, f := range frames {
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

// lintNames finds words that no sentence can have, and positions that ask for an unknown word.
func (c *compiler) lintNames() (notes []error) {
	for _, d := range c.words {
		if word := strings.Join(strings.Fields(strings.TrimFunc(d.Name, isPunctuation)), " "); word != d.Name {
			notes = append(notes, textfile.Errorf(d.File, d.Line, "no sentence has the word %q, since punctuation and spaces around words are passed over; write %q", d.Name, word))
		}
	}
	for _, w := range c.selectedWords {
		if !c.hasWord(w.at.Value) && !c.inTable(w.at.Value) {
			notes = append(notes, textfile.Errorf(w.def.File, w.at.Line, "%q selects %q, which is not a word of the lexicon", w.def.Name, w.at.Value))
		}
	}
	return notes
}

// lintTable finds the rows of a user's fallback table that are passed over, in whole or in part.
func (c *compiler) lintTable() (notes []error) {
	if c.fallback == nil || c.Source.table.embedded {
		return nil
	}
	table, err := c.fallback()
	if err != nil {
		return []error{err}
	}
	line := 0
	for row := range strings.Lines(table) {
		if line++; row == "\n" {
			continue
		}
		fields := strings.Split(strings.TrimSuffix(row, "\n"), "\t")
		if problem := c.unusedInRow(table, fields[0], fields[1:]); problem != "" && len(notes) < maxErrors {
			notes = append(notes, textfile.Errorf(c.Source.table.file, line, "%s", problem))
		}
	}
	return notes
}

func (c *compiler) unusedInRow(table, word string, row []string) string {
	if stem, ok := strings.CutPrefix(row[0], "="); ok {
		if rows(table, stem) == nil {
			return fmt.Sprintf("%q points to %q, which has no row", word, stem)
		}
		return ""
	}
	entries := c.tableEntries(word, row)
	if entries == nil {
		return fmt.Sprintf("this row is ignored, since the lexicon can make no word of the classes %q", row[0])
	}
	for _, f := range entries[0].forms {
		if !slices.Contains(c.formNames, f.name) {
			return fmt.Sprintf("no inflection has a form named %q%s", f.name, spell.Hint(f.name, c.formNames))
		}
		for _, text := range f.spelt {
			if !slices.Contains(c.possibleStems(table, text), word) {
				return fmt.Sprintf("%q will not be found; give it a row that points to its word with =%s", text, word)
			}
		}
	}
	return ""
}

// frameRule marks the frames that a word is tried in to explain a rejection.
const frameRule = "select.frame"

// onlyExplains reports whether a word has those frames and no others, as when it
// names just the class that all verbs inherit them from.
func (l *Lexicon) onlyExplains(frames []frame) bool {
	return len(frames) > 0 && !slices.ContainsFunc(frames, func(f frame) bool { return l.RuleNames[f.head.Violates].ID != frameRule })
}
