package solve

import (
	"slices"

	"textcad/internal/system"
	"textcad/internal/term"
)

// applyDefaults solves a goal with each default that, in its turn, still leaves a solution.
func (w *worker) applyDefaults(g goal) outcome {
	defaults := g.defaults
	g.defaults = nil
	if len(g.hints) == 0 {
		// Usually all of them can be kept, and one solve shows it.
		if result := w.solve(g.with(w.stillOpen(g, defaults)...)); result.solved() {
			return result
		}
	}
	plain := w.solve(g)
	if !plain.solved() {
		return plain
	}
	// Hints come first, so what they have placed is held still while defaults are chosen.
	held := existence(g.facts, g.hints)
	held.unknowns = g.unknowns
	placed := w.b.Replace(plain.answers[0].values)
	for _, hint := range g.hints {
		if at := placed.Apply(hint); at.IsConst() && w.moves(plain.answers[0], hint) {
			held = held.with(w.b.Eq(hint, at))
		}
	}
	least := w.missOf(g, plain)
	asNear := func(result outcome) bool { return result.solved() && w.missOf(g, result) <= least*(1+1e-9)+1e-18 }
	if result := w.solve(g.with(w.keepable(held, defaults, outcome.solved)...)); asNear(result) {
		return result
	}
	// A hint that picks one of separate solutions, or an irrational place, was not held.
	if result := w.solve(g.with(w.keepable(g, defaults, asNear)...)); result.solved() {
		return result
	}
	return plain
}

// missOf returns the sum of the squares by which the best answer misses the goal's hints.
func (w *worker) missOf(g goal, result outcome) (sum float64) {
	placed := w.b.Replace(result.answers[0].values)
	for _, hint := range g.hints {
		miss := w.numbers.Approx(placed.Apply(hint))
		sum += miss * miss
	}
	return sum
}

// stillOpen returns the equations of the defaults whose subjects the facts and the earlier defaults leave open.
func (w *worker) stillOpen(g goal, defaults []system.Default) (equations []*term.Term) {
	reducer := w.reducer()
	reducer.Add(g.facts...)
	for _, d := range defaults {
		if !reducer.Resolve(d.Subject).Ground {
			equations = append(equations, w.b.Eq(d.Subject, d.Value))
			reducer.Add(goal{}.with(equations[len(equations)-1]).facts...)
		}
	}
	return equations
}

// keepable tries the defaults all together, and failing that, half by half.
func (w *worker) keepable(g goal, defaults []system.Default, good func(outcome) bool) []*term.Term {
	equations := w.stillOpen(g, defaults)
	if len(equations) == 0 || good(w.solve(g.with(equations...))) {
		return equations
	}
	if len(defaults) == 1 || w.noneFits(g, defaults) {
		return nil
	}
	first := w.keepable(g, defaults[:len(defaults)/2], good)
	return slices.Concat(first, w.keepable(g.with(first...), defaults[len(defaults)/2:], good))
}

// noneFits shows in one solve that each of many defaults would fail, as when a row has run out of room.
func (w *worker) noneFits(g goal, defaults []system.Default) bool {
	const worthTrying = 8
	if len(defaults) < worthTrying {
		return false
	}
	var equations []*term.Term
	for _, d := range defaults {
		equations = append(equations, w.b.Eq(d.Subject, d.Value))
	}
	return w.solve(existence(g.with(w.b.Or(equations...)).facts, nil)).refuted()
}
