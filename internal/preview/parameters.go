package preview

import (
	"maps"
	"slices"

	"textcad/internal/ast"
	"textcad/internal/model"
	"textcad/internal/source"
	"textcad/parser"
)

// A parameter is a name that the page offers to set.
type parameter struct {
	Name     string `json:"name"`
	Written  string `json:"written"`  // its value in the file; nothing if it is free there
	Override string `json:"override"` // its value in the page, if it has one
	Doc      string `json:"doc"`
}

// parametersOf returns the top-level names, and the attributes of top-level objects, that are given
// outright and not by a formula. It includes the top-level numbers that the solution leaves free.
func parametersOf(files []*source.File, solution *model.Solution) []parameter {
	const most, largestFile = 60, 256 << 10 // a larger file is generated, and slow to parse again
	parameters := []parameter{}
	for _, file := range files {
		if file.Library || len(file.Text) > largestFile {
			continue
		}
		tree, _ := parser.Parse(file)
		for _, statement := range tree.Stmts {
			parameters = append(parameters, parametersIn(statement, solution)...)
		}
	}
	return parameters[:min(len(parameters), most)]
}

func parametersIn(statement ast.Stmt, solution *model.Solution) (parameters []parameter) {
	switch s := statement.(type) {
	case *ast.Let:
		switch {
		case s.Dot || s.Owner != nil:
		case s.Value == nil && isFree(s.Name.Name, solution):
			return []parameter{{Name: s.Name.Name, Doc: s.Doc}}
		case isLiteral(s.Value):
			return []parameter{{Name: s.Name.Name, Written: s.Value.Span().Text(), Doc: s.Doc}}
		}
	case *ast.Object:
		for _, inner := range s.Body.Stmts {
			if formula, ok := inner.(*ast.Assign); ok && isLiteral(formula.Right) {
				if attribute, ok := formula.Left.(*ast.Ident); ok {
					parameters = append(parameters, parameter{Name: s.Name.Name + "." + attribute.Name, Written: formula.Right.Span().Text()})
				}
			}
		}
	}
	return parameters
}

func isFree(name string, solution *model.Solution) bool {
	return solution != nil && slices.ContainsFunc(solution.Values, func(v model.Value) bool { return v.Free && v.Path == name })
}

// isLiteral reports whether an expression is a point, or arithmetic, that names nothing.
func isLiteral(expression ast.Expr) bool {
	switch e := expression.(type) {
	case *ast.Number, *ast.Bool, *ast.String:
		return true
	case *ast.Paren:
		return isLiteral(e.X)
	case *ast.WithUnit:
		return isLiteral(e.X)
	case *ast.Unary:
		return isLiteral(e.X)
	case *ast.Binary:
		return isLiteral(e.X) && isLiteral(e.Y)
	case *ast.Call:
		return e.Receiver == nil && (e.Name.Name == "point" || e.Name.Name == "point3d") && len(e.Args) > 0 &&
			!slices.ContainsFunc(e.Args, func(arg ast.Arg) bool { return !isLiteral(arg.Value) })
	}
	return false
}

// withOverrides also lists overrides that match no parameter, so that each can be taken back.
func withOverrides(parameters []parameter, overrides map[string]string) []parameter {
	listed, rest := append([]parameter{}, parameters...), maps.Clone(overrides)
	for i, p := range listed {
		listed[i].Override = overrides[p.Name]
		delete(rest, p.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(rest)) {
		listed = append(listed, parameter{Name: name, Override: rest[name]})
	}
	return listed
}
