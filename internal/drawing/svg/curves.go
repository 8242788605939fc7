package svg

import (
	"fmt"
	"math"
	"strings"

	"textcad/internal/drawing"
)

// geometry returns the simplest element that has the path's shape.
func (w *writer) geometry(path drawing.Path) (tag, attributes string) {
	if len(path.Curves) == 1 {
		switch c := path.Curves[0].(type) {
		case drawing.Line:
			return "line", fmt.Sprintf(`x1="%s" y1="%s" x2="%s" y2="%s"`,
				w.number(c.From.X), w.number(c.From.Y), w.number(c.To.X), w.number(c.To.Y))
		case drawing.Arc:
			if c.Whole() {
				return "circle", w.circle(c.Center, c.Radius)
			}
		}
	}
	var data strings.Builder
	for _, run := range path.Runs(w.drawing.Tolerance()) {
		start, _ := run.Curves[0].Ends()
		data.WriteString("M" + w.point(start))
		for _, curve := range run.Curves {
			w.follow(&data, curve)
		}
		if run.Closed {
			data.WriteByte('Z')
		}
	}
	return "path", `d="` + data.String() + `"`
}

func (w *writer) circle(center drawing.Point, radius float64) string {
	return fmt.Sprintf(`cx="%s" cy="%s" r="%s"`, w.number(center.X), w.number(center.Y), w.number(radius))
}

// follow writes the commands that take the pen from a curve's start to its end.
func (w *writer) follow(data *strings.Builder, curve drawing.Curve) {
	switch c := curve.(type) {
	case drawing.Arc:
		w.follow(data, c.Ellipse())
	case drawing.Ellipse:
		// SVG finds an arc's centre from its ends, which is ill-conditioned near a half turn.
		pieces, counterClockwise := max(1, math.Ceil(math.Abs(c.Sweep)/120)), 0
		if c.Sweep > 0 {
			counterClockwise = 1
		}
		for i := 1.0; i <= pieces; i++ {
			fmt.Fprintf(data, "A%s %s %s 0 %d %s", w.number(c.Major.Length()), w.number(c.Major.Length()*c.Ratio),
				w.number(c.Major.Angle()), counterClockwise, w.point(c.At(c.Start+c.Sweep*i/pieces)))
		}
	case drawing.Spline:
		for _, cubic := range c.Cubics(10 * w.drawing.Tolerance()) {
			fmt.Fprintf(data, "C%s %s %s", w.point(cubic[1]), w.point(cubic[2]), w.point(cubic[3]))
		}
	default:
		for _, p := range curve.Flatten(0)[1:] {
			data.WriteString("L" + w.point(p))
		}
	}
}
