// Package prune finds every solution of a few constraints, or proves that there is none, by
// branch and prune in interval arithmetic.
//
// A box is shrunk by propagation (HC4), which works on boxes of any size, and by interval Newton,
// which takes over as they get small. What will not shrink is split. A box that shrinks to almost
// nothing must be shown to hold at most one solution; if that fails the search is incomplete,
// and stops, so a curve of solutions costs only one dive.
package prune

import (
	"context"
	"math"
	"slices"

	"textcad/internal/exact"
	"textcad/internal/numeric/interval"
	"textcad/internal/numeric/sparse"
	"textcad/internal/numeric/tape"
	"textcad/internal/term"
)

// A Box is a range for each unknown.
type Box = []interval.Interval

// A Search holds compiled conditions. Its ints are outputs of the tape.
type Search struct {
	intervals *tape.Intervals
	pattern   *sparse.Matrix
	atoms     []atom
	choices   []choice
	periods   []float64 // of each unknown, or 0

	start       region
	roots       []isolated
	remoteBoxes int
}

// An atom is a comparison of a subject with zero.
type atom struct {
	condition, subject int
	equation           bool
}

// A choice is a disjunction.
type choice struct {
	condition   int
	options     []int
	hasEquation bool
}

// A region is the points of a box at which some conditions hold.
type region struct {
	box        Box
	conditions []int
	demanded   []bool // for each atom, whether it is known to hold at every solution here
	depth      int
}

// New compiles conditions on Real unknowns.
func New(evaluator *exact.Evaluator, vars, conditions []*term.Term) *Search {
	s := &Search{periods: periods(vars, conditions)}
	var outputs []*term.Term
	index := map[*term.Term]int{}
	output := func(t *term.Term) int {
		if _, known := index[t]; !known {
			index[t], outputs = len(outputs), append(outputs, t)
		}
		return index[t]
	}
	conditions = withoutRestatements(evaluator.Builder(), conditions)
	for _, condition := range conditions {
		s.start.conditions = append(s.start.conditions, output(condition))
	}
	term.Walk(conditions, func(t *term.Term) bool {
		switch {
		case t.Ground:
			return false
		case t.IsComparison():
			s.atoms = append(s.atoms, atom{output(t), output(t.Args[0]), t.Op == term.Eq})
		case t.Op == term.Or:
			s.choices = append(s.choices, newChoice(t, output))
		}
		return true
	})
	compiled := tape.Compile(evaluator, vars, outputs)
	s.intervals, s.pattern = compiled.Intervals(), compiled.Pattern()
	s.start.demanded = make([]bool, len(s.atoms))
	for _, period := range s.periods {
		whole := interval.Entire()
		if period > 0 {
			whole = interval.Point(0).Widen(period / 2)
		}
		s.start.box = append(s.start.box, whole)
	}
	return s
}

func withoutRestatements(b *term.Builder, conditions []*term.Term) []*term.Term {
	var plain *term.Substitution
	plain = b.Substitution(func(t *term.Term) *term.Term {
		if t.Op == term.Restate {
			return plain.Apply(t.Args[0])
		}
		return nil
	})
	stripped := make([]*term.Term, len(conditions))
	for i, condition := range conditions {
		stripped[i] = plain.Apply(condition)
	}
	return stripped
}

func newChoice(or *term.Term, output func(*term.Term) int) choice {
	c := choice{condition: output(or)}
	isEquation := func(t *term.Term) bool { return t.Op == term.Eq }
	for _, option := range or.Args {
		c.options = append(c.options, output(option))
		c.hasEquation = c.hasEquation || isEquation(option) || option.Op == term.And && slices.ContainsFunc(option.Args, isEquation)
	}
	return c
}

// Bounds shrinks the search to a box that holds every solution. If it reports that there is none, do not Run.
func (s *Search) Bounds(ctx context.Context) (Box, bool) {
	possible := s.contract(ctx, &s.start)
	return slices.Clone(s.start.box), possible
}

// Run searches at most maxBoxes boxes. If it is complete, every solution lies in a tiny box around
// one of the roots, and no such box holds two.
func (s *Search) Run(ctx context.Context, maxBoxes int) (roots [][]float64, complete bool) {
	pending := []region{s.start.clone()}
	for complete = true; complete && len(pending) > 0; maxBoxes-- {
		r := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch {
		case maxBoxes <= 0 || ctx.Err() != nil:
			complete = false
		case s.contract(ctx, &r) && !s.isolate(r):
			parts := s.split(r)
			pending, complete = append(pending, parts...), parts != nil
		}
	}
	for _, root := range s.roots {
		roots = append(roots, Centre(root.tight))
	}
	slices.SortFunc(roots, slices.Compare)
	return roots, complete
}

func (r region) clone() region {
	return region{slices.Clone(r.box), slices.Clip(r.conditions), slices.Clone(r.demanded), r.depth + 1}
}

// contract shrinks a region for as long as that pays, and reports whether anything is left.
func (s *Search) contract(ctx context.Context, r *region) bool {
	for round := 0; round < 20 && ctx.Err() == nil; round++ {
		if !s.propagate(ctx, r) {
			return false
		}
		before := slices.Clone(r.box)
		if !s.newton(r) {
			return false
		}
		if !shrank(before, r.box, 0.8) {
			break
		}
	}
	return true
}

func (s *Search) propagate(ctx context.Context, r *region) bool {
	for pass := 0; pass < 20+len(r.box) && ctx.Err() == nil; pass++ {
		before := slices.Clone(r.box)
		if !s.intervals.Narrow(r.box, r.conditions) {
			return false
		}
		for i, a := range s.atoms {
			r.demanded[i] = r.demanded[i] || s.intervals.Demanded(a.condition)
		}
		if !shrank(before, r.box, 0.9) {
			break
		}
	}
	return true
}

// shrank reports whether some range has become narrower than that share of its width, or has gained a bound.
func shrank(before, after Box, share float64) bool {
	for j, was := range before {
		now := after[j]
		if now.Width() < share*was.Width() || math.IsInf(was.Lo, 0) != math.IsInf(now.Lo, 0) || math.IsInf(was.Hi, 0) != math.IsInf(now.Hi, 0) {
			return true
		}
	}
	return false
}

// Centre returns a point of the box: its middle, or where it is unbounded, the nearest to zero.
func Centre(box Box) []float64 {
	x := make([]float64, len(box))
	for j, side := range box {
		if x[j] = min(max(0, side.Lo), side.Hi); side.IsBounded() {
			x[j] = side.Mid()
		}
	}
	return x
}

// PointBox returns the box that holds only x.
func PointBox(x []float64) Box {
	box := make(Box, len(x))
	for j, value := range x {
		box[j] = interval.Point(value)
	}
	return box
}
