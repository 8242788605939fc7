package sema

import (
	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/rat"
)

// value checks an expression that must have a value.
func (e *env) value(node ast.Expr, want *ir.Type) ir.Expr {
	x := e.expr(node, want)
	if x.Type().Kind != ir.Void {
		return x
	}
	switch x := x.(type) {
	case *ir.Call:
		return e.fail(node, "type", "`%s` gives no value; use it as a statement of its own", x.Function.Name)
	case *ir.If:
		if x.Else == nil {
			return e.fail(node, "type", "this `if` needs an `else` to give a value")
		}
	}
	return e.fail(node, "type", "this block gives no value; end it with an expression, without `;`")
}

// expr checks an expression. The wanted type, which may be nil, is only a hint.
func (e *env) expr(node ast.Expr, want *ir.Type) ir.Expr {
	e.descend(node)
	x := e.dispatch(node, want)
	e.depth--
	e.program.Index.typed(node, x.Type())
	return x
}

func (e *env) dispatch(node ast.Expr, want *ir.Type) ir.Expr {
	switch node := node.(type) {
	case *ast.Ident, *ast.Dot, *ast.Field, *ast.Index:
		return e.read(e.complete(e.path(node, false)))
	case *ast.Number:
		return number(node)
	case *ast.WithUnit:
		return e.withUnit(node)
	case *ast.Bool:
		return &ir.Truth{Typed: typed(node, ir.BoolType), Value: node.Value}
	case *ast.String:
		return &ir.String{Typed: typed(node, ir.TextType), Value: node.Value}
	case *ast.Paren:
		x := e.expr(node.X, want)
		x.Info().Loc = node.Loc
		return x
	case *ast.Unary:
		return e.unary(node, want)
	case *ast.Binary:
		return e.binary(node, want)
	case *ast.Range:
		return e.rangeOf(node)
	case *ast.Call:
		return e.call(node, want)
	case *ast.Array:
		return e.list(node, want)
	case *ast.StructLit:
		return e.structLiteral(node, want)
	case *ast.Closure:
		return e.fail(node, "misplaced", "a closure works only as the argument of `map` or `reduce`; declare a function with `fn` instead")
	case *ast.Block:
		return e.inner(node.Loc).sequence(node, want)
	case *ast.If:
		return e.choice(node, want)
	}
	return bad(node)
}

func unitType(unit ast.Unit) *ir.Type {
	if unit.Base.IsAngle() {
		return ir.NumberOf(0, int(unit.Power))
	}
	return ir.NumberOf(int(unit.Power), 0)
}

func number(node *ast.Number) ir.Expr {
	switch {
	case node.Integer:
		return integerLiteral(node, node.Value, node.Value)
	case node.Unit.Base == ast.NoUnit:
		return &ir.Const{Typed: typed(node, ir.RealType), Value: node.Value}
	}
	return inUnit(node, node.Value, node.Unit)
}

func integerLiteral(at ast.Node, exact, truncated rat.Rat) *ir.Const {
	t := ir.RealType
	if fitsInt(exact) && exact.Equal(truncated) {
		t = ir.IntType
	}
	return &ir.Const{Typed: typed(at, t), Value: exact, Literal: true, Truncated: truncated}
}

func inUnit(at ast.Node, value rat.Rat, unit ast.Unit) ir.Expr {
	var x ir.Expr = &ir.Const{Typed: typed(at, unitType(unit)), Value: value.Mul(unit.Scale())}
	for i := 0; unit.Base == ast.Radian && i < int(unit.Power); i++ {
		x = &ir.Binary{Typed: *x.Info(), Op: ast.Div, X: x, Y: &ir.Pi{Typed: typed(at, ir.RealType)}}
	}
	return x
}

func (e *env) withUnit(node *ast.WithUnit) ir.Expr {
	x := e.value(node.X, ir.RealType)
	if t := x.Type(); t.Kind != ir.Int && !t.IsReal() && t.Kind != ir.Unknown {
		return e.fail(node, "unit", "a unit can only follow a plain number, but `%s` is already %s; remove `%v`", excerpt(node.X), a(t), node.Unit.Base)
	}
	return &ir.Binary{Typed: typed(node, unitType(node.Unit)), Op: ast.Mul, X: x, Y: inUnit(node, rat.One, node.Unit)}
}

func (e *env) condition(node ast.Expr) ir.Expr {
	return e.convert(e.value(node, ir.BoolType), ir.BoolType)
}

// sequence checks a block that gives a value, in e's own scope.
func (e *env) sequence(node *ast.Block, want *ir.Type) ir.Expr {
	if choice, ok := node.Result.(*ast.If); ok && !hasElse(choice) {
		return e.finishSequence(node, e.declare(e.scope, asStatements(node)), nil, want)
	}
	return e.finishSequence(node, e.declare(e.scope, node.Stmts), node.Result, want)
}

func hasElse(node *ast.If) bool {
	for {
		next, ok := node.Else.(*ast.If)
		if !ok {
			return node.Else != nil
		}
		node = next
	}
}

func (e *env) finishSequence(node *ast.Block, b *block, result ast.Expr, want *ir.Type) ir.Expr {
	returns := e.scope.returns()
	x := &ir.Sequence{Typed: typed(node, ir.VoidType), Block: e.checkBlock(b)}
	switch {
	case result != nil:
		x.Result = e.expr(result, want)
		x.T = x.Result.Type()
	case e.scope.returns() > returns && diverges(x.Block):
		x.T = ir.NeverType
	case hasBadStatement(node):
		x.T = ir.UnknownType
	}
	return x
}

func hasBadStatement(node *ast.Block) bool {
	for _, stmt := range node.Stmts {
		if _, ok := stmt.(*ast.Bad); ok {
			return true
		}
	}
	return false
}

func (e *env) choice(node *ast.If, want *ir.Type) ir.Expr {
	x := &ir.If{Typed: typed(node, ir.VoidType), Cond: e.condition(node.Cond)}
	branch := *e
	branch.guarded = true
	x.Then = branch.expr(node.Then, want)
	if node.Else == nil {
		return x
	}
	x.Else = branch.expr(node.Else, want)
	t := e.common(x.Then, x.Else)
	if want != nil && want.Kind != ir.Unknown && (t == nil || t.Kind == ir.Array) && e.fit(x.Then, want, false) != noFit && e.fit(x.Else, want, false) != noFit {
		t = want
	}
	if yes, no := x.Then.Type(), x.Else.Type(); t == nil && ir.Same(unsized(yes), unsized(no)) {
		t = unsized(yes)
	} else if t == nil && lacksUnitOf(x.Then, x.Else) {
		return e.mismatch(x.Then, no)
	} else if t == nil && lacksUnitOf(x.Else, x.Then) {
		return e.mismatch(x.Else, yes)
	} else if t == nil {
		return e.fail(node.Else, codeFor(yes, no), "one branch of this `if` gives %s, but the other gives %s", a(yes), a(no))
	}
	x.T, x.Then, x.Else = t, e.coerce(x.Then, t, true), e.coerce(x.Else, t, true)
	return x
}
