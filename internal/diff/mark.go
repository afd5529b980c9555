package diff

import (
	"strings"

	"github.com/aymanbagabas/go-udiff"
)

// A Line of a comparison has the sign '-' if only the old text has it, '+' if
// only the new one has, and ' ' otherwise.
type Line struct {
	Sign byte
	Text string
}

func (l Line) String() string { return string(l.Sign) + " " + l.Text }

// Mark compares two texts, and keeps so many lines around each difference. A
// line of a tree is not marked just because it now lies deeper, so one node that
// comes or goes does not mark all that is below it.
func Mark(before, after []string, context int) []Line {
	all := align(before, after, func(line string) string { return strings.TrimRight(strings.TrimSpace(line), "]") })
	if !anyMarked(all) { // only the depth differs
		all = align(before, after, func(line string) string { return line })
	}
	var lines []Line
	skipped := false
	for i, l := range all {
		if !anyMarked(all[max(i-context, 0):min(i+context+1, len(all))]) {
			skipped = true
			continue
		}
		if skipped && lines != nil && context > 0 {
			lines = append(lines, Line{' ', "..."})
		}
		lines, skipped = append(lines, l), false
	}
	return lines
}

func anyMarked(lines []Line) bool {
	for _, l := range lines {
		if l.Sign != ' ' {
			return true
		}
	}
	return false
}

// align pairs off the lines that have the same key.
func align(before, after []string, key func(string) string) []Line {
	keys := func(lines []string) string {
		var b strings.Builder
		for _, l := range lines {
			b.WriteString(strings.ReplaceAll(key(l), "\n", " ") + "\n")
		}
		return b.String()
	}
	var lines []Line
	take := func(sign byte, from *[]string, n int) {
		for _, text := range (*from)[:n] {
			lines = append(lines, Line{sign, text})
		}
		*from = (*from)[n:]
	}
	old, at := keys(before), 0
	for _, e := range udiff.Lines(old, keys(after)) {
		same := strings.Count(old[at:e.Start], "\n")
		before = before[same:]
		take(' ', &after, same)
		take('-', &before, strings.Count(old[e.Start:e.End], "\n"))
		take('+', &after, strings.Count(e.New, "\n"))
		at = e.End
	}
	take(' ', &after, len(after))
	return lines
}
