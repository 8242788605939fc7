package sheet

import (
	"math"

	"textcad/internal/drawing"
)

// A usage is the set of things that are in a cell of the board.
type usage uint8

const (
	inked    usage = 1 << iota // the design's lines
	dotted                     // its points
	junction                   // close to a point, where lines are bound to meet
	ruled                      // an annotation's lines
	lettered                   // text; also all that is off the board
	shaded                     // the surface of a part
)

// A board is a coarse bitmap of what has been drawn.
type board struct {
	origin        point
	cell          float64
	columns, rows int
	cells         []usage
}

// cellSize is in nominal pixels.
const cellSize = 2

func newBoard(area drawing.Rect, pixel float64) *board {
	b := &board{origin: area.Min, cell: cellSize * pixel}
	b.columns, b.rows = int(area.Size().X/b.cell)+1, int(area.Size().Y/b.cell)+1
	b.cells = make([]usage, b.columns*b.rows)
	return b
}

// at returns the cell that holds p, or nil.
func (b *board) at(p point) *usage {
	x, y := (p.X-b.origin.X)/b.cell, (p.Y-b.origin.Y)/b.cell
	if !(x >= 0 && y >= 0 && x < float64(b.columns) && y < float64(b.rows)) {
		return nil
	}
	return &b.cells[int(y)*b.columns+int(x)]
}

// along visits the cells on a curve, and reports whether all are on the board and were accepted.
func (b *board) along(curve drawing.Curve, visit func(*usage) bool) bool {
	points := curve.Flatten(b.cell / 4)
	for i, to := range points[1:] {
		from := points[i]
		if b.at(from) == nil || b.at(to) == nil {
			return false
		}
		steps := math.Ceil(from.Distance(to)/b.cell) + 1
		for step := 0.0; step <= steps; step++ {
			if cell := b.at(from.Toward(to, step/steps)); cell == nil || !visit(cell) {
				return false
			}
		}
	}
	return true
}

func (b *board) trace(curve drawing.Curve, use usage) {
	b.along(curve, func(cell *usage) bool { *cell |= use; return true })
}

// A plate is a turned rectangle, such as a text stands on.
type plate struct {
	center, along point
	width, height float64
}

func (p plate) corners() []point {
	u, v := p.along.Times(p.width/2), p.along.Left().Times(p.height/2)
	return []point{p.center.Sub(u).Sub(v), p.center.Add(u).Sub(v), p.center.Add(u).Add(v), p.center.Sub(u).Add(v)}
}

// within visits every row of cells that a convex polygon touches, and reports whether all are on
// the board and were accepted.
func (b *board) within(polygon []point, visit func([]usage) bool) bool {
	bounds := drawing.Around(polygon...)
	if b.at(bounds.Min) == nil || b.at(bounds.Max) == nil {
		return false
	}
	index := func(offset float64) int { return int(offset / b.cell) }
	for row := index(bounds.Min.Y - b.origin.Y); row <= index(bounds.Max.Y-b.origin.Y); row++ {
		bottom := b.origin.Y + float64(row)*b.cell
		left, right := span(polygon, bottom, bottom+b.cell)
		if left > right {
			continue
		}
		first, last := index(max(left, bounds.Min.X)-b.origin.X), index(min(right, bounds.Max.X)-b.origin.X)
		if first <= last && !visit(b.cells[row*b.columns:][first:last+1]) {
			return false
		}
	}
	return true
}

// span returns the range of x that a polygon has between two heights.
func span(polygon []point, bottom, top float64) (left, right float64) {
	left, right = math.Inf(1), math.Inf(-1)
	from := polygon[len(polygon)-1]
	for _, to := range polygon {
		low, high := from, to
		if from = to; low.Y > high.Y {
			low, high = high, low
		}
		if high.Y < bottom || low.Y > top {
			continue
		}
		a, z := low.X, high.X
		if low.Y < bottom {
			a = low.Toward(high, (bottom-low.Y)/(high.Y-low.Y)).X
		}
		if high.Y > top {
			z = low.Toward(high, (top-low.Y)/(high.Y-low.Y)).X
		}
		left, right = min(left, a, z), max(right, a, z)
	}
	return left, right
}

func (b *board) cover(p plate, use usage) { b.fill(p.corners(), use) }

func (b *board) fill(polygon []point, use usage) {
	b.within(polygon, func(row []usage) bool {
		for i := range row {
			row[i] |= use
		}
		return true
	})
}
