package tape

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/ball"
	"textcad/internal/exact"
	"textcad/internal/numeric/interval"
	"textcad/internal/term"
)

func TestAllThreeArithmeticsAgree(t *testing.T) {
	b := term.NewBuilder()
	evaluator := exact.NewEvaluator(t.Context(), b)
	x, y := b.Var(term.Real, term.Unknown{Key: "x"}), b.Var(term.Real, term.Unknown{Key: "y"})
	at := []float64{2.5, -7}
	exprs := []*term.Term{
		b.Div(b.Mul(b.Pi, x, x), b.Pow(y, 3)), b.Sqrt(b.Sub(x, y)), b.NthRoot(y, 3), b.Mul(x, b.Abs(y)), b.Mul(b.Sin(x), b.Cos(y)),
		b.Atan2(y, x), b.Mul(y, b.Floor(x)), b.Quot(y, x), b.Ite(b.Or(b.Lt(x, y), b.Ne(x, y)), b.Mul(x, y), b.Sqrt(y)),
	}
	const degree = math.Pi / 180
	want := []float64{
		math.Pi * 6.25 / -343, math.Sqrt(9.5), math.Cbrt(-7), 17.5, math.Sin(2.5*degree) * math.Cos(7*degree),
		math.Atan2(-7, 2.5) / degree, -14, -2, -17.5,
	}
	tape := Compile(evaluator, []*term.Term{x, y}, exprs)
	floats, intervals := tape.Floats(), tape.Intervals()
	require.InDeltaSlice(t, want, floats.Evaluate(at), 1e-13)
	jacobian, _ := floats.Jacobian()
	intervals.Evaluate([]interval.Interval{interval.Point(at[0]), interval.Point(at[1])})
	balls := tape.Balls(evaluator, intervals.Branches(), 100)
	precise := balls.Evaluate([]ball.Ball{ball.FromFloat(at[0]), ball.FromFloat(at[1])})

	for i, expr := range exprs {
		assert.InDelta(t, want[i], precise[i].Float(), 1e-13, expr)
		assert.True(t, intervals.Output(i).Contains(precise[i].Float()), expr)
		enclosed, smooth := intervals.Gradient(i, nil)
		assert.True(t, smooth, expr)
		columns, slopes := jacobian.Row(i)
		for k, j := range columns {
			moved := []float64{at[0], at[1]}
			moved[j] += 1e-7
			assert.InDelta(t, (tape.Values(moved)[i]-want[i])/1e-7, slopes[k], 1e-5, expr)
			assert.InDelta(t, slopes[k], balls.Gradient(i)[k].Float(), 1e-13, expr)
			assert.InDelta(t, slopes[k], enclosed[k].Mid(), 1e-12, expr)
		}
	}
}

func TestValuesOfConditionsAndOutsideDomains(t *testing.T) {
	b := term.NewBuilder()
	x, other := b.Var(term.Real, term.Unknown{Key: "x"}), b.Var(term.Real, term.Unknown{Key: "other"})
	negative := b.Lt(x, b.Zero)
	values := Compile(exact.NewEvaluator(t.Context(), b), []*term.Term{x}, []*term.Term{
		b.Restate(negative, b.Eq(x, b.One), b.False), b.And(negative, b.Le(b.Pi, b.One)), b.Sqrt(x), other,
	}).Values([]float64{-1})
	assert.Equal(t, []float64{1, 0}, values[:2])
	assert.True(t, math.IsNaN(values[2]) && math.IsNaN(values[3]))
}
