package check

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"github.com/probegoal/pgtest/internal/projectfs"
)

// pollInterval is how often Watch looks at the files. Polling sees every way in
// which editors save, on every system and on network drives.
const pollInterval = 100 * time.Millisecond

// Watch runs the suites at paths now, and again whenever a file that the last run
// looked for changes. It passes each run, or the mistake that prevented it, to
// show. It returns when ctx is done or show fails.
func Watch(ctx context.Context, paths []string, opts Options, show func(*Run, error) error) error {
	if _, err := Find(paths); err != nil {
		return err
	}
	for {
		disk := new(projectfs.Disk)
		var run *Run
		plan, err := load(disk, paths, opts)
		if err == nil {
			run, err = plan.Run()
		}
		if err := show(run, err); err != nil {
			return err
		}
		if !awaitChange(ctx, disk) {
			return nil
		}
	}
}

// awaitChange waits until the files have changed and come to rest.
func awaitChange(ctx context.Context, disk *projectfs.Disk) bool {
	for changed := false; ; {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(pollInterval):
		}
		if len(disk.Changed()) > 0 {
			changed = true
		} else if changed {
			return true
		}
	}
}

// A StaleError is about a file that has changed since a plan was loaded.
type StaleError struct{ Path string }

func (e *StaleError) Error() string { return fmt.Sprintf("%s has changed since it was read", e.Path) }

// IfCurrent calls write, which may change goldens, unless a file has changed in
// any other way since the plan was loaded. The error is then a *StaleError.
func (p *Plan) IfCurrent(write func() error) error {
	if p.changed = append(p.changed, p.disk.Changed()...); len(p.changed) > 0 {
		return &StaleError{p.changed[len(p.changed)-1]}
	}
	err := write()
	p.changed = slices.DeleteFunc(p.disk.Changed(), func(path string) bool { return filepath.Ext(path) == goldenExt || isDir(path) })
	return err
}
