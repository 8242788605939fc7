package exact

import (
	"slices"

	"textcad/internal/rat"
)

// A univariate is a polynomial in one unknown: its coefficients, lowest degree first.
type univariate []polynomial

func (u univariate) lead() polynomial { return u[len(u)-1] }

func (u univariate) scale(by rat.Rat) univariate {
	scaled := make(univariate, len(u))
	for i, coeff := range u {
		scaled[i] = coeff.scale(by)
	}
	return scaled
}

// primitive divides u by a positive rational, leaving coprime integers.
func (u univariate) primitive() univariate { return u.scale(slices.Concat(u...).content().Inv()) }

func (u univariate) derivative() univariate {
	derivative := make(univariate, len(u)-1)
	for i := range derivative {
		derivative[i] = u[i+1].scale(rat.Int(int64(i + 1)))
	}
	return derivative
}

// trim drops leading coefficients that are zero, so that the last has a certain sign.
// It abandons the attempt at one that it cannot decide.
func (e *Evaluator) trim(u univariate) univariate {
	for len(u) > 0 && e.apparentSign(u.lead()) == 0 {
		abandonUnless(e.vanishes(u.lead()))
		u = u[:len(u)-1]
	}
	return u
}

// rescaled returns a positive multiple of a trimmed u with short coefficients.
func (e *Evaluator) rescaled(u univariate) univariate {
	if len(u) == 0 || !inSqrtTower(u.lead()) || u.lead().top() == nil {
		return u.primitive()
	}
	sign := e.apparentSign(u.lead())
	abandonUnless(sign != 0)
	inverse := e.inverse(u.lead()).scale(rat.Int(int64(sign)))
	scaled := make(univariate, len(u))
	for i, coeff := range u {
		scaled[i] = e.mul(coeff, inverse)
	}
	return scaled.primitive()
}

// divide returns positive multiples of the quotient and remainder of a by b, both trimmed.
func (e *Evaluator) divide(a, b univariate) (quotient, remainder univariate) {
	sign := rat.Int(int64(e.apparentSign(b.lead())))
	abandonUnless(!sign.IsZero())
	size := b.lead().scale(sign)
	remainder = slices.Clone(a)
	quotient = make(univariate, max(len(a)-len(b)+1, 0))
	for shift := len(quotient) - 1; shift >= 0; shift-- {
		lead := remainder.lead().scale(sign)
		remainder = remainder[:len(remainder)-1]
		if len(lead) == 0 {
			continue
		}
		for i := range remainder {
			if remainder[i] = e.mul(remainder[i], size); i >= shift {
				remainder[i] = remainder[i].sub(e.mul(lead, b[i-shift]))
			}
		}
		for i := range quotient {
			quotient[i] = e.mul(quotient[i], size)
		}
		quotient[shift] = lead
	}
	return e.rescaled(quotient), e.rescaled(e.trim(remainder))
}

// remainders returns Sturm's sequence from trimmed a and b. It ends in their greatest common divisor.
func (e *Evaluator) remainders(a, b univariate) []univariate {
	sequence := []univariate{a}
	for len(b) > 0 {
		sequence = append(sequence, b)
		_, remainder := e.divide(a, b)
		a, b = b, remainder.scale(rat.MinusOne)
	}
	return sequence
}
