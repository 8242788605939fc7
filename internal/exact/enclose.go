package exact

import (
	"textcad/internal/ball"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// Each term is evaluated at most once on each rung of a ladder of precisions, from whatever
// its arguments hold on that rung or a higher one. So a long chain that loses bits at every
// link costs a small multiple of one pass at the top rung, in whatever order it is asked about,
// and a hard question makes no other question dearer.
const (
	firstPrec = 320
	lastPrec  = firstPrec << 12
)

func nextPrec(prec int) int {
	if prec == firstPrec {
		return 4 * prec
	}
	return 2 * prec
}

// An enclosure is a ball around a term's value.
type enclosure struct {
	ball.Ball
	stuck bool // something below is undefined or undecided, so more precision may not help
}

func undefined() enclosure { return enclosure{ball.Indeterminate(), true} }

// Enclose returns a ball around t of radius at most 2^-bits * max(1, |t|). It is wider only
// if t is undefined, jumps at a point that cannot be decided, or the context has ended.
func (e *Evaluator) Enclose(t *term.Term, bits int) ball.Ball {
	if t.IsConst() {
		return ball.FromRat(t.Value, bits+2)
	}
	return e.refine(t, func(b ball.Ball) bool { return b.Within(bits) }).Round(max(bits+64, firstPrec))
}

// Defined reports whether t has a finite enclosure, which 1/0 and sqrt(-1) have not.
func (e *Evaluator) Defined(t *term.Term) bool {
	return t.IsConst() || e.refine(t, func(b ball.Ball) bool { return b.Within(settledBits) }).IsFinite()
}

// Approx returns t to within about 1e-15 * max(1, |t|), or NaN if it is undefined.
func (e *Evaluator) Approx(t *term.Term) float64 {
	if t.IsConst() {
		return t.Value.Float()
	}
	b := e.refine(t, func(b ball.Ball) bool { return b.Within(56) })
	if b.Sign() == 0 && b.Within(56) {
		return 0
	}
	return b.Float()
}

// refine climbs the ladder until the ball around t is good enough, or stops improving.
func (e *Evaluator) refine(t *term.Term, enough func(ball.Ball) bool) ball.Ball {
	prec := max(int(e.factsOf(t).prec), firstPrec)
	for current := e.at(t, prec); ; {
		if enough(current.Ball) || prec >= lastPrec || e.cancelled() || e.factsOf(t).hopeless {
			return current.Ball
		}
		prec = nextPrec(prec)
		next := e.at(t, prec)
		if current.stuck && next.RadiusLog2() >= current.RadiusLog2()-1 && !e.cancelled() {
			e.factsOf(t).hopeless = true
		}
		current = next
	}
}

// at returns the enclosure of t at a working precision of prec or more.
func (e *Evaluator) at(t *term.Term, prec int) enclosure {
	if t.IsConst() {
		return enclosure{Ball: ball.FromRat(t.Value, prec)}
	}
	known := e.factsOf(t)
	if known.reaches(prec) {
		return known.enclosure
	}
	if e.cancelled() {
		return undefined()
	}
	e.descend(t, func(t *term.Term) bool { return e.factsOf(t).reaches(prec) }, func(t *term.Term) { e.at(t, prec) })
	result := e.compute(t, prec)
	e.ascend()
	if e.cancelled() {
		return undefined()
	}
	// A decision below may have evaluated t further meanwhile.
	if !known.reaches(prec) {
		if known.prec != 0 && !result.stuck && known.RadiusLog2() < result.RadiusLog2() {
			result.Ball = known.Ball
		}
		known.enclosure, known.prec = result, int32(prec)
	}
	return known.enclosure
}

func (f *facts) reaches(prec int) bool { return int(f.prec) >= prec || f.verdict == zero }

func (e *Evaluator) compute(t *term.Term, prec int) enclosure {
	switch t.Op {
	case term.Pi:
		return enclosure{Ball: ball.Pi(prec)}
	case term.Implicit:
		return e.encloseImplicit(t, prec)
	case term.Sum:
		return e.encloseSum(t, prec)
	case term.Product:
		return e.encloseProduct(t, prec)
	case term.Sqrt, term.NthRoot:
		e.offZero(t.Args[0], prec) // if that is undecided, a root still narrows, only more slowly
		x := e.at(t.Args[0], prec)
		return enclosure{x.Root(rootDegree(t), prec), x.stuck || x.Sign() < 0 && t.Op == term.Sqrt}
	case term.Abs:
		x := e.at(t.Args[0], prec)
		return enclosure{x.Abs(), x.stuck}
	case term.Sin:
		x := e.at(t.Args[0], prec)
		return enclosure{x.Sin(prec), x.stuck}
	case term.Cos:
		x := e.at(t.Args[0], prec)
		return enclosure{x.Cos(prec), x.stuck}
	case term.Atan2:
		return e.encloseAtan2(t, prec)
	case term.Floor:
		return e.encloseFloor(t.Args[0], prec)
	case term.Quot:
		return e.encloseQuot(t, prec)
	case term.Ite:
		return e.encloseIte(t, prec)
	default:
		return undefined()
	}
}

func rootDegree(t *term.Term) int {
	if t.Op == term.Sqrt {
		return 2
	}
	degree, _ := t.Value.Int64()
	return int(degree)
}

func (e *Evaluator) encloseImplicit(t *term.Term, prec int) enclosure {
	switch definition := t.Definition.(type) {
	case Dependent:
		return e.encloseDependent(definition, prec)
	case Definition:
		b := definition.Enclose(prec)
		return enclosure{b, !b.Within(prec / 2)}
	}
	return undefined()
}

func (e *Evaluator) encloseSum(t *term.Term, prec int) enclosure {
	balls, stuck := make([]ball.Ball, 0, 8), false
	for _, arg := range t.Args {
		x := e.at(arg, prec)
		balls, stuck = append(balls, x.Ball), stuck || x.stuck
	}
	return enclosure{ball.Linear(t.Value, t.Coeffs, balls, prec), stuck}
}

func (e *Evaluator) encloseProduct(t *term.Term, prec int) enclosure {
	var product enclosure
	started := false
	for i, arg := range t.Args {
		if t.Powers[i] > 0 {
			x := e.at(arg, prec)
			power := x.Pow(t.Powers[i], prec)
			product.stuck = product.stuck || x.stuck || overflows(x.Ball, t.Powers[i])
			if started {
				power = product.Mul(power, prec)
			}
			product.Ball, started = power, true
		}
	}
	if !started {
		product.Ball = ball.FromInt(1)
	}
	for i, arg := range t.Args {
		if t.Powers[i] < 0 {
			x := e.offZero(arg, prec)
			product.stuck = product.stuck || x.stuck || x.IsZero() || overflows(x.Ball, t.Powers[i])
			product.Ball = product.Div(x.Pow(-t.Powers[i], prec), prec)
		}
	}
	return product
}

// overflows reports whether a power of x is so large or small that no precision may cope with it.
func overflows(x ball.Ball, power int) bool {
	const limit = 1 << 20
	if x.Sign() == 0 {
		return false
	}
	size := (max(x.Log2(), -x.Log2()) + 1) * max(power, -power)
	return size > limit
}

// offZero encloses an argument at which its function is singular or jumps when it is zero.
// If the ball is tight and still holds zero, the sign is decided, which leaves the ball
// either exactly zero or clear of it.
func (e *Evaluator) offZero(t *term.Term, prec int) enclosure {
	x := e.at(t, prec)
	if x.Sign() != 0 || x.IsZero() || !x.Within(settledBits) {
		return x
	}
	_, certain := e.Sign(t)
	x = e.at(t, prec)
	x.stuck = x.stuck || !certain
	return x
}

func (e *Evaluator) encloseAtan2(t *term.Term, prec int) enclosure {
	y, x := e.at(t.Args[0], prec), e.at(t.Args[1], prec)
	if y.Sign() == 0 && x.Sign() <= 0 {
		y = e.offZero(t.Args[0], prec)
	}
	if y.IsZero() {
		if x = e.offZero(t.Args[1], prec); x.IsZero() {
			return enclosure{} // as the builder folds it
		}
	}
	return enclosure{ball.Atan2(y.Ball, x.Ball, prec), x.stuck || y.stuck}
}

func (e *Evaluator) encloseFloor(t *term.Term, prec int) enclosure {
	x := e.at(t, prec)
	if !x.IsFinite() || x.RadiusLog2() > -2 || x.Log2() > maxIntegerBits {
		return enclosure{x.Widen(ball.FromInt(1)), x.stuck}
	}
	nearest := x.Rat().Add(rat.Half).Floor()
	whole := ball.FromRat(nearest, nearest.Bits())
	offset := enclosure{x.Sub(whole, prec), x.stuck}
	if offset.Sign() == 0 {
		offset = e.offZero(e.builder.Sub(t, e.builder.Const(nearest)), prec)
	}
	below := whole.Sub(ball.FromInt(1), nearest.Bits()+1)
	switch {
	case offset.Sign() > 0 || offset.IsZero():
		return enclosure{Ball: whole}
	case offset.Sign() < 0:
		return enclosure{Ball: below}
	}
	return enclosure{whole.Union(below, prec), offset.stuck}
}

// maxIntegerBits keeps the integers that rounding makes well within a builder's limit.
const maxIntegerBits = 3 * term.MaxDigits

func (e *Evaluator) encloseQuot(t *term.Term, prec int) enclosure {
	if e.offZero(t.Args[1], prec).IsZero() {
		return undefined()
	}
	ratio := e.builder.Div(t.Args[0], t.Args[1])
	x := e.at(ratio, prec)
	switch {
	case x.Log2() <= 0:
		return enclosure{}
	case x.Sign() > 0:
		return e.encloseFloor(ratio, prec)
	case x.Sign() < 0:
		floor := e.encloseFloor(e.builder.Neg(ratio), prec)
		return enclosure{floor.Neg(), floor.stuck}
	}
	return enclosure{x.Widen(ball.FromInt(1)), x.stuck}
}

func (e *Evaluator) encloseIte(t *term.Term, prec int) enclosure {
	if branch, certain := e.branch(t); certain {
		return e.at(branch, prec)
	}
	yes, no := e.at(t.Args[1], prec), e.at(t.Args[2], prec)
	return enclosure{yes.Union(no.Ball, prec), yes.stuck || no.stuck || !yes.Overlaps(no.Ball)}
}

// branch returns the argument that an Ite selects.
func (e *Evaluator) branch(t *term.Term) (*term.Term, bool) {
	holds, certain := e.Truth(t.Args[0])
	if holds {
		return t.Args[1], certain
	}
	return t.Args[2], certain
}
