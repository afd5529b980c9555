package dataset

import (
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

// maxExample is the size in bytes of the longest line.
const maxExample = 64 << 10

var (
	// A # or % with no space after it is a judgment mark.
	commentLine = lazy.MustCompile(`^(//|;|[#%]+(\s|$)|##|%%)`)
	hashKeyword = lazy.MustCompile(`^#(?:[A-Z]{4,}\b|[+!=-])`)
	// blockComments gives the end of a comment that may span lines, by its start.
	blockComments = map[string]string{"/*": "*/", "<!--": "-->", "#|": "|#"}
)

// readText reads a list of sentences, or a handout, in plain text.
func readText(f *file, text string) error {
	if err := f.checkLineLength(text); err != nil {
		return err
	}
	lines := make([]textLine, 0, strings.Count(text, "\n")+1)
	closer := ""
	for raw := range strings.Lines(text) {
		l := newLine(len(lines)+1, raw)
		if closer == "" && l.text != "" && strings.Contains("/<#", l.text[:1]) {
			for start, end := range blockComments {
				if strings.HasPrefix(l.text, start) {
					closer = end
				}
			}
		}
		switch {
		case l.kind == blankLine:
		case closer != "":
			if strings.Contains(l.text, closer) {
				closer = ""
			}
			l.leaveOut("is in a comment")
		case commentLine.MatchString(l.text), l.text[0] == '#' && !endsInStop(l.text) && (plainVerdict(l.text) != silent || hashKeyword.MatchString(l.text)):
			l.kind = remarkLine
		}
		lines = append(lines, l)
	}
	return readHandout(f, lines, false)
}

func (f *file) checkLineLength(text string) error {
	n := 0
	for line := range strings.Lines(text) {
		n++
		if len(line) > maxExample {
			return f.errorf(n, "the line is over the limit of %d KiB; put one sentence on each line", maxExample>>10)
		}
	}
	return nil
}
