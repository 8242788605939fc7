package sema

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/stdlib"
)

func argumentTypes(call *site) string {
	types := make([]string, len(call.args))
	for i, arg := range call.args {
		types[i] = arg.value.Type().String()
	}
	if len(types) == 1 {
		return a(call.args[0].value.Type())
	}
	return "(" + strings.Join(types, ", ") + ")"
}

// explainCall reports why no overload fits: argument by argument if one is clearly meant.
func (e *env) explainCall(call *site, candidates []*funcDecl) ir.Expr {
	var closest []match
	for _, f := range candidates {
		args, problem := arrange(call, f)
		if problem != nil && len(candidates) == 1 {
			problem(e)
			return bad(call.at)
		} else if problem != nil {
			continue
		}
		m := match{decl: f, args: args}
		m.params, m.bound = e.paramTypes(f, call.receiverStruct(), args, call.want)
		for i, arg := range args {
			if arg != nil && e.fit(arg, m.params[i], true) == noFit {
				m.cost += 2
				if !arg.Type().IsNumeric() || m.params[i].Kind != ir.Number {
					m.cost++
				}
			}
		}
		if len(closest) == 0 || m.cost < closest[0].cost {
			closest = []match{m}
		} else if m.cost == closest[0].cost {
			closest = append(closest, m)
		}
	}
	if len(closest) != 1 {
		return e.listOverloads(call, candidates)
	}
	for i, arg := range closest[0].args {
		if arg != nil && e.fit(arg, closest[0].params[i], true) == noFit {
			e.mismatch(arg, closest[0].params[i])
		}
	}
	return &ir.Bad{Typed: typed(call.at, e.fixedResult(closest[0].decl))}
}

func (e *env) listOverloads(call *site, candidates []*funcDecl) ir.Expr {
	var signatures []string
	for _, f := range candidates {
		signatures = append(signatures, "`"+f.signature()+"`")
		for _, arg := range call.args {
			if arg.name != nil && !slices.ContainsFunc(candidates, func(f *funcDecl) bool { return f.param(arg.name.Name) != nil }) {
				return e.unknownParam(arg.name, slices.MaxFunc(candidates, func(x, y *funcDecl) int { return len(x.params()) - len(y.params()) }))
			}
		}
	}
	d := problem(call.at, "arguments", "no form of `%s` takes %s", call.name.Name, argumentTypes(call))
	if len(signatures) <= 3 {
		d.Message += "; there are " + strings.Join(signatures, " and ")
	} else {
		d.Help = "its forms are:\n" + strings.Join(signatures, "\n")
	}
	e.add(d)
	return bad(call.at)
}

func (f *funcDecl) param(name string) *ast.Param {
	for _, param := range f.params() {
		if param.Name.Name == name {
			return param
		}
	}
	return nil
}

// fixedResult returns a function's result type if its arguments have no say in it.
func (e *env) fixedResult(f *funcDecl) *ir.Type {
	types := e.typeEnv(f.home, nil)
	if f.node.Result == nil || e.isGenericFunc(f) || types.isOpen(f.node.Result) {
		return ir.UnknownType
	}
	return types.resolveOutline(f.node.Result, nil)
}

// commonResult returns the type that a call has whichever overload it means, or nil.
func (e *env) commonResult(node *ast.Call) *ir.Type {
	var common *ir.Type
	for _, f := range e.overloads(node.Name) {
		t := e.fixedResult(f)
		if node.Receiver != nil || t.Kind == ir.Unknown || common != nil && !identical(common, t) {
			return nil
		}
		common = t
	}
	return common
}

func (e *env) unknownParam(name *ast.Ident, f *funcDecl) ir.Expr {
	hint := e.suggest(name.Name, func() (names []string) {
		for _, param := range f.params() {
			names = append(names, param.Name.Name)
		}
		return names
	})
	return e.fail(name, "arguments", "`%s` has no parameter `%s`%s", f.signature(), name.Name, hint)
}

func (e *env) functionNames() []string {
	return slices.AppendSeq(slices.DeleteFunc(stdlib.Names(stdlib.Functions), hidden), maps.Keys(e.top.functions))
}

func (e *env) unknownFunction(node *ast.Call) ir.Expr {
	name := node.Name.Name
	self := e.lookupVariable(e.scope, "self")
	var hint string
	switch {
	case e.lostImport:
		return bad(node)
	case !e.scope.library && len(e.top.functions[name]) > 0:
		e.sees(node.Name, e.top.functions[name][0].node.Name)
		return bad(node)
	case self != nil && self.binding.Type != nil && self.binding.Type.Kind == ir.Record && e.structs[self.binding.Type.Struct].methods[name] != nil:
		hint = fmt.Sprintf("; did you mean `self.%s(...)`?", name)
	case name == "map" || name == "reduce":
		hint = fmt.Sprintf("; call it on the array, as in `values.%s(...)`", name)
	default:
		if hint = e.suggest(name, e.functionNames); name != "Point" && e.lookupStruct(node.Name) != nil {
			hint = fmt.Sprintf("; to make the struct, write `%s { ... }`", name)
		}
	}
	e.fail(node.Name, "unknown-function", "there is no function `%s`%s", name, hint)
	return bad(node)
}

func (e *env) unknownMethod(node *ast.Call, t *ir.Type) ir.Expr {
	name := node.Name.Name
	known := []string{"map", "reduce", "len"}
	if t.Kind == ir.Object {
		known = []string{"vertex", "face"}
	} else if t.Kind == ir.Record {
		known = slices.DeleteFunc(slices.Collect(maps.Keys(e.structs[t.Struct].methods)), hidden)
	}
	hint := e.suggest(name, func() []string { return known })
	if t.Kind == ir.Record && e.structs[t.Struct].node.Incomplete {
		return bad(node)
	} else if t.Kind == ir.Record && t.Struct.Index(name) >= 0 {
		hint = fmt.Sprintf("; `%s` is a field, so drop the parentheses", name)
	}
	e.fail(node.Name, "unknown-method", "%s has no method `%s`%s", a(t), name, hint)
	return bad(node)
}
