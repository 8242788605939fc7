package lower

import (
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/scene"
	"textcad/internal/source"
	"textcad/internal/term"
)

// A constraint is drawn as a dimension if one of its sides is a measure. Evaluation leaves the
// latest measure behind, and the constraint checks whether that is the side's value.

// drawing is what lowering gathers for the sketch.
type drawing struct {
	construction  map[uint64]bool // by the source of a record, or the key of another value
	measured      measure
	coordinate    coordinate
	dimensions    []dimension
	placedPoints  map[uint64]xy  // by source; only if a dimension is inside `with`
	placedCircles map[uint64]int // by the source of the centre
}

type measure struct {
	term   *term.Term
	kind   scene.DimensionKind
	points [4]*record // for a circle, only its centre
}

func (m measure) clone() *measure { return &m }

// A coordinate is the latest x or y that was read from a point.
type coordinate struct {
	point *record
	axis  int
}

type dimension struct {
	measure
	guard  *term.Term
	span   source.Span
	inWith bool
}

// noteMeasure is the library's _measure(kind, value, points).
func (l *lowerer) noteMeasure(call *ir.Call, args []value) value {
	kinds := [...]text{
		scene.Distance: "distance", scene.HorizontalDistance: "horizontal", scene.VerticalDistance: "vertical",
		scene.LineDistance: "line distance", scene.Radius: "radius", scene.Diameter: "diameter", scene.Angle: "angle",
	}
	kind, points := slices.Index(kinds[:], args[0].(text)), args[2].(*array).elems
	if kind < 0 || len(points) > len(l.measured.points) {
		l.fail(call, "internal", "the library has no measure %q of %d points", args[0], len(points))
	}
	l.measured = measure{term: termOf(args[1]), kind: scene.DimensionKind(kind)}
	for i, point := range points {
		l.measured.points[i] = point.(*record)
	}
	return args[1]
}

func (l *lowerer) noteField(r *record, field int) {
	if r.of.Is("Point") {
		l.coordinate = coordinate{r, field}
	} else if r.of.Fields[field].Name == "radius" && r.of.Fields[field].Type == ir.LengthType {
		l.measured = measure{termOf(r.fields[field]), scene.Radius, [4]*record{r.pointField("center")}}
	}
}

// noteDifference recognises b.x - a.x.
func (l *lowerer) noteDifference(result *term.Term, first coordinate, left, right *term.Term) {
	second := l.coordinate
	if first.point != nil && first.axis == second.axis && second.point != nil &&
		termOf(first.point.fields[first.axis]) == left && termOf(second.point.fields[second.axis]) == right {
		l.measured = measure{result, scene.HorizontalDistance + scene.DimensionKind(first.axis), [4]*record{second.point, first.point}}
	}
}

func (l *lowerer) noteRadius(circle *record, at ast.Node) {
	l.addDimension(measure{kind: scene.Radius, points: [4]*record{circle.pointField("center")}}, at)
}

// equate evaluates an equation that stands as a constraint.
func (l *lowerer) equate(x *ir.Binary) *term.Term {
	var sides [2]value
	var measures [2]measure
	for i, side := range [...]ir.Expr{x.X, x.Y} {
		l.measured.term = nil
		sides[i] = l.eval(side)
		if number, ok := sides[i].(scalar); ok && number.Term == l.measured.term {
			measures[i] = l.measured
		} else if ok && number.Op == term.Var && l.unknowns[number.Term] != nil && l.unknowns[number.Term].measure != nil {
			measures[i] = *l.unknowns[number.Term].measure
		}
	}
	for i, m := range measures {
		// Two coordinates that only line up, or two measures that only match, have no figure to show.
		if other, ok := sides[1-i].(scalar); ok && !x.File.Library && !other.IsZero() && measures[1-i].term == nil {
			l.addDimension(m, x)
		}
	}
	return l.equal(x, sides[0], sides[1])
}

func (l *lowerer) addDimension(m measure, at ast.Node) {
	if m.points[0] == nil || l.capture != nil {
		return
	}
	d := dimension{m, l.reached().term(), at.Span(), len(l.placements) > 0}
	if d.inWith && l.placedPoints == nil {
		l.placedPoints = map[uint64]xy{}
	}
	l.dimensions = append(l.dimensions, d)
}

func (l *lowerer) finishDimensions() {
	slices.SortStableFunc(l.dimensions, func(x, y dimension) int { return l.compareSpans(x.span, y.span) })
	for _, d := range l.dimensions {
		if points := l.pointsOf(d); points != nil {
			l.result.Sketch.Dimensions = append(l.result.Sketch.Dimensions, scene.Dimension[*term.Term]{Kind: d.kind, Points: points, Guard: d.guard, Span: d.span})
		}
	}
}

// pointsOf returns a dimension's points as placed, or nil if they are not drawn.
func (l *lowerer) pointsOf(d dimension) []xy {
	if d.points[1] == nil {
		i, drawn := l.placedCircles[d.points[0].source]
		if !drawn {
			return nil
		}
		circle := l.result.Sketch.Circles[i]
		reach := l.terms.Mul(circle.Radius, l.terms.Cos(l.terms.Int(45)))
		return []xy{circle.Center, {X: l.terms.Add(circle.Center.X, reach), Y: l.terms.Add(circle.Center.Y, reach)}}
	}
	var points []xy
	for _, point := range d.points {
		if point == nil {
			break
		}
		at, placed := l.placedPoints[point.source]
		if !placed && d.inWith && point.path != "" {
			return nil
		} else if !placed {
			at = position(point)
		}
		points = append(points, at)
	}
	if d.inWith && (d.kind == scene.HorizontalDistance || d.kind == scene.VerticalDistance) && points[0] != position(d.points[0]) {
		return nil // the block's axes need not be the drawing's
	}
	return points
}
