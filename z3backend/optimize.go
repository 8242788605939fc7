package z3backend

import (
	"context"
	"math"
	"slices"

	"textcad/internal/encode"
	"textcad/internal/rat"
	"textcad/internal/term"
)

// maxDescents is far more than bisecting a 32-bit integer takes.
const maxDescents = 2000

// An infimum is the greatest lower bound of a linear program.
type infimum struct {
	known, unbounded bool
	value            rat.Rat
}

// Optimize finds a solution with the least objective, and shows that none is better. The problem
// must be linear once its integers and booleans are fixed, or the answer may be Unknown.
// The effort applies to each of the queries that this takes.
func (s *Session) Optimize(ctx context.Context, query Query, objective *term.Term) Answer {
	conditions := slices.Concat(query.Assertions, query.Tracked)
	if hasIrrationals(append(conditions, objective)) {
		return s.optimizeIrrational(ctx, query, objective)
	}
	roots := append(conditions, objective)
	problem, err := encode.New(ctx, s.numbers, roots, exactBits)
	if err != nil {
		return Answer{}
	}
	encoded := problem.Roots[:len(conditions)]
	fixed := len(query.Assertions)
	first := s.decide(ctx, problem.Terms, slices.Concat(encoded[:fixed], problem.Definitions()), encoded[fixed:], query.Effort)
	if first.status != Sat {
		return s.answer(problem, roots, first)
	}
	d := descent{
		session: s, terms: problem.Terms, effort: query.Effort, best: first,
		conditions: slices.Concat(encoded, problem.Definitions()), objective: problem.Roots[len(conditions)],
	}
	if !d.run(ctx) {
		return Answer{}
	}
	answer := s.answer(problem, roots, d.best)
	answer.Unbounded, answer.Unattained = d.unbounded, d.unattained
	return answer
}

// A descent minimises without trusting Z3's optimiser with strict inequalities or choices.
// Each solution lies in a convex cell, whose infimum is a plain linear program. The descent
// moves to ever lower cells, in steps that double while they succeed, until none is left.
type descent struct {
	session               *Session
	terms                 *term.Builder
	conditions            []*term.Term
	objective             *term.Term
	effort                uint64
	best                  finding
	unbounded, unattained bool
}

func (d *descent) run(ctx context.Context) (decided bool) {
	b, stride := d.terms, rat.Zero
	for range maxDescents {
		bound := d.cellInfimum(ctx)
		if d.unbounded = bound.unbounded; !bound.known || bound.unbounded {
			return bound.known
		}
		status := d.improve(ctx, b.Lt(d.objective, b.Const(bound.value.Sub(stride))))
		for status == Unsat && !stride.IsZero() {
			stride = stride.Div(rat.Int(4)).Floor()
			status = d.improve(ctx, b.Lt(d.objective, b.Const(bound.value.Sub(stride))))
		}
		if status == Unsat {
			status = d.improve(ctx, b.Le(d.objective, b.Const(bound.value)))
			d.unattained = status == Unsat
			return status != Unknown
		}
		if status == Unknown {
			return false
		}
		stride = stride.Add(stride).Add(rat.One)
	}
	return false
}

func (d *descent) improve(ctx context.Context, goal *term.Term) Status {
	found := d.session.decide(ctx, d.terms, append(slices.Clip(d.conditions), goal), nil, d.effort)
	if found.status == Sat {
		d.best = found
	}
	return found.status
}

func (d *descent) cellInfimum(ctx context.Context) infimum {
	for _, v := range d.best.values {
		if v.polynomial != nil {
			return infimum{}
		}
	}
	pinned := map[*term.Term]bool{}
	var c *cell
	var objective *term.Term
	for {
		c = newCell(d.terms, d.best.values, pinned)
		for _, condition := range d.conditions {
			c.keep(condition)
		}
		if objective = c.inside.Apply(d.objective); objective.IsConst() {
			return infimum{known: true, value: objective.Value}
		}
		if !encode.LogicOf(append(c.walls, objective)).Nonlinear {
			break
		}
		if !c.pin(pinned) {
			return infimum{}
		}
	}
	bound, _ := call(ctx, d.session, func(e *engine) infimum {
		translator := encode.NewTranslator(e)
		return e.lowest(translateAll(translator, c.walls), translator.Translate(objective), uint32(min(d.effort, math.MaxUint32)))
	})
	return bound
}

// A cell is the closure of a set of solutions that make the same choices as one of them.
type cell struct {
	terms      *term.Builder
	at, inside *term.Substitution // give a term's value at the solution, and its form throughout the cell
	walls      []*term.Term
	kept       map[*term.Term]bool
}

func newCell(b *term.Builder, values map[*term.Term]value, pinned map[*term.Term]bool) *cell {
	c := &cell{terms: b, kept: map[*term.Term]bool{}}
	c.at = b.Substitution(func(t *term.Term) *term.Term {
		switch {
		case t.Op != term.Var:
			return nil
		case t.Sort == term.Bool:
			return b.Bool(values[t].truth)
		}
		return b.Const(values[t].low)
	})
	c.inside = b.Substitution(func(t *term.Term) *term.Term {
		switch {
		case t.Sort == term.Bool:
			c.keep(t)
			return c.at.Apply(t)
		case t.Op == term.Var && t.Sort == term.Int || pinned[t]:
			return c.at.Apply(t)
		}
		return nil
	})
	return c
}

// pin marks the unknowns that a wall alone fixes, such as the inverse of an integer, and reports whether there were any.
func (c *cell) pin(pinned map[*term.Term]bool) bool {
	before := len(pinned)
	for _, wall := range c.walls {
		if unknowns := term.Vars(wall); wall.Op == term.Eq && len(unknowns) == 1 && !encode.LogicOf(wall.Args).Nonlinear {
			pinned[unknowns[0]] = true
		}
	}
	return len(pinned) > before
}

// keep adds the walls within which a condition keeps the truth value that it has at the solution.
func (c *cell) keep(condition *term.Term) {
	if c.kept[condition] {
		return
	}
	c.kept[condition] = true
	b, truth := c.terms, c.at.Apply(condition)
	if condition.IsComparison() {
		x := c.inside.Apply(condition.Args[0])
		switch sign := c.at.Apply(x).Value.Sign(); {
		case condition.Op == term.Eq && sign == 0:
			c.walls = append(c.walls, b.Eq(x, b.Zero))
		case sign < 0 || truth == b.True:
			c.walls = append(c.walls, b.Le(x, b.Zero))
		default:
			c.walls = append(c.walls, b.Le(b.Zero, x))
		}
		return
	}
	oneSuffices := condition.Op == term.Or && truth == b.True || condition.Op == term.And && truth == b.False
	for _, arg := range condition.Args {
		if !oneSuffices {
			c.keep(arg)
		} else if c.at.Apply(arg) == truth {
			c.keep(arg)
			return
		}
	}
}
