package exact

import (
	"cmp"
	"slices"

	"textcad/internal/rat"
)

// A polynomial is a real number, written as an immutable sum of monomials of distinct shapes,
// in order. Zero has none. Equal numbers often have equal polynomials, but not always, since
// generators may satisfy relations that multiplication does not know.
type polynomial []monomial

// A monomial is coeff * the product of its factors * its wave.
type monomial struct {
	coeff   rat.Rat
	factors []factor // by generator id
	wave    wave
}

type factor struct {
	*generator
	power int // below the generator's degree if it has one, and otherwise possibly negative
}

const (
	maxPower     = 1 << 24 // keeps powers far from overflow
	maxMonomials = 1 << 16 // bounds the memory of one product
)

func constant(value rat.Rat) polynomial {
	if value.IsZero() {
		return nil
	}
	return polynomial{{coeff: value}}
}

func (g *generator) to(power int) polynomial {
	if power == 0 {
		return constant(rat.One)
	}
	return polynomial{{coeff: rat.One, factors: []factor{{g, power}}}}
}

// rational returns p if it is a constant.
func (p polynomial) rational() (rat.Rat, bool) {
	if len(p) == 0 {
		return rat.Zero, true
	}
	return p[0].coeff, len(p) == 1 && len(p[0].factors) == 0 && p[0].wave.isOne()
}

func compareFactors(a, b []factor) int {
	return slices.CompareFunc(a, b, func(x, y factor) int { return cmp.Or(x.id-y.id, x.power-y.power) })
}

func compareShapes(a, b monomial) int {
	if order := compareFactors(a.factors, b.factors); order != 0 {
		return order
	}
	return compareWaves(a.wave, b.wave)
}

// collect sorts monomials in place and adds up those of one shape.
func collect(monomials []monomial) polynomial {
	slices.SortFunc(monomials, compareShapes)
	sum := monomials[:0]
	for i := 0; i < len(monomials); {
		m := monomials[i]
		for i++; i < len(monomials) && compareShapes(m, monomials[i]) == 0; i++ {
			m.coeff = m.coeff.Add(monomials[i].coeff)
		}
		if !m.coeff.IsZero() {
			sum = append(sum, m)
		}
	}
	return sum
}

func (p polynomial) add(q polynomial) polynomial { return collect(slices.Concat(p, q)) }
func (p polynomial) sub(q polynomial) polynomial { return p.add(q.neg()) }
func (p polynomial) neg() polynomial             { return p.scale(rat.MinusOne) }

// scale multiplies by a constant that is not zero.
func (p polynomial) scale(by rat.Rat) polynomial {
	if by.IsOne() {
		return p
	}
	scaled := slices.Clone(p)
	for i := range scaled {
		scaled[i].coeff = scaled[i].coeff.Mul(by)
	}
	return scaled
}

// content returns the positive rational by which p divides into coprime integers; 1 for zero.
func (p polynomial) content() rat.Rat {
	if len(p) == 0 {
		return rat.One
	}
	num, den := p[0].coeff.Num().Abs(), p[0].coeff.Den()
	for _, m := range p[1:] {
		num = rat.GCD(num, m.coeff.Num())
		if !m.coeff.IsInt() {
			den = lcm(den, m.coeff.Den())
		}
	}
	return num.Div(den)
}

func (p polynomial) primitive() polynomial { return p.scale(p.content().Inv()) }

func lcm(a, b rat.Rat) rat.Rat { return a.Mul(b.Div(rat.GCD(a, b))) }

// bits returns the length of the longest coefficient.
func (p polynomial) bits() int {
	longest := 0
	for _, m := range p {
		longest = max(longest, m.coeff.Bits())
	}
	return longest
}

// every reports whether all the generators in p pass the test.
func (p polynomial) every(test func(*generator) bool) bool {
	for _, m := range p {
		for _, f := range m.factors {
			if !test(f.generator) {
				return false
			}
		}
	}
	return true
}

func (p polynomial) uses(g *generator) bool {
	return !p.every(func(h *generator) bool { return h != g })
}

