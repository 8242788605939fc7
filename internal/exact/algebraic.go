package exact

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A root is the Definition of a simple real root of a polynomial. It is immutable.
type root struct {
	builder   *term.Builder
	key       string
	coeffs    []*term.Term // coprime integers, if all are rational
	low, high rat.Rat      // no other root lies between these or at them
	start     ball.Ball    // holds the root, tightly enough for Newton's method
}

func (r *root) Key() string { return r.key }

func (r *root) Enclose(bits int) ball.Ball {
	return NewEvaluator(context.Background(), r.builder).Enclose(r.builder.Implicit(r), bits)
}

func (r *root) isRational() bool {
	return !slices.ContainsFunc(r.coeffs, func(c *term.Term) bool { return !c.IsConst() })
}

func rootKey(coeffs []*term.Term, index int) string {
	var key strings.Builder
	fmt.Fprintf(&key, "root %d of", index)
	for _, coeff := range coeffs {
		if coeff.IsConst() {
			key.WriteString(" " + rationalText(coeff.Value))
		} else {
			fmt.Fprintf(&key, " #%x", coeff.Hash)
		}
	}
	return key.String()
}

func (r *root) EncloseWith(e *Evaluator, prec int) ball.Ball {
	coeffs := make([]ball.Ball, len(r.coeffs))
	for i, coeff := range r.coeffs {
		coeffs[i] = e.Working(coeff, prec)
	}
	return newton(coeffs, r.start, prec)
}

func horner(coeffs []ball.Ball, x ball.Ball, prec int) (value ball.Ball) {
	for _, coeff := range slices.Backward(coeffs) {
		value = value.Mul(x, prec).Add(coeff, prec)
	}
	return value
}

// slopes returns the coefficients of the derivative.
func slopes(coeffs []ball.Ball, prec int) []ball.Ball {
	derivative := make([]ball.Ball, len(coeffs)-1)
	for i := range derivative {
		derivative[i] = coeffs[i+1].Scale(rat.Int(int64(i+1)), prec)
	}
	return derivative
}

// newton narrows a ball that holds a root for as long as the interval Newton step helps.
func newton(coeffs []ball.Ball, x ball.Ball, prec int) ball.Ball {
	derivative := slopes(coeffs, prec)
	for x.Accuracy() < prec {
		next := x.Mid().Sub(horner(coeffs, x.Mid(), prec).Div(horner(derivative, x, prec), prec), prec)
		if next.RadiusLog2() >= x.RadiusLog2() {
			break
		}
		x = next
	}
	return x
}
