package sheet

import (
	"cmp"
	"math"
	"slices"

	"textcad/internal/drawing"
	"textcad/internal/scene"
)

// Flat draws a sketch, and the curves and faces in the same plane, at true scale.
func Flat(sketch scene.Sketch[float64], shapes []drawing.Path, options Options) *drawing.Drawing {
	lines, dots := pathsOf(sketch), dotsOf(sketch)
	paths := slices.Concat(lines, shapes)
	bounds := boundsOf(paths, dots)
	if !bounds.Drawable() {
		return &drawing.Drawing{Page: bounds}
	}
	if options.Plain {
		return cutFile(paths, dots, options)
	}
	sketch.Dimensions = slices.Concat(sketch.Dimensions, sidesOf(sketch.Rectangles))
	for _, d := range sketch.Dimensions {
		for _, p := range d.Points {
			if with := bounds.Union(drawing.Around(point(p))); with.Drawable() {
				bounds = with
			}
		}
	}
	c := newComposer(options, withFillsBelow(paths), dots, bounds, pixelFor(bounds, dots))
	c.crowded = len(dots)+len(lines)+len(sketch.Dimensions) > manyAnnotations
	if c.crowded { // names matter most, and would find no room later
		c.labelDots()
	}
	if len(shapes) == 0 && !slices.ContainsFunc(sketch.Dimensions, isLength) {
		c.measureWhole(cutPaths(lines), "(", ")")
	}
	c.dimension(sketch)
	c.measureWhole(shapes, "", "")
	if !c.crowded {
		c.labelDots()
	}
	c.labelPaths(paths)
	c.frame(c.rulers, "Scale 1:1")
	return c.Drawing
}

func isLength(d scene.Dimension[float64]) bool { return d.Kind <= scene.LineDistance }

// pixelFor sizes the nominal pixel. A sketch of many points gets a finer one, to make room
// between them, as far as a sheet can still be taken in.
func pixelFor(bounds drawing.Rect, dots []drawing.Dot) float64 {
	const roomPerPoint, mostPixels, longest = 110.0, 6e6, 6000.0
	extent, size := extentOf(bounds), bounds.Size()
	named := 1.0
	for _, dot := range dots {
		if !dot.Minor {
			named++
		}
	}
	spacing := max(math.Sqrt(size.X*size.Y/named), 2*extent/named)
	return min(max(extent/usualExtent, size.Y/usualHeight), max(spacing/roomPerPoint, math.Sqrt(size.X*size.Y/mostPixels), extent/longest))
}

func roleOf(entity scene.Entity) drawing.Role {
	switch {
	case entity.Construction && entity.Free:
		return drawing.FreeConstruction
	case entity.Construction:
		return drawing.Construction
	case entity.Free:
		return drawing.Free
	}
	return drawing.Outline
}

func pathsOf(sketch scene.Sketch[float64]) (paths []drawing.Path) {
	add := func(entity scene.Entity, curve drawing.Curve) {
		paths = append(paths, drawing.Path{Curves: []drawing.Curve{curve}, Role: roleOf(entity), Name: entity.Path, Layer: entity.Layer})
	}
	for _, r := range sketch.Rectangles {
		add(r.Entity, drawing.Polygon(cornersOf(r)...))
	}
	for _, circle := range sketch.Circles {
		add(circle.Entity, drawing.Circle(point(circle.Center), circle.Radius))
	}
	for _, arc := range sketch.Arcs {
		add(arc.Entity, arcOf(arc))
	}
	for _, line := range sketch.Lines {
		add(line.Entity, segment(point(line.Start), point(line.End)))
	}
	return paths
}

func cornersOf(r scene.Rectangle[float64]) []point {
	return plate{point(r.Center), drawing.Direction(r.Rotation), r.Width, r.Height}.corners()
}

// sidesOf returns the width and height of each rectangle that is fixed and is to be cut.
func sidesOf(rectangles []scene.Rectangle[float64]) (sides []scene.Dimension[float64]) {
	for _, r := range rectangles {
		if corners := cornersOf(r); roleOf(r.Entity) == drawing.Outline {
			for _, end := range [...]point{corners[1], corners[3]} {
				sides = append(sides, scene.Dimension[float64]{Points: []scene.XY[float64]{scene.XY[float64](corners[0]), scene.XY[float64](end)}})
			}
		}
	}
	return sides
}

// arcOf takes an arc that ends where it starts to be a whole turn.
func arcOf(arc scene.Arc[float64]) drawing.Arc {
	center := point(arc.Center)
	start, end := point(arc.Start).Sub(center), point(arc.End).Sub(center)
	return drawing.Arc{Center: center, Radius: start.Length(), Start: start.Angle(), Sweep: 360 - drawing.Turn(start.Angle()-end.Angle())}
}

func dotsOf(sketch scene.Sketch[float64]) (dots []drawing.Dot) {
	for _, minor := range [...]bool{true, false} { // named points go on top
		for _, p := range sketch.Points {
			if p.Part == minor {
				dots = append(dots, drawing.Dot{At: point(p.At), Role: roleOf(p.Entity), Minor: minor, Name: p.Path, Layer: p.Layer})
			}
		}
	}
	return dots
}

// withFillsBelow parts each face from its outline, so that it hides no other line.
func withFillsBelow(paths []drawing.Path) []drawing.Path {
	var fills, lines []drawing.Path
	for _, path := range paths {
		if fill := path; path.Filled {
			fill.Role = drawing.Surface
			fills = append(fills, fill)
		}
		if path.Filled = false; path.Role != drawing.Surface {
			lines = append(lines, path)
		}
	}
	return append(fills, lines...)
}

// measureWhole gives the width and height of the paths. Brackets mark a figure that no constraint set.
func (c *composer) measureWhole(paths []drawing.Path, open, shut string) {
	bounds, points := drawing.Bounds(paths), c.pointsOn(paths)
	for _, along := range [...]point{{X: 1}, {Y: 1}} {
		if bounds.Empty() || bounds.Size().Dot(along) < c.Tolerance() {
			continue
		}
		m := c.overall(points, bounds, along)
		m.text.Content = open + m.text.Content + shut
		c.try(c.outside(m, bounds), roomyLimit)
	}
}

func (c *composer) labelDots() {
	for _, dot := range c.Dots {
		if !dot.Minor {
			c.place(c.perched(label(dot.Name, dot.Name), around(dot.At), 8))
		}
	}
}

// labelPaths labels each name once, at the longest of its curves.
func (c *composer) labelPaths(paths []drawing.Path) {
	labelled := map[string]bool{"": true}
	for _, path := range paths {
		if labelled[path.Name] || len(path.Curves) == 0 {
			continue
		}
		labelled[path.Name] = true
		longest := slices.MaxFunc(singly(path.Curves), func(a, b drawing.Curve) int {
			return cmp.Compare(a.Bounds().Extent(), b.Bounds().Extent())
		})
		text := label(path.Name, path.Name)
		text.Size, text.Role = smallSize+1, drawing.Note
		c.place(c.perched(text, c.alongside(longest), 5))
	}
}
