package numeric

import (
	"context"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"textcad/internal/numeric/sparse"
	"textcad/internal/term"
)

func (s *sketch) exhaust(maxBoxes int, conditions ...*term.Term) ([][]float64, bool) {
	for _, equation := range s.Equations {
		conditions = append(conditions, s.Eq(equation, s.Zero))
	}
	for _, inequality := range s.Inequalities {
		conditions = append(conditions, s.Le(s.Zero, inequality))
	}
	return Exhaust(context.Background(), s.evaluator, s.Vars, conditions, maxBoxes)
}

var finiteSketches = map[string]struct {
	roots int
	build func(s *sketch)
}{
	"arm out of reach":              {0, func(s *sketch) { s.arm(60, 40, 40, 30) }},
	"long arm out of reach":         {0, func(s *sketch) { s.arm(230, 180, 100, 80, 60, 50) }},
	"many-jointed arm out of reach": {0, func(s *sketch) { s.arm(150, 200.1, 50, 40, 40, 30, 30, 20, 20, 20) }},
	"arm too long to fold":          {0, func(s *sketch) { s.arm(20, 20, 100, 30, 20, 20) }},
	"arm":                           {2, func(s *sketch) { s.arm(40, 30, 40, 30) }},
	"arm pointing backward":         {2, func(s *sketch) { s.arm(-40, 30, 40, 30) }},
	"chain out of reach":            {0, func(s *sketch) { s.chain(30, 40.1, 10, 10, 10, 10, 10) }},
	"long chain out of reach":       {0, func(s *sketch) { s.chain(300, 401, slices.Repeat([]float64{10}, 50)...) }},
	"chain too long to fold":        {0, func(s *sketch) { s.chain(20, 20, 30, 100, 20, 20) }},
	"two circles":                   {2, func(s *sketch) { s.chain(30, 0, 40, 50) }},
	"coupled triangle":              {2, func(s *sketch) { s.coupledTriangle(1) }},
	"tiny coupled triangle":         {2, func(s *sketch) { s.coupledTriangle(1.0 / 4096) }},
	"redundant":                     {1, solvableSketches["redundant"]},
	"two lines": {1, func(s *sketch) {
		p := s.point(0, 0)
		s.equal(s.Add(p.x, p.y), 7)
		s.equal(s.Sub(p.x, s.Mul(s.Sqrt(s.Int(2)), p.y)), 1)
	}},
	"half angle": {2, func(s *sketch) { s.equal(s.Sin(s.Div(s.unknown(term.Angle, 0), s.Int(2))), 0.3) }},
	"angle in a range": {1, func(s *sketch) {
		a := s.unknown(term.Angle, 0)
		s.equal(s.Sin(a), 0.5)
		s.atLeast(a, 450)
		s.atLeast(s.Neg(a), -540)
	}},
	"circle beside a half-plane": {0, func(s *sketch) {
		p := s.point(0, 0)
		s.link(p, s.fixed(0, 0), 10)
		s.atLeast(s.Add(p.x, p.y), 14.15)
	}},
}

func TestExhaustFindsAllRoots(t *testing.T) {
	for name, c := range finiteSketches {
		for _, squared := range []bool{false, true} {
			s := newSketch()
			s.squared = squared
			c.build(s)
			roots, complete := s.exhaust(5000)
			assert.True(t, complete, name)
			assert.Len(t, roots, c.roots, name)
			for _, root := range roots {
				assert.Less(t, s.misfit(root), 1e-9, name)
			}
		}
	}
}

func TestExhaustAgreesWithManyStarts(t *testing.T) {
	s := newSketch()
	s.coupledTriangle(1)
	roots, _ := s.exhaust(5000)
	solver, reached := s.solver(), map[int]bool{}
	for seed := range 300 {
		if outcome := solver.Find(t.Context(), sparse.Combine(s.start, 100, scatter(6, seed))); outcome.Converged {
			at := slices.IndexFunc(roots, func(root []float64) bool { return norm(sparse.Combine(root, -1, outcome.X)) < 1e-9 })
			require.NotEqual(t, -1, at)
			reached[at] = true
		}
	}
	assert.Len(t, reached, len(roots))
}

