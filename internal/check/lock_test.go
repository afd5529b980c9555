//go:build windows || (unix && !aix && !solaris)

package check

import (
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func TestOneHoldsAFolderAtATime(t *testing.T) {
	dir := t.TempDir()
	defer lock(t.TempDir())() // another folder is no hindrance
	var (
		holders atomic.Int32
		all     sync.WaitGroup
	)
	for _, path := range []string{dir, dir, dir + "/../" + filepath.Base(dir)} {
		all.Go(func() {
			defer lock(path)()
			if holders.Add(1) > 1 {
				t.Errorf("%s was locked twice", path)
			}
			time.Sleep(20 * time.Millisecond)
			holders.Add(-1)
		})
	}
	all.Wait()
}
