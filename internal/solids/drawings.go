package solids

import (
	"context"
	"math"
	"slices"

	"textcad/internal/drawing"
	"textcad/internal/drawing/sheet"
	"textcad/internal/kernel"
	"textcad/internal/scene"
	"textcad/internal/space"
)

// Normal returns the side from which the whole assembly is seen at its true shape,
// if it is all curves and faces in parallel planes.
func (a *Assembly) Normal() (normal space.Vector, flat bool) {
	if len(a.results) == 0 || len(a.blocks) > 0 {
		return normal, false
	}
	normal = a.results[0].facts.Normal
	return normal, !slices.ContainsFunc(a.results, func(r result) bool { return math.Abs(r.facts.Normal.Dot(normal)) < 1-1e-12 })
}

// Flat draws a flat assembly at true scale. The sketch is drawn with it if that lies in the
// same plane, but not in a cut file, where it would have the outline cut twice.
func (a *Assembly) Flat(ctx context.Context, sketch scene.Sketch[float64], options sheet.Options) (*drawing.Drawing, error) {
	normal, _ := a.Normal()
	if math.Abs(normal[2]) > 1-1e-12 {
		normal = space.Vector{0, 0, 1}
	}
	if options.Plain || normal[2] != 1 {
		sketch = scene.Sketch[float64]{}
	}
	reply, err := a.run(ctx, kernel.Request{Job: kernel.Trace, Views: []space.Frame{space.Facing(normal)}}, nil)
	if err != nil {
		return nil, err
	}
	var paths []drawing.Path
	for i, figure := range reply.Figures {
		path := drawing.Path{Name: a.results[i].Name, Filled: len(figure.Regions) > 0}
		for _, run := range slices.Concat(append(figure.Regions, figure.Paths)...) {
			path.Curves = append(path.Curves, curves(run.Segments)...)
		}
		paths = append(paths, path)
	}
	return sheet.Flat(sketch, paths, options), nil
}

// Views draws the assembly from four sides, with hidden lines dashed in all but the isometric.
func (a *Assembly) Views(ctx context.Context, options sheet.Options) (*drawing.Drawing, error) {
	bounds := a.bounds()
	views := sheet.Multiview{Min: bounds[0], Max: bounds[1]}
	request := kernel.Request{Job: kernel.Project}
	for i := range views.Views {
		right, up, toward := sheet.Camera(i)
		request.Views = append(request.Views, space.Frame{X: right, Y: up, Z: toward})
	}
	reply, err := a.run(ctx, request, a.blocks)
	if err != nil {
		return nil, err
	}
	for i, view := range reply.Views {
		ink := newInk(bounds.Size().Length())
		paths := []drawing.Path{{Curves: ink.fresh(curves(view.Visible))}}
		if hidden := ink.fresh(curves(view.Hidden)); i != sheet.Isometric && len(hidden) > 0 {
			paths = append(paths, drawing.Path{Curves: hidden, Role: drawing.Hidden})
		}
		views.Views[i].Paths = paths
	}
	return sheet.Views(views, options), nil
}

// curves converts segments that lie parallel to the XY plane.
func curves(segments []kernel.Segment) (list []drawing.Curve) {
	for _, s := range segments {
		switch s.Kind {
		case kernel.Line:
			list = append(list, drawing.Line{From: flatten(s.Points[0]), To: flatten(s.Points[1])})
		case kernel.Conic:
			list = append(list, conic(s))
		case kernel.Spline:
			list = append(list, spline(s))
		}
	}
	return list
}

func flatten(p space.Vector) drawing.Point { return drawing.Point{X: p[0], Y: p[1]} }

func conic(s kernel.Segment) drawing.Curve {
	degrees := math.Copysign(180/math.Pi, s.Major.Cross(s.Minor)[2])
	start, sweep := s.From*degrees, (s.To-s.From)*degrees
	major, ratio := flatten(s.Major), s.Minor.Length()/s.Major.Length()
	if math.Abs(ratio-1) < 1e-12 {
		return drawing.Arc{Center: flatten(s.Center), Radius: major.Length(), Start: start + major.Angle(), Sweep: sweep}
	}
	return drawing.Ellipse{Center: flatten(s.Center), Major: major, Ratio: ratio, Start: start, Sweep: sweep}
}

func spline(s kernel.Segment) drawing.Curve {
	var points []drawing.Point
	for _, p := range s.Points {
		points = append(points, flatten(p))
	}
	if s.Degree == 1 {
		return drawing.Polyline(points)
	}
	return drawing.Spline{Degree: s.Degree, Control: points, Weights: s.Weights, Knots: s.Knots}
}
