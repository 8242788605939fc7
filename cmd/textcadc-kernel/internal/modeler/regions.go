package modeler

import (
	"cmp"
	"math"
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/space"
)

// findPlane returns the plane that edges lie in, facing up if it can, and otherwise the way
// that XY, YZ or XZ does.
func findPlane(edges []occt.Shape, up space.Vector) (plane space.Frame, flat bool) {
	var points []space.Vector
	for _, edge := range edges {
		for _, at := range []float64{0, 0.13, 0.29, 0.47, 0.64, 0.83, 1} {
			points = append(points, edge.At(at).Point)
		}
	}
	origin := points[0]
	farthest := func(reach func(space.Vector) float64) space.Vector {
		return slices.MaxFunc(points, func(a, b space.Vector) int { return cmp.Compare(reach(a.Sub(origin)), reach(b.Sub(origin))) }).Sub(origin)
	}
	thickness := func(normal space.Vector) float64 {
		return math.Abs(farthest(func(p space.Vector) float64 { return math.Abs(p.Dot(normal)) }).Dot(normal))
	}

	normal := up
	if thickness(up) > 1e-9 {
		along := farthest(space.Vector.Length).Unit()
		normal = along.Cross(farthest(func(p space.Vector) float64 { return along.Cross(p).Length() }))
		if normal.Length() < occt.Gap {
			normal = space.Facing(along).X
		}
		normal = facingLike(normal.Unit(), up, space.Vector{0, 0, 1}, space.Vector{1, 0, 0}, space.Vector{0, -1, 0})
	}
	plane = space.Facing(normal)
	plane.Origin = normal.Scale(normal.Dot(origin))
	return plane, thickness(normal) < 1e-6
}

// facingLike flips a normal, if need be, toward the first of the sides that it is not square to.
func facingLike(normal space.Vector, sides ...space.Vector) space.Vector {
	for _, side := range sides {
		if agreement := normal.Dot(side); math.Abs(agreement) > 1e-9 {
			return normal.Scale(math.Copysign(1, agreement))
		}
	}
	return normal
}

func planeOf(edges []occt.Shape, up space.Vector) space.Frame {
	plane, flat := findPlane(edges, up)
	if !flat {
		fail("this outline does not lie in one plane")
	}
	return plane
}

// facePlane returns the plane of one face.
func facePlane(face occt.Shape) space.Frame {
	plane := space.Facing(face.Surface().Normal)
	plane.Origin = plane.Z.Scale(plane.Z.Dot(face.Parts(occt.Edge)[0].At(0).Point))
	return plane
}

// fill returns the face inside a loop, whichever way that runs.
func fill(loop chain, plane space.Frame) body {
	face := newBody(occt.Wire(loop).Fill(plane), occt.Face)
	if face.mass < 0 {
		face = newBody(occt.Wire(loop.reversed()).Fill(plane), occt.Face)
	}
	if face.mass < occt.Gap*occt.Gap || !face.shape.Valid() {
		fail("this outline crosses itself or encloses nothing")
	}
	return face
}

func fillCurve(curve body) body {
	plane := planeOf(curve.pieces(), curve.up)
	var regions []body
	for _, loop := range unforked(curve) {
		if !loop.closed() {
			fail("only a closed curve can be filled, but this one has loose ends at %s and %s", position(loop.start()), position(loop.end()))
		}
		regions = append(regions, fill(loop, plane))
	}
	return nest(regions)
}

// nest combines regions so that one that lies within another is a hole in it, and one within
// a hole is an island.
func nest(regions []body) (face body) {
	slices.SortStableFunc(regions, func(a, b body) int { return cmp.Compare(b.mass, a.mass) })
	boxes := make([]space.Box, len(regions))
	var levels [][]body
	for i, region := range regions {
		boxes[i] = region.shape.Bounds()
		depth := 0
		for j, larger := range regions[:i] {
			if boxes[j].Holds(boxes[i], occt.Gap) && intersect(larger, region).mass > region.mass*(1-1e-6) {
				depth++
			}
		}
		for len(levels) <= depth {
			levels = append(levels, nil)
		}
		levels[depth] = append(levels[depth], region)
	}
	for depth, level := range levels {
		if depth%2 == 0 {
			face = fuse(append(level, face)...)
		} else {
			face = cut(face, level...)
		}
	}
	return face
}

func outline(face body) body {
	curve := newBody(face.shape, occt.Edge)
	curve.up = face.pieces()[0].Surface().Normal
	return curve
}
