package solve

import (
	"cmp"
	"slices"

	"textcad/internal/solve/closed"
	"textcad/internal/solve/poly"
	"textcad/internal/term"
)

// A freePoint is the coordinates of a point that are still unknown. Any may be nil.
type freePoint struct {
	axes  [3]*term.Term
	facts int // how many mention it
}

// anchors returns conditions that take away a rigid motion which changes none of the facts.
// The goal has a solution with them exactly if it has one without, and is far easier to decide.
func (w *worker) anchors(g goal) (anchors []*term.Term) {
	b := w.b
	points := freePoints(g)
	for axis, role := range []term.Role{term.X, term.Y, term.Z} {
		first := slices.IndexFunc(points, func(p freePoint) bool { return p.axes[axis] != nil })
		slide := func(v *term.Term) *term.Term {
			if v.Unknown.Role == role {
				return b.One
			}
			return nil
		}
		if first >= 0 && w.unchangedBy(g, slide) {
			anchors = append(anchors, b.Eq(points[first].axes[axis], b.Zero))
		}
	}
	if len(anchors) > 0 || len(points) == 0 || slices.ContainsFunc(points, func(p freePoint) bool { return p.axes[0] == nil || p.axes[1] == nil }) {
		return anchors
	}
	center, lever := w.pivot(g, points)
	velocities := assignment{}
	for _, p := range points {
		velocities[p.axes[0]], velocities[p.axes[1]] = b.Sub(center[1], p.axes[1]), b.Sub(p.axes[0], center[0])
	}
	if w.unchangedBy(g, func(v *term.Term) *term.Term { return velocities[v] }) {
		return []*term.Term{b.Eq(lever.axes[1], center[1]), b.Le(center[0], lever.axes[0])}
	}
	return nil
}

// freePoints lists the goal's points, the most constrained first.
func freePoints(g goal) (points []freePoint) {
	mentions := map[*term.Term]int{}
	for _, fact := range g.facts {
		for _, v := range term.Vars(fact.Condition) {
			mentions[v]++
		}
	}
	index := map[string]int{}
	for _, v := range g.unknowns {
		if v.Unknown.Role < term.X {
			continue
		}
		key := cmp.Or(v.Unknown.Point, v.Unknown.Key)
		if _, seen := index[key]; !seen {
			index[key], points = len(points), append(points, freePoint{})
		}
		p := &points[index[key]]
		p.axes[v.Unknown.Role-term.X], p.facts = v, max(p.facts, mentions[v])
	}
	slices.SortStableFunc(points, func(p, q freePoint) int { return q.facts - p.facts })
	return points
}

// pivot guesses the point about which the design might turn, and a point at a known distance from it.
func (w *worker) pivot(g goal, points []freePoint) (center [2]*term.Term, lever freePoint) {
	best := len(points)
	center = [2]*term.Term{w.b.Zero, w.b.Zero}
	for _, fact := range g.facts {
		if !fact.Condition.IsComparison() {
			continue
		}
		circle, ok := closed.AsCircle(w.b, fact.Condition.Args[0])
		if !ok {
			continue
		}
		if circle.Vars[0].Unknown.Role == term.Y {
			slices.Reverse(circle.Vars[:])
			slices.Reverse(circle.Center[:])
		}
		if i := slices.IndexFunc(points, func(p freePoint) bool { return p.axes[0] == circle.Vars[0] }); i >= 0 && i < best {
			best, center = i, circle.Center
		}
	}
	return center, points[best%len(points)]
}

// unchangedBy reports whether everything that the facts compare provably stays the same
// when the unknowns move at the given velocities.
func (w *worker) unchangedBy(g goal, velocity func(*term.Term) *term.Term) bool {
	changes := func(t *term.Term) bool {
		// Steps and kinks have a zero derivative without being constant, so their insides are tested too.
		if !t.IsComparison() && t.Op != term.Floor {
			return false
		}
		ring := poly.NewRing(w.b)
		for _, coeff := range ring.Expand(w.b.Derivative(t.Args[0], velocity)) {
			if sign, certain := w.numbers.Sign(coeff); sign != 0 || !certain {
				return true
			}
		}
		return ring.Overflow
	}
	// A direction jumps at its cut, where a derivative says nothing, unless its vector does not move at all.
	turns := func(t *term.Term) bool {
		return t.Op == term.Atan2 && slices.ContainsFunc(t.Args, func(arg *term.Term) bool {
			return changes(&term.Term{Op: term.Eq, Args: []*term.Term{arg}})
		})
	}
	return term.Find(g.conditions(), func(t *term.Term) bool { return changes(t) || turns(t) }) == nil
}
