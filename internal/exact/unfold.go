package exact

import (
	"slices"

	"textcad/internal/term"
)

// unfold returns a polynomial that is zero exactly when p is, and is a step nearer to being
// free of the name g. Names go from the top of the graph down, so an identity among the last
// few points of a long construction is proved without looking at how those points were made.
func (e *Evaluator) unfold(p polynomial, g *generator) polynomial {
	// A name with negative powers is not zero, so it does no harm to multiply through by it.
	coeffs, _ := e.split(p, g)
	if g.value.Op == term.Sum && len(coeffs) > 2 {
		if shorter := e.refold(p, p); len(shorter) < len(p) {
			return shorter
		}
	}
	for len(coeffs) > 1 && e.quicklyVanishes(coeffs.lead()) {
		coeffs = coeffs[:len(coeffs)-1]
	}
	if len(coeffs) > 1 && len(coeffs[0]) == 0 && e.apparentSign(g.to(1)) != 0 {
		coeffs = coeffs[slices.IndexFunc(coeffs, func(p polynomial) bool { return len(p) > 0 }):]
	}
	if len(coeffs) == 1 {
		return coeffs[0]
	}
	return e.refold(e.evaluate(coeffs, e.meaning(g)), e.meaning(g))
}

// meaning returns what a name stands for.
func (e *Evaluator) meaning(g *generator) polynomial {
	if known, ok := e.shortcuts[g.value]; ok && g.rank >= largeRank {
		return known.polynomial
	}
	if g.relation == nil {
		g.relation = e.expand(g.value, e.shortOrNamed)
	}
	return g.relation
}

// refold looks in p for the spelling of each sum that is named in among, and puts the name for it.
// The builder flattens sums, so that is common, and a high power of a long sum is too dear to unfold.
func (e *Evaluator) refold(p, among polynomial) polynomial {
	var sums []*generator
	among.every(func(g *generator) bool {
		if g.kind == name && g.value.Op == term.Sum && !slices.Contains(sums, g) {
			sums = append(sums, g)
		}
		return true
	})
	for _, sum := range sums {
		part := e.meaning(sum).top()
		if part == nil || part.kind != name || !p.uses(part) {
			continue
		}
		linear, lowest := e.split(e.meaning(sum), part)
		weight, isRational := linear.lead().rational()
		coeffs, lowestInP := e.split(p, part)
		if len(linear) != 2 || !isRational || lowest != 0 || lowestInP != 0 {
			continue
		}
		if folded := e.evaluate(coeffs, sum.to(1).sub(linear[0]).scale(weight.Inv())); len(folded) < len(p) {
			p = folded
		}
	}
	return p
}

// quicklyVanishes spends a small part of the budget on a p that looks like zero.
func (e *Evaluator) quicklyVanishes(p polynomial) bool {
	if len(p) == 0 || e.apparentSign(p) != 0 {
		return len(p) == 0
	}
	return e.vanishesWithin(e.steps/4, p, e.shortcuts)
}

// vanishesWithin risks only some of the steps that are left.
func (e *Evaluator) vanishesWithin(steps int, p polynomial, shortcuts map[*term.Term]shortcut) (proved bool) {
	used, _ := e.attempt(min(steps, e.steps), func() {
		e.shortcuts = shortcuts
		proved = e.vanishes(p)
	})
	e.spend(used)
	return proved
}
