package sema

import (
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/rat"
)

// A site is a call with its arguments checked.
type site struct {
	at       ast.Loc
	name     *ast.Ident
	receiver ir.Expr // of a method
	args     []argument
	literals bool     // every argument is made of integer literals
	want     *ir.Type // of the result, if that is known
}

type argument struct {
	name  *ast.Ident // optional
	value ir.Expr
}

// A match is an overload tried on a call.
type match struct {
	decl   *funcDecl
	args   []ir.Expr // by parameter
	params []*ir.Type
	bound  map[string]*ir.Type
	cost   int
}

func (e *env) call(node *ast.Call, want *ir.Type) ir.Expr {
	if node.Receiver != nil {
		return e.methodCall(node, e.read(e.complete(e.path(node.Receiver, true))), want)
	}
	candidates := e.overloads(node.Name)
	call := e.arguments(node, candidates)
	if len(candidates) == 0 {
		return e.unknownFunction(node)
	}
	call.want = want
	return adaptResult(e.resolveCall(call, candidates), call)
}

// adaptResult lets `let r: Real = max(1, 2)` work, as it would with a literal in the call's place.
func adaptResult(x ir.Expr, call *site) ir.Expr {
	if result, ok := x.(*ir.Call); ok && call.literalsFor(ir.RealType) && result.T.Kind == ir.Int && result.Function.Library {
		return &ir.Convert{Typed: typed(x, ir.RealType), X: x}
	}
	return x
}

// literalsFor reports whether a call has only integer literals to give a result of a type from.
func (call *site) literalsFor(t *ir.Type) bool {
	return call.literals && call.want != nil && call.want.Kind == t.Kind && ir.Same(call.want, t)
}

func (e *env) arguments(node *ast.Call, candidates []*funcDecl) *site {
	call := &site{at: node.Loc, name: node.Name, args: make([]argument, len(node.Args)), literals: true}
	for i, arg := range node.Args {
		var want *ir.Type
		if len(candidates) == 1 && arg.Name == nil && i < len(candidates[0].fixed) {
			want = candidates[0].fixed[i]
		}
		call.args[i] = argument{arg.Name, e.value(arg.Value, want)}
		call.literals = call.literals && flexible(call.args[i].value)
	}
	return call
}

// methodCall checks x.name(...). Where x has no such method, it is the function name(x, ...).
func (e *env) methodCall(node *ast.Call, x ir.Expr, want *ir.Type) ir.Expr {
	t, name := x.Type(), node.Name.Name
	if t.Kind == ir.Record && e.structs[t.Struct].methods[name] != nil {
		methods := e.structs[t.Struct].methods[name]
		call := e.arguments(node, methods)
		call.receiver = x
		return e.resolveCall(call, methods)
	}
	switch name {
	case "map":
		return e.mapCall(node, x, want)
	case "reduce":
		return e.reduceCall(node, x, want)
	}
	call := e.arguments(node, nil)
	if t.Kind == ir.Unknown {
		return bad(node)
	}
	if library := e.inherited(t, name); library != nil {
		call.receiver = e.coerce(x, library.Type, false)
		return e.resolveCall(call, e.structs[library].methods[name])
	}
	call.args = slices.Insert(call.args, 0, argument{value: x})
	candidates := slices.DeleteFunc(e.overloads(node.Name), func(f *funcDecl) bool {
		args := make([]ir.Expr, len(f.params()))
		if len(args) == 0 {
			return true
		}
		args[0] = x
		params, _ := e.paramTypes(f, nil, args, nil)
		return e.fit(x, params[0], true) == noFit
	})
	if len(candidates) == 0 {
		return e.unknownMethod(node, t)
	}
	return e.resolveCall(call, candidates)
}

// inherited returns the library struct whose method a user's struct can borrow, or nil.
func (e *env) inherited(t *ir.Type, method string) *ir.Struct {
	if t.Kind != ir.Record || t.Struct.Library {
		return nil
	}
	for _, name := range [...]string{"Rectangle", "Arc", "Circle", "Line"} {
		e.loadLibrary(name)
		if d := e.library.structs[name]; standsIn(t.Struct, e.defaultInstance(d).Struct) {
			if d.methods[method] == nil {
				return nil
			}
			return d.plain.Struct
		}
	}
	return nil
}

func (e *env) operatorCall(at ast.Loc, op ast.Op, operands ...ir.Expr) ir.Expr {
	call := &site{at: at, name: &ast.Ident{Loc: at, Name: operatorFunctions[op]}}
	for _, x := range operands {
		call.args = append(call.args, argument{value: x})
	}
	candidates := e.overloads(call.name)
	if t := operands[0].Type(); e.scope.library && t.Kind == ir.Record && !t.Struct.Library { // as in sum<T>
		candidates = slices.Concat(e.top.functions[call.name.Name], candidates)
	}
	best := e.bestMatches(call, candidates)
	if len(best) == 0 {
		return nil
	}
	return e.finishCall(call, best)
}

func (e *env) resolveCall(call *site, candidates []*funcDecl) ir.Expr {
	if slices.ContainsFunc(candidates, func(f *funcDecl) bool { return f.node.Incomplete }) {
		return bad(call.at)
	}
	best := e.bestMatches(call, candidates)
	if len(best) == 0 {
		e.program.Index.useFunction(call.name, candidates[0])
		return e.explainCall(call, candidates)
	}
	e.program.Index.useFunction(call.name, best[0].decl)
	for _, arg := range call.args {
		e.program.Index.useParam(arg.name, best[0].decl)
	}
	return e.finishCall(call, best)
}

func (call *site) receiverStruct() *ir.Struct {
	if call.receiver == nil {
		return nil
	}
	return call.receiver.Type().Struct
}

