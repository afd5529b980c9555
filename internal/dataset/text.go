package dataset

import (
	"regexp"
	"strings"
)

// maxExample is the size in bytes of the longest line or LaTeX example.
const maxExample = 64 << 10

var (
	// A # or % with no space after it is a judgment mark.
	commentLine = regexp.MustCompile(`^(//|;|[#%]+( |$)|##|%%)`)
	// (12), (12a), (3.1), (12'), [12], 12. or 12)
	exampleNumber = regexp.MustCompile(`^(?:[(\[](\d+(?:[.-]\d+)*\.?[a-z]?'*)\.?[)\]]\.? ?|(\d+(?:\.\d+)*[a-z]?'*)[.)](?: |$|([*?%#])))`)
	// a., a), (a), b'. or (ii)
	exampleLetter = regexp.MustCompile(`^(?:\(((?:[a-z]|[ivx]+)'*)\)|((?:[a-z]|[ivx]+)'*)[.)])(?: |$|([*?%#A-Z]))`)
	tabbedNumber  = regexp.MustCompile(`^ *(\d+[a-z]?)\t`)
)

// readText reads one sentence a line, with its mark and its example number.
func readText(f *file, text string) error {
	lines := strings.Split(text, "\n")
	number, heading := "", ""
	for i, line := range lines {
		if len(line) > maxExample {
			return f.errorf(i+1, "the line is over the limit of %d KiB; put one sentence on each line", maxExample>>10)
		}
		if line = clean(tabbedNumber.ReplaceAllString(line, "($1) ")); commentLine.MatchString(line) {
			line = ""
		}
		lines[i] = strings.TrimPrefix(strings.TrimPrefix(line, "- "), "• ")
	}
	title := titleOf(lines)
	for i, line := range lines {
		label := ""
		n, line := cutLabel(exampleNumber, line)
		if n != "" {
			number, label, heading = strings.TrimRight(n, "abcdefghijklmnopqrstuvwxyz'"), n, ""
		}
		letter, line := cutLabel(exampleLetter, line)
		if letter != "" {
			label = number + letter
		}
		switch {
		case line == "":
		case n == number && n != "" && letter == "" && !looksLikeSentence(line) && startsList(lines[i+1:]):
			heading = strings.TrimSuffix(line, ":")
			f.skip(i+1, "%s is the heading of the examples under it", quote(line))
		case strings.HasSuffix(line, ":"), i == title:
			f.skip(i+1, "%s is a heading", quote(line))
		default:
			it := marked(line)
			if label != "" {
				it.Source = "(" + label + ")"
			}
			if letter != "" {
				it.Phenomenon = heading
			}
			f.addMarked(i+1, it)
		}
	}
	return nil
}

// titleOf returns the line of a title, or -1. A title stands apart at the top
// of numbered examples.
func titleOf(lines []string) int {
	title, examples := -1, 0
	for i, line := range lines {
		switch {
		case line == "":
		case exampleNumber.MatchString(line), exampleLetter.MatchString(line):
			examples++
		case title >= 0 || examples > 0:
			return -1
		default:
			title = i
		}
	}
	if title < 0 || examples == 0 || lines[title+1] != "" || looksLikeSentence(lines[title]) {
		return -1
	}
	return title
}

func looksLikeSentence(line string) bool {
	return marked(line).Mark != "" || strings.TrimRight(line, ".?!") != line
}

// cutLabel takes an example's number or letter from the front of a line.
func cutLabel(pattern *regexp.Regexp, line string) (label, rest string) {
	m := pattern.FindStringSubmatch(line)
	if m == nil {
		return "", line
	}
	return m[1] + m[2], m[3] + line[len(m[0]):]
}

// startsList says whether the next line of text is example "a.".
func startsList(lines []string) bool {
	for _, line := range lines {
		if line != "" {
			letter, _ := cutLabel(exampleLetter, line)
			return letter == "a"
		}
	}
	return false
}
