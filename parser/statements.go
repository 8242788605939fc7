package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"textcad/internal/ast"
	"textcad/parser/internal/generated"
)

// statements reads tokens [start, end) as the grammar's rule of that name, one statement at a time.
// If hasValue, a last expression without a semicolon is returned as the result.
func (p *parser) statements(start, end int, hasValue bool) (list []ast.Stmt, result ast.Expr) {
	for i := start; i < end && !p.hasTooManyErrors(); {
		if p.tokens[i].kind == semicolon {
			i++
			continue
		}
		var stmt ast.Stmt
		stmt, i = p.statement(i, end)
		list = append(list, stmt)
	}
	if !hasValue || len(list) == 0 {
		return list, nil
	}
	switch last := list[len(list)-1].(type) {
	case *ast.Bad:
		return list[:len(list)-1], last
	case *ast.ExprStmt:
		if p.tokens[end-1].kind != semicolon {
			return list[:len(list)-1], last.X
		}
	}
	return list, nil
}

// statement reads the statement at start, and returns the index of the token after it.
func (p *parser) statement(start, end int) (ast.Stmt, int) {
	defer p.rules.Release(p.rules.Mark())
	var compound generated.ICompoundContext
	var simple generated.ISimpleContext
	next, ok := p.attempt(start, func() {
		if p.tokens[start].kind.startsCompound() {
			compound = p.rules.Compound()
			return
		}
		simple = p.rules.Simple()
		if p.stream.current.kind != closeBrace || p.tokens[start].kind == letWord {
			p.expect(semicolon)
		}
	})
	if !ok {
		next = p.skip(start, next, end, semicolon)
		return p.salvage(start, next), next
	}
	at := p.loc(p.tokens[start].start, p.stream.previous.end)
	if compound != nil {
		return p.compound(compound, at), next
	}
	return p.simple(simple, at), next
}

// expect takes a separator that lies between the rules that are run.
func (p *parser) expect(separator kind) {
	if p.stream.current.kind != separator {
		panic(failure{index: p.stream.index, expected: separator})
	}
	p.stream.Consume()
}

func (p *parser) compound(c generated.ICompoundContext, at ast.Loc) ast.Stmt {
	switch {
	case c.GetStructure() != nil:
		return p.structDecl(c.GetStructure())
	case c.GetFunction() != nil:
		return p.funcDecl(c.GetFunction())
	case c.GetObject() != nil:
		object := c.GetObject()
		return &ast.Object{Loc: at, Doc: p.doc(at), Name: p.ident(object.GetName()), Body: p.block(object.GetBody(), false)}
	case c.GetLoop() != nil:
		loop := c.GetLoop()
		return &ast.For{Loc: at, Var: p.ident(loop.GetName()), Over: p.expr(loop.GetOver()), Body: p.block(loop.GetBody(), false)}
	case c.GetWith() != nil:
		return &ast.With{Loc: at, Context: p.expr(c.GetWith().GetFrame()), Body: p.block(c.GetWith().GetBody(), false)}
	case c.GetChoice() != nil:
		return &ast.ExprStmt{Loc: at, X: p.conditional(c.GetChoice())}
	}
	return &ast.ExprStmt{Loc: at, X: p.block(c.GetScope(), true)}
}

func (p *parser) simple(c generated.ISimpleContext, at ast.Loc) ast.Stmt {
	switch first(c).kind {
	case letWord:
		return p.let(c.GetLet(), at)
	case returnWord:
		return &ast.Return{Loc: at, Value: p.expr(c.GetResult())}
	case importWord:
		if path, ok := p.stringLiteral(c.GetPath().(*token)).(*ast.String); ok {
			return &ast.Import{Loc: at, Path: path}
		}
		return &ast.Bad{Loc: at}
	case offsetWord:
		return &ast.Offset{Loc: at, Attribute: p.attribute(c.GetTarget()), Value: p.expr(c.GetAmount())}
	case invariantWord:
		return &ast.Invariant{Loc: at, Attribute: p.attribute(c.GetTarget())}
	}
	relation := c.GetRelation()
	left := p.operations(at, relation.GetPlain(), nil, relation.GetRest())
	if relation.GetRight() == nil {
		return &ast.ExprStmt{Loc: at, X: left}
	}
	return &ast.Assign{Loc: at, Left: left, Right: p.expr(relation.GetRight())}
}

