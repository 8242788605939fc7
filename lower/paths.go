package lower

import (
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
)

// split returns what a path starts with, and appends its Select and Index steps in order.
func split(x ir.Expr, steps []ir.Expr) (ir.Expr, []ir.Expr) {
	for {
		switch step := x.(type) {
		case *ir.Select:
			x, steps = step.X, append(steps, step)
		case *ir.Index:
			x, steps = step.X, append(steps, step)
		default:
			slices.Reverse(steps)
			return x, steps
		}
	}
}

// follow evaluates a path. It goes as far as it can before it applies the transforms, so that
// reading one element does not map the whole array.
func (l *lowerer) follow(path ir.Expr, read *ir.Read) value {
	var room [4]ir.Expr
	root, steps := split(path, room[:0])
	v, t, s := l.locate(root, read != nil)
	transforms := s.inner
	for p := l.frame.placement; p != nil && read != nil; p = p.parent {
		if (slices.Contains(l.applied, p) || 0 < read.Changes && read.Changes <= p.depth) && !(s.origin.isSettled(p) && read.Changes == 0) {
			transforms = append(transforms, p)
		}
	}
	for len(steps) > 0 && !l.mapsWhole(transforms, t) {
		v, t, steps = l.take(v, steps[0]), steps[0].Type(), steps[1:]
	}
	for _, p := range transforms {
		v, t = l.transform(path, p, v, t)
	}
	for _, step := range steps {
		v = l.take(v, step)
	}
	return v
}

// locate evaluates the root of a path, and says which transforms have yet to place it.
func (l *lowerer) locate(root ir.Expr, inWith bool) (value, *ir.Type, standing) {
	switch root := root.(type) {
	case *ir.Name:
		v := l.name(root)
		if inWith {
			return v, root.T, l.standingOf(l.frameOf(root.Binding), root.Binding)
		}
		return v, root.T, standing{}
	case *ir.Member:
		m := l.member(root)
		v, t := l.force(m.frame, m.let.Binding), m.let.Binding.Type
		s := l.standingOf(m.frame, m.let.Binding)
		if !ir.Same(t, root.T) {
			for _, p := range s.inner {
				v, t = l.transform(root, p, v, t)
			}
			s.inner = nil
		}
		if !ir.Same(t, root.T) {
			l.fail(root, "type", "the member `%s` of this container is %v, but that of another is %v, and the two cannot be told apart here; rename one", root.Name, t, root.T)
		}
		return v, t, s
	}
	return l.eval(root), root.Type(), standing{}
}

func (l *lowerer) mapsWhole(transforms []*placement, t *ir.Type) bool {
	for _, p := range transforms {
		if mapping := l.mapping(p, t); mapping != nil && mapping.Function != nil {
			return true
		}
	}
	return false
}

func (l *lowerer) take(v value, step ir.Expr) value {
	if index, ok := step.(*ir.Index); ok {
		return l.element(index, v.(*array), l.scalar(index.Index))
	}
	field := step.(*ir.Select).Field
	l.noteField(v.(*record), field)
	return v.(*record).fields[field]
}

// transform returns a value as one context maps it.
func (l *lowerer) transform(at ast.Node, p *placement, v value, t *ir.Type) (value, *ir.Type) {
	mapping := l.mapping(p, t)
	if mapping == nil {
		return v, t
	}
	return l.mapValue(at, p.context, mapping, v, t), mapping.Result
}

func (l *lowerer) mapValue(at ast.Node, context *record, mapping *ir.Mapping, v value, t *ir.Type) value {
	l.step(at)
	if mapping.Element != nil {
		made := &array{elems: slices.Clone(v.(*array).elems)}
		for i, elem := range made.elems {
			made.elems[i] = l.mapValue(at, context, mapping.Element, elem, t.Elem)
		}
		return made
	}
	var mapped value
	if function := mapping.Function; function != nil {
		takes := function.Params[1].Type
		mapped = l.invokeShared(at, function, []value{context, l.convert(at, v, t, takes)})
		if t.Kind != ir.Record || takes.Struct == t.Struct || mapping.Result != t {
			return derivedFrom(mapped, v)
		}
	}
	r := v.(*record)
	made := r.like(r.of, slices.Clone(r.fields))
	made.id = ir.Mix(context.id, r.id)
	for i, field := range r.of.Fields {
		if mapping.Fields != nil && mapping.Fields[i] != nil {
			made.fields[i] = l.mapValue(at, context, mapping.Fields[i], r.fields[i], field.Type)
		} else if part, ok := mapped.(*record); ok && part.field(field.Name) != nil {
			made.fields[i] = derivedFrom(l.convert(at, part.field(field.Name), part.of.Fields[part.of.Index(field.Name)].Type, field.Type), r.fields[i])
		}
	}
	return made
}

// derivedFrom returns a transform's result as the image of the original, for the drawing's sake.
func derivedFrom(image, original value) value {
	made, isRecord := image.(*record)
	from, wasRecord := original.(*record)
	if !isRecord || !wasRecord || made.of != from.of {
		return image
	}
	made = made.like(made.of, slices.Clone(made.fields))
	made.source, made.container = from.source, from.container
	for i, field := range made.fields {
		made.fields[i] = derivedFrom(field, from.fields[i])
	}
	return made
}
