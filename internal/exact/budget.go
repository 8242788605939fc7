package exact

import (
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A step is about one product of two small monomials.

// abandoned is the panic that unwinds an attempt. It never leaves this package.
type abandoned struct{}

// attempt runs work with a budget of its own. It returns the steps that were used, and false
// if the work ran out of them, met something that it cannot decide, or was cancelled.
func (e *Evaluator) attempt(steps int, work func()) (used int, finished bool) {
	outer, shortcuts := e.steps, e.shortcuts
	e.steps, e.shortcuts = steps, nil
	defer func() {
		used, e.steps, e.shortcuts = steps-max(e.steps, 0), outer, shortcuts
		switch reason := recover().(type) {
		case nil, abandoned, term.TooLarge:
		default:
			panic(reason)
		}
	}()
	work()
	return 0, true
}

func (e *Evaluator) spend(steps int) {
	e.steps, e.spent = e.steps-steps, e.spent+steps
	abandonUnless(e.steps >= 0 && !e.cancelled())
}

func abandonUnless(possible bool) {
	if !possible {
		panic(abandoned{})
	}
}

// productSteps prices the product of two coefficients, which is dominated by a gcd once they are long.
func productSteps(a, b rat.Rat) int {
	words := (a.Bits() + b.Bits()) / 64
	if a.IsInt() && b.IsInt() {
		return 1 + min(words, 2) + words/8 + words*words/512
	}
	return 1 + 4*words + words*words/32
}

// certainSign returns the sign of t, or abandons the attempt.
func (e *Evaluator) certainSign(t *term.Term) int {
	sign, certain := e.Sign(t)
	abandonUnless(certain)
	return sign
}
