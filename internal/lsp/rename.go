package lsp

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/parser"
	"textcad/sema"
)

// A replacement is new text for one mention of a name.
type replacement struct {
	span source.Span
	text string
}

func (s *server) prepareRename(d *document, params documentParams) (result, error) {
	target, err := s.renameTarget(d, params.Position)
	if err != nil {
		return nil, err
	}
	return rangeOf(target.Span), nil
}

func (s *server) renameTarget(d *document, at position) (sema.Use, error) {
	_, use, found := s.useAt(d, at)
	switch {
	case !found:
		return use, errors.New("there is no name here to rename")
	case !isInUserFile(use.Symbol.Span) || use.Symbol.Name == "__transform__":
		return use, fmt.Errorf("`%s` is part of TextCAD, and cannot be renamed", use.Span.Text())
	}
	return use, nil
}

func (s *server) rename(d *document, params documentParams) (result, error) {
	target, err := s.renameTarget(d, params.Position)
	if err != nil {
		return nil, err
	}
	parsed, problems := parser.ParseExpr(&source.File{Text: params.NewName})
	if name, ok := parsed.(*ast.Ident); !ok || len(problems) > 0 || name.Span().Text() != params.NewName {
		return nil, fmt.Errorf("`%s` cannot be a name; use letters, digits and `_`, and no reserved word", params.NewName)
	}
	programs := s.programsThatMayUse(d, target.Symbol)
	byPath := replacements(target, params.NewName, programs)
	for _, before := range programs {
		if err := s.checkRename(before, byPath); err != nil {
			return nil, fmt.Errorf("cannot rename `%s` to `%s`: %w", target.Symbol.Name, params.NewName, err)
		}
	}
	edit := workspaceEdit{Changes: map[string][]textEdit{}}
	for path, list := range byPath {
		uri := s.uriOf(path)
		for _, r := range list {
			edit.Changes[uri] = append(edit.Changes[uri], textEdit{Range: rangeOf(r.span), NewText: r.text})
		}
	}
	return edit, nil
}

// replacements returns the changes to each file, in order.
func replacements(target sema.Use, newName string, programs []*analysis) map[string][]replacement {
	shorthands := shorthandsIn(programs)
	byPath := map[string][]replacement{}
	for _, use := range usesOf(target, programs...) {
		r := replacement{span: use.Span, text: newName}
		if shorthands[placeOf(use.Span)] && use.Symbol.Kind == sema.FieldSymbol {
			r.text = newName + ": " + use.Span.Text()
		} else if shorthands[placeOf(use.Span)] {
			r.text = use.Span.Text() + ": " + newName
		}
		byPath[use.Span.File.Name] = append(byPath[use.Span.File.Name], r)
	}
	return byPath
}

// shorthandsIn finds each `name` that stands for `name: name` in a struct literal.
func shorthandsIn(programs []*analysis) map[place]bool {
	found := map[place]bool{}
	for _, a := range programs {
		for _, tree := range a.trees {
			ast.Walk(tree, func(n ast.Node) bool {
				if init, ok := n.(*ast.Init); ok && init.Value.Span() == init.Name.Span() {
					found[placeOf(init.Span())] = true
				}
				return true
			})
		}
	}
	return found
}

// checkRename tries the changes on a program, and fails if they would break it or change what it means.
func (s *server) checkRename(before *analysis, byPath map[string][]replacement) error {
	if slices.ContainsFunc(before.trees, hasSyntaxErrors) {
		return errors.New("a syntax error may hide some of its uses; fix that first")
	}
	load := func(path string) (*source.File, error) {
		file, err := s.load(path)
		if err != nil {
			return nil, err
		}
		return &source.File{Name: path, Text: applied(file.Text, byPath[path])}, nil
	}
	file, err := load(before.file.Name)
	if err != nil {
		return err
	}
	after := s.analyse(file, load)
	if broken := errorsOf(after); len(broken) > len(errorsOf(before)) {
		return errors.New(broken[len(broken)-1].Message)
	}
	if !slices.Equal(bindings(before), bindings(after)) {
		return errors.New("that name already means something else where this one is used")
	}
	return nil
}

func hasSyntaxErrors(tree *ast.File) (found bool) {
	ast.Walk(tree, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Bad:
			found = true
		case *ast.Struct:
			found = found || n.Incomplete
		}
		return !found
	})
	return found
}

func applied(text string, list []replacement) string {
	var out strings.Builder
	position := 0
	for _, r := range list {
		out.WriteString(text[position:r.span.Start] + r.text)
		position = r.span.End
	}
	return out.String() + text[position:]
}

func errorsOf(a *analysis) []diag.Diagnostic {
	return slices.DeleteFunc(slices.Clone(a.diagnostics), func(d diag.Diagnostic) bool { return d.Severity != diag.Error })
}

// bindings says which mentions mean the same thing, in a form that does not depend on names or offsets.
// Fields are listed apart, as a shorthand mentions a field and a variable in no particular order.
func bindings(a *analysis) []int {
	numbers := map[place]int{{}: 0}
	var fields, others []int
	for _, use := range a.Uses {
		declared := placeOf(use.Symbol.Span)
		list := &others
		if use.Symbol.Kind == sema.FieldSymbol {
			list = &fields
		}
		if _, seen := numbers[declared]; !seen {
			numbers[declared] = len(*list) + 1
		}
		*list = append(*list, numbers[declared])
	}
	return append(fields, others...)
}
