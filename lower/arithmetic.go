package lower

import (
	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
	"textcad/internal/term"
)

const maxRootDegree = 1000

func (l *lowerer) binary(x *ir.Binary) *term.Term {
	switch {
	case x.Op == ast.And || x.Op == ast.Or:
		return l.connect(x)
	case x.Op.IsComparison():
		return l.compare(x)
	}
	l.coordinate = coordinate{}
	left := l.scalar(x.X)
	first := l.coordinate
	right := l.scalar(x.Y)
	if !x.File.Library {
		l.at = x.Loc
	}
	var result *term.Term
	switch x.Op {
	case ast.Add:
		result = l.terms.Add(left, right)
	case ast.Sub:
		result = l.terms.Sub(left, right)
		l.noteDifference(result, first, left, right)
	case ast.Mul:
		result = l.terms.Mul(left, right)
	case ast.Pow:
		result = l.power(x, left, right)
	default:
		result = l.divide(x, left, right)
	}
	if x.T.Kind == ir.Int {
		l.checkRange(x, result)
	}
	return result
}

func (l *lowerer) compare(x *ir.Binary) *term.Term {
	left, right := l.eval(x.X), l.eval(x.Y)
	l.noteOperand(x.X, left)
	l.noteOperand(x.Y, right)
	switch x.Op {
	case ast.Equal:
		return l.equal(x, left, right)
	case ast.NotEqual:
		return l.terms.Not(l.equal(x, left, right))
	case ast.Less:
		return l.terms.Lt(termOf(left), termOf(right))
	case ast.LessEqual:
		return l.terms.Le(termOf(left), termOf(right))
	case ast.Greater:
		return l.terms.Lt(termOf(right), termOf(left))
	}
	return l.terms.Le(termOf(right), termOf(left))
}

func (l *lowerer) divide(x *ir.Binary, left, right *term.Term) *term.Term {
	var result *term.Term
	switch whole := x.T.Kind == ir.Int; {
	case whole && x.Op == ast.Div:
		result = l.terms.Quot(left, right)
	case whole:
		result = l.terms.Rem(left, right)
	case x.Op == ast.Div:
		result = l.terms.Div(left, right)
	default:
		result = l.terms.Sub(left, l.terms.Mul(right, l.truncate(l.terms.Div(left, right))))
	}
	if right.IsConst() && !right.IsZero() {
		return result
	}
	zero := l.terms.Eq(right, l.terms.Zero)
	if !x.Lenient {
		l.domain(x.Y, l.terms.Not(zero), "a divisor is not zero", "division by zero")
		return result
	}
	const warning = "division by zero gives 0 in a formula"
	if isZero, known := l.decide(zero); known && isZero {
		l.warn(x.Y, "division-by-zero", warning)
		return l.terms.Zero
	} else if known {
		return result
	}
	l.result.Warnings = append(l.result.Warnings, Warning{
		Condition:  l.terms.Not(l.whereReached(l.terms.Not(zero))),
		Diagnostic: diag.Diagnostic{Severity: diag.Warning, Code: "division-by-zero", Message: warning, Span: x.Y.Span()},
	})
	return l.terms.Ite(zero, l.terms.Zero, result)
}

func (l *lowerer) truncate(x *term.Term) *term.Term {
	return l.terms.Ite(l.terms.Lt(x, l.terms.Zero), l.terms.Neg(l.terms.Floor(l.terms.Neg(x))), l.terms.Floor(x))
}

func (l *lowerer) power(x *ir.Binary, base, exponent *term.Term) *term.Term {
	folded := l.rational(exponent)
	if folded == nil {
		l.fail(x.Y, "not-constant", "an exponent must be a constant whole number or fraction")
	}
	num, den, small := folded.Value.Small()
	switch {
	case !small || max(num, -num) > 1<<30:
		panic(term.TooLarge{})
	case den > maxRootDegree:
		l.fail(x.Y, "limit", "this exponent asks for a root of degree %d, over the limit of 1,000", den)
	case num < 0 && x.T.Kind == ir.Int:
		l.fail(x, "domain", "an i32 cannot be raised to a negative power; write `real(%s)`", excerpt(x.X))
	case num < 0:
		l.domain(x.X, l.terms.Ne(base, l.terms.Zero), "a divisor is not zero", "zero cannot be raised to a negative power")
	}
	if den%2 == 0 {
		l.domain(x.X, l.terms.Le(l.terms.Zero, base), "an even root is of a number that is not negative", "a negative number has no even root")
	}
	if constant := l.constant(base); constant != nil && num > 8 {
		l.terms.Pow(constant, int(num/den)) // a giant is an error here, and not in the solver
	}
	return l.terms.Pow(l.terms.NthRoot(base, int(den)), int(num))
}
