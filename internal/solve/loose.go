package solve

import (
	"cmp"
	"math"
	"slices"
	"time"

	"textcad/internal/numeric"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// solveLoose solves a goal over the reals that no construction could finish, typically because it
// has freedom. Floating point only suggests values here: they are then solved for or proved exactly.
func (w *worker) solveLoose(g goal, suspects []reduce.Fact) outcome {
	start := time.Now()
	f := w.newField(g)
	attempts, first := w.budget(6), 0
	if w.effort > 0 {
		first = attempts / 4
	}
	if g.guided > 0 || isLinear(g.conditions()...) {
		attempts, first = 1, 0
	}
	var best outcome
	settled := 0
	for attempt := first; attempt < attempts && settled < w.budget(3) && !w.spent(); attempt++ {
		found := f.solver.Find(w.ctx, f.start(attempt))
		if !found.Converged {
			if strained := f.strained(found); len(strained) > 0 && (len(suspects) == 0 || len(strained) < len(suspects)) {
				suspects = strained
			}
			continue
		}
		settled++
		next := f.settle(f.opened(f.uncrowded(found.X)))
		if next.refuted() || next.solved() && (!best.solved() || next.answers[0].proof < Approximate) {
			best = next
		}
		if best.refuted() || best.solved() && (best.answers[0].proof < Approximate || len(g.hints) > 0) {
			break
		}
	}
	if g.guided == 0 && (!best.decided() || best.solved() && best.answers[0].proof == Approximate && len(g.unknowns) <= z3Unknowns) {
		// What holds to 40 digits may still be impossible, or have a better proof.
		if verdict := f.refute(suspects); !best.solved() || verdict.refuted() || verdict.solved() && verdict.answers[0].proof < Approximate {
			best = verdict
		}
	}
	if !best.decided() {
		return undecided(g)
	}
	for _, a := range best.answers {
		if last := &a.blocks[len(a.blocks)-1]; last.Time == 0 {
			last.Time = time.Since(start)
		}
	}
	return best
}

func (f *field) strained(failure numeric.Outcome) (facts []reduce.Fact) {
	for _, e := range failure.Strained {
		facts = append(facts, f.equations[e])
	}
	for _, i := range failure.Binding {
		facts = append(facts, f.limits[i])
	}
	return facts
}

// settle turns a numeric solution into an exact one that suits the hints.
func (f *field) settle(x []float64) outcome {
	x, stuck, proved := f.interior(x)
	if len(stuck) > 0 {
		return f.solveOnLimits(stuck, proved)
	}
	mobility := f.mobilityAt(x)
	tight := f
	if len(f.hints) > 0 && len(mobility.free) > 0 && !f.anyWill {
		tight, x = f.nearest(x)
	}
	x = tight.wrapped(x)
	var a *answer
	if tight == f && len(mobility.free)+len(mobility.stiff) == 0 {
		a = f.isolate(x)
	} else if a = tight.fix(x); a == nil && len(mobility.free) == 0 {
		a = f.isolate(x)
	}
	if a == nil {
		return outcome{}
	}
	a.freedom, a.motion = len(mobility.free), mobility.motion
	return only(a)
}

// solveOnLimits solves the goal with inequalities that leave no room as equations.
func (f *field) solveOnLimits(stuck []int, proved *reduce.Why) outcome {
	g := f.goal.with()
	g.facts = slices.Clone(g.facts)
	for _, i := range stuck {
		limit := f.limits[i]
		if limit.Condition.Op == term.Lt {
			return outcome{}
		}
		equation := reduce.Fact{Condition: f.b.Eq(f.problem.Inequalities[i], f.b.Zero), Why: limit.Why.And(proved)}
		if place := slices.Index(g.facts, limit); limit.Condition.Op == term.Le {
			g.facts[place] = equation
		} else {
			g.facts[place] = reduce.Fact{Condition: f.b.And(equation.Condition, f.caseOf(limit.Condition)), Why: equation.Why}
		}
	}
	result := f.solve(g)
	result.exhausted = result.exhausted && proved != nil
	return result
}

// caseOf hides a compound condition from later fields, which would find it stuck again.
func (f *field) caseOf(condition *term.Term) *term.Term {
	return f.b.Ne(f.b.Ite(condition, f.b.One, f.b.Zero), f.b.Zero)
}

// nearest slides a solution toward the hints. Where that ends on an inequality,
// it returns a field in which the inequality is an equation.
func (f *field) nearest(x []float64) (*field, []float64) {
	slid := f.solver.Nearest(f.ctx, x)
	if !slid.Converged {
		return f, x
	}
	active, slopes := f.active(slid.X)
	if slices.ContainsFunc(active, func(i int) bool { return f.limits[i].Condition.Op != term.Le }) {
		// A strict limit has no nearest point, so stop a little short of it.
		strict := slices.DeleteFunc(slices.Clone(active), func(i int) bool { return f.limits[i].Condition.Op == term.Le })
		inside := f.shrunk(strict, slopes, 1e-3)
		if slid = inside.Find(f.ctx, x); slid.Converged {
			slid = inside.Nearest(f.ctx, slid.X)
		}
		if !slid.Converged {
			return f, x
		}
		active, _ = f.active(slid.X)
	}
	if len(active) == 0 {
		return f, slid.X
	}
	g := f.goal
	g.facts = slices.Clone(g.facts)
	for _, i := range active {
		if limit := f.limits[i]; limit.Condition.Op == term.Le {
			g.facts[slices.Index(g.facts, limit)].Condition = f.b.Eq(limit.Condition.Args[0], f.b.Zero)
		}
	}
	return f.newField(g), slid.X
}

// freeOrder lists the unknowns in the order in which they are best given short values.
func (f *field) freeOrder() []int {
	weight := func(v *term.Term) int {
		switch {
		case f.aims[v] != nil:
			return 0
		case v.Unknown.Name == "" || v.Unknown.Derived:
			return 3
		case v.Unknown.Role < term.X:
			return 1
		}
		return 2
	}
	order := make([]int, len(f.unknowns))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(weight(f.unknowns[i]), weight(f.unknowns[j])) })
	return order
}

