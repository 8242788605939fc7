package drawing

import "math"

// A Curve is a Line, Polyline, Arc, Ellipse or Spline.
type Curve interface {
	Ends() (start, end Point)
	// Bounds is tight, for a spline to a ten-thousandth of its size.
	Bounds() Rect
	// Flatten returns points from start to end whose chords stay within tolerance of the curve.
	Flatten(tolerance float64) []Point
	moved(by Point) Curve
}

// A Line is a straight segment.
type Line struct{ From, To Point }

// A Polyline is straight segments through at least two points.
type Polyline []Point

// An Arc is part of a circle. A positive Sweep is counter-clockwise, and one of 360 is all of it.
type Arc struct {
	Center               Point
	Radius, Start, Sweep float64
}

// An Ellipse is the points Center + Major cos t + Ratio Major.Left() sin t,
// for t from Start through Sweep degrees.
type Ellipse struct {
	Center, Major       Point
	Ratio, Start, Sweep float64
}

// Circle returns a whole circle.
func Circle(center Point, radius float64) Arc { return Arc{center, radius, 0, 360} }

// Polygon returns the closed polyline through the corners.
func Polygon(corners ...Point) Polyline {
	return append(corners[:len(corners):len(corners)], corners[0])
}

// Ends implements Curve.
func (l Line) Ends() (start, end Point) { return l.From, l.To }

// Bounds implements Curve.
func (l Line) Bounds() Rect { return Around(l.From, l.To) }

// Flatten implements Curve.
func (l Line) Flatten(float64) []Point { return []Point{l.From, l.To} }

func (l Line) moved(by Point) Curve { return Line{l.From.Add(by), l.To.Add(by)} }

// Ends implements Curve.
func (p Polyline) Ends() (start, end Point) { return p[0], p[len(p)-1] }

// Bounds implements Curve.
func (p Polyline) Bounds() Rect { return Around(p...) }

// Flatten implements Curve.
func (p Polyline) Flatten(float64) []Point { return p }

func (p Polyline) moved(by Point) Curve { return Polyline(Moved(p, by)) }

// Moved returns a copy of the points, shifted by an offset.
func Moved(points []Point, by Point) []Point {
	moved := make([]Point, len(points))
	for i, p := range points {
		moved[i] = p.Add(by)
	}
	return moved
}

// Ellipse returns the same curve as an Ellipse.
func (a Arc) Ellipse() Ellipse { return Ellipse{a.Center, Point{a.Radius, 0}, 1, a.Start, a.Sweep} }

// Whole reports whether the arc is a circle.
func (a Arc) Whole() bool { return a.Ellipse().Whole() }

// Ends implements Curve.
func (a Arc) Ends() (start, end Point) { return a.Ellipse().Ends() }

// Bounds implements Curve.
func (a Arc) Bounds() Rect { return a.Ellipse().Bounds() }

// Flatten implements Curve.
func (a Arc) Flatten(tolerance float64) []Point { return a.Ellipse().Flatten(tolerance) }

func (a Arc) moved(by Point) Curve {
	a.Center = a.Center.Add(by)
	return a
}

// Whole reports whether the ellipse is closed.
func (e Ellipse) Whole() bool { return math.Abs(e.Sweep) >= 360-1e-9 }

// At returns the point at parameter t, in degrees.
func (e Ellipse) At(t float64) Point {
	d := Direction(t)
	return e.Center.Step(e.Major, d.X).Step(e.Major.Left(), e.Ratio*d.Y)
}

// Covers reports whether parameter t is within the sweep.
func (e Ellipse) Covers(t float64) bool {
	return Turn(t-min(e.Start, e.Start+e.Sweep)) <= math.Abs(e.Sweep)
}

// Ends implements Curve.
func (e Ellipse) Ends() (start, end Point) { return e.At(e.Start), e.At(e.Start + e.Sweep) }

// Bounds implements Curve.
func (e Ellipse) Bounds() Rect {
	bounds := Around(e.Ends())
	minor := e.Major.Left().Times(e.Ratio)
	widest, tallest := Point{e.Major.X, minor.X}.Angle(), Point{e.Major.Y, minor.Y}.Angle()
	for _, t := range [...]float64{widest, widest + 180, tallest, tallest + 180} {
		if e.Covers(t) {
			bounds = bounds.Union(Around(e.At(t)))
		}
	}
	return bounds
}

// Flatten implements Curve.
func (e Ellipse) Flatten(tolerance float64) []Point {
	const mostChords = 4096
	radius := e.Major.Length() * max(1, e.Ratio)
	step := min(45, math.Sqrt(8*tolerance/radius)*180/math.Pi)
	chords := 1
	if wanted := math.Ceil(math.Abs(e.Sweep) / step); wanted > 1 {
		chords = int(min(wanted, mostChords))
	}
	points := make([]Point, chords+1)
	for i := range points {
		points[i] = e.At(e.Start + e.Sweep*float64(i)/float64(chords))
	}
	return points
}

func (e Ellipse) moved(by Point) Curve {
	e.Center = e.Center.Add(by)
	return e
}
