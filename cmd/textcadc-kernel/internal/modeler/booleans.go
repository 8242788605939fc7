package modeler

import (
	"math"
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/space"
)

func fuse(operands ...body) body {
	operands = slices.DeleteFunc(slices.Clone(operands), body.empty)
	switch len(operands) {
	case 0:
		return body{}
	case 1:
		return operands[0]
	}
	result := combine(occt.Fuse, faceAlike(operands))
	result.up = operands[0].up
	result.helical = slices.ContainsFunc(operands, func(b body) bool { return b.helical })
	return result
}

func cut(from body, tools ...body) body {
	tools = slices.DeleteFunc(slices.Clone(tools), body.empty)
	if from.kind == occt.Solid && len(tools) >= manyTools {
		attempt(func() { from, tools = punch(from, tools) })
	}
	switch {
	case from.empty() || slices.Contains(tools, from):
		return body{}
	case len(tools) == 0:
		return from
	}
	return combine(occt.Cut, faceAlike(append([]body{from}, tools...)))
}

func intersect(a, b body) body {
	switch {
	case a.empty() || b.empty():
		return body{}
	case a == b:
		return a
	}
	return combine(occt.Common, faceAlike([]body{a, b}))
}

// faceAlike turns over each face that lies back to back with an earlier one, so that they merge.
func faceAlike(operands []body) []body {
	if operands[0].kind != occt.Face {
		return operands
	}
	var planes []space.Frame
	for i, operand := range operands {
		faces := operand.pieces()
		for j, face := range faces {
			plane := facePlane(face)
			known := slices.IndexFunc(planes, func(p space.Frame) bool { return parallel(p.Z, plane.Z) && coincide(p.Origin, plane.Origin) })
			if known < 0 {
				planes = append(planes, plane)
			} else if planes[known].Z.Dot(plane.Z) < 0 {
				faces[j] = face.Reversed()
			}
		}
		operands[i].shape = occt.Compound(faces...)
	}
	return operands
}

func parallel(a, b space.Vector) bool { return math.Abs(a.Dot(b)) > 1-1e-12 }

// combine does a boolean. If the result is not sound, it tries again with a looser idea of
// what coincides, and last with one operand at a time.
func combine(operation occt.Operation, operands []body) (result body) {
	shapes := make([]occt.Shape, len(operands))
	for i, operand := range operands {
		shapes[i] = operand.shape
	}
	for _, fuzz := range []float64{0, 1e-6, 1e-4} {
		if attempt(func() { result = checkedBoolean(operation, operands, occt.Boolean(operation, shapes, fuzz)) }) == nil {
			return result
		}
	}
	if len(operands) == 2 {
		failWithHelp("Material that narrows to a line or a point cannot be made. Let the shapes overlap, or stay apart, by a little.",
			"combining these shapes gives no valid result; the usual cause is surfaces that only just touch")
	}
	result = operands[0]
	for _, operand := range operands[1:] {
		if operation == occt.Fuse {
			result = fuse(result, operand)
		} else {
			result = cut(result, operand)
		}
	}
	return result
}

func checkedBoolean(operation occt.Operation, operands []body, raw occt.Shape) body {
	result := newBody(raw, operands[0].kind)
	if len(result.pieces()) == 0 {
		result = body{}
	} else if result.kind != occt.Edge {
		result = tidy(result)
	}
	checkMass(operation, operands, result)
	checkMembership(operation, operands, result)
	return result
}

// tidy validates a shape, after merging the faces and edges that a boolean has needlessly
// left in pieces. Merging sometimes spoils a shape, which then stays as it was.
func tidy(b body) (merged body) {
	if attempt(func() {
		merged = valid(newBody(b.shape.Unify(), b.kind))
		insist(math.Abs(merged.mass-b.mass) <= 1e-6*b.mass)
	}) != nil {
		return valid(b)
	}
	return merged
}

// halfSpace returns a square in the plane that reaches past the shape, and how far it reaches.
func halfSpace(b body, plane space.Frame) (square body, reach float64) {
	bounds := b.shape.Bounds()
	center := plane.Local(bounds.Center())
	reach = bounds.Size().Length() + math.Abs(center[2])
	size := bounds.Size().Length()
	x, y := center[0], center[1]
	return transform(polygon([]space.Vector{{x - size, y - size}, {x + size, y - size}, {x + size, y + size}, {x - size, y + size}}), plane), reach
}

func section(solid body, plane space.Frame) body {
	square, _ := halfSpace(solid, plane)
	return combine(occt.Common, []body{square, solid})
}

func split(solid body, plane space.Frame) body {
	return intersect(solid, extrude(halfSpace(solid, plane)))
}
