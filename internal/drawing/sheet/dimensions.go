package sheet

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"

	"textcad/internal/drawing"
	"textcad/internal/scene"
	"textcad/internal/units"
)

// dimension draws what the sketch's constraints measure. Angles go first, as they have the least
// choice, and short lengths before long ones, so that those stack outside.
func (c *composer) dimension(sketch scene.Sketch[float64]) {
	arcs := map[spot][]drawing.Arc{}
	for _, arc := range sketch.Arcs {
		key := c.spotOf(point(arc.Center))
		arcs[key] = append(arcs[key], arcOf(arc))
	}
	var lengths []linear
	var rounds []round
	seen := map[[5]spot]bool{}
	for _, d := range sketch.Dimensions {
		p, key := c.identify(d)
		if seen[key] {
			continue
		}
		seen[key] = true
		switch d.Kind {
		case scene.Angle:
			if a, ok := c.newAngle(p, arcs[key[0]]); ok {
				c.place(c.angleLayouts(a))
			}
		case scene.Radius, scene.Diameter:
			rounds = append(rounds, c.newRound(d.Kind, p[0], p[1], arcs[key[0]]))
		default:
			lengths = append(lengths, c.lengthOf(d.Kind, p))
		}
	}
	slices.SortStableFunc(lengths, func(a, b linear) int { return cmp.Compare(a.length(), b.length()) })
	for _, m := range lengths {
		if m.length() > c.Tolerance() {
			c.place(c.linearLayouts(m))
		}
	}
	for _, group := range alike(rounds) {
		c.place(c.roundLayouts(group))
	}
}

// A spot is a position, rounded so that it can be a key.
type spot struct{ x, y float64 }

func spotAt(p point, grain float64) spot {
	return spot{math.Round(p.X / grain), math.Round(p.Y / grain)}
}

func (c *composer) spotOf(p point) spot { return spotAt(p, c.Tolerance()) }

// identify returns a dimension's points, and a key that it shares with any that repeats it.
func (c *composer) identify(d scene.Dimension[float64]) (points [4]point, key [5]spot) {
	for i, p := range d.Points {
		points[i], key[i] = point(p), c.spotOf(point(p))
	}
	if d.Kind <= scene.VerticalDistance && cmp.Or(cmp.Compare(key[0].x, key[1].x), cmp.Compare(key[0].y, key[1].y)) > 0 {
		key[0], key[1] = key[1], key[0]
	}
	key[4].x = float64(d.Kind)
	return points, key
}

func (c *composer) lengthOf(kind scene.DimensionKind, p [4]point) linear {
	switch kind {
	case scene.HorizontalDistance:
		return c.newLinear(p[0], p[1], point{X: 1})
	case scene.VerticalDistance:
		return c.newLinear(p[0], p[1], point{Y: 1})
	case scene.LineDistance:
		along := p[2].Sub(p[1]).Unit()
		nearest := p[1].Step(along, max(0, min(p[0].Sub(p[1]).Dot(along), p[1].Distance(p[2]))))
		return c.newLinear(p[0], nearest, along.Left())
	}
	return c.newLinear(p[0], p[1], p[1].Sub(p[0]).Unit())
}

// A round is the dimension of a radius or a diameter.
type round struct {
	arc     drawing.Arc // where its arrow may point
	content string
	across  bool // it is a diameter
}

func (c *composer) newRound(kind scene.DimensionKind, center, on point, concentric []drawing.Arc) round {
	r := round{arc: drawing.Circle(center, center.Distance(on)), across: kind == scene.Diameter}
	for _, arc := range concentric {
		if math.Abs(arc.Radius-r.arc.Radius) < c.Tolerance() && (r.arc.Whole() || math.Abs(on.Sub(center).Angle()-arc.Start) < 1e-6) {
			r.arc = arc
		}
	}
	r.content = "R" + c.Units.Figure(units.Approx(r.arc.Radius))
	if r.across {
		r.content = "Ø" + c.Units.Figure(units.Approx(2*r.arc.Radius))
	}
	return r
}

// alike gathers three or more equal holes or corners, which get one figure with a count.
func alike(rounds []round) (groups [][]round) {
	type kind struct {
		content string
		whole   bool
	}
	same := map[kind][]round{}
	for _, r := range rounds {
		key := kind{r.content, r.arc.Whole()}
		same[key] = append(same[key], r)
	}
	for _, r := range rounds {
		key := kind{r.content, r.arc.Whole()}
		if group := same[key]; len(group) >= 3 {
			groups, same[key] = append(groups, group), nil
		} else if group != nil {
			groups = append(groups, []round{r})
		}
	}
	return groups
}

// roundLayouts offers a leader from outside the curve, and a line from its centre if there is room.
func (c *composer) roundLayouts(group []round) iter.Seq[layout] {
	const mostTried = 8
	text := c.figure(group[0].content)
	if len(group) > 1 {
		text.Content = fmt.Sprintf("%d× %s", len(group), text.Content)
	}
	return func(yield func(layout) bool) {
		for _, r := range group[:min(len(group), mostTried)] {
			for _, p := range r.perches() {
				p.penalty += 4 * c.inward(p.at, p.direction)
				for _, l := range append(c.leaders(text, p), c.spoke(text, r, p)...) {
					if !yield(l) {
						return
					}
				}
			}
		}
	}
}

// perches returns places for the arrow: slanting ones on a circle, and near an arc's middle.
func (r round) perches() (perches []perch) {
	add := func(angle, penalty float64) {
		perches = append(perches, perch{r.arc.Ellipse().At(angle), drawing.Direction(angle), penalty})
	}
	if r.arc.Whole() {
		for quarter := 0.0; quarter < 360; quarter += 90 {
			add(quarter+45, 0)
			add(quarter+20, 2)
			add(quarter+70, 2)
		}
		return perches
	}
	for _, share := range [...]float64{0.5, 0.35, 0.65, 0.2, 0.8} {
		add(r.arc.Start+share*r.arc.Sweep, 8*math.Abs(share-0.5))
	}
	return perches
}

func (c *composer) leaders(text drawing.Text, p perch) (layouts []layout) {
	level := point{X: math.Copysign(1, p.direction.X)}
	for _, reach := range [...]float64{28, 50, 80, 120, 170} {
		knee := p.at.Step(p.direction, c.px(reach))
		end := knee.Step(level, c.px(9))
		layouts = append(layouts, layout{text: c.beside(text, end.Step(level, c.Pixel), level), penalty: p.penalty + 0.08*reach,
			rules: []drawing.Curve{drawing.Polyline{p.at, knee, end}}, arrows: []arrow{{p.at, p.direction.Times(-1)}}})
	}
	return layouts
}

func (c *composer) spoke(text drawing.Text, r round, p perch) []layout {
	if r.arc.Radius < c.plateOf(text).width+c.px(4*arrowLength) {
		return nil
	}
	from, arrows := r.arc.Center, []arrow{{p.at, p.direction}}
	if r.across && r.arc.Whole() {
		from = from.Step(p.direction, -r.arc.Radius)
		arrows = append(arrows, arrow{from, p.direction.Times(-1)})
	} else if r.across {
		return nil
	}
	along := readable(p.direction)
	text.Angle, text.Center = along.Angle(), r.arc.Center.Toward(p.at, 0.55).Step(along.Left(), c.px(0.55*letterSize+3.5))
	return []layout{{text: text, rules: []drawing.Curve{segment(from, p.at)}, arrows: arrows, penalty: p.penalty + 3}}
}
