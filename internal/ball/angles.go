package ball

import "textcad/internal/rat"

// Pi returns a ball around pi.
func Pi(prec int) Ball { return opPi.apply(dyadic{}, dyadic{}, prec, magnitude{}) }

// Sin returns the sine of a degrees.
func (a Ball) Sin(prec int) Ball { return a.wave(opSin, prec) }

// Cos returns the cosine of a degrees.
func (a Ball) Cos(prec int) Ball { return a.wave(opCos, prec) }

func (a Ball) wave(op operation, prec int) Ball {
	if !a.IsFinite() {
		return a
	}
	radians := a.Mul(Pi(prec), prec).Scale(rat.New(1, 180), prec)
	if radians.RadiusLog2() > 0 {
		return Ball{radius: powerOfTwo(0)}
	}
	return op.apply(radians.mid, dyadic{}, useful(prec, 0, radians.radius), radians.radius)
}

// Atan2 returns the direction of (x, y) in degrees, above -180 and up to 180. Where the balls
// may hold the origin or straddle the negative x axis, the result covers the whole turn.
func Atan2(y, x Ball, prec int) Ball {
	switch {
	case !x.IsFinite() || !y.IsFinite():
		return Indeterminate()
	case y.IsZero() && x.Sign() < 0:
		return FromInt(180)
	case y.Sign() == 0 && x.Sign() <= 0:
		return Ball{radius: scaled(180, 0)}
	}
	// The direction turns no faster than one over the distance from the origin.
	distance := x.below()
	if distance.less(y.below()) {
		distance = y.below()
	}
	radius := x.radius.add(y.radius).div(distance)
	radians := opAtan2.apply(y.mid, x.mid, useful(prec, 2, radius), radius)
	return radians.Scale(rat.Int(180), prec).Div(Pi(prec), prec)
}
