package solids

import (
	"cmp"
	"math"
	"slices"

	"textcad/internal/drawing"
	"textcad/internal/space"
)

// ink remembers what a view shows already. Edges that lie behind each other project onto
// one another, and dashes drawn over dashes would run together.
type ink struct {
	gap    float64 // below which points coincide
	size   float64
	points *space.Snapper
	curves map[[3]int]bool      // by the numbers of their ends and middle
	lines  map[int][][2]float64 // the drawn stretches of each infinite line
}

func newInk(size float64) *ink {
	gap := size * 1e-6
	return &ink{gap, size, space.NewSnapper(gap), map[[3]int]bool{}, map[int][][2]float64{}}
}

// fresh returns as much of the curves as is not drawn yet, and notes it.
func (k *ink) fresh(curves []drawing.Curve) (kept []drawing.Curve) {
	number := func(p drawing.Point) int { return k.points.Add(space.Vector{p.X, p.Y}) }
	for _, curve := range curves {
		if line, straight := k.asLine(curve); straight {
			kept = append(kept, k.freshParts(line)...)
			continue
		}
		start, end := curve.Ends()
		key := [3]int{min(number(start), number(end)), max(number(start), number(end)), number(curve.Bounds().Center())}
		if !k.curves[key] {
			k.curves[key], kept = true, append(kept, curve)
		}
	}
	return kept
}

// asLine recognises a straight curve. A circle seen edge-on is one, though it goes there and back.
func (k *ink) asLine(curve drawing.Curve) (line drawing.Line, straight bool) {
	points := curve.Flatten(k.size / 1000)
	farthest := func(from drawing.Point) drawing.Point {
		return slices.MaxFunc(points, func(a, b drawing.Point) int { return cmp.Compare(a.Distance(from), b.Distance(from)) })
	}
	line.From = farthest(points[0])
	line.To = farthest(line.From)
	switch curve := curve.(type) {
	case drawing.Arc, drawing.Ellipse:
		return line, false
	case drawing.Spline:
		points = curve.Control
	}
	along := line.To.Sub(line.From)
	return line, !slices.ContainsFunc(points, func(p drawing.Point) bool {
		return math.Abs(along.Left().Dot(p.Sub(line.From))) > k.gap*along.Length()
	})
}

func (k *ink) freshParts(line drawing.Line) (parts []drawing.Curve) {
	length := line.From.Distance(line.To)
	if length < k.gap {
		return nil
	}
	along := line.To.Sub(line.From).Times(1 / length)
	if along.Dot(drawing.Point{X: 1, Y: 0.123}) < 0 { // a direction that no design's lines are square to
		line.From, along = line.To, along.Times(-1)
	}
	// A line is known by its direction and its distance from the origin.
	key := k.points.Add(space.Vector{along.X * k.size, along.Y * k.size, along.Left().Dot(line.From)})
	start := along.Dot(line.From)
	from, to := start, start+length
	for _, drawn := range append(slices.Clone(k.lines[key]), [2]float64{to, to}) {
		if end := min(drawn[0], to); end > from+k.gap {
			parts = append(parts, drawing.Line{From: line.From.Step(along, from-start), To: line.From.Step(along, end-start)})
		}
		from = max(from, drawn[1])
	}
	k.lines[key] = append(k.lines[key], [2]float64{start, to})
	slices.SortFunc(k.lines[key], func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	return parts
}
