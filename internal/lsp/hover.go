package lsp

import (
	"fmt"
	"math"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/source"
	"textcad/sema"
)

// mostHoverValues is enough for an object's attributes, or a few points.
const mostHoverValues = 16

func (s *server) hover(d *document, params documentParams) (result, error) {
	a, use, found := s.useAt(d, params.Position)
	offset := offsetOf(a.file, params.Position)
	if !found {
		use, found = a.builtInMethodAt(offset)
	}
	if !found {
		return s.hoverLiteral(a, offset), nil
	}
	sections := []string{codeBlock(use.Symbol.Detail)}
	if instances := d.solve.values.of(a.subjectOf(use)); len(instances) > 0 {
		sections = append(sections, codeBlock(d.solve.values.list(instances)))
	}
	if use.Symbol.Doc != "" {
		sections = append(sections, use.Symbol.Doc)
	}
	return hover{Contents: markdown(strings.Join(sections, "\n\n")), Range: rangeOf(use.Span)}, nil
}

// builtInMethodAt finds `map` and `reduce`, which have no declaration for the index to point to.
func (a *analysis) builtInMethodAt(offset int) (sema.Use, bool) {
	call, ok := parentOf(nodesAround(a.tree, source.Span{Start: offset, End: offset + 1})).(*ast.Call)
	if !ok || call.Receiver == nil || offset < int(call.Name.Start) || offset > int(call.Name.End) {
		return sema.Use{}, false
	}
	methods := a.methods(call.Receiver.Span().End, call.Name.Name)
	if len(methods) == 0 {
		return sema.Use{}, false
	}
	return sema.Use{Span: call.Name.Span(), Symbol: methods[0]}, true
}

func codeBlock(code string) string { return "```textcad\n" + code + "\n```" }

// list writes a line for each value, with its exact form if the figure is rounded.
func (v *solvedValues) list(instances []instance) string {
	var lines []string
	count := 0
	for _, found := range instances {
		for _, l := range found.leaves {
			if count++; count <= mostHoverValues {
				lines = append(lines, strings.TrimSpace(l.Path+" = "+v.quantity(l)+"  "+v.remark(l)))
			}
		}
	}
	if count > mostHoverValues {
		lines = append(lines, fmt.Sprintf("// and %d more", count-mostHoverValues))
	}
	return strings.Join(lines, "\n")
}

func (v *solvedValues) remark(l leaf) string {
	switch {
	case l.Free:
		return "// can still move"
	case v.proof == "approximate":
		return "// approximate"
	case l.IsBool || l.Exact == "" || isWhole(l.Exact):
		return ""
	}
	return "// exactly " + l.Exact + " " + l.Unit()
}

func isWhole(number string) bool { return strings.Trim(number, "-0123456789") == "" }

// hoverLiteral converts a length, as from feet and inches to millimetres.
func (s *server) hoverLiteral(a *analysis, offset int) *hover {
	literal, ok := parentOf(nodesAround(a.tree, source.Span{Start: offset, End: offset + 1})).(*ast.Number)
	if !ok || literal.Unit.Base == ast.NoUnit || literal.Unit.Base.IsAngle() {
		return nil
	}
	size := literal.Value.Mul(literal.Unit.Scale())
	if math.IsInf(size.Float(), 0) {
		return nil
	}
	value := model.Value{Length: int(literal.Unit.Power), Number: size.Float(), Exact: size.String()}
	return &hover{Contents: markdown(codeBlock(emit.Quantity(&value, s.unit))), Range: rangeOf(literal.Span())}
}
