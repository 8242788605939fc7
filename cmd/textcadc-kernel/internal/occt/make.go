package occt

// #include "bridge.h"
import "C"

import "textcad/internal/space"

// Segment returns a straight edge.
func Segment(start, end space.Vector) Shape { return made(C.tc_segment(vectors(start, end))) }

// Conic returns an arc of a circle or an ellipse, from the frame's x toward its y.
// The radius along x must not be the smaller one.
func Conic(frame space.Frame, major, minor, from, to float64) Shape {
	return made(C.tc_conic(doubles(frame.Numbers()), C.double(major), C.double(minor), C.double(from), C.double(to)))
}

// Bezier returns the edge with the given control points.
func Bezier(points []space.Vector) Shape {
	return made(C.tc_bezier(vectors(points...), C.int(len(points))))
}

// Spline returns a smooth edge through points. A closed one returns to the first by itself.
func Spline(points []space.Vector, closed bool) Shape {
	return made(C.tc_spline(vectors(points...), C.int(len(points)), flag(closed)))
}

// Helix returns at most one turn of a right-handed helix about z, starting on +x.
func Helix(pitch, turns, radius float64) Shape {
	return made(C.tc_helix(C.double(pitch), C.double(turns), C.double(radius)))
}

// Trim returns the piece of an edge between two fractions of its parameter range.
func (s Shape) Trim(from, to float64) Shape {
	return made(C.tc_trim(C.int(s), C.double(from), C.double(to)))
}

// Parallel returns the spline that runs at a distance to the right of a flat edge.
func (s Shape) Parallel(normal space.Vector, distance float64) Shape {
	return made(C.tc_parallel(C.int(s), vectors(normal), C.double(distance)))
}

// Wire joins edges, each of which starts where the one before it ends.
func Wire(edges []Shape) Shape { return made(C.tc_wire(handles(edges))) }

// Fill returns the face inside a wire that runs counter-clockwise in the frame's plane.
func (s Shape) Fill(plane space.Frame) Shape {
	return made(C.tc_fill(C.int(s), doubles(plane.Numbers())))
}

// Box returns a box with its lowest corner at the origin.
func Box(size space.Vector) Shape { return made(C.tc_box(vectors(size))) }

// Wedge returns a box whose face at the far y is narrowed to the given bounds.
func Wedge(size space.Vector, xMin, zMin, xMax, zMax float64) Shape {
	return made(C.tc_wedge(doubles(append(size[:], xMin, zMin, xMax, zMax))))
}

// Cone returns a cone or a cylinder that stands on the origin.
func Cone(bottom, top, height float64) Shape {
	return made(C.tc_cone(C.double(bottom), C.double(top), C.double(height)))
}

// Sphere returns a ball about the origin.
func Sphere(radius float64) Shape { return made(C.tc_sphere(C.double(radius))) }

// Torus returns a ring about the z axis.
func Torus(major, minor float64) Shape { return made(C.tc_torus(C.double(major), C.double(minor))) }

// Extrude returns the solid that a face sweeps out along a vector.
func (s Shape) Extrude(by space.Vector) Shape { return made(C.tc_extrude(C.int(s), vectors(by))) }

// Revolve returns the solid that a face sweeps out about an axis.
func (s Shape) Revolve(origin, direction space.Vector, angle float64) Shape {
	return made(C.tc_revolve(C.int(s), vectors(origin, direction), C.double(angle)))
}

// Sweep returns the solid that a closed wire sweeps out along another. With frenet, the
// profile turns with the path's curvature, as a thread must.
func (s Shape) Sweep(path Shape, frenet bool) Shape {
	return made(C.tc_sweep(C.int(s), C.int(path), flag(frenet)))
}

// Loft returns the solid through closed wires, with straight sides if ruled.
func Loft(wires []Shape, ruled bool) Shape {
	list, count := handles(wires)
	return made(C.tc_loft(list, count, flag(ruled)))
}

// Shells returns the solid that each closed surface of a solid encloses: its outside, and any cavities.
func (s Shape) Shells() []Shape {
	r := results(C.tc_shells(C.int(s)))
	return r.shapes(len(r))
}

// Blend rounds or chamfers edges of a solid.
func (s Shape) Blend(edges []Shape, size float64, chamfer bool) Shape {
	list, count := handles(edges)
	return made(C.tc_blend(C.int(s), list, count, C.double(size), flag(chamfer)))
}

// Offset moves the surface of a solid outward. Unless sharp, the gaps that open are rounded.
func (s Shape) Offset(amount float64, sharp bool) Shape {
	return made(C.tc_offset(C.int(s), C.double(amount), flag(sharp)))
}

// Hollow leaves a wall behind each face of a solid but the open ones.
func (s Shape) Hollow(open []Shape, thickness float64, sharp bool) Shape {
	list, count := handles(open)
	return made(C.tc_hollow(C.int(s), list, count, C.double(thickness), flag(sharp)))
}

// An Operation is a boolean operation.
type Operation int

// The operations.
const (
	Fuse   Operation = C.TC_FUSE
	Cut    Operation = C.TC_CUT
	Common Operation = C.TC_COMMON
)

// Boolean combines the first shape with all the others. What is closer than fuzz coincides.
func Boolean(operation Operation, shapes []Shape, fuzz float64) Shape {
	list, count := handles(shapes)
	return made(C.tc_boolean(C.int(operation), list, count, C.double(fuzz)))
}

// Unify merges neighbouring faces and edges that lie on the same surface or curve.
func (s Shape) Unify() Shape { return made(C.tc_unify(C.int(s))) }
