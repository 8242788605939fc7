package exact

import (
	"slices"

	"textcad/internal/cyclotomic"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// Lines at angles such as 72 or 37 degrees give numbers in cyclotomic fields. Polynomials in waves
// have no way to divide there or to take roots, so such a term is also evaluated in its field,
// where its size depends on its value alone and not on how long its history is.

// A fieldResult is the outcome of evaluating a term in its field.
type fieldResult struct {
	value *surd // nil if there is none
	steps int   // the budget that was too small
}

// fieldValue evaluates t, with a budget for each term below it that has not been evaluated yet.
func (e *Evaluator) fieldValue(t *term.Term, steps int) *surd {
	if t.IsConst() {
		return &surd{number: cyclotomic.Rational(t.Value)}
	}
	tried := func(t *term.Term) bool {
		known := e.fieldValues[t]
		return known.value != nil || known.steps >= steps
	}
	if tried(t) || e.cancelled() {
		return e.fieldValues[t].value
	}
	e.descend(t, tried, func(t *term.Term) { e.fieldValue(t, steps) })
	defer e.ascend()
	result := fieldResult{steps: steps}
	e.attempt(steps, func() {
		result.value = e.evaluateInField(t, func(arg *term.Term) *surd {
			value := e.fieldValue(arg, steps)
			abandonUnless(value != nil)
			return value
		})
	})
	if !e.cancelled() {
		e.fieldValues[t] = result
	}
	return result.value
}

func (e *Evaluator) evaluateInField(t *term.Term, operand func(*term.Term) *surd) *surd {
	switch t.Op {
	case term.Sum:
		sum := rationalSurd(t.Value)
		for i, arg := range t.Args {
			sum = e.addSurds(sum, t.Coeffs[i], operand(arg))
		}
		return sum
	case term.Product:
		product := rationalSurd(rat.One)
		for i, arg := range t.Args {
			product = e.mulSurds(product, e.powSurd(operand(arg), t.Powers[i]))
		}
		return product
	case term.Abs:
		x := operand(t.Args[0])
		return e.scaleSurd(rat.Int(int64(e.certainSign(t.Args[0]))), x)
	case term.Sqrt:
		return e.sqrtSurd(t, operand(t.Args[0]))
	case term.Sin, term.Cos:
		return e.waveInField(t, operand)
	case term.Ite:
		branch, certain := e.branch(t)
		abandonUnless(certain)
		return operand(branch)
	case term.Atan2:
		operand(t.Args[0])
		operand(t.Args[1])
		degrees, ok := e.rationalBearing(t)
		abandonUnless(ok)
		return rationalSurd(degrees)
	}
	abandonUnless(t.Op == term.Floor || t.Op == term.Quot)
	whole, _ := e.expand(t, nil).rational()
	return rationalSurd(whole)
}

func (e *Evaluator) waveInField(t *term.Term, operand func(*term.Term) *surd) *surd {
	if angle := t.Args[0]; angle.IsConst() {
		degrees := angle.Value
		if t.Op == term.Sin {
			degrees = rat.Int(90).Sub(degrees)
		}
		cos, ok := cyclotomic.Cos(degrees)
		abandonUnless(ok)
		return &surd{number: cos}
	}
	p := e.expandWave(t, e.shortOrNamed)
	abandonUnless(!slices.ContainsFunc(p, func(m monomial) bool { return m.wave.phase != nil }))
	return operand(e.termOf(p))
}

// vanishesInField reports whether t is proved to be zero.
func (e *Evaluator) vanishesInField(t *term.Term, steps int) (proved bool) {
	if x := e.fieldValue(t, steps); x != nil {
		e.attempt(steps, func() { proved = e.surdVanishes(x) })
	}
	return proved
}

// A briefRequest is for a term as a few waves, and if divided is set perhaps over one more,
// which is much dearer to look for.
type briefRequest struct {
	term    *term.Term
	divided bool
}

// briefForm returns the polynomial that is asked for, if there is one.
func (e *Evaluator) briefForm(request briefRequest) (polynomial, bool) {
	result, tried := e.briefForms[request]
	if tried {
		return result.polynomial, result.found
	}
	before, steps := e.spent, e.briefBudget()
	if x := e.fieldValue(request.term, steps); x != nil && x.root == nil {
		_, result.found = e.attempt(steps, func() {
			result.polynomial = e.spell(x.number, request.divided)
			e.fieldValues[e.termOf(result.polynomial)] = fieldResult{value: x}
		})
	}
	e.briefFatigue += e.spent - before
	if !e.cancelled() {
		e.briefForms[request] = result
	}
	return result.polynomial, result.found
}

// briefBudget shrinks with use. Brief forms are a nicety, which must not slow a design with
// hundreds of different angles; a zero test can still ask for the field with its own budget.
func (e *Evaluator) briefBudget() int {
	const halvingSteps, floor = 4 * glanceSteps, 250
	return max(glanceSteps>>min(e.briefFatigue/halvingSteps, 30), floor)
}

// spell abandons the attempt if x has no brief form.
func (e *Evaluator) spell(x cyclotomic.Number, divided bool) (p polynomial) {
	const maxWaves, divisorWaves = 8, 2
	waves, found := e.field().Brief(x, maxWaves)
	limit := maxWaves - divisorWaves
	if found {
		p, limit = e.sumOfWaves(waves), len(waves)-divisorWaves-1
	}
	if divided && limit > 0 {
		e.attempt(e.steps, func() {
			above, divisor, ok := e.field().BriefQuotient(x, limit)
			abandonUnless(ok)
			p, found = e.mul(e.sumOfWaves(above), e.inverse(e.wavesToSurds(e.cosine(wave{offset: divisor})))), true
		})
	}
	abandonUnless(found)
	return p
}

func (e *Evaluator) sumOfWaves(waves []cyclotomic.Wave) polynomial {
	var sum []monomial
	for _, w := range waves {
		sum = e.appendWave(sum, monomial{coeff: w.Weight}, wave{offset: w.Degrees})
	}
	return e.wavesToSurds(collect(sum))
}

// briefer returns the term of t's brief form if that is an improvement, and otherwise t.
func (e *Evaluator) briefer(t *term.Term, divided bool) *term.Term {
	if !t.Wavy {
		return t
	}
	own, short := e.shortForm(t)
	if short && own.isPlain() {
		return t
	}
	p, found := e.briefForm(briefRequest{t, divided})
	if !found {
		return t
	}
	brief := e.termOf(p)
	if cancelled, ok := e.shortForm(brief); ok { // building the term takes cos/cos for 1
		p = cancelled
	}
	if short && own.clutter() <= p.clutter() {
		return t
	}
	return brief
}

// isPlain reports whether p has at most a few waves, and nothing but a single wave below the line.
func (p polynomial) isPlain() bool {
	const maxClutter = 6
	return p.clutter() <= maxClutter && p.every(func(g *generator) bool {
		return len(g.relation) <= 1 && (g.kind == name || !g.relation.hasWaves())
	})
}

// clutter measures how long p is when it is written out.
func (p polynomial) clutter() int {
	total := 0
	for _, m := range p {
		if total++; !m.wave.isOne() {
			total++
		}
		for _, f := range m.factors {
			if total += max(f.power, -f.power); f.kind != polyRoot {
				total += f.relation.clutter()
			}
		}
	}
	return total
}
