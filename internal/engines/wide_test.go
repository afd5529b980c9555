package engines

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/probegoal/pgtest/internal/lexicon"
)

func TestOnlyTheDefaultEngineTakesAWideLexicon(t *testing.T) {
	const text = "version: 1\nextends: core\nfeatures:\n  gen: [m, f, n, a, b, c]\n"
	src, err := lexicon.ReadFS("mine", fstest.MapFS{"lexicons/mine.yaml": {Data: []byte(text)}})
	if err != nil {
		t.Fatal(err)
	}
	lex, err := lexicon.Compile(src)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range Names() {
		_, err := New(name, lex)
		if refused := err != nil && strings.Contains(err.Error(), "too many feature values for the "+name); refused == (name == Default) || name == Default && err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}
