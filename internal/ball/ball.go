// Package ball is rigorous arithmetic on real numbers known to within a radius.
//
// The result of an operation contains its value at every point of its arguments. Each takes
// prec, the most bits to keep in the midpoint; fewer are kept when the radius makes them
// meaningless. MPFR does the rounding, on memory that belongs to Go's collector.
package ball

import (
	"fmt"
	"math"
	"math/big"

	"textcad/internal/rat"
)

// A Ball is an immutable interval, held as a midpoint and a radius. The zero value is exactly 0.
type Ball struct {
	mid    dyadic
	radius magnitude
}

// Indeterminate returns the ball that says nothing: its number may be anything, or undefined.
// Every operation on it gives it back.
func Indeterminate() Ball { return Ball{radius: infinite()} }

// FromInt returns exactly n.
func FromInt(n int64) Ball { return Ball{mid: dyadicOfInt(n, new([1]uint64))} }

// FromFloat returns exactly f, or Indeterminate if f is not finite.
func FromFloat(f float64) Ball {
	size := scaled(math.Abs(f), 0)
	if size.isInfinite() {
		return Indeterminate()
	}
	mid := dyadicOfMagnitude(size)
	mid.negative = f < 0
	return Ball{mid: mid}
}

// FromRat returns a ball around r.
func FromRat(r rat.Rat, prec int) Ball {
	if num, den, ok := r.Small(); ok {
		if den == 1 {
			return FromInt(num)
		}
		var numLimb, denLimb [1]uint64
		return opDiv.apply(dyadicOfInt(num, &numLimb), dyadicOfInt(den, &denLimb), prec, magnitude{})
	}
	return opDiv.apply(dyadicOfBig(r.Big().Num()), dyadicOfBig(r.Big().Denom()), prec, magnitude{})
}

// inRange gives up on a number too large to work with, and moves one too small into the radius.
func inRange(mid dyadic, radius magnitude) Ball {
	switch {
	case mid.exponent >= maxExponent || radius.isInfinite():
		return Indeterminate()
	case mid.exponent < -maxExponent:
		return Ball{radius: radius.add(mid.above())}
	}
	return Ball{mid, radius}
}

// IsFinite reports whether a is anything but Indeterminate.
func (a Ball) IsFinite() bool { return !a.radius.isInfinite() }

// IsExact reports whether a is a single point.
func (a Ball) IsExact() bool { return a.radius.isZero() }

// IsZero reports whether a is exactly 0.
func (a Ball) IsZero() bool { return a.IsExact() && a.mid.sign() == 0 }

// Sign returns the sign that all of a has, or 0 if it may contain zero.
func (a Ball) Sign() int {
	if a.radius.less(a.mid.below()) {
		return a.mid.sign()
	}
	return 0
}

// Mid returns the midpoint, as an exact ball.
func (a Ball) Mid() Ball { return Ball{mid: a.mid} }

// Radius returns the radius of a finite ball, as an exact ball.
func (a Ball) Radius() Ball {
	if !a.IsFinite() {
		return a
	}
	return Ball{mid: dyadicOfMagnitude(a.radius)}
}

// RadiusLog2 returns an n with radius < 2^n: MinInt32 if a is exact, MaxInt32 if it is Indeterminate.
func (a Ball) RadiusLog2() int { return a.radius.log2() }

// Log2 returns an n with |x| < 2^n throughout a, with the same extremes as RadiusLog2.
func (a Ball) Log2() int { return a.above().log2() }

// Within reports whether the radius is at most 2^-bits * max(1, |x|) for every x in a.
func (a Ball) Within(bits int) bool { return a.RadiusLog2() <= max(a.below().log2()-1, 0)-bits }

// Accuracy returns the number of leading bits on which all of a agrees, which may be negative.
func (a Ball) Accuracy() int {
	if a.IsExact() {
		return math.MaxInt32
	}
	return max(a.mid.below().log2()-a.RadiusLog2()-1, math.MinInt32)
}

// Widen returns a with its radius increased by the greatest |x| in by.
func (a Ball) Widen(by Ball) Ball { return inRange(a.mid, a.radius.add(by.above())) }

