package latex

import (
	"strings"

	"github.com/probegoal/pgtest/internal/dataset/cue"
	"github.com/probegoal/pgtest/internal/lazy"
)

// Authors put labels before a sentence and remarks after it, with no command to say so.

var (
	// A label ends at the first colon.
	labelled = lazy.MustCompile(`^([^:"]{1,80}): +(.+)$`)
	// a. or (ii), typed by hand
	lettered = lazy.MustCompile(`^([a-h]\.|\((?:[a-h]|[ivx]{1,4}|\d+[a-h]?)'*\)) +([^\p{Ll}].*)$`)
	// (Context: ...) or [Sue is at the door.] before the sentence
	leadingRemark = lazy.MustCompile(`^(\([^()]*(?:: [^()]*|[.?!])\)|\[[^\[\]]*(?:: [^\[\]]*|[.?!])\]) +(\S.*\pL.*)$`)
	// A few words with no stop of their own, after the sentence's.
	trailingTag = lazy.MustCompile(`^(.* \S*\pL\pL[.?!]) +([^.?!]{1,60}|[=≠≈→⇒⇝↛].*)$`)
	yearAtEnd   = lazy.MustCompile(`^\p{Lu}.*[ (](?:1[5-9]|20)\d\d[a-z]?(?:[:,] ?\d+)?\)?$`)
	// What follows a sentence's stop in single quotes is its translation.
	trailingQuote = lazy.MustCompile(`^(.*?[.?!]) +('\S.*')$`)
	emptyBrackets = lazy.MustCompile(`[(\[][ ,;:]*[)\]]|[,;] (\))|(\()[,;:] `)
)

// isHeadingOf says whether a line only introduces the next.
func (d *draft) isHeadingOf(l, next *line) bool {
	text := l.String()
	mark, below := d.splitMark(next.String())
	switch {
	case !hasWord(below) || cue.StartsRemark(below) && !strings.HasPrefix(below, "[") || isBracketed(below):
		return false
	case cue.IsContext(text), isBracketed(text) && (text[0] == '(' || cue.EndsInStop(text) || !cue.StartsLower(below)):
		return true
	case cue.EndsInStop(text) || !hasWord(text) || unknownCommand(text) != "" && !strings.HasSuffix(text, ":"):
		return false
	case strings.HasSuffix(text, ":"):
		return !cue.IsClause(text)
	case cue.StartsLower(below) && mark == "":
		return cue.IsTerm(text)
	case cue.EndsInFunctionWord(text) || strings.HasSuffix(text, ","):
		return false
	case cue.IsTerm(text), l.cites:
		return true
	case isStyled(l) && !isStyled(next) && strings.Contains(cue.DropBrackets(text), " "):
		return cue.MentionsTerm(text) // or else it may be a sentence above its translation
	case cue.HasFunctionWord(text) || cue.StartsLower(text):
		return false
	}
	return !strings.Contains(cue.DropBrackets(text), " ") || isFinished(below) && (mark != "" || cue.StartsWithFunctionWord(below))
}

// mayGloss says whether the lines after the first may be a gloss of it, set without a package.
func mayGloss(first *line, after []*line) bool {
	next := after[0].String()
	return hasWord(next) && (isStyled(first) && !isStyled(after[0]) && strings.Contains(first.String(), " ") ||
		len(after) > 1 && isQuoted(after[1].String()) ||
		!cue.EndsInStop(next) && len(strings.Fields(next)) == len(strings.Fields(first.String())))
}

func isStyled(l *line) bool { return !l.seenPlain }

// isTitle says whether a line has the form of a heading, and not of the start of a sentence.
func isTitle(l *line) bool {
	text := l.String()
	return strings.HasSuffix(text, ":") && !cue.IsClause(text) || cue.IsContext(text) || cue.IsTerm(text) || l.cites || isStyled(l) ||
		len(strings.Fields(cue.DropBrackets(text))) <= 1 && !cue.HasFunctionWord(text) || isBracketed(text)
}

