package cyclotomic

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func unlimited(steps int) {
	if steps == Unaffordable {
		panic("unaffordable")
	}
}

func cosOf(degrees rat.Rat) float64 { return math.Cos(degrees.Float() * math.Pi / 180) }

func sumOf(waves []Wave) (sum float64) {
	for _, w := range waves {
		sum += w.Weight.Float() * cosOf(w.Degrees)
	}
	return sum
}

func drawOrder(t *rapid.T) int64 {
	return rapid.SampledFrom([]int64{4, 5, 7, 9, 11, 16, 20, 24, 36, 50, 54, 60, 72, 84, 180, 360}).Draw(t, "order")
}

func drawNumber(t *rapid.T, order int64) (Number, float64) {
	x, value := Rational(rat.Zero), 0.0
	for range rapid.IntRange(1, 3).Draw(t, "waves") {
		weight := rat.New(rapid.Int64Range(-20, 20).Draw(t, "weight"), rapid.Int64Range(1, 3).Draw(t, "den"))
		degrees := rat.New(360*rapid.Int64Range(-order, order).Draw(t, "corner"), order)
		cos, ok := Cos(degrees)
		require.True(t, ok)
		x, value = Meter(unlimited).AddScaled(x, weight, cos), value+weight.Float()*cosOf(degrees)
	}
	return x, value
}

func TestArithmeticKeepsValuesAndSpellings(t *testing.T) {
	m := Meter(unlimited)
	rapid.Check(t, func(t *rapid.T) {
		order := drawOrder(t)
		x, u := drawNumber(t, order)
		y, v := drawNumber(t, order)
		product := m.Mul(x, y)
		require.InDelta(t, u*v, sumOf(product.Waves()), 1e-8)
		require.Equal(t, math.Abs(u) < 1e-11, x.IsZero())
		require.True(t, m.AddScaled(m.AddScaled(x, rat.One, y), rat.MinusOne, y).Equal(x))
		if !y.IsZero() {
			require.True(t, m.Mul(product, m.Inverse(y)).Equal(x))
		}
		if waves, ok := m.Brief(product, 30); ok {
			require.InDelta(t, u*v, sumOf(waves), 1e-7)
		}
		if waves, divisor, ok := m.BriefQuotient(product, 30); ok {
			require.InDelta(t, u*v, sumOf(waves)/cosOf(divisor), 1e-7)
		}
	})
}

func TestRootsOfSquaresAreFound(t *testing.T) {
	m := Meter(unlimited)
	rapid.Check(t, func(t *rapid.T) {
		x, _ := drawNumber(t, drawOrder(t))
		root, ok := m.Sqrt(m.Mul(x, x))
		require.True(t, ok)
		require.True(t, root.Equal(x) || m.AddScaled(root, rat.One, x).IsZero())
	})
}

func TestRootsOutsideTheField(t *testing.T) {
	m := Meter(unlimited)
	cos, _ := Cos(rat.Int(37))
	half, ok := m.Sqrt(m.AddScaled(Rational(rat.Int(5)), rat.Int(5), cos))
	require.True(t, ok)
	assert.InDelta(t, math.Sqrt(10)*cosOf(rat.New(37, 2)), math.Abs(sumOf(half.Waves())), 1e-12)
	for _, x := range []Number{cos, Rational(rat.Int(7)), Rational(rat.Int(-4)), m.AddScaled(Rational(rat.Int(3)), rat.One, cos)} {
		_, ok := m.Sqrt(x)
		assert.False(t, ok)
	}
}

func TestBriefFindsADivisor(t *testing.T) {
	m := Meter(unlimited)
	sin, _ := Cos(rat.Int(53))
	cos, _ := Cos(rat.Int(37))
	waves, divisor, ok := m.BriefQuotient(m.Mul(sin, m.Inverse(cos)), 3)
	require.True(t, ok)
	assert.Equal(t, []Wave{{rat.One, rat.Int(53)}}, waves)
	assert.Equal(t, rat.Int(37), divisor)
}

func TestOrdersAreBounded(t *testing.T) {
	_, ok := Cos(rat.New(1, 100))
	assert.False(t, ok)
	x, _ := Cos(rat.One)
	y, _ := Cos(rat.New(360, 23))
	assert.PanicsWithValue(t, "unaffordable", func() { Meter(unlimited).Mul(x, y) })
}
