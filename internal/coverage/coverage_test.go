package coverage

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/probegoal/pgtest/internal/check"
	"github.com/probegoal/pgtest/internal/report"
)

func TestUsesOfASharedFileAddUp(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"lexicons/base.yaml": "extends: core\n" + `words: {nap: unergative, "\e[2J%s": name, hit: ~}`,
		"lexicons/more.yaml": "extends: base\nwords: {dog: count-noun}",
		"suites/a.yaml":      "lexicon: base\ncases: [We nap]",
		"suites/b.yaml":      "lexicon: more\ncases: [The dog naps]",
	} {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	plan, err := check.Load(nil, check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := Measure(plan, false)
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]int{"nap": 2, "dog": 1, "\x1b[2J%s": 0}
	for _, d := range r.Definitions {
		if n, ok := want[d.Name]; !ok || d.Cases != n || len(r.Definitions) != len(want) {
			t.Errorf("%+v, among %d", d, len(r.Definitions))
		}
	}
	var b strings.Builder
	if err := writeText(&b, r, report.Options{}); err != nil || !strings.Contains(b.String(), `base.yaml:2: word \x1b[2J%s`+"\n") {
		t.Errorf("%q, %v", b.String(), err)
	}
}
