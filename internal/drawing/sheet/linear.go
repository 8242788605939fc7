package sheet

import (
	"iter"
	"math"

	"textcad/internal/drawing"
	"textcad/internal/units"
)

// Spacing of dimension lines, in nominal pixels.
const (
	firstTier = 30.0
	nextTier  = 26.0
)

// A linear is the dimension between two points, measured along a direction.
type linear struct {
	from, to, along point
	text            drawing.Text
}

func (c *composer) figure(content string) drawing.Text {
	return drawing.Text{Content: content, Size: letterSize, Role: drawing.Dimension}
}

func (c *composer) newLinear(from, to, along point) linear {
	along = readable(along)
	if to.Sub(from).Dot(along) < 0 {
		from, to = to, from
	}
	m := linear{from: from, to: to, along: along}
	m.text = c.figure(c.Units.Figure(units.Approx(m.length())))
	m.text.Angle = along.Angle()
	return m
}

func (m linear) length() float64 { return m.to.Sub(m.from).Dot(m.along) }

// linearLayouts offers the dimension line between the points themselves, in tiers on either side
// of them, and in tiers outside the whole design.
func (c *composer) linearLayouts(m linear) iter.Seq[layout] {
	return func(yield func(layout) bool) {
		across := m.along.Left()
		offer := func(level, penalty float64) bool {
			for _, l := range c.linearAt(m, level) {
				if l.penalty += penalty; !yield(l) {
					return false
				}
			}
			return true
		}
		if math.Abs(m.to.Sub(m.from).Dot(across)) < c.Pixel && !offer(m.from.Dot(across), 1) {
			return
		}
		tiers := []float64{0, 1, 2, 3, 4, 5}
		if c.crowded {
			tiers = []float64{-0.4}
		}
		for _, side := range [...]float64{-1, 1} {
			out := across.Times(side)
			near := max(m.from.Dot(out), m.to.Dot(out))
			clear := (c.edge(out) - near) / c.Pixel
			var offsets []float64
			for _, tier := range tiers {
				offsets = append(offsets, firstTier+nextTier*tier)
				if clear > 1 && !c.crowded {
					offsets = append(offsets, clear+firstTier+nextTier*tier)
				}
			}
			for _, offset := range offsets {
				penalty := 0.05*offset + 8*c.inward(m.from.Toward(m.to, 0.5), out)
				if offset < clear && math.Abs(out.X*out.Y) < 1e-9 {
					penalty += 10
				}
				if !offer(side*(near+c.px(offset)), penalty) {
					return
				}
			}
		}
	}
}

// edge returns how far the design reaches in a direction.
func (c *composer) edge(out point) float64 {
	size := c.design.Size()
	return c.design.Center().Dot(out) + (math.Abs(size.X*out.X)+math.Abs(size.Y*out.Y))/2
}

// linearAt returns the layouts whose dimension line lies at a level across the direction measured.
// The figure stands on the line; it and the arrows go outside where they do not fit between.
func (c *composer) linearAt(m linear, level float64) []layout {
	across := m.along.Left()
	start, end := m.from.Step(across, level-m.from.Dot(across)), m.to.Step(across, level-m.to.Dot(across))
	guides := append(c.extension(m.from, start), c.extension(m.to, end)...)
	length, width := m.length(), c.plateOf(m.text).width
	arrows, tail := []arrow{{start, m.along.Times(-1)}, {end, m.along}}, 0.0
	if length < c.px(2.6*arrowLength) {
		arrows, tail = []arrow{{start, m.along}, {end, m.along.Times(-1)}}, c.px(1.7*arrowLength)
	}
	var layouts []layout
	add := func(position, penalty float64) {
		text := m.text
		text.Center = start.Step(m.along, position).Step(across, c.px(0.55*letterSize+3.5))
		first, last := min(-tail, position-width/2), max(length+tail, position+width/2)
		layouts = append(layouts, layout{text: text, guides: guides, arrows: arrows, penalty: penalty,
			rules: []drawing.Curve{segment(start.Step(m.along, first), start.Step(m.along, last))}})
	}
	if spare := length - width - c.px(4); spare > 0 {
		add(length/2, 0)
		if spare > c.px(30) {
			add(length/2-0.3*spare, 4)
			add(length/2+0.3*spare, 4)
		}
	} else if !c.crowded {
		add(length+c.px(arrowLength+2)+width/2, 3)
		add(-c.px(arrowLength+2)-width/2, 3.5)
	}
	return layouts
}

// extension returns the line, if one is needed, from just off a feature to just past an arrow's tip.
func (c *composer) extension(feature, tip point) []drawing.Curve {
	if feature.Distance(tip) < c.px(6) {
		return nil
	}
	out := tip.Sub(feature).Unit()
	return []drawing.Curve{segment(feature.Step(out, c.px(5)), tip.Step(out, c.px(5)))}
}

// overall returns the dimension across the whole of some curves, between their extreme points
// nearest to the side, below or left, where it is drawn.
func (c *composer) overall(points []point, bounds drawing.Rect, along point) linear {
	side := point{X: along.Y, Y: along.X}
	extreme := func(limit float64) point {
		least := bounds.Max.Dot(side)
		for _, p := range points {
			if math.Abs(p.Dot(along)-limit) < c.Pixel/4 {
				least = min(least, p.Dot(side))
			}
		}
		return along.Times(limit).Step(side, least)
	}
	return c.newLinear(extreme(bounds.Min.Dot(along)), extreme(bounds.Max.Dot(along)), along)
}

// pointsOn returns points along the paths.
func (c *composer) pointsOn(paths []drawing.Path) (points []point) {
	for _, path := range paths {
		for _, curve := range path.Curves {
			points = append(points, curve.Flatten(c.Pixel/16)...)
		}
	}
	return points
}

// outside offers an overall dimension in tiers below or to the left of bounds.
func (c *composer) outside(m linear, bounds drawing.Rect) iter.Seq[layout] {
	across := m.along.Left()
	out := -across.X - across.Y // toward the lower left, in terms of across
	return func(yield func(layout) bool) {
		for tier := 0.0; tier < 8; tier++ {
			for _, l := range c.linearAt(m, bounds.Min.Dot(across)+out*c.px(firstTier+nextTier*tier)) {
				if l.penalty += 2 * tier; !yield(l) {
					return
				}
			}
		}
	}
}
