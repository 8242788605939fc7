package exact

import (
	"textcad/internal/cyclotomic"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A surd is a number in a cyclotomic field to which a few square roots may have been adjoined.
// It is low + high * root, where those two use only earlier roots and high is not plainly zero.
type surd struct {
	number    cyclotomic.Number // the value, if there is no root
	root      *adjoinedRoot
	low, high *surd
	size      int   // how many numbers it holds, less one
	inverse   *surd // nil until it is needed
}

type adjoinedRoot struct {
	value  *term.Term
	square *surd
	index  int // above those of the roots in its square
}

// maxSurdSize allows for four roots in every combination.
const maxSurdSize = 15

// field does not charge for an operation that it refuses, which would count as fatigue.
func (e *Evaluator) field() cyclotomic.Meter {
	return func(steps int) {
		abandonUnless(steps <= e.steps)
		e.spend(steps)
	}
}

func rationalSurd(value rat.Rat) *surd { return &surd{number: cyclotomic.Rational(value)} }

func (x *surd) isPlainZero() bool { return x.root == nil && x.number.IsZero() }

func (r *adjoinedRoot) combine(low, high *surd) *surd {
	if high.isPlainZero() {
		return low
	}
	size := low.size + high.size + 1
	abandonUnless(size <= maxSurdSize)
	return &surd{root: r, low: low, high: high, size: size}
}

// latestRoot returns nil if neither has a root.
func latestRoot(x, y *surd) *adjoinedRoot {
	if x.root == nil || y.root != nil && y.root.index > x.root.index {
		return y.root
	}
	return x.root
}

func (r *adjoinedRoot) split(x *surd) (low, high *surd) {
	if x.root == r {
		return x.low, x.high
	}
	return x, rationalSurd(rat.Zero)
}

// addSurds returns x + factor * y.
func (e *Evaluator) addSurds(x *surd, factor rat.Rat, y *surd) *surd {
	r := latestRoot(x, y)
	switch {
	case y.isPlainZero():
		return x
	case x.isPlainZero() && factor.IsOne():
		return y
	case r == nil:
		return &surd{number: e.field().AddScaled(x.number, factor, y.number)}
	}
	xLow, xHigh := r.split(x)
	yLow, yHigh := r.split(y)
	return r.combine(e.addSurds(xLow, factor, yLow), e.addSurds(xHigh, factor, yHigh))
}

func (e *Evaluator) scaleSurd(factor rat.Rat, x *surd) *surd {
	return e.addSurds(rationalSurd(rat.Zero), factor, x)
}

func (e *Evaluator) mulSurds(x, y *surd) *surd {
	r := latestRoot(x, y)
	switch {
	case x.isPlainZero() || y.isPlainZero():
		return rationalSurd(rat.Zero)
	case r == nil:
		return &surd{number: e.field().Mul(x.number, y.number)}
	}
	xLow, xHigh := r.split(x)
	yLow, yHigh := r.split(y)
	return r.combine(
		e.addSurds(e.mulSurds(xLow, yLow), rat.One, e.mulSurds(e.mulSurds(xHigh, yHigh), r.square)),
		e.addSurds(e.mulSurds(xLow, yHigh), rat.One, e.mulSurds(xHigh, yLow)))
}

// powSurd is for a power that is not zero.
func (e *Evaluator) powSurd(x *surd, power int) *surd {
	switch {
	case power < 0:
		return e.powSurd(e.invertSurd(x), -power)
	case power == 1:
		return x
	case power%2 == 1:
		return e.mulSurds(x, e.powSurd(x, power-1))
	}
	return e.powSurd(e.mulSurds(x, x), power/2)
}

// surdNorm returns low^2 - high^2 * root^2.
func (e *Evaluator) surdNorm(x *surd) *surd {
	return e.addSurds(e.mulSurds(x.low, x.low), rat.MinusOne, e.mulSurds(e.mulSurds(x.high, x.high), x.root.square))
}

// invertSurd abandons the attempt if x or one of its conjugates is zero.
func (e *Evaluator) invertSurd(x *surd) *surd {
	if x.inverse != nil {
		return x.inverse
	}
	if x.root == nil {
		abandonUnless(!x.number.IsZero())
		x.inverse = &surd{number: e.field().Inverse(x.number)}
	} else {
		conjugate := x.root.combine(x.low, e.scaleSurd(rat.MinusOne, x.high))
		x.inverse = e.mulSurds(conjugate, e.invertSurd(e.surdNorm(x)))
	}
	return x.inverse
}

// sqrtSurd returns the value of a Sqrt term, given that of its argument.
func (e *Evaluator) sqrtSurd(t *term.Term, square *surd) *surd {
	if square.isPlainZero() {
		return square
	}
	abandonUnless(e.certainSign(t.Args[0]) > 0)
	if root, ok := e.knownRoot(square); ok {
		return e.scaleSurd(rat.Int(int64(e.surdSign(root))), root)
	}
	r := &adjoinedRoot{t, square, len(e.adjoined)}
	e.adjoined = append(e.adjoined, r)
	return r.combine(rationalSurd(rat.Zero), rationalSurd(rat.One))
}

// knownRoot looks for a root, of either sign, in the field or as a multiple of one of the latest adjoined.
func (e *Evaluator) knownRoot(square *surd) (*surd, bool) {
	const reach = 4
	if root, ok := e.rootInTower(square); ok || square.root != nil {
		return root, ok
	}
	for _, r := range e.adjoined[max(len(e.adjoined)-reach, 0):] {
		if r.square.root != nil {
			continue
		}
		var ratio *surd
		e.attempt(glanceSteps, func() {
			if product, ok := e.rootInTower(e.mulSurds(square, r.square)); ok {
				ratio = e.mulSurds(product, e.invertSurd(r.square))
			}
		})
		if ratio != nil {
			return r.combine(rationalSurd(rat.Zero), ratio), true
		}
	}
	return nil, false
}

// rootInTower looks for a root that needs nothing more adjoined, as towerRoot does.
func (e *Evaluator) rootInTower(x *surd) (*surd, bool) {
	if x.root == nil {
		root := e.rootInField(x.number)
		return root, root != nil
	}
	norm, ok := e.rootInTower(e.surdNorm(x))
	if !ok {
		return nil, false
	}
	for _, sign := range []rat.Rat{rat.One, rat.MinusOne} {
		if low, ok := e.rootInTower(e.scaleSurd(rat.Half, e.addSurds(x.low, sign, norm))); ok && !low.isPlainZero() {
			return x.root.combine(low, e.scaleSurd(rat.Half, e.mulSurds(x.high, e.invertSurd(low)))), true
		}
	}
	return nil, false
}

// A fieldRoot is the outcome of looking for the root of a square.
type fieldRoot struct {
	square cyclotomic.Number
	root   *surd // nil if none was found
}

// rootInField remembers its latest answers, as each copy in a pattern asks the same questions.
func (e *Evaluator) rootInField(square cyclotomic.Number) *surd {
	const remembered = 32
	for _, known := range e.fieldRoots {
		if known.square.Equal(square) {
			return known.root
		}
	}
	result := fieldRoot{square: square}
	if root, ok := e.field().Sqrt(square); ok {
		result.root = &surd{number: root}
	}
	e.fieldRoots = append(e.fieldRoots[max(len(e.fieldRoots)-remembered, 0):], result)
	return result.root
}

// surdVanishes reports whether x is proved to be zero, which it can be if its roots depend on each other.
func (e *Evaluator) surdVanishes(x *surd) bool {
	if x.root == nil || !e.surdVanishes(e.surdNorm(x)) {
		return x.isPlainZero()
	}
	return e.surdVanishes(x.high) || e.surdSign(x.low) != e.surdSign(x.high)
}

// surdSign abandons the attempt unless enclosures show that x is not zero.
func (e *Evaluator) surdSign(x *surd) int {
	sign, _ := e.QuickSign(e.termOfSurd(x))
	abandonUnless(sign != 0)
	return sign
}

func (e *Evaluator) termOfSurd(x *surd) *term.Term {
	if x.root == nil {
		return e.termOf(e.sumOfWaves(x.number.Waves()))
	}
	return e.builder.Add(e.termOfSurd(x.low), e.builder.Mul(e.termOfSurd(x.high), x.root.value))
}
