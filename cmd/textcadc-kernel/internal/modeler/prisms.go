package modeler

import (
	"math"
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/kernel"
	"textcad/internal/space"
)

// A prism is a solid that is the extrusion of one face. Some operations on prisms can be done
// on that face, which is quicker and has fewer ways to fail.
type prism struct {
	base      body // facing down
	up        space.Vector
	low, high float64 // along up
}

// asPrism recognises a solid that is a prism along a direction.
func asPrism(solid occt.Shape, up space.Vector) (p prism, found bool) {
	var bases, tops []occt.Shape
	for _, face := range solid.Parts(occt.Face) {
		switch s := face.Surface(); {
		case s.Normal.Distance(up) < 1e-12:
			tops = append(tops, face)
		case s.Normal.Add(up).Length() < 1e-12:
			bases = append(bases, face)
		case s.Normal != space.Vector{} && math.Abs(s.Normal.Dot(up)) < 1e-12:
		case s.Axis == space.Vector{} || s.Axis.Cross(up).Length() > 1e-12:
			return p, false
		}
	}
	if len(bases) != 1 || len(tops) != 1 {
		return p, false
	}
	return prism{newBody(bases[0], occt.Face), up, facePlane(bases[0]).Origin.Dot(up), facePlane(tops[0]).Origin.Dot(up)}, true
}

// on returns the prism with another base.
func (p prism) on(base body) body {
	var solids []occt.Shape
	for _, face := range base.pieces() {
		solids = append(solids, face.Extrude(p.up.Scale(p.high-p.low)))
	}
	return newSolid(occt.Compound(solids...))
}

// findPrism recognises a solid that is a prism along the normal of one of some faces.
func findPrism(solid occt.Shape, faces []occt.Shape, wanted func(prism) bool) (prism, bool) {
	var tried []space.Vector
	for _, face := range faces {
		up := face.Surface().Normal
		if up == (space.Vector{}) || slices.ContainsFunc(tried, func(v space.Vector) bool { return parallel(v, up) }) {
			continue
		}
		tried = append(tried, up)
		if p, found := asPrism(solid, up); found && wanted(p) {
			return p, true
		}
	}
	return prism{}, false
}

// core returns what is left of a prism when its sides and its closed ends move inward.
func core(solid occt.Shape, depth float64, open []occt.Shape) body {
	p, found := findPrism(solid, slices.Concat(open, solid.Parts(occt.Face)), func(p prism) bool {
		return !slices.ContainsFunc(open, func(face occt.Shape) bool { return !parallel(face.Surface().Normal, p.up) })
	})
	insist(found)
	wall := func(side space.Vector) float64 {
		if slices.ContainsFunc(open, func(face occt.Shape) bool { return face.Surface().Normal.Dot(side) > 0 }) {
			return 0
		}
		return depth
	}
	floor := wall(p.up.Scale(-1))
	p.low, p.high = p.low+floor, p.high-wall(p.up)
	base := transform(offsetFace(p.base, -depth), space.Translation(p.up.Scale(floor)))
	if base.empty() || p.high-p.low < occt.Gap {
		return body{}
	}
	return valid(p.on(base))
}

// manyTools is the number of tools from which punching pays.
const manyTools = 16

// punch cuts from a plate all the tools that go straight through it, and returns the others.
// Only the face is validated: a valid face extrudes to a valid solid.
func punch(plate body, tools []body) (punched body, others []body) {
	var holes []body
	p, found := findPrism(plate.shape, tools[len(tools)/2].shape.Parts(occt.Face), func(p prism) bool {
		holes, others = p.holes(tools)
		return len(holes) >= manyTools
	})
	if !found {
		return plate, tools
	}
	return p.perforated(holes), others
}

// holes returns the outlines, on the prism's base, of the tools that go straight through it.
func (p prism) holes(tools []body) (holes, others []body) {
	for _, tool := range tools {
		if t, found := asPrism(tool.shape, p.up); found && t.low <= p.low+1e-9 && t.high >= p.high-1e-9 {
			holes = append(holes, transform(t.base, space.Translation(p.up.Scale(p.low-t.low))))
		} else {
			others = append(others, tool)
		}
	}
	return holes, others
}

func (p prism) perforated(holes []body) body {
	base := cut(p.base, holes...)
	if base.empty() {
		return base
	}
	// Boundaries that touch at a point are sound in a face, but pinch a solid.
	if len(base.shape.Parts(occt.Vertex)) != len(base.shape.Parts(occt.Edge)) {
		return valid(p.on(base))
	}
	return p.on(base)
}

// blendPrism blends the upright edges of a prism as the corners of its base. Unlike Open
// CASCADE's fillet, that may use a side up entirely, as when a bar gets round ends.
func blendPrism(solid occt.Shape, edges []occt.Shape, how blending) body {
	p, found := asPrism(solid, tangent(edges[0], 0))
	insist(found)
	feet := space.NewSnapper(occt.Gap)
	for _, edge := range edges {
		insist(parallel(tangent(edge, 0), p.up) && edge.Geometry().Kind == kernel.Line)
		feet.Add(edge.At(0).Point)
		feet.Add(edge.At(1).Point)
	}
	base := blendCorners(p.base, how, those(func(corner element) bool {
		_, found := feet.Find(corner.center)
		return found
	}))
	insist(len(base.pieces()) == 1 && len(base.pieces()[0].Boundaries()) == len(p.base.pieces()[0].Boundaries()))
	return valid(p.on(base))
}
