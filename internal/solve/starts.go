package solve

import (
	"math"
	"math/rand/v2"
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/term"
)

// start returns a point from which to search. The first follows the hints; the rest stray ever further.
func (f *field) start(attempt int) []float64 {
	random := rand.New(rand.NewPCG(uint64(attempt), uint64(len(f.unknowns))))
	spread := []float64{0.3, 0.5, 1, 3, 0.1, 1, 10, 2}[attempt%8]
	x := make([]float64, len(f.unknowns))
	for i, v := range f.unknowns {
		role := v.Unknown.Role
		switch aim := f.aims[v]; {
		case aim != nil:
			x[i] = f.numbers.Approx(aim)
		case role == term.Angle || role == term.Scalar:
			x[i] = f.restingPlace(v)
		case attempt == 0:
			x[i] = f.center[role] + f.restingPlace(v)*f.size/20
		case role == term.Length:
			x[i] = f.size
		default:
			x[i] = f.center[role]
		}
	}
	if len(f.hints) > len(f.aims) {
		x = f.solver.FitHints(f.ctx, x)
	}
	if attempt == 0 {
		return x
	}
	if attempt%4 == 1 {
		x = f.pulledTaut(x)
	}
	for i, v := range f.unknowns {
		shift := spread * f.reach(i, x) * random.NormFloat64()
		switch role := v.Unknown.Role; {
		case role == term.Angle && f.aims[v] == nil:
			x[i] = 360*random.Float64() - 180
		case role == term.Length && attempt%4 != 3:
			x[i] = math.Abs(x[i] + shift)
		default:
			x[i] += shift
		}
	}
	return x
}

// pulledTaut puts each unhinted point amid those that it is measured from, as if they were joined
// by rubber bands. A long linkage started at random is a tangle that no local search can undo.
func (f *field) pulledTaut(x []float64) []float64 {
	if f.taut != nil {
		return slices.Clone(f.taut)
	}
	bands := numeric.Problem{Vars: f.unknowns}
	term.Walk(f.problem.Equations, func(t *term.Term) bool {
		if t.Op == term.Product && len(t.Args) == 1 && t.Powers[0] == 2 && !t.Ground && term.Find(t.Args, term.Bends) == nil {
			bands.Hints = append(bands.Hints, numeric.Hint{Subject: t.Args[0]})
		}
		return !t.Ground
	})
	f.taut = numeric.Prepare(f.numbers, bands).FitHints(f.ctx, x)
	for i, v := range f.unknowns {
		if f.aims[v] != nil || v.Unknown.Role < term.X {
			f.taut[i] = x[i]
		}
	}
	return slices.Clone(f.taut)
}

// opened moves a solution to where no line is tiny, if it can. A search tends to collapse
// lines that have no given length, because that shrinks the residuals of their angles.
func (f *field) opened(x []float64) []float64 {
	var squares []*term.Term
	for _, fact := range f.facts {
		nonzero := fact.Condition
		if nonzero.Op == term.Not {
			nonzero = &term.Term{Op: term.Or, Args: []*term.Term{nonzero}}
		}
		if square := f.squaredLength(nonzero); square != nil && term.Vars(square)[0].Unknown.Role >= term.X {
			squares = append(squares, square)
		}
	}
	if len(squares) == 0 || len(f.hints) > 0 || f.anyWill {
		return x
	}
	shortestLine := math.Sqrt(slices.Min(numeric.Compile(f.numbers, f.unknowns, squares).Values(x)))
	for least := f.size; least > max(2*shortestLine, f.size/50); least /= 3 {
		problem := f.problem
		problem.Inequalities = slices.Clone(problem.Inequalities)
		for _, square := range squares {
			problem.Inequalities = append(problem.Inequalities, f.b.Sub(f.b.Sqrt(square), f.b.Const(suggested(least))))
		}
		// A line that has collapsed has no direction to grow in, so fresh starts are tried too.
		solver := numeric.Prepare(f.numbers, problem)
		for attempt, start := 0, x; attempt <= 1+200/len(x); attempt, start = attempt+1, f.start(attempt) {
			if found := solver.Find(f.ctx, start); found.Converged {
				return found.X
			}
		}
	}
	return x
}
