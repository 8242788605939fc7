package numeric

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

// A sketch builds a Problem and a start for it.
type sketch struct {
	*term.Builder
	Problem
	evaluator *exact.Evaluator
	start     []float64
	squared   bool // distances are stated by their squares
}

type point struct{ x, y *term.Term }

func newSketch() *sketch {
	b := term.NewBuilder()
	return &sketch{Builder: b, evaluator: exact.NewEvaluator(context.Background(), b)}
}

// number returns the shortest decimal that rounds to value.
func (s *sketch) number(value float64) *term.Term {
	decimal, _ := new(big.Rat).SetString(strconv.FormatFloat(value, 'g', -1, 64))
	return s.Const(rat.FromBig(decimal))
}

func (s *sketch) unknown(role term.Role, start float64) *term.Term {
	v := s.Var(term.Real, term.Unknown{Key: fmt.Sprint("v", s.Len()), Role: role})
	s.Vars, s.start = append(s.Vars, v), append(s.start, start)
	return v
}

func (s *sketch) fixed(x, y float64) point { return point{s.number(x), s.number(y)} }

func (s *sketch) point(x, y float64) point { return point{s.unknown(term.X, x), s.unknown(term.Y, y)} }

func (s *sketch) square(p, q point) *term.Term {
	return s.Add(s.Pow(s.Sub(p.x, q.x), 2), s.Pow(s.Sub(p.y, q.y), 2))
}

func (s *sketch) distance(p, q point) *term.Term { return s.Sqrt(s.square(p, q)) }

func (s *sketch) equal(t *term.Term, value float64) {
	s.Equations = append(s.Equations, s.Sub(t, s.number(value)))
}

func (s *sketch) atLeast(t *term.Term, value float64) {
	s.Inequalities = append(s.Inequalities, s.Sub(t, s.number(value)))
}

func (s *sketch) link(p, q point, length float64) {
	if s.squared {
		s.equal(s.Sub(s.square(p, q), s.Pow(s.number(length), 2)), 0)
	} else {
		s.equal(s.distance(p, q), length)
	}
}

func (s *sketch) solver() *Solver { return Prepare(s.evaluator, s.Problem) }

// misfit returns the most by which x breaks a constraint.
func (s *sketch) misfit(x []float64) float64 {
	worst := 0.0
	for _, value := range Compile(s.evaluator, s.Vars, s.Equations).Values(x) {
		worst = max(worst, math.Abs(value))
	}
	for _, value := range Compile(s.evaluator, s.Vars, s.Inequalities).Values(x) {
		worst = max(worst, -value)
	}
	return worst
}

// holdsTo reports whether every equation is within 2^-bits of zero at the given values.
func (s *sketch) holdsTo(values []*term.Term, bits int) bool {
	valueOf := map[*term.Term]*term.Term{}
	for j, v := range s.Vars {
		valueOf[v] = values[j]
	}
	substitution := s.Substitution(func(t *term.Term) *term.Term { return valueOf[t] })
	for _, equation := range s.Equations {
		if s.evaluator.Enclose(substitution.Apply(equation), bits+8).Log2() > -bits {
			return false
		}
	}
	return true
}

// strip adds a strip of triangles with one end pinned, and returns the height of the other end.
func (s *sketch) strip(count int) (end *term.Term, height float64) {
	random := rand.New(rand.NewPCG(1, 1))
	points, places := []point{s.fixed(0, 0)}, [][2]float64{{0, 0}}
	for i := 1; i < count; i++ {
		x, y := 5*float64(i)+random.Float64(), 9*float64(i%2)+random.Float64()
		points, places = append(points, s.point(math.Round(10*x)/10, math.Round(10*y)/10)), append(places, [2]float64{x, y})
		for j := max(i-2, 0); j < i; j++ {
			s.link(points[i], points[j], math.Round(1e6*math.Hypot(x-places[j][0], y-places[j][1]))/1e6)
		}
	}
	return points[count-1].y, math.Round(1e3*places[count-1][1]) / 1e3
}

func (s *sketch) truss(count int) { s.equal(s.strip(count)) }

// coupledTriangle hangs a triangle from three links.
func (s *sketch) coupledTriangle(size float64) {
	anchors := []point{s.fixed(0, 0), s.fixed(100*size, 0), s.fixed(40*size, 90*size)}
	corners := []point{s.point(40*size, 21*size), s.point(67*size, 34*size), s.point(39*size, 49*size)}
	for i, corner := range corners {
		s.link(corner, anchors[i], []float64{45, 47, 41}[i]*size)
		s.link(corner, corners[(i+1)%3], []float64{30, 32, 28}[i]*size)
	}
}

// arm makes links at unknown angles reach for (x, y).
func (s *sketch) arm(x, y float64, lengths ...float64) {
	tip := s.fixed(0, 0)
	for _, length := range lengths {
		angle := s.unknown(term.Angle, 0)
		tip = point{s.Add(tip.x, s.Mul(s.number(length), s.Cos(angle))), s.Add(tip.y, s.Mul(s.number(length), s.Sin(angle)))}
	}
	s.equal(tip.x, x)
	s.equal(tip.y, y)
}

// chain joins the origin to (x, y) with links.
func (s *sketch) chain(x, y float64, lengths ...float64) {
	last := s.fixed(0, 0)
	for i, length := range lengths {
		next := s.fixed(x, y)
		if i < len(lengths)-1 {
			next = s.point(0, 0)
		}
		s.link(last, next, length)
		last = next
	}
}
