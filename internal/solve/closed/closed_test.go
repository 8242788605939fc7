package closed

import (
	"context"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

type plane struct {
	*term.Builder
	numbers *exact.Evaluator
	x, y    *term.Term
}

func newPlane() plane {
	b := term.NewBuilder()
	return plane{b, exact.NewEvaluator(context.Background(), b), b.Var(term.Real, term.Unknown{Key: "x"}), b.Var(term.Real, term.Unknown{Key: "y"})}
}

func (p plane) solve(equations ...*term.Term) ([]Root, bool) {
	roots, _, ok := NewSolver(p.Builder, p.numbers).Solve(term.Vars(equations...), equations)
	return roots, ok
}

func (p plane) distanceTo(x, y int64) *term.Term {
	return p.Sqrt(p.Add(p.Pow(p.Sub(p.x, p.Int(x)), 2), p.Pow(p.Sub(p.y, p.Int(y)), 2)))
}

func TestListsEveryRootAndNoOther(t *testing.T) {
	p := newPlane()
	for name, c := range map[string]struct {
		equations []*term.Term
		xs        []float64
	}{
		"a root that squaring adds":  {[]*term.Term{p.Add(p.Sqrt(p.x), p.Neg(p.x), p.Int(2))}, []float64{4}},
		"a pole that clearing adds":  {[]*term.Term{p.Div(p.Sub(p.Pow(p.x, 2), p.One), p.Sub(p.x, p.One))}, []float64{-1}},
		"both sides of a kink":       {[]*term.Term{p.Sub(p.Abs(p.Sub(p.x, p.One)), p.Int(3))}, []float64{-2, 4}},
		"a sine":                     {[]*term.Term{p.Sub(p.Sin(p.x), p.Const(rat.Half))}, []float64{30, 150}},
		"a sum of directions":        {[]*term.Term{p.Add(p.Atan2(p.x, p.Int(2)), p.Atan2(p.x, p.Int(3)), p.Int(-45))}, []float64{1}},
		"circles that touch":         {[]*term.Term{p.Sub(p.distanceTo(0, 0), p.Int(2)), p.Sub(p.distanceTo(5, 0), p.Int(3))}, []float64{2}},
		"circles that are too apart": {[]*term.Term{p.Sub(p.distanceTo(0, 0), p.Int(2)), p.Sub(p.distanceTo(6, 0), p.Int(3))}, nil},
	} {
		roots, ok := p.solve(c.equations...)
		require.True(t, ok, name)
		var xs []float64
		for _, root := range roots {
			xs = append(xs, p.numbers.Float(root.Values[p.x]))
		}
		assert.ElementsMatch(t, c.xs, xs, name)
	}
}

func TestDeclinesRootsThatAreNotIsolated(t *testing.T) {
	p := newPlane()
	circle := p.Sub(p.distanceTo(1, 2), p.Int(3))
	_, ok := p.solve(circle, p.Scale(rat.Int(2), circle))
	assert.False(t, ok)
}

func TestFindsAPlantedRoot(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, small := newPlane(), rapid.Int64Range(-9, 9)
		x, y := small.Draw(t, "x"), small.Draw(t, "y")
		planted := p.Replace(map[*term.Term]*term.Term{p.x: p.Int(x), p.y: p.Int(y)})
		var equations []*term.Term
		for range 2 {
			a, b := small.Draw(t, "a"), small.Draw(t, "b")
			curve := rapid.SampledFrom([]*term.Term{
				p.distanceTo(a, b), p.Add(p.x, p.Scale(rat.Int(a), p.y)), p.Mul(p.Add(p.x, p.Int(a)), p.y), p.Add(p.Abs(p.x), p.Pow(p.y, 2)),
			}).Draw(t, "curve")
			equations = append(equations, p.Sub(curve, planted.Apply(curve)))
		}
		roots, ok := p.solve(equations...)
		if !ok || len(term.Vars(equations...)) < 2 {
			return
		}
		require.True(t, slices.ContainsFunc(roots, func(root Root) bool {
			return math.Hypot(p.numbers.Approx(root.Values[p.x])-float64(x), p.numbers.Approx(root.Values[p.y])-float64(y)) < 1e-12
		}))
		for _, root := range roots {
			for _, equation := range equations {
				require.InDelta(t, 0, p.numbers.Approx(p.Replace(root.Values).Apply(equation)), 1e-12)
			}
		}
	})
}
