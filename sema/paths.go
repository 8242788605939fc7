package sema

import (
	"maps"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/stdlib"
)

// path checks a name with the fields and indices after it, leaving `with` to the caller.
// A base is followed by a field, an index or a method, so it cannot be an object's attribute.
func (e *env) path(node ast.Expr, base bool) ir.Expr {
	e.descend(node)
	var x ir.Expr
	switch node := node.(type) {
	case *ast.Ident:
		x = e.name(node, base)
	case *ast.Dot:
		x = e.dot(node, base)
	case *ast.Field:
		x = e.field(node, base)
	case *ast.Index:
		x = e.index(node)
	case *ast.Paren:
		x = e.path(node.X, base)
	case *ast.Unary:
		if node.Op == ast.Ref || node.Op == ast.Deref {
			x = e.path(node.X, base)
		}
	}
	if x == nil {
		x = e.value(node, nil)
	}
	e.depth--
	e.program.Index.typed(node, x.Type())
	return x
}

// complete rejects a path that ends at something which is not a value.
func (e *env) complete(x ir.Expr) ir.Expr {
	if x.Type().Kind == ir.Container {
		return e.fail(x, "type", "a container is not a value; name one of its members, as in `%s.name`", excerpt(x))
	}
	return x
}

func (e *env) name(node *ast.Ident, base bool) ir.Expr {
	var itself *variable
	for s := e.scope; s != nil; s = s.parent {
		for v := e.variableIn(s, node.Name); v != nil; v = v.shadows {
			if !slices.Contains(e.own, v) {
				return e.use(node, v)
			}
			if itself == nil {
				itself = v
			}
		}
		if s.objectBody {
			if x := e.objectName(s, node, base); x != nil {
				return x
			}
		}
	}
	if itself != nil {
		return e.use(node, itself)
	}
	if x := e.distantObject(node); x != nil {
		return x
	}
	if _, isAttribute := e.attributeNamed(node.Name); isAttribute && base && e.inObject() {
		return e.name(node, false)
	}
	return e.unknownName(node)
}

func (e *env) use(node *ast.Ident, v *variable) ir.Expr {
	if v.scope == e.top {
		e.sees(node, v.name)
	}
	if v.scope == e.library {
		e.checkLet(v)
	}
	e.program.Index.useVariable(node, v)
	return &ir.Name{Typed: typed(node, withoutExtents(e.typeOf(v))), Binding: v.binding}
}

func (e *env) unknownName(node *ast.Ident) ir.Expr {
	name := node.Name
	_, isRole := ir.RoleNamed(name)
	self := e.lookupVariable(e.scope, "self")
	switch {
	case e.lostImport || name == "":
		return bad(node)
	case name == "self":
		return e.fail(node, "unknown-name", "`self` works only in a struct's methods")
	case strings.EqualFold(name, "true") || strings.EqualFold(name, "false"):
		return e.fail(node, "unknown-name", "there is no name `%s` here; write `%s`", name, strings.ToLower(name))
	case isRole && e.inObject():
		return e.fail(node, "unknown-name", "`%s` has an axis only in a formula; name one, as in `x.%s`", name, name)
	case self != nil && e.typeOf(self).Kind == ir.Record && self.binding.Type.Struct.Index(name) >= 0:
		return e.fail(node, "unknown-name", "there is no name `%s` here; did you mean `self.%s`?", name, name)
	case e.members[name] != nil && e.scope.with != nil:
		return e.fail(node, "unknown-name", "there is no name `%s` here; did you mean the member `.%s`?", name, name)
	}
	hint := e.suggest(name, e.visibleNames)
	switch {
	case hint != "":
	case e.members[name] != nil:
		hint = "; a container's member needs its path, as in `sketch.entities." + name + "`"
	case e.declaredElsewhere(name):
		hint = "; it is declared in another block, and is visible only there"
	case len(e.overloads(node)) > 0:
		hint = "; to call the function, write `" + name + "(...)`"
	case e.lookupStruct(node) != nil:
		hint = "; to make one, write `" + name + " { ... }`, in parentheses if this is the head of an `if`, `for` or `with`"
	default:
		hint = "; declare it with `let`"
	}
	return e.fail(node, "unknown-name", "there is no name `%s` here%s", name, hint)
}

func (e *env) declaredElsewhere(name string) bool {
	if e.suggestions > 50 {
		return false
	}
	for _, v := range e.variables {
		if v.name.Name == name && !v.scope.library {
			return true
		}
	}
	return false
}

