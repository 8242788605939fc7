// Package solve finds values for a system's unknowns, or proves that there are none.
//
// A goal is a set of facts. Solving one reduces it exactly (package reduce), splits it into
// independent parts, and gives each part to the first method that fits:
//
//   - construct.go solves the determined blocks in turn, by closed forms or certified Newton,
//     and backtracks over their roots.
//   - cases.go decides integers, truth values and disjunctions.
//   - loose.go finds a numeric witness for what still has freedom, and fixes the free unknowns
//     at short values near it.
//   - refute.go tries to prove that a part which resisted all that has no solution.
//
// Each method ends by posing a smaller goal, so they combine freely. All work within an effort
// that is counted in steps, never in time, and that rises until the goal is decided. The same
// system therefore always gets the same result, unless the context ends first.
package solve

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"textcad/internal/solve/check"
	"textcad/internal/solve/reduce"
	"textcad/internal/system"
	"textcad/internal/term"
)

// Efforts at which the search gives up even if there is time left.
const (
	endlessPatience = 12 // for the verdict; far more than any time limit allows a hard problem
	sidePatience    = 4  // for a claim, or one step toward a smaller conflict
)

// Solve finds values for a system's unknowns, or the statements that rule them out.
func Solve(ctx context.Context, s *system.System, options Options) (result *Result) {
	run := &run{worker: newWorker(ctx, s.Terms, options), system: s, result: &Result{Status: Unknown}}
	defer run.close()
	defer func() {
		if failure := recover(); failure != nil {
			if _, tooLarge := failure.(term.TooLarge); !tooLarge {
				panic(failure)
			}
			result = run.fail(run.tooLarge())
		}
	}()
	return run.solveSystem()
}

// A run is one call of Solve.
type run struct {
	*worker
	system *system.System
	result *Result
}

func (r *run) solveSystem() *Result {
	whole := goalOf(r.system)
	wanted := max(1, r.options.Solutions)
	if whole.want = wanted; wanted > 1 {
		whole.want++ // finding one more shows that the list is not complete
	}
	var found outcome
	r.stage("solving", func() { found = r.solve(whole) })
	switch {
	case found.fault != nil:
		found.fault.Span = r.system.Objectives[found.objective].Span
		return r.fail(found.fault)
	case found.refuted():
		r.result.Status = Unsat
		r.stage("narrowing the conflict", func() { r.result.Conflict, r.result.Minimal = r.smallestConflict(whole, found.why) })
		return r.result
	case !found.solved():
		r.result.Undecided = found.why.Statements()
		return r.result
	}
	r.stage("checking", func() {
		// An answer that came in just as time ran out is still worth a moment's checking.
		grace, cancel := context.WithTimeout(context.WithoutCancel(r.ctx), time.Second)
		defer cancel()
		if r.ctx.Err() == context.DeadlineExceeded {
			r.numbers.SetContext(grace)
		}
		for _, a := range found.answers[:min(wanted, len(found.answers))] {
			r.result.Solutions = append(r.result.Solutions, r.solution(a))
		}
	})
	if slices.Contains(r.result.Solutions, nil) {
		r.result.Solutions = nil
		return r.result
	}
	r.result.Status, r.result.Stats.Blocks = Solved, found.answers[0].blocks
	r.result.Complete = found.exhausted && len(found.answers) <= wanted
	if len(whole.objectives) > 0 {
		if r.result.Optimum = "proved"; found.answers[0].localOptimum {
			r.result.Optimum = "local"
		}
	}
	if len(r.system.Proves) > 0 {
		r.stage("proving", func() { r.result.Proves = r.prove(whole) })
	}
	return r.result
}

func (r *run) stage(name string, work func()) {
	r.report(name)
	start := time.Now()
	work()
	r.result.Stats.Stages = append(r.result.Stats.Stages, Stage{name, time.Since(start)})
}

func (r *run) fail(fault *Fault) *Result {
	return &Result{Status: Failed, Fault: fault, Stats: r.result.Stats}
}

// tooLarge blames the first statement with a power or product of unknowns, as only those make numbers grow.
func (r *run) tooLarge() *Fault {
	fault := &Fault{Code: "limit", Message: fmt.Sprintf("solving this needs a number of more than %d digits, which is the limit", term.MaxDigits)}
	for _, a := range slices.Backward(r.system.Assertions) {
		if a.Statement != system.Always && (fault.Span.File == nil || !isLinear(a.Condition)) {
			fault.Span = r.system.Statements[a.Statement].Span
		}
	}
	return fault
}

// solution checks an answer against the original assertions. It returns nil, and records the
// statement as undecided, if one does not hold.
func (r *run) solution(a *answer) *Solution {
	if failed := check.Assertions(r.numbers, r.system.Assertions, a.values, a.proof == Approximate); failed != nil {
		if failed.Statement != system.Always {
			r.result.Undecided = []int{failed.Statement}
		}
		return nil
	}
	return &Solution{
		Proof: a.proof, Approximate: a.approximate.Statements(), Freedom: a.freedom, Numbers: r.numbers,
		values: r.b.Replace(a.values), moves: func(t *term.Term) bool { return r.moves(a, t) },
	}
}

func goalOf(s *system.System) goal {
	b := s.Terms
	g := goal{unknowns: s.Unknowns, defaults: s.Defaults, want: 1, patience: endlessPatience}
	whys := make([]*reduce.Why, len(s.Statements))
	assertions := slices.Clone(s.Assertions)
	// Where two statements say the same, the one that a conflict names must not depend on their order.
	slices.SortStableFunc(assertions, func(x, y system.Assertion) int {
		if order := term.Compare(x.Condition, y.Condition); order != 0 || x.Statement == system.Always || y.Statement == system.Always {
			return cmp.Or(order, x.Statement-y.Statement)
		}
		return cmp.Compare(s.Statements[x.Statement].Key, s.Statements[y.Statement].Key)
	})
	for _, a := range assertions {
		fact := reduce.Fact{Condition: a.Condition}
		if a.Statement != system.Always {
			if whys[a.Statement] == nil {
				whys[a.Statement] = reduce.Because(a.Statement)
			}
			fact.Why = whys[a.Statement]
		}
		g.facts = append(g.facts, fact)
	}
	for _, hint := range s.Hints {
		miss := b.Sub(hint.Subject, hint.Target)
		if hint.Guard != nil {
			miss = b.Ite(hint.Guard, miss, b.Zero)
		}
		g.hints = append(g.hints, miss)
	}
	slices.SortFunc(g.hints, term.Compare)
	for i, o := range s.Objectives {
		cost := o.Subject
		if o.Maximize {
			cost = b.Neg(cost)
		}
		g.objectives = append(g.objectives, objective{cost, i, o.Maximize})
	}
	g.ranks = rankUnknowns(s.Unknowns)
	return g
}
