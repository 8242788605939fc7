package lower

import (
	"textcad/internal/ir"
	"textcad/internal/scene"
	"textcad/internal/term"
)

type xy = scene.XY[*term.Term]

func (l *lowerer) markConstruction(_ *ir.Call, args []value) value {
	var mark func(value)
	mark = func(v value) {
		switch v := v.(type) {
		case *record:
			put(&l.construction, v.source, true)
		case *array:
			for _, elem := range v.elems {
				mark(elem)
			}
		case nil, scalar:
		default:
			put(&l.construction, v.key(), true)
		}
	}
	mark(args[0])
	return nil
}

func position(point *record) xy { return xy{X: termOf(point.fields[0]), Y: termOf(point.fields[1])} }

// pointField returns a field that is a Point, or nil.
func (r *record) pointField(name string) *record {
	if point, ok := r.field(name).(*record); ok && point.of.Is("Point") {
		return point
	}
	return nil
}

// numberField returns a field of a type, or nil.
func (r *record) numberField(name string, t *ir.Type) *term.Term {
	if i := r.of.Index(name); i >= 0 && r.of.Fields[i].Type == t {
		return termOf(r.fields[i])
	}
	return nil
}

// draw adds the geometry in a value to the sketch.
func (l *lowerer) draw(v value, entity scene.Entity, part bool) {
	inner := entity
	switch v := v.(type) {
	case *array:
		for i, elem := range v.elems {
			if _, simple := elem.(scalar); simple {
				return
			}
			inner.Path = indexed(entity.Path, i)
			l.draw(elem, inner, false)
		}
	case *record:
		entity.Construction = entity.Construction || l.construction[v.source]
		if v.of.Is("Point") {
			l.result.Sketch.Points = append(l.result.Sketch.Points, scene.Point[*term.Term]{Entity: entity, At: position(v), Part: part})
			if l.placedPoints != nil {
				l.placedPoints[v.source] = position(v)
			}
			return
		}
		drawn := l.drawCurve(v, entity)
		inner = entity
		for i, field := range v.of.Fields {
			if r, ok := v.fields[i].(*record); ok && field.Ref && r.path != "" && r.path != v.path+"."+field.Name && !r.of.Is("Point") {
				continue // drawn under its own name
			}
			inner.Path = entity.Path + "." + field.Name
			l.draw(v.fields[i], inner, drawn && (field.Name == "center" || field.Name == "start" || field.Name == "end"))
		}
	}
}

// drawCurve draws a struct that has the fields of a library curve, and reports whether it has.
func (l *lowerer) drawCurve(r *record, entity scene.Entity) bool {
	sketch := &l.result.Sketch
	center, start, end := r.pointField("center"), r.pointField("start"), r.pointField("end")
	width, height := r.numberField("width", ir.LengthType), r.numberField("height", ir.LengthType)
	radius, rotation := r.numberField("radius", ir.LengthType), r.numberField("rotation", ir.AngleType)
	switch {
	case center != nil && width != nil && height != nil && rotation != nil:
		sketch.Rectangles = append(sketch.Rectangles, scene.Rectangle[*term.Term]{Entity: entity, Center: position(center), Width: width, Height: height, Rotation: rotation})
	case center != nil && start != nil && end != nil:
		sketch.Arcs = append(sketch.Arcs, scene.Arc[*term.Term]{Entity: entity, Center: position(center), Start: position(start), End: position(end)})
	case center != nil && radius != nil:
		sketch.Circles = append(sketch.Circles, scene.Circle[*term.Term]{Entity: entity, Center: position(center), Radius: radius})
		put(&l.placedCircles, center.source, len(sketch.Circles)-1)
	case start != nil && end != nil:
		sketch.Lines = append(sketch.Lines, scene.Line[*term.Term]{Entity: entity, Start: position(start), End: position(end)})
	default:
		return false
	}
	return true
}
