package interval

import "math"

// seriesError bounds the relative error of the series below. In units of 2^-53: each is a Horner
// sum whose terms shrink at least threefold and which cancels less than a third of its leading
// term, so it errs by under 6, its argument by under 14 and the remainder by under 1; this is 32.
const seriesError = 0x1p-48

// largestAngle is where floats become too sparse to count quarter turns.
const largestAngle = 0x1p45

// Degree encloses pi / 180.
func Degree() Interval { return Around(math.Pi / 180) }

// Sine returns the sine of x + 90 * quarters degrees, exact at multiples of 90.
func Sine(x float64, quarters int) float64 {
	value, _ := sine(x, quarters)
	return value
}

func sine(x float64, quarters int) (value float64, exact bool) {
	if math.Abs(x) > largestAngle {
		x = math.Mod(x, 360)
	}
	turned := math.RoundToEven(x / 90)
	rest := x - 90*turned // exact: a multiple of the last place of x, and no greater than x
	radians := rest * (math.Pi / 180)
	quarters += int(int64(turned) & 3)
	square, first := radians*radians, 1-quarters&1
	value = 1
	for k := 18 + first; k > 1; k -= 2 {
		value = 1 - value*(square/float64(k*(k-1)))
	}
	if first == 1 {
		value *= radians
	}
	if quarters&2 != 0 {
		value = -value
	}
	return value, rest == 0
}

func sineBounds(x float64, quarters int) Interval {
	value, exact := sine(x, quarters)
	if exact {
		return Point(value)
	}
	return Point(value).Widen(math.Abs(value)*seriesError + tiny)
}

// Sine returns the sine of a + 90 * quarters degrees.
func (a Interval) Sine(quarters int) Interval {
	whole := Interval{-1, 1}
	if a.Width() >= 360 || a.Magnitude() > largestAngle {
		return whole
	}
	bounds := sineBounds(a.Lo, quarters)
	if !a.IsPoint() {
		bounds = bounds.Hull(sineBounds(a.Hi, quarters))
	}
	for k := math.Floor(a.Lo / 90); 90*k <= a.Hi; k++ {
		if quarter := (int(int64(k)&3) + quarters) & 3; quarter&1 == 1 && 90*k >= a.Lo {
			bounds = bounds.Hull(Point(float64(2 - quarter)))
		}
	}
	return bounds.Meet(whole)
}

// arctangent encloses the angle, in degrees, of a slope in [0, 1] that was rounded once.
func arctangent(slope float64) Interval {
	for range 2 {
		slope /= 1 + math.Sqrt(1+slope*slope) // halves the angle
	}
	sum := 0.0
	for k := 25; k > 0; k -= 2 {
		sum = 1/float64(k) - sum*slope*slope
	}
	value := sum * slope * (720 / math.Pi)
	return Point(value).Widen(value*seriesError + tiny)
}

// direction encloses the angle of (x, y). Where both are infinite it is the whole quadrant.
func direction(y, x float64) Interval {
	switch {
	case y < 0:
		return direction(-y, x).Neg()
	case x < 0:
		return Point(180).Sub(direction(y, -x))
	case y == 0:
		return Point(0)
	case x == 0:
		return Point(90)
	case math.IsInf(x, 1) && math.IsInf(y, 1):
		return Interval{0, 90}
	case y > x:
		return Point(90).Sub(arctangent(x / y))
	}
	return arctangent(y / x)
}

// CrossesCut reports whether the box holds the origin, or points on both sides of the jump in Atan2.
func CrossesCut(y, x Interval) bool {
	return y.Contains(0) && (x.Contains(0) || x.Lo < 0 && y.Lo < 0)
}

// Atan2 returns the direction of (x, y) in degrees, above -180 and up to 180. The origin is left out.
func Atan2(y, x Interval) Interval {
	whole := Interval{-180, 180}
	if x.Lo < 0 && y.Lo < 0 && y.Hi >= 0 {
		return whole
	}
	low := direction(y.Lo, x.Lo).Hull(direction(y.Lo, x.Hi))
	return low.Hull(direction(y.Hi, x.Lo)).Hull(direction(y.Hi, x.Hi)).Meet(whole)
}

func arcsine(value float64) Interval {
	v, one := Point(value), Point(1)
	return Atan2(v, one.Sub(v).Mul(one.Add(v)).Root(2))
}

// WhereSine narrows a to the angles for which Sine(quarters) lies in value.
func (a Interval) WhereSine(quarters int, value Interval) Interval {
	value = value.Meet(Interval{-1, 1})
	if value.IsEmpty() {
		return value
	}
	if a.Magnitude() > largestAngle || value == (Interval{-1, 1}) {
		return a
	}
	rising := Interval{arcsine(value.Lo).Lo, arcsine(value.Hi).Hi}
	falling := Point(180).Sub(rising)
	narrowed := Empty()
	for _, end := range [2]float64{a.Lo, a.Hi} {
		for k := -2.0; k <= 2; k++ {
			shift := Point(360*(math.Floor(end/360)+k) - float64(90*quarters))
			narrowed = narrowed.Hull(a.Meet(rising.Add(shift))).Hull(a.Meet(falling.Add(shift)))
		}
	}
	return narrowed
}
