package dataset

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
	"github.com/probegoal/pgtest/internal/suite"
)

var (
	wholeRemark = lazy.MustCompile(`^(?:\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^\[\]]*\])$`)
	// A tab or a wide gap, or the sign of a comment.
	asideStart = lazy.MustCompile(`[` + cue.Stops + `]["')\]]*( *\t\s*| {3,}| +(?://|#|%|--|<-+|←|=|≠) )|\S( +// | +# | {4,}(?:[(\[]|[A-Z]{2,}$))`)
	// Brackets, or a translation, after the final stop.
	lastRemark     = lazy.MustCompile(`[` + cue.Stops + `]["']? +(\([^*?%#]*\)|\[[^*?%#\[\]]*\]|['` + "`" + `].*')\.?$`)
	trailingRemark = lazy.MustCompile(` (?:\(([\pL -]+)\)|\[([\pL -]+)\]|(?:--?|[–—]) ([\pL -]+))$`)
	// The label of a bracket, as in [CP that or ]_NP.
	bracketName = lazy.MustCompile(`(\[)(?:_\{?[\pL'′]+\}?|[A-Zv][A-Za-z]{0,4}P|S['′]?|[A-Zv]['′]) +|(\])_\{?[A-Zv][A-Za-z]{0,4}P\}?`)
)

func isRemark(text string) bool {
	return wholeRemark.MatchString(text) && (text[0] == '(' || !endsInStop(text))
}

// cutAside splits a line into its sentence and what is said beside it.
func cutAside(text string, known bool) (sentence, aside string) {
	if strings.ContainsAny(text, "\t/#%-←=≠") || strings.Contains(text, "   ") {
		// A mark may end in ?, which is no stop.
		start := max(0, strings.IndexFunc(text, cue.IsWordRune))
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
	if rest, remark := cue.CutBrackets(text); known && cue.IsPlainlyRemark(remark) && strings.ContainsFunc(rest, unicode.IsLetter) &&
		(!hasInnerMark(remark) || strings.HasPrefix(remark, "(cf.")) {
		return rest, strings.TrimSuffix(remark+"\t"+aside, "\t")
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
	if r.known {
		sentence = r.cutLabel(sentence)
	}
	if strings.Contains(sentence, "[") {
		sentence = bracketName.ReplaceAllString(sentence, "$1$2")
	}
	own := marked(sentence)
	r.Sentence = own.Sentence
	r.Mark = own.Mark
	r.Judgment = own.Judgment
	r.judged = isMarked(sentence)
	if r.known && cue.EndsInMark(r.Sentence) {
		r.doubt = "has a mark after it; put it in front"
	} else if r.known && r.Gloss == "" && cue.IsSchema(r.Sentence) {
		r.doubt = isFormula
	}
	for _, aside := range r.asides {
		for note := range strings.SplitSeq(aside, "\t") {
			if note = clean(note); note != "" {
				r.readNote(note)
			}
		}
	}
}

// cutLabel moves "Passive:" and its like from the front of a numbered sentence to its notes.
func (r *exampleReader) cutLabel(sentence string) string {
	_, text := cutMark(sentence)
	label, rest, found := strings.Cut(text, ": ")
	switch {
	case !found || strings.ContainsAny(label, `"[`) || r.Gloss != "" && wordCount(r.Gloss) != wordCount(rest):
	case cue.NamesMeaning(label):
		r.doubt = "gives a meaning, and is not judged as a sentence"
	case cue.IsLabel(label, rest), isMarked(rest) && !cue.IsClause(label) && !isMarked(sentence):
		r.asides = append([]string{label}, r.asides...)
		return strings.TrimSuffix(sentence, text) + rest
	}
	return sentence
}

// readNote keeps a note, and takes from it the judgment or the translation that it gives.
func (r *exampleReader) readNote(note string) {
	if r.Translation == "" && isTranslation(note) {
		r.setTranslation(note)
		return
	}
	if len(r.Note) < maxExample {
		r.Note = cue.JoinNotes(r.Note, note)
	} else {
		r.doubt = "has notes over the limit of 64 KiB"
	}
	v := verdictOf(note)
	_, isNumber := number(note)
	switch {
	case v == allGood && r.Judgment == suite.Bad, v == allBad && r.judged && r.Judgment == suite.Good:
		r.doubt = "is judged both good and bad"
	case r.judged:
	case v == allGood, v == allBad, v == allMarginal:
		r.judged = true
		r.Judgment = v.judgment()
	case v == someBad, isNumber, strings.EqualFold(note, "no"), strings.EqualFold(note, "false"):
		r.hint = note
	case isMarked(note) || wordCount(note) > 1 && !isRemark(note) && alike(r.Sentence, note):
		r.doubt = cmp.Or(r.doubt, "has a second sentence beside it; put each on a line of its own, or read the file as a table with --from csv")
	}
}

var labelField = lazy.MustCompile(`^(?:[\w.-]*\d[\w.-]*|[A-Z][A-Z_-]+)$`)

// cutTabs finds the sentence among the fields of a line. The others are notes.
func (r *exampleReader) cutTabs() {
	var fields []string
	for field := range strings.SplitSeq(r.Sentence, "\t") {
		field = clean(field)
		if n := len(fields); n == 1 && !strings.ContainsFunc(fields[0], cue.IsWordRune) {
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
