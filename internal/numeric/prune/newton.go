package prune

import (
	"math"

	"textcad/internal/numeric/interval"
)

// densest is the most unknowns for which the dense Newton step is worth its cost.
const densest = 64

// A plane is a constraint in mean-value form: at each solution x in the box,
// 0 lies in offset + the sum of slopes[j] * (x[j] - centre[j]).
type plane struct {
	offset interval.Interval
	slopes []interval.Interval
}

// planes linearizes the demanded atoms that are smooth over the box.
func (s *Search) planes(box Box, demanded []bool) (equations, inequalities []plane) {
	s.intervals.Evaluate(box)
	var smoothAtoms []atom
	var slopes [][]interval.Interval
	var gradient []interval.Interval
	for i, a := range s.atoms {
		if !demanded[i] || !a.equation && s.intervals.Output(a.condition).IsPoint() {
			continue
		}
		var smooth bool
		if gradient, smooth = s.intervals.Gradient(a.subject, gradient); smooth {
			row := make([]interval.Interval, len(box))
			columns, _ := s.pattern.Row(a.subject)
			for k, j := range columns {
				row[j] = gradient[k]
			}
			smoothAtoms, slopes = append(smoothAtoms, a), append(slopes, row)
		}
	}
	s.intervals.Evaluate(PointBox(Centre(box)))
	for k, a := range smoothAtoms {
		if value := s.intervals.Output(a.subject); a.equation {
			equations = append(equations, plane{value, slopes[k]})
		} else {
			inequalities = append(inequalities, plane{value.Add(interval.NonNegative()), slopes[k]})
		}
	}
	return equations, inequalities
}

// newton is one Hansen-Sengupta step, for any number of equations. It reports whether anything is left.
func (s *Search) newton(r *region) bool {
	if len(r.box) > densest {
		return true
	}
	equations, inequalities := s.planes(r.box, r.demanded)
	around := Centre(r.box)
	combined, pivots := precondition(equations[:min(len(equations), 2*densest)], r.box)
	bound(r.box, around, combined, pivots)
	for _, planes := range [...][]plane{combined, inequalities} {
		for _, p := range planes {
			if !p.narrow(r.box, around) {
				return false
			}
		}
	}
	return true
}

// rest returns the range of the plane over the box, without the term of one unknown.
func (p plane) rest(box Box, around []float64, without int) interval.Interval {
	sum := p.offset
	for j, slope := range p.slopes {
		if j != without {
			sum = sum.Add(slope.Mul(box[j].Sub(interval.Point(around[j]))))
		}
	}
	return sum
}

func (p plane) narrow(box Box, around []float64) bool {
	after := make([]interval.Interval, len(box)+1)
	for j := len(box) - 1; j >= 0; j-- {
		after[j] = after[j+1].Add(p.slopes[j].Mul(box[j].Sub(interval.Point(around[j]))))
	}
	before := p.offset
	for j, slope := range p.slopes {
		middle := interval.Point(around[j])
		offsets := box[j].Sub(middle).WhereProduct(slope, before.Add(after[j+1]).Neg())
		if offsets.IsEmpty() {
			return false
		}
		if box[j] = box[j].Meet(offsets.Add(middle)); box[j].IsEmpty() {
			return false
		}
		before = before.Add(slope.Mul(offsets))
	}
	return true
}

// precondition combines equations so that each of the first has one main unknown, its pivot, and
// the others have as little slope as they can. Any combination is sound, so floats choose it.
func precondition(equations []plane, box Box) (combined []plane, pivots []int) {
	rows := augmented(equations, box)
	for done := range min(len(rows), len(box)) {
		row, column, size := 0, 0, 0.0
		for i := done; i < len(rows); i++ {
			for j, value := range rows[i][:len(box)] {
				if math.Abs(value) > size {
					row, column, size = i, j, math.Abs(value)
				}
			}
		}
		if size < 1e-30 {
			break
		}
		rows[done], rows[row], pivots = rows[row], rows[done], append(pivots, column)
		for i, other := range rows {
			if factor := other[column] / rows[done][column]; i != done && factor != 0 {
				for j, value := range rows[done] {
					other[j] -= factor * value
				}
				other[column] = 0
			}
		}
	}
	for _, row := range rows {
		combined = append(combined, combine(equations, row[len(box):], len(box)))
	}
	return combined, pivots
}

// augmented returns each equation's change across the box, scaled to about 1, beside that scale.
func augmented(equations []plane, box Box) [][]float64 {
	rows := make([][]float64, len(equations))
	for i, p := range equations {
		rows[i] = make([]float64, len(box)+len(equations))
		total := 1e-200
		for j, slope := range p.slopes {
			width := min(box[j].Width(), 1e12)
			rows[i][j], total = slope.Mid()*width, total+slope.Magnitude()*width
		}
		rows[i][len(box)+i] = 1
		for j := range rows[i] {
			rows[i][j] /= total
		}
	}
	return rows
}

func combine(equations []plane, factors []float64, size int) plane {
	sum := plane{slopes: make([]interval.Interval, size)}
	for i, p := range equations {
		if factor := factors[i]; factor != 0 && math.Abs(factor) <= math.MaxFloat64 {
			sum.offset = sum.offset.Add(p.offset.Scale(factor))
			for j, slope := range p.slopes {
				if !slope.IsZero() {
					sum.slopes[j] = sum.slopes[j].Add(slope.Scale(factor))
				}
			}
		}
	}
	return sum
}

// bound gives bounds to the unbounded unknowns, if each has a plane in which it outweighs the
// rest of them twice over: the farthest of them is then at most d/2 + reach from the centre, where
// d is its own distance.
func bound(box Box, around []float64, planes []plane, pivots []int) {
	var unbounded []int
	bounded := append(Box(nil), box...)
	for j, side := range box {
		if !side.IsBounded() {
			unbounded, bounded[j] = append(unbounded, j), interval.Point(around[j])
		}
	}
	reach, found := 0.0, 0
	for i, pivot := range pivots {
		if box[pivot].IsBounded() {
			continue
		}
		main, all := planes[i].slopes[pivot].Abs(), interval.Point(0)
		for _, j := range unbounded {
			all = all.Add(planes[i].slopes[j].Abs())
		}
		if all.Hi < 1.49*main.Lo {
			reach, found = max(reach, planes[i].rest(bounded, around, pivot).Div(main).Magnitude()), found+1
		}
	}
	if found == len(unbounded) && reach < 1e300 {
		for _, j := range unbounded {
			box[j] = box[j].Meet(interval.Point(around[j]).Widen(2 * reach))
		}
	}
}
