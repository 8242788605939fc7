package modeler

import (
	"math"

	"textcad/internal/space"
)

// transform maps a shape by a frame. A rigid move shares the geometry and needs no check.
func transform(b body, frame space.Frame) body {
	if b.empty() || frame == space.Translation(space.Vector{}) {
		return b
	}
	const slack = 1e-9
	factor := frame.X.Length()
	similar := math.Abs(frame.Y.Length()-factor)+math.Abs(frame.Z.Length()-factor) < slack*factor &&
		math.Abs(frame.X.Dot(frame.Y))+math.Abs(frame.Y.Dot(frame.Z))+math.Abs(frame.Z.Dot(frame.X)) < slack*factor*factor
	handedness := frame.X.Cross(frame.Y).Dot(frame.Z)

	moved := b
	switch {
	case similar && handedness > 0 && math.Abs(factor-1) < slack:
		moved.shape = b.shape.Place(frame)
	case math.Abs(handedness) < 1e-18:
		fail("this transform flattens the shape to nothing")
	default:
		moved = valid(newBody(b.shape.Deform(frame, similar), b.kind))
	}
	moved.up, moved.helical = frame.Direction(b.up).Unit(), b.helical
	return moved
}

func mirror(b body, plane space.Frame) body {
	flipped := plane
	flipped.Z = plane.Z.Scale(-1)
	return transform(b, flipped.After(plane.Inverse()))
}

func scale(b body, factor float64) body {
	if factor <= 0 {
		fail("the factor of this scale is %s, but must be positive; `mirror` flips a shape", figure(factor))
	}
	if size := factor * b.shape.Bounds().Size().Length(); size < smallest || size > largest {
		fail("scaled by %s, this shape would be %s across, outside the limits of %s to 100km", figure(factor), mm(size), mm(smallest))
	}
	return transform(b, space.Frame{X: space.Vector{factor, 0, 0}, Y: space.Vector{0, factor, 0}, Z: space.Vector{0, 0, factor}})
}
