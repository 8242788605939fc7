package ball

import "textcad/internal/rat"

// guardBits is how far below its radius a midpoint is still worth computing.
const guardBits = 24

// useful returns how many of prec bits mean anything in a result of about that size and radius.
func useful(prec, log2Size int, radius magnitude) int {
	if radius.isZero() {
		return prec
	}
	return min(prec, log2Size-radius.log2()+guardBits)
}

// Neg returns -a.
func (a Ball) Neg() Ball { return Ball{a.mid.neg(), a.radius} }

// Abs returns |a|. Around zero, the result reaches below zero too.
func (a Ball) Abs() Ball {
	a.mid.negative = false
	return a
}

// Shift returns a * 2^n.
func (a Ball) Shift(n int) Ball {
	if n > maxExponent || n < -maxExponent {
		return Indeterminate()
	}
	if a.mid.sign() != 0 {
		a.mid.exponent += int32(n)
	}
	return inRange(a.mid, scaled(a.radius.fraction, a.radius.exponent+n))
}

// Round returns a ball around a whose midpoint has about prec bits at most.
func (a Ball) Round(prec int) Ball {
	if (len(a.mid.limbs)-1)*limbBits < prec {
		return a
	}
	return opRound.apply(a.mid, dyadic{}, prec, a.radius)
}

// Add returns a + b.
func (a Ball) Add(b Ball, prec int) Ball {
	radius := a.radius.add(b.radius)
	switch {
	case radius.isInfinite():
		return Indeterminate()
	case a.mid.sign() == 0:
		return Ball{b.mid, radius}
	case b.mid.sign() == 0:
		return Ball{a.mid, radius}
	}
	return opAdd.apply(a.mid, b.mid, useful(prec, int(max(a.mid.exponent, b.mid.exponent)), radius), radius)
}

// Sub returns a - b.
func (a Ball) Sub(b Ball, prec int) Ball { return a.Add(b.Neg(), prec) }

// Mul returns a * b.
func (a Ball) Mul(b Ball, prec int) Ball {
	if !a.IsFinite() || !b.IsFinite() {
		return Indeterminate()
	}
	radius := a.above().mul(b.radius).add(b.mid.above().mul(a.radius))
	prec = min(prec, (len(a.mid.limbs)+len(b.mid.limbs))*limbBits)
	return opMul.apply(a.mid, b.mid, useful(prec, int(a.mid.exponent+b.mid.exponent), radius), radius)
}

// Div returns a / b, which is Indeterminate if b may contain zero.
func (a Ball) Div(b Ball, prec int) Ball {
	if !a.IsFinite() || b.Sign() == 0 {
		return Indeterminate()
	}
	radius := a.mid.above().div(b.mid.below()).mul(b.radius).add(a.radius).div(b.below())
	return opDiv.apply(a.mid, b.mid, useful(prec, int(a.mid.exponent-b.mid.exponent), radius), radius)
}

// Scale returns factor * a.
func (a Ball) Scale(factor rat.Rat, prec int) Ball {
	num, den, small := factor.Small()
	if !small {
		return a.Mul(Ball{mid: dyadicOfBig(factor.Big().Num())}, prec).Div(Ball{mid: dyadicOfBig(factor.Big().Denom())}, prec)
	}
	return a.scaleByInt(num, false, prec).scaleByInt(den, true, prec)
}

func (a Ball) scaleByInt(n int64, divide bool, prec int) Ball {
	if n == 1 {
		return a
	}
	var limb [1]uint64
	factor := Ball{mid: dyadicOfInt(n, &limb)}
	if limb[0] == 1<<(limbBits-1) {
		if n < 0 {
			a = a.Neg()
		}
		if divide {
			return a.Shift(1 - int(factor.mid.exponent))
		}
		return a.Shift(int(factor.mid.exponent) - 1)
	}
	if divide {
		return a.Div(factor, prec)
	}
	return a.Mul(factor, prec)
}

// Pow returns a to the power n.
func (a Ball) Pow(n, prec int) Ball {
	switch {
	case n == 1 || !a.IsFinite():
		return a
	case n == 0:
		return FromInt(1)
	case n < 0:
		return FromInt(1).Div(a, prec).Pow(-n, prec)
	}
	half := a.Pow(n/2, prec)
	if n%2 == 0 {
		return half.Mul(half, prec)
	}
	return half.Mul(half, prec).Mul(a, prec)
}

// Sqrt returns the square roots of the non-negative part of a, or Indeterminate if it has none.
func (a Ball) Sqrt(prec int) Ball { return a.Root(2, prec) }

// Root returns the real root of a of a positive degree. An even degree behaves as Sqrt does.
func (a Ball) Root(degree, prec int) Ball {
	even := degree%2 == 0
	switch {
	case degree == 1 || a.IsZero():
		return a
	case !a.IsFinite() || even && a.Sign() < 0:
		return Indeterminate()
	case a.Sign() == 0:
		reach := Ball{mid: dyadicOfMagnitude(a.above())}.Root(degree, limbBits).above()
		if even {
			return Ball{dyadicOfMagnitude(reach), reach}.Shift(-1)
		}
		return Ball{radius: reach}
	}
	op := opRoot
	if degree == 2 {
		op = opSqrt
	}
	var limb [1]uint64
	relative := a.radius.div(a.below()).times(1 / float64(degree))
	root := op.apply(a.mid, dyadicOfInt(int64(degree), &limb), useful(prec, 0, relative), magnitude{})
	return inRange(root.mid, root.radius.add(root.above().mul(relative)))
}
