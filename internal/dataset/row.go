package dataset

import (
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

// The size of the largest table.
const (
	maxCells   = 5_000_000
	maxColumns = 16_384
)

func (f *file) tooManyCells() error {
	return f.errorf(0, "more than the limit of %d cells; split it, or delete the columns that are not needed", maxCells)
}

func (f *file) tooManyColumns() error {
	return f.errorf(0, "more than the limit of %d columns; delete those that are not needed", maxColumns)
}

func (f *file) checkWidth(rows []row) error {
	if slices.ContainsFunc(rows, func(r row) bool { return len(r.cells) > maxColumns }) {
		return f.tooManyColumns()
	}
	return nil
}

// A row is a row of a CSV file, a worksheet or the like.
type row struct {
	line      int
	cells     []string
	isHeader  bool           // for certain, as the keys of JSON are
	delimited bool           // a stray delimiter may have split a cell
	broken    string         // why it is not read
	faults    map[int]string // why a cell has no value to go by
	spans     []span
	note      string
	label     string           // the example's number, from its sentence's cell
	joined    []int            // the lines of the other raters' rows
	votes     []suite.Judgment // each rater's judgment, where they give no ratings
}

// A span is a cell that is merged across columns. Its value is in the first.
type span struct{ first, last int }

func (r row) cell(i int) string {
	if i >= len(r.cells) {
		return ""
	}
	return r.cells[i]
}

func (r *row) set(i int, text string) {
	r.cells = append(r.cells, make([]string, max(i+1-len(r.cells), 0))...)
	r.cells[i] = text
}

func (r *row) fault(i int, why string) {
	if r.faults == nil {
		r.faults = map[int]string{}
	}
	r.faults[i] = why
}

// spanAt returns the columns of the cell that covers column i.
func (r row) spanAt(i int) span {
	for _, s := range r.spans {
		if s.first <= i && i <= s.last {
			return s
		}
	}
	return span{i, i}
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

func (r row) blank() bool { return r.filled() == 0 && len(r.faults) == 0 }

func (r row) comment() bool { return strings.HasPrefix(r.cell(0), "# ") && r.filled() == 1 }
