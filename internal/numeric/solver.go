// Package numeric finds solutions in floating point, and then proves what it can about them.
//
// Find, Nearest and Minimize search, and promise nothing. Certify proves that a true root lies
// beside an approximate one, and returns it as numbers that refine to any precision. Exhaust
// proves that there are no other roots, or none at all.
//
// All linear algebra is sparse. Unknowns are measured in units of the problem's own size, and
// equations in units of their gradients, so a watch spring and a bridge converge alike.
package numeric

import (
	"slices"

	"textcad/internal/exact"
	"textcad/internal/numeric/sparse"
	"textcad/internal/numeric/tape"
	"textcad/internal/term"
)

// A Tape evaluates terms in floating point.
type Tape = tape.Tape

// Compile returns the tape of exprs as functions of vars.
func Compile(evaluator *exact.Evaluator, vars, exprs []*term.Term) *Tape {
	return tape.Compile(evaluator, vars, exprs)
}

// A Problem is a set of constraints on Real unknowns. Every other subterm is ground.
type Problem struct {
	Vars         []*term.Term
	Equations    []*term.Term // each = 0
	Inequalities []*term.Term // each >= 0
	Hints        []Hint
}

// A Hint asks for Subject to be near Target.
type Hint struct {
	Subject *term.Term
	Target  float64
}

// An Outcome is where a search ended.
type Outcome struct {
	X         []float64
	Converged bool // every constraint holds at X, to within rounding
	// On failure, the equations and inequalities that are still off at the least-squares minimum.
	Strained, Binding []int
}

// A Solver works on one Problem, from any number of starts. Like its Evaluator, it is for one
// goroutine at a time. No method changes the point that it is given.
type Solver struct {
	problem     Problem
	evaluator   *exact.Evaluator
	constraints *system // the equations, then the inequalities
	equations   *system
	hints       *system
}

// Prepare compiles a problem.
func Prepare(evaluator *exact.Evaluator, problem Problem) *Solver {
	s := &Solver{problem: problem, evaluator: evaluator}
	s.equations = s.newSystem(problem.Equations, nil)
	s.constraints = s.equations
	if inequalities := withDomains(problem); len(inequalities) > 0 {
		s.constraints = s.newSystem(problem.Equations, inequalities)
	}
	return s
}

// withDomains returns the inequalities, followed by the arguments of square roots that may be negative.
func withDomains(problem Problem) []*term.Term {
	inequalities := slices.Clone(problem.Inequalities)
	term.Walk(slices.Concat(problem.Equations, problem.Inequalities), func(t *term.Term) bool {
		if t.Op == term.Sqrt && !t.Ground && !term.NeverNegative(t.Args[0]) && !slices.Contains(inequalities, t.Args[0]) {
			inequalities = append(inequalities, t.Args[0])
		}
		return !t.Ground && t.Op != term.Ite
	})
	return inequalities
}

// stated returns those rows of the constraints that are the problem's own inequalities, as indices into them.
func (s *Solver) stated(rows []int) []int {
	var inequalities []int
	for _, row := range rows {
		if i := row - len(s.problem.Equations); i >= 0 && i < len(s.problem.Inequalities) {
			inequalities = append(inequalities, i)
		}
	}
	return inequalities
}

// A system is compiled rows, each of which should equal its target or, past the equations, reach it.
type system struct {
	vars      []*term.Term
	equations int
	targets   []float64
	pinned    []bool // rows that must equal their targets: the equations, and for a while others
	tape      *tape.Tape
	floats    *tape.Floats
	linear    sparse.LeastSquares
}

func (s *Solver) newSystem(equations, inequalities []*term.Term) *system {
	rows := slices.Concat(equations, inequalities)
	compiled := tape.Compile(s.evaluator, s.problem.Vars, rows)
	pinned := make([]bool, len(rows))
	for i := range equations {
		pinned[i] = true
	}
	return &system{
		vars: s.problem.Vars, equations: len(equations), targets: make([]float64, len(rows)), pinned: pinned,
		tape: compiled, floats: compiled.Floats(),
	}
}

func (s *Solver) hintSystem() *system {
	if s.hints == nil {
		subjects, targets := make([]*term.Term, len(s.problem.Hints)), make([]float64, len(s.problem.Hints))
		for i, hint := range s.problem.Hints {
			subjects[i], targets[i] = hint.Subject, hint.Target
		}
		s.hints = s.newSystem(subjects, nil)
		s.hints.targets = targets
	}
	return s.hints
}

// excess returns each row less its target.
func (s *system) excess(x []float64) []float64 {
	values := s.floats.Evaluate(x)
	for i, target := range s.targets {
		values[i] -= target
	}
	return values
}

// A linearization is a system's first-order behaviour at a point.
type linearization struct {
	excess   []float64
	jacobian *sparse.Matrix
	bulk     []float64 // rounding errs by about 2^-53 of this
}

func (s *system) linearize(x []float64) linearization {
	l := linearization{excess: s.excess(x)}
	l.jacobian, l.bulk = s.floats.Jacobian()
	return l
}
