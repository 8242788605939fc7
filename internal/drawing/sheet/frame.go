package sheet

import (
	"fmt"
	"math"
	"slices"

	"textcad/internal/drawing"
	"textcad/internal/units"
)

// A remark is an item in the strip under a drawing. With a role, it is a key to such lines.
type remark struct {
	content string
	key     bool
	role    drawing.Role
}

// frame finishes the sheet with a border, what inside draws along that, and a title strip.
func (c *composer) frame(inside func(border drawing.Rect) drawing.Rect, scale string) {
	const strip, gap, sample = 38.0, 22.0, 30.0
	title := drawing.Text{Content: ending(c.Title, 60), Size: captionSize, Role: drawing.Caption}
	remarks := c.remarks(scale)
	needed := c.plateOf(title).width + c.px(2*gap)
	for _, r := range remarks {
		needed += c.plateOf(small(r.content)).width + c.px(gap)
		if r.key {
			needed += c.px(sample)
		}
	}
	border := c.Page.Grown(c.px(28))
	room := point{X: max(0, needed-border.Size().X) / 2, Y: max(0, c.px(160)-border.Size().Y) / 2}
	border = inside(drawing.Rect{Min: border.Min.Sub(room), Max: border.Max.Add(room)})

	left, right, top, bottom := border.Min.X, border.Max.X, border.Min.Y, border.Min.Y-c.px(strip)
	c.rule(drawing.Note, segment(border.Min, point{X: right, Y: top}),
		drawing.Polygon(point{X: left, Y: bottom}, point{X: right, Y: bottom}, border.Max, point{X: left, Y: border.Max.Y}))
	pen, back := point{X: right - c.px(12), Y: (top + bottom) / 2}, point{X: -1}
	if title.Content != "" {
		c.write(c.beside(title, point{X: left + c.px(10), Y: pen.Y}, point{X: 1}))
	}
	for _, r := range slices.Backward(remarks) {
		text := c.beside(small(r.content), pen, back)
		c.write(text)
		pen.X -= c.plateOf(text).width
		if r.key {
			c.rule(r.role, segment(pen.Step(back, c.px(sample)), pen.Step(back, c.px(3))))
			pen.X -= c.px(sample)
		}
		pen.X -= c.px(gap)
	}
	c.Page = c.Page.Grown(c.px(10))
}

func small(content string) drawing.Text {
	return drawing.Text{Content: content, Size: smallSize, Role: drawing.Note}
}

func (c *composer) remarks(scale string) (remarks []remark) {
	used := map[drawing.Role]bool{}
	for _, path := range c.Paths {
		used[path.Role] = true
	}
	for _, dot := range c.Dots {
		used[dot.Role] = true
	}
	add := func(wanted bool, r remark) {
		if wanted {
			remarks = append(remarks, r)
		}
	}
	add(used[drawing.Free] || used[drawing.FreeConstruction], remark{"can still move", true, drawing.Free})
	add(used[drawing.Construction] || used[drawing.FreeConstruction], remark{"construction", true, drawing.Construction})
	add(c.omitted > 0, remark{content: fmt.Sprintf("Labels and dimensions left out: %d", c.omitted)})
	add(c.rounded, remark{content: units.RoundedMark + " rounded"})
	return append(remarks, remark{content: "Units: " + c.Units.String()}, remark{content: scale})
}

// rulers marks the design's coordinates below and left of border, and returns it with room for them.
func (c *composer) rulers(border drawing.Rect) drawing.Rect {
	const band = 18.0
	outer := drawing.Rect{Min: border.Min.Sub(point{X: c.px(band), Y: c.px(band)}), Max: border.Max}
	var ticks []drawing.Curve
	for _, along := range [...]point{{X: 1}, {Y: 1}} {
		in := point{X: along.Y, Y: along.X}
		low, high := border.Min.Dot(along), border.Max.Dot(along)
		widest := c.plateOf(small(c.Units.Figure(units.Approx(-max(math.Abs(low), math.Abs(high)))))).width
		step := tickStep(max(c.px(90), 1.2*widest), c.Units)
		for n := math.Ceil(low/step + 0.3); n < high/step-0.3; n++ {
			at := along.Times(n*step).Step(in, outer.Min.Dot(in))
			text := small(c.Units.Figure(units.Approx(n * step)))
			text.Center, text.Angle = at.Step(in, c.px(15)), along.Angle()
			c.write(text)
			ticks = append(ticks, segment(at, at.Step(in, c.px(6))))
		}
	}
	c.rule(drawing.Note, ticks...)
	return outer
}

// tickStep returns the shortest round length that is at least the one given.
func tickStep(least float64, unit units.Unit) float64 {
	size := unit.Size().Float()
	switch {
	case unit == units.FeetAndInches && least > 6*size:
		return 12 * size * roundUp(max(1, least/size/12), 1, 2, 5)
	case unit.Imperial() && least < size && least > size/64:
		return size * math.Exp2(math.Ceil(math.Log2(least/size)))
	}
	return size * roundUp(least/size, 1, 2, 5)
}

// roundUp returns the least of the digits times a power of ten that is at least value.
func roundUp(value float64, digits ...float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(value))))
	for _, digit := range digits {
		if digit*power >= value {
			return digit * power
		}
	}
	return 10 * power
}
