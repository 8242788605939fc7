package exact

import (
	"math"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// An algebraic term is a quotient of algebraic integers. If their conjugates are at most u and l,
// in a field of degree d, then the term is zero or at least 1 / (l * u^(d-1)) away from it
// (Burnikel, Funke, Mehlhorn, Schirra and Schmitt). So enough precision proves a zero.

// sizes are upper bounds on log2 u and log2 l. Neither is negative.
type sizes struct{ num, den float64 }

func sizesOf(value rat.Rat) sizes {
	bits := func(n rat.Rat) float64 {
		if n.Abs().IsOne() {
			return 0
		}
		return float64(n.Bits())
	}
	return sizes{bits(value.Num()), bits(value.Den())}
}

func (s sizes) times(t sizes) sizes { return sizes{s.num + t.num, s.den + t.den} }

func (s sizes) plus(t sizes) sizes { return sizes{max(s.num+t.den, t.num+s.den) + 1, s.den + t.den} }

func (s sizes) pow(n int) sizes {
	if n < 0 {
		return sizes{s.den, s.num}.pow(-n)
	}
	return sizes{s.num * float64(n), s.den * float64(n)}
}

// A survey is what a bounded walk down from a term finds out.
type survey struct {
	sizes        map[*term.Term]sizes
	whole        sizes
	room         int     // how many more terms it may visit
	degree       float64 // of the field of the radicals and roots
	corners      rat.Rat // the order of a root of unity whose field holds all the sines
	constantBits int     // of the longest constant
	algebraic    bool    // and wholly visited
	opaque       bool
}

const minSurveyed = 200

func (e *Evaluator) survey(t *term.Term, room int) *survey {
	s := &survey{sizes: map[*term.Term]sizes{}, room: room, degree: 1, corners: rat.One, algebraic: true}
	s.whole = s.visit(e, t)
	return s
}

func (s *survey) constant(value rat.Rat) sizes {
	s.constantBits = max(s.constantBits, value.Bits())
	return sizesOf(value)
}

func (s *survey) visit(e *Evaluator, t *term.Term) sizes {
	if t.IsConst() {
		return s.constant(t.Value)
	}
	result, seen := s.sizes[t]
	if seen {
		return result
	}
	if s.room--; s.room < 0 {
		s.algebraic = false
		return result
	}
	result = s.measure(e, t)
	s.sizes[t] = result
	return result
}

func (s *survey) measure(e *Evaluator, t *term.Term) (result sizes) {
	switch t.Op {
	case term.Sum:
		result = s.constant(t.Value)
		for i, arg := range t.Args {
			result = result.plus(s.constant(t.Coeffs[i]).times(s.visit(e, arg)))
		}
		return result
	case term.Product:
		for i, arg := range t.Args {
			result = result.times(s.visit(e, arg).pow(t.Powers[i]))
		}
		return result
	case term.Sqrt, term.NthRoot:
		x, degree := s.visit(e, t.Args[0]), float64(rootDegree(t))
		s.degree *= degree
		// The bound needs a defined value, which an enclosure of a root near zero does not show.
		_, certain := e.Sign(t.Args[0])
		s.algebraic = s.algebraic && certain
		return sizes{(x.num + (degree-1)*x.den) / degree, x.den}
	case term.Abs:
		return s.visit(e, t.Args[0])
	case term.Ite:
		if branch, certain := e.branch(t); certain {
			return s.visit(e, branch)
		}
	case term.Floor, term.Quot:
		return sizes{num: float64(max(e.Enclose(t, 1).Log2(), 0))}
	case term.Sin, term.Cos:
		if angle := t.Args[0]; angle.IsConst() {
			s.constant(angle.Value)
			s.corners = lcm(s.corners, angle.Value.Div(rat.Int(360)).Den())
			return sizes{1, 1} // twice the sine of a rational angle is an algebraic integer
		}
	case term.Implicit:
		if r, ok := t.Definition.(*root); ok && r.isRational() {
			// The coefficients are integers, and the leading one times a root is an algebraic integer.
			for _, coeff := range r.coeffs {
				result.den = max(result.den, s.constant(coeff.Value).num)
			}
			s.degree *= float64(len(r.coeffs) - 1)
			return sizes{result.den + 1, result.den}
		}
	}
	s.algebraic, s.opaque = false, s.opaque || isOpaque(t)
	for _, arg := range operands(t) {
		s.visit(e, arg)
	}
	return result
}

// plausibleBits says how near to zero the term could come through its constants being
// good approximations. Opaque numbers are dear to refine, so they are not pushed far.
func (s *survey) plausibleBits() int {
	if s.opaque {
		return max(quickBits, s.constantBits+64)
	}
	return max(1000, min(3*s.constantBits, s.constantBits+maxIntegerBits)+64)
}

// separation returns bits such that the term is zero if it is below 2^-bits, if evaluating it
// that far is within the budget.
func (s *survey) separation(steps int) (bits int, ok bool) {
	degree := s.degree
	if !s.corners.IsOne() {
		degree *= 2 * s.corners.Float() // at least the degree of that root of unity together with i
	}
	bound := (s.whole.den+(degree-1)*s.whole.num)*(1+1e-9) + 1
	cost := float64(len(s.sizes)) * math.Pow(bound/1024, 1.5)
	if !s.corners.IsOne() {
		cost *= 16
	}
	if !s.algebraic || !(cost < float64(steps)) || bound > lastPrec/4 {
		return 0, false
	}
	return int(bound), true
}

// refineAbsolute encloses t until it is clear of zero or within 2^-bits of it.
func (e *Evaluator) refineAbsolute(t *term.Term, bits int) ball.Ball {
	return e.refine(t, func(b ball.Ball) bool { return b.Sign() != 0 || b.Log2() <= -bits })
}
