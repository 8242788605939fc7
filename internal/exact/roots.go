package exact

import (
	"slices"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// rootSteps is the budget for finding the roots of one polynomial.
const rootSteps = 4 << 20

// Roots returns all the distinct real roots, ascending, of the sum of coeffs[i] * x^i.
// They are rationals or radicals where those are short, and otherwise Implicit numbers.
// It returns false if it cannot decide, or if every coefficient is zero.
func (e *Evaluator) Roots(coeffs []*term.Term) (roots []*term.Term, decided bool) {
	_, decided = e.attempt(rootSteps, func() { roots = e.roots(coeffs) })
	return roots, decided
}

func (e *Evaluator) roots(given []*term.Term) []*term.Term {
	b := e.builder
	coeffs := e.significantCoefficients(given)
	if lowest := slices.IndexFunc(coeffs, func(c *term.Term) bool { return !c.IsZero() }); lowest > 0 && len(coeffs) > 2 {
		return e.ascending(append(e.roots(coeffs[lowest:]), b.Zero))
	}
	switch len(coeffs) {
	case 1:
		return nil
	case 2:
		return []*term.Term{e.Simplify(b.Neg(b.Div(coeffs[0], coeffs[1])))}
	case 3:
		return e.quadraticRoots(coeffs[2], coeffs[1], coeffs[0])
	}
	stride := rat.Int(int64(len(coeffs) - 1))
	for i, c := range coeffs {
		if !c.IsZero() {
			stride = rat.GCD(stride, rat.Int(int64(i)))
		}
	}
	if n, _ := stride.Int64(); n > 1 {
		return e.rootsInPower(coeffs, int(n))
	}
	return e.generalRoots(coeffs)
}

// significantCoefficients simplifies, and drops the leading zeros. The ends are either
// the constant 0 or proved not to be zero.
func (e *Evaluator) significantCoefficients(given []*term.Term) []*term.Term {
	coeffs := make([]*term.Term, len(given))
	for i, c := range given {
		coeffs[i] = e.Simplify(c)
		sign, certain := e.Sign(coeffs[i])
		abandonUnless(certain || e.Defined(coeffs[i]))
		if sign == 0 && certain {
			coeffs[i] = e.builder.Zero
		}
	}
	for len(coeffs) > 0 && e.certainSign(coeffs[len(coeffs)-1]) == 0 {
		coeffs = coeffs[:len(coeffs)-1]
	}
	abandonUnless(len(coeffs) > 0)
	if len(coeffs) > 3 {
		e.certainSign(coeffs[0])
	}
	return coeffs
}

func (e *Evaluator) ascending(distinct []*term.Term) []*term.Term {
	slices.SortFunc(distinct, func(x, y *term.Term) int { return e.certainSign(e.builder.Sub(x, y)) })
	return slices.Compact(distinct)
}

func (e *Evaluator) quadraticRoots(square, linear, fixed *term.Term) []*term.Term {
	b := e.builder
	centre := b.Scale(rat.Half.Neg(), b.Div(linear, square))
	squaredReach := e.Simplify(b.Sub(b.Pow(centre, 2), b.Div(fixed, square)))
	switch e.certainSign(squaredReach) {
	case -1:
		return nil
	case 0:
		return []*term.Term{e.Simplify(centre)}
	}
	reach := b.Sqrt(squaredReach)
	return []*term.Term{e.Simplify(b.Sub(centre, reach)), e.Simplify(b.Add(centre, reach))}
}

// rootsInPower solves a polynomial in x^n whose constant is not zero.
func (e *Evaluator) rootsInPower(coeffs []*term.Term, n int) []*term.Term {
	var reduced, roots []*term.Term
	for i := 0; i < len(coeffs); i += n {
		reduced = append(reduced, coeffs[i])
	}
	for _, power := range e.roots(reduced) {
		if n%2 == 0 && e.certainSign(power) < 0 {
			continue
		}
		root := e.Simplify(e.builder.NthRoot(power, n))
		if roots = append(roots, root); n%2 == 0 {
			roots = slices.Insert(roots, 0, e.builder.Neg(root))
		}
	}
	return roots
}

// generalRoots finds the roots of a polynomial with no special shape. With irrational
// coefficients, exact division is dear, so it is kept for when enclosures cannot rule out a repeated root.
func (e *Evaluator) generalRoots(coeffs []*term.Term) []*term.Term {
	if slices.ContainsFunc(coeffs, func(c *term.Term) bool { return !c.IsConst() }) {
		if sturm, ok := e.enclosedSturm(coeffs); ok {
			return e.withGuesses(e.isolate(coeffs, sturm))
		}
	}
	u := make(univariate, len(coeffs))
	for i, c := range coeffs {
		var found bool
		if u[i], found = e.longFormWithin(c, glanceSteps); !found {
			u[i] = e.shortOrNamed(c)
		}
	}
	u = e.rescaled(u).scale(rat.Int(int64(e.certainSign(coeffs[len(coeffs)-1]))))
	sturm := e.remainders(u, u.derivative())
	if repeated := sturm[len(sturm)-1]; len(repeated) > 1 {
		simple, _ := e.divide(u, repeated)
		return e.roots(e.termsOf(simple))
	}
	roots := e.isolate(e.termsOf(u), e.exactSturm(sturm))
	if len(roots) > 0 && roots[0].Definition.(*root).isRational() {
		return e.withRationalFactors(u, roots)
	}
	return e.withGuesses(roots)
}

// withGuesses replaces each Implicit root that is proved to be a short number.
func (e *Evaluator) withGuesses(roots []*term.Term) []*term.Term {
	for i, t := range roots {
		if guess, ok := e.Guess(t); ok && e.isRootIn(guess, t.Definition.(*root)) {
			roots[i] = guess
		}
	}
	return roots
}

func (e *Evaluator) termsOf(u univariate) []*term.Term {
	terms := make([]*term.Term, len(u))
	for i, coeff := range u {
		terms[i] = e.termOf(coeff)
	}
	return terms
}

// isRootIn reports whether x is proved to be the number that r isolates.
func (e *Evaluator) isRootIn(x *term.Term, r *root) bool {
	b := e.builder
	value := b.Zero
	for _, coeff := range slices.Backward(r.coeffs) {
		value = b.Add(b.Mul(value, x), coeff)
	}
	return e.isPositive(b.Sub(x, b.Const(r.low))) && e.isPositive(b.Sub(b.Const(r.high), x)) && e.equal(value, b.Zero)
}

// withRationalFactors finds the linear and quadratic factors behind the roots of an integer
// polynomial, and solves them and what is left separately. Times the leading coefficient,
// such a factor's sum and product of roots are integers.
func (e *Evaluator) withRationalFactors(u univariate, roots []*term.Term) []*term.Term {
	lead, _ := u.lead().rational()
	bits := 3*slices.Concat(u...).bits() + 64
	values := make([]ball.Ball, len(roots))
	for i, root := range roots {
		values[i] = e.Enclose(root, bits)
	}
	var found []*term.Term
	divideOut := func(lower ...ball.Ball) bool {
		factor := univariate{}
		for _, coeff := range lower {
			scaled := coeff.Scale(lead, bits)
			whole := scaled.Rat().Add(rat.Half).Floor()
			if e.spend(8); !scaled.Overlaps(ball.FromRat(whole, bits)) {
				return false
			}
			factor = append(factor, constant(whole))
		}
		factor = append(factor, constant(lead)).primitive()
		quotient, remainder := e.divide(u, factor)
		if len(remainder) == 0 {
			u, found = quotient, append(found, e.roots(e.termsOf(factor))...)
		}
		return len(remainder) == 0
	}
	values = slices.DeleteFunc(values, func(x ball.Ball) bool { return divideOut(x.Neg()) })
	for i, x := range values {
		for _, y := range values[:i] {
			if divideOut(x.Mul(y, bits), x.Add(y, bits).Neg()) {
				break
			}
		}
	}
	if len(found) == 0 {
		return roots
	}
	return e.ascending(append(found, e.roots(e.termsOf(u))...))
}

// Algebraic returns the polynomial, lowest degree first, of an Implicit that Roots made from
// rational coefficients, and an interval in which t is its only root.
func (e *Evaluator) Algebraic(t *term.Term) (polynomial []rat.Rat, low, high rat.Rat, ok bool) {
	r, ok := t.Definition.(*root)
	if !ok || !r.isRational() {
		return nil, low, high, false
	}
	for _, coeff := range r.coeffs {
		polynomial = append(polynomial, coeff.Value)
	}
	return polynomial, r.low, r.high, true
}