func (e *env) visibleNames() []string {
	names := slices.AppendSeq(stdlib.Names(stdlib.Constants), maps.Keys(e.byName))
	for s := e.scope; s != nil; s = s.parent {
		names = slices.AppendSeq(names, maps.Keys(s.vars))
	}
	if e.inObject() {
		names = append(names, ir.AttributeNames()...)
	}
	return names
}

func (e *env) field(node *ast.Field, base bool) ir.Expr {
	if x := e.axisAttribute(node); x != nil {
		return x
	}
	x := e.readIfChanged(e.path(node.X, true))
	if attribute := e.namedAxisAttribute(node, x); attribute != nil {
		return attribute
	}
	switch t := x.Type(); t.Kind {
	case ir.Unknown:
		return bad(node)
	case ir.Object:
		return e.objectField(node, x, node.Name, base)
	case ir.Container:
		return e.member(node, x.(*ir.Select).X, node.Name)
	case ir.Record:
		d, i := e.structs[t.Struct], t.Struct.Index(node.Name.Name)
		if t.Struct.Container == node.Name.Name && (i < 0 || base && t.Struct.Fields[i].Type.Kind != ir.Record) {
			e.program.Index.useField(node.Name, d, d.container)
			return &ir.Select{Typed: typed(node, &ir.Type{Kind: ir.Container, Struct: t.Struct}), X: x, Field: -1}
		}
		if i >= 0 {
			e.program.Index.useField(node.Name, d, d.fields[i])
			return &ir.Select{Typed: typed(node, withoutExtents(t.Struct.Fields[i].Type)), X: x, Field: i}
		}
	}
	return e.unknownField(x.Type(), node.Name)
}

func (e *env) unknownField(t *ir.Type, name *ast.Ident) ir.Expr {
	switch {
	case name.Name == "":
		return bad(name)
	case t.Kind == ir.Array && (name.Name == "len" || name.Name == "length"):
		return e.fail(name, "unknown-field", "an array has no field `%s`; write `len(...)`", name.Name)
	case t.Kind == ir.Array:
		return e.fail(name, "unknown-field", "an array has no field `%s`; pick an element first, as in `[0].%s`", name.Name, name.Name)
	case t.Kind != ir.Record:
		return e.fail(name, "unknown-field", "%s has no field `%s`", a(t), name.Name)
	}
	d := e.structs[t.Struct]
	var fields []string
	for _, field := range d.node.Fields {
		fields = append(fields, field.Name.Name)
	}
	hint := e.suggest(name.Name, func() []string { return fields })
	switch {
	case d.node.Incomplete:
		return bad(name)
	case t.Struct.Container == name.Name:
		return e.fail(name, "unknown-field", "`%s` is a container, which takes no value; declare its members with `let .name` inside a `with`", name.Name)
	case d.methods[name.Name] != nil:
		hint = "; to call the method, write `" + name.Name + "()`"
	case t.Struct.Container != "" && e.members[name.Name] != nil:
		hint = "; did you mean `" + t.Struct.Container + "." + name.Name + "`?"
	case (hint == "" || len(name.Name) == 1) && 0 < len(fields) && len(fields) <= 8:
		hint = "; it has `" + strings.Join(fields, "`, `") + "`"
	}
	return e.fail(name, "unknown-field", "%s has no field `%s`%s", t.Struct.Name, name.Name, hint)
}

func (e *env) index(node *ast.Index) ir.Expr {
	x := e.path(node.X, true)
	if child, ok := x.(*ir.Child); ok && child.ThisTurn {
		child.ThisTurn, child.T = false, ir.ArrayOf(child.T, ir.Unsized)
	}
	index := e.convert(e.value(node.Index, ir.IntType), ir.IntType)
	t := x.Type()
	if t.Kind != ir.Array {
		if t.Kind != ir.Unknown {
			e.fail(node, "type", "only an array can be indexed, but `%s` is %s", excerpt(node.X), a(t))
		}
		return bad(node)
	}
	if t.Size != ir.Unsized && !e.guarded && !e.scope.conditional && e.scope.returns() == 0 {
		if i, ok := e.foldInt(index); ok && (i < 0 || i >= t.Size) {
			e.fail(node.Index, "index", "%s", ir.OutOfRange(i, t.Size))
		}
	}
	return &ir.Index{Typed: typed(node, e.elementOf(x, "")), X: x, Index: index}
}
