package numeric

import (
	"context"
	"math"
	"slices"

	"textcad/internal/numeric/sparse"
	"textcad/internal/rat"
)

const (
	// rankTolerance allows for a double root, which floats locate only to the square root of rounding.
	rankTolerance = 1e-6
	leastPivot    = 1e-13
	// worstSensitivity is how far the other unknowns may move, for each unit of a free one.
	worstSensitivity = 100
)

// Basis returns, for a solution x, a largest independent set of equations, and the unknowns whose
// fixing leaves those square and well conditioned. It frees unknowns from early in preferFree
// where it can, and returns them in that order.
func (s *Solver) Basis(x []float64, preferFree []int) (equations, free []int) {
	jacobian := s.equations.normalJacobian(x)
	order := completeOrder(preferFree, len(x))
	slices.Reverse(order)
	equations, free = pivot(jacobian, order, rankTolerance)
	// A small pivot may also mean a long lever or a flat triangle. Only a proof can tell.
	if len(free) > 0 && len(equations) < jacobian.Rows() {
		if more, fewer := pivot(jacobian, order, leastPivot); len(more) > len(equations) && isFinite(norm(x)) && s.isRegular(x, more, fewer) {
			return more, fewer
		}
	}
	return equations, free
}

// isRegular reports whether those equations have a certified root near x, with the free unknowns held.
func (s *Solver) isRegular(x []float64, equations, free []int) bool {
	square, b := Problem{Vars: s.problem.Vars}, s.evaluator.Builder()
	for _, i := range equations {
		square.Equations = append(square.Equations, s.problem.Equations[i])
	}
	for _, j := range free {
		square.Equations = append(square.Equations, b.Sub(square.Vars[j], b.Const(rat.FromFloat(x[j]))))
	}
	_, regular := Prepare(s.evaluator, square).Certify(context.Background(), x)
	return regular
}

// pivot binds unknowns from early in order, and grows stricter until the result is well conditioned.
func pivot(jacobian *sparse.Matrix, order []int, tolerance float64) (equations, free []int) {
	least := math.Inf(1)
	for _, threshold := range [...]float64{0.02, 0.3, 0.9} {
		rows, bound := sparse.Independent(jacobian, order, threshold, tolerance)
		others := slices.DeleteFunc(slices.Clone(order), func(j int) bool {
			_, found := slices.BinarySearch(bound, j)
			return found
		})
		if moved := sensitivity(jacobian.Select(rows), others); moved < least || math.IsInf(least, 1) {
			equations, free, least = rows, others, moved
		}
		if least <= worstSensitivity*float64(len(order)) {
			break
		}
	}
	slices.Reverse(free)
	return equations, free
}

// completeOrder returns all indices below count, starting with the preferred ones.
func completeOrder(preferred []int, count int) []int {
	order, listed := slices.Clone(preferred), make([]bool, count)
	for _, j := range preferred {
		listed[j] = true
	}
	for j := range count {
		if !listed[j] {
			order = append(order, j)
		}
	}
	return order
}

// normalJacobian returns the scaled Jacobian with rows of length 1, except for those that vanish
// at x and not beside it, which stay short.
func (s *system) normalJacobian(x []float64) *sparse.Matrix {
	at := s.linearize(x)
	scale := s.scaleAt(x, at)
	beside := s.linearize(scale.move(x, 1e-2, scatter(len(x), 0)))
	for i := range scale.weights {
		length := scale.rowLength(at.jacobian, i)
		if nearby := scale.rowLength(beside.jacobian, i); length < 1e-5*nearby {
			length = 100 * nearby
		}
		scale.weights[i] = 1 / length
	}
	return scale.apply(at.jacobian)
}

// sensitivity estimates how far the other unknowns move when the free ones move by about 1.
func sensitivity(independent *sparse.Matrix, free []int) float64 {
	if len(free) == 0 || independent.Rows() == 0 {
		return 0
	}
	moves := append(make([]float64, independent.Rows()), scatter(len(free), 0)...)
	for _, j := range free {
		independent.Append([]int32{int32(j)}, []float64{1})
	}
	var qr sparse.QR
	if qr.Factor(context.Background(), independent, 0) {
		if moved := sparse.Largest(qr.Solve(moves)); isFinite(moved) {
			return moved
		}
	}
	return math.Inf(1)
}
