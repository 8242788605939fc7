package exact

import (
	"math/big"
	"slices"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

const (
	// guessBits is the accuracy of the numbers among which relations are sought.
	guessBits = 200
	// surpriseBits is how much closer to zero a relation must come than chance would bring it.
	surpriseBits = 48
	// agreementBits is the least to which a guess matches. It is modest, since iterating
	// toward a double root gains only half as many digits as the residual shows.
	agreementBits = 56
)

// Guess returns a short number that agrees with t to many digits: a rational, a root of a small
// quadratic, or a rational multiple of pi or 1/pi. It is not verified.
func (e *Evaluator) Guess(t *term.Term) (*term.Term, bool) {
	if t.IsConst() && t.Value.Bits() < surpriseBits {
		return t, true
	}
	x := e.Enclose(t, guessBits)
	if !x.Within(guessBits) || x.Log2() > 62 {
		return nil, false
	}
	b := e.builder
	if value, ok := nearRational(x); ok {
		return b.Const(value), true
	}
	pi := e.at(b.Pi, firstPrec).Ball
	if value, ok := nearRational(x.Div(pi, firstPrec)); ok && !value.IsZero() {
		return b.Scale(value, b.Pi), true
	}
	if value, ok := nearRational(x.Mul(pi, firstPrec)); ok {
		return b.Div(b.Const(value), b.Pi), true
	}
	return e.nearQuadratic(x)
}

func agrees(x, guess ball.Ball) bool {
	return x.Sub(guess, firstPrec).Log2() <= max(x.Log2(), 0)-agreementBits
}

func nearRational(x ball.Ball) (rat.Rat, bool) {
	if x.Log2() < -agreementBits {
		return rat.Zero, true
	}
	c, ok := relation(ball.FromInt(1), x)
	if !ok || c[1] == 0 {
		return rat.Zero, false
	}
	value := rat.New(-c[0], c[1])
	return value, agrees(x, ball.FromRat(value, firstPrec))
}

func (e *Evaluator) nearQuadratic(x ball.Ball) (*term.Term, bool) {
	c, ok := relation(ball.FromInt(1), x, x.Mul(x, firstPrec))
	if !ok || c[2] == 0 {
		return nil, false
	}
	roots, _ := e.Roots([]*term.Term{e.builder.Int(c[0]), e.builder.Int(c[1]), e.builder.Int(c[2])})
	for _, root := range roots {
		if agrees(x, e.Enclose(root, guessBits)) {
			return root, true
		}
	}
	return nil, false
}

// A combination is a sum of whole multiples of the numbers in a search for a relation.
type combination struct {
	coeffs [3]int64
	value  *big.Int // not negative, in units of 2^-guessBits
}

// relation looks for integers, not all zero, that combine two or three numbers into almost zero.
// It is Euclid's algorithm as Brun extended it: reduce the greatest by the second greatest.
func relation(numbers ...ball.Ball) (coeffs [3]int64, ok bool) {
	rows := make([]combination, len(numbers))
	for i, x := range numbers {
		if x.Log2() > 2*guessBits {
			return coeffs, false
		}
		rows[i].value, rows[i].coeffs[i] = x.Shift(guessBits).Trunc(), 1
		if rows[i].value.Sign() < 0 {
			rows[i].value.Neg(rows[i].value)
			rows[i].coeffs[i] = -1
		}
	}
	quotient, remainder := new(big.Int), new(big.Int)
	for {
		slices.SortFunc(rows, func(a, b combination) int { return b.value.Cmp(a.value) })
		least := rows[len(rows)-1]
		if least.value.BitLen()+(len(rows)-1)*least.bits() < guessBits-surpriseBits {
			return least.coeffs, true
		}
		quotient.QuoRem(rows[0].value, rows[1].value, remainder)
		if quotient.BitLen()+rows[1].bits() > 61 || rows[0].bits() > 61 {
			return coeffs, false
		}
		rows[0].value, remainder = remainder, rows[0].value
		for i := range coeffs {
			rows[0].coeffs[i] -= quotient.Int64() * rows[1].coeffs[i]
		}
	}
}

func (c combination) bits() int {
	var all int64
	for _, coeff := range c.coeffs {
		all |= max(coeff, -coeff)
	}
	return rat.Int(all).Bits()
}
