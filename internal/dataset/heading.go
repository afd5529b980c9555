package dataset

import (
	"regexp"
	"strings"
	"unicode"
)

// A verdict is what a heading or a note says of its sentences.
type verdict uint8

const (
	silent verdict = iota
	allGood
	allBad
	allMarginal
	someBad // it speaks of bad sentences, and does not say which
)

// The words that judge. The plain ones, such as "bad", also have other uses.
const (
	termsForBad = `(?:un|a|in|non[- ]?|not |niet[- ]|nicht |on|o)gramm?ati[ckqs]\pL*|(?:un|in|not )a[ck]{1,2}[ez]{1,2}[pi]?t{1,2}a[bv]\pL+|ill[- ]?formed|not well[- ]?formed|` +
		`(?:must|should|do|does|will|can)(?: ?not|n't) (?:be )?(?:parsed?|accepted)|(?:must|should) (?:fail|be rejected)|неграмматичн\pL*|非文法?的?|不合语法|비문`
	plainForBad  = `bad|starred|incorrect|wrong|invalid|illicit|deviant|impossible|rejected|reject|out|failing|fail|errors?|negative (?:examples?|tests?|items?|cases?|data|evidence)|falsch|schlecht|incorrectes?|incorrect[ao]s?|неправильн\pL*`
	termsForGood = `gramm?ati[ckqs]\pL*|a[ck]{1,2}[ez]{1,2}[pi]?t{1,2}a[bv]\pL+|well[- ]?formed|(?:must|should) (?:parse|pass|be accepted)|грамматичн\pL*|文法的|合语法|정문`
	plainForGood = `good|ok|okay|fine|correct|valid|licit|accepted|accept|passing|pass|positive (?:examples?|tests?|items?|cases?|data|evidence)|richtig|gut|correctes?|correct[ao]s?|правильн\pL*`
	marginal     = `marginal|questionable|degraded|doubtful|dubious|infelicitous`
	filler       = `the|these|those|this|all|some|more|other|of|following|below|next|are|is|but|now|here|also|they|that|which|clearly|judged|and|` +
		`sentences?|examples?|items?|cases?|strings?|tests?|ones?|data|forms?|set|list|part|section|\d+|sätze|beispiele|phrases|exemples|oraciones|ejemplos|frasi|zinnen|предложения|примеры`
)

func wholly(words string) *regexp.Regexp {
	return regexp.MustCompile(`^(?:(?:` + filler + `) )*(?:` + words + `)(?: (?:` + filler + `))*$`)
}

func within(words string) *regexp.Regexp {
	return regexp.MustCompile(`(?:^| )(?:` + words + `)(?: |$)`)
}

var (
	whollyBad      = wholly(termsForBad + "|" + plainForBad)
	whollyGood     = wholly(termsForGood + "|" + plainForGood)
	whollyMarginal = wholly(marginal)
	termForBad     = within(termsForBad)
	plainBad       = within(plainForBad + "|" + marginal)
	anyForGood     = within(termsForGood + "|" + plainForGood)
	// "Stars mark the ungrammatical ones" leaves the others good.
	speaksOfMarks = regexp.MustCompile(`(?i)\*|\b(?:stars?|asterisks?|marked)\b`)
	headingParts  = regexp.MustCompile(`[(:,;–—]| -+ `)
)

// wordsOnly puts text in lower case, with single spaces in place of punctuation.
func wordsOnly(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return !isWordRune(r) && !unicode.IsMark(r) && r != '\''
	}), " ")
}

// plainVerdict reads a text that does nothing but judge, such as "Bad examples".
func plainVerdict(text string) verdict {
	if len(text) > 80 {
		return silent
	}
	switch words := wordsOnly(text); {
	case whollyBad.MatchString(words):
		return allBad
	case whollyGood.MatchString(words):
		return allGood
	case whollyMarginal.MatchString(words):
		return allMarginal
	}
	return silent
}

// verdictOf reads a heading or a note.
func verdictOf(text string) verdict {
	if mark, ok := readMark(strings.TrimRight(text, ":")); ok && isMarked(text) {
		return verdictOfMark(mark)
	}
	if v := plainVerdict(text); v != silent {
		return v
	}
	words := wordsOnly(text)
	term := termForBad.FindStringIndex(words)
	short := wordCount(words) <= 4
	if term == nil && (!short || !plainBad.MatchString(words)) {
		return partVerdict(text)
	}
	if anyForGood.MatchString(termForBad.ReplaceAllString(words, " ")) {
		if speaksOfMarks.MatchString(text) {
			return silent
		}
		return someBad
	}
	switch v := partVerdict(text); {
	case v != silent:
		return v
	case speaksOfMarks.MatchString(text):
		return silent
	case term != nil && term[0] == 0 && short:
		return allBad // Ungrammatical passives
	}
	return someBad
}

