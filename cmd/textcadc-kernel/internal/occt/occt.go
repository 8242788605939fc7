// Package occt is a thin layer over Open CASCADE. Lengths are in mm and angles in radians.
//
// It is for one goroutine. When Open CASCADE fails, a function panics with a Failure, for the
// caller to recover: modelling code makes many calls, and any failure ends the whole operation.
package occt

/*
#cgo CXXFLAGS: -std=c++17 -O1 -g0 -Wno-deprecated-declarations -I/usr/include/opencascade
#cgo LDFLAGS: -lTKXSBase -lTKHLR -lTKMesh -lTKOffset -lTKFillet -lTKBO -lTKPrim -lTKShHealing -lTKTopAlgo
#cgo LDFLAGS: -lTKGeomAlgo -lTKBRep -lTKGeomBase -lTKG3d -lTKG2d -lTKMath -lTKernel
#include "bridge.h"
*/
import "C"

import (
	"unsafe"

	"textcad/internal/space"
)

// A Shape is any piece of topology, from an edge to a set of solids. It lasts until Reset.
type Shape int32

// A Kind is a kind of topology. That of a curve, face or solid equals its dimension.
type Kind int

// The kinds.
const (
	Vertex Kind = C.TC_VERTEX
	Edge   Kind = C.TC_EDGE
	Face   Kind = C.TC_FACE
	Solid  Kind = C.TC_SOLID
)

// Gap is how far apart two ends may be and still count as joined.
const Gap = C.TC_GAP

// A Failure is Open CASCADE's account of why it gave up.
type Failure string

// Reset frees every shape.
func Reset() { C.tc_reset() }

// Compound groups shapes without joining them.
func Compound(shapes ...Shape) Shape { return made(C.tc_compound(handles(shapes))) }

// Parts returns the distinct pieces of one kind that s is made of.
func (s Shape) Parts(kind Kind) []Shape {
	r := results(C.tc_parts(C.int(s), C.int(kind)))
	return r.shapes(len(r))
}

// Has reports whether part is one of the pieces of s.
func (s Shape) Has(part Shape) bool { return checked(C.tc_has(C.int(s), C.int(part))) == 1 }

// Reversed returns an edge run backward, or a face with the opposite normal.
func (s Shape) Reversed() Shape { return made(C.tc_reversed(C.int(s))) }

// Copy returns a shape that shares nothing with s.
func (s Shape) Copy() Shape { return made(C.tc_copy(C.int(s))) }

// Place moves s by a rigid, right-handed frame. The result shares its geometry with s.
func (s Shape) Place(frame space.Frame) Shape {
	return made(C.tc_place(C.int(s), doubles(frame.Numbers())))
}

// Deform maps s by any frame. Unless that is a similarity, every surface becomes a spline.
func (s Shape) Deform(frame space.Frame, similarity bool) Shape {
	return made(C.tc_deform(C.int(s), doubles(frame.Numbers()), flag(similarity)))
}

func checked(status C.int) int {
	if status < 0 {
		panic(Failure(lastText()))
	}
	return int(status)
}

func made(status C.int) Shape { return Shape(checked(status)) }

func lastText() string {
	var length C.int
	text := C.tc_text(&length)
	return C.GoStringN(text, length)
}

// A reader takes numbers from the results of a call. It is valid until the next call.
type reader []float64

func results(status C.int) reader {
	checked(status)
	var count C.int
	numbers := C.tc_numbers(&count)
	return unsafe.Slice((*float64)(unsafe.Pointer(numbers)), count)
}

func (r *reader) number() float64 {
	number := (*r)[0]
	*r = (*r)[1:]
	return number
}

func (r *reader) count() int { return int(r.number()) }

func (r *reader) vector() space.Vector { return space.Vector{r.number(), r.number(), r.number()} }

func (r *reader) shapes(count int) []Shape {
	shapes := make([]Shape, count)
	for i := range shapes {
		shapes[i] = Shape(r.number())
	}
	return shapes
}

func handles(shapes []Shape) (*C.int, C.int) {
	return (*C.int)(unsafe.Pointer(unsafe.SliceData(shapes))), C.int(len(shapes))
}

func doubles(numbers []float64) *C.double { return (*C.double)(unsafe.Pointer(&numbers[0])) }

func vectors(list ...space.Vector) *C.double { return doubles(list[0][:]) }

func flag(set bool) C.int {
	if set {
		return 1
	}
	return 0
}
