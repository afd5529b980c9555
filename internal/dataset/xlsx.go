package dataset

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/probegoal/pgtest/internal/spell"
)

// maxWorkbook is the most bytes that a workbook may unpack to.
const maxWorkbook = 256 << 20

func isWorkbook(name string, data []byte) bool {
	return extension(name) == ".xlsx" || bytes.HasPrefix(data, []byte("PK\x03\x04"))
}

// readWorkbook reads every sheet that holds judgments, or the one asked for.
func readWorkbook(f *file, data []byte) error {
	book, err := openWorkbook(f, data)
	if err != nil {
		return err
	}
	defer func() { _ = book.Close() }()
	sheets := book.GetSheetList()
	if f.Sheet != "" {
		i := slices.IndexFunc(sheets, func(s string) bool { return strings.EqualFold(s, f.Sheet) })
		if i < 0 {
			return f.errorf(0, "no sheet %q%s; the sheets are %s", f.Sheet, spell.Hint(f.Sheet, sheets), strings.Join(sheets, ", "))
		}
		sheets = sheets[i : i+1]
	}
	name, budget := f.name, maxCells
	starts := map[string][2]int{}
	var unread []error
	for _, sheet := range sheets {
		if len(sheets) > 1 {
			f.name = name + "[" + sheet + "]"
		}
		if visible, _ := book.GetSheetVisible(sheet); !visible && f.Sheet == "" {
			f.Notes = append(f.Notes, f.errorf(0, "not read: the sheet is hidden; ask for it with --sheet"))
			continue
		}
		rows, err := sheetRows(f, book, sheet, &budget)
		if err != nil {
			return err
		} else if len(rows) == 0 {
			continue
		}
		l, err := findLayout(f, rows)
		if err != nil {
			return err
		} else if l == nil {
			unread = append(unread, noColumns(f, rows))
			f.Notes = append(f.Notes, f.errorf(0, "not read: no column of sentences"))
			continue
		}
		first := len(f.Items)
		if err := l.read(f, rows); err != nil {
			return err
		}
		starts[sheet] = [2]int{first, len(f.Items)}
	}
	if len(starts) == 0 && len(unread) > 0 {
		return unread[0]
	}
	for sheet, span := range starts {
		if len(starts) > 1 {
			defaultPhenomenon(f.Items[span[0]:span[1]], sheet)
		}
	}
	return nil
}

func openWorkbook(f *file, data []byte) (*excelize.File, error) {
	const unreadable = "not a readable workbook (%v); save it again as xlsx with no password, or as CSV"
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, f.errorf(0, unreadable, err)
	}
	var size uint64
	for _, part := range archive.File {
		if size += min(part.UncompressedSize64, maxWorkbook+1); size > maxWorkbook {
			return nil, f.errorf(0, "unpacks to more than the limit of %d MiB; save the judgments alone, or as CSV", maxWorkbook>>20)
		}
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxWorkbook, UnzipXMLSizeLimit: maxWorkbook})
	if err != nil {
		return nil, f.errorf(0, unreadable, err)
	}
	return book, nil
}

// sheetRows returns the rows that are not blank. Values are as stored, since a
// cell's format may round a rating across the threshold.
func sheetRows(f *file, book *excelize.File, sheet string, budget *int) ([]row, error) {
	it, err := book.Rows(sheet)
	if err != nil {
		return nil, f.errorf(0, "%v", err)
	}
	defer func() { _ = it.Close() }()
	var rows []row
	for line := 1; it.Next(); line++ {
		cells, err := it.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, f.errorf(line, "%v", err)
		}
		if *budget -= max(len(cells), 1); *budget < 0 {
			return nil, f.tooManyCells()
		}
		for i := range cells {
			cells[i] = clean(cells[i])
		}
		if r := (row{line: line, cells: cells}); !r.blank() {
			rows = append(rows, r)
		}
	}
	if err := it.Error(); err != nil {
		return nil, f.errorf(0, "%v", err)
	}
	fillMerged(book, sheet, rows, budget)
	return rows, nil
}

// fillMerged copies a cell that is merged down a column into each of its rows.
func fillMerged(book *excelize.File, sheet string, rows []row, budget *int) {
	merged, _ := book.GetMergeCells(sheet, true) // the rows are good without them
	for _, m := range merged {
		column, top, _ := excelize.CellNameToCoordinates(m.GetStartAxis())
		right, bottom, _ := excelize.CellNameToCoordinates(m.GetEndAxis())
		first, ok := slices.BinarySearchFunc(rows, top, func(r row, line int) int { return r.line - line })
		if !ok || column != right {
			continue
		}
		for i := first + 1; i < len(rows) && rows[i].line <= bottom && *budget > 0; i++ {
			missing := max(column-len(rows[i].cells), 0)
			rows[i].cells = append(rows[i].cells, make([]string, missing)...)
			rows[i].cells[column-1] = rows[first].cell(column - 1)
			*budget -= 1 + missing
		}
	}
}
