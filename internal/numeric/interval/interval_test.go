package interval

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/ball"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

const prec = 2400 // holds any sum of two floats exactly

// sample draws an interval and a number in it, often at an end.
func sample(t *rapid.T) (Interval, float64) {
	number := rapid.OneOf(rapid.Float64Range(-800, 800), rapid.Float64Range(-1, 1), rapid.Float64(),
		rapid.Map(rapid.IntRange(-20, 20), func(n int) float64 { return 45 * float64(n) }))
	x := number.Draw(t, "x")
	end := rapid.OneOf(rapid.Just(x), number, rapid.SampledFrom([]float64{math.Inf(-1), math.Inf(1)}))
	return Interval{min(x, end.Draw(t, "low")), max(x, end.Draw(t, "high"))}, x
}

func requireHolds(t *rapid.T, name string, got Interval, want ball.Ball) {
	require.False(t, math.IsNaN(got.Lo) || math.IsNaN(got.Hi), name)
	if want.IsFinite() {
		below, above := want.Sub(ball.FromFloat(got.Lo), prec), want.Sub(ball.FromFloat(got.Hi), prec)
		require.True(t, below.Sign() >= 0 && above.Sign() <= 0, "%s: %v is outside %v", name, want, got)
	}
}

func TestOperationsHoldTheTrueResult(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			a, x := sample(t)
			b, y := sample(t)
			p, q, n := ball.FromFloat(x), ball.FromFloat(y), rapid.IntRange(2, 7).Draw(t, "n")
			requireHolds(t, "add", a.Add(b), p.Add(q, prec))
			requireHolds(t, "sub", a.Sub(b), p.Sub(q, prec))
			requireHolds(t, "mul", a.Mul(b), p.Mul(q, prec))
			requireHolds(t, "div", a.Div(b), p.Div(q, prec))
			requireHolds(t, "pow", a.Pow(n), p.Pow(n, prec))
			requireHolds(t, "root", a.Root(n), p.Root(n, 200))
			requireHolds(t, "sin", a.Sine(0), p.Sin(200))
			requireHolds(t, "cos", a.Sine(1), p.Cos(200))
			if x != 0 || y != 0 {
				requireHolds(t, "atan2", Atan2(a, b), ball.Atan2(p, q, 200))
			}
		}
	})
}

func TestNarrowingKeepsEveryPreimage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			a, x := sample(t)
			b, y := sample(t)
			require.True(t, a.WhereProduct(b, Point(x).Mul(Point(y))).Contains(x))
			require.True(t, a.WhereAbs(Point(x).Abs()).Contains(x))
			for quarters := range 2 {
				require.True(t, a.WhereSine(quarters, Point(x).Sine(quarters)).Contains(x))
			}
		}
	})
}

func TestExactResultsStayExact(t *testing.T) {
	assert.Equal(t, Point(5), Point(3).Pow(2).Add(Point(2).Mul(Point(8))).Root(2))
	assert.Equal(t, Point(-1), Point(540).Sine(1))
	assert.Equal(t, Point(180), Atan2(Point(0), Point(-2)))
	assert.Less(t, Point(30).Sine(0).Width(), 1e-14)
}