// top returns the generator of highest rank, or nil.
func (p polynomial) top() *generator {
	var best *generator
	for _, m := range p {
		for _, f := range m.factors {
			if best == nil || cmp.Or(f.rank-best.rank, f.id-best.id) > 0 {
				best = f.generator
			}
		}
	}
	return best
}

func (p polynomial) rank() int {
	if g := p.top(); g != nil {
		return g.rank
	}
	return 0
}

// without returns m with g taken out, and the power that it had.
func (m monomial) without(g *generator) (monomial, int) {
	for i, f := range m.factors {
		if f.generator == g {
			m.factors = slices.Concat(m.factors[:i], m.factors[i+1:])
			return m, f.power
		}
	}
	return m, 0
}

// split writes p as g^lowest * the sum of coeffs[i] * g^i, where lowest is at most zero.
func (e *Evaluator) split(p polynomial, g *generator) (coeffs univariate, lowest int) {
	rests, powers := make([]monomial, len(p)), make([]int, len(p))
	highest := 0
	for i, m := range p {
		rests[i], powers[i] = m.without(g)
		lowest, highest = min(lowest, powers[i]), max(highest, powers[i])
	}
	e.spend(len(p) + highest - lowest)
	coeffs = make(univariate, highest-lowest+1)
	for i, rest := range rests {
		coeffs[powers[i]-lowest] = append(coeffs[powers[i]-lowest], rest)
	}
	for i := range coeffs {
		coeffs[i] = collect(coeffs[i])
	}
	return coeffs, lowest
}

// mul multiplies, and lowers every power that reaches its generator's degree.
func (e *Evaluator) mul(p, q polynomial) polynomial {
	var pending []monomial
	for _, m := range p {
		pending = e.appendProducts(pending, m, q)
	}
	for {
		product := collect(pending)
		if !slices.ContainsFunc(product, func(m monomial) bool { return m.excess() != nil }) {
			return product
		}
		pending = make([]monomial, 0, len(product))
		for _, m := range product {
			if g := m.excess(); g != nil {
				m.factors = multiplyFactors(m.factors, []factor{{g, -g.degree}})
				pending = e.appendProducts(pending, m, g.relation)
			} else {
				pending = append(pending, m)
			}
		}
	}
}

// excess returns the newest generator whose power in m has reached its degree, or nil.
func (m monomial) excess() *generator {
	for _, f := range slices.Backward(m.factors) {
		if f.degree != 0 && f.power >= f.degree {
			return f.generator
		}
	}
	return nil
}

func (e *Evaluator) appendProducts(out []monomial, m monomial, q polynomial) []monomial {
	abandonUnless(len(out) < maxMonomials)
	for _, n := range q {
		e.spend(productSteps(m.coeff, n.coeff) + (len(m.factors)+len(n.factors))/3)
		product := monomial{m.coeff.Mul(n.coeff), multiplyFactors(m.factors, n.factors), m.wave}
		out = e.appendTimesWave(out, product, n.wave)
	}
	return out
}

func multiplyFactors(a, b []factor) []factor {
	if len(a) == 0 {
		return b
	}
	if len(b) == 0 {
		return a
	}
	merged := make([]factor, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].id < b[0].id:
			merged, a = append(merged, a[0]), a[1:]
		case a[0].id > b[0].id:
			merged, b = append(merged, b[0]), b[1:]
		default:
			if power := a[0].power + b[0].power; power != 0 {
				abandonUnless(-maxPower < power && power < maxPower)
				merged = append(merged, factor{a[0].generator, power})
			}
			a, b = a[1:], b[1:]
		}
	}
	return append(append(merged, a...), b...)
}

// pow raises p to a power that is not negative.
func (e *Evaluator) pow(p polynomial, n int) polynomial {
	switch n {
	case 0:
		return constant(rat.One)
	case 1:
		return p
	}
	half := e.pow(p, n/2)
	if n%2 == 0 {
		return e.mul(half, half)
	}
	return e.mul(e.mul(half, half), p)
}
