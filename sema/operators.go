package sema

import (
	"fmt"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/rat"
)

const (
	maxDimension = 1_000_000
	lostFraction = "lost-fraction" // the code of a warning
)

var operatorFunctions = [...]string{
	ast.Add: "__add__", ast.Sub: "__sub__", ast.Mul: "__mul__", ast.Div: "__div__", ast.Rem: "__rem__",
	ast.Pow: "__pow__", ast.Intersect: "__and__", ast.Neg: "__neg__",
}

func (e *env) unary(node *ast.Unary, want *ir.Type) ir.Expr {
	switch node.Op {
	case ast.Ref, ast.Deref:
		return e.value(node.X, want)
	case ast.Not:
		return &ir.Unary{Typed: typed(node, ir.BoolType), Op: ast.Not, X: e.condition(node.X)}
	}
	x := e.value(node.X, want)
	switch constant, isConstant := x.(*ir.Const); {
	case isConstant && constant.Literal:
		return integerLiteral(node, constant.Value.Neg(), constant.Truncated.Neg())
	case isConstant:
		return &ir.Const{Typed: typed(node, x.Type()), Value: constant.Value.Neg()}
	case x.Type().IsNumeric() || x.Type().Kind == ir.Unknown:
		return &ir.Unary{Typed: typed(node, x.Type()), Op: ast.Neg, X: x}
	}
	if call := e.operatorCall(node.Loc, ast.Neg, x); call != nil {
		return call
	}
	return e.fail(node, "type", "cannot negate %s", a(x.Type()))
}

func (e *env) binary(node *ast.Binary, want *ir.Type) ir.Expr {
	if node.Op == ast.And || node.Op == ast.Or {
		x, rest := e.condition(node.X), *e
		rest.guarded = true
		return &ir.Binary{Typed: typed(node, ir.BoolType), Op: node.Op, X: x, Y: rest.condition(node.Y)}
	}
	var hint *ir.Type
	if want != nil && !node.Op.IsComparison() && (want.Kind == ir.Int || want.IsReal()) {
		hint = want
	}
	x := e.value(node.X, hint)
	if node.Op == ast.Pow {
		hint = nil
	}
	y := e.value(node.Y, hint)
	if node.Op == ast.Add || node.Op == ast.Sub || node.Op.IsComparison() && node.Op != ast.Equal {
		e.warnOfLostFraction(node.X, x, y)
		e.warnOfLostFraction(node.Y, y, x)
	}
	if node.Op.IsComparison() {
		return e.compare(node.Loc, node.Op, x, y)
	}
	if folded := foldLiterals(node, x, y); folded != nil {
		return folded
	}
	xt, yt := x.Type(), y.Type()
	switch {
	case xt.Kind == ir.Unknown || yt.Kind == ir.Unknown:
		return bad(node)
	case !xt.IsNumeric() || !yt.IsNumeric() || node.Op == ast.Intersect:
		if call := e.operatorCall(node.Loc, node.Op, x, y); call != nil {
			return call
		}
		return e.badOperands(node.Loc, node.Op, x, y)
	case node.Op == ast.Mul || node.Op == ast.Div:
		return e.product(node, x, y, want)
	case node.Op == ast.Pow:
		return e.power(node, x, y, want)
	}
	t := e.common(x, y)
	if t == nil {
		return e.badOperands(node.Loc, node.Op, x, y)
	}
	if want != nil && want.IsReal() && flexible(x) && flexible(y) {
		t = want
	}
	return &ir.Binary{Typed: typed(node, t), Op: node.Op, X: e.coerce(x, t, false), Y: e.coerce(y, t, false), Lenient: e.formula}
}

