package sema

import (
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

// A withBlock is a `with` statement. Lower applies its rules; here the paths that it may transform
// are marked, and the types that it changes are followed.
type withBlock struct {
	variable *variable
	parent   *withBlock
}

type mappingKey struct {
	context *ir.Struct
	name    *ir.Struct
	kind    ir.Kind
	length  int
	angle   int
	opaque  string
}

// transforms returns the context's struct if that has a transform.
func (c *checker) transforms(with *withBlock) *ir.Struct {
	t := c.typeOf(with.variable)
	if t.Kind != ir.Record || c.structs[t.Struct].methods[transformMethod] == nil {
		return nil
	}
	if !t.Struct.Library {
		for _, method := range c.structs[t.Struct].methods[transformMethod] {
			if len(method.params()) == 1 {
				c.Mapping(t.Struct, c.typeEnv(method.home, c.structTypes(t.Struct)).resolveOutline(method.params()[0].Type, nil))
			}
		}
	}
	return t.Struct
}

// chain returns the enclosing contexts that have transforms, innermost first.
func (c *checker) chain(s *scope) []*ir.Struct {
	var chain []*ir.Struct
	for with := s.with; with != nil; with = with.parent {
		if t := c.typeOf(with.variable); t.Kind == ir.Record && c.structs[t.Struct].methods[transformMethod] != nil {
			chain = append(chain, t.Struct)
		}
	}
	return chain
}

// Mapping implements ir.Resolver.
func (c *checker) Mapping(context *ir.Struct, t *ir.Type) *ir.Mapping {
	if t.Kind == ir.Array {
		if direct := c.directMapping(context, t); direct != nil {
			return direct
		}
		if element := c.Mapping(context, t.Elem); element != nil {
			return &ir.Mapping{Result: ir.ArrayOf(element.Result, t.Size), Element: element}
		}
		return nil
	}
	key := mappingKey{context, t.Struct, t.Kind, t.Length, t.Angle, t.Name}
	mapping, known := c.mappings[key]
	if !known && t.Kind != ir.Unknown && t.Kind != ir.Container {
		mapping = c.directMapping(context, t)
		if t.Kind == ir.Record && (mapping == nil || mapping.Function.Params[1].Type.Struct != t.Struct && mapping.Result == t) {
			mapping = c.mapFields(context, t, mapping)
		}
		c.mappings[key] = mapping
	}
	return mapping
}

// directMapping finds the transform for a type, or for the library struct that it stands in for.
func (c *checker) directMapping(context *ir.Struct, t *ir.Type) *ir.Mapping {
	var best *funcDecl
	var param *ir.Type
	lowest := noFit
	for _, method := range c.structs[context].methods[transformMethod] {
		if len(method.params()) != 1 || method.node.Result == nil || len(method.node.TypeParams) > 0 {
			continue
		}
		takes := c.typeEnv(method.home, c.structTypes(context)).resolveOutline(method.params()[0].Type, t)
		cost := fitType(t, takes, true)
		standIn := t.Kind == ir.Record && !takes.Struct.Is("Point") // an x and a y need not be a position
		if cost != noFit && !takes.IsUnknown() && (cost == exactFit || standIn) && (best == nil || cost < lowest) {
			best, param, lowest = method, takes, cost
		}
	}
	if best == nil {
		return nil
	}
	function := c.instantiate(best, context, []*ir.Type{param}, nil, nil).function
	mapping := &ir.Mapping{Result: withoutExtents(function.Result), Function: function}
	if ir.Same(function.Result, param) {
		mapping.Result = t
	}
	if body, ok := function.Body.(*ir.Sequence); ok && context.Library && t.Kind == ir.Record && !t.Struct.Is("Point") {
		mapping.Keeps = keptFields(t.Struct, body.Result, function.Params[1].Binding)
	}
	return mapping
}

// keptFields returns the fields of s that a struct literal takes unchanged from a parameter.
func keptFields(s *ir.Struct, result ir.Expr, param *ir.Binding) []bool {
	literal, ok := result.(*ir.Literal)
	if !ok {
		return nil
	}
	kept := make([]bool, len(s.Fields))
	for i, value := range literal.Fields {
		if field, ok := value.(*ir.Select); ok && field.Field == i {
			name, ok := field.X.(*ir.Name)
			if own := s.Index(literal.T.Struct.Fields[i].Name); own >= 0 {
				kept[own] = ok && name.Binding == param
			}
		}
	}
	return kept
}

// mapFields maps a struct's fields one by one, except those that a stand-in's transform covers.
// A field whose type would change stays as it is until it is read.
func (c *checker) mapFields(context *ir.Struct, t *ir.Type, mapping *ir.Mapping) *ir.Mapping {
	fields := make([]*ir.Mapping, len(t.Struct.Fields))
	for i, field := range t.Struct.Fields {
		if mapping != nil && mapping.Function.Params[1].Type.Struct.Index(field.Name) >= 0 {
			continue
		}
		if inner := c.Mapping(context, field.Type); inner != nil && ir.Same(inner.Result, field.Type) {
			fields[i] = inner
		}
	}
	if mapping == nil {
		if !slices.ContainsFunc(fields, func(m *ir.Mapping) bool { return m != nil }) {
			return nil
		}
		mapping = &ir.Mapping{Result: t}
	}
	mapping.Fields = fields
	return mapping
}

// changed returns a type after the contexts of a chain, and the depth of the outermost that
// changed it, or 0.
func (c *checker) changed(chain []*ir.Struct, t *ir.Type) (*ir.Type, int) {
	depth := 0
	for i, context := range chain {
		if mapping := c.Mapping(context, t); mapping != nil && !ir.Same(mapping.Result, t) {
			t, depth = mapping.Result, len(chain)-i
		}
	}
	return t, depth
}

// read marks a path for the enclosing transforms.
func (e *env) read(x ir.Expr) ir.Expr {
	if e.scope.with == nil || e.raw || e.head == nil || !e.transformable(x) {
		return x
	}
	chain := e.chain(e.scope)
	if len(chain) == 0 {
		return x
	}
	t, depth := e.changed(chain, x.Type())
	read := &ir.Read{Typed: typed(x, t), Path: x, Changes: depth}
	if e.trying == 0 {
		e.head.Reads = append(e.head.Reads, read)
	}
	return read
}

// readIfChanged ends a path at an entity whose type a transform changes.
func (e *env) readIfChanged(x ir.Expr) ir.Expr {
	if e.scope.with != nil && x.Type().Kind == ir.Record {
		if _, depth := e.changed(e.chain(e.scope), x.Type()); depth > 0 {
			return e.read(x)
		}
	}
	return x
}

// transformable reports whether x is a path from a name that exists apart from this statement.
func (e *env) transformable(x ir.Expr) bool {
	for {
		switch node := x.(type) {
		case *ir.Select:
			x = node.X
		case *ir.Index:
			x = node.X
		case *ir.Member:
			return true
		case *ir.Name:
			v := e.variables[node.Binding]
			return v.name.Name != "self" && v.scope != e.library && (v.scope.outer == nil || v.scope.outer.head != e.head)
		default:
			return false
		}
	}
}

// placedType returns a member's type as it is seen from here.
func (e *env) placedType(v *variable) *ir.Type {
	t := withoutExtents(e.typeOf(v))
	home, here := e.chain(v.scope), e.chain(e.scope)
	if own := slices.IndexFunc(home, func(s *ir.Struct) bool { return slices.Contains(here, s) }); own >= 0 {
		home = home[:own]
	}
	t, _ = e.changed(home, t)
	return t
}

// checkPlaceable rejects a shape that is declared under a transform which cannot move it.
func (e *env) checkPlaceable(v *variable) {
	if v.scope.with == nil || v.scope.outer != nil {
		return
	}
	for _, context := range e.chain(v.scope) {
		unmoved := findPart(v.binding.Type, map[*ir.Struct]bool{}, func(t *ir.Type) bool {
			return isShape(t) && e.Mapping(context, t) == nil
		})
		if unmoved != nil && e.directMapping(context, v.binding.Type) == nil {
			e.fail(v.name, "unmapped-shape", "the transform of %s does not move %s; build `%s` outside the `with` block", context.Name, a(unmoved), v.name.Name)
			return
		}
	}
}

func (c *checker) checkTransform(node *ast.Func, params []*ast.Param) {
	if len(params) != 1 || node.Result == nil || len(node.TypeParams) > 0 {
		c.fail(node.Name, "type", "`%s` takes one value of a fixed type and returns one, as in `fn %s(p: &Point) -> Point`", transformMethod, transformMethod)
	}
}
