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
func (e *Evaluator) Working(t *term.Term, prec int) ball.Ball {
	x := e.at(t, prec)
	e.inputs.stuck = e.inputs.stuck || x.stuck
	e.inputs.loose = e.inputs.loose || !x.Within(prec*3/4)
	return x.Ball
}

// inputs sums up the balls that Working has given to the Dependent now being enclosed.
type inputs struct{ stuck, loose bool }

// encloseDependent blames a wide result on the definition only if its inputs were tight.
// Far along a chain they are not, and then more precision is just what it needs.
func (e *Evaluator) encloseDependent(definition Dependent, prec int) enclosure {
	outer := e.inputs
	e.inputs = inputs{}
	b := definition.EncloseWith(e, prec)
	own := e.inputs
	e.inputs = outer
	return enclosure{b, own.stuck || !own.loose && !b.Within(prec/2)}
}

// Cancelled reports whether the context has ended.
func (e *Evaluator) Cancelled() bool { return e.cancelled() }
