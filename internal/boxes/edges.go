package boxes

import (
	"cmp"
	"math"
	"slices"

	"textcad/internal/drawing"
)

// A track is the edges that lie on one straight line.
type track struct {
	origin, along point
	events        []event
}

// An event is where an edge on a track begins or ends.
type event struct {
	position     float64
	count, sense int // the change in how many edges there are, and in how many more run forward than back
}

// tracksOf sorts the sides of polygons onto the lines that they share.
func tracksOf(polygons []polygon, slack float64) []track {
	type side struct {
		from, to     point
		angle, level float64
	}
	var sides []side
	for _, corners := range polygons {
		for i, from := range corners {
			if to := corners[(i+1)%len(corners)]; from.Distance(to) > slack {
				// The seam between directions lies at an angle that no design is likely to use.
				angle := math.Mod(to.Sub(from).Angle()+360+0.4321, 180)
				sides = append(sides, side{from: from, to: to, angle: angle})
			}
		}
	}
	var tracks []track
	for _, parallel := range clusters(sides, 1e-5, func(s side) float64 { return s.angle }) {
		along := parallel[0].to.Sub(parallel[0].from).Unit()
		for i, s := range parallel {
			parallel[i].level = along.Cross(s.from.Sub(parallel[0].from))
		}
		for _, collinear := range clusters(parallel, 20*slack, func(s side) float64 { return s.level }) {
			t := track{origin: collinear[0].from, along: along}
			for _, s := range collinear {
				start, end, sense := s.from.Sub(t.origin).Dot(along), s.to.Sub(t.origin).Dot(along), 1
				if start > end {
					start, end, sense = end, start, -1
				}
				t.events = append(t.events, event{start, 1, sense}, event{end, -1, -sense})
			}
			tracks = append(tracks, t)
		}
	}
	return tracks
}

// clusters sorts items by a key, and splits them wherever that jumps by more than gap.
func clusters[T any](items []T, gap float64, key func(T) float64) (groups [][]T) {
	slices.SortStableFunc(items, func(a, b T) int { return cmp.Compare(key(a), key(b)) })
	start := 0
	for i := range items {
		if i+1 == len(items) || key(items[i+1])-key(items[i]) > gap {
			groups, start = append(groups, items[start:i+1]), i+1
		}
	}
	return groups
}

// lines returns the longest stretches of the polygons' sides on which drawn holds.
func lines(polygons []polygon, slack float64, drawn func(count, sense int) bool) (curves []drawing.Curve) {
	for _, t := range tracksOf(polygons, slack) {
		count, sense, start := 0, 0, 0.0
		for _, together := range clusters(t.events, 20*slack, func(e event) float64 { return e.position }) {
			before := drawn(count, sense)
			for _, e := range together {
				count, sense = count+e.count, sense+e.sense
			}
			switch here, after := together[0].position, drawn(count, sense); {
			case after && !before:
				start = here
			case before && !after:
				curves = append(curves, drawing.Line{From: t.origin.Step(t.along, start), To: t.origin.Step(t.along, here)})
			}
		}
	}
	return curves
}

// border returns the outline of pieces that make up one region: where two meet, their sides cancel.
func border(pieces []polygon, slack float64) []drawing.Curve {
	if len(pieces) == 1 {
		return []drawing.Curve{drawing.Polygon(pieces[0]...)}
	}
	return lines(pieces, slack, func(_, sense int) bool { return sense != 0 })
}

// wireframe returns every side of the polygons once, so that dashes do not fill each other's gaps.
func wireframe(polygons []polygon, slack float64) []drawing.Curve {
	return lines(polygons, slack, func(count, _ int) bool { return count > 0 })
}
