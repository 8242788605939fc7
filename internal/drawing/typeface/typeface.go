// Package typeface measures and outlines text in the bundled font, Go Regular.
package typeface

import (
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"textcad/internal/drawing"
)

// Baseline is how far below the middle of a line its baseline lies, in ems.
const Baseline = 0.35

// em is the size at which glyphs are loaded: the font's own grid, so that nothing is rounded.
const em = fixed.Int26_6(2048)

// Font returns the TrueType file.
func Font() []byte { return goregular.TTF }

// A glyph is a character's shape, in ems with y up.
type glyph struct {
	advance float64
	loops   [][]drawing.Point
}

var cache struct {
	sync.Mutex
	font   *sfnt.Font
	glyphs map[rune]glyph
}

// Width returns the length of a line of text, in ems.
func Width(text string) (width float64) {
	for _, r := range text {
		width += glyphOf(r).advance
	}
	return width
}

// Outline returns the closed loops of the lettering, where it stands in a drawing.
func Outline(text drawing.Text, pixel float64) [][]drawing.Point {
	along := drawing.Direction(text.Angle).Times(text.Size * pixel)
	pen := text.Center.Step(along, -Width(text.Content)/2).Step(along.Left(), -Baseline)
	var loops [][]drawing.Point
	for _, r := range text.Content {
		g := glyphOf(r)
		for _, loop := range g.loops {
			placed := make([]drawing.Point, len(loop))
			for i, p := range loop {
				placed[i] = pen.Step(along, p.X).Step(along.Left(), p.Y)
			}
			loops = append(loops, placed)
		}
		pen = pen.Step(along, g.advance)
	}
	return loops
}

func glyphOf(r rune) glyph {
	cache.Lock()
	defer cache.Unlock()
	if cache.font == nil {
		cache.font, cache.glyphs = must(sfnt.Parse(Font())), map[rune]glyph{}
	}
	g, known := cache.glyphs[r]
	if !known {
		if g = load(cache.font, r); r == '0' {
			g.loops = plainZero(load(cache.font, 'O'), g.advance)
		}
		cache.glyphs[r] = g
	}
	return g
}

func load(f *sfnt.Font, r rune) glyph {
	index := must(f.GlyphIndex(nil, r))
	g := glyph{advance: float64(must(f.GlyphAdvance(nil, index, em, font.HintingNone))) / float64(em)}
	if index == 0 {
		g.advance = 1 // an SVG viewer takes it from another font, where it may be square
	}
	var loop []drawing.Point
	for _, segment := range must(f.LoadGlyph(nil, index, em, nil)) {
		arg := func(i int) drawing.Point {
			return drawing.Point{X: float64(segment.Args[i].X), Y: -float64(segment.Args[i].Y)}.Times(1 / float64(em))
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			loop, g.loops = []drawing.Point{arg(0)}, append(g.loops, nil)
		case sfnt.SegmentOpLineTo:
			loop = append(loop, arg(0))
		default: // TrueType's only curve is the quadratic
			from := loop[len(loop)-1]
			loop = drawing.Cubic{from, from.Toward(arg(0), 2.0/3), arg(1).Toward(arg(0), 2.0/3), arg(1)}.Chords(loop, 0.003)
		}
		g.loops[len(g.loops)-1] = loop
	}
	return g
}

// plainZero narrows the letter O, because the font's slashed zero looks like the sign for a diameter.
func plainZero(letter glyph, width float64) [][]drawing.Point {
	for _, loop := range letter.loops {
		thickening := 1.0
		if drawing.Area(loop) > 0 { // the counter
			thickening = 0.88
		}
		for i := range loop {
			loop[i].X = width * (0.5 + thickening*(loop[i].X/letter.advance-0.5))
		}
	}
	return letter.loops
}

// must is for reading the bundled font, which no input can make fail.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
