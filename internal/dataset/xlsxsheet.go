package dataset

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

// A sheetReader collects the rows of a worksheet from its XML.
type sheetReader struct {
	*book
	done   []row
	row    row
	column int
	cell   storedCell
	merged []string // ranges such as A2:B3
}

// A storedCell is a cell as the file has it.
type storedCell struct {
	kind                       string
	style                      cellStyle
	value                      []byte
	inline                     richText
	formula, hasValue, inValue bool
}

// rows returns the rows that are not blank.
func (b *book) rows(sheet worksheet) ([]row, error) {
	s := &sheetReader{book: b}
	if err := b.scan(sheet.part, s.visit); err != nil {
		return nil, err
	}
	slices.SortStableFunc(s.done, func(a, b row) int { return cmp.Compare(a.line, b.line) })
	for _, area := range s.merged {
		if err := s.fillMerged(area); err != nil {
			return nil, err
		}
	}
	return s.done, nil
}

func (s *sheetReader) visit(e event) error {
	switch e.name {
	case "row":
		s.row = row{line: s.row.line + 1}
		s.column = -1
		if line, err := strconv.Atoi(e.attr("r")); err == nil {
			s.row.line = line
		}
		if e.flag("hidden") {
			s.row.broken = "the row is hidden; show it, or clear the filter, to have it read"
		}
	case "/row":
		if !s.row.blank() {
			s.done = append(s.done, s.row)
			s.row = row{line: s.row.line}
		}
	case "c":
		s.cell = storedCell{kind: e.attr("t"), style: element(s.styles, cmp.Or(e.attr("s"), "0"))}
		s.column++
		if name := e.attr("r"); name != "" {
			column, _, err := excelize.CellNameToCoordinates(name)
			if err != nil {
				return s.f.errorf(s.row.line, unreadableBook, "no cell is called "+quote(name))
			}
			s.column = column - 1
		}
	case "/c":
		return s.endCell()
	case "f":
		s.cell.formula = true
	case "v", "/v":
		s.cell.hasValue = true
		s.cell.inValue = e.name == "v"
	case "mergeCell":
		s.merged = append(s.merged, e.attr("ref"))
		return s.spend(1)
	default:
		if s.cell.inValue {
			s.cell.value = append(s.cell.value, e.text...)
		}
		if s.cell.inline.visit(e); e.name == "r" || len(s.cell.inline.runs) > 1 && e.name == "/t" {
			return s.spend(1)
		}
	}
	return nil
}

func (s *sheetReader) endCell() error {
	c := &s.cell
	value := string(c.value)
	runs := c.inline.runs
	if c.kind == "s" {
		runs = element(s.strings, value)
	} else if value != "" {
		runs = []run{{text: s.valueText(value)}}
	}
	for _, r := range runs {
		if s.textLeft -= len(r.text) + 1; s.textLeft < 0 {
			return s.f.bookTooLarge()
		}
	}
	text, struck := spoken(runs, c.style)
	fault := ""
	switch {
	case c.kind == "e":
		fault = "holds the error " + quote(value)
	case c.formula && s.isUncalculated(value):
		text = ""
		fault = "holds a formula with no stored value; open the workbook in a spreadsheet program, and save it again"
	case text == "" && struck != "":
		fault = "is struck out"
	case c.kind == "s" && value != "" && !s.hasString(value):
		fault = "is damaged"
	}
	s.cell = storedCell{}
	if text == "" && fault == "" {
		return nil
	}
	if s.column < 0 || s.column >= maxColumns {
		return s.f.tooManyColumns()
	}
	if fault != "" {
		s.row.fault(s.column, fault)
	} else if struck != "" && len(s.row.note) < maxNote {
		s.row.note = cue.JoinNotes(s.row.note, "struck out: "+struck)
	}
	return s.put(&s.row, s.column, text)
}

// maxNote is the size in bytes past which a row's list of struck-out words stops growing.
const maxNote = 4 << 10

func (s *sheetReader) hasString(index string) bool {
	i, err := strconv.Atoi(strings.TrimSpace(index))
	return err == nil && 0 <= i && i < len(s.strings)
}

// isUncalculated says whether the cell's formula has no result. Programs that
// cannot work formulas out store nothing for them, or else a 0.
func (s *sheetReader) isUncalculated(value string) bool {
	if len(s.cell.inline.runs) > 0 {
		return false
	}
	emptyText := s.cell.kind == "str" && s.cell.hasValue
	return value == "" && !emptyText || s.uncalculated && (value == "" || value == "0")
}

// valueText gives a number as it is stored, since its format may round a rating
// across the threshold. A date is written out, so that it is never taken for one.
func (s *sheetReader) valueText(value string) string {
	switch s.cell.kind {
	case "b":
		return strings.ToUpper(strconv.FormatBool(value == "1" || value == "true"))
	case "str":
		return unescapeCell(value)
	case "", "n":
	default:
		return value
	}
	x, ok := number(value)
	if ok && s.cell.style.date {
		return dateText(x, s.from1904)
	} else if ok && strings.Contains(value, ".") && len(value) > 16 {
		return strconv.FormatFloat(x, 'f', -1, 64) // 4.0999999999999996 is 4.1
	}
	return value
}

func dateText(days float64, from1904 bool) string {
	t, err := excelize.ExcelDateToTime(days, from1904)
	switch t = t.Round(time.Second); {
	case err != nil:
		return "#DATE!"
	case days < 1:
		return t.Format(time.TimeOnly)
	case t.Equal(t.Truncate(24 * time.Hour)):
		return t.Format(time.DateOnly)
	}
	return t.Format(time.DateTime)
}

func (s *sheetReader) put(r *row, column int, text string) error {
	if err := s.spend(max(column+1-len(r.cells), 1)); err != nil {
		return err
	}
	r.set(column, text)
	return nil
}

// fillMerged copies a merged cell into each of its rows, and records how wide it is.
func (s *sheetReader) fillMerged(area string) error {
	from, to, _ := strings.Cut(area, ":")
	left, top, err1 := excelize.CellNameToCoordinates(from)
	right, bottom, err2 := excelize.CellNameToCoordinates(to)
	first, ok := slices.BinarySearchFunc(s.done, top, func(r row, line int) int { return cmp.Compare(r.line, line) })
	if err1 != nil || err2 != nil || !ok {
		return nil // nothing stands in it
	}
	column := left - 1
	text := s.done[first].cell(column)
	fault := s.done[first].faults[column]
	for i := first; i < len(s.done) && s.done[i].line <= bottom; i++ {
		r := &s.done[i]
		if s.textLeft -= len(text); s.textLeft < 0 {
			return s.f.bookTooLarge()
		}
		if err := s.put(r, column, text); err != nil {
			return err
		}
		if fault != "" {
			r.fault(column, fault)
		}
		if right > left {
			r.spans = append(r.spans, span{column, right - 1})
		}
	}
	return nil
}
