package parser

import (
	"textcad/internal/ast"
	"textcad/internal/rat"
	"textcad/parser/internal/generated"
)

// expr returns nil for an optional expression that is left out.
func (p *parser) expr(c generated.IExpressionContext) ast.Expr {
	switch {
	case c == nil:
		return nil
	case c.GetFunction() != nil:
		return p.closure(c.GetFunction())
	}
	return p.operations(p.extent(c), c.GetPlain(), c.GetEnclosed(), c.GetRest())
}

// nestedExpr is expr for an expression inside brackets.
func (p *parser) nestedExpr(c generated.IExpressionContext) ast.Expr {
	if !p.descend(p.extent(c)) {
		return &ast.Bad{Loc: p.extent(c)}
	}
	defer p.ascend()
	return p.expr(c)
}

func (p *parser) closure(c generated.IClosureContext) ast.Expr {
	params := mapEach(c.GetParams(), func(param generated.IClosureParamContext) *ast.Param {
		return &ast.Param{Loc: p.extent(param), Name: p.ident(param.GetName()), Type: p.typeRef(param.GetDeclared())}
	})
	return &ast.Closure{Loc: p.extent(c), Params: params, Body: p.nestedExpr(c.GetBody())}
}

func (p *parser) conditional(c generated.IConditionalContext) ast.Expr {
	at := p.extent(c)
	choice := &ast.If{Loc: at, Cond: p.nestedExpr(c.GetCondition()), Then: p.block(c.GetThen(), true)}
	switch {
	case c.GetOtherwise() != nil:
		choice.Else = p.block(c.GetOtherwise(), true)
	case c.GetNext() != nil:
		if !p.lengthen(at, 1) {
			return &ast.Bad{Loc: at}
		}
		choice.Else = p.conditional(c.GetNext())
		p.shorten(1)
		if bad, ok := choice.Else.(*ast.Bad); ok {
			choice.Else = badBlock(bad.Loc)
		}
	}
	return choice
}

func (p *parser) braced(c generated.IBracedContext) ast.Expr {
	return p.suffixed(p.extent(c), c.GetSuffixes(), func() ast.Expr {
		if c.GetChoice() != nil {
			return p.conditional(c.GetChoice())
		}
		return p.block(c.GetScope(), true)
	})
}

// operand builds an operand that has no prefix.
func (p *parser) operand(c generated.IOperandContext) ast.Expr {
	at := p.extent(c)
	x := p.suffixed(at, c.GetSuffixes(), func() ast.Expr { return p.atom(c.GetHead()) })
	if c.GetUnit() == nil {
		return x
	}
	unit := parseUnit(p.text(last(c)))
	if literal, ok := x.(*ast.Number); ok {
		literal.Loc, literal.Unit, literal.Integer = at, unit, false
		return literal
	}
	return &ast.WithUnit{Loc: at, X: x, Unit: unit}
}

func (p *parser) suffixed(at ast.Loc, suffixes []generated.ISuffixContext, head func() ast.Expr) ast.Expr {
	if !p.lengthen(at, len(suffixes)) {
		return &ast.Bad{Loc: at}
	}
	x := head()
	for _, suffix := range suffixes {
		x = p.suffix(x, suffix, p.loc(at.Start, last(suffix).end))
	}
	p.shorten(len(suffixes))
	return x
}

func (p *parser) suffix(x ast.Expr, c generated.ISuffixContext, at ast.Loc) ast.Expr {
	switch first(c).kind {
	case openBracket:
		return &ast.Index{Loc: at, X: x, Index: p.nestedExpr(c.GetIndex())}
	case superscript:
		power := rat.Int(int64(powerOf(p.text(first(c)))))
		return &ast.Binary{Loc: at, Op: ast.Pow, X: x, Y: &ast.Number{Loc: p.extent(c), Value: power, Integer: true}}
	}
	member := p.ident(c.GetName())
	if c.GetArgs() != nil {
		return &ast.Call{Loc: at, Receiver: x, Name: member, Args: p.arguments(c.GetArgs())}
	}
	if literal, ok := x.(*ast.Number); ok && literal.Integer && baseUnit(member.Name) != ast.NoUnit {
		p.errorf(at, "malformed-number", "a decimal point needs a digit on each side; write `%s.0%s`", briefNode(x), member.Name)
		return &ast.Bad{Loc: at}
	}
	return &ast.Field{Loc: at, X: x, Name: member}
}

func (p *parser) atom(c generated.IAtomContext) ast.Expr {
	at, head := p.extent(c), first(c)
	switch head.kind {
	case name:
		if c.GetArgs() != nil {
			return &ast.Call{Loc: at, Name: p.ident(head), Args: p.arguments(c.GetArgs())}
		}
		if c.GetInits() != nil {
			return &ast.StructLit{Loc: at, Name: p.ident(head), Inits: mapEach(c.GetInits().GetList(), p.fieldInit)}
		}
		return p.ident(head)
	case dot:
		return &ast.Dot{Loc: at, Name: p.ident(last(c))}
	case openParen:
		return &ast.Paren{Loc: at, X: p.nestedExpr(c.GetInner())}
	case openBracket:
		return p.array(c, at)
	case number, imperial:
		return p.number(head)
	case stringLiteral:
		return p.stringLiteral(head)
	}
	return &ast.Bool{Loc: at, Value: head.kind == trueWord}
}

func (p *parser) array(c generated.IAtomContext, at ast.Loc) ast.Expr {
	elems := mapEach(c.GetElems(), p.nestedExpr)
	if len(elems) == 1 {
		// In `[[0..2]]` the inner range already has its own brackets.
		if span, ok := elems[0].(*ast.Range); ok && span.From.Span().Start == int(span.Start) {
			span.Loc = at
			return span
		}
	}
	return &ast.Array{Loc: at, Elems: elems}
}

func (p *parser) arguments(c generated.IArgumentsContext) []ast.Arg {
	return mapEach(c.GetList(), p.argument)
}

func (p *parser) argument(c generated.IArgumentContext) ast.Arg {
	value := p.nestedExpr(c.GetFirst())
	if c.GetNamed() == nil {
		return ast.Arg{Value: value}
	}
	label, ok := value.(*ast.Ident)
	if !ok {
		p.errorf(p.extent(c.GetFirst()), "syntax", "only the name of a parameter can stand before `:` in a call")
		return ast.Arg{Value: &ast.Bad{Loc: p.extent(c)}}
	}
	return ast.Arg{Name: label, Value: p.nestedExpr(c.GetNamed())}
}

func (p *parser) fieldInit(c generated.IFieldInitContext) *ast.Init {
	init := &ast.Init{Loc: p.extent(c), Name: p.ident(c.GetName()), Computed: c.GetArgs() != nil}
	if init.Computed {
		init.Args = p.arguments(c.GetArgs())
	}
	if c.GetValue() == nil {
		init.Value = p.ident(c.GetName())
	} else {
		init.Value = p.nestedExpr(c.GetValue())
	}
	return init
}
