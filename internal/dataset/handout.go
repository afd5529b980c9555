package dataset

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

const isProse = "is taken for prose, since it has no number and no mark"

// A handout is the lines of a plain text, a Markdown file or a Word document.
// They are either a list, in which every line is a sentence, or prose with
// examples, in which a sentence needs a number or a mark.
type handout struct {
	lines   []textLine
	prose   bool
	bullets bool // a bullet is as good as a number
	blocks  bool // blank lines divide the text
	// punctuated says that most numbered lines have a final stop.
	punctuated bool
	// spacedStars says that a numbered example has a space after its star, as a bullet has.
	spacedStars bool
	entries     []entry
}

// An entry is an example, or a line that is none.
type entry struct {
	line    *textLine // the first
	example *excerpt
}

// readHandout reads the examples among lines. In a document, unlike plain text,
// a bullet makes a real list.
func readHandout(f *file, lines []textLine, document bool) error {
	markByColumn(lines)
	cutLabels(lines)
	lines = splitExamples(lines)
	findNumberedSections(lines)
	dropFalseLabels(lines)
	findDefinitions(lines)
	findHeadings(lines)
	if err := findMarkup(f, lines); err != nil {
		return err
	}
	h := &handout{lines: lines}
	h.survey(document)
	if h.prose {
		h.lines = closeUp(lines)
	}
	if !h.prose && h.blocks {
		findTitles(lines)
	}
	h.gather()
	return h.judge(f)
}

// findMarkup leaves out the lines that are no sentence. If most are such, the
// others cannot be trusted either, and the file is refused.
func findMarkup(f *file, lines []textLine) error {
	var first *textLine
	var markup, others int
	// Where one line is plainly a directive, ! is no letter.
	directives := slices.ContainsFunc(lines, func(l textLine) bool {
		return strings.HasPrefix(l.text, "!") && whyNoSentence(l.text) == isDirective
	})
	for i := range lines {
		l := &lines[i]
		if l.kind != wordsLine || l.text == "" {
			continue
		}
		_, text := cutMark(l.text)
		text, _, _ = strings.Cut(text, "\t")
		if l.labelled() {
			text, _ = cutAside(text, true)
		}
		reason := whyNoSentence(cmp.Or(text, l.text))
		if reason == hasNoWords && strings.Contains(l.text, "\t") {
			reason = whyNoSentence(l.text)
		}
		if isLegend(l.text) {
			l.leaveOut("explains a mark")
			continue
		}
		if directives && l.text[0] == '!' {
			reason = isDirective
		}
		if _, _, translates := readTranslation(clean(l.text)); reason == "" || translates && !strings.HasSuffix(l.text, ",") {
			others++
			continue
		}
		l.leaveOut(reason)
		if !l.labelled() && l.text[0] != '!' && !underline.MatchString(l.text) {
			first = cmp.Or(first, l)
			markup++
		}
	}
	if f.Options.Format == "" && markup > 2 && markup > others && !slices.ContainsFunc(lines, func(l textLine) bool { return l.style == bracketed }) {
		return f.errorf(first.at, "most lines are not sentences, so the file is in a format that is not read: %s %s\nTo read the other lines, add --from %s",
			quote(first.text), first.reason, f.Dataset.Format)
	}
	return nil
}

// survey decides whether the lines are a list or prose.
func (h *handout) survey(document bool) {
	var total, labelled, stopped, bullets, wrapped, paragraphs int
	var label string
	marks := map[bool]int{} // by whether the line has a label
	for i := range h.lines {
		l := &h.lines[i]
		if l.kind == wordsLine && isMarked(l.text) {
			marks[l.labelled()]++
		}
		if l.kind == blankLine && total > 0 && i+1 < len(h.lines) && h.lines[i+1].kind != blankLine {
			h.blocks = true
		}
		switch {
		case l.kind == blankLine, l.kind == remarkLine:
			continue
		case l.labelled():
			labelled++
			label = l.number
			h.spacedStars = h.spacedStars || strings.HasPrefix(l.text, "* ")
			if endsInStop(l.text) {
				stopped++
			}
		case l.kind == tableLine:
			labelled += len(l.table)
			total += len(l.table) - 1
		case l.kind != wordsLine:
			continue
		case l.bullet:
			bullets++
		case isParagraph(l.text):
			paragraphs++
		case i+1 < len(h.lines) && wrapsOnto(l, &h.lines[i+1]):
			wrapped++
		}
		total++
	}
	others := total - labelled
	running := wrapped > 2 && 4*wrapped >= others && h.hasRunningProse() || paragraphs > 0 && 3*paragraphs >= others
	numbered := 8*labelled >= total && (labelled > 1 || label == "1" || h.blocks || document) ||
		labelled > 1 && (10*(paragraphs+wrapped) >= others || marks[true] > 0 && marks[false] == 0)
	h.punctuated = 2*stopped > labelled
	h.bullets = document && bullets > 0 && !numbered
	h.prose = numbered && labelled > 0 || running || h.bullets
}

