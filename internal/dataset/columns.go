package dataset

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/spell"
)

// A Role is what a table's column holds. Its flag is --ROLE-column.
type Role string

// The roles that a user may assign.
const (
	Sentence     Role = "sentence"
	Judged       Role = "judgment"
	GoodSentence Role = "good"
	BadSentence  Role = "bad"
	ID           Role = "id"
	Phenomenon   Role = "phenomenon"
	Pair         Role = "pair"
	Source       Role = "source"

	markRole Role = "mark"
)

// Roles lists the roles that a user may assign.
func Roles() []Role {
	return []Role{Sentence, Judged, GoodSentence, BadSentence, ID, Phenomenon, Pair, Source}
}

// headers gives each role's usual names, as headerKey spells them. A later
// group counts only if no column has a name from an earlier one.
var headers = map[Role][][]string{
	Sentence: groups("sentence sentences sent text sentencetext examplesentence testsentence utterance stimulus input iinput",
		"example examples string item"),
	Judged: groups("judgment judgement judgments judgements label grammatical grammaticality acceptable acceptability "+
		"isgrammatical isacceptable grammaticalityjudgment grammaticalityjudgement acceptabilityjudgment acceptabilityjudgement "+
		"wellformed wf iwf gold good ok", ratings, "status verdict expected", marks),
	GoodSentence: groups("sentencegood goodsentence good grammatical grammaticalsentence sentencegrammatical " +
		"acceptable acceptablesentence sentenceacceptable wellformed correct correctsentence sen"),
	BadSentence: groups("sentencebad badsentence bad ungrammatical ungrammaticalsentence sentenceungrammatical " +
		"unacceptable unacceptablesentence sentenceunacceptable illformed incorrect incorrectsentence wrongsen"),
	ID:         groups("id sentenceid itemid exampleid iid", "idx uid no nr number num item example itemnumber examplenumber"),
	Phenomenon: groups("phenomenon phenomena", "paradigm construction uid", "category topic linguisticsterm", "type"),
	Pair:       groups("pair pairid pairnumber pairno minimalpair"),
	Source:     groups("source sentencesource reference citation ref origin"),
	markRole:   groups(marks),
}

const (
	ratings = "rating ratings meanrating averagerating score meanscore mean zscore"
	marks   = "mark marks star diacritic originaljudgment originaljudgement labelnotes"
)

func groups(lists ...string) [][]string {
	var all [][]string
	for _, l := range lists {
		all = append(all, strings.Fields(l))
	}
	return all
}

// headerKey ignores letter case, punctuation and a remark such as "(1-7)".
func headerKey(header string) string {
	if name, _, _ := strings.Cut(header, "("); name != "" {
		header = name
	}
	return strings.Map(func(r rune) rune {
		if isWordRune(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, header)
}

func isHeader(cell string) bool {
	key := headerKey(cell)
	for _, groups := range headers {
		for _, names := range groups {
			if slices.Contains(names, key) {
				return true
			}
		}
	}
	return false
}

// A layout says where a table keeps what.
type layout struct {
	columns map[Role]int
	header  []string // as wide as the table; blank if it has no header
	first   int      // the first row of data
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

// maxTitleRows is how far down a header is looked for.
const maxTitleRows = 30

// findHeader returns the layout of the first row that names sentences and
// their judgments, or failing that sentences alone. It is nil if none does.
func findHeader(f *file, rows []row) (*layout, error) {
	var best *layout
	for i, r := range rows[:min(len(rows), maxTitleRows)] {
		l, err := readHeader(f, r)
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
	return best, nil
}

// readHeader returns nil if r is not a header.
func readHeader(f *file, r row) (*layout, error) {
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
	keys := make([]string, len(r.cells))
	known := 0
	for c, h := range r.cells {
		keys[c] = headerKey(h)
		if _, judgment := judgmentWords[keys[c]]; isHeader(h) && !judgment {
			known++
		}
	}
	if len(f.Columns) > 0 && !named && known == 0 {
		return nil, nil
	}
	candidates := func(role Role) (found []int) {
		groups := headers[role]
		if role == Judged && f.Threshold != nil {
			groups = slices.Concat(groups[1:2], groups)
		}
		for _, names := range groups {
			for c, key := range keys {
				if slices.Contains(names, key) && !l.taken(c) {
					found = append(found, c)
				}
			}
			if len(found) > 0 {
				break
			}
		}
		return found
	}
	present := func(role Role) bool { return l.has(role) || len(candidates(role)) > 0 }
	roles := []Role{Sentence, Judged}
	if !l.has(Sentence) && present(GoodSentence) && present(BadSentence) {
		roles = []Role{GoodSentence, BadSentence}
	} else if !present(Sentence) {
		return nil, nil
	}
	for i, role := range append(roles, Phenomenon, Pair, ID, Source, markRole) {
		found := candidates(role)
		if l.has(role) || len(found) == 0 {
			continue
		}
		if len(found) > 1 && i < 2 {
			return nil, f.errorf(r.line, "both %q (column %d) and %q (column %d) could be the %s column; choose with --%[5]s-column",
				r.cells[found[0]], found[0]+1, r.cells[found[1]], found[1]+1, role)
		}
		l.columns[role] = found[0]
	}
	return l, nil
}

// guessLayout handles a table with no header: the flags give column numbers,
// or else one column is plainly the judgments and one the sentences.
func guessLayout(f *file, rows []row) *layout {
	rows = rows[:min(len(rows), 200)]
	widths := map[int]int{}
	width := 0
	for _, r := range rows {
		if widths[len(r.cells)]++; widths[len(r.cells)] > widths[width] || !r.delimited && len(r.cells) > width {
			width = len(r.cells)
		}
	}
	l := &layout{columns: map[Role]int{}, header: make([]string, width)}
	for role, name := range f.Columns {
		n, err := strconv.Atoi(name)
		if err != nil || n < 1 || n > width {
			return nil
		}
		l.columns[role] = n - 1
	}
	if l.paired() {
		return l
	}
	found := map[Role][]int{}
	for c := range width {
		judgments, sentences, filled := 0, 0, 0
		for _, r := range rows {
			if _, ok := readJudgment(r.cell(c), f.Threshold); ok {
				judgments++
			} else if strings.Contains(r.cell(c), " ") {
				sentences++
			}
			if r.cell(c) != "" {
				filled++
			}
		}
		switch {
		case l.taken(c):
		case 3*judgments > 2*filled:
			found[Judged] = append(found[Judged], c)
		case 2*sentences > len(rows):
			found[Sentence] = append(found[Sentence], c)
		}
	}
	for role, columns := range found {
		if !l.has(role) && len(columns) == 1 {
			l.columns[role] = columns[0]
		}
	}
	if l.has(Sentence) && (l.has(Judged) || f.Columns[Sentence] != "") {
		return l
	}
	return nil
}

// noColumns explains why a table has no layout.
func noColumns(f *file, rows []row) error {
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
