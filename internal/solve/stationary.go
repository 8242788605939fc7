package solve

import (
	"fmt"
	"math"
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// A localOptimum is how a descent ended.
type localOptimum struct {
	stationary *goal    // whose solution is the optimum; nil if there was no freedom to use
	convex     bool     // the problem is linear, so the multipliers prove that nothing is better
	failure    *outcome // there is no optimum, or none was found
}

// descendLocally improves the best answer as far as its discrete choices allow. Floating point finds
// the place, and the conditions of Karush, Kuhn and Tucker then pin it down exactly.
func (o *optimization) descendLocally() (local localOptimum) {
	f, cost, cube := o.smoothPiece()
	x := f.floats(o.best.values)
	if _, free := f.solver.Basis(x, f.freeOrder()); cost.Ground || len(free) == 0 {
		return local
	}
	fail := func(result outcome) localOptimum { return localOptimum{failure: &result} }
	found := f.solver.Minimize(o.ctx, cost, x)
	if found.Unbounded {
		return fail(o.unbounded())
	}
	stalled := undecided(o.plain)
	for i, at := range found.X {
		if math.Abs(at) > 1e4*(math.Abs(x[i])+f.reach(i, x)) {
			stalled = o.runaway()
		}
	}
	if !found.Converged {
		return fail(stalled)
	}
	x = f.wrapped(found.X)
	convex := len(cube) == 0 && term.Find(append(o.plain.conditions(), o.cost), term.Bends) == nil
	stationary, multipliers := o.stationarity(f, cost, x, found.Active, convex)
	stationary = stationary.with(cube...)
	guided := stationary
	guided.hints, guided.guided = append(f.guidedBy(x).hints, multipliers...), 1
	result := o.solve(guided)
	if !result.solved() {
		if slices.ContainsFunc(found.Active, func(i int) bool { return f.limits[i].Condition.Op == term.Lt }) {
			return fail(o.unattained())
		}
		return fail(stalled)
	}
	o.best = result.answers[0]
	return localOptimum{stationary: &stationary, convex: convex}
}

// smoothPiece returns the smooth problem around the best answer, and the discrete choices that select it.
func (o *optimization) smoothPiece() (f *field, cost *term.Term, cube []*term.Term) {
	within, cube := o.cubeOf(o.plain, o.best.values)
	whole := assignment{}
	piece := goal{want: 1}
	for _, v := range within.unknowns {
		if v.Sort == term.Real {
			piece.unknowns = append(piece.unknowns, v)
		} else {
			whole[v] = o.best.values[v]
		}
	}
	pieces, edges := o.pieceOf(o.b.Replace(whole).ApplyAll(append(within.conditions(), o.cost)), o.best.values)
	cost = pieces[len(pieces)-1]
	for _, condition := range slices.Concat(pieces[:len(pieces)-1], reduce.Conditions(edges)) {
		if condition.Op == term.And {
			piece = piece.with(condition.Args...)
		} else if !condition.Ground {
			piece = piece.with(condition)
		}
	}
	return o.newField(piece), cost, cube
}

// stationarity returns the plain goal with the conditions that hold at the optimum x, and hints for their multipliers.
func (o *optimization) stationarity(f *field, cost *term.Term, x []float64, active []int, signed bool) (g goal, hints []*term.Term) {
	b := o.b
	g = o.plain
	binding := slices.Clone(f.problem.Equations)
	for _, i := range active {
		binding, g = append(binding, f.problem.Inequalities[i]), g.with(b.Eq(f.problem.Inequalities[i], b.Zero))
	}
	// Other stationary points are worse, and must not be taken for this one.
	least := numeric.Compile(o.numbers, f.unknowns, []*term.Term{cost}).Values(x)[0]
	slack := 1e-6 * max(1, math.Abs(least))
	g = g.with(b.Le(o.cost, b.Const(shortest(least+slack, slack/2))))

	independent, free := numeric.Prepare(o.numbers, numeric.Problem{Vars: f.unknowns, Equations: binding}).Basis(x, f.freeOrder())
	if signed {
		independent = independent[:0]
		for e := range binding {
			independent = append(independent, e)
		}
	} else if len(free) == 0 {
		return g, nil
	}
	lagrangian := []*term.Term{cost}
	var multipliers []*term.Term
	for _, e := range independent {
		o.serial++
		multiplier := b.Var(term.Real, term.Unknown{Key: fmt.Sprintf("\x00multiplier %x %d", cost.Hash, o.serial)})
		multipliers, lagrangian = append(multipliers, multiplier), append(lagrangian, b.Neg(b.Mul(multiplier, binding[e])))
		if signed && e >= len(f.equations) {
			g = g.with(b.Le(b.Zero, multiplier))
		}
	}
	at, total := assignment{}, b.Add(lagrangian...)
	var slopes []*term.Term
	for i, v := range f.unknowns {
		at[v] = b.Const(suggested(x[i]))
		slopes = append(slopes, b.Partial(total, v))
		g = g.with(b.Eq(slopes[i], b.Zero))
	}
	g.unknowns = slices.Concat(g.unknowns, multipliers)
	if len(multipliers) > 0 {
		fit := numeric.Prepare(o.numbers, numeric.Problem{Vars: multipliers, Equations: b.Replace(at).ApplyAll(slopes)})
		for i, value := range fit.Find(o.ctx, make([]float64, len(multipliers))).X {
			hints = append(hints, b.Sub(multipliers[i], b.Const(shortest(value, 1e-9*math.Abs(value)))))
		}
	}
	return g, hints
}
