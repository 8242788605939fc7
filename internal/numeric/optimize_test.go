package numeric

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/term"
)

func TestNearestIsTheFootOfThePerpendicular(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := newSketch()
		s.squared = rapid.Bool().Draw(t, "squared")
		radius := math.Pow(10, float64(rapid.IntRange(-3, 6).Draw(t, "size")))
		away := radius * float64(rapid.IntRange(1, 300).Draw(t, "tenths")) / 10
		sin, cos := math.Sincos(float64(rapid.IntRange(0, 23).Draw(t, "turn")) * math.Pi / 12)
		p, loose := s.point(radius, 0), s.unknown(term.Length, 7)
		s.link(p, s.fixed(0, 0), radius)
		s.atLeast(loose, 0)
		s.Hints = []Hint{{p.x, away * cos}, {p.y, away * sin}}
		outcome := s.solver().Nearest(t.Context(), s.start)
		require.True(t, outcome.Converged)
		require.InDeltaSlice(t, []float64{radius * cos, radius * sin}, outcome.X[:2], 1e-10*radius)
		require.InDelta(t, 7, outcome.X[2], 0.05*radius)
	})
}

func TestNearestStopsAtAnInequality(t *testing.T) {
	s := newSketch()
	p := s.point(0, 5)
	s.link(p, s.fixed(0, 0), 5)
	s.atLeast(p.y, 3)
	s.Hints = []Hint{{p.x, 20}, {p.y, -1}}
	assert.InDeltaSlice(t, []float64{4, 3}, s.solver().Nearest(t.Context(), s.start).X, 1e-11)
}

func TestNearestOnALongStrip(t *testing.T) {
	s := newSketch()
	s.strip(200)
	for j, v := range s.Vars {
		s.Hints = append(s.Hints, Hint{v, s.start[j]})
	}
	turned := make([]float64, len(s.start))
	for j := 0; j < len(turned); j += 2 {
		turned[j], turned[j+1] = 0.96*s.start[j]-0.28*s.start[j+1], 0.28*s.start[j]+0.96*s.start[j+1]
	}
	assert.InDeltaSlice(t, s.start, s.solver().Nearest(t.Context(), turned).X, 0.07)
}

func TestMinimize(t *testing.T) {
	for name, c := range map[string]struct {
		build  func(s *sketch, p point) *term.Term
		want   []float64
		active []int
	}{
		"from the top of a circle": {func(s *sketch, p point) *term.Term {
			s.link(p, s.fixed(1, -4), 5)
			return p.y
		}, []float64{1, -9}, nil},
		"a corner": {func(s *sketch, p point) *term.Term {
			s.atLeast(p.x, 0)
			s.atLeast(s.Neg(s.Add(p.x, p.x, p.y)), -100)
			s.atLeast(s.Neg(s.Add(p.x, p.y, p.y, p.y)), -120)
			return s.Neg(s.Add(p.x, p.y))
		}, []float64{36, 28}, []int{1, 2}},
		"the least tin for a can": {func(s *sketch, p point) *term.Term {
			s.equal(s.Mul(p.x, p.x, p.y), 2e6)
			return s.Mul(p.x, s.Add(p.x, p.y))
		}, []float64{100, 200}, nil},
		"a disc": {func(s *sketch, p point) *term.Term {
			s.atLeast(s.Neg(s.distance(p, s.fixed(0, 0))), -50)
			return s.Add(s.Mul(s.Int(3), p.x), s.Mul(s.Int(4), p.y))
		}, []float64{-30, -40}, []int{0}},
		"a distance of zero": {func(s *sketch, p point) *term.Term { return s.distance(p, s.fixed(700, 8)) }, []float64{700, 8}, nil},
		"a curved valley": {func(s *sketch, p point) *term.Term {
			return s.Add(s.Pow(s.Add(p.x, s.Int(2)), 2), s.Mul(s.Int(100), s.Pow(s.Sub(p.y, s.Pow(p.x, 2)), 2)))
		}, []float64{-2, 4}, nil},
	} {
		s := newSketch()
		goal := c.build(s, s.point(1, 1))
		optimum := s.solver().Minimize(t.Context(), goal, s.start)
		assert.True(t, optimum.Converged, name)
		assert.InDeltaSlice(t, c.want, optimum.X, 1e-9, name)
		assert.Equal(t, c.active, optimum.Active, name)
	}
}

func TestMinimizeWithoutAMinimum(t *testing.T) {
	s := newSketch()
	p := s.point(1, 1)
	s.equal(s.Mul(p.x, p.y), 1)
	falling := s.solver().Minimize(t.Context(), s.Neg(p.x), s.start)
	assert.True(t, falling.Unbounded)
	levelling := s.solver().Minimize(t.Context(), p.y, s.start)
	assert.False(t, levelling.Unbounded)
	assert.False(t, levelling.Converged)
}

func TestPolishReachesEveryKindOfRoot(t *testing.T) {
	for name, build := range solvableSketches {
		for _, squared := range []bool{false, true} {
			s := newSketch()
			s.squared = squared
			build(s)
			solver := s.solver()
			values, ok := solver.Polish(t.Context(), solver.Find(t.Context(), s.start).X)
			if assert.True(t, ok, name) {
				assert.True(t, s.holdsTo(values, 149), name)
			}
		}
	}
}

func TestPolishRefusesANearMiss(t *testing.T) {
	s := newSketch()
	s.equal(s.Pow(s.Sub(s.unknown(term.Length, 0), s.One), 2), -1e-35)
	_, ok := s.solver().Polish(t.Context(), []float64{1})
	assert.False(t, ok)
}
