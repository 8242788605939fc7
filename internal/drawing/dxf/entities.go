package dxf

import (
	"math"

	"textcad/internal/drawing"
)

func (w *writer) entities(d *drawing.Drawing) {
	for _, path := range d.Paths {
		if !path.Role.Cut() {
			continue
		}
		for _, curve := range path.Curves {
			w.curve(curve, path.Layer)
		}
	}
	for _, dot := range marks(d) {
		w.entity("POINT", "AcDbPoint", dot.Layer).point(10, dot.At)
	}
}

// marks returns the dots that belong in a cut file.
func marks(d *drawing.Drawing) []drawing.Dot {
	if d.Plain {
		return d.Dots
	}
	return nil
}

func (w *writer) entity(kind, class, container string) *writer {
	w.record(kind, w.modelSpace)
	return w.text(100, "AcDbEntity").text(8, w.layers.ofPath[container]).text(100, class)
}

func (w *writer) curve(curve drawing.Curve, container string) {
	switch c := curve.(type) {
	case drawing.Line:
		w.entity("LINE", "AcDbLine", container).point(10, c.From).point(11, c.To)
	case drawing.Polyline:
		for i, to := range c[1:] {
			w.curve(drawing.Line{From: c[i], To: to}, container)
		}
	case drawing.Arc:
		w.arc(c, container)
	case drawing.Ellipse:
		w.ellipse(c, container)
	case drawing.Spline:
		w.spline(c, container)
	}
}

// counterClockwise returns the ends of a sweep in the only direction that DXF has.
func counterClockwise(start, sweep float64) (from, to float64) {
	return drawing.Turn(min(start, start+sweep)), drawing.Turn(max(start, start+sweep))
}

func (w *writer) arc(arc drawing.Arc, container string) {
	if arc.Whole() {
		w.entity("CIRCLE", "AcDbCircle", container).point(10, arc.Center).length(40, arc.Radius)
		return
	}
	from, to := counterClockwise(arc.Start, arc.Sweep)
	w.entity("ARC", "AcDbCircle", container).point(10, arc.Center).length(40, arc.Radius)
	w.text(100, "AcDbArc").real(50, from).real(51, to)
}

func (w *writer) ellipse(e drawing.Ellipse, container string) {
	if e.Ratio > 1 { // DXF wants the longer axis first
		e.Major, e.Ratio, e.Start = e.Major.Left().Times(e.Ratio), 1/e.Ratio, e.Start-90
	}
	from, to := counterClockwise(e.Start, e.Sweep)
	if e.Whole() {
		from, to = 0, 360
	}
	w.entity("ELLIPSE", "AcDbEllipse", container).point(10, e.Center).point(11, e.Major)
	w.real(40, e.Ratio).real(41, from/180*math.Pi).real(42, to/180*math.Pi)
}

func (w *writer) spline(s drawing.Spline, container string) {
	const rational, planar = 4, 8
	flags := planar
	if len(s.Weights) > 0 {
		flags |= rational
	}
	w.entity("SPLINE", "AcDbSpline", container).real(210, 0).real(220, 0).real(230, 1)
	w.integer(70, flags).integer(71, s.Degree).integer(72, len(s.Knots)).integer(73, len(s.Control)).integer(74, 0)
	for _, knot := range s.Knots {
		w.real(40, knot)
	}
	for _, weight := range s.Weights {
		w.real(41, weight)
	}
	for _, p := range s.Control {
		w.point(10, p)
	}
}
