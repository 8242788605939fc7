package explain

import (
	"cmp"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/diag"
	"textcad/internal/source"
	"textcad/internal/system"
	"textcad/parser"
)

// statementSyntax is a statement as it was written.
type statementSyntax struct {
	node   ast.Node // nil if it is not in a program, as for --set
	object string   // the path of the object that it is in, with a final dot
}

// syntaxOf parses the statements' files again. Conflicts are rare, and keeping every tree
// through the solve would cost all builds memory.
func (x *Explainer) syntaxOf(statements []int) []statementSyntax {
	trees := map[*source.File]*ast.File{}
	syntax := make([]statementSyntax, len(statements))
	for i, s := range statements {
		span := x.System.Statements[s].Span
		if trees[span.File] == nil {
			trees[span.File], _ = parser.Parse(span.File)
		}
		ast.Walk(trees[span.File], func(node ast.Node) bool {
			at := node.Span()
			if at == span && syntax[i].node == nil {
				syntax[i].node = node
			}
			inside := at != span && at.Start <= span.Start && span.End <= at.End
			if object, ok := node.(*ast.Object); ok && inside {
				syntax[i].object += object.Name.Name + "."
			}
			_, isFile := node.(*ast.File)
			if isFile {
				syntax[i].node = nil
			}
			return inside || isFile
		})
	}
	return syntax
}

// captions says under each statement what it demands.
func (x *Explainer) captions(statements []int, syntax []statementSyntax, reasons map[int]string) []diag.Label {
	labels := make([]diag.Label, len(statements))
	previous := ""
	for i, s := range statements {
		subject, demand := syntax[i].demand()
		if reason := reasons[s]; reason != "" {
			subject, demand = "this", "requires that "+reason
		}
		text := subject + " " + demand
		if i > 0 && i == len(statements)-1 {
			if subject == previous && subject != "this" {
				text = demand
			}
			text = "but " + text
		}
		labels[i], previous = diag.Label{Span: syntax[i].underlined(x.System.Statements[s]), Text: text}, subject
	}
	return labels
}

// underlined returns the telling part of a statement: its focus, or the name of a long declaration.
func (s statementSyntax) underlined(statement system.Statement) source.Span {
	span := cmp.Or(statement.Focus, statement.Span)
	if let, ok := s.node.(*ast.Let); ok && strings.Contains(span.Text(), "\n") {
		return let.Name.Span()
	}
	span.End = span.Start + len(strings.TrimSuffix(span.Text(), ";"))
	return span
}

// relation returns the two sides of a statement that equates or compares, or nil.
func (s statementSyntax) relation() (left ast.Expr, op ast.Op, right ast.Expr) {
	switch node := s.node.(type) {
	case *ast.Assign:
		return node.Left, ast.Equal, node.Right
	case *ast.Let:
		return node.Name, ast.Equal, node.Value
	}
	if binary, ok := s.expression().(*ast.Binary); ok && binary.Op.IsComparison() {
		return binary.X, binary.Op, binary.Y
	}
	return nil, 0, nil
}

func (s statementSyntax) expression() ast.Node {
	if statement, ok := s.node.(*ast.ExprStmt); ok {
		return statement.X
	}
	return s.node
}

func (s statementSyntax) demand() (subject, demand string) {
	left, op, right := s.relation()
	_, declares := s.node.(*ast.Let)
	switch {
	case declares && right == nil:
		return s.describe(left), "must be a valid value of its type"
	case declares && len(right.Span().Text()) > longestQuote:
		return s.describe(left), "must equal its initializer"
	case declares:
		return s.describe(left), "is " + s.describe(right)
	case left != nil:
		return s.describe(left), comparisonWords(op) + " " + s.describe(right)
	}
	if call, ok := s.expression().(*ast.Call); ok {
		return s.callDemand(call)
	}
	if offset, ok := s.node.(*ast.Offset); ok {
		return s.describe(offset.Attribute), "is the parent's plus " + s.describe(offset.Value)
	}
	return "this", "must hold"
}

func comparisonWords(op ast.Op) string {
	switch op {
	case ast.NotEqual:
		return "must not be"
	case ast.Less:
		return "must be less than"
	case ast.LessEqual:
		return "must be at most"
	case ast.Greater:
		return "must be more than"
	case ast.GreaterEqual:
		return "must be at least"
	}
	return "must be"
}

func (s statementSyntax) callDemand(call *ast.Call) (subject, demand string) {
	var args []string
	for _, arg := range call.Args {
		args = append(args, s.describe(arg.Value))
	}
	if name := call.Name.Name; call.Receiver == nil && len(args) > 0 {
		switch name {
		case "horizontal", "vertical", "parallel", "perpendicular", "coincident", "concentric", "tangent":
			return list(args), "must be " + name
		case "equal_length", "equal_radius":
			return list(args), "must have the same " + strings.TrimPrefix(name, "equal_")
		case "on", "left_of", "right_of":
			return args[0], "must lie " + strings.ReplaceAll(name, "_", " ") + " " + list(args[1:])
		}
	}
	return "the constraints in " + call.Name.Name, "must hold"
}

// longestQuote is the most source text that a caption repeats.
const longestQuote = 40

// describe names an expression in a caption.
func (s statementSyntax) describe(expression ast.Expr) string {
	switch e := expression.(type) {
	case *ast.Unary:
		if e.Op == ast.Ref || e.Op == ast.Deref {
			return s.describe(e.X)
		}
	case *ast.Dot:
		if s.object == "" {
			return e.Name.Name
		}
	case *ast.Ident:
		if len(e.Name) == 1 && strings.Contains("xyzwdhXYZ", e.Name) {
			return s.object + e.Name
		}
	case *ast.Call:
		if from, to, ok := s.distanceEnds(e); ok {
			return "the distance from " + from + " to " + to
		}
	}
	text := []rune(strings.Join(strings.Fields(expression.Span().Text()), " "))
	if len(text) > longestQuote {
		return string(text[:longestQuote-3]) + "..."
	}
	return string(text)
}

func (s statementSyntax) distanceEnds(call *ast.Call) (from, to string, ok bool) {
	if call.Name.Name != "distance" || call.Receiver != nil || len(call.Args) != 2 {
		return "", "", false
	}
	return s.describe(call.Args[0].Value), s.describe(call.Args[1].Value), true
}
