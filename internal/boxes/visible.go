package boxes

import (
	"math"

	"textcad/internal/drawing"
	"textcad/internal/drawing/sheet"
)

// No order of painting is right for every stack of boxes: three can each hide part of the next,
// and two can run through each other. So each face is cut down to the pieces that can be seen.

type point = drawing.Point

// A polygon is convex and counter-clockwise.
type polygon = []point

// A ramp is a linear function of position in a view. As a region, it is where that is positive.
type ramp struct {
	origin, slope point
	offset        float64
}

func (r ramp) at(p point) float64 { return p.Sub(r.origin).Dot(r.slope) + r.offset }

// A facet is a face that is turned toward the viewer.
type facet struct {
	part    int
	normal  Vector
	corners polygon
	height  ramp // toward the viewer
	hull    hull // in the view's x, y and height
	visible []polygon
}

// project returns the facets of the boxes in a view, with the pieces of each that nothing hides.
func project(boxes []Box, view int) (facets []facet, slack float64) {
	var hulls []hull
	for part, box := range boxes {
		for _, f := range facetsOf(box, view) {
			f.part, slack = part, max(slack, 100*f.hull.slack())
			facets, hulls = append(facets, f), append(hulls, f.hull)
		}
	}
	index := newTree(hulls)
	for i := range facets {
		f := &facets[i]
		f.visible = []polygon{f.corners}
		inFront := f.hull
		inFront.low[2], inFront.high[2] = inFront.low[2]-3*slack, math.Inf(1)
		index.search(inFront, slack, func(j int) bool {
			if facets[j].part != f.part {
				f.visible = subtract(f.visible, facets[j].shadowOn(f, slack), facets[j].hull, slack)
			}
			return len(f.visible) > 0
		})
	}
	return facets, slack
}

func facetsOf(box Box, view int) (facets []facet) {
	right, up, toward := sheet.Camera(view)
	vertices := box.Vertices()
	for n, face := range Faces {
		f := facet{normal: box.Normal(n), hull: noHull()}
		facing := dot(f.normal, toward)
		if facing < 1e-6 {
			continue
		}
		for _, vertex := range face.Vertices {
			seen := Vector{dot(vertices[vertex], right), dot(vertices[vertex], up), dot(vertices[vertex], toward)}
			corner := point{X: seen[0], Y: seen[1]}
			f.corners, f.hull = append(f.corners, corner), f.hull.union(hull{seen, seen})
			f.height = ramp{corner, point{X: dot(f.normal, right), Y: dot(f.normal, up)}.Times(-1 / facing), seen[2]}
		}
		if drawing.Area(f.corners) > 0 {
			facets = append(facets, f)
		}
	}
	return facets
}

// shadowOn returns the ramps that are all positive where f hides another facet.
// Of two in one plane, the later part's is seen.
func (f *facet) shadowOn(other *facet, slack float64) (shadow [5]ramp) {
	for i, corner := range f.corners {
		shadow[i] = ramp{origin: corner, slope: f.corners[(i+1)%4].Sub(corner).Unit().Left()}
	}
	tie := math.Copysign(slack, float64(f.part-other.part))
	origin := other.height.origin
	shadow[4] = ramp{origin, f.height.slope.Sub(other.height.slope), f.height.at(origin) - other.height.offset + tie}
	return shadow
}

// subtract returns what is left of the pieces outside a shadow, which lies within a hull.
func subtract(pieces []polygon, shadow [5]ramp, within hull, slack float64) []polygon {
	reach := drawing.Rect{Min: point{X: within.low[0], Y: within.low[1]}, Max: point{X: within.high[0], Y: within.high[1]}}
	for i := len(pieces) - 1; i >= 0; i-- {
		covered := pieces[i]
		if !reach.Meets(drawing.Around(covered...)) {
			continue
		}
		var rest []polygon
		for _, r := range shadow {
			var outside polygon
			if covered, outside = split(covered, r, slack); covered == nil {
				break
			}
			if outside != nil {
				rest = append(rest, outside)
			}
		}
		if covered != nil {
			pieces[i] = pieces[len(pieces)-1]
			pieces = append(pieces[:len(pieces)-1], rest...)
		}
	}
	return pieces
}

// split cuts a polygon where a ramp is zero. A side that would be a sliver is nil.
func split(whole polygon, r ramp, slack float64) (inside, outside polygon) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range whole {
		low, high = min(low, r.at(p)), max(high, r.at(p))
	}
	margin := 4 * slack * r.slope.Length()
	if high <= margin {
		return nil, whole
	}
	if low >= -margin {
		return whole, nil
	}
	for i, from := range whole {
		to := whole[(i+1)%len(whole)]
		here, there := r.at(from), r.at(to)
		if here >= -margin {
			inside = append(inside, from)
		}
		if here <= margin {
			outside = append(outside, from)
		}
		if min(here, there) < -margin && max(here, there) > margin {
			crossing := from.Toward(to, here/(here-there))
			inside, outside = append(inside, crossing), append(outside, crossing)
		}
	}
	return inside, outside
}
