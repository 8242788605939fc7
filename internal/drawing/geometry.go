package drawing

import "math"

// A Point is a position or a direction.
type Point struct{ X, Y float64 }

// Direction returns the unit vector at an angle in degrees. Quarter turns are exact.
func Direction(degrees float64) Point {
	quarters := math.Round(degrees / 90)
	sin, cos := math.Sincos((degrees - 90*quarters) * math.Pi / 180)
	p := Point{cos, sin}
	for range int(math.Mod(quarters, 4)) & 3 {
		p = p.Left()
	}
	return p
}

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p - q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns k * p.
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }

// Step returns p + k * direction.
func (p Point) Step(direction Point, k float64) Point { return p.Add(direction.Times(k)) }

// Toward returns the point that is the fraction t of the way from p to q.
func (p Point) Toward(q Point, t float64) Point { return p.Step(q.Sub(p), t) }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is positive when q points to the left of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Left returns p after a quarter turn counter-clockwise.
func (p Point) Left() Point { return Point{-p.Y, p.X} }

// Length returns the distance from the origin.
func (p Point) Length() float64 { return math.Hypot(p.X, p.Y) }

// Distance returns the distance to q.
func (p Point) Distance(q Point) float64 { return p.Sub(q).Length() }

// Angle returns p's direction in degrees, from -180 to 180.
func (p Point) Angle() float64 { return math.Atan2(p.Y, p.X) * 180 / math.Pi }

// Unit returns p's direction, or +x if it has none.
func (p Point) Unit() Point {
	if length := p.Length(); length > 0 {
		return Point{p.X / length, p.Y / length}
	}
	return Point{1, 0}
}

// Turn returns an angle in degrees as one from 0 up to 360.
func Turn(degrees float64) float64 { return degrees - 360*math.Floor(degrees/360) }

// A Rect is an upright rectangle.
type Rect struct{ Min, Max Point }

// NoRect returns the rectangle that holds nothing, and that Union ignores.
func NoRect() Rect {
	return Rect{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}
}

// Around returns the least rectangle that holds the points.
func Around(points ...Point) Rect {
	r := NoRect()
	for _, p := range points {
		r = r.Union(Rect{p, p})
	}
	return r
}

// Empty reports whether r holds no point.
func (r Rect) Empty() bool { return r.Min.X > r.Max.X }

// Drawable reports whether r holds a point, and is small enough that areas in it do not overflow.
func (r Rect) Drawable() bool { return r.Min.Length() < 1e100 && r.Max.Length() < 1e100 }

// Union returns the least rectangle that holds both.
func (r Rect) Union(s Rect) Rect {
	return Rect{Point{min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)}, Point{max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y)}}
}

// Meets reports whether the two share a point.
func (r Rect) Meets(s Rect) bool {
	return r.Min.X <= s.Max.X && s.Min.X <= r.Max.X && r.Min.Y <= s.Max.Y && s.Min.Y <= r.Max.Y
}

// Grown returns r with a margin on every side.
func (r Rect) Grown(margin float64) Rect {
	return Rect{r.Min.Sub(Point{margin, margin}), r.Max.Add(Point{margin, margin})}
}

// Size returns the width and height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Extent returns the longer of the width and height.
func (r Rect) Extent() float64 { return max(r.Size().X, r.Size().Y) }

// Center returns the middle.
func (r Rect) Center() Point { return r.Min.Toward(r.Max, 0.5) }

// Area returns the area of a polygon, which is negative if it runs clockwise.
func Area(polygon []Point) (area float64) {
	for i := 2; i < len(polygon); i++ {
		area += polygon[i-1].Sub(polygon[0]).Cross(polygon[i].Sub(polygon[0])) / 2
	}
	return area
}

// Holds reports whether a convex, counter-clockwise polygon holds all the points.
func Holds(polygon []Point, points ...Point) bool {
	for i, from := range polygon {
		for _, p := range points {
			if polygon[(i+1)%len(polygon)].Sub(from).Cross(p.Sub(from)) < 0 {
				return false
			}
		}
	}
	return true
}
