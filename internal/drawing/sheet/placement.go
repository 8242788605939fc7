package sheet

import (
	"iter"
	"math"
	"strings"

	"textcad/internal/drawing"
	"textcad/internal/drawing/typeface"
	"textcad/internal/units"
)

// A layout is one way to draw an annotation.
type layout struct {
	text    drawing.Text
	rules   []drawing.Curve // dimension lines and leaders, which should not run along other lines
	guides  []drawing.Curve // extension lines, which may
	arrows  []arrow
	penalty float64 // for being far off or on the wrong side; a line's crossing costs about 5
	onPart  bool    // the text belongs on a surface
}

// An arrow points along direction. With none, it is a dot.
type arrow struct{ tip, direction point }

// The price of each cell that an annotation shares.
const (
	textOverLine    = 6.0
	textOverSurface = 0.3
	ruleOverLine    = 4.0
	guideOverLine   = 0.08
)

// What a layout may cost at most, on a sheet with room and on a crowded one.
const (
	roomyLimit   = 400.0
	crowdedLimit = 30.0
)

// place draws the cheapest layout, and counts the annotation as left out if none is fit.
func (c *composer) place(layouts iter.Seq[layout]) {
	limit := roomyLimit
	if c.crowded {
		limit = crowdedLimit
	}
	if !c.try(layouts, limit) {
		c.omitted++
	}
}

// try draws the cheapest layout that costs less than limit, and reports whether there is one.
func (c *composer) try(layouts iter.Seq[layout], limit float64) bool {
	var best layout
	found := false
	for candidate := range layouts {
		if cost := c.price(candidate, limit); cost < limit {
			best, limit, found = candidate, cost, true
		}
	}
	if found {
		c.draw(best)
	}
	return found
}

// price returns a layout's cost, or infinity as soon as that reaches limit.
func (c *composer) price(l layout, limit float64) float64 {
	cost := l.penalty
	if middle := c.board.at(l.text.Center); cost >= limit || middle == nil || *middle&lettered != 0 {
		return math.Inf(1)
	}
	fit := c.board.within(c.plateOf(l.text).corners(), func(row []usage) bool {
		for _, cell := range row {
			switch {
			case cell&(lettered|dotted) != 0:
				return false
			case cell&(inked|ruled) != 0:
				cost += textOverLine
			case cell&shaded != 0 && !l.onPart:
				cost += textOverSurface
			}
		}
		return cost < limit
	})
	follow := func(curves []drawing.Curve, rate float64) {
		for _, curve := range curves {
			fit = fit && c.board.along(curve, func(cell *usage) bool {
				if *cell&(inked|ruled) != 0 && *cell&junction == 0 {
					cost += rate
				}
				return *cell&lettered == 0 && cost < limit
			})
		}
	}
	follow(l.rules, ruleOverLine)
	follow(l.guides, guideOverLine)
	if !fit {
		return math.Inf(1)
	}
	return cost
}

func (c *composer) draw(l layout) {
	c.write(l.text)
	if lines := append(l.guides, l.rules...); len(lines) > 0 {
		c.rule(l.text.Role, lines...)
	}
	var heads []drawing.Curve
	for _, a := range l.arrows {
		heads = append(heads, c.arrowhead(a))
	}
	if len(heads) > 0 {
		c.rule(l.text.Role, heads...)
		solid := &c.Paths[len(c.Paths)-1]
		solid.Filled, solid.Tint = true, c.Style(l.text.Role).Ink
	}
}

func (c *composer) arrowhead(a arrow) drawing.Curve {
	if a.direction == (point{}) {
		return drawing.Circle(a.tip, c.px(1.8))
	}
	base, wing := a.tip.Step(a.direction, -c.px(arrowLength)), a.direction.Left().Times(c.px(arrowLength/5))
	return drawing.Polygon(a.tip, base.Add(wing), base.Sub(wing))
}

// write adds a text where it stands.
func (c *composer) write(text drawing.Text) {
	p := c.plateOf(text)
	c.board.cover(p, lettered)
	c.Texts = append(c.Texts, text)
	c.Page = c.Page.Union(drawing.Around(p.corners()...))
	c.rounded = c.rounded || text.Role == drawing.Dimension && strings.Contains(text.Content, units.RoundedMark)
}

// rule adds lines that are not part of the design.
func (c *composer) rule(role drawing.Role, curves ...drawing.Curve) {
	c.Paths = append(c.Paths, drawing.Path{Curves: curves, Role: role})
	for _, curve := range curves {
		c.board.trace(curve, ruled)
		c.Page = c.Page.Union(curve.Bounds())
	}
}

// plateOf returns the room that a text takes, with some to spare for a viewer's wider font.
func (c *composer) plateOf(text drawing.Text) plate {
	return plate{text.Center, drawing.Direction(text.Angle), c.px(1.08*text.Size*typeface.Width(text.Content) + 3), c.px(1.1 * text.Size)}
}

// beside returns level text moved so that it just clears the anchor, in a direction.
func (c *composer) beside(text drawing.Text, anchor, direction point) drawing.Text {
	p := c.plateOf(text)
	lean := func(share float64) float64 { return max(-1, min(1, 2*share)) }
	text.Center = anchor.Add(point{X: lean(direction.X) * p.width / 2, Y: lean(direction.Y) * p.height / 2})
	return text
}

// inward is 0 for a direction that leads from p away from the design's middle, and 1 toward it.
func (c *composer) inward(p, direction point) float64 {
	away := p.Sub(c.middle)
	if away.Length() < c.Pixel {
		away = point{X: 1, Y: 1}
	}
	return (1 - away.Unit().Dot(direction)) / 2
}

// readable returns the one of a line's two directions in which text reads from below or the right.
func readable(along point) point {
	if along.X+0.2*along.Y < 0 { // nearly upright text reads upward, whichever way it leans
		return along.Times(-1)
	}
	return along
}

func segment(from, to point) drawing.Curve { return drawing.Line{From: from, To: to} }
