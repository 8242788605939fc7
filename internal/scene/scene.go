// Package scene names what a program describes: its values, sketch geometry and objects.
// Lowering makes a scene of terms. The model turns it into one of numbers, in mm and degrees.
package scene

import (
	"textcad/internal/source"
	"textcad/internal/term"
)

// Number is a coordinate before or after solving.
type Number interface{ *term.Term | float64 }

// A Value is a number or truth value that a name in the user's file reaches.
type Value struct {
	Path          string // as in JSON: "poly.vertices[2].x", "with@14/p.x"
	Term          *term.Term
	Length, Angle int         // the powers of mm and of degrees in its unit
	Span          source.Span // the declared name at the root of Path
	Guard         *term.Term  // it exists only where this holds; nil outside any branch on an unknown
}

// An Entity is what every drawn thing has.
type Entity struct {
	Path         string
	Layer        string // the path of the container that holds it, or empty
	Span         source.Span
	Construction bool       // left out of cut files
	Free         bool       // it can still move; known only after solving
	Guard        *term.Term // it exists only where this holds; nil outside any branch on an unknown, and after solving
}

// XY is a position in the sketch plane.
type XY[N Number] struct{ X, Y N }

// A Sketch is the named 2D geometry, as placed. A user's struct contributes its fields.
type Sketch[N Number] struct {
	Points     []Point[N]
	Lines      []Line[N]
	Circles    []Circle[N]
	Arcs       []Arc[N]
	Rectangles []Rectangle[N]
	Dimensions []Dimension[N]
}

// A Point is a named position.
type Point[N Number] struct {
	Entity
	At   XY[N]
	Part bool // a field of a line, circle, arc or rectangle
}

// A Line is a segment.
type Line[N Number] struct {
	Entity
	Start, End XY[N]
}

// A Circle is a whole circle.
type Circle[N Number] struct {
	Entity
	Center XY[N]
	Radius N
}

// An Arc runs counter-clockwise from Start to End.
type Arc[N Number] struct {
	Entity
	Center, Start, End XY[N]
}

// A Rectangle is turned by Rotation about its centre.
type Rectangle[N Number] struct {
	Entity
	Center                  XY[N]
	Width, Height, Rotation N
}

// DimensionKind says what a Dimension measures, and so what its Points are.
type DimensionKind int

// The kinds of dimension.
const (
	Distance           DimensionKind = iota // two points
	HorizontalDistance                      // two points
	VerticalDistance                        // two points
	LineDistance                            // a point, then two points of a line
	Radius                                  // the centre, then a point of the curve
	Diameter                                // the centre, then a point of the curve
	Angle                                   // start and end of one line, then of another; counter-clockwise from the first
)

// A Dimension is a measure that a constraint fixes. Its figure is read off the points.
type Dimension[N Number] struct {
	Kind   DimensionKind
	Points []XY[N]
	Guard  *term.Term // the condition of the branch that it is in; nil outside any, and after solving
	Span   source.Span
}

// An Object is a smart object. Parents come before their children.
type Object[N Number] struct {
	Entity
	Parent      int   // an index into the same list, or -1 for a root
	Part        bool  // it has no children
	Start, Size [3]N  // of the box before turning
	Angles      [3]N  // its own turn about its centre: about x, then y, then z
	MayOverlap  []int // the objects that it, or any part in it, is meant to overlap; -1 stands for all
}
