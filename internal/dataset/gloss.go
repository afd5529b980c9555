package dataset

import (
	"fmt"
	"regexp"
	"strings"
)

// noGloss holds the place of a word that has no gloss.
const noGloss = "_"

// joinGlosses makes a gloss line from the gloss of each word. A gloss of several
// words gets stops between them, as in the Leipzig Glossing Rules.
func joinGlosses(glosses []string) string {
	words := make([]string, len(glosses))
	glossed := false
	for i, g := range glosses {
		words[i] = strings.ReplaceAll(clean(g), " ", ".")
		if words[i] == "" {
			words[i] = noGloss
		} else {
			glossed = true
		}
	}
	if !glossed {
		return ""
	}
	return strings.Join(words, " ")
}

// joinMorphemes makes a word's gloss from those of its morphemes.
func joinMorphemes(glosses []string) string {
	var b strings.Builder
	for _, g := range glosses {
		if g == "" {
			continue
		}
		if word := b.String(); word != "" && !strings.ContainsAny(word[len(word)-1:]+g[:1], "-=.~") {
			b.WriteByte('-')
		}
		b.WriteString(g)
	}
	return b.String()
}

// A translation stands in quotation marks, and a remark in brackets may follow.
var quotedTranslation = regexp.MustCompile("^(?:['`‚‹](.+)['‘›´]|(?:\"|``|«)(.+)(?:\"|''|»)|「(.+)」)[.,]?(?: ?([(\\[].*[)\\]])\\.?)?$")

// unquoteTranslation takes the quotation marks off a translation, if it has any.
func unquoteTranslation(s string) (translation, remark string, quoted bool) {
	if s == "" || !strings.ContainsRune("'`‚‹\"«「", firstRune(s)) {
		return s, "", false
	}
	m := quotedTranslation.FindStringSubmatch(s)
	if m == nil {
		return s, "", false
	}
	return strings.TrimSpace(m[1] + m[2] + m[3]), m[4], true
}

// translate gives an item its translation.
func (it *Item) translate(s string) {
	translation, remark, _ := unquoteTranslation(clean(s))
	it.Translation = translation
	it.Note = joinNotes(it.Note, remark)
}

// judge gives an item the judgment that its record states in a field.
func (it *Item) judge(stated string, threshold *float64) error {
	stated = clean(stated)
	if mark, ok := readMark(stated); ok && stated != "" {
		it.Mark = mark
		it.Judgment = judgmentOfMark(mark)
		return nil
	}
	word := strings.ToLower(stated)
	switch word { // the Grammar Matrix's letters
	case "g":
		word = "grammatical"
	case "u":
		word = "ungrammatical"
	}
	judgment, ok := readJudgment(word, threshold)
	if !ok {
		return fmt.Errorf("%s is not a judgment; write grammatical, ungrammatical or a mark", quote(stated))
	}
	it.Judgment = judgment
	return nil
}

func firstRune(s string) rune {
	for _, r := range s {
		return r
	}
	return 0
}

func wordCount(s string) int {
	n := 0
	for range strings.FieldsSeq(s) {
		n++
	}
	return n
}

// Grammatical labels, as in leave.3SG, dog-PL, 1sg or NEG=go.
var glossTag = regexp.MustCompile(`[\p{Ll}\d][-.=:~][123]?[A-Z]{2,}|[A-Z]{2,}[-.=]\p{Ll}|\b[123]\.?(?i:sg|pl|du)\b|\pL\.(?:nom|acc|dat|gen|erg|abs|sg|pl|pst|prs)\b`)

func hasGlossTags(line string) bool {
	return strings.ContainsAny(strings.TrimRight(line, "."), "-.=:~123") && glossTag.MatchString(line)
}
