package reduce

import (
	"cmp"
	"slices"

	"textcad/internal/term"
)

// A rewrite is what a term equalled when a number of unknowns had been bound.
type rewrite struct {
	result *term.Term
	why    *Why
	bound  int
}

// Resolve returns t with every bound unknown replaced.
func (r *Reducer) Resolve(t *term.Term) *term.Term {
	result, _ := r.resolve(t)
	return result
}

// ResolveFact is Resolve for a fact, which then also rests on the bindings that it used.
func (r *Reducer) ResolveFact(fact Fact) Fact {
	condition, why := r.resolve(fact.Condition)
	return Fact{condition, fact.Why.And(why)}
}

func (r *Reducer) resolve(t *term.Term) (*term.Term, *Why) {
	if t.Ground {
		return r.settle(t), nil
	}
	if t.IsComparison() {
		return r.rebuild(t) // seldom met twice, and cheap once its argument is remembered
	}
	if known := r.rewrites[t]; known != nil && known.result != t {
		if !known.result.Ground && known.bound != len(r.bound) {
			result, why := r.resolve(known.result)
			*known = rewrite{result, known.why.And(why), len(r.bound)}
		}
		return known.result, known.why
	} else if t.Op == term.Var || known != nil && known.bound == len(r.bound) {
		return t, nil
	}
	result, why := r.rebuild(t)
	if t.Op != term.Sum || slices.ContainsFunc(t.Args, func(arg *term.Term) bool { return len(arg.Args) > 0 && !arg.Ground }) {
		r.rewrites[t] = &rewrite{result, why, len(r.bound)} // a sum of leaves costs less to redo than to remember
	}
	return result, why
}

func (r *Reducer) rebuild(t *term.Term) (*term.Term, *Why) {
	var all *Why
	args := make([]*term.Term, 0, 8)
	for i, arg := range t.Args {
		result, why := r.resolve(arg)
		switch decided := result == r.b.True || result == r.b.False; {
		case decided && t.Op == term.Ite && i == 0:
			// The other branch may be undefined, and what it rests on is beside the point.
			branch := t.Args[1]
			if result == r.b.False {
				branch = t.Args[2]
			}
			result, because := r.resolve(branch)
			return result, why.And(because)
		case result == r.b.True && t.Op == term.Or, result == r.b.False && t.Op == term.And:
			return result, why
		}
		args, all = append(args, result), all.And(why)
	}
	return r.simplerRoot(r.settle(r.b.With(t, args))), all
}

// settle folds a ground condition whose truth can be proved.
func (r *Reducer) settle(t *term.Term) *term.Term {
	if t.Ground && t.Sort == term.Bool && len(t.Args) > 0 {
		if holds, certain := r.numbers.Truth(t); certain {
			return r.b.Bool(holds)
		}
	}
	return t
}

func (r *Reducer) bind(v, value *term.Term, why *Why) {
	if value.Ground && value.Sort != term.Bool && value.Op != term.Const {
		value = r.numbers.Simplify(value)
	}
	r.bound = append(r.bound, v)
	r.rewrites[v] = &rewrite{value, why, len(r.bound)}
	for _, e := range r.watchers[v] {
		if !e.queued && !e.gone {
			e.queued = true
			r.queue = append(r.queue, e)
		}
	}
	delete(r.watchers, v)
}

// bindFrom uses the fact up by binding one of its unknowns, if it can.
func (r *Reducer) bindFrom(fact Fact) bool {
	switch t := fact.Condition; {
	case t.Op == term.Var:
		r.bind(t, r.b.True, fact.Why)
	case t.Op == term.Not && t.Args[0].Op == term.Var:
		r.bind(t.Args[0], r.b.False, fact.Why)
	case t.Op == term.Or:
		return r.bindTruthValue(fact)
	case t.Op == term.Eq && (!r.constantsOnly || fixesUnknown(t)):
		return r.bindNumber(fact, nil) || r.bindAffine(fact)
	default:
		return false
	}
	return true
}

// bindTruthValue recognises "v == condition", which is built as (v and c) or (not v and not c).
func (r *Reducer) bindTruthValue(fact Fact) bool {
	cases := fact.Condition.Args
	if len(cases) != 2 || cases[0].Op != term.And || cases[1].Op != term.And {
		return false
	}
	for _, v := range slices.Concat(cases[0].Args, cases[1].Args) {
		if v.Op != term.Var {
			continue
		}
		ifTrue := r.b.Replace(map[*term.Term]*term.Term{v: r.b.True}).Apply(fact.Condition)
		ifFalse := r.b.Replace(map[*term.Term]*term.Term{v: r.b.False}).Apply(fact.Condition)
		if r.b.Not(ifTrue) == ifFalse {
			r.bind(v, ifTrue, fact.Why)
			return true
		}
	}
	return false
}

// bindNumber solves an equation for the unknown that matters least. A plain unknown is not
// replaced by a root unless it is a loner: one radius in three tangencies is easy to solve for,
// while the differences of roots that it would leave are not.
func (r *Reducer) bindNumber(fact Fact, loner func(*term.Term) bool) bool {
	form := r.b.Form(fact.Condition.Args[0])
	var candidates []int
	var nonlinear []*term.Term
	for i, atom := range form.Atoms {
		if atom.Op == term.Var {
			candidates = append(candidates, i)
		} else {
			nonlinear = append(nonlinear, atom)
		}
	}
	if len(candidates) > 0 && len(nonlinear) > 0 {
		entangled := term.Vars(nonlinear...)
		rooted := term.Find(nonlinear, func(t *term.Term) bool { return t.Op == term.Sqrt || t.Op == term.Abs }) != nil
		candidates = slices.DeleteFunc(candidates, func(i int) bool {
			v := form.Atoms[i]
			_, inside := slices.BinarySearchFunc(entangled, v, term.ByKey)
			return inside || !v.Unknown.Derived && (r.Hinted[v] || rooted && (loner == nil || !loner(v)))
		})
	}
	slices.SortFunc(candidates, func(i, j int) int { return r.compareExpendable(form.Atoms[i], form.Atoms[j]) })
	for _, i := range candidates {
		v, value := form.Atoms[i], r.b.Isolate(form, i)
		if v.Sort == term.Int && value.Sort != term.Int {
			if value.Op != term.Const {
				continue
			}
			r.Refuted, r.Conflict = true, fact.Why
		}
		r.bind(v, value, fact.Why)
		return true
	}
	return false
}

// compareExpendable puts first the unknown that is best expressed through the others.
func (r *Reducer) compareExpendable(x, y *term.Term) int {
	importance := func(v *term.Term) int {
		switch {
		case v.Unknown.Derived:
			return 0
		case v.Sort == term.Int:
			return 5
		case r.Hinted[v]:
			return 4
		case v.Unknown.Name == "":
			return 1
		case v.Unknown.Role >= term.X:
			return 2
		}
		return 3
	}
	return cmp.Or(cmp.Compare(importance(x), importance(y)), term.ByKey(y, x))
}

// bindLoners solves each equation for an unknown that no other equation mentions.
func (r *Reducer) bindLoners() bool {
	before := len(r.bound)
	for _, e := range r.live() {
		if !e.IsEquation() || e.queued {
			continue
		}
		e.gone = true
		e.gone = r.bindNumber(e.Fact, func(v *term.Term) bool {
			return !slices.ContainsFunc(r.watchers[v], func(other *entry) bool { return !other.gone && other.IsEquation() })
		})
	}
	return len(r.bound) > before
}
