package numeric

import (
	"context"
	"math"
	"slices"

	"textcad/internal/ball"
	"textcad/internal/numeric/sparse"
	"textcad/internal/numeric/tape"
	"textcad/internal/term"
)

const (
	polishedLog2 = -150 // 2^-150 is under 1e-45
	// singularPrec leaves room for the square of a Jacobian that shrinks with the residual.
	singularPrec     = 640
	maxSingularSteps = 300
)

// Polish returns rationals near x at which every equation is within 1e-45 of zero. That proves
// nothing, but it works for systems of any shape and at singular roots. It ignores inequalities.
func (s *Solver) Polish(ctx context.Context, x []float64) ([]*term.Term, bool) {
	d := s.equations.descend(ctx, x, briskly)
	if !d.converged() || !d.linear.Factor(ctx, d.scale.apply(d.linearize(d.x).jacobian), leastDamping) {
		return nil, false
	}
	branches := d.floats.Branches()
	best := estimate{point: exactly(d.x), settled: true}
	for prec := certifyPrec; best.settled && prec <= 16*certifyPrec; prec *= 4 {
		best = d.scale.iterate(s.evaluator, d.tape.Balls(s.evaluator, branches, prec), d.linear.Solve, best.point, prec)
		if best.values != nil && polished(best.values) {
			return s.rationals(best.point), true
		}
	}
	newton := preciseNewton{d.tape.Balls(s.evaluator, branches, singularPrec), d.tape.Pattern(), d.scale}
	if point := newton.solve(ctx, best.point); point != nil && d.scale.near(d.x, midpoints(point)) {
		return s.rationals(point), true
	}
	return nil, false
}

func polished(values []ball.Ball) bool {
	return !slices.ContainsFunc(values, func(value ball.Ball) bool { return value.Log2() > polishedLog2 })
}

func (s *Solver) rationals(point []ball.Ball) []*term.Term {
	values := make([]*term.Term, len(point))
	for j, value := range point {
		values[j] = s.evaluator.Builder().Const(value.Rat())
	}
	return values
}

// A preciseNewton is Levenberg-Marquardt wholly in high precision, for singular roots: near one,
// the part of the Jacobian that matters is lost to rounding in floats.
type preciseNewton struct {
	balls   *tape.Balls
	pattern *sparse.Matrix
	scale   scaling
}

func (p preciseNewton) solve(ctx context.Context, x []ball.Ball) []ball.Ball {
	order := sparse.Order(ctx, p.pattern)
	for steps, idle := 0, 0; steps < maxSingularSteps && idle < 8 && ctx.Err() == nil; steps++ {
		values := p.balls.Evaluate(x)
		if polished(values) {
			return x
		}
		size := p.size(values)
		if size == math.MaxInt32 {
			break
		}
		step := solveNormal(ctx, order, p.normalEquations(values, size))
		// Newton's step is half of what a double root needs, and twice what a square root of zero does.
		best, least := x, math.MaxInt32
		for _, doublings := range [...]int{0, 1, -1} {
			next := p.move(x, step, doublings)
			if reached := p.size(p.balls.Evaluate(next)); reached < least-4 {
				best, least = next, reached
			}
		}
		if x = best; least >= size {
			idle++
		}
	}
	return nil
}

func (p preciseNewton) size(values []ball.Ball) int {
	size, _ := p.scale.measure(values, singularPrec)
	return size
}

func (p preciseNewton) move(x, step []ball.Ball, doublings int) []ball.Ball {
	moved := make([]ball.Ball, len(x))
	for j, unit := range p.scale.units {
		moved[j] = x[j].Sub(step[j].Shift(math.Ilogb(unit)+doublings), singularPrec).Mid()
	}
	return moved
}

// normalEquations are symmetric, and kept as a map for each row.
type normalEquations struct {
	rows  []map[int32]ball.Ball
	right []ball.Ball
}

// normalEquations linearizes at the last point evaluated, damped by the size of the residual.
func (p preciseNewton) normalEquations(values []ball.Ball, size int) normalEquations {
	n := normalEquations{make([]map[int32]ball.Ball, p.pattern.Columns), make([]ball.Ball, p.pattern.Columns)}
	for j := range n.rows {
		n.rows[j] = map[int32]ball.Ball{int32(j): ball.FromInt(1).Shift(2 * size)}
	}
	for i, value := range values {
		columns, _ := p.pattern.Row(i)
		gradient, weight := p.balls.Gradient(i), math.Ilogb(p.scale.weights[i])
		for k, j := range columns {
			gradient[k] = gradient[k].Shift(weight + math.Ilogb(p.scale.units[j]))
		}
		for k, j := range columns {
			n.right[j] = addProduct(n.right[j], gradient[k], value.Mid().Shift(weight))
			for l, other := range columns {
				n.rows[j][other] = addProduct(n.rows[j][other], gradient[k], gradient[l])
			}
		}
	}
	return n
}

func addProduct(sum, a, b ball.Ball) ball.Ball {
	return sum.Add(a.Mul(b, singularPrec), singularPrec).Mid()
}

// solveNormal is Gaussian elimination in the given order, which a positive definite matrix allows.
func solveNormal(ctx context.Context, order []sparse.Step, n normalEquations) []ball.Ball {
	x := make([]ball.Ball, len(n.right))
	for _, step := range order {
		if ctx.Err() != nil {
			return x
		}
		k, others := step.Columns[0], step.Columns[1:]
		for _, i := range others {
			factor := n.rows[k][i].Div(n.rows[k][k], singularPrec).Mid().Neg()
			n.right[i] = addProduct(n.right[i], factor, n.right[k])
			for _, j := range others {
				n.rows[i][j] = addProduct(n.rows[i][j], factor, n.rows[k][j])
			}
		}
	}
	for _, step := range slices.Backward(order) {
		k := step.Columns[0]
		for _, j := range step.Columns[1:] {
			n.right[k] = addProduct(n.right[k], n.rows[k][j].Neg(), x[j])
		}
		x[k] = n.right[k].Div(n.rows[k][k], singularPrec).Mid()
	}
	return x
}
