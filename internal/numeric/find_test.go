package numeric

import (
	"context"
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/numeric/sparse"
	"textcad/internal/term"
)

var solvableSketches = map[string]func(s *sketch){
	"arm":              func(s *sketch) { s.arm(150, 100, 100, 80, 60, 50) },
	"stretched arm":    func(s *sketch) { s.arm(42, 56, 40, 30) },
	"hexagon":          func(s *sketch) { s.chain(10, 0, 10, 10, 10, 10, 10) },
	"touching circles": func(s *sketch) { s.chain(30, 40, 20, 30) },
	"coupled triangle": func(s *sketch) { s.coupledTriangle(1) },
	"far slider": func(s *sketch) {
		joint := s.point(0, 0)
		s.link(joint, point{s.unknown(term.X, 0), s.Zero}, 5)
		s.link(joint, s.fixed(5000, 9), 5)
	},
	"bent strip": func(s *sketch) {
		r, a := s.unknown(term.Length, 0), s.unknown(term.Angle, 0)
		s.equal(s.Div(s.Mul(r, a, s.Pi), s.Int(180)), 50)
		s.equal(s.Mul(r, s.Sin(s.Div(a, s.Int(2)))), 20)
	},
	"kissing circles": func(s *sketch) {
		centre, r := s.point(0, 0), s.unknown(term.Length, 0)
		s.equal(s.Sub(s.distance(centre, s.fixed(0, 0)), r), 10)
		s.equal(s.Sub(s.distance(centre, s.fixed(30, 0)), r), 20)
		s.equal(s.Sub(s.distance(centre, s.fixed(0, 40)), r), 30)
		s.atLeast(r, 0)
	},
	"outside a domain": func(s *sketch) {
		x, y := s.unknown(term.Length, 0), s.unknown(term.Length, 0)
		s.equal(s.Add(s.Sqrt(s.Sub(x, s.Int(100))), s.Sqrt(s.Sub(y, x))), 7)
	},
	"division":  func(s *sketch) { s.equal(s.Div(s.Int(100), s.Pow(s.unknown(term.Scalar, 0), 2)), 3) },
	"zero root": func(s *sketch) { s.equal(s.Pow(s.unknown(term.Length, 1), 2), 0) },
	"redundant": func(s *sketch) {
		p := s.point(0, 0)
		s.link(p, s.fixed(0, 0), 5)
		s.link(p, s.fixed(6, 0), 5)
		s.link(p, s.fixed(3, 10), 6)
	},
}

func TestFindConvergesFromMostStarts(t *testing.T) {
	for name, build := range solvableSketches {
		for _, squared := range []bool{false, true} {
			s := newSketch()
			s.squared = squared
			build(s)
			solver, found := s.solver(), 0
			for seed := range 40 {
				start := sparse.Combine(s.start, 100*math.Min(1, float64(seed)), scatter(len(s.start), seed))
				if outcome := solver.Find(t.Context(), start); outcome.Converged {
					found++
					assert.Less(t, s.misfit(outcome.X), 1e-7, name)
				} else {
					assert.NotZero(t, seed, "%s from its plain start", name)
				}
			}
			assert.GreaterOrEqual(t, found, 20, name)
		}
	}
}

func TestFindStaysNearItsStartAtAnyScale(t *testing.T) {
	for _, size := range []float64{1e-6, 1e-3, 1, 1e6} {
		for _, squared := range []bool{false, true} {
			s := newSketch()
			s.squared = squared
			s.coupledTriangle(size)
			outcome := s.solver().Find(t.Context(), s.start)
			require.True(t, outcome.Converged)
			assert.InEpsilon(t, 39.78869211291009*size, outcome.X[0], 1e-12)
		}
	}
}

func TestFindNamesWhatIsStrained(t *testing.T) {
	s := newSketch()
	p, q := s.point(1, 2), s.point(3, 4)
	s.link(q, p, 7)
	s.link(p, s.fixed(0, 0), 10)
	s.atLeast(q.y, -100)
	s.atLeast(p.x, 12)
	outcome := s.solver().Find(t.Context(), s.start)
	assert.False(t, outcome.Converged)
	assert.Equal(t, []int{1}, outcome.Strained)
	assert.Equal(t, []int{1}, outcome.Binding)
}

