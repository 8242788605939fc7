package tests

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"textcad/internal/ast"
	"textcad/internal/source"
	"textcad/parser"
)

// check returns an error unless the condition holds.
func (s *scope) check(condition string) (err error) {
	// A name that is missing, or a value of the wrong kind, is one more way to fail.
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("%v", fault)
		}
	}()
	expression, diagnostics := parser.ParseExpr(&source.File{Text: bracketTuples(condition)})
	if len(diagnostics) > 0 {
		return fmt.Errorf("bad condition: %s", diagnostics[0].Message)
	}
	return s.explain(expression)
}

// explain returns the first part of a conjunction that is false, with its two sides.
func (s *scope) explain(expression ast.Expr) error {
	binary, isBinary := expression.(*ast.Binary)
	switch {
	case s.eval(expression).(bool):
		return nil
	case !isBinary:
		return fmt.Errorf("%s is false", expression.Span().Text())
	case binary.Op != ast.And:
		return fmt.Errorf("%s is false: %v %v %v", expression.Span().Text(), s.eval(binary.X), binary.Op, s.eval(binary.Y))
	case s.eval(binary.X).(bool):
		return s.explain(binary.Y)
	}
	return s.explain(binary.X)
}

// bracketTuples rewrites (a, b) as [a, b], unless it holds the arguments of a call.
func bracketTuples(condition string) string {
	text := []byte(condition)
	var open []int
	quoted := false
	for i, c := range text {
		last := len(open) - 1
		switch {
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '[':
			open = append(open, i)
		case last < 0:
		case c == ',' && (open[last] == 0 || strings.ContainsRune(" ([", rune(text[open[last]-1]))):
			text[open[last]] = '['
		case c == ')' || c == ']':
			if text[open[last]] == '[' {
				text[i] = ']'
			}
			open = open[:last]
		}
	}
	return string(text)
}

func (s *scope) eval(expression ast.Expr) value {
	switch e := expression.(type) {
	case *ast.Number:
		if e.Unit != (ast.Unit{}) {
			panic("conditions have no units")
		}
		return e.Value.Float()
	case *ast.Bool:
		return e.Value
	case *ast.String:
		return e.Value
	case *ast.Paren:
		return s.eval(e.X)
	case *ast.Ident:
		return member(s.names, e.Name)
	case *ast.Field:
		return member(s.eval(e.X), e.Name.Name)
	case *ast.Index:
		return member(s.eval(e.X), fmt.Sprint(s.eval(e.Index)))
	case *ast.Array:
		return s.evalAll(e.Elems)
	case *ast.Unary:
		if e.Op == ast.Not {
			return !s.eval(e.X).(bool)
		}
		return -s.eval(e.X).(float64)
	case *ast.Binary:
		return s.binary(e)
	case *ast.Call:
		var args []value
		for _, arg := range e.Args {
			args = append(args, s.eval(arg.Value))
		}
		return s.call(e.Name.Name, args)
	}
	panic("cannot evaluate " + expression.Span().Text())
}

func (s *scope) evalAll(expressions []ast.Expr) []value {
	values := make([]value, len(expressions))
	for i, e := range expressions {
		values[i] = s.eval(e)
	}
	return values
}

func (s *scope) binary(e *ast.Binary) value {
	switch e.Op {
	case ast.And:
		return s.eval(e.X).(bool) && s.eval(e.Y).(bool)
	case ast.Or:
		return s.eval(e.X).(bool) || s.eval(e.Y).(bool)
	case ast.Equal, ast.NotEqual:
		return same(s.eval(e.X), s.eval(e.Y)) == (e.Op == ast.Equal)
	}
	x, y := s.eval(e.X).(float64), s.eval(e.Y).(float64)
	return map[ast.Op]value{
		ast.Add: x + y, ast.Sub: x - y, ast.Mul: x * y, ast.Div: x / y, ast.Rem: math.Mod(x, y), ast.Pow: math.Pow(x, y),
		ast.Less: x < y, ast.LessEqual: x <= y, ast.Greater: x > y, ast.GreaterEqual: x >= y,
	}[e.Op]
}

func same(a, b value) bool {
	switch a := a.(type) {
	case float64:
		b := b.(float64)
		return math.Abs(a-b) <= max(1e-6, 1e-9*math.Abs(a))
	case []value, record:
		return slices.EqualFunc(asList(a), asList(b), same)
	}
	return a == b
}
