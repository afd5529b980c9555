//go:build unix && !aix && !solaris

package check

import (
	"errors"
	"os"
	"syscall"
)

// lock waits until no other process holds dir. The system lets go when a
// process dies, so there is no lock file to go stale. On a file system without
// locks, writes are still atomic.
func lock(dir string) (unlock func()) {
	f, err := os.Open(dir)
	if err != nil {
		return func() {}
	}
	for err = syscall.EINTR; errors.Is(err, syscall.EINTR); {
		err = syscall.Flock(int(f.Fd()), syscall.LOCK_EX)
	}
	return func() { _ = f.Close() }
}
