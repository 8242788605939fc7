package exact

import (
	"math"

	"textcad/internal/term"
)

// Simplify returns the same number in a short normal form if that is cheap, and otherwise t.
// Once an argument has been found too large, the answer for t takes constant time.
func (e *Evaluator) Simplify(t *term.Term) *term.Term {
	if t.IsConst() || !t.Ground || t.Sort == term.Bool {
		return t
	}
	t = e.briefer(t, false)
	p, found := e.shortForm(t)
	if !found || t.IsConst() {
		return t
	}
	short := e.factsOf(t).short
	if short.simplified != nil {
		return short.simplified
	}
	simplified := e.normalised(t)
	short.simplified = simplified // for now, as a guess may be this very term and be simplified in turn
	if !e.isCanonical(p) {
		if guess, ok := e.Guess(simplified); ok && e.equal(simplified, guess) {
			simplified = guess
		}
	}
	if short.simplified = simplified; e.cancelled() {
		short.simplified = nil
	}
	return simplified
}

func (e *Evaluator) equal(a, b *term.Term) bool {
	sign, certain := e.Sign(e.builder.Sub(a, b))
	return sign == 0 && certain
}

// isCanonical reports whether p is so plain that no shorter number can hide in it:
// a sum of roots of integers and powers of pi, with at most one lone wave or bearing.
func (e *Evaluator) isCanonical(p polynomial) bool {
	others := 0
	for _, m := range p {
		if !m.wave.isOne() {
			others += 1 + len(m.factors)
		}
		for _, f := range m.factors {
			if f.kind == bearing {
				others++
			} else if _, ok := f.integerRadicand(); !ok && f.value != e.builder.Pi {
				return false
			}
		}
	}
	return others <= 1
}

// simplest also recognises a large term whose value is a short rational, as when a length
// is measured between two points at the end of a long construction.
func (e *Evaluator) simplest(t *term.Term) *term.Term {
	t = e.briefer(t, true)
	if _, short := e.shortForm(t); short || !looksRational(e.Approx(t)) {
		return e.Simplify(t)
	}
	if value, ok := nearRational(e.Enclose(t, guessBits)); ok && e.equal(t, e.builder.Const(value)) {
		return e.builder.Const(value)
	}
	return t
}

// looksRational is a quick filter: whether x is within rounding error of a fraction with a small denominator.
func looksRational(x float64) bool {
	const maxDenominator = 100_000
	x = math.Abs(x)
	previous, denominator := 0.0, 1.0
	for rest := x; denominator <= maxDenominator; {
		if multiple := x * denominator; math.Abs(multiple-math.Round(multiple)) <= 1e-15*multiple {
			return true
		}
		rest = 1 / (rest - math.Floor(rest))
		previous, denominator = denominator, math.Floor(rest)*denominator+previous
	}
	return false
}

func (e *Evaluator) isPositive(t *term.Term) bool {
	sign, _ := e.Sign(t)
	return sign > 0
}
