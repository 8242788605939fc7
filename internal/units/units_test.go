package units

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
)

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		unit Unit
		mm   float64
		want string
	}{
		{Millimetres, 12.5, "12.5 mm"}, {Millimetres, 100.0 / 3, "~33.333 mm"}, {Millimetres, 0.1 + 0.2, "0.3 mm"},
		{Millimetres, 0.00004, "0.00004 mm"}, {Millimetres, -1e-14, "0 mm"}, {Millimetres, 1000, "1000 mm"},
		{Centimetres, 19.05, "1.905 cm"}, {Metres, 2400, "2.4 m"},
		{Inches, 596.9, `23 1/2"`}, {Inches, 100, `~3 15/16"`}, {Inches, 0, `0"`}, {Inches, 0.1, `~0.0039"`},
		{FeetAndInches, 596.9, `1' 11 1/2"`}, {FeetAndInches, 609.6, `2'`}, {FeetAndInches, 609.55, `~2'`},
		{FeetAndInches, 317.5, `1' 1/2"`}, {FeetAndInches, -19.05, `-3/4"`},
	} {
		assert.Equal(t, c.want, c.unit.Format(Approx(c.mm)))
	}
}

func TestExactLengthsAreMarkedHoweverSmallTheRounding(t *testing.T) {
	almost := rat.New(254, 10).Add(rat.Int(10).Pow(-30))
	assert.Equal(t, `~1"`, Inches.Format(Exact(almost)))
	assert.Equal(t, `1"`, Inches.Format(Approx(almost.Float())))
}

func TestFigures(t *testing.T) {
	assert.Equal(t, "12.5", Millimetres.Figure(Approx(12.5)))
	assert.Equal(t, `0.1"`, Inches.Figure(Approx(2.54)))
	assert.Equal(t, "~51.43°", Degrees(360.0/7))
	assert.NotEmpty(t, Inches.Figure(Approx(math.Inf(1))))
}

func TestParse(t *testing.T) {
	for _, name := range Names() {
		unit, err := Parse(name)
		require.NoError(t, err)
		assert.Equal(t, name, unit.String())
	}
	_, err := Parse("yd")
	assert.ErrorContains(t, err, "ft-in")
}

func TestImperialFiguresReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		inches := rat.New(rapid.Int64Range(1, 1e6).Draw(t, "num"), rapid.Int64Range(1, 200).Draw(t, "den"))
		text, rounded := rapid.SampledFrom([]Unit{Inches, FeetAndInches}).Draw(t, "unit").Number(Exact(inches.Mul(Inches.Size())))
		var sum rat.Rat
		for word := range strings.FieldsSeq(text) {
			value, ok := new(big.Rat).SetString(strings.TrimRight(word, `'"`))
			require.True(t, ok, text)
			if strings.HasSuffix(word, "'") {
				value.Mul(value, big.NewRat(12, 1))
			}
			sum = sum.Add(rat.FromBig(value))
		}
		require.Equal(t, rounded, !sum.Equal(inches), text)
		require.LessOrEqual(t, sum.Sub(inches).Abs().Float(), 1.0/128)
	})
}
