package modeler

import (
	"math"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/shape"
	"textcad/internal/space"
)

const (
	mostControlPoints = 26 // Open CASCADE's highest degree is 25
	mostTurns         = 1000
)

// primitiveCurve returns the edges of a curve in order, or nil if the step is not a curve.
func primitiveCurve(a *arguments) []occt.Shape {
	var edge occt.Shape
	switch a.Op {
	case shape.Polyline:
		return polyline(a.distinct(a.points(), 2))
	case shape.Helix:
		return helix(a)
	case shape.Bezier:
		edge = bezier(a)
	case shape.Spline:
		edge = spline(a.distinct(a.points(), 2))
	case shape.PolarLine:
		start, length := a.vector(), a.nonZero("length")
		edge = occt.Segment(start, start.Add(space.Polar(a.number()).Scale(length)))
	case shape.CenterArc:
		edge = centerArc(a.vector(), a.size("radius"), a.number(), a.sweep("sweep"))
	case shape.EllipticalArc:
		edge = ellipticalArc(a.vector(), a.size("x radius"), a.size("y radius"), a.number(), a.number())
	case shape.RadiusArc:
		edge = radiusArc(a)
	case shape.SagittaArc:
		start, end := a.ends()
		edge = sagittaArc(start, end, a.number())
	case shape.TangentArc:
		edge = tangentArc(a)
	case shape.ThreePointArc:
		edge = arcThrough(a.vector(), a.vector(), a.vector())
	case shape.JernArc:
		start, direction, radius, sweep := a.vector(), a.number(), a.size("radius"), a.sweep("sweep")
		outward := direction - math.Copysign(90, sweep)
		edge = centerArc(start.Sub(space.Polar(outward).Scale(radius)), radius, outward, sweep)
	case shape.SketchArc:
		edge = sketchArc(a)
	default:
		return nil
	}
	return []occt.Shape{edge}
}

func (a *arguments) ends() (start, end space.Vector) {
	if start, end = a.vector(), a.vector(); coincide(start, end) {
		fail("this %s starts and ends at the same point, %s", a.Op, position(start))
	}
	return start, end
}

func polyline(points []space.Vector) (edges []occt.Shape) {
	for i, end := range points[1:] {
		if !coincide(points[i], end) {
			edges = append(edges, occt.Segment(points[i], end))
		}
	}
	return edges
}

func bezier(a *arguments) occt.Shape {
	points := a.points()
	a.distinct(points, 2)
	if len(points) > mostControlPoints {
		fail("this bezier has %d points, past the limit of %d; join several, or use `spline`", len(points), mostControlPoints)
	}
	return occt.Bezier(points)
}

func spline(points []space.Vector) occt.Shape {
	if last := len(points) - 1; last > 2 && coincide(points[0], points[last]) {
		return occt.Spline(points[:last], true)
	}
	return occt.Spline(points, false)
}

// helix makes an edge of each turn, because booleans are unreliable on faces that wind further.
func helix(a *arguments) (edges []occt.Shape) {
	pitch, height, radius := a.size("pitch"), a.size("height"), a.size("radius")
	turns := height / pitch
	if turns > mostTurns {
		fail("this helix has %s turns, past the limit of %d", figure(turns), mostTurns)
	}
	count := max(1, math.Ceil(turns-1e-9))
	piece := occt.Helix(pitch, turns/count, radius)
	for i := 0.0; i < count; i++ {
		angle := 360 * i * turns / count
		edges = append(edges, piece.Place(turned(space.Vector{0, 0, i * height / count}, angle)))
	}
	return edges
}

// turned returns a frame at origin, turned about z by an angle in degrees.
func turned(origin space.Vector, angle float64) space.Frame {
	return space.Frame{Origin: origin, X: space.Polar(angle), Y: space.Polar(angle + 90), Z: space.Vector{0, 0, 1}}
}

