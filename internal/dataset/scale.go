package dataset

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

// A scale says how a table's judgments are written.
type scale struct {
	withheld    bool // there are none
	rated       bool // numbers are ratings, so that 1 need not be good
	blankIsGood bool // the judgments are marks
	hasMarks    bool // some sentence has one
	minusIsBad  bool // some judgment is +
	reversed    bool // the header asks whether the sentence is bad
	punctuated  bool // most sentences have a final stop
}

// judge gives an item the judgment and the rating in a cell, if it has one.
func (t *table) judge(it *Item, cell string) bool {
	if x, ok := readRating(cell); ok && t.rated {
		it.Rating = &x
		if t.f.Threshold == nil {
			it.Judgment = suite.Marginal
			it.Unjudged = true
			return true
		}
	}
	j, ok := readJudgment(cell, t.f.Threshold)
	if t.minusIsBad && (cell == "-" || cell == "–") {
		j, ok = suite.Bad, true
	}
	if t.reversed && ok {
		if _, verdict := readVerdict(cell); !verdict {
			j = goodIf(j == suite.Bad)
		} else if j == suite.Good && !isVerdictWord(cell) {
			return false // a tick could mean "good" or "yes, bad"
		}
	}
	it.Judgment = j
	return ok
}

func isVerdictWord(cell string) bool {
	_, ok := verdictWords[wordKey(cell)]
	return ok
}

// survey finds the scale from the judgments as a whole, or says why it cannot.
func (t *table) survey(all []row) error {
	if t.paired() {
		return nil
	}
	f := t.f
	rows := slices.DeleteFunc(slices.Clone(all), func(r row) bool {
		return t.get(r, Sentence) == "" || r.comment() || t.repeatsHeader(r) || t.unreadable(r) != ""
	})
	if t.withheld = t.areWithheld(rows); t.withheld {
		f.Notes = append(f.Notes, f.errorf(0, "the file has no judgments: its labels are %s, as in a test set whose labels are hidden",
			cmp.Or(t.get(rows[0], Judged), "blank")))
		return nil
	}
	t.preferRatings(rows)
	marks, spelt, numbers := false, false, false
	stopped := 0
	highest := math.Inf(-1)
	var rating *row
	for i, r := range rows {
		cell, sentence := t.get(r, Judged), t.get(r, Sentence)
		_, judgment := readJudgment(cell, nil)
		x, isRating := readRating(cell)
		if isRating {
			highest = max(highest, x)
		}
		if isRating && !judgment && rating == nil {
			rating = &rows[i]
		}
		numbers = numbers || isRating
		mark, byMark := cellMark(cell)
		spelt = spelt || (judgment || isRating) && !byMark
		marks = marks || mark != "" || marked(sentence).Mark != ""
		t.minusIsBad = t.minusIsBad || cell == "+"
		if endsInStop(sentence) {
			stopped++
		}
	}
	t.rated = rating != nil || numbers && f.Threshold != nil
	t.hasMarks = marks
	t.punctuated = 3*stopped >= 2*len(rows)
	t.blankIsGood = !t.has(Judged) || (marks || t.allExamples) && !spelt
	t.reversed = t.has(Judged) && !t.rated && faultName.MatchString(headerKey(t.header[t.columns[Judged]]))
	if numbers && f.Threshold != nil && highest < *f.Threshold {
		f.Notes = append(f.Notes, f.errorf(0, "no rating reaches the threshold of %v; the highest is %v", *f.Threshold, highest))
	}
	f.labelled = !t.blankIsGood
	switch {
	case !t.has(Judged):
		return t.checkUnjudged(rows, marks)
	case rating == nil || f.Threshold != nil:
		return nil
	case !f.KeepUnjudged:
		return f.errorf(rating.line, "the judgment %s is a rating; give the lowest rating that is good with --threshold N", t.get(*rating, Judged))
	}
	f.Notes = append(f.Notes, f.errorf(rating.line, "the judgment %s is a rating, so every number in its column is read as one", t.get(*rating, Judged)))
	return nil
}

var hiddenLabels = []string{"", "-1", "-1.0", "-100", "hidden", "unknown", "na", "n/a", "nan", "none", "null"}

// areWithheld says whether the column of judgments holds none. With --alternate
// it is not needed, and becomes a note.
func (t *table) areWithheld(rows []row) bool {
	if !t.has(Judged) || len(rows) == 0 || t.allExamples {
		return false
	}
	for _, r := range rows {
		cell := strings.ToLower(t.get(r, Judged))
		if !slices.Contains(hiddenLabels, cell) || cell == "" && marked(t.get(r, Sentence)).Mark != "" {
			return false
		}
	}
	if t.f.Alternate != "" {
		delete(t.columns, Judged)
	}
	return t.has(Judged)
}

// preferRatings applies a threshold to the ratings, where the judgments have no use for one.
func (t *table) preferRatings(rows []row) {
	if t.f.Threshold == nil || !t.has(Rating) || t.f.Columns[Judged] != "" {
		return
	}
	if !slices.ContainsFunc(rows, func(r row) bool {
		x, ok := readRating(t.get(r, Judged))
		return ok && x != 0 && x != 1
	}) {
		t.columns[Judged] = t.columns[Rating]
	}
}

// checkUnjudged refuses a table with no column of judgments if it may have one after all.
func (t *table) checkUnjudged(rows []row, marks bool) error {
	if t.f.Alternate != "" || len(rows) == 0 || t.allExamples {
		return nil
	}
	shown := t.model
	if t.first == 0 {
		shown = rows[0]
	}
	for c, column := range contentsOf(t.f, rows, len(t.header)) {
		switch {
		case t.taken(c) || column.filled == 0 || isCounter(t.header[c], column):
		case !marks && (column.judgments > 0 || !slices.Contains(noteNames, headerKey(t.header[c]))):
			return t.f.errorf(shown.line, "cannot tell which column holds the judgments among %s; name it with --judgment-column", listColumns(shown.cells))
		case column.holdsJudgments(0) && column.judgments > 1 && column.judgments == min(len(rows), sampleRows):
			return t.f.errorf(shown.line, "a column seems to hold judgments among %s; name it with --judgment-column", listColumns(shown.cells))
		}
	}
	return nil
}

// isCounter says whether a column numbers the rows.
func isCounter(header string, column contents) bool {
	return slices.Contains(counterNames, headerKey(header)) || header == "" && column.steps > 1 && column.steps == column.filled-1
}