// foldLiterals does arithmetic on integer literals both exactly and as an i32 would, since
// only the place where the result is used tells which is meant.
func foldLiterals(node *ast.Binary, x, y ir.Expr) ir.Expr {
	left, _ := x.(*ir.Const)
	right, _ := y.(*ir.Const)
	if left == nil || right == nil || !left.Literal || !right.Literal {
		return nil
	}
	exact, ok := calculate(node.Op, left.Value, right.Value, false)
	if !ok {
		return nil
	}
	truncated, ok := calculate(node.Op, left.Truncated, right.Truncated, true)
	if !ok {
		truncated = exact.Trunc()
	}
	return integerLiteral(node, exact, truncated)
}

func (e *env) product(node *ast.Binary, x, y ir.Expr, want *ir.Type) ir.Expr {
	wantsInt := want != nil && want.Kind == ir.Int
	whole := func(x ir.Expr) bool { return x.Type().Kind == ir.Int || wantsInt && flexible(x) }
	product := &ir.Binary{Op: node.Op, Lenient: e.formula}
	if whole(x) && whole(y) && (wantsInt || !flexible(x) || !flexible(y)) {
		product.Typed, product.X, product.Y = typed(node, ir.IntType), e.coerce(x, ir.IntType, false), e.coerce(y, ir.IntType, false)
		return product
	}
	if division, ok := node.X.(*ast.Binary); ok && division.Op == ast.Div && x.Type().Kind == ir.Int && !flexible(x) {
		e.warnOfTruncation(division, division.X, division.Y)
	}
	sign := 1
	if node.Op == ast.Div {
		sign = -1
	}
	xt, yt := x.Type(), y.Type()
	product.Typed, product.X, product.Y = typed(node, e.dimension(node, xt.Length+sign*yt.Length, xt.Angle+sign*yt.Angle)), x, y
	return product
}

func (e *env) warnOfTruncation(division, x, y ast.Node) {
	e.warn(division, "integer-division", "`%s` divides two i32 values, so it drops the remainder; write `real(%s) / %s` to keep it, or `(%s)` if that is meant",
		excerpt(division), excerpt(unparenthesized(x)), excerpt(y), excerpt(division))
}

// warnOfLostFraction warns of the 1/2 in `(i + 1/2) * pitch`, which is 0 beside an i32.
func (e *env) warnOfLostFraction(written ast.Expr, x, other ir.Expr) {
	fraction, ok := x.(*ir.Const)
	if !ok || !fraction.Literal || fraction.Value.Equal(fraction.Truncated) || other.Type().Kind != ir.Int || flexible(other) {
		return
	}
	if _, meant := written.(*ast.Paren); !meant && !e.inObject() {
		e.warn(written, lostFraction, "beside an i32, `%s` is %v; write `real(%s)` to keep the fraction, or `(%s)` if that is meant",
			excerpt(written), fraction.Truncated, excerpt(other), excerpt(written))
	}
}

func unparenthesized(x ast.Node) ast.Node {
	if paren, ok := x.(*ast.Paren); ok {
		return paren.X
	}
	return x
}

func (e *env) dimension(at ast.Node, length, angle int) *ir.Type {
	if max(length, -length, angle, -angle) > maxDimension {
		return e.fail(at, "limit", "the power of this unit is over the limit of 1,000,000").Type()
	}
	return ir.NumberOf(length, angle)
}

func (e *env) power(node *ast.Binary, x, y ir.Expr, want *ir.Type) ir.Expr {
	xt, yt := x.Type(), y.Type()
	if yt.Kind != ir.Int && !yt.IsReal() {
		return e.fail(y, "unit", "an exponent must be a plain number, but this is %s", a(yt))
	}
	power := &ir.Binary{Typed: typed(node, xt), Op: ast.Pow, X: x, Y: y}
	switch {
	case flexible(x) && (yt.Kind != ir.Int || want != nil && want.Kind == ir.Number || flexible(y) && want != ir.IntType):
		power.T, power.X = ir.RealType, e.coerce(x, ir.RealType, false)
	case xt.Kind == ir.Int && yt.Kind != ir.Int:
		return e.fail(node, "type", "an i32 can only be raised to a whole power; write `real(%s)`", excerpt(x))
	case xt.Length != 0 || xt.Angle != 0:
		exponent, ok := e.fold(y)
		if !ok {
			return e.fail(y, "unit", "the exponent of %s decides the unit of the result, so it must be a fixed number", a(xt))
		}
		power.T = e.scaleDimension(node, xt, exponent)
	}
	return power
}

