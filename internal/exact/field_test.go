package exact

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// drawSlanted draws a defined number made from the cosines of multiples of step degrees.
func drawSlanted(t *rapid.T, e *Evaluator, step rat.Rat, depth int) *term.Term {
	b := e.builder
	if depth == 0 {
		cos := b.Cos(b.Const(step.Mul(rat.Int(rapid.Int64Range(0, 40).Draw(t, "steps")))))
		return b.Scale(rat.Int(rapid.Int64Range(-5, 5).Draw(t, "weight")), cos)
	}
	x, y := drawSlanted(t, e, step, depth-1), drawSlanted(t, e, step, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	sign, _ := e.QuickSign(y)
	switch op := rapid.IntRange(0, 6).Draw(t, "op"); {
	case op == 0 && sign != 0:
		return b.Div(x, y)
	case op == 1:
		return b.Sqrt(b.Add(b.Pow(x, 2), b.Pow(y, 2)))
	case op == 2:
		return b.Sqrt(b.Add(b.Pow(x, 2), b.Scale(rat.Int(2), b.Mul(x, y)), b.Pow(y, 2)))
	case op == 3:
		return b.Mul(x, y)
	}
	return b.Sub(x, y)
}

func TestFieldValuesAreTrue(t *testing.T) {
	steps := []rat.Rat{rat.Int(18), rat.Int(10), rat.New(45, 2), rat.New(360, 7), rat.Int(3)}
	rapid.Check(t, func(t *rapid.T) {
		e := newEvaluator()
		x := drawSlanted(t, e, rapid.SampledFrom(steps).Draw(t, "step"), rapid.IntRange(1, 4).Draw(t, "depth"))
		judge := NewEvaluator(t.Context(), e.builder)
		truth := judge.Enclose(x, 1000)
		require.True(t, truth.Overlaps(judge.Enclose(e.simplest(x), 1000)), "%v became %v", x, e.simplest(x))
		if value := e.fieldValue(x, glanceSteps); value != nil {
			e.attempt(thoroughSteps, func() {
				require.True(t, truth.Overlaps(judge.Enclose(e.termOfSurd(value), 1000)), "%v", x)
			})
		}
	})
}

func TestZerosInFields(t *testing.T) {
	for _, text := range []string{
		"sqrt(5) - 1 - 4*sin(18)",
		"1/sin(180/7) - 1/sin(360/7) - 1/sin(540/7)",
		"tan(20)*tan(40)*tan(80) - sqrt(3)",
		"sqrt((3 + cos(37))^2/sin(11)^2 + (3 + cos(37))^2/cos(11)^2) - (6 + 2*cos(37))/sin(22)",
		"sqrt((7 + cos(20))*(1 + sin(10))^2 + (7 + cos(20))*cos(10)^2) - 2*cos(40)*sqrt(7 + cos(20))",
		"sqrt(4 + cos(20) + 2*sqrt(3 + cos(20))) - 1 - sqrt(3 + cos(20))",
	} {
		e := newEvaluator()
		require.True(t, e.vanishesInField(e.parse(text), thoroughSteps), text)
		require.False(t, e.vanishesInField(e.parse(text+" + 1e-90"), thoroughSteps), text)
		requireSign(t, e, 1, e.parse(text+" + 1e-90"))
	}
}
