package parser

import (
	"textcad/internal/ast"
	"textcad/parser/internal/generated"
)

// A precedence says how tightly an operator binds.
type precedence uint8

const (
	orLevel precedence = iota
	andLevel
	notLevel
	comparisonLevel
	rangeLevel
	intersectionLevel
	sumLevel
	productLevel
	prefixLevel
	powerLevel
)

var infixOperators = [...]struct {
	op    ast.Op
	level precedence
}{
	orWord:       {ast.Or, orLevel},
	andWord:      {ast.And, andLevel},
	equal:        {ast.Equal, comparisonLevel},
	notEqual:     {ast.NotEqual, comparisonLevel},
	less:         {ast.Less, comparisonLevel},
	lessEqual:    {ast.LessEqual, comparisonLevel},
	greater:      {ast.Greater, comparisonLevel},
	greaterEqual: {ast.GreaterEqual, comparisonLevel},
	dotDot:       {0, rangeLevel},
	ampersand:    {ast.Intersect, intersectionLevel},
	plus:         {ast.Add, sumLevel},
	minus:        {ast.Sub, sumLevel},
	times:        {ast.Mul, productLevel},
	divide:       {ast.Div, productLevel},
	percent:      {ast.Rem, productLevel},
	caret:        {ast.Pow, powerLevel},
}

var prefixOperators = [...]ast.Op{minus: ast.Neg, bang: ast.Not, notWord: ast.Not, ampersand: ast.Ref, times: ast.Deref}

// operations groups a first operand, which is plain or enclosed, and the operations after it.
func (p *parser) operations(at ast.Loc, plain generated.IOperandContext, enclosed generated.IBracedContext, rest []generated.IOperationContext) ast.Expr {
	if !p.lengthen(at, len(rest)) {
		return &ast.Bad{Loc: at}
	}
	g := grouper{parser: p, rest: rest}
	expr := g.group(plain, enclosed, orLevel)
	p.shorten(len(rest))
	return expr
}

// A grouper builds a tree from a flat list by precedence climbing.
type grouper struct {
	*parser
	rest []generated.IOperationContext
}

// group takes an operand and all following operations of at least the lowest precedence.
func (g *grouper) group(plain generated.IOperandContext, enclosed generated.IBracedContext, lowest precedence) ast.Expr {
	left := g.prefixed(plain, enclosed)
	previous := powerLevel
	for len(g.rest) > 0 {
		operation := g.rest[0]
		operator := first(operation)
		level := infixOperators[operator.kind].level
		if level < lowest {
			break
		}
		g.rest = g.rest[1:]
		right := g.group(operation.GetPlain(), operation.GetEnclosed(), min(level+1, powerLevel))
		left = g.binary(left, operator, right, level == previous)
		previous = level
	}
	return left
}

func (g *grouper) prefixed(plain generated.IOperandContext, enclosed generated.IBracedContext) ast.Expr {
	if plain == nil {
		return g.braced(enclosed)
	}
	if plain.GetPrefix() == nil {
		return g.operand(plain)
	}
	operator := first(plain)
	if !g.descend(g.locOf(operator)) {
		return &ast.Bad{Loc: g.extent(plain)}
	}
	level := prefixLevel
	if operator.kind == notWord {
		level = notLevel
	}
	x := g.group(plain.GetPlain(), plain.GetEnclosed(), level)
	g.ascend()
	return &ast.Unary{Loc: g.loc(operator.start, int32(x.Span().End)), Op: prefixOperators[operator.kind], X: x}
}

// binary joins two operands. If chained, left ends in an operator of the same precedence.
func (p *parser) binary(left ast.Expr, operator *token, right ast.Expr, chained bool) ast.Expr {
	at := p.loc(int32(left.Span().Start), int32(right.Span().End))
	infix := infixOperators[operator.kind]
	switch {
	case chained && infix.level == comparisonLevel:
		if earlier, ok := left.(*ast.Binary); ok {
			p.errorf(p.locOf(operator), "chained-comparison", "comparisons do not chain; write `%s and %s %s %s`",
				briefNode(left), briefNode(earlier.Y), infix.op, briefNode(right))
		}
		return &ast.Bad{Loc: at}
	case chained && infix.level == rangeLevel:
		p.errorf(p.locOf(operator), "syntax", "a range has only a start and an end; for a step, multiply the loop variable")
		return &ast.Bad{Loc: at}
	case infix.level == rangeLevel:
		return &ast.Range{Loc: at, From: left, To: right}
	case infix.op == ast.Div && p.isAmbiguousFraction(left, operator, right),
		infix.op == ast.Sub && p.isAmbiguousDash(left, operator, right):
		return &ast.Bad{Loc: at}
	}
	return &ast.Binary{Loc: at, Op: infix.op, X: left, Y: right}
}
