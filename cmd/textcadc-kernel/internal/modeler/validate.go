package modeler

import (
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/mesh"
	"textcad/internal/space"
)

// The checks on results. Open CASCADE's own looks at one face or shell at a time. The others
// hold a result to what the operation promises, and mostly look at a mesh of it, so that they
// do not share the blind spots of the algorithms that they check.

// insist fails as Open CASCADE does, for a result that it should not have called a success.
func insist(condition bool) {
	if !condition {
		panic(occt.Failure("the result is wrong"))
	}
}

// valid returns a shape that is well formed and not inside out.
func valid(b body) body {
	insist(b.mass > 0 && b.shape.Valid())
	if pieces := b.pieces(); len(pieces) > 1 {
		for _, piece := range pieces {
			mass, _ := piece.Mass(b.kind)
			insist(mass > 0)
		}
	}
	return b
}

// coarseness returns how far the meshes that check a shape may stray from it.
func coarseness(bounds space.Box) float64 { return bounds.Size().Length() / 2000 }

const coarseAngle = 0.5

// sound returns a valid solid whose surface is closed and does not pass through itself.
func sound(solid body) body {
	deflection := coarseness(valid(solid).shape.Bounds())
	for _, piece := range solid.pieces() {
		surface := watertight(piece, deflection, coarseAngle)
		insist(!mesh.NewIndex(surface).CrossesItself(2 * deflection))
	}
	return solid
}

// watertight meshes one solid. The mesher now and then leaves a crack, which finer settings close.
func watertight(solid occt.Shape, deflection, angle float64) (m mesh.Mesh) {
	for _, factor := range []float64{1, 0.6, 0.25} {
		if attempt(func() { m = solid.Mesh(deflection*factor, angle*factor); insist(m.Stitch()) }) == nil {
			m.Solids = []int{len(m.Triangles)}
			return m
		}
	}
	panic(occt.Failure("the mesh has cracks"))
}

// checkMass holds the size of a boolean's result to what the sizes of its operands allow.
func checkMass(operation occt.Operation, operands []body, result body) {
	first := operands[0].mass
	var rest, greatest float64
	for _, operand := range operands[1:] {
		rest, greatest = rest+operand.mass, max(greatest, operand.mass)
	}
	var low, high float64
	switch {
	case operands[0].kind != operands[1].kind:
		high = first
	case operation == occt.Fuse:
		low, high = max(first, greatest), first+rest
	case operation == occt.Cut:
		low, high = first-rest, first
	default:
		high = min(first, rest)
	}
	slack := 1e-5 * high
	insist(result.mass >= low-slack && result.mass <= high+slack)
}

// checkMembership tries points on both sides of the operands' surfaces: each must be in the
// result exactly when the operation says so. It is for solids with curved faces, where booleans
// go wrong silently, but not for long lists of simple ones, where it would cost the most.
func checkMembership(operation occt.Operation, operands []body, result body) {
	if operands[0].kind != occt.Solid || !risky(operands) {
		return
	}
	deflection := coarseness(operands[0].shape.Bounds())
	var indices []*mesh.Index
	var probes []space.Vector
	for _, operand := range operands {
		deflection := max(deflection, coarseness(operand.shape.Bounds())/10)
		surface := triangulate(operand, deflection, coarseAngle)
		indices = append(indices, mesh.NewIndex(surface))
		probes = append(probes, beside(surface, 8*deflection)...)
	}
	outcome := mesh.NewIndex(triangulate(result, deflection, coarseAngle))
	agrees := func(p space.Vector) bool { return outcome.Holds(p) == belongs(operation, indices, p) }
	for _, p := range probes {
		// Near a surface the meshes may differ, so only a whole neighbourhood counts as wrong.
		insist(agrees(p) || slices.ContainsFunc(around(p, 4*deflection), agrees))
	}
}

func risky(operands []body) bool {
	const fewFaces = 200
	faces, curved := 0, false
	for _, operand := range operands {
		for _, face := range operand.shape.Parts(occt.Face) {
			surface := face.Surface()
			if !surface.Analytic {
				return true
			}
			faces, curved = faces+1, curved || surface.Normal == space.Vector{}
		}
	}
	return curved && faces <= fewFaces
}

func belongs(operation occt.Operation, operands []*mesh.Index, p space.Vector) bool {
	inOthers := slices.ContainsFunc(operands[1:], func(x *mesh.Index) bool { return x.Holds(p) })
	switch operation {
	case occt.Fuse:
		return inOthers || operands[0].Holds(p)
	case occt.Cut:
		return !inOthers && operands[0].Holds(p)
	}
	return inOthers && operands[0].Holds(p)
}

// spread returns at most about count items, from all through a list.
func spread[T any](items []T, count int) (some []T) {
	for i := 0; i < len(items); i += 1 + len(items)/count {
		some = append(some, items[i])
	}
	return some
}

// beside returns points at a distance on both sides of a surface.
func beside(surface mesh.Mesh, distance float64) (points []space.Vector) {
	for _, t := range spread(surface.Triangles, 100) {
		corners := surface.Corners(t)
		step := corners.Normal().Scale(distance)
		points = append(points, corners.Center().Add(step), corners.Center().Sub(step))
	}
	return points
}

func around(p space.Vector, distance float64) (points []space.Vector) {
	for _, step := range []space.Vector{{distance, 0, 0}, {0, distance, 0}, {0, 0, distance}} {
		points = append(points, p.Add(step), p.Sub(step))
	}
	return points
}

// surfacePoints returns some points from all over the true surface of a solid.
func surfacePoints(solid body) []space.Vector {
	distinct := space.NewSnapper(occt.Gap)
	for _, p := range solid.shape.Mesh(20*coarseness(solid.shape.Bounds()), 1.5).Vertices {
		distinct.Add(p)
	}
	return spread(distinct.Points, 60)
}
