package sheet

import (
	"iter"
	"math"

	"textcad/internal/drawing"
	"textcad/internal/units"
)

// An angle is the dimension between two lines, which need not reach their vertex.
type angle struct {
	vertex       point
	start, sweep float64
	lines        [2]drawing.Line
}

// newAngle returns the lesser turn from one line to the other, unless they are the ends of one of
// the arcs around the first point. Parallel lines have no angle to draw.
func (c *composer) newAngle(p [4]point, arcs []drawing.Arc) (angle, bool) {
	first, second := p[1].Sub(p[0]).Unit(), p[3].Sub(p[2]).Unit()
	a := angle{p[0], first.Angle(), point{X: first.Dot(second), Y: first.Cross(second)}.Angle(),
		[2]drawing.Line{{From: p[0], To: p[1]}, {From: p[2], To: p[3]}}}
	if p[0].Distance(p[2]) > c.Tolerance() {
		a.vertex = p[0].Step(first, p[2].Sub(p[0]).Cross(second)/first.Cross(second))
		return a, math.Abs(first.Cross(second)) > 1e-9
	}
	for _, arc := range arcs {
		if start, end := arc.Ends(); start.Distance(p[1])+end.Distance(p[3]) < c.Tolerance() {
			a.sweep = arc.Sweep
		}
	}
	return a, math.Abs(a.sweep) > 1e-9
}

// angleLayouts offers arcs of several radii, in the angle and in the one opposite it.
func (c *composer) angleLayouts(a angle) iter.Seq[layout] {
	text := c.figure(units.Degrees(math.Abs(a.sweep)))
	nearest := math.Inf(1)
	for _, line := range a.lines {
		nearest = min(nearest, line.From.Distance(a.vertex), line.To.Distance(a.vertex))
	}
	return func(yield func(layout) bool) {
		for _, base := range [...]float64{0, nearest} {
			for _, reach := range [...]float64{48, 70, 32, 100, 140, 200, 280} {
				for _, start := range [...]float64{a.start, a.start + 180} {
					arc := drawing.Arc{Center: a.vertex, Radius: base + c.px(reach), Start: start, Sweep: a.sweep}
					for _, l := range c.angleAt(a, arc, text) {
						if l.penalty += 0.05 * math.Abs(reach-48); !yield(l) {
							return
						}
					}
				}
			}
		}
	}
}

// angleAt returns the layouts on one arc: with the figure outside its middle, or past either end.
func (c *composer) angleAt(a angle, arc drawing.Arc, text drawing.Text) (layouts []layout) {
	common := layout{rules: []drawing.Curve{arc}}
	turn := math.Copysign(1, arc.Sweep)
	outward := turn
	if math.Abs(arc.Sweep)*math.Pi/180*arc.Radius < c.px(2.6*arrowLength) {
		outward, common.penalty = -turn, 6
	}
	var past []perch
	for i, at := range [...]float64{arc.Start, arc.Start + arc.Sweep} {
		tip, ray, sense := arc.Ellipse().At(at), drawing.Direction(at), float64(2*i-1)
		// The arrow lies along the chord, so that its base stays on a tight arc.
		lag := sense * outward * c.px(arrowLength/2) / arc.Radius * 180 / math.Pi
		common.arrows = append(common.arrows, arrow{tip, drawing.Direction(at - lag).Left().Times(sense * outward)})
		past = append(past, perch{tip, ray.Left().Times(sense * turn), 10})

		from, to := a.lines[i].From.Sub(a.vertex).Dot(ray), a.lines[i].To.Sub(a.vertex).Dot(ray)
		end := a.vertex.Step(ray, max(min(from, to), min(arc.Radius, max(from, to))))
		common.guides = append(common.guides, c.extension(end, tip)...)
		common.penalty += 0.25 * end.Distance(tip) / c.Pixel
	}
	for _, share := range [...]float64{0.5, 0.3, 0.7} {
		at := arc.Start + share*arc.Sweep
		past = append(past, perch{arc.Ellipse().At(at), drawing.Direction(at), 15 * math.Abs(share-0.5)})
	}
	for i, p := range past {
		l, gap := common, 4.0
		if i < 2 && outward != turn {
			gap += arrowLength
		}
		l.text, l.penalty = c.beside(text, p.at.Step(p.direction, c.px(gap)), p.direction), l.penalty+p.penalty
		layouts = append(layouts, l)
	}
	return layouts
}
