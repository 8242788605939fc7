package prune

import (
	"math"
	"slices"

	"textcad/internal/numeric/interval"
)

const (
	// farthest is where splitting an unbounded range ends.
	farthest = 1e30
	// Beyond remote, in an unknown that has no bound, boxes that resist are rarely refuted in the end.
	remote         = 1e5
	maxRemoteBoxes = 300
)

// split returns regions that cover r, the most promising last, or nil to give up.
func (s *Search) split(r region) []region {
	if !s.intervals.Narrow(slices.Clone(r.box), r.conditions) {
		return []region{}
	}
	open := slices.DeleteFunc(slices.Clone(s.choices), func(c choice) bool { return !s.intervals.Demanded(c.condition) })
	s.intervals.Evaluate(r.box)
	unbounded := slices.ContainsFunc(r.box, func(side interval.Interval) bool { return !side.IsBounded() })
	for _, c := range open {
		if c.hasEquation || unbounded || r.depth%4 == 0 {
			if parts := s.splitChoice(r, c); parts != nil {
				return parts
			}
		}
	}
	j := s.chooseUnknown(r)
	if j < 0 || s.lostAtInfinity(r.box) {
		return nil
	}
	low, high := r.clone(), r.clone()
	low.box[j].Hi = cut(r.box[j])
	high.box[j].Lo = low.box[j].Hi
	if low.box[j].Magnitude() < high.box[j].Magnitude() {
		return []region{high, low}
	}
	return []region{low, high}
}

// lostAtInfinity counts remote boxes, and reports whether there have been too many.
func (s *Search) lostAtInfinity(box Box) bool {
	for j, side := range box {
		if !s.start.box[j].IsBounded() && side.Abs().Lo >= remote {
			s.remoteBoxes++
			break
		}
	}
	return s.remoteBoxes > maxRemoteBoxes
}

// splitChoice makes a region for each option that may hold, unless one has been chosen or is the only one.
func (s *Search) splitChoice(r region, c choice) []region {
	var parts []region
	for _, option := range c.options {
		if slices.Contains(r.conditions, option) {
			return nil
		}
		if s.intervals.Output(option).Hi == 1 {
			part := r.clone()
			part.conditions = append(part.conditions, option)
			parts = append(parts, part)
		}
	}
	if len(parts) < 2 {
		return nil
	}
	return parts
}

// chooseUnknown returns the unknown with the greatest share in the spread of the undecided atoms,
// or -1 if no split can decide any. The last box evaluated must be that of r.
func (s *Search) chooseUnknown(r region) int {
	if !slices.ContainsFunc(r.conditions, func(i int) bool { return s.intervals.Output(i).Lo == 0 }) {
		return -1
	}
	shares := make([]float64, len(r.box))
	for _, a := range s.atoms {
		if !s.intervals.Output(a.condition).IsPoint() {
			s.addShares(shares, r.box, a.subject)
		}
	}
	best, narrowest := -1, smallestWidth*magnitude(r.box)
	for j, side := range r.box {
		if !side.IsBounded() && r.depth%2 == 0 {
			shares[j] *= 1e9
		}
		if shares[j] > 0 && side.Width() > narrowest && (side.IsBounded() || side.Abs().Lo < farthest) && (best < 0 || shares[j] > shares[best]) {
			best = j
		}
	}
	return best
}

func (s *Search) addShares(shares []float64, box Box, subject int) {
	gradient, smooth := s.intervals.Gradient(subject, nil)
	columns, spreads := s.pattern.Row(subject)
	total := 1e-300
	for k, j := range columns {
		if spreads[k] = min(box[j].Width(), farthest); smooth {
			spreads[k] *= min(gradient[k].Magnitude(), farthest)
		}
		total += spreads[k]
	}
	for k, j := range columns {
		shares[j] += spreads[k] / total
	}
}

// cut returns where to split a range: by magnitude if it spans many, and otherwise just off the
// middle, since roots favour round numbers and one on a cut is found twice.
func cut(side interval.Interval) float64 {
	switch near := max(side.Lo, 10); {
	case -side.Lo > side.Hi:
		return -cut(side.Neg())
	case side.Lo < -1e6:
		return 0.0123
	case math.IsInf(side.Hi, 1):
		return near * near * 1.0123
	case side.Hi > 1e3*max(near, -side.Lo):
		return math.Sqrt(max(near, -side.Lo)) * math.Sqrt(side.Hi)
	}
	return min(max(0.5123*side.Lo+0.4877*side.Hi, side.Lo), side.Hi)
}
