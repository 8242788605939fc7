package exact

import (
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
)

func TestClosedForms(t *testing.T) {
	for _, c := range [][2]string{
		{"100/3", "100/3"},
		{"sqrt(75)", "5*sqrt(3)"},
		{"50 + 30*sin(60)", "50 + 15*sqrt(3)"},
		{"sqrt(3) - 2", "sqrt(3) - 2"},
		{"-sin(45)", "-sqrt(2)/2"},
		{"sqrt(2)*sqrt(3)", "sqrt(6)"},
		{"1/(1 + sqrt(2))", "sqrt(2) - 1"},
		{"sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"},
		{"sqrt(200 - 100*sqrt(2))", "10*sqrt(2 - sqrt(2))"},
		{"-1/4 - sqrt(5)/4", "-(1 + sqrt(5))/4"},
		{"40*asin(1/5)*pi/180", "40*asin(1/5)/1rad"},
		{"90/pi", "90/pi"},
		{"1/(2*pi)", "1/(2*pi)"},
		{"sqrt(100/pi)", "10/sqrt(pi)"},
		{"(pi^2 - 1)/(pi - 1) - pi", "1"},
		{"10/(2 + pi)", "10/(2 + pi)"},
		{"16^(1/3)", "2*2^(1/3)"},
		{"10*cos(360/7)", "10*cos(360deg/7)"},
		{"10*sin(37.5)", "10*sin(37.5deg)"},
		{"cos(60)*cos(1) - sin(60)*sin(1)", "sin(29deg)"},
		{"sqrt(200 - 200*cos(360/7))", "20*sin(180deg/7)"},
		{"100*tan(20)", "100*tan(20deg)"},
		{"100*tan(70)", "100*tan(70deg)"},
		{"sqrt(1 + tan(37)^2)", "1/cos(37deg)"},
		{"sqrt(1 + tan(41.37)^2)", "1/cos(41.37deg)"},
		{"1/(1/sin(10)^2 + cos(20)/sin(10)^2 + 2)", "sin(10deg)^2/2"},
		{"5*sqrt(5)*tan(72) - 5*tan(72)", "20*cos(18deg)"},
		{"sqrt(9 + 6*cos(20) + cos(20)^2)", "3 + cos(20deg)"},
		{"(1 - cos(37))/sin(37)", "tan(18.5deg)"},
		{"sqrt(3 + cos(20))", "sqrt(3 + cos(20deg))"},
		{"tan(15)", "2 - sqrt(3)"},
		{"sin(180/pi)", "sin(180deg/pi)"},
		{"atan2(sqrt(3), 1)", "60"},
		{"atan2(-30, 40)", "-atan2(3, 4)"},
		{"acos(11/16)", "acos(11/16)"},
		{"asin(1/3)", "asin(1/3)"},
		{"atan2(1, 2) + atan2(1, 3)", "45"},
		{"cos(2*atan2(3, 4))", "7/25"},
		{"sqrt(x^2 + 2*x + 1) - x", "1"},
		{"x", ""},
		{"(1 + sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11))^9", ""},
	} {
		e := newEvaluator()
		text, ok := e.ClosedForm(e.parse(c[0]))
		assert.Equal(t, c[1], text, c[0])
		assert.Equal(t, c[1] != "", ok, c[0])
	}
}

func TestEveryFormKeepsTheValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := newEvaluator()
		x, value := drawNumber(t, e, rapid.IntRange(1, 4).Draw(t, "depth"))
		require.InDelta(t, value, e.Approx(x), 1e-6*max(1, math.Abs(value)))
		// A second evaluator shares none of the first one's conclusions.
		judge := NewEvaluator(t.Context(), e.builder)
		truth := judge.Enclose(x, 1000)
		require.True(t, truth.Within(1000))
		require.True(t, truth.Overlaps(judge.Enclose(e.Simplify(x), 1000)), "%v became %v", x, e.Simplify(x))
		if text, ok := e.ClosedForm(x); ok {
			require.True(t, truth.Overlaps(judge.Enclose(e.parse(text), 1000)), "%v was written %s", x, text)
		}
		if p, ok := e.longFormWithin(x, glanceSteps); ok {
			require.True(t, truth.Overlaps(judge.Enclose(e.termOf(p), 1000)), "%v", x)
		}
		parsed, err := strconv.ParseFloat(e.Decimal(x, 60), 64)
		require.NoError(t, err)
		require.Equal(t, parsed, e.Float(x))
	})
}

func TestDecimals(t *testing.T) {
	const one = "((1 + sqrt(2))*(sqrt(2) - 1))"
	for _, c := range []struct {
		number string
		digits int
		want   string
	}{
		{"pi", 30, "3.14159265358979323846264338328"},
		{"-100/3", 5, "-33.333"},
		{"40", 5, "40.000"},
		{"12345", 2, "12000"},
		{"9.996", 3, "10.0"},
		{"sqrt(2)/1000", 3, "0.00141"},
		{"sqrt(2)*1e-30", 3, "1.41e-30"},
		{"sqrt(2)*1e30", 1, "1e30"},
		{"0", 4, "0"},
		{one + " - 1", 4, "0"},
		{one, 4, "1.000"},
		{one + "*0.125", 2, "0.12"},
		{one + "*0.375", 2, "0.38"},
		{one + "*0.125 + 1e-200", 2, "0.13"},
		{one + "*-9.95", 2, "-10"},
		{one + "*9.95 - 1e-200", 2, "9.9"},
	} {
		e := newEvaluator()
		assert.Equal(t, c.want, e.Decimal(e.parse(c.number), c.digits), c.number)
	}
}

func TestDecimalAgreesWithStrconv(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := newEvaluator()
		f, digits := rapid.Float64Range(-1e300, 1e300).Draw(t, "f"), rapid.IntRange(1, 40).Draw(t, "digits")
		want := e.parse(strconv.FormatFloat(math.Abs(f), 'e', digits-1, 64)).Value
		require.True(t, want.Equal(e.parse(e.Decimal(e.builder.Const(rat.FromFloat(f)), digits)).Value.Abs()))
	})
}

func TestFloatAtTies(t *testing.T) {
	const one = "(1 + sqrt(2))*(sqrt(2) - 1)"
	for text, want := range map[string]float64{
		one + " + 1/2^53": 1, one + " + 1/2^53 + 1e-200": 1 + 0x1p-52, one + " + 3/2^53": 1 + 0x1p-51,
		one + " - 1": 0, "sqrt(2)": math.Sqrt2, "pi*1e400": math.Inf(1), "pi*1e-400": 0, one + "*1e-310": 1e-310,
	} {
		e := newEvaluator()
		assert.Equal(t, want, e.Float(e.parse(text)), text)
	}
}

func TestGuess(t *testing.T) {
	for _, text := range []string{"0", "90", "-12.345", "1000/7", "50 + 15*sqrt(3)", "sqrt(123.456)", "(7 - sqrt(1001))/13", "3*pi/4", "90/pi"} {
		for _, noise := range []string{"(x - x2)", "1e-44*x"} {
			e := newEvaluator()
			guess, ok := e.Guess(e.parse(text + " + " + noise))
			require.True(t, ok, text)
			requireSign(t, e, 0, e.builder.Sub(guess, e.parse(text)))
		}
	}
	for _, text := range []string{"x + y", "2^(1/3)", "sin(1)", "pi + 1", "1/(x - x2)", "pi^200"} {
		e := newEvaluator()
		_, ok := e.Guess(e.parse(text))
		assert.False(t, ok, text)
	}
}
