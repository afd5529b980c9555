package dataset

import (
	"cmp"
	"strings"
)

// isBanner says whether a row is one unmarked cell, merged across the sentences and more.
func (t *table) isBanner(r row) bool {
	c := t.sentenceColumns()[0]
	s := r.spanAt(c)
	return s.first < s.last && s != t.usualSpan && r.filled() == 1 && r.cell(s.first) != "" && marked(r.cell(s.first)).Mark == ""
}

// heading returns the text of a row that heads the rows under it, or "".
func (t *table) heading(r row) string {
	c := t.sentenceColumns()[0]
	if t.isBanner(r) {
		return r.cell(r.spanAt(c).first)
	}
	text := t.get(r, Sentence)
	if !t.blankIsGood || t.allExamples || text == "" || r.filled() > 1 || marked(text).Mark != "" {
		return ""
	}
	if isVerdictWord(text) || judgesByItself(text, false) || strings.HasSuffix(text, ":") || t.punctuated && !endsInStop(text) && strings.Count(text, " ") < 3 {
		return text
	}
	return ""
}

// enter starts the rows under a heading.
func (t *table) enter(heading string) {
	heading = strings.TrimSuffix(heading, ":")
	t.verdict = verdictOf(heading)
	t.firm = condemnsAll(heading)
	t.phenomenon = ""
	if plainVerdict(heading) == silent {
		t.phenomenon = shorten(heading)
	}
}

// readTitles lets the worksheet's name, the titles above the header and the
// sentences' own header judge a table that has no column for that.
func (t *table) readTitles(above []row) {
	if t.has(Judged) {
		return
	}
	name := strings.ReplaceAll(t.title, "_", " ")
	t.verdict = verdictOf(name)
	t.firm = condemnsAll(name)
	for _, r := range above {
		if r.filled() == 1 && !t.hasMarks { // or else it may only explain them
			t.verdict = cmp.Or(verdictOf(strings.Join(r.cells, "")), t.verdict)
		}
	}
	if faultName.MatchString(headerKey(t.header[t.sentenceColumns()[0]])) {
		t.verdict = allBad
		t.firm = true
	}
}
