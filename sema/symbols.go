package sema

import (
	"maps"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/source"
	"textcad/stdlib"
)

// A SymbolKind says what sort of thing a Symbol is.
type SymbolKind int

// The kinds of symbol.
const (
	VariableSymbol SymbolKind = iota
	ParameterSymbol
	MemberSymbol // of a container
	FunctionSymbol
	MethodSymbol
	StructSymbol
	FieldSymbol
	ObjectSymbol
	AttributeSymbol
	TypeSymbol // a built-in type
)

// A Symbol is a declaration.
type Symbol struct {
	Name   string
	Kind   SymbolKind
	Span   source.Span // of its name; zero for attributes, built-in types and `self`
	Detail string      // its declaration in one line, such as "let width: Length"
	Doc    string
	Type   *ir.Type // of a variable, field, object or attribute
	Params []string // of a function, each as it is written in Detail
}

// symbol returns the one Symbol of a declaration.
func (x *Index) symbol(name *ast.Ident, fill func(*Symbol)) *Symbol {
	s := x.symbols[name.Span()]
	if s == nil {
		s = &Symbol{Name: name.Name, Span: name.Span()}
		fill(s)
		put(&x.symbols, name.Span(), s)
	}
	return s
}

func (x *Index) variableSymbol(v *variable) *Symbol {
	t := v.binding.Type
	if t == nil {
		t = ir.UnknownType
	}
	if v.name.Name == "self" && v.let == nil {
		return &Symbol{Name: "self", Kind: ParameterSymbol, Detail: "self: " + t.String(), Type: t}
	}
	return x.symbol(v.name, func(s *Symbol) {
		s.Type, s.Detail = t, v.name.Name+": "+t.String()
		switch {
		case v.let != nil && (v.let.Dot || v.let.Owner != nil):
			s.Kind, s.Doc, s.Detail = MemberSymbol, v.let.Doc, "let ."+s.Detail
		case v.let != nil:
			s.Doc, s.Detail = v.let.Doc, "let "+s.Detail
		case v.over == nil:
			s.Kind = ParameterSymbol
		}
	})
}

func (x *Index) paramSymbol(param *ast.Param) *Symbol {
	return x.symbol(param.Name, func(s *Symbol) { s.Kind, s.Detail = ParameterSymbol, oneLine(param) })
}

func oneLine(n ast.Node) string { return strings.Join(strings.Fields(n.Span().Text()), " ") }

func (x *Index) structSymbol(d *structDecl) *Symbol {
	return x.symbol(d.node.Name, func(s *Symbol) {
		var fields []string
		for _, field := range d.node.Fields {
			fields = append(fields, oneLine(field))
		}
		s.Kind, s.Doc, s.Detail = StructSymbol, d.node.Doc, "struct "+s.Name+" { "+strings.Join(fields, ", ")+" }"
	})
}

func (x *Index) fieldSymbol(d *structDecl, field *ast.FieldDecl) *Symbol {
	return x.symbol(field.Name, func(s *Symbol) {
		s.Kind, s.Doc, s.Detail = FieldSymbol, field.Doc, oneLine(field)
		if i := slices.Index(d.fields, field); i >= 0 && len(d.instances) > 0 {
			s.Type = d.instances[0].Fields[i].Type
		}
	})
}

func (x *Index) functionSymbol(f *funcDecl) *Symbol {
	return x.symbol(f.node.Name, func(s *Symbol) {
		s.Kind, s.Doc, s.Detail = FunctionSymbol, f.node.Doc, "fn "+f.signature()
		if f.owner != nil {
			s.Kind = MethodSymbol
		}
		for _, param := range f.params() {
			s.Params = append(s.Params, oneLine(param))
		}
	})
}

func (x *Index) objectSymbol(o *object) *Symbol {
	return x.symbol(o.decl.Name, func(s *Symbol) {
		s.Kind, s.Doc, s.Detail, s.Type = ObjectSymbol, o.decl.Doc, "object "+o.path(), o.t
	})
}

func (x *Index) attributeSymbol(name string, attribute ir.Attribute) *Symbol {
	t := ir.LengthType
	if attribute.Role == ir.Rotation {
		t = ir.AngleType
	}
	meaning := [...]string{"start along", "length along", "end along", "centre along", "turn about"}[attribute.Role]
	axis := ir.Attribute{Axis: attribute.Axis}.String()
	return &Symbol{Name: name, Kind: AttributeSymbol, Detail: name + ": " + t.String(), Type: t, Doc: "The object's " + meaning + " the " + axis + " axis."}
}

