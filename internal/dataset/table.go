package dataset

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/suite"
)

func readTable(f *file, rows []row) error {
	if len(rows) == 0 {
		return nil
	}
	l, err := findLayout(f, rows)
	if err != nil {
		return err
	} else if l == nil {
		return noColumns(f, rows)
	}
	return l.read(f, rows)
}

func (l *layout) get(r row, role Role) string {
	if c, ok := l.columns[role]; ok {
		return clean(r.cell(c))
	}
	return ""
}

// A table turns rows into items, once their layout is known.
type table struct {
	*layout
	scale
	f         *file
	model     row      // the header, or else the last row
	usualSpan span     // of the model's sentence cell; a cell merged otherwise is a heading
	noteNames []string // what stands before each column's cell in a note
	// The last heading names the phenomenon of the rows under it, or judges them.
	phenomenon string
	verdict    verdict
	firm       bool // the verdict holds even beside starred sentences
}

func (l *layout) read(f *file, all []row) error {
	if len(all) == 0 {
		return nil
	}
	t := &table{layout: l, f: f, model: all[len(all)-1]}
	if l.first > 0 {
		t.model = all[l.first-1]
	}
	t.usualSpan = t.model.spanAt(l.sentenceColumns()[0])
	for _, name := range l.header {
		t.noteNames = append(t.noteNames, noteName(name))
	}
	rows := all[l.first:]
	for i := range rows {
		t.unmerge(&rows[i])
	}
	t.tidySentences(rows)
	if err := t.survey(rows); err != nil {
		return err
	}
	t.readTitles(all[:max(l.first-1, 0)])
	f.Notes = append(f.Notes, l.guesses...)
	for _, r := range all[:max(l.first-1, 0)] {
		text := strings.Join(r.cells, "")
		if !r.comment() && (r.filled() > 1 || endsInStop(text) || marked(text).Judgment == suite.Bad) {
			f.Skipped = append(f.Skipped, f.errorf(r.line, "above the header"))
			f.Rows++
		}
	}
	for _, r := range t.joinRaters(rows) {
		skipped := len(f.Skipped)
		t.readRow(r)
		if len(f.Skipped) == skipped {
			f.Rows += len(r.joined)
			f.Joined += len(r.joined)
			continue
		}
		for _, line := range r.joined {
			f.skipHeading(line, "the same sentence as in line %d", r.line)
		}
	}
	return nil
}

// unmerge gives a merged cell's value to the role that it covers.
func (t *table) unmerge(r *row) {
	if len(r.spans) == 0 || t.isBanner(*r) {
		return
	}
	for _, c := range t.columns {
		if from := r.spanAt(c).first; from != c && !t.taken(from) {
			r.set(c, r.cell(from))
			if why := r.faults[from]; why != "" {
				r.fault(c, why)
			}
		} else if from != c && t.hasAt(Judged, c) && !slices.Contains(t.sentenceColumns(), from) {
			r.fault(c, "is merged with another column's cell")
		}
	}
}

// unreadable says why a row's cells cannot be relied on, or returns "".
func (t *table) unreadable(r row) string {
	if r.broken != "" {
		return r.broken
	}
	if r.delimited && len(r.cells) > len(t.header) && !(row{cells: r.cells[len(t.header):]}).blank() {
		return fmt.Sprintf("%d cells where the table has %d columns; put quotes round a sentence that holds the separator",
			len(r.cells), len(t.header))
	}
	for _, role := range []Role{Sentence, GoodSentence, BadSentence, Judged, markRole, Rating} {
		if c, ok := t.columns[role]; ok && r.faults[c] != "" {
			return fmt.Sprintf("the %s cell %s", role, r.faults[c])
		}
	}
	for _, c := range t.sentenceColumns() {
		if text := clean(r.cell(c)); isPlaceholder(text) {
			return quote(text) + " is not a sentence"
		}
	}
	return ""
}

func (t *table) repeatsHeader(r row) bool {
	c := t.sentenceColumns()[0]
	if t.first == 0 || t.header[c] == "" {
		return false
	}
	// A second table may follow, with other headers.
	return r.cell(c) == t.header[c] || len(r.cell(c)) < maxJudgment && isHeader(r.cell(c)) && r.filled() > 1 &&
		!slices.ContainsFunc(r.cells, func(cell string) bool { return cell != "" && !isHeader(cell) })
}

