// Package cyclotomic does exact arithmetic on rational combinations of the cosines of rational angles.
//
// Those numbers form fields, one for each way of dividing the turn. Each number has one spelling,
// so that a test for zero is a glance, and quotients and square roots come out as sums again.
package cyclotomic

import (
	"math/big"
	"slices"

	"textcad/internal/rat"
)

// MaxOrder is the finest division of the turn, which is into twentieths of a degree.
const MaxOrder = 7200

// A Number is the sum of coeffs[k] * cos(k/order of a turn), over den. It is immutable.
//
// The order is 4 * len(coeffs), and the least that will do. The cosines at the corners of a
// regular polygon add up to zero, so one corner of each is never used; see isLeftOut.
type Number struct {
	coeffs []big.Int
	den    *big.Int // positive, and coprime to the coefficients
}

// A Wave is Weight * cos(Degrees), with Degrees in [0, 90).
type Wave struct{ Weight, Degrees rat.Rat }

// Rational returns value as a Number.
func Rational(value rat.Rat) Number {
	fraction := value.Big()
	x := blank(4, fraction.Denom())
	x.coeffs[0].Set(fraction.Num())
	return x
}

// Cos returns the cosine of an angle, unless that needs an order above MaxOrder.
func Cos(degrees rat.Rat) (Number, bool) {
	turns, parts, small := degrees.Mod(rat.Int(360)).Div(rat.Int(360)).Small()
	if !small || parts > MaxOrder || lcm(int(parts), 4) > MaxOrder {
		return Number{}, false
	}
	order := lcm(int(parts), 4)
	return cosine(int(turns)*order/int(parts), order), true
}

func cosine(corner, order int) Number {
	x := blank(order, big.NewInt(1))
	x.add(corner, big.NewInt(1))
	return x.normalised()
}

func blank(order int, den *big.Int) Number { return Number{make([]big.Int, order/4), den} }

func (x Number) order() int { return 4 * len(x.coeffs) }

// IsZero reports whether x is zero.
func (x Number) IsZero() bool { return len(x.coeffs) == 1 && x.coeffs[0].Sign() == 0 }

// Rat returns x if it is rational.
func (x Number) Rat() (rat.Rat, bool) {
	if len(x.coeffs) > 1 {
		return rat.Zero, false
	}
	return x.weight(&x.coeffs[0]), true
}

func (x Number) weight(coeff *big.Int) rat.Rat {
	return rat.FromBig(new(big.Rat).SetFrac(coeff, x.den))
}

// Equal reports whether x and y are the same number.
func (x Number) Equal(y Number) bool {
	return x.den.Cmp(y.den) == 0 && slices.EqualFunc(x.coeffs, y.coeffs, func(a, b big.Int) bool { return a.Cmp(&b) == 0 })
}

// Waves returns x as a sum.
func (x Number) Waves() []Wave {
	var waves []Wave
	for _, k := range x.support() {
		waves = append(waves, Wave{x.weight(&x.coeffs[k]), degreesAt(k, x.order())})
	}
	return waves
}

func degreesAt(corner, order int) rat.Rat { return rat.New(360*int64(corner), int64(order)) }

// bits returns the length of the longest coefficient.
func (x Number) bits() int {
	longest := 0
	for k := range x.coeffs {
		longest = max(longest, x.coeffs[k].BitLen())
	}
	return longest
}

// support returns the corners whose coefficients are not zero.
func (x Number) support() []int {
	corners := make([]int, 0, len(x.coeffs))
	for k := range x.coeffs {
		if x.coeffs[k].Sign() != 0 {
			corners = append(corners, k)
		}
	}
	return corners
}

// fold returns the corner in the first quarter turn whose cosine, times sign, is that of corner.
// At a right angle the sign is 0.
func fold(corner, order int) (index, sign int) {
	if corner = max(corner, -corner); corner >= order {
		corner %= order
	}
	switch corner = min(corner, order-corner); {
	case 4*corner < order:
		return corner, 1
	case 4*corner > order:
		return order/2 - corner, -1
	}
	return 0, 0
}

