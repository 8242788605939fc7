package exact

import (
	"math/bits"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// expandWave writes a Sin or Cos as a polynomial. Whole multiples, halves and quarters of an
// Atan2 have algebraic sines, so those are taken out of the angle by the addition formulas.
func (e *Evaluator) expandWave(t *term.Term, operand operandForm) polynomial {
	b := e.builder
	var parts angleParts
	e.gatherAngle(&parts, rat.One, t.Args[0])
	angle := b.Linear(rat.Zero, parts.coeffs, parts.atoms)
	if t.Op == term.Sin {
		parts.offset = parts.offset.Sub(rat.Int(90))
	}
	atoms, coeffs := []*term.Term{angle}, []rat.Rat{rat.One}
	if angle.Op == term.Sum {
		atoms, coeffs = angle.Args, angle.Coeffs
	}
	turn := direction{b.One, b.Zero}
	for i, atom := range atoms {
		if multiple, ok := e.multipleOfBearing(coeffs[i], atom); ok {
			turn, angle = e.rotate(turn, multiple), b.Sub(angle, b.Scale(coeffs[i], atom))
		}
	}
	cos, sin := e.cosine(wave{angle, parts.offset}), e.cosine(wave{angle, parts.offset.Sub(rat.Int(90))})
	if len(cos) > 0 {
		cos = e.mul(cos, operand(turn.cos))
	}
	if len(sin) > 0 {
		sin = e.mul(sin, operand(turn.sin))
	}
	return cos.sub(sin)
}

// angleParts is offset + the sum of coeffs[i] * atoms[i].
type angleParts struct {
	offset rat.Rat
	coeffs []rat.Rat
	atoms  []*term.Term
}

// gatherAngle adds coeff * t to parts, looking through sums and decided choices.
func (e *Evaluator) gatherAngle(parts *angleParts, coeff rat.Rat, t *term.Term) {
	e.spend(2)
	t = e.normalised(t)
	switch t.Op {
	case term.Const, term.Sum:
		parts.offset = parts.offset.Add(coeff.Mul(t.Value))
		for i, arg := range t.Args {
			e.gatherAngle(parts, coeff.Mul(t.Coeffs[i]), arg)
		}
	case term.Abs:
		e.gatherAngle(parts, coeff.Mul(rat.Int(int64(e.certainSign(t.Args[0])))), t.Args[0])
	case term.Ite:
		branch, certain := e.branch(t)
		abandonUnless(certain)
		e.gatherAngle(parts, coeff, branch)
	default:
		parts.coeffs, parts.atoms = append(parts.coeffs, coeff), append(parts.atoms, t)
	}
}

// A direction is the cosine and sine of an angle.
type direction struct{ cos, sin *term.Term }

func (e *Evaluator) rotate(d, by direction) direction {
	b := e.builder
	return direction{b.Sub(b.Mul(d.cos, by.cos), b.Mul(d.sin, by.sin)), b.Add(b.Mul(d.sin, by.cos), b.Mul(d.cos, by.sin))}
}

// multipleOfBearing returns the direction of coeff * atom, if that is algebraic and within reach.
func (e *Evaluator) multipleOfBearing(coeff rat.Rat, atom *term.Term) (direction, bool) {
	const maxMultiple, maxDivisor = 1024, 8
	num, den, small := coeff.Abs().Small()
	if atom.Op != term.Atan2 || !small || num > maxMultiple || den > maxDivisor || bits.OnesCount64(uint64(den)) != 1 {
		return direction{}, false
	}
	b := e.builder
	unit := direction{b.Cos(atom), b.Sin(atom)}
	for ; den > 1; den /= 2 {
		// Half of a bearing lies within a right angle of zero, so its cosine is not negative.
		cos := b.Sqrt(b.Scale(rat.Half, b.Add(b.One, unit.cos)))
		abandonUnless(e.certainSign(cos) > 0)
		unit = direction{cos, b.Scale(rat.Half, b.Div(unit.sin, cos))}
	}
	if coeff.Sign() < 0 {
		unit.sin = b.Neg(unit.sin)
	}
	multiple := direction{b.One, b.Zero}
	for ; num > 0; num /= 2 {
		if num%2 == 1 {
			multiple = e.rotate(multiple, unit)
		}
		if num > 1 {
			unit = e.rotate(unit, unit)
		}
	}
	return multiple, true
}

// expandBearing writes an Atan2 as a rational angle if it is one, and otherwise as a generator.
func (e *Evaluator) expandBearing(t *term.Term) polynomial {
	if degrees, ok := e.rationalBearing(t); ok {
		return constant(degrees)
	}
	b := e.builder
	y, x := e.normalised(t.Args[0]), e.normalised(t.Args[1])
	yForm, yShort := e.shortForm(y)
	xForm, xShort := e.shortForm(x)
	if yShort && xShort {
		scale := slices.Concat(yForm, xForm).content().Inv()
		y, x = b.Scale(scale, y), b.Scale(scale, x)
	}
	if e.Enclose(t, guessBits).Sign() < 0 {
		g, _ := e.generatorFor(bearing, b.Atan2(b.Neg(y), x))
		return g.to(1).neg()
	}
	g, _ := e.generatorFor(bearing, b.Atan2(y, x))
	return g.to(1)
}

// rationalBearing returns the angle of an Atan2 if that is proved to be rational.
func (e *Evaluator) rationalBearing(t *term.Term) (rat.Rat, bool) {
	b, value := e.builder, e.Enclose(t, guessBits)
	abandonUnless(value.Within(guessBits))
	degrees, ok := nearRational(value)
	if !ok {
		return degrees, false
	}
	// The direction is very near this one, so it is the same if it is parallel.
	y, x, angle := e.normalised(t.Args[0]), e.normalised(t.Args[1]), b.Const(degrees)
	return degrees, e.equal(b.Mul(y, b.Cos(angle)), b.Mul(x, b.Sin(angle)))
}

// bearingsVanish reports whether a rational combination of bearings and 1 is proved zero.
// A small angle is zero if its sine is, and whole multiples of bearings have algebraic sines.
func (e *Evaluator) bearingsVanish(p polynomial) bool {
	var bearings polynomial
	for _, m := range p {
		if len(m.factors) > 0 {
			bearings = append(bearings, m)
		}
	}
	if len(bearings) == 0 {
		return len(p) == 0
	}
	angle := e.termOf(p.scale(bearings.content().Inv()))
	if b := e.Enclose(angle, settledBits); b.Sign() != 0 || b.Log2() > 0 {
		return false
	}
	sign, certain := e.Sign(e.builder.Sin(angle))
	return sign == 0 && certain
}
