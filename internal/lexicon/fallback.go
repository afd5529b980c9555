package lexicon

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"sort"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/lexicons"
)

// A fallback table has a line for each rare word and part of speech, sorted by
// word, after comment lines of which the first gives the version:
//
//	word <tab> classes <tab> form=spelling ...
//	spelling <tab> =word
const tableVersion = "# version: 1"

// A tableOrigin says which lexicon named the fallback table.
type tableOrigin struct {
	file     string
	layer    int
	embedded bool
	// copied says that it seems to be a project's copy of an embedded table. Checking
	// that would slow every start, so it is checked when first used, and by Lint.
	copied bool
	// unedited reports whether a file beside such a copy, or in a folder there, is as embedded.
	unedited func(shown string) bool
}

// looksEmbedded reports whether a file has the name and the size of an embedded one.
func looksEmbedded(fsys fs.FS, name string) bool {
	embedded, err := fs.Stat(lexicons.FS, path.Join(path.Base(path.Dir(name)), path.Base(name)))
	if err != nil {
		return false
	}
	own, err := fs.Stat(fsys, name)
	return err == nil && own.Size() == embedded.Size()
}

// own reports whether there is a table, and it is the user's.
func (t tableOrigin) own() bool { return t.file != "" && !t.embedded && !t.copied }

// readTable returns the rows of a table. A test checks those that are embedded. In
// any other, each comment leaves an empty line, so that Lint can number the rows.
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
	comments := n
	for line := range strings.Lines(table) {
		n++
		word, rest, _ := strings.Cut(line, "\t")
		if problem := rowProblem(word, strings.TrimSuffix(rest, "\n")); problem != "" {
			return "", textfile.Errorf(shown, n, "%s", problem)
		}
		if word < last {
			return "", textfile.Errorf(shown, n, "%q belongs before %q: the rows are sorted by word, in byte order", word, last)
		}
		last = word
	}
	return strings.Repeat("\n", comments) + table, nil
}

// rowProblem says why a row would not be read as it was meant, or else is "".
func rowProblem(word, rest string) string {
	classes, forms, _ := strings.Cut(rest, "\t")
	switch {
	case strings.TrimSpace(word) == "":
		return "this row has no word; remove an empty line, and any tab before a word"
	case word[0] == '"':
		return "save the table with no quotation marks around its cells"
	case classes == "":
		return "a row is a word, a tab and its classes"
	case !isSmall(word) && (word != strings.ToLower(word) || hasSpace(word) || hasComma(word) && hasComma(digitComma.ReplaceAllString(word, ""))):
		return fmt.Sprintf("%q would never be found; a row has one word, in lower case, and others go under words", word)
	case hasComma(classes):
		return "put spaces between classes, and no commas"
	case strings.IndexByte(classes, '=') > 0:
		return "put a tab between the classes and the forms"
	}
	for field := range strings.FieldsSeq(forms) {
		if field[0] == '#' {
			break
		}
		if name, spelt, _ := strings.Cut(field, "="); name == "" || spelt == "" || strings.ContainsAny(spelt, "=;/") {
			return fmt.Sprintf(`%q is no form; write forms as past=dreamt|dreamed, put spaces between classes, and start a remark with "#"`, field)
		}
	}
	return ""
}

// isSmall reports whether word has only the letters from a to z.
func isSmall(word string) bool {
	for i := range len(word) {
		if word[i] < 'a' || word[i] > 'z' {
			return false
		}
	}
	return true
}

// checkTable reports a table of the user's that cannot be read.
func (c *compiler) checkTable() {
	if c.Source.table.own() {
		if _, err := c.fallback(); err != nil {
			c.errs = append(c.errs, err)
		}
	}
}

func (c *compiler) inTable(word string) bool {
	if c.fallback == nil {
		return false
	}
	table, err := c.fallback()
	return err != nil || rows(table, strings.ToLower(word)) != nil // the error is reported elsewhere
}

// removed reports whether an extension of the table's lexicon has removed a word with "~".
func (c *compiler) removed(stem string) bool {
	for i := c.lemmas.last(stem); i >= 0; i = c.lemmas.before(i) {
		if d := c.words[i]; d.Scalar() == "~" && d.Layer > c.Source.table.layer && strings.EqualFold(d.Name, stem) {
			return true
		}
	}
	return false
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
	for _, stem := range slices.DeleteFunc(c.possibleStems(table, text), c.removed) {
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
		if field[0] == '#' {
			break
		}
		name, spelt, _ := strings.Cut(field, "=")
		forms.set(name, append(forms.of(name), strings.FieldsFunc(spelt, func(r rune) bool { return r == '|' || r == ',' })...))
	}
	for _, e := range entries {
		e.forms = forms
	}
	return entries
}