func (e *env) scaleDimension(at ast.Node, t *ir.Type, factor rat.Rat) *ir.Type {
	length, angle := factor.Mul(rat.Int(int64(t.Length))), factor.Mul(rat.Int(int64(t.Angle)))
	if !length.IsInt() || !angle.IsInt() {
		return e.fail(at, "unit", "this root of %s would have no whole unit", a(t)).Type()
	}
	if !fitsInt(length) || !fitsInt(angle) {
		return e.dimension(at, 2*maxDimension, 0)
	}
	l, _ := length.Int64()
	n, _ := angle.Int64()
	return e.dimension(at, int(l), int(n))
}

func (e *env) compare(at ast.Loc, op ast.Op, x, y ir.Expr) ir.Expr {
	t := e.common(x, y)
	if t == nil {
		e.badOperands(at, op, x, y)
		return &ir.Bad{Typed: typed(at, ir.BoolType)}
	}
	if op != ast.Equal && op != ast.NotEqual && !t.IsNumeric() && t.Kind != ir.Unknown {
		e.fail(at, "type", "`%v` compares numbers, but each side is %s", op, a(t))
	} else if !t.IsNumeric() {
		if part := findPart(t, map[*ir.Struct]bool{}, func(t *ir.Type) bool { return t.Kind == ir.Opaque }); part != nil {
			e.fail(at, "type", "%s cannot be compared or constrained; give it its value with `let`", a(part))
		}
	}
	t = withoutExtents(t)
	return &ir.Binary{Typed: typed(at, ir.BoolType), Op: op, X: e.coerce(x, t, false), Y: e.coerce(y, t, false)}
}

func (e *env) badOperands(at ast.Loc, op ast.Op, x, y ir.Expr) ir.Expr {
	describe := func(x ir.Expr) string {
		if flexible(x) && x.Type().Kind != ir.Array {
			return a(ir.RealType)
		}
		return a(x.Type())
	}
	left, right := describe(x), describe(y)
	var message string
	switch {
	case op == ast.Add:
		message = fmt.Sprintf("cannot add %s to %s", right, left)
	case op == ast.Sub:
		message = fmt.Sprintf("cannot subtract %s from %s", right, left)
	case op == ast.Mul:
		message = fmt.Sprintf("cannot multiply %s by %s", left, right)
	case op == ast.Div:
		message = fmt.Sprintf("cannot divide %s by %s", left, right)
	case op == ast.Rem:
		message = fmt.Sprintf("`%%` needs two numbers of one kind, but these are %s and %s", left, right)
	case op.IsComparison():
		message = fmt.Sprintf("cannot compare %s with %s", left, right)
	default:
		message = fmt.Sprintf("`%v` does not work on %s and %s", op, left, right)
	}
	xt, yt := x.Type(), y.Type()
	switch {
	case op == ast.Intersect && xt.Kind == ir.Bool:
		message += "; write `and`"
	case xt.Struct.Is("Point") && yt.Struct.Is("Point"):
		message += "; work with `.x` and `.y`"
	case isShape(xt) || isShape(yt):
		message += shapeAdvice(op, xt, yt)
	case op == ast.Intersect:
	case yt.Kind == ir.Int && xt.Kind == ir.Number || yt.IsReal() && xt.Kind != ir.Int:
		message += advice(y, xt)
	case xt.Kind == ir.Int || xt.IsReal():
		message += advice(x, yt)
	case xt == ir.AngleType && yt == ir.LengthType || xt == ir.LengthType && yt == ir.AngleType:
		message += "; multiply the angle by a radius for the length of its arc"
	}
	return e.fail(at, codeFor(xt, yt), "%s", message)
}
