package solve

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"textcad/internal/rat"
	"textcad/internal/system"
	"textcad/internal/term"
	"textcad/internal/testseed"
)

func TestMain(m *testing.M) { testseed.Main(m) }

// A sketch builds a system the way lowering would, one statement for each condition.
type sketch struct {
	*term.Builder
	system.System
}

type xy struct{ x, y *term.Term }

func newSketch() *sketch {
	b := term.NewBuilder()
	return &sketch{b, system.System{Terms: b}}
}

func (s *sketch) unknown(sort term.Sort, unknown term.Unknown) *term.Term {
	unknown.Name = unknown.Key
	v := s.Var(sort, unknown)
	s.Unknowns = append(s.Unknowns, v)
	return v
}

func (s *sketch) point(name string) xy {
	return xy{
		s.unknown(term.Real, term.Unknown{Key: name + ".x", Role: term.X, Point: name}),
		s.unknown(term.Real, term.Unknown{Key: name + ".y", Role: term.Y, Point: name}),
	}
}

func (s *sketch) require(condition *term.Term) {
	s.Assertions = append(s.Assertions, system.Assertion{Condition: condition, Statement: len(s.Statements)})
	s.Statements = append(s.Statements, system.Statement{Key: fmt.Sprintf("%016x", condition.Hash)})
}

func (s *sketch) place(p xy, x, y int64) {
	s.require(s.And(s.Eq(p.x, s.Int(x)), s.Eq(p.y, s.Int(y))))
}

func (s *sketch) near(p xy, x, y float64) {
	tenths := func(f float64) *term.Term { return s.Const(rat.New(int64(math.Round(10*f)), 10)) }
	s.Hints = append(s.Hints, system.Hint{Subject: p.x, Target: tenths(x)}, system.Hint{Subject: p.y, Target: tenths(y)})
}

func (s *sketch) distance(p, q xy) *term.Term {
	return s.Sqrt(s.Add(s.Pow(s.Sub(p.x, q.x), 2), s.Pow(s.Sub(p.y, q.y), 2)))
}

func (s *sketch) solve(options Options) *Result { return solveWithin(&s.System, options, time.Minute) }

func solveWithin(s *system.System, options Options, limit time.Duration) *Result {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	result := Solve(ctx, s, options)
	for _, solution := range result.Solutions {
		solution.Numbers.SetContext(context.Background())
	}
	return result
}

// keeping returns the system with only some statements' assertions, in the given order.
func (s *sketch) keeping(statements []int) *system.System {
	kept := s.System
	kept.Assertions, kept.Statements = nil, nil
	for i, statement := range statements {
		kept.Statements = append(kept.Statements, s.Statements[statement])
		kept.Assertions = append(kept.Assertions, system.Assertion{Condition: s.Assertions[statement].Condition, Statement: i})
	}
	kept.Unknowns = slices.Clone(s.Unknowns)
	slices.Reverse(kept.Unknowns)
	return &kept
}

func (s *sketch) String() (text string) {
	for i, a := range s.Assertions {
		text += fmt.Sprintf("%d: %v\n", i, a.Condition)
	}
	for _, hint := range s.Hints {
		text += fmt.Sprintf("near(%v, %v)\n", hint.Subject, hint.Target)
	}
	return text
}

func (s *Solution) float(t *term.Term) float64 { return s.Numbers.Approx(s.Value(t)) }
