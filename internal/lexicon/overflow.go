package lexicon

import (
	"bytes"
	"sync"
)

// The overflow of a Features is the bits that do not fit in its first three words, as
// a string with no zero bytes at its end. Each overflow is stored once, and the fourth
// word is its handle, or 0 if it is empty. So Features stays small and comparable.

// handleBit marks a handle. No value lies in the top bit of a word, since each run of
// bits has a guard bit above it.
const handleBit = 1 << 63

// overflows is shared by all lexicons, so that Features can be combined without their
// Schema. An overflow is kept for as long as the program runs.
var overflows struct {
	sync.RWMutex
	all     []string // by handle
	handles map[string]uint64
	merged  map[[3]uint64]uint64 // results of merge
}

// maxMerged is how many results of merge are remembered.
const maxMerged = 1 << 18

func overflowOf(handle uint64) string {
	if handle == 0 {
		return ""
	}
	overflows.RLock()
	defer overflows.RUnlock()
	return overflows.all[handle&^handleBit]
}

func handleOf(set []byte) uint64 {
	if set = bytes.TrimRight(set, "\x00"); len(set) == 0 {
		return 0
	}
	overflows.Lock()
	defer overflows.Unlock()
	handle, ok := overflows.handles[string(set)]
	if !ok {
		if overflows.handles == nil {
			overflows.handles = map[string]uint64{}
		}
		kept := string(set)
		handle = handleBit | uint64(len(overflows.all))
		overflows.all = append(overflows.all, kept)
		overflows.handles[kept] = handle
	}
	return handle
}

func byteAt(set string, i int) byte {
	if i < len(set) {
		return set[i]
	}
	return 0
}

// merge is Features.With for handles: it has g's bits within mask, and f's elsewhere.
func merge(f, g, mask uint64) uint64 {
	switch {
	case f == g || mask == 0:
		return f
	case f == 0 && g == mask:
		return g
	}
	key := [3]uint64{f, g, mask}
	overflows.RLock()
	handle, ok := overflows.merged[key]
	overflows.RUnlock()
	if ok {
		return handle
	}
	outside, inside, within := overflowOf(f), overflowOf(g), overflowOf(mask)
	set := make([]byte, max(len(outside), len(inside)))
	for i := range set {
		set[i] = byteAt(outside, i)&^byteAt(within, i) | byteAt(inside, i)&byteAt(within, i)
	}
	handle = handleOf(set)
	overflows.Lock()
	defer overflows.Unlock()
	if overflows.merged == nil || len(overflows.merged) == maxMerged {
		overflows.merged = map[[3]uint64]uint64{}
	}
	overflows.merged[key] = handle
	return handle
}

// emptyIn reports whether an overflow has none of the values of t, which lies there.
func (t *Feature) emptyIn(set string) bool {
	for i := t.from; i < min(t.to, len(set)); i++ {
		if set[i] != 0 {
			return false
		}
	}
	return true
}

// overflowIn is the part of f's overflow that begins with t's bytes, if t lies there.
func (t *Feature) overflowIn(f Features) string {
	if !t.overflows() {
		return ""
	}
	set := overflowOf(f.d)
	return set[min(t.from, len(set)):]
}
