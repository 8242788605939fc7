package simplex_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/simplex"
	"textcad/internal/term"
	"textcad/internal/testseed"
	"textcad/z3backend"
)

func TestMain(m *testing.M) { testseed.Main(m) }

// Scaling each unknown by an irrational number changes neither the outcome nor the least cost.
func TestAgreesWithZ3OnScaledPrograms(t *testing.T) {
	ctx, b := context.Background(), term.NewBuilder()
	numbers := exact.NewEvaluator(ctx, b)
	z3 := z3backend.NewSession(b, numbers)
	defer z3.Close()
	var unknowns []*term.Term
	scaled := map[*term.Term]*term.Term{}
	for i, factor := range []*term.Term{b.Sqrt(b.Int(2)), b.Pi, b.Add(b.One, b.Sqrt(b.Int(3)))} {
		unknown := b.Var(term.Real, term.Unknown{Key: "xyz"[i : i+1]})
		unknowns, scaled[unknown] = append(unknowns, unknown), b.Mul(factor, unknown)
	}
	with := func(values map[*term.Term]*term.Term, t *term.Term) *term.Term {
		return b.Substitution(func(t *term.Term) *term.Term { return values[t] }).Apply(t)
	}
	holds := func(t *rapid.T, condition *term.Term) {
		truth, certain := numbers.Truth(condition)
		require.True(t, truth && certain, "%v", condition)
	}
	rapid.Check(t, func(t *rapid.T) {
		small := rapid.Custom(func(t *rapid.T) rat.Rat { return rat.Int(rapid.Int64Range(-2, 2).Draw(t, "number")) })
		linear := rapid.Custom(func(t *rapid.T) *term.Term {
			return b.Linear(small.Draw(t, "constant"), rapid.SliceOfN(small, 3, 3).Draw(t, "coefficients"), unknowns)
		})
		var conditions []*term.Term
		for _, x := range rapid.SliceOfN(linear, 3, 7).Draw(t, "forms") {
			conditions = append(conditions, rapid.SampledFrom([]*term.Term{b.Le(x, b.One), b.Lt(x, b.One), b.Eq(x, b.Zero)}).Draw(t, "row"))
		}
		all, cost := b.And(conditions...), linear.Draw(t, "cost")
		if all == b.False {
			return
		}
		want := z3.Optimize(ctx, z3backend.Query{Assertions: conditions}, cost)
		outcome, solution := simplex.Minimize(ctx, numbers, []*term.Term{with(scaled, all)}, with(scaled, cost))
		switch {
		case want.Status == z3backend.Unsat:
			require.Equal(t, simplex.Infeasible, outcome)
			return
		case want.Unbounded:
			require.Equal(t, simplex.Unbounded, outcome)
		case want.Unattained:
			require.Equal(t, simplex.Unattained, outcome)
		default:
			require.Equal(t, simplex.Optimal, outcome)
			holds(t, b.Eq(with(want.Model, cost), with(solution, with(scaled, cost))))
		}
		holds(t, with(solution, with(scaled, all)))
	})
}
