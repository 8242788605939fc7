package stdlib

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
	"textcad/stdlib/internal/packed"
)

func TestParsedFormIsCurrent(t *testing.T) {
	paths, _ := filepath.Glob("*.tcad")
	require.Len(t, Files(), len(paths), "a file is new: run go generate ./stdlib")
	for i, file := range Files() {
		tree, diagnostics := parser.Parse(file)
		require.Empty(t, diagnostics, file.Name)
		assert.True(t, string(packed.Pack(tree)) == string(embedded()[i].parsed), "%s has changed: run go generate ./stdlib", file.Name)
	}
}

func TestLookupGivesWhatTheParserDoes(t *testing.T) {
	for _, file := range Files() {
		tree, _ := parser.Parse(file)
		for _, stmt := range tree.Stmts {
			var name *ast.Ident
			ast.Walk(stmt, func(n ast.Node) bool {
				if name == nil {
					name, _ = n.(*ast.Ident)
				}
				return name == nil
			})
			assert.Contains(t, outlines(Lookup(name.Name)...), outlines(stmt)[0])
		}
	}
}

// outlines lists the text of every node of each statement.
func outlines(stmts ...ast.Stmt) [][]string {
	all := make([][]string, len(stmts))
	for i, stmt := range stmts {
		ast.Walk(stmt, func(n ast.Node) bool {
			all[i] = append(all[i], n.Span().Text())
			if number, ok := n.(*ast.Number); ok {
				all[i] = append(all[i], number.Value.String(), number.Unit.Base.String())
			}
			return true
		})
	}
	return all
}

func TestAnEditedFileIsParsedAfresh(t *testing.T) {
	old, _ := parser.Parse(&source.File{Text: "let A = 1;", Library: true})
	file := packed.Open(&source.File{Text: "let B = 2;", Library: true}, packed.Pack(old))
	assert.Equal(t, []string{"B"}, file.Names(Constants))
}
