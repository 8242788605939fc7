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

func offsetSolid(solid occt.Shape, amount float64) body {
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

func hollow(piece occt.Shape, thickness float64, open []occt.Shape) (result body) {
	solid := newSolid(piece)
	if len(open) == 0 {
		cavity := offsetSolid(piece, -thickness)
		insist(!cavity.empty())
		return cut(solid, cavity)
	}
	insist(len(piece.Shells()) == 1)
	with := func(sharp bool) {
		result = sound(newSolid(piece.Hollow(open, thickness, sharp)))
		checkWalls(solid, result, thickness, occt.Compound(open...))
	}
	if attempt(func() { with(false) }) != nil {
		with(true)
	}
	return result
}

// checkWalls insists that a shell keeps the solid's outside, and has a cavity that comes no
// nearer to that than the thickness.
func checkWalls(solid, shell body, thickness float64, openings occt.Shape) {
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
}

func centers(shapes []occt.Shape, kind occt.Kind) *space.Snapper {
	known := space.NewSnapper(occt.Gap)
	for _, s := range shapes {
		_, center := s.Mass(kind)
		known.Add(center)
	}
	return known
}