// cutLabel moves "WCO:" and its like from the front of the sentence, which began as
// the given line. It returns the reason if it cannot tell a label from words of the sentence.
func (d *draft) cutLabel(first *line) (problem string) {
	if m := lettered.FindStringSubmatch(d.Sentence); m != nil {
		d.labels = append(d.labels, m[1])
		d.Sentence = m[2]
	}
	mark, text := d.splitMark(d.Sentence)
	if m := leadingRemark.FindStringSubmatch(text); m != nil && !cue.StartsLower(m[2]) && !cue.StartsRemark(m[2]) {
		d.labels = append(d.labels, m[1])
		d.Sentence = mark + m[2]
		return ""
	}
	m := labelled.FindStringSubmatch(text)
	if m == nil || strings.Count(m[1], "(")+strings.Count(m[1], "[") > strings.Count(m[1], ")")+strings.Count(m[1], "]") {
		return ""
	}
	label := m[1]
	rest := m[2]
	innerMark, _ := d.splitMark(rest)
	styled := first.seenPlain && strings.Trim(string(first.text[:min(first.styled, len(first.text))]), ": *?#%([") == label
	switch {
	case cue.IsContext(text):
		return quote(text) + " is a context, or holds one on the same line as the sentence"
	case cue.IsClause(label):
		return ""
	case innerMark != "", styled, cue.IsLabel(label, rest), cue.NamesMeaning(label):
		d.labels = append(d.labels, label)
		d.Sentence = mark + rest
		return ""
	case !cue.IsName(label) && (cue.StartsLower(rest) || cue.StartsRemark(rest) || cue.HasFunctionWord(label) && len(strings.Fields(rest)) <= 2), cue.StartsLower(label):
		return ""
	}
	return "it is not clear whether " + quote(label+":") + " is a label or a part of the sentence"
}

// cutRemarks moves what stands in brackets after the sentence to the remarks.
func (d *draft) cutRemarks() {
	const most = 10
	var pending []string
	text := d.Sentence
	for range most {
		rest, remark := cue.CutBrackets(text)
		stop := ""
		if remark == "" && strings.HasSuffix(text, ".") { // John left (Ross 1967).
			stop = "."
			rest, remark = cue.CutBrackets(strings.TrimSpace(text[:len(text)-1]))
		}
		plainly := cue.IsPlainlyRemark(remark)
		if remark == "" || !hasWord(rest) || stop != "" && !plainly {
			return
		}
		pending = append([]string{dropEmptyBrackets(remark)}, pending...)
		if text = rest; !cue.EndsInStop(text) {
			text += stop
		}
		if cue.EndsInStop(rest) && !strings.HasSuffix(rest, "...") || plainly {
			d.Sentence = text
			d.remarks = append(pending, d.remarks...)
			pending = nil
		}
	}
}

// cutTranslation moves a translation from the end of the sentence's own line.
func (d *draft) cutTranslation(first *line) {
	if m := trailingQuote.FindStringSubmatch(d.Sentence); m != nil && !strings.HasPrefix(m[1], "'") {
		d.Sentence = m[1]
		d.translation = append(d.translation, m[2])
		d.cutRemarks()
		return
	}
	// The sentence is in italics, and the quotation is not.
	before, after, found := strings.Cut(d.Sentence, " '")
	if found && first.seenPlain && first.styled > len(before) && strings.HasSuffix(strings.TrimSuffix(after, "."), "'") {
		d.Sentence = before
		d.translation = append(d.translation, "'"+after)
	}
}

// cutTag moves a tag that has no brackets, as in "Sue left. SVO", to the remarks.
// It returns the reason if it cannot tell a tag from a word after an abbreviation.
func (d *draft) cutTag() (problem string) {
	m := trailingTag.FindStringSubmatch(d.Sentence)
	if m == nil || strings.ContainsAny(m[2][:1], "([") {
		return ""
	}
	switch tag := m[2]; {
	case cue.IsTermWord(tag), cue.IsAcronym(tag) && len(tag) > 1, cue.IsTerm(tag), yearAtEnd.MatchString(tag), cue.StartsRemark(tag) && !isQuoted(tag):
		d.Sentence = m[1]
		d.remarks = append([]string{tag}, d.remarks...)
	case cue.StartsLower(tag) && !strings.Contains(tag, " "):
		return "it is not clear whether " + quote(tag) + " is a remark or a part of " + quote(d.Sentence)
	}
	return ""
}

// isFinished says whether a sentence has reached its stop, which remarks may follow.
func isFinished(text string) bool {
	rest, _ := cue.CutBrackets(text)
	return cue.EndsInStop(text) && !strings.HasSuffix(text, "...") && hasWord(text) || rest != text && cue.EndsInStop(rest) && hasWord(rest)
}

// continues says whether a line break between two texts is only layout.
func continues(text, next string) bool {
	return !hasWord(text) || !hasWord(next) && !strings.ContainsAny(next, "*#%") || cue.StartsLower(strings.TrimLeft(next, "[.… ")) ||
		cue.EndsInFunctionWord(text) || strings.ContainsAny(text[len(text)-1:], ",;-") || strings.HasSuffix(text, ":") && cue.IsClause(text)
}

func isBracketed(text string) bool {
	_, brackets := cue.CutBrackets("x " + strings.TrimSuffix(text, ":"))
	return len(brackets) >= len(text)-1 && brackets != ""
}

// dropEmptyBrackets tidies the brackets that a citation was taken from.
func dropEmptyBrackets(text string) string {
	return strings.TrimSpace(emptyBrackets.ReplaceAllString(text, "$1$2"))
}
