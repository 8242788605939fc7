// Package interval is float64 interval arithmetic that rounds outward.
//
// Every result holds the true result for each choice of reals from the operands. That rests only
// on IEEE 754's correctly rounded +, -, *, /, square root and fused multiply-add, and never on the
// accuracy of a library function. Bounds may be infinite. Operands must not be empty.
package interval

import "math"

// An Interval is the reals from Lo to Hi. It is empty if Lo > Hi.
type Interval struct{ Lo, Hi float64 }

// Point returns the interval that holds only x.
func Point(x float64) Interval { return Interval{x, x} }

// Around returns an interval that holds every number that rounds to x.
func Around(x float64) Interval { return Interval{down(x), up(x)} }

// Entire returns the whole real line.
func Entire() Interval { return Interval{math.Inf(-1), math.Inf(1)} }

// NonNegative returns the reals from zero up.
func NonNegative() Interval { return Interval{0, math.Inf(1)} }

// Empty returns the interval that holds nothing.
func Empty() Interval { return Interval{math.Inf(1), math.Inf(-1)} }

// IsEmpty reports whether a holds nothing.
func (a Interval) IsEmpty() bool { return a.Lo > a.Hi }

// IsPoint reports whether a holds exactly one number.
func (a Interval) IsPoint() bool { return a.Lo == a.Hi }

// IsZero reports whether a holds zero and nothing else.
func (a Interval) IsZero() bool { return a.Lo == 0 && a.Hi == 0 }

// IsBounded reports whether both bounds are finite.
func (a Interval) IsBounded() bool { return a.Lo >= -math.MaxFloat64 && a.Hi <= math.MaxFloat64 }

// Contains reports whether a holds x.
func (a Interval) Contains(x float64) bool { return a.Lo <= x && x <= a.Hi }

// Inside reports whether a lies in the interior of b.
func (a Interval) Inside(b Interval) bool { return b.Lo < a.Lo && a.Hi < b.Hi }

// Width returns an upper bound of Hi - Lo.
func (a Interval) Width() float64 { return addUp(a.Hi, -a.Lo) }

// Mid returns a number near the middle of a bounded interval, and within it.
func (a Interval) Mid() float64 { return min(max(a.Lo/2+a.Hi/2, a.Lo), a.Hi) }

// Magnitude returns the greatest absolute value in a.
func (a Interval) Magnitude() float64 { return max(-a.Lo, a.Hi) }

// Meet returns the intersection. Its operands may be empty.
func (a Interval) Meet(b Interval) Interval {
	if b.Lo > a.Lo {
		a.Lo = b.Lo
	}
	if b.Hi < a.Hi {
		a.Hi = b.Hi
	}
	return a
}

// Hull returns the least interval that holds both. Its operands may be empty.
func (a Interval) Hull(b Interval) Interval {
	switch {
	case a.IsEmpty():
		return b
	case b.IsEmpty():
		return a
	}
	return Interval{min(a.Lo, b.Lo), max(a.Hi, b.Hi)}
}

// Widen returns a with a margin on each side.
func (a Interval) Widen(margin float64) Interval { return a.Add(Interval{-margin, margin}) }

// Neg returns -a.
func (a Interval) Neg() Interval { return Interval{-a.Hi, -a.Lo} }

// Add returns a + b.
func (a Interval) Add(b Interval) Interval {
	return Interval{addDown(a.Lo, b.Lo), addUp(a.Hi, b.Hi)}
}

// Sub returns a - b.
func (a Interval) Sub(b Interval) Interval { return a.Add(b.Neg()) }

// Scale returns a times a finite factor.
func (a Interval) Scale(factor float64) Interval {
	switch {
	case factor == 1:
		return a
	case factor == -1:
		return a.Neg()
	case factor < 0:
		return Interval{mulDown(a.Hi, factor), mulUp(a.Lo, factor)}
	}
	return Interval{mulDown(a.Lo, factor), mulUp(a.Hi, factor)}
}

// Mul returns a * b.
func (a Interval) Mul(b Interval) Interval {
	switch {
	case b.IsPoint():
		return a.Scale(b.Lo)
	case a.IsPoint():
		return b.Scale(a.Lo)
	case a.Lo >= 0 && b.Lo >= 0:
		return Interval{mulDown(a.Lo, b.Lo), mulUp(a.Hi, b.Hi)}
	case a.Hi <= 0:
		return a.Neg().Mul(b).Neg()
	case b.Hi <= 0:
		return a.Mul(b.Neg()).Neg()
	case a.Lo >= 0:
		return b.Scale(a.Hi)
	case b.Lo >= 0:
		return a.Scale(b.Hi)
	}
	return a.Scale(b.Lo).Hull(a.Scale(b.Hi))
}

// Inv returns 1 / a, leaving out a = 0. For zero alone it is the whole line.
func (a Interval) Inv() Interval {
	switch {
	case a.Lo > 0 || a.Hi < 0:
		return Interval{-invUp(-a.Hi), invUp(a.Lo)}
	case a.Lo == 0 && a.Hi > 0:
		return Interval{-invUp(-a.Hi), math.Inf(1)}
	case a.Hi == 0 && a.Lo < 0:
		return a.Neg().Inv().Neg()
	}
	return Entire()
}

// Div returns a / b, leaving out b = 0.
func (a Interval) Div(b Interval) Interval { return a.Mul(b.Inv()) }

// Abs returns |a|.
func (a Interval) Abs() Interval { return Interval{max(a.Lo, -a.Hi, 0), a.Magnitude()} }

// Pow returns a^n for n >= 0.
func (a Interval) Pow(n int) Interval {
	switch {
	case n == 0:
		return Point(1)
	case n%2 == 0:
		a = a.Abs()
	case a.Hi < 0:
		return a.Neg().Pow(n).Neg()
	case a.Lo < 0:
		return Interval{-power(-a.Lo, n, mulUp), power(a.Hi, n, mulUp)}
	}
	return Interval{power(a.Lo, n, mulDown), power(a.Hi, n, mulUp)}
}

// Root returns the real root of degree n >= 2. An even root of a negative number counts as zero.
func (a Interval) Root(n int) Interval {
	switch {
	case n%2 == 0:
		a = Interval{max(a.Lo, 0), max(a.Hi, 0)}
	case a.Hi < 0:
		return a.Neg().Root(n).Neg()
	case a.Lo < 0:
		return Interval{-root(-a.Lo, n).Hi, root(a.Hi, n).Hi}
	}
	return Interval{root(a.Lo, n).Lo, root(a.Hi, n).Hi}
}

// Floor returns the greatest integers at most a.
func (a Interval) Floor() Interval { return Interval{math.Floor(a.Lo), math.Floor(a.Hi)} }

// Trunc returns a rounded toward zero.
func (a Interval) Trunc() Interval { return Interval{math.Trunc(a.Lo), math.Trunc(a.Hi)} }

// WhereAbs narrows a to the numbers whose absolute value lies in size.
func (a Interval) WhereAbs(size Interval) Interval {
	size = size.Meet(NonNegative())
	return a.Meet(size).Hull(a.Meet(size.Neg()))
}

// WhereProduct narrows a to the numbers that some factor turns into some product.
func (a Interval) WhereProduct(factor, product Interval) Interval {
	switch {
	case !factor.Contains(0):
		return a.Meet(product.Div(factor))
	case product.Contains(0):
		return a
	}
	narrowed := Empty()
	for _, half := range [2]Interval{{factor.Lo, 0}, {0, factor.Hi}} {
		if !half.IsZero() {
			narrowed = narrowed.Hull(a.Meet(product.Div(half)))
		}
	}
	return narrowed
}
