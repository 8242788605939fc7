package sema

import (
	"textcad/internal/ast"
	"textcad/internal/ir"
)

// shapeAdvice suggests what was meant by an operator that does not work on a shape.
func shapeAdvice(op ast.Op, x, y *ir.Type) string {
	either := func(is func(*ir.Type) bool) bool { return is(x) || is(y) }
	named := func(name string) bool { return either(func(t *ir.Type) bool { return t.Name == name }) }
	switch {
	case either(func(t *ir.Type) bool { return t.Struct.Is("Location") || t.Struct.Is("Plane") }):
		return "; a shape is placed by `location * shape`, in that order"
	case either((*ir.Type).IsNumeric) && (op == ast.Mul || op == ast.Div):
		return "; write `scale(shape, factor)`"
	case either((*ir.Type).IsNumeric):
		return "; `offset(shape, amount)` grows or shrinks a shape"
	case either(func(t *ir.Type) bool { return t.Kind == ir.Array }):
		return "; `sum(shapes)` joins an array of shapes into one"
	case !isShape(x) || !isShape(y) || op == ast.Mul || op == ast.Div:
		return ""
	case named("Curve"):
		return "; curves can only be added to curves, so fill a closed one with `face(curve)`"
	case named("Face") && named("Solid"):
		return "; give the face a thickness with `extrude(face, amount)`"
	}
	return ""
}
