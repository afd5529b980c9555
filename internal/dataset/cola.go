package dataset

import (
	"maps"
	"strings"
)

// CoLA has no header. Its columns are the source, 1 or 0, the author's mark
// and the sentence.
var colaLayout = layout{
	columns:  map[Role]int{Source: 0, Judged: 1, markRole: 2, Sentence: 3},
	header:   make([]string, 4),
	verbatim: true,
}

func isCoLA(f *file, text string) bool {
	if len(f.Columns) > 0 {
		return false
	}
	rows := colaRows(sample(text))
	if header, _ := findHeader(f, rows); header != nil {
		return false
	}
	fit := 0
	for _, r := range rows {
		mark := r.cell(2)
		if label, ok := number(r.cell(1)); ok && (label == 0 || label == 1) && (mark == "" || isMark(mark)) && r.cell(3) != "" {
			fit++
		}
	}
	return fit > 0 && 2*fit >= len(rows)
}

func readCoLA(f *file, text string) error {
	if max(strings.Count(text, "\t"), strings.Count(text, string(bestDelimiter(text)))) > maxCells {
		return f.tooManyCells()
	}
	l := colaLayout
	l.columns = maps.Clone(l.columns)
	return l.read(f, colaRows(text))
}

// colaRows takes a quotation mark for text, unless a spreadsheet has saved the
// file again and quoted it throughout.
func colaRows(text string) []row {
	if !strings.Contains(sample(text), "\t") {
		return splitRows(text, bestDelimiter(text), true)
	}
	raw := splitRows(text, '\t', false)
	if strings.Contains(text, `""`) || strings.HasPrefix(text, `"`) {
		for _, r := range raw {
			if s := r.cell(3); strings.Contains(s, `"`) {
				if _, rest, ok := cutQuoted(s, '\t'); !ok || rest != "" {
					return raw
				}
			}
		}
		return splitRows(text, '\t', true)
	}
	return raw
}