func centerArc(center space.Vector, radius, start, sweep float64) occt.Shape {
	frame := turned(center, start)
	if sweep < 0 {
		frame.Y, frame.Z = frame.Y.Scale(-1), frame.Z.Scale(-1)
	}
	return occt.Conic(frame, radius, radius, 0, radians(math.Abs(sweep)))
}

// counterClockwise returns the turn from one angle to another, above 0 and up to 360 degrees.
func counterClockwise(from, to float64) float64 {
	sweep := math.Mod(to-from, 360)
	if sweep <= 1e-9 {
		sweep = min(sweep+360, 360)
	}
	return sweep
}

func ellipticalArc(center space.Vector, rx, ry, start, end float64) occt.Shape {
	if start == end {
		fail("this arc starts and ends at the same angle, %s", deg(start))
	}
	sweep, frame := counterClockwise(start, end), turned(center, 0)
	if rx < ry {
		rx, ry, start, frame = ry, rx, start-90, turned(center, 90)
	}
	return occt.Conic(frame, rx, ry, radians(start), radians(start+sweep))
}

func sketchArc(a *arguments) occt.Shape {
	center := a.vector()
	start, end := a.ends()
	angle := func(p space.Vector) float64 { return math.Atan2(p[1]-center[1], p[0]-center[0]) * 180 / math.Pi }
	return centerArc(center, start.Distance(center), angle(start), counterClockwise(angle(start), angle(end)))
}

func radiusArc(a *arguments) occt.Shape {
	start, end := a.ends()
	radius, half := a.number(), start.Distance(end)/2
	if math.Abs(radius) < half*(1-1e-12) {
		a.reject("radius", mm(radius), "at least half the distance between its ends, "+mm(half))
	}
	// For a semicircle, the root would turn rounding error into a visible one.
	apothem := 0.0
	if math.Abs(radius) > half*(1+1e-12) {
		apothem = math.Sqrt(radius*radius - half*half)
	}
	return sagittaArc(start, end, math.Copysign(half*half/(math.Abs(radius)+apothem), radius))
}

func sagittaArc(start, end space.Vector, sagitta float64) occt.Shape {
	if math.Abs(sagitta) < 1e-7 {
		return occt.Segment(start, end)
	}
	left := space.Vector{0, 0, 1}.Cross(end.Sub(start)).Unit()
	return arcThrough(start, start.Middle(end).Add(left.Scale(sagitta)), end)
}

func tangentArc(a *arguments) occt.Shape {
	start, end := a.ends()
	chord, direction := end.Sub(start), space.Polar(a.number())
	lean := math.Atan2(chord.Cross(direction)[2], chord.Dot(direction))
	if math.Abs(lean) > math.Pi-1e-7 {
		fail("this tangent_arc sets off straight away from its end, so no arc reaches it")
	}
	return sagittaArc(start, end, chord.Length()/2*math.Tan(lean/2))
}

func arcThrough(start, middle, end space.Vector) occt.Shape {
	u, v := middle.Sub(start), end.Sub(start)
	normal := u.Cross(v)
	if normal.Length() <= 1e-12*u.Length()*v.Length() || coincide(middle, end) {
		fail("the three points of this arc lie on one line, so no arc passes through them")
	}
	center := start.Add(v.Scale(u.Dot(u)).Sub(u.Scale(v.Dot(v))).Cross(normal).Scale(0.5 / normal.Dot(normal)))
	return arcAbout(center, normal.Unit(), start, end)
}

// arcAbout returns the arc that turns counter-clockwise about a normal from start to end.
func arcAbout(center, normal, start, end space.Vector) occt.Shape {
	x, radius := start.Sub(center).Unit(), start.Distance(center)
	frame := space.Frame{Origin: center, X: x, Y: normal.Cross(x), Z: normal}
	to := frame.Local(end)
	return occt.Conic(frame, radius, radius, 0, math.Mod(math.Atan2(to[1], to[0])+2*math.Pi, 2*math.Pi))
}
