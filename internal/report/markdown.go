package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/suite"
)

// Sizes in bytes. GitHub takes 65,536 characters in a comment, and more in a
// job summary.
const (
	markdownLimit   = 60_000
	markdownTable   = 15_000
	markdownFinding = 2_000
	markdownCell    = 200
)

// markdownOpen is how many findings are shown before the rest are folded away.
const markdownOpen = 5

func init() { RunFormats["markdown"] = runMarkdown }

// runMarkdown keeps users' text inside code, where GitHub makes no markup,
// link or mention of it.
func runMarkdown(w io.Writer, run *check.Run, opts Options) error {
	var b strings.Builder
	fmt.Fprintf(&b, "## %s: %s\n\n", runTitle(run), verdictLabel(run.Failed(), Options{}))
	b.WriteString(fenced(strings.Join(summaryLines(run), "\n")))
	suiteTable(&b, run.Suites)
	all := findings(run, opts)
	shown := 0
	for _, f := range all {
		text := fenced(f.text())
		if b.Len()+len(text) > markdownLimit-200 { // which leaves room for the last lines
			break
		}
		if shown == markdownOpen {
			b.WriteString("<details><summary>More failures and changes</summary>\n\n")
		}
		b.WriteString(text)
		shown++
	}
	if shown > markdownOpen {
		b.WriteString("</details>\n\n")
	}
	if shown < len(all) {
		fmt.Fprintf(&b, "... and %d more; `pgtest run --verbose` shows them all.\n", len(all)-shown)
	}
	_, err := io.WriteString(w, strings.TrimSpace(b.String())+"\n")
	return err
}

// suiteTable counts the cases of the suites that fail.
func suiteTable(b *strings.Builder, suites []*check.Suite) {
	failed := slices.DeleteFunc(slices.Clone(suites), func(s *check.Suite) bool { return !s.Failed() })
	if len(failed) == 0 {
		return
	}
	b.WriteString("| Suite | Cases | Passed | Failed | Known gaps | Golden changes |\n|---|--:|--:|--:|--:|--:|\n")
	for i, s := range failed {
		if b.Len() > markdownTable {
			fmt.Fprintf(b, "| and %s | | | | | |\n", Plural(len(failed)-i, "more suite"))
			break
		}
		n := check.Count(s)
		fmt.Fprintf(b, "| %s | %d | %d | %d | %d | %d |\n", codeCell(s.File), n.Cases, n.Pass, n.Fail, n.Todo+n.Mismatch,
			n.Added+n.Changed+n.Fixed+n.Broken+n.Removed)
	}
	b.WriteByte('\n')
}

// fenced returns a code block that text cannot close.
func fenced(text string) string {
	text = clipBytes(strings.TrimRight(text, "\n"), markdownFinding)
	fence := Backticks(text, 3)
	return fence + "text\n" + text + "\n" + fence + "\n\n"
}

// codeCell returns text as code in a table.
func codeCell(text string) string {
	text = strings.ReplaceAll(clipBytes(suite.Printable(text), markdownCell), "|", `\|`)
	quote := Backticks(text, 1)
	return quote + " " + text + " " + quote
}

// Backticks returns a run of backticks that text lacks, of the given length or more.
func Backticks(text string, least int) string {
	run := strings.Repeat("`", least)
	for strings.Contains(text, run) {
		run += "`"
	}
	return run
}

func clipBytes(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	return strings.ToValidUTF8(text[:limit], "") + "…"
}
