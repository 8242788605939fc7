// Package rat is exact rational arithmetic on immutable values. Most numbers in
// a design fit in two machine words, where math/big would spend its time allocating.
package rat

import (
	"math"
	"math/big"
	"math/bits"
)

// A Rat is a fraction in lowest terms. The zero value is 0. Compare with Equal, not ==.
type Rat struct {
	num      int64
	denMinus int64    // the denominator less one, so that the zero value is 0/1
	large    *big.Rat // set exactly when the fraction does not fit above
}

// Common values.
var (
	Zero     = Rat{}
	One      = Int(1)
	MinusOne = Int(-1)
	Half     = New(1, 2)
)

// Int returns n.
func Int(n int64) Rat {
	if n == math.MinInt64 {
		return Rat{large: new(big.Rat).SetInt64(n)}
	}
	return Rat{num: n}
}

// New returns num/den. The denominator must not be zero.
func New(num, den int64) Rat { return Int(num).Div(Int(den)) }

// FromBig returns r, which the caller must not change afterwards.
func FromBig(r *big.Rat) Rat {
	if r.Num().BitLen() < 64 && r.Denom().BitLen() < 64 {
		return Rat{num: r.Num().Int64(), denMinus: r.Denom().Int64() - 1}
	}
	return Rat{large: r}
}

// FromBigInt returns n.
func FromBigInt(n *big.Int) Rat { return FromBig(new(big.Rat).SetInt(n)) }

// FromFloat returns the exact value of a finite f.
func FromFloat(f float64) Rat { return FromBig(new(big.Rat).SetFloat64(f)) }

// Big returns a as a big.Rat, which the caller must not change.
func (a Rat) Big() *big.Rat {
	if a.large != nil {
		return a.large
	}
	r := new(big.Rat).SetInt64(a.num)
	r.Denom().SetInt64(a.denMinus + 1) // already in lowest terms: skip SetFrac's gcd
	return r
}

// Small returns the numerator and denominator, if both fit in an int64.
func (a Rat) Small() (num, den int64, ok bool) { return a.num, a.denMinus + 1, a.large == nil }

// Int64 returns a, if it is an integer that fits.
func (a Rat) Int64() (int64, bool) { return a.num, a.large == nil && a.denMinus == 0 }

// Num returns the numerator.
func (a Rat) Num() Rat {
	if a.large != nil {
		return FromBigInt(a.large.Num())
	}
	return Rat{num: a.num}
}

// Den returns the denominator, which is positive.
func (a Rat) Den() Rat {
	if a.large != nil {
		return FromBigInt(a.large.Denom())
	}
	return Rat{num: a.denMinus + 1}
}

// Sign returns -1, 0 or 1.
func (a Rat) Sign() int {
	switch {
	case a.large != nil:
		return a.large.Sign()
	case a.num < 0:
		return -1
	case a.num > 0:
		return 1
	}
	return 0
}

// IsZero reports whether a is 0.
func (a Rat) IsZero() bool { return a == Zero }

// IsOne reports whether a is 1.
func (a Rat) IsOne() bool { return a == Rat{num: 1} }

// IsInt reports whether a is an integer.
func (a Rat) IsInt() bool {
	if a.large != nil {
		return a.large.IsInt()
	}
	return a.denMinus == 0
}

// Equal reports whether a and b are the same number.
func (a Rat) Equal(b Rat) bool {
	if a.large != nil && b.large != nil {
		return a.large.Num().Cmp(b.large.Num()) == 0 && a.large.Denom().Cmp(b.large.Denom()) == 0
	}
	return a == b
}

// Cmp returns the sign of a - b.
func (a Rat) Cmp(b Rat) int { return a.Sub(b).Sign() }

// Neg returns -a.
func (a Rat) Neg() Rat {
	if a.large != nil {
		return Rat{large: new(big.Rat).Neg(a.large)}
	}
	return Rat{num: -a.num, denMinus: a.denMinus}
}

