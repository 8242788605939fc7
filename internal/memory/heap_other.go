//go:build !linux

package memory

// Expect prepares the heap for a source of that many bytes, which only Linux has a way to do.
func Expect(int64, Bytes) {}
