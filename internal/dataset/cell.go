package dataset

import (
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// tidySentences takes out of the sentences' cells what is no part of them: HTML,
// and an example's number.
func (t *table) tidySentences(rows []row) {
	if t.verbatim {
		return
	}
	for _, c := range t.sentenceColumns() {
		numbered := map[*row]textLine{}
		for i := range rows {
			r := &rows[i]
			if r.cell(c) == "" {
				continue
			}
			text, struck := withoutHTML(r.cells[c])
			r.cells[c] = text
			if struck != "" {
				r.note = cue.JoinNotes(r.note, "struck out: "+struck)
			}
			if l := cutCellLabel(text); l.labelled() && strings.ContainsFunc(l.text, unicode.IsLetter) {
				numbered[r] = l
			}
		}
		// 3. may be an ordinal and v. a word, unless most rows start so.
		usual := len(numbered) > 1 && 4*len(numbered) >= 3*len(rows)
		for r, l := range numbered {
			if usual || l.style == bracketed || isMarked(l.text) || r.cells[c][0] == '(' || l.letter != "" && l.letter < "i" {
				r.cells[c] = l.text
				r.label = cue.JoinNotes(r.label, "("+l.number+l.letter+")")
			}
		}
	}
}

func cutCellLabel(text string) textLine {
	l := textLine{text: text}
	l.cutNumber()
	if strings.ContainsAny(l.text[:min(len(l.text), 8)], ".)") {
		l.cutLetters(false)
	}
	return l
}

// Spreadsheets and statistics programs write these where they have no value, or under the last row.
var missingValue = lazy.MustCompile(`^(#[A-Z/0_]+[!?]|#N/A|Err:\d+|N/A|n/a|NA|<NA>|NaN|nan|NULL|null|None|TODO|TBD|TRUE|FALSE|Total|TOTAL|Sum|Mean|Average)$`)

func isPlaceholder(text string) bool {
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return strings.ContainsFunc(text, unicode.IsDigit)
	}
	return !strings.Contains(text, " ") && missingValue.MatchString(text)
}

// In "are/*is" or "(*that)" a star judges a part of the sentence.
var starredPart = lazy.MustCompile(`\pL.*[ /({]\* ?[\pL(]|^\(\*\pL`)

func hasStarredPart(sentence string) bool {
	return strings.Contains(sentence, "*") && starredPart.MatchString(sentence)
}
