// Package parser turns TextCAD source into a syntax tree.
package parser

import (
	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/source"
)

// Parse reads a whole program. It returns a tree even when it reports errors.
func Parse(file *source.File) (*ast.File, []diag.Diagnostic) {
	return &ast.File{Loc: ast.Loc{File: file}}, unavailable(file)
}

// ParseExpr reads a file that holds one expression, such as the value of --set.
func ParseExpr(file *source.File) (ast.Expr, []diag.Diagnostic) {
	return &ast.Bad{Loc: ast.Loc{File: file}}, unavailable(file)
}

func unavailable(file *source.File) []diag.Diagnostic {
	return []diag.Diagnostic{{Severity: diag.Error, Code: "syntax", Message: "the grammar is not written yet", Span: source.Span{File: file}}}
}
