package dataset

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/spell"
)

// A layout says where a table keeps what.
type layout struct {
	columns map[Role]int
	header  []string // as wide as the table; blank if it has no header
	first   int      // the first row of data
	guesses []error  // what was told from the cells alone, for the user to check
	title   string   // the worksheet's name
	// allExamples says that the format makes each row a sentence, and good unless it is marked.
	allExamples bool
	// verbatim says that a mark inside a sentence is part of its text.
	verbatim bool
}

func (l *layout) has(role Role) bool {
	_, ok := l.columns[role]
	return ok
}

func (l *layout) paired() bool { return l.has(GoodSentence) && l.has(BadSentence) }

func (l *layout) taken(column int) bool {
	for _, c := range l.columns {
		if c == column {
			return true
		}
	}
	return false
}

// sentenceColumns returns the one column of sentences, or the two of a pair.
func (l *layout) sentenceColumns() []int {
	if l.paired() {
		return []int{l.columns[GoodSentence], l.columns[BadSentence]}
	}
	return []int{l.columns[Sentence]}
}

// findLayout returns nil if the rows do not look like judgments.
func findLayout(f *file, rows []row) (*layout, error) {
	l, err := findHeader(f, rows)
	if l != nil || err != nil {
		return l, err
	}
	if sidewaysHeader(f, rows) != nil {
		return nil, nil
	}
	return guessLayout(f, rows), nil
}

// sidewaysHeader returns the row of sentences in a survey that has a column for
// each, or nil. Its questions about the raters look just like them, so it is not read.
func sidewaysHeader(f *file, rows []row) *row {
	for i := 0; i < min(len(rows), 2) && len(f.Columns) == 0; i++ {
		questions := 0
		for c, below := range contentsOf(f, rows[i+1:], min(len(rows[i].cells), maxColumns)) {
			cell := rows[i].cell(c)
			if endsInStop(cell) && wordCount(cell) > 1 && (below.numeric() || below.holdsJudgments(1)) {
				questions++
			}
		}
		if questions > 1 || i+1 < len(rows) && strings.HasPrefix(rows[i+1].cell(0), `{"ImportId"`) { // as Qualtrics has it
			return &rows[i]
		}
	}
	return nil
}

// maxTitleRows is how far down a header is looked for.
const maxTitleRows = 30

// findHeader returns the layout of the first row that names sentences and
// their judgments, or failing that sentences alone. It is nil if none does.
func findHeader(f *file, rows []row) (*layout, error) {
	var best *layout
	for i, r := range rows[:min(len(rows), maxTitleRows)] {
		if i > 0 && rows[0].isHeader {
			break
		}
		l, err := readHeader(f, r, rows[i+1:])
		if err != nil {
			return nil, err
		} else if l == nil {
			continue
		}
		l.first = i + 1
		if l.paired() || l.has(Judged) {
			return l, nil
		}
		if best == nil || r.filled() > rows[best.first-1].filled() {
			best = l
		}
	}
	if best != nil {
		best.guessJudgments(f, rows)
	}
	return best, nil
}

// readHeader returns nil unless the words of r name the sentences below it.
func readHeader(f *file, r row, below []row) (*layout, error) {
	l := &layout{columns: map[Role]int{}, header: r.cells}
	named := false
	for role, name := range f.Columns {
		c := slices.IndexFunc(r.cells, func(h string) bool { return strings.EqualFold(h, clean(name)) })
		if n, err := strconv.Atoi(name); err == nil && n >= 1 {
			c = n - 1
		} else if named = true; c < 0 {
			c = slices.IndexFunc(r.cells, func(h string) bool { return h != "" && headerKey(h) == headerKey(name) })
		}
		if c < 0 || c >= len(r.cells) {
			return nil, nil
		}
		l.columns[role] = c
	}
	if len(r.cells) > maxColumns || !named && !l.mayBeHeader(r) {
		return nil, nil
	}
	n := newNaming(f, l, below)
	present := func(role Role) bool { return l.has(role) || len(n.candidates(role)) > 0 }
	roles := []Role{Sentence, Judged}
	if !l.has(Sentence) && present(GoodSentence) && present(BadSentence) {
		roles = []Role{GoodSentence, BadSentence}
	} else if !present(Sentence) {
		return nil, nil
	}
	for _, role := range roles {
		found := n.candidates(role)
		if len(found) > 1 {
			return nil, f.errorf(r.line, "both %q (column %d) and %q (column %d) could be the %s column; choose with --%[5]s-column",
				r.cells[found[0]], found[0]+1, r.cells[found[1]], found[1]+1, role)
		}
		n.assign(role)
	}
	n.assignRest()
	return l, nil
}

// mayBeHeader says whether r has a header's word, and no sentence in a column
// that a flag gave by number.
func (l *layout) mayBeHeader(r row) bool {
	if r.isHeader {
		return true
	}
	for _, role := range []Role{Sentence, GoodSentence, BadSentence} {
		if cell := l.get(r, role); isSentenceLike(cell) && !isHeader(cell) {
			return false
		}
	}
	return slices.ContainsFunc(r.cells, func(cell string) bool {
		if !isHeader(cell) {
			return false
		}
		_, judgment := readJudgment(cell, nil)
		return !judgment || len(l.columns) == 0
	})
}

