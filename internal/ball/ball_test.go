package ball

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func drawRat(t *rapid.T) rat.Rat {
	r := rat.New(rapid.Int64().Draw(t, "num"), rapid.Int64Range(1, math.MaxInt64).Draw(t, "den"))
	return r.Mul(rat.Int(2).Pow(rapid.SampledFrom([]int{0, 0, 0, 0, 1, -70, 70, -1100, 1100}).Draw(t, "shift")))
}

func drawPrec(t *rapid.T) int { return rapid.SampledFrom([]int{1, 64, 65, 200, 1000}).Draw(t, "prec") }

// drawBall returns a ball and a number in it, often at its very edge.
func drawBall(t *rapid.T) (Ball, rat.Rat) {
	r := drawRat(t)
	b := FromRat(r, drawPrec(t))
	if rapid.Bool().Draw(t, "tight") {
		return b, r
	}
	b = b.Widen(b.Mid().Shift(-rapid.IntRange(-3, 100).Draw(t, "accuracy")))
	place := rat.New(rapid.SampledFrom([]int64{-3, -1, 0, 2, 3}).Draw(t, "place"), 3)
	return b, b.Rat().Add(b.Radius().Rat().Mul(place))
}

func requireHolds(t require.TestingT, b Ball, r rat.Rat) {
	require.True(t, b.IsFinite())
	require.LessOrEqual(t, r.Sub(b.Rat()).Abs().Cmp(b.Radius().Rat()), 0, "%v misses %v", b, r.Float())
}

func TestArithmeticHoldsExactResults(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 5 {
			a, x := drawBall(t)
			b, y := drawBall(t)
			prec := drawPrec(t)
			requireHolds(t, a, x)
			requireHolds(t, a.Add(b, prec), x.Add(y))
			requireHolds(t, a.Sub(b, prec), x.Sub(y))
			requireHolds(t, a.Mul(b, prec), x.Mul(y))
			requireHolds(t, a.Mul(a.Neg(), prec), x.Mul(x).Neg())
			requireHolds(t, a.Scale(y, prec), x.Mul(y))
			requireHolds(t, a.Pow(5, prec), x.Pow(5))
			requireHolds(t, a.Abs(), x.Abs())
			requireHolds(t, a.Round(prec), x)
			requireHolds(t, a.Union(b, prec), x)
			requireHolds(t, a.Union(b, prec), y)
			if b.Sign() != 0 {
				requireHolds(t, a.Div(b, prec), x.Div(y))
				requireHolds(t, b.Pow(-2, prec), y.Pow(-2))
			}
		}
	})
}

func TestLinearHoldsTheExactSum(t *testing.T) {
	coefficient := rapid.Custom(func(t *rapid.T) rat.Rat {
		return rat.New(rapid.Int64().Draw(t, "num"), rapid.SampledFrom([]int64{1, 1, 1, 1, 2, 3, 1000, 1<<61 - 1}).Draw(t, "den"))
	})
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			coeffs, constant := rapid.SliceOfN(coefficient, 0, 14).Draw(t, "coeffs"), coefficient.Draw(t, "constant")
			balls, want := make([]Ball, len(coeffs)), constant
			for i, coeff := range coeffs {
				var x rat.Rat
				if balls[i], x = drawBall(t); rapid.IntRange(0, 3).Draw(t, "exact") > 0 {
					balls[i], x = balls[i].Mid(), balls[i].Rat()
				}
				want = want.Add(coeff.Mul(x))
			}
			requireHolds(t, Linear(constant, coeffs, balls, drawPrec(t)), want)
		}
	})
}

func TestRootsBracketTheirArgument(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, x := drawBall(t)
		for degree := 2; degree <= 5; degree++ {
			if degree%2 == 0 && x.Sign() < 0 {
				continue
			}
			low, high := a.Root(degree, drawPrec(t)).RatBounds()
			require.True(t, degree%2 == 0 && low.Sign() < 0 || low.Pow(degree).Cmp(x) <= 0)
			require.True(t, high.Pow(degree).Cmp(x) >= 0)
		}
	})
}