func TestFindLeavesRoomWhereItCan(t *testing.T) {
	s := newSketch()
	p, pinned := s.point(10, -5), s.unknown(term.Length, 0)
	s.link(p, s.fixed(0, 0), 10)
	s.atLeast(p.y, 0)
	s.atLeast(pinned, 3)
	s.atLeast(s.Neg(pinned), -3)
	outcome := s.solver().Find(t.Context(), s.start)
	require.True(t, outcome.Converged)
	assert.Greater(t, outcome.X[1], 0.01)
	assert.InDelta(t, 3, outcome.X[2], 1e-10)
}

func TestFindRejectsTheRootOfANegativeNumber(t *testing.T) {
	s := newSketch()
	s.equal(s.Sqrt(s.unknown(term.Scalar, 1)), -2)
	assert.False(t, s.solver().Find(t.Context(), s.start).Converged)
}

func TestFindStopsWithItsContext(t *testing.T) {
	s := newSketch()
	s.truss(20)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	assert.False(t, s.solver().Find(ctx, s.start).Converged)
}

func TestFitHints(t *testing.T) {
	s := newSketch()
	p, q := s.point(1, 2), s.point(3, 4)
	s.Hints = []Hint{{p.x, 10}, {s.Add(p.x, p.y), 30}, {q.x, 0}, {s.Add(q.x, q.x), 5}}
	assert.InDeltaSlice(t, []float64{10, 20, 2, 4}, s.solver().FitHints(t.Context(), s.start), 1e-6)
}

func TestBasisFollowsThePreferenceUnlessThatIsSingular(t *testing.T) {
	s := newSketch()
	p := s.point(3, 4)
	s.link(p, s.fixed(0, 0), 5)
	s.equal(s.square(p, s.fixed(0, 0)), 25)
	for _, c := range []struct {
		x            []float64
		prefer, free []int
	}{{[]float64{3, 4}, []int{0, 1}, []int{0}}, {[]float64{3, 4}, []int{1, 0}, []int{1}}, {[]float64{5, 0}, []int{0, 1}, []int{1}}} {
		equations, free := s.solver().Basis(c.x, c.prefer)
		assert.Len(t, equations, 1)
		assert.Equal(t, c.free, free)
	}
}

func TestBasisSeesASingularRoot(t *testing.T) {
	for name, rank := range map[string]int{"touching circles": 1, "zero root": 0, "stretched arm": 1, "hexagon": 5, "redundant": 2} {
		s := newSketch()
		solvableSketches[name](s)
		equations, free := s.solver().Basis(s.solver().Find(t.Context(), s.start).X, nil)
		assert.Len(t, equations, rank, name)
		assert.Len(t, free, len(s.Vars)-rank, name)
	}
}

func TestBasisTellsAShallowCrossingFromASingularOne(t *testing.T) {
	s := newSketch()
	p := s.point(1, 1)
	s.equal(s.Add(p.x, p.y), 2)
	s.equal(s.Add(p.x, s.Mul(s.number(1.00000001), p.y)), 2.00000001)
	equations, free := s.solver().Basis(s.start, nil)
	assert.Len(t, equations, 2)
	assert.Empty(t, free)
}

func TestBasisOfALongChainCanBeCertified(t *testing.T) {
	s := newSketch()
	s.strip(300)
	for i := len(s.Equations) - 1; i > 0; i -= 7 {
		s.Equations = append(s.Equations[:i], s.Equations[i+1:]...)
	}
	outcome := s.solver().Find(t.Context(), s.start)
	require.True(t, outcome.Converged)
	equations, free := s.solver().Basis(outcome.X, nil)
	require.Len(t, equations, len(s.Equations))
	for _, j := range free {
		s.equal(s.Vars[j], outcome.X[j])
	}
	_, ok := s.solver().Certify(t.Context(), outcome.X)
	assert.True(t, ok)
}

func BenchmarkBasis(b *testing.B) {
	s := newSketch()
	s.strip(1000)
	for b.Loop() {
		s.solver().Basis(s.start, nil)
	}
}

// BenchmarkTruss finds, certifies and refines to 250 bits.
func BenchmarkTruss(b *testing.B) {
	for _, count := range []int{500, 5000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			s := newSketch()
			s.squared = true
			s.truss(count)
			for b.Loop() {
				solver := s.solver()
				values, ok := solver.Certify(b.Context(), solver.Find(b.Context(), s.start).X)
				require.True(b, ok)
				require.True(b, s.evaluator.Enclose(values[0], 250).Within(250))
			}
		})
	}
}
