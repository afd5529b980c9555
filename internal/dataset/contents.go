package dataset

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/suite"
)

// sampleRows is how many rows show what a column holds.
const sampleRows = 200

// contents counts the kinds of cell in a column.
type contents struct {
	rows, filled, distinct, size int
	sentences, stopped, starred  int
	numbers, steps               int // steps are numbers one higher than the one above
	judgments, verdicts, faults  int // faults are the verdicts that are bad
}

func contentsOf(f *file, rows []row, width int) []contents {
	type value struct {
		column int
		text   string
	}
	all := make([]contents, width)
	seen := map[value]bool{}
	above := map[int]float64{}
	full := 0
	for _, r := range rows[:min(len(rows), sampleRows)] {
		if r.broken != "" || r.comment() {
			continue
		}
		if r.filled() > 1 {
			full++
		}
		for c, cell := range r.cells[:min(len(r.cells), width)] {
			if cell == "" {
				continue
			}
			all[c].count(cell, f.Threshold)
			if !seen[value{c, cell}] {
				seen[value{c, cell}] = true
				all[c].distinct++
			}
			if x, ok := number(cell); ok {
				if last, ok := above[c]; ok && x == last+1 {
					all[c].steps++
				}
				above[c] = x
			}
		}
	}
	for c := range all {
		all[c].rows = full
	}
	return all
}

func (c *contents) count(cell string, threshold *float64) {
	c.filled++
	c.size += len(cell)
	if _, ok := readRating(cell); ok {
		c.numbers++
	}
	if j, ok := readVerdict(cell); ok {
		c.verdicts++
		if j == suite.Bad {
			c.faults++
		}
	}
	if _, ok := readJudgment(cell, threshold); ok {
		c.judgments++
		return
	}
	if isSentenceLike(cell) {
		c.sentences++
	}
	if endsInStop(cell) {
		c.stopped++
	}
	if marked(cell).Judgment == suite.Bad {
		c.starred++
	}
}

func (c contents) holdsSentences() bool {
	return c.sentences > 0 && 2*c.sentences >= max(c.rows, c.filled)
}

func (c contents) numeric() bool { return 2*c.numbers > c.filled }

// holdsJudgments allows for so many headers among the cells. Row numbers are no judgments.
func (c contents) holdsJudgments(headers int) bool {
	return 3*c.judgments > 2*(c.filled-headers) && c.judgments > 0 && (c.numbers < 3 || c.steps < c.numbers-1)
}

func isSentenceLike(cell string) bool {
	letters, unspaced := 0, 0
	for _, r := range cell {
		if unicode.IsLetter(r) {
			letters++
			if isUnspaced(r) {
				unspaced++
			}
		}
	}
	return letters > 0 && (strings.Contains(cell, " ") || unspaced > 2 || endsInStop(cell))
}

// isLabel says whether a cell is unlike the sentences under it, as a header is.
func isLabel(cell string, below contents) bool {
	words := strings.Fields(cell)
	switch {
	case isHeader(cell):
		return true
	case below.sentences == 0, endsInStop(cell), marked(cell).Mark != "":
		return false
	case !isSentenceLike(cell):
		return 10*below.sentences >= 9*below.filled
	case len(words) <= 2 && slices.ContainsFunc(words, isHeader), strings.HasSuffix(cell, "句子"):
		return true
	}
	return len(words) <= 3 && below.stopped == below.filled && below.filled > 1
}

// guessLayout handles a table with no header whose words are known: the flags
// give column numbers, or else the cells show what the columns are.
func guessLayout(f *file, rows []row) *layout {
	width := usualWidth(rows)
	if width == 0 || width > maxColumns {
		return nil
	}
	l := &layout{columns: map[Role]int{}, header: make([]string, width)}
	for role, name := range f.Columns {
		n, err := strconv.Atoi(name)
		if err != nil || n < 1 || n > width {
			return nil
		}
		l.columns[role] = n - 1
	}
	all := contentsOf(f, rows, width)
	told := l.paired() || l.has(Sentence)
	if !told && !l.guessSentences(all) {
		return nil
	}
	if l.first = l.guessFirstRow(f, rows, all); l.first > 0 {
		header := rows[l.first-1]
		l.header = slices.Concat(header.cells, make([]string, max(width-len(header.cells), 0)))
		if !header.isHeader {
			l.guesses = append(l.guesses, f.errorf(header.line, "taken for the header: %s", listColumns(header.cells)))
		}
		if !told && isHeader(l.get(header, Sentence)) {
			return nil // the one column with spaces in it is the notes, or the like
		}
	}
	n := newNaming(f, l, rows[l.first:])
	if !l.paired() && len(n.candidates(Judged)) == 1 {
		n.assign(Judged)
	}
	n.assignRest()
	l.guessJudgments(f, rows)
	if told || l.has(Judged) {
		return l
	}
	// With no header, other words beside the sentences may be parts of them.
	for c := range width {
		if l.first == 0 && !l.taken(c) && all[c].filled > 0 && !all[c].numeric() {
			return nil
		}
	}
	if all[l.columns[Sentence]].starred == 0 && f.Alternate == "" {
		return nil
	}
	return l
}

