package dataset

import (
	"strings"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/lazy"
)

// maxExampleLines is the most lines that one example of a handout may take.
const maxExampleLines = 16

// An excerpt is an example of a handout: a sentence, and the lines that belong to it.
type excerpt struct {
	Item
	lines  int
	judged bool   // by a mark or a note of its own
	doubt  string // why it must be skipped
	hint   string // a note that may be its judgment
}

// A part is a line that may belong to an example.
type part struct {
	*textLine
	text  string // without aside
	aside string // what follows its final stop
}

// partsOf returns line i, and those under it that may belong to the same example.
func (h *handout) partsOf(i int) []part {
	parts := []part{{textLine: &h.lines[i], text: h.lines[i].text}}
	for j := i + 1; j < len(h.lines) && len(parts) < maxExampleLines; j++ {
		l := &h.lines[j]
		if l.kind != wordsLine || l.labelled() || l.bullet {
			break
		}
		if _, rest := cutMark(l.text); isMarked(l.text) && !isTranslation(rest) {
			break
		}
		parts = append(parts, part{textLine: l, text: l.text})
	}
	return parts
}

// readExample reads the example that starts at line i:
//
//	example = (sentence [morphemes] gloss)+ [translation] remark*
//	        | sentence+ [translation] remark*
//
// Unless it is known to be one, the next line is more likely another sentence of a
// list, and it takes more to show that it is not.
func (h *handout) readExample(i int, known bool) *excerpt {
	r := exampleReader{known: known}
	if known || h.mayGoOn(i) {
		r.parts = h.partsOf(i)
	} else {
		r.parts = []part{{textLine: &h.lines[i], text: h.lines[i].text}}
	}
	end := i + len(r.parts)
	r.alone = h.blocks && (i == 0 || h.lines[i-1].kind != wordsLine) && (end == len(h.lines) || h.lines[end].kind != wordsLine)
	r.translation = len(r.parts)
	for j := range r.parts {
		if j > 0 {
			if _, size := r.translationAt(j); size > 0 {
				r.translation = j
				break
			}
		}
		r.parts[j].text, r.parts[j].aside = cutAside(r.parts[j].text, known)
	}
	if !r.readGlossed() {
		r.readWrapped()
	}
	r.readRest()
	if r.Gloss != "" && r.Translation == "" && r.lines == len(r.parts) && end+1 < len(h.lines) && h.lines[end].kind == blankLine {
		// Markdown and Word often have a gap above the translation.
		if l := &h.lines[end+1]; l.kind == wordsLine && !l.labelled() && isTranslation(l.text) {
			r.setTranslation(clean(l.text))
			r.lines += 2
		}
	}
	if next := i + r.lines; known && r.lines == 1 && next < len(h.lines) && r.mayBeCutOff(&h.lines[next]) {
		r.doubt = "may go on in the next line, or be its heading; put the example on one line"
		r.lines++
	}
	r.finish()
	return &r.excerpt
}

// mayGoOn is false for most lines of a list, which saves looking further.
func (h *handout) mayGoOn(i int) bool {
	if i+1 == len(h.lines) || h.lines[i+1].kind != wordsLine {
		return false
	}
	l := &h.lines[i]
	next := &h.lines[i+1]
	return next.indent > l.indent || wrapsOnto(l, next) || hasGlossTags(next.text) || isTranslation(next.text) ||
		i+2 < len(h.lines) && (isTranslation(h.lines[i+2].text) || hasGlossTags(h.lines[i+2].text))
}

type exampleReader struct {
	excerpt
	parts       []part
	translation int  // the part at which it starts, or len(parts)
	known       bool // it is an example, and not just the next line of a list
	alone       bool // the parts are a block between blank lines
	asides      []string
}

// take adds the next part to the sentence or to the gloss.
func (r *exampleReader) take(to *string) {
	p := r.parts[r.lines]
	last, _ := utf8.DecodeLastRuneInString(*to)
	if *to != "" && (!isUnspaced(firstRune(p.text)) || last < 0xe00) {
		*to += " "
	}
	*to += p.text
	if p.aside != "" {
		r.asides = append(r.asides, p.aside)
	}
	r.lines++
}

func (r *exampleReader) readGlossed() bool {
	if r.translation >= 3 && r.hasMorphemeLine() {
		r.take(&r.Sentence)
		r.take(&r.Note)
		r.take(&r.Gloss)
	}
	for r.lines+1 < r.translation && !endsInStop(r.Sentence) && r.Note == "" && r.glosses(r.lines+1) {
		r.take(&r.Sentence)
		r.take(&r.Gloss)
	}
	if r.lines > 0 && r.lines+1 == r.translation && r.translation < len(r.parts) && wordCount(r.Gloss) < wordCount(r.Sentence) {
		r.take(&r.Gloss) // it was too long for its line
	}
	r.Sentence = clean(r.Sentence)
	return r.lines > 0
}

// hasMorphemeLine says whether the second line repeats the first, divided into
// morphemes or in another script, and the third glosses it.
func (r *exampleReader) hasMorphemeLine() bool {
	first := r.parts[0].text
	second := r.parts[1].text
	third := r.parts[2].text
	translated := r.translation == 3 && len(r.parts) > 3
	if wordCount(second) != wordCount(third) || !translated && (!hasGlossTags(third) || hasGlossTags(second)) {
		return false
	}
	return segments(first, second) || translated && (r.known || r.alone && hasGlossTags(third)) ||
		r.known && endsInStop(first)
}

