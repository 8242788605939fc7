package lsp

import (
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/sema"
)

// hintLength is roughly where a hint is cut short. Hovering shows the rest.
const hintLength = 50

// inlayHints shows the values that cannot be read off the source.
func (s *server) inlayHints(d *document, params documentParams) (result, error) {
	h := hinter{values: d.solve.values, hints: []inlayHint{}}
	if h.values != nil {
		h.analysis = s.analysisOf(d)
		h.from, h.to = offsetOf(h.file, params.Range.Start), offsetOf(h.file, params.Range.End)
		h.walk(h.tree, nil)
	}
	return h.hints, nil
}

type hinter struct {
	*analysis
	values   *solvedValues
	from, to int
	withEnd  int32 // where the `with` blocks seen so far end; inside them, values are not as written
	hints    []inlayHint
}

func (h *hinter) walk(root ast.Node, object []string) {
	ast.Walk(root, func(n ast.Node) bool {
		if n.Span().End < h.from || n.Span().Start > h.to {
			return false
		}
		switch n := n.(type) {
		case *ast.Func:
			return false
		case *ast.Object:
			inner := append(slices.Clip(object), n.Name.Name)
			h.add(n.Name, "", subject{steps: inner}, h.values.box)
			h.walk(n.Body, inner)
			return false
		case *ast.With:
			h.withEnd = max(h.withEnd, n.End)
		case *ast.Let:
			h.let(n)
		case *ast.Assign:
			h.formula(n.Left, n.Right, object)
		case *ast.Offset:
			h.formula(n.Attribute, n.Value, object)
		}
		return true
	})
}

func (h *hinter) let(n *ast.Let) {
	about := subjectOfSymbol(h.symbolOf(n.Name), nil)
	if n.Value == nil {
		h.add(n.Type, "= ", about, h.values.summary)
	} else if !h.isWrittenOut(n, about) {
		h.add(n.Value, "= ", about, h.values.summary)
	}
}

func (h *hinter) formula(attribute, value ast.Expr, object []string) {
	name, isBare := attribute.(*ast.Ident)
	if field, ok := attribute.(*ast.Field); ok {
		name = field.Name
	} else if !isBare {
		return
	}
	if _, isLiteral := value.(*ast.Number); !isLiteral && h.symbolOf(name).Kind == sema.AttributeSymbol {
		h.add(value, "= ", h.subjectOfPath(attribute, object), h.values.summary)
	}
}

// isWrittenOut reports whether an initializer lists just the numbers that a hint would, as `point(1mm, -2mm)` does.
func (h *hinter) isWrittenOut(n *ast.Let, about subject) bool {
	literals, isPlain := 0, true
	ast.Walk(n.Value, func(part ast.Node) bool {
		switch part := part.(type) {
		case *ast.Number, *ast.Bool:
			literals++
		case *ast.Call:
			isPlain = isPlain && strings.HasPrefix(part.Name.Name, "point")
		case *ast.Ident:
			isPlain = isPlain && h.symbolOf(part).Kind != sema.VariableSymbol
		case *ast.Binary, *ast.Index:
			isPlain = false
		}
		return isPlain
	})
	isPlaced := n.Start < h.withEnd
	instances := h.values.of(about)
	return isPlain && !isPlaced && len(instances) == 1 && len(instances[0].leaves) == literals
}

func (h *hinter) add(after ast.Node, prefix string, about subject, describe func(instance) string) {
	offset := after.Span().End
	instances := h.values.of(about)
	if len(instances) == 0 || offset < h.from || offset > h.to {
		return
	}
	label := describe(instances[0])
	if slices.ContainsFunc(instances[1:], func(other instance) bool { return describe(other) != label }) {
		label = shortList(len(instances), " | ", func(i int) string { return describe(instances[i]) })
	}
	if label == "" {
		return
	}
	if slices.ContainsFunc(instances, instance.canMove) {
		label += " (free)"
	}
	h.hints = append(h.hints, inlayHint{Position: positionOf(h.file, offset), Label: prefix + label, PaddingLeft: true})
}

func (i instance) canMove() bool {
	return slices.ContainsFunc(i.leaves, func(l leaf) bool { return l.Free })
}

// shortList joins as many of count items as fit in a hint.
func shortList(count int, separator string, item func(int) string) string {
	text := item(0)
	for i := 1; i < count; i++ {
		next := item(i)
		if len(text)+len(next) > hintLength {
			return text + separator + "…"
		}
		text += separator + next
	}
	return text
}

// summary writes an instance on one line: `40 mm`, `(0 mm, 40 mm)` or `{center: (0 mm, 0 mm), radius: 5 mm}`.
func (v *solvedValues) summary(found instance) string {
	if len(found.leaves[0].steps) == 0 {
		return v.quantity(found.leaves[0])
	}
	var parts []instance
	for _, l := range found.leaves {
		if len(parts) == 0 || parts[len(parts)-1].path != l.steps[0] {
			parts = append(parts, instance{path: l.steps[0]})
		}
		last := &parts[len(parts)-1]
		last.leaves = append(last.leaves, leaf{Value: l.Value, steps: l.steps[1:]})
	}
	bare := func(i int) string { return v.summary(parts[i]) }
	switch {
	case isIndex(parts[0].path):
		return "[" + shortList(len(parts), ", ", bare) + "]"
	case len(parts) > 1 && !slices.ContainsFunc(parts, func(part instance) bool { return !isAxis(part.path) }):
		return "(" + shortList(len(parts), ", ", bare) + ")"
	}
	return "{" + shortList(len(parts), ", ", func(i int) string { return parts[i].path + ": " + bare(i) }) + "}"
}

// box writes an object's size, or that of its first copy if it is in a loop.
func (v *solvedValues) box(found instance) string {
	var sizes []string
	for _, attribute := range []string{"w", "d", "h"} {
		isOwn := func(l leaf) bool {
			names := slices.DeleteFunc(slices.Clone(l.steps), isIndex)
			return len(names) == 1 && names[0] == attribute
		}
		if i := slices.IndexFunc(found.leaves, isOwn); i >= 0 {
			sizes = append(sizes, v.quantity(found.leaves[i]))
		}
	}
	return strings.Join(sizes, " × ")
}
