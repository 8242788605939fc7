//go:build !occt78

package occt

// #cgo LDFLAGS: -lTKSTEP -lTKSTEPBase
import "C"