// maxGuided bounds how often a goal that was fixed at a witness may turn out to be loose again.
const maxGuided = 3

// fix gives the free unknowns the shortest values near x that still work, and solves for the rest.
func (f *field) fix(x []float64) *answer {
	if f.guided >= maxGuided {
		return nil
	}
	_, free := f.solver.Basis(x, f.freeOrder())
	tolerances := []float64{0.25, 0.05, 5e-3, 1e-4, 1e-6, 1e-9}
	var tried []*term.Term
	var fallback *answer
	exactTries := 0
	for rung, tolerance := range tolerances {
		var pins, offsets []*term.Term
		var fixed []*term.Term
		moved := slices.Clone(x)
		for _, i := range free {
			v, value := f.unknowns[i], f.shortValue(i, x, tolerance)
			pins, offsets, fixed = append(pins, f.b.Eq(v, value)), append(offsets, f.b.Sub(v, value)), append(fixed, v)
			moved[i] = f.numbers.Approx(value)
		}
		last := rung == len(tolerances)-1
		if rung > 0 && slices.Equal(pins, tried) && !last {
			continue
		}
		tried = pins
		found := f.constrained(offsets...).Find(f.ctx, moved)
		if !found.Converged || !last && !f.asGood(found.X, x) {
			continue
		}
		result := f.solve(f.guidedBy(f.wrapped(found.X)).with(pins...))
		if result.solved() {
			a := result.answers[0]
			a.blocks = append(a.blocks, Block{Method: "free", Unknowns: fixed})
			if a.proof < Approximate {
				return a
			}
			fallback = cmp.Or(fallback, a)
		}
		if exactTries++; exactTries == 3 {
			break
		}
	}
	return fallback
}

// asGood reports whether rounding x to y kept it as near the hints, and made no two points meet.
func (f *field) asGood(y, x []float64) bool {
	if f.anyWill {
		return true
	}
	if len(f.hints) > 0 && f.miss(y) > f.miss(x)*(1+1e-9)+1e-14*f.size*f.size {
		return false
	}
	before, _ := f.active(x)
	after, _ := f.active(y)
	return len(after) <= len(before) && f.coincidences(y) <= f.coincidences(x)
}

func (f *field) shortValue(i int, x []float64, tolerance float64) *term.Term {
	reach := f.reach(i, x)
	if aim := f.aims[f.unknowns[i]]; aim != nil && !f.anyWill {
		if math.Abs(f.numbers.Approx(aim)-x[i]) < 1e-7*reach {
			return aim
		}
		if near := simplestNear(suggested(x[i]), suggested(1e-9*reach)); near.Den().Bits() <= 8 {
			return f.b.Const(near)
		}
		tolerance = min(tolerance, 2e-9)
	}
	return f.b.Const(shortest(x[i], tolerance*reach))
}

// guidedBy returns the goal with a numeric solution for its hints, so that solving it finds that solution.
func (f *field) guidedBy(x []float64) goal {
	g := f.goal
	g.hints, g.want, g.guided = nil, 1, g.guided+1
	for i, v := range f.unknowns {
		g.hints = append(g.hints, f.b.Sub(v, f.b.Const(shortest(x[i], 1e-11*f.reach(i, x)))))
	}
	return g
}
