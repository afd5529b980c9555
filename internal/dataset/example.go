package dataset

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/probegoal/pgtest/internal/suite"
)

// maxExampleLines is the most lines that one example of a handout may take.
const maxExampleLines = 16

// An excerpt is an example of a handout: a sentence, and the lines that belong to it.
type excerpt struct {
	Item
	lines  int
	judged bool   // by a mark or a note of its own
	doubt  string // why it must be skipped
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
		if _, size := r.translationAt(j); j > 0 && size > 0 {
			r.translation = j
			break
		}
		r.parts[j].text, r.parts[j].aside = cutAside(r.parts[j].text, known)
	}
	if !r.readGlossed() {
		r.readWrapped()
	}
	r.readTranslation()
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

var dottedTag = regexp.MustCompile(`\p{Ll}\.[123]?[A-Z]{2,}`)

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
		r.doubt = "takes more lines than an example may"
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
		return indented && !p.paragraph && ends && full
	}
	return indented && ends
}

var abbreviation = regexp.MustCompile(`\b(?:Mrs?|Ms|Dr|Prof|St)\.$`)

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

var labelField = regexp.MustCompile(`^(?:[\w.-]*\d[\w.-]*|[A-Z][A-Z_-]+)$`)

// cutTabs finds the sentence among the fields of a line. The others are notes.
func (r *exampleReader) cutTabs() {
	var fields []string
	for field := range strings.SplitSeq(r.Sentence, "\t") {
		field = clean(field)
		if n := len(fields); n == 1 && !strings.ContainsFunc(fields[0], isWordRune) {
			fields[0] += " " + field // a mark, set off from its sentence
		} else if field != "" {
			fields = append(fields, field)
		}
	}
	if len(fields) > 1 && wordCount(marked(fields[0]).Sentence) == 1 && !endsInStop(fields[0]) && !isUnspaced(firstLetter(fields[0])) {
		switch whole := strings.Join(fields, " "); {
		case r.known && wordCount(whole) <= len(fields)+1 && endsInStop(whole) && !labelField.MatchString(fields[0]):
			fields = []string{whole} // a word to each column
		case wordCount(fields[1]) > 1 && (labelField.MatchString(fields[0]) || plainVerdict(fields[0]) != silent):
			fields[0], fields[1] = fields[1], fields[0]
		case len(fields) > 2 || !labelField.MatchString(fields[1]) && verdictOf(fields[1]) == silent:
			r.doubt = "has tabs, and it is not clear which part is the sentence; to read the file as a table, add --from csv"
		}
	}
	if len(fields) > 0 {
		r.Sentence = fields[0]
		r.asides = append(fields[1:], r.asides...)
	}
}

var translationLabel = regexp.MustCompile(`^(?i)\(?(intended(?: meaning| reading)?|int\.|lit\.|literally|translation|meaning)(?::| ?) ?(.*)`)

// readTranslation reads a line such as 'It rains.' or Intended: it rains.
func readTranslation(text string) (translation, remark string, ok bool) {
	if translation, remark, ok = unquoteTranslation(text); ok || !strings.ContainsRune("(IiLlTtMm", firstRune(text)) || !strings.ContainsAny(text, ":'\"") {
		return translation, remark, ok
	}
	m := translationLabel.FindStringSubmatch(text)
	if m == nil {
		return "", "", false
	}
	if text[0] == '(' {
		m[2] = strings.TrimSuffix(m[2], ")")
	}
	translation, remark, ok = unquoteTranslation(m[2])
	if kind := strings.ToLower(m[1]); kind != "translation" && kind != "meaning" {
		remark = joinNotes(kind, remark)
	}
	return translation, remark, ok || strings.Contains(text, m[1]+":")
}

func isTranslation(text string) bool {
	if !strings.ContainsRune("'`‚‹\"«「(IiLlTtMm", firstRune(text)) {
		return false
	}
	_, _, ok := readTranslation(clean(text))
	return ok
}

// translationAt returns the translation that starts at part i, and how many parts it takes.
func (r *exampleReader) translationAt(i int) (text string, size int) {
	const longest = 4
	for size = 1; size <= longest && i+size <= len(r.parts); size++ {
		text = clean(text + " " + r.parts[i+size-1].textLine.text)
		if _, rest := cutMark(text); isTranslation(rest) {
			return text, size
		}
		if !r.known || !strings.ContainsRune("'`\"", firstRune(text)) || endsInStop(text) {
			break
		}
	}
	return "", 0
}

func (r *exampleReader) setTranslation(text string) {
	translation, remark, _ := readTranslation(text)
	r.Translation = translation
	r.Note = joinNotes(r.Note, remark)
}

// readTranslation reads what follows the sentence and its gloss.
func (r *exampleReader) readTranslation() {
	starred := false
	for r.lines < len(r.parts) {
		p := r.parts[r.lines]
		indented := p.indent > r.parts[0].indent
		belongs := r.known || indented || r.Gloss != "" && r.Translation == ""
		text, size := r.translationAt(r.lines)
		switch {
		case size > 0 && (belongs || r.alone && r.lines+size == len(r.parts) && r.lines == 1 && text[0] != '"' && !isTranslation(r.Sentence)):
			starred = starred || isMarked(text)
			if r.Translation == "" && !isMarked(text) {
				r.setTranslation(text)
			} else {
				r.Note = joinNotes(r.Note, text)
			}
			r.lines += size
			continue
		case belongs && isRemark(p.text):
			r.asides = append(r.asides, p.text)
		case r.Gloss != "" && r.Translation == "" && !isParagraph(p.text) &&
			(indented || !p.paragraph && r.lines+1 == len(r.parts) && (r.known || r.alone)):
			r.Translation = p.text
			r.Note = joinNotes(r.Note, p.aside)
		default:
			return
		}
		r.lines++
	}
	if starred && r.Translation == "" && !isMarked(r.Sentence) {
		r.doubt = "has a mark on its only reading, so its own judgment is not known"
	}
}