func TestExhaustFollowsDisjunctions(t *testing.T) {
	s := newSketch()
	p := s.point(0, 0)
	s.link(p, s.fixed(0, 0), 5)
	roots, complete := s.exhaust(1000, s.Or(s.Eq(p.x, s.Int(3)), s.Eq(p.x, p.y), s.Lt(s.Int(6), p.y)), s.Lt(s.Zero, p.y))
	assert.True(t, complete)
	require.Len(t, roots, 2)
	assert.InDeltaSlice(t, []float64{3, 4}, roots[0], 1e-12)

	apart := func(t *term.Term) *term.Term { return s.Or(s.Lt(s.Int(4), t), s.Lt(t, s.Int(-4))) }
	roots, complete = s.exhaust(1000, apart(p.x), apart(p.y))
	assert.True(t, complete)
	assert.Empty(t, roots)
}

// With no limit on boxes, these return only by seeing that the roots cannot be isolated.
func TestExhaustGivesUpOnAContinuum(t *testing.T) {
	for _, name := range []string{"arm", "hexagon", "far slider", "outside a domain", "stretched arm", "touching circles"} {
		s := newSketch()
		solvableSketches[name](s)
		_, complete := s.exhaust(math.MaxInt)
		assert.False(t, complete, name)
	}
}

// expression draws a term of every kind of operation, defined everywhere.
func (s *sketch) expression(t *rapid.T, depth int) *term.Term {
	if depth == 0 {
		return s.Add(rapid.SampledFrom(s.Vars).Draw(t, "var"), s.Int(rapid.Int64Range(-3, 3).Draw(t, "offset")))
	}
	a, b := s.expression(t, depth-1), s.expression(t, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	positive := s.Add(s.Pow(b, 2), s.One)
	return rapid.SampledFrom([]*term.Term{
		s.Add(a, b), s.Sub(a, s.Add(b, b)), s.Mul(a, b), s.Pow(a, 2), s.Pow(a, 3), s.Div(a, positive), s.Sqrt(positive), s.Abs(a),
		s.NthRoot(a, 3), s.Sin(s.Mul(a, s.Int(20))), s.Cos(a), s.Atan2(positive, a), s.Atan2(a, s.Neg(positive)), s.Floor(a),
		s.Ite(s.Lt(a, b), a, positive),
	}).Draw(t, "term")
}

func TestExhaustNeverLosesAPlantedRoot(t *testing.T) {
	completed := 0
	rapid.Check(t, func(t *rapid.T) {
		s := newSketch()
		planted := map[*term.Term]*term.Term{}
		var conditions []*term.Term
		for range rapid.IntRange(1, 3).Draw(t, "unknowns") {
			value := float64(rapid.IntRange(-40, 40).Draw(t, "quarters")) / 4
			v := s.unknown(term.Scalar, value)
			planted[v] = s.number(value)
			conditions = append(conditions, s.Le(s.Abs(v), s.Int(10)))
		}
		atRoot := s.Substitution(func(t *term.Term) *term.Term { return planted[t] })
		for i := range len(s.Vars) + rapid.IntRange(0, 2).Draw(t, "surplus") {
			e := s.expression(t, rapid.IntRange(1, 2).Draw(t, "depth"))
			condition := s.Eq(e, atRoot.Apply(e))
			if i >= len(s.Vars) {
				condition = rapid.SampledFrom([]*term.Term{condition, s.Le(e, atRoot.Apply(e)), s.Or(condition, s.Lt(e, s.Zero))}).Draw(t, "kind")
			}
			conditions = append(conditions, condition)
		}
		if roots, complete := s.exhaust(300, conditions...); complete {
			completed++
			require.True(t, slices.ContainsFunc(roots, func(root []float64) bool {
				return slices.EqualFunc(root, s.start, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
			}), "%v among %v for %v", s.start, roots, conditions)
		}
	})
	assert.Greater(t, completed, 25)
}

func TestExhaustNeverRefutesALinkageThatCloses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := newSketch()
		s.squared = rapid.Bool().Draw(t, "squared")
		// Stretched straight, the links just reach.
		lengths := rapid.SliceOfN(rapid.SampledFrom([]float64{5, 10, 35}), 2, 5).Draw(t, "lengths")
		total := 0.0
		for _, length := range lengths {
			total += length
		}
		short := rapid.SampledFrom([]float64{0, 1e-9, 0.5}).Draw(t, "short")
		rapid.SampledFrom([]func(float64, float64, ...float64){s.chain, s.arm}).Draw(t, "linkage")(total/5*3, total/5*4-short, lengths...)
		roots, complete := s.exhaust(50)
		require.False(t, complete && len(roots) == 0)
	})
}

func BenchmarkExhaust(b *testing.B) {
	for name, c := range finiteSketches {
		b.Run(name, func(b *testing.B) {
			s := newSketch()
			c.build(s)
			for b.Loop() {
				s.exhaust(100_000)
			}
		})
	}
}
