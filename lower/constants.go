package lower

import (
	"math"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/exact"
	"textcad/internal/ir"
	"textcad/internal/term"
)

// constant returns a term's value if initializers and formulas alone fix it, and otherwise nil.
func (l *lowerer) constant(t *term.Term) *term.Term {
	if t.Ground {
		return t
	}
	if known, ok := l.constants[t]; ok {
		return known
	}
	if l.termDepth++; l.termDepth > maxTermDepth {
		l.exceed(l.at, "this value is nested more deeply than the limit of 1,000,000 operations")
	}
	var folded *term.Term
	if t.Op == term.Var {
		folded = l.foldUnknown(l.unknowns[t])
	} else {
		folded = l.foldArguments(t)
		l.constants[t] = folded
	}
	l.termDepth--
	return folded
}

func (l *lowerer) foldUnknown(u *unknown) *term.Term {
	switch {
	case u == nil:
		return nil
	case u.attribute != nil:
		return l.attributeConstant(u.attribute)
	case u.definition != nil && !u.folded:
		u.folded = true
		u.constant = l.constant(u.definition)
	}
	return u.constant
}

func (l *lowerer) foldArguments(t *term.Term) *term.Term {
	var args []*term.Term
	for _, arg := range t.Args {
		value := l.constant(arg)
		if value == nil {
			return nil
		}
		args = append(args, value)
	}
	return l.terms.With(t, args)
}

func (l *lowerer) evaluator() *exact.Evaluator {
	if l.numbers == nil {
		l.numbers = exact.NewEvaluator(l.ctx, l.terms)
	}
	return l.numbers
}

// decide returns the value of a condition that is a constant.
func (l *lowerer) decide(condition *term.Term) (holds, known bool) {
	switch folded := l.constant(condition); folded {
	case nil:
		return false, false
	case l.terms.True, l.terms.False:
		return folded == l.terms.True, true
	default:
		return l.evaluator().Truth(folded)
	}
}

// rational returns a constant as a Const term if it is rational, and otherwise nil.
func (l *lowerer) rational(t *term.Term) *term.Term {
	folded := l.constant(t)
	if folded == nil || folded.IsConst() {
		return folded
	}
	numbers := l.evaluator()
	if simple := numbers.Simplify(folded); simple.IsConst() {
		return simple
	}
	if estimate := math.Round(numbers.Approx(folded)); math.Abs(estimate) < 1<<40 {
		whole := l.terms.Int(int64(estimate))
		if sign, certain := numbers.Sign(l.terms.Sub(folded, whole)); certain && sign == 0 {
			return whole
		}
	}
	return nil
}

func (l *lowerer) constantInt(t *term.Term) (int, bool) {
	if folded := l.rational(t); folded != nil {
		n, ok := folded.Value.Int64()
		return int(n), ok
	}
	return 0, false
}

// integer evaluates an i32 that must be a constant.
func (l *lowerer) integer(x ir.Expr, what string) int {
	n, ok := l.constantInt(l.scalar(x))
	if !ok {
		l.fail(x, "not-constant", "%s must be a constant, but `%s` is left to the solver; build it from literals and initializers", what, excerpt(x))
	}
	return n
}

// checkRange rejects a constant that is not an i32, and reports whether t is a constant.
func (l *lowerer) checkRange(at ast.Node, t *term.Term) bool {
	folded := l.rational(t)
	if folded == nil {
		return false
	}
	if n, ok := folded.Value.Int64(); !ok || n < math.MinInt32 || n > math.MaxInt32 {
		l.fail(at, "overflow", "this does not fit in an i32, which ends at 2147483647; use `real(...)` for larger numbers")
	}
	return true
}

func excerpt(n ast.Node) string {
	if text := n.Span().Text(); len(text) <= 40 && !strings.Contains(text, "\n") {
		return text
	}
	return "..."
}
