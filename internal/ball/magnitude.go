package ball

import "math"

// maxExponent bounds every binary exponent, far inside MPFR's own range.
const maxExponent = 1 << 24

// A magnitude is the non-negative number fraction * 2^exponent: a float64 that cannot underflow.
// The fraction is 0, infinite, or in [1/2, 1). Operations round up unless they say otherwise.
type magnitude struct {
	fraction float64
	exponent int
}

// Each factor outweighs the rounding errors of a few float64 operations.
const (
	roundUp   = 1 + 0x1p-50
	roundDown = 1 - 0x1p-50
)

func infinite() magnitude { return magnitude{fraction: math.Inf(1)} }

func powerOfTwo(exponent int) magnitude { return scaled(1, exponent) }

// scaled returns value * 2^exponent, rounded up at the ends of the range.
func scaled(value float64, exponent int) magnitude {
	if value == 0 {
		return magnitude{}
	}
	fraction, shift := math.Frexp(value)
	if exponent += shift; !(fraction < 1) || exponent > maxExponent {
		return infinite()
	}
	return magnitude{fraction, max(exponent, -2*maxExponent)}
}

func (m magnitude) isZero() bool     { return m.fraction == 0 }
func (m magnitude) isInfinite() bool { return m.fraction > 1 }

// fractionAt returns at least m / 2^exponent, for an exponent that is at least m's own.
func (m magnitude) fractionAt(exponent int) float64 {
	return m.fraction / float64(uint64(1)<<min(exponent-m.exponent, 62))
}

func (m magnitude) add(n magnitude) magnitude {
	switch {
	case m.isZero():
		return n
	case n.isZero():
		return m
	}
	exponent := max(m.exponent, n.exponent)
	return scaled((m.fractionAt(exponent)+n.fractionAt(exponent))*roundUp, exponent)
}

// subDown returns at most m - n, or zero if that is not positive.
func (m magnitude) subDown(n magnitude) magnitude {
	switch {
	case n.isZero():
		return m
	case !n.less(m):
		return magnitude{}
	}
	return scaled((m.fraction-n.fractionAt(m.exponent))*roundDown, m.exponent)
}

func (m magnitude) mul(n magnitude) magnitude {
	if m.isZero() || n.isZero() {
		return magnitude{}
	}
	return scaled(m.fraction*n.fraction*roundUp, m.exponent+n.exponent)
}

// div returns m / n for a finite, positive n.
func (m magnitude) div(n magnitude) magnitude {
	return scaled(m.fraction/n.fraction*roundUp, m.exponent-n.exponent)
}

func (m magnitude) times(factor float64) magnitude {
	return scaled(m.fraction*factor*roundUp, m.exponent)
}

func (m magnitude) less(n magnitude) bool {
	if m.isZero() || n.isZero() || m.isInfinite() || n.isInfinite() || m.exponent == n.exponent {
		return m.fraction < n.fraction
	}
	return m.exponent < n.exponent
}

// log2 returns an integer n with m < 2^n.
func (m magnitude) log2() int {
	switch {
	case m.isZero():
		return math.MinInt32
	case m.isInfinite():
		return math.MaxInt32
	}
	return m.exponent
}

func (m magnitude) float() float64 {
	if m.isZero() {
		return 0
	}
	return math.Nextafter(math.Ldexp(m.fraction, m.exponent), math.Inf(1))
}
