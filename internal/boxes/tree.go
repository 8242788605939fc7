package boxes

import (
	"cmp"
	"math"
	"slices"
)

// A hull is an upright box around something.
type hull struct{ low, high Vector }

func noHull() hull {
	far := math.Inf(1)
	return hull{Vector{far, far, far}, Vector{-far, -far, -far}}
}

func (b Box) hull() (h hull) {
	center := b.center()
	for i, axis := range worldAxes() {
		reach := b.reach(axis)
		h.low[i], h.high[i] = center[i]-reach, center[i]+reach
	}
	return h
}

func (h hull) union(other hull) hull {
	for i := range 3 {
		h.low[i], h.high[i] = min(h.low[i], other.low[i]), max(h.high[i], other.high[i])
	}
	return h
}

// enters reports whether the two run into each other by more than depth on every axis.
func (h *hull) enters(other *hull, depth float64) bool {
	for i := range 3 {
		if !(h.high[i]-other.low[i] > depth && other.high[i]-h.low[i] > depth) {
			return false
		}
	}
	return true
}

// slack returns a distance that rounding cannot reach in coordinates of this size.
func (h hull) slack() (distance float64) {
	for i := range 3 {
		distance = max(distance, math.Abs(h.low[i]), math.Abs(h.high[i]))
	}
	return distance * 1e-11
}

// A tree finds the hulls near a given one, by halving the set along its widest spread.
type tree struct {
	hulls []hull
	order []int  // indices of hulls; a node holds a stretch of it
	nodes []hull // node i has the children 2i and 2i+1
}

const leafSize = 4

func newTree(hulls []hull) *tree {
	t := &tree{hulls, make([]int, len(hulls)), make([]hull, len(hulls)+2)}
	for i := range t.order {
		t.order[i] = i
	}
	t.build(1, t.order)
	return t
}

func (t *tree) build(node int, members []int) {
	all, centers := noHull(), noHull()
	for _, i := range members {
		center := step(t.hulls[i].low, t.hulls[i].high, 1)
		all, centers = all.union(t.hulls[i]), centers.union(hull{center, center})
	}
	t.nodes[node] = all
	if len(members) <= leafSize {
		return
	}
	spread := step(centers.high, centers.low, -1)
	axis := max(0, slices.Index(spread[:], slices.Max(spread[:])))
	slices.SortFunc(members, func(i, j int) int {
		return cmp.Compare(t.hulls[i].low[axis]+t.hulls[i].high[axis], t.hulls[j].low[axis]+t.hulls[j].high[axis])
	})
	t.build(2*node, members[:len(members)/2])
	t.build(2*node+1, members[len(members)/2:])
}

// search visits each hull that enters h by more than depth, until visit returns false.
func (t *tree) search(h hull, depth float64, visit func(int) bool) {
	t.descend(1, t.order, &h, depth, visit)
}

func (t *tree) descend(node int, members []int, h *hull, depth float64, visit func(int) bool) bool {
	if !t.nodes[node].enters(h, depth) {
		return true
	}
	if half := len(members) / 2; len(members) > leafSize {
		return t.descend(2*node+1, members[half:], h, depth, visit) && t.descend(2*node, members[:half], h, depth, visit)
	}
	for _, i := range members {
		if t.hulls[i].enters(h, depth) && !visit(i) {
			return false
		}
	}
	return true
}