var (
	wholeRemark = regexp.MustCompile(`^(?:\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^\[\]]*\])$`)
	// A tab or a wide gap, or the sign of a comment.
	asideStart = regexp.MustCompile(`[` + stops + `]["')\]]*( *\t\s*| {3,}| +(?://|#|%|--|<-+|←) )|\S( +// | +# | {4,}(?:[(\[]|[A-Z]{2,}$))`)
	// Brackets, or a translation, after the final stop.
	lastRemark     = regexp.MustCompile(`[` + stops + `]["']? +(\([^*?%#]*\)|\[[^*?%#\[\]]*\]|['` + "`" + `].*')\.?$`)
	trailingRemark = regexp.MustCompile(` (?:\(([\pL -]+)\)|\[([\pL -]+)\]|(?:--?|[–—]) ([\pL -]+))$`)
	// The label of a bracket, as in [CP that or ]_NP.
	bracketName = regexp.MustCompile(`(\[)(?:_\{?[\pL'′]+\}?|[A-Zv][A-Za-z]{0,4}P|S['′]?|[A-Zv]['′]) +|(\])_\{?[A-Zv][A-Za-z]{0,4}P\}?`)
)

func isRemark(text string) bool {
	return wholeRemark.MatchString(text) && (text[0] == '(' || !endsInStop(text))
}

// cutAside splits a line into its sentence and what is said beside it.
func cutAside(text string, known bool) (sentence, aside string) {
	if strings.ContainsAny(text, "\t/#%-←") || strings.Contains(text, "   ") {
		// A mark may end in ?, which is no stop.
		start := max(0, strings.IndexFunc(text, isWordRune))
		if m := asideStart.FindStringSubmatchIndex(text[start:]); m != nil {
			at := start + max(m[2], m[4])
			aside = strings.TrimSpace(text[at:])
			for _, sign := range []string{"// ", "# ", "% ", "-- "} {
				aside = strings.TrimPrefix(aside, sign)
			}
			if known || text[at] != ' ' || !strings.HasPrefix(text[at:], " -- ") || verdictOf(aside) != silent {
				text = text[:at]
			} else {
				aside = ""
			}
		}
	}
	if !strings.ContainsAny(text, "(['`-–—") {
		return text, aside
	}
	if m := lastRemark.FindStringSubmatchIndex(text); m != nil {
		remark := text[m[2]:m[3]]
		// In a list, a sentence may end in a quotation, a footnote's number or an afterthought.
		if known || isRemark(remark) && !endsInStop(remark) && strings.ContainsFunc(remark, unicode.IsLetter) && !unicode.IsUpper(firstRune(text[max(0, m[0]-1):])) {
			return strings.TrimSpace(text[:m[2]]), strings.TrimSuffix(remark+"\t"+aside, "\t")
		}
	}
	if m := trailingRemark.FindStringSubmatch(text); m != nil {
		remark := m[1] + m[2] + m[3]
		if words := wordsOnly(remark); plainVerdict(remark) != silent && (termForBad.MatchString(words) || strings.Contains(words, "gram") || words == "bad") {
			return strings.TrimSuffix(text, m[0]), strings.TrimSuffix(remark+"\t"+aside, "\t")
		}
	}
	return text, aside
}

// finish reads the example's own judgment, from its mark or from a note.
func (r *exampleReader) finish() {
	sentence := clean(r.Sentence)
	if label, rest, found := strings.Cut(sentence, ": "); found && wordCount(label) <= 2 && plainVerdict(label) != silent {
		r.asides = append(r.asides, label)
		sentence = rest
	}
	if strings.Contains(sentence, "[") {
		sentence = bracketName.ReplaceAllString(sentence, "$1$2")
	}
	own := marked(sentence)
	r.Sentence = own.Sentence
	r.Mark = own.Mark
	r.Judgment = own.Judgment
	r.judged = isMarked(sentence)
	for _, aside := range r.asides {
		for note := range strings.SplitSeq(aside, "\t") {
			if note = clean(note); note != "" {
				r.readNote(note)
			}
		}
	}
}

// readNote keeps a note, and takes from it the judgment or the translation that it gives.
func (r *exampleReader) readNote(note string) {
	if r.Translation == "" && isTranslation(note) {
		r.setTranslation(note)
		return
	}
	if len(r.Note) < maxExample {
		r.Note = joinNotes(r.Note, note)
	} else {
		r.doubt = "has notes over the limit of 64 KiB"
	}
	v := verdictOf(note)
	_, isNumber := number(note)
	switch {
	case v == allGood && r.Judgment == suite.Bad, v == allBad && r.judged && r.Judgment == suite.Good:
		r.doubt = "is judged both good and bad"
	case r.judged:
	case v == allGood:
		r.judged = true
	case v == allBad:
		r.judged = true
		r.Judgment = suite.Bad
	case v == allMarginal:
		r.judged = true
		r.Judgment = suite.Marginal
	case v == someBad, isNumber, strings.EqualFold(note, "no"), strings.EqualFold(note, "false"):
		r.doubt = cmp.Or(r.doubt, "has the note "+quote(note)+", which may be its judgment; give it a mark, or read the file as a table with --from csv")
	case isMarked(note) || wordCount(note) > 1 && !isRemark(note) && alike(r.Sentence, note):
		r.doubt = cmp.Or(r.doubt, "has a second sentence beside it; put each on a line of its own, or read the file as a table with --from csv")
	}
}
