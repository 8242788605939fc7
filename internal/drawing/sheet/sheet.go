// Package sheet composes drawings: it sizes pens and letters to the design, finds room for
// dimensions and labels, and adds a frame.
//
// Every annotation proposes several layouts. Each is priced against a bitmap of what is drawn so
// far, the cheapest is kept, and one whose letters would touch other letters is never chosen. What
// finds no room is left out, and the sheet says how many were. So the work for an annotation does
// not depend on how many others there are.
package sheet

import (
	"math"

	"textcad/internal/drawing"
	"textcad/internal/units"
)

// Options say how to draw.
type Options struct {
	Title string
	Units units.Unit
	Plain bool // only the cut lines
}

type point = drawing.Point

// Sizes, in nominal pixels.
const (
	letterSize  = 13.0
	smallSize   = 11.0
	captionSize = 15.0
	arrowLength = 10.0
	usualExtent = 800.0 // of the geometry, unless it has fine detail
	usualHeight = 600.0
	elbowRoom   = 320.0 // around the geometry, for annotations
)

// manyAnnotations is where a sheet starts to keep only those that fit close to their subjects.
const manyAnnotations = 200

// A composer is a drawing in the making.
type composer struct {
	*drawing.Drawing
	board   *board
	middle  point        // annotations prefer to lie away from it
	design  drawing.Rect // and outside this
	crowded bool
	omitted int
	rounded bool // some figure is
}

// newComposer starts a drawing of the paths and dots, which lie within bounds.
func newComposer(options Options, paths []drawing.Path, dots []drawing.Dot, bounds drawing.Rect, pixel float64) *composer {
	c := &composer{
		Drawing: &drawing.Drawing{Title: options.Title, Units: options.Units, Page: bounds, Pixel: pixel, Scale: 1, Paths: paths, Dots: dots},
		board:   newBoard(bounds.Grown(elbowRoom*pixel), pixel),
		middle:  bounds.Center(),
		design:  bounds,
	}
	for _, path := range paths {
		if path.Role != drawing.Surface {
			for _, curve := range path.Curves {
				c.board.trace(curve, inked)
			}
		}
	}
	for _, dot := range dots {
		size := 2 * dot.Radius() * pixel
		c.board.cover(plate{dot.At, point{X: 1}, size, size}, dotted)
		c.board.cover(plate{dot.At, point{X: 1}, 2.4 * arrowLength * pixel, 2.4 * arrowLength * pixel}, junction)
	}
	return c
}

// px converts nominal pixels to millimetres.
func (c *composer) px(n float64) float64 { return n * c.Pixel }

// extentOf returns the size that a design is drawn for, which is never so small that floats
// cannot tell its pixels apart. A lone point gets a little room.
func extentOf(bounds drawing.Rect) float64 {
	extent := bounds.Extent()
	if extent < 1e-12 {
		extent = 100
	}
	return max(extent, 1e-9*bounds.Center().Length())
}

// plain returns the drawing that has only what a cutter needs.
func plain(options Options, paths []drawing.Path, dots []drawing.Dot) *drawing.Drawing {
	bounds := boundsOf(paths, dots)
	extent := extentOf(bounds)
	return &drawing.Drawing{Title: options.Title, Units: options.Units, Plain: true, Scale: 1, Pixel: extent / usualExtent,
		Page: bounds.Grown(math.Pow10(int(math.Round(math.Log10(extent / 100))))), Paths: paths, Dots: dots}
}

// boundsOf returns the rectangle around the paths and dots, or the origin if there are none.
func boundsOf(paths []drawing.Path, dots []drawing.Dot) drawing.Rect {
	bounds := drawing.Bounds(paths)
	for _, dot := range dots {
		bounds = bounds.Union(drawing.Around(dot.At))
	}
	if bounds.Empty() {
		return drawing.Rect{}
	}
	return bounds
}
