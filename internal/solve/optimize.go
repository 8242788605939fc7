package solve

import (
	"math"
	"slices"

	"textcad/internal/term"
	"textcad/z3backend"
)

// optimize solves a goal for the best value of its first objective, and then for its other preferences.
func (w *worker) optimize(g goal) outcome {
	o := optimization{worker: w, objective: g.objectives[0], rest: g.with()}
	o.rest.objectives = g.objectives[1:]
	o.plain = o.rest
	o.plain.objectives, o.plain.defaults, o.plain.want = nil, nil, 1
	if terms := append(g.conditions(), o.cost); isLinear(terms...) {
		return o.linear()
	} else if term.Find(terms, isCurved) == nil {
		if result := o.linear(); result.decided() {
			return result
		}
	}
	first := w.solve(o.plain)
	if !first.solved() {
		return first
	}
	if o.best = first.answers[0]; o.cost.Sort == term.Int {
		return o.whole()
	}
	return o.continuous()
}

// isCurved reports whether t stays nonlinear once the integers in it are known.
func isCurved(t *term.Term) bool {
	switch t.Op {
	case term.Product:
		degree := 0
		for i, factor := range t.Args {
			if !factor.Ground && factor.Sort != term.Int {
				degree += max(t.Powers[i], -2*t.Powers[i])
			}
		}
		return degree > 1
	case term.Sqrt, term.NthRoot, term.Sin, term.Cos, term.Atan2:
		return true
	}
	return false
}

// An optimization looks for the least cost.
type optimization struct {
	*worker
	objective
	plain goal // the facts and hints alone
	rest  goal // with the later preferences too
	best  *answer
}

func (o *optimization) value() *term.Term {
	return o.numbers.Simplify(o.b.Replace(o.best.values).Apply(o.cost))
}

func (o *optimization) linear() outcome {
	query := o.query(o.plain.facts)
	query.Effort *= 16 // an optimum is worth more than a probe
	optimum := o.z3.Optimize(o.ctx, query, o.cost)
	switch {
	case optimum.Relaxed && optimum.Status == z3backend.Sat:
		return undecided(o.plain)
	case optimum.Status == z3backend.Unsat:
		return refutation(undecided(o.plain).why)
	case optimum.Unbounded:
		return o.unbounded()
	case optimum.Unattained:
		return o.unattained()
	case optimum.Status != z3backend.Sat:
		return undecided(o.plain)
	}
	o.best = o.modelAnswer(o.plain, optimum)
	return o.atBest(true)
}

// atBest solves for the later preferences among the solutions that cost the same as the best.
func (o *optimization) atBest(proved bool) outcome {
	for _, n := range term.Vars(o.cost) {
		if n.Sort == term.Int && math.Abs(o.approx(n, o.best.values)) >= unbounded {
			return o.unbounded()
		}
	}
	result := o.solve(o.rest.with(o.b.Eq(o.cost, o.value())))
	if result.fault == nil && (!result.solved() || result.answers[0].proof > o.best.proof) {
		result, proved = only(o.best), proved && len(o.rest.objectives) == 0
	}
	return marked(result, proved)
}

func marked(result outcome, proved bool) outcome {
	for _, a := range result.answers {
		a.localOptimum = a.localOptimum || !proved
	}
	result.exhausted = result.exhausted && proved
	return result
}

// better looks for a solution that meets a further condition on the cost, and keeps it.
func (o *optimization) better(condition *term.Term) outcome {
	trial := o.plain.with(condition)
	trial.anyWill = true
	o.fuel = max(o.fuel, o.budget(200)) // a trial that failed must not starve the next
	result := o.solve(trial)
	if result.solved() && result.answers[0].proof == Approximate {
		return outcome{}
	}
	if result.solved() {
		o.best = result.answers[0]
	}
	return result
}

func (o *optimization) whole() outcome {
	proved := false
	descend(func() float64 { return o.approx(o.cost, o.best.values) }, func(limit float64) bool {
		last := limit == o.approx(o.cost, o.best.values)-1
		result := o.better(o.b.Le(o.cost, o.b.Const(suggested(limit))))
		proved = result.refuted() || proved && result.solved() && !last
		return result.solved()
	})
	if !proved {
		proved = o.better(o.b.Lt(o.cost, o.value())).refuted()
	}
	return o.atBest(proved)
}

// continuous descends to a local optimum, and starts again from any better solution that it can find.
func (o *optimization) continuous() outcome {
	for range o.budget(40) {
		local := o.descendLocally()
		if local.failure != nil {
			return *local.failure
		}
		proved := local.convex
		if !proved {
			improved := o.better(o.b.Lt(o.cost, o.value()))
			if improved.solved() {
				continue
			}
			proved = improved.refuted()
		}
		if local.stationary == nil {
			return o.atBest(proved)
		}
		return o.atStationary(*local.stationary, proved)
	}
	return undecided(o.plain)
}

// atStationary applies the later preferences to what freedom the optimum leaves. Stating the optimum
// through its stationarity keeps the equations regular, which cost = best would not.
func (o *optimization) atStationary(stationary goal, proved bool) outcome {
	if len(o.rest.objectives) > 0 && slices.ContainsFunc(o.plain.unknowns, isStep) {
		proved = false // another discrete choice of the same cost might suit them better
	}
	if o.best.freedom == 0 {
		return marked(only(o.best), proved)
	}
	rest := o.rest
	rest.unknowns, rest.facts, rest.want = stationary.unknowns, stationary.facts, 1
	if result := o.solve(rest); result.solved() || result.fault != nil {
		result.exhausted = false
		return marked(result, proved)
	}
	return marked(only(o.best), proved && len(rest.objectives) == 0)
}

func (o *optimization) direction() (extreme, verb, limit string) {
	if o.maximize {
		return "greatest", "grow", "an upper"
	}
	return "least", "fall", "a lower"
}

func (o *optimization) unbounded() outcome {
	extreme, verb, limit := o.direction()
	message := "this has no " + extreme + " value: nothing stops it, however far it may " + verb + "; add " + limit + " limit"
	return outcome{fault: &Fault{Code: "unbounded-objective", Message: message}, objective: o.index}
}

func (o *optimization) unattained() outcome {
	extreme, _, _ := o.direction()
	message := "this has no " + extreme + " value: it only comes ever closer to a limit; use `<=` or `>=` in place of `<`, `>` or `!=`"
	return outcome{fault: &Fault{Code: "unattained-objective", Message: message}, objective: o.index}
}

func (o *optimization) runaway() outcome {
	extreme, _, _ := o.direction()
	message := "no " + extreme + " value was found: this keeps improving as an unknown grows without end; give that unknown a limit"
	return outcome{fault: &Fault{Code: "unattained-objective", Message: message}, objective: o.index}
}
