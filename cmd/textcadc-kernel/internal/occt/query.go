package occt

// #include "bridge.h"
import "C"

import (
	"slices"

	"textcad/internal/kernel"
	"textcad/internal/mesh"
	"textcad/internal/space"
)

// Valid reports whether s passes Open CASCADE's check, which does not look for faces that cross.
func (s Shape) Valid() bool { return checked(C.tc_valid(C.int(s))) == 1 }

// Mass returns the total length, area or volume of s, and the centre of that.
func (s Shape) Mass(kind Kind) (mass float64, center space.Vector) {
	r := results(C.tc_mass(C.int(s), C.int(kind)))
	return r.number(), r.vector()
}

// Bounds returns the least box that holds s.
func (s Shape) Bounds() space.Box {
	r := results(C.tc_bounds(C.int(s)))
	return space.Box{r.vector(), r.vector()}
}

// Distance returns how far a point is from s.
func (s Shape) Distance(point space.Vector) float64 {
	return results(C.tc_distance(C.int(s), vectors(point)))[0]
}

// A Sample is a point of an edge, with its first two derivatives.
type Sample struct{ Point, Velocity, Acceleration space.Vector }

// At samples an edge at a fraction of its parameter range, counted from its start.
func (s Shape) At(fraction float64) Sample {
	r := results(C.tc_evaluate(C.int(s), C.double(fraction)))
	return Sample{r.vector(), r.vector(), r.vector()}
}

// Geometry returns the curve of an edge, running the way that the edge does.
func (s Shape) Geometry() kernel.Segment {
	kind := C.tc_geometry(C.int(s))
	r := results(kind)
	switch kind {
	case C.TC_LINE:
		return kernel.Segment{Kind: kernel.Line, Points: []space.Vector{r.vector(), r.vector()}}
	case C.TC_CONIC:
		return kernel.Segment{Kind: kernel.Conic, Center: r.vector(), Major: r.vector(), Minor: r.vector(), From: r.number(), To: r.number()}
	}
	spline := kernel.Segment{Kind: kernel.Spline, Degree: r.count()}
	rational := r.count() == 1
	for range r.count() {
		spline.Points, spline.Weights = append(spline.Points, r.vector()), append(spline.Weights, r.number())
	}
	if !rational {
		spline.Weights = nil
	}
	spline.Knots = slices.Clone(r)
	return spline
}

// Boundaries returns the loops of a face, the outer one first. The face is to the left of each edge.
func (s Shape) Boundaries() (loops [][]Shape) {
	for r := results(C.tc_boundaries(C.int(s))); len(r) > 0; {
		loops = append(loops, r.shapes(r.count()))
	}
	return loops
}

// A Surface describes what a face lies on.
type Surface struct {
	Normal   space.Vector // of a flat face; otherwise zero
	Axis     space.Vector // of a cylinder or an extruded curve; otherwise zero
	Radius   float64      // of a cylinder
	Analytic bool         // a plane, cylinder, cone, sphere or torus
}

// Surface describes a face.
func (s Shape) Surface() Surface {
	analytic := C.tc_surface(C.int(s))
	r := results(analytic)
	return Surface{r.vector(), r.vector(), r.number(), analytic == 1}
}

// A Crease is an edge between two faces of a solid.
type Crease struct {
	Edge Shape
	Turn float64 // the sine of the angle between their normals: positive if convex
}

// Creases returns the edges at which two faces of a solid meet.
func (s Shape) Creases() (creases []Crease) {
	for r := results(C.tc_creases(C.int(s))); len(r) > 0; {
		creases = append(creases, Crease{Shape(r.number()), r.number()})
	}
	return creases
}

// Mesh triangulates s to within a distance and an angle. Faces do not yet share vertices,
// and a normal has any length: zero, at a pole.
func (s Shape) Mesh(deflection, angle float64) (m mesh.Mesh) {
	r := results(C.tc_mesh(C.int(s), C.double(deflection), C.double(angle)))
	for range r.count() {
		base := uint32(len(m.Vertices))
		for range r.count() {
			m.Vertices, m.Normals = append(m.Vertices, r.vector()), append(m.Normals, r.vector())
		}
		for range r.count() {
			m.Triangles = append(m.Triangles, [3]uint32{base + uint32(r.count()), base + uint32(r.count()), base + uint32(r.count())})
		}
	}
	for len(r) > 0 {
		line := make([]space.Vector, r.count())
		for i := range line {
			line[i] = r.vector()
		}
		m.Edges = append(m.Edges, line)
	}
	return m
}

// Project returns the edges and outlines of s as seen down the frame's z, flat in its coordinates.
func (s Shape) Project(view space.Frame) (visible, hidden []Shape) {
	for r := results(C.tc_project(C.int(s), doubles(view.Numbers()))); len(r) > 0; {
		if edge := Shape(r.number()); r.count() == 1 {
			visible = append(visible, edge)
		} else {
			hidden = append(hidden, edge)
		}
	}
	return visible, hidden
}

// STEP returns a STEP file with a product for each shape, named @0, @1 and so on.
func STEP(shapes []Shape) string {
	checked(C.tc_step(handles(shapes)))
	return lastText()
}
