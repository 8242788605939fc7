package solve

import (
	"cmp"
	"math"
	"sync"

	"textcad/internal/exact"
	"textcad/internal/numeric"
	"textcad/internal/solve/reduce"
	"textcad/internal/term"
)

// A layout is what the choice of free values needs to know about the whole design.
// Workers share it, and it is worked out only if something is free.
type layout struct {
	resting func() map[*term.Term]float64 // where each unknown goes if nothing moves it

	coordinates map[*term.Term]*term.Term // of every point, reduced
	once        sync.Once
	fixed       map[spot]bool
	moving      map[*term.Term][][3]*term.Term // by their first unknown
}

// A spot is a position, rounded so that equal ones compare equal.
type spot [3]float64

func spotAt(coordinates ...float64) (s spot) {
	for i, c := range coordinates {
		s[i] = math.Round(c * 1e5)
	}
	return s
}

func newLayout(unknowns, remaining []*term.Term, reducer *reduce.Reducer) *layout {
	l := &layout{resting: sync.OnceValue(func() map[*term.Term]float64 { return restingPlaces(remaining, reducer.Hinted) })}
	l.coordinates = map[*term.Term]*term.Term{}
	for _, v := range unknowns {
		if v.Unknown.Role >= term.X && len(remaining) > 0 {
			l.coordinates[v] = reducer.Resolve(v)
		}
	}
	return l
}

func (l *layout) sortPoints(numbers *exact.Evaluator) {
	zero := numbers.Builder().Zero
	points := map[string][3]*term.Term{}
	for v, coordinate := range l.coordinates {
		p, seen := points[v.Unknown.Point]
		if !seen {
			p = [3]*term.Term{zero, zero, zero}
		}
		p[v.Unknown.Role-term.X] = coordinate
		points[v.Unknown.Point] = p
	}
	l.fixed, l.moving = map[spot]bool{}, map[*term.Term][][3]*term.Term{}
	for _, p := range points {
		if vars := term.Vars(p[:]...); len(vars) > 0 {
			l.moving[vars[0]] = append(l.moving[vars[0]], p)
		} else {
			l.fixed[spotAt(numbers.Approx(p[0]), numbers.Approx(p[1]), numbers.Approx(p[2]))] = true
		}
	}
}

// coincidences counts the field's points that lie, at x, on a fixed point or on one another.
func (f *field) coincidences(x []float64) int {
	l := f.layout
	// An evaluator of its own keeps each worker's caches the same, whichever comes here first.
	l.once.Do(func() { l.sortPoints(exact.NewEvaluator(f.ctx, f.b)) })
	var coordinates []*term.Term
	seen := map[[3]*term.Term]bool{}
	for _, v := range f.unknowns {
		for _, p := range l.moving[v] {
			if !seen[p] && f.covers(p[:]...) {
				seen[p] = true
				coordinates = append(coordinates, p[:]...)
			}
		}
	}
	spots := map[spot]bool{}
	for at := numeric.Compile(f.numbers, f.unknowns, coordinates).Values(x); len(at) > 0; at = at[3:] {
		if s := spotAt(at[:3]...); !l.fixed[s] {
			spots[s] = true
		}
	}
	return len(seen) - len(spots)
}

// uncrowded looks for a solution in which fewer points coincide: a rhombus can also lie folded in half.
func (f *field) uncrowded(x []float64) []float64 {
	if len(f.hints) > 0 || f.anyWill {
		return x
	}
	least := f.coincidences(x)
	for attempt := 1; least > 0 && attempt <= 1+100/len(x); attempt++ {
		if found := f.solver.Find(f.ctx, f.start(attempt)); found.Converged {
			if count := f.coincidences(found.X); count < least {
				x, least = found.X, count
			}
		}
	}
	return x
}

// restingPlaces gives unknowns values that make no degenerate geometry: sizes differ and are
// positive, and points lie on a spiral, so that no two coincide and few line up.
func restingPlaces(unknowns []*term.Term, hinted map[*term.Term]bool) map[*term.Term]float64 {
	const goldenAngle = 2.399963
	places := map[*term.Term]float64{}
	points := map[string]float64{}
	var counts [term.X]float64
	for _, v := range unknowns {
		role := v.Unknown.Role
		switch {
		case hinted[v] || v.Sort != term.Real:
		case role < term.X:
			counts[role]++
			places[v] = counts[role] * [...]float64{term.Scalar: 1, term.Length: 10, term.Angle: 25}[role]
		default:
			key := cmp.Or(v.Unknown.Point, v.Unknown.Key)
			if points[key] == 0 {
				points[key] = float64(len(points) + 1)
			}
			turn := points[key]
			sin, cos := math.Sincos(1.1 + (turn-1)*goldenAngle)
			places[v] = math.Round(22.4 * math.Sqrt(turn) * [...]float64{cos, sin, 0.6}[role-term.X])
		}
	}
	return places
}
