package parser

// This file rejects the measurements that the grammar would read one way and a person another.

import (
	"strings"

	"textcad/internal/ast"
)

// rightmost returns the operand that stands directly before an operator whose left side is e.
func rightmost(e ast.Expr) ast.Expr {
	for {
		switch inner := e.(type) {
		case *ast.Binary:
			e = inner.Y
		case *ast.Unary:
			e = inner.X
		default:
			return e
		}
	}
}

// isPlainNumber reports whether e is a literal without a unit, or PI.
func isPlainNumber(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Number:
		return e.Unit.Base == ast.NoUnit
	case *ast.Ident:
		return e.Name == "PI"
	}
	return false
}

// isPlainProduct reports whether e is a short product of plain numbers, such as `-2 * PI`.
func isPlainProduct(e ast.Expr) bool {
	for range 8 {
		switch inner := e.(type) {
		case *ast.Unary:
			e = inner.X
		case *ast.Binary:
			if inner.Op != ast.Mul || !isPlainNumber(inner.Y) {
				return false
			}
			e = inner.X
		default:
			return isPlainNumber(e)
		}
	}
	return false
}

// isAmbiguousFraction reports `3/4 in` and `PI / 2 rad`, where the unit would bind to the divisor alone.
// A spaced quotient such as `1 / 50mm` is a curvature, and is left alone.
func (p *parser) isAmbiguousFraction(left ast.Expr, slash *token, right ast.Expr) bool {
	divisor, ok := right.(*ast.Number)
	dividend := rightmost(left)
	if !ok || divisor.Unit.Base == ast.NoUnit || !isPlainNumber(dividend) {
		return false
	}
	digits := p.at(p.indexAt(divisor.Start))
	unit := p.file.Text[digits.end:divisor.End]
	if digits.kind == imperial {
		if _, isName := dividend.(*ast.Ident); isName || !isTight(dividend, slash, right) {
			return false
		}
		p.errorf(divisor.Loc, "ambiguous-unit", "a fraction of inches or feet has whole numbers only; write `(%s/%s) %s`",
			briefNode(dividend), brief(strings.TrimRight(p.text(digits), imperialMarks)), divisor.Unit.Base)
		return true
	}
	spacedUnit := strings.TrimSpace(unit) != unit
	if isPlainProduct(left) && (spacedUnit || divisor.Unit.Base.IsAngle()) {
		dividend = left
	} else if !isTight(dividend, slash, right) || isPower(left) {
		return false
	}
	start, unit := int32(dividend.Span().Start), strings.TrimSpace(unit)
	over := brief(p.file.Text[start:divisor.Start])
	p.errorf(p.loc(start, divisor.End), "ambiguous-unit",
		"`%[3]s` would belong to the %[2]s alone; add parentheses: `(%[1]s%[2]s) %[3]s`, or `%[1]s(%[2]s %[3]s)` to divide by the unit too",
		over, brief(p.text(digits)), brief(unit))
	return true
}

// isPower reports whether e ends in an exponent, which is no numerator.
func isPower(e ast.Expr) bool {
	for {
		binary, ok := e.(*ast.Binary)
		if !ok || binary.Op == ast.Pow {
			return ok
		}
		e = binary.Y
	}
}

// isAmbiguousDash reports `5'-3"` and `1-1/2"`, where drawings use the dash to join and not to subtract.
func (p *parser) isAmbiguousDash(left ast.Expr, dash *token, right ast.Expr) bool {
	before, ok := rightmost(left).(*ast.Number)
	if !ok || !isTight(before, dash, right) {
		return false
	}
	after := p.at(p.indexAt(dash.end))
	if after.kind != imperial {
		return false
	}
	whole, part := before.Span().Text(), p.text(after)
	feet, inches := splitImperial(part)
	isFeet := before.Unit.Base == ast.Foot && p.at(p.indexAt(before.Start)).kind == imperial
	if feet != "" || !(isFeet || (before.Integer && isFraction(inches))) {
		return false
	}
	if !isFeet {
		p.errorf(p.loc(before.Start, after.end), "ambiguous-dash",
			"`%[1]s-%[2]s` can be read two ways; write `%[1]s %[2]s` for one length, or `%[1]s\" - %[2]s` to subtract", brief(whole), brief(part))
		return true
	}
	p.errorf(p.loc(before.Start, after.end), "ambiguous-dash",
		"`%[1]s-%[2]s` can be read two ways; write `%[1]s %[2]s` for feet and inches, or `%[1]s - %[2]s` to subtract", brief(whole), brief(part))
	return true
}

// isTight reports whether an operator has no space on either side.
func isTight(left ast.Expr, operator *token, right ast.Expr) bool {
	return left.Span().End == int(operator.start) && right.Span().Start == int(operator.end)
}
