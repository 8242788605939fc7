package cyclotomic

import (
	"math"
	"math/big"

	"textcad/internal/rat"
)

// A Meter does arithmetic. It is called with the cost of each operation beforehand, in steps of
// roughly 100 ns, and stops the work by panicking. It must do so when called with Unaffordable.
type Meter func(steps int)

// Unaffordable is the cost of a result that needs an order above MaxOrder.
const Unaffordable = math.MaxInt32

// commonOrder also charges for normalising a result with coefficients of that length.
func (m Meter) commonOrder(x, y Number, bits int) int {
	order := lcm(x.order(), y.order())
	if order > MaxOrder {
		m(Unaffordable)
	}
	words := bits / 64
	m(8 + order/8*(1+words/4) + words*words/8)
	return order
}

// AddScaled returns x + factor * y.
func (m Meter) AddScaled(x Number, factor rat.Rat, y Number) Number {
	fraction := factor.Big()
	xScale := new(big.Int).Mul(y.den, fraction.Denom())
	yScale := new(big.Int).Mul(x.den, fraction.Num())
	order := m.commonOrder(x, y, max(x.bits()+xScale.BitLen(), y.bits()+yScale.BitLen()))
	sum := blank(order, new(big.Int).Mul(x.den, xScale))
	sum.addMultiple(x, xScale)
	sum.addMultiple(y, yScale)
	return sum.normalised()
}

func (x Number) addMultiple(y Number, factor *big.Int) {
	var product big.Int
	for _, k := range y.support() {
		x.add(k*x.order()/y.order(), product.Mul(&y.coeffs[k], factor))
	}
}

// Scale returns factor * x.
func (m Meter) Scale(factor rat.Rat, x Number) Number {
	return m.AddScaled(Rational(rat.Zero), factor, x)
}

// Mul returns x * y, by 2 cos a cos b = cos(a + b) + cos(a - b).
func (m Meter) Mul(x, y Number) Number {
	const wordBits = 48 // leaves room in a word to add up all the products
	xBits, yBits := x.bits(), y.bits()
	order := m.commonOrder(x, y, max(xBits+yBits, x.den.BitLen()+y.den.BitLen()))
	den := new(big.Int).Mul(x.den, y.den)
	product := blank(order, den.Lsh(den, 1))
	xStride, yStride, xSupport, ySupport := order/x.order(), order/y.order(), x.support(), y.support()
	pairs := len(xSupport) * len(ySupport)
	if xBits+yBits <= wordBits {
		m(pairs / 48)
		product.addShortProducts(x.shortWaves(order), y.shortWaves(order))
		return product.normalised()
	}
	m(pairs * (32 + (xBits+yBits)/64 + (xBits/64)*(yBits/64)/2) / 64)
	var weight big.Int
	for _, i := range xSupport {
		for _, j := range ySupport {
			weight.Mul(&x.coeffs[i], &y.coeffs[j])
			product.add(i*xStride+j*yStride, &weight)
			product.add(i*xStride-j*yStride, &weight)
		}
	}
	return product.normalised()
}

type shortWave struct {
	corner int
	weight int64
}

// shortWaves returns the numerator of x at a multiple of its order. Its coefficients fit in words.
func (x Number) shortWaves(order int) []shortWave {
	support := x.support()
	waves := make([]shortWave, len(support))
	for i, k := range support {
		waves[i] = shortWave{k * order / x.order(), x.coeffs[k].Int64()}
	}
	return waves
}

func (x Number) addShortProducts(left, right []shortWave) {
	sums := make([]int64, x.order()/2)
	for _, a := range left {
		for _, b := range right {
			sums[a.corner+b.corner] += a.weight * b.weight
			sums[max(a.corner-b.corner, b.corner-a.corner)] += a.weight * b.weight
		}
	}
	var weight big.Int
	for corner, sum := range sums {
		if sum != 0 {
			x.add(corner, weight.SetInt64(sum))
		}
	}
}

// conjugate multiplies each angle in x by a unit, which is coprime to the order. That keeps sums and products.
func (m Meter) conjugate(x Number, unit int) Number {
	image := blank(m.commonOrder(x, x, x.bits()), x.den)
	for _, k := range x.support() {
		image.add(k*unit, &x.coeffs[k])
	}
	image.clearLeftOut()
	return image
}

// Inverse returns 1/x, for an x that is not zero. Multiplying x by its images under one
// conjugation leads into a smaller field, and so in the end to a rational.
func (m Meter) Inverse(x Number) Number {
	if waves, ok := m.Brief(x, 1); ok && len(x.coeffs) > 1 {
		corner, _ := waves[0].Degrees.Mul(rat.New(int64(x.order()), 360)).Int64()
		return m.Scale(waves[0].Weight.Inv(), secant(int(corner), x.order()))
	}
	return m.inverseFrom(x, x.order(), 3)
}

// secant uses 1/(1 - z) = -(z + 2z^2 + ... + (n-1)z^(n-1))/n, for a root z of z^n = 1 other than 1.
func secant(corner, order int) Number {
	sum := blank(order, big.NewInt(int64(order/2)))
	var weight big.Int
	for j := range order {
		sum.add((2*j+1)*corner, weight.SetInt64(int64(j*(2*(j%2)-1))))
	}
	return sum.normalised()
}

// inverseFrom is given an x that the units below first leave alone.
func (m Meter) inverseFrom(x Number, order, first int) Number {
	if value, ok := x.Rat(); ok {
		return Rational(value.Inv())
	}
	for unit := first; ; unit += 2 {
		if gcd(unit, order) != 1 {
			continue
		}
		others := m.conjugate(x, unit)
		if others.Equal(x) {
			continue
		}
		for image := m.conjugate(others, unit); !image.Equal(x); image = m.conjugate(image, unit) {
			others = m.Mul(others, image)
		}
		return m.Mul(others, m.inverseFrom(m.Mul(x, others), order, unit+2))
	}
}
