package review

import (
	"io"
	"os"
	"strings"
	"testing"
)

// A meddler changes a file just before it gives its answers.
type meddler struct {
	io.Reader
	meddle func()
}

func (m *meddler) Read(b []byte) (int, error) {
	if m.meddle != nil {
		m.meddle()
		m.meddle = nil
	}
	return m.Reader.Read(b)
}

func read(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestADecisionOnStaleFilesIsNotApplied(t *testing.T) {
	const gone = "pgtest golden 1\n\naccept | We swam\n"
	for file, text := range map[string]string{
		"suites/gone.yaml":   "lexicon: mine\ncases: [We swam]",
		"suites/a.yaml":      "lexicon: mine\ncases: [Sue swam, Bill swam]",
		"lexicons/mine.yaml": "extends: core\nwords: {Sue: {class: name, gen: m}}\n",
		"lexicons/core.yaml": "extends: core",
		"golden/a.golden":    "pgtest golden 1\n\naccept | Sue swam\n",
	} {
		t.Run(file, func(t *testing.T) {
			project(t, "[Sue swam, Bill swam]")
			put(t, "suites/a.yaml", "lexicon: mine\ncases: [Sue swam]")
			put(t, "golden/gone.golden", gone)
			want := read(t, "golden/a.golden")
			if file == "golden/a.golden" {
				want = text
			}
			in := &meddler{strings.NewReader("a\na\na\n"), func() { put(t, file, text) }}
			ok, err := (&Session{In: in, Out: io.Discard}).Review(t.Context(), run(t, false))
			if ok || err == nil || !strings.Contains(err.Error(), "not applied") {
				t.Errorf("ok %t, error %v", ok, err)
			}
			if read(t, "golden/a.golden") != want || read(t, "golden/gone.golden") != gone {
				t.Error("a golden was changed")
			}
		})
	}
}

func TestAnEditorsOwnFilesDoNotStopAReview(t *testing.T) {
	project(t, "[Sue swam]")
	in := &meddler{strings.NewReader("a\n"), func() {
		put(t, "suites/.a.yaml.swp", "")
		put(t, "lexicons/mine.yaml~", "")
	}}
	if ok, err := (&Session{In: in, Out: io.Discard}).Review(t.Context(), run(t, false)); !ok || err != nil {
		t.Errorf("ok %t, error %v", ok, err)
	}
}

func TestGoldensFollowARenamedSuite(t *testing.T) {
	project(t, "[Sue swam, Bill swam]")
	other := read(t, "golden/a.golden")
	put(t, "golden/a.principles.golden", other)
	if err := os.Rename("suites/a.yaml", "suites/b.yaml"); err != nil {
		t.Fatal(err)
	}
	ok, output := answer(t, "a\na\n")
	if !ok || !strings.Contains(output, "CHANGED Sue swam") || run(t, false).Failed() || read(t, "golden/b.principles.golden") != other {
		t.Error(output)
	}
}