// segments says whether b is a with its morphemes marked off.
func segments(a, b string) bool {
	letters := func(s string) string { return strings.ReplaceAll(wordsOnly(s), " ", "") }
	return strings.ContainsAny(b, "-=") && letters(a) == letters(b)
}

var dottedTag = lazy.MustCompile(`\p{Ll}\.[123]?[A-Z]{2,}`)

// glosses says whether part i is the gloss of the one above.
func (r *exampleReader) glosses(i int) bool {
	above := r.parts[i-1]
	p := r.parts[i]
	_, words := cutMark(above.text)
	aligned := wordCount(words) == wordCount(p.text) || strings.Contains(p.text, "\t") && tabCount(p.text) == tabCount(words)
	tagged := hasGlossTags(p.text) && !hasGlossTags(words)
	translated := r.translation < len(r.parts) && (r.translation-i)%2 == 1
	last := translated && r.translation == i+1
	switch {
	case isParagraph(p.text):
		return false
	case r.known || r.lines > 0:
		return tagged && (aligned || translated || !endsInStop(p.text)) || aligned && translated ||
			last && (endsInStop(words) || !endsInStop(p.text)) ||
			r.translation == i+2 && i+2 < len(r.parts) && endsInStop(words) && !endsInStop(p.text) && wordCount(p.text) < wordCount(words) ||
			aligned && !endsInStop(p.text) && (endsInStop(words) && startsLower(p.text) || strings.Contains(p.text, "\t") && strings.Contains(above.text, "\t"))
	case tagged:
		return translated || aligned && (dottedTag.MatchString(p.text) || r.alone && len(r.parts) <= 3 || p.indent > above.indent)
	}
	return aligned && last && !endsInStop(p.text) && (r.alone || r.parts[i+1].text[0] != '"' || endsInStop(words) && startsLower(p.text))
}

func tabCount(text string) int {
	return len(strings.FieldsFunc(text, func(r rune) bool { return r == '\t' }))
}

// readWrapped reads a sentence with no gloss, and the notes after its tabs.
func (r *exampleReader) readWrapped() {
	r.take(&r.Sentence)
	for r.lines < r.translation && r.continues(r.lines) {
		r.take(&r.Sentence)
	}
	if r.lines == maxExampleLines {
		r.doubt = "takes the limit of " + count(maxExampleLines, "line")
	} else if r.lines > 2 && isParagraph(r.Sentence) && !isMarked(r.Sentence) {
		r.doubt = "is taken for a paragraph of prose"
	} else if r.lines > 2 && r.translation > 3 && r.translation < len(r.parts) {
		r.lines = r.translation
		r.doubt = "may have a gloss among its lines; give the gloss one item for each word"
	}
	if r.lines == 1 && strings.Contains(r.Sentence, "\t") {
		r.cutTabs()
	}
}

// continues says whether part i carries on the sentence above.
func (r *exampleReader) continues(i int) bool {
	above := r.parts[i-1]
	p := r.parts[i]
	if endsInStop(above.text) && !abbreviation.MatchString(above.text) || above.aside != "" || isRemark(p.text) || isMarked(p.text) || isParagraph(p.text) {
		return false
	}
	ends := false // a stop lies ahead
	for _, later := range r.parts[i:r.translation] {
		ends = ends || endsInStop(later.text)
	}
	indented := p.indent > r.parts[0].indent
	full := utf8.RuneCountInString(above.text) >= fullLine*3/4 || strings.HasSuffix(above.text, ",")
	switch {
	case !r.known && strings.Contains(above.text, "\t"):
		return false
	case !r.known && !indented:
		return ends && startsUpper(r.Sentence) && wrapsOnto(above.textLine, p.textLine)
	case startsLower(p.text):
		return (indented || !p.paragraph) && (ends || full && indented || indented && r.known && wordCount(p.text) != wordCount(above.text))
	case startsUpper(p.text):
		// A short line may be a title, unless it has a mark or a letter.
		return indented && !p.paragraph && ends && (full || wordCount(r.Sentence) > 2 && (isMarked(r.Sentence) || r.parts[0].letter != ""))
	}
	return indented && ends
}

var abbreviation = lazy.MustCompile(`\b(?:Mrs?|Ms|Dr|Prof|St)\.$`)

// mayBeCutOff says whether a sentence with no stop may go on in a line that was not joined to it.
func (r *exampleReader) mayBeCutOff(next *textLine) bool {
	first := r.parts[0]
	if next.kind != wordsLine || next.labelled() || next.bullet || endsInStop(first.text) || len(r.asides) > 0 || isParagraph(next.text) {
		return false
	}
	if next.paragraph && strings.Contains(next.text, "\t") {
		return false // a row of a table
	}
	if isMarked(next.text) {
		return next.indent > first.indent && startsLower(next.text) && startsUpper(first.text)
	}
	if next.indent > first.indent {
		return !alike(first.text, next.text) || endsInStop(next.text)
	}
	return !next.paragraph && first.labelled() && (startsLower(next.text) || endsInStop(next.text) && len(first.text) >= fullLine)
}
