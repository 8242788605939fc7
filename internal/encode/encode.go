// Package encode rewrites terms as polynomial formulas over reals, integers and booleans,
// which is what an SMT solver can decide.
//
// Roots, quotients and circle points become auxiliary unknowns. Their definitions can be met
// whatever the other unknowns are, so one in a branch that is not taken constrains nothing.
// What polynomials cannot say, such as the value of pi, is relaxed to facts that are true of it.
package encode

import (
	"context"
	"fmt"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A Problem is a list of terms, rewritten to use only constants, unknowns, sums, products
// with positive powers, Ite, comparisons and connectives.
type Problem struct {
	Terms     *term.Builder // of the rewritten terms, which never mix with the originals
	Roots     []*term.Term  // one for each original
	Auxiliary []Auxiliary
	Relaxed   bool // a solution of the problem may not be one of the originals

	source  *term.Builder
	numbers *exact.Evaluator
	done    map[*term.Term]*term.Term
	angles  map[*term.Term]*angle
	wholes  map[*term.Term]*angle // sums that the addition formulas cannot take apart
	order   []*angle
	budget  int // how often the degree of the exact constants may still double
	paid    map[*term.Term]bool
}

// An Auxiliary is an unknown that the encoding added.
type Auxiliary struct {
	Unknown    *term.Term
	Definition *term.Term
}

// New rewrites roots. Irrational constants stay exact until their combined degree passes
// 2^exactBits, and are enclosed from then on. It fails only if ctx ends.
func New(ctx context.Context, numbers *exact.Evaluator, roots []*term.Term, exactBits int) (*Problem, error) {
	p := &Problem{
		Terms: term.NewBuilder(), source: numbers.Builder(), numbers: numbers, budget: exactBits,
		done: map[*term.Term]*term.Term{}, angles: map[*term.Term]*angle{},
		wholes: map[*term.Term]*angle{}, paid: map[*term.Term]bool{},
	}
	p.surveyAngles(roots)
	for _, root := range roots {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		p.Roots = append(p.Roots, p.encode(root))
	}
	p.tieAngles()
	return p, nil
}

// Definitions returns what must hold of the auxiliary unknowns.
func (p *Problem) Definitions() []*term.Term {
	definitions := make([]*term.Term, len(p.Auxiliary))
	for i, auxiliary := range p.Auxiliary {
		definitions[i] = auxiliary.Definition
	}
	return definitions
}

// Value returns what an original unknown equals, given the values of the problem's unknowns
// as ground terms of the original builder.
func (p *Problem) Value(unknown *term.Term, valueOf func(*term.Term) *term.Term) *term.Term {
	if a := p.angles[unknown]; a != nil && a.point.x != nil && unknown.Sort == term.Real {
		return p.angleValue(a, valueOf)
	}
	return valueOf(p.encode(unknown))
}

func (p *Problem) encode(t *term.Term) *term.Term {
	result, ok := p.done[t]
	if !ok {
		if t.Ground {
			result = p.constant(t)
		} else {
			result = p.rewrite(t)
		}
		p.done[t] = result
	}
	return result
}

func (p *Problem) rewrite(t *term.Term) *term.Term {
	b := p.Terms
	switch t.Op {
	case term.Var:
		return b.Var(t.Sort, *t.Unknown)
	case term.Product:
		return p.product(t)
	case term.Sqrt:
		return p.squareRoot(t.Args[0])
	case term.NthRoot:
		degree, _ := t.Value.Int64()
		x := p.encode(t.Args[0])
		return p.define("root", term.Real, func(root *term.Term) *term.Term { return b.Eq(b.Pow(root, int(degree)), x) })
	case term.Abs:
		return p.abs(p.encode(t.Args[0]))
	case term.Sin:
		return p.circlePoint(t.Args[0]).y
	case term.Cos:
		return p.circlePoint(t.Args[0]).x
	case term.Atan2:
		return p.direction(t)
	case term.Quot:
		return p.quotient(p.encode(t.Args[0]), p.encode(t.Args[1]))
	case term.Floor:
		x := p.encode(t.Args[0])
		return p.define("floor", term.Int, func(n *term.Term) *term.Term { return b.And(b.Le(n, x), b.Lt(x, b.Add(n, b.One))) })
	case term.Eq, term.Lt, term.Le:
		return p.comparison(t)
	case term.Restate:
		return p.encode(t.Args[0])
	}
	args := make([]*term.Term, len(t.Args))
	for i, arg := range t.Args {
		args[i] = p.encode(arg)
	}
	return b.With(t, args)
}

// define adds an auxiliary unknown. Its key starts with a character that no name has.
func (p *Problem) define(kind string, sort term.Sort, definition func(*term.Term) *term.Term) *term.Term {
	index := len(p.Auxiliary)
	name := fmt.Sprintf("%s!%d", kind, index+1)
	unknown := p.Terms.Var(sort, term.Unknown{Key: "\x00" + name, Name: name})
	p.Auxiliary = append(p.Auxiliary, Auxiliary{Unknown: unknown})
	defined := definition(unknown)
	p.Auxiliary[index].Definition = defined
	return unknown
}

// alsoHolds adds a fact to the definition of the latest auxiliary unknown.
func (p *Problem) alsoHolds(facts ...*term.Term) {
	last := &p.Auxiliary[len(p.Auxiliary)-1]
	last.Definition = p.Terms.And(append(facts, last.Definition)...)
}

func (p *Problem) product(t *term.Term) *term.Term {
	factors, powers := make([]*term.Term, len(t.Args)), make([]int, len(t.Args))
	for i, arg := range t.Args {
		switch power := t.Powers[i]; {
		case power > 0:
			factors[i], powers[i] = p.encode(arg), power
		case power == -1 && len(t.Args) == 1:
			return p.reciprocal(arg)
		default:
			factors[i], powers[i] = p.inverseOf(arg), -power
		}
	}
	return p.Terms.Monomial(factors, powers)
}

// inverseOf shares one unknown among all quotients with the same divisor.
func (p *Problem) inverseOf(divisor *term.Term) *term.Term {
	return p.encode(p.source.Pow(divisor, -1))
}

func (p *Problem) reciprocal(divisor *term.Term) *term.Term {
	b, x := p.Terms, p.encode(divisor)
	return p.define("inverse", term.Real, func(inverse *term.Term) *term.Term {
		return b.Or(b.Eq(x, b.Zero), b.Eq(b.Mul(inverse, x), b.One))
	})
}

func (p *Problem) squareRoot(radicand *term.Term) *term.Term {
	b, x := p.Terms, p.encode(radicand)
	return p.define("sqrt", term.Real, func(root *term.Term) *term.Term {
		squares := b.Eq(b.Pow(root, 2), x)
		if !term.NeverNegative(radicand) {
			squares = b.Or(b.Lt(x, b.Zero), squares)
		}
		return b.And(b.Le(b.Zero, root), squares)
	})
}

func (p *Problem) abs(x *term.Term) *term.Term {
	return p.Terms.Ite(p.Terms.Lt(x, p.Terms.Zero), p.Terms.Neg(x), x)
}

// quotient truncates: the remainder is smaller than the divisor and has the dividend's sign.
func (p *Problem) quotient(x, y *term.Term) *term.Term {
	b := p.Terms
	return p.define("quotient", term.Int, func(q *term.Term) *term.Term {
		remainder := b.Sub(x, b.Mul(q, y))
		size := b.Ite(b.Lt(x, b.Zero), b.Neg(remainder), remainder)
		return b.Or(b.Eq(y, b.Zero), b.And(b.Le(b.Zero, size), b.Lt(size, p.abs(y))))
	})
}

// addends views any number as a constant plus multiples of other terms.
func addends(t *term.Term) (constant rat.Rat, coeffs []rat.Rat, args []*term.Term) {
	switch t.Op {
	case term.Const, term.Sum:
		return t.Value, t.Coeffs, t.Args
	}
	return rat.Zero, []rat.Rat{rat.One}, []*term.Term{t}
}
