package dataset

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/dataset/cue"
)

// A textStyle is the formatting that changes what a document's text means.
type textStyle struct {
	subscript, superscript bool
	capitals               bool // small ones, as in glosses
	unspoken               bool // struck out or hidden
}

// A styledText writes formatted text in a suite's notation. Subscripts become
// indices, and words that are struck out are left out.
type styledText struct {
	written     []byte
	run         strings.Builder // the latest text, all in one style
	style       textStyle
	struck      strings.Builder
	afterStruck bool
}

func (t *styledText) write(text string, style textStyle) {
	if style.unspoken || style.subscript && t.afterStruck { // a silent copy takes its index along
		t.strike(text, style)
		return
	}
	if style != t.style {
		t.flush()
		t.style = style
	}
	if word := strings.TrimLeft(text, " "); t.afterStruck && word != "" {
		t.afterStruck = false
		if strings.Contains(".,;:?!", word[:1]) {
			t.closeGap()
			text = word
		} else if bytes.HasSuffix(t.written, []byte(" ")) {
			text = word
		}
	} else if t.afterStruck {
		t.leaveGap()
		return
	}
	t.run.WriteString(text)
}

func (t *styledText) strike(text string, style textStyle) {
	t.flush()
	if !t.afterStruck {
		t.struck.WriteByte(' ')
	}
	if style.subscript {
		t.struck.WriteByte('_')
	}
	t.struck.WriteString(text)
	if strings.ContainsFunc(text, unicode.IsSpace) {
		t.leaveGap()
	}
	t.afterStruck = true
}

func (t *styledText) closeGap() { t.written = bytes.TrimRight(t.written, " ") }

// leaveGap leaves one space where words were struck out, and no indent.
func (t *styledText) leaveGap() {
	if n := len(t.written); n > 0 && t.written[n-1] != ' ' {
		t.written = append(t.written, ' ')
	}
}

var raisedDigits = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func (t *styledText) flush() {
	run := t.run.String()
	t.run.Reset()
	core := strings.TrimSpace(run)
	before, after, _ := strings.Cut(run, core)
	const near = 16 // bytes that show how the text so far ends
	end := string(t.written[max(0, len(t.written)-near):])
	startsWord := end == "" || before != "" || strings.ContainsAny(end[len(end)-1:], " \t")
	switch {
	case core == "":
	case t.style.subscript && end != "":
		t.closeGap()
		before = ""
		if strings.ContainsAny(core, "/*?, ") {
			core = "{" + core + "}"
		}
		core = "_" + core
	case t.style.superscript && strings.Trim(core, "0123456789,") == "":
		core = raisedDigits.Replace(core)
		if endsInStop(end) {
			core = "" // the number of a footnote
		}
	case t.style.superscript && startsWord && cue.IsWordRune(firstRune(core)):
		core = "^" + core + " " // ok, or a mark that is not understood
	case t.style.capitals:
		core = strings.ToUpper(core)
	}
	t.written = append(t.written, before+core+after...)
}

// take returns what was written, and apart from it what was struck out. It starts afresh.
func (t *styledText) take() (text, struck string) {
	t.flush()
	text = string(t.written)
	struck = clean(t.struck.String())
	*t = styledText{}
	return text, struck
}

// line is take for a line of a handout.
func (t *styledText) line(at int) textLine {
	text, struck := t.take()
	l := newLine(at, text)
	if struck == "" {
		return l
	}
	rest := []textLine{l}
	if cutLabels(rest); !strings.ContainsFunc(rest[0].text, cue.IsWordRune) {
		l.text = struck
		l.leaveOut("is struck out or hidden")
	}
	return l
}
