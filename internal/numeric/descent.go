package numeric

import (
	"context"
	"math"
	"slices"

	"textcad/internal/numeric/sparse"
	"textcad/internal/term"
)

// Residuals are judged as shares of each row's bulk.
const (
	roundingLevel  = 0x1p-52 // nothing more can be gained
	convergedLevel = 1e-12
)

// A descent is one run of Levenberg-Marquardt. Its damping is proportional to the residual,
// which keeps convergence quadratic where the solutions form a curve or equations are redundant,
// and makes each step the shortest that does its job.
type descent struct {
	*system
	x        []float64
	at       linearization
	scale    scaling
	residual []float64 // weighted; zero for an inequality that holds
	cost     float64
	caution  float64 // the damping, relative to the residual
}

// A manner says what a descent is after.
type manner uint8

const (
	briskly   manner = iota // a root: give up as soon as none is in sight
	patiently               // the least squares, accurately
	evenly                  // the same, with every row weighing alike
)

// progress is the share of the cost that a step must remove to be worth taking.
func (m manner) progress() float64 {
	if m == briskly {
		return 1e-2
	}
	return 1e-13
}

const (
	maxSteps     = 300
	rescaleEvery = 4
	maxIdleSteps = 5
	leastDamping = 1e-11
)

// descend minimises the squares of the residuals from start, until they vanish or stop shrinking.
func (s *system) descend(ctx context.Context, start []float64, how manner) *descent {
	d := &descent{system: s, x: start, caution: 0.5}
	idle, lastGain := 0, 0.0
	for steps := 0; ; steps++ {
		d.at = d.linearize(d.x)
		if steps%rescaleEvery == 0 && (steps == 0 || how == briskly) {
			d.rescale(how)
		}
		d.scale.apply(d.at.jacobian)
		d.residual, d.cost = d.weigh(d.at.excess)
		if d.within(roundingLevel) || !isFinite(d.cost) || steps == maxSteps || idle == maxIdleSteps || ctx.Err() != nil {
			return d
		}
		gain := d.step(ctx)
		switch {
		case gain == 0:
			return d
		case gain < 0.5 && d.within(convergedLevel/100):
			idle = maxIdleSteps
		case gain < how.progress() && gain < 2*lastGain:
			idle++
		case gain >= how.progress():
			idle = 0
		}
		lastGain = gain
	}
}

func (d *descent) rescale(how manner) {
	d.scale = d.scaleAt(d.x, d.at)
	if how == evenly && len(d.scale.weights) > 0 {
		least := slices.Min(d.scale.weights)
		for i := range d.scale.weights {
			d.scale.weights[i] = least
		}
	}
}

func (d *descent) weigh(excess []float64) (residual []float64, cost float64) {
	residual = make([]float64, len(excess))
	for i, value := range excess {
		if !d.pinned[i] {
			value = min(value, 0)
		}
		residual[i] = value * d.scale.weights[i]
	}
	return residual, sparse.Dot(residual, residual)
}

// tolerance returns the weighted residual that row i may keep at that level. The slopes keep it
// above zero at a root where every part of the row vanishes.
func (d *descent) tolerance(i int, level float64) float64 {
	_, slopes := d.at.jacobian.Row(i)
	return level * ((d.at.bulk[i]+math.Abs(d.targets[i]))*d.scale.weights[i] + sparse.Largest(slopes)/64)
}

func (d *descent) within(level float64) bool {
	for i, value := range d.residual {
		if value != 0 && !(isFinite(value) && math.Abs(value) <= d.tolerance(i, level)) {
			return false
		}
	}
	return true
}

// converged reports whether the rows hold, and not by grace of the root of a negative number.
func (d *descent) converged() bool {
	if !d.within(convergedLevel) {
		return false
	}
	d.floats.NegativeRoot = 0
	clamped := *d
	clamped.residual, _ = d.weigh(d.excess(d.x))
	d.floats.NegativeRoot = -1
	return clamped.within(4 * convergedLevel)
}

// A trial is a candidate for the next point.
type trial struct {
	x, residual []float64
	cost        float64
}

func (d *descent) try(step []float64, factor float64) trial {
	t := trial{x: d.scale.move(d.x, -factor, step)}
	t.residual, t.cost = d.weigh(d.excess(t.x))
	return t
}

// step moves to a better point, and returns the share of the cost that it removed.
func (d *descent) step(ctx context.Context) (gain float64) {
	jacobian := d.activeJacobian()
	size := math.Sqrt(d.cost / float64(len(d.residual)))
	for growth := 2.0; growth < 1<<9; growth *= 2 {
		if !d.linear.Factor(ctx, jacobian, max(d.caution*size, leastDamping)) {
			return 0
		}
		step := d.linear.Solve(d.residual)
		expected := sparse.Combine(d.residual, -1, jacobian.Times(step))
		promised := d.cost - sparse.Dot(expected, expected)
		best := d.bestAlong(step, expected, promised)
		if delivered := (d.cost - best.cost) / promised; best.cost < d.cost && (math.Abs(delivered-1) < 0.01 || !d.spins(step)) {
			d.adapt(delivered)
			d.x = best.x
			return (d.cost - best.cost) / d.cost
		}
		if promised < 1e-15*d.cost || d.within(convergedLevel) {
			break
		}
		d.caution = max(d.caution, leastDamping/size, 1e-3) * growth
	}
	return 0
}

// bestAlong tries a step, and two repairs of it that need no new factorization.
func (d *descent) bestAlong(step, expected []float64, promised float64) trial {
	best := d.try(step, 1)
	switch {
	case best.cost < d.cost/8 && best.cost > d.cost/32:
		// At a double root Newton's step is half of what it should be.
		if doubled := d.try(step, 2); doubled.cost < best.cost/64 {
			return doubled
		}
	case d.cost-best.cost < 0.75*promised && isFinite(best.cost):
		// A straight step leaves a curved valley, as when a link swings. Bend it back.
		bend := d.linear.Solve(sparse.Combine(best.residual, -1, expected))
		if sparse.Dot(bend, bend) < sparse.Dot(step, step) {
			if bent := d.try(sparse.Combine(step, 1, bend), 1); bent.cost < best.cost {
				return bent
			}
		}
	}
	return best
}

// spins reports whether a step turns an angle so far that landing well would be luck.
func (d *descent) spins(step []float64) bool {
	for j, v := range d.vars {
		if v.Unknown.Role == term.Angle && math.Abs(step[j])*angleUnit > 90 {
			return true
		}
	}
	return false
}

func (d *descent) adapt(delivered float64) {
	switch {
	case delivered > 0.75:
		d.caution = max(d.caution/3, 1e-9)
	case delivered < 0.25:
		d.caution *= 2
	}
}

// activeJacobian clears the rows of the inequalities that hold.
func (d *descent) activeJacobian() *sparse.Matrix {
	if d.equations == len(d.residual) {
		return d.at.jacobian
	}
	active := *d.at.jacobian
	active.Value = slices.Clone(active.Value)
	for i := d.equations; i < len(d.residual); i++ {
		if _, values := active.Row(i); !d.pinned[i] && d.at.excess[i]*d.scale.weights[i] > d.tolerance(i, roundingLevel) {
			clear(values)
		}
	}
	return &active
}
