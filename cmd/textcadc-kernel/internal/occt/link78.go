//go:build occt78

package occt

// Open CASCADE 7.8 merged its STEP libraries into one.

// #cgo LDFLAGS: -lTKDESTEP
import "C"
