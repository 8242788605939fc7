// Package sema resolves names, checks types and dimensions, and builds the typed tree that lower expands.
package sema

import (
	"context"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
	"textcad/internal/source"
)

// Options adjust a check.
type Options struct {
	// Load reads an imported file. The path is already joined to the folder of the importing
	// file's Name, and cleaned. Nil means the file system. The error's text is shown to the user.
	Load func(path string) (*source.File, error)
	// Settings replace initializers, or fix free values.
	Settings []Setting
	// Index asks for Program.Index.
	Index bool
}

// A Setting is one --set NAME=VALUE.
type Setting struct {
	Name  string // a path, such as "width" or "wall.door.h"
	Value string // a TextCAD expression
}

// A Program is a checked file with all that it imports.
type Program struct {
	Tree    *ir.Program
	Files   []*ast.File // the main file, then its imports
	Imports []string    // every path given to Load, readable or not
}

// Check checks a parsed file, which may have had syntax errors. Only a program without any
// errors can be lowered. The diagnostics include the syntax errors of imported files.
func Check(ctx context.Context, file *ast.File, options Options) (*Program, []diag.Diagnostic) {
	return &Program{Files: []*ast.File{file}}, []diag.Diagnostic{{Severity: diag.Error, Code: "unsupported", Message: "programs cannot be checked yet"}}
}
