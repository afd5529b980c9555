package report

import (
	"strings"

	"github.com/probegoal/pgtest/internal/lazy"
)

var commandStart = lazy.MustCompile(`(?m)^[\t\p{Z}]*::`)

// Inert puts a backslash into whatever a CI runner would obey, if it found text
// in its log: "::" at the start of a line, even after spaces, and "##[" anywhere.
// Control characters are for suite.Printable to spell out.
func Inert(text string) string {
	if strings.Contains(text, "::") {
		text = commandStart.ReplaceAllStringFunc(text, func(start string) string { return strings.TrimSuffix(start, "::") + `\::` })
	}
	return strings.ReplaceAll(text, "##[", `##\[`)
}
