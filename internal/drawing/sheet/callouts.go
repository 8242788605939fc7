package sheet

import (
	"iter"
	"math"

	"textcad/internal/drawing"
)

// A Callout is a part's label, and a place in a view where the part is.
// Callouts with the same Text are alternatives.
type Callout struct {
	Text, Name string
	Region     []drawing.Point // a convex polygon, counter-clockwise
	Hidden     bool            // the part lies behind others there
}

// A site is a callout on the sheet.
type site struct {
	Callout
	view int
}

// callOut writes each label on its part in the views where it fits, and on a leader if there is none.
func (c *composer) callOut(views [4]View, shifts [4]point, placed [4]drawing.Rect) {
	var order []string
	sites := map[string][]site{}
	for view := range views {
		for _, callout := range views[view].Callouts {
			callout.Region = drawing.Moved(callout.Region, shifts[view])
			if sites[callout.Text] == nil {
				order = append(order, callout.Text)
			}
			sites[callout.Text] = append(sites[callout.Text], site{callout, view})
		}
		c.shade(views[view].Paths)
	}
	var unfitted []string
	for _, text := range order {
		fitted := false
		for view := range views {
			fitted = c.try(c.onPart(sites[text], view), textOverLine) || fitted
		}
		if !fitted {
			unfitted = append(unfitted, text)
		}
	}
	const mostLeaders = 60
	if len(unfitted) > mostLeaders {
		c.omitted += len(unfitted)
		return
	}
	for _, text := range unfitted {
		c.place(c.offPart(sites[text], placed))
	}
}

// shade marks the surfaces, where a label on a leader would seem to name the wrong part.
func (c *composer) shade(paths []drawing.Path) {
	for _, path := range paths {
		for _, curve := range path.Curves {
			if polygon, ok := curve.(drawing.Polyline); ok && path.Filled {
				c.board.fill(polygon, shaded)
			}
		}
	}
}

func centroid(polygon []point) (sum point) {
	for _, p := range polygon {
		sum = sum.Step(p, 1/float64(len(polygon)))
	}
	return sum
}

// longestSide returns the side of a polygon that is longest, as a vector.
func longestSide(polygon []point) (longest point) {
	for i, from := range polygon {
		if side := polygon[(i+1)%len(polygon)].Sub(from); side.Length() > longest.Length() {
			longest = side
		}
	}
	return longest
}

// onPart offers the label within each visible region of a view, level or along the region.
func (c *composer) onPart(sites []site, view int) iter.Seq[layout] {
	return func(yield func(layout) bool) {
		for _, s := range sites {
			side := longestSide(s.Region)
			if s.Hidden || s.view != view || side.Length() < c.px(letterSize) {
				continue
			}
			for turned, angle := range [...]float64{0, readable(side).Angle()} {
				for i, shift := range [...]float64{0, 0.1, -0.1, 0.25, -0.25} {
					text := label(s.Text, s.Name)
					text.Size, text.Angle, text.Center = smallSize+1, angle, centroid(s.Region).Step(side, shift)
					l := layout{text: text, onPart: true, penalty: 2*float64(turned) + 0.3*float64(i)}
					if drawing.Holds(s.Region, c.plateOf(text).corners()...) && !yield(l) {
						return
					}
				}
			}
		}
	}
}

// offPart offers leaders from each region, the broad and visible ones for choice.
func (c *composer) offPart(sites []site, placed [4]drawing.Rect) iter.Seq[layout] {
	return func(yield func(layout) bool) {
		for _, s := range sites {
			text, side := label(s.Text, s.Name), longestSide(s.Region)
			text.Size = smallSize + 1
			if s.Hidden {
				text.Content += " (hidden)"
			}
			penalty := doubt(drawing.Area(s.Region)/side.Length()/c.Pixel, s.Hidden)
			for _, shift := range [...]float64{0, 0.3, -0.3} {
				at := centroid(s.Region).Step(side, shift)
				if !drawing.Holds(s.Region, at) {
					continue
				}
				for _, l := range c.pointers(text, at, placed[s.view].Grown(c.px(70))) {
					if l.penalty += penalty + 5*math.Abs(shift); !yield(l) {
						return
					}
				}
			}
		}
	}
}

// doubt prices how unclear it is which part a dot means, in a region so many pixels broad.
func doubt(breadth float64, hidden bool) float64 {
	switch {
	case hidden: // best seen edge on, between its dashed lines
		return 100 + min(2*breadth, 80)
	case breadth < 2.5:
		return 200
	}
	return 30 / (1 + breadth/3)
}

// pointers returns slanting leaders from a dot to the text, which end within reach.
func (c *composer) pointers(text drawing.Text, at point, reach drawing.Rect) (layouts []layout) {
	for _, angle := range [...]float64{20, 50, 75, 105, 130, 160, 200, 230, 255, 285, 310, 340} {
		direction := drawing.Direction(angle)
		level := point{X: math.Copysign(1, direction.X)}
		for length := 26.0; length < 500; length *= 1.35 {
			knee := at.Step(direction, c.px(length))
			if !reach.Meets(drawing.Around(knee)) {
				break
			}
			end := knee.Step(level, c.px(7))
			layouts = append(layouts, layout{text: c.beside(text, end.Step(level, c.Pixel), level), penalty: 0.12 * length,
				rules: []drawing.Curve{drawing.Polyline{at, knee, end}}, arrows: []arrow{{tip: at}}})
		}
	}
	return layouts
}
