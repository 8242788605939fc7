package solve

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/rat"
	"textcad/internal/solve/closed"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// The most unknowns that a block may have for each way of finding its roots.
const (
	maxClosedForm = 12
	maxManyStarts = 8
	maxExhaustive = 16
)

// A candidate is one root of a step.
type candidate struct {
	values assignment
	unused []reduce.Fact // equations of the step that the values still have to be tested against
	proof  Proof
	method string
	remote bool // an angle in it is more than a turn from where it would be looked for
}

// rootsOf returns the roots of a step, best first, or nil if they are not isolated or need case analysis.
// If there may be others, the construction's result is marked as not exhausted.
func (c *construction) rootsOf(s *step) iter.Seq[candidate] {
	if slices.ContainsFunc(s.unknowns, func(v *term.Term) bool { return v.Sort == term.Bool }) {
		return nil
	}
	known := c.before(c.stepOf[s.unknowns[0]])
	equations := substituted(s.equations, known)
	if len(s.unknowns) <= maxClosedForm {
		for _, used := range slices.Compact([]int{len(s.unknowns), len(equations)}) {
			if roots, ok := c.closedForms(s, equations[:used], equations[used:], known); ok {
				return slices.Values(roots)
			}
		}
	}
	if term.Find(reduce.Conditions(equations), isStep) != nil {
		return nil
	}
	block := c.goal
	block.unknowns, block.facts, block.hints = s.unknowns, equations, known.ApplyAll(s.hints)
	return c.numericRoots(s, block, known)
}

func (c *construction) closedForms(s *step, equations, unused []reduce.Fact, known *term.Substitution) (all []candidate, ok bool) {
	sides := make([]*term.Term, len(equations))
	for i, equation := range equations {
		switch t := equation.Condition; t.Op {
		case term.Eq:
			sides[i] = t.Args[0]
		case term.True:
			sides[i] = c.b.Zero
		default:
			return nil, true
		}
	}
	roots, method, ok := c.closed.Solve(s.unknowns, sides)
	if !ok {
		return nil, false
	}
	for _, root := range roots {
		values := make(assignment, len(s.unknowns))
		for _, v := range s.unknowns {
			values[v] = root.Values[v]
		}
		for _, option := range c.allTurns(s, candidate{values: values, unused: unused, method: method}, root.Periods, known) {
			if c.makeWhole(s, option.values) {
				all = append(all, option)
			}
		}
	}
	c.sort(s, all)
	return all, true
}

// makeWhole reports whether the values of the integer unknowns are integers, and writes them as such.
func (c *construction) makeWhole(s *step, values assignment) bool {
	for _, v := range s.unknowns {
		if v.Sort == term.Int && values[v].Sort != term.Int {
			nearest := c.b.Const(rat.FromFloat(math.Round(max(-1e18, min(1e18, c.numbers.Approx(values[v]))))))
			sign, certain := c.numbers.Sign(c.b.Sub(values[v], nearest))
			if c.result.exhausted = c.result.exhausted && certain; sign != 0 || !certain {
				return false
			}
			values[v] = nearest
		}
	}
	return true
}

func (c *construction) sort(s *step, candidates []candidate) {
	if len(candidates) < 2 {
		return
	}
	known := c.before(c.stepOf[s.unknowns[0]])
	hints, ranks := known.ApplyAll(s.hints), known.ApplyAll(s.ranks)
	slices.SortStableFunc(candidates, func(x, y candidate) int {
		switch {
		case x.remote == y.remote:
			return c.prefer(hints, ranks, x.values, y.values)
		case y.remote:
			return -1
		}
		return 1
	})
}

// allTurns returns the copies of a root whose angles differ by whole periods.
func (c *construction) allTurns(s *step, root candidate, periods map[*term.Term]rat.Rat, known *term.Substitution) []candidate {
	const most = 64
	copies := []candidate{root}
	for _, v := range s.unknowns {
		period, periodic := periods[v]
		if !periodic {
			continue
		}
		span := c.spanOf(s, v, known)
		value, size := c.numbers.Approx(root.values[v]), period.Float()
		first, last := math.Ceil((span.from-value)/size), math.Floor((span.to-value)/size)
		if allowed := float64(max(2, most/len(copies))); last-first >= allowed {
			first = max(first, min(last-allowed+1, math.Round((span.middle-value)/size-allowed/2)))
			last, span.whole = first+allowed-1, false
		}
		c.result.exhausted = c.result.exhausted && span.whole
		var turned []candidate
		for _, each := range copies {
			for turns := first; turns <= last; turns++ {
				next := each
				next.values = maps.Clone(each.values)
				next.values[v] = c.b.Add(each.values[v], c.b.Const(period.Mul(rat.FromFloat(turns))))
				next.remote = each.remote || !span.whole && math.Abs(value+turns*size-span.middle-angleSlack) > 180
				turned = append(turned, next)
			}
		}
		copies = turned
	}
	return copies
}

// angleSlack keeps rounding from moving an angle across the end of a span.
const angleSlack = 1e-9

