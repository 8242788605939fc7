package numeric

import (
	"math"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/exact"
	"textcad/internal/term"
)

func (s *sketch) certify(t *testing.T) []*term.Term {
	t.Helper()
	solver := s.solver()
	outcome := solver.Find(t.Context(), s.start)
	require.True(t, outcome.Converged)
	values, ok := solver.Certify(t.Context(), outcome.X)
	require.True(t, ok)
	return values
}

func TestCertifiedRootsRefine(t *testing.T) {
	s := newSketch()
	s.coupledTriangle(1)
	values := s.certify(t)
	assert.Equal(t, "39.7886921129100918294919481236", s.evaluator.Decimal(values[0], 30))
	var group sync.WaitGroup
	for _, value := range values {
		group.Go(func() { assert.True(t, value.Definition.(exact.Definition).Enclose(2000).Within(2000)) })
	}
	group.Wait()
	assert.True(t, s.holdsTo(values, 3000))

	s.start[0] += 0.5
	assert.Equal(t, values, s.certify(t), "one root has one name")
}

func TestCertifyEveryKindOfSketch(t *testing.T) {
	for _, name := range []string{"bent strip", "kissing circles", "division"} {
		s := newSketch()
		solvableSketches[name](s)
		assert.True(t, s.holdsTo(s.certify(t), 500), name)
	}
	s := newSketch()
	s.truss(200)
	assert.True(t, s.holdsTo(s.certify(t), 250))

	s = newSketch()
	p := s.point(-3, 2)
	s.equal(s.Atan2(p.y, p.x), 140)
	s.equal(s.Add(s.Abs(p.x), s.Ite(s.Lt(p.x, p.y), s.NthRoot(p.y, 3), s.Sqrt(p.x)), s.Floor(p.y)), 6.5)
	assert.True(t, s.holdsTo(s.certify(t), 500))
}

func TestCertifyALongSequenceOfBlocks(t *testing.T) {
	s := newSketch()
	last := s.One
	for range 300 {
		s.Problem, s.start = Problem{}, nil
		x := s.unknown(term.Scalar, 1)
		s.equal(s.Sub(s.Add(s.Pow(x, 5), x), s.Mul(s.Int(3), s.Sqrt(last))), 0)
		last = s.certify(t)[0]
	}
	assert.True(t, s.holdsTo([]*term.Term{last}, 400))
}

func TestCertifyRefusesWhatItCannotProve(t *testing.T) {
	for name, equation := range map[string]func(s *sketch, x *term.Term) *term.Term{
		"double root": func(s *sketch, x *term.Term) *term.Term { return s.Pow(x, 2) },
		"near miss":   func(s *sketch, x *term.Term) *term.Term { return s.Add(s.Pow(x, 2), s.number(1e-200)) },
		"kink":        func(s *sketch, x *term.Term) *term.Term { return s.Add(s.Abs(x), s.number(1e-200)) },
		"edge":        func(s *sketch, x *term.Term) *term.Term { return s.Add(s.Sqrt(x), s.number(1e-200)) },
		"jump":        func(s *sketch, x *term.Term) *term.Term { return s.Ite(s.Lt(s.Zero, x), x, s.One) },
		"cut":         func(s *sketch, x *term.Term) *term.Term { return s.Add(s.Atan2(x, s.Int(-1)), s.Int(180)) },
	} {
		for _, offset := range []float64{0, 1e-17, -1e-17, 1e-9} {
			s := newSketch()
			s.equal(equation(s, s.Sub(s.unknown(term.Scalar, 0), s.number(0.1))), 0)
			_, ok := s.solver().Certify(t.Context(), []float64{0.1 + offset})
			assert.False(t, ok, name)
		}
	}
}

// Two circles that miss by a hair look solved in floats, and must never be certified.
func TestCertifyNeverCertifiesANonRoot(t *testing.T) {
	certified := 0
	rapid.Check(t, func(t *rapid.T) {
		s := newSketch()
		size := math.Pow(10, float64(rapid.IntRange(-3, 6).Draw(t, "size")))
		gap := math.Pow(10, -float64(rapid.IntRange(1, 40).Draw(t, "gap"))) * float64(rapid.IntRange(-1, 1).Draw(t, "sign"))
		p := s.point(size*rapid.Float64Range(0, 3).Draw(t, "x"), size*rapid.Float64Range(0, 3).Draw(t, "y"))
		unit := s.number(size)
		s.link(p, s.fixed(0, 0), size)
		far := point{s.Mul(unit, s.Int(3)), s.Mul(unit, s.Int(4))}
		s.equal(s.Sub(s.distance(p, far), s.Mul(unit, s.Sub(s.Int(4), s.number(gap)))), 0)
		solver := s.solver()
		if values, ok := solver.Certify(t.Context(), solver.Find(t.Context(), s.start).X); ok {
			certified++
			require.Negative(t, gap)
			require.True(t, s.holdsTo(values, 400))
		}
	})
	assert.Positive(t, certified)
}
