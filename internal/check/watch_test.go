package check

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestWatchSeesEveryInput(t *testing.T) {
	const table = "# version: 1\nnap\tunergative\n"
	edits := map[string]string{
		"shared/rare.tsv":         "# version: 1\nnap\ttransitive\n",
		"shared/base.yaml":        "extends: core\n",
		"linked/b.yaml":           "lexicon: core\ncases: [Him swam]\n",
		"linked/new.yaml":         "lexicon: core\ncases: [Him swam]\n",
		"p/suites/new.txt":        "lexicon: core\ncases: [Him swam]\n",
		"p/lexicons/mine.yml":     "extends: core\n",
		"p/lexicons/core.yaml":    "words: [\n",
		"p/golden/gone.golden":    "pgtest golden 1\n\naccept | We swam\n",
		"p/golden/more/b.golden":  "",
		"p/lexicons/mine/in.yaml": "extends: core\n",
	}
	for file, text := range edits {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			put := func(file, text string) {
				if err := os.MkdirAll(filepath.Dir(filepath.Join(dir, file)), 0o777); err != nil {
					t.Fatal(err)
				}
				write(t, filepath.Join(dir, file), text)
			}
			put("shared/rare.tsv", table)
			put("shared/base.yaml", "extends: core\nfallback: rare.tsv\n")
			put("linked/b.yaml", "lexicon: core\ncases: [John swam]\n")
			put("p/lexicons/mine.yaml", "extends: ../../shared/base.yaml\n")
			put("p/suites/a.yaml", "lexicon: mine\ncases: [John naps]\n")
			if os.Symlink("../../linked", filepath.Join(dir, "p/suites/more")) != nil {
				t.Skip("no links can be made here")
			}
			paths := []string{filepath.Join(dir, "p")}
			must(must(Load(paths, Options{Update: true})).Run())

			ctx, stop := context.WithTimeout(t.Context(), 20*time.Second)
			defer stop()
			errNoticed := errors.New("noticed")
			edited := false
			err := Watch(ctx, paths, Options{}, func(run *Run, err error) error {
				switch failed := err != nil || run.Failed(); {
				case !edited && failed:
					t.Fatalf("the first run fails: %v", err)
				case !edited:
					put(file, text)
					edited = true
				case failed:
					return errNoticed
				}
				return nil
			})
			if !errors.Is(err, errNoticed) {
				t.Errorf("the edit was not noticed: %v", err)
			}
		})
	}
}
