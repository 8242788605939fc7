// Package png paints drawings as PNG images, with no display and no installed font.
package png

import (
	"image"
	"image/draw"
	"image/png"
	"io"
	"maps"
	"math"
	"slices"

	"textcad/internal/drawing"
	"textcad/internal/drawing/typeface"
)

const (
	density    = 1.5 // image pixels to a nominal one, where the image stays within mostPixels
	mostPixels = 12e6
)

// Write writes the drawing on white.
func Write(w io.Writer, d *drawing.Drawing) error {
	if err := d.Check(); err != nil {
		return err
	}
	return png.Encode(w, paint(d))
}

// paint gathers all that has one colour and paints it at once, since each pass of the rasterizer
// costs the area that it spans.
func paint(d *drawing.Drawing) *image.RGBA {
	size := d.Page.Size()
	scale := min(density/d.Pixel, math.Sqrt(mostPixels/(size.X*size.Y)))
	c := &canvas{page: d.Page, scale: scale}
	c.image = image.NewRGBA(image.Rect(0, 0, max(1, int(math.Round(size.X*scale))), max(1, int(math.Round(size.Y*scale)))))
	draw.Draw(c.image, c.image.Rect, image.White, image.Point{}, draw.Src)

	lines, dots, letters := map[drawing.Role][]loop{}, map[drawing.Role][]loop{}, map[drawing.Role][]loop{}
	for _, path := range d.Paths {
		trails := flatten(path, d.Tolerance(), 0.1/scale)
		if fill, filled := d.Fill(path); filled {
			c.fillEvenOdd(trails, fill)
		}
		if style := d.Style(path.Role); style.Width > 0 {
			for _, trail := range trails {
				for _, dash := range dashes(trail, style.Dash, d.Pixel) {
					lines[path.Role] = appendStroke(lines[path.Role], dash, max(style.Width*d.Pixel, 1/scale)/2)
				}
			}
		}
	}
	for _, dot := range d.Dots {
		dots[dot.Role] = append(dots[dot.Role], drawing.Circle(dot.At, dot.Radius()*d.Pixel).Flatten(0.05/scale))
	}
	for _, text := range d.Texts {
		letters[text.Role] = append(letters[text.Role], typeface.Outline(text, d.Pixel)...)
	}
	for _, layer := range []map[drawing.Role][]loop{lines, dots, letters} {
		for _, role := range slices.SortedFunc(maps.Keys(layer), lightestFirst(d)) {
			c.fill(layer[role], d.Style(role).Ink)
		}
	}
	return c.image
}

func lightestFirst(d *drawing.Drawing) func(a, b drawing.Role) int {
	return func(a, b drawing.Role) int {
		if order := int(d.Style(b).Ink.G) - int(d.Style(a).Ink.G); order != 0 {
			return order
		}
		return int(a - b)
	}
}

// flatten returns the points along each run of the path.
func flatten(path drawing.Path, gap, tolerance float64) []loop {
	var trails []loop
	for _, run := range path.Runs(gap) {
		var trail loop
		for _, curve := range run.Curves {
			trail = append(trail, curve.Flatten(tolerance)[min(1, len(trail)):]...)
		}
		trails = append(trails, trail)
	}
	return trails
}
