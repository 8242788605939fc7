// Package boxes is the geometry of solved smart objects: where their corners end up, which parts
// overlap, and what each of the four views shows.
package boxes

import (
	"math"

	"textcad/internal/drawing"
	"textcad/internal/scene"
)

// A Vector is a position or a direction in space.
type Vector = [3]float64

// A Box is an object after its own turn and those of its ancestors.
type Box struct {
	Origin Vector    // vertex 0
	Axes   [3]Vector // the directions of its width, depth and height
	Size   Vector
}

// A Face is one side of every box.
type Face struct {
	Name     string
	Vertices [4]int // counter-clockwise from outside, lowest first
	axis     int
	sign     float64
}

// Faces lists the sides by their numbers in the language.
var Faces = [6]Face{
	{"bottom", [4]int{0, 3, 2, 1}, 2, -1},
	{"top", [4]int{4, 5, 6, 7}, 2, 1},
	{"left", [4]int{0, 4, 7, 3}, 0, -1},
	{"right", [4]int{1, 2, 6, 5}, 0, 1},
	{"front", [4]int{2, 3, 7, 6}, 1, 1},
	{"back", [4]int{0, 1, 5, 4}, 1, -1},
}

// IsPart reports whether an object stands for material. One that has shrunk to a point does not.
func IsPart(object scene.Object[float64]) bool {
	return object.Part && !object.Construction && object.Size != Vector{}
}

// Place returns each object's box.
func Place(objects []scene.Object[float64]) []Box {
	boxes, motions := make([]Box, len(objects)), make([]motion, len(objects))
	for i, object := range objects {
		m := turnAbout(step(object.Start, object.Size, 0.5), object.Angles)
		if object.Parent >= 0 {
			m = motions[object.Parent].after(m)
		}
		motions[i] = m
		boxes[i] = Box{m.move(object.Start), m.axes, object.Size}
	}
	return boxes
}

// Vertices returns the corners by their numbers in the language.
func (b Box) Vertices() (vertices [8]Vector) {
	corners := [8]Vector{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}}
	for i, corner := range corners {
		vertices[i] = b.at(corner)
	}
	return vertices
}

// Normal returns the outward direction of a face.
func (b Box) Normal(face int) Vector {
	return step(Vector{}, b.Axes[Faces[face].axis], Faces[face].sign)
}

// at returns the point that lies the given fractions along the three sides.
func (b Box) at(fractions Vector) Vector {
	p := b.Origin
	for axis, fraction := range fractions {
		p = step(p, b.Axes[axis], fraction*b.Size[axis])
	}
	return p
}

func (b Box) center() Vector { return b.at(Vector{0.5, 0.5, 0.5}) }

// reach returns how far the box extends from its centre along a direction.
func (b Box) reach(direction Vector) (distance float64) {
	for axis, side := range b.Axes {
		distance += math.Abs(dot(side, direction)) * b.Size[axis] / 2
	}
	return distance
}

// A motion turns and then shifts.
type motion struct {
	axes  [3]Vector // where x, y and z go
	shift Vector
}

func worldAxes() [3]Vector { return [3]Vector{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}} }

// turnAbout turns about a centre, about the fixed x, then y, then z axis.
func turnAbout(center, angles Vector) motion {
	m := motion{axes: worldAxes()}
	for about, angle := range angles {
		turn, u, v := drawing.Direction(angle), (about+1)%3, (about+2)%3
		for i, axis := range m.axes {
			m.axes[i][u], m.axes[i][v] = axis[u]*turn.X-axis[v]*turn.Y, axis[u]*turn.Y+axis[v]*turn.X
		}
	}
	m.shift = step(center, m.turn(center), -1)
	return m
}

func (m motion) turn(v Vector) (turned Vector) {
	for i, axis := range m.axes {
		turned = step(turned, axis, v[i])
	}
	return turned
}

func (m motion) move(p Vector) Vector { return step(m.shift, m.turn(p), 1) }

func (m motion) after(first motion) motion {
	return motion{[3]Vector{m.turn(first.axes[0]), m.turn(first.axes[1]), m.turn(first.axes[2])}, m.move(first.shift)}
}

// step returns p + k * direction. The conversions forbid fused multiplication, so that every
// processor gives the same digits.
func step(p, direction Vector, k float64) Vector {
	return Vector{p[0] + float64(k*direction[0]), p[1] + float64(k*direction[1]), p[2] + float64(k*direction[2])}
}

func dot(a, b Vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

func cross(a, b Vector) Vector {
	return Vector{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}
