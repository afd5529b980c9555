package dataset

import (
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// findNumberedSections recognises a list whose numbers are all those of its
// headings. The numbered lines have no stop and no mark, and others have marks.
func findNumberedSections(lines []textLine) {
	var numbered, others, marks int
	for i := range lines {
		switch l := &lines[i]; {
		case l.kind != wordsLine:
		case !l.labelled():
			others++
			if isMarked(l.text) {
				marks++
			}
		case l.style == bracketed || l.letter != "" || l.text == "" || isMarked(l.text) || endsInStop(l.text):
			return
		default:
			numbered++
		}
	}
	for i := 0; marks > 0 && others > numbered && i < len(lines); i++ {
		if l := &lines[i]; l.kind == wordsLine && l.labelled() {
			l.kind = headingLine
			l.level = 1 + strings.Count(l.number, ".")
			l.setNumber("", "", 0)
		}
	}
}

// dropFalseLabels finds the numbers that are no example's. Where examples are
// numbered (1), the number 1. is a section's or an exercise's. And a line of
// prose may start with the number of an example that it speaks of.
func dropFalseLabels(lines []textLine) {
	examples := map[string]bool{}
	stopped := 0
	automatic := false // the examples' numbers are not in the file
	for i := range lines {
		if l := &lines[i]; l.style == bracketed && (!startsLower(l.text) || isMarked(l.text) || l.letter == "a" && !examples[l.number]) {
			examples[l.number] = true
			automatic = automatic || l.number[0] == '@'
			if endsInStop(l.text) {
				stopped++
			}
		}
	}
	sections := false
	for i := range lines {
		sections = sections || lines[i].style > bracketed && lines[i].letter == "" && (examples[lines[i].number] || automatic)
	}
	defined := map[string]bool{}
	for i := range lines {
		l := &lines[i]
		switch {
		case l.number == "":
		case isMarked(l.text):
		case l.style > bracketed && l.letter == "" && (sections || stopped > 0 && !endsInStop(l.text) && !startsLower(l.text)):
			l.kind = headingLine
			if endsInStop(l.text) {
				l.leaveOut("is numbered as a section or an exercise, not as the examples are")
			}
			l.setNumber("", "", 0)
		case l.style == bracketed && l.number[0] != '@' && refersToExample(l, defined):
			l.leaveOut(isProse)
		case l.style == bracketed && startsLower(l.text) && i > 0 && !l.paragraph && l.indent == 0 && wrapsOnto(&lines[i-1], l):
			l.leaveOut(isProse)
		}
		if l.kind == wordsLine && l.number != "" && !startsLower(l.text) {
			defined[l.number] = true
		}
	}
}

var reference = lazy.MustCompile(`^(?:(?:and|or|vs\.?|to) \(\d|(?:shows|illustrates|exemplifies|demonstrates|suggests|contrasts) |is (?:un)?(?:grammatical|acceptable))`)

func refersToExample(l *textLine, defined map[string]bool) bool {
	return startsLower(l.text) && defined[l.number] && (l.letter == "" || wordCount(l.text) > 3) ||
		strings.HasPrefix(l.text, ",") || reference.MatchString(l.text)
}

const isDefinition = "is a definition, not an example"

var principleName = lazy.MustCompile(`^(?:\p{Lu}[\pL'-]* ){0,5}(?:Principle|Condition|Constraint|Rule|Filter|Hypothesis|Generali[sz]ation|Definition|Criterion|Parameter|Theorem)` +
	`(?: [A-Z\d]+| (?:on|of) [\pL -]+)?(?: \([^()]*\))?(?::|$)`)

// findDefinitions leaves out the principles that are numbered like examples, and their clauses.
func findDefinitions(lines []textLine) {
	inside := false
	for i := range lines {
		l := &lines[i]
		if l.kind != wordsLine || !l.labelled() {
			continue
		}
		if l.number != "" {
			// A principle's name may also stand over examples of it.
			inside = l.letter == "" && principleName.MatchString(l.text) && !hasMarkedClause(lines[i+1:])
		}
		if inside {
			l.leaveOut(isDefinition)
		}
	}
}

// hasMarkedClause says whether a mark comes before the next number.
func hasMarkedClause(lines []textLine) bool {
	for i := 0; i < len(lines) && lines[i].number == ""; i++ {
		if lines[i].kind == wordsLine && isMarked(lines[i].text) {
			return true
		}
	}
	return false
}
