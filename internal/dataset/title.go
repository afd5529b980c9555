package dataset

import (
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

var citedYear = lazy.MustCompile(`[( ](?:1[89]|20)\d\d[a-z]?(?:[:,] ?[\d–-]+)?\)$`)

// isTitle recognises the name of a language or a construction that stands
// after an example's number, above its sentence.
func (h *handout) isTitle(i int) bool {
	l := &h.lines[i]
	if !l.labelled() || l.text == "" || isMarked(l.text) || endsInStop(l.text) {
		return false
	}
	if !h.leadsOn(i) {
		return h.punctuated && l.letter == "" && namesSomething(l.text)
	}
	next := h.lines[i+1].text
	below := h.partsOf(i + 1)
	if len(below) > 1 && wordCount(below[0].text) == wordCount(below[1].text) && !isTranslation(below[1].text) &&
		!segments(l.text, next) && !hasGlossTags(next) && wordCount(l.text) != wordCount(next) {
		return hasGlossTags(below[1].text) || len(below) > 2 && isTranslation(below[2].text)
	}
	return !startsLower(next) && !hasGlossTags(next) && !isTranslation(next) && (len(below) < 2 || !isTranslation(below[1].text)) &&
		(citedYear.MatchString(l.text) || wordCount(next) > 1 && (namesSomething(l.text) || wordCount(l.text) == 1 && startsUpper(l.text)))
}

// namesSomething recognises a title by its words alone: Subject control, or Old English (Kemenade 1987).
func namesSomething(text string) bool {
	const longest = 3
	if isMarked(text) || endsInStop(text) || principleName.MatchString(text) || strings.Contains(text, "\t") {
		return false
	}
	words := strings.Fields(cue.DropBrackets(text))
	for _, word := range words {
		if !startsUpper(word) || word == strings.ToUpper(word) {
			return cue.IsTerm(text)
		}
	}
	return 0 < len(words) && len(words) <= longest && !cue.HasFunctionWord(cue.DropBrackets(text))
}

// closeUp removes the blank lines inside an example, which Markdown and Word need
// between paragraphs: the one under its title, and the one above its gloss.
func closeUp(lines []textLine) []textLine {
	kept := lines[:0]
	inExample := false
	for i, l := range lines {
		if l.kind != blankLine {
			inExample = l.kind == wordsLine && (inExample || l.labelled())
		} else if inExample && i+1 < len(lines) && belongsUnder(&kept[len(kept)-1], lines[i+1:]) {
			lines[i+1].indent = max(lines[i+1].indent, 1)
			continue
		} else {
			inExample = false
		}
		kept = append(kept, l)
	}
	return kept
}

// belongsUnder says whether the first of rest is a part of the example above.
func belongsUnder(above *textLine, rest []textLine) bool {
	l := &rest[0]
	if l.kind != wordsLine || l.labelled() || l.bullet || isParagraph(l.text) {
		return false
	}
	if !above.labelled() || !namesSomething(above.text) {
		return isGlossOf(above.text, l.text)
	}
	for _, below := range rest[1:min(len(rest), 3)] {
		if below.kind == wordsLine && !below.labelled() && isGlossOf(l.text, below.text) {
			return true
		}
	}
	return l.indent > 0 || isMarked(l.text) || isGlossOf(above.text, l.text)
}

func isGlossOf(words, gloss string) bool {
	return hasGlossTags(gloss) && !hasGlossTags(words) && wordCount(gloss) == wordCount(marked(words).Sentence)
}