// A span is the range in which an angle is looked for.
type span struct {
	from, middle, to float64
	whole            bool // it holds every solution that counts as different
}

func (c *construction) spanOf(s *step, angle *term.Term, known *term.Substitution) span {
	middle := 0.0
	if target := c.targets[angle]; target != nil {
		middle = c.numbers.Approx(target)
	}
	if period, ok := c.periodOf(angle, c.goal.conditions()); ok {
		return span{middle - period/2 + angleSlack, middle, middle + period/2 + angleSlack, true}
	}
	low, high := c.bounds(angle, substituted(s.checks, known))
	from, to := c.limit(low, math.Inf(-1))-angleSlack, c.limit(high, math.Inf(1))+angleSlack
	if low != nil && high != nil {
		return span{from, max(from, min(to, middle)), to, true}
	}
	middle = max(from+180, min(to-180, middle))
	reach := float64(180 + c.budget(360))
	return span{max(from, middle-reach), middle, min(to, middle+reach), false}
}

// periodOf returns the least whole number of turns, in degrees, that changes none of the conditions.
func (w *worker) periodOf(angle *term.Term, conditions []*term.Term) (float64, bool) {
	period, ok := closed.Period(w.b, angle, conditions)
	return 360 * period.Div(rat.Int(360)).Num().Float(), ok
}

// numericRoots finds roots by Newton's method and proves them. Further starts, and at last an
// exhaustive search, are tried only if the construction comes back for more.
func (c *construction) numericRoots(s *step, block goal, known *term.Substitution) iter.Seq[candidate] {
	f := c.newField(block)
	f.borrow(c.targets)
	small := len(s.unknowns) <= maxManyStarts && c.goal.guided == 0 && !c.goal.anyWill
	search := rootSearch{construction: c, step: s, field: f, known: known}
	if search.tryStarts(1); small || len(search.found) == 0 {
		search.tryStarts(max(3, 96/len(s.unknowns)))
	}
	first, isolated := search.prove()
	if !isolated {
		return nil
	}
	return func(yield func(candidate) bool) {
		batch := first
		for round := 0; ; round++ {
			for _, root := range batch {
				if !yield(root) {
					return
				}
			}
			switch {
			case c.goal.guided > 0:
				c.result.exhausted = false // the root that the hints point at is the only one of interest
				return
			case round == 0:
				search.tryStarts(c.budget(max(2, 64/len(s.unknowns))))
			case round == 1:
				search.exhaust()
			default:
				c.result.exhausted = c.result.exhausted && search.complete
				return
			}
			if batch, isolated = search.prove(); !isolated {
				search.complete = false
			}
		}
	}
}

// A rootSearch collects the distinct numeric roots of a step.
type rootSearch struct {
	*construction
	step     *step
	field    *field
	known    *term.Substitution
	starts   int
	found    [][]float64
	proved   int // how many of found have been dealt with
	complete bool
}

func (r *rootSearch) tryStarts(count int) {
	for ; count > 0 && r.ctx.Err() == nil; count-- {
		if root := r.field.solver.Find(r.ctx, r.field.start(r.starts)); root.Converged {
			r.add(root.X)
		}
		r.starts++
	}
}

func (r *rootSearch) add(x []float64) {
	x = r.field.wrapped(x)
	if !slices.ContainsFunc(r.found, func(y []float64) bool { return r.field.same(x, y) }) {
		r.found = append(r.found, x)
	}
}

func (r *rootSearch) exhaust() {
	if len(r.step.unknowns) > maxExhaustive {
		return
	}
	conditions := r.field.conditions()
	if len(r.field.periods) == 0 {
		conditions = append(conditions, reduce.Conditions(substituted(r.step.checks, r.known))...)
	}
	roots, complete := numeric.Exhaust(r.ctx, r.numbers, r.step.unknowns, conditions, r.budget(exhaustBoxes))
	for i, x := range roots {
		r.add(x)
		// Roots too close to tell apart would be counted as one.
		complete = complete && !slices.ContainsFunc(roots[:i], func(y []float64) bool { return r.field.same(x, y) })
	}
	r.complete = complete
}

// prove turns the new roots into candidates. It reports whether all of them were simple roots.
func (r *rootSearch) prove() (candidates []candidate, isolated bool) {
	isolated = true
	periods := map[*term.Term]rat.Rat{}
	for i, period := range r.field.periods {
		periods[r.field.unknowns[i]] = rat.FromFloat(period)
	}
	fresh := r.found[r.proved:]
	r.proved = len(r.found)
	slices.SortStableFunc(fresh, func(x, y []float64) int { return cmp.Compare(r.field.miss(x), r.field.miss(y)) })
	for i, x := range fresh {
		root, ok := r.field.certify(x)
		if !ok {
			r.complete, isolated = false, isolated && i > 0
			continue
		}
		candidates = append(candidates, r.allTurns(r.step, root, periods, r.known)...)
	}
	r.sort(r.step, candidates)
	return candidates, isolated
}
