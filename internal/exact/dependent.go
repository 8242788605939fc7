package exact

import (
	"textcad/internal/ball"
	"textcad/internal/term"
)

// A Dependent is a Definition in terms of other ground terms. It evaluates those through the
// Evaluator that asks, on the same rung, so a chain of them needs no guard bits at each link.
type Dependent interface {
	Definition
	// EncloseWith returns as tight a ball as the working precision allows.
	EncloseWith(e *Evaluator, prec int) ball.Ball
}

// Working returns the ball around t that a working precision of prec or more gives.
func (e *Evaluator) Working(t *term.Term, prec int) ball.Ball { return e.at(t, prec).Ball }

// Cancelled reports whether the context has ended.
func (e *Evaluator) Cancelled() bool { return e.cancelled() }
