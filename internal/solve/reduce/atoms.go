package reduce

import (
	"maps"
	"slices"

	"textcad/internal/rat"
	"textcad/internal/solve/poly"
	"textcad/internal/term"
)

// An echelon holds equations that are each solved for an atom.
type echelon struct {
	b    *term.Builder
	rows map[*term.Term]row
}

type row struct {
	equals *term.Term
	why    *Why
}

// reduce rewrites a form until it has no solved atom, or the work passes a bound that keeps fill-in in check.
func (e echelon) reduce(form term.Form) (term.Form, *Why) {
	var why *Why
	for range 32 {
		terms, coeffs := slices.Clone(form.Atoms), slices.Clone(form.Coeffs)
		for i, atom := range form.Atoms {
			if solved, ok := e.rows[atom]; ok {
				terms[i], why = solved.equals, why.And(solved.why)
			}
		}
		if slices.Equal(terms, form.Atoms) {
			break
		}
		form = e.b.Form(e.b.Linear(rat.Zero, append(coeffs, rat.One), append(terms, form.Offset)))
	}
	return form, why
}

// eliminateAtoms runs Gaussian elimination with distances, sines and products as the unknowns.
// An equation is replaced only by one that is plainly simpler.
func (r *Reducer) eliminateAtoms() (changed bool) {
	type equation struct {
		*entry
		form term.Form
	}
	live := r.live()
	var equations []equation
	for _, e := range live {
		if e.IsEquation() {
			equations = append(equations, equation{e, r.b.Form(e.Condition.Args[0])})
		}
	}
	slices.SortStableFunc(equations, func(x, y equation) int { return len(x.form.Atoms) - len(y.form.Atoms) })
	solved := echelon{r.b, make(map[*term.Term]row, len(equations))}
	fixed := map[*term.Term]*entry{}
	for _, e := range equations {
		form, why := solved.reduce(e.form)
		pivot := slices.IndexFunc(form.Atoms, isNonlinear)
		if len(form.Atoms) < len(e.form.Atoms) && len(form.Atoms) <= 1 || pivot < 0 && slices.ContainsFunc(e.form.Atoms, isNonlinear) {
			sum := r.b.Add(r.b.Linear(rat.Zero, form.Coeffs, form.Atoms), form.Offset)
			r.replace(e.entry, Fact{r.b.Eq(sum, r.b.Zero), e.Why.And(why)})
			changed = true
		} else if pivot >= 0 && solved.rows[form.Atoms[pivot]].equals == nil {
			solved.rows[form.Atoms[pivot]] = row{r.b.Isolate(form, pivot), e.Why.And(why)}
			if len(e.form.Atoms) == 1 {
				fixed[e.form.Atoms[0]] = e.entry
			}
		}
	}
	return changed || r.restate(live, solved) || r.spreadFixedAtoms(live, fixed, solved)
}

func isNonlinear(atom *term.Term) bool { return atom.Op != term.Var }

// eliminateMonomials multiplies polynomial equations out, to find those that the others imply
// although they are written differently, as a rectangle's fourth right angle is.
func (r *Reducer) eliminateMonomials() (changed bool) {
	live := slices.DeleteFunc(r.live(), func(e *entry) bool { return !e.IsEquation() })
	isProduct := func(t *term.Term) bool { return t.Op == term.Product }
	mayHide := func(e *entry) bool {
		return slices.ContainsFunc(r.b.Form(e.Condition.Args[0]).Atoms, isProduct) ||
			term.Find(e.Condition.Args, func(t *term.Term) bool { return t.Op == term.Sin }) != nil
	}
	if len(live) > maxMultipliedOut || !slices.ContainsFunc(live, mayHide) {
		return false
	}
	solved := echelon{r.b, map[*term.Term]row{}}
	for _, e := range live {
		equation := Squared(r.b, e.Condition)
		if equation.Op != term.Eq {
			continue
		}
		ring := poly.NewRing(r.b)
		expanded := maps.Clone(ring.WithoutSquaredSines(ring.Expand(equation.Args[0])))
		if ring.Overflow {
			continue
		}
		for _, monomial := range expanded.Monomials() {
			if sign, certain := r.numbers.Sign(expanded[monomial]); certain && sign == 0 {
				delete(expanded, monomial)
			}
		}
		form, why := solved.reduce(r.b.Form(ring.Term(expanded)))
		pivot := slices.IndexFunc(form.Atoms, isNonlinear)
		switch {
		case len(form.Atoms) == 0 || pivot < 0 && slices.ContainsFunc(r.b.Form(e.Condition.Args[0]).Atoms, isProduct):
			sum := r.b.Add(r.b.Linear(rat.Zero, form.Coeffs, form.Atoms), form.Offset)
			r.replace(e, Fact{r.b.Eq(sum, r.b.Zero), e.Why.And(why)})
			changed = true
		case pivot >= 0 && solved.rows[form.Atoms[pivot]].equals == nil:
			solved.rows[form.Atoms[pivot]] = row{r.b.Isolate(form, pivot), e.Why.And(why)}
		}
	}
	return changed
}

// maxMultipliedOut bounds the equations that eliminateMonomials takes on.
const maxMultipliedOut = 200

// spreadFixedAtoms puts the value of an atom that an equation fixes wherever else it appears.
func (r *Reducer) spreadFixedAtoms(live []*entry, fixed map[*term.Term]*entry, solved echelon) (changed bool) {
	if len(fixed) == 0 {
		return false
	}
	for _, e := range live {
		why := e.Why
		condition := r.b.Substitution(func(t *term.Term) *term.Term {
			if source := fixed[t]; source != nil && source != e && !source.gone {
				why = why.And(solved.rows[t].why)
				return solved.rows[t].equals
			}
			return nil
		}).Apply(e.Condition)
		if condition != e.Condition {
			r.replace(e, Fact{condition, why})
			changed = true
		}
	}
	return changed
}

// restate switches to a fact's easier form where the equations show that it applies.
func (r *Reducer) restate(live []*entry, solved echelon) (changed bool) {
	for _, e := range live {
		for t := e.Condition; t.Op == term.Restate; t = t.Args[0] {
			if why, ok := r.follows(t.Args[1], solved); ok {
				r.replace(e, Fact{t.Args[2], e.Why.And(why)})
				changed = true
				break
			}
		}
	}
	return changed
}

func (r *Reducer) follows(condition *term.Term, solved echelon) (why *Why, ok bool) {
	switch condition.Op {
	case term.Eq:
		form, why := solved.reduce(r.b.Form(condition.Args[0]))
		return why, len(form.Atoms) == 0 && r.settle(r.b.Eq(form.Offset, r.b.Zero)) == r.b.True
	case term.And, term.Or:
		for _, part := range condition.Args {
			because, holds := r.follows(part, solved)
			if holds == (condition.Op == term.Or) {
				return because, holds
			}
			why = why.And(because)
		}
		return why, condition.Op == term.And
	}
	return nil, false
}

// dropRestatements gives up on the easier forms that turned out not to apply.
func (r *Reducer) dropRestatements() (changed bool) {
	for _, e := range r.live() {
		if t := e.Condition; t.Op == term.Restate {
			for t.Op == term.Restate {
				t = t.Args[0]
			}
			r.replace(e, Fact{t, e.Why})
			changed = true
		}
	}
	return changed
}
