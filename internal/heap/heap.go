// Package heap tunes the garbage collector for the pgtest command, unless GOGC or
// GOMEMLIMIT is set. It does so as it is imported, before larger packages are
// initialised and while a collection has little to do.
package heap

import (
	"os"
	"runtime/debug"
)

// ballast is never touched. It puts off the first collection until a lexicon is loaded
// and some thousands of sentences are read.
var ballast []byte //nolint:unused // being kept is its use

func init() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(-1) // or the blocks below would set off a collection
	ballast = make([]byte, 20<<20)
	useHugePages()
	// Parsing makes much garbage and keeps little, so collect less often, but
	// not at the price of a large heap.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(430 << 20)
}
