package solve

import (
	"cmp"
	"slices"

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
	for _, p := range w.pivots(g, points) {
		velocities := assignment{}
		for _, q := range points {
			velocities[q.axes[0]], velocities[q.axes[1]] = b.Sub(p.center[1], q.axes[1]), b.Sub(q.axes[0], p.center[0])
		}
		if w.unchangedBy(g, func(v *term.Term) *term.Term { return velocities[v] }) {
			return []*term.Term{b.Eq(p.lever.axes[1], p.center[1]), b.Le(p.center[0], p.lever.axes[0])}
		}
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

// A pivot is a place about which a design might turn, and a point that is tied to it.
type pivot struct {
	center [2]*term.Term
	lever  freePoint
}

// pivots finds a few known places from which the facts measure an unknown point.
func (w *worker) pivots(g goal, points []freePoint) (pivots []pivot) {
	offsets := assignment{}
	term.Walk(g.conditions(), func(t *term.Term) bool {
		for _, factor := range t.Args {
			if t.Op != term.Product || factor.Ground {
				break
			}
			if form := w.b.Form(factor); len(form.Atoms) == 1 && offsets[form.Atoms[0]] == nil {
				offsets[form.Atoms[0]] = w.b.Isolate(form, 0)
			}
		}
		return !t.Ground
	})
	for _, p := range points {
		center := [2]*term.Term{offsets[p.axes[0]], offsets[p.axes[1]]}
		known := slices.ContainsFunc(pivots, func(other pivot) bool { return other.center == center })
		if center[0] != nil && center[1] != nil && !known && len(pivots) < 2 {
			pivots = append(pivots, pivot{center, p})
		}
	}
	return pivots
}

// unchangedBy reports whether everything that the facts compare provably stays the same
// when the unknowns move at the given velocities.
func (w *worker) unchangedBy(g goal, velocity func(*term.Term) *term.Term) bool {
	changes := func(t *term.Term) bool {
		ring := poly.NewRing(w.b)
		for _, coeff := range ring.Expand(w.b.Derivative(t, velocity)) {
			if sign, certain := w.numbers.Sign(coeff); sign != 0 || !certain {
				return true
			}
		}
		return ring.Overflow
	}
	unchanged := true
	term.Walk(g.conditions(), func(t *term.Term) bool {
		if t.Ground || !unchanged {
			return false
		}
		if length := w.squaredLength(t); length != nil && !changes(length) {
			return false
		}
		// Steps, and directions at their cut, jump where a derivative sees nothing, so their insides must not move.
		if t.IsComparison() || t.Op == term.Floor || t.Op == term.Atan2 {
			unchanged = !slices.ContainsFunc(t.Args, changes)
		}
		return true
	})
	return unchanged
}

// squaredLength reads "dx != 0 or dy != 0" as a condition on dx^2 + dy^2. It returns nil for any other.
func (w *worker) squaredLength(t *term.Term) *term.Term {
	if t.Op != term.Or {
		return nil
	}
	var squares []*term.Term
	for _, option := range t.Args {
		if option.Op != term.Not || option.Args[0].Op != term.Eq || term.Find(option.Args, term.Bends) != nil {
			return nil
		}
		squares = append(squares, w.b.Pow(option.Args[0].Args[0], 2))
	}
	return w.b.Add(squares...)
}
