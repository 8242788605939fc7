package solve

import (
	"cmp"
	"math"
	"slices"

	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// fewChoices is the number of disjunctions up to which every case is tried, so that the best is found.
const fewChoices = 5

// needsCases reports whether a goal has choices that a search over the reals cannot make.
func needsCases(g goal) bool {
	if term.Find(g.conditions(), isStep) != nil || slices.ContainsFunc(g.unknowns, isStep) {
		return true
	}
	return slices.ContainsFunc(g.facts, func(fact reduce.Fact) bool { return isChoice(fact.Condition) })
}

// isChoice reports whether a condition is a disjunction that does not hold almost everywhere.
func isChoice(t *term.Term) bool {
	return t.Op == term.Or && !slices.ContainsFunc(t.Args, onlyExcludes)
}

// onlyExcludes reports whether a condition just says that some numbers are not zero.
func onlyExcludes(t *term.Term) bool {
	isEquation := func(t *term.Term) bool { return t.Op == term.Eq }
	switch t.Op {
	case term.Not:
		inner := t.Args[0]
		return isEquation(inner) || inner.Op == term.Or && !slices.ContainsFunc(inner.Args, func(t *term.Term) bool { return !isEquation(t) })
	case term.And:
		return !slices.ContainsFunc(t.Args, func(t *term.Term) bool { return !onlyExcludes(t) })
	}
	return false
}

// solveCases decides a goal's integers, truth values and disjunctions.
func (w *worker) solveCases(g goal) outcome {
	choices := 0
	for _, fact := range g.facts {
		if isChoice(fact.Condition) {
			choices++
		}
	}
	whole := term.Find(g.conditions(), func(t *term.Term) bool { return isStep(t) && t.Sort == term.Int }) != nil
	methods := []func(goal) outcome{w.followZ3, func(g goal) outcome { return w.branch(g, choices <= fewChoices) }}
	linear := isLinear(g.conditions()...)
	waves := term.Find(g.conditions(), func(t *term.Term) bool { return t.Op == term.Sin || t.Op == term.Cos }) != nil
	// Z3 only sees a relaxation of sines, so its proposals are no better than trying values in turn.
	if waves || !whole && (!linear || choices <= 2 && !g.anyWill) {
		slices.Reverse(methods)
	}
	if !linear && choices > fewChoices && !slices.ContainsFunc(g.unknowns, isStep) && term.Find(g.conditions(), isStep) == nil {
		// Too many cases to try in turn, but a numeric search can head for whichever is nearest.
		methods = slices.Insert(methods, 0, func(g goal) outcome { return w.solveLoose(g, nil) })
	}
	for _, method := range methods {
		if result := method(g); result.decided() {
			return result
		}
	}
	return undecided(g)
}

// branch makes one choice in each possible way. If thorough, it compares all of them.
func (w *worker) branch(g goal, thorough bool) outcome {
	cases, all, why, rest := w.cases(g)
	result := outcome{exhausted: all, why: why}
	for _, option := range cases {
		if len(result.answers) >= g.want && (!thorough || g.anyWill || !all) || w.spent() {
			result.exhausted = false
			break
		}
		within := rest.with()
		within.facts = append(within.facts, reduce.Fact{Condition: option, Why: why})
		next := w.solve(within)
		result.answers, result.why = append(result.answers, next.answers...), result.why.And(next.why)
		result.exhausted = result.exhausted && next.exhausted
	}
	return w.best(g, result)
}

// cases returns exclusive conditions, whether they cover all solutions, the statements that
// say so, and what is left of the goal once one of the conditions is added.
func (w *worker) cases(g goal) (cases []*term.Term, all bool, why *reduce.Why, rest goal) {
	var narrowest []*term.Term
	var chosen *term.Term
	for _, v := range g.unknowns {
		if v.Sort == term.Real {
			continue
		}
		values, complete := w.wholeValues(g, v, w.budget(64))
		if chosen == nil || complete && (!all || len(values) < len(narrowest)) {
			chosen, narrowest, all = v, values, complete
		}
	}
	choice := slices.IndexFunc(g.facts, func(fact reduce.Fact) bool { return isChoice(fact.Condition) })
	if chosen != nil && (all || choice < 0) {
		for _, value := range narrowest {
			cases = append(cases, w.b.Eq(chosen, value))
		}
		low, high := w.bounds(chosen, g.facts)
		if low != nil && high != nil {
			why = low.why.And(high.why)
		}
		return cases, all, why, g
	}
	if choice < 0 {
		return nil, false, nil, g
	}
	var earlier []*term.Term
	for _, option := range w.likeliestFirst(g, g.facts[choice].Condition.Args) {
		cases = append(cases, w.b.And(append(slices.Clip(earlier), option)...))
		earlier = append(earlier, w.b.Not(option))
	}
	rest = g
	rest.facts = slices.Delete(slices.Clone(g.facts), choice, choice+1)
	return cases, true, g.facts[choice].Why, rest
}

// likeliestFirst puts first the conditions that hold, or come closest to it, at the hints.
func (w *worker) likeliestFirst(g goal, options []*term.Term) []*term.Term {
	hinted := w.b.Replace(w.targets(g.hints))
	shortfall := func(option *term.Term) float64 {
		if margin := w.margin(option); margin != nil && hinted.Apply(margin).Ground {
			return -w.numbers.Approx(hinted.Apply(margin))
		}
		return math.MaxFloat64
	}
	options = slices.Clone(options)
	slices.SortStableFunc(options, func(x, y *term.Term) int { return cmp.Compare(shortfall(x), shortfall(y)) })
	return options
}