func usualWidth(rows []row) int {
	widths := map[int]int{}
	width := 0
	for _, r := range rows[:min(len(rows), sampleRows)] {
		if widths[len(r.cells)]++; widths[len(r.cells)] > widths[width] || !r.delimited && len(r.cells) > width {
			width = len(r.cells)
		}
	}
	return width
}

// guessSentences gives the role to the one column that holds sentences, if there is one.
func (l *layout) guessSentences(all []contents) bool {
	var found []int
	longest := 0
	for c, column := range all {
		if !l.taken(c) && (column.holdsSentences() || len(all) == 1) {
			found = append(found, c)
			longest = max(longest, column.size)
		}
	}
	// Short phrases that recur are the names of phenomena or conditions.
	found = slices.DeleteFunc(found, func(c int) bool {
		return all[c].size < longest && all[c].stopped == 0 && all[c].starred == 0 && 3*all[c].distinct <= 2*all[c].filled
	})
	if len(found) == 1 {
		l.columns[Sentence] = found[0]
	}
	return len(found) == 1
}

// guessFirstRow returns the row after the header, or 0 if there is no header.
func (l *layout) guessFirstRow(f *file, rows []row, all []contents) int {
	if rows[0].isHeader {
		return 1
	}
	var judged []int
	for c, column := range all {
		if given, ok := l.columns[Judged]; ok && c == given || !ok && !l.paired() && !l.taken(c) && column.holdsJudgments(1) {
			judged = append(judged, c)
		}
	}
	first := 0
	for i, r := range rows[:min(len(rows)-1, maxTitleRows)] {
		if r.comment() || r.filled() == 1 && all[0].rows > 0 && !endsInStop(l.get(r, Sentence)) {
			continue // a title
		}
		if !l.standsApart(f, r, judged, contentsOf(f, rows[i+1:], len(all))) {
			break
		}
		first = i + 1
	}
	return first
}

// standsApart says whether r differs from the rows below as a header does.
// The columns in judged may hold judgments.
func (l *layout) standsApart(f *file, r row, judged []int, below []contents) bool {
	labels, stopped, numbers := true, false, true
	for _, c := range l.sentenceColumns() {
		_, isNumber := number(r.cell(c))
		numbers = numbers && isNumber
		labels = labels && r.cell(c) != "" && isLabel(r.cell(c), below[c])
		stopped = stopped || endsInStop(r.cell(c))
	}
	if numbers {
		return true
	}
	named := false
	for c, cell := range r.cells[:min(len(r.cells), len(below))] {
		named = named || l.paired() && below[c].numbers > 1 && below[c].numbers == below[c].filled && isName(cell)
	}
	for _, c := range judged {
		_, judgment := readJudgment(r.cell(c), f.Threshold)
		_, rating := readRating(r.cell(c))
		// "good" is a header over 1 and 0, and a judgment over "bad".
		heads := labels && isHeader(r.cell(c)) && below[c].numeric()
		if (judgment || rating) && !heads {
			return false
		}
		named = named || isName(r.cell(c)) && isShort(l.get(r, Sentence))
	}
	return labels || named && !stopped
}

// isName says whether a cell could be a header, and is not a damaged value.
func isName(cell string) bool {
	return strings.ContainsFunc(cell, unicode.IsLetter) && !strings.ContainsFunc(cell, unicode.IsDigit) && !isPlaceholder(cell)
}

// isShort says whether a cell has no more words than a header usually has.
func isShort(cell string) bool {
	unspaced := strings.ContainsFunc(cell, isUnspaced)
	return strings.Count(cell, " ") < 3 && (!unspaced || utf8.RuneCountInString(cell) <= 6)
}

// guessJudgments looks for the judgments among the columns with no role. Words
// such as "ungrammatical" speak for themselves. But 1 and 0 could answer any
// question, so they count only where no header can be read to say otherwise.
func (l *layout) guessJudgments(f *file, rows []row) {
	if l.has(Judged) || l.paired() {
		return
	}
	sentence := headerKey(l.header[l.columns[Sentence]])
	unread := !knownHeaders[sentence] || slices.Contains(foreignSentenceNames, sentence)
	var plain, possible []int
	for c, column := range contentsOf(f, rows[l.first:], len(l.header)) {
		switch key := headerKey(l.header[c]); {
		case !column.holdsJudgments(0) || raterName.MatchString(key) || slices.Contains(counterNames, key):
		case column.faults > 0 && 3*column.verdicts > 2*column.filled && (!l.taken(c) || l.hasAt(Phenomenon, c)):
			plain = append(plain, c)
		case l.taken(c):
		case judgmentName.MatchString(key), faultName.MatchString(key) && f.Threshold == nil:
			plain = append(plain, c)
		case unread:
			possible = append(possible, c)
		}
	}
	if len(plain) == 0 {
		plain = possible
	}
	if len(plain) != 1 {
		return
	}
	c := plain[0]
	if l.hasAt(Phenomenon, c) {
		delete(l.columns, Phenomenon)
	}
	l.columns[Judged] = c
	if l.first > 0 {
		l.guesses = append(l.guesses, f.errorf(rows[l.first-1].line,
			"column %d %s was taken for the judgments; --judgment-column names another", c+1, quote(l.header[c])))
	}
}

func (l *layout) hasAt(role Role, column int) bool { return l.has(role) && l.columns[role] == column }
