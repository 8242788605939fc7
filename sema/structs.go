package sema

import (
	"maps"
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

const (
	transformMethod = "__transform__"
	invariantMethod = "__invariant__"
)

// A structDecl is a struct as written. It is generic if it has type parameters, or a field
// of an open type such as Vector3D.
type structDecl struct {
	node      *ast.Struct
	home      *scope
	fields    []*ast.FieldDecl // without the container
	container *ast.FieldDecl
	methods   map[string][]*funcDecl
	instances []*ir.Struct
	plain     *ir.Type // the default instance

	generic, examined bool
	resolving         int
	recursive         bool
}

func newStructDecl(home *scope, node *ast.Struct) *structDecl {
	d := &structDecl{node: node, home: home}
	for _, field := range node.Fields {
		if !field.Container {
			d.fields = append(d.fields, field)
		} else if d.container == nil {
			d.container = field
		}
	}
	for _, method := range node.Methods {
		put(&d.methods, method.Name.Name, append(d.methods[method.Name.Name], &funcDecl{node: method, home: home, owner: d}))
	}
	return d
}

// typeEnv returns a place from which to resolve the types of a definition.
func (c *checker) typeEnv(home *scope, bound map[string]*ir.Type) *env {
	return &env{checker: c, scope: &scope{parent: home, library: home.library, types: bound, conditional: true}, axis: noAxis}
}

func (c *checker) isGeneric(d *structDecl) bool {
	if !d.examined {
		d.examined = true
		c.descend(d.node.Name)
		e := c.typeEnv(d.home, nil)
		d.generic = len(d.node.TypeParams) > 0 || slices.ContainsFunc(d.fields, func(f *ast.FieldDecl) bool { return e.isOpen(f.Type) })
		c.depth--
	}
	return d.generic
}

// defaultInstance returns a struct with all that is open in lengths.
func (c *checker) defaultInstance(d *structDecl) *ir.Type {
	if d.plain == nil {
		if t := c.instantiateStruct(d, nil, nil); d.plain == nil {
			d.plain = t
		}
	}
	return d.plain
}

// placeholderInstance returns a struct with all that is open unknown.
func (c *checker) placeholderInstance(d *structDecl) *ir.Type {
	if !c.isGeneric(d) {
		return c.defaultInstance(d)
	}
	return c.instanceLike(d, func(string) (*ir.Type, bool) { return ir.UnknownType, false })
}

// instanceLike returns the struct whose fields suit the given types, which may be nil.
func (c *checker) instanceLike(d *structDecl, given func(field string) (t *ir.Type, literal bool)) *ir.Type {
	b := binder{names: d.node.TypeParams}
	likes := make([]*ir.Type, len(d.fields))
	for i, field := range d.fields {
		if t, literal := given(field.Name.Name); t != nil {
			if literal && d.home.library && t.Kind == ir.Int {
				t = ir.RealType
			}
			likes[i] = t
			b.bind(field.Type, t, literal)
		}
	}
	return c.instantiateStruct(d, b.bound, likes)
}

func (c *checker) instantiateStruct(d *structDecl, bound map[string]*ir.Type, likes []*ir.Type) *ir.Type {
	if d.resolving > 0 {
		return c.reportRecursion(d)
	}
	s := &ir.Struct{Name: d.node.Name.Name, Library: d.home.library}
	for _, param := range d.node.TypeParams {
		if bound[param.Name] == nil {
			put(&bound, param.Name, ir.LengthType)
		}
		s.Args = append(s.Args, bound[param.Name])
	}
	c.descend(d.node.Name)
	d.resolving++
	e := c.typeEnv(d.home, bound)
	for i, field := range d.fields {
		var like *ir.Type
		if likes != nil {
			like = likes[i]
		}
		_, ref := field.Type.(*ast.RefType)
		s.Fields = append(s.Fields, ir.Field{Name: field.Name.Name, Type: e.resolve(field.Type, like), Ref: ref})
	}
	d.resolving--
	c.depth--
	for _, known := range d.instances {
		if slices.EqualFunc(known.Args, s.Args, identical) &&
			slices.EqualFunc(known.Fields, s.Fields, func(x, y ir.Field) bool { return identical(x.Type, y.Type) }) {
			return known.Type
		}
	}
	return c.register(d, s)
}

func (c *checker) register(d *structDecl, s *ir.Struct) *ir.Type {
	if d.container != nil {
		s.Container = d.container.Name.Name
	}
	s.Type = &ir.Type{Kind: ir.Record, Struct: s}
	d.instances, c.structs[s] = append(d.instances, s), d
	if !c.isGeneric(d) {
		d.plain = s.Type
	}
	if !s.Library {
		c.Invariant(s)
	}
	return s.Type
}

func (c *checker) reportRecursion(d *structDecl) *ir.Type {
	if !d.recursive {
		d.recursive = true
		c.fail(d.node.Name, "recursive-struct", "struct `%s` contains itself, so it would have no end; keep such parts in an array instead", d.node.Name.Name)
	}
	return ir.UnknownType
}

// Invariant implements ir.Resolver.
func (c *checker) Invariant(s *ir.Struct) *ir.Function {
	for _, method := range c.structs[s].methods[invariantMethod] {
		if len(method.params()) == 0 {
			return c.instantiate(method, s, nil, nil, nil).function
		}
	}
	return nil
}

func (d *structDecl) declareBodies(c *checker) {
	for _, name := range slices.Sorted(maps.Keys(d.methods)) {
		for _, method := range d.methods[name] {
			method.declareBodies(c)
		}
	}
}

func (d *structDecl) check(c *checker) {
	c.placeholderInstance(d)
	c.program.Index.useStruct(d.node.Name, d)
	seen := map[string]*ast.Ident{}
	for _, field := range d.node.Fields {
		name := field.Name
		c.program.Index.useField(name, d, field)
		switch {
		case field.Container && field != d.container:
			c.duplicate(name, d.container.Name, "struct `%s` has two containers; it may have only one", d.node.Name.Name)
		case field.Container:
		case seen[name.Name] != nil:
			c.duplicate(name, seen[name.Name], "field `%s` is declared twice; rename one", name.Name)
		default:
			seen[name.Name] = name
		}
	}
	for _, methods := range d.methods {
		for _, method := range methods {
			method.check(c)
		}
	}
}

// standsIn reports whether a user's struct has every field of a library struct. One that is
// a point in space is never taken for its shadow on the plane.
func standsIn(user, library *ir.Struct) bool {
	return !user.Library && library.Library && !(library.Is("Point") && user.Index("z") >= 0) && hasFields(user, library)
}

func hasFields(whole, part *ir.Struct) bool {
	for _, field := range part.Fields {
		i := whole.Index(field.Name)
		if i < 0 {
			return false
		}
		if have := whole.Fields[i].Type; !ir.Same(have, field.Type) && !twins(have, field.Type) {
			return false
		}
	}
	return len(part.Fields) > 0
}

// twins reports whether a user's struct only restates the library's, under the same name.
func twins(x, y *ir.Type) bool {
	return x.Kind == ir.Record && y.Kind == ir.Record && x.Struct.Name == y.Struct.Name && x.Struct.Library != y.Struct.Library &&
		len(x.Struct.Fields) == len(y.Struct.Fields) && hasFields(x.Struct, y.Struct)
}
