package reduce

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// This file lets a known direction spread through a sketch. A line at a known angle has
// dy = k * dx, so an angle to another line reads dx * (something linear) = 0, which fixes
// that line's direction in turn.

// bindAffine solves an equation that is linear, but with irrational coefficients.
func (r *Reducer) bindAffine(fact Fact) bool {
	b, t := r.b, fact.Condition.Args[0]
	if term.Find([]*term.Term{t}, term.Bends) != nil {
		return false
	}
	atoms := b.Form(t).Atoms
	vars := term.Vars(t)
	slices.SortFunc(vars, r.compareExpendable)
	for _, v := range vars {
		mentions := func(atom *term.Term) bool { return slices.Contains(term.Vars(atom), v) }
		first := slices.IndexFunc(atoms, mentions)
		if first < 0 {
			continue
		}
		scattered := slices.ContainsFunc(atoms[first+1:], mentions)
		slope := b.Partial(t, v)
		rest := func() *term.Term { return b.Replace(map[*term.Term]*term.Term{v: b.Zero}).Apply(t) }
		switch sign, certain := r.numbers.Sign(slope); {
		case sign == 0 && certain: // the planner must not count on this equation to fix v
			r.absorb(Fact{b.Eq(rest(), b.Zero), fact.Why})
			return true
		case sign != 0 && (!scattered || len(vars) == 1):
			r.bind(v, r.divideEach(rest(), b.Neg(slope)), fact.Why)
			return true
		}
	}
	return false
}

// divideEach divides a sum addend by addend, so that equal factors cancel.
func (r *Reducer) divideEach(t, divisor *term.Term) *term.Term {
	b := r.b
	if t.Op != term.Sum {
		return b.Div(t, divisor)
	}
	parts := []*term.Term{b.Div(b.Const(t.Value), divisor)}
	for _, arg := range t.Args {
		parts = append(parts, b.Div(arg, divisor))
	}
	return b.Linear(rat.Zero, append([]rat.Rat{rat.One}, t.Coeffs...), parts)
}

// factored returns a sum as a product, if all its addends share a factor with unknowns in it.
func (r *Reducer) factored(t *term.Term) *term.Term {
	isProduct := func(t *term.Term) bool { return t.Op == term.Product && !t.Ground }
	if t.Op != term.Sum || !slices.ContainsFunc(t.Args, isProduct) || len(t.Args) == 1 && t.Value.IsZero() {
		return t
	}
	b := r.b
	for _, factor := range t.Args[slices.IndexFunc(t.Args, isProduct)].Args {
		has := func(addend *term.Term) bool {
			i := slices.Index(addend.Args, factor)
			return isProduct(addend) && i >= 0 && addend.Powers[i] > 0
		}
		if factor.Ground || slices.ContainsFunc(t.Args, func(addend *term.Term) bool { return isProduct(addend) && !has(addend) }) {
			continue
		}
		// The factor times a rational has been merged into the sum, and must be put together again.
		coeffs := slices.Clone(t.Coeffs)
		for i, addend := range t.Args {
			if has(addend) {
				coeffs[i] = rat.Zero
			}
		}
		merged := b.Linear(t.Value, coeffs, t.Args)
		if multiple := b.Div(merged, factor); multiple.IsConst() {
			for i := range coeffs {
				coeffs[i] = t.Coeffs[i].Sub(coeffs[i])
			}
			return b.Mul(factor, r.factored(b.Add(multiple, r.divideEach(b.Linear(rat.Zero, coeffs, t.Args), factor))))
		}
	}
	return t
}

// simplerRoot takes shared squares out of a root, as in the length of a line whose direction is known.
func (r *Reducer) simplerRoot(t *term.Term) *term.Term {
	if t.Op != term.Sqrt || t.Ground {
		return t
	}
	b, radicand := r.b, r.factored(t.Args[0])
	product := radicand
	if product.Op == term.Sum && len(product.Args) == 1 && product.Value.IsZero() {
		product = product.Args[0]
	}
	if product.Op != term.Product || product.Powers[0] != 2 {
		return t
	}
	if rest := b.Div(radicand, b.Pow(product.Args[0], 2)); rest.Ground {
		return b.Mul(b.Abs(product.Args[0]), r.numbers.Simplify(b.Sqrt(rest)))
	}
	return t
}

// eitherWay drops a conditional from a comparison that reads the same in both of its branches.
func (r *Reducer) eitherWay(comparison *term.Term) *term.Term {
	choice := term.Find(comparison.Args, func(t *term.Term) bool { return t.Op == term.Ite })
	if choice == nil || choice.Args[0].Ground {
		return comparison
	}
	given := func(truth *term.Term) *term.Term {
		return r.b.Replace(map[*term.Term]*term.Term{choice.Args[0]: truth}).Apply(comparison)
	}
	if yes := given(r.b.True); yes == given(r.b.False) {
		return yes
	}
	return comparison
}

// sameSign returns a simpler number that has the same sign as t everywhere.
func (r *Reducer) sameSign(t *term.Term) *term.Term {
	b := r.b
	t = r.factored(b.Flatten(t))
	sign, product := rat.One, t
	if t.Op == term.Sum && len(t.Args) == 1 && t.Value.IsZero() {
		sign, product = t.Coeffs[0], t.Args[0]
	}
	if product.Op != term.Product || product.Ground {
		return t
	}
	factors := slices.Clone(product.Args)
	for i, factor := range factors {
		if factor.Ground {
			if known, certain := r.numbers.Sign(factor); certain {
				factors[i] = b.Int(int64(known))
			}
		}
	}
	return b.Scale(sign, b.With(product, factors))
}

// nonzeroFactors returns the factors of a product that a condition keeps from being zero.
func nonzeroFactors(condition *term.Term) []*term.Term {
	if condition.Op != term.Lt {
		return nil
	}
	t := condition.Args[0]
	if t.Op == term.Sum && len(t.Args) == 1 && t.Value.IsZero() {
		t = t.Args[0]
	}
	if t.Op != term.Product {
		return nil
	}
	return t.Args
}
