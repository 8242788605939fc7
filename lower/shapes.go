package lower

import (
	"slices"
	"strconv"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/scene"
	"textcad/internal/shape"
	"textcad/internal/term"
)

// A shapeValue is a curve, face, solid or selector: a node of the result's graph of shapes.
type shapeValue struct {
	node   shape.ID
	source shape.ID // the node that transforms of a `with` have made this from, or its own
	hash   uint64
}

func (s shapeValue) key() uint64 { return s.hash }

// dimensionOf returns 1, 2 or 3 for the type of a curve, face or solid, and 0 for any other.
func dimensionOf(t *ir.Type) int {
	if t.Kind != ir.Opaque {
		return 0
	}
	return slices.Index([]string{"Curve", "Face", "Solid"}, t.Name) + 1
}

// shapeBuiltin returns the meaning of a function that takes or makes shapes, or nil for any other.
func shapeBuiltin(function *ir.Function) builtin {
	switch name := function.Name; {
	case name == "volume", name == "area", name == "length":
		return (*lowerer).measureShape
	case function.Result.Kind != ir.Opaque:
		return nil
	case name == "__sub__":
		return func(l *lowerer, call *ir.Call, args []value) value {
			return l.newShape(call, shape.Sum, args[0], l.newShape(call, shape.Negate, args[1]))
		}
	case name == "__mul__":
		return func(l *lowerer, call *ir.Call, args []value) value {
			return l.newShape(call, shape.Transform, args[1], args[0])
		}
	case name == "_mapped":
		return func(l *lowerer, call *ir.Call, args []value) value {
			moved := l.newShape(call, shape.Transform, args...)
			moved.source = args[0].(shapeValue).source
			return moved
		}
	case name == "solid":
		return (*lowerer).objectShape
	}
	return func(l *lowerer, call *ir.Call, args []value) value {
		return l.newShape(call, opNamed(function.Name), withAlignments(call, args)...)
	}
}

func opNamed(name string) shape.Op {
	switch name {
	case "__add__":
		return shape.Sum
	case "__neg__":
		return shape.Negate
	case "__and__":
		return shape.Intersect
	case "nothing":
		return shape.Zero
	case "_sketch_arc":
		return shape.SketchArc
	}
	return shape.Op(name)
}

// withAlignments repeats a single `align` for each axis.
func withAlignments(call *ir.Call, args []value) []value {
	if len(args) > 0 {
		if last, ok := args[len(args)-1].(*record); ok && last.of.Is("Align") {
			return append(args, slices.Repeat([]value{last}, dimensionOf(call.T)-1)...)
		}
	}
	return args
}

// newShape adds an operation to the graph. Its inputs and numbers are the leaves of args, in order.
func (l *lowerer) newShape(at ast.Node, op shape.Op, args ...value) shapeValue {
	node := shape.Node{Op: op, Span: l.place(at)}
	hash := ir.NameKey(string(op))
	var add func(value)
	add = func(v value) {
		l.step(at)
		switch v := v.(type) {
		case shapeValue:
			node.Inputs, hash = append(node.Inputs, v.node), ir.Mix(hash, v.hash)
		case text:
			node.Text, hash = string(v), ir.Mix(hash, v.key())
		case scalar:
			l.rejectLate(v.Term, "another shape")
			node.Numbers, hash = append(node.Numbers, v.Term), ir.Mix(hash, v.Hash)
		case *array:
			for _, elem := range v.elems {
				add(elem)
			}
		case *record:
			for _, field := range v.fields {
				add(field)
			}
			if v.of.Is("Point") {
				add(scalar{l.terms.Zero})
			}
		}
	}
	add(&array{elems: args})
	id := l.result.Shapes.Add(node)
	return shapeValue{id, id, hash}
}

func (s shapeValue) choose(l *lowerer, condition *term.Term, otherwise value) value {
	return l.newShape(l.at, shape.Choice, s, otherwise, scalar{condition})
}

// nameShape makes a shape a result, unless another one that is named uses it.
func (l *lowerer) nameShape(s shapeValue, t *ir.Type, entity scene.Entity) {
	if entity.Guard != nil {
		l.rejectLate(entity.Guard, "the condition for another shape")
	}
	if dimension := dimensionOf(t); dimension > 0 {
		name := shape.Name{Path: entity.Path, Node: s.node, Source: s.source, Dimension: dimension, Guard: entity.Guard, Span: entity.Span}
		l.result.Shapes.Names = append(l.result.Shapes.Names, name)
	}
}

// measureShape is volume, area or length.
func (l *lowerer) measureShape(call *ir.Call, args []value) value {
	// A condition on another measure cannot decide what is built, as it needs that built first.
	needed := l.terms.True
	for g := l.reached(); g != nil; g = g.parent {
		if !l.isLate(g.condition) {
			needed = l.terms.And(needed, g.condition)
		}
	}
	s := args[0].(shapeValue)
	key := call.Function.Name + "#" + strconv.FormatUint(ir.Mix(s.hash, needed.Hash), 16)
	v := l.terms.Var(term.Real, term.Unknown{Key: key})
	if !l.late[v] {
		put(&l.late, v, true)
		measure := shape.Measure{Node: s.node, Power: call.T.Length, Term: v, Guard: needed, Span: l.place(call)}
		l.result.Shapes.Measures = append(l.result.Shapes.Measures, measure)
	}
	return scalar{v}
}

// objectShape is solid(o). Which parts an object has is left until after solving.
func (l *lowerer) objectShape(call *ir.Call, args []value) value {
	o := args[0].(*object)
	if c := o.choice; c != nil {
		return l.choose(call, c.condition, l.objectShape(call, []value{c.yes}), l.objectShape(call, []value{c.no}))
	}
	return l.newShape(call, shape.Object, text(o.path))
}
