// Package closed finds every solution of a small block of equations in closed form.
//
// It rewrites the block step by step until it is polynomial: it splits cases, turns angles into
// points on the unit circle, clears denominators and squares roots away. Each step that could
// add solutions also adds the condition that removes them. It then eliminates one unknown at a
// time. The values satisfy the equations by construction, so none needs a test for zero.
package closed

import (
	"maps"
	"slices"

	"textcad/internal/exact"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// A Root is one solution of a block.
type Root struct {
	Values  map[*term.Term]*term.Term
	Periods map[*term.Term]rat.Rat // angles that may differ from their values by any multiple of these
}

// A Solver solves blocks one after another.
type Solver struct {
	b       *term.Builder
	numbers *exact.Evaluator
	spans   map[[2]point]*term.Term // squared distances that earlier blocks have fixed

	roots  []Root
	method string
	fuel   int
}

// NewSolver returns a Solver.
func NewSolver(b *term.Builder, numbers *exact.Evaluator) *Solver {
	return &Solver{b: b, numbers: numbers, spans: map[[2]point]*term.Term{}}
}

// Solve returns all the real solutions of equations[i] = 0, and the name of the method. It reports
// false if it cannot: they have no closed form, are not isolated, or hang on an undecided sign.
func (s *Solver) Solve(vars, equations []*term.Term) (roots []Root, method string, ok bool) {
	s.roots, s.method, s.fuel = nil, "linear", 300
	ok = s.solve(task{vars: vars, equations: equations})
	return s.roots, s.method, ok
}

// A task is what is left of a block on one branch of the case analysis.
type task struct {
	vars, equations []*term.Term
	conditions      []*term.Term
	definitions     []definition // each uses only the unknowns that are defined after it
	periods         map[*term.Term]rat.Rat
}

type definition struct{ unknown, value *term.Term }

func (s *Solver) solve(t task) bool {
	if s.fuel--; s.fuel < 0 {
		return false
	}
	t, possible, decided := s.discharge(t)
	switch {
	case !possible || !decided:
		return decided
	case len(t.vars) == 0:
		s.record(t)
		return true
	case len(t.equations) == 0:
		return false
	}
	for _, method := range []func(task) (applied, ok bool){s.intersectCircles, s.splitCases, s.removeDirections, s.removeWaves} {
		if applied, ok := method(t); applied {
			return ok
		}
	}
	return s.solveAlgebraic(t)
}

// discharge decides the conditions and equations that have no unknowns left.
func (s *Solver) discharge(t task) (rest task, possible, decided bool) {
	ground := func(t *term.Term) bool { return t.Ground }
	if !slices.ContainsFunc(t.conditions, ground) && !slices.ContainsFunc(t.equations, ground) {
		return t, true, true
	}
	checks := slices.Clone(t.conditions)
	for _, equation := range t.equations {
		if equation.Ground {
			checks = append(checks, s.b.Eq(equation, s.b.Zero))
		}
	}
	decided = true
	for _, check := range checks {
		if check.Ground {
			holds, certain := s.numbers.Truth(check)
			if certain && !holds {
				return t, false, true
			}
			decided = decided && certain
		}
	}
	t.conditions = slices.DeleteFunc(slices.Clone(t.conditions), ground)
	t.equations = slices.DeleteFunc(slices.Clone(t.equations), ground)
	return t, true, decided
}

func (s *Solver) record(t task) {
	values := make(map[*term.Term]*term.Term, len(t.definitions))
	known := s.b.Replace(values)
	for _, d := range slices.Backward(t.definitions) {
		values[d.unknown] = d.value
		if !d.value.Ground {
			values[d.unknown] = s.numbers.Simplify(known.Apply(d.value))
		}
	}
	s.roots = append(s.roots, Root{values, t.periods})
}

// rewritten returns the task with terms replaced throughout.
func (s *Solver) rewritten(t task, replacements map[*term.Term]*term.Term) task {
	substitution := s.b.Replace(replacements)
	t.equations, t.conditions = substitution.ApplyAll(t.equations), substitution.ApplyAll(t.conditions)
	return t
}

// assigned returns the task with an unknown eliminated.
func (s *Solver) assigned(t task, unknown, value *term.Term) task {
	t.vars = slices.DeleteFunc(slices.Clone(t.vars), func(v *term.Term) bool { return v == unknown })
	t.definitions = append(slices.Clip(t.definitions), definition{unknown, value})
	return s.rewritten(t, map[*term.Term]*term.Term{unknown: value})
}

func (t task) given(conditions ...*term.Term) task {
	t.conditions = slices.Concat(t.conditions, conditions)
	return t
}

// replacing returns the task with other equations in place of equation i.
func (t task) replacing(i int, equations ...*term.Term) task {
	t.equations = slices.Concat(t.equations[:i], equations, t.equations[i+1:])
	return t
}

func (t task) withPeriod(angle *term.Term, period rat.Rat) task {
	periods := map[*term.Term]rat.Rat{angle: period}
	maps.Copy(periods, t.periods)
	t.periods = periods
	return t
}

// splitCases solves both sides of an absolute value or a conditional.
func (s *Solver) splitCases(t task) (applied, ok bool) {
	b := s.b
	kink := term.Find(t.equations, func(t *term.Term) bool { return t.Op == term.Abs || t.Op == term.Ite })
	if kink == nil {
		return false, false
	}
	var condition *term.Term
	var yes, no map[*term.Term]*term.Term
	if x := kink.Args[0]; kink.Op == term.Abs {
		condition = b.Le(b.Zero, x)
		yes, no = map[*term.Term]*term.Term{kink: x}, map[*term.Term]*term.Term{kink: b.Neg(x)}
	} else {
		condition = x
		yes, no = map[*term.Term]*term.Term{kink: kink.Args[1]}, map[*term.Term]*term.Term{kink: kink.Args[2]}
		if term.Find(t.equations, func(t *term.Term) bool { return t != kink && t.Op == term.Ite && t.Args[0] == x }) != nil && !x.Ground {
			yes, no = map[*term.Term]*term.Term{x: b.True}, map[*term.Term]*term.Term{x: b.False}
		}
	}
	return true, s.solve(s.rewritten(t, yes).given(condition)) && s.solve(s.rewritten(t, no).given(b.Not(condition)))
}
