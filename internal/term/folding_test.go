package term_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

// A recipe builds a term in any Builder, and knows its value without any folding.
type recipe struct {
	build func(*term.Builder) *term.Term
	value float64 // 1 or 0 for a condition
}

// values are those of the unknowns. The last two are integers.
var values = map[string]rat.Rat{"x": rat.New(17, 7), "y": rat.New(-31, 13), "z": rat.New(5, 11), "m": rat.Int(-7), "n": rat.Int(3)}

func unknown(b *term.Builder, key string) *term.Term {
	if values[key].IsInt() {
		return b.Var(term.Int, term.Unknown{Key: key})
	}
	return b.Var(term.Real, term.Unknown{Key: key})
}

func drawLeaf(t *rapid.T) recipe {
	if rapid.Bool().Draw(t, "unknown") {
		key := rapid.SampledFrom([]string{"x", "y", "z", "m", "n"}).Draw(t, "key")
		return recipe{func(b *term.Builder) *term.Term { return unknown(b, key) }, values[key].Float()}
	}
	value := rat.New(rapid.Int64Range(-12, 12).Draw(t, "num")*rapid.SampledFrom([]int64{1, 1, 45}).Draw(t, "scale"), rapid.Int64Range(1, 3).Draw(t, "den"))
	return recipe{func(b *term.Builder) *term.Term { return b.Const(value) }, value.Float()}
}

// margin keeps arguments away from the jumps and singularities at which floats would mislead.
const margin = 1e-3

