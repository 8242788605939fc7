package solve

import (
	"math"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
	"textcad/z3backend"
)

// followZ3 lets Z3 propose the discrete choices, and solves what remains of the goal for each proposal.
func (w *worker) followZ3(g goal) (result outcome) {
	var excluded, nearer []*term.Term
	sound := true // each excluded cube was searched to the end
	for round := 0; round < w.budget(24)+g.want && !w.spent(); round++ {
		verdict := w.ask(g.facts, slices.Concat(excluded, nearer)...)
		if verdict.Status != z3backend.Sat {
			result.exhausted = sound && verdict.Status == z3backend.Unsat && len(nearer) == 0
			result.why = result.why.And(coreOf(g.facts, verdict))
			break
		}
		if round == 0 && !g.anyWill {
			verdict = w.preferredModel(g, verdict)
		}
		if model := w.modelAnswer(g, verdict); model != nil && g.anyWill {
			return only(model)
		}
		within, cube := w.cubeOf(g, verdict.Model)
		if len(cube) == 0 {
			break
		}
		next := w.solve(within)
		result.answers, result.why = append(result.answers, next.answers...), result.why.And(next.why)
		excluded, sound = append(excluded, w.b.Not(w.b.And(cube...))), sound && next.exhausted
		if len(result.answers) < g.want {
			continue
		}
		// Another choice may come nearer the hints.
		miss := w.miss(g.hints, w.best(g, result).answers[0].values)
		if g.want > 1 || miss < 1e-18 || len(g.unknowns) > maxManyStarts {
			break
		}
		result = w.best(g, result)
		nearer = []*term.Term{w.b.Lt(w.squaredMiss(g.hints), w.b.Const(shortest(miss*(1-1e-6), miss*1e-7)))}
	}
	if len(g.hints) == 0 && len(result.answers) > 1 {
		// The first was picked with more care than sorting takes: it avoids the ends of the i32 range.
		first := result.answers[0]
		result = w.best(g, result)
		if i := slices.Index(result.answers, first); i > 0 {
			result.answers = slices.Insert(slices.Delete(result.answers, i, i+1), 0, first)
		}
		return result
	}
	return w.best(g, result)
}

// maxPreferred bounds the integers whose values are picked one by one.
const maxPreferred = 12

// preferredModel returns a model near the hints. Without hints, each integer is as great as it
// can be, or as small in size if nothing but its type bounds it.
func (w *worker) preferredModel(g goal, model z3backend.Answer) z3backend.Answer {
	b := w.b
	if len(g.hints) > 0 {
		if !isLinear(slices.Concat(g.conditions(), g.hints)...) {
			return model
		}
		var misses []*term.Term
		for _, hint := range g.hints {
			misses = append(misses, b.Abs(hint))
		}
		if nearest := w.z3.Optimize(w.ctx, w.query(g.facts), b.Add(misses...)); nearest.Status == z3backend.Sat && nearest.Model != nil {
			return nearest
		}
		return model
	}
	var settled []*term.Term
	for _, n := range g.ranks {
		if n.Op != term.Var || n.Sort != term.Int || model.Model[n] == nil || len(settled) == maxPreferred {
			continue
		}
		cost := b.Neg(n)
		if _, high := w.bounds(n, g.facts); w.limit(high, unbounded) >= unbounded {
			if far := w.ask(g.facts, append(slices.Clip(settled), b.Lt(b.Int(1<<20), n))...); far.Status != z3backend.Unsat {
				cost = b.Abs(b.Sub(b.Scale(rat.Int(4), n), b.Int(3))) // nearest to 1, then to 0
			}
		}
		descend(func() float64 { return w.approx(cost, model.Model) }, func(limit float64) bool {
			better := w.ask(g.facts, append(slices.Clip(settled), b.Le(cost, b.Const(suggested(limit))))...)
			if better.Status == z3backend.Sat {
				model = better
			}
			return better.Status == z3backend.Sat
		})
		settled = append(settled, b.Eq(n, model.Model[n]))
	}
	return model
}

// descend lowers a whole-numbered cost as far as improve can, in doubling and then halving steps.
func descend(cost func() float64, improve func(limit float64) bool) {
	floor := math.Inf(-1) // known to be out of reach
	for step := 1.0; cost()-floor > 1 && math.Abs(cost()) < 1e15; step *= 2 {
		limit := max(cost()-step, math.Floor((cost()+floor)/2))
		if !improve(limit) {
			floor = limit
		}
	}
}

// cubeOf returns the part of a goal that makes the same discrete choices as the values do,
// and the conditions that state those choices.
func (w *worker) cubeOf(g goal, values assignment) (within goal, cube []*term.Term) {
	b := w.b
	known := b.Replace(values)
	for _, v := range g.unknowns {
		if v.Sort != term.Real && values[v] != nil {
			cube = append(cube, b.Eq(v, values[v]))
		}
	}
	floors := assignment{}
	term.Walk(g.conditions(), func(t *term.Term) bool {
		if t.Op == term.Floor && !t.Ground && known.Apply(t).Ground {
			whole := b.Const(suggested(math.Round(w.numbers.Approx(known.Apply(t)))))
			floors[t], cube = whole, append(cube, b.Le(whole, t.Args[0]), b.Lt(t.Args[0], b.Add(whole, b.One)))
		}
		return !t.Ground
	})
	within = g.with()
	within.facts = slices.Clone(g.facts)
	for i, fact := range g.facts {
		if isChoice(fact.Condition) {
			if taken := w.caseTaken(fact.Condition, known); taken != fact.Condition {
				within.facts[i].Condition, cube = taken, append(cube, taken)
			}
		}
	}
	within = within.with(cube...)
	within.facts = substituted(within.facts, b.Replace(floors))
	return within, cube
}

// caseTaken narrows each disjunction in a condition to a case that holds for the values.
func (w *worker) caseTaken(t *term.Term, values *term.Substitution) *term.Term {
	switch t.Op {
	case term.Or:
		if i := slices.IndexFunc(t.Args, func(option *term.Term) bool { return w.holds(option, values) }); i >= 0 {
			return w.caseTaken(t.Args[i], values)
		}
	case term.And:
		parts := make([]*term.Term, len(t.Args))
		for i, part := range t.Args {
			parts[i] = w.caseTaken(part, values)
		}
		return w.b.And(parts...)
	}
	return t
}

// pieceOf replaces each conditional and absolute value in the terms by the piece that the values
// are on. It also returns the conditions under which, edges included, those are the right pieces.
func (w *worker) pieceOf(terms []*term.Term, values assignment) (pieces []*term.Term, edges []reduce.Fact) {
	b := w.b
	known := b.Replace(values)
	var smooth *term.Substitution
	chosen := assignment{}
	smooth = b.Substitution(func(t *term.Term) *term.Term {
		if t.Op != term.Ite && t.Op != term.Abs || chosen[t] != nil {
			return chosen[t]
		}
		condition, yes, no := t.Args[0], t.Args[len(t.Args)/2], t.Args[len(t.Args)-1]
		if t.Op == term.Abs {
			condition, no = b.Le(b.Zero, yes), b.Neg(yes)
		}
		if !w.holds(condition, known) {
			condition, yes = b.Not(condition), no
		}
		if condition = w.caseTaken(condition, known); condition.Op == term.Lt {
			condition = b.Le(condition.Args[0], b.Zero)
		}
		edges = append(edges, reduce.Fact{Condition: smooth.Apply(condition)})
		chosen[t] = smooth.Apply(yes)
		return chosen[t]
	})
	pieces = smooth.ApplyAll(terms)
	return pieces, edges
}
