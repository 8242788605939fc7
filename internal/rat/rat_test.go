package rat

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

// drawInteger favours the sizes at which the small representation overflows.
func drawInteger(t *rapid.T) *big.Int {
	if rapid.Bool().Draw(t, "plain") {
		return big.NewInt(rapid.Int64().Draw(t, "n"))
	}
	n := big.NewInt(rapid.SampledFrom([]int64{1, -1}).Draw(t, "sign"))
	n.Lsh(n, rapid.SampledFrom([]uint{0, 31, 32, 53, 61, 62, 63, 64, 130}).Draw(t, "shift"))
	return n.Add(n, big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "offset")))
}

func drawFraction(t *rapid.T) *big.Rat {
	num, den := drawInteger(t), drawInteger(t)
	if den.Sign() == 0 {
		return new(big.Rat).SetInt(num)
	}
	return new(big.Rat).SetFrac(num, den)
}

// requireSame also checks that a number has one representation, which Equal and Hash rely on.
func requireSame(t *rapid.T, want *big.Rat, got Rat) {
	require.Equal(t, want.RatString(), got.String())
	require.True(t, FromBig(want).Equal(got))
	require.Equal(t, FromBig(want).Hash(), got.Hash())
}

func TestArithmeticAgreesWithBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			x, y := drawFraction(t), drawFraction(t)
			a, b := FromBig(x), FromBig(y)
			requireSame(t, new(big.Rat).Add(x, y), a.Add(b))
			requireSame(t, new(big.Rat).Sub(x, y), a.Sub(b))
			requireSame(t, new(big.Rat).Mul(x, y), a.Mul(b))
			requireSame(t, new(big.Rat).Mul(x, new(big.Rat).Mul(x, x)), a.Pow(3))
			require.Equal(t, x.Cmp(y), a.Cmp(b))
			require.Equal(t, x.Cmp(y) == 0, a.Equal(b))
			if y.Sign() != 0 {
				requireSame(t, new(big.Rat).Quo(x, y), a.Div(b))
				requireSame(t, new(big.Rat).Inv(new(big.Rat).Mul(y, y)), b.Pow(-2))
				rest := a.Mod(b.Abs())
				require.True(t, rest.Sign() >= 0 && rest.Cmp(b.Abs()) < 0 && a.Sub(rest).Div(b).IsInt())
			}
		}
	})
}

func TestPartsAgreeWithBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			x := drawFraction(t)
			a := FromBig(x)
			requireSame(t, new(big.Rat).SetInt(x.Num()), a.Num())
			requireSame(t, new(big.Rat).SetInt(x.Denom()), a.Den())
			requireSame(t, new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())), a.Floor())
			requireSame(t, new(big.Rat).SetInt(new(big.Int).Quo(x.Num(), x.Denom())), a.Trunc())
			requireSame(t, new(big.Rat).Abs(x), a.Abs())
			nearest, _ := x.Float64()
			require.Equal(t, nearest, a.Float())
			require.Equal(t, nearest, FromFloat(nearest).Float())
			require.Equal(t, x.Sign(), a.Sign())
			require.Equal(t, x.IsInt(), a.IsInt())
			require.Equal(t, max(x.Num().BitLen(), x.Denom().BitLen()), a.Bits())
		}
	})
}

func TestEdges(t *testing.T) {
	assert.Equal(t, "0", Rat{}.String())
	assert.Equal(t, "-2/3", New(4, -6).String())
	assert.Equal(t, "9223372036854775808", Int(math.MinInt64).Neg().String())
	assert.True(t, New(math.MinInt64, math.MinInt64).IsOne())
	assert.True(t, Zero.Pow(0).IsOne())
	assert.Panics(t, func() { One.Div(Zero) })
	_, fits := Half.Int64()
	assert.False(t, fits)
}