func TestQueriesAreTrueOfEveryPoint(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 5 {
			a, x := drawBall(t)
			low, high := a.RatBounds()
			require.True(t, low.Cmp(x) <= 0 && x.Cmp(high) <= 0)
			lowFloat, highFloat := a.Bounds()
			require.True(t, math.IsInf(lowFloat, -1) || rat.FromFloat(lowFloat).Cmp(x) <= 0)
			require.True(t, math.IsInf(highFloat, 1) || rat.FromFloat(highFloat).Cmp(x) >= 0)
			require.Contains(t, []int{0, x.Sign()}, a.Sign())
			require.True(t, a.IsZero() || x.Abs().Cmp(rat.Int(2).Pow(a.Log2())) < 0)
			require.True(t, a.Overlaps(FromRat(x, 3000)))
			require.True(t, rat.FromBigInt(a.Trunc()).Equal(a.Rat().Trunc()))
			if f, ok := a.Rounded(); ok {
				require.Equal(t, x.Float()+0, f+0)
			}
			if b, y := drawBall(t); a.Contains(b) {
				requireHolds(t, a, y)
			}
		}
	})
}

func TestAnglesHoldTheirValuesAtEveryPoint(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const fine = 2500
		a, x := drawBall(t)
		b, y := drawBall(t)
		prec := drawPrec(t)
		require.True(t, a.Sin(prec).Overlaps(FromRat(x, fine).Sin(fine)))
		require.True(t, a.Cos(prec).Overlaps(FromRat(x, fine).Cos(fine)))
		require.True(t, Atan2(a, b, prec).Overlaps(Atan2(FromRat(x, fine), FromRat(y, fine), fine)))
	})
}

func TestKnownValuesAreTight(t *testing.T) {
	const prec = 500
	for want, got := range map[int64]Ball{
		1:    FromInt(30).Sin(prec).Shift(1),
		-1:   FromInt(840).Cos(prec).Shift(1),
		-135: Atan2(FromInt(-2), FromInt(-2), prec),
		180:  Atan2(Ball{}, FromInt(-1), prec),
		-3:   FromInt(-27).Root(3, prec),
		7:    Linear(rat.Int(7), []rat.Rat{rat.New(1, 3), rat.MinusOne}, []Ball{Pi(prec), Pi(prec).Scale(rat.New(1, 3), prec)}, prec),
		2:    FromInt(2).Sqrt(prec).Pow(2, prec),
	} {
		requireHolds(t, got, rat.Int(want))
		assert.True(t, got.Within(prec-16), "%v", got)
	}
	assert.Equal(t, math.Pi, Pi(prec).Float())
	assert.True(t, FromFloat(0.1).Rat().Equal(rat.FromFloat(0.1)))
	assert.True(t, FromInt(math.MinInt64).Rat().Equal(rat.Int(math.MinInt64)))
}

func TestIndeterminateSpreads(t *testing.T) {
	one, none := FromInt(1), Indeterminate()
	for i, b := range []Ball{
		one.Div(Ball{}, 64), one.Div(one.Widen(one), 64), one.Neg().Sqrt(64), FromFloat(math.NaN()), FromFloat(math.Inf(-1)),
		FromInt(3).Pow(math.MaxInt32, 64), none.Mul(Ball{}, 64), none.Add(one, 64), none.Sin(64), none.Shift(-3),
		none.Scale(rat.Zero, 64), none.Pow(0, 64), Atan2(none, one, 64), one.Union(none, 64), one.Widen(none),
	} {
		assert.False(t, b.IsFinite(), i)
		assert.Zero(t, b.Sign(), i)
		assert.False(t, b.Within(0), i)
	}
}

func TestUnderflowStaysInTheRadius(t *testing.T) {
	tiny := FromRat(rat.New(1, 3), 64).Pow(math.MaxInt32, 64)
	assert.True(t, tiny.IsFinite())
	assert.False(t, tiny.IsZero())
	assert.Less(t, tiny.Log2(), -1_000_000)
}

func TestMidpointsAreTrimmedToTheirAccuracy(t *testing.T) {
	third := FromRat(rat.New(1, 3), 10_000)
	assert.LessOrEqual(t, len(third.Mul(third.Widen(FromFloat(1e-30)), 10_000).mid.limbs), 3)
}

func BenchmarkMul(b *testing.B) {
	for _, prec := range []int{320, 1280, 10240} {
		x, y := FromInt(2).Sqrt(prec), Pi(prec)
		b.Run(fmt.Sprint(prec), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				x.Mul(y, prec)
			}
		})
	}
}
