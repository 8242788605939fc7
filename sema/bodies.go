package sema

import (
	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
)

func (c *checker) checkBody(i *instance) {
	node, function := i.decl.node, i.function
	e := c.envOf(i.scope, &ir.Head{})
	if i.started {
		if function.Result == nil { // a recursive call, before the body has shown the result
			function.Result = e.resolveOutline(node.Result, nil)
		}
		return
	}
	i.started = true
	c.descend(node.Name)
	defer func() { c.depth-- }()
	defer c.noteCall(i, len(c.diagnostics))
	e.checkParams(i)
	if node.Body == nil {
		if function.Result == nil {
			function.Result = e.builtinResult(i)
		}
		return
	}
	exit := i.scope.exit
	exit.shared = function.Shared
	if exit.want = function.Result; node.Result != nil && exit.want != nil {
		exit.want = e.resolve(node.Result, function.Result)
	}
	e.scope = i.body.scope
	body := e.finishSequence(node.Body, i.body, i.result, exit.want)
	if function.Result == nil {
		function.Result = e.inferResult(node.Result, body, exit)
	}
	if exit.want == nil {
		exit.want = function.Result
	}
	if body.Type().Kind == ir.Void && exit.want.Kind != ir.Void && !node.Incomplete {
		body = e.fail(node.Name, "type", "`%s` must give %s; end it with that value, without `;`", node.Name.Name, a(exit.want))
	}
	function.Body, function.Returns = e.finishExit(exit, body), len(exit.returns) > 0
}

// noteCall points from the errors in a generic function to the call whose types cause them.
func (c *checker) noteCall(i *instance, from int) {
	if i.call == nil || i.call.Span().File.Library {
		return
	}
	for n := from; n < len(c.diagnostics); n++ {
		if d := &c.diagnostics[n]; len(d.Labels) == 0 {
			d.Labels = []diag.Label{{Span: i.call.Span(), Text: "with the types of this call"}}
		}
	}
}

func (e *env) checkParams(i *instance) {
	params := i.function.Params[len(i.function.Params)-len(i.params):]
	for n, written := range i.decl.params() {
		if i.params[n].Kind == ir.Array {
			params[n].Type = e.resolve(written.Type, i.params[n])
		}
		if written.Default == nil {
			continue
		}
		params[n].Default = e.convert(e.value(written.Default, i.params[n]), i.params[n])
		ast.Walk(written.Default, func(node ast.Node) bool {
			if field, ok := node.(*ast.Field); ok {
				node = field.X
			}
			name, ok := node.(*ast.Ident)
			for _, later := range params[n:] {
				if ok && later.Name == name.Name {
					e.fail(name, "unknown-name", "a default can only use the parameters before it, which `%s` is not", name.Name)
				}
			}
			return !ok
		})
	}
}

func (e *env) inferResult(written ast.Type, body ir.Expr, exit *exit) *ir.Type {
	like := body.Type()
	for _, stmt := range exit.returns {
		if like.Kind == ir.Never && stmt.Value != nil {
			like = stmt.Value.Type()
		}
	}
	free := e.typeEnv(e.scope.exit.instance.decl.home, nil)
	for name, t := range e.scope.types {
		if name != anyNumber {
			put(&free.scope.types, name, t)
		}
	}
	return free.resolveOutline(written, like)
}

// finishExit converts all that a function or closure gives back to its result type.
func (e *env) finishExit(exit *exit, body ir.Expr) ir.Expr {
	finish := func(x ir.Expr) ir.Expr {
		if x = e.convert(x, exit.want); exit.shared {
			return x
		}
		return stored(x)
	}
	for _, stmt := range exit.returns {
		if stmt.Value != nil {
			stmt.Value = finish(stmt.Value)
		} else if exit.want.Kind != ir.Void && exit.want.Kind != ir.Unknown {
			e.fail(stmt, "type", "`return` needs %s here", a(exit.want))
		}
	}
	return finish(body)
}

// builtinResult types the built-ins whose result depends on the dimension of their argument.
func (e *env) builtinResult(i *instance) *ir.Type {
	t := e.resolveOutline(i.decl.node.Result, nil)
	if i.function.Name != "sqrt" || t.Kind != ir.Number {
		return t
	}
	if t.Length%2 != 0 || t.Angle%2 != 0 {
		return e.fail(i.decl.node.Name, "unit", "its root would have no whole unit; the root of an Area is a Length").Type()
	}
	return ir.NumberOf(t.Length/2, t.Angle/2)
}
