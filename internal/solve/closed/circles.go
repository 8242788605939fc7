package closed

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

type point struct{ x, y *term.Term }

// A Circle is an equation that puts the unknowns at a known distance from a known centre.
type Circle struct {
	Vars, Center [2]*term.Term // in the order of the unknowns' keys
	Radius       *term.Term    // nil if only the square is given
	Square       *term.Term    // of the radius
}

// AsCircle recognises sqrt((x-a)^2 + (y-b)^2) - r and its square.
func AsCircle(b *term.Builder, equation *term.Term) (c Circle, ok bool) {
	form := b.Form(equation)
	if len(form.Atoms) == 1 && form.Atoms[0].Op == term.Sqrt {
		c.Radius = b.Isolate(form, 0)
		form = b.Form(form.Atoms[0].Args[0])
		form.Offset = b.Sub(form.Offset, b.Pow(c.Radius, 2))
	}
	if len(form.Atoms) != 2 || !form.Coeffs[0].Equal(form.Coeffs[1]) {
		return c, false
	}
	c.Square = b.Scale(form.Coeffs[0].Inv().Neg(), form.Offset)
	for i, square := range form.Atoms {
		if square.Op != term.Product || len(square.Args) != 1 || square.Powers[0] != 2 {
			return c, false
		}
		offset := b.Form(square.Args[0])
		if len(offset.Atoms) != 1 || offset.Atoms[0].Op != term.Var || !offset.Coeffs[0].IsOne() {
			return c, false
		}
		c.Vars[i], c.Center[i] = offset.Atoms[0], b.Isolate(offset, 0)
	}
	if term.ByKey(c.Vars[0], c.Vars[1]) > 0 {
		slices.Reverse(c.Vars[:])
		slices.Reverse(c.Center[:])
	}
	return c, c.Vars[0] != c.Vars[1]
}

// intersectCircles is the commonest block of all. Working from the centres, not from multiplied-out
// polynomials, keeps the closed form small and loses fewer bits when it is evaluated.
func (s *Solver) intersectCircles(t task) (applied, ok bool) {
	if len(t.vars) != 2 || len(t.equations) < 2 {
		return false, false
	}
	b := s.b
	first, ok1 := AsCircle(b, t.equations[0])
	second, ok2 := AsCircle(b, t.equations[1])
	if !ok1 || !ok2 {
		return false, false
	}
	for _, c := range []Circle{first, second} {
		if c.Radius != nil {
			if sign, _ := s.numbers.QuickSign(c.Radius); sign <= 0 {
				return false, false
			}
		}
	}
	from, to := point{first.Center[0], first.Center[1]}, point{second.Center[0], second.Center[1]}
	dx, dy := b.Sub(to.x, from.x), b.Sub(to.y, from.y)
	span := s.spanBetween(from, to)
	if span == nil {
		span = s.numbers.Simplify(b.Add(b.Pow(dx, 2), b.Pow(dy, 2)))
	}
	if sign, _ := s.numbers.Sign(span); sign <= 0 {
		return false, false
	}
	// The solutions are from + along * (dx, dy) + across * (-dy, dx).
	along := b.Scale(rat.Half, b.Add(b.One, b.Div(b.Sub(first.Square, second.Square), span)))
	acrossSquared := s.numbers.Simplify(b.Sub(b.Div(first.Square, span), b.Pow(along, 2)))
	sides, ok := s.squareRoots(acrossSquared)
	s.method = "circle-circle"
	t.equations = t.equations[2:]
	for _, across := range sides {
		at := point{
			s.numbers.Simplify(b.Add(from.x, b.Mul(along, dx), b.Neg(b.Mul(across, dy)))),
			s.numbers.Simplify(b.Add(from.y, b.Mul(along, dy), b.Mul(across, dx))),
		}
		s.spans[[2]point{from, at}], s.spans[[2]point{to, at}] = first.Square, second.Square
		ok = ok && s.solve(s.assigned(s.assigned(t, first.Vars[0], at.x), first.Vars[1], at.y))
	}
	return true, ok
}

func (s *Solver) spanBetween(p, q point) *term.Term {
	if span := s.spans[[2]point{p, q}]; span != nil {
		return span
	}
	return s.spans[[2]point{q, p}]
}

// squareRoots returns the distinct real numbers whose square is given.
func (s *Solver) squareRoots(square *term.Term) (roots []*term.Term, decided bool) {
	sign, certain := s.numbers.Sign(square)
	switch {
	case !certain || sign < 0:
		return nil, certain
	case sign == 0:
		return []*term.Term{s.b.Zero}, true
	}
	root := s.b.Sqrt(square)
	if !square.IsConst() || square.Value.Bits() < 32 {
		root = s.numbers.Simplify(root) // a long rational is not worth factoring
	}
	return []*term.Term{root, s.b.Neg(root)}, true
}
