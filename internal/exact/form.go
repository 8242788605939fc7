package exact

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// Terms are turned into polynomials from the leaves up, within one of two sets of limits.
// Short forms are cheap enough to try on everything. Long forms are only for the zero test.
type limits struct{ monomials, bits, rank, steps int }

func shortLimits() limits { return limits{monomials: 12, bits: 160, rank: 4, steps: 1500} }
func longLimits() limits  { return limits{monomials: 256, bits: 1 << 16, rank: 16} }

// maxLongHeight bounds the recursion that makes a long form.
const maxLongHeight = 1 << 14

func (l limits) admit(p polynomial) bool {
	if value, ok := p.rational(); ok {
		return value.Bits() <= maxIntegerBits
	}
	return len(p) <= l.monomials && p.bits() <= l.bits && p.rank() <= l.rank
}

// A form is the outcome of expanding a term.
type form struct {
	polynomial
	found bool
}

// A shortForm is a term's polynomial, with the terms that were made from it.
type shortForm struct {
	polynomial
	normalised, simplified *term.Term // nil until they are needed
}

// An operandForm gives the polynomial of an argument, or abandons the attempt.
type operandForm func(*term.Term) polynomial

// insisting turns a search for forms into an operandForm.
func insisting(find func(*term.Term) (polynomial, bool)) operandForm {
	return func(t *term.Term) polynomial {
		p, found := find(t)
		abandonUnless(found)
		return p
	}
}

// operandsHave reports whether find succeeds on each argument that the form of t is made from.
func operandsHave(t *term.Term, find func(*term.Term) (polynomial, bool)) bool {
	if t.Op == term.Ite || t.Op == term.Floor || t.Op == term.Quot {
		return true
	}
	return !slices.ContainsFunc(operands(t), func(arg *term.Term) bool {
		_, found := find(arg)
		return !found
	})
}

func isOpaque(t *term.Term) bool {
	_, algebraic := t.Definition.(*root)
	return t.Op == term.Implicit && !algebraic
}

// shortForm returns the polynomial of t if it and those of all its arguments are short.
func (e *Evaluator) shortForm(t *term.Term) (polynomial, bool) {
	if t.IsConst() {
		return constant(t.Value), true
	}
	known := e.factsOf(t)
	switch {
	case known.short != nil:
		return known.short.polynomial, true
	case known.notShort || e.cancelled():
		return nil, false
	}
	e.descend(t, e.triedShortForm, func(t *term.Term) { e.shortForm(t) })
	defer e.ascend()
	var p polynomial
	found := false
	if !isOpaque(t) && operandsHave(t, e.shortForm) {
		_, found = e.attempt(shortLimits().steps, func() { p = e.expand(t, insisting(e.shortForm)) })
		found = found && shortLimits().admit(p)
	}
	if t.Op == term.Sqrt && t.Wavy && !(found && p.isPlain()) {
		if brief, ok := e.briefForm(briefRequest{t, true}); ok {
			p, found = brief, true
		}
	}
	if found && !e.cancelled() {
		known.short = &shortForm{polynomial: slices.Clone(p)}
		return p, true
	}
	known.notShort = !e.cancelled()
	return nil, false
}

func (e *Evaluator) triedShortForm(t *term.Term) bool {
	known := e.factsOf(t)
	return known.short != nil || known.notShort
}

// normalised returns the term of t's short form, or t if it has none.
func (e *Evaluator) normalised(t *term.Term) *term.Term {
	if t.IsConst() {
		return t
	}
	p, found := e.shortForm(t)
	if !found {
		return t
	}
	short := e.factsOf(t).short
	if short.normalised == nil {
		short.normalised = t
		e.attempt(0, func() { short.normalised = e.termOf(p) })
		if !short.normalised.IsConst() {
			e.factsOf(short.normalised).short = short
		}
	}
	return short.normalised
}

// longFormWithin is shortForm with wider limits, and one budget for t and all below it.
func (e *Evaluator) longFormWithin(t *term.Term, steps int) (polynomial, bool) {
	outer := e.longSteps
	e.longSteps = steps
	defer func() { e.longSteps = outer }()
	return e.longForm(t)
}

