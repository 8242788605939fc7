package png

import (
	"image"
	"image/color"
	"image/draw"

	"golang.org/x/image/vector"

	"textcad/internal/drawing"
)

// A loop is a polygon, or the points along a line.
type loop = []drawing.Point

// A canvas is an image of a page.
type canvas struct {
	image      *image.RGBA
	page       drawing.Rect
	scale      float64
	rasterizer vector.Rasterizer
}

func (c *canvas) onImage(p drawing.Point) (x, y float64) {
	return (p.X - c.page.Min.X) * c.scale, (c.page.Max.Y - p.Y) * c.scale
}

// area returns the pixels that the loops may touch.
func (c *canvas) area(loops ...loop) image.Rectangle {
	bounds := drawing.NoRect()
	for _, points := range loops {
		bounds = bounds.Union(drawing.Around(points...))
	}
	if bounds.Empty() {
		return image.Rectangle{}
	}
	left, bottom := c.onImage(bounds.Min)
	right, top := c.onImage(bounds.Max)
	return image.Rect(int(left)-1, int(top)-1, int(right)+2, int(bottom)+2).Intersect(c.image.Rect)
}

// cover returns how much of each pixel the loops wind around.
func (c *canvas) cover(loops ...loop) *image.Alpha {
	area := c.area(loops...)
	mask := image.NewAlpha(area)
	if area.Empty() {
		return mask
	}
	c.rasterizer.Reset(area.Dx(), area.Dy())
	c.rasterizer.DrawOp = draw.Src
	for _, points := range loops {
		pen := c.rasterizer.MoveTo
		for _, p := range points {
			x, y := c.onImage(p)
			pen(float32(x-float64(area.Min.X)), float32(y-float64(area.Min.Y)))
			pen = c.rasterizer.LineTo
		}
		c.rasterizer.ClosePath()
	}
	c.rasterizer.Draw(mask, area, image.Opaque, image.Point{})
	return mask
}

func (c *canvas) fill(loops []loop, ink color.RGBA) { c.stencil(c.cover(loops...), ink) }

// fillEvenOdd adds up the loops' coverage and folds it, so that two layers make a hole whichever
// way the loops run, and loops that only meet leave no seam.
func (c *canvas) fillEvenOdd(loops []loop, ink color.RGBA) {
	mask := image.NewAlpha(c.area(loops...))
	for _, points := range loops {
		layer := c.cover(points)
		for y := layer.Rect.Min.Y; y < layer.Rect.Max.Y; y++ {
			row := mask.Pix[mask.PixOffset(layer.Rect.Min.X, y):]
			for x, share := range layer.Pix[layer.PixOffset(layer.Rect.Min.X, y):][:layer.Stride] {
				sum := int(row[x]) + int(share)
				row[x] = uint8(min(sum, 2*255-sum))
			}
		}
	}
	c.stencil(mask, ink)
}

func (c *canvas) stencil(mask *image.Alpha, ink color.RGBA) {
	draw.DrawMask(c.image, mask.Rect, image.NewUniform(ink), image.Point{}, mask, mask.Rect.Min, draw.Over)
}

// appendStroke appends counter-clockwise loops that cover a pen's trail. Corners and ends get a
// point, which at these widths looks round.
func appendStroke(loops []loop, trail loop, radius float64) []loop {
	direction := func(i int) drawing.Point { return trail[i].Sub(trail[i-1]).Unit().Times(radius) }
	for i := 1; i < len(trail); i++ {
		from, to, along := trail[i-1], trail[i], direction(i)
		sharp := func(neighbour int) bool {
			return neighbour < 1 || neighbour == len(trail) || direction(neighbour).Dot(along) < 0.9*radius*radius
		}
		tail, head := from, to
		if sharp(i - 1) {
			tail = from.Sub(along)
		}
		if sharp(i + 1) {
			head = to.Add(along)
		}
		left := along.Left()
		loops = append(loops, loop{tail, from.Sub(left), to.Sub(left), head, to.Add(left), from.Add(left)})
	}
	return loops
}

// dashes cuts a trail into a pattern of lengths on and off, which are in units of pixel.
func dashes(trail loop, pattern []float64, pixel float64) []loop {
	if len(pattern) == 0 {
		return []loop{trail}
	}
	var pieces []loop
	piece, phase, left := loop{trail[0]}, 0, pattern[0]*pixel
	for i, to := range trail[1:] {
		from, done := trail[i], 0.0
		length := from.Distance(to)
		for length-done > left {
			done += left
			cut := from.Toward(to, done/length)
			if phase%2 == 0 {
				pieces = append(pieces, append(piece, cut))
			}
			phase++
			piece, left = loop{cut}, pattern[phase%len(pattern)]*pixel
		}
		piece, left = append(piece, to), left-(length-done)
	}
	if phase%2 == 0 {
		pieces = append(pieces, piece)
	}
	return pieces
}
