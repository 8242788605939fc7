package modeler

import (
	"math"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/space"
)

const roundLast = "Curves tighter than that, and faces or gaps that it would swallow, are the usual causes. Fillet and drill afterwards if you can."

func offset(b body, amount float64) body {
	switch {
	case math.Abs(amount) < occt.Gap:
		return b
	case b.kind == occt.Edge:
		return offsetCurve(b, amount)
	case b.kind == occt.Face:
		return offsetFace(b, amount)
	}
	return eachPiece(b, func(solid occt.Shape) body {
		return orFail(func() body { return offsetSolid(solid, amount) }, roundLast, "this solid cannot be offset by %s", mm(amount))
	})
}

func offsetSolid(solid occt.Shape, amount float64) (result body) {
	if amount < 0 && attempt(func() { result = core(solid, -amount, nil) }) == nil {
		return result
	}
	filled, voids := cavities(solid)
	for i, void := range voids {
		voids[i] = offsetSurface(void, -amount)
	}
	return cut(offsetSurface(filled, amount), voids...)
}

// offsetSurface checks that the whole new surface is at the right distance, on the right side.
func offsetSurface(solid body, amount float64) body {
	size := solid.shape.Bounds().Size()
	if min(size[0], size[1], size[2]) <= -2*amount {
		return body{}
	}
	result := sound(newSolid(solid.pieces()[0].Copy().Offset(amount, false)))
	insist((result.mass > solid.mass) == (amount > 0))
	skin := occt.Compound(solid.shape.Parts(occt.Face)...)
	for _, p := range surfacePoints(result) {
		insist(math.Abs(skin.Distance(p)-math.Abs(amount)) < wallSlack(amount))
	}
	return result
}

func wallSlack(thickness float64) float64 { return 1e-3 * math.Abs(thickness) }

// shell hollows a solid, leaving walls inside its surface. A nil open leaves it closed.
func shell(solid body, thickness float64, open selection) body {
	solid.shape = solid.shape.Copy()
	var openings []element
	if open != nil {
		if openings = open(facesOf(solid)); len(openings) == 0 {
			fail("no face of this solid matches, so the shell would have no opening")
		}
	}
	return eachPiece(solid, func(piece occt.Shape) body {
		work := func() body { return hollow(piece, thickness, shapesIn(piece, openings)) }
		return orFail(work, roundLast, "this solid cannot be hollowed to walls of %s", mm(thickness))
	})
}

// hollow tries each way of making a shell until one gives a sound result.
func hollow(piece occt.Shape, thickness float64, open []occt.Shape) (result body) {
	solid := newSolid(piece)
	without := func(cavity body) body {
		insist(!cavity.empty())
		return cut(solid, cavity)
	}
	if len(open) == 0 {
		return without(offsetSolid(piece, -thickness))
	}
	direct := func(sharp bool) body {
		insist(len(piece.Shells()) == 1)
		return checkWalls(solid, sound(newSolid(piece.Hollow(open, thickness, sharp))), thickness, occt.Compound(open...))
	}
	for _, way := range []func() body{
		func() body { return without(core(piece, thickness, open)) },
		func() body { return direct(false) },
		func() body { return direct(true) },
		func() body { return without(opened(offsetSolid(piece, -thickness), thickness, open)) },
	} {
		if attempt(func() { result = way() }) == nil {
			return result
		}
	}
	panic(occt.Failure("no way works"))
}

// opened extends a sealed cavity out through flat faces that it lies wholly behind, as it
// does when their edges are rounded.
func opened(cavity body, thickness float64, open []occt.Shape) body {
	pieces := []body{cavity}
	for _, face := range open {
		inward := face.Surface().Normal.Scale(-thickness)
		insist(inward != space.Vector{} && !cavity.empty())
		floor := transform(newBody(face, occt.Face), space.Translation(inward))
		insist(combine(occt.Common, []body{floor, cavity}).mass > floor.mass*(1-1e-6))
		pieces = append(pieces, extrude(floor, thickness))
	}
	return fuse(pieces...)
}

// checkWalls insists that a shell keeps the solid's outside, and has a cavity that comes no
// nearer to that than the thickness.
func checkWalls(solid, shell body, thickness float64, openings occt.Shape) body {
	slack := wallSlack(thickness)
	insist(shell.mass < solid.mass*(1-1e-9) && solid.shape.Bounds().Holds(shell.shape.Bounds(), slack))
	open := centers(openings.Parts(occt.Face), occt.Face)
	var kept []occt.Shape
	for _, face := range solid.shape.Parts(occt.Face) {
		_, center := face.Mass(occt.Face)
		if _, isOpen := open.Find(center); !isOpen {
			kept = append(kept, face)
		}
	}
	walls := occt.Compound(kept...)
	for _, p := range surfacePoints(shell) {
		depth := walls.Distance(p)
		insist(depth < slack || depth > thickness-slack || openings.Distance(p) < slack)
	}
	return shell
}

func centers(shapes []occt.Shape, kind occt.Kind) *space.Snapper {
	known := space.NewSnapper(occt.Gap)
	for _, s := range shapes {
		_, center := s.Mass(kind)
		known.Add(center)
	}
	return known
}
