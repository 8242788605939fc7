package modeler

import (
	"math"
	"slices"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/kernel"
	"textcad/internal/shape"
	"textcad/internal/space"
)

// An element is an edge or a face of a solid, or a corner of a face or a curve.
type element struct {
	index   int // among its kind
	kind    occt.Kind
	shape   occt.Shape // none for a corner
	center  space.Vector
	along   space.Vector   // the direction of a straight edge, a cylinder's axis, or the normal at a corner
	normal  space.Vector   // of a flat face
	borders []space.Vector // the normals of the flat faces at an edge
	radius  float64        // of a circular edge or a cylinder
	turn    float64        // positive at a convex edge or corner, negative at a concave one
}

// smooth is the sine of the largest angle that does not count as an edge or a corner.
const smooth = 1e-3

// edgesOf returns the sharp edges of a solid.
func edgesOf(solid body) (edges []element) {
	middles, borders := space.NewSnapper(occt.Gap), map[int][]space.Vector{}
	for _, face := range solid.shape.Parts(occt.Face) {
		normal := face.Surface().Normal
		for _, edge := range face.Parts(occt.Edge) {
			middle := middles.Add(edge.At(0.5).Point)
			borders[middle] = append(borders[middle], normal)
		}
	}
	for _, crease := range solid.shape.Creases() {
		if math.Abs(crease.Turn) < smooth {
			continue
		}
		e := element{index: len(edges), kind: occt.Edge, shape: crease.Edge, turn: crease.Turn}
		length, center := e.shape.Mass(occt.Edge)
		e.center, e.borders = center, borders[middles.Add(e.shape.At(0.5).Point)]
		if chord := e.shape.At(1).Point.Sub(e.shape.At(0).Point); chord.Length() > length*(1-1e-9) {
			e.along = chord.Unit()
		} else if curve := e.shape.Geometry(); curve.Kind == kernel.Conic {
			e.radius = radiusOf(curve)
		}
		edges = append(edges, e)
	}
	return edges
}

func facesOf(solid body) (faces []element) {
	for i, face := range solid.shape.Parts(occt.Face) {
		_, center := face.Mass(occt.Face)
		s := face.Surface()
		faces = append(faces, element{index: i, kind: occt.Face, shape: face, center: center, along: s.Axis, normal: s.Normal, radius: s.Radius})
	}
	return faces
}

// shapesIn returns the shapes of those elements that belong to one solid of several.
func shapesIn(solid occt.Shape, elements []element) (shapes []occt.Shape) {
	for _, e := range elements {
		if solid.Has(e.shape) {
			shapes = append(shapes, e.shape)
		}
	}
	return shapes
}

// bounds returns the element's box in the coordinates of a frame.
func (e element) bounds(frame space.Frame) space.Box {
	if e.kind == occt.Vertex {
		return space.NoBox().With(frame.Local(e.center))
	}
	return e.shape.Place(frame.Inverse()).Bounds()
}

func (e element) distance(p space.Vector) float64 {
	if e.kind == occt.Vertex {
		return e.center.Distance(p)
	}
	return e.shape.Distance(p)
}

// A selection picks from elements, and keeps their order.
type selection func([]element) []element

func those(wanted func(element) bool) selection {
	return func(elements []element) []element {
		return slices.DeleteFunc(slices.Clone(elements), func(e element) bool { return !wanted(e) })
	}
}

// best picks the elements that tie for the highest score.
func best(score func(element) float64) selection {
	return func(elements []element) []element {
		scores, top := map[int]float64{}, math.Inf(-1)
		for _, e := range elements {
			scores[e.index] = score(e)
			top = max(top, scores[e.index])
		}
		return those(func(e element) bool { return scores[e.index] >= top-occt.Gap })(elements)
	}
}

// inTurn lets each selection pick from what the one before it has left.
func inTurn(selections ...selection) selection {
	return func(elements []element) []element {
		for _, s := range selections {
			elements = s(elements)
		}
		return elements
	}
}

