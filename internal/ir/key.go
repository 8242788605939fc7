package ir

import "math/bits"

// Keys identify statements and unknowns without regard to where they stand in the file.

// Mix returns a key for a part of what key stands for.
func Mix(key, part uint64) uint64 {
	high, low := bits.Mul64(bits.RotateLeft64(key, 29)^part^0x9e3779b97f4a7c15, 0xd6e8feb86659fd93)
	return high ^ low + key
}

// NameKey returns the key of a name.
func NameKey(name string) uint64 {
	key := uint64(len(name))
	for _, char := range []byte(name) {
		key = Mix(key, uint64(char))
	}
	return key
}