// partVerdict reads a heading such as "Agreement (ungrammatical)".
func partVerdict(text string) verdict {
	if parts := headingParts.Split(text, 4); len(parts) > 1 {
		for _, part := range parts {
			if v := plainVerdict(part); v != silent {
				return v
			}
		}
	}
	return silent
}

func verdictOfMark(mark string) verdict {
	switch {
	case mark == "":
		return allGood
	case strings.Contains(mark, "*"):
		return allBad
	}
	return allMarginal
}

var (
	underline = regexp.MustCompile(`^(?:={3,}|-{3,}|~{3,}|_{3,})$`)
	// == Passives ==, *** Passives ***, [passives] or & Passives
	framedHeading = regexp.MustCompile(`^(?:[-=*~_#]{2,} *(\pL.*?) *[-=*~_#]{2,}|= (.+) =|\[([^\[\]]{1,40}[^.?!\]])\]|& (.+))$`)
	// Every word that judges has one of these in it. It saves time.
	mayJudge = regexp.MustCompile(`gram|pta|tta|ita|form|pars|ccept|fail|ject|pass|bad|good|starred|rrect|wrong|valid|licit|deviant|possible|error|tive|ok|fine|ginal|ionable|graded|doubt|dubi|felic|falsch|schlecht|richtig|[^\x00-\x7f]`)
)

// findHeadings finds the headings that the file's format does not show.
func findHeadings(lines []textLine) {
	for i := range lines {
		l := &lines[i]
		if l.kind != wordsLine || l.text == "" {
			continue
		}
		bare := !endsInStop(l.text) && !isMarked(l.text)
		first := i == 0 || lines[i-1].kind != wordsLine
		if m := framedHeading.FindStringSubmatch(l.text); m != nil && !l.labelled() {
			l.text = strings.Join(m[1:], "")
			l.kind = headingLine
		} else if strings.HasSuffix(l.text, ":") || strings.HasSuffix(l.text, "：") ||
			bare && first && !l.labelled() && i+1 < len(lines) && underline.MatchString(lines[i+1].text) ||
			bare && l.number != "" && l.letter == "" && startsList(lines[i+1:]) ||
			!l.labelled() && judgesByItself(l.text, first) {
			l.kind = headingLine
		}
	}
}

// judgesByItself recognises a heading with no colon. "These are bad" may be a
// sentence, but "Bad" and "These are ungrammatical." are taken for headings.
func judgesByItself(text string, first bool) bool {
	if len(text) > 60 || strings.Contains(text, "\t") {
		return false
	}
	lower := strings.ToLower(text)
	if !mayJudge.MatchString(lower) {
		return false
	}
	if head, remark, found := strings.Cut(text, " ("); found && strings.HasSuffix(remark, ")") {
		text = head
	}
	if plainVerdict(text) == silent {
		return false
	}
	words := wordsOnly(text)
	switch n := wordCount(words); {
	case strings.Contains(words, "following") || strings.Contains(words, "below"):
		return !isMarked(text)
	case endsInStop(text):
		return first && strings.HasPrefix(words, "these ") && termForBad.MatchString(words)
	case termForBad.MatchString(words):
		return true
	default:
		return !isMarked(text) && (n == 1 || n == 2 && anyForGood.FindStringIndex(words) != nil && !strings.HasPrefix(words, "the") ||
			n == 2 && strings.HasSuffix(words, "s"))
	}
}

// startsList says whether the next line of text is example "a.".
func startsList(lines []textLine) bool {
	for i := range lines {
		if l := &lines[i]; l.kind != blankLine {
			return l.number == "" && (l.letter == "a" || l.letter == "i" || l.letter == "а")
		}
	}
	return false
}

// findTitles finds the headings of a list in which the sentences end in stops: a
// few words with no stop, at the top of the file or of a block of lines.
func findTitles(lines []textLine) {
	var titles []*textLine
	var stopped, unstopped, blanks int
	for i := range lines {
		l := &lines[i]
		if l.kind == blankLine && stopped+len(titles) > 0 && i+1 < len(lines) {
			blanks++
		}
		switch {
		case l.kind != wordsLine:
		case endsInStop(strings.SplitN(l.text, "\t", 2)[0]):
			stopped++
		case (i == 0 || lines[i-1].kind != wordsLine) && !l.labelled() && !isMarked(l.text) && wordCount(l.text) <= 6 && len(l.text) < 60:
			titles = append(titles, l)
		default:
			unstopped++
		}
	}
	if blanks == 0 || stopped < 2*len(titles) || 20*unstopped > stopped {
		return
	}
	for _, l := range titles {
		l.kind = headingLine
	}
}
