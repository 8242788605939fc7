package reduce

import (
	"slices"

	"textcad/internal/rat"
	"textcad/internal/term"
)

// The angles around a closed loop of lines must add up to a multiple of 180 degrees. That is
// hard to see in polynomials, so it is checked on the angles as they were first written.

// A vector is its x and y. The zero value stands for the x axis.
type vector [2]*term.Term

// A bearing says that turning one vector by some degrees makes it parallel to another.
type bearing struct {
	from, to vector
	turn     *term.Term
	why      *Why
	measured bool // through atan2, so that neither vector is zero
}

// noteBearing remembers a fact that fixes an angle, or makes lines parallel or perpendicular.
func (r *Reducer) noteBearing(fact Fact) {
	if !fact.IsEquation() || fact.Condition.Args[0].Op != term.Sum && fact.Condition.Args[0].Op != term.Atan2 {
		return
	}
	t := fact.Condition.Args[0]
	if from, to, turn, ok := r.asDotOrCross(t); ok {
		r.bearings = append(r.bearings, bearing{from, to, r.b.Int(turn), fact.Why, false})
	}
	if !isDirection(t) && !slices.ContainsFunc(t.Args, isDirection) {
		return
	}
	form := r.b.Form(t)
	i := slices.IndexFunc(form.Atoms, isDirection)
	if i < 0 {
		return
	}
	y, x := form.Atoms[i].Args[0], form.Atoms[i].Args[1]
	found := bearing{to: vector{x, y}, turn: r.b.Isolate(form, i), why: fact.Why, measured: true}
	if u, v, turn, ok := r.asDotOrCross(x); ok && turn == 90 {
		for _, pair := range [][2]vector{{u, v}, {v, u}} {
			// Only the ratio matters, as a common factor turns a direction by 0 or 180 degrees.
			dot, cross := r.dot(pair[0], pair[1]), r.cross(pair[0], pair[1])
			if scale := r.b.Div(x, dot); scale.IsConst() && y == r.b.Mul(scale, cross) {
				found.from, found.to = pair[0], pair[1]
			}
		}
	}
	r.bearings = append(r.bearings, found)
}

func (r *Reducer) dot(u, v vector) *term.Term {
	return r.b.Add(r.b.Mul(u[0], v[0]), r.b.Mul(u[1], v[1]))
}

func (r *Reducer) cross(u, v vector) *term.Term {
	return r.b.Sub(r.b.Mul(u[0], v[1]), r.b.Mul(u[1], v[0]))
}

// asDotOrCross recognises a multiple of the dot or cross product of two differences of points,
// and returns the angle between them at which it is zero.
func (r *Reducer) asDotOrCross(t *term.Term) (u, v vector, turn int64, ok bool) {
	if t.Op != term.Sum || len(t.Args) != 2 || t.Args[0].Op != term.Product || t.Args[1].Op != term.Product {
		return u, v, 0, false
	}
	factors := slices.Concat(t.Args[0].Args, t.Args[1].Args)
	var vectors []vector
	for _, x := range factors {
		if y := r.twin(x, factors); y != nil {
			vectors = append(vectors, vector{x, y})
		}
	}
	if len(vectors) != 2 {
		return u, v, 0, false
	}
	u, v = vectors[0], vectors[1]
	zero := r.b.Eq(t, r.b.Zero)
	if zero == r.b.Eq(r.dot(u, v), r.b.Zero) {
		return u, v, 90, true
	}
	return u, v, 0, zero == r.b.Eq(r.cross(u, v), r.b.Zero)
}

// twin returns, for a sum of x coordinates, the same sum of y coordinates, if a factor is a multiple of that.
func (r *Reducer) twin(x *term.Term, factors []*term.Term) *term.Term {
	ys := map[string]*term.Term{}
	for _, v := range term.Vars(factors...) {
		if v.Unknown.Role == term.Y {
			ys[v.Unknown.Point] = v
		}
	}
	form := r.b.Form(x)
	atoms := make([]*term.Term, len(form.Atoms))
	for i, atom := range form.Atoms {
		if atom.Op != term.Var || atom.Unknown.Role != term.X || ys[atom.Unknown.Point] == nil {
			return nil
		}
		atoms[i] = ys[atom.Unknown.Point]
	}
	if len(atoms) == 0 || !form.Offset.IsZero() {
		return nil
	}
	return r.b.Linear(rat.Zero, form.Coeffs, atoms)
}

// A heading is a line's direction, as a turn from another line's.
type heading struct {
	from vector
	turn rat.Rat
	why  *Why
}

// checkBearings refutes the facts if their angles do not close around some loop of lines.
func (r *Reducer) checkBearings() {
	if !slices.ContainsFunc(r.bearings, func(b bearing) bool { return b.measured }) {
		return
	}
	nonzero := map[vector]*Why{}
	for _, b := range r.bearings {
		for _, v := range []vector{b.from, b.to} {
			if line, why := r.lineOf(v); b.measured && nonzero[line] == nil {
				nonzero[line] = b.why.And(why)
			}
		}
	}
	headings := map[vector]heading{}
	headingOf := func(v vector) (total heading, usable bool) {
		total.from, total.why = r.lineOf(v)
		_, usable = nonzero[total.from]
		for step, ok := headings[total.from]; ok; step, ok = headings[step.from] {
			total = heading{step.from, total.turn.Add(step.turn), total.why.And(step.why)}
		}
		return total, usable
	}
	for _, b := range r.bearings {
		from, ok1 := headingOf(b.from)
		to, ok2 := headingOf(b.to)
		turn, why := r.resolve(b.turn)
		if !ok1 || !ok2 || !turn.IsConst() {
			continue
		}
		why = b.why.And(why).And(from.why).And(to.why)
		if !b.measured {
			first, _ := r.lineOf(b.from)
			second, _ := r.lineOf(b.to)
			why = why.And(nonzero[first]).And(nonzero[second])
		}
		gap := from.turn.Add(turn.Value).Sub(to.turn)
		if from.from != to.from {
			headings[to.from] = heading{from.from, gap, why}
		} else if !gap.Mod(rat.Int(180)).IsZero() {
			r.Refuted, r.Conflict = true, why
			return
		}
	}
}

// lineOf returns the same vector for all that the bindings make equal or opposite.
func (r *Reducer) lineOf(v vector) (vector, *Why) {
	if v == (vector{}) {
		return v, nil
	}
	x, whyX := r.resolve(v[0])
	y, whyY := r.resolve(v[1])
	if term.Compare(y, r.b.Neg(y)) > 0 {
		x, y = r.b.Neg(x), r.b.Neg(y)
	}
	return vector{x, y}, whyX.And(whyY)
}
