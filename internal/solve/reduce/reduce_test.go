package reduce

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/exact"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func reduced(b *term.Builder, conditions ...*term.Term) (*Reducer, []Fact) {
	r := New(context.Background(), b, exact.NewEvaluator(context.Background(), b))
	facts := make([]Fact, len(conditions))
	for i, condition := range conditions {
		facts[i] = Fact{condition, Because(i)}
	}
	r.Add(facts...)
	return r, r.Finish()
}

func unknowns(b *term.Builder, count int) (vars []*term.Term) {
	for i := range count {
		vars = append(vars, b.Var(term.Real, term.Unknown{Key: fmt.Sprint("v", i)}))
	}
	return vars
}

func TestBlamesOnlyWhatAConflictUses(t *testing.T) {
	b := term.NewBuilder()
	v := unknowns(b, 3)
	r, _ := reduced(b, b.Eq(v[0], b.One), b.Eq(v[2], v[0]), b.Eq(v[1], b.Add(v[0], b.One)), b.Lt(v[1], b.One))
	require.True(t, r.Refuted)
	assert.Equal(t, []int{0, 2, 3}, r.Conflict.Statements())
}

func TestDropsASumOfKnownDistances(t *testing.T) {
	b := term.NewBuilder()
	v := unknowns(b, 3)
	first, second := b.Sqrt(b.Add(b.Pow(v[0], 2), b.Pow(v[1], 2))), b.Sqrt(b.Add(b.Pow(v[1], 2), b.Pow(v[2], 2)))
	r, facts := reduced(b, b.Eq(b.Add(first, second), b.Int(7)), b.Eq(first, b.Int(3)), b.Eq(second, b.Int(4)))
	assert.False(t, r.Refuted)
	assert.Len(t, facts, 2)
}

// At any point, the facts hold exactly if the bindings and the reduced facts do.
func TestKeepsTheSolutions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := term.NewBuilder()
		numbers, vars := exact.NewEvaluator(context.Background(), b), unknowns(b, 4)
		pick, small := rapid.SampledFrom(vars), rapid.Int64Range(-2, 2)
		point := func() *term.Substitution {
			values := map[*term.Term]*term.Term{}
			for _, v := range vars {
				values[v] = b.Int(small.Draw(t, "value"))
			}
			return b.Replace(values)
		}
		atom := func() *term.Term {
			x, y := pick.Draw(t, "x"), pick.Draw(t, "y")
			return rapid.SampledFrom([]*term.Term{
				x, b.Mul(x, y), b.Abs(b.Sub(x, y)), b.Sqrt(b.Add(b.Pow(x, 2), b.Pow(y, 2))), b.Mul(x, b.Sin(b.Int(20))), b.Ite(b.Lt(x, y), x, b.One),
			}).Draw(t, "atom")
		}
		planted := point()
		var conditions []*term.Term
		for range rapid.IntRange(1, 4).Draw(t, "facts") {
			left := b.Add(atom(), b.Mul(b.Int(small.Draw(t, "k")), atom()))
			right := planted.Apply(left)
			conditions = append(conditions, rapid.SampledFrom([]*term.Term{b.Eq(left, right), b.Eq(left, right), b.Le(left, right), b.Lt(left, b.Add(right, b.One))}).Draw(t, "fact"))
		}
		r, facts := reduced(b, conditions...)
		require.False(t, r.Refuted)
		after := Conditions(facts)
		for _, v := range r.Bound() {
			after = append(after, b.Eq(v, r.Resolve(v)))
		}
		for _, at := range []*term.Substitution{planted, point(), point()} {
			before, _ := numbers.Truth(at.Apply(b.And(conditions...)))
			now, _ := numbers.Truth(at.Apply(b.And(after...)))
			require.Equal(t, before, now, "%v became %v", conditions, after)
		}
	})
}
