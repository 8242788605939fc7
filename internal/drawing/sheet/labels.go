package sheet

import (
	"iter"
	"strings"

	"textcad/internal/drawing"
)

// label returns the text for a name: without its scope, and without the start of a long one.
func label(content, name string) drawing.Text {
	content = ending(content[strings.LastIndexByte(content, '/')+1:], 40)
	return drawing.Text{Content: content, Name: name, Size: letterSize, Role: drawing.Label}
}

// ending returns the last letters of a text that is longer than that.
func ending(text string, longest int) string {
	if letters := []rune(text); len(letters) > longest {
		return "…" + string(letters[len(letters)-longest+1:])
	}
	return text
}

// A perch is a place on a label's subject, and the direction in which the label stands off.
type perch struct {
	at, direction point
	penalty       float64
}

// around returns perches on all sides of a point. Corners read best.
func around(at point) []perch {
	perches := make([]perch, 16)
	for i := range perches {
		perches[i] = perch{at, drawing.Direction(45 + 22.5*float64(i)), [...]float64{0, 1.5, 0.5, 1.5}[i%4]}
	}
	return perches
}

// alongside returns perches on both sides of a curve, at its middle for choice.
func (c *composer) alongside(curve drawing.Curve) []perch {
	var perches []perch
	for i, share := range [...]float64{0.5, 0.375, 0.625, 0.25, 0.75, 0.125, 0.875} {
		at, direction := partway(curve.Flatten(c.Pixel/8), share)
		penalty := 1.5 * float64(i)
		perches = append(perches, perch{at, direction.Left(), penalty}, perch{at, direction.Left().Times(-1), penalty})
	}
	return perches
}

// partway returns the point that is a share of the way along a trail, and the direction there.
func partway(trail []point, share float64) (at, direction point) {
	left := 0.0
	for i, to := range trail[1:] {
		left += share * trail[i].Distance(to)
	}
	for i, to := range trail[1:] {
		direction = to.Sub(trail[i]).Unit()
		if at = trail[i].Step(direction, left); left <= trail[i].Distance(to) {
			break
		}
		left -= trail[i].Distance(to)
	}
	return at, direction
}

// perched lays a label out next to each perch, and further off on a leader.
func (c *composer) perched(text drawing.Text, perches []perch, gap float64) iter.Seq[layout] {
	distances := []float64{gap, gap + 5, 30, 55, 90}
	if c.crowded {
		distances = distances[:1]
	}
	return func(yield func(layout) bool) {
		for _, distance := range distances {
			for _, p := range perches {
				anchor := p.at.Step(p.direction, c.px(distance))
				l := layout{text: c.beside(text, anchor, p.direction), penalty: p.penalty + 0.6*(distance-gap) + 3*c.inward(p.at, p.direction)}
				if distance > gap+5 {
					l.rules = []drawing.Curve{segment(p.at.Step(p.direction, c.px(gap-4)), anchor)}
				}
				if !yield(l) {
					return
				}
			}
		}
	}
}
