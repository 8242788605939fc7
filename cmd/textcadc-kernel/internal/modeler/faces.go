package modeler

import (
	"math"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/shape"
	"textcad/internal/space"
)

const mostSides = 10000

func primitiveFace(a *arguments) (face body, found bool) {
	var origin space.Vector
	switch a.Op {
	case shape.Rectangle:
		w, h := a.size("width"), a.size("height")
		face = polygon([]space.Vector{{}, {w, 0}, {w, h}, {0, h}})
	case shape.Circle:
		face = fillFlat(centerArc(origin, a.size("radius"), 0, 360))
	case shape.Ellipse:
		face = fillFlat(ellipticalArc(origin, a.size("x radius"), a.size("y radius"), 0, 360))
	case shape.Trapezoid:
		face = trapezoid(a)
	case shape.Text:
		face = text(a.Text, a.size("size"))
	case shape.SlotOverall:
		width, height := a.size("width"), a.size("height")
		if width < height {
			a.reject("width", mm(width), "at least its height of "+mm(height))
		}
		face = slot(origin, space.Vector{(width - height) / 2}, height)
	case shape.SlotCenterToCenter:
		face = slot(origin, space.Vector{a.sizeOrZero("separation") / 2}, a.size("height"))
	case shape.SlotCenterPoint:
		return slot(a.vector(), a.vector(), a.size("height")), true
	case shape.Polygon:
		return polygon(a.distinct(a.points(), 3)), true
	case shape.RegularPolygon:
		return regularPolygon(a), true
	default:
		return body{}, false
	}
	if face.empty() {
		return face, true
	}
	return a.align(face, face.shape.Bounds()), true
}

// fillFlat fills a loop in the XY plane.
func fillFlat(loop ...occt.Shape) body { return fill(loop, space.Translation(space.Vector{})) }

func polygon(points []space.Vector) body {
	loop := polyline(append(points, points[0]))
	return fill(loop, planeOf(loop, space.Vector{0, 0, 1}))
}

func regularPolygon(a *arguments) body {
	radius, sides := a.size("radius"), a.number()
	if sides < 3 || sides > mostSides {
		a.reject("number of sides", figure(sides), "from 3 to "+figure(mostSides))
	}
	points := make([]space.Vector, int(sides))
	for i := range points {
		points[i] = space.Polar(360 * float64(i) / sides).Scale(radius)
	}
	return polygon(points)
}

func trapezoid(a *arguments) body {
	width, height := a.size("width"), a.size("height")
	left, right := space.Polar(a.corner("left angle")), space.Polar(a.corner("right angle"))
	from, to := height*left[0]/left[1], width-height*right[0]/right[1]
	if from > to+occt.Gap {
		fail("the sides of this trapezoid meet below its height of %s; make it lower, wider or steeper", mm(height))
	}
	return polygon([]space.Vector{{}, {width, 0}, {to, height}, {from, height}})
}

func slot(center, end space.Vector, height float64) body {
	if coincide(center, end) {
		return fillFlat(centerArc(center, height/2, 0, 360))
	}
	reach := end.Sub(center)
	start, angle := center.Sub(reach), math.Atan2(reach[1], reach[0])*180/math.Pi
	left := space.Polar(angle + 90).Scale(height / 2)
	return fillFlat(
		occt.Segment(start.Sub(left), end.Sub(left)), centerArc(end, height/2, angle-90, 180),
		occt.Segment(end.Add(left), start.Add(left)), centerArc(start, height/2, angle+90, 180),
	)
}
