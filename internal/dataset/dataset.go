// Package dataset reads judgments from the formats that others publish them
// in, and writes them out as a suite. Each format has a file of its own.
package dataset

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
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
	Joined  int     // further rows of a sentence that has one for each rater
	Skipped []error // one for each record that gave no item
	Notes   []error // what else the user should know

	latexFolder *latexFolder

	turns []turn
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
	Unjudged    bool     // it has only a Rating, and its Judgment is Marginal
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
	// KeepUnjudged lets ratings be read with no Threshold.
	KeepUnjudged bool
	// Alternate is GoodFirst or BadFirst if neighbouring records are pairs.
	Alternate string
}

// A file collects the records of one input file into a Dataset.
type file struct {
	*Dataset
	Options
	name     string
	records  int
	labelled bool // it states its judgments, the good ones too
}

func (f *file) errorf(line int, format string, args ...any) error {
	return textfile.Errorf(f.name, line, format, args...)
}

// skip counts a record that cannot be used.
func (f *file) skip(line int, format string, args ...any) {
	f.takeTurn(line, -1)
	f.skipHeading(line, format, args...)
}

// skipHeading is skip for a heading, a comment or the like. It is no example,
// so it takes no place in a pair of neighbouring lines.
func (f *file) skipHeading(line int, format string, args ...any) {
	f.Skipped = append(f.Skipped, f.errorf(line, format, args...))
	f.Rows++
	f.records++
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
	if len(items) == 2 && items[1].secondInRow && items[0].Sentence == items[1].Sentence {
		f.skip(line, identicalPair)
		return
	}
	for _, it := range items {
		f.takeTurn(line, len(f.Items))
		f.Items = append(f.Items, it)
	}
	f.Rows++
	f.records++
}

const identicalPair = "the two sentences of the pair are the same"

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
	if it.Judgment == suite.Marginal && !it.Unjudged && judgmentOfMark(it.Mark) == suite.Bad {
		it.Judgment = suite.Bad
	}
	switch words := strings.Count(it.Sentence, " ") + 1; {
	case it.Sentence == "":
		return errors.New("no sentence")
	case !strings.ContainsFunc(it.Sentence, cue.IsWordRune):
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
