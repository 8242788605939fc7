package encode

import (
	"context"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

// Package z3backend tests what the encodings mean, as that takes a solver.
func TestMain(m *testing.M) { testseed.Main(m) }

func encodeOne(t require.TestingT, b *term.Builder, root *term.Term, exactBits int) *Problem {
	ctx := context.Background()
	problem, err := New(ctx, exact.NewEvaluator(ctx, b), []*term.Term{root}, exactBits)
	require.NoError(t, err)
	return problem
}

func TestCosinePolynomialsVanish(t *testing.T) {
	for order := 3; order <= maxOrder; order++ {
		total, size := 0.0, 0.0
		for power, coeff := range cosinePolynomial(order) {
			addend := coeff.Float() * math.Pow(math.Cos(2*math.Pi/float64(order)), float64(power))
			total, size = total+addend, size+math.Abs(addend)
		}
		assert.InDelta(t, 0, total, 1e-12*(1+size), "order %d", order)
	}
}

func TestConstantsBeyondTheBudgetAreEnclosed(t *testing.T) {
	b := term.NewBuilder()
	x := b.Var(term.Real, term.Unknown{Key: "x"})
	equation := b.Eq(x, b.Add(b.Sqrt(b.Int(2)), b.Sqrt(b.Int(3)), b.Sqrt(b.Int(5))))
	assert.False(t, encodeOne(t, b, equation, 3).Relaxed)
	assert.True(t, encodeOne(t, b, equation, 2).Relaxed)
}

func TestComparisonsOfRootsAndDirectionsAreDirect(t *testing.T) {
	b := term.NewBuilder()
	numbers := exact.NewEvaluator(context.Background(), b)
	x, y := b.Var(term.Real, term.Unknown{Key: "x"}), b.Var(term.Real, term.Unknown{Key: "y"})
	length := b.Sqrt(b.Add(b.Pow(x, 2), b.Pow(y, 2)))
	rapid.Check(t, func(t *rapid.T) {
		small := rapid.Int64Range(-4, 4)
		at := map[string]rat.Rat{"x": rat.Int(small.Draw(t, "x")), "y": rat.Int(small.Draw(t, "y"))}
		if at["x"].IsZero() && at["y"].IsZero() {
			return
		}
		pair := rapid.SampledFrom([][2]*term.Term{
			{length, b.Add(x, b.Int(small.Draw(t, "offset")))},
			{length, b.Scale(rat.Int(2), b.Sqrt(b.Add(b.Pow(x, 2), b.One)))},
			{b.Atan2(y, x), b.Int(90 * small.Draw(t, "quarters"))},
			{b.Atan2(y, x), b.Atan2(x, b.Neg(y))},
			{b.Atan2(y, x), b.Atan2(x, y)},
		}).Draw(t, "pair")
		truthIn := func(terms *term.Builder, condition *term.Term) *term.Term {
			return terms.Substitution(func(t *term.Term) *term.Term {
				if t.Op != term.Var {
					return nil
				}
				return terms.Const(at[t.Unknown.Key])
			}).Apply(condition)
		}
		for _, comparison := range []func(x, y *term.Term) *term.Term{b.Eq, b.Lt, b.Le} {
			for _, condition := range []*term.Term{comparison(pair[0], pair[1]), comparison(pair[1], pair[0])} {
				problem := encodeOne(t, b, condition, 0)
				require.Empty(t, problem.Auxiliary, "%v", condition)
				holds, certain := numbers.Truth(truthIn(b, condition))
				require.True(t, certain)
				require.Equal(t, problem.Terms.Bool(holds), truthIn(problem.Terms, problem.Roots[0]), "%v", condition)
			}
		}
	})
}
