package sparse

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func drawMatrix(t *rapid.T) *Matrix {
	m := New(rapid.IntRange(1, 12).Draw(t, "columns"))
	for range rapid.IntRange(1, 12).Draw(t, "rows") {
		columns := rapid.SliceOfNDistinct(rapid.Int32Range(0, int32(m.Columns-1)), 0, min(4, m.Columns), rapid.ID).Draw(t, "pattern")
		m.Append(columns, drawVector(t, len(columns)))
	}
	return m
}

func drawVector(t *rapid.T, length int) []float64 {
	return rapid.SliceOfN(rapid.SampledFrom([]float64{1, -1, 0.5, 0, -0.75}), length, length).Draw(t, "values")
}

func TestSolutionsSatisfyTheNormalEquations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawMatrix(t)
		var solver LeastSquares
		for _, damping := range []float64{1, 0.01} {
			require.True(t, solver.Factor(t.Context(), m, damping))
			b, c := drawVector(t, m.Rows()), drawVector(t, m.Columns)
			x, y := solver.Solve(b), solver.SolveTransposed(c)
			require.Less(t, Largest(Combine(m.TransposeTimes(Combine(m.Times(x), -1, b)), damping*damping, x)), 1e-11)
			require.Less(t, Largest(Combine(m.Times(Combine(m.TransposeTimes(y), -1, c)), damping*damping, y)), 1e-11)
		}
	})
}

func TestIndependentRowsAreRegularAndSpanTheRest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawMatrix(t)
		order := make([]int, m.Columns)
		for j := range order {
			order[j] = j
		}
		rows, columns := Independent(m, rapid.Permutation(order).Draw(t, "order"), 0.1, 1e-9)
		require.Len(t, columns, len(rows))
		if len(rows) == 0 {
			require.Zero(t, Largest(m.Value))
			return
		}
		var square, span QR
		require.True(t, square.Factor(t.Context(), m.Select(rows).Transpose().Select(columns), 0))
		require.Less(t, Largest(square.InverseRows()(0)), 1e6)
		mix := m.TransposeTimes(drawVector(t, m.Rows()))
		require.True(t, span.Factor(t.Context(), m.Select(rows).Transpose(), 0))
		require.Less(t, Largest(Combine(m.Select(rows).TransposeTimes(span.Solve(mix)), -1, mix)), 1e-9)
	})
}

func TestOrderLeavesAHubUntilLast(t *testing.T) {
	const spokes = 200
	m := New(spokes + 1)
	for j := range int32(spokes) {
		m.Append([]int32{0, j + 1}, []float64{1, 1})
	}
	for _, step := range Order(t.Context(), m) {
		assert.LessOrEqual(t, len(step.Columns), 2)
	}
}
