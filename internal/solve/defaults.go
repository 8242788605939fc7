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
	if result := w.solve(g.with(w.keepable(held, defaults)...)); result.solved() {
		return result
	}
	return plain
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
func (w *worker) keepable(g goal, defaults []system.Default) []*term.Term {
	equations := w.stillOpen(g, defaults)
	if len(equations) == 0 || w.solve(g.with(equations...)).solved() {
		return equations
	}
	if len(defaults) == 1 {
		return nil
	}
	first := w.keepable(g, defaults[:len(defaults)/2])
	return slices.Concat(first, w.keepable(g.with(first...), defaults[len(defaults)/2:]))
}
