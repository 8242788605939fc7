package prune

import (
	"math"
	"slices"

	"textcad/internal/numeric/interval"
)

// Widths are judged against the size of the whole box's coordinates.
const (
	smallWidth    = 1e-8
	smallestWidth = 1e-14
)

// An isolated root is the only solution in alone of its demanded equations, and lies in tight.
type isolated struct {
	tight, alone Box
	demanded     []bool
}

func magnitude(box Box) float64 {
	size := 1e-6
	for _, side := range box {
		if side.IsBounded() {
			size = max(size, side.Magnitude())
		}
	}
	return size
}

// isolate reports whether a region holds at most one solution, which it records.
func (s *Search) isolate(r region) bool {
	size := magnitude(r.box)
	if slices.ContainsFunc(r.box, func(side interval.Interval) bool { return side.Width() > smallWidth*size }) {
		return false
	}
	// The root may lie on the region's edge, so the proof needs a larger box.
	for _, margin := range [...]float64{1e-7, 1e-10, 1e-13} {
		alone := make(Box, len(r.box))
		for j, side := range r.box {
			alone[j] = side.Widen(side.Width() + margin*size)
		}
		if tight := s.onlyRoot(alone, r.demanded); tight != nil {
			for j, side := range r.box {
				if tight[j] = tight[j].Meet(side); tight[j].IsEmpty() {
					return true
				}
			}
			return s.record(isolated{tight, alone, r.demanded})
		}
	}
	return slices.Equal(r.box, PointBox(Centre(r.box))) && s.record(isolated{r.box, r.box, r.demanded})
}

// onlyRoot returns the image of the box under Newton's operator if that lies in its interior,
// which proves that the pivot equations have exactly one root there. Otherwise it returns nil.
func (s *Search) onlyRoot(box Box, demanded []bool) Box {
	if len(box) > densest {
		return nil
	}
	equations, _ := s.planes(box, demanded)
	planes, pivots := precondition(equations, box)
	if len(pivots) < len(box) {
		return nil
	}
	around, image := Centre(box), make(Box, len(box))
	for i, j := range pivots {
		slope := planes[i].slopes[j]
		image[j] = interval.Point(around[j]).Sub(planes[i].rest(box, around, j).Div(slope))
		if slope.Contains(0) || !image[j].Inside(box[j]) {
			return nil
		}
	}
	return image
}

// record adds a root unless it is known. It fails if it cannot tell.
func (s *Search) record(root isolated) bool {
	for i, known := range s.roots {
		moved := s.turnedToward(root.tight, known.tight)
		switch {
		case !overlap(moved, known.tight):
			continue
		case slices.Equal(moved, known.tight) && slices.Equal(moved, PointBox(Centre(moved))):
		case !inside(moved, known.alone) || !s.sameEquations(root, known):
			return false
		}
		if slices.Compare(Centre(root.tight), Centre(known.tight)) > 0 {
			s.roots[i] = root
		}
		return true
	}
	s.roots = append(s.roots, root)
	return true
}

func (s *Search) sameEquations(a, b isolated) bool {
	for i, each := range s.atoms {
		if each.equation && a.demanded[i] != b.demanded[i] {
			return false
		}
	}
	return true
}

// turnedToward moves a box by whole periods, to be nearest to another.
func (s *Search) turnedToward(box, other Box) Box {
	moved := slices.Clone(box)
	for j, period := range s.periods {
		if period > 0 {
			moved[j] = box[j].Add(interval.Point(period * math.Round((other[j].Lo-box[j].Lo)/period)))
		}
	}
	return moved
}

func overlap(a, b Box) bool {
	return slices.EqualFunc(a, b, func(x, y interval.Interval) bool { return !x.Meet(y).IsEmpty() })
}

func inside(a, b Box) bool { return slices.EqualFunc(a, b, interval.Interval.Inside) }
