package exact

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// Budgets for one zero test.
const (
	leastSteps    = 2_000
	glanceSteps   = 30_000
	thoroughSteps = 1 << 19
)

// halvingSteps is the fatigue that halves the budgets. A design with thousands of zeros that are
// hard or out of reach must not pay in full for each, so every failure adds this much, and a
// thorough proof adds its steps.
const halvingSteps = 4 * thoroughSteps

func (e *Evaluator) budgets() (glance, thorough int) {
	thorough = thoroughSteps >> min(e.fatigue/halvingSteps, 30)
	return max(min(glanceSteps, 16*thorough), leastSteps), thorough
}

// decide looks for the sign of a term that is defined and very near zero, cheapest way first.
func (e *Evaluator) decide(t *term.Term) (sign int, certain bool) {
	glance, thorough := e.budgets()
	if t.Wavy {
		if proved, _ := e.proveZero(t, e.shortOrNamed, leastSteps); proved || e.vanishesInField(t, glance) {
			return 0, true
		}
	}
	proved, settled := e.proveZero(t, e.shortOrNamed, glance)
	if proved {
		return 0, true
	}
	survey := e.survey(t, max(thorough/64, minSurveyed))
	if sign, certain = e.signWithin(t, survey.plausibleBits()); certain {
		return sign, true
	}
	// A zero among opaque numbers usually follows from their equations, which no effort here can use.
	if before := e.spent; !settled && !survey.opaque && thorough > glance && e.proveThoroughly(t, thorough) {
		e.fatigue += e.spent - before
		return 0, true
	}
	if bits, ok := survey.separation(thorough); ok {
		b := e.refineAbsolute(t, bits+2)
		return b.Sign(), b.Sign() != 0 || b.Log2() <= -bits
	}
	if !settled && !e.cancelled() {
		e.fatigue += halvingSteps
	}
	return 0, false
}

// proveThoroughly tries every way. Expanding from the leaves suits many operations on few
// radicals. Unfolding from the top suits an identity that holds whatever lies deeper.
func (e *Evaluator) proveThoroughly(t *term.Term, steps int) bool {
	if t.Wavy && e.vanishesInField(t, steps) {
		return true
	}
	_, short := e.shortForm(t)
	if !short && e.proveBySymmetry(t, steps) {
		return true
	}
	if _, found := e.longFormWithin(t, steps); found {
		if proved, settled := e.proveZero(t, insisting(e.longForm), steps); proved || settled || short {
			return proved
		}
	}
	if e.proveByRationals(t, steps) {
		return true
	}
	proved, _ := e.proveZero(t, e.shortOrNamed, steps)
	return proved
}

// proveZero also reports whether it came to an end, so that more steps would not help.
func (e *Evaluator) proveZero(t *term.Term, formOf operandForm, steps int) (proved, settled bool) {
	_, settled = e.attempt(steps, func() { proved = e.vanishes(formOf(t)) })
	return proved, settled
}

// vanishes reports whether p is proved to be zero. It eliminates generators from the highest
// rank down. Enclosures choose the way, and only their certain signs enter the proof.
func (e *Evaluator) vanishes(p polynomial) bool {
	for len(p) > 0 {
		g := p.top()
		if g == nil || g.rank == 0 {
			return e.transcendentalsVanish(p)
		}
		e.spend(len(p) * productSteps(p[0].coeff, p[0].coeff))
		if p = p.primitive(); g.kind == name {
			p = e.unfold(p, g)
			continue
		}
		coeffs, _ := e.split(p, g)
		switch coeffs = e.trim(coeffs); {
		case len(coeffs) < 2:
			return len(coeffs) == 0
		case !g.isSqrt():
			return e.isRootOf(coeffs, g)
		case e.apparentSign(coeffs[0])*e.apparentSign(coeffs[1]) >= 0:
			return false
		}
		p = e.norm(coeffs, g) // with opposite signs, a + b*g is zero exactly when a^2 = b^2*g^2
	}
	return true
}

// isRootOf reports whether g is proved to be a root of u. It is a root of its own polynomial,
// which may have factors; so it is a root of the factor shared with u if not of the rest.
func (e *Evaluator) isRootOf(u univariate, g *generator) bool {
	own, _ := e.split(g.to(g.degree).sub(g.relation), g)
	remainders := e.remainders(own, u)
	rest, _ := e.divide(own, remainders[len(remainders)-1])
	return e.apparentSign(e.evaluate(rest, g.to(1))) != 0
}

// transcendentalsVanish treats opaque numbers as independent, and tests what multiplies each
// product of them.
func (e *Evaluator) transcendentalsVanish(p polynomial) bool {
	if p.every(func(g *generator) bool { return g.kind != bearing }) {
		return !slices.ContainsFunc(p.waveRuns(), func(run polynomial) bool { return !e.wavesVanish(run) })
	}
	type product struct{ cofactor, angle monomial }
	products := make([]product, len(p))
	for i, m := range p {
		products[i] = product{m, monomial{coeff: m.coeff}}
		if at := slices.IndexFunc(m.factors, func(f factor) bool { return f.kind == bearing && f.power > 0 }); at >= 0 {
			products[i].cofactor.factors = multiplyFactors(m.factors, []factor{{m.factors[at].generator, -1}})
			products[i].angle.factors = m.factors[at].to(1)[0].factors
		}
	}
	slices.SortStableFunc(products, func(a, b product) int { return compareShapes(a.cofactor, b.cofactor) })
	var angle, unangled []monomial
	for i, next := range products {
		angle = append(angle, next.angle)
		if i+1 < len(products) && compareShapes(next.cofactor, products[i+1].cofactor) == 0 {
			continue
		}
		if _, isRational := polynomial(angle).rational(); isRational {
			unangled = append(unangled, next.cofactor)
		} else if !e.bearingsVanish(collect(angle)) {
			return false
		}
		angle = nil
	}
	return !slices.ContainsFunc(collect(unangled).waveRuns(), func(run polynomial) bool { return !e.wavesVanish(run) })
}

// evaluate returns u at x.
func (e *Evaluator) evaluate(u univariate, x polynomial) polynomial {
	sum, power := slices.Clone(u[0]), constant(rat.One)
	for _, coeff := range u[1:] {
		power = e.mul(power, x)
		sum = append(sum, e.mul(coeff, power)...)
	}
	return collect(sum)
}
