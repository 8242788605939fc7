package encode

import (
	"math/bits"

	"textcad/internal/rat"
	"textcad/internal/term"
)

const (
	enclosureBits = 140 // a little over the 40 digits to which solutions are checked
	maxOrder      = 60  // of the roots of unity whose cosines may stay exact
	maxDegree     = 8   // of the minimal polynomial of a cosine that stays exact
	maxNodes      = 400 // in a constant that stays exact
)

// constant rewrites a ground term: exactly if the budget allows, else as an unknown in a tiny interval.
func (p *Problem) constant(t *term.Term) *term.Term {
	switch {
	case t.Op == term.Const:
		return p.Terms.Const(t.Value)
	case t.Sort == term.Bool:
		if value, certain := p.numbers.Truth(t); certain {
			return p.Terms.Bool(value)
		}
		return p.rewrite(t)
	case t.Op == term.Ite:
		if value, certain := p.numbers.Truth(t.Args[0]); certain && value {
			return p.encode(t.Args[1])
		} else if certain {
			return p.encode(t.Args[2])
		}
		return p.rewrite(t)
	case t.Sort == term.Int || t.Op == term.Sum && len(t.Args) == 1:
		return p.rewrite(t)
	case t.Op == term.Pi:
		return p.enclose("pi", t)
	case t.Op == term.Atan2:
		if simpler := p.numbers.Simplify(t); simpler.IsConst() {
			return p.encode(simpler)
		}
		return p.enclose("constant", t)
	case !p.afford(t):
		return p.enclose("constant", t)
	}
	if t.Op != term.Sin && t.Op != term.Cos && t.Op != term.Implicit {
		return p.rewrite(t)
	}
	if polynomial, low, high, ok := p.algebraic(t); ok {
		return p.rootOf(polynomial, low, high)
	}
	return p.enclose("constant", t)
}

// afford charges the budget for the irrational parts of t that are new, if they all fit.
func (p *Problem) afford(t *term.Term) bool {
	var parts []*term.Term
	cost := 0
	term.Walk([]*term.Term{t}, func(part *term.Term) bool {
		if p.paid[part] || cost > p.budget || len(parts) > maxNodes {
			return false
		}
		parts = append(parts, part)
		degree, opaque := p.degree(part)
		cost += bits.Len(uint(degree - 1))
		return !opaque
	})
	if cost > p.budget || len(parts) > maxNodes {
		return false
	}
	p.budget -= cost
	for _, part := range parts {
		p.paid[part] = true
	}
	return true
}

// degree says by what factor t raises the degree of its arguments, or is opaque and hides them.
func (p *Problem) degree(t *term.Term) (degree int, opaque bool) {
	switch t.Op {
	case term.Sqrt:
		return 2, false
	case term.NthRoot:
		n, _ := t.Value.Int64()
		return int(n), false
	case term.Sin, term.Cos, term.Implicit, term.Atan2:
		if polynomial, _, _, ok := p.algebraic(t); ok {
			return len(polynomial) - 1, true
		}
		return 2, true
	}
	return 1, false
}

// algebraic returns a polynomial of small degree of which t is the only root from low to high.
func (p *Problem) algebraic(t *term.Term) (polynomial []rat.Rat, low, high rat.Rat, ok bool) {
	if t.Op == term.Implicit {
		return p.numbers.Algebraic(t)
	}
	if t.Op == term.Atan2 || !t.Args[0].IsConst() {
		return nil, low, high, false
	}
	degrees := t.Args[0].Value
	if t.Op == term.Sin {
		degrees = rat.Int(90).Sub(degrees)
	}
	order, small := degrees.Div(rat.Int(360)).Den().Int64()
	if !small || order > maxOrder {
		return nil, low, high, false
	}
	polynomial = cosinePolynomial(int(order))
	// The cosines of one order up to maxOrder are more than 2^-8 apart.
	low, high, ok = p.bounds(t, 12)
	return polynomial, low, high, ok && len(polynomial)-1 <= maxDegree
}

func (p *Problem) rootOf(polynomial []rat.Rat, low, high rat.Rat) *term.Term {
	b := p.Terms
	return p.define("algebraic", term.Real, func(x *term.Term) *term.Term {
		powers := make([]*term.Term, len(polynomial))
		for i := range powers {
			powers[i] = b.Pow(x, i)
		}
		return b.And(b.Eq(b.Linear(rat.Zero, polynomial, powers), b.Zero), b.Le(b.Const(low), x), b.Le(x, b.Const(high)))
	})
}

func (p *Problem) enclose(kind string, t *term.Term) *term.Term {
	p.Relaxed = true
	return p.define(kind, term.Real, func(x *term.Term) *term.Term {
		low, high, ok := p.bounds(t, enclosureBits)
		if !ok {
			return p.Terms.True
		}
		return p.Terms.And(p.Terms.Le(p.Terms.Const(low), x), p.Terms.Le(x, p.Terms.Const(high)))
	})
}

// bounds encloses a ground term between multiples of 2^-precision, unless it is undefined.
func (p *Problem) bounds(t *term.Term, precision int) (low, high rat.Rat, ok bool) {
	if t.IsConst() {
		return t.Value, t.Value, true
	}
	enclosure := p.numbers.Enclose(t, precision+16)
	if !enclosure.IsFinite() {
		return low, high, false
	}
	low, high = enclosure.RatBounds()
	scale := rat.Int(2).Pow(precision)
	return low.Mul(scale).Floor().Div(scale), high.Neg().Mul(scale).Floor().Neg().Div(scale), true
}

// cosinePolynomial returns the minimal polynomial of the cosine of 1/order of a turn, constant
// first, for an order above 2. With z on the unit circle, z^k + z^-k is twice the k-th Chebyshev
// polynomial of the cosine, which folds the palindromic cyclotomic polynomial in half.
func cosinePolynomial(order int) []rat.Rat {
	whole := cyclotomic(order)
	half := len(whole) / 2
	sum, previous, current := make([]int64, half+2), make([]int64, half+2), make([]int64, half+2)
	sum[0], previous[0], current[1] = whole[half], 2, 2
	for k := 1; k <= half; k++ {
		for i := range sum {
			sum[i] += whole[half+k] * current[i]
			previous[i] = -previous[i]
			if i > 0 {
				previous[i] += 2 * current[i-1]
			}
		}
		previous, current = current, previous
	}
	polynomial := make([]rat.Rat, half+1)
	for i := range polynomial {
		polynomial[i] = rat.Int(sum[i])
	}
	return polynomial
}

// cyclotomic divides z^order - 1 by the polynomials of the order's proper divisors.
func cyclotomic(order int) []int64 {
	rest := make([]int64, order+1)
	rest[0], rest[order] = -1, 1
	for divisor := 1; divisor < order; divisor++ {
		if order%divisor != 0 {
			continue
		}
		factor := cyclotomic(divisor)
		quotient := make([]int64, len(rest)-len(factor)+1)
		for i := len(quotient) - 1; i >= 0; i-- {
			quotient[i] = rest[i+len(factor)-1]
			for j, coeff := range factor {
				rest[i+j] -= quotient[i] * coeff
			}
		}
		rest = quotient
	}
	return rest
}
