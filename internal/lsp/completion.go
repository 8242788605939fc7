package lsp

import (
	"fmt"
	"slices"

	"textcad/internal/ast"
	"textcad/sema"
)

func (s *server) completion(d *document, params documentParams) (result, error) {
	c := cursorAt(d.file, params.Position)
	previous := c.back(1)
	switch {
	case c.inProse, isDecimalPoint(previous, c.back(2)), previous.Span().Text() == ".." && c.word.Text() == "":
		return []completionItem{}, nil
	case previous.Class == ast.NumberToken:
		return words(completeUnit, "mm", "cm", "m", "um", "km", "in", "ft", "deg", "rad"), nil
	case slices.Contains([]string{"let", "fn", "struct", "object", "for", "container"}, previous.Span().Text()):
		return []completionItem{}, nil // a new name
	}
	a := s.analyse(c.mended(), s.load)
	nodes := nodesAround(a.tree, c.placeholderSpan())
	if previous.Span().Text() == "." {
		return items(membersAfter(a, c, parentOf(nodes))), nil
	}
	visible := a.Visible(a.file, c.word.Start)
	switch parent := parentOf(nodes).(type) {
	case *ast.NamedType:
		return items(slices.DeleteFunc(visible, func(symbol *sema.Symbol) bool {
			return symbol.Kind != sema.StructSymbol && symbol.Kind != sema.TypeSymbol
		})), nil
	case *ast.Init:
		if int(parent.Start) == c.word.Start {
			return items(unsetFields(a, nodes[slices.Index(nodes, ast.Node(parent))-1].(*ast.StructLit))), nil
		}
	}
	return append(items(visible), words(completeKeyword, "let", "fn", "struct", "container", "for", "in", "with", "if", "else",
		"and", "or", "not", "return", "true", "false", "object", "import", "offset", "invariant")...), nil
}

func isDecimalPoint(point, before ast.Token) bool {
	return point.Span().Text() == "." && before.Class == ast.NumberToken && before.End == point.Start
}

// membersAfter returns what may follow the dot before the cursor.
func membersAfter(a *analysis, c cursor, parent ast.Node) []*sema.Symbol {
	if _, leads := parent.(*ast.Dot); leads {
		return a.DotMembers(a.file, c.word.Start)
	}
	if receiver := a.TypeEndingAt(a.file, int(c.back(2).End)); receiver != nil {
		return a.Members(receiver)
	}
	return nil
}

func unsetFields(a *analysis, literal *ast.StructLit) []*sema.Symbol {
	t := a.TypeEndingAt(a.file, int(literal.End))
	if t == nil {
		return nil
	}
	return slices.DeleteFunc(a.Members(t), func(member *sema.Symbol) bool {
		return slices.ContainsFunc(literal.Inits, func(init *ast.Init) bool { return init.Name.Name == member.Name })
	})
}

// items keeps the order of symbols, which has the nearest first, and lists overloads once.
func items(symbols []*sema.Symbol) []completionItem {
	list := []completionItem{}
	for _, symbol := range symbols {
		item := completionItem{
			Label: symbol.Name, Kind: completionKind(symbol.Kind), Detail: symbol.Detail,
			Documentation: markdown(symbol.Doc), SortText: fmt.Sprintf("%06d", len(list)),
		}
		isOverload := len(list) > 0 && list[len(list)-1].Label == item.Label && list[len(list)-1].Kind == item.Kind
		if !isOverload && symbol.Name != placeholder {
			list = append(list, item)
		}
	}
	return list
}

func words(kind int, labels ...string) []completionItem {
	list := make([]completionItem, len(labels))
	for i, label := range labels {
		list[i] = completionItem{Label: label, Kind: kind}
	}
	return list
}

func completionKind(kind sema.SymbolKind) int {
	switch kind {
	case sema.FunctionSymbol:
		return completeFunction
	case sema.MethodSymbol:
		return completeMethod
	case sema.StructSymbol:
		return completeStruct
	case sema.TypeSymbol:
		return completeClass
	case sema.FieldSymbol, sema.MemberSymbol:
		return completeField
	case sema.AttributeSymbol:
		return completeProperty
	case sema.ObjectSymbol:
		return completeModule
	}
	return completeVariable
}
