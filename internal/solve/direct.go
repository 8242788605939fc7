package solve

import (
	"slices"

	"textcad/internal/term"
	"textcad/z3backend"
)

// solveDirectly gives Z3 a whole goal as it stands. It shares none of the planner's reasoning,
// which makes it the reference that the planner is tested against.
func (w *worker) solveDirectly(g goal) (result outcome) {
	if g.patience > 0 {
		w.effort, w.fuel = g.patience, w.budget(200)
	}
	g.unknowns = slices.SortedFunc(slices.Values(g.unknowns), term.ByKey)
	switch {
	case len(g.objectives) > 0:
		return w.optimize(g)
	case len(g.defaults) > 0:
		return w.applyDefaults(g)
	}
	query := z3backend.Query{Tracked: g.conditions()}
	if w.effort < endlessPatience {
		query.Effort = uint64(w.budget(z3Steps))
	}
	for len(result.answers) < g.want {
		verdict := w.z3.Check(w.ctx, query)
		if verdict.Status == z3backend.Unsat {
			result.exhausted, result.why = true, coreOf(g.facts, verdict)
			return result
		}
		var a *answer
		if verdict.Status == z3backend.Sat {
			a = w.modelAnswer(g, verdict)
		}
		// A value that Z3 sees only as an enclosure is not really excluded, and can come back.
		if a == nil || slices.ContainsFunc(result.answers, func(earlier *answer) bool { return w.sameValues(g, earlier, a) }) {
			result.why = undecided(g).why
			return result
		}
		if result.answers = append(result.answers, a); !g.anyWill {
			w.measureFreedom(g, a)
		}
		if a.freedom > 0 {
			break
		}
		query.Assertions = append(query.Assertions, w.differentFrom(g, a))
	}
	return result
}

// measureFreedom fills in how an answer can move, given its discrete choices.
func (w *worker) measureFreedom(g goal, a *answer) {
	o := optimization{worker: w, objective: objective{cost: w.b.Zero}, plain: g, best: a}
	f, _, _ := o.smoothPiece()
	x, stuck, _ := f.interior(f.floats(a.values))
	for len(stuck) > 0 && w.ctx.Err() == nil {
		piece := f.goal
		piece.facts = slices.Clone(piece.facts)
		for _, i := range stuck {
			piece.facts[slices.Index(f.facts, f.limits[i])].Condition = w.b.Eq(f.problem.Inequalities[i], w.b.Zero)
		}
		f = w.newField(piece)
		x, stuck, _ = f.interior(x)
	}
	mobility := f.mobilityAt(x)
	a.freedom, a.motion = len(mobility.free), mobility.motion
}

func (w *worker) differentFrom(g goal, a *answer) *term.Term {
	var same []*term.Term
	for _, v := range g.unknowns {
		if period, periodic := w.periodOf(v, g.conditions()); periodic && period == 360 {
			same = append(same, w.b.Eq(w.b.Sin(v), w.b.Sin(a.values[v])), w.b.Eq(w.b.Cos(v), w.b.Cos(a.values[v])))
		} else {
			same = append(same, w.b.Eq(v, a.values[v]))
		}
	}
	return w.b.Not(w.b.And(same...))
}
