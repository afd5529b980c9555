package heap

import (
	"runtime"
	"syscall"
)

// useHugePages asks for the first part of the heap in huge pages, since faults on
// small ones are much of the time to the first answer. The advice outlasts the
// block that it is given for, and only the pages that get used take memory.
func useHugePages() {
	_ = syscall.Madvise(make([]byte, 224<<20), syscall.MADV_HUGEPAGE) // the kernel may decline
	runtime.GC()
}
