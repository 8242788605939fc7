package exact

import (
	"textcad/internal/rat"
	"textcad/internal/term"
)

// decide looks for the sign of a term that is very near zero.
func (e *Evaluator) decide(t *term.Term) (sign int, certain bool) { return e.signWithin(t, 1000) }

// Simplify returns the same number in a short normal form if that is cheap, and otherwise t.
func (e *Evaluator) Simplify(t *term.Term) *term.Term { return t }

// ClosedForm returns a short expression for t, if one is known.
func (e *Evaluator) ClosedForm(t *term.Term) (string, bool) {
	if t.IsConst() {
		return t.Value.String(), true
	}
	return "", false
}

// Roots returns all distinct real roots, ascending, of the sum of coeffs[i] * x^i, or false if undecided.
func (e *Evaluator) Roots(coeffs []*term.Term) ([]*term.Term, bool) { return nil, false }

// Guess returns a short number that agrees with t to many digits. It is not verified.
func (e *Evaluator) Guess(t *term.Term) (*term.Term, bool) { return t, t.IsConst() }

// Algebraic returns the polynomial of an Implicit that Roots made from rational coefficients,
// lowest degree first, and an interval in which t is its only root.
func (e *Evaluator) Algebraic(t *term.Term) (polynomial []rat.Rat, low, high rat.Rat, ok bool) {
	return nil, low, high, false
}
