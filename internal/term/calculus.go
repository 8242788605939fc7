package term

import "textcad/internal/rat"

// Derivative returns the rate of change of the number t when each unknown changes at the rate
// that velocity gives, with nil for none. At a kink it is the rate on one side.
func (b *Builder) Derivative(t *Term, velocity func(*Term) *Term) *Term {
	done := map[*Term]*Term{}
	var rate func(*Term) *Term
	rate = func(t *Term) *Term {
		switch {
		case t.Ground:
			return b.Zero
		case t.Op == Var:
			if v := velocity(t); v != nil {
				return v
			}
			return b.Zero
		case done[t] == nil:
			done[t] = b.chainRule(t, rate)
		}
		return done[t]
	}
	return rate(t)
}

// Partial returns the derivative of t with respect to one unknown.
func (b *Builder) Partial(t, unknown *Term) *Term {
	return b.Derivative(t, func(v *Term) *Term {
		if v == unknown {
			return b.One
		}
		return nil
	})
}

func (b *Builder) chainRule(t *Term, rate func(*Term) *Term) *Term {
	x := t.Args[0]
	perDegree := b.Scale(rat.New(1, 180), b.Pi)
	switch t.Op {
	case Sum:
		rates := make([]*Term, len(t.Args))
		for i, arg := range t.Args {
			rates[i] = rate(arg)
		}
		return b.Linear(rat.Zero, t.Coeffs, rates)
	case Product:
		parts := make([]*Term, len(t.Args))
		for i, arg := range t.Args {
			powers := append([]int{1, 1}, t.Powers...)
			powers[2+i]--
			parts[i] = b.Monomial(append([]*Term{b.Int(int64(t.Powers[i])), rate(arg)}, t.Args...), powers)
		}
		return b.Add(parts...)
	case Sqrt:
		return b.Scale(rat.Half, b.Div(rate(x), t))
	case NthRoot:
		return b.Scale(t.Value.Inv(), b.Div(b.Mul(rate(x), t), x))
	case Abs:
		return b.Ite(b.Lt(x, b.Zero), b.Neg(rate(x)), rate(x))
	case Sin:
		return b.Mul(perDegree, b.Cos(x), rate(x))
	case Cos:
		return b.Neg(b.Mul(perDegree, b.Sin(x), rate(x)))
	case Atan2:
		y, x := t.Args[0], t.Args[1]
		turn := b.Sub(b.Mul(x, rate(y)), b.Mul(y, rate(x)))
		return b.Div(turn, b.Mul(perDegree, b.Add(b.Pow(x, 2), b.Pow(y, 2))))
	case Ite:
		return b.Ite(x, rate(t.Args[1]), rate(t.Args[2]))
	}
	return b.Zero // Quot and Floor are steps
}
