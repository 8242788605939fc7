package exact

import (
	"textcad/internal/ball"
	"textcad/internal/term"
)

const (
	// settledBits is the accuracy at which a ball that still holds zero is suspected of being zero.
	settledBits = 140
	// quickBits is the accuracy at which QuickSign gives up.
	quickBits = 200
)

// A verdict records the outcome of the exact tests on a term, so that none runs twice.
type verdict uint8

const (
	untested verdict = iota
	zero
	undecided // the budget ran out
	holds     // of a condition
	fails
)

// QuickSign returns the sign of t if enclosures of about 200 bits show it.
func (e *Evaluator) QuickSign(t *term.Term) (sign int, certain bool) {
	if t.IsConst() {
		return t.Value.Sign(), true
	}
	return e.signWithin(t, quickBits)
}

// signWithin looks for the sign of t down to a distance of 2^-bits from zero.
func (e *Evaluator) signWithin(t *term.Term, bits int) (sign int, certain bool) {
	b := e.refine(t, func(b ball.Ball) bool { return b.Sign() != 0 || b.Within(bits) })
	return b.Sign(), b.Sign() != 0 || b.IsZero()
}

// Sign returns the exact sign of t. It is uncertain if t is undefined, if the context has
// ended, or if t is within 1e-40 of zero and the budget does not stretch to deciding it.
func (e *Evaluator) Sign(t *term.Term) (sign int, certain bool) {
	if t.IsConst() {
		return t.Value.Sign(), true
	}
	if sign, certain = e.signWithin(t, settledBits); certain {
		return sign, true
	}
	known := e.factsOf(t)
	if known.verdict != untested || !known.Within(settledBits) || e.cancelled() {
		return 0, false
	}
	known.verdict = undecided // also stops a test from coming back to its own question
	sign, certain = e.decide(t)
	switch {
	case certain && sign == 0:
		known.verdict, known.enclosure = zero, enclosure{}
	case certain || e.cancelled():
		known.verdict = untested
	}
	return sign, certain
}

// Truth returns the value of a ground condition.
func (e *Evaluator) Truth(t *term.Term) (value, certain bool) {
	switch t.Op {
	case term.True, term.False:
		return t.Op == term.True, true
	case term.Eq, term.Lt, term.Le:
		sign, certain := e.Sign(t.Args[0])
		return certain && (sign == 0 && t.Op != term.Lt || sign < 0 && t.Op != term.Eq), certain
	case term.Not:
		value, certain := e.Truth(t.Args[0])
		return certain && !value, certain
	case term.And, term.Or:
		return e.connectiveTruth(t)
	case term.Restate:
		if value, certain := e.Truth(t.Args[0]); certain {
			return value, true
		}
		if applies, _ := e.Truth(t.Args[1]); applies {
			return e.Truth(t.Args[2])
		}
	}
	return false, false
}

func (e *Evaluator) connectiveTruth(t *term.Term) (value, certain bool) {
	known := e.factsOf(t)
	if known.verdict != untested {
		return known.verdict == holds, known.verdict != undecided
	}
	decisive := t.Op == term.Or
	value, certain = !decisive, true
	for _, arg := range t.Args {
		argValue, argCertain := e.Truth(arg)
		if argCertain && argValue == decisive {
			value, certain = decisive, true
			break
		}
		certain = certain && argCertain
	}
	switch {
	case certain && value:
		known.verdict = holds
	case certain:
		known.verdict = fails
	case !e.cancelled():
		known.verdict = undecided
	}
	return value && certain, certain
}
