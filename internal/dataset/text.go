package dataset

import (
	"regexp"
	"strings"
)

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
		line = clean(tabbedNumber.ReplaceAllString(line, "($1) "))
		if line == "" || commentLine.MatchString(line) {
			continue
		}
		line = strings.TrimPrefix(strings.TrimPrefix(line, "- "), "• ")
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
		case n == number && n != "" && letter == "" && startsList(lines[i+1:]):
			heading = strings.TrimSuffix(line, ":")
			f.skip(i+1, "%s is the heading of the examples under it", quote(line))
		case strings.HasSuffix(line, ":"):
			f.skip(i+1, "%s is a heading", quote(line))
		default:
			it := marked(line)
			if label != "" {
				it.Source = "(" + label + ")"
			}
			if letter != "" {
				it.Phenomenon = heading
			}
			f.add(i+1, it)
		}
	}
	return nil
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
		if line = clean(line); line != "" {
			letter, _ := cutLabel(exampleLetter, line)
			return letter == "a"
		}
	}
	return false
}
