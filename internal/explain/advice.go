package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/emit"
	"textcad/internal/model"
	"textcad/internal/scene"
	"textcad/internal/system"
)

// misunderstanding recognises a last statement that reads like an assignment in another language.
func misunderstanding(syntax []statementSyntax) string {
	last := syntax[len(syntax)-1]
	assign, ok := last.node.(*ast.Assign)
	if !ok {
		return ""
	}
	target := last.describe(assign.Left)
	if len(syntax) == 1 && slices.Contains(last.paths(assign.Right), target) {
		return "`=` states an equation, and never changes a value; give the new value a name of its own, or use sum or reduce"
	}
	for _, s := range syntax {
		let, ok := s.node.(*ast.Let)
		if ok && let.Value != nil && len(syntax) == 2 && (target == let.Name.Name || strings.HasPrefix(target, let.Name.Name+".")) {
			return "an initializer is a constraint too; to make it only a starting guess, move it into near(...)"
		}
	}
	return ""
}

// alternative says what the other statements make of the values that the last one constrains.
func (x *Explainer) alternative(ctx context.Context, conflict, shown []int, syntax []statementSyntax) string {
	last := len(shown) - 1
	subjects := x.subjects(syntax[last])
	if len(subjects) == 0 {
		return ""
	}
	solution := x.solveWithout(ctx, conflict, func(a system.Assertion) bool { return a.Statement == shown[last] })
	if solution == nil {
		return ""
	}
	e := &model.Evaluator{Assignment: solution, Numbers: solution.Numbers}
	settled := slices.DeleteFunc(e.Values(subjects), func(v model.Value) bool { return v.Free })
	if len(settled) == 0 || ctx.Err() != nil {
		return ""
	}
	texts := make([]string, len(settled))
	for i, value := range settled {
		texts[i] = value.Path + " = " + emit.Quantity(&value, x.Units)
	}
	return fmt.Sprintf("; without the last, the rest can hold with %s", list(texts))
}

// subjects returns the values that a statement's left side names, or the distance that it measures.
func (x *Explainer) subjects(s statementSyntax) []scene.Value {
	left, _, _ := s.relation()
	if left == nil {
		return nil
	}
	if call, ok := left.(*ast.Call); ok {
		if from, to, ok := s.distanceEnds(call); ok {
			return x.distance(from, to)
		}
	}
	var values []scene.Value
	paths := s.paths(left)
	for _, path := range paths[:min(len(paths), mostNames)] {
		values = append(values, x.named(path)...)
	}
	return values
}

// paths returns the names, fields and elements that arithmetic reads, each once.
func (s statementSyntax) paths(expression ast.Expr) []string {
	var paths []string
	ast.Walk(expression, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Ident, *ast.Dot, *ast.Field, *ast.Index:
			paths = append(paths, strings.TrimPrefix(s.describe(node.(ast.Expr)), "."))
		case *ast.Binary, *ast.Unary, *ast.Paren:
			return true
		}
		return false
	})
	slices.Sort(paths)
	return slices.Compact(paths)
}

// named returns the value at a path, or the coordinates of the point there. The path may leave out
// a container or a block, so it finds nothing where that makes it fit two things.
func (x *Explainer) named(path string) []scene.Value {
	var values []scene.Value
	found := ""
	for _, value := range x.Values {
		owner := value.Path
		if cut := len(owner) - 2; !endsWith(owner, path) && cut > 0 && slices.Contains([]string{".x", ".y", ".z"}, owner[cut:]) {
			owner = owner[:cut]
		}
		if !endsWith(owner, path) {
			continue
		}
		if found != "" && owner != found {
			return nil
		}
		found, values = owner, append(values, value)
	}
	return values
}

func endsWith(path, tail string) bool {
	head, found := strings.CutSuffix(path, tail)
	return found && (head == "" || strings.HasSuffix(head, ".") || strings.HasSuffix(head, "/"))
}

func (x *Explainer) distance(from, to string) []scene.Value {
	a, b := x.named(from), x.named(to)
	if len(a) < 2 || len(a) != len(b) {
		return nil
	}
	terms := x.System.Terms
	square := terms.Zero
	for i := range a {
		square = terms.Add(square, terms.Pow(terms.Sub(a[i].Term, b[i].Term), 2))
	}
	return []scene.Value{{Path: "distance(" + from + ", " + to + ")", Term: terms.Sqrt(square), Length: 1}}
}
