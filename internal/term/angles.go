package term

import "textcad/internal/rat"

// Sin returns the sine of x degrees.
func (b *Builder) Sin(x *Term) *Term { return b.wave(x, 0) }

// Cos returns the cosine of x degrees.
func (b *Builder) Cos(x *Term) *Term { return b.wave(x, 1) }

// wave returns sin(x + 90 * quarters), with whole quarter turns and the sign taken out of x.
func (b *Builder) wave(x *Term, quarters int64) *Term {
	opens := x.Op == Sum && merges(x, true)
	if opens && x.Coeffs[0].Sign() < 0 {
		return b.wave(b.Neg(x), 6-quarters%4)
	}
	if x.Op == Const || opens {
		rest := x.Value.Mod(rat.Int(90))
		turned, _ := x.Value.Mod(rat.Int(360)).Div(rat.Int(90)).Floor().Int64()
		x, quarters = b.Add(x, b.Const(rest.Sub(x.Value))), quarters+turned
	}
	op := Sin
	if quarters%2 == 1 {
		op = Cos
	}
	if quarters%4 >= 2 {
		return b.Neg(b.reducedWave(op, x))
	}
	return b.reducedWave(op, x)
}

func (b *Builder) reducedWave(op Op, x *Term) *Term {
	if x.Op == Atan2 {
		length := b.Sqrt(b.Add(b.Pow(x.Args[0], 2), b.Pow(x.Args[1], 2)))
		if op == Sin {
			return b.Div(x.Args[0], length)
		}
		return b.Div(x.Args[1], length)
	}
	if x.Op != Const {
		return b.apply(op, Real, x)
	}
	complement := rat.Int(90).Sub(x.Value)
	sineOf := x.Value
	if op == Cos {
		sineOf = complement
	}
	if degrees, ok := sineOf.Int64(); ok {
		if quarters, ok := squaredSineQuarters[degrees]; ok {
			return b.constantSqrt(rat.New(quarters, 4))
		}
	}
	if x.Value.Cmp(complement) > 0 {
		return b.apply(Sin+Cos-op, Real, b.Const(complement))
	}
	return b.apply(op, Real, x)
}

var squaredSineQuarters = map[int64]int64{0: 0, 30: 1, 45: 2, 60: 3, 90: 4}

// Atan2 returns the direction of (x, y) in degrees, above -180 and up to 180.
func (b *Builder) Atan2(y, x *Term) *Term {
	if x.Op == Const && y.Op == Const {
		if x.IsZero() || y.IsZero() || x.Value.Abs().Equal(y.Value.Abs()) {
			compass := [3][3]int64{{-135, -90, -45}, {180, 0, 0}, {135, 90, 45}}
			return b.Int(compass[y.Value.Sign()+1][x.Value.Sign()+1])
		}
		slope := y.Value.Div(x.Value.Abs())
		y, x = b.Const(slope.Num()), b.Const(slope.Den().Mul(rat.Int(int64(x.Value.Sign()))))
	}
	return b.apply(Atan2, Real, y, x)
}

// Asin returns the angle in [-90, 90] degrees whose sine is x.
func (b *Builder) Asin(x *Term) *Term { return b.Atan2(x, b.Sqrt(b.Sub(b.One, b.Pow(x, 2)))) }

// Acos returns the angle in [0, 180] degrees whose cosine is x.
func (b *Builder) Acos(x *Term) *Term { return b.Atan2(b.Sqrt(b.Sub(b.One, b.Pow(x, 2))), x) }
