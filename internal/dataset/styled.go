package dataset

import "strings"

// A textStyle is the formatting that changes what a document's text means.
type textStyle struct {
	subscript, superscript bool
	capitals               bool // small ones, as in glosses
	unspoken               bool // struck out or hidden
}

// A styledText writes formatted text in a suite's notation. Subscripts become
// indices, and words that are struck out are left out.
type styledText struct {
	written strings.Builder
	run     strings.Builder // the latest text, all in one style
	style   textStyle
	struck  strings.Builder
}

func (t *styledText) write(text string, style textStyle) {
	if style.unspoken {
		t.struck.WriteString(text)
		return
	}
	if style != t.style {
		t.flush()
		t.style = style
	}
	t.run.WriteString(text)
}

var raisedDigits = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func (t *styledText) flush() {
	run := t.run.String()
	t.run.Reset()
	core := strings.TrimSpace(run)
	before, after, _ := strings.Cut(run, core)
	written := t.written.String()
	startsWord := written == "" || before != "" || strings.ContainsAny(written[len(written)-1:], " \t")
	switch {
	case core == "":
	case t.style.subscript && strings.ContainsAny(core, "/*?, "):
		core = "_{" + core + "}"
	case t.style.subscript:
		core = "_" + core
	case t.style.superscript && strings.Trim(core, "0123456789,") == "":
		core = raisedDigits.Replace(core)
		if endsInStop(written) {
			core = "" // the number of a footnote
		}
	case t.style.superscript && startsWord && isWordRune(firstRune(core)):
		core = "^" + core + " " // ok, or a mark that is not understood
	case t.style.capitals:
		core = strings.ToUpper(core)
	}
	t.written.WriteString(before + core + after)
}

// line returns what was written as a line of a handout, and starts afresh.
func (t *styledText) line(at int) textLine {
	t.flush()
	text := t.written.String()
	struck := clean(t.struck.String())
	*t = styledText{}
	if struck == "" {
		return newLine(at, text)
	}
	l := newLine(at, strings.NewReplacer(" .", ".", " ,", ",", " ?\n", "?").Replace(closeGaps(text)+"\n"))
	rest := []textLine{l}
	if cutLabels(rest); !strings.ContainsFunc(rest[0].text, isWordRune) {
		l.text = struck
		l.leaveOut("is struck out or hidden")
	}
	return l
}

// closeGaps leaves one space where words were struck out, and keeps the indent.
func closeGaps(text string) string {
	body := strings.TrimLeft(text, " ")
	return text[:len(text)-len(body)] + strings.Join(strings.FieldsFunc(body, func(r rune) bool { return r == ' ' }), " ")
}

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