// arrange puts arguments in the order of a function's parameters, or says why it cannot.
func arrange(call *site, f *funcDecl) ([]ir.Expr, func(*env) ir.Expr) {
	params := f.params()
	args := make([]ir.Expr, len(params))
	for n, arg := range call.args {
		i := n
		if arg.name != nil {
			i = slices.IndexFunc(params, func(p *ast.Param) bool { return p.Name.Name == arg.name.Name })
		}
		switch {
		case i < 0:
			return nil, func(e *env) ir.Expr { return e.unknownParam(arg.name, f) }
		case i >= len(params):
			return nil, func(e *env) ir.Expr {
				return e.fail(arg.value, "arguments", "too many arguments for `%s`", f.signature())
			}
		case args[i] != nil:
			return nil, func(e *env) ir.Expr {
				return e.fail(arg.value, "arguments", "`%s` is given twice in this call of `%s`", params[i].Name.Name, f.signature())
			}
		}
		args[i] = arg.value
	}
	for i, param := range params {
		if args[i] == nil && param.Default == nil {
			return nil, func(e *env) ir.Expr {
				return e.fail(call.at, "arguments", "the argument `%s` is missing from this call of `%s`", param.Name.Name, f.signature())
			}
		}
	}
	return args, nil
}

// bestMatches returns the overloads that fit at the least cost. A user's function wins a tie
// with the library's.
func (e *env) bestMatches(call *site, candidates []*funcDecl) []match {
	var best []match
	for _, f := range candidates {
		if len(call.args) > len(f.params()) {
			continue
		}
		args, problem := arrange(call, f)
		if problem != nil {
			continue
		}
		m := match{decl: f, args: args}
		m.params, m.bound = e.paramTypes(f, call.receiverStruct(), args, call.want)
		if m.cost = e.matchCost(call, m); m.cost == noFit {
			continue
		}
		switch {
		case call.hasUnknown(): // the costs say nothing
			best = append(best, m)
		case len(best) == 0 || m.cost < best[0].cost:
			best = append(best[:0], m)
		case m.cost == best[0].cost && f.home == best[0].decl.home:
			best = append(best, m)
		}
	}
	return best
}

func (e *env) matchCost(call *site, m match) int {
	total := 0
	// The library's forms for i32 only spell out a generic function, which a user's own may hide.
	forIntegers := len(m.params) > 0 && leaf(m.params[0]).Kind == ir.Int
	if len(m.decl.node.TypeParams) > 0 || m.decl.home.library && (forIntegers || e.isGenericFunc(m.decl)) {
		total = genericCost
	}
	if slices.Contains(m.args, nil) {
		total++
	}
	truncates := m.decl.home.library && forIntegers && call.literalsFor(ir.IntType) // as in `let n: i32 = max(7 / 2, 1)`
	for i, arg := range m.args {
		if arg != nil {
			cost := e.fit(arg, m.params[i], true)
			if cost == noFit {
				return noFit
			}
			if !truncates {
				total += cost
			}
			if m.params[i].Kind == ir.Array && m.params[i].Size == ir.Unsized {
				total++ // a form for this very length comes first
			}
		}
	}
	return total
}

func (e *env) finishCall(call *site, best []match) ir.Expr {
	m := best[0]
	empty := slices.ContainsFunc(call.args, func(arg argument) bool { return arg.value.Type() == emptyShape })
	switch {
	case call.hasUnknown() && (len(best) > 1 || e.isGenericFunc(m.decl)):
		return bad(call.at)
	case len(best) > 1 && !empty && !slices.EqualFunc(best[0].params, best[1].params, identical):
		return e.fail(call.at, "ambiguous-call", "this call fits both `%s` and `%s`; pass a value of exactly the type that is meant",
			best[0].decl.signature(), best[1].decl.signature())
	}
	from := &caller{at: call.at}
	for s := e.scope; s != nil && from.nesting == 0; s = s.parent {
		if s.exit != nil && s.exit.instance != nil {
			from.nesting = s.exit.instance.nesting
		}
	}
	i := e.instantiate(m.decl, call.receiverStruct(), m.params, m.bound, from)
	if len(i.failure) > 0 {
		return e.fail(call.at, i.failure[0].Code, "`%s` does not work on %s: %s", call.name.Name, argumentTypes(call), i.failure[0].Message)
	}
	x := &ir.Call{Typed: typed(call.at, i.function.Result), Function: i.function, Args: make([]ir.Expr, 0, len(m.args)+1)}
	if call.receiver != nil {
		x.Args = append(x.Args, call.receiver)
	}
	for n, arg := range m.args {
		if arg != nil {
			arg = e.coerce(arg, m.params[n], false)
		}
		x.Args = append(x.Args, arg)
	}
	if i.function.Library && i.function.Name == "product" {
		x.T = e.productType(x, m.args[0].Type().Size)
	}
	return x
}

func (call *site) hasUnknown() bool {
	return slices.ContainsFunc(call.args, func(arg argument) bool { return hasUnknown(arg.value.Type()) })
}

func hasUnknown(t *ir.Type) bool {
	return t.IsUnknown() || t.Kind == ir.Record && slices.ContainsFunc(t.Struct.Args, (*ir.Type).IsUnknown)
}

// productType multiplies the dimensions of an array's elements.
func (e *env) productType(x *ir.Call, size int) *ir.Type {
	switch {
	case x.T.Length == 0 && x.T.Angle == 0:
		return x.T
	case size == ir.Unsized:
		return e.fail(x, "unit", "the unit of this product depends on the length of the array, which is not known here; give the array a type with a fixed size").Type()
	}
	return e.scaleDimension(x, x.T, rat.Int(int64(size)))
}
