package dataset

import (
	"slices"
	"strings"
)

// judgmentPairs are the ways to write good and bad in a column that only a space sets off.
var judgmentPairs = [][2]string{
	{"+", "-"}, {"1", "0"}, {"G", "U"}, {"G", "B"}, {"g", "u"}, {"T", "F"}, {"Y", "N"},
	{"True", "False"}, {"true", "false"}, {"TRUE", "FALSE"}, {"GOOD", "BAD"}, {"OK", "BAD"}, {"PASS", "FAIL"},
	{"grammatical", "ungrammatical"}, {"acceptable", "unacceptable"},
}

// markByColumn reads a list in which every line starts, or every line ends, with
// its judgment, as in "1 Sue left" and "0 Left Sue". It gives each line a mark instead.
func markByColumn(lines []textLine) {
	first := func(text string) (word, rest string) {
		word, rest, _ = strings.Cut(text, " ")
		return word, rest
	}
	last := func(text string) (word, rest string) {
		i := strings.LastIndexByte(text, ' ')
		return text[i+1:], text[:max(i, 0)]
	}
	for _, cut := range []func(string) (string, string){first, last} {
		for _, pair := range judgmentPairs {
			if !isColumn(lines, cut, pair) {
				continue
			}
			for i := range lines {
				l := &lines[i]
				word, rest := cut(l.text)
				switch {
				case l.kind != wordsLine:
				case word == pair[0] && isMarked(rest):
					l.leaveOut("is judged good, but has a mark")
				case word == pair[0]:
					l.text = "✓ " + rest
				case word == pair[1]:
					l.text = "* " + strings.TrimLeft(rest, "* ")
				default:
					l.leaveOut("has no judgment, and the other lines have")
				}
			}
			return
		}
	}
}

// isColumn says whether nine lines in ten have one of a pair of words, and both are used.
func isColumn(lines []textLine, cut func(string) (string, string), pair [2]string) bool {
	var uses [2]int
	others := 0
	for i := 0; i < len(lines) && 10*others <= len(lines); i++ {
		if lines[i].kind != wordsLine {
			continue
		}
		word, rest := cut(lines[i].text)
		if which := slices.Index(pair[:], word); which >= 0 && rest != "" {
			uses[which]++
		} else {
			others++
		}
	}
	return uses[0] > 0 && uses[1] > 0 && 9*others <= uses[0]+uses[1]
}
