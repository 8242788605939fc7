package encode

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// comparison avoids auxiliary unknowns where it can, as a solver's time is exponential in their number.
func (p *Problem) comparison(t *term.Term) *term.Term {
	if direct := p.compareDirections(t); direct != nil {
		return direct
	}
	if squared := p.compareRoots(t); squared != nil {
		return squared
	}
	return p.compare(t.Op, p.encode(t.Args[0]), p.Terms.Zero)
}

func (p *Problem) compare(op term.Op, x, y *term.Term) *term.Term {
	switch op {
	case term.Eq:
		return p.Terms.Eq(x, y)
	case term.Lt:
		return p.Terms.Lt(x, y)
	}
	return p.Terms.Le(x, y)
}

// isolate writes the comparison t as "subject op other", or "other op subject" if flipped,
// for a subject with unknowns whose operation is op. The subject is nil if there is none.
func (p *Problem) isolate(t *term.Term, op term.Op) (subject, other *term.Term, flipped bool) {
	_, coeffs, args := addends(t.Args[0])
	i := slices.IndexFunc(args, func(arg *term.Term) bool { return arg.Op == op && !arg.Ground })
	if i < 0 {
		return nil, nil, false
	}
	other = p.source.Linear(rat.Zero, []rat.Rat{rat.One, coeffs[i].Inv().Neg()}, []*term.Term{args[i], t.Args[0]})
	return args[i], other, coeffs[i].Sign() < 0
}

// compareRoots squares a comparison between a square root and something with no root, or one root alone.
func (p *Problem) compareRoots(t *term.Term) *term.Term {
	root, other, flipped := p.isolate(t, term.Sqrt)
	if root == nil {
		return nil
	}
	constant, coeffs, args := addends(other)
	b := p.Terms
	var square, notNegative *term.Term
	switch {
	case constant.IsZero() && len(args) == 1 && args[0].Op == term.Sqrt && coeffs[0].Sign() > 0:
		square, notNegative = p.encode(p.source.Pow(other, 2)), b.True
	case slices.ContainsFunc(args, func(arg *term.Term) bool { return arg.Op == term.Sqrt && !arg.Ground }):
		return nil
	default:
		square, notNegative = b.Pow(p.encode(other), 2), b.Le(b.Zero, p.encode(other))
	}
	radicand := p.encode(root.Args[0])
	if flipped && t.Op != term.Eq {
		return b.Or(b.Not(notNegative), p.compare(t.Op, square, radicand))
	}
	return b.And(notNegative, p.compare(t.Op, radicand, square))
}

// comparedDirections recognises a comparison between an Atan2 and a constant or another Atan2.
func (p *Problem) comparedDirections(t *term.Term) (subject, other *term.Term, flipped bool) {
	subject, other, flipped = p.isolate(t, term.Atan2)
	if subject == nil || other.Op != term.Const && other.Op != term.Atan2 {
		return nil, nil, false
	}
	return subject, other, flipped
}

// compareDirections compares two directions through their vectors, which is exact.
func (p *Problem) compareDirections(t *term.Term) *term.Term {
	subject, other, flipped := p.comparedDirections(t)
	if subject == nil {
		return nil
	}
	b := p.Terms
	if other.Op == term.Const {
		above := other.Value.Cmp(rat.Int(180)) > 0
		if above || other.Value.Cmp(rat.Int(-180)) <= 0 {
			return b.Bool(t.Op != term.Eq && above != flipped)
		}
	}
	from, fromUpper := p.heading(subject)
	to, toUpper := p.heading(other)
	if flipped {
		from, fromUpper, to, toUpper = to, toUpper, from, fromUpper
	}
	turn := p.times(to, p.mirrored(from))
	if t.Op == term.Eq {
		return p.pointsEast(turn)
	}
	return b.Or(b.And(b.Not(fromUpper), toUpper), b.And(b.Eq(fromUpper, toUpper), p.compare(t.Op, b.Zero, turn.y)))
}

// heading returns a vector in the direction of an Atan2 or a constant in its range, and whether that is above zero.
func (p *Problem) heading(t *term.Term) (v vector, upper *term.Term) {
	b := p.Terms
	if t.Op == term.Const {
		return p.circlePoint(t), b.Bool(t.Value.Sign() > 0)
	}
	v = p.vectorOf(t)
	return v, b.Or(b.Lt(b.Zero, v.y), b.And(b.Eq(v.y, b.Zero), b.Lt(v.x, b.Zero)))
}
