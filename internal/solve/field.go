package solve

import (
	"math"
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/rat"
	"textcad/internal/solve/closed"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// A field is a goal over real unknowns, seen in floating point.
type field struct {
	*worker
	goal
	problem   numeric.Problem
	solver    *numeric.Solver
	equations []reduce.Fact   // of problem.Equations
	limits    []reduce.Fact   // of problem.Inequalities
	aims      assignment      // the value that hints suggest for an unknown
	periods   map[int]rat.Rat // of the angles that are used only periodically

	size   float64             // a typical length
	center [term.Z + 1]float64 // a typical value for each role
	misses *numeric.Tape
	taut   []float64
}

func (w *worker) newField(g goal) *field {
	f := &field{worker: w, goal: g, aims: w.targets(g.hints), periods: map[int]rat.Rat{}}
	f.problem.Vars = g.unknowns
	for _, fact := range g.facts {
		if fact.IsEquation() {
			f.equations, f.problem.Equations = append(f.equations, fact), append(f.problem.Equations, fact.Condition.Args[0])
		} else if margin := w.margin(fact.Condition); margin != nil && !margin.Ground {
			f.limits, f.problem.Inequalities = append(f.limits, fact), append(f.problem.Inequalities, margin)
		}
	}
	for _, hint := range g.hints {
		f.problem.Hints = append(f.problem.Hints, numeric.Hint{Subject: hint})
	}
	f.solver = numeric.Prepare(w.numbers, f.problem)
	f.measure()
	return f
}

// margin returns a number that is positive where a condition holds with room to spare, and
// negative where it fails. It returns nil for one that holds almost everywhere, such as x != 0.
func (w *worker) margin(condition *term.Term) *term.Term {
	b := w.b
	switch condition.Op {
	case term.Lt, term.Le:
		return b.Neg(condition.Args[0])
	case term.Eq:
		return b.Neg(b.Abs(condition.Args[0]))
	case term.Restate:
		return w.margin(condition.Args[0])
	case term.And, term.Or:
		var combined *term.Term
		for _, part := range condition.Args {
			switch next := w.margin(part); {
			case next == nil && condition.Op == term.Or:
				return nil
			case combined == nil:
				combined = next
			case next != nil && condition.Op == term.Or:
				combined = b.Ite(b.Lt(combined, next), next, combined)
			case next != nil:
				combined = b.Ite(b.Lt(combined, next), combined, next)
			}
		}
		return combined
	}
	return nil
}

// measure reads the size and place of the design off the constants in its facts.
func (f *field) measure() {
	var counts [term.Z + 1]float64
	var lengths []float64
	var angles []*term.Term
	conditions := f.conditions()
	term.Walk(conditions, func(t *term.Term) bool {
		if t.Ground {
			return false
		}
		if t.Op == term.Sin || t.Op == term.Cos {
			angles = append(angles, t)
		}
		if t.Op == term.Sum && !t.Value.IsZero() && (len(t.Args) == 1 || t.Args[0].Op == term.Sqrt) {
			lead, at := t.Args[0], -t.Value.Div(t.Coeffs[0]).Float()
			if lead.Op == term.Var && lead.Unknown.Role >= term.X {
				f.center[lead.Unknown.Role] += at
				counts[lead.Unknown.Role]++
			} else if lead.Op == term.Sqrt || lead.Op == term.Var && lead.Unknown.Role == term.Length {
				lengths = append(lengths, math.Abs(at))
			}
		}
		return true
	})
	for role, count := range counts {
		f.center[role] /= max(1, count)
	}
	if f.size = 20; len(lengths) > 0 {
		slices.Sort(lengths)
		f.size = max(1e-9, min(1e12, lengths[len(lengths)/2]))
	}
	for _, angle := range term.Vars(angles...) {
		if period, ok := closed.Period(f.b, angle, conditions); ok {
			f.periods[indexOf(f.unknowns, angle)] = period
		}
	}
}

// borrow adds aims from a larger goal.
func (f *field) borrow(targets assignment) {
	for _, v := range f.unknowns {
		if f.aims[v] == nil && targets[v] != nil {
			f.aims[v] = targets[v]
		}
	}
}

// reach returns how far unknown i must move to make a real difference.
func (f *field) reach(i int, x []float64) float64 {
	switch f.unknowns[i].Unknown.Role {
	case term.Angle:
		return 45
	case term.Scalar:
		return max(1, math.Abs(x[i]))
	}
	return f.size
}

// wrapped moves each periodic angle to within half a period of its hint, or of zero.
func (f *field) wrapped(x []float64) []float64 {
	x = slices.Clone(x)
	for i, exact := range f.periods {
		middle, period := 0.0, exact.Float()
		if aim := f.aims[f.unknowns[i]]; aim != nil {
			middle = f.numbers.Approx(aim)
		}
		x[i] -= period * math.Ceil((x[i]-middle-1e-7)/period-0.5)
	}
	return x
}

func (f *field) same(x, y []float64) bool {
	for i := range x {
		if math.Abs(x[i]-y[i]) > 1e-6*f.reach(i, x) {
			return false
		}
	}
	return true
}

func (f *field) miss(x []float64) (total float64) {
	if f.misses == nil {
		f.misses = numeric.Compile(f.numbers, f.unknowns, f.hints)
	}
	for _, miss := range f.misses.Values(x) {
		total += miss * miss
	}
	return total
}

// floats returns an assignment as a point of the field.
func (f *field) floats(values assignment) []float64 {
	x := f.start(0)
	for i, v := range f.unknowns {
		if value := values[v]; value != nil {
			x[i] = f.numbers.Approx(value)
		}
	}
	return x
}

// constrained returns a solver for the field with further equations.
func (f *field) constrained(equations ...*term.Term) *numeric.Solver {
	problem := f.problem
	problem.Equations = slices.Concat(problem.Equations, equations)
	return numeric.Prepare(f.numbers, problem)
}

// nudge returns a small number that differs from one unknown to the next, so that nudges do not cancel.
func nudge(v *term.Term) float64 { return 1e-3 * (0.5 + float64(v.Hash>>11)/(1<<53)) }
