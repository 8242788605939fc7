package solve

import (
	"cmp"
	"iter"
	"slices"

	"textcad/internal/numeric"
	"textcad/internal/rat"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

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
		periods[r.field.unknowns[i]] = period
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
