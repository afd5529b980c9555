package dataset

import (
	"slices"
	"strings"
)

var delimiters = []byte{'\t', ';', ',', '|'}

// isCSV recognises a table in a file whose name does not say so.
func isCSV(f *file, text string) bool {
	if len(f.Columns) > 0 {
		return true
	}
	rows := splitRows(sample(text), bestDelimiter(text), true)
	if l, err := findHeader(f, rows); err != nil && usualWidth(rows) > 1 || l != nil && len(l.columns) > 1 {
		return true
	}
	l := guessLayout(f, rows)
	if l == nil || !l.has(Judged) {
		return false
	}
	rows = rows[l.first:]
	// Numbered examples and sentences that end in ", no" are still plain text.
	fit := 0
	for _, r := range rows {
		if _, ok := readJudgment(r.cell(l.columns[Judged]), f.Threshold); ok || len(r.cells) > 1 && r.cell(l.columns[Judged]) == "" {
			fit++
		}
	}
	return 4*fit >= 3*len(rows)
}

func readCSV(f *file, text string) error {
	rows, err := delimitedRows(f, text, bestDelimiter(text))
	if err != nil {
		return err
	}
	return readTable(f, rows)
}

func delimitedRows(f *file, text string, delimiter byte) ([]row, error) {
	if strings.Count(text, string([]byte{delimiter}))+strings.Count(text, "\n") > maxCells {
		return nil, f.tooManyCells()
	}
	rows := splitRows(text, delimiter, true)
	return rows, f.checkWidth(rows)
}

// sample returns the first lines of text, which are enough to tell its format.
func sample(text string) string {
	const size = 32 << 10
	if len(text) <= size {
		return text
	}
	if end := strings.LastIndexByte(text[:size], '\n'); end > 0 {
		return text[:end]
	}
	return text[:size]
}

// bestDelimiter prefers the delimiter that reveals known headers, and then the
// one that gives most rows the same number of cells.
func bestDelimiter(text string) byte {
	if len(text) > 5 && strings.EqualFold(text[:4], "sep=") && text[5] == '\n' {
		return text[4]
	}
	best, most := delimiters[0], 0
	for _, d := range delimiters {
		rows := splitRows(sample(text), d, true)
		widths := map[int]int{}
		headers, regular := 0, 0
		for i, r := range rows {
			known := 0
			for _, c := range r.cells {
				if i < maxTitleRows && isHeader(c) {
					known++
				}
			}
			if len(r.cells) > 1 {
				widths[len(r.cells)]++
				headers, regular = max(headers, known), max(regular, widths[len(r.cells)])
			}
		}
		if headers == 0 && 2*regular < len(rows) {
			continue
		}
		if score := headers*len(sample(text)) + regular; score > most {
			best, most = d, score
		}
	}
	return best
}

// splitRows returns the rows that are not blank. Unlike encoding/csv it takes
// a stray quotation mark for text, and so never swallows the rows after one.
func splitRows(text string, delimiter byte, quoting bool) []row {
	var rows []row
	ends := string([]byte{delimiter, '\n'})
	for line := 1; text != ""; line++ {
		r := row{line: line, delimited: true}
		for more := true; more; {
			cell, rest, ok := "", "", false
			if quoting {
				cell, rest, ok = cutQuoted(text, delimiter)
			}
			if ok {
				line += strings.Count(cell, "\n")
			} else if end := strings.IndexAny(text, ends); end >= 0 {
				cell, rest = text[:end], text[end:]
			} else {
				cell, rest = text, ""
			}
			r.cells = append(r.cells, clean(cell))
			more = rest != "" && rest[0] != '\n'
			text = rest[min(1, len(rest)):]
		}
		if !r.blank() && (r.line > 1 || !strings.HasPrefix(strings.ToLower(r.cells[0]), "sep=")) {
			rows = append(rows, r)
		}
	}
	return rows
}

// cutQuoted reads a well-formed quoted cell from the front of text.
func cutQuoted(text string, delimiter byte) (cell, rest string, ok bool) {
	body, ok := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	if !ok {
		return "", "", false
	}
	for i := 0; i < len(body); i++ {
		if body[i] != '"' {
			continue
		}
		if strings.HasPrefix(body[i:], `""`) {
			i++
			continue
		}
		cell, rest = body[:i], strings.TrimLeft(body[i+1:], " ")
		closed := rest == "" || slices.Contains([]byte{delimiter, '\n'}, rest[0])
		spansRows := delimiter == '\t' && strings.Contains(cell, "\t") && strings.Contains(cell, "\n")
		return strings.ReplaceAll(cell, `""`, `"`), rest, closed && !spansRows
	}
	return "", "", false
}
