package term_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/term"
)

func TestFormsKeepValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := term.NewBuilder()
		// Reusing earlier totals makes the long, shared, nested sums that Form must open.
		totals := []*term.Term{unknown(b, "x")}
		for i := range rapid.IntRange(1, 30).Draw(t, "length") {
			earlier := rapid.SampledFrom(totals).Draw(t, "earlier")
			totals = append(totals, b.Add(totals[i], b.Scale(rat.New(-1, 3), earlier), drawNumber(t, 2).build(b)))
		}
		total := totals[len(totals)-1]
		form := b.Form(total)
		require.True(t, form.Offset.Ground)
		value := evaluate(t, form.Offset)
		for i, atom := range form.Atoms {
			require.True(t, !atom.Ground && atom.Op != term.Sum)
			value += form.Coeffs[i].Float() * evaluate(t, atom)
		}
		require.InDelta(t, evaluate(t, total), value, 1e-5)
		if len(form.Atoms) > 0 {
			gap := evaluate(t, form.Atoms[0]) - evaluate(t, b.Isolate(form, 0))
			require.InDelta(t, value, gap*form.Coeffs[0].Float(), 1e-5)
		}
	})
}

func TestDerivativesMatchDifferences(t *testing.T) {
	b := term.NewBuilder()
	x, y := unknown(b, "x"), unknown(b, "y")
	u, v := b.Add(b.Mul(x, x), y), b.Sub(y, x)
	step := rat.New(1, 1_000_000)
	rapid.Check(t, func(t *rapid.T) {
		f := rapid.SampledFrom([]*term.Term{
			b.Div(b.Pow(u, 3), v), b.Sqrt(u), b.NthRoot(v, 3), b.Abs(v), b.Sin(u), b.Cos(u), b.Atan2(u, v),
			b.Ite(b.Lt(u, v), u, v), b.Mul(b.Floor(u), x),
		}).Draw(t, "function")
		speed := rat.Int(rapid.Int64Range(-3, 3).Draw(t, "speed"))
		at := func(time rat.Rat) float64 {
			moved := map[*term.Term]*term.Term{x: b.Add(x, b.Const(time)), y: b.Add(y, b.Const(time.Mul(speed)))}
			return evaluate(t, b.Replace(moved).Apply(f))
		}
		velocities := map[*term.Term]*term.Term{x: b.One, y: b.Const(speed)}
		rate := evaluate(t, b.Derivative(f, func(t *term.Term) *term.Term { return velocities[t] }))
		assert.InDelta(t, (at(step)-at(step.Neg()))/(2*step.Float()), rate, 1e-6*max(1, math.Abs(rate)))
	})
}
