package lexicon

import (
	"os/exec"
	"strings"
	"testing"
)

func TestLexiconKnowsNothingOfEngines(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", ".").Output()
	if err != nil || !strings.Contains(string(out), "/internal/syntax\n") {
		t.Fatalf("go list: %v\n%s", err, out)
	}
	for path := range strings.FieldsSeq(string(out)) {
		if strings.Contains(path, "/internal/engine") {
			t.Errorf("the lexicon depends on %s", path)
		}
	}
}
