package dataset

import (
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

var (
	underline = lazy.MustCompile(`^(?:={3,}|-{3,}|~{3,}|_{3,})$`)
	// == Passives ==, *** Passives ***, [passives] or & Passives
	framedHeading = lazy.MustCompile(`^(?:[-=*~_#]{2,} *(\pL.*?) *[-=*~_#]{2,}|= (.+) =|\[([^\[\]]{1,40}[^.?!\]])\]|& (.+))$`)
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
			!l.labelled() && (judgesByItself(l.text, first) || isHashHeading(lines, i) || i == 0 && columnName.MatchString(l.text)) {
			l.kind = headingLine
		}
	}
}

var columnName = lazy.MustCompile(`^(?i:sentences?|examples?|stimul(?:us|i)|items?|text)$`)

// isHashHeading tells the comment "#simple clauses" from a sentence marked #. It
// is in lower case, and stands apart or above a sentence that is not.
func isHashHeading(lines []textLine, i int) bool {
	text := lines[i].text
	if text[0] != '#' || !startsLower(text) || endsInStop(text) || i+1 == len(lines) {
		return false
	}
	return startsUpper(lines[i+1].text) || lines[i+1].kind == blankLine && (i == 0 || lines[i-1].kind == blankLine)
}

var (
	pointsAhead  = lazy.MustCompile(`\b(?:following|below)\b|^these .*gram`)
	hasCopula    = lazy.MustCompile(`\b(?:is|are)\b|^the \S+$`)
	commonJudges = lazy.MustCompile(`^(?:good|bad|(?:in)?correct)\b`)
)

// judgesByItself recognises a heading with no colon, which takes care: "This is
// unacceptable" and "Wrong!" are sentences. first says that no sentence is just above.
func judgesByItself(text string, first bool) bool {
	if head, remark, found := strings.Cut(text, " ("); found && strings.HasSuffix(remark, ")") {
		text = head
	}
	if len(text) > 60 || strings.Contains(text, "\t") || plainVerdict(text) == silent {
		return false
	}
	switch words := wordsOnly(text); {
	case pointsAhead.MatchString(words):
		return !isMarked(text)
	case hasCopula.MatchString(words):
		return false
	case strings.Contains(words, "gram"):
		return true
	case endsInStop(text):
		return false
	default:
		return termForBad.MatchString(words) || termForGood.MatchString(words) ||
			!isMarked(text) && (first || text == strings.ToUpper(text) || commonJudges.MatchString(words))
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

// findTitles finds the headings of a list that blank lines divide into blocks.
// A heading comes first in its block, and is plainly unlike the sentences: a
// few words with no stop where they have stops, or one where they have several.
func findTitles(lines []textLine) {
	var short, single []*textLine
	var sentences, unstopped, oneWord int
	for i := range lines {
		l := &lines[i]
		if l.kind != wordsLine {
			continue
		}
		text, _, _ := strings.Cut(l.text, "\t")
		words := wordCount(text)
		if (i == 0 || lines[i-1].kind != wordsLine) && !endsInStop(text) && !l.labelled() && !isMarked(text) && words <= 6 && len(text) < 60 {
			short = append(short, l)
			if words == 1 && startsUpper(text) {
				single = append(single, l)
			}
			continue
		}
		sentences++
		if !endsInStop(text) {
			unstopped++
		}
		if words == 1 {
			oneWord++
		}
	}
	titles := short
	if 20*unstopped > sentences {
		titles = single
	}
	if sentences < 2*len(titles) || 20*unstopped > sentences && oneWord > 0 {
		return
	}
	for _, l := range titles {
		l.kind = headingLine
	}
}
