package exact

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/term"
)

func (e *Evaluator) convolve(p, q []*term.Term) []*term.Term {
	product := slices.Repeat([]*term.Term{e.builder.Zero}, len(p)+len(q)-1)
	for i, x := range p {
		for j, y := range q {
			product[i+j] = e.builder.Add(product[i+j], e.builder.Mul(x, y))
		}
	}
	return product
}

func (e *Evaluator) valueAt(coeffs []*term.Term, x *term.Term) *term.Term {
	value := e.builder.Zero
	for _, coeff := range slices.Backward(coeffs) {
		value = e.builder.Add(e.builder.Mul(value, x), coeff)
	}
	return value
}

func TestRoots(t *testing.T) {
	for coeffs, want := range map[string][]string{
		"5":                             {},
		"1; 3; sqrt(2)*sqrt(3)-sqrt(6)": {"-1/3"},
		"1; 0; 1":                       {},
		"2; -2*sqrt(2); 1":              {"sqrt(2)"},
		"1; 1; -1":                      {"(1 - sqrt(5))/2", "(1 + sqrt(5))/2"},
		"0; 0; 0; 1":                    {"0"},
		"0; -2; 0; 1":                   {"-sqrt(2)", "0", "sqrt(2)"},
		"2; 0; 0; 1":                    {"-2^(1/3)"},
		"1; 0; -10; 0; 1":               {"-sqrt(2) - sqrt(3)", "sqrt(2) - sqrt(3)", "sqrt(3) - sqrt(2)", "sqrt(2) + sqrt(3)"},
		"2; -2; -1; 1":                  {"-sqrt(2)", "1", "sqrt(2)"},
		"-1; 3; -3; 1":                  {"1"},
		"-1; -1; 0; 0; 0; 1":            {""},
		"-1; -3; 0; 1":                  {"", "", ""},
		"-pi; 1; -pi; 1":                {"pi"},
		"x; y; z; 1":                    {""},
		"-1; sqrt(2); pi; -7; 1":        {"", ""},
	} {
		e := newEvaluator()
		roots, ok := e.Roots(e.parseAll(coeffs))
		require.True(t, ok, coeffs)
		texts := []string{}
		for _, root := range roots {
			text, _ := e.ClosedForm(root)
			texts = append(texts, text)
			requireZero(t, e, e.valueAt(e.parseAll(coeffs), root))
		}
		assert.Equal(t, want, texts, coeffs)
	}
}

func TestRootsAdmitsWhatItCannotDecide(t *testing.T) {
	for _, coeffs := range []string{"0; 0", "1; x - x2", "7; -2*x; 1", "1; sqrt(3 - pi); 1", "-7*x; 21; -3*x; 1"} {
		e := newEvaluator()
		_, ok := e.Roots(e.parseAll(coeffs))
		assert.False(t, ok, coeffs)
	}
}

func TestAlgebraicRoots(t *testing.T) {
	e := newEvaluator()
	// The factor x^2 + 1 has no real roots, so it stays in the root's polynomial.
	roots, ok := e.Roots(e.convolve(e.parseAll("-1; -3; 0; 1"), e.parseAll("1/2; 0; 1/2")))
	require.True(t, ok)
	require.Len(t, roots, 3)
	requireZero(t, e, e.builder.Sub(roots[2], e.parse("2*cos(20)")))
	requireZero(t, e, e.builder.Add(roots...))

	polynomial, low, high, ok := e.Algebraic(roots[2])
	require.True(t, ok)
	assert.Len(t, polynomial, 6)
	assert.Less(t, e.Approx(roots[1]), low.Float())
	assert.Less(t, low.Float(), e.Approx(roots[2]))
	assert.Less(t, e.Approx(roots[2]), high.Float())
	assert.True(t, roots[2].Definition.(Definition).Enclose(5000).Within(5000))
	_, _, _, ok = e.Algebraic(e.parse("x"))
	assert.False(t, ok)
}

func TestCloseRootsAreSeparated(t *testing.T) {
	e := newEvaluator()
	// x^9 - 2*(1e20*x - 1)^2 has two roots about 1e-110 apart.
	roots, ok := e.Roots(e.parseAll("-2; 4e20; -2e40; 0; 0; 0; 0; 0; 0; 1"))
	require.True(t, ok)
	require.Len(t, roots, 3)
	requireSign(t, e, -1, e.builder.Sub(roots[0], roots[1]))
}

func TestRootsOfKnownFactors(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := newEvaluator()
		b := e.builder
		coeffs := e.parseAll(rapid.SampledFrom([]string{"1", "-3/7", "sqrt(2)", "1; 1; 1"}).Draw(t, "rootless"))
		var want []float64
		for range rapid.IntRange(1, 4).Draw(t, "factors") {
			centre := b.Const(rat.New(rapid.Int64Range(-6, 6).Draw(t, "num"), rapid.Int64Range(1, 3).Draw(t, "den")))
			n := b.Int(rapid.Int64Range(2, 5).Draw(t, "n"))
			factor, offsets := []*term.Term{b.Neg(centre), b.One}, []*term.Term{b.Zero}
			switch rapid.IntRange(0, 4).Draw(t, "kind") {
			case 0:
				factor, offsets = e.convolve(factor, factor), []*term.Term{b.Sqrt(n), b.Neg(b.Sqrt(n))}
				factor[0] = b.Sub(factor[0], n)
			case 1:
				factor, offsets = e.convolve(factor, e.convolve(factor, factor)), []*term.Term{b.NthRoot(n, 3)}
				factor[0] = b.Sub(factor[0], n)
			case 2:
				offsets[0] = e.parse("sqrt(3)")
				factor[0] = b.Sub(factor[0], offsets[0])
			}
			coeffs = e.convolve(coeffs, factor)
			for _, offset := range offsets {
				want = append(want, e.Float(b.Add(centre, offset)))
			}
		}
		slices.Sort(want)
		roots, ok := e.Roots(coeffs)
		require.True(t, ok)
		got := make([]float64, len(roots))
		for i, root := range roots {
			got[i] = e.Float(root)
			require.False(t, math.IsNaN(got[i]))
		}
		require.Equal(t, slices.Compact(want), got)
	})
}