// Abs returns |a|.
func (a Rat) Abs() Rat {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Inv returns 1/a. It panics on zero.
func (a Rat) Inv() Rat {
	switch {
	case a.large != nil:
		return Rat{large: new(big.Rat).Inv(a.large)}
	case a.num > 0:
		return Rat{num: a.denMinus + 1, denMinus: a.num - 1}
	case a.num < 0:
		return Rat{num: -a.denMinus - 1, denMinus: -a.num - 1}
	}
	panic("rat: division by zero")
}

// Add returns a + b.
func (a Rat) Add(b Rat) Rat {
	if a.IsZero() {
		return b
	}
	if b.IsZero() {
		return a
	}
	if a.large == nil && b.large == nil {
		aDen, bDen := a.denMinus+1, b.denMinus+1
		shared := gcd(aDen, bDen)
		left, ok1 := multiply(a.num, bDen/shared)
		right, ok2 := multiply(b.num, aDen/shared)
		den, ok3 := multiply(aDen, bDen/shared)
		if ok1 && ok2 && ok3 {
			common := gcd(left+right, shared)
			if left+right == 0 {
				return Zero
			}
			return Rat{num: (left + right) / common, denMinus: den/common - 1}
		}
	}
	return FromBig(new(big.Rat).Add(a.Big(), b.Big()))
}

// Sub returns a - b.
func (a Rat) Sub(b Rat) Rat { return a.Add(b.Neg()) }

// Mul returns a * b.
func (a Rat) Mul(b Rat) Rat {
	switch {
	case a.IsOne() || b.IsZero():
		return b
	case b.IsOne() || a.IsZero():
		return a
	case b == MinusOne:
		return a.Neg()
	case a == MinusOne:
		return b.Neg()
	case a.large == nil && b.large == nil:
		g, h := gcd(a.num, b.denMinus+1), gcd(b.num, a.denMinus+1)
		num, ok1 := multiply(a.num/g, b.num/h)
		den, ok2 := multiply((a.denMinus+1)/h, (b.denMinus+1)/g)
		if ok1 && ok2 {
			return Rat{num: num, denMinus: den - 1}
		}
	}
	return FromBig(new(big.Rat).Mul(a.Big(), b.Big()))
}

// Div returns a / b. It panics if b is zero.
func (a Rat) Div(b Rat) Rat { return a.Mul(b.Inv()) }

// Pow returns a to the power n. It panics on a negative power of zero.
func (a Rat) Pow(n int) Rat {
	if n < 0 {
		return a.Inv().Pow(-n)
	}
	result := One
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = result.Mul(a)
		}
		if n > 1 {
			a = a.Mul(a)
		}
	}
	return result
}

// Floor returns the greatest integer that is at most a.
func (a Rat) Floor() Rat {
	if a.large != nil {
		return FromBigInt(new(big.Int).Div(a.large.Num(), a.large.Denom()))
	}
	quotient := a.num / (a.denMinus + 1)
	if a.num < 0 && a.denMinus != 0 {
		quotient--
	}
	return Rat{num: quotient}
}

// Trunc rounds toward zero.
func (a Rat) Trunc() Rat {
	if a.Sign() < 0 {
		return a.Neg().Floor().Neg()
	}
	return a.Floor()
}

// Mod returns a modulo a positive m, in [0, m).
func (a Rat) Mod(m Rat) Rat { return a.Sub(a.Div(m).Floor().Mul(m)) }

// GCD returns the greatest number of which all the values are whole multiples, or 0 if they are all 0.
func GCD(values ...Rat) (measure Rat) {
	for _, value := range values {
		x, smallMeasure := measure.Int64()
		y, smallValue := value.Int64()
		switch {
		case smallMeasure && smallValue:
			measure = Int(gcd(x, y))
		case measure.IsInt() && value.IsInt():
			measure = FromBigInt(new(big.Int).GCD(nil, nil, measure.Big().Num(), value.Big().Num()))
		default:
			for value = value.Abs(); !value.IsZero(); {
				measure, value = value, measure.Mod(value)
			}
		}
	}
	return measure
}

// Float returns the nearest float64.
func (a Rat) Float() float64 {
	const exactLimit = 1 << 53
	if a.large == nil && -exactLimit < a.num && a.num < exactLimit && a.denMinus < exactLimit {
		return float64(a.num) / float64(a.denMinus+1)
	}
	f, _ := a.Big().Float64()
	return f
}

// Bits returns the length of the longer of the numerator and the denominator.
func (a Rat) Bits() int {
	if a.large != nil {
		return max(a.large.Num().BitLen(), a.large.Denom().BitLen())
	}
	return bits.Len64(magnitude(a.num) | uint64(a.denMinus+1))
}

// Hash returns a hash that is the same in every run.
func (a Rat) Hash() uint64 {
	const prime = 0x9e3779b97f4a7c15
	if a.large == nil {
		return uint64(a.num)*prime + uint64(a.denMinus)*0xc2b2ae3d27d4eb4f
	}
	hash := uint64(a.large.Sign())
	for _, part := range []*big.Int{a.large.Num(), a.large.Denom()} {
		for _, word := range part.Bits() {
			hash = bits.RotateLeft64(hash^uint64(word), 29) * prime
		}
	}
	return hash
}

// String returns "n" or "n/d".
func (a Rat) String() string { return a.Big().RatString() }

// multiply keeps products below 2^62, so that two of them can be added.
func multiply(a, b int64) (int64, bool) {
	high, low := bits.Mul64(magnitude(a), magnitude(b))
	return a * b, high == 0 && low < 1<<62
}

func magnitude(n int64) uint64 { return uint64(max(n, -n)) }

func gcd(a, b int64) int64 {
	x, y := magnitude(a), magnitude(b)
	for y > 1 {
		x, y = y, x%y
	}
	if y == 1 {
		return 1
	}
	return int64(x)
}