func (e *Evaluator) longForm(t *term.Term) (polynomial, bool) {
	if p, found := e.shortForm(t); found {
		return p, true
	}
	result, tried := e.longForms[t]
	if tried {
		return result.polynomial, result.found
	}
	if e.height(t) <= maxLongHeight && operandsHave(t, e.longForm) {
		used, finished := e.attempt(e.longSteps, func() { result.polynomial = e.expand(t, insisting(e.longForm)) })
		e.longSteps -= used
		result.found = finished && longLimits().admit(result.polynomial)
	}
	if !result.found {
		result.polynomial = nil
	}
	if !e.cancelled() {
		e.longForms[t] = result
	}
	return result.polynomial, result.found
}

// shortOrNamed is the operandForm that needs no limits: a large term becomes a generator.
func (e *Evaluator) shortOrNamed(t *term.Term) polynomial {
	if p, found := e.shortForm(t); found {
		return p
	}
	if isOpaque(t) {
		return e.expand(t, nil)
	}
	height := e.height(t)
	abandonUnless(!e.cancelled())
	g, fresh := e.generatorFor(name, t)
	if fresh {
		g.rank = largeRank + 2*height
	}
	return g.to(1)
}

// expand applies the operation of t to the polynomials of its arguments.
func (e *Evaluator) expand(t *term.Term, operand operandForm) polynomial {
	switch t.Op {
	case term.Sum:
		sum := constant(t.Value)
		for i, arg := range t.Args {
			sum = e.appendProducts(sum, monomial{coeff: t.Coeffs[i]}, operand(arg))
		}
		return e.tidyTangents(e.tidyWaves(collect(sum)))
	case term.Product:
		return e.tidyWaves(e.expandProduct(t, operand))
	case term.Sqrt, term.NthRoot, term.Abs:
		return e.expandSigned(t, operand)
	case term.Sin, term.Cos:
		return e.tidyWaves(e.expandWave(t, operand))
	case term.Atan2:
		return e.expandBearing(t)
	case term.Floor, term.Quot:
		whole := e.Enclose(t, settledBits)
		abandonUnless(whole.IsExact())
		return constant(whole.Rat())
	case term.Ite:
		branch, certain := e.branch(t)
		abandonUnless(certain)
		return operand(branch)
	}
	if r, ok := t.Definition.(*root); ok {
		return e.expandRoot(t, r, operand)
	}
	abandonUnless(t.Op == term.Pi || t.Op == term.Implicit)
	g, _ := e.generatorFor(opaque, t)
	return g.to(1)
}

func (e *Evaluator) expandProduct(t *term.Term, operand operandForm) polynomial {
	var product polynomial
	for i, arg := range t.Args {
		base, power := operand(arg), t.Powers[i]
		if power < 0 {
			abandonUnless(e.certainSign(arg) != 0)
			base, power = e.inverse(base), -power
		}
		if base = e.pow(base, power); i > 0 {
			base = e.mul(product, base)
		}
		product = base
	}
	return product
}

// expandSigned expands the operations that need the sign of their argument.
func (e *Evaluator) expandSigned(t *term.Term, operand operandForm) polynomial {
	p := operand(t.Args[0])
	value, isRational := p.rational()
	sign := value.Sign()
	if !isRational {
		sign = e.certainSign(t.Args[0])
	}
	if sign == 0 {
		return nil
	}
	unit := rat.Int(int64(sign))
	if t.Op == term.Abs {
		return p.scale(unit)
	}
	abandonUnless(sign > 0 || rootDegree(t)%2 == 1)
	return e.tidyWaves(e.rootOf(p.scale(unit), rootDegree(t)).scale(unit))
}

func (e *Evaluator) expandRoot(t *term.Term, r *root, operand operandForm) polynomial {
	if g := e.generators[generatorKey{polyRoot, t}]; g != nil {
		return g.to(1)
	}
	degree := len(r.coeffs) - 1
	scale := e.inverse(operand(r.coeffs[degree])).neg()
	lower := make([]polynomial, degree)
	for i := range lower {
		lower[i] = e.mul(operand(r.coeffs[i]), scale)
	}
	g, _ := e.generatorFor(polyRoot, t)
	var relation []monomial
	for i, coeff := range lower {
		g.rank = max(g.rank, coeff.rank()+1)
		for _, m := range coeff {
			m.factors = multiplyFactors(m.factors, g.to(i)[0].factors)
			relation = append(relation, m)
		}
	}
	g.degree, g.relation = degree, collect(relation)
	return g.to(1)
}
