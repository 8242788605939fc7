package solve

import (
	"math"
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
	"textcad/z3backend"
)

// active returns the inequalities that x meets with no room, and how much each inequality
// changes when the unknowns move by their reach.
func (f *field) active(x []float64) (active []int, slopes []float64) {
	if len(f.limits) == 0 {
		return nil, nil
	}
	tape := numeric.Compile(f.numbers, f.unknowns, f.problem.Inequalities)
	margins := slices.Clone(tape.Values(x))
	slopes = make([]float64, len(margins))
	for _, bit := range []uint64{1, 2, 4} {
		moved := slices.Clone(x)
		for i, v := range f.unknowns {
			if moved[i] += nudge(v) * f.reach(i, x); v.Hash&bit != 0 {
				moved[i] = 2*x[i] - moved[i]
			}
		}
		for i, margin := range tape.Values(moved) {
			if change := 1e3 * math.Abs(margin-margins[i]); change > slopes[i] && !math.IsInf(change, 0) {
				slopes[i] = change
			}
		}
	}
	for i, margin := range margins {
		if margin <= 1e-7*slopes[i] {
			active = append(active, i)
		}
	}
	return active, slopes
}

// shrunk returns a solver for which some inequalities must hold with room to spare.
func (f *field) shrunk(limits []int, slopes []float64, room float64) *numeric.Solver {
	problem := f.problem
	problem.Inequalities = slices.Clone(problem.Inequalities)
	for _, i := range limits {
		problem.Inequalities[i] = f.b.Sub(problem.Inequalities[i], f.b.Const(suggested(room*slopes[i])))
	}
	return numeric.Prepare(f.numbers, problem)
}

// interior moves a solution off the inequalities, where its freedom can be seen. It returns
// those that it cannot leave, and if that was proved, the statements that the proof uses.
func (f *field) interior(x []float64) (inside []float64, stuck []int, proved *reduce.Why) {
	active, slopes := f.active(x)
	if len(active) == 0 {
		return x, nil, nil
	}
	leave := func(limits []int) []float64 {
		for _, room := range []float64{0.05, 1e-3, 1e-5} {
			if found := f.shrunk(limits, slopes, room).Find(f.ctx, x); found.Converged {
				return found.X
			}
		}
		return nil
	}
	if inside = leave(active); inside != nil {
		return inside, nil, nil
	}
	if isLinear(f.conditions()...) {
		return f.linearInterior(x)
	}
	for _, i := range active {
		if len(active) == 1 || leave([]int{i}) == nil {
			stuck = append(stuck, i)
		}
	}
	return x, stuck, nil
}

// linearInterior has Z3 make all the inequalities strict. If it cannot, those in its proof are
// tested one by one.
func (f *field) linearInterior(x []float64) (inside []float64, stuck []int, proved *reduce.Why) {
	strict := make([]*term.Term, len(f.limits))
	for i, margin := range f.problem.Inequalities {
		strict[i] = f.b.Lt(f.b.Zero, margin)
	}
	query := f.query(nil, f.conditions()...)
	query.Tracked = strict
	verdict := f.z3.Check(f.ctx, query)
	if verdict.Status == z3backend.Sat {
		return f.floats(verdict.Model), nil, nil
	}
	for _, i := range verdict.Core {
		if proof := f.ask(f.facts, strict[i]); proof.Status == z3backend.Unsat {
			stuck, proved = append(stuck, i), proved.And(coreOf(f.facts, proof))
		}
	}
	return x, stuck, proved
}

// mobility is how a solution can move.
type mobility struct {
	free   []int // unknowns that can be chosen independently
	stiff  []int // unknowns that look free to first order only, as where two circles touch
	motion map[*term.Term][2]float64
}

// maxStiffTests bounds the unknowns that are tested one at a time.
const maxStiffTests = 24

// mobilityAt finds the local dimension of the solution set by actually moving along it.
func (f *field) mobilityAt(x []float64) (m mobility) {
	independent, free := f.solver.Basis(x, f.freeOrder())
	if m.free = free; len(free) == 0 {
		return m
	}
	moved := f.shifted(x, free, 1, -1, 0.1, -0.1)
	if moved == nil && len(independent) == len(f.equations) {
		// A regular solution can move, though a tiny feature may allow only a tiny step.
		moved = f.shifted(x, free, 1e-3, 1e-6, 1e-9)
	}
	if moved == nil && len(m.free) <= maxStiffTests {
		candidates := m.free
		m.free = nil
		for _, i := range candidates {
			// The other candidates are left loose, as this one may move only together with them.
			if next := f.shifted(x, append(slices.Clip(m.free), i), 1, -1, 0.1, -0.1); next != nil {
				m.free, moved = append(m.free, i), next
			} else {
				m.stiff = append(m.stiff, i)
			}
		}
	}
	m.motion = map[*term.Term][2]float64{}
	for i, v := range f.unknowns {
		if moved == nil && len(m.free) > 0 {
			m.motion[v] = [2]float64{x[i], x[i] + nudge(v)}
		} else if moved != nil && (math.Abs(moved[i]-x[i]) > 1e-8*f.reach(i, x) || slices.Contains(m.free, i)) {
			m.motion[v] = [2]float64{x[i], moved[i]}
		}
	}
	return m
}

// shifted returns a nearby solution of the equations in which the given unknowns have moved, or nil.
func (f *field) shifted(x []float64, unknowns []int, scales ...float64) []float64 {
	for _, scale := range scales {
		problem := numeric.Problem{Vars: f.unknowns, Equations: slices.Clone(f.problem.Equations)}
		moved := slices.Clone(x)
		for _, i := range unknowns {
			moved[i] += scale * nudge(f.unknowns[i]) * f.reach(i, x)
			problem.Equations = append(problem.Equations, f.b.Sub(f.unknowns[i], f.b.Const(suggested(moved[i]))))
		}
		if len(f.equations) == 0 {
			return moved
		}
		if found := numeric.Prepare(f.numbers, problem).Find(f.ctx, moved); found.Converged {
			return found.X
		}
	}
	return nil
}

// spreadMotion works out how unknowns that are defined by others move with them.
func (w *worker) spreadMotion(a *answer, unknowns, definitions []*term.Term) {
	if len(a.motion) == 0 || len(unknowns) == 0 {
		return
	}
	here, there := w.sample(a, definitions)
	for i, v := range unknowns {
		if differ(here[i], there[i]) {
			a.motion[v] = [2]float64{here[i], there[i]}
		}
	}
}

// moves reports whether t differs among the solutions around an answer.
func (w *worker) moves(a *answer, t *term.Term) bool {
	if t.Ground || t.Op == term.Var {
		_, moving := a.motion[t]
		return moving
	}
	here, there := w.sample(a, []*term.Term{t})
	return differ(here[0], there[0])
}

// sample evaluates terms in the two nearby solutions that an answer's motion describes.
func (w *worker) sample(a *answer, terms []*term.Term) (here, there []float64) {
	var moving []*term.Term
	var from, to []float64
	for _, v := range term.Vars(terms...) {
		if motion, ok := a.motion[v]; ok {
			moving, from, to = append(moving, v), append(from, motion[0]), append(to, motion[1])
		}
	}
	still := w.b.Substitution(func(t *term.Term) *term.Term {
		if _, ok := a.motion[t]; ok {
			return nil
		}
		return a.values[t]
	})
	tape := numeric.Compile(w.numbers, moving, still.ApplyAll(terms))
	return slices.Clone(tape.Values(from)), tape.Values(to)
}

func differ(x, y float64) bool { return math.Abs(x-y) > 1e-9*max(1e-3, math.Abs(x)) }
