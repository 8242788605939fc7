package solve

import (
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
	"textcad/z3backend"
)

// Limits at the lowest effort.
const (
	exhaustBoxes = 3000 // of an interval search
	z3Unknowns   = 4    // of a nonlinear problem for Z3, which rarely finishes a larger one
)

// refute tries to prove that the field's goal has no solution. A method that
// finds one instead hands it on as a witness.
func (f *field) refute(suspects []reduce.Fact) outcome {
	if isLinear(f.conditions()...) {
		return f.askZ3()
	}
	if len(suspects) > 0 && len(suspects) < len(f.facts) {
		if result := f.solve(existence(suspects, f.hints)); result.refuted() {
			return result
		}
	}
	if anchors := f.anchors(f.goal); len(anchors) > 0 {
		result := f.solve(existence(f.facts, nil).with(anchors...))
		if result.solved() {
			return f.adopt(result.answers[0])
		}
		// A proof may lean on the anchors, which are justified only for the facts as a whole.
		result.why = reduce.WhyAll(f.facts)
		return result
	}
	boxes := f.budget(exhaustBoxes)
	if len(f.unknowns) > maxExhaustive {
		boxes = 0 // narrowing the bounds alone still shows that a long linkage cannot reach
	}
	roots, complete := numeric.Exhaust(f.ctx, f.numbers, f.unknowns, f.conditions(), boxes)
	if complete && len(roots) == 0 {
		return refutation(reduce.WhyAll(f.facts))
	}
	for _, x := range roots {
		if result := f.settle(x); result.solved() {
			return result
		}
	}
	if len(f.unknowns) > f.budget(z3Unknowns) {
		return outcome{}
	}
	return f.askZ3()
}

func (f *field) askZ3() outcome {
	verdict := f.ask(f.facts)
	switch verdict.Status {
	case z3backend.Unsat:
		return refutation(coreOf(f.facts, verdict))
	case z3backend.Sat:
		if model := f.modelAnswer(f.goal, verdict); model != nil {
			return f.adopt(model)
		}
		if found := f.solver.Find(f.ctx, f.floats(verdict.Model)); found.Converged {
			return f.settle(found.X)
		}
	}
	return outcome{}
}

// modelAnswer returns Z3's model as an answer, if it provably satisfies the goal.
func (w *worker) modelAnswer(g goal, verdict z3backend.Answer) *answer {
	a := &answer{values: assignment{}, blocks: []Block{{Method: "z3", Unknowns: g.unknowns}}}
	targets := w.targets(g.hints)
	for _, v := range g.unknowns {
		switch {
		case verdict.Model[v] != nil:
			a.values[v] = verdict.Model[v]
		case v.Sort == term.Bool:
			a.values[v] = w.b.False
		case v.Sort == term.Int:
			a.values[v] = w.b.One
		default:
			a.values[v] = w.valueBetween(v, targets[v], nil, nil)
		}
	}
	known := w.b.Replace(a.values)
	if verdict.Relaxed && slices.ContainsFunc(g.facts, func(fact reduce.Fact) bool { return !w.holds(fact.Condition, known) }) {
		return nil
	}
	return a
}

// adopt improves on a solution that was found with no regard for hints or short values.
func (f *field) adopt(a *answer) outcome {
	if f.anyWill {
		return only(a)
	}
	x := f.floats(a.values)
	if result := f.settle(x); result.solved() && result.answers[0].proof <= max(a.proof, Certified) {
		return result
	}
	mobility := f.mobilityAt(x)
	a.freedom, a.motion = len(mobility.free), mobility.motion
	return only(a)
}