// anyOf picks what some of the selections pick or, if wanted is false, what none does.
func anyOf(wanted bool, selections ...selection) selection {
	return func(elements []element) []element {
		picked := map[int]bool{}
		for _, s := range selections {
			for _, e := range s(elements) {
				picked[e.index] = true
			}
		}
		return those(func(e element) bool { return picked[e.index] == wanted })(elements)
	}
}

func along(direction space.Vector) selection {
	return those(func(e element) bool {
		return parallel(e.along, direction) || e.normal != space.Vector{} && math.Abs(e.normal.Dot(direction)) < 1e-6
	})
}

func facing(direction space.Vector) selection {
	faces := func(normal space.Vector) bool { return normal.Distance(direction) < 1e-6 }
	return those(func(e element) bool { return faces(e.normal) || slices.ContainsFunc(e.borders, faces) })
}

func farthest(direction space.Vector) selection {
	return best(func(e element) float64 { return e.center.Dot(direction) })
}

func within(frame space.Frame, box space.Box) selection {
	return those(func(e element) bool { return box.Holds(e.bounds(frame), occt.Gap) })
}

// selection reads the selector that a step builds.
func (m *Modeler) selection(index int) selection {
	a := &arguments{m.steps[index]}
	var inputs []selection
	for _, input := range a.Inputs {
		inputs = append(inputs, m.selection(input))
	}
	switch a.Op {
	case shape.Fuse:
		return anyOf(true, inputs...)
	case shape.Cut:
		return func(all []element) []element {
			return anyOf(false, anyOf(false, inputs[0]), anyOf(true, inputs[1:]...))(all)
		}
	case shape.Intersect, shape.Everything:
		return inTurn(inputs...)
	case shape.Along:
		a.vector()
		return along(a.direction())
	case shape.Facing:
		a.vector()
		return facing(a.direction())
	case shape.AtMax:
		return farthest(a.heading())
	case shape.AtMin:
		return farthest(a.heading().Scale(-1))
	case shape.OnPlane:
		return within(a.frame(), space.Box{{-2 * largest, -2 * largest, 0}, {2 * largest, 2 * largest, 0}})
	case shape.Within:
		return within(space.Translation(space.Vector{}), space.NoBox().With(a.points()...))
	case shape.Nearest:
		p := a.vector()
		return best(func(e element) float64 { return -e.distance(p) })
	case shape.Convex:
		return those(func(e element) bool { return e.turn > 0 })
	case shape.Concave:
		return those(func(e element) bool { return e.turn < 0 })
	case shape.Straight:
		return those(func(e element) bool {
			return e.normal != space.Vector{} || e.kind == occt.Edge && e.along != space.Vector{}
		})
	case shape.Circular:
		return those(func(e element) bool {
			return e.radius > 0 && (len(a.Numbers) == 0 || math.Abs(e.radius-a.Numbers[0]) < occt.Gap)
		})
	}
	return anyOf(true)
}

// extremes reads the at_max and at_min of a step, and reports whether they share an axis.
func extremes(a *arguments) (given []selection, sameAxis bool) {
	high, low := a.heading(), a.heading()
	for _, direction := range []space.Vector{high, low.Scale(-1)} {
		if direction != (space.Vector{}) {
			given = append(given, farthest(direction))
		}
	}
	return given, parallel(high, low)
}

// narrowing reads which edges a fillet or chamfer takes. Each argument narrows the choice,
// but at_max and at_min on one axis mean both ends.
func (m *Modeler) narrowing(a *arguments) selection {
	selections := []selection{m.selection(a.Inputs[1])}
	if direction := a.heading(); direction != (space.Vector{}) {
		selections = append(selections, along(direction))
	}
	ends, sameAxis := extremes(a)
	if sameAxis {
		ends = []selection{anyOf(true, ends...)}
	}
	return inTurn(append(selections, ends...)...)
}

// openings reads which faces a shell leaves open: all that any argument names, or nil for none.
func (m *Modeler) openings(a *arguments) selection {
	selections, _ := extremes(a)
	if m.steps[a.Inputs[1]].Op != shape.Zero {
		selections = append(selections, m.selection(a.Inputs[1]))
	}
	if len(selections) == 0 {
		return nil
	}
	return anyOf(true, selections...)
}
