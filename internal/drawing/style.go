package drawing

import "image/color"

// A Role is what something in a drawing is for.
type Role int

// The roles. The zero Role is an edge of the design itself.
const (
	Outline          Role = iota
	Free                  // an outline that can still move
	Construction          // guides the design, and is not cut
	FreeConstruction      // construction geometry that can still move
	Hidden                // an edge behind a surface
	Edge                  // a visible edge in a view of solids, where lines lie close
	Surface               // a fill with no line around it
	Dimension             // a dimension's lines, arrows and figure
	Label                 // a name, or the line from it to what it names
	Caption               // a heading
	Note                  // small print, rules and axes
)

// Cut reports whether a cutter should follow paths of this role.
func (r Role) Cut() bool { return r == Outline || r == Free || r == Edge }

// String returns the role's name in lower case.
func (r Role) String() string {
	return [...]string{"outline", "free", "construction", "free-construction", "hidden", "edge", "surface",
		"dimension", "label", "caption", "note"}[r]
}

// A Style is how a role looks. Sizes are in nominal pixels.
type Style struct {
	Ink   color.RGBA // of lines, dots and letters
	Fill  color.RGBA
	Width float64   // zero for no line
	Dash  []float64 // lengths on and off; none for a solid line
}

// Style returns how a role looks in this drawing. Ink and the colour of freedom differ in
// lightness too, so that they can be told apart without colour vision.
func (d *Drawing) Style(role Role) Style {
	if d.Plain {
		const hairline = 0.1 // mm
		return Style{Ink: RGB(0), Width: min(1, hairline/d.Pixel)}
	}
	ink, free, figure := RGB(0x1b2430), RGB(0xe8710a), RGB(0x1f5fa8)
	switch role {
	case Free:
		return Style{Ink: free, Fill: RGB(0xfdf0e3), Width: 1.8}
	case Construction:
		return Style{Ink: RGB(0x7d8896), Width: 1, Dash: []float64{12, 4, 2, 4}}
	case FreeConstruction:
		return Style{Ink: free, Width: 1, Dash: []float64{12, 4, 2, 4}}
	case Hidden:
		return Style{Ink: RGB(0x7d8896), Width: 0.7, Dash: []float64{5, 3}}
	case Edge:
		return Style{Ink: ink, Width: 1}
	case Surface:
		return Style{Fill: RGB(0xe9eef4)}
	case Dimension:
		return Style{Ink: figure, Fill: figure, Width: 0.75}
	case Label:
		return Style{Ink: RGB(0x39434f), Width: 0.6}
	case Caption:
		return Style{Ink: ink, Width: 1}
	case Note:
		return Style{Ink: RGB(0x66717f), Width: 0.6}
	}
	return Style{Ink: ink, Fill: RGB(0xe9eef4), Width: 1.8}
}

// Fill returns the colour inside a path, and whether it has one.
func (d *Drawing) Fill(path Path) (color.RGBA, bool) {
	fill := path.Tint
	if fill.A == 0 {
		fill = d.Style(path.Role).Fill
	}
	return fill, path.Filled && fill.A != 0
}

// Radius returns the dot's radius in nominal pixels.
func (d Dot) Radius() float64 {
	if d.Minor {
		return 2
	}
	return 3.2
}

// RGB returns the opaque colour 0xRRGGBB.
func RGB(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}
