package exact

import (
	"cmp"
	"math"
	"slices"

	"textcad/internal/term"
)

// Large graphs hide small facts: the two halves of a symmetric frame agree term by term, and
// the squared length of a bar is rational. A sweep spots those by their values and proves them
// one at a time, leaving shortcuts for a proof that had failed. They last for that proof
// only, since putting a value in place of a formula can also hide an identity.

// A shortcut is what a name stands for, given the facts found so far.
type shortcut struct {
	polynomial
	inline bool // so simple that it replaces the name wherever that would be written
}

// proveBySymmetry merges terms that are equal or opposite, from the leaves up.
func (e *Evaluator) proveBySymmetry(top *term.Term, steps int) (proved bool) {
	e.attempt(steps, func() {
		e.shortcuts = map[*term.Term]shortcut{}
		bySize := map[float64]*term.Term{}
		for _, t := range e.largeTermsBelow(top, math.MaxInt) {
			operand := e.shortcutOrNamed
			if t.Op == term.Product {
				operand = e.unexpandedFactor
			}
			e.addShortcut(t, operand)
			if size := math.Abs(e.Approx(t)); bySize[size] == nil {
				bySize[size] = t
			} else {
				e.mergeTwins(t, bySize[size])
			}
		}
		proved = e.vanishesWithin(glanceSteps, e.expand(top, e.shortcutOrNamed), e.shortcuts)
	})
	return proved
}

// unexpandedFactor keeps a product to one monomial, so that twins match without being multiplied out.
func (e *Evaluator) unexpandedFactor(t *term.Term) polynomial {
	p := e.shortcutOrNamed(t)
	if len(p) > 1 && e.apparentSign(p) != 0 {
		return e.named(p)
	}
	return p
}

func (e *Evaluator) mergeTwins(t, earlier *term.Term) {
	twin := e.shortcutOrNamed(earlier)
	if e.Approx(earlier) != e.Approx(t) {
		twin = twin.neg()
	}
	if e.vanishesWithin(leastSteps, e.shortcutOrNamed(t).sub(twin), e.shortcuts) {
		e.shortcuts[t] = shortcut{twin, true}
	}
}

// proveByRationals replaces the terms not far below top that are secretly rational.
func (e *Evaluator) proveByRationals(top *term.Term, steps int) (proved bool) {
	const reach = 512
	e.attempt(steps, func() {
		e.shortcuts = map[*term.Term]shortcut{}
		large := e.largeTermsBelow(top, reach)
		for _, t := range slices.Backward(large) {
			if _, examined := e.rationals[t]; !examined && e.steps > steps/2 {
				e.rationals[t] = e.hiddenRational(t)
			}
		}
		for _, t := range large {
			if value := e.rationals[t]; value != nil {
				e.shortcuts[t] = shortcut{constant(value.Value), true}
			} else {
				e.addShortcut(t, e.shortcutOrNamed)
			}
		}
		proved = e.vanishes(e.expand(top, e.shortcutOrNamed))
	})
	return proved
}

// hiddenRational returns the constant that t is proved to equal, or nil.
func (e *Evaluator) hiddenRational(t *term.Term) *term.Term {
	if !looksRational(e.Approx(t)) {
		return nil
	}
	value, ok := nearRational(e.Enclose(t, guessBits))
	if !ok || !e.vanishesWithin(glanceSteps, e.shortOrNamed(t).sub(constant(value)), nil) {
		return nil
	}
	return e.builder.Const(value)
}

// largeTermsBelow returns the terms that need names, down to reach levels below top, lowest first.
func (e *Evaluator) largeTermsBelow(top *term.Term, reach int) []*term.Term {
	var large []*term.Term
	term.Walk(top.Args, func(t *term.Term) bool {
		e.spend(4)
		if t.Sort == term.Bool || isOpaque(t) || e.height(top)-e.height(t) > reach {
			return false
		}
		_, short := e.shortForm(t)
		if !short {
			large = append(large, t)
		}
		return !short
	})
	slices.SortFunc(large, func(a, b *term.Term) int { return cmp.Or(e.height(a)-e.height(b), term.Compare(a, b)) })
	return large
}

// addShortcut expands t over the shortcuts of its arguments, unless that is dear or t is undefined.
func (e *Evaluator) addShortcut(t *term.Term, operand operandForm) {
	shortcuts := e.shortcuts
	used, _ := e.attempt(leastSteps, func() {
		e.shortcuts = shortcuts
		p := e.expand(t, operand)
		shortcuts[t] = shortcut{p, shortLimits().admit(p)}
	})
	e.spend(used)
}

func (e *Evaluator) shortcutOrNamed(t *term.Term) polynomial {
	if known := e.shortcuts[t]; known.inline {
		return known.polynomial
	}
	return e.shortOrNamed(t)
}
