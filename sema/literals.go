package sema

import (
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

func (e *env) structLiteral(node *ast.StructLit, want *ir.Type) ir.Expr {
	d := e.lookupStruct(node.Name)
	if d == nil {
		if builtinType(node.Name.Name) != nil || opaqueNamed(node.Name.Name) != nil {
			e.fail(node.Name, "type", "`%s` is not a struct", node.Name.Name)
		} else {
			e.unknownType(node.Name)
		}
		for _, init := range node.Inits {
			e.value(init.Value, nil)
		}
		return bad(node)
	}
	e.program.Index.useStruct(node.Name, d)
	values := e.fieldValues(d, node)
	t := e.literalType(d, values, want)
	if t.Kind == ir.Unknown {
		return bad(node)
	}
	literal := &ir.Literal{Typed: typed(node, t), Fields: make([]ir.Expr, len(d.fields))}
	for i, field := range t.Struct.Fields {
		switch value, given := values[field.Name]; {
		case !given:
			e.fresh(node, field.Type, field.Name)
		case field.Ref || e.scope.library && value.ref:
			literal.Fields[i] = e.convert(value.x, field.Type)
		default:
			literal.Fields[i] = stored(e.convert(value.x, field.Type))
		}
	}
	for _, init := range node.Inits {
		if init.Computed {
			literal.Properties = append(literal.Properties, e.property(t, init))
		}
	}
	return literal
}

type fieldValue struct {
	name *ast.Ident
	x    ir.Expr
	ref  bool
}

func (e *env) fieldValues(d *structDecl, node *ast.StructLit) map[string]fieldValue {
	values := make(map[string]fieldValue, len(node.Inits))
	plain := e.defaultInstance(d)
	for _, init := range node.Inits {
		if init.Computed || plain.Kind == ir.Unknown {
			continue
		}
		name := init.Name
		i := plain.Struct.Index(name.Name)
		if i < 0 {
			e.value(init.Value, nil)
			if d.methods[name.Name] != nil {
				e.fail(name, "unknown-field", "`%s` is a method of %s; constrain it with `%s() = %s`", name.Name, node.Name.Name, name.Name, excerpt(init.Value))
			} else {
				e.unknownField(plain, name)
			}
			continue
		}
		e.program.Index.useField(name, d, d.fields[i])
		if first, again := values[name.Name]; again {
			e.duplicate(name, first.name, "field `%s` is given twice", name.Name)
		}
		values[name.Name] = fieldValue{name, e.value(init.Value, plain.Struct.Fields[i].Type), isRef(init.Value)}
	}
	return values
}

func (e *env) literalType(d *structDecl, values map[string]fieldValue, want *ir.Type) *ir.Type {
	if !e.isGeneric(d) {
		return e.defaultInstance(d)
	}
	if want != nil && want.Kind == ir.Record && e.structs[want.Struct] == d &&
		!slices.ContainsFunc(want.Struct.Fields, func(f ir.Field) bool {
			value, given := values[f.Name]
			return given && e.fit(value.x, f.Type, false) == noFit
		}) {
		return want
	}
	return e.instanceLike(d, func(field string) (*ir.Type, bool) {
		if value, given := values[field]; given {
			return value.x.Type(), flexible(value.x)
		}
		return nil, false
	})
}

// property checks `area() = value` in a struct literal.
func (e *env) property(t *ir.Type, init *ast.Init) ir.Expr {
	subject := &ir.Subject{Typed: typed(init.Name, t)}
	call := e.methodCall(&ast.Call{Loc: init.Name.Loc, Name: init.Name, Args: init.Args}, subject, nil)
	return e.compare(init.Loc, ast.Equal, call, e.value(init.Value, call.Type()))
}

// fresh returns a new entity that nothing constrains, if the type allows one.
func (e *env) fresh(at ast.Node, t *ir.Type, field ...string) ir.Expr {
	if part := e.unsolvable(t); part != nil {
		if len(field) > 0 {
			return e.fail(at, "type", "field `%s` needs a value, as the solver cannot choose %s", field[0], a(part))
		}
		return e.fail(at, "type", "this needs a value, as the solver cannot choose %s", a(part))
	}
	return &ir.Fresh{Typed: typed(at, t)}
}

// unsolvable returns a part of a type that cannot be an unknown, or nil.
func (c *checker) unsolvable(t *ir.Type) *ir.Type {
	return findPart(t, map[*ir.Struct]bool{}, func(t *ir.Type) bool {
		return t.Kind == ir.Opaque || t.Kind == ir.Object || t.Kind == ir.Text
	})
}

// findPart returns the first type among t, its elements and its fields that matches.
func findPart(t *ir.Type, seen map[*ir.Struct]bool, matches func(*ir.Type) bool) *ir.Type {
	switch {
	case matches(t):
		return t
	case t.Kind == ir.Array:
		return findPart(t.Elem, seen, matches)
	case t.Kind == ir.Record && !seen[t.Struct]:
		seen[t.Struct] = true
		for _, field := range t.Struct.Fields {
			if part := findPart(field.Type, seen, matches); part != nil {
				return part
			}
		}
	}
	return nil
}

func (e *env) list(node *ast.Array, want *ir.Type) ir.Expr {
	var wantElem *ir.Type
	if want != nil && want.Kind == ir.Array {
		wantElem = want.Elem
	}
	list := &ir.List{Elems: make([]ir.Expr, len(node.Elems))}
	for i, elem := range node.Elems {
		list.Elems[i] = e.value(elem, wantElem)
	}
	list.Typed = typed(node, ir.ArrayOf(e.unifyAll(list.Elems, wantElem), len(list.Elems)))
	return list
}

// unifyAll converts expressions to one type, and returns it.
func (e *env) unifyAll(all []ir.Expr, want *ir.Type) *ir.Type {
	if len(all) == 0 {
		return ir.NeverType
	}
	best := all[0]
	for _, x := range all[1:] {
		if t := e.common(best, x); t != nil && !identical(t, best.Type()) && identical(t, x.Type()) {
			best = x
		} else if t == nil && lacksUnitOf(best, x) {
			best = x
		}
	}
	t := best.Type()
	for _, x := range all {
		if e.fit(x, t, false) == noFit && want != nil {
			t = want
		} else if t.Kind == ir.Object && x.Type().Node != t.Node {
			t = ir.ObjectType
		}
	}
	for i, x := range all {
		if !flexible(x) || !identical(x.Type(), t) {
			all[i] = e.convertKeepingLiterals(x, t)
		}
	}
	return withoutExtents(t)
}

// lacksUnitOf reports whether x is a plain number beside one with a unit, and so the one to blame.
func lacksUnitOf(x, other ir.Expr) bool {
	return bare(x) && other.Type().Kind == ir.Number && !other.Type().IsReal()
}

func (e *env) rangeOf(node *ast.Range) ir.Expr {
	from := e.convert(e.value(node.From, ir.IntType), ir.IntType)
	to := e.convert(e.value(node.To, ir.IntType), ir.IntType)
	size := ir.Unsized
	if first, ok := e.foldInt(from); ok {
		if end, ok := e.foldInt(to); ok {
			size = max(end-first, 0)
		}
	}
	return &ir.Range{Typed: typed(node, ir.ArrayOf(ir.IntType, size)), From: from, To: to}
}
