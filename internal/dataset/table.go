package dataset

import (
	"cmp"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

// maxCells is the size of the largest table.
const maxCells = 5_000_000

func (f *file) tooManyCells() error {
	return f.errorf(0, "more than the limit of %d cells; split it, or delete the columns that are not needed", maxCells)
}

// A row is a row of a CSV file, a worksheet or the like.
type row struct {
	line      int
	cells     []string
	delimited bool   // a stray delimiter may have split a cell
	broken    string // why it could not be read
}

func (r row) cell(i int) string {
	if i >= len(r.cells) {
		return ""
	}
	return r.cells[i]
}

func (r row) filled() int {
	n := 0
	for _, c := range r.cells {
		if c != "" {
			n++
		}
	}
	return n
}

func (r row) blank() bool { return r.filled() == 0 }

func (r row) comment() bool { return strings.HasPrefix(r.cell(0), "# ") && r.filled() == 1 }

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

// findLayout returns nil if the rows do not look like judgments.
func findLayout(f *file, rows []row) (*layout, error) {
	l, err := findHeader(f, rows)
	if l != nil || err != nil {
		return l, err
	}
	if l = guessLayout(f, rows); l != nil {
		return l, nil
	}
	// One column of sentences, some of them starred, needs no header.
	if len(f.Columns) == 0 && !slices.ContainsFunc(rows, func(r row) bool { return len(r.cells) > 1 }) &&
		slices.ContainsFunc(rows, func(r row) bool { return strings.HasPrefix(r.cell(0), "*") }) {
		return &layout{columns: map[Role]int{Sentence: 0}, header: []string{""}}, nil
	}
	return nil, nil
}

func (l *layout) get(r row, role Role) string {
	if c, ok := l.columns[role]; ok {
		return clean(r.cell(c))
	}
	return ""
}

func (l *layout) read(f *file, all []row) error {
	rows := all[l.first:]
	blankIsGood, err := l.survey(f, all)
	if err != nil {
		return err
	}
	for _, r := range rows {
		it := Item{
			ID: l.get(r, ID), Phenomenon: l.get(r, Phenomenon), Pair: l.get(r, Pair),
			Source: l.get(r, Source), Note: l.note(r),
		}
		switch {
		case r.broken != "":
			f.skip(r.line, "%s", r.broken)
		case r.delimited && len(r.cells) > len(l.header) && !(row{cells: r.cells[len(l.header):]}).blank():
			f.skip(r.line, "%d cells where the table has %d columns; put quotes round a sentence that holds the separator",
				len(r.cells), len(l.header))
		case r.comment():
			f.skipHeading(r.line, "a comment")
		case slices.Equal(r.cells, l.header):
			f.skipHeading(r.line, "the header again")
		case l.paired():
			it.ID = cmp.Or(it.ID, it.Pair)
			f.addPair(r.line, it, l.get(r, GoodSentence), l.get(r, BadSentence))
		default:
			l.readSingle(f, r, it, blankIsGood)
		}
	}
	return nil
}

func (l *layout) readSingle(f *file, r row, it Item, blankIsGood bool) {
	it.Sentence = l.get(r, Sentence)
	cell := l.get(r, Judged)
	own := marked(it.Sentence)
	var ok bool
	switch it.Judgment, ok = readJudgment(cell, f.Threshold); {
	case ok, it.Sentence == "":
	case cell != "":
		f.skip(r.line, "%s is not a judgment; write 1 or 0, yes or no, good or bad, or a mark", quote(cell))
		return
	case blankIsGood, own.Mark != "":
		it.Sentence, it.Mark, it.Judgment = own.Sentence, own.Mark, own.Judgment
	default:
		f.skip(r.line, "no judgment for %s", quote(it.Sentence))
		return
	}
	if mark := l.get(r, markRole); isMark(cell) {
		it.Mark = cell
	} else if isMark(mark) && (it.Judgment != suite.Good || judgmentOfMark(mark) != suite.Bad) {
		it.Mark = mark
	} else if mark != "" {
		it.Note = joinNotes(it.Note, "mark: "+mark)
	}
	if _, rating := number(cell); rating && f.Threshold != nil {
		it.Note = joinNotes("rating: "+cell, it.Note)
	}
	f.add(r.line, it)
}

// survey checks the judgments as a whole. A blank one means good only where
// judgments are marks, and a 1 means good only where nothing is rated higher.
func (l *layout) survey(f *file, all []row) (blankIsGood bool, err error) {
	if l.paired() {
		return false, nil
	}
	marks, spelt := false, false
	for _, r := range all[l.first:] {
		if r.comment() {
			continue
		}
		cell := l.get(r, Judged)
		_, ok := readJudgment(cell, f.Threshold)
		if _, rating := number(cell); rating && !ok && l.get(r, Sentence) != "" && (!r.delimited || len(r.cells) <= len(l.header)) {
			return false, f.errorf(r.line, "the judgment %s is a rating; give the lowest rating that is good with --threshold N", cell)
		}
		spelt = spelt || ok && !isMark(cell) && !slices.Contains([]string{"ok", "✓", "✔", "√"}, strings.ToLower(cell))
		marks = marks || isMark(cell) || marked(l.get(r, Sentence)).Mark != ""
	}
	if !l.has(Judged) && !marks && len(l.header) > len(l.columns) {
		return false, f.errorf(all[max(l.first-1, 0)].line,
			"cannot tell which column holds the judgments among %s; name it with --judgment-column", listColumns(all[max(l.first-1, 0)].cells))
	}
	if !l.has(Judged) && l.judgmentsElsewhere(f, all[l.first:]) {
		return false, f.errorf(all[max(l.first-1, 0)].line,
			"a column seems to hold judgments among %s; name it with --judgment-column", listColumns(all[max(l.first-1, 0)].cells))
	}
	return !l.has(Judged) || marks && !spelt, nil
}

// judgmentsElsewhere says whether a column without a role is all judgments.
func (l *layout) judgmentsElsewhere(f *file, rows []row) bool {
	for c := range l.header {
		if !l.taken(c) && len(rows) > 1 && !slices.ContainsFunc(rows, func(r row) bool {
			_, ok := readJudgment(r.cell(c), f.Threshold)
			return !ok
		}) {
			return true
		}
	}
	return false
}

// note keeps the cells that have no role.
func (l *layout) note(r row) string {
	var notes []string
	for c, cell := range r.cells {
		if cell == "" || l.taken(c) {
			continue
		}
		name := row{cells: l.header}.cell(c)
		if !slices.Contains([]string{"", "note", "notes", "comment", "comments"}, headerKey(name)) {
			cell = name + ": " + cell
		}
		notes = append(notes, cell)
	}
	return joinNotes(notes...)
}

func joinNotes(notes ...string) string {
	return strings.Join(slices.DeleteFunc(notes, func(s string) bool { return s == "" }), "; ")
}
