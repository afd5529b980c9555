package report

import (
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer/html"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/draw"
	"github.com/probegoal/pgtest/internal/page"
)

// markup means something in each format that CI reads.
const markup = "<b>&amp; ]]> ``` `a` | *c* [d](e) @f #1 100%0A, g::h ##[error] \x1b[31m"

// runSuites runs suites, given by file name, in a project of their own.
func runSuites(t *testing.T, suites map[string]string) *check.Run {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.Mkdir("suites", 0o777); err != nil {
		t.Fatal(err)
	}
	for name, cases := range suites {
		if err := os.WriteFile(filepath.Join("suites", name), []byte("lexicon: core\ncases:\n"+cases), 0o666); err != nil {
			t.Skip("the file system refuses the name:", err)
		}
	}
	plan, err := check.Load(nil, check.Options{Update: true})
	if err != nil {
		t.Fatal(err)
	}
	run, err := plan.Run()
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func markupRun(t *testing.T) *check.Run {
	return runSuites(t, map[string]string{"a,b: `|<i>%.yaml": "  - John swam\n  - {literal: true, sentence: " + strconv.Quote(markup) + "}\n" +
		"  - {sentence: John swam Mary, todo: " + strconv.Quote("x\n::error::"+markup) + "}\n"})
}

func formatted(t *testing.T, format string, run *check.Run) string {
	t.Helper()
	var b strings.Builder
	if err := RunFormats[format](&b, run, Options{Color: true}); err != nil {
		t.Fatal(err)
	}
	if strings.Contains(b.String(), "\x1b") || !utf8.ValidString(b.String()) {
		t.Errorf("an escape or a broken character in %q", &b)
	}
	return b.String()
}

func TestJUnitKeepsTextAsText(t *testing.T) {
	run := markupRun(t)
	var got struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
		Cases    []struct {
			Name    string    `xml:"name,attr"`
			Failure string    `xml:"failure"`
			Skipped *struct{} `xml:"skipped"`
		} `xml:"testsuite>testcase"`
	}
	text := formatted(t, "junit", run)
	if err := xml.Unmarshal([]byte(text), &got); err != nil || got.Tests != 3 || got.Failures != 1 || len(got.Cases) != 3 {
		t.Fatalf("%v in %s", err, text)
	}
	name := strings.Replace(markup, "\x1b", `\x1b`, 1)
	if c := got.Cases; c[0].Failure != "" || c[1].Name != name || !strings.Contains(c[1].Failure, ":4: FAIL "+name) || c[2].Skipped == nil {
		t.Errorf("got %s", text)
	}
}

func TestGitHubKeepsTextAsText(t *testing.T) {
	run := markupRun(t)
	dir, _ := os.Getwd()
	t.Setenv("GITHUB_WORKSPACE", filepath.Dir(dir))
	text := formatted(t, "github", run)
	commands := regexp.MustCompile(`(?m)^\s*::.*`).FindAllString(text, -1)
	want := regexp.MustCompile("^::error file=" + filepath.Base(dir) + "/suites/a%2Cb%3A `\\|<i>%25.yaml,line=4,title=[^:,]+::.*100%250A, g::h.*%0A  expected: ")
	if len(commands) != 1 || !want.MatchString(commands[0]) {
		t.Errorf("got %s", text)
	}
}

func renderMarkdown(t *testing.T, text string) string {
	var b strings.Builder
	if err := goldmark.New(goldmark.WithExtensions(extension.GFM), goldmark.WithRendererOptions(html.WithUnsafe())).Convert([]byte(text), &b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	got := renderMarkdown(t, formatted(t, "markdown", markupRun(t)))
	outsideCode := regexp.MustCompile(`(?s)<code.*?</code>`).ReplaceAllString(got, "")
	if !strings.Contains(got, "<td><code>suites/a,b: `|&lt;i&gt;%.yaml</code></td>") || !strings.Contains(got, "``` `a` | *c* [d](e) @f #1") ||
		regexp.MustCompile(`<(b|i|a|em)\b|@f`).MatchString(outsideCode) {
		t.Errorf("got %s", got)
	}
}

func TestLargeReportsStayWithinGitHubsLimits(t *testing.T) {
	suites := map[string]string{}
	for i := range 120 {
		suites[fmt.Sprint(strings.Repeat("é", 90), i, ".yaml")] = "  - John saw a " + strings.Repeat("é", 10*i+1) + "\n  - John swam Mary\n"
	}
	run := runSuites(t, suites)
	text := formatted(t, "markdown", run)
	shown := strings.Count(text, ": FAIL ")
	if len(text) > 65_536 || shown < 10 || !strings.Contains(text, fmt.Sprintf("... and %d more;", 240-shown)) || !strings.Contains(text, "more suites |") {
		t.Errorf("%d bytes with %d failures, ending in %s", len(text), shown, text[len(text)-200:])
	}
	if got := renderMarkdown(t, text); !strings.Contains(got, "</details>\n<p>... and") {
		t.Errorf("a block is left open: %s", got[len(got)-200:])
	}
	if text := formatted(t, "github", run); strings.Count(text, "::error ") != maxAnnotations || !strings.Contains(text, "... and 190 more") {
		t.Errorf("got %d annotations", strings.Count(text, "::error "))
	}
}

// A golden that has not changed must be drawn with no difference from now.
func TestGoldensReadBack(t *testing.T) {
	run := runSuites(t, map[string]string{"a.yaml": `  - John saw Mary
  - There are likely to be awarded several prizes
  - Who does she think that the men saw
  - We expect John to be likely to be given a book
  - Mary thinks that Mary saw the men
`})
	for _, c := range run.Suites[0].Cases {
		now := page.Derive(run.Suites[0].Grammar.Engine, c.Case)()
		old, tree := recordedResult(c.New, now).Parses[0].Tree, now.Parses[0].Tree
		if old.String() != tree.String() || strings.Contains(draw.Inline(old, tree)+draw.Inline(tree, old), `"mark"`) {
			t.Errorf("%s\nis read back as %s", c.New, draw.Inline(old, tree))
		}
	}
}