// Visible returns what can be named at an offset: variables, attributes and objects, innermost
// first, then functions and types.
func (x *Index) Visible(file *source.File, offset int) []*Symbol {
	c, here := x.checker, x.scopeAt(file, offset)
	for _, kind := range []stdlib.Kind{stdlib.Constants, stdlib.Functions, stdlib.Structs} {
		for _, name := range stdlib.Names(kind) {
			c.loadLibrary(name)
		}
	}
	var found []*Symbol
	for s := here; s != nil; s = s.parent {
		for _, name := range slices.Sorted(maps.Keys(s.vars)) {
			if s == c.library {
				c.typeOf(s.vars[name])
			}
			found = append(found, x.variableSymbol(s.vars[name]))
		}
		if s.objectBody {
			found = append(found, x.objectMembers(s.object, s.object == here.object && s.object != c.world)...)
		}
	}
	for _, s := range []*scope{c.top, c.library} {
		for _, name := range slices.Sorted(maps.Keys(s.structs)) {
			found = append(found, x.structSymbol(s.structs[name]))
		}
	}
	for _, name := range append(opaqueNames(), builtinTypeNames[:]...) {
		found = append(found, &Symbol{Name: name, Kind: TypeSymbol, Detail: name})
	}
	seen := map[string]bool{}
	found = slices.DeleteFunc(found, func(s *Symbol) bool {
		again := seen[s.Name]
		seen[s.Name] = true
		return again || hidden(s.Name)
	})
	for _, name := range slices.Compact(slices.Sorted(slices.Values(c.envOf(c.top, nil).functionNames()))) {
		found = append(found, x.Functions(name)...)
	}
	return found
}

// Functions returns the overloads of a function, the user's first.
func (x *Index) Functions(name string) []*Symbol {
	var found []*Symbol
	for _, f := range x.checker.envOf(x.checker.top, nil).overloads(&ast.Ident{Name: name}) {
		found = append(found, x.functionSymbol(f))
	}
	return found
}

// Members returns what may follow a dot after a value of a type.
func (x *Index) Members(t *ir.Type) []*Symbol {
	c := x.checker
	var found []*Symbol
	switch t.Kind {
	case ir.Record:
		d := c.structs[t.Struct]
		for _, field := range d.node.Fields {
			found = append(found, x.fieldSymbol(d, field))
		}
		for _, name := range slices.DeleteFunc(slices.Sorted(maps.Keys(d.methods)), hidden) {
			for _, method := range d.methods[name] {
				found = append(found, x.functionSymbol(method))
			}
		}
	case ir.Container:
		for _, name := range slices.Sorted(maps.Keys(c.members)) {
			if v := c.findMember(&ir.Bad{Typed: ir.Typed{T: t.Struct.Type}}, name); v != nil {
				found = append(found, x.variableSymbol(v))
			}
		}
	case ir.Object:
		found = append(x.objectMembers(c.objects[t.Node], true), x.Functions("vertex")...)
	case ir.Array:
		found = append(x.Functions("len"),
			&Symbol{Name: "map", Kind: MethodSymbol, Detail: "fn map(|element| ...)", Params: []string{"|element| ..."},
				Doc: "Makes an array of what the closure gives for each element."},
			&Symbol{Name: "reduce", Kind: MethodSymbol, Detail: "fn reduce(start, |total, element| ...)", Params: []string{"start", "|total, element| ..."},
				Doc: "Combines the elements from first to last."})
	}
	return found
}

// DotMembers returns what may follow a dot that starts a path at an offset.
func (x *Index) DotMembers(file *source.File, offset int) []*Symbol {
	e := x.checker.envOf(x.scopeAt(file, offset), nil)
	if owner := e.containerContext(ast.Loc{}); owner != nil && owner.Type().Kind == ir.Record {
		return x.Members(&ir.Type{Kind: ir.Container, Struct: owner.Type().Struct})
	}
	if e.inObject() {
		return x.objectMembers(e.scope.object.parent, true)
	}
	return nil
}

func (x *Index) objectMembers(o *object, attributes bool) []*Symbol {
	var found []*Symbol
	for _, name := range ir.AttributeNames() {
		if attribute, _ := ir.AttributeNamed(name); attributes {
			found = append(found, x.attributeSymbol(name, attribute))
		}
	}
	if o != nil {
		for _, name := range slices.Sorted(maps.Keys(o.children)) {
			found = append(found, x.objectSymbol(o.children[name]))
		}
	}
	return found
}
