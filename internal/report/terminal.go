package report

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/probegoal/pgtest/internal/suite"
)

// A color is an ANSI code.
type color string

const (
	bold   color = "1"
	red    color = "31"
	green  color = "32"
	yellow color = "33"
)

func (o Options) paint(c color, text string) string {
	if !o.Color {
		return text
	}
	return "\x1b[" + string(c) + "m" + text + "\x1b[0m"
}

// field writes "  name: value", and lines up the later lines of value.
func field(b *strings.Builder, name, value string) {
	if value == "" {
		return
	}
	name += ":"
	for line := range strings.SplitSeq(value, "\n") {
		fmt.Fprintf(b, "  %-10s %s\n", name, suite.Printable(line))
		name = ""
	}
}

// Plural gives "1 case" or "2 cases".
func Plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprint(n, " ", noun, "s")
}

// Command writes a pgtest command line that can be pasted into a shell.
func Command(args ...string) string {
	line := "pgtest"
	for _, arg := range args {
		line += " " + shellWord(arg)
	}
	return suite.Printable(line)
}

func shellWord(arg string) string {
	plain := func(r rune) bool {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || strings.ContainsRune("-_./", r)
	}
	switch {
	case arg != "" && strings.TrimFunc(arg, plain) == "":
		return arg
	case !strings.ContainsAny(arg, "\"$`\\!"):
		return `"` + arg + `"`
	case runtime.GOOS == "windows":
		return `"` + strings.ReplaceAll(arg, `"`, `""`) + `"`
	}
	return "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
}