// A naming gives roles to the columns of a layout by their headers.
type naming struct {
	*layout
	keys      []string
	recurs    []bool // the header's word is also a value in its column
	contents  []contents
	threshold bool
}

func newNaming(f *file, l *layout, below []row) *naming {
	n := &naming{layout: l, contents: contentsOf(f, below, len(l.header)), threshold: f.Threshold != nil}
	for _, h := range l.header {
		n.keys = append(n.keys, headerKey(h))
	}
	n.recurs = make([]bool, len(l.header))
	for _, r := range below[:min(len(below), sampleRows)] {
		if slices.Equal(r.cells, l.header) {
			continue
		}
		for c, cell := range r.cells[:min(len(r.cells), len(l.header))] {
			n.recurs[c] = n.recurs[c] || cell == l.header[c]
		}
	}
	return n
}

// candidates returns the free columns with the best of a role's names, if the role is open.
func (n *naming) candidates(role Role) []int {
	if n.has(role) || role == Judged && n.has(Rating) && n.threshold {
		return nil
	}
	groups := headers[role]
	if role == Judged && n.threshold {
		groups = slices.Concat([][]string{ratingNames}, groups)
	}
	for _, group := range groups {
		var found []int
		for c, key := range n.keys {
			if slices.Contains(group, key) && !n.taken(c) {
				found = append(found, c)
			}
		}
		switch role {
		case Sentence, GoodSentence, BadSentence:
			found = n.withSentences(found)
		case Rating:
			found = slices.DeleteFunc(found, func(c int) bool { return !n.contents[c].numeric() })
		}
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

// withSentences drops the columns whose cells belie their header. A column of
// single words stays, unless the sentences are plainly somewhere else.
func (n *naming) withSentences(columns []int) []int {
	lacking := func(c int) bool { return !n.contents[c].holdsSentences() }
	if full := slices.DeleteFunc(slices.Clone(columns), lacking); len(full) > 0 || len(columns) == 0 {
		return full
	}
	elsewhere, isData := false, false
	for c, h := range n.header {
		if _, verdict := readVerdict(h); verdict && n.contents[c].faults > 0 {
			isData = true
		}
		if !lacking(c) && (!isHeader(h) || slices.Contains(foreignSentenceNames, n.keys[c])) {
			elsewhere = true
			isData = isData || isSentenceLike(h) && !isLabel(h, n.contents[c])
		}
	}
	return slices.DeleteFunc(columns, func(c int) bool {
		vague := slices.Contains(vagueSentenceNames, n.keys[c])
		return n.contents[c].numeric() || vague && elsewhere || (isData || n.recurs[c]) && !strings.Contains(n.keys[c], "sentence")
	})
}

func (n *naming) assign(role Role) {
	if found := n.candidates(role); len(found) > 0 {
		n.columns[role] = found[0]
	}
}

// assignRest assigns the roles beside the sentences and the judgments.
func (n *naming) assignRest() {
	for _, role := range []Role{Phenomenon, Pair, ID, Source, markRole, Translation} {
		n.assign(role)
	}
	if n.paired() {
		return // a gloss or a rating could be either sentence's
	}
	n.assign(Gloss)
	if c := slices.Index(n.keys, "english"); c >= 0 && n.has(Gloss) && !n.has(Translation) && !n.taken(c) {
		n.columns[Translation] = c
	}
	n.assign(Rating)
	if n.has(Rating) && !n.has(Judged) {
		n.columns[Judged] = n.columns[Rating]
	}
}

// noColumns explains why a table has no layout.
func noColumns(f *file, rows []row) error {
	if r := sidewaysHeader(f, rows); r != nil {
		return f.errorf(r.line, "this survey seems to have a column for each sentence; "+
			"give each sentence a row, with its mean rating, or give each answer a row")
	}
	widest := rows[0]
	for _, r := range rows[:min(len(rows), 5)] {
		if r.filled() > widest.filled() {
			widest = r
		}
	}
	for _, role := range Roles() {
		name := f.Columns[role]
		n, err := strconv.Atoi(name)
		there := err == nil && 1 <= n && n <= len(widest.cells) ||
			slices.ContainsFunc(widest.cells, func(h string) bool { return headerKey(h) == headerKey(name) })
		if name != "" && !there {
			return f.errorf(widest.line, "--%s-column: no column %q%s; the columns are %s",
				role, name, spell.Hint(name, widest.cells), listColumns(widest.cells))
		}
	}
	return f.errorf(widest.line, "cannot tell which column holds the sentences among %s; "+
		"name it with --sentence-column and --judgment-column, or --good-column and --bad-column", listColumns(widest.cells))
}

func listColumns(cells []string) string {
	var names []string
	for c, h := range cells[:min(len(cells), 20)] {
		names = append(names, fmt.Sprintf("%d %s", c+1, quote(h)))
	}
	return strings.Join(names, ", ")
}
