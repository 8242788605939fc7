package modeler

import (
	"math"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/shape"
	"textcad/internal/space"
)

func primitiveSolid(a *arguments) (solid body, found bool) {
	switch a.Op {
	case shape.Box:
		size := space.Vector{a.size("width"), a.size("depth"), a.size("height")}
		return a.align(newSolid(occt.Box(size)), space.Box{{}, size}), true
	case shape.Cylinder:
		radius, height := a.size("radius"), a.size("height")
		return a.align(newSolid(occt.Cone(radius, radius, height)), roundBounds(radius, 0, height)), true
	case shape.Cone:
		return cone(a), true
	case shape.Sphere:
		radius := a.size("radius")
		return a.align(newSolid(occt.Sphere(radius)), roundBounds(radius, -radius, radius)), true
	case shape.Torus:
		return torus(a), true
	case shape.Wedge:
		return wedge(a), true
	case shape.Bore:
		return bore(a.size("radius"), a.size("depth")), true
	case shape.CounterBore:
		return counterBore(a), true
	case shape.CounterSink:
		return counterSink(a), true
	}
	return body{}, false
}

func newSolid(s occt.Shape) body { return newBody(s, occt.Solid) }

func roundBounds(radius, bottom, top float64) space.Box {
	return space.Box{{-radius, -radius, bottom}, {radius, radius, top}}
}

func cone(a *arguments) body {
	bottom, top, height := a.sizeOrZero("bottom radius"), a.sizeOrZero("top radius"), a.size("height")
	if bottom == 0 && top == 0 {
		fail("both radii of this cone are zero, but one must be positive")
	}
	return a.align(newSolid(occt.Cone(bottom, top, height)), roundBounds(max(bottom, top), 0, height))
}

func torus(a *arguments) body {
	major, minor := a.size("major radius"), a.size("minor radius")
	if minor >= major {
		a.reject("minor radius", mm(minor), "less than its major radius of "+mm(major))
	}
	return a.align(newSolid(occt.Torus(major, minor)), roundBounds(major+minor, -minor, minor))
}

func wedge(a *arguments) body {
	size := space.Vector{a.size("width"), a.size("depth"), a.size("height")}
	xMin, zMin, xMax, zMax := a.number(), a.number(), a.number(), a.number()
	if xMax < xMin {
		a.reject("xmax", mm(xMax), "at least its xmin of "+mm(xMin))
	}
	if zMax < zMin {
		a.reject("zmax", mm(zMax), "at least its zmin of "+mm(zMin))
	}
	bounds := space.Box{{}, size}.With(space.Vector{xMin, 0, zMin}, space.Vector{xMax, 0, zMax})
	return a.align(valid(newSolid(occt.Wedge(size, xMin, zMin, xMax, zMax))), bounds)
}

// sunk returns a cone or cylinder whose top is at z = 0.
func sunk(bottom, top, depth float64) body {
	return transform(newSolid(occt.Cone(bottom, top, depth)), space.Translation(space.Vector{0, 0, -depth}))
}

func bore(radius, depth float64) body { return sunk(radius, radius, depth) }

func counterBore(a *arguments) body {
	radius, depth := a.size("radius"), a.size("depth")
	return fuse(bore(radius, depth), bore(a.wider("bore radius", radius), a.size("bore depth")))
}

func counterSink(a *arguments) body {
	radius, depth := a.size("radius"), a.size("depth")
	sinkRadius, angle := a.wider("sink radius", radius), a.corner("angle")
	return fuse(bore(radius, depth), sunk(0, sinkRadius, sinkRadius/math.Tan(radians(angle/2))))
}

// wider reads the radius of a hole's mouth.
func (a *arguments) wider(name string, radius float64) float64 {
	mouth := a.size(name)
	if mouth < radius {
		a.reject(name, mm(mouth), "at least its radius of "+mm(radius))
	}
	return mouth
}
