package lsp

import (
	"cmp"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/sema"
)

// subjectOf returns what a name stands for, with the path that leads up to it.
func (a *analysis) subjectOf(use sema.Use) subject {
	nodes := nodesAround(a.tree, use.Span)
	switch parent := parentOf(nodes).(type) {
	case *ast.Field:
		if parent.Name.Span() == use.Span {
			return a.subjectOfPath(parent, objectPath(nodes))
		}
	case *ast.Dot:
		return a.subjectOfPath(parent, objectPath(nodes))
	}
	return subjectOfSymbol(use.Symbol, objectPath(nodes))
}

// objectPath returns the names of the objects among nodes.
func objectPath(nodes []ast.Node) (names []string) {
	for _, node := range nodes {
		if object, ok := node.(*ast.Object); ok {
			names = append(names, object.Name.Name)
		}
	}
	return names
}

// subjectOfSymbol takes an attribute to be that of the object at a path.
func subjectOfSymbol(symbol *sema.Symbol, object []string) subject {
	switch symbol.Kind {
	case sema.VariableSymbol, sema.MemberSymbol:
		return subject{steps: []string{symbol.Name}, declared: symbol.Span, isMember: symbol.Kind == sema.MemberSymbol}
	case sema.ObjectSymbol:
		_, steps := splitPath(strings.TrimPrefix(symbol.Detail, "object "))
		return subject{steps: steps}
	case sema.AttributeSymbol:
		if len(object) > 0 {
			return subject{steps: object}.then(symbol.Name)
		}
	}
	return subject{}
}

// subjectOfPath returns what an expression inside an object, or none, names. It has no steps if that is no path.
func (a *analysis) subjectOfPath(path ast.Expr, object []string) subject {
	var owner ast.Expr
	var step string
	switch path := path.(type) {
	case *ast.Ident:
		return subjectOfSymbol(a.symbolOf(path), object)
	case *ast.Dot:
		return subjectOfSymbol(a.symbolOf(path.Name), object[:max(len(object)-1, 0)])
	case *ast.Index:
		owner, step = path.X, anyIndex
		if number, ok := path.Index.(*ast.Number); ok {
			step = "[" + number.Value.String() + "]"
		}
	case *ast.Field:
		symbol := a.symbolOf(path.Name)
		if symbol.Kind == sema.MemberSymbol {
			return subjectOfSymbol(symbol, object)
		}
		owner, step = path.X, cmp.Or(symbol.Name, path.Name.Name)
	default:
		return subject{}
	}
	outer := a.subjectOfPath(owner, object)
	switch {
	case len(outer.steps) == 0:
		return a.subjectOfAxisForm(owner, step, object)
	case isAxis(outer.steps[len(outer.steps)-1]) && outer.declared.File == nil:
		outer.steps = outer.steps[:len(outer.steps)-1] // `y.l` is one attribute
	}
	return outer.then(step)
}

// subjectOfAxisForm reads the left side of `y.l = ...`, whose axis is not indexed as a name.
func (a *analysis) subjectOfAxisForm(axis ast.Expr, attribute string, object []string) subject {
	if name, ok := axis.(*ast.Ident); ok && isAxis(name.Name) && len(object) > 0 && a.symbolOf(name).Name == "" {
		return subject{steps: object}.then(attribute)
	}
	return subject{}
}

func isAxis(name string) bool { return slices.Contains([]string{"x", "y", "z"}, name) }

// symbolOf returns a symbol that has no values if the name is unknown.
func (a *analysis) symbolOf(name *ast.Ident) *sema.Symbol {
	if use, found := a.At(name.File, int(name.Start)); found && use.Span == name.Span() {
		return use.Symbol
	}
	return &sema.Symbol{Kind: sema.TypeSymbol}
}
