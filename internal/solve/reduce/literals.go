package reduce

import (
	"slices"

	"textcad/internal/term"
)

// propagateLiterals strikes out of each disjunction the cases that another fact decides.
func (r *Reducer) propagateLiterals() (changed bool) {
	live := r.live()
	known := make(map[*term.Term]*entry, len(live))
	for _, e := range live {
		known[e.Condition] = e
		for _, factor := range nonzeroFactors(e.Condition) {
			if !factor.Ground {
				known[r.b.Ne(factor, r.b.Zero)] = e
			}
		}
	}
	for _, e := range live {
		if e.Condition.Op != term.Or {
			if opposite := r.opposing(e.Condition, known); opposite != nil {
				r.Refuted, r.Conflict = true, e.Why.And(opposite.Why)
				return false
			}
			continue
		}
		why := e.Why
		cases := slices.Clone(e.Condition.Args)
		for i, option := range cases {
			if known[option] != nil {
				cases[i] = r.b.True
			} else if opposite := r.opposing(option, known); opposite != nil {
				cases[i], why = r.b.False, why.And(opposite.Why)
			}
		}
		if !slices.Equal(cases, e.Condition.Args) {
			r.replace(e, Fact{r.b.Or(cases...), why})
			changed = true
		}
	}
	return changed
}

// spreadSigns takes the branch of each conditional and absolute value that an inequality decides.
func (r *Reducer) spreadSigns() (changed bool) {
	b, live := r.b, r.live()
	known := map[*term.Term]*entry{}
	for _, e := range live {
		if t := e.Condition; t.Op == term.Lt || t.Op == term.Le {
			known[t], known[b.Le(t.Args[0], b.Zero)] = e, e
		}
	}
	for _, e := range live {
		if len(known) == 0 {
			break
		}
		why := e.Why
		holds := func(condition *term.Term) bool {
			if condition.Op == term.Lt || condition.Op == term.Le {
				condition = b.With(condition, []*term.Term{r.sameSign(condition.Args[0])})
			}
			source := known[condition]
			if source != nil && source != e && !source.gone {
				why = why.And(source.Why)
				return true
			}
			return false
		}
		var branches *term.Substitution
		branches = b.Substitution(func(t *term.Term) *term.Term {
			switch {
			case t.Op == term.Abs && holds(b.Le(b.Zero, t.Args[0])):
				return branches.Apply(t.Args[0])
			case t.Op == term.Abs && holds(b.Le(t.Args[0], b.Zero)):
				return b.Neg(branches.Apply(t.Args[0]))
			case t.Op == term.Ite && holds(t.Args[0]):
				return branches.Apply(t.Args[1])
			case t.Op == term.Ite && holds(b.Not(t.Args[0])):
				return branches.Apply(t.Args[2])
			}
			return nil
		})
		if term.Find([]*term.Term{e.Condition}, isKink) != nil {
			if condition := branches.Apply(e.Condition); condition != e.Condition {
				r.replace(e, Fact{condition, why})
				changed = true
			}
		}
	}
	return changed
}

func isKink(t *term.Term) bool { return t.Op == term.Abs || t.Op == term.Ite }

// opposing returns a known fact that rules the literal out.
func (r *Reducer) opposing(literal *term.Term, known map[*term.Term]*entry) *entry {
	switch literal.Op {
	case term.Not:
		return known[literal.Args[0]]
	case term.Lt, term.Le:
		return known[r.b.Not(literal)]
	case term.Eq:
		b, t := r.b, literal.Args[0]
		if t.Op == term.Sum && t.Args[0].Op == term.Sqrt {
			return nil // the commonest equation of all, and its opposite is found from the other side
		}
		for _, opposite := range []*term.Term{b.Not(literal), b.Lt(t, b.Zero), b.Lt(b.Zero, t)} {
			if e := known[opposite]; e != nil {
				return e
			}
		}
	}
	return nil
}
