package dataset

import (
	"html"
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

var (
	// Every attribute of a tag has a value, so <a book> is a silent copy, as <what> is.
	htmlTag = lazy.MustCompile(`(?i)<(/?)(su[bp]|s|del|strike|span|br|p|div|h[1-6]|center|[abiu]|em|strong|ins|mark|small|font|code|img)` +
		`(?:\s+[\w:-]+ ?= ?(?:"[^"<>]*"|'[^'<>]*'|[^\s<>]+))*\s*/?>`)
	htmlEntity = lazy.MustCompile(`&#?\w+;`)
)

// applyTag changes a style by a match of htmlTag, and says whether the tag ends a line.
func (s *textStyle) applyTag(match []string) (breaks bool) {
	opens := match[1] == ""
	switch name := strings.ToLower(match[2]); name {
	case "sub":
		s.subscript = opens
	case "sup":
		s.superscript = opens
	case "s", "del", "strike":
		s.unspoken = opens
	case "span":
		s.capitals = strings.Contains(match[0], "caps")
	default:
		return name == "br" || name == "p" || name == "div" || name[0] == 'h'
	}
	return false
}

// withoutHTML returns a cell as a browser showed it to the raters, and apart from
// it what was struck out.
func withoutHTML(cell string) (text, struck string) {
	if !strings.ContainsAny(cell, "<&") {
		return cell, ""
	}
	var t styledText
	var style textStyle
	write := func(text string) { t.write(htmlEntity.ReplaceAllStringFunc(text, html.UnescapeString), style) }
	// Where no tag is closed, <I> is a word. A corpus's <s> only bounds its sentence.
	tagged := strings.Contains(cell, "</") || strings.Contains(strings.ToLower(cell), "<br")
	if inner, ok := strings.CutPrefix(cell, "<s>"); ok && strings.HasSuffix(inner, "</s>") && !strings.Contains(inner, "<s>") {
		cell = strings.TrimSuffix(inner, "</s>")
	}
	for tagged {
		at := htmlTag.FindStringIndex(cell)
		if at == nil {
			break
		}
		write(cell[:at[0]])
		if style.applyTag(htmlTag.FindStringSubmatch(cell[at[0]:at[1]])) {
			write(" ")
		}
		cell = cell[at[1]:]
	}
	write(cell)
	text, struck = t.take()
	return clean(text), struck
}
