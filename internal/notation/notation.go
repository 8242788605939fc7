// Package notation rewrites the formulas of smart objects between the explicit notation
// (x, w, X) and the axis-agnostic one (s, l, e). It replaces attribute names and nothing else.
package notation

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/ir"
	"textcad/internal/source"
	"textcad/parser"
	"textcad/sema"
)

// A Mode is a notation.
type Mode string

// The notations.
const (
	Explicit Mode = "explicit"
	Agnostic Mode = "agnostic"
)

// A Program is a file whose attribute names are resolved.
type Program struct {
	tree *ast.File
	uses []sema.AttributeUse
}

// Read resolves a file. It returns nil and the errors if there are any, because a name that
// is not resolved cannot be rewritten safely.
func Read(ctx context.Context, file *source.File) (*Program, []diag.Diagnostic) {
	tree, diagnostics := parser.Parse(file)
	if diag.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	checked, diagnostics := sema.Check(ctx, tree, sema.Options{Index: true})
	if diag.HasErrors(diagnostics) {
		return nil, slices.DeleteFunc(diagnostics, func(d diag.Diagnostic) bool { return d.Severity != diag.Error })
	}
	uses := slices.DeleteFunc(checked.Index.Attributes, func(use sema.AttributeUse) bool { return use.Span.File != file })
	return &Program{tree, uses}, nil
}

// Translate returns the file's text with its formulas in a notation.
func (p *Program) Translate(to Mode) string {
	shorthands := map[int]bool{}
	ast.Walk(p.tree, func(n ast.Node) bool {
		if init, ok := n.(*ast.Init); ok && init.Value.Span() == init.Name.Span() {
			shorthands[int(init.Name.Start)] = true
		}
		return true
	})
	var out strings.Builder
	text, copied := p.tree.File.Text, 0
	for _, use := range p.uses {
		written := use.Span.Text()
		spelling := spell(use, to)
		if spelling == written || strings.Contains(written, "/") { // a comment inside `y.l` would be lost
			continue
		}
		if shorthands[use.Span.Start] {
			spelling = written + ": " + spelling
		}
		out.WriteString(text[copied:use.Span.Start])
		out.WriteString(spelling)
		copied = use.Span.End
	}
	return out.String() + text[copied:]
}

func isExplicit(use sema.AttributeUse) bool {
	_, explicit := ir.AttributeNamed(use.Span.Text())
	return explicit
}

// spell returns a use in a notation, or as it is if a variable has taken each name for it.
func spell(use sema.AttributeUse, to Mode) string {
	attribute := use.Attribute
	letter, axis := attribute.Role.Letter(), ir.Attribute{Axis: attribute.Axis}.String()
	sameAxis := use.Of != sema.Target && use.Axis == attribute.Axis
	var choices []string
	switch {
	case to == Agnostic && sameAxis:
		choices = []string{letter, axis + "." + letter}
	case to == Agnostic && use.Of != sema.Named:
		choices = []string{axis + "." + letter}
	case !isExplicit(use):
		choices = []string{attribute.String(), attribute.LongName()}
	}
	for _, choice := range choices {
		if name, _, _ := strings.Cut(choice, "."); use.Of == sema.Parent || use.Of == sema.Named || !use.Taken(name) {
			return choice
		}
	}
	return use.Span.Text()
}

// An Object is an object's path, and the notation that its formulas are in.
type Object struct {
	Path string
	Mode Mode
}

// Detect lists the objects in source order. One is explicit if any of its formulas reads an
// explicit attribute, and otherwise agnostic.
func (p *Program) Detect() []Object {
	modes := map[string]Mode{}
	for _, use := range p.uses {
		if use.Of != sema.Target && isExplicit(use) {
			modes[use.Object] = Explicit
		}
	}
	var objects []Object
	listed := map[string]bool{}
	var list func(root ast.Node, prefix string)
	list = func(root ast.Node, prefix string) {
		ast.Walk(root, func(n ast.Node) bool {
			node, isObject := n.(*ast.Object)
			if isObject {
				path := prefix + node.Name.Name
				if !listed[path] {
					listed[path], objects = true, append(objects, Object{path, cmp.Or(modes[path], Agnostic)})
				}
				list(node.Body, path+".")
			}
			return !isObject
		})
	}
	list(p.tree, "")
	return objects
}