// hasRunningProse tells paragraphs from a list of long sentences. Only in
// paragraphs do sentences start in the middle of lines.
func (h *handout) hasRunningProse() bool {
	n := 0
	for i := range h.lines {
		if l := &h.lines[i]; l.kind == wordsLine && !endsInStop(l.text) && sentenceBreak.MatchString(l.text) {
			n++
		}
	}
	return n > 1
}

// fullLine is the fewest characters in a line that was broken for want of room.
const fullLine = 40

// wrapsOnto says whether an unnumbered line runs on into the next.
func wrapsOnto(l, next *textLine) bool {
	return l.kind == wordsLine && !l.labelled() && next.kind == wordsLine && !next.paragraph && !next.bullet &&
		len(l.text) >= fullLine && startsLower(next.text) && !isMarked(next.text) && !endsInStop(l.text) &&
		utf8.RuneCountInString(l.text) >= fullLine && !strings.Contains(l.text, "\t") && strings.ToLower(l.text) != l.text
}

// gather groups the lines into entries.
func (h *handout) gather() {
	h.entries = make([]entry, 0, len(h.lines))
	var number, label string
	awaited := false // a label has had no sentence yet
	listing := false // a heading that judges stands over lines with no numbers
	for i := 0; i < len(h.lines); {
		l := &h.lines[i]
		if l.labelled() {
			number = cmp.Or(l.number, number)
			label = number + l.letter
			listing = false
		} else if !awaited {
			label = ""
		}
		known := l.labelled() || awaited || h.bullets && l.bullet
		if l.kind == wordsLine && known && h.isTitle(i) {
			l.kind = headingLine
		}
		if l.kind != wordsLine || l.text == "" {
			awaited = (l.labelled() || awaited && l.kind == unreadLine) && h.leadsOn(i)
			if l.kind == headingLine {
				v := verdictOf(l.text)
				listing = v != silent && v != someBad
			}
			if l.kind != blankLine {
				h.entries = append(h.entries, entry{line: l})
			}
			i++
			continue
		}
		awaited = false
		if !known && (h.prose || l.verbatim) && !h.standsOut(i) && (!listing || isParagraph(l.text)) {
			l.leaveOut(isProse)
			continue
		}
		if !known && !listing && h.mayBeBullet(i) {
			l.leaveOut("starts with a star that may be a bullet; if it is a mark, remove the space")
			continue
		}
		e := h.readExample(i, known || h.prose && !listing)
		if label != "" && label[0] != '@' {
			e.Source = "(" + label + ")"
		} else if len(l.number) > 1 && l.letter == "" {
			e.ID = l.number[1:]
		}
		h.entries = append(h.entries, entry{l, e})
		i += e.lines
	}
}

// leadsOn says whether the line after a label with no sentence is its example.
func (h *handout) leadsOn(i int) bool {
	if i+1 == len(h.lines) {
		return false
	}
	l := &h.lines[i]
	next := &h.lines[i+1]
	return l.reason != isDefinition && next.kind == wordsLine && !next.labelled() && !isParagraph(next.text) &&
		(next.indent > 0 || l.kind != unreadLine && !next.paragraph || l.text == "")
}

// standsOut says whether a line with no number is an example all the same: it
// has a mark, or it differs little from a neighbour that has.
func (h *handout) standsOut(i int) bool {
	l := &h.lines[i]
	if isMarked(l.text) {
		_, rest := cutMark(l.text)
		midParagraph := i > 0 && h.lines[i-1].reason == isProse && !l.paragraph && l.indent <= h.lines[i-1].indent &&
			len(h.lines[i-1].text) >= fullLine && !endsInStop(h.lines[i-1].text)
		return !isParagraph(l.text) && !isTranslation(rest) && !midParagraph && !strings.HasSuffix(rest, ",")
	}
	return !isTranslation(l.text) && h.hasPartner(i)
}

// hasPartner says whether a line makes a minimal pair with a neighbour: one of the two has a mark.
func (h *handout) hasPartner(i int) bool {
	text := h.lines[i].text
	for _, j := range []int{i - 1, i + 1} {
		if j >= 0 && j < len(h.lines) && h.lines[j].kind == wordsLine && isMarked(h.lines[j].text) != isMarked(text) && alike(text, h.lines[j].text) {
			return true
		}
	}
	return false
}

// mayBeBullet is for a line with no number that starts with a star and a space.
func (h *handout) mayBeBullet(i int) bool {
	return h.prose && !h.spacedStars && strings.HasPrefix(h.lines[i].text, "* ") && !h.hasPartner(i)
}

// alike says whether two texts have half their words in common, as a minimal pair does.
func alike(a, b string) bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(wordsOnly(a)) {
		words[word] = true
	}
	shared := 0
	for word := range strings.FieldsSeq(wordsOnly(b)) {
		if words[word] {
			shared++
			delete(words, word)
		}
	}
	return shared > 0 && 2*shared >= max(wordCount(a), wordCount(b))
}
