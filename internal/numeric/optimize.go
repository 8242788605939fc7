package numeric

import (
	"context"
	"math"
	"slices"

	"textcad/internal/numeric/sparse"
	"textcad/internal/term"
)

// An Optimum is where a minimisation ended.
type Optimum struct {
	X         []float64
	Converged bool  // X is a solution, at which no direction lowers the objective to first order
	Unbounded bool  // the objective kept falling as X ran off
	Active    []int // the inequalities that hold the objective back
}

// Nearest slides a solution along the solution set, to a local least squares of the hints.
func (s *Solver) Nearest(ctx context.Context, x []float64) Outcome {
	start := s.constraints.search(ctx, slices.Clone(x))
	if !start.converged() {
		return s.failure(ctx, start)
	}
	if len(s.problem.Hints) == 0 {
		return Outcome{X: start.x, Converged: true}
	}
	return Outcome{X: s.slide(ctx, objective{s.hintSystem(), true}, start.x).X, Converged: true}
}

// Minimize slides a solution along the solution set, to a local minimum of the goal.
func (s *Solver) Minimize(ctx context.Context, goal *term.Term, x []float64) Optimum {
	start := s.constraints.search(ctx, slices.Clone(x))
	if !start.converged() {
		return Optimum{X: start.x}
	}
	// A distance has a kink at zero, and its square has not.
	squared := goal.Op == term.Sqrt || goal.Op == term.Abs
	return s.slide(ctx, objective{s.newSystem([]*term.Term{goal}, nil), squared}, start.x)
}

// An objective is the sum of a system's rows, or half the sum of their squares.
type objective struct {
	*system
	squared bool
}

func (o objective) value(x []float64) float64 {
	excess := o.excess(x)
	if o.squared {
		return sparse.Dot(excess, excess) / 2
	}
	return excess[0]
}

func (o objective) gradient(x []float64, scale scaling) []float64 {
	at, factors := o.linearize(x), []float64{1}
	if o.squared {
		factors = at.excess
	}
	gradient := at.jacobian.TransposeTimes(factors)
	for j, unit := range scale.units {
		gradient[j] *= unit
	}
	return gradient
}

const (
	maxSlides = 300
	runaway   = 1e12
	// A Newton step this short changes the objective by less than rounding does.
	finishingStep = 1e-5
)

// slide is a trust-region Newton method on the solution set. Every point that it visits is a
// solution, so it can stop at any time.
func (s *Solver) slide(ctx context.Context, goal objective, x []float64) Optimum {
	first := newTangent(ctx, s.constraints, goal, x)
	t, radius := first, math.Sqrt(float64(len(x)))/2
	size := sparse.Largest(x) + sparse.Largest(first.scale.units)
	var path drift
	for slides, finishes := 0, 0; slides < maxSlides && t.factored && ctx.Err() == nil; slides++ {
		if sparse.Largest(t.x) > runaway*size {
			return Optimum{X: t.x, Unbounded: t.value < first.value-1e3*first.steepness}
		}
		var next []float64
		if finishes < 3 && !t.stationary(1e-15) {
			next, radius = t.advance(ctx, radius, &finishes)
		}
		if next == nil {
			if next = t.leaveRidge(ctx); next == nil {
				break
			}
			radius, finishes = 0.5, 0
		}
		following := newTangent(ctx, s.constraints, goal, next)
		path.record(t, following)
		t = following
	}
	return Optimum{X: t.x, Converged: t.factored && t.stationary(1e-7) && !path.asymptotic(), Active: s.stated(t.holding())}
}

// A drift counts the latest steps that went ever farther out for ever less gain. Far along an
// asymptote the slope vanishes in rounding, but that is no minimum.
type drift struct {
	steps int
	gain  float64
}

func (d *drift) record(from, to *tangent) {
	gain, growth := from.value-to.value, sparse.Largest(to.x)/sparse.Largest(from.x)
	switch {
	case from.stationary(1e-7): // such steps are mostly rounding
	case growth > 1.1 && gain < d.gain:
		d.steps++
	default:
		d.steps /= 2
	}
	d.gain = gain
}

func (d *drift) asymptotic() bool { return d.steps >= 10 }

// advance returns a better solution and the next radius, or nil. It counts steps too short to judge.
func (t *tangent) advance(ctx context.Context, radius float64, finishes *int) ([]float64, float64) {
	step, interior := t.newtonStep(ctx, radius)
	if length := norm(step); interior && length < finishingStep {
		*finishes++
		return t.land(ctx, step, 1, t.value+t.steepness*finishingStep*finishingStep), radius
	}
	downhill := sparse.Combine(make([]float64, len(step)), -norm(step)/norm(t.reduced), t.reduced)
	for _, direction := range [...][]float64{step, downhill} {
		length := norm(direction)
		for factor := 1.0; factor*length > 1e-11 && ctx.Err() == nil; factor = t.shorten(direction, factor) {
			enough := t.value + 1e-2*min(factor, t.reach(direction))*sparse.Dot(t.reduced, direction)
			if next := t.land(ctx, direction, factor, enough); next != nil {
				if factor == 1 {
					return next, max(radius, 4*length)
				}
				return next, max(radius/4, factor*length)
			}
		}
	}
	return nil, radius
}

// shorten returns the next factor to try: the one that just meets an inequality, or a smaller one.
func (t *tangent) shorten(step []float64, factor float64) float64 {
	if reach := t.reach(step); reach < factor {
		return reach
	}
	return factor / 4
}

// leaveRidge looks beside a stationary point, which may be a maximum, for a lower one.
func (t *tangent) leaveRidge(ctx context.Context) []float64 {
	for seed := range 3 {
		aside := t.project(scatter(len(t.x), seed))
		if norm(aside) < 1e-6 {
			break
		}
		if next := t.land(ctx, aside, 1e-2, t.value-1e-6*t.steepness); next != nil {
			return next
		}
	}
	return nil
}

// land takes a step and returns to the solution set. It gives nil unless the objective is then below limit.
func (t *tangent) land(ctx context.Context, step []float64, factor, limit float64) []float64 {
	pinned := t.pinned
	t.pinned = t.working
	d := t.descend(ctx, t.scale.move(t.x, factor, step), briskly)
	landed := d.converged()
	t.pinned = pinned
	if landed && t.goal.value(d.x) < limit {
		return d.x
	}
	return nil
}

func norm(v []float64) float64 { return math.Sqrt(sparse.Dot(v, v)) }
