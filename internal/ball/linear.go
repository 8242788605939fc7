package ball

import (
	"math/bits"

	"textcad/internal/rat"
)

// Linear returns constant + the sum of coeffs[i] * balls[i]. Most of a closed form is such sums,
// so they are added up in one fixed-point register, over a common denominator.
func Linear(constant rat.Rat, coeffs []rat.Rat, balls []Ball, prec int) Ball {
	var store [12]addend
	addends, den, ok := overCommonDenominator(store[:0], constant, coeffs)
	fixed := Ball{mid: dyadicOne}
	if !ok {
		addends, den, fixed = store[:0], 1, FromRat(constant, prec)
		for range len(balls) + 1 {
			addends = append(addends, addend{weight: 1})
		}
	}
	radius := fixed.radius
	addends[len(balls)].dyadic = fixed.mid
	for i, b := range balls {
		if !ok {
			b = b.Scale(coeffs[i], prec)
		}
		if !b.IsFinite() {
			return Indeterminate()
		}
		addends[i].dyadic = b.mid
		radius = radius.add(b.radius.times(float64(addends[i].size())))
	}
	return total(addends, radius, prec).scaleByInt(den, true, prec)
}

// An addend is a dyadic times a weight.
type addend struct {
	dyadic
	weight int64
}

func (a addend) size() uint64 { return uint64(max(a.weight, -a.weight)) }

func (a addend) isZero() bool { return a.weight == 0 || a.sign() == 0 }

// overCommonDenominator appends a weight for each coefficient and then one for the constant,
// or fails if they do not fit in machine words.
func overCommonDenominator(addends []addend, constant rat.Rat, coeffs []rat.Rat) (_ []addend, common int64, ok bool) {
	_, common, ok = constant.Small()
	for _, coeff := range coeffs {
		_, den, small := coeff.Small()
		if ok = ok && small; ok && den != 1 && common%den != 0 {
			_, missing, _ := rat.New(common, den).Small()
			common, ok = product(common, missing)
		}
	}
	for i := 0; ok && i <= len(coeffs); i++ {
		num, den, _ := constant.Small()
		if i < len(coeffs) {
			num, den, _ = coeffs[i].Small()
		}
		if den != common {
			num, ok = product(num, common/den)
		}
		addends = append(addends, addend{weight: num})
	}
	return addends, common, ok
}

func product(a, positive int64) (int64, bool) {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(positive))
	return a * positive, high == 0 && low < 1<<63
}

// total adds up the addends, and adds the error of doing so to radius.
func total(addends []addend, radius magnitude, prec int) Ball {
	top, count := -2*maxExponent, 0
	for _, a := range addends {
		if !a.isZero() {
			top, count = max(top, int(a.exponent)+bits.Len64(a.size()-1)), count+1
		}
	}
	if count == 0 || radius.isInfinite() {
		return inRange(dyadic{}, radius)
	}
	top += bits.Len(uint(count)) + 1 // room for carries and the sign
	size := (max(useful(prec, top, radius), 1) + limbBits - 1) / limbBits
	sum := register{limbs: make([]uint64, size), bottom: top - size*limbBits}
	truncated := 0
	for _, a := range addends {
		if !a.isZero() && sum.add(a) {
			truncated++
		}
	}
	return inRange(sum.dyadic(), radius.add(scaled(2*float64(truncated), sum.bottom)))
}

// A register is a two's complement integer, in units of 2^bottom.
type register struct {
	limbs  []uint64
	bottom int
}

// add adds a, which must fit, and reports whether that may have been off, by less than two units.
func (r register) add(a addend) (truncated bool) {
	// The lowest limb of a starts shift bits above the start of limb number at, which may be below 0.
	offset := int(a.exponent) - len(a.limbs)*limbBits - r.bottom
	at, shift := offset>>6, uint(offset&63)
	source, weight := a.limbs, a.size()
	truncated = offset+bits.TrailingZeros64(source[0]) < 0
	if negligible := -at - 2; negligible > 0 {
		if negligible >= len(source) {
			return true
		}
		source, at = source[negligible:], -2
	}
	// Subtracting is adding the complement, and one.
	var flip, carry, high, previous uint64
	if a.negative != (a.weight < 0) {
		flip, carry = ^uint64(0), 1
	}
	for i := min(at, 0); i < len(r.limbs); i++ {
		var word uint64
		if j := uint(i - at); j < uint(len(source)) {
			upper, lower := bits.Mul64(source[j], weight)
			var overflow uint64
			word, overflow = bits.Add64(lower, high, 0)
			high = upper + overflow
		} else {
			word, high = high, 0
		}
		if i >= 0 {
			r.limbs[i], carry = bits.Add64(r.limbs[i], shifted(word, previous, shift)^flip, carry)
		}
		previous = word
	}
	return truncated
}

// dyadic returns the value, and uses up the register.
func (r register) dyadic() dyadic {
	limbs := r.limbs
	negative := int64(limbs[len(limbs)-1]) < 0
	if negative {
		var borrow uint64
		for i, limb := range limbs {
			limbs[i], borrow = bits.Sub64(0, limb, borrow)
		}
	}
	return normalised(limbs, r.bottom, negative)
}
