package numeric

import (
	"context"
	"math"
	"slices"
	"sync"

	"textcad/internal/ball"
	"textcad/internal/exact"
	"textcad/internal/numeric/interval"
	"textcad/internal/numeric/sparse"
	"textcad/internal/numeric/tape"
	"textcad/internal/term"
)

// A root is the only solution of a square system within a box. Its coordinates refine together.
type root struct {
	tape     *tape.Tape
	builder  *term.Builder
	branches tape.Branches
	scale    scaling
	factors  sparse.QR // of the scaled Jacobian
	box      []interval.Interval
	gain     float64 // a point of the box is at most this many times its residual from the root

	mutex      sync.Mutex
	prec       int
	best       estimate
	enclosures []ball.Ball
}

// A coordinate is the definition of one unknown of a root.
type coordinate struct {
	root  *root
	index int
	key   string
}

func (c *coordinate) Key() string { return c.key }

// EncloseWith encloses the coordinate as well as working precision prec allows.
func (c *coordinate) EncloseWith(evaluator *exact.Evaluator, prec int) ball.Ball {
	return c.root.refine(evaluator, prec)[c.index]
}

// Enclose raises the working precision until the coordinate is known to that many bits.
func (c *coordinate) Enclose(bits int) ball.Ball {
	return exact.NewEvaluator(context.Background(), c.root.builder).Enclose(c.root.builder.Implicit(c), bits)
}

// refine holds its lock while it evaluates earlier roots, which cannot depend on this one.
func (r *root) refine(evaluator *exact.Evaluator, prec int) []ball.Ball {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if prec <= r.prec {
		return r.enclosures
	}
	balls := r.tape.Balls(evaluator, r.branches, prec)
	next := r.scale.iterate(evaluator, balls, r.factors.Solve, r.best.point, prec)
	if enclosures := r.enclose(next); enclosures != nil && next.size < r.best.size {
		r.best, r.enclosures = next, enclosures
	}
	if !evaluator.Cancelled() {
		r.prec = prec
	}
	return r.enclosures
}

// enclose returns the neighbourhood of an estimate that holds the root, or nil if that leaves the box.
func (r *root) enclose(e estimate) []ball.Ball {
	if e.values == nil {
		return nil
	}
	residual := interval.Point(0)
	for i, value := range e.values {
		low, high := value.Shift(math.Ilogb(r.scale.weights[i]) - e.size).Bounds()
		residual = residual.Hull(interval.Interval{Lo: low, Hi: high})
	}
	distance := ball.FromFloat(residual.Scale(r.gain).Magnitude())
	enclosures := make([]ball.Ball, len(e.point))
	for j, value := range e.point {
		enclosures[j] = value.Widen(distance.Shift(e.size + math.Ilogb(r.scale.units[j])))
		if low, high := enclosures[j].Bounds(); !r.box[j].Contains(low) || !r.box[j].Contains(high) {
			return nil
		}
	}
	return enclosures
}

// An estimate is a precise point near a root.
type estimate struct {
	point   []ball.Ball
	values  []ball.Ball // of the equations
	size    int         // the weighted values are below 2 to this power
	settled bool        // only more precision would improve it
}

// iterate is Newton's method with precise residuals and a fixed Jacobian in floats, which gains
// up to 50 bits a step. It returns its best estimate.
func (s scaling) iterate(evaluator *exact.Evaluator, balls *tape.Balls, solve func([]float64) []float64, start []ball.Ball, prec int) estimate {
	best := estimate{point: start, size: math.MaxInt32}
	for x, slow := start, 0; slow < 3 && !evaluator.Cancelled(); {
		values := balls.Evaluate(x)
		size, noise := s.measure(values, prec)
		if size > best.size-4 {
			slow++
		}
		if size < best.size {
			best = estimate{x, values, size, size <= noise+4}
		}
		if size <= noise+1 || size == math.MaxInt32 || best.settled && slow > 0 {
			break
		}
		x = s.correct(x, values, size, solve, prec)
	}
	return best
}

// measure returns powers of two above the weighted values, and above their uncertainty.
func (s scaling) measure(values []ball.Ball, prec int) (size, noise int) {
	size, noise = -2*prec, 16-prec
	for i, value := range values {
		if !value.IsFinite() {
			return math.MaxInt32, 0
		}
		weight := math.Ilogb(s.weights[i])
		size, noise = max(size, value.Log2()+weight), max(noise, value.RadiusLog2()+weight)
	}
	return size, noise
}

func (s scaling) correct(x, values []ball.Ball, size int, solve func([]float64) []float64, prec int) []ball.Ball {
	scaled := make([]float64, len(values))
	for i, value := range values {
		scaled[i] = value.Shift(-size).Float() * s.weights[i]
	}
	x = slices.Clone(x)
	for j, step := range solve(scaled) {
		if isFinite(step) {
			x[j] = x[j].Sub(ball.FromFloat(step*s.units[j]).Shift(size), prec+64).Mid()
		}
	}
	return x
}
