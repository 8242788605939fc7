package solve

import (
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/rat"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// certify proves that the field's equations have a simple root near x, and gives it as terms.
func (f *field) certify(x []float64) (root candidate, ok bool) {
	solver := f.solver
	if len(f.equations) != len(f.unknowns) || len(f.limits) > 0 {
		independent, free := f.solver.Basis(x, f.freeOrder())
		if len(free) > 0 {
			return root, false
		}
		square := numeric.Problem{Vars: f.unknowns}
		slices.Sort(independent)
		for e, equation := range f.equations {
			if _, used := slices.BinarySearch(independent, e); used {
				square.Equations = append(square.Equations, f.problem.Equations[e])
			} else {
				root.unused = append(root.unused, equation)
			}
		}
		solver = numeric.Prepare(f.numbers, square)
	}
	values, ok := solver.Certify(f.ctx, x)
	if !ok {
		return root, false
	}
	if short := f.snap(values); short != nil {
		return candidate{values: short, method: "newton, snapped"}, true
	}
	root.values, root.proof, root.method = f.assign(values), Certified, "newton"
	return root, true
}

func (f *field) assign(values []*term.Term) assignment {
	result := make(assignment, len(values))
	for i, v := range f.unknowns {
		result[v] = values[i]
	}
	return result
}

// snap returns short exact numbers close to the values, if they provably satisfy the equations.
func (f *field) snap(values []*term.Term) assignment {
	short := make([]*term.Term, len(values))
	for i, value := range values {
		if short[i] = f.guess(value); short[i] == nil {
			return nil
		}
	}
	return f.verified(short)
}

// guess also tries the square, since a height is often the root of a short number.
func (w *worker) guess(value *term.Term) *term.Term {
	if short, ok := w.numbers.Guess(value); ok {
		return short
	}
	square, ok := w.numbers.Guess(w.b.Pow(value, 2))
	if !ok {
		return nil
	}
	if w.numbers.Approx(value) < 0 {
		return w.b.Neg(w.b.Sqrt(square))
	}
	return w.b.Sqrt(square)
}

func (f *field) verified(values []*term.Term) assignment {
	result := f.assign(values)
	known := f.b.Replace(result)
	if slices.ContainsFunc(f.equations, func(equation reduce.Fact) bool { return !f.holds(equation.Condition, known) }) {
		return nil
	}
	return result
}

// isolate makes an answer of a numeric solution that has no freedom, as well proved as it can be.
func (f *field) isolate(x []float64) *answer {
	root, ok := f.certify(x)
	if !ok {
		if root, ok = f.singular(x); !ok {
			return nil
		}
	}
	a := &answer{values: root.values, proof: root.proof, blocks: []Block{{Method: root.method, Unknowns: f.unknowns}}}
	if root.proof == Approximate {
		for _, equation := range f.equations {
			a.doubt(equation.Why.Origin())
		}
	}
	known := f.b.Replace(a.values)
	for _, fact := range slices.Concat(root.unused, slices.DeleteFunc(slices.Clone(f.facts), reduce.Fact.IsEquation)) {
		holds, certain := f.numbers.Plausible(known.Apply(fact.Condition))
		if !holds {
			return nil
		}
		if !certain {
			a.doubt(fact.Why.Origin())
		}
	}
	return a
}

// singular handles a root at which the Jacobian loses rank, so that no interval test can prove it.
func (f *field) singular(x []float64) (root candidate, ok bool) {
	short := make([]*term.Term, len(x))
	for i := range x {
		short[i] = f.b.Const(shortest(x[i], 1e-5*f.reach(i, x)))
	}
	if values := f.verified(short); values != nil {
		return candidate{values: values, method: "newton, snapped"}, true
	}
	polished, ok := f.solver.Polish(f.ctx, x)
	if !ok {
		return root, false
	}
	if values := f.snap(polished); values != nil {
		return candidate{values: values, method: "newton, snapped"}, true
	}
	// A double root is only half as accurate as its residual, which may be too little for a guess.
	for i, value := range polished {
		if short[i] = value; value.IsConst() {
			short[i] = f.b.Const(simplestNear(value.Value, rat.New(1, 1e18)))
		}
	}
	if values := f.verified(short); values != nil {
		return candidate{values: values, method: "newton, snapped"}, true
	}
	return candidate{values: f.assign(polished), proof: Approximate, method: "newton, unproved"}, true
}

// simplestNear returns the first continued-fraction convergent of x within tolerance of it.
func simplestNear(x, tolerance rat.Rat) rat.Rat {
	num, lastNum, den, lastDen := rat.One, rat.Zero, rat.Zero, rat.One
	for rest := x; ; {
		whole := rest.Floor()
		num, lastNum, den, lastDen = whole.Mul(num).Add(lastNum), num, whole.Mul(den).Add(lastDen), den
		if near := num.Div(den); near.Sub(x).Abs().Cmp(tolerance) <= 0 {
			return near
		}
		rest = rest.Sub(whole).Inv()
	}
}
