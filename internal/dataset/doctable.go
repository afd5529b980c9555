package dataset

import "strings"

// tableLines lays out the rows of a document's table, whose cells are lists of
// lines. A table with a header is read as one. Any other only aligns the words of
// examples, so its cells are joined by tabs.
func tableLines(f *file, at []int, rows [][][]textLine) []textLine {
	table := make([]row, len(rows))
	var lines []textLine
	for i, cells := range rows {
		table[i].line = at[i]
		var across [][]string // the first line of each cell, then the second
		var indents []int
		for c, cell := range cells {
			var whole []string
			for _, l := range cell {
				if l.kind == unreadLine || l.kind == tableLine {
					lines = append(lines, l)
				} else if l.kind != blankLine {
					if len(whole) == len(across) {
						across = append(across, nil)
						indents = append(indents, min(c, 1))
					}
					across[len(whole)] = append(across[len(whole)], l.text)
					whole = append(whole, l.text)
				}
			}
			table[i].cells = append(table[i].cells, clean(strings.Join(whole, " ")))
		}
		for k, texts := range across {
			l := newLine(at[i], strings.Join(texts, "\t"))
			l.indent = max(indents[k], min(k, 1))
			l.paragraph = true
			lines = append(lines, l)
		}
	}
	if len(table) > 1 {
		if header, err := findHeader(f, table[:2]); err != nil || header != nil && header.first == 1 {
			return []textLine{{at: at[0], kind: tableLine, table: table}}
		}
	}
	return lines
}
