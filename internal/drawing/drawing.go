// Package drawing is a finished 2D picture: true curves, dots and text, in millimetres with y up.
//
// Package sheet composes drawings, and packages svg, png and dxf write them. A drawing says what
// each thing is for, as a Role; how that looks is in style.go, which the writers share.
package drawing

import (
	"errors"
	"image/color"

	"textcad/internal/units"
)

// A Drawing is painted in order: paths, then dots, then texts. No fill is meant to hide a line.
type Drawing struct {
	Title string
	Units units.Unit // of the figures in it, and of a DXF file's coordinates
	Page  Rect       // all that is shown, margins included
	Pixel float64    // the millimetres in one nominal pixel, in which pens and letters are sized
	Scale float64    // the printed size over the true size
	Plain bool       // only cut lines, with no background
	Paths []Path
	Dots  []Dot
	Texts []Text
}

// Check returns an error if the drawing cannot be written.
func (d *Drawing) Check() error {
	if !d.Page.Drawable() {
		return errors.New("the design is too large to draw")
	}
	return nil
}

// Tolerance returns the distance below which two points of the drawing are one.
func (d *Drawing) Tolerance() float64 { return min(1e-4, d.Pixel*1e-3) }

// A Path is curves that are drawn alike.
type Path struct {
	Curves []Curve
	Role   Role
	// Filled makes the path a region: its curves run head to tail, loop after loop,
	// and a loop inside another is a hole.
	Filled bool
	Tint   color.RGBA // replaces the role's fill, unless it is zero
	Name   string     // the path in the program of what it shows, or empty
	Layer  string     // the container that holds it, or empty
}

// A Dot marks a point.
type Dot struct {
	At          Point
	Role        Role
	Minor       bool // drawn smaller, as the end of a line is
	Name, Layer string
}

// A Text is one line of lettering.
type Text struct {
	Center  Point
	Angle   float64 // of the baseline, in degrees
	Size    float64 // of the em, in nominal pixels
	Content string
	Role    Role
	Name    string // the path in the program of what it labels, or empty
}

// Bounds returns the least rectangle around the paths.
func Bounds(paths []Path) Rect {
	bounds := NoRect()
	for _, path := range paths {
		for _, curve := range path.Curves {
			bounds = bounds.Union(curve.Bounds())
		}
	}
	return bounds
}

// Moved returns the path shifted by an offset.
func (p Path) Moved(by Point) Path {
	curves := make([]Curve, len(p.Curves))
	for i, curve := range p.Curves {
		curves[i] = curve.moved(by)
	}
	p.Curves = curves
	return p
}

// Runs splits the path's curves wherever one does not start within tolerance of the last one's
// end, and after each closed loop.
func (p Path) Runs(tolerance float64) []Run {
	var runs []Run
	var head, tail Point
	for _, curve := range p.Curves {
		start, end := curve.Ends()
		if len(runs) == 0 || runs[len(runs)-1].Closed || start.Distance(tail) > tolerance {
			runs, head = append(runs, Run{}), start
		}
		run := &runs[len(runs)-1]
		_, straight := curve.(Line)
		run.Curves, tail = append(run.Curves, curve), end
		run.Closed = end.Distance(head) <= tolerance && !(straight && len(run.Curves) == 1)
	}
	return runs
}

// A Run is curves that are drawn without lifting the pen.
type Run struct {
	Curves []Curve
	Closed bool
}
