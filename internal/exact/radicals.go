package exact

import (
	"math/bits"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// rootOf returns the positive root of a positive p.
func (e *Evaluator) rootOf(p polynomial, degree int) polynomial {
	if degree == 2 {
		if root, ok := e.denest(p); ok {
			return root
		}
		if root, ok := e.rootOverWave(p); ok {
			return root
		}
	}
	content := p.content()
	outside, rest := e.rationalRoot(content, degree), p.scale(content.Inv())
	if _, ok := rest.rational(); ok {
		return outside
	}
	if m := rest[0]; len(rest) == 1 && m.wave.isOne() && len(m.factors) == 1 && m.factors[0].value == e.builder.Pi {
		pi := m.factors[0]
		inside := (pi.power%degree + degree) % degree
		return e.mul(outside, e.mul(pi.to((pi.power-inside)/degree), e.radicalOf(pi.to(1), degree).to(inside)))
	}
	return e.mul(outside, e.radicalOf(rest, degree).to(1))
}

func (e *Evaluator) radicalOf(p polynomial, degree int) *generator {
	return e.radicalWithValue(e.builder.NthRoot(e.termOf(p), degree), p, degree)
}

func (e *Evaluator) radicalWithValue(value *term.Term, p polynomial, degree int) *generator {
	g, fresh := e.generatorFor(radical, value)
	if fresh {
		g.degree, g.relation, g.rank = degree, p, p.rank()+1
	}
	abandonUnless(g.degree == degree)
	return g
}

// rationalRoot writes the root of a positive rational over the roots of its prime factors.
func (e *Evaluator) rationalRoot(value rat.Rat, degree int) polynomial {
	e.spend(value.Bits() / 4)
	root := monomial{coeff: rat.One}
	for i, part := range []rat.Rat{value.Num(), value.Den()} {
		for _, f := range roughFactors(part) {
			power := f.power * (1 - 2*i)
			inside := (power%degree + degree) % degree
			root.coeff = root.coeff.Mul(f.base.Pow((power - inside) / degree))
			if inside == 0 {
				continue
			}
			if whole, g := e.integerRoot(f.base, degree); g == nil {
				root.coeff = root.coeff.Mul(whole.Pow(inside))
			} else {
				root.factors = multiplyFactors(root.factors, []factor{{g, inside}})
			}
		}
	}
	return polynomial{root}
}

type integerRadical struct {
	radicand int64
	degree   int
}

// integerRoot returns the root of n as a rational, or else as a generator.
func (e *Evaluator) integerRoot(n rat.Rat, degree int) (rat.Rat, *generator) {
	radicand, small := n.Int64()
	key := integerRadical{radicand, degree}
	if g := e.integerRadicals[key]; small && g != nil {
		return rat.Zero, g
	}
	value := e.builder.NthRoot(e.builder.Const(n), degree)
	if value.IsConst() {
		return value.Value, nil
	}
	g := e.radicalWithValue(value, constant(n), degree)
	if small {
		e.integerRadicals[key] = g
	}
	return rat.Zero, g
}

type primePower struct {
	base  rat.Rat
	power int
}

// roughFactors splits the small primes off a positive integer. The last base may be composite.
func roughFactors(n rat.Rat) []primePower {
	const trialLimit = 1000
	var factors []primePower
	for prime := int64(2); prime < trialLimit; prime += 1 + prime%2 {
		if small, ok := n.Int64(); ok && small < prime*prime {
			break
		}
		if prime > 5 && (prime%3 == 0 || prime%5 == 0) {
			continue
		}
		power := 0
		for ; divides(prime, n); power++ {
			n = n.Div(rat.Int(prime))
		}
		if power > 0 {
			factors = append(factors, primePower{rat.Int(prime), power})
		}
	}
	if !n.IsOne() {
		factors = append(factors, primePower{n, 1})
	}
	return factors
}

func divides(divisor int64, n rat.Rat) bool {
	if small, ok := n.Int64(); ok {
		return small%divisor == 0
	}
	var remainder uint
	for _, word := range slices.Backward(n.Big().Num().Bits()) {
		_, remainder = bits.Div(remainder, uint(word), uint(divisor))
	}
	return remainder == 0
}

// denest looks for the positive square root of p without a new nested radical.
func (e *Evaluator) denest(p polynomial) (polynomial, bool) {
	const maxTerms, maxSteps = 8, 1500
	if _, ok := p.rational(); ok || len(p) > maxTerms {
		return nil, false
	}
	var root polynomial
	e.attempt(maxSteps, func() {
		candidate, ok := e.halfAngleRoot(p)
		if !ok {
			candidate, ok = e.towerRoot(p)
		}
		if ok && len(e.tidyWaves(e.mul(candidate, candidate).sub(p))) == 0 {
			if sign := e.apparentSign(candidate); sign != 0 {
				root = candidate.scale(rat.Int(int64(sign)))
			}
		}
	})
	return root, root != nil
}

// towerRoot proposes a square root of either sign. If a + b*g is (x + y*g)^2, then
// a^2 - b^2*g^2 is a square n^2, and x^2 is one of (a + n)/2 and (a - n)/2.
func (e *Evaluator) towerRoot(p polynomial) (polynomial, bool) {
	if value, ok := p.rational(); ok {
		if value.Sign() <= 0 {
			return nil, false
		}
		return e.rationalRoot(value, 2), true
	}
	if !inSqrtTower(p) {
		return nil, false
	}
	g := p.top()
	parts, _ := e.split(p, g)
	norm, ok := e.towerRoot(e.norm(parts, g))
	known := func(h *generator) bool { return h != g && (p.uses(h) || g.relation.uses(h)) }
	if !ok || !norm.every(known) {
		return nil, false
	}
	for _, n := range []polynomial{norm, norm.neg()} {
		if x, ok := e.towerRoot(parts[0].add(n).scale(rat.Half)); ok && e.apparentSign(x) != 0 {
			return x.add(e.mul(e.mul(parts[1], g.to(1)), e.inverse(x)).scale(rat.Half)), true
		}
	}
	return nil, false
}

// norm returns a^2 - b^2*g^2, for the parts a and b of a + b*g.
func (e *Evaluator) norm(parts univariate, g *generator) polynomial {
	return e.mul(parts[0], parts[0]).sub(e.mul(e.mul(parts[1], parts[1]), g.relation))
}

// inSqrtTower reports whether p is made of rationals and square roots alone.
func inSqrtTower(p polynomial) bool {
	return !p.hasWaves() && p.every(func(g *generator) bool { return g.isSqrt() && g.rank <= maxTowerRank && inSqrtTower(g.relation) })
}

// maxTowerRank bounds the nesting in which denominators are made rational and roots denested.
const maxTowerRank = 3

// inverse returns 1/p, for a p that is not zero.
func (e *Evaluator) inverse(p polynomial) polynomial {
	if len(p) == 1 {
		return e.inverseMonomial(p[0])
	}
	if inSqrtTower(p) && len(p) <= maxConjugated {
		g := p.top()
		parts, _ := e.split(p, g)
		// Radicals may depend on each other, and then a conjugate can be zero.
		if conjugate := parts[0].sub(e.mul(parts[1], g.to(1))); e.apparentSign(conjugate) != 0 {
			return e.mul(conjugate, e.inverse(e.norm(parts, g)))
		}
	}
	return e.inverseByName(p)
}

// maxConjugated bounds the denominators that are made rational, since that squares their length.
const maxConjugated = 16

func (e *Evaluator) inverseMonomial(m monomial) polynomial {
	inverse := constant(m.coeff.Inv())
	if !m.wave.isOne() {
		inverse = e.mul(inverse, e.inverseByName(polynomial{{coeff: rat.One, wave: m.wave}}))
	}
	for _, f := range slices.Backward(m.factors) {
		switch f.kind {
		case radical:
			inverse = e.mul(inverse, e.mul(f.to(f.degree-f.power), e.inverse(f.relation)))
		case polyRoot:
			inverse = e.mul(inverse, e.inverseByName(f.to(f.power)))
		default:
			inverse = e.mul(inverse, f.to(-f.power))
		}
	}
	return inverse
}

func (e *Evaluator) inverseByName(p polynomial) polynomial { return e.inverse(e.named(p)) }

// named returns a p that is not zero as a multiple of a name, which all its multiples share.
func (e *Evaluator) named(p polynomial) polynomial {
	sign := e.apparentSign(p)
	abandonUnless(sign != 0)
	scale := p.content().Mul(rat.Int(int64(sign))).Inv()
	p = p.scale(scale)
	g, fresh := e.generatorFor(name, e.termOf(p))
	if fresh {
		g.relation, g.rank = p, p.rank()+1
	}
	return g.to(1).scale(scale.Inv())
}