func (p *parser) attribute(c generated.IAttributeContext) ast.Expr {
	axis := p.ident(c.GetAxis())
	if c.GetRole() == nil {
		return axis
	}
	return &ast.Field{Loc: p.extent(c), X: axis, Name: p.ident(c.GetRole())}
}

func (p *parser) let(c generated.ILetDeclContext, at ast.Loc) ast.Stmt {
	path, indices := c.GetPath(), c.GetIndices()
	let := &ast.Let{Loc: at, Doc: p.doc(at), Dot: c.GetDot() != nil, Name: p.ident(path[len(path)-1])}
	if len(indices) > 0 && first(indices[len(indices)-1]).start > let.Name.Start {
		p.errorf(p.extent(indices[len(indices)-1]), "syntax",
			"`let` declares a name, not an element; declare an array as `let %s: [Type; size];`, and constrain its elements without `let`", brief(let.Name.Name))
		let.Value = &ast.Bad{Loc: at}
		return let
	}
	if links := len(path) - 1 + len(indices); links > 0 {
		if !p.lengthen(at, links) {
			return &ast.Bad{Loc: at}
		}
		let.Owner = p.owner(c)
		p.shorten(links)
	}
	let.Type, let.Value = p.typeRef(c.GetDeclared()), p.expr(c.GetValue())
	if let.Type == nil && let.Value == nil {
		p.errorf(let.Name.Loc, "syntax", "`%[1]s` needs a type or a value: write `let %[1]s: Length;` or `let %[1]s = 10mm;`", brief(let.Name.Name))
		let.Value = &ast.Bad{Loc: let.Name.Loc}
	}
	return let
}

// owner builds all but the last name of a declaration's path.
func (p *parser) owner(c generated.ILetDeclContext) ast.Expr {
	path, indices := c.GetPath(), c.GetIndices()
	root := p.ident(path[0])
	var owner ast.Expr = root
	start := root.Start
	if c.GetDot() != nil {
		start = c.GetDot().(*token).start
		owner = &ast.Dot{Loc: p.loc(start, root.End), Name: root}
	}
	for path = path[1:]; len(path) > 1 || len(indices) > 0; {
		if len(indices) > 0 && first(indices[0]).start < path[0].(*token).start {
			closing := p.at(p.indexAt(last(indices[0]).end))
			owner = &ast.Index{Loc: p.loc(start, closing.end), X: owner, Index: p.nestedExpr(indices[0])}
			indices = indices[1:]
			continue
		}
		field := p.ident(path[0])
		owner, path = &ast.Field{Loc: p.loc(start, field.End), X: owner, Name: field}, path[1:]
	}
	return owner
}

func (p *parser) block(c generated.IBlockContext, hasValue bool) *ast.Block {
	return p.blockAt(first(c), hasValue)
}

func (p *parser) blockAt(open *token, hasValue bool) *ast.Block {
	closing := &p.tokens[open.partner]
	block := &ast.Block{Loc: p.loc(open.start, closing.end)}
	if p.descend(block.Loc) {
		block.Stmts, block.Result = p.statements(int(closing.partner)+1, int(open.partner), hasValue)
		p.ascend()
	} else if hasValue {
		block.Result = &ast.Bad{Loc: block.Loc}
	}
	return block
}

func first(c antlr.ParserRuleContext) *token { return c.GetStart().(*token) }
func last(c antlr.ParserRuleContext) *token  { return c.GetStop().(*token) }

func (p *parser) extent(c antlr.ParserRuleContext) ast.Loc {
	return p.loc(first(c).start, last(c).end)
}
