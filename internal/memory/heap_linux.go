package memory

import (
	"runtime"
	"syscall"
)

// Expect prepares the heap for a source of that many bytes. A large build spends a third of its
// time faulting in 4 kB pages, so this has the kernel back the heap with huge ones. The runtime
// has no such setting: we advise a block that was never touched, and free it for the heap to reuse.
func Expect(sourceBytes int64, limit Bytes) {
	const smallSource, heapPerSourceByte = 8 << 10, 800
	if sourceBytes < smallSource {
		return
	}
	size := min(12*MB+Bytes(sourceBytes*heapPerSourceByte), GB)
	if limit > 0 {
		size = min(size, limit/4)
	}
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // only advice
	runtime.GC()
}