func drawNumber(t *rapid.T, depth int) recipe {
	if depth == 0 {
		return drawLeaf(t)
	}
	x := drawNumber(t, depth-1)
	y := x
	if rapid.IntRange(0, 4).Draw(t, "fresh") > 0 {
		y = drawNumber(t, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	}
	u, v := x.value, y.value
	unary := func(f func(*term.Builder, *term.Term) *term.Term, value float64) recipe {
		return recipe{func(b *term.Builder) *term.Term { return f(b, x.build(b)) }, value}
	}
	binary := func(f func(*term.Builder, *term.Term, *term.Term) *term.Term, value float64) recipe {
		return recipe{func(b *term.Builder) *term.Term { return f(b, x.build(b), y.build(b)) }, value}
	}
	const radian = math.Pi / 180
	choices := []recipe{
		binary(func(b *term.Builder, x, y *term.Term) *term.Term { return b.Add(x, y) }, u+v),
		binary(func(b *term.Builder, x, y *term.Term) *term.Term { return b.Mul(x, y) }, u*v),
		binary((*term.Builder).Sub, u-v),
		unary((*term.Builder).Neg, -u),
		unary((*term.Builder).Abs, math.Abs(u)),
		unary((*term.Builder).Sin, math.Sin(u*radian)),
		unary((*term.Builder).Cos, math.Cos(u*radian)),
	}
	if math.Abs(u) > margin {
		n := rapid.IntRange(-3, 4).Draw(t, "power")
		choices = append(choices,
			unary(func(b *term.Builder, x *term.Term) *term.Term { return b.Pow(x, n) }, math.Pow(u, float64(n))),
			unary(func(b *term.Builder, x *term.Term) *term.Term { return b.NthRoot(x, 3) }, math.Cbrt(u)),
			binary(func(b *term.Builder, x, y *term.Term) *term.Term { return b.Div(y, x) }, v/u),
			binary((*term.Builder).Atan2, math.Atan2(u, v)/radian))
	}
	if u > margin {
		choices = append(choices, unary((*term.Builder).Sqrt, math.Sqrt(u)),
			unary(func(b *term.Builder, x *term.Term) *term.Term { return b.NthRoot(x, 6) }, math.Pow(u, 1.0/6)))
	}
	if math.Abs(u) < 1-margin {
		choices = append(choices, unary((*term.Builder).Asin, math.Asin(u)/radian), unary((*term.Builder).Acos, math.Acos(u)/radian))
	}
	if math.Abs(u-math.Round(u)) > margin && math.Abs(v-math.Round(v)) > margin {
		choices = append(choices, unary((*term.Builder).Floor, math.Floor(u)))
		if math.Floor(v) != 0 {
			remainder := func(b *term.Builder, x, y *term.Term) *term.Term { return b.Rem(b.Floor(x), b.Floor(y)) }
			choices = append(choices, binary(remainder, math.Mod(math.Floor(u), math.Floor(v))))
		}
	}
	condition := drawComparison(t, x, y)
	choose := func(b *term.Builder, x, y *term.Term) *term.Term { return b.Ite(condition.build(b), x, y) }
	choices = append(choices, binary(choose, condition.value*u+(1-condition.value)*v))
	choices = slices.DeleteFunc(choices, func(r recipe) bool { return math.Abs(r.value) > 1e4 })
	return choices[rapid.IntRange(0, 999).Draw(t, "op")*7%len(choices)]
}

func truth(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func drawComparison(t *rapid.T, x, y recipe) recipe {
	if math.Abs(x.value-y.value) < margin {
		y = x
	}
	kind := rapid.IntRange(0, 3).Draw(t, "comparison")
	compare := []func(*term.Builder, *term.Term, *term.Term) *term.Term{(*term.Builder).Eq, (*term.Builder).Ne, (*term.Builder).Lt, (*term.Builder).Le}[kind]
	holds := []bool{x.value == y.value, x.value != y.value, x.value < y.value, x.value <= y.value}[kind]
	return recipe{func(b *term.Builder) *term.Term { return compare(b, x.build(b), y.build(b)) }, truth(holds)}
}

func drawCondition(t *rapid.T, depth int) recipe {
	if depth == 0 {
		return drawComparison(t, drawNumber(t, 2), drawNumber(t, rapid.IntRange(0, 1).Draw(t, "depth")))
	}
	p, q := drawCondition(t, depth-1), drawCondition(t, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	return rapid.SampledFrom([]recipe{
		{func(b *term.Builder) *term.Term { return b.Not(p.build(b)) }, 1 - p.value},
		{func(b *term.Builder) *term.Term { return b.And(p.build(b), q.build(b)) }, min(p.value, q.value)},
		{func(b *term.Builder) *term.Term { return b.Or(p.build(b), q.build(b)) }, max(p.value, q.value)},
		{func(b *term.Builder) *term.Term { return b.Implies(p.build(b), q.build(b)) }, max(1-p.value, q.value)},
		{func(b *term.Builder) *term.Term { return b.Eq(p.build(b), q.build(b)) }, truth(p.value == q.value)},
	}).Draw(t, "connective")
}

// evaluate follows the meaning that each Op is documented to have, and checks what the
// builder claims about each node on the way.
func evaluate(t *rapid.T, x *term.Term) float64 {
	args := make([]float64, len(x.Args))
	for i, arg := range x.Args {
		args[i] = evaluate(t, arg)
	}
	value := apply(x, args)
	require.False(t, math.IsNaN(value), "%v", x)
	if x.Sort == term.Int {
		require.Equal(t, math.Round(value), value, "%v", x)
	}
	if x.Sort != term.Bool && term.NeverNegative(x) {
		require.GreaterOrEqual(t, value, 0.0, "%v", x)
	}
	return value
}

func apply(x *term.Term, args []float64) float64 {
	const radian = math.Pi / 180
	value := x.Value.Float()
	switch x.Op {
	case term.Const, term.Sum:
		for i, arg := range args {
			value += x.Coeffs[i].Float() * arg
		}
		return value
	case term.Product:
		value = 1
		for i, arg := range args {
			value *= math.Pow(arg, float64(x.Powers[i]))
		}
		return value
	case term.Var:
		return values[x.Unknown.Key].Float()
	case term.Pi:
		return math.Pi
	case term.True, term.False:
		return truth(x.Op == term.True)
	case term.Ite:
		return args[2-int(args[0])]
	}
	u, v := args[0], args[len(args)-1]
	return map[term.Op]float64{
		term.Sqrt: math.Sqrt(u), term.NthRoot: math.Copysign(math.Pow(math.Abs(u), 1/value), u), term.Abs: math.Abs(u),
		term.Sin: math.Sin(u * radian), term.Cos: math.Cos(u * radian), term.Atan2: math.Atan2(u, v) / radian,
		term.Quot: math.Trunc(u / v), term.Floor: math.Floor(u), term.Eq: truth(u == 0), term.Lt: truth(u < 0),
		term.Le: truth(u <= 0), term.Not: 1 - u, term.And: slices.Min(args), term.Or: slices.Max(args),
	}[x.Op]
}

func requireFoldsRight(t *rapid.T, r recipe) {
	b := term.NewBuilder()
	built := r.build(b)
	require.InDelta(t, r.value, evaluate(t, built), 1e-5, "%v", built)
	ground := b.Substitution(func(x *term.Term) *term.Term {
		if x.Op == term.Var {
			return b.Const(values[x.Unknown.Key])
		}
		return nil
	}).Apply(built)
	require.True(t, ground.Ground)
	require.InDelta(t, r.value, evaluate(t, ground), 1e-5, "%v became %v", built, ground)
}

func TestFoldingKeepsValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for depth := 1; depth <= 5; depth++ {
			requireFoldsRight(t, drawNumber(t, depth))
		}
	})
}

func TestFoldingKeepsTruth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for depth := range 3 {
			requireFoldsRight(t, drawCondition(t, depth))
		}
	})
}

func TestOrderOfBuildingDoesNotMatter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		recipes := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) recipe { return drawNumber(t, 2) }), 2, 12).Draw(t, "recipes")
		combine := func(b *term.Builder, recipes []recipe) *term.Term {
			var numbers, conditions []*term.Term
			for _, r := range recipes {
				numbers, conditions = append(numbers, r.build(b)), append(conditions, b.Lt(r.build(b), unknown(b, "x")))
			}
			return b.Ite(b.And(conditions...), b.Add(numbers...), b.Mul(numbers...))
		}
		b := term.NewBuilder()
		first, shuffled := combine(b, recipes), rapid.Permutation(recipes).Draw(t, "order")
		require.Same(t, first, combine(b, shuffled))
		elsewhere := combine(term.NewBuilder(), shuffled)
		require.Equal(t, first.Hash, elsewhere.Hash)
		require.Equal(t, first.String(), elsewhere.String())
	})
}
