package sema

import (
	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
)

func (e *env) mapCall(node *ast.Call, x ir.Expr, want *ir.Type) ir.Expr {
	elem := e.elementOf(x, "`map` works on")
	written := e.closureArgument(node, 1, 1, "values.map(|v| v * 2)")
	if written == nil {
		return bad(node)
	}
	if want != nil {
		want = want.Elem
	}
	each := e.closure(written, want, false, elem)
	size := x.Type().Size
	if x.Type().Kind != ir.Array {
		size = ir.Unsized
	}
	return &ir.Map{Typed: typed(node, ir.ArrayOf(withoutExtents(each.Body.Type()), size)), X: x, Each: each}
}

func (e *env) reduceCall(node *ast.Call, x ir.Expr, want *ir.Type) ir.Expr {
	elem := e.elementOf(x, "`reduce` works on")
	written := e.closureArgument(node, 2, 2, "values.reduce(0mm, |total, v| total + v)")
	if written == nil {
		return bad(node)
	}
	start := e.value(node.Args[0].Value, want)
	t := e.accumulatorType(written, start, elem, want)
	return &ir.Reduce{Typed: typed(node, t), X: x, Start: e.convert(start, t), Step: e.closure(written, t, true, t, elem)}
}

// accumulatorType returns the type of a reduction. A start such as 0 or zero() could have
// several, so the closure is tried with each.
func (e *env) accumulatorType(written *ast.Closure, start ir.Expr, elem, want *ir.Type) *ir.Type {
	t := withoutExtents(start.Type())
	if annotation := written.Params[0].Type; annotation != nil {
		return e.resolveOutline(annotation, t)
	}
	if !flexible(start) && t != emptyShape && !(e.inObject() && bare(start)) {
		return t
	}
	if want != nil && want.Kind != ir.Unknown && e.fit(start, want, false) != noFit {
		if t = withoutExtents(want); t.Kind == ir.Int {
			return t
		}
	}
	for _, candidate := range []*ir.Type{t, elem, ir.RealType, ir.LengthType, opaqueNamed("Solid").t, opaqueNamed("Face").t, opaqueNamed("Curve").t} {
		if e.fit(start, candidate, false) != noFit && e.accumulates(written, candidate, elem) {
			return candidate
		}
	}
	// If the start only lacks its unit, the error belongs there and not in the closure.
	for _, candidate := range []*ir.Type{ir.LengthType, ir.AreaType, ir.AngleType} {
		if flexible(start) && e.accumulates(written, candidate, elem) {
			return candidate
		}
	}
	return t
}

// accumulates reports whether a closure works with a total of this type, and loses no fraction.
func (e *env) accumulates(written *ast.Closure, total, elem *ir.Type) bool {
	if e.trying > 2 {
		return false
	}
	var problems []diag.Diagnostic
	trial := *e
	trial.trial, trial.trying = &problems, e.trying+1
	trial.closure(written, total, true, total, elem)
	return len(problems) == 0
}

// closureArgument returns the last argument of map or reduce as a closure. The name of a
// function stands for a closure that calls it.
func (e *env) closureArgument(node *ast.Call, args, params int, example string) *ast.Closure {
	if len(node.Args) != args {
		e.fail(node.Name, "arguments", "`%s` takes %s, as in `%s`", node.Name.Name, count(args, "argument"), example)
		return nil
	}
	switch last := node.Args[args-1].Value.(type) {
	case *ast.Closure:
		if len(last.Params) == params {
			return last
		}
	case *ast.Ident:
		closure, call := &ast.Closure{Loc: last.Loc}, &ast.Call{Loc: last.Loc, Name: last}
		for _, name := range []string{"(first)", "(second)"}[:params] {
			param := &ast.Ident{Loc: ast.Loc{File: last.File, Start: last.Start, End: last.Start}, Name: name}
			closure.Params, call.Args = append(closure.Params, &ast.Param{Name: param}), append(call.Args, ast.Arg{Value: param})
		}
		closure.Body = call
		return closure
	case *ast.Bad:
		return nil
	}
	e.fail(node.Args[args-1].Value, "arguments", "`%s` needs a closure with %s, as in `%s`", node.Name.Name, count(params, "parameter"), example)
	return nil
}

// closure checks a closure. If fixed is set it must give the wanted type.
func (e *env) closure(node *ast.Closure, want *ir.Type, fixed bool, params ...*ir.Type) *ir.Closure {
	in := e.inner(node.Loc)
	exit := &exit{shared: true}
	in.scope.exit, in.scope.conditional = exit, true
	closure := &ir.Closure{Scope: in.scope.frame}
	for i, param := range node.Params {
		if param.Type != nil {
			if t := e.resolveOutline(param.Type, params[i]); !ir.Same(t, params[i]) {
				e.fail(param.Type, "type", "`%s` is given %s, not %s", param.Name.Name, a(params[i]), a(t))
			}
		}
		closure.Params = append(closure.Params, e.declareVariable(in.scope, param.Name, params[i]).binding)
	}
	body := in.expr(node.Body, want)
	closure.Body, closure.Returns = body, len(exit.returns) > 0
	if !fixed {
		results := []ir.Expr{body}
		for _, stmt := range exit.returns {
			if stmt.Value != nil {
				results = append(results, stmt.Value)
			}
		}
		if len(results) == 1 {
			return closure
		}
		want = e.unifyAll(results, want)
	}
	exit.want = want
	closure.Body = in.finishExit(exit, body)
	if closure.Body.Type().Kind == ir.Never {
		closure.Body.Info().T = want
	}
	return closure
}
