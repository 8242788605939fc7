// Package space is floating-point geometry in three dimensions: vectors, frames and boxes.
package space

import "math"

// A Vector is a position or a direction.
type Vector [3]float64

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return Vector{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }

// Sub returns v - w.
func (v Vector) Sub(w Vector) Vector { return Vector{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }

// Scale returns v times a factor.
func (v Vector) Scale(by float64) Vector { return Vector{v[0] * by, v[1] * by, v[2] * by} }

// Dot returns the scalar product.
func (v Vector) Dot(w Vector) float64 { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }

// Cross returns the vector product.
func (v Vector) Cross(w Vector) Vector {
	return Vector{v[1]*w[2] - v[2]*w[1], v[2]*w[0] - v[0]*w[2], v[0]*w[1] - v[1]*w[0]}
}

// Length returns the Euclidean norm.
func (v Vector) Length() float64 { return math.Sqrt(v.Dot(v)) }

// Distance returns how far w is from v.
func (v Vector) Distance(w Vector) float64 { return v.Sub(w).Length() }

// Middle returns the point halfway to w.
func (v Vector) Middle(w Vector) Vector { return v.Add(w).Scale(0.5) }

// Unit returns the direction of v. The zero vector stays as it is.
func (v Vector) Unit() Vector {
	length := v.Length()
	if length == 0 {
		return v
	}
	return Vector{v[0] / length, v[1] / length, v[2] / length}
}

// Polar returns the direction at an angle in degrees from +x in the XY plane.
// It is exact for multiples of a right angle.
func Polar(degrees float64) Vector {
	quarters := math.Round(degrees / 90)
	y, x := math.Sincos((degrees - 90*quarters) * math.Pi / 180)
	for range int(math.Mod(quarters, 4)+4) % 4 {
		x, y = 0-y, x
	}
	return Vector{x, y, 0}
}

// A Frame is an affine map, given by where it takes the origin and the three unit directions.
type Frame struct{ Origin, X, Y, Z Vector }

// Translation returns the frame that only moves.
func Translation(by Vector) Frame {
	return Frame{by, Vector{1, 0, 0}, Vector{0, 1, 0}, Vector{0, 0, 1}}
}

// FrameOf reads a frame from twelve numbers.
func FrameOf(n []float64) Frame {
	return Frame{Vector(n[0:3]), Vector(n[3:6]), Vector(n[6:9]), Vector(n[9:12])}
}

// Facing returns an upright frame at the origin whose z is the given unit normal: seen from
// that side, +z of the world points up, or +y when the normal is itself along z.
func Facing(normal Vector) Frame {
	x := Vector{0, 0, 1}.Cross(normal)
	if x.Length() < 1e-9 {
		x = Vector{0, 1, 0}.Cross(normal)
	}
	x = x.Unit()
	return Frame{X: x, Y: normal.Cross(x), Z: normal}
}

// Numbers is the inverse of FrameOf.
func (f Frame) Numbers() []float64 {
	return append(append(append(f.Origin[:], f.X[:]...), f.Y[:]...), f.Z[:]...)
}

// Direction maps a direction.
func (f Frame) Direction(v Vector) Vector {
	return f.X.Scale(v[0]).Add(f.Y.Scale(v[1])).Add(f.Z.Scale(v[2]))
}

// Point maps a position.
func (f Frame) Point(p Vector) Vector { return f.Origin.Add(f.Direction(p)) }

// Local undoes Point for a frame of perpendicular unit directions.
func (f Frame) Local(p Vector) Vector {
	p = p.Sub(f.Origin)
	return Vector{p.Dot(f.X), p.Dot(f.Y), p.Dot(f.Z)}
}

// Inverse undoes a frame of perpendicular unit directions.
func (f Frame) Inverse() Frame {
	turn := Frame{X: f.X, Y: f.Y, Z: f.Z}
	return Frame{f.Local(Vector{}), turn.Local(Vector{1, 0, 0}), turn.Local(Vector{0, 1, 0}), turn.Local(Vector{0, 0, 1})}
}

// After returns the map that applies inner and then f.
func (f Frame) After(inner Frame) Frame {
	return Frame{f.Point(inner.Origin), f.Direction(inner.X), f.Direction(inner.Y), f.Direction(inner.Z)}
}

// A Box is the lowest and the highest corner of an axis-aligned box.
type Box [2]Vector

// NoBox returns the box that holds nothing.
func NoBox() Box {
	far := math.Inf(1)
	return Box{{far, far, far}, {-far, -far, -far}}
}

// With returns the least box that holds b and the points.
func (b Box) With(points ...Vector) Box {
	for _, p := range points {
		for axis, at := range p {
			b[0][axis], b[1][axis] = min(b[0][axis], at), max(b[1][axis], at)
		}
	}
	return b
}

// Size returns the extent along each axis.
func (b Box) Size() Vector { return b[1].Sub(b[0]) }

// Center returns the middle.
func (b Box) Center() Vector { return b[0].Middle(b[1]) }

// Holds reports whether other lies in b, or at most slack outside it.
func (b Box) Holds(other Box, slack float64) bool {
	for axis := range 3 {
		if other[0][axis] < b[0][axis]-slack || other[1][axis] > b[1][axis]+slack {
			return false
		}
	}
	return true
}

// Meets reports whether the boxes overlap, or are at most slack apart.
func (b Box) Meets(other Box, slack float64) bool {
	for axis := range 3 {
		if other[0][axis] > b[1][axis]+slack || other[1][axis] < b[0][axis]-slack {
			return false
		}
	}
	return true
}
