package exact

import (
	"slices"

	"textcad/internal/term"
)

// Plausible is Truth, except that where that is uncertain it takes each number
// within 1e-40 of zero for zero. An undefined number still makes a comparison false.
func (e *Evaluator) Plausible(t *term.Term) (value, certain bool) {
	if value, certain = e.Truth(t); certain || e.cancelled() {
		return value, certain
	}
	plausible := func(t *term.Term) bool {
		value, _ := e.Plausible(t)
		return value
	}
	switch t.Op {
	case term.Eq, term.Le:
		value = e.factsOf(t.Args[0]).Within(settledBits)
	case term.Not:
		value = !plausible(t.Args[0]) && (!t.Args[0].IsComparison() || e.Defined(t.Args[0].Args[0]))
	case term.And:
		value = !slices.ContainsFunc(t.Args, func(t *term.Term) bool { return !plausible(t) })
	case term.Or:
		value = slices.ContainsFunc(t.Args, plausible)
	case term.Restate:
		value = plausible(t.Args[0])
	}
	return value, false
}
