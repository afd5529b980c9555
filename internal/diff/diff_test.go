package diff

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
)

// compare runs cases under two extensions of core. files has names and texts.
func compare(t *testing.T, old, now, cases string, files ...string) *Report {
	t.Helper()
	t.Chdir(t.TempDir())
	files = append(files, "old.yaml", "extends: core\n"+old, "new.yaml", "extends: core\n"+now, "suites/a.yaml", "cases: "+cases)
	for file := range slices.Chunk(files, 2) {
		if err := os.MkdirAll(filepath.Dir(file[0]), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file[0], []byte(file[1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	r, err := Compare("old.yaml", "new.yaml", nil, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func write(t *testing.T, r *Report, format string, verbose bool) string {
	t.Helper()
	var b strings.Builder
	if err := Formats[format](&b, r, report.Options{Verbose: verbose}); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

// repeat joins n texts made from format, in which %s is a different word each time.
func repeat(n int, format string) string {
	texts := make([]string, n)
	for i := range texts {
		texts[i] = strings.ReplaceAll(format, "%s", fmt.Sprintf("z%c%c%cork", 'a'+i/676, 'a'+i/26%26, 'a'+i%26))
	}
	return strings.Join(texts, ", ")
}

func TestCauses(t *testing.T) {
	for _, c := range []struct {
		name, old, now, cases, want string
		files                       []string
	}{{
		name:  "a word needs its new class",
		old:   "words: {nap: unergative}",
		now:   "classes: {other: unergative, mine: transitive}\nwords: {nap: mine, dog: count-noun}",
		cases: "[John napped]",
		want:  "[[word nap changed class mine added]]: 1 broken",
	}, {
		name:  "two edits are needed",
		now:   "words: {nap: unergative, cat: count-noun, dog: count-noun}",
		cases: "[The dog napped]",
		want:  "[[word nap added word dog added]]: 1 fixed",
	}, {
		name:  "either edit is enough",
		old:   "words: {nap: unergative, cat: count-noun, dog: count-noun}",
		cases: "[The dog napped]",
		want:  "[[word dog removed] [word nap removed]]: 1 broken",
	}, {
		name:  "an edit that only changes features is not blamed for a break",
		old:   "words: {Sue: {class: name, gen: m}, nap: unergative}",
		now:   "words: {Sue: {class: name, gen: f}, nap: transitive}",
		cases: "[Sue napped, Sue swam]",
		want:  "[[word nap changed]]: 1 broken; [[word Sue changed]]: 1 features changed",
	}, {
		name:  "a class is renamed all through the lexicon",
		old:   "classes: {a: unergative, " + repeat(100, "%s: a") + "}\nwords: {nap: unergative}",
		now:   "classes: {b: unergative, " + repeat(100, "%s: b") + "}\nwords: {nap: transitive}",
		cases: "[John napped]",
		want:  "[[word nap changed]]: 1 broken",
	}, {
		name:  "a value is renamed, which cannot be undone by halves",
		old:   "features: {f: [x, z]}\nclasses: {a: {f: x}, b: {f: x}}\nwords: {nap: unergative}",
		now:   "features: {f: [y, z]}\nclasses: {a: {f: y}, b: {f: y}}\nwords: {nap: transitive}",
		cases: "[John napped]",
		want:  "[[word nap changed]]: 1 broken",
	}, {
		name:  "the fallback table",
		old:   "fallback: old.tsv",
		now:   "fallback: new.tsv\nwords: {dog: count-noun}",
		files: []string{"old.tsv", "# version: 1\nnap\tunergative\n", "new.tsv", "# version: 1\nnap\ttransitive\n"},
		cases: "[John napped]",
		want:  "[[fallback table replaced]]: 1 broken",
	}, {
		name:  "a marginal case has no judgment to break",
		old:   "words: {nap: unergative}",
		now:   "words: {nap: transitive}",
		cases: `["?John napped"]`,
		want:  "[[word nap changed]]: 1 verdict changed",
	}, {
		name:  "a star that comes to rest on an unknown word is broken",
		old:   "words: {nap: unergative}",
		cases: `["*Him napped"]`,
		want:  "[[word nap removed]]: 1 broken",
	}} {
		t.Run(c.name, func(t *testing.T) {
			var got []string
			for _, g := range compare(t, c.old, c.now, c.cases, c.files...).Groups {
				got = append(got, fmt.Sprint(g.Causes, ": ", Tally(g)))
			}
			if strings.Join(got, "; ") != c.want {
				t.Errorf("got %q\nwant %s", got, c.want)
			}
		})
	}
}

func TestAThousandChangesFromOneEditAreOneGroup(t *testing.T) {
	words := "\nwords: {" + repeat(1000, "%s: mine") + "}"
	r := compare(t, "classes: {mine: unergative}"+words, "classes: {mine: transitive}"+words, "["+repeat(1000, "John %sed")+"]")
	text := write(t, r, "text", false)
	if len(r.Groups) != 1 || !strings.HasPrefix(text, "new.yaml:2: class mine changed") || !strings.Contains(text, "997 more cases") || strings.Count(text, "\n") > 25 {
		t.Error(text)
	}
	if n := strings.Count(write(t, r, "text", true), "BROKEN"); n != 1000 {
		t.Errorf("--verbose shows %d cases", n)
	}
}

func TestMarkdownFitsInAComment(t *testing.T) {
	const n = 300
	r := compare(t, "words: {"+repeat(n, "%s: unergative")+"}", "words: {"+repeat(n, "%s: transitive")+"}", "["+repeat(n, "John %sed")+"]")
	text := write(t, r, "markdown", true)
	if len(r.Groups) != n || len(text) > 65_536 || !strings.Contains(text, "No room for") {
		t.Errorf("%d groups in %d bytes, ending %q", len(r.Groups), len(text), text[len(text)-200:])
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const awkward = "<b>``` `x` | @you #1 [a](b) *c* www.example.com &amp; \x1b[2J\n# h\u202e"
	quoted, err := json.Marshal(awkward)
	if err != nil {
		t.Fatal(err)
	}
	lexicon := func(class string) string {
		return fmt.Sprintf("classes: {'<i>`': {class: %s, name: %s}}\nwords: {nap: '<i>`'}", class, strings.Replace(string(quoted), "h", class, 1))
	}
	r := compare(t, lexicon("unergative"), lexicon("transitive"), fmt.Sprintf("[{id: %s, sentence: John napped}]", quoted))
	r.Old = awkward

	if text := write(t, r, "text", false); strings.ContainsAny(text, "\x1b\u202e") || strings.Contains(text, "\n# ") || !strings.Contains(text, `\x1b[2J`) {
		t.Errorf("text:\n%q", text)
	}
	var decoded jsonReport
	if err := json.Unmarshal([]byte(write(t, r, "json", false)), &decoded); err != nil || decoded.Old != awkward || decoded.Groups[0].Cases[0].ID != r.Groups[0].Changes[0].ID {
		t.Errorf("JSON: %+v, %v", decoded, err)
	}
	var page strings.Builder
	if err := r.Page().Write(&page); err != nil || strings.Contains(page.String(), "<b>`") || !strings.Contains(page.String(), "&lt;b&gt;`") {
		t.Errorf("the page has the user's markup, or lacks the text (%v)", err)
	}
	page.Reset()
	if err := goldmark.New(goldmark.WithExtensions(extension.GFM)).Convert([]byte(write(t, r, "markdown", false)), &page); err != nil {
		t.Fatal(err)
	}
	prose := regexp.MustCompile(`(?s)<code.*?</code>`).ReplaceAllString(page.String(), "")
	if regexp.MustCompile("@you|`|<a|<em|<h1|omitted").MatchString(prose) || !strings.Contains(html.UnescapeString(page.String()), "[<b>``` `x` | @you") {
		t.Errorf("markdown renders as:\n%s", &page)
	}
}

func TestMark(t *testing.T) {
	for _, c := range []struct{ before, after, want string }{
		{"[a\n  [b\n    c\n    d]]", "[a\n  [x\n    [b\n      c\n      d]]]", "  [a\n+   [x\n      [b\n"},
		{"[a\n  [b\n    c]\n  d]", "[a\n  [b\n    c\n    d]]", "    [b\n-     c]\n-   d]\n+     c\n+     d]]\n"},
		{"1\n2\n3\n4\n5", "x\n2\n3\n4\ny", "- 1\n+ x\n  2\n  ...\n  4\n- 5\n+ y\n"},
		{"same", "same", ""},
	} {
		if got := Paint(Mark(strings.Split(c.before, "\n"), strings.Split(c.after, "\n"), 1), "", report.Options{}); got != c.want {
			t.Errorf("%q to %q:\n%swant\n%s", c.before, c.after, got, c.want)
		}
	}
}
