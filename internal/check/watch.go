package check

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/probegoal/pgtest/internal/textfile"
	"github.com/probegoal/pgtest/internal/yamlfile"
)

// pollInterval is how often Watch looks at the files. Polling sees every way in
// which editors save, on every system and on network drives.
const pollInterval = 100 * time.Millisecond

// Watch runs the suites at paths now, and again whenever a suite, a lexicon or
// a golden changes. It passes each run, or the mistake that prevented it, to
// show. It returns when ctx is done or show fails.
func Watch(ctx context.Context, paths []string, opts Options, show func(*Run, error) error) error {
	if _, _, err := Find(paths); err != nil {
		return err
	}
	roots := map[string]bool{opts.Lexicon: true}
	addProject := func(project string) {
		roots[filepath.Join(project, LexiconsDir)], roots[filepath.Join(project, GoldenDir)] = true, true
	}
	addProject(Project())
	for _, path := range paths {
		roots[path] = true
	}
	if len(paths) == 0 {
		roots[filepath.Join(Project(), SuitesDir)] = true
	}
	for {
		seen := snapshot(roots) // before reading, so that a save during the run is noticed
		var run *Run
		plan, err := Load(paths, opts)
		known := maps.Clone(roots)
		if mistake, ok := errors.AsType[*textfile.Error](err); ok {
			roots[mistake.File] = true
		} else if err == nil {
			for _, j := range plan.Jobs {
				addProject(j.Project)
			}
			for _, file := range plan.lexiconFiles() {
				roots[file] = true
			}
		}
		added := maps.Clone(roots)
		maps.DeleteFunc(added, func(root string, _ bool) bool { return known[root] })
		for file, s := range snapshot(added) {
			if _, ok := seen[file]; !ok {
				seen[file] = s
			}
		}
		if err == nil {
			run, err = plan.Run()
		}
		if err := show(run, err); err != nil {
			return err
		}
		if !awaitChange(ctx, roots, seen) {
			return nil
		}
	}
}

func (p *Plan) lexiconFiles() []string {
	files := map[string]bool{}
	done := map[*Grammar]bool{}
	for _, j := range p.Jobs {
		if g := j.Grammar; !done[g] {
			done[g], files[g.Ref] = true, true
			for _, d := range g.Lexicon.Source.Definitions {
				files[d.File] = true
			}
		}
	}
	return slices.Collect(maps.Keys(files))
}

// awaitChange waits until the files differ from seen and have come to rest.
func awaitChange(ctx context.Context, roots map[string]bool, seen map[string]stamp) bool {
	for changed := false; ; {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(pollInterval):
		}
		now := snapshot(roots)
		if same := maps.Equal(now, seen); same && changed {
			return true
		} else if !same {
			changed, seen = true, now
		}
	}
}

type stamp struct {
	modified, size int64
}

func snapshot(roots map[string]bool) map[string]stamp {
	stamps := map[string]stamp{}
	note := func(file string) {
		if !yamlfile.IsYAML(file) && filepath.Ext(file) != goldenExt || strings.HasPrefix(filepath.Base(file), ".") {
			return
		}
		if info, err := os.Stat(file); err == nil {
			stamps[filepath.Clean(file)] = stamp{info.ModTime().UnixNano(), info.Size()}
		}
	}
	for root := range roots {
		if !isDir(root) {
			note(root)
			continue
		}
		// What cannot be read is reported by the run.
		_ = fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, _ error) error {
			note(filepath.Join(root, name))
			return nil
		})
	}
	return stamps
}
