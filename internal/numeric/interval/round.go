package interval

import "math"

// tiny is the size below which the rounding error of a product may itself underflow.
const tiny = 0x1p-960

func up(x float64) float64 { return math.Nextafter(x, math.Inf(1)) }

func down(x float64) float64 { return math.Nextafter(x, math.Inf(-1)) }

// addUp returns a + b rounded up. Knuth's two-sum gives the rounding error, so exact sums stay exact.
func addUp(a, b float64) float64 {
	sum := a + b
	part := sum - a
	if lost := (a - (sum - part)) + (b - part); lost <= 0 {
		return sum
	}
	return up(sum)
}

func addDown(a, b float64) float64 { return -addUp(-a, -b) }

// mulUp returns a * b rounded up. Zero times an infinite bound is zero.
func mulUp(a, b float64) float64 {
	if a == 0 || b == 0 {
		return 0
	}
	product := float64(a * b)
	if math.Abs(product) > tiny && math.FMA(a, b, -product) <= 0 {
		return product
	}
	if product == 0 && (a < 0) != (b < 0) {
		return 0
	}
	return up(product)
}

func mulDown(a, b float64) float64 { return -mulUp(-a, b) }

// invUp returns 1 / a rounded up, for a other than zero.
func invUp(a float64) float64 {
	if math.IsInf(a, 0) {
		return 0
	}
	inverse := 1 / a
	if math.FMA(inverse, a, -1) == 0 {
		return inverse
	}
	return up(inverse)
}

// power returns a^n for a >= 0 and n >= 1, rounding each product with mul.
func power(a float64, n int, mul func(a, b float64) float64) float64 {
	if n == 1 {
		return a
	}
	half := power(a, n/2, mul)
	if n%2 == 0 {
		return mul(half, half)
	}
	return mul(mul(half, half), a)
}

// root encloses the nth root of a >= 0, by checking a guess against its power.
func root(a float64, n int) Interval {
	if a == 0 || math.IsInf(a, 1) {
		return Point(a)
	}
	guess := math.Sqrt(a)
	if n == 2 {
		if a > tiny && math.FMA(guess, guess, -a) == 0 {
			return Point(guess)
		}
		return Interval{down(guess), up(guess)}
	}
	guess = math.Pow(a, 1/float64(n))
	bounds := Point(guess)
	for slack := 0x1p-52; power(bounds.Lo, n, mulUp) > a; slack *= 4 {
		bounds.Lo = max(0, guess*(1-slack))
	}
	for slack := 0x1p-52; power(bounds.Hi, n, mulDown) < a; slack *= 4 {
		bounds.Hi = guess * (1 + slack)
	}
	return bounds
}
