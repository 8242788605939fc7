package modeler

import (
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"textcad/cmd/textcadc-kernel/internal/occt"
	"textcad/internal/space"
)

const mostLetters = 2000

// A typesetter lays out the bundled font, reading it at one pixel to each of its own units.
type typesetter struct {
	font   *sfnt.Font
	buffer sfnt.Buffer
	em     fixed.Int26_6
	scale  float64 // mm for each step of a fixed-point number
	glyphs map[sfnt.GlyphIndex]body
}

// text sets words in a size, which is that of the font's em.
func text(words string, size float64) body {
	if letters := len([]rune(words)); letters > mostLetters {
		fail("this text has %d characters, past the limit of %d", letters, mostLetters)
	}
	typeface := must(sfnt.Parse(gomedium.TTF))
	t := typesetter{font: typeface, em: fixed.I(int(typeface.UnitsPerEm())), glyphs: map[sfnt.GlyphIndex]body{}}
	t.scale = size / float64(t.em)

	var letters []body
	var pen space.Vector
	for _, letter := range words {
		if letter == '\n' {
			pen = space.Vector{0, pen[1] - 1.2*size}
			continue
		}
		index := must(t.font.GlyphIndex(&t.buffer, letter))
		if index == 0 {
			fail("the bundled font has no %q; it covers Latin, Greek and Cyrillic letters", letter)
		}
		letters = append(letters, transform(t.glyph(index), space.Translation(pen)))
		pen[0] += t.scale * float64(must(t.font.GlyphAdvance(&t.buffer, index, t.em, font.HintingNone)))
	}
	return fuse(letters...)
}

// must takes a result from the bundled font, which is known to be well formed.
func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func (t *typesetter) glyph(index sfnt.GlyphIndex) body {
	if _, known := t.glyphs[index]; !known {
		var regions []body
		for _, contour := range t.contours(index) {
			regions = append(regions, fillFlat(contour...))
		}
		t.glyphs[index] = nest(regions)
	}
	return t.glyphs[index]
}

func (t *typesetter) contours(index sfnt.GlyphIndex) (contours [][]occt.Shape) {
	var pen space.Vector
	starting := true
	for _, segment := range must(t.font.LoadGlyph(&t.buffer, index, t.em, nil)) {
		points := []space.Vector{pen}
		for _, p := range segment.Args[:max(1, int(segment.Op))] { // a line has 1, a quadratic 2 and a cubic 3
			pen = space.Vector{t.scale * float64(p.X), -t.scale * float64(p.Y)}
			points = append(points, pen)
		}
		if segment.Op == sfnt.SegmentOpMoveTo || coincide(points[0], pen) {
			starting = starting || segment.Op == sfnt.SegmentOpMoveTo
			continue
		}
		if starting {
			contours, starting = append(contours, nil), false
		}
		contours[len(contours)-1] = append(contours[len(contours)-1], stroke(points))
	}
	return contours
}

// stroke returns the edge with the given control points, as a line if it is straight.
func stroke(points []space.Vector) occt.Shape {
	start, end := points[0], points[len(points)-1]
	for _, p := range points {
		if p.Sub(start).Cross(end.Sub(start).Unit()).Length() > 1e-9 {
			return occt.Bezier(points)
		}
	}
	return occt.Segment(start, end)
}
