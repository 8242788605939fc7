package modeler

import (
	"cmp"
	"math"
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/space"
)

// eachPiece makes something of each face or solid, and fuses the results.
func eachPiece(b body, change func(occt.Shape) body) body {
	var results []body
	for _, piece := range b.pieces() {
		results = append(results, change(piece))
	}
	return fuse(results...)
}

// cavities returns a solid with its cavities filled in, and the cavities as solids.
// Open CASCADE's blends and offsets would drop them without a word.
func cavities(solid occt.Shape) (filled body, voids []body) {
	if len(solid.Shells()) == 1 {
		return newSolid(solid), nil
	}
	for _, enclosed := range solid.Shells() {
		voids = append(voids, newSolid(enclosed))
	}
	slices.SortStableFunc(voids, func(a, b body) int { return cmp.Compare(b.mass, a.mass) })
	return voids[0], voids[1:]
}

// orFail returns what work makes, or explains in the given words why Open CASCADE could not.
func orFail(work func() body, help, format string, args ...any) (result body) {
	if failure := attempt(func() { result = work() }); failure != nil && failure.Message != "" {
		panic(*failure)
	} else if failure != nil {
		failWithHelp(help, format, args...)
	}
	return result
}

func extrude(face body, amount float64) body {
	return eachPiece(face, func(piece occt.Shape) body {
		return valid(newSolid(piece.Extrude(piece.Surface().Normal.Scale(amount))))
	})
}

func revolve(face body, origin, direction space.Vector, angle float64) body {
	if angle < 0 {
		direction, angle = direction.Scale(-1), -angle
	}
	return eachPiece(face, func(piece occt.Shape) body {
		checkClearOfAxis(piece, origin, direction)
		work := func() body { return sound(newSolid(piece.Revolve(origin, direction, radians(angle)))) }
		return orFail(work, "", "revolving this face makes it pass through itself; put the axis in its plane, beside it")
	})
}

func checkClearOfAxis(face occt.Shape, origin, direction space.Vector) {
	plane := facePlane(face)
	if parallel(plane.Z, direction) {
		failWithHelp("A face in XY turns about X_AXIS or Y_AXIS. To turn it about Z_AXIS, stand it up with `XZ * face`.",
			"this face is square to the axis, so revolving it encloses nothing; the axis must lie in its plane")
	}
	if math.Abs(plane.Z.Dot(direction)) > 1e-9 || math.Abs(plane.Local(origin)[2]) > occt.Gap {
		return
	}
	frame := space.Frame{Origin: origin, X: direction, Y: plane.Z.Cross(direction), Z: plane.Z}
	if bounds := face.Place(frame.Inverse()).Bounds(); bounds[0][1] < -occt.Gap && bounds[1][1] > occt.Gap {
		fail("this face lies on both sides of the axis, by %s and %s; move it to one side", mm(-bounds[0][1]), mm(bounds[1][1]))
	}
}

func sweep(face, path body) body {
	if path.empty() {
		return body{}
	}
	chains := unforked(path)
	if len(chains) > 1 {
		fail("the path of a sweep must be in one piece, but this one breaks off at %s", position(chains[0].end()))
	}
	spine := occt.Wire(chains[0])
	return eachPiece(face, func(piece occt.Shape) body {
		var solids []body
		for _, loop := range piece.Boundaries() {
			work := func() body { return sound(newSolid(occt.Wire(loop).Sweep(spine, path.helical))) }
			solids = append(solids, orFail(work,
				"The face must lie across the path, not along it. Each bend must be wider than the face, and the path must keep clear of itself.",
				"this sweep encloses nothing or passes through itself; the path starts at %s", position(chains[0].start())))
		}
		return cut(solids[0], solids[1:]...)
	})
}

func loft(faces []body, ruled bool) body {
	if len(faces) < 2 {
		fail("a loft needs at least 2 faces, but this one has %d", len(faces))
	}
	var sections [][][]occt.Shape // the loops of each face
	for i, face := range faces {
		if face.empty() || len(face.pieces()) > 1 {
			fail("each face of a loft must be in one piece, but the one at index %d is not", i)
		}
		sections = append(sections, face.pieces()[0].Boundaries())
		if holes, first := len(sections[i])-1, len(sections[0])-1; holes != first {
			fail("the faces of a loft must have as many holes as each other, but the first has %d and the one at index %d has %d", first, i, holes)
		}
		if i > 0 {
			matchHoles(sections[i-1], sections[i])
		}
	}
	var solids []body
	for loop := range sections[0] {
		var wires []occt.Shape
		for _, section := range sections {
			wires = append(wires, occt.Wire(section[loop]))
		}
		solids = append(solids, orFail(func() body { return sound(newSolid(occt.Loft(wires, ruled))) }, "",
			"this loft encloses nothing or passes through itself; its faces must be apart, and in order"))
	}
	return cut(solids[0], solids[1:]...)
}

// matchHoles orders the holes of a section so that each follows the nearest one of the section before.
func matchHoles(before, loops [][]occt.Shape) {
	offset := func(section [][]occt.Shape, loop []occt.Shape) space.Vector {
		_, middle := occt.Compound(section[0]...).Mass(occt.Edge)
		_, center := occt.Compound(loop...).Mass(occt.Edge)
		return center.Sub(middle)
	}
	for i := 1; i < len(loops); i++ {
		target := offset(before, before[i])
		slices.SortStableFunc(loops[i:], func(a, b []occt.Shape) int {
			return cmp.Compare(offset(loops, a).Distance(target), offset(loops, b).Distance(target))
		})
	}
}
