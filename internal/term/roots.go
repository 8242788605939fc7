package term

import (
	"math"
	"math/big"

	"textcad/internal/rat"
)

// Sqrt returns the non-negative square root of x.
func (b *Builder) Sqrt(x *Term) *Term {
	switch {
	case x.Op == Const:
		return b.constantSqrt(x.Value)
	case x.Op == Sum && len(x.Args) == 1 && x.Value.IsZero() && x.Coeffs[0].Sign() > 0:
		return b.Mul(b.constantSqrt(x.Coeffs[0]), b.Sqrt(x.Args[0]))
	case x.Op == Product && allEven(x.Powers):
		halves := make([]int, len(x.Powers))
		for i, power := range x.Powers {
			halves[i] = power / 2
		}
		return b.Abs(b.Monomial(x.Args, halves))
	}
	return b.apply(Sqrt, Real, x)
}

func allEven(powers []int) bool {
	for _, power := range powers {
		if power%2 != 0 {
			return false
		}
	}
	return true
}

// constantSqrt leaves an integer under the root, with its small square factors taken out.
func (b *Builder) constantSqrt(value rat.Rat) *Term {
	if value.Sign() <= 0 {
		return b.Zero
	}
	numRoot, numRest := splitSquare(value.Num())
	denRoot, denRest := splitSquare(value.Den())
	outside, inside := numRoot.Div(denRoot.Mul(denRest)), numRest.Mul(denRest)
	if inside.IsOne() {
		return b.Const(outside)
	}
	return b.Scale(outside, b.apply(Sqrt, Real, b.Const(inside)))
}

var smallPrimes = []int64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 127}

// splitSquare writes a positive integer as root^2 * rest.
func splitSquare(n rat.Rat) (root, rest rat.Rat) {
	small, ok := n.Int64()
	if !ok {
		whole := n.Big().Num()
		if !maybeSquare(whole) {
			return rat.One, n
		}
		if r := new(big.Int).Sqrt(whole); new(big.Int).Mul(r, r).Cmp(whole) == 0 {
			return rat.FromBigInt(r), rat.One
		}
		return rat.One, n
	}
	outside, inside := int64(1), int64(1)
	for _, prime := range smallPrimes {
		for ; small%(prime*prime) == 0; small /= prime * prime {
			outside *= prime
		}
		if small%prime == 0 {
			small, inside = small/prime, inside*prime
		}
	}
	if r := int64(math.Round(math.Sqrt(float64(small)))); r*r == small {
		outside, small = outside*r, 1
	}
	return rat.Int(outside), rat.Int(inside * small)
}

// maybeSquare rules out most non-squares by their remainders, at far less cost than a root.
func maybeSquare(n *big.Int) bool {
	remainder := new(big.Int).Mod(n, big.NewInt(64*63*65*11*17)).Int64()
	for _, modulus := range []int64{64, 63, 65, 11, 17} {
		root := int64(0)
		for root <= modulus/2 && root*root%modulus != remainder%modulus {
			root++
		}
		if root > modulus/2 {
			return false
		}
	}
	return true
}

// NthRoot returns the real root of x of a positive degree: the non-negative one if that is even.
func (b *Builder) NthRoot(x *Term, degree int) *Term {
	switch {
	case degree == 1 || x == b.Zero || x == b.One:
		return x
	case degree%2 == 0:
		return b.Sqrt(b.NthRoot(x, degree/2))
	case x.Op == Const && x.Value.Sign() < 0:
		return b.Neg(b.NthRoot(b.Neg(x), degree))
	case x.Op == Const:
		num, den := x.Value.Num().Float(), x.Value.Den().Float()
		if max(num, den) < 1<<62 && degree < 64 {
			exponent := 1 / float64(degree)
			guess := rat.New(int64(math.Round(math.Pow(num, exponent))), int64(math.Round(math.Pow(den, exponent))))
			if guess.Pow(degree).Equal(x.Value) {
				return b.Const(guess)
			}
		}
	}
	return b.internOver(&Term{Op: NthRoot, Value: rat.Int(int64(degree))}, []*Term{x}, nil, nil)
}

// Abs returns |x|.
func (b *Builder) Abs(x *Term) *Term {
	if x.Op == Const {
		return b.Const(x.Value.Abs())
	}
	if content, rest := b.content(x, true); rest != x {
		return b.Scale(content.Abs(), b.Abs(rest))
	}
	if NeverNegative(x) {
		return x
	}
	return b.apply(Abs, x.Sort, x)
}

// NeverNegative reports whether the form of t shows it to be at least zero, as for a sum of squares.
func NeverNegative(t *Term) bool { return neverNegative(t, 3) }

func neverNegative(t *Term, depth int) bool {
	switch t.Op {
	case Pi, Sqrt, Abs:
		return true
	case Const, Sum, Product:
		if t.Value.Sign() < 0 || depth == 0 && t.Op != Const {
			return false
		}
		for i, arg := range t.Args {
			if t.Op == Product && t.Powers[i]%2 == 0 {
				continue
			}
			if t.Op == Sum && t.Coeffs[i].Sign() < 0 || !neverNegative(arg, depth-1) {
				return false
			}
		}
		return true
	}
	return false
}
