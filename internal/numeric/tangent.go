package numeric

import (
	"context"
	"math"
	"slices"

	"textcad/internal/numeric/sparse"
)

// A tangent is the solution set to first order at one solution, and the objective's slope along it.
// Its vectors are in scaled units.
type tangent struct {
	*system
	goal     objective
	x        []float64
	scale    scaling
	slack    []float64
	jacobian *sparse.Matrix
	factored bool

	working []bool         // the rows that stay at zero: the equations and the inequalities in the way
	normals *sparse.Matrix // their gradients; other rows are zero
	factors sparse.LeastSquares

	value, steepness               float64
	gradient, reduced, multipliers []float64
}

const (
	touchingSlack = 1e-9
	normalDamping = 1e-8
)

func newTangent(ctx context.Context, s *system, goal objective, x []float64) *tangent {
	at := s.linearize(x)
	t := &tangent{system: s, goal: goal, x: x, scale: s.scaleAt(x, at), slack: at.excess, working: slices.Clone(s.pinned)}
	t.jacobian = t.scale.apply(at.jacobian)
	t.value, t.gradient = goal.value(x), goal.gradient(x, t.scale)
	t.steepness = norm(t.gradient)
	if beside := norm(goal.gradient(t.scale.move(x, 1e-2, scatter(len(x), 0)), t.scale)); beside > t.steepness {
		t.steepness = beside
	}
	touching := 0
	for i := range t.slack {
		if t.slack[i] *= t.scale.weights[i]; !s.pinned[i] && t.slack[i] < touchingSlack {
			t.working[i] = true
			touching++
		}
	}
	for changes := 0; t.factor(ctx) && changes <= 3*touching; changes++ {
		i := t.misplaced()
		if t.factored = i < 0 || changes == 3*touching; t.factored {
			break
		}
		t.working[i] = !t.working[i]
	}
	return t
}

func (t *tangent) factor(ctx context.Context) bool {
	t.normals = t.tape.Pattern()
	for i, working := range t.working {
		if _, row := t.normals.Row(i); working {
			_, gradient := t.jacobian.Row(i)
			copy(row, gradient)
		}
	}
	if !isFinite(t.value+t.steepness) || !t.factors.Factor(ctx, t.normals, normalDamping) {
		return false
	}
	t.multipliers, t.reduced = t.factors.SolveTransposed(t.gradient), t.project(t.project(t.gradient))
	return true
}

// misplaced returns a working inequality that pulls where it can only push, or else a touching
// one that the way downhill would cross, or -1.
func (t *tangent) misplaced() int {
	worst, by := -1, 1e-10*t.steepness
	for i := t.equations; i < len(t.slack); i++ {
		if t.working[i] && -t.multipliers[i] > by {
			worst, by = i, -t.multipliers[i]
		}
	}
	if worst >= 0 {
		return worst
	}
	for i := t.equations; i < len(t.slack); i++ {
		if crossing := t.jacobian.RowTimes(i, t.reduced); !t.working[i] && t.slack[i] < touchingSlack && crossing > by {
			worst, by = i, crossing
		}
	}
	return worst
}

// holding returns the rows that hold the objective back.
func (t *tangent) holding() []int {
	var rows []int
	for i, multiplier := range t.multipliers {
		if t.working[i] && multiplier > 1e-9*t.steepness {
			rows = append(rows, i)
		}
	}
	return rows
}

func (t *tangent) stationary(tolerance float64) bool {
	return norm(t.reduced) <= tolerance*t.steepness && t.misplaced() < 0
}

// project returns the part of v that changes no working row.
func (t *tangent) project(v []float64) []float64 {
	return sparse.Combine(v, -1, t.normals.TransposeTimes(t.factors.SolveTransposed(v)))
}

// reach returns the multiple of a step at which it first meets an inequality that has slack.
func (t *tangent) reach(step []float64) float64 {
	reach := math.Inf(1)
	for i := t.equations; i < len(t.slack); i++ {
		if rate := t.jacobian.RowTimes(i, step); rate < 0 && t.slack[i] >= touchingSlack {
			reach = min(reach, -t.slack[i]/rate)
		}
	}
	return reach
}

// lagrangian returns the gradient of the objective, less the pull of the working rows, at x.
func (t *tangent) lagrangian(x []float64) []float64 {
	pull := t.scale.apply(t.linearize(x).jacobian).TransposeTimes(t.multipliers)
	return sparse.Combine(t.goal.gradient(x, t.scale), -1, pull)
}

// newtonStep minimises the quadratic model along the solution set, within radius, by Steihaug's
// conjugate gradients. Curvature comes from differences of gradients, so no Hessian is formed.
func (t *tangent) newtonStep(ctx context.Context, radius float64) (step []float64, interior bool) {
	step, residual := make([]float64, len(t.x)), t.reduced
	direction, here := sparse.Combine(step, -1, residual), t.lagrangian(t.x)
	for turn := 0; turn < min(2*len(step), 200) && norm(residual) > 1e-4*norm(t.reduced) && ctx.Err() == nil; turn++ {
		probe := 1e-6 / sparse.Largest(direction)
		change := t.project(sparse.Combine(t.lagrangian(t.scale.move(t.x, probe, direction)), -1, here))
		length := probe * sparse.Dot(residual, residual) / sparse.Dot(direction, change)
		next := sparse.Combine(step, length, direction)
		if !(length > 0 && norm(next) < radius) {
			if turn > 0 && norm(residual) < 0.1*norm(t.reduced) {
				break // what is left lies along a flat direction, where a long step would only wander
			}
			return sparse.Combine(step, (radius-norm(step))/norm(direction), direction), false
		}
		following := sparse.Combine(residual, length/probe, change)
		keep := sparse.Dot(following, following) / sparse.Dot(residual, residual)
		direction = sparse.Combine(sparse.Combine(make([]float64, len(step)), keep, direction), -1, following)
		step, residual = next, following
	}
	return step, true
}
