package drawing

import "sort"

// A Spline is a B-spline that is not periodic. It has len(Control) + Degree + 1 knots, repeated
// ones written out, and a weight for each control point or none at all.
type Spline struct {
	Degree  int
	Control []Point
	Weights []float64
	Knots   []float64
}

// A Cubic is a Bézier curve's four control points.
type Cubic [4]Point

// At returns the point at parameter t, by de Boor's algorithm.
func (s Spline) At(t float64) Point {
	inner := s.Knots[s.Degree+1 : len(s.Control)]
	first := sort.Search(len(inner), func(i int) bool { return inner[i] > t })
	for first > 0 && s.Knots[first+s.Degree] == s.Knots[first+s.Degree+1] {
		first--
	}
	points, weights := make([]Point, s.Degree+1), make([]float64, s.Degree+1)
	for i := range points {
		weights[i] = 1
		if len(s.Weights) > 0 {
			weights[i] = s.Weights[first+i]
		}
		points[i] = s.Control[first+i].Times(weights[i])
	}
	for level := 1; level <= s.Degree; level++ {
		for i := s.Degree; i >= level; i-- {
			low, high := s.Knots[first+i], s.Knots[first+i+s.Degree+1-level]
			share := (t - low) / (high - low)
			points[i] = points[i-1].Toward(points[i], share)
			weights[i] = weights[i-1] + share*(weights[i]-weights[i-1])
		}
	}
	return points[s.Degree].Times(1 / weights[s.Degree])
}

// Cubics returns Bézier curves within tolerance of the spline. Up to degree 3 and without
// weights, they are the same curve.
func (s Spline) Cubics(tolerance float64) []Cubic {
	const deepest = 8
	var cubics []Cubic
	var fit func(from, to float64, depth int)
	fit = func(from, to float64, depth int) {
		at := func(share float64) Point { return s.At(from + share*(to-from)) }
		cubic := cubicThrough(at(0), at(1.0/3), at(2.0/3), at(1))
		for _, share := range [...]float64{0.125, 0.5, 0.875} {
			if depth < deepest && cubic.At(share).Distance(at(share)) > tolerance/2 {
				fit(from, (from+to)/2, depth+1)
				fit((from+to)/2, to, depth+1)
				return
			}
		}
		cubics = append(cubics, cubic)
	}
	for i := s.Degree; i < len(s.Control); i++ {
		if s.Knots[i] < s.Knots[i+1] {
			fit(s.Knots[i], s.Knots[i+1], 0)
		}
	}
	return cubics
}

// cubicThrough returns the cubic that meets four points at equal steps of its parameter.
func cubicThrough(a, b, c, d Point) Cubic {
	handle := func(a, b, c, d Point) Point {
		return a.Step(b.Sub(a), 3).Step(c.Sub(a), -1.5).Step(d.Sub(a), 1.0/3)
	}
	return Cubic{a, handle(a, b, c, d), handle(d, c, b, a), d}
}

// At returns the point at t, from 0 to 1.
func (c Cubic) At(t float64) Point {
	middle := c[1].Toward(c[2], t)
	return c[0].Toward(c[1], t).Toward(middle, t).Toward(middle.Toward(c[2].Toward(c[3], t), t), t)
}

// Chords appends the ends of chords within tolerance of the cubic, but not its start.
func (c Cubic) Chords(points []Point, tolerance float64) []Point {
	const mostChords = 256
	bend := max(c[0].Add(c[2]).Step(c[1], -2).Length(), c[1].Add(c[3]).Step(c[2], -2).Length())
	chords := 1.0
	for chords < mostChords && 0.75*bend > tolerance*chords*chords {
		chords++
	}
	for i := 1.0; i <= chords; i++ {
		points = append(points, c.At(i/chords))
	}
	return points
}

// Ends implements Curve.
func (s Spline) Ends() (start, end Point) {
	return s.At(s.Knots[s.Degree]), s.At(s.Knots[len(s.Control)])
}

// Bounds implements Curve.
func (s Spline) Bounds() Rect { return Around(s.Flatten(Around(s.Control...).Extent() * 1e-4)...) }

// Flatten implements Curve.
func (s Spline) Flatten(tolerance float64) []Point {
	start, _ := s.Ends()
	points := []Point{start}
	for _, cubic := range s.Cubics(tolerance / 2) {
		points = cubic.Chords(points, tolerance/2)
	}
	return points
}

func (s Spline) moved(by Point) Curve {
	s.Control = Moved(s.Control, by)
	return s
}