// Union returns a ball that contains both a and b.
func (a Ball) Union(b Ball, prec int) Ball {
	if !a.IsFinite() || !b.IsFinite() {
		return Indeterminate()
	}
	centre := a.Mid().Add(b.Mid(), prec).Shift(-1).Mid()
	radius := a.Sub(centre, prec).above()
	if other := b.Sub(centre, prec).above(); radius.less(other) {
		radius = other
	}
	return inRange(centre.mid, radius)
}

// Contains reports whether b is certainly in the interior of a finite a.
func (a Ball) Contains(b Ball) bool {
	return a.IsFinite() && b.Sub(a.Mid(), limbBits).above().less(a.radius)
}

// Overlaps reports whether a and b may share a point.
func (a Ball) Overlaps(b Ball) bool { return a.Sub(b, limbBits).Sign() == 0 }

// Float returns the float64 nearest to the midpoint, or NaN if a is Indeterminate.
func (a Ball) Float() float64 {
	if !a.IsFinite() {
		return math.NaN()
	}
	return a.mid.float()
}

// Rounded returns the float64 to which all of a rounds, if there is one.
func (a Ball) Rounded() (float64, bool) {
	if !a.IsFinite() {
		return math.NaN(), false
	}
	const spareBits, tie = 1<<11 - 1, 1 << 10
	if a.Sign() != 0 && a.Accuracy() >= limbBits && a.mid.exponent > -1000 {
		if spare := a.mid.top() & spareBits; spare < tie-2 || spare > tie+2 {
			return a.mid.float(), true
		}
	}
	if a.Log2() < -1080 {
		return 0, true
	}
	low, high := a.RatBounds()
	return low.Float(), low.Float() == high.Float()
}

// Bounds returns floats below and above all of a. They may be infinite.
func (a Ball) Bounds() (low, high float64) {
	down, up := math.Inf(-1), math.Inf(1)
	mid, radius := a.mid.float(), a.radius.float()
	switch {
	case math.IsInf(mid, 0):
		return down, up
	case a.IsZero() || a.IsExact() && a.mid.above() == a.mid.below() && a.mid.exponent > -1000:
		return mid, mid
	}
	return math.Nextafter(math.Nextafter(mid, down)-radius, down), math.Nextafter(math.Nextafter(mid, up)+radius, up)
}

// Rat returns the midpoint.
func (a Ball) Rat() rat.Rat { return rat.FromBig(a.mid.rational()) }

// RatBounds returns rationals below and above all of a finite ball.
func (a Ball) RatBounds() (low, high rat.Rat) {
	if a.IsExact() {
		mid := a.Rat()
		return mid, mid
	}
	// Both ends are computed exactly, from a radius rounded up to a power of two if it is small.
	radius := powerOfTwo(max(a.RadiusLog2(), int(a.mid.exponent)-(len(a.mid.limbs)+maxGapLimbs)*limbBits))
	if a.Accuracy() < limbBits {
		radius = a.radius
	}
	step := dyadicOfMagnitude(radius)
	prec := (len(a.mid.limbs)+2)*limbBits + max(int(a.mid.exponent-step.exponent), int(step.exponent-a.mid.exponent))
	return opAdd.apply(a.mid, step.neg(), prec, magnitude{}).Rat(), opAdd.apply(a.mid, step, prec, magnitude{}).Rat()
}

// maxGapLimbs stops a vanishingly small radius from making the ends of a ball enormously long.
const maxGapLimbs = 1 << 13

// String shows a roughly, for test failures.
func (a Ball) String() string { return fmt.Sprintf("%v ± 2^%d", a.Float(), a.RadiusLog2()) }

// above returns at least the greatest |x| in a.
func (a Ball) above() magnitude { return a.mid.above().add(a.radius) }

// below returns at most the least |x| in a.
func (a Ball) below() magnitude { return a.mid.below().subDown(a.radius) }

// Trunc returns the midpoint, rounded toward zero to an integer.
func (a Ball) Trunc() *big.Int {
	n := a.mid.significand()
	if shift := int(a.mid.exponent) - len(a.mid.limbs)*limbBits; shift < 0 {
		n.Rsh(n, uint(-shift))
	} else {
		n.Lsh(n, uint(shift))
	}
	if a.mid.negative {
		n.Neg(n)
	}
	return n
}
