package sema

import "textcad/internal/ir"

// An opaque type has values that only the library's built-ins make and read. Its operators
// are library functions such as __add__.
type opaque struct {
	t     *ir.Type
	shape bool // the empty shape converts to it, and a `with` has to move it
}

var emptyShape = &ir.Type{Kind: ir.Opaque, Name: "Empty"}

var opaques = [...]opaque{
	{&ir.Type{Kind: ir.Opaque, Name: "Curve"}, true},
	{&ir.Type{Kind: ir.Opaque, Name: "Face"}, true},
	{&ir.Type{Kind: ir.Opaque, Name: "Solid"}, true},
	{&ir.Type{Kind: ir.Opaque, Name: "Selector"}, false},
	{emptyShape, false},
}

func opaqueNamed(name string) *opaque {
	for i := range opaques {
		if opaques[i].t.Name == name {
			return &opaques[i]
		}
	}
	return nil
}

func opaqueNames() []string {
	var names []string
	for _, o := range opaques {
		if o.t != emptyShape {
			names = append(names, o.t.Name)
		}
	}
	return names
}

func isShape(t *ir.Type) bool { return t.Kind == ir.Opaque && opaqueNamed(t.Name).shape }
