package z3backend

import (
	"context"
	"math"
	"slices"

	"textcad/internal/simplex"
	"textcad/internal/term"
)

func isIrrational(t *term.Term) bool { return t.Ground && t.Sort != term.Bool && !t.IsConst() }

func hasIrrationals(roots []*term.Term) bool {
	found := false
	term.Walk(roots, func(t *term.Term) bool {
		found = found || isIrrational(t)
		return !found
	})
	return found
}

func (s *Session) optimizeIrrational(ctx context.Context, query Query, objective *term.Term) Answer {
	switch outcome, model := simplex.Minimize(ctx, s.numbers, slices.Concat(query.Assertions, query.Tracked), objective); outcome {
	case simplex.Undecided:
		return s.optimizeRounded(ctx, query, objective)
	case simplex.Infeasible:
		core := make([]int, len(query.Tracked))
		for i := range core {
			core[i] = i
		}
		return Answer{Status: Unsat, Core: core}
	default:
		return Answer{Status: Sat, Model: model, Unbounded: outcome == simplex.Unbounded, Unattained: outcome == simplex.Unattained}
	}
}

// optimizeRounded is for problems with choices or integers. It optimises with the constants rounded,
// to learn which inequalities bind. It then solves the true problem with those as equations, and asks
// whether anything is better. If that cannot be shown, the rounded problem's answer is returned as Relaxed.
func (s *Session) optimizeRounded(ctx context.Context, query Query, objective *term.Term) Answer {
	const probe = 5 * firstShare // beyond which Z3 can get lost in algebraic numbers
	if feasible := s.Check(ctx, Query{query.Assertions, query.Tracked, probe}); feasible.Status == Unsat {
		return feasible
	}
	b, conditions := s.terms, slices.Concat(query.Assertions, query.Tracked)
	rounded, ok := s.rounded(append(conditions, objective))
	if !ok {
		return Answer{}
	}
	rough := s.Optimize(ctx, Query{Assertions: rounded[:len(conditions)], Effort: query.Effort}, rounded[len(conditions)])
	if rough.Status != Sat {
		return Answer{}
	}
	for _, unknown := range term.Vars(append(conditions, objective)...) {
		if rough.Model[unknown] == nil {
			return Answer{}
		}
	}
	if rough.Relaxed = true; rough.Unbounded || rough.Unattained {
		return rough
	}
	sharp := s.Check(ctx, Query{Assertions: slices.Concat(conditions, s.binding(conditions, rough.Model)), Effort: probe})
	if sharp.Status != Sat || sharp.Relaxed {
		return rough
	}
	for unknown, number := range rough.Model {
		if sharp.Model[unknown] == nil {
			sharp.Model[unknown] = number
		}
	}
	better := b.Lt(objective, s.valuesIn(sharp.Model).Apply(objective))
	if s.Check(ctx, Query{Assertions: append(conditions, better), Effort: probe}).Status != Unsat {
		return rough
	}
	return sharp
}

// rounded replaces each irrational constant by a rational very near it.
func (s *Session) rounded(roots []*term.Term) (results []*term.Term, ok bool) {
	const bits = 160
	b, done := s.terms, map[*term.Term]*term.Term{}
	ok = true
	var round func(t *term.Term) *term.Term
	round = func(t *term.Term) *term.Term {
		switch {
		case done[t] != nil:
		case t.Ground && t.Sort == term.Bool:
			truth, certain := s.numbers.Truth(t)
			done[t], ok = b.Bool(truth), ok && certain
		case isIrrational(t) && t.Op != term.Sum && t.Op != term.Floor && t.Op != term.Quot:
			if enclosure := s.numbers.Enclose(t, bits); enclosure.IsFinite() {
				done[t] = b.Const(enclosure.Rat())
			} else {
				done[t], ok = b.Zero, false
			}
		default:
			args := make([]*term.Term, len(t.Args))
			for i, arg := range t.Args {
				args[i] = round(arg)
			}
			done[t] = b.With(t, args)
		}
		return done[t]
	}
	for _, root := range roots {
		results = append(results, round(root))
	}
	return results, ok
}

// binding returns equations for a model's integers, and for the comparisons that it all but meets with equality.
func (s *Session) binding(conditions []*term.Term, model map[*term.Term]*term.Term) []*term.Term {
	const slack = 1e-12
	at := s.valuesIn(model)
	var equations []*term.Term
	term.Walk(conditions, func(t *term.Term) bool {
		switch {
		case t.Op == term.Var && t.Sort != term.Real:
			equations = append(equations, s.terms.Eq(t, model[t]))
		case t.IsComparison() && math.Abs(s.numbers.Approx(at.Apply(t.Args[0]))) < slack:
			equations = append(equations, s.terms.Eq(t.Args[0], s.terms.Zero))
		}
		return !t.Ground
	})
	return equations
}

func (s *Session) valuesIn(model map[*term.Term]*term.Term) *term.Substitution {
	return s.terms.Substitution(func(t *term.Term) *term.Term { return model[t] })
}
