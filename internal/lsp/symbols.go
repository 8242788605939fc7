package lsp

import (
	"strings"

	"textcad/internal/ast"
	"textcad/parser"
)

func (s *server) documentSymbols(d *document, _ documentParams) (result, error) {
	tree, _ := parser.Parse(d.file)
	return append([]documentSymbol{}, outline(tree)...), nil
}

// outline lists the declarations inside a node. Those in loops and blocks count as the node's own.
func outline(parent ast.Node) (symbols []documentSymbol) {
	_, inStruct := parent.(*ast.Struct)
	ast.Walk(parent, func(n ast.Node) bool {
		var name *ast.Ident
		symbol := documentSymbol{}
		if n == parent {
			return true
		}
		switch n := n.(type) {
		case *ast.Let:
			name, symbol.Kind, symbol.Detail = n.Name, symbolVariable, typeText(n.Type)
		case *ast.FieldDecl:
			name, symbol.Kind, symbol.Detail = n.Name, symbolField, typeText(n.Type)
		case *ast.Func:
			name, symbol.Kind, symbol.Detail = n.Name, symbolFunction, typeText(n.Result)
			if inStruct {
				symbol.Kind = symbolMethod
			}
		case *ast.Struct:
			name, symbol.Kind, symbol.Children = n.Name, symbolStruct, outline(n)
		case *ast.Object:
			name, symbol.Kind, symbol.Children = n.Name, symbolObject, outline(n)
		default:
			return true
		}
		symbol.Name, symbol.Range, symbol.SelectionRange = name.Name, rangeOf(n.Span()), rangeOf(name.Span())
		symbols = append(symbols, symbol)
		return false
	})
	return symbols
}

func typeText(t ast.Type) string {
	if t == nil {
		return ""
	}
	return t.Span().Text()
}

type symbolQuery struct {
	Query string `json:"query"`
}

func (s *server) workspaceSymbols(params symbolQuery) (result, error) {
	found := []workspaceSymbol{}
	var collect func(symbols []documentSymbol, uri, container string)
	collect = func(symbols []documentSymbol, uri, container string) {
		for _, symbol := range symbols {
			if strings.Contains(strings.ToLower(symbol.Name), strings.ToLower(params.Query)) {
				found = append(found, workspaceSymbol{
					Name: symbol.Name, Kind: symbol.Kind, Container: container, Location: location{URI: uri, Range: symbol.SelectionRange},
				})
			}
			collect(symbol.Children, uri, symbol.Name)
		}
	}
	for _, path := range s.workspaceFiles(nil) {
		if file, err := s.load(path); err == nil {
			tree, _ := parser.Parse(file)
			collect(outline(tree), s.uriOf(path), "")
		}
	}
	return found, nil
}
