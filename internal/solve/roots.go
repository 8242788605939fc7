package solve

import (
	"iter"
	"math"
	"slices"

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
		if n := len(s.unknowns); len(equations) > n {
			simple := shortestFirst(equations)
			if roots, ok := c.closedForms(s, simple[:n], simple[n:], known); ok {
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

// shortestFirst sorts facts by how many of their terms have unknowns in them. Where a block is
// over-determined, the facts that say the same thing in a roundabout way then come last.
func shortestFirst(facts []reduce.Fact) []reduce.Fact {
	lengths := map[*term.Term]int{}
	for _, condition := range reduce.Conditions(facts) {
		length := 0
		term.Walk([]*term.Term{condition}, func(t *term.Term) bool {
			if !t.Ground {
				length++
			}
			return !t.Ground
		})
		lengths[condition] = length
	}
	return slices.SortedStableFunc(slices.Values(facts), func(a, b reduce.Fact) int { return lengths[a.Condition] - lengths[b.Condition] })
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
			nearest := c.b.Const(suggested(math.Round(max(-1e18, min(1e18, c.numbers.Approx(values[v]))))))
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
