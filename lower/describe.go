package lower

import (
	"cmp"
	"slices"

	"textcad/internal/ast"
	"textcad/internal/ir"
	"textcad/internal/scene"
	"textcad/internal/source"
	"textcad/internal/term"
)

// compareSpans orders places as they are read, with imported files after the main one.
func (l *lowerer) compareSpans(x, y source.Span) int {
	if x.File != y.File {
		rank := func(file *source.File) int {
			return slices.IndexFunc(l.files, func(f *ast.File) bool { return f.File == file })
		}
		return cmp.Compare(rank(x.File), rank(y.File))
	}
	return cmp.Compare(x.Start, y.Start)
}

// describe fills in the result's values and drawing.
func (l *lowerer) describe() {
	lets := slices.Clone(l.named)
	slices.SortStableFunc(lets, func(x, y namedLet) int { return l.compareSpans(x.let.Binding.Span, y.let.Binding.Span) })
	l.result.Values = make([]scene.Value, 0, len(l.unknowns))
	for _, named := range lets {
		l.attempt(func() { l.describeLet(named) })
	}
	l.finishDimensions()
	if len(l.objects) > 0 {
		l.describeObjects()
		slices.SortStableFunc(l.result.Values, func(x, y scene.Value) int { return l.compareSpans(x.Span, y.Span) })
	}
	slices.SortStableFunc(l.result.Asserts, func(x, y Assert) int { return l.compareSpans(x.Span, y.Span) })
}

func (l *lowerer) describeLet(named namedLet) {
	f, b := named.frame, named.let.Binding
	entity := scene.Entity{Path: named.path, Span: b.Span, Guard: f.base.guard.term()}
	if c := named.container; c != nil && c.path != "" {
		entity.Path, entity.Layer = c.path+"."+b.Name, c.path
	}
	if entity.Path == "" {
		return
	}
	l.enter(f, &named.let.Head)
	v, t := f.slots[b.Slot].value, b.Type
	own := v
	for p := f.placement; p != nil; p = p.parent {
		if !f.slots[b.Slot].origin.isSettled(p) {
			v, t = l.transform(named.let, p, v, t)
		}
	}
	l.listValues(v, t, entity)
	if r, isRecord := own.(*record); !isRecord || !b.Ref || r.path == named.path || f.placement != nil {
		l.draw(v, entity, false)
	}
}

func (l *lowerer) listValues(v value, t *ir.Type, entity scene.Entity) {
	l.step(spanned(entity.Span))
	inner := entity
	switch v := v.(type) {
	case scalar:
		l.result.Values = append(l.result.Values, scene.Value{Path: entity.Path, Term: v.Term, Length: t.Length, Angle: t.Angle, Span: entity.Span, Guard: entity.Guard})
		if v.Op == term.Var && v.Unknown.Name == "" {
			v.Unknown.Name = entity.Path
		}
	case shapeValue:
		l.nameShape(v, t, entity)
	case *record:
		for i, field := range v.of.Fields {
			inner.Path = entity.Path + "." + field.Name
			l.listValues(v.fields[i], field.Type, inner)
		}
	case *array:
		for i, elem := range v.elems {
			inner.Path = indexed(entity.Path, i)
			l.listValues(elem, t.Elem, inner)
		}
	}
}