func (t *table) readRow(r row) {
	f := t.f
	it := Item{
		ID: t.get(r, ID), Phenomenon: cmp.Or(t.get(r, Phenomenon), t.phenomenon), Pair: t.get(r, Pair),
		Source: cue.JoinNotes(t.get(r, Source), r.label), Gloss: t.get(r, Gloss), Tags: []string{t.get(r, tagRole)}, Note: t.note(r),
	}
	it.translate(t.get(r, Translation))
	switch heading, why := t.heading(r), t.unreadable(r); {
	case r.comment(), r.filled() == 1 && isLegend(t.get(r, Sentence)):
		f.skipHeading(r.line, "a comment")
	case t.repeatsHeader(r):
		f.skipHeading(r.line, "another header")
	case why != "":
		f.skip(r.line, "%s", why)
	case t.withheld:
		f.skip(r.line, "no judgment for %s", quote(t.get(r, Sentence)))
	case heading != "":
		t.enter(heading)
		f.skipHeading(r.line, "%s is a heading", quote(heading))
	case t.paired() && hasStarredPart(t.get(r, GoodSentence)):
		f.skip(r.line, "a star stands inside the good sentence %s", quote(t.get(r, GoodSentence)))
	case t.paired():
		it.ID = cmp.Or(it.ID, it.Pair)
		f.addPair(r.line, it, t.get(r, GoodSentence), t.get(r, BadSentence))
	default:
		t.readSingle(r, it)
	}
}

func (t *table) readSingle(r row, it Item) {
	f := t.f
	it.Sentence = t.get(r, Sentence)
	cell := t.get(r, Judged)
	own := marked(it.Sentence)
	mark, byMark := cellMark(cell)
	switch {
	case it.Sentence == "", t.judge(&it, cell):
	case cell != "":
		f.skip(r.line, "%s is not a judgment; write 1 or 0, yes or no, good or bad, or a mark", quote(cell))
		return
	case own.Mark != "":
		it.Sentence, it.Mark, it.Judgment = own.Sentence, own.Mark, own.Judgment
	case !t.blankIsGood:
		f.skip(r.line, "no judgment for %s", quote(it.Sentence))
		return
	case t.condemns(r):
		f.skip(r.line, "%s has no mark, but another cell judges it bad; star it, or name that column with --judgment-column", quote(it.Sentence))
		return
	case isMarked(it.Sentence): // by a tick
		it.Sentence, it.Judgment = own.Sentence, suite.Good
	case t.verdict == someBad && !t.hasMarks, t.verdict == allBad && !t.firm && t.hasMarks:
		f.skip(r.line, "%s has no mark, and a heading may judge it; mark it, or put Grammatical: or Ungrammatical: above it", quote(it.Sentence))
		return
	default:
		it.Judgment = t.verdict.judgment()
	}
	if given := t.get(r, markRole); mark != "" {
		it.Mark = mark
	} else if isMark(given) && (it.Judgment != suite.Good || judgmentOfMark(given) != suite.Bad) {
		it.Mark = given
	} else if given != "" {
		it.Note = cue.JoinNotes(it.Note, "mark: "+given)
	}
	if x, ok := readRating(t.get(r, Rating)); ok {
		it.Rating = &x
	} else if text := t.get(r, Rating); text != "" && text != cell {
		it.Note = cue.JoinNotes(it.Note, "rating: "+text)
	}
	if r.votes != nil {
		t.countVotes(&it, r.votes)
	}
	// A mark in the sentence as well as in its own cell is cut by add.
	if !t.verbatim && (cell == "" || byMark && (own.Mark == "" || strings.Contains(own.Sentence, "*")) || it.Judgment == suite.Good && hasStarredPart(it.Sentence)) {
		f.addMarked(r.line, it)
	} else {
		f.add(r.line, it)
	}
}

// condemns says whether a cell beside the sentence is a star, or the like.
func (t *table) condemns(r row) bool {
	for c, cell := range r.cells {
		if j, ok := readVerdict(cell); ok && j == suite.Bad && (!t.taken(c) || t.hasAt(markRole, c) || t.hasAt(Phenomenon, c)) {
			return true
		}
	}
	return false
}

func noteName(header string) string {
	if key := headerKey(header); key == "" || slices.Contains(noteNames, key) {
		return ""
	}
	return shorten(header) + ": "
}

// note keeps the cells that have no role.
func (t *table) note(r row) string {
	var notes []string
	for c, cell := range r.cells {
		if cell != "" && !t.taken(c) {
			notes = append(notes, row{cells: t.noteNames}.cell(c)+cell)
		}
	}
	return cue.JoinNotes(append(notes, r.note)...)
}
