package z3backend

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/term"
)

// number draws an expression that is defined whatever its leaves are.
func (d desk) number(t *rapid.T, leaves []*term.Term, depth int) *term.Term {
	if depth == 0 {
		return d.Add(d.times(rapid.Int64Range(-2, 2).Draw(t, "factor"), rapid.SampledFrom(leaves).Draw(t, "leaf")),
			d.Int(15*rapid.Int64Range(-3, 3).Draw(t, "offset")))
	}
	x, y := d.number(t, leaves, depth-1), d.number(t, leaves, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	positive := d.Add(d.Abs(y), d.One)
	return rapid.SampledFrom([]*term.Term{
		d.Add(x, y), d.Mul(x, y), d.Div(x, positive), d.Sqrt(positive), d.Sin(x), d.Cos(d.Sub(x, y)), d.Atan2(positive, x),
		d.Atan2(d.Neg(positive), x), d.Ite(d.Lt(x, y), x, d.One), d.Quot(d.Floor(x), d.Int(-4)),
	}).Draw(t, "operation")
}

func TestATruthIsNeverRefuted(t *testing.T) {
	d := newDesk(t)
	leaves := []*term.Term{d.real("a"), d.real("b")}
	rapid.Check(t, func(t *rapid.T) {
		point := map[*term.Term]*term.Term{}
		var facts []*term.Term
		for _, leaf := range leaves {
			point[leaf] = d.Int(15 * rapid.Int64Range(-30, 30).Draw(t, "value"))
			facts = append(facts, d.Eq(leaf, point[leaf]))
		}
		x, y := d.number(t, leaves, rapid.IntRange(1, 2).Draw(t, "depth")), d.number(t, leaves, rapid.IntRange(0, 1).Draw(t, "depth"))
		if rapid.Bool().Draw(t, "against its own value") {
			y = d.session.valuesIn(point).Apply(x)
		}
		claim := rapid.SampledFrom([]*term.Term{d.Eq(x, y), d.Lt(x, y), d.Le(x, y)}).Draw(t, "claim")
		holds, certain := d.numbers.Truth(d.session.valuesIn(point).Apply(claim))
		if !certain {
			return
		}
		fact := d.Eq(claim, d.Bool(holds))
		ask := func(last *term.Term) Answer {
			return d.session.Check(context.Background(), Query{Assertions: append(facts, last), Effort: 5000})
		}
		require.NotEqual(t, Unsat, ask(fact).Status, "%v", fact)
		opposite := ask(d.Not(fact))
		require.True(t, opposite.Status != Sat || opposite.Relaxed, "%v", fact)
	})
}

func TestIntegerOptimaMatchEnumeration(t *testing.T) {
	d := newDesk(t)
	x, y := d.integer("x"), d.integer("y")
	rapid.Check(t, func(t *rapid.T) {
		small := rapid.Int64Range(-5, 5)
		low, weight, limit := small.Draw(t, "low"), small.Draw(t, "weight"), 3*small.Draw(t, "limit")
		least, feasible := int64(0), false
		for i := low; i <= low+4; i++ {
			for j := low + 1; j <= low+4; j++ {
				if cost := i*i + weight*j; i*j <= limit && (!feasible || cost < least) {
					least, feasible = cost, true
				}
			}
		}
		cost := d.Add(d.Pow(x, 2), d.times(weight, y))
		answer := d.session.Optimize(context.Background(), Query{Assertions: []*term.Term{
			d.Le(d.Int(low), x), d.Le(x, d.Int(low+4)), d.Lt(d.Int(low), y), d.Lt(y, d.Int(low+5)), d.Le(d.Mul(x, y), d.Int(limit)),
		}}, cost)
		if !feasible {
			require.Equal(t, Unsat, answer.Status)
			return
		}
		require.Equal(t, Sat, answer.Status)
		require.Equal(t, d.Int(least), d.session.valuesIn(answer.Model).Apply(cost))
	})
}
