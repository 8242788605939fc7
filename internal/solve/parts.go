package solve

import (
	"fmt"
	"slices"
	"sync"

	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// solve reduces a goal, solves its independent parts and puts their answers together.
func (w *worker) solve(g goal) outcome {
	if w.options.OnlyZ3 {
		return w.solveDirectly(g)
	}
	if w.fuel--; g.patience == 0 && w.spent() {
		return undecided(g)
	}
	reducer := w.reducer()
	reducer.Hinted = hintedUnknowns(g.hints)
	reducer.Add(g.facts...)
	facts := reducer.Finish()
	switch {
	case reducer.Refuted:
		return refutation(reducer.Conflict)
	case reducer.Unsure:
		return undecided(g)
	}
	remaining := slices.DeleteFunc(slices.Clone(g.unknowns), func(v *term.Term) bool { return reducer.Resolve(v) != v })
	slices.SortFunc(remaining, term.ByKey)
	if w.layout == nil {
		w.layout = newLayout(g.unknowns, remaining, reducer)
	}
	parts := g.rewritten(remaining, facts, reducer.Resolve).parts()
	result := join(w.solveParts(parts, g.patience), g.want, len(g.unknowns))
	for _, a := range result.answers {
		w.substituteBack(a, reducer)
	}
	return result
}

func hintedUnknowns(hints []*term.Term) map[*term.Term]bool {
	hinted := make(map[*term.Term]bool, len(hints))
	for _, miss := range hints {
		if miss.Op == term.Sum && (len(miss.Args) == 1 || miss.Args[1].Ground) {
			miss = miss.Args[0]
		}
		hinted[miss] = miss.Op == term.Var
	}
	return hinted
}

// substituteBack gives values to the unknowns that reduction eliminated.
func (w *worker) substituteBack(a *answer, reducer *reduce.Reducer) {
	if reducer.Doubtful != nil {
		a.doubt(reducer.Doubtful)
	}
	bound := reducer.Bound()
	definitions := make([]*term.Term, len(bound))
	for i, v := range bound {
		definitions[i] = reducer.Resolve(v)
	}
	w.spreadMotion(a, bound, definitions)
	known := w.b.Replace(a.values)
	for i, v := range bound {
		a.values[v] = known.Apply(definitions[i])
	}
	if len(bound) > 0 {
		a.blocks = append([]Block{{Method: "substitution", Unknowns: bound}}, a.blocks...)
	}
}

// parts splits a goal into goals that share no unknown.
func (g goal) parts() []goal {
	index := make(map[*term.Term]int, len(g.unknowns))
	leaders := make([]int, len(g.unknowns))
	for i, v := range g.unknowns {
		index[v], leaders[i] = i, i
	}
	leader := func(i int) int {
		for leaders[i] != i {
			leaders[i], i = leaders[leaders[i]], leaders[i]
		}
		return i
	}
	// tie joins all the unknowns under t, and returns one of them.
	var tie func(t *term.Term) int
	tie = func(t *term.Term) int {
		first, seen := index[t]
		if !seen {
			first = tie(t.Args[slices.IndexFunc(t.Args, func(t *term.Term) bool { return !t.Ground })])
			for _, arg := range t.Args {
				if !arg.Ground {
					x, y := leader(first), leader(tie(arg))
					leaders[max(x, y)] = min(x, y)
				}
			}
			index[t] = first
		}
		return first
	}
	ties := slices.Concat(g.conditions(), g.hints)
	for _, o := range g.objectives {
		ties = append(ties, o.cost)
	}
	for _, d := range g.defaults {
		ties = append(ties, &term.Term{Args: []*term.Term{d.Subject, d.Value}})
	}
	for _, t := range ties {
		tie(t)
	}

	var parts []goal
	place := make([]int, len(g.unknowns))
	for i, v := range g.unknowns {
		if leader(i) == i {
			place[i], parts = len(parts), append(parts, goal{want: g.want, anyWill: g.anyWill, guided: g.guided})
		}
		part := &parts[place[leader(i)]]
		part.unknowns = append(part.unknowns, v)
	}
	partOf := func(t *term.Term) *goal { return &parts[place[leader(tie(t))]] }
	for _, fact := range g.facts {
		part := partOf(fact.Condition)
		part.facts = append(part.facts, fact)
	}
	for _, hint := range g.hints {
		partOf(hint).hints = append(partOf(hint).hints, hint)
	}
	for _, o := range g.objectives {
		partOf(o.cost).objectives = append(partOf(o.cost).objectives, o)
	}
	for _, d := range g.defaults {
		partOf(d.Subject).defaults = append(partOf(d.Subject).defaults, d)
	}
	for _, rank := range g.ranks {
		vars := term.Vars(rank)
		if part := partOf(vars[0]); !slices.ContainsFunc(vars, func(v *term.Term) bool { return partOf(v) != part }) {
			part.ranks = append(part.ranks, rank)
		}
	}
	return parts
}

// enumerationPatience is the effort after which a list of solutions is left incomplete.
const enumerationPatience = 2

// solveParts gives every part a turn at each effort, so that a hard one cannot hide another's conflict.
func (w *worker) solveParts(parts []goal, patience int) []outcome {
	outcomes := make([]outcome, len(parts))
	if patience == 0 {
		for i, part := range parts {
			if outcomes[i] = w.solvePart(part); !outcomes[i].solved() && outcomes[i].decided() {
				break
			}
		}
		return outcomes
	}
	for effort := 0; effort <= patience && (effort == 0 || w.ctx.Err() == nil); effort++ {
		var open []int
		for i, o := range outcomes {
			if o.decided() && !o.solved() {
				return outcomes
			}
			if !o.solved() || effort <= enumerationPatience && !o.exhausted && len(o.answers) < parts[i].want && o.answers[0].freedom == 0 {
				open = append(open, i)
			}
		}
		if len(open) == 0 {
			break
		}
		w.inTwoLanes(open, func(lane *worker, i int) bool {
			if effort > 0 {
				lane.report(fmt.Sprintf("searching harder (round %d) on %d unknowns", effort+1, len(parts[i].unknowns)))
			}
			lane.effort = effort
			lane.fuel = lane.budget(200) + 4*(len(parts[i].facts)+len(parts[i].defaults))
			if next := lane.solvePart(parts[i]); len(next.answers) >= len(outcomes[i].answers) {
				outcomes[i] = next
			}
			return outcomes[i].solved() || !outcomes[i].decided()
		})
	}
	return outcomes
}

// inTwoLanes deals the jobs out to two workers, each of which stops when do says so. The deal is
// fixed, whatever the machine, because what a worker has cached can tip a close decision.
func (w *worker) inTwoLanes(jobs []int, do func(lane *worker, job int) (proceed bool)) {
	work := func(lane *worker, first int) {
		for i := first; i < len(jobs) && do(lane, jobs[i]); i += 2 {
		}
	}
	if len(jobs) == 1 {
		work(w, 0)
		return
	}
	if w.partner == nil {
		w.partner = newWorker(w.ctx, w.b, w.options)
		w.partner.layout = w.layout
	}
	var finished sync.WaitGroup
	var rethrow func()
	finished.Go(func() {
		defer func() {
			if failure := recover(); failure != nil {
				rethrow = func() { panic(failure) }
			}
		}()
		work(w.partner, 1)
	})
	defer finished.Wait()
	work(w, 0)
	if finished.Wait(); rethrow != nil {
		rethrow()
	}
}

// solvePart solves a reduced goal whose unknowns all hang together.
func (w *worker) solvePart(g goal) (result outcome) {
	// A search that was cut short may have passed over solutions.
	defer func() { result.exhausted = result.exhausted && w.ctx.Err() == nil }()
	switch {
	case w.ctx.Err() != nil:
		return undecided(g)
	case len(g.objectives) > 0:
		return w.optimize(g)
	case len(g.defaults) > 0:
		return w.applyDefaults(g)
	}
	if result, ok := w.solveLone(g); ok {
		return result
	}
	built := w.construct(g)
	if built.decided() {
		return built
	}
	if needsCases(g) {
		return w.solveCases(g)
	}
	return w.solveLoose(g, built.suspects)
}

// join combines the outcomes of independent parts into at most want answers.
func join(parts []outcome, want, unknowns int) outcome {
	if i := slices.IndexFunc(parts, outcome.refuted); i >= 0 {
		return parts[i]
	}
	result := outcome{exhausted: true}
	solved := true
	for _, part := range parts {
		if part.fault != nil {
			return part
		}
		if result.exhausted = result.exhausted && part.exhausted; !part.solved() {
			solved, result.why = false, result.why.And(part.why)
		}
	}
	// The choices count up like the digits of a number, so the first answer is the best of each part.
	choices := make([]int, len(parts))
	for more := solved; more; {
		if len(result.answers) == want {
			result.exhausted = false
			break
		}
		combined := &answer{values: make(assignment, unknowns)}
		for i, part := range parts {
			combined.absorb(part.answers[choices[i]])
		}
		result.answers, more = append(result.answers, combined), false
		for i := 0; i < len(parts) && !more; i++ {
			choices[i] = (choices[i] + 1) % len(parts[i].answers)
			more = choices[i] != 0
		}
	}
	return result
}
