package encode

import (
	"math"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// maxMultiple bounds the degree that the addition formulas may reach for one angle.
const maxMultiple = 12

// An angle is a term with unknowns that is an Atan2, or an addend under a sine or cosine.
type angle struct {
	subject *term.Term
	unit    rat.Rat   // its multiples under sines and cosines are whole multiples of this
	point   vector    // on the unit circle, at unit * subject degrees; made on first use
	bounds  []rat.Rat // the constants that it is compared with
	sums    []*term.Term
}

// A vector of rewritten terms, which multiplies as the complex number x + iy.
type vector struct{ x, y *term.Term }

func (p *Problem) angle(subject *term.Term) *angle {
	a := p.angles[subject]
	if a == nil {
		a = &angle{subject: subject}
		if subject.Op == term.Atan2 {
			a.unit = rat.One
		}
		p.angles[subject], p.order = a, append(p.order, a)
	}
	return a
}

// surveyAngles finds each angle's unit, and the comparisons that are about angles alone.
func (p *Problem) surveyAngles(roots []*term.Term) {
	var comparisons []*term.Term
	term.Walk(roots, func(t *term.Term) bool {
		switch {
		case t.Ground:
			return false
		case t.Op == term.Atan2:
			p.angle(t)
		case t.IsComparison():
			comparisons = append(comparisons, t)
		case t.Op == term.Sin || t.Op == term.Cos:
			_, coeffs, args := addends(t.Args[0])
			for i, arg := range args {
				if !arg.Ground {
					a := p.angle(arg)
					a.unit = rat.GCD(a.unit, coeffs[i])
				}
			}
		}
		return true
	})
	for _, t := range comparisons {
		constant, coeffs, args := addends(t.Args[0])
		switch a := p.angles[args[0]]; {
		case a == nil:
		case len(args) == 1:
			a.bounds = append(a.bounds, constant.Div(coeffs[0]).Neg())
		case t.Op == term.Eq:
			a.sums = append(a.sums, t)
		}
	}
}

// circlePoint returns the cosine and sine of a number of degrees.
func (p *Problem) circlePoint(degrees *term.Term) vector {
	if degrees.Ground {
		return vector{p.encode(p.source.Cos(degrees)), p.encode(p.source.Sin(degrees))}
	}
	if point, ok := p.addUp(degrees, p.unitPoint); ok {
		return point
	}
	// Too high a multiple: the sum is taken as an angle in its own right.
	whole := p.wholes[degrees]
	if whole == nil {
		whole = &angle{subject: degrees, unit: rat.One}
		p.wholes[degrees], p.order = whole, append(p.order, whole)
	}
	return p.unitPoint(whole)
}

// addUp applies the addition formulas to a sum of small whole multiples of angles' units.
func (p *Problem) addUp(sum *term.Term, pointOf func(*angle) vector) (vector, bool) {
	constant, coeffs, args := addends(sum)
	fixed, multiples := p.source.Const(constant), make([]int64, len(args))
	for i, arg := range args {
		if arg.Ground {
			fixed = p.source.Add(fixed, p.source.Scale(coeffs[i], arg))
			continue
		}
		a := p.angles[arg]
		if a == nil {
			return vector{}, false
		}
		n, whole := coeffs[i].Div(a.unit).Int64()
		if !whole || max(n, -n) > maxMultiple {
			return vector{}, false
		}
		multiples[i] = n
	}
	point := p.circlePoint(fixed)
	for i, n := range multiples {
		if n != 0 {
			point = p.times(point, p.power(pointOf(p.angles[args[i]]), n))
		}
	}
	return point, true
}

func (p *Problem) unitPoint(a *angle) vector {
	if a.point.x != nil {
		return a.point
	}
	b := p.Terms
	cos := p.define("cos", term.Real, func(*term.Term) *term.Term { return b.True })
	sin := p.define("sin", term.Real, func(sin *term.Term) *term.Term {
		return b.Eq(b.Add(b.Pow(cos, 2), b.Pow(sin, 2)), b.One)
	})
	a.point = vector{cos, sin}
	if parts, _ := a.unit.Inv().Int64(); a.subject.Op == term.Atan2 && parts <= maxMultiple {
		v := p.vectorOf(a.subject)
		p.alsoHolds(b.Or(p.isNull(v), p.pointsEast(p.times(p.power(a.point, parts), p.mirrored(v)))))
	}
	return a.point
}

// direction returns an unknown that has the range of an Atan2 and lies in its vector's quadrant.
func (p *Problem) direction(atan2 *term.Term) *term.Term {
	b, v := p.Terms, p.vectorOf(atan2)
	p.Relaxed = true
	return p.define("angle", term.Real, func(degrees *term.Term) *term.Term {
		above, below := b.Lt(b.Zero, degrees), b.Lt(degrees, b.Zero)
		halves := b.And(
			b.Eq(b.Lt(b.Zero, v.y), b.And(above, b.Lt(degrees, b.Int(180)))),
			b.Eq(b.Lt(v.y, b.Zero), below),
			b.Eq(b.Lt(b.Zero, v.x), b.And(b.Lt(b.Int(-90), degrees), b.Lt(degrees, b.Int(90)))),
			b.Eq(b.Lt(v.x, b.Zero), b.Or(b.Lt(degrees, b.Int(-90)), b.Lt(b.Int(90), degrees))),
		)
		return b.And(b.Lt(b.Int(-180), degrees), b.Le(degrees, b.Int(180)), b.Or(p.isNull(v), halves))
	})
}

// angleValue reads an angle off its circle point, in the turn nearest to its value as a number.
func (p *Problem) angleValue(a *angle, valueOf func(*term.Term) *term.Term) *term.Term {
	b := p.source
	degrees := p.numbers.Simplify(b.Atan2(valueOf(a.point.y), valueOf(a.point.x)))
	if number, used := p.done[a.subject]; used {
		turns := math.Round((p.numbers.Approx(valueOf(number))*a.unit.Float() - p.numbers.Approx(degrees)) / 360)
		if !math.IsNaN(turns) && !math.IsInf(turns, 0) {
			degrees = b.Add(degrees, b.Const(rat.FromFloat(turns).Mul(rat.Int(360))))
		}
	}
	return b.Scale(a.unit.Inv(), degrees)
}

func (p *Problem) vectorOf(atan2 *term.Term) vector {
	return vector{p.encode(atan2.Args[1]), p.encode(atan2.Args[0])}
}

func (p *Problem) times(u, v vector) vector {
	b := p.Terms
	return vector{b.Sub(b.Mul(u.x, v.x), b.Mul(u.y, v.y)), b.Add(b.Mul(u.x, v.y), b.Mul(u.y, v.x))}
}

func (p *Problem) mirrored(v vector) vector { return vector{v.x, p.Terms.Neg(v.y)} }

// power returns a vector at n times the angle of v.
func (p *Problem) power(v vector, n int64) vector {
	if n < 0 {
		return p.mirrored(p.power(v, -n))
	}
	result := v
	for range n - 1 {
		result = p.times(result, v)
	}
	return result
}

func (p *Problem) pointsEast(v vector) *term.Term {
	return p.Terms.And(p.Terms.Eq(v.y, p.Terms.Zero), p.Terms.Lt(p.Terms.Zero, v.x))
}

func (p *Problem) isNull(v vector) *term.Term {
	return p.Terms.And(p.Terms.Eq(v.x, p.Terms.Zero), p.Terms.Eq(v.y, p.Terms.Zero))
}
