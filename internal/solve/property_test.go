package solve

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// plantedSketch draws distinct points and constraints that they satisfy exactly. It also returns
// the numbers that must be zero.
func plantedSketch(t *rapid.T) (s *sketch, residuals []*term.Term) {
	s = newSketch()
	spots := rapid.SliceOfNDistinct(rapid.IntRange(0, 61*61-1), 3, 6, rapid.ID).Draw(t, "spots")
	hinted := rapid.Bool().Draw(t, "hinted")
	known := assignment{}
	var points []xy
	for i, spot := range spots {
		p := s.point(fmt.Sprint("p", i))
		x, y := int64(spot*37%61-30), int64((spot/61*23+spot*spot)%61-30)
		x += int64(i) * 61 * int64(spot%2) // spreads the points, which rapid draws close together
		y = y*7 + int64(i)
		points, known[p.x], known[p.y] = append(points, p), s.Int(x), s.Int(y)
		if i < rapid.IntRange(0, 2).Draw(t, "anchors") {
			s.place(p, x, y)
		} else if hinted {
			s.near(p, float64(x)+rapid.Float64Range(-1, 1).Draw(t, "dx"), float64(y)+rapid.Float64Range(-1, 1).Draw(t, "dy"))
		}
	}
	for range rapid.IntRange(1, 2*len(points)).Draw(t, "constraints") {
		order := rapid.Permutation(points).Draw(t, "order")
		a, b, c := order[0], order[1], order[2]
		ux, uy, vx, vy := s.Sub(b.x, a.x), s.Sub(b.y, a.y), s.Sub(c.x, a.x), s.Sub(c.y, a.y)
		dot, cross := s.Add(s.Mul(ux, vx), s.Mul(uy, vy)), s.Sub(s.Mul(ux, vy), s.Mul(uy, vx))
		measure := rapid.SampledFrom([]*term.Term{
			s.distance(a, b), s.distance(a, c), s.distance(b, c), ux, uy, dot, cross, s.Sub(s.distance(a, b), s.distance(a, c)),
		}).Draw(t, "measure")
		residual := s.Sub(measure, s.Replace(known).Apply(measure))
		s.require(s.Eq(residual, s.Zero))
		residuals = append(residuals, residual)
	}
	return s, residuals
}

func TestPlantedSketchesAreSolved(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, residuals := plantedSketch(t)
		result := s.solve(Options{})
		require.Equal(t, Solved, result.Status, s.String())
		for _, residual := range residuals {
			require.InDelta(t, 0, result.Solutions[0].float(residual), 1e-12, s.String())
		}
	})
}

// smallProgram draws conditions of every kind over a few unknowns. They often conflict.
func smallProgram(t *rapid.T) *sketch {
	s := newSketch()
	p := s.point("p")
	numbers := []*term.Term{p.x, p.y, s.unknown(term.Real, term.Unknown{Key: "w", Role: term.Length})}
	if rapid.IntRange(0, 3).Draw(t, "whole") == 0 {
		n := s.unknown(term.Int, term.Unknown{Key: "n"})
		s.require(s.And(s.Le(s.Int(-6), n), s.Le(n, s.Int(6))))
		numbers = append(numbers, n)
	}
	number, small := rapid.SampledFrom(numbers), rapid.Int64Range(-5, 5)
	comparison := func() *term.Term {
		a, b := number.Draw(t, "a"), number.Draw(t, "b")
		left := rapid.SampledFrom([]*term.Term{
			a, s.Add(a, s.Scale(rat.Int(small.Draw(t, "k")), b)), s.Mul(a, b), s.Abs(s.Sub(a, b)),
			s.distance(p, xy{s.Int(small.Draw(t, "x")), s.One}), s.Ite(s.Lt(a, b), a, b),
		}).Draw(t, "left")
		compare := []func(x, y *term.Term) *term.Term{s.Eq, s.Eq, s.Lt, s.Le, s.Ne, func(x, y *term.Term) *term.Term { return s.Le(y, x) }}
		return compare[rapid.IntRange(0, len(compare)-1).Draw(t, "relation")](left, s.Int(small.Draw(t, "right")))
	}
	for range rapid.IntRange(1, 5).Draw(t, "statements") {
		condition := comparison()
		if rapid.IntRange(0, 3).Draw(t, "either") == 0 {
			condition = s.Or(condition, comparison())
		}
		s.require(condition)
	}
	return s
}

func TestPlannerAgreesWithZ3(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := smallProgram(t)
		planned, direct := s.solve(Options{}), solveWithin(&s.System, Options{OnlyZ3: true}, 2*time.Second)
		require.Contains(t, []Status{Solved, Unsat}, planned.Status, s.String())
		require.Contains(t, []Status{planned.Status, Unknown}, direct.Status, s.String())
	})
}

func TestCompleteListsAgreeWithZ3(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := smallProgram(t)
		for _, v := range s.Unknowns[1:3] {
			s.require(s.Eq(s.Pow(v, 2), s.Int(rapid.Int64Range(0, 9).Draw(t, "square"))))
		}
		planned := s.solve(Options{Solutions: 60})
		if planned.Complete {
			direct := solveWithin(&s.System, Options{OnlyZ3: true, Solutions: 60}, 2*time.Second)
			require.LessOrEqual(t, len(direct.Solutions), len(planned.Solutions), s.String())
			require.True(t, !direct.Complete || len(direct.Solutions) == len(planned.Solutions), s.String())
		}
	})
}

func anyProgram(t *rapid.T) *sketch {
	if rapid.Bool().Draw(t, "planted") {
		s, _ := plantedSketch(t)
		return s
	}
	return smallProgram(t)
}

func TestOrderOfStatementsChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyProgram(t)
		order := make([]int, len(s.Statements))
		for i := range order {
			order[i] = i
		}
		first := s.solve(Options{})
		second := solveWithin(s.keeping(rapid.Permutation(order).Draw(t, "order")), Options{}, time.Minute)
		require.Equal(t, first.Status, second.Status, s.String())
		require.Len(t, second.Conflict, len(first.Conflict), s.String())
		for i, solution := range first.Solutions {
			for _, v := range s.Unknowns {
				require.Same(t, solution.Value(v), second.Solutions[i].Value(v), s.String())
			}
		}
	})
}

// barFramework draws bars of arbitrary lengths between a few points.
func barFramework(t *rapid.T) *sketch {
	s := newSketch()
	points := []xy{s.point("a"), s.point("b"), s.point("c"), s.point("d")}
	for i := range rapid.IntRange(0, 2).Draw(t, "anchors") {
		s.place(points[i], int64(20*i), 0)
	}
	for range rapid.IntRange(3, 7).Draw(t, "bars") {
		ends := rapid.Permutation(points).Draw(t, "ends")
		s.require(s.Eq(s.distance(ends[0], ends[1]), s.Int(rapid.Int64Range(5, 40).Draw(t, "length"))))
	}
	return s
}

func TestConflictsAreMinimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.OneOf(rapid.Custom(smallProgram), rapid.Custom(barFramework)).Draw(t, "sketch")
		result := s.solve(Options{})
		if result.Status != Unsat {
			require.Equal(t, Solved, result.Status)
			return
		}
		require.True(t, result.Minimal)
		require.Equal(t, Unsat, solveWithin(s.keeping(result.Conflict), Options{}, time.Minute).Status)
		for i := range result.Conflict {
			rest := s.keeping(slices.Delete(slices.Clone(result.Conflict), i, i+1))
			require.Equal(t, Solved, solveWithin(rest, Options{}, time.Minute).Status, "without statement %d", result.Conflict[i])
		}
	})
}
