//go:build (!unix && !windows) || aix || solaris

package check

// lock does nothing where folders cannot be locked. Writes are still atomic,
// and the later of two updates wins.
func lock(string) (unlock func()) { return func() {} }
