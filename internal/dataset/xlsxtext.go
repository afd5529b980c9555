package dataset

import (
	"strconv"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// A run is a stretch of a cell's text in one font.
type run struct {
	text string
	textStyle
	ownFont bool
}

// A richText collects the runs of one string from its XML.
type richText struct {
	runs             []run
	font             run
	buffer           []byte
	inText, phonetic bool
}

func (t *richText) visit(e event) {
	switch e.name {
	case "rPh", "/rPh": // a reading aid over Japanese text
		t.phonetic = e.name == "rPh"
	case "r":
		t.font = run{}
	case "rPr":
		t.font.ownFont = true
	case "strike":
		t.font.unspoken = e.switchedOn()
	case "vertAlign":
		t.font.subscript = e.attr("val") == "subscript"
		t.font.superscript = e.attr("val") == "superscript"
	case "t":
		t.inText = !t.phonetic
	case "":
		if t.inText {
			t.buffer = append(t.buffer, e.text...)
		}
	case "/t":
		if len(t.buffer) > 0 {
			t.font.text = unescapeCell(string(t.buffer))
			t.runs = append(t.runs, t.font)
		}
		t.buffer = t.buffer[:0]
		t.inText = false
	}
}

// A workbook writes a character that XML forbids as _x000D_.
var cellEscape = lazy.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescapeCell(s string) string {
	if !strings.Contains(s, "_x") {
		return s
	}
	return cellEscape.ReplaceAllStringFunc(s, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16) // four hex digits always fit
		return string(rune(code))
	})
}

// spoken returns a cell's text, and apart from it what is struck out.
func spoken(runs []run, style cellStyle) (text, struck string) {
	var t styledText
	for _, r := range runs {
		r.unspoken = r.unspoken || style.struck && !r.ownFont
		t.write(r.text, r.textStyle)
	}
	text, struck = t.take()
	return clean(text), struck
}
