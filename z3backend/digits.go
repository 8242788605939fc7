package z3backend

import (
	"fmt"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// maxDigits bounds the range, as a power of two, of an integer that is written out in binary.
const maxDigits = 12

// An expander makes products with small integers linear, by long multiplication: it gives such an
// integer a boolean for each binary digit. Z3 then decides what its nonlinear methods only guess at,
// such as that no choice of tooth counts gives a ratio.
type expander struct {
	terms       *term.Builder
	low, high   map[*term.Term]rat.Rat
	digits      map[*term.Term][]*term.Term
	definitions []*term.Term
	expand      *term.Substitution
}

// expandProducts returns the conditions with such products written out, and the digits' definitions.
// Those imply bounds, which a core could not name, so only the first `fixed` conditions supply any.
func expandProducts(b *term.Builder, conditions []*term.Term, fixed int) (expanded, definitions []*term.Term) {
	e := &expander{terms: b, low: map[*term.Term]rat.Rat{}, high: map[*term.Term]rat.Rat{}, digits: map[*term.Term][]*term.Term{}}
	term.Walk(conditions[:fixed], func(t *term.Term) bool {
		e.noteBound(t)
		return t.Op == term.And
	})
	e.expand = b.Substitution(e.product)
	for _, condition := range conditions {
		expanded = append(expanded, e.expand.Apply(condition))
	}
	return expanded, e.definitions
}

func (e *expander) noteBound(t *term.Term) {
	if t.Op != term.Lt && t.Op != term.Le {
		return
	}
	// The comparison is x + constant < 0 or -x + constant < 0.
	x, constant, upper := t.Args[0], rat.Zero, true
	if x.Op == term.Sum && len(x.Args) == 1 {
		x, constant, upper = x.Args[0], x.Value, x.Coeffs[0].Sign() > 0
	}
	if x.Op != term.Var || x.Sort != term.Int {
		return
	}
	if known, ok := e.high[x]; upper && (!ok || constant.Neg().Cmp(known) < 0) {
		e.high[x] = constant.Neg().Floor()
	}
	if known, ok := e.low[x]; !upper && (!ok || constant.Cmp(known) > 0) {
		e.low[x] = constant.Floor()
	}
}

// isSmall reports whether x is an integer unknown with a narrow range, or a sum of those.
func (e *expander) isSmall(x *term.Term) bool {
	if x.Op == term.Sum {
		return !slices.ContainsFunc(x.Args, func(arg *term.Term) bool { return arg.Op != term.Var || !e.isSmall(arg) })
	}
	low, hasLow := e.low[x]
	high, hasHigh := e.high[x]
	return hasLow && hasHigh && high.Sub(low).Bits() <= maxDigits
}

func (e *expander) product(t *term.Term) *term.Term {
	const maxDegree = 4
	if t.Op != term.Product || slices.Max(t.Powers) > maxDegree {
		return nil
	}
	i := slices.IndexFunc(t.Args, e.isSmall)
	if i < 0 {
		return nil
	}
	powers := slices.Clone(t.Powers)
	powers[i]--
	return e.times(t.Args[i], e.expand.Apply(e.terms.Monomial(t.Args, powers)))
}

func (e *expander) times(integer, factor *term.Term) *term.Term {
	b := e.terms
	if integer.Op == term.Sum {
		parts := []*term.Term{b.Scale(integer.Value, factor)}
		for i, arg := range integer.Args {
			parts = append(parts, b.Scale(integer.Coeffs[i], e.times(arg, factor)))
		}
		return b.Add(parts...)
	}
	if _, known := e.digits[integer]; !known {
		var digits []*term.Term
		for place := range e.high[integer].Sub(e.low[integer]).Bits() {
			key := fmt.Sprintf("\x00digit %d of %s", place, integer.Unknown.Key)
			digits = append(digits, b.Var(term.Bool, term.Unknown{Key: key}))
		}
		e.digits[integer] = digits
		e.definitions = append(e.definitions, b.Eq(integer, e.times(integer, b.One)))
	}
	sum := []*term.Term{b.Scale(e.low[integer], factor)}
	for place, digit := range e.digits[integer] {
		sum = append(sum, b.Scale(rat.Int(1<<place), b.Ite(digit, factor, b.Zero)))
	}
	return b.Add(sum...)
}
