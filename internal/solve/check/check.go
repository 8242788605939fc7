// Package check tests a solution against the original assertions. It evaluates them with
// enclosures and shares no code with the solver, so a fault there cannot pass as an answer.
package check

import (
	"math"

	"textcad/internal/ball"
	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/system"
	"textcad/internal/term"
)

const (
	accuracy  = 160 // bits to which values are enclosed
	precision = 224
	slackBits = 120 // an approximate solution may miss by 2 to the minus this
)

// Assertions returns the first assertion that the values do not satisfy, or nil.
func Assertions(numbers *exact.Evaluator, assertions []system.Assertion, values map[*term.Term]*term.Term, approximate bool) *system.Assertion {
	c := checker{numbers: numbers, values: values, approximate: approximate, known: make(map[*term.Term]number, len(values)), truths: map[*term.Term]bool{}}
	exactly := numbers.Builder().Replace(values)
	for i, a := range assertions {
		if c.truth(a.Condition) {
			continue
		}
		// Enclosures take a difference too small to see for zero, which may be what failed.
		if holds, _ := numbers.Truth(exactly.Apply(a.Condition)); !holds {
			return &assertions[i]
		}
	}
	return nil
}

// A number is a rational, or failing that an enclosure.
type number struct {
	rational  rat.Rat
	enclosure *ball.Ball
}

func enclosed(b ball.Ball) number { return number{enclosure: &b} }

func (n number) ball() ball.Ball {
	if n.enclosure != nil {
		return *n.enclosure
	}
	return ball.FromRat(n.rational, precision)
}

type checker struct {
	numbers     *exact.Evaluator
	values      map[*term.Term]*term.Term
	approximate bool
	known       map[*term.Term]number
	truths      map[*term.Term]bool
}

func (c *checker) truth(t *term.Term) bool {
	switch t.Op {
	case term.True, term.False:
		return t.Op == term.True
	case term.Var:
		holds, _ := c.numbers.Truth(c.values[t])
		return holds
	case term.Not:
		return !c.truth(t.Args[0])
	case term.Restate:
		return c.truth(t.Args[0])
	case term.And, term.Or:
		holds, done := c.truths[t]
		if !done {
			holds = t.Op == term.And
			for i := 0; i < len(t.Args) && holds == (t.Op == term.And); i++ {
				holds = c.truth(t.Args[i])
			}
			c.truths[t] = holds
		}
		return holds
	}
	sign, defined := c.sign(c.evaluate(t.Args[0]))
	return defined && (sign == 0 && t.Op != term.Lt || sign < 0 && t.Op != term.Eq)
}

// sign counts as zero whatever is enclosed tightly around it.
func (c *checker) sign(n number) (sign int, defined bool) {
	if n.enclosure == nil && !c.approximate {
		return n.rational.Sign(), true
	}
	b := n.ball()
	if c.approximate {
		b = b.Widen(ball.FromInt(1).Shift(-slackBits))
	}
	return b.Sign(), b.IsFinite() && (b.Sign() != 0 || b.RadiusLog2() < -accuracy/3)
}

func (c *checker) evaluate(t *term.Term) number {
	if t.Op == term.Var {
		t = c.values[t]
	}
	if t.Op == term.Const {
		return number{rational: t.Value}
	}
	n, done := c.known[t]
	if !done {
		n = c.compute(t)
		c.known[t] = n
	}
	return n
}

func (c *checker) compute(t *term.Term) number {
	if t.Ground {
		return enclosed(c.numbers.Enclose(t, accuracy))
	}
	switch t.Op {
	case term.Sum:
		return c.sum(t)
	case term.Product:
		product := c.evaluate(t.Args[0]).ball().Pow(t.Powers[0], precision)
		for i, arg := range t.Args[1:] {
			product = product.Mul(c.evaluate(arg).ball().Pow(t.Powers[i+1], precision), precision)
		}
		return enclosed(product)
	case term.Ite:
		if c.truth(t.Args[0]) {
			return c.evaluate(t.Args[1])
		}
		return c.evaluate(t.Args[2])
	}
	x, y := c.evaluate(t.Args[0]).ball(), c.evaluate(t.Args[len(t.Args)-1]).ball()
	switch t.Op {
	case term.Sqrt:
		return enclosed(x.Abs().Sqrt(precision)) // the domain is an assertion of its own
	case term.NthRoot:
		return enclosed(x.Root(int(t.Value.Float()), precision))
	case term.Abs:
		return enclosed(x.Abs())
	case term.Sin:
		return enclosed(x.Sin(precision))
	case term.Cos:
		return enclosed(x.Cos(precision))
	case term.Atan2:
		if x.Sign() == 0 {
			x = ball.FromInt(0) // on the cut, the direction is 180 degrees
		}
		return enclosed(ball.Atan2(x, y, precision))
	case term.Quot:
		return c.whole(x.Div(y, precision), math.Trunc)
	}
	return c.whole(x, math.Floor)
}

func (c *checker) sum(t *term.Term) number {
	total := number{rational: t.Value}
	var inexact *ball.Ball
	for i, arg := range t.Args {
		switch n := c.evaluate(arg); {
		case n.enclosure == nil:
			total.rational = total.rational.Add(n.rational.Mul(t.Coeffs[i]))
		case inexact == nil:
			inexact = new(n.enclosure.Scale(t.Coeffs[i], precision))
		default:
			*inexact = inexact.Add(n.enclosure.Scale(t.Coeffs[i], precision), precision)
		}
	}
	if inexact == nil {
		return total
	}
	return enclosed(inexact.Add(total.ball(), precision))
}

func (c *checker) whole(x ball.Ball, round func(float64) float64) number {
	near := x.Float()
	if !x.IsFinite() || math.IsInf(near, 0) {
		return enclosed(ball.Indeterminate())
	}
	return number{rational: rat.FromFloat(round(near))}
}
