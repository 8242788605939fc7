package modeler

import (
	"math"
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/kernel"
	"textcad/internal/space"
)

// Flat offsets are made of booleans: the band of points within a distance of a boundary is a
// strip along each edge and a sector at each corner. Adding or removing that band is right
// even where holes close up or the face falls into pieces, as moving the edges would not be.

func offsetFace(face body, amount float64) body {
	return eachPiece(face, func(piece occt.Shape) body {
		var pieces []body
		for _, loop := range piece.Boundaries() {
			pieces = append(pieces, band(loop, facePlane(piece), amount)...)
		}
		if amount < 0 {
			return cut(newBody(piece, occt.Face), pieces...)
		}
		return fuse(append(pieces, newBody(piece, occt.Face))...)
	})
}

// offsetCurve moves a closed curve outward, and goes all the way round an open one.
func offsetCurve(curve body, amount float64) body {
	chains, _ := connect(curve.pieces())
	var face body
	if slices.ContainsFunc(chains, func(c chain) bool { return !c.closed() }) {
		face = widen(curve, math.Abs(amount))
	} else if face = offsetFace(fillCurve(curve), amount); face.empty() {
		return face
	}
	return outline(face)
}

// widen returns the face of all points within a distance of a flat curve.
func widen(curve body, distance float64) body {
	plane := planeOf(curve.pieces(), curve.up)
	chains, _ := connect(curve.pieces())
	var pieces []body
	for _, c := range chains {
		pieces = append(pieces, band(slices.Concat(c, c.reversed()), plane, distance)...)
	}
	return fuse(pieces...)
}

// band covers what lies within a distance to the right of a loop; to the left, if it is negative.
func band(loop chain, plane space.Frame, distance float64) (pieces []body) {
	for i, edge := range loop {
		if (chain{edge}).closed() {
			pieces = append(pieces, strip(edge.Trim(0, 0.5), plane, distance), strip(edge.Trim(0.5, 1), plane, distance))
		} else {
			pieces = append(pieces, strip(edge, plane, distance))
		}

		corner, in, out := edge.At(1).Point, tangent(edge, 1), tangent(loop[(i+1)%len(loop)], 0)
		from, to := corner.Add(in.Cross(plane.Z).Scale(distance)), corner.Add(out.Cross(plane.Z).Scale(distance))
		turning := plane.Z.Scale(math.Copysign(1, distance))
		if opens := in.Cross(out).Dot(turning) > -1e-9; opens && !coincide(from, to) {
			pieces = append(pieces, fill(chain{occt.Segment(corner, from), arcAbout(corner, turning, from, to), occt.Segment(to, corner)}, plane))
		}
	}
	return pieces
}

func strip(edge occt.Shape, plane space.Frame, distance float64) body {
	beside := func(at float64) space.Vector {
		return edge.At(at).Point.Add(tangent(edge, at).Cross(plane.Z).Scale(distance))
	}
	start, end := edge.At(0).Point, edge.At(1).Point
	var far occt.Shape
	switch curve := edge.Geometry(); {
	case curve.Kind == kernel.Line:
		far = occt.Segment(beside(0), beside(1))
	case radiusOf(curve) > 0:
		if beside(0).Sub(curve.Center).Dot(start.Sub(curve.Center).Unit()) < occt.Gap {
			// The strip stops at the centre. What lies beyond is nearer to some other edge.
			return fill(chain{edge, occt.Segment(end, curve.Center), occt.Segment(curve.Center, start)}, plane)
		}
		far = arcAbout(curve.Center, curve.Major.Cross(curve.Minor).Unit(), beside(0), beside(1))
	default:
		checkBends(edge, plane.Z, distance)
		far = edge.Parallel(plane.Z, distance)
	}
	return fill(chain{edge, occt.Segment(end, beside(1)), far.Reversed(), occt.Segment(beside(0), start)}, plane)
}

// radiusOf returns the radius of a circular arc, and 0 for any other curve.
func radiusOf(curve kernel.Segment) float64 {
	if radius := curve.Major.Length(); curve.Kind == kernel.Conic && math.Abs(radius-curve.Minor.Length()) < 1e-9*radius {
		return radius
	}
	return 0
}

func checkBends(edge occt.Shape, normal space.Vector, distance float64) {
	const samples = 256
	for i := range samples + 1 {
		at := edge.At(float64(i) / samples)
		curvature := at.Velocity.Cross(at.Acceleration).Dot(normal) / math.Pow(at.Velocity.Length(), 3)
		if curvature*distance <= -1 {
			fail("near %s this curve bends with a radius of %s, too tightly to be offset by %s",
				position(at.Point), mm(1/math.Abs(curvature)), mm(math.Abs(distance)))
		}
	}
}
