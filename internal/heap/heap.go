// Package heap tunes the garbage collector for the pgtest command, unless GOGC or
// GOMEMLIMIT is set. It does so as it is imported, while larger packages are
// still being initialised.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
)

var tuned = make(chan struct{})

// ballast is never touched. It puts off the first collection until a lexicon is loaded
// and some thousands of sentences are read.
var ballast []byte

func init() {
	go func() {
		defer close(tuned)
		// Parsing makes much garbage and keeps little, so collect less often, but
		// not at the price of a large heap.
		if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
			debug.SetGCPercent(-1) // or the blocks below would set off a collection
			debug.SetMemoryLimit(430 << 20)
			ballast = make([]byte, 20<<20)
			useHugePages()
			debug.SetGCPercent(400)
		}
	}()
}

// Wait returns when the heap is ready.
func Wait() {
	<-tuned
	runtime.KeepAlive(ballast)
}
