package lower

import (
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/term"
)

// exits are the returns that one run of a function has met.
type exits struct {
	base  *guard     // of the call
	live  *term.Term // where none of them is taken
	taken []exit

	placement *placement // of the body, outside its own `with` blocks
}

type exit struct {
	condition *term.Term
	value     value
}

// leaving is the panic by which a return skips the rest of its branch.
type leaving struct{}

func (l *lowerer) leave(stmt *ir.Return) {
	var result value
	if stmt.Value != nil {
		result = l.returned(stmt)
	}
	condition := l.terms.True
	for g := l.guard; g != l.exits.base; g = g.parent {
		condition = l.terms.And(condition, g.condition)
	}
	l.exits.taken = append(l.exits.taken, exit{condition, result})
	l.exits.live = l.terms.And(l.exits.live, l.terms.Not(condition))
	panic(leaving{})
}

// catchReturn evaluates something that may end in a return, and reports whether it did.
func (l *lowerer) catchReturn(evaluate func() value) (result value, left bool) {
	saved, depth := l.site, l.depths
	defer func() {
		if left {
			if problem := recover(); problem != (leaving{}) {
				panic(problem)
			}
			l.site, l.depths = saved, depth
		}
	}()
	left = true
	return evaluate(), false
}

// returning evaluates the body of a function that has return statements.
func (l *lowerer) returning(body ir.Expr) value {
	own := &exits{base: l.guard, live: l.terms.True, placement: l.frame.placement}
	l.exits = own
	result, left := l.catchReturn(func() value { return l.eval(body) })
	for _, taken := range slices.Backward(own.taken) {
		if left {
			result, left = taken.value, false
		} else {
			result = l.choose(body, taken.condition, taken.value, result)
		}
	}
	return result
}

// guarded evaluates something whose constraints hold only where a condition does.
func (l *lowerer) guarded(condition *term.Term, evaluate func() value) (result value, left bool) {
	outer := l.guard
	l.guard = l.under(outer, condition)
	if l.exits == nil {
		result = evaluate()
	} else {
		result, left = l.catchReturn(evaluate)
	}
	l.guard = outer
	return result, left
}

// branch evaluates one side of an `if` whose condition is a constant, and otherwise both.
func (l *lowerer) branch(at ast.Node, condition *term.Term, then, otherwise func() value) value {
	if holds, known := l.decide(condition); known && holds {
		return then()
	} else if known {
		return otherwise()
	}
	yes, leftYes := l.guarded(condition, then)
	no, leftNo := l.guarded(l.terms.Not(condition), otherwise)
	switch {
	case leftYes && leftNo:
		panic(leaving{})
	case leftYes:
		return no
	case leftNo:
		return yes
	}
	return l.choose(at, condition, yes, no)
}

// connect evaluates `and` or `or`. The right side counts only where the left does not decide.
// A left side that is constant still stays in the result, so that a conflict can name its cause.
func (l *lowerer) connect(x *ir.Binary) *term.Term {
	left := l.scalar(x.X)
	undecided, join := left, l.terms.And
	if x.Op == ast.Or {
		undecided, join = l.terms.Not(left), l.terms.Or
	}
	if holds, known := l.decide(undecided); known && holds {
		return join(left, l.scalar(x.Y))
	} else if known {
		return left
	}
	right, returned := l.guarded(undecided, func() value { return l.eval(x.Y) })
	if returned {
		return left
	}
	return join(left, termOf(right))
}

// exclusive reports whether the form of two guards shows that they cannot both hold.
func (l *lowerer) exclusive(g, h *guard) bool {
	for ; g != nil; g = g.parent {
		for other := h; other != nil; other = other.parent {
			if l.contradict(g.condition, other.condition) {
				return true
			}
		}
	}
	return false
}

// contradict knows negation, and comparisons of one quantity with different constants.
func (l *lowerer) contradict(p, q *term.Term) bool {
	switch {
	case p == l.terms.Not(q):
		return true
	case p.Op == term.And:
		return slices.ContainsFunc(p.Args, func(part *term.Term) bool { return l.contradict(part, q) })
	case q.Op == term.And:
		return l.contradict(q, p)
	case !p.IsComparison() || !q.IsComparison():
		return false
	}
	strict := p.Op == term.Lt || q.Op == term.Lt
	above := func(gap *term.Term) bool { return gap.IsConst() && (gap.Value.Sign() > 0 || gap.IsZero() && strict) }
	x, y := p.Args[0], q.Args[0]
	return above(l.terms.Add(x, y)) || p.Op == term.Eq && above(l.terms.Sub(y, x)) || q.Op == term.Eq && above(l.terms.Sub(x, y))
}
