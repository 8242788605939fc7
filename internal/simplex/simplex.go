// Package simplex solves small linear programs whose coefficients are any exact numbers.
//
// To Z3, a coefficient such as sqrt(2) makes a problem nonlinear, and pi cannot be said at all.
// Here the coefficients are ground terms, and pivoting only ever asks for their signs.
package simplex

import (
	"context"
	"slices"

	"textcad/internal/exact"
	"textcad/internal/term"
)

// maxEntries bounds the tableau, each of whose entries grows with every pivot.
const maxEntries = 4000

// An Outcome is what a linear program comes to.
type Outcome int

// The outcomes.
const (
	Undecided Outcome = iota // it is not a small linear program over the reals, or a sign could not be told
	Infeasible
	Unbounded
	Unattained
	Optimal
)

// Minimize finds the least objective under conditions that are all comparisons. Unless
// they are infeasible or undecided, it also returns a solution, which is the best if there is one.
func Minimize(ctx context.Context, numbers *exact.Evaluator, conditions []*term.Term, objective *term.Term) (Outcome, map[*term.Term]*term.Term) {
	p := program{ctx: ctx, numbers: numbers, b: numbers.Builder(), forms: map[*term.Term]form{}}
	p.unknowns = term.Vars(append(slices.Clip(conditions), objective)...)
	if len(p.unknowns)*len(conditions) > maxEntries || !p.add(conditions) {
		return Undecided, nil
	}
	cost := p.form(objective)
	if cost == nil {
		return Undecided, nil
	}
	outcome, some := p.strictSolution()
	if outcome != Optimal {
		return outcome, nil
	}
	closure := p.tableau(cost, false)
	if outcome = closure.solve(); outcome != Optimal {
		return outcome, some
	}
	atBest := slices.Clone(cost)
	atBest[0] = p.b.Sub(cost[0], closure.cost[0])
	if best := p.solution(closure); p.meetsStrict(best) {
		return Optimal, best
	}
	p.rows = append(p.rows, constraint{term.Eq, atBest})
	outcome, best := p.strictSolution()
	if outcome == Infeasible {
		return Unattained, some
	}
	return outcome, best
}

// A form is a constant, then a coefficient for each unknown.
type form []*term.Term

// A constraint compares a form with zero.
type constraint struct {
	op   term.Op
	form form
}

type program struct {
	ctx      context.Context
	numbers  *exact.Evaluator
	b        *term.Builder
	unknowns []*term.Term
	rows     []constraint
	strict   []*term.Term
	forms    map[*term.Term]form
}

func (p *program) add(conditions []*term.Term) bool {
	for _, condition := range conditions {
		switch {
		case condition.Op == term.True:
		case condition.Op == term.And:
			if !p.add(condition.Args) {
				return false
			}
		case condition.IsComparison() && p.form(condition.Args[0]) != nil && len(p.rows)*len(p.unknowns) <= maxEntries:
			p.rows = append(p.rows, constraint{condition.Op, p.form(condition.Args[0])})
			if condition.Op == term.Lt {
				p.strict = append(p.strict, condition)
			}
		default:
			return false
		}
	}
	return true
}

func (p *program) zeros() form { return slices.Repeat(form{p.b.Zero}, 1+len(p.unknowns)) }

// form returns nil for a term that is not linear in real unknowns.
func (p *program) form(t *term.Term) form {
	if known, ok := p.forms[t]; ok {
		return known
	}
	result := p.zeros()
	switch varying := slices.IndexFunc(t.Args, func(arg *term.Term) bool { return !arg.Ground }); {
	case t.Ground:
		result[0] = t
	case t.Op == term.Var && t.Sort == term.Real:
		result[1+slices.Index(p.unknowns, t)] = p.b.One
	case t.Op == term.Sum:
		result[0] = p.b.Const(t.Value)
		for i, arg := range t.Args {
			result = p.plus(result, p.b.Const(t.Coeffs[i]), p.form(arg))
		}
	case t.Op == term.Product && t.Powers[varying] == 1:
		powers := slices.Clone(t.Powers)
		powers[varying] = 0
		if factor := p.b.Monomial(t.Args, powers); factor.Ground {
			result = p.plus(result, factor, p.form(t.Args[varying]))
		} else {
			result = nil
		}
	default:
		result = nil
	}
	p.forms[t] = result
	return result
}

// plus returns sum + factor * addend, or nil if either is.
func (p *program) plus(sum form, factor *term.Term, addend form) form {
	if sum == nil || addend == nil {
		return nil
	}
	result := make(form, len(sum))
	for i := range sum {
		result[i] = p.b.Add(sum[i], p.b.Mul(factor, addend[i]))
	}
	return result
}

// strictSolution meets the strict inequalities too, by giving them the most room, up to 1.
func (p *program) strictSolution() (Outcome, map[*term.Term]*term.Term) {
	t := p.tableau(p.zeros(), true)
	if outcome := t.solve(); outcome != Optimal {
		return outcome, nil
	}
	switch sign, certain := p.numbers.Sign(t.cost[0]); {
	case !certain:
		return Undecided, nil
	case sign >= 0:
		return Infeasible, nil
	}
	return Optimal, p.solution(t)
}

func (p *program) meetsStrict(solution map[*term.Term]*term.Term) bool {
	at := p.b.Substitution(func(t *term.Term) *term.Term { return solution[t] })
	holds, certain := p.numbers.Truth(at.Apply(p.b.And(p.strict...)))
	return holds && certain
}

func (p *program) solution(t *tableau) map[*term.Term]*term.Term {
	values := make(map[*term.Term]*term.Term, len(p.unknowns))
	for i, unknown := range p.unknowns {
		values[unknown] = p.b.Zero
		if row := slices.Index(t.basic, variable{free, i}); row >= 0 {
			values[unknown] = p.numbers.Simplify(t.rows[row][0])
		}
	}
	return values
}
