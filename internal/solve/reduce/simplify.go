package reduce

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// simplify rewrites one condition into an equivalent that is easier to solve, or returns it as it is.
func (r *Reducer) simplify(t *term.Term) *term.Term {
	b := r.b
	switch t.Op {
	case term.Eq:
		if plain := r.eitherWay(t); plain != t {
			return plain
		}
		return r.simplifyZero(t.Args[0])
	case term.Le:
		if term.NeverNegative(t.Args[0]) {
			return b.Eq(t.Args[0], b.Zero)
		}
		return b.Le(r.sameSign(t.Args[0]), b.Zero)
	case term.Lt:
		if opposite := b.Neg(t.Args[0]); term.NeverNegative(opposite) {
			return b.Ne(opposite, b.Zero)
		}
		return b.Lt(r.sameSign(t.Args[0]), b.Zero)
	case term.Or:
		return b.Or(r.simplifyEach(t.Args, func(t *term.Term) *term.Term { return t })...)
	case term.And:
		return b.And(r.simplifyEach(t.Args, func(t *term.Term) *term.Term { return t })...)
	case term.Not:
		switch inner := t.Args[0]; inner.Op {
		case term.And:
			return b.Or(r.simplifyEach(inner.Args, b.Not)...)
		case term.Or:
			return b.And(r.simplifyEach(inner.Args, b.Not)...)
		case term.Restate:
			return b.Not(inner.Args[0])
		case term.Eq:
			return b.Not(r.simplifyZero(inner.Args[0]))
		}
	}
	return t
}

// simplifyEach goes only one level down: conditions can be shared, and so far larger than they look.
func (r *Reducer) simplifyEach(conditions []*term.Term, change func(*term.Term) *term.Term) []*term.Term {
	results := make([]*term.Term, len(conditions))
	for i, condition := range conditions {
		results[i] = change(condition)
		if t := results[i]; !t.Ground && (t.IsComparison() || t.Op == term.Not && t.Args[0].Op == term.Eq) {
			results[i] = r.simplify(t)
		}
	}
	return results
}

// simplifyZero returns the condition t = 0.
func (r *Reducer) simplifyZero(t *term.Term) *term.Term {
	b := r.b
	t = r.sameSign(t)
	switch {
	case t.Ground:
	case t.Op == term.Sqrt || t.Op == term.Abs || t.Op == term.NthRoot:
		return b.Eq(t.Args[0], b.Zero)
	case t.Op == term.Product:
		var cases []*term.Term
		for i, factor := range t.Args {
			if t.Powers[i] > 0 {
				cases = append(cases, b.Eq(factor, b.Zero))
			}
		}
		return b.Or(cases...)
	case t.Op == term.Sum && term.NeverNegative(t):
		parts := []*term.Term{b.Bool(t.Value.IsZero())}
		for _, addend := range t.Args {
			parts = append(parts, b.Eq(addend, b.Zero))
		}
		return b.And(parts...)
	case t.Op == term.Atan2 || t.Op == term.Sum && slices.ContainsFunc(t.Args, isDirection):
		if form := b.Form(t); len(form.Atoms) == 1 && isDirection(form.Atoms[0]) {
			return r.pointsToward(form.Atoms[0], b.Isolate(form, 0))
		}
	}
	return b.Eq(t, b.Zero)
}

func isDirection(t *term.Term) bool { return t.Op == term.Atan2 && !t.Ground }

// pointsToward says that a direction is a known angle, in polynomials and without the cut at 180 degrees.
func (r *Reducer) pointsToward(direction, angle *term.Term) *term.Term {
	b := r.b
	y, x := direction.Args[0], direction.Args[1]
	cos, sin := b.Cos(angle), b.Sin(angle)
	return b.And(
		b.Lt(b.Int(-180), angle), b.Le(angle, b.Int(180)),
		b.Eq(b.Mul(y, cos), b.Mul(x, sin)),
		b.Lt(b.Zero, b.Add(b.Mul(x, cos), b.Mul(y, sin))),
	)
}

// Squared returns a comparison of one square root with a known number, or of two roots,
// as polynomial conditions. It returns any other condition as it is.
func Squared(b *term.Builder, t *term.Term) *term.Term {
	if !t.IsComparison() || t.Args[0].Op != term.Sum {
		return t
	}
	compare := func(x *term.Term) *term.Term { return b.With(t, []*term.Term{x}) }
	form := b.Form(t.Args[0])
	if len(form.Atoms) == 0 || slices.ContainsFunc(form.Atoms, func(t *term.Term) bool { return t.Op != term.Sqrt }) {
		return t
	}
	signedSquares := make([]rat.Rat, len(form.Atoms))
	radicands := make([]*term.Term, len(form.Atoms))
	for i, root := range form.Atoms {
		signedSquares[i], radicands[i] = form.Coeffs[i].Mul(form.Coeffs[i].Abs()), root.Args[0]
	}
	// Squaring with the sign kept is increasing, so it keeps the order of the two sides.
	if len(form.Atoms) == 1 || len(form.Atoms) == 2 && form.Offset.IsZero() {
		return compare(b.Add(b.Linear(rat.Zero, signedSquares, radicands), b.Mul(form.Offset, b.Abs(form.Offset))))
	}
	return t
}
