package dataset

import (
	"bytes"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/spell"
)

func isWorkbook(name string, data []byte) bool {
	return extension(name) == ".xlsx" || bytes.HasPrefix(data, []byte("PK\x03\x04"))
}

// A sheet with such a name explains the others.
var legendName = lazy.MustCompile(`(?i)^\W*(read ?me|about|legend|key|notes|info|information|instructions|codebook|metadata|licen[cs]e)\W*$`)

// readWorkbook reads every sheet that holds judgments, or the one asked for.
func readWorkbook(f *file, data []byte) error {
	book, err := openBook(f, data)
	if err != nil {
		return err
	}
	sheets, err := chooseSheets(f, book.sheets)
	if err != nil {
		return err
	}
	type found struct {
		file, sheet string
		rows        []row
		layout      *layout
	}
	var tables []found
	var unread []error
	name := f.name
	for _, sheet := range sheets {
		if len(sheets) > 1 {
			f.name = name + "[" + sheet.name + "]"
		}
		if sheet.hidden && f.Sheet == "" {
			f.Notes = append(f.Notes, f.errorf(0, "not read: the sheet is hidden; ask for it with --sheet"))
			continue
		}
		rows, err := book.rows(sheet)
		if err != nil {
			return err
		} else if len(rows) == 0 {
			continue
		}
		l, err := findLayout(f, rows)
		switch {
		case err != nil:
			return err
		case l == nil:
			unread = append(unread, noColumns(f, rows))
			f.Notes = append(f.Notes, f.errorf(0, "not read: no column of sentences"))
		default:
			l.title = sheet.name
			tables = append(tables, found{f.name, sheet.name, rows, l})
		}
	}
	if len(tables) == 0 && len(unread) > 0 {
		return unread[0]
	}
	// Beside a table with a header, a bare list of marks and phrases is its legend.
	headed := slices.ContainsFunc(tables, func(t found) bool { return t.layout.first > 0 })
	several := len(tables) > 1
	tables = slices.DeleteFunc(tables, func(t found) bool {
		f.name = t.file
		legend := headed && t.layout.first == 0 && t.layout.judgedByMarks(t.rows) ||
			several && legendName.MatchString(t.sheet) && !t.layout.namesJudgments()
		if legend {
			f.Notes = append(f.Notes, f.errorf(0, "not read: the sheet seems to explain the others; ask for it with --sheet"))
		}
		return legend
	})
	for _, t := range tables {
		f.name = t.file
		first := len(f.Items)
		if err := t.layout.read(f, t.rows); err != nil {
			return err
		}
		if len(tables) > 1 {
			defaultPhenomenon(f.Items[first:], t.sheet)
		}
	}
	return nil
}

func chooseSheets(f *file, sheets []worksheet) ([]worksheet, error) {
	if f.Sheet == "" {
		return sheets, nil
	}
	var names []string
	for _, sheet := range sheets {
		if strings.EqualFold(sheet.name, f.Sheet) {
			return []worksheet{sheet}, nil
		}
		names = append(names, sheet.name)
	}
	return nil, f.errorf(0, "no sheet %q%s; the sheets are %s", f.Sheet, spell.Hint(f.Sheet, names), strings.Join(names, ", "))
}

func (l *layout) judgedByMarks(rows []row) bool {
	return !l.paired() && (!l.has(Judged) || slices.ContainsFunc(rows, func(r row) bool { return isMark(l.get(r, Judged)) }))
}

// namesJudgments says whether the header's words leave no doubt that this is a table of judgments.
func (l *layout) namesJudgments() bool {
	return l.first > 0 && len(l.guesses) == 0 && (l.paired() || l.has(Judged))
}
