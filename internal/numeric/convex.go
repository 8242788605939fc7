package numeric

import (
	"context"
	"slices"
	"strconv"

	"textcad/internal/exact"
	"textcad/internal/numeric/interval"
	"textcad/internal/numeric/prune"
	"textcad/internal/term"
)

// refuteConvex tries to prove that no point of the box meets even the convex halves of the
// conditions, such as "this link is at most 10mm long". That settles a chain or an arm that cannot reach,
// however many links it has, where splitting boxes takes exponential time.
//
// A concave function lies below its tangent planes. So if the functions must be non-negative,
// so must any positive mix of their planes, and the residuals at the least-squares minimum are the
// mix in which the slopes cancel.
func refuteConvex(ctx context.Context, evaluator *exact.Evaluator, vars, conditions []*term.Term, box prune.Box) bool {
	waves, conditions := liftWaves(evaluator.Builder(), conditions)
	vars, box = slices.Concat(vars, waves), slices.Concat(box, slices.Repeat(prune.Box{{Lo: -1, Hi: 1}}, len(waves)))
	concave := curvatures{evaluator, map[*term.Term]curvature{}}.concaveHalves(conditions)
	if len(concave) < 2 {
		return false
	}
	s := &Solver{problem: Problem{Vars: vars}, evaluator: evaluator}
	d := s.newSystem(nil, concave).descend(ctx, prune.Centre(box), briskly)
	if d.converged() {
		return false
	}
	d = d.descend(ctx, d.x, patiently)
	return isFinite(d.cost+norm(d.x)) && d.mixOfPlanes(box).Hi < 0
}

// liftWaves relaxes the cosine and sine of each angle to the two unknowns of a point in the unit disc.
func liftWaves(b *term.Builder, conditions []*term.Term) (waves, relaxed []*term.Term) {
	points := map[*term.Term]int{}
	var discs []*term.Term
	lift := b.Substitution(func(t *term.Term) *term.Term {
		if t.Op != term.Sin && t.Op != term.Cos {
			return nil
		}
		at, known := points[t.Args[0]]
		if !known {
			at, points[t.Args[0]] = len(waves), len(waves)
			for range 2 {
				waves = append(waves, b.Var(term.Real, term.Unknown{Key: "\x00wave " + strconv.Itoa(len(waves))}))
			}
			discs = append(discs, b.Le(b.Add(b.Pow(waves[at], 2), b.Pow(waves[at+1], 2)), b.One))
		}
		if t.Op == term.Sin {
			at++
		}
		return waves[at]
	})
	for _, condition := range conditions {
		relaxed = append(relaxed, lift.Apply(condition))
	}
	return waves, append(relaxed, discs...)
}

// mixOfPlanes returns the range over the box of the rows' tangent planes, weighted by their residuals.
func (d *descent) mixOfPlanes(box prune.Box) interval.Interval {
	at := d.tape.Intervals()
	at.Evaluate(prune.PointBox(d.x))
	mix, slopes := interval.Point(0), make([]interval.Interval, len(box))
	for i, residual := range d.residual {
		share := -residual * d.scale.weights[i]
		if gradient, smooth := at.Gradient(i, nil); smooth && share > 0 && isFinite(share) {
			mix = mix.Add(at.Output(i).Scale(share))
			columns, _ := d.at.jacobian.Row(i)
			for k, j := range columns {
				slopes[j] = slopes[j].Add(gradient[k].Scale(share))
			}
		}
	}
	for j, slope := range slopes {
		mix = mix.Add(slope.Mul(box[j].Sub(interval.Point(d.x[j]))))
	}
	return mix
}

// A curvature is what the form of a term shows about it, everywhere.
type curvature uint8

const (
	convex curvature = 1 << iota
	concave
	affine = convex | concave
)

func (c curvature) times(sign int) curvature {
	if sign < 0 && (c == convex || c == concave) {
		return affine - c
	}
	return c
}

type curvatures struct {
	evaluator *exact.Evaluator
	known     map[*term.Term]curvature
}

// concaveHalves returns concave terms that the conditions make non-negative.
func (c curvatures) concaveHalves(conditions []*term.Term) (halves []*term.Term) {
	for _, t := range conditions {
		switch {
		case t.Op == term.And:
			halves = append(halves, c.concaveHalves(t.Args)...)
		case t.Op == term.Restate:
			halves = append(halves, c.concaveHalves(t.Args[:1])...)
		case t.IsComparison() && !t.Ground:
			if c.of(t.Args[0])&convex != 0 {
				halves = append(halves, c.evaluator.Builder().Neg(t.Args[0]))
			}
			if c.of(t.Args[0])&concave != 0 && t.Op == term.Eq {
				halves = append(halves, t.Args[0])
			}
		}
	}
	return halves
}

func (c curvatures) of(t *term.Term) curvature {
	if t.Ground || t.Op == term.Var {
		return affine
	}
	result, known := c.known[t]
	if known {
		return result
	}
	switch {
	case t.Op == term.Sum:
		result = affine
		for k, arg := range t.Args {
			result &= c.of(arg).times(t.Coeffs[k].Sign())
		}
	case t.Op == term.Product:
		result = c.ofProduct(t)
	case t.Op == term.Abs && c.of(t.Args[0]) == affine, t.Op == term.Sqrt && c.isSumOfSquares(t.Args[0]):
		result = convex
	}
	c.known[t] = result
	return result
}

// ofProduct handles one factor with unknowns, which comes first, times ground ones.
func (c curvatures) ofProduct(t *term.Term) curvature {
	var result curvature
	switch {
	case t.Powers[0] == 1:
		result = c.of(t.Args[0])
	case t.Powers[0] > 0 && t.Powers[0]%2 == 0 && c.of(t.Args[0]) == affine:
		result = convex
	}
	for k, factor := range t.Args[1:] {
		if !factor.Ground {
			return 0
		}
		sign, certain := c.evaluator.QuickSign(factor)
		if !certain {
			return 0
		}
		if t.Powers[k+1]%2 != 0 {
			result = result.times(sign)
		}
	}
	return result
}

// isSumOfSquares reports whether t is the squared length of a vector of affine terms.
func (c curvatures) isSumOfSquares(t *term.Term) bool {
	return t.Op == term.Sum && term.NeverNegative(t) && !slices.ContainsFunc(t.Args, func(arg *term.Term) bool {
		return !arg.Ground && !(arg.Op == term.Product && len(arg.Args) == 1 && arg.Powers[0] == 2 && c.of(arg.Args[0]) == affine)
	})
}
