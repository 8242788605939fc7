package exact

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// Float returns the float64 nearest to t, or NaN if t is undefined.
// What cannot be told from zero is 0.
func (e *Evaluator) Float(t *term.Term) float64 {
	if t.IsConst() {
		return t.Value.Float()
	}
	b := e.significant(t, 72)
	if f, agreed := b.Rounded(); agreed {
		return f
	}
	if b.Accuracy() < 72 {
		return b.Float()
	}
	low, high := b.RatBounds()
	if math.IsInf(low.Float(), 0) || math.IsInf(high.Float(), 0) {
		return b.Float()
	}
	below, above := rat.FromFloat(low.Float()), rat.FromFloat(high.Float())
	return e.side(t, below, above).Float()
}

// significant encloses t to that many leading bits, or returns zero if it cannot be told from zero.
func (e *Evaluator) significant(t *term.Term, bits int) ball.Ball {
	if sign, _ := e.Sign(t); sign == 0 {
		if b := e.at(t, firstPrec).Ball; !b.Within(settledBits) {
			return b
		}
		return ball.Ball{}
	}
	return e.refine(t, func(b ball.Ball) bool { return b.Accuracy() >= bits })
}

// side returns whichever of two neighbouring roundings is nearer to t, or their mean at a tie.
func (e *Evaluator) side(t *term.Term, below, above rat.Rat) rat.Rat {
	tie := below.Add(above).Mul(rat.Half)
	if tie.Bits() > maxIntegerBits {
		return tie
	}
	switch sign, _ := e.Sign(e.builder.Sub(t, e.builder.Const(tie))); sign {
	case -1:
		return below
	case 1:
		return above
	}
	return tie
}

// Decimal returns t correctly rounded to that many significant digits, with ties to even.
// It has an exponent only below 1e-9 or from 1e21 up. Zero is "0", and what is undefined "NaN".
func (e *Evaluator) Decimal(t *term.Term, digits int) string {
	digits = max(digits, 1)
	if t.IsConst() {
		return roundDecimal(t.Value, digits).String()
	}
	bits := digits*3322/1000 + 32
	b := e.significant(t, bits).Round(bits + 64)
	if !b.IsFinite() {
		return "NaN"
	}
	if b.Accuracy() < bits {
		return roundDecimal(b.Rat(), digits).String()
	}
	low, high := b.RatBounds()
	below, above := roundDecimal(low, digits), roundDecimal(high, digits)
	if below == above {
		return below.String()
	}
	return roundDecimal(e.side(t, below.value(), above.value()), digits).String()
}

// A decimal is d.ddd * 10^exponent. Zero has no digits.
type decimal struct {
	digits   string
	exponent int
	negative bool
}

func roundDecimal(r rat.Rat, digits int) decimal {
	if r.IsZero() {
		return decimal{}
	}
	size := r.Abs().Big()
	// This estimate is never too high, and at most two too low.
	exponent := int(math.Floor(float64(size.Num().BitLen()-size.Denom().BitLen()-1)*math.Log10(2) - 1e-6))
	for ; ; exponent++ {
		shift := digits - 1 - exponent
		num := new(big.Int).Mul(size.Num(), powerOfTen(max(shift, 0)))
		den := new(big.Int).Mul(size.Denom(), powerOfTen(max(-shift, 0)))
		whole, rest := num.QuoRem(num, den, new(big.Int))
		if excess := rest.Lsh(rest, 1).Cmp(den); excess > 0 || excess == 0 && whole.Bit(0) == 1 {
			whole.Add(whole, big.NewInt(1))
		}
		if text := whole.String(); len(text) <= digits {
			return decimal{text, exponent, r.Sign() < 0}
		}
	}
}

func powerOfTen(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

func (d decimal) value() rat.Rat {
	whole, _ := new(big.Int).SetString(d.digits, 10)
	if d.negative {
		whole.Neg(whole)
	}
	return rat.FromBigInt(whole).Mul(rat.Int(10).Pow(d.exponent + 1 - len(d.digits)))
}

func (d decimal) String() string {
	switch {
	case d.digits == "":
		return "0"
	case d.negative:
		return "-" + decimal{d.digits, d.exponent, false}.String()
	case d.exponent < -9 || d.exponent >= max(21, len(d.digits)):
		return decimal{digits: d.digits}.String() + "e" + strconv.Itoa(d.exponent)
	case d.exponent < 0:
		return "0." + strings.Repeat("0", -d.exponent-1) + d.digits
	case d.exponent+1 >= len(d.digits):
		return d.digits + strings.Repeat("0", d.exponent+1-len(d.digits))
	}
	return d.digits[:d.exponent+1] + "." + d.digits[d.exponent+1:]
}
