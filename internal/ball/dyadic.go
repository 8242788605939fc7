package ball

import (
	"math"
	"math/big"
	"math/bits"
)

const limbBits = 64

// A dyadic is a binary floating-point number laid out as MPFR reads it, in memory that Go
// owns. Its limbs, least significant first, spell a fraction in [1/2, 1). Zero has none.
type dyadic struct {
	limbs    []uint64
	exponent int32
	negative bool
}

var dyadicOne = dyadic{limbs: []uint64{1 << (limbBits - 1)}, exponent: 1}

// newDyadic drops the low zero limbs, so that short numbers stay cheap at any precision.
func newDyadic(limbs []uint64, exponent int, negative bool) dyadic {
	for limbs[0] == 0 {
		limbs = limbs[1:]
	}
	return dyadic{limbs, int32(exponent), negative}
}

// dyadicOfInt keeps its one limb in store, which lets a temporary stay off the heap.
func dyadicOfInt(n int64, store *[1]uint64) dyadic {
	if n == 0 {
		return dyadic{}
	}
	size := uint64(max(n, -n))
	store[0] = size << bits.LeadingZeros64(size)
	return dyadic{store[:], int32(bits.Len64(size)), n < 0}
}

func dyadicOfBig(n *big.Int) dyadic {
	if n.Sign() == 0 {
		return dyadic{}
	}
	limbs := make([]uint64, len(n.Bits()))
	for i, word := range n.Bits() {
		limbs[i] = uint64(word)
	}
	return normalised(limbs, 0, n.Sign() < 0)
}

// normalised returns the integer in limbs times 2^bottom. It shifts the limbs in place.
func normalised(limbs []uint64, bottom int, negative bool) dyadic {
	for limbs[len(limbs)-1] == 0 {
		if limbs = limbs[:len(limbs)-1]; len(limbs) == 0 {
			return dyadic{}
		}
	}
	shift := uint(bits.LeadingZeros64(limbs[len(limbs)-1]))
	var previous uint64
	for i, limb := range limbs {
		limbs[i], previous = shifted(limb, previous, shift), limb
	}
	return newDyadic(limbs, bottom+len(limbs)*limbBits-int(shift), negative)
}

// shifted returns limb moved up by fewer than 64 bits, filled from the limb below it.
func shifted(limb, below uint64, shift uint) uint64 { return limb<<(shift&63) | below>>1>>(^shift&63) }

func dyadicOfMagnitude(m magnitude) dyadic {
	if m.isZero() {
		return dyadic{}
	}
	return dyadic{limbs: []uint64{uint64(m.fraction * 0x1p64)}, exponent: int32(m.exponent)}
}

func (d dyadic) sign() int {
	switch {
	case len(d.limbs) == 0:
		return 0
	case d.negative:
		return -1
	}
	return 1
}

func (d dyadic) neg() dyadic {
	d.negative = !d.negative
	return d
}

func (d dyadic) top() uint64 { return d.limbs[len(d.limbs)-1] }

// below returns at most |d|.
func (d dyadic) below() magnitude {
	if len(d.limbs) == 0 {
		return magnitude{}
	}
	return magnitude{float64(int64(d.top()>>11)) * 0x1p-53, int(d.exponent)}
}

// above returns at least |d|.
func (d dyadic) above() magnitude {
	m := d.below()
	if len(d.limbs) > 1 || len(d.limbs) == 1 && d.top()<<53 != 0 {
		if m.fraction += 0x1p-53; m.fraction == 1 {
			return magnitude{0.5, m.exponent + 1}
		}
	}
	return m
}

// float returns the nearest float64, or one of its neighbours among the subnormals.
func (d dyadic) float() float64 {
	if len(d.limbs) == 0 {
		return 0
	}
	leading := d.top()
	if len(d.limbs) > 1 {
		leading |= 1 // the lower limbs break a tie
	}
	return float64(d.sign()) * math.Ldexp(float64(leading), int(d.exponent)-limbBits)
}

// significand returns the limbs as an integer.
func (d dyadic) significand() *big.Int {
	words := make([]big.Word, len(d.limbs))
	for i, limb := range d.limbs {
		words[i] = big.Word(limb)
	}
	return new(big.Int).SetBits(words)
}

func (d dyadic) rational() *big.Rat {
	if len(d.limbs) == 0 {
		return new(big.Rat)
	}
	odd := d.significand()
	zeros := odd.TrailingZeroBits()
	if odd.Rsh(odd, zeros); d.negative {
		odd.Neg(odd)
	}
	shift := int(d.exponent) - len(d.limbs)*limbBits + int(zeros)
	r := new(big.Rat).SetInt(odd.Lsh(odd, uint(max(shift, 0))))
	r.Denom().Lsh(r.Denom(), uint(max(-shift, 0))) // already in lowest terms: skip SetFrac's gcd
	return r
}