// add puts more weight on a corner of a number that is still being made.
func (x Number) add(corner int, weight *big.Int) {
	switch k, sign := fold(corner, x.order()); sign {
	case 1:
		x.coeffs[k].Add(&x.coeffs[k], weight)
	case -1:
		x.coeffs[k].Sub(&x.coeffs[k], weight)
	}
}

// An oddPrime divides an order, and power is the highest power of it that does.
type oddPrime struct{ prime, power int }

func oddPrimes(order int) []oddPrime {
	primes := make([]oddPrime, 0, 3)
	for order%2 == 0 {
		order /= 2
	}
	for prime := 3; order > 1; prime += 2 {
		power := 1
		for ; order%prime == 0; order /= prime {
			power *= prime
		}
		if power > 1 {
			primes = append(primes, oddPrime{prime, power})
		}
	}
	return primes
}

// isLeftOut picks one corner of each polygon with that many sides, in a way that mirroring keeps.
func (p oddPrime) isLeftOut(corner int) bool {
	rest := corner % p.power
	return 2*min(rest, p.power-rest) < p.power/p.prime
}

// normalised finishes a number that is being made, and uses up its memory.
func (x Number) normalised() Number {
	for coarser := true; coarser; x, coarser = x.coarsened() {
		x.clearLeftOut()
	}
	common := new(big.Int).Set(x.den)
	for k := 0; k < len(x.coeffs) && common.BitLen() > 1; k++ {
		if x.coeffs[k].Sign() != 0 {
			common.GCD(nil, nil, common, &x.coeffs[k])
		}
	}
	if common.BitLen() > 1 {
		for k := range x.coeffs {
			x.coeffs[k].Quo(&x.coeffs[k], common)
		}
		x.den = common.Quo(x.den, common)
	}
	return x
}

func (x Number) clearLeftOut() {
	var moved big.Int
	for _, p := range oddPrimes(x.order()) {
		for k := range x.coeffs {
			if x.coeffs[k].Sign() == 0 || !p.isLeftOut(k) {
				continue
			}
			moved.Neg(&x.coeffs[k])
			for i := range p.prime {
				x.add(k+i*x.order()/p.prime, &moved)
			}
		}
	}
}

// coarsened returns x at a lower order, if it has one.
func (x Number) coarsened() (Number, bool) {
	support := x.support()
	for _, p := range append(oddPrimes(x.order()), oddPrime{prime: 2}) {
		switch {
		case p.prime == p.power:
			if x.isEvenAround(p.prime, support) {
				return x.withoutPrime(p.prime, support), true
			}
		case len(x.coeffs)%p.prime == 0 && !slices.ContainsFunc(support, func(k int) bool { return k%p.prime != 0 }):
			coarser := blank(x.order()/p.prime, x.den)
			for _, k := range support {
				coarser.coeffs[k/p.prime] = x.coeffs[k]
			}
			return coarser, true
		}
	}
	return x, false
}

// isEvenAround reports whether each polygon with that many sides has one weight on all the corners in use.
func (x Number) isEvenAround(sides int, support []int) bool {
	for _, k := range support {
		for i := 1; i < sides; i++ {
			corner := k + i*x.order()/sides
			other, sign := fold(corner, x.order())
			own, theirs := &x.coeffs[k], &x.coeffs[other]
			if corner%sides != 0 && (own.CmpAbs(theirs) != 0 || own.Sign() != sign*theirs.Sign()) {
				return false
			}
		}
	}
	return true
}

// withoutPrime moves the weights of each even polygon to the corner that was left out.
func (x Number) withoutPrime(sides int, support []int) Number {
	coarser := blank(x.order()/sides, new(big.Int).Mul(x.den, big.NewInt(int64(sides-1))))
	var moved big.Int
	for _, k := range support {
		corner := k
		for corner%sides != 0 {
			corner += x.order() / sides
		}
		coarser.add(corner/sides, moved.Neg(&x.coeffs[k]))
	}
	return coarser
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func lcm(a, b int) int { return a / gcd(a, b) * b }
