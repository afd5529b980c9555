// Package dataset reads judgments from the formats that others publish them
// in, and writes them out as a suite. Each format has a file of its own.
package dataset

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/engine"
	"github.com/probegoal/pgtest/internal/suite"
	"github.com/probegoal/pgtest/internal/textfile"
)

// A Dataset is the contents of one file, folder or profile.
type Dataset struct {
	Path    string
	Format  string
	Items   []Item
	Rows    int     // records read, the skipped ones included
	Skipped []error // one for each record that gave no item
	Notes   []error // what else the user should know
}

// An Item is one sentence and its judgment.
type Item struct {
	ID          string // unique, and the same in every edition of the dataset
	Sentence    string // without Mark
	Judgment    suite.Judgment
	Mark        string // the author's, such as ?*
	Phenomenon  string
	Pair        string // shared by the members of a minimal pair
	Source      string
	Note        string
	Tags        []string
	Gloss       string // one item for each word
	Translation string
	Rating      *float64 // higher for better
	Record      int      // place in its file, from 0; a row may hold two items

	secondInRow bool
}

// Options settle what a file leaves open.
type Options struct {
	Format string // one of Formats, or "" to detect it
	Sheet  string
	// Columns gives the header or the number, from 1, of a role's column.
	Columns map[Role]string
	// Threshold is the lowest rating that counts as good.
	Threshold *float64
}

// A file collects the records of one input file into a Dataset.
type file struct {
	*Dataset
	Options
	name    string
	records int
}

func (f *file) errorf(line int, format string, args ...any) error {
	return textfile.Errorf(f.name, line, format, args...)
}

// skip counts a record that cannot be used.
func (f *file) skip(line int, format string, args ...any) {
	f.Skipped = append(f.Skipped, f.errorf(line, format, args...))
	f.Rows++
	f.records++
}

// skipHeading is skip for a heading, a comment or the like. It is no example,
// so it takes no place in a pair of neighbouring lines.
func (f *file) skipHeading(line int, format string, args ...any) {
	f.skip(line, format, args...)
}

// add counts a record and keeps its items, or skips it if one is unusable.
func (f *file) add(line int, items ...Item) {
	for i := range items {
		if err := items[i].tidy(); err != nil {
			f.skip(line, "%v", err)
			return
		}
		items[i].Record = f.records
	}
	f.Items = append(f.Items, items...)
	f.Rows++
	f.records++
}

// addPair adds a record with a good and a bad sentence, and all else in common.
func (f *file) addPair(line int, common Item, good, bad string) {
	g, b := common, common
	g.Sentence, g.Judgment = good, suite.Good
	b.Sentence, b.Judgment = bad, suite.Bad
	name := idText(common.ID)
	if name == "" {
		name = digest(clean(good) + "\n" + clean(bad))
	}
	g.ID, b.ID = name+"-good", name+"-bad"
	g.Pair, b.Pair = name, name
	b.secondInRow = true
	f.add(line, g, b)
}

func (it *Item) tidy() error {
	for _, s := range []*string{&it.Sentence, &it.Phenomenon, &it.Pair, &it.Source, &it.Note, &it.Gloss, &it.Translation} {
		*s = clean(*s)
	}
	it.Tags = tidyTags(it.Tags)
	// In a sentence judged good, # is more likely text than a mark.
	if mark, rest := cutMark(it.Sentence); mark != "" && (mark != "#" || it.Judgment != suite.Good) {
		it.Mark, it.Sentence = mark, rest
	}
	if it.Judgment == suite.Marginal && judgmentOfMark(it.Mark) == suite.Bad {
		it.Judgment = suite.Bad
	}
	switch words := strings.Count(it.Sentence, " ") + 1; {
	case it.Sentence == "":
		return errors.New("no sentence")
	case !strings.ContainsFunc(it.Sentence, isWordRune):
		return fmt.Errorf("no words in %s", quote(it.Sentence))
	case words > engine.MaxWords:
		return fmt.Errorf("%d words, over the limit of %d", words, engine.MaxWords)
	case it.Judgment == suite.Good && judgmentOfMark(it.Mark) == suite.Bad:
		return fmt.Errorf("%s is starred, but judged good", quote(it.Sentence))
	}
	return nil
}

// tidyTags makes each tag one word with no comma, and drops those repeated.
func tidyTags(tags []string) []string {
	var tidy []string
	for _, tag := range tags {
		if tag = idText(strings.ReplaceAll(tag, ",", " ")); tag != "" && !slices.Contains(tidy, tag) {
			tidy = append(tidy, tag)
		}
	}
	return tidy
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// clean normalises text and puts it on one line.
func clean(s string) string {
	if isClean(s) {
		return s
	}
	return strings.Join(strings.FieldsFunc(textfile.Normalize(s), func(r rune) bool {
		return r == ' ' || unicode.IsControl(r)
	}), " ")
}

// isClean recognises the commonest text that needs no cleaning.
func isClean(s string) bool {
	return s == "" || textfile.PlainLength(s) == len(s) && s[0] != ' ' && s[len(s)-1] != ' ' && !strings.Contains(s, "  ")
}

// quote cites a user's text in a message.
func quote(s string) string {
	const most = 60
	if r := []rune(s); len(r) > most {
		s = string(r[:most]) + "..."
	}
	return fmt.Sprintf("%q", s)
}
