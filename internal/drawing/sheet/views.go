package sheet

import (
	"fmt"
	"math"
	"slices"

	"textcad/internal/drawing"
	"textcad/internal/units"
)

// The views of a Multiview.
const (
	Front     = iota // looking along +y
	Side             // from the right, looking along -x
	Top              // looking down
	Isometric        // from the front, right and above
)

// A Multiview is a design in space, seen from four sides.
type Multiview struct {
	Views    [4]View
	Min, Max [3]float64
}

// A View is a design as projected by a Camera.
type View struct {
	Paths    []drawing.Path
	Callouts []Callout
}

// Camera returns the directions in space of a view's x and y, and the one toward the viewer.
func Camera(view int) (right, up, toward [3]float64) {
	switch view {
	case Front:
		return [3]float64{1, 0, 0}, [3]float64{0, 0, 1}, [3]float64{0, -1, 0}
	case Side:
		return [3]float64{0, 1, 0}, [3]float64{0, 0, 1}, [3]float64{1, 0, 0}
	case Top:
		return [3]float64{1, 0, 0}, [3]float64{0, 1, 0}, [3]float64{0, 0, 1}
	}
	half, sixth, third := math.Sqrt(1.0/2), math.Sqrt(1.0/6), math.Sqrt(1.0/3)
	return [3]float64{half, half, 0}, [3]float64{-sixth, sixth, 2 * sixth}, [3]float64{third, -third, third}
}

// Views arranges the views in third-angle projection, all at one scale, with overall dimensions.
// The sheet prints on A3 paper, at a round scale that it states.
func Views(m Multiview, options Options) *drawing.Drawing {
	frames := m.frames()
	if all := frames[Front].Union(frames[Side]).Union(frames[Isometric]); !all.Drawable() {
		return &drawing.Drawing{Page: all}
	}
	placed, pixel := arrange(frames)
	var paths []drawing.Path
	var shifts [4]point
	bounds := drawing.NoRect()
	for i, view := range m.Views {
		shifts[i], bounds = placed[i].Min.Sub(frames[i].Min), bounds.Union(placed[i])
		m.Views[i].Paths = make([]drawing.Path, len(view.Paths))
		for n, path := range view.Paths {
			if path.Role == drawing.Outline {
				path.Role = drawing.Edge
			}
			m.Views[i].Paths[n] = path.Moved(shifts[i])
		}
		paths = append(paths, m.Views[i].Paths...)
	}
	if options.Plain {
		return cutFile(paths, nil, options)
	}
	layer := func(path drawing.Path) int {
		return slices.Index([]drawing.Role{drawing.Hidden, drawing.Surface}, path.Role)
	}
	slices.SortStableFunc(paths, func(a, b drawing.Path) int { return layer(b) - layer(a) })
	c := newComposer(options, paths, nil, bounds, pixel)
	for view, name := range [...]string{Front: "FRONT", Side: "RIGHT SIDE", Top: "TOP", Isometric: "ISOMETRIC"} {
		below := 24.0
		if view == Front || view == Side {
			below += firstTier
		}
		c.write(drawing.Text{Center: point{X: placed[view].Center().X, Y: placed[view].Min.Y - c.px(below)},
			Content: name, Size: letterSize, Role: drawing.Caption})
	}
	c.measureViews(m, placed)
	c.callOut(m.Views, shifts, placed)
	paper := point{X: max(c.Page.Size().X+c.px(80), c.px(900)), Y: c.Page.Size().Y + c.px(120)} // with the frame
	reduction := roundUp(max(paper.X/410, paper.Y/287), 1, 2, 2.5, 4, 5)
	c.Scale = 1 / reduction
	c.frame(func(border drawing.Rect) drawing.Rect { return border }, scaleNote(reduction))
	return c.Drawing
}

func scaleNote(reduction float64) string {
	printed, actual := max(1, 1/reduction), max(1, reduction)
	return fmt.Sprintf("Third angle, scale %s:%s", drawing.AppendDecimal(nil, printed, 1), drawing.AppendDecimal(nil, actual, 1))
}

// frames returns the rectangle around each view, before it is placed.
func (m Multiview) frames() (frames [4]drawing.Rect) {
	for view, axes := range [...][2]int{Front: {0, 2}, Side: {1, 2}, Top: {0, 1}} {
		frames[view] = drawing.Around(point{X: m.Min[axes[0]], Y: m.Min[axes[1]]}, point{X: m.Max[axes[0]], Y: m.Max[axes[1]]})
	}
	frames[Isometric] = boundsOf(m.Views[Isometric].Paths, nil)
	return frames
}

// arrange puts the top view above the front and the side to its right. The isometric view goes
// above the side or beyond it, whichever lets the design be drawn larger.
func arrange(frames [4]drawing.Rect) (placed [4]drawing.Rect, pixel float64) {
	const width, height, gap = 1150.0, 800.0, 115.0
	front, side, top, iso := frames[Front].Size(), frames[Side].Size(), frames[Top].Size(), frames[Isometric].Size()
	above := max((front.X+max(side.X, iso.X))/(width-gap), (front.Y+max(top.Y, iso.Y))/(height-gap))
	beyond := max((front.X+side.X+iso.X)/(width-2*gap), (front.Y+top.Y)/(height-gap), iso.Y/height)
	pixel = max(min(above, beyond), extentOf(frames[Front].Union(drawing.Rect{Min: frames[Front].Min, Max: frames[Front].Min.Add(iso)}))/width)
	at := func(x, y float64, size point) drawing.Rect {
		return drawing.Rect{Min: point{X: x, Y: y}, Max: point{X: x, Y: y}.Add(size)}
	}
	column, row := front.X+gap*pixel, front.Y+0.8*gap*pixel
	placed = [4]drawing.Rect{Front: at(0, 0, front), Side: at(column, 0, side), Top: at(0, row, top), Isometric: at(column, row, iso)}
	if beyond <= above {
		placed[Isometric] = at(column+side.X+gap*pixel, max(0, (row+top.Y-iso.Y)/2), iso)
	}
	return placed, pixel
}

// measureViews gives the width and height in the front view, and the depth in the side and the top.
func (c *composer) measureViews(m Multiview, placed [4]drawing.Rect) {
	for _, d := range [...]struct {
		view, axis int
		along      point
	}{{Front, 0, point{X: 1}}, {Front, 2, point{Y: 1}}, {Side, 1, point{X: 1}}, {Top, 1, point{Y: 1}}} {
		if size := m.Max[d.axis] - m.Min[d.axis]; size > 0 {
			whole := c.overall(c.pointsOn(m.Views[d.view].Paths), placed[d.view], d.along)
			whole.text.Content = c.Units.Figure(units.Approx(size))
			c.place(c.outside(whole, placed[d.view]))
		}
	}
}
