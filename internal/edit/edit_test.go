package edit

import (
	"fmt"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/probegoal/pgtest/internal/lexicon"
)

func read(t *testing.T, text string) *lexicon.Source {
	t.Helper()
	src, err := lexicon.ReadFS("g.yaml", fstest.MapFS{"g.yaml": {Data: []byte(text)}})
	if err != nil {
		t.Fatal(err)
	}
	return src
}

func spelt(src *lexicon.Source) string {
	var all []string
	for _, d := range src.Definitions {
		all = append(all, d.Name+"="+Flow(d.Node()))
	}
	return fmt.Sprint(all)
}

func TestApply(t *testing.T) {
	from := read(t, "words: {a: x, b: x, c: x, d: [x]}")
	to := read(t, "words:\n  new: y\n  c: 'x' # the same\n  a: y\n  d:\n    - x\n")
	s := Between(from, to)
	if got, want := fmt.Sprint(s.Edits), "[fallback table replaced definitions reordered word b removed word a changed word new added]"; got != want {
		t.Fatalf("edits %s, want %s", got, want)
	}
	for _, c := range []struct {
		edits []*Edit
		want  string
	}{
		{nil, spelt(from)},
		{s.Edits, spelt(to)},
		{s.Edits[1:2], "[c=x a=x b=x d=[x]]"},
		{s.Edits[2:3], "[a=x c=x d=[x]]"},
		{s.Edits[3:], "[new=y a=y b=x c=x d=[x]]"},
	} {
		if got := spelt(s.Apply(c.edits)); got != c.want {
			t.Errorf("%v gives %s, want %s", c.edits, got, c.want)
		}
	}
}

func TestAnOverrideIsPlacedInTheUsersFile(t *testing.T) {
	plain := read(t, "extends: core")
	for _, text := range []string{"words: {hit: unergative}", "classes: {transitive: unergative}"} {
		extended := read(t, "extends: core\n"+text)
		for gone, s := range map[bool]*Script{false: Between(plain, extended), true: Between(extended, plain)} {
			file, line, old := s.Edits[len(s.Edits)-1].Place()
			if s.Definitions() != 1 || file != "g.yaml" || line != 2 || old != gone {
				t.Errorf("%s: %v at %s:%d, old %t", text, s.Edits, file, line, old)
			}
		}
	}
}

func TestTextsKeepToTheKeysThatDiffer(t *testing.T) {
	s := Between(read(t, "heads: {h: {a: 1, b: [1, 2], c: 3}}"), read(t, "heads: {h: {a: 1, b: [1], c: 3, d: {e: 4}}}"))
	before, after := s.Edits[1].Texts()
	if got := []string{before, after}; !slices.Equal(got, []string{"b: [1, 2]", "b: [1], d: {e: 4}"}) {
		t.Errorf("got %q", got)
	}
}
