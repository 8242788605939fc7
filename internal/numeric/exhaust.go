package numeric

import (
	"context"
	"slices"

	"textcad/internal/exact"
	"textcad/internal/numeric/prune"
	"textcad/internal/term"
)

// Exhaust searches all of space, rigorously, for solutions of the conditions, looking at no more
// than maxBoxes boxes. An unknown that is used only periodically is searched over one period.
//
// If the search is complete, every solution lies in a tiny box around one of the roots, and each
// such box holds at most one; so no roots is a proof that there is no solution. A root may yet
// fail a condition by less than rounding: an inequality on its edge, or a surplus equation.
// The search is incomplete if it meets a singular root or a continuum of solutions.
func Exhaust(ctx context.Context, evaluator *exact.Evaluator, vars, conditions []*term.Term, maxBoxes int) (roots [][]float64, complete bool) {
	if slices.ContainsFunc(vars, func(v *term.Term) bool { return v.Sort == term.Bool }) {
		return nil, false
	}
	search := prune.New(evaluator, vars, conditions)
	if box, possible := search.Bounds(ctx); !possible || refuteConvex(ctx, evaluator, vars, conditions, box) {
		return nil, true
	}
	return search.Run(ctx, maxBoxes)
}
