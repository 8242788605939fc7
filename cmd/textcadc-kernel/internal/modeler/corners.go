package modeler

import (
	"math"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/space"
)

// A contour is a chain whose corners can be blended. Corner i is at the end of edge i.
type contour struct {
	edges   chain
	corners map[int]int // from the edge before a sharp corner to the index of its element
}

// blendCorners rounds or cuts off the corners of a face or a curve.
func blendCorners(b body, how blending, pick selection) body {
	var all []element
	var groups [][]contour // the boundaries of each face, or the chains of the curve
	if b.kind == occt.Edge {
		chains, _ := connect(b.pieces())
		groups = append(groups, findCorners(chains, b.up, &all))
	} else {
		for _, face := range b.pieces() {
			groups = append(groups, findCorners(face.Boundaries(), face.Surface().Normal, &all))
		}
	}
	picked := map[int]bool{}
	for _, corner := range pick(all) {
		picked[corner.index] = true
	}
	if len(picked) == 0 {
		fail("none of the %d corners of this shape is selected for %s", len(all), how)
	}

	if b.kind == occt.Edge {
		var edges chain
		for _, c := range groups[0] {
			edges = append(edges, c.blended(how, picked)...)
		}
		curve := newBody(occt.Compound(edges...), occt.Edge)
		curve.up = b.up
		return curve
	}
	var faces []body
	for i, face := range b.pieces() {
		var regions []body
		for _, c := range groups[i] {
			regions = append(regions, fill(c.blended(how, picked), facePlane(face)))
		}
		faces = append(faces, cut(regions[0], regions[1:]...))
	}
	return fuse(faces...)
}

// findCorners appends the sharp corners of some chains to all.
func findCorners[Chain ~[]occt.Shape](chains []Chain, normal space.Vector, all *[]element) (contours []contour) {
	for _, edges := range chains {
		c := contour{chain(edges), map[int]int{}}
		for i, edge := range edges {
			bend := tangent(edge, 1).Cross(tangent(edges[(i+1)%len(edges)], 0))
			if bend.Length() >= smooth && (i < len(edges)-1 || c.edges.closed()) {
				c.corners[i] = len(*all)
				*all = append(*all, element{index: len(*all), center: edge.At(1).Point, along: normal, turn: bend.Dot(normal)})
			}
		}
		contours = append(contours, c)
	}
	return contours
}

// blended returns the contour with the picked corners replaced. An edge may be used up entirely.
func (c contour) blended(how blending, picked map[int]bool) (result chain) {
	count := len(c.edges)
	from, to, bridges := make([]float64, count), make([]float64, count), make([]chain, count)
	for i, edge := range c.edges {
		to[i] = 1
		if index, sharp := c.corners[i]; sharp && picked[index] {
			next := (i + 1) % count
			to[i], from[next], bridges[i] = bridge(edge, c.edges[next], how)
		}
	}
	for i, edge := range c.edges {
		switch left := (to[i] - from[i]) * edge.At(0.5).Velocity.Length(); {
		case left < -occt.Gap:
			length, _ := edge.Mass(occt.Edge)
			fail("%s does not fit: it needs more than the %s of the side from %s to %s",
				how, mm(length), position(edge.At(0).Point), position(edge.At(1).Point))
		case left > occt.Gap:
			result = append(result, edge.Trim(from[i], to[i]))
		}
		result = append(result, bridges[i]...)
	}
	return result
}

// bridge returns the arc or line that replaces the corner between two edges, and the fractions
// of them at which it leaves the first and joins the second.
func bridge(in, out occt.Shape, how blending) (leave, join float64, edge chain) {
	corner := in.At(1).Point
	normal := tangent(in, 1).Cross(tangent(out, 0)).Unit()
	inward := func(edge occt.Shape, at float64) space.Vector {
		return edge.At(at).Point.Add(normal.Cross(tangent(edge, at)).Scale(how.size))
	}
	setback := how.size * math.Tan(math.Acos(tangent(in, 1).Dot(tangent(out, 0)))/2)
	miss := func(s, t float64) space.Vector { return inward(in, s).Sub(inward(out, t)) }
	if how.chamfer {
		setback = how.size
		miss = func(s, t float64) space.Vector {
			return space.Vector{in.At(s).Point.Distance(corner) - how.size, out.At(t).Point.Distance(corner) - how.size}
		}
	}

	inLength, _ := in.Mass(occt.Edge)
	outLength, _ := out.Mass(occt.Edge)
	leave, join, found := findZero(miss, 1-setback/inLength, setback/outLength)
	if !found || leave > 1 || join < 0 {
		fail("%s does not fit in the corner at %s", how, position(corner))
	}
	start, end := in.At(leave).Point, out.At(join).Point
	if how.chamfer {
		return leave, join, chain{occt.Segment(start, end)}
	}
	return leave, join, chain{arcAbout(inward(in, leave), normal, start, end)}
}

// findZero solves f(s, t) = 0 by the Gauss-Newton method.
func findZero(f func(s, t float64) space.Vector, s, t float64) (float64, float64, bool) {
	const step = 1e-7
	for range 50 {
		miss := f(s, t)
		if miss.Length() < 1e-12 {
			break
		}
		ds, dt := f(s+step, t).Sub(miss).Scale(1/step), f(s, t+step).Sub(miss).Scale(1/step)
		normal := ds.Cross(dt)
		area := normal.Dot(normal)
		if !(area > 0) {
			break
		}
		s, t = s-miss.Cross(dt).Dot(normal)/area, t-ds.Cross(miss).Dot(normal)/area
	}
	return s, t, f(s, t).Length() < 1e-8
}
